"""ACM0022 version 03.0: alternative waste treatment processes."""

from core.methodologies.acm0022 import alternatives, automatic
from core.methodologies.acm0022.conditions import CONDITIONS
from core.methodologies.acm0022.emissions import emissions
from core.methodologies.acm0022.rule import PROCESSES, RULE
from core.methodologies.methodology import Methodology, Reading, Side, Source
from core.methodologies.shared import one_percent, wording
from core.tools import tool06, tool14
from core.tools.tool04 import application_b
from core.tools.tool13 import emissions as tool13
from resources.rules import rule

_FOSSIL = "Only the carbon of fossil origin is counted."
_SOURCES = (
    wording.SITE,
    Source(
        Side.BASELINE,
        "Wastewater in a lagoon or pit",
        {"CH₄": ("wastewater", "The wastewater would be treated without oxygen.")},
        wording.BASELINE_DECAY_GASES,
    ),
    *(
        Source(
            Side.BASELINE,
            label,
            {"CO₂": (key, "It would come from fossil fuel.")},
            wording.BASELINE_MINOR_GASES,
        )
        for key, label in (
            ("energy_baseline", "Electricity and heat that the project replaces"),
            ("natural_gas", "Natural gas that the project replaces"),
        )
    ),
    wording.ELECTRICITY,
    wording.FUEL,
    wording.COMPOSTING,
    wording.RUNOFF,
    Source(
        Side.PROJECT,
        "Anaerobic digestion",
        {"CH₄": ("digestion", "Some leaks, or passes the flare unburned.")},
        wording.BIOGENIC,
    ),
    *(
        Source(
            Side.PROJECT,
            process.capitalize(),
            {
                "CO₂": (f"{process}_co2", _FOSSIL),
                "CH₄, N₂O": (f"{process}_stack", "The stack gas holds a little."),
            },
        )
        for process in ("gasification", "incineration")
    ),
    Source(
        Side.PROJECT, "Fuel product burned on site", {"CO₂": ("rdf", _FOSSIL)}, wording.MINOR_GASES
    ),
    Source(
        Side.PROJECT,
        "Wastewater from the plant",
        {"CH₄": ("discharge", "It is kept without oxygen.")},
        wording.BIOGENIC,
    ),
    wording.LANDFILLED_COMPOST,
    *(
        Source(Side.LEAKAGE, label, {gas: (key, why)})
        for label, gas, key, why in (
            ("Solid digestate", "CH₄", "solid_digestate", "It goes on decaying in a landfill."),
            ("Liquid digestate", "CH₄", "liquid_digestate", "It goes on decaying in a lagoon."),
            ("Fuel product used elsewhere", "CO₂", "rdf_end_use", "Its fossil carbon is burned."),
            ("By-products of the fuel", "CH₄", "rdf_by_products", "They decay in a landfill."),
        )
    ),
)
_READINGS = (
    Reading(
        "Electricity, fuel and wastewater are counted once for the whole site, as paragraphs 72, 73 and 85 allow."
    ),
    Reading(
        "Where several processes deliver energy, its baseline takes the highest of their rates of compliance.",
        "energy_baseline",
    ),
    Reading(
        "Equation 2 caps the wastewater baseline at the methane that the project makes. Co-composting makes none, "
        "yet paragraphs 4 and 39 give it a baseline, so the cap is applied to digestion alone.",
        "lagoon",
    ),
    Reading(
        "The lagoon is empty when crediting starts, and its methane potential is the conservative 0.21.",
        "lagoon",
    ),
    *(
        reading
        for process in ("gasification", "incineration")
        for reading in (
            Reading(
                f"The default carbon contents are for dry matter. In {process} they are "
                "applied to wet tonnes, as printed, which is conservative.",
                f"{process}_co2",
            ),
            Reading(
                f"Table 7 prints the nitrous oxide of {process} times 10⁻³ t/t. Its source "
                "has grams for each tonne, so it is read as 10⁻⁶.",
                f"{process}_stack",
            ),
        )
    ),
    Reading(
        "Equations 29 to 31 mix tonnes of methane with CO₂ equivalent. All their terms are taken in CO₂ equivalent.",
        "discharge_flare",
    ),
    Reading(
        "Equation 35, as printed, credits only the fuel product that may decay. That part is taken off instead.",
        "rdf_traced",
    ),
    Reading("Landfilled compost takes no model correction (φ = 1).", "landfilled_compost"),
    one_percent.READING,
)

METHODOLOGY = Methodology(
    key="ACM0022-v03",
    rules=(
        RULE,
        application_b.TOOL,
        tool13.TOOL,
        tool14.TOOL,
        tool06.TOOL,
        *map(rule, ("tool05-v01", "tool03-v02", "tool07-v01", "tool02-v02", "ipcc-2006")),
    ),
    processes=tuple(PROCESSES),
    emissions=emissions,
    conditions=CONDITIONS,
    alternatives=alternatives.WASTE,
    sources=_SOURCES,
    boundary=(
        "The boundary takes in the disposal site and any lagoon of the baseline, and the plant with its use "
        "and generation of energy and its treatment of wastewater. Where the project feeds a grid or a gas "
        "network, that is inside too. Collection and transport lie outside it."
    ),
    readings=_READINGS,
    baselines=("wastewater",),
    current=True,
    services=alternatives.SERVICES,
    automatic=automatic.verdict,
)
