"""Electricity as the methodologies that came before TOOL05 count it."""

from collections.abc import Sequence

from core.equations import energy
from core.plant.electricity import CAPTIVE_FACTOR, NO_ELECTRICITY, SUPPLY, consumption
from core.project.inputs import Inputs
from core.project.switches import switched
from core.terms import Labelled, Name, Term
from core.tools.tool07 import grid_factor


def source_factor(inputs: Inputs, supply: str) -> Labelled:
    return grid_factor(inputs) if supply == "grid" else inputs.number(CAPTIVE_FACTOR)


def metered_emissions(
    inputs: Inputs, name: Name, bases: Sequence[str] = ("metered", "equipment")
) -> Labelled:
    """Consumption times the factor of its source, with no allowance for losses."""

    def expression(supply: str) -> Term:
        return energy.electricity_emissions(
            consumption(inputs, bases), source_factor(inputs, supply)
        )

    return switched(inputs, SUPPLY, name, NO_ELECTRICITY, expression, ("grid", "captive", "none"))
