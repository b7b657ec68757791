"""AM0025 version 11, for composting, as the Ipoh PDD (2010) applies it."""

from dataclasses import replace

from core.equations.emissions import LEAKAGE, PROJECT, Emissions
from core.equations.units import TCO2E
from core.methodologies.am0025 import common
from core.methodologies.methodology import Alternative, Condition, Methodology, Reading, question
from core.methodologies.shared import regulation, wording
from core.plant import compost
from core.plant.streams import Waste
from core.project.inputs import Inputs
from core.project.switches import switched
from core.terms import Name, Named, Term
from core.tools.tool04 import disposal_site
from resources.rules import rule

RULE, SITE_TOOL = rule("am0025-v11"), rule("swds-tool-v04")
PROCESSES = ("composting",)
_ADVICE = "Windrow holds AM0025 v11 for composting alone; choose AM0025 v04 or ACM0022."


def emissions(inputs: Inputs) -> Emissions:
    waste = Waste(inputs, PROCESSES, _ADVICE)
    methane = disposal_site.baseline_methane(inputs, waste, SITE_TOOL.short)
    destroyed = (methane * inputs.number(regulation.ADJUSTMENT)).named(
        "MD_{reg,y}",
        "Methane that would be destroyed anyway",
        TCO2E,
        RULE.short,
        "methane_destroyed",
    )
    baseline = common.baseline_after_compliance(inputs, RULE, methane - destroyed)

    energy = common.electricity_emissions(inputs, RULE) + common.fuel_emissions(inputs, RULE)
    composting = waste.settled(common.composting_emissions(inputs, RULE, methane))
    project = Named(replace(PROJECT, source=RULE.short), energy + composting)

    def landfilled(_: str) -> Term:
        return disposal_site.residue_methane(inputs, compost.LANDFILLED, "c", "landfilled compost")

    transport = common.transport_leakage(inputs, RULE)
    name = Name(
        "L_{r,y}", "Methane from landfilled compost", TCO2E, RULE.short, "landfilled_compost"
    )
    residue = switched(inputs, compost.DESTINATION, name, compost.ON_SOIL, landfilled)
    leakage = Named(replace(LEAKAGE, source=RULE.short), transport + residue)
    return common.with_reductions(inputs, RULE, baseline, project, leakage)


METHODOLOGY = Methodology(
    key="AM0025-v11",
    rules=(RULE, SITE_TOOL, rule("tool07-v01"), rule("tool01-v05"), rule("ipcc-2006")),
    processes=PROCESSES,
    emissions=emissions,
    conditions=(
        wording.covers("The waste is composted in aerobic conditions.", common.CLAUSE, *PROCESSES),
        Condition(
            "The compost is used as a soil conditioner or goes to a landfill.",
            common.CLAUSE,
            question(
                "compost_to_soil_or_landfill", "Does all the compost go onto soil or to a landfill?"
            ),
        ),
        *common.CONDITIONS,
        Condition(
            "No industrial or hospital waste is treated with heat.",
            common.CLAUSE,
            question(
                "heats_industrial_waste", "Is any industrial or hospital waste treated with heat?"
            ),
            met_by=False,
        ),
    ),
    alternatives=(
        Alternative(wording.WITHOUT_CREDITS),
        Alternative(wording.LANDFILL_WITH_FLARE, allowed=True),
        Alternative(wording.LANDFILL, allowed=True),
    ),
    sources=(
        wording.SITE,
        wording.ELECTRICITY,
        wording.FUEL,
        wording.COMPOSTING,
        wording.TRANSPORT,
        wording.LANDFILLED_COMPOST,
    ),
    boundary=common.BOUNDARY,
    readings=(
        Reading(
            "The equations of version 11 are taken from a published PDD that applies it (Ipoh, "
            "2010), and were compared with the official text of version 04."
        ),
        Reading(
            "Methane from composting is the anaerobic share of the methane that the composted "
            "waste would give off in a landfill, as in version 04, equation 5.",
            "composting_ch4",
        ),
        Reading(
            "Compost that goes to a landfill, as cover too, passes through the decay model with "
            "the baseline's factors, the model correction factor included.",
            "landfilled_compost",
        ),
        common.COMPLIANCE_READING,
    ),
)
