"""Whether a stockpile counts as a disposal site."""

from core.methodologies.methodology import CONDITIONS, Condition, Decision, Facts, question
from core.project.basics import SITE_KIND
from core.project.declarations import parameter
from core.project.fields import Quantity
from core.terms import figures

SHAPE = parameter(
    Quantity(
        "stockpile.ratio",
        "Volume of the stockpile for each m² of its surface",
        "",
        "m³/m²",
        high=1000,
        topic=CONDITIONS,
    )
)
_ANAEROBIC = question(
    "stockpile_anaerobic",
    "Is the stockpile moist and dense, so that a validator can see that it is anaerobic?",
)


def _piled(facts: Facts) -> bool:
    return bool(facts.inputs.in_force(SITE_KIND) == "stockpile")


def _compact(facts: Facts) -> Decision:
    if (ratio := facts.inputs.answer(SHAPE)) is None:
        return Decision(None, "The shape of the stockpile decides this.")
    least = facts.inputs.rule_value("stockpile.least_ratio")
    return Decision(ratio >= least, f"It has {figures.exact(ratio)} m³ for each m².")


# By the definitions of TOOL04.
COUNTS_AS_A_SITE = (
    Condition(
        "The stockpile has at least {limit} m³ of volume for each m² of surface.",
        "stockpile",
        decide=_compact,
        relevant=_piled,
        limit="stockpile.least_ratio",
    ),
    Condition("The stockpile is visibly anaerobic.", "stockpile", _ANAEROBIC, relevant=_piled),
)
# The decay models that came before it are for landfills and dumps alone.
RULED_OUT = Condition(
    "The waste would go to a landfill or a dump, not to a stockpile.",
    "stockpile",
    decide=lambda _: Decision(False, "This version's decay model does not cover stockpiles."),
    relevant=_piled,
)
