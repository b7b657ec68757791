"""Electricity that the plant uses."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from core.equations import energy
from core.equations.units import TONNES
from core.plant import fuels
from core.project.fields import (
    Choice,
    Quantity,
    Step,
    TableField,
    Text,
    Topic,
    option,
    parameter,
    quantities,
)
from core.project.inputs import Inputs, blank, usual
from core.project.switches import chosen, switched
from core.terms import Labelled, Name, Named, Term, maximum
from resources.rules import rule

ELECTRICITY = Topic("Electricity", Step.EMISSIONS, result="electricity")
GRID = Topic("The grid", Step.EMISSIONS, rank=1)
_TOOL05, _TOOL07, _TOOL13 = rule("tool05-v01"), rule("tool07-v01"), rule("tool13-v01")
_quantity = quantities("electricity", ELECTRICITY)


def _factor(key: str, label: str, symbol: str, topic: Topic = GRID, **more: Any) -> Quantity:
    # The bound lets a figure in kg through, for the review to name as a slip of the unit.
    return quantities("electricity", topic)(
        key, label, symbol, "tCO₂/MWh", 5000, plausible=(0, 1.5), **more
    )


SUPPLY = option(
    Choice(
        "electricity.supply",
        "Where the plant's electricity comes from",
        topic=ELECTRICITY,
        options={
            "grid": "The grid",
            "captive": "A fossil-fuel generator on site",
            "both": "Both, or it is not certain",
            "none": "Own renewable power, or none used",
        },
    )
)
BASIS = option(
    Choice(
        "electricity.basis",
        "Its use is known from",
        topic=ELECTRICITY,
        options={
            "metered": "A yearly figure",
            "equipment": "A list of equipment",
            "rated": "The total rating, run all year",
            "default": "The default for each tonne of waste",
        },
    )
)
CONSUMED = _quantity(
    "consumed",
    "Electricity used",
    "EC_y",
    "MWh/yr",
    1e8,
    plausible=(0, 1e5),
    yearly=True,
    monitored="electricity",
)
PER_TONNE = _quantity(
    "per_tonne", "Electricity per tonne of waste", "SEC", "MWh/t", 10, plausible=(0.001, 0.2)
)
RATING = _quantity("rating", "Rating of all equipment", "P_{rated}", "kW", 1e7)
_COLUMNS = (
    Quantity("count", "Number", "n_e", high=1e5, whole=True),
    Quantity("rating", "Rating", "P_e", "kW", high=1e6),
    Quantity("load", "Load", "LF_e", "%", high=1),
    Quantity(
        "hours", "Running time", "h_{e,y}", "h/yr", high=8784, yearly=True, monitored="equipment"
    ),
)
EQUIPMENT = parameter(
    TableField(
        "electricity.equipment",
        "Equipment",
        "machine",
        "e",
        (Text("name", "Machine"), *_COLUMNS),
        topic=ELECTRICITY,
    )
)

GRID_BASIS = option(
    Choice(
        "electricity.grid_basis",
        "The grid's factor is",
        topic=GRID,
        options={
            "published": "A published figure",
            "margins": "Combined from its two margins",
            "default": "The conservative default",
        },
    )
)
GRID_FACTOR = _factor(
    "grid_factor",
    "Emission factor of the grid",
    "CEF_{grid}",
    yearly=True,
    help="The combined margin that the host country publishes.",
)
OPERATING_MARGIN = _factor("operating_margin", "Operating margin", "EF_{OM}")
BUILD_MARGIN = _factor("build_margin", "Build margin", "EF_{BM}")
OPERATING_WEIGHT = quantities("electricity", GRID)(
    "operating_weight",
    "Weight of the operating margin",
    "w_{OM}",
    "%",
    1,
    help="50 % in the first crediting period, and 25 % in later ones.",
)
LOSSES = _quantity(
    "losses",
    "Losses in the grid",
    "TDL",
    "%",
    1,
    plausible=(0.02, 0.4),
    help="Technical losses in transmission and distribution.",
)

CAPTIVE_BASIS = option(
    Choice(
        "electricity.captive_basis",
        "The generator's emissions follow from",
        topic=ELECTRICITY,
        options={
            "default": "A factor for each MWh",
            "efficiency": "Its fuel and its output",
            "fuel": "All the fuel that it burns",
            "capacity": "Its rated capacity",
        },
    )
)
CAPTIVE_FACTOR = _factor(
    "captive_factor", "Emission factor of the generator", "CEF_{gen}", ELECTRICITY
)
GENERATED = _quantity(
    "generated",
    "Output of the generator",
    "EG_{gen,y}",
    "MWh/yr",
    1e8,
    low=0.001,
    yearly=True,
    monitored="generation",
)
CAPACITY = _quantity("capacity", "Capacity of the generator", "PP", "MW", 1e4)
_BURNED = Quantity(
    "tonnes",
    "Fuel for the generator",
    "FC_{gen,i,y}",
    TONNES,
    high=1e8,
    yearly=True,
    monitored="fuel",
)
GENERATOR_FUEL = parameter(
    TableField(
        "electricity.fuel",
        "Generator fuels",
        "fuel",
        columns=(fuels.KIND, _BURNED),
        topic=ELECTRICITY,
    )
)

NO_ELECTRICITY = {"none": "The project uses no electricity from the grid or from fossil fuel."}


def _consumption(inputs: Inputs, bases: Sequence[str], composted: Term | None = None) -> Labelled:
    def from_equipment() -> Term:
        return energy.equipment_consumption(*map(inputs.table(EQUIPMENT).numbers, _COLUMNS))

    def from_rating() -> Term:
        hours = inputs.fixed("electricity.rated_hours", Name("h", "Hours in a year", "h/yr"))
        losses = inputs.fixed(
            "electricity.rated_losses", Name("DL", "Allowance for distribution losses", "%")
        )
        return energy.rated_consumption(inputs.number(RATING), hours, losses)

    def from_tonnage() -> Term:
        assert composted is not None
        return (composted * inputs.number(PER_TONNE)).named(
            CONSUMED.symbol, CONSUMED.label, CONSUMED.unit, _TOOL13.equation(3)
        )

    ways: dict[str, Callable[[], Term]] = {
        "metered": lambda: inputs.number(CONSUMED),
        "equipment": from_equipment,
        "rated": from_rating,
        "default": from_tonnage,
    }
    offered = {basis: ways[basis] for basis in bases}
    return inputs.shared(CONSUMED, lambda: chosen(inputs, BASIS, CONSUMED.name, offered))


def grid_factor(inputs: Inputs, with_default: bool = False) -> Labelled:
    def from_margins() -> Term:
        return energy.combined_margin(
            *map(inputs.number, (OPERATING_MARGIN, BUILD_MARGIN, OPERATING_WEIGHT))
        )

    ways: dict[str, Callable[[], Term]] = {
        "published": lambda: inputs.number(GRID_FACTOR),
        "margins": from_margins,
    }
    if with_default:
        ways["default"] = lambda: inputs.fixed("electricity.default_grid_factor", GRID_FACTOR.name)
    name = replace(GRID_FACTOR.name, source=_TOOL07.equation(13))
    return inputs.shared(name, lambda: chosen(inputs, GRID_BASIS, name, ways))


def source_factor(inputs: Inputs, supply: str) -> Labelled:
    return grid_factor(inputs) if supply == "grid" else inputs.number(CAPTIVE_FACTOR)


def metered_emissions(
    inputs: Inputs, name: Name, bases: Sequence[str] = ("metered", "equipment")
) -> Labelled:
    """Consumption times the factor of its source, with no allowance for losses."""

    def expression(supply: str) -> Term:
        return energy.electricity_emissions(
            _consumption(inputs, bases), source_factor(inputs, supply)
        )

    return switched(inputs, SUPPLY, name, NO_ELECTRICITY, expression, ("grid", "captive", "none"))


def _generator_fuel(inputs: Inputs) -> Term:
    rows = inputs.table(GENERATOR_FUEL)
    return fuels.combustion(inputs, rows, rows.numbers(_BURNED))


def _generator_factor(inputs: Inputs, basis: str) -> Term:
    if basis == "default":
        return inputs.number(CAPTIVE_FACTOR)
    # Heat from the generator is ignored, which option B1 allows as conservative.
    factor = _generator_fuel(inputs) / inputs.number(GENERATED)
    return Named(replace(CAPTIVE_FACTOR.name, source=_TOOL05.equation(4)), factor)


def tool05_emissions(
    inputs: Inputs, name: Name, composted: Term | None, bases: Sequence[str] = tuple(BASIS.options)
) -> Labelled:
    """Scenario A (the grid), B (a generator) or C.III (both, at the higher factor)."""

    def expression(supply: str) -> Term:
        basis = "default"
        if supply != "grid":
            offered = () if supply == "captive" else ("default", "efficiency")
            basis = inputs.answer(CAPTIVE_BASIS, usual("default"), offered)
        if basis is None:
            return blank(CAPTIVE_FACTOR.name, CAPTIVE_BASIS.path)
        if basis == "fuel":
            return _generator_fuel(inputs)
        if basis == "capacity":
            per_capacity = Name("EF_{MW}", "Emissions for each MW of capacity", "tCO₂/MW/yr")
            return inputs.fixed("electricity.per_capacity", per_capacity) * inputs.number(CAPACITY)
        consumed = _consumption(inputs, bases, composted)
        if supply == "captive":
            return energy.electricity_emissions(consumed, _generator_factor(inputs, basis))
        factor: Term = grid_factor(inputs, with_default=True)
        if supply == "both":
            factor = maximum(factor, _generator_factor(inputs, basis))
        # Consumption from the rating has its allowance for losses already.
        if inputs.answer(BASIS) == "rated":
            return energy.electricity_emissions(consumed, factor)
        return energy.electricity_with_losses(consumed, factor, inputs.number(LOSSES))

    return switched(inputs, SUPPLY, name, NO_ELECTRICITY, expression)
