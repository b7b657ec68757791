"""Electricity that the plant uses."""

from core.equations import energy
from core.methodologies.parts.switches import switched
from core.project.fields import Choice, Quantity, Step, Topic, option, parameter
from core.project.inputs import Inputs
from core.terms import Labelled, Name, Term

ELECTRICITY = Topic("Electricity", Step.EMISSIONS, result="electricity")

SUPPLY = option(
    Choice(
        "electricity.supply",
        "Where the plant's electricity comes from",
        topic=ELECTRICITY,
        options={
            "grid": "The grid",
            "captive": "A fossil-fuel generator on site",
            "none": "Own renewable power, or none used",
        },
    )
)
CONSUMED = parameter(
    Quantity(
        "electricity.consumed",
        "Electricity used",
        "EC_y",
        "MWh/yr",
        high=1e8,
        plausible=(0, 1e5),
        yearly=True,
        monitored=True,
        topic=ELECTRICITY,
    )
)
GRID_FACTOR = parameter(
    Quantity(
        "electricity.grid_factor",
        "Emission factor of the grid",
        "CEF_{grid}",
        "tCO₂/MWh",
        high=5000,
        plausible=(0, 1.5),
        yearly=True,
        topic=ELECTRICITY,
        help="The combined margin that the host country publishes.",
    )
)
CAPTIVE_FACTOR = parameter(
    Quantity(
        "electricity.captive_factor",
        "Emission factor of the generator",
        "CEF_{gen}",
        "tCO₂/MWh",
        high=5000,
        plausible=(0.4, 2.4),
        topic=ELECTRICITY,
    )
)

NO_ELECTRICITY = {"none": "The project uses no electricity from the grid or from fossil fuel."}


def metered_emissions(inputs: Inputs, name: Name) -> Labelled:
    """Consumption times the factor of its source, with no allowance for losses."""

    def expression(supply: str) -> Term:
        factor = GRID_FACTOR if supply == "grid" else CAPTIVE_FACTOR
        return energy.electricity_emissions(inputs.number(CONSUMED), inputs.number(factor))

    return switched(inputs, SUPPLY, name, NO_ELECTRICITY, expression)
