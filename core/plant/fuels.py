"""Fossil fuel: the kinds, their properties, and what is burned on site."""

from core.equations import energy
from core.equations.units import TONNES
from core.project.fields import Choice, Quantity, Step, TableField, Topic, option, parameter
from core.project.inputs import Inputs, Rows, usual
from core.project.switches import switched
from core.terms import Labelled, Name, Term

FUEL = Topic("Fuel burned on site", Step.EMISSIONS, result="fuel")
PROPERTIES = Topic("Properties of the fuels", Step.EMISSIONS, rank=1)

FUELS = {
    "diesel": "Diesel",
    "gasoline": "Petrol",
    "lpg": "Liquefied petroleum gas",
    "natural-gas": "Natural gas",
    "kerosene": "Kerosene",
    "fuel-oil": "Residual fuel oil",
    "crude-oil": "Crude oil",
    "anthracite": "Anthracite",
    "bituminous-coal": "Bituminous coal",
    "sub-bituminous-coal": "Sub-bituminous coal",
    "lignite": "Lignite",
    "other": "Other fuel",
}
KIND = Choice("fuel", "Fuel", FUELS)
CALORIFIC_VALUE = parameter(
    Quantity(
        "fuel.NCV",
        "Net calorific value",
        "NCV_i",
        "GJ/t",
        high=150,
        plausible=(5, 55),
        members=FUELS,
        topic=PROPERTIES,
        help="One GJ/t is one MJ/kg, or 1,000 MJ/t.",
    )
)
EMISSION_FACTOR = parameter(
    Quantity(
        "fuel.EF",
        "CO₂ emission factor",
        "EF_{CO2,i}",
        "tCO₂/GJ",
        high=1,
        plausible=(0.05, 0.12),
        members=FUELS,
        topic=PROPERTIES,
        help="0.074 tCO₂/GJ is 74 tCO₂/TJ, or 0.000074 tCO₂/MJ.",
    )
)
DENSITY = parameter(
    Quantity(
        "fuel.density",
        "Density",
        "D_i",
        "kg/l",
        high=3,
        plausible=(0.0005, 1.1),
        members=FUELS,
        topic=PROPERTIES,
    )
)

USE = option(
    Choice(
        "fuel.use",
        "Fossil fuel for machines and heat",
        topic=FUEL,
        help="Loaders, turners, shredders and boilers. Fuel for making electricity belongs above.",
        options={
            "none": "None is burned",
            "tonnes": "Known in tonnes",
            "litres": "Known in litres",
            "default": "Not known: use the default",
        },
    )
)
COEFFICIENT = option(
    Choice(
        "fuel.coefficient",
        "Emissions of a fuel follow from",
        topic=PROPERTIES,
        rare=True,
        help="The carbon content is preferred where you have it.",
        options={"energy": "Its calorific value", "carbon": "Its carbon content"},
    )
)
CARBON = parameter(
    Quantity(
        "fuel.carbon",
        "Carbon content",
        "w_{C,i}",
        "%",
        high=1,
        plausible=(0.2, 0.95),
        members=FUELS,
        topic=PROPERTIES,
    )
)
PER_TONNE = parameter(
    Quantity(
        "fuel.per_tonne",
        "Fuel emissions per tonne of waste",
        "EF_{FC}",
        "tCO₂/t",
        high=10,
        plausible=(0.001, 0.1),
        topic=FUEL,
    )
)
_TONNES = Quantity(
    "tonnes", "Fuel burned", "FC_{i,y}", TONNES, high=1e8, yearly=True, monitored="fuel"
)
_LITRES = Quantity(
    "litres", "Fuel burned", "FV_{i,y}", "l/yr", high=1e11, yearly=True, monitored="fuel"
)
BY_MASS = parameter(TableField("fuel.tonnes", "Fuels", "fuel", columns=(KIND, _TONNES), topic=FUEL))
BY_VOLUME = parameter(
    TableField("fuel.litres", "Fuels", "fuel", columns=(KIND, _LITRES), topic=FUEL)
)

_MEASURED = ("none", "tonnes", "litres")
NO_FUEL = {"none": "The project burns no fossil fuel on site."}


def _burned(inputs: Inputs, use: str) -> tuple[Rows, Term]:
    """The rows of the fuel table, and the tonnes of each fuel."""
    if use == "tonnes":
        rows = inputs.table(BY_MASS)
        return rows, rows.numbers(_TONNES)
    rows = inputs.table(BY_VOLUME)
    return rows, energy.fuel_mass(rows.numbers(_LITRES), rows.lookup(DENSITY, KIND), _TONNES.symbol)


def _by_energy(rows: Rows, tonnes: Term) -> Term:
    calorific_value, factor = rows.lookup(CALORIFIC_VALUE, KIND), rows.lookup(EMISSION_FACTOR, KIND)
    return energy.fuel_emissions(tonnes, calorific_value, factor)


def combustion(inputs: Inputs, rows: Rows, tonnes: Term) -> Term:
    """By TOOL03, with either of its options."""
    if inputs.answer(COEFFICIENT, usual("energy")) == "carbon":
        return energy.fuel_emissions_from_carbon(tonnes, rows.lookup(CARBON, KIND))
    return _by_energy(rows, tonnes)


def measured_emissions(inputs: Inputs, name: Name) -> Labelled:
    """Each fuel's amount times its calorific value and emission factor."""
    return switched(
        inputs, USE, name, NO_FUEL, lambda use: _by_energy(*_burned(inputs, use)), _MEASURED
    )


def tool13_emissions(inputs: Inputs, name: Name, composted: Term | None) -> Labelled:
    """By TOOL03, or by TOOL13 equation 4 where the plant does nothing but compost."""

    def expression(use: str) -> Term:
        if use == "default" and composted is not None:
            return composted * inputs.number(PER_TONNE)
        return combustion(inputs, *_burned(inputs, use))

    return switched(inputs, USE, name, NO_FUEL, expression, _MEASURED if composted is None else ())
