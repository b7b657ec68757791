"""AMS-III.F version 11, with TOOL04 v06 and TOOL13."""

from dataclasses import replace

from core.methodologies import ams_iii_f
from core.methodologies.ams_iii_f_conditions import SHARED_CONDITIONS
from core.methodologies.methodology import LEAKAGE, PROJECT, Emissions, Methodology, Reading
from core.methodologies.parts import (
    catalogue,
    manure,
    suppressed_demand,
    tool04,
    tool13,
    wastewater,
)
from core.methodologies.parts.streams import Waste
from core.project.basics import SITE
from core.project.fields import YES_NO, Choice, option
from core.project.inputs import Inputs, usual
from core.terms import Named, Term
from resources.rules import rule

RULE = rule("ams-iii-f-v11")

OXIDATION_IN_F = option(
    Choice(
        "swds.oxidation_in_f",
        "Also deduct 10 % for oxidation in the top layer?",
        YES_NO,
        topic=SITE,
        rare=True,
        help="Paragraph 14 allows it, but the oxidation factor already covers the same effect.",
    )
)


def _methane_correction(inputs: Inputs) -> Term:
    inputs.answer(OXIDATION_IN_F, usual(False))
    return suppressed_demand.methane_correction(inputs)


def emissions(inputs: Inputs) -> Emissions:
    waste = Waste(inputs, ams_iii_f.PROCESSES, ams_iii_f.ADVICE)
    baseline = ams_iii_f.baseline(
        inputs, RULE, waste, tool04.baseline_methane(inputs, waste, _methane_correction)
    )
    composted = waste.settled(tool13.composted(inputs, waste.streams))
    project = Named(
        replace(PROJECT, source=tool13.TOOL.equation(1)),
        tool13.project_emissions(inputs, composted),
    )
    leaks = tool13.leakage(inputs) + ams_iii_f.equipment_leakage(inputs, RULE)
    leakage = Named(replace(LEAKAGE, source=RULE.cite("leakage")), leaks)
    return ams_iii_f.with_reductions(inputs, RULE, composted, baseline, project, leakage)


METHODOLOGY = Methodology(
    key="AMS-III.F-v11",
    rules=(
        RULE,
        tool04.TOOL,
        tool13.TOOL,
        rule("tool05-v01"),
        rule("tool03-v02"),
        rule("tool07-v01"),
        manure.RULE,
        wastewater.AMS_III_H,
        rule("ipcc-2006"),
    ),
    processes=ams_iii_f.PROCESSES,
    emissions=emissions,
    conditions=(*SHARED_CONDITIONS, *suppressed_demand.conditions("paragraph 15")),
    alternatives=ams_iii_f.ALTERNATIVES,
    sources=(
        *ams_iii_f.BASELINE_SOURCES,
        catalogue.ELECTRICITY,
        catalogue.FUEL,
        catalogue.COMPOSTING,
        catalogue.RUNOFF,
        catalogue.LANDFILLED_COMPOST,
        ams_iii_f.EQUIPMENT_SOURCE,
    ),
    boundary=ams_iii_f.BOUNDARY,
    readings=(
        *ams_iii_f.READINGS,
        Reading("Transport is not counted: TOOL13 takes it to be the same as in the baseline."),
        Reading(
            "Paragraph 14 allows f = 0.1 for oxidation. TOOL04 already deducts that through "
            "OX, so f is zero unless chosen otherwise.",
            "swds_methane",
        ),
        Reading(
            "Wastewater is not part of the tonnage composted. TOOL13 prints the water that "
            "compost absorbs as t/m³, and uses it as m³/t.",
            "runoff",
        ),
        Reading("Landfilled compost takes no model correction (φ = 1).", "landfilled_compost"),
    ),
    baselines=("manure", "wastewater"),
    current=True,
)
