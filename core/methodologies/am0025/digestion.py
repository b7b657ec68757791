"""Digesters and gasifiers under AM0025 v04."""

from core.equations import digestion
from core.equations.units import TCH4, TCO2E, TONNES
from core.plant.gas import (
    DIGESTER_STACK,
    DIGESTION,
    GASIFICATION,
    GASIFIER_STACK,
    LEAK_FACTOR,
    PRODUCED,
)
from core.plant.stack import Stack
from core.project.declarations import option, parameter, quantities
from core.project.fields import YES_NO, Choice, Quantity, TableField, Text
from core.project.inputs import Inputs
from core.project.switches import switched
from core.project.warming import GWP_CH4
from core.terms import Name, Named, Term, TermKey

_quantity = quantities("digestion", DIGESTION)

LEAK_BASIS = option(
    Choice(
        "digestion.leak_basis",
        "Leaks from the digester are",
        topic=DIGESTION,
        help="The methodology prefers them in this order. A validator will ask for proof of no leak.",
        options={
            "measured": "Measured",
            "factor": "A share of the methane made",
            "none": "Prevented by its design",
        },
    )
)
LEAKED = _quantity(
    "leaked", "Methane that leaks", "M_{leak,y}", TCH4, 1e7, yearly=True, monitored="leak"
)

FOSSIL = option(
    Choice(
        "gasification.has_fossil_waste",
        "Is plastic or other fossil waste gasified?",
        YES_NO,
        topic=GASIFICATION,
    )
)
_FOSSIL_COLUMNS = (
    Quantity("tonnes", "Fed", "A_{i,y}", TONNES, high=1e9, yearly=True, monitored="fossil_waste"),
    Quantity("carbon", "Carbon", "CCW_i", "%", high=1),
    Quantity("fossil", "Fossil share of it", "FCF_i", "%", high=1, monitored="fossil_waste"),
    Quantity("burned", "Burn-out", "EF_{b,i}", "%", high=1),
)
FOSSIL_WASTE = parameter(
    TableField(
        "gasification.fossil_waste",
        "Fossil waste",
        "waste",
        columns=(Text("name", "Waste"), *_FOSSIL_COLUMNS),
        topic=GASIFICATION,
    )
)


def _stack_emissions(inputs: Inputs, stack: Stack) -> Named:
    total = digestion.stack_emissions(*stack.terms(inputs))
    return total.named(
        f"PE_{{{stack.tag},s,y}}",
        f"Stack emissions from {stack.process}",
        TCO2E,
        inputs.methodology.cite(),
        TermKey(f"{stack.process}_stack"),
    )


def digester_emissions(inputs: Inputs) -> Named:
    def leak(basis: str) -> Term:
        if basis == "measured":
            return inputs.number(LEAKED) * inputs.number(GWP_CH4)
        return digestion.digester_leak(*map(inputs.number, (LEAK_FACTOR, PRODUCED, GWP_CH4)))

    name = Name(
        "PE_{a,l,y}",
        "Methane leaking from the digester",
        TCO2E,
        inputs.methodology.cite(),
        TermKey.DIGESTER_LEAK,
    )
    leaked = switched(
        inputs, LEAK_BASIS, name, {"none": "The digester's design prevents leaks."}, leak
    )
    return (leaked + _stack_emissions(inputs, DIGESTER_STACK)).named(
        "PE_{a,y}", "Emissions from digestion", TCO2E, inputs.methodology.cite(), TermKey.DIGESTION
    )


def gasifier_emissions(inputs: Inputs) -> Named:
    def burned(_: bool) -> Term:
        return digestion.fossil_carbon_dioxide(
            *map(inputs.table(FOSSIL_WASTE).numbers, _FOSSIL_COLUMNS)
        )

    name = Name(
        "PE_{g,f,y}",
        "Carbon dioxide from fossil waste",
        TCO2E,
        inputs.methodology.cite(),
        TermKey.FOSSIL_WASTE,
    )
    fossil = switched(inputs, FOSSIL, name, {False: "No fossil waste is gasified."}, burned)
    return (fossil + _stack_emissions(inputs, GASIFIER_STACK)).named(
        "PE_{g,y}",
        "Emissions from gasification",
        TCO2E,
        inputs.methodology.cite(),
        TermKey.GASIFICATION,
    )
