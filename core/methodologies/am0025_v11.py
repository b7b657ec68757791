"""AM0025 version 11, for composting, as the Ipoh PDD (2010) applies it."""

from dataclasses import replace

from core.equations.units import TCO2E
from core.methodologies import am0025
from core.methodologies.methodology import (
    LEAKAGE,
    PROJECT,
    Alternative,
    Condition,
    Emissions,
    Methodology,
    Reading,
    question,
)
from core.methodologies.parts import catalogue, compost, disposal_site, regulation
from core.methodologies.parts.streams import Waste
from core.methodologies.parts.switches import switched
from core.project.inputs import Inputs
from core.terms import Name, Named, Term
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
    baseline = am0025.baseline_after_compliance(inputs, RULE, methane - destroyed)

    energy = am0025.electricity_emissions(inputs, RULE) + am0025.fuel_emissions(inputs, RULE)
    composting = waste.settled(am0025.composting_emissions(inputs, RULE, methane))
    project = Named(replace(PROJECT, source=RULE.short), energy + composting)

    def landfilled(_: str) -> Term:
        return disposal_site.residue_methane(inputs, compost.LANDFILLED, "c", "landfilled compost")

    transport = am0025.transport_leakage(inputs, RULE)
    name = Name(
        "L_{r,y}", "Methane from landfilled compost", TCO2E, RULE.short, "landfilled_compost"
    )
    residue = switched(inputs, compost.DESTINATION, name, compost.ON_SOIL, landfilled)
    leakage = Named(replace(LEAKAGE, source=RULE.short), transport + residue)
    return am0025.with_reductions(inputs, RULE, baseline, project, leakage)


METHODOLOGY = Methodology(
    key="AM0025-v11",
    rules=(RULE, SITE_TOOL, rule("tool07-v01"), rule("tool01-v05"), rule("ipcc-2006")),
    processes=PROCESSES,
    emissions=emissions,
    conditions=(
        catalogue.covers(
            "The waste is composted in aerobic conditions.", am0025.CLAUSE, *PROCESSES
        ),
        Condition(
            "The compost is used as a soil conditioner or goes to a landfill.",
            am0025.CLAUSE,
            question(
                "compost_to_soil_or_landfill", "Does all the compost go onto soil or to a landfill?"
            ),
        ),
        *am0025.CONDITIONS,
        Condition(
            "No industrial or hospital waste is treated with heat.",
            am0025.CLAUSE,
            question(
                "heats_industrial_waste", "Is any industrial or hospital waste treated with heat?"
            ),
            met_by=False,
        ),
    ),
    alternatives=(
        Alternative(catalogue.WITHOUT_CREDITS),
        Alternative(catalogue.LANDFILL_WITH_FLARE, allowed=True),
        Alternative(catalogue.LANDFILL, allowed=True),
    ),
    sources=(
        catalogue.SITE,
        catalogue.ELECTRICITY,
        catalogue.FUEL,
        catalogue.COMPOSTING,
        catalogue.TRANSPORT,
        catalogue.LANDFILLED_COMPOST,
    ),
    boundary=am0025.BOUNDARY,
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
        am0025.COMPLIANCE_READING,
    ),
)
