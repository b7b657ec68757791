"""AMS-III.F version 11, with TOOL04 v06 and TOOL13."""

from dataclasses import replace

from core.equations.emissions import LEAKAGE, PROJECT, Emissions
from core.methodologies.ams_iii_f import common
from core.methodologies.ams_iii_f.conditions import SHARED_CONDITIONS
from core.methodologies.methodology import Methodology, Reading
from core.methodologies.shared import suppressed_demand, wording
from core.plant.streams import Waste
from core.project.basics import SITE
from core.project.fields import YES_NO, Choice, option
from core.project.inputs import Inputs, usual
from core.terms import Named, Term
from core.tools import ams_iii_d, ams_iii_h
from core.tools.tool04 import application_b
from core.tools.tool13 import emissions as tool13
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
    waste = Waste(inputs, common.PROCESSES, common.ADVICE)
    baseline = common.baseline(
        inputs, RULE, waste, application_b.baseline_methane(inputs, waste, _methane_correction)
    )
    composted = waste.settled(tool13.composted(inputs, waste.streams))
    project = Named(
        replace(PROJECT, source=tool13.TOOL.equation(1)),
        tool13.project_emissions(inputs, composted),
    )
    leaks = tool13.leakage(inputs) + common.equipment_leakage(inputs, RULE)
    leakage = Named(replace(LEAKAGE, source=RULE.cite("leakage")), leaks)
    return common.with_reductions(inputs, RULE, composted, baseline, project, leakage)


METHODOLOGY = Methodology(
    key="AMS-III.F-v11",
    rules=(
        RULE,
        application_b.TOOL,
        tool13.TOOL,
        rule("tool05-v01"),
        rule("tool03-v02"),
        rule("tool07-v01"),
        ams_iii_d.RULE,
        ams_iii_h.AMS_III_H,
        rule("ipcc-2006"),
    ),
    processes=common.PROCESSES,
    emissions=emissions,
    conditions=(*SHARED_CONDITIONS, *suppressed_demand.conditions("paragraph 15")),
    alternatives=common.ALTERNATIVES,
    sources=(
        *common.BASELINE_SOURCES,
        wording.ELECTRICITY,
        wording.FUEL,
        wording.COMPOSTING,
        wording.RUNOFF,
        wording.LANDFILLED_COMPOST,
        common.EQUIPMENT_SOURCE,
    ),
    boundary=common.BOUNDARY,
    readings=(
        *common.READINGS,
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
