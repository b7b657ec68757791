"""TOOL07: the emission factor of the grid."""

from collections.abc import Callable
from dataclasses import replace

from core.equations import energy
from core.plant.electricity import GRID, GRID_FACTOR, emission_factor
from core.project.declarations import option, quantities
from core.project.fields import Choice
from core.project.inputs import Inputs
from core.project.switches import chosen
from core.terms import Labelled, Term
from resources.rules import Family

GRID_BASIS = option(
    Choice(
        "electricity.grid_basis",
        "The grid's factor is",
        topic=GRID,
        options={
            "published": "A published figure",
            "margins": "Combined from its two margins",
            "default": "The conservative default",
        },
    )
)
OPERATING_MARGIN = emission_factor("operating_margin", "Operating margin", "EF_{OM}")
BUILD_MARGIN = emission_factor("build_margin", "Build margin", "EF_{BM}")
OPERATING_WEIGHT = quantities("electricity", GRID)(
    "operating_weight",
    "Weight of the operating margin",
    "w_{OM}",
    "%",
    1,
    help="50 % in the first crediting period, and 25 % in later ones.",
)


def grid_factor(inputs: Inputs, with_default: bool = False) -> Labelled:
    def from_margins() -> Term:
        return energy.combined_margin(
            *map(inputs.number, (OPERATING_MARGIN, BUILD_MARGIN, OPERATING_WEIGHT))
        )

    ways: dict[str, Callable[[], Term]] = {
        "published": lambda: inputs.number(GRID_FACTOR),
        "margins": from_margins,
    }
    if with_default:
        ways["default"] = lambda: inputs.fixed("electricity.default_grid_factor", GRID_FACTOR.name)
    name = replace(GRID_FACTOR.name, source=inputs.rule(Family.TOOL07).cite("combined_margin"))
    return inputs.shared(name, lambda: chosen(inputs, GRID_BASIS, name, ways))
