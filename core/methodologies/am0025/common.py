"""What the versions of AM0025 share."""

from dataclasses import replace

from core.equations import composting
from core.equations.emissions import BASELINE, REDUCTIONS, Emissions
from core.equations.units import TCO2E
from core.methodologies.am0025.oxygen import AnaerobicShare
from core.methodologies.methodology import Condition, Reading, question
from core.methodologies.shared import electricity as metered
from core.methodologies.shared import regulation, wording
from core.plant import compost, fuels, vehicles
from core.project.inputs import Inputs, blank
from core.project.warming import GWP_N2O
from core.terms import Labelled, Name, Named, Term
from resources.rules import Rule

COMPOSTING = Name("PE_{c,y}", "Emissions from composting", TCO2E, key="composting")
ANAEROBIC_SHARE = AnaerobicShare("composting", "a", compost.COMPOSTING)


def electricity_emissions(inputs: Inputs, rule: Rule) -> Labelled:
    name = Name("PE_{elec,y}", "Emissions from electricity", TCO2E, rule.equation(2), "electricity")
    return metered.metered_emissions(inputs, name)


def fuel_emissions(inputs: Inputs, rule: Rule) -> Labelled:
    name = Name("PE_{fuel,y}", "Emissions from fuel on site", TCO2E, rule.equation(3), "fuel")
    return fuels.measured_emissions(inputs, name)


def composting_emissions(inputs: Inputs, rule: Rule, landfill_methane: Term) -> Named:
    """`landfill_methane` is that of the composted waste, in CO₂ equivalent."""
    nitrous_oxide = composting.gas_emissions(
        inputs.number(compost.PRODUCED),
        inputs.number(compost.N2O_PER_COMPOST),
        inputs.number(GWP_N2O),
    ).named(
        "PE_{c,N2O,y}", "Nitrous oxide from composting", TCO2E, rule.equation(4), "composting_n2o"
    )
    methane = composting.methane_from_anaerobic_pockets(
        landfill_methane, ANAEROBIC_SHARE(inputs, rule.equation(6))
    ).named("PE_{c,CH4,y}", "Methane from composting", TCO2E, rule.equation(5), "composting_ch4")
    return Named(replace(COMPOSTING, source=rule.short), nitrous_oxide + methane)


def transport_leakage(inputs: Inputs, rule: Rule) -> Labelled:
    name = Name("L_{t,y}", "Emissions from added transport", TCO2E, rule.equation(11), "transport")
    return vehicles.by_vehicle_type(inputs, name)


def baseline_after_compliance(inputs: Inputs, rule: Rule, unadjusted: Term) -> Labelled:
    """The baseline, less the share of the waste that a mandate already gets treated."""
    mandated = inputs.answer(regulation.MANDATE)
    name = replace(BASELINE, source=rule.equation(7))
    if mandated is False:
        return Named(name, unadjusted)
    before = Named(replace(name, symbol="BE_{0,y}", label="Baseline before compliance"), unadjusted)
    if mandated is None:
        rate = blank(regulation.COMPLIANCE.name, regulation.MANDATE.path)
    else:
        rate = inputs.number(regulation.COMPLIANCE)
    return Named(replace(name, source=rule.equation(9)), before * (1 - rate))


def with_reductions(
    inputs: Inputs,
    rule: Rule,
    baseline: Labelled,
    project: Labelled,
    leakage: Labelled,
    *others: Labelled,
) -> Emissions:
    net = baseline - project - leakage
    if inputs.answer(regulation.MANDATE):
        net = net * regulation.earns_credit(inputs, rule.equation(9))
    reductions = Named(replace(REDUCTIONS, source=rule.equation(13)), net)
    return Emissions(baseline, project, leakage, reductions, others)


CLAUSE = "Applicability"
CONDITIONS = (
    Condition(
        "The waste is fresh, and would otherwise have gone to a landfill.",
        CLAUSE,
        wording.FRESH_WASTE,
    ),
    Condition(
        "The share of each type of waste can be measured, so that the decay model can be used.",
        CLAUSE,
        question("composition_known", "Can you sample the waste and sort it by type?"),
    ),
    Condition(
        "Landfilling would continue, whatever the law says about treating the waste.",
        CLAUSE,
        question("landfilling_continues", "Would landfilling continue without the project?"),
    ),
    Condition(
        "Any law that requires this treatment is obeyed for less than half of the waste.",
        CLAUSE,
        decide=regulation.compliance_is_low,
    ),
    Condition(
        "The project does not capture or flare gas from waste that is already in the landfill.",
        CLAUSE,
        wording.CAPTURES_LANDFILL_GAS,
        met_by=False,
    ),
)

BOUNDARY = (
    "The boundary takes in the plant where the waste is treated, with its use of fuel and "
    "electricity, and the disposal site. Collection, earlier sorting and transport to the plant "
    "lie outside it."
)

COMPLIANCE_READING = Reading(
    "Compliance of exactly 50 % earns no credit, and once it is reached no later year does. "
    "The text says both “below” and “exceeds”; this is the conservative reading.",
    "earns_credit",
)
