"""AMS-III.H: the baseline of wastewater that is co-composted."""

from core.equations import wastewater
from core.equations.units import TCO2E
from core.plant.wastewater import CO_COMPOSTED, DEMAND, NO_WASTEWATER, REMOVAL, VOLUME, WASTEWATER
from core.project.declarations import option, quantities
from core.project.fields import Choice
from core.project.inputs import Inputs, usual
from core.project.switches import switched
from core.project.warming import GWP_CH4
from core.terms import Labelled, Name, Term, TermKey
from resources.rules import Family

CAMPAIGN = option(
    Choice(
        "wastewater.removal_basis",
        "That removal is known from",
        topic=WASTEWATER,
        options={
            "records": "A year or more of records",
            "campaign": "A campaign of ten days or more",
        },
    )
)
_quantity = quantities("wastewater", WASTEWATER)
CORRECTION = _quantity("MCF", "Methane correction factor of that treatment", "MCF_{ww}", "", 1)
POTENTIAL = _quantity(
    "B0", "Methane potential of the wastewater", "B_{o,ww}", "tCH₄/tCOD", 0.25, rare=True
)
UNCERTAINTY = _quantity(
    "uncertainty", "Model correction for the wastewater", "UF_{BL}", "", 1, rare=True
)


def baseline_methane(inputs: Inputs) -> Labelled:
    """The treatment term alone. Leaving out discharge and sludge is conservative."""

    def expression(_: bool) -> Term:
        removed = inputs.number(VOLUME) * inputs.number(DEMAND) * inputs.number(REMOVAL)
        if inputs.answer(CAMPAIGN, usual("records")) == "campaign":
            removed = removed * inputs.fixed(
                "wastewater.campaign_discount", Name("ρ", "Discount for a short campaign")
            )
        return wastewater.methane(
            removed, *map(inputs.number, (POTENTIAL, CORRECTION, UNCERTAINTY, GWP_CH4))
        )

    name = Name(
        "BE_{ww,y}",
        "Methane from the wastewater",
        TCO2E,
        inputs.rule(Family.AMS_III_H).cite(),
        TermKey.WASTEWATER,
    )
    return switched(inputs, CO_COMPOSTED, name, NO_WASTEWATER, expression)
