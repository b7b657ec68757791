"""Wastewater that is co-composted, and the run-off from a composting yard."""

from collections.abc import Callable
from typing import Any

from core.equations import wastewater
from core.equations.units import TCO2E
from core.plant import compost
from core.project.fields import YES_NO, Choice, Step, Topic, option, quantities
from core.project.inputs import Inputs, blank, usual
from core.project.switches import chosen, switched
from core.project.warming import GWP_CH4
from core.terms import Labelled, Name, Term, not_applicable
from resources.rules import rule

WASTEWATER = Topic("Wastewater", Step.WASTE, result="wastewater")
RUNOFF = Topic("Run-off from the yard", Step.EMISSIONS, result="runoff")
AMS_III_H, _TOOL13 = rule("ams-iii-h"), rule("tool13-v01")

SYSTEMS = {
    "deep-lagoon": "Anaerobic lagoon, over 2 m deep",
    "shallow-lagoon": "Anaerobic lagoon, under 2 m deep",
    "anaerobic-reactor": "Anaerobic reactor, no gas recovery",
    "septic": "Septic system",
    "aerobic-overloaded": "Aerobic treatment, overloaded",
    "aerobic": "Aerobic treatment, well run",
    "open-water": "Sea, river or lake",
    "unknown": "Not known",
}


_wastewater, _runoff = quantities("wastewater", WASTEWATER), quantities("runoff", RUNOFF)
OXYGEN_DEMAND: dict[str, Any] = {
    "plausible": (0.0001, 0.2),
    "yearly": True,
    "monitored": "oxygen_demand",
    "help": "50,000 mg/l is 0.05 t/m³.",
}

CO_COMPOSTED = option(
    Choice(
        "wastewater.co_composted",
        "Is wastewater composted with the solid waste?",
        YES_NO,
        topic=WASTEWATER,
    )
)
VOLUME = _wastewater(
    "volume",
    "Wastewater treated with the waste",
    "Q_{ww,y}",
    "m³/yr",
    1e9,
    yearly=True,
    monitored="wastewater",
)
DEMAND = _wastewater(
    "COD", "Chemical oxygen demand of the wastewater", "COD_{ww,y}", "t/m³", 1, **OXYGEN_DEMAND
)
SYSTEM = option(
    Choice("wastewater.system", "Where it would have been treated", SYSTEMS, topic=WASTEWATER)
)
REMOVAL = _wastewater("removal", "Oxygen demand removed there", "η_{COD}", "%", 1)
CAMPAIGN = option(
    Choice(
        "wastewater.removal_basis",
        "That removal is known from",
        topic=WASTEWATER,
        options={
            "records": "A year or more of records",
            "campaign": "A campaign of ten days or more",
        },
    )
)
CORRECTION = _wastewater("MCF", "Methane correction factor of that treatment", "MCF_{ww}", "", 1)
POTENTIAL = _wastewater(
    "B0", "Methane potential of the wastewater", "B_{o,ww}", "tCH₄/tCOD", 0.25, rare=True
)
UNCERTAINTY = _wastewater(
    "uncertainty", "Model correction for the wastewater", "UF_{BL}", "", 1, rare=True
)

RECIRCULATED = option(
    Choice(
        "runoff.recirculated",
        "Is all run-off collected and put back on the heaps?",
        YES_NO,
        topic=RUNOFF,
    )
)
DEMAND_BASIS = option(
    Choice(
        "runoff.COD_basis",
        "Its oxygen demand follows from",
        topic=RUNOFF,
        options={"wastewater": "The wastewater applied", "measured": "The run-off itself"},
    )
)
DRAINAGE = option(
    Choice(
        "runoff.drainage",
        "The yard has",
        topic=RUNOFF,
        options={
            "drains": "Its own metered drains",
            "roof": "A roof, but no drains of its own",
            "open": "Neither drains nor a roof",
        },
    )
)
VOLUME_BASIS = option(
    Choice(
        "runoff.volume_basis",
        "Its volume is",
        topic=RUNOFF,
        options={"measured": "Measured or estimated", "rain": "The rain that falls on the yard"},
    )
)
RUNOFF_VOLUME = _runoff(
    "volume", "Run-off", "Q_{RO,y}", "m³/yr", 1e9, yearly=True, monitored="wastewater"
)
RUNOFF_DEMAND = _runoff(
    "COD", "Chemical oxygen demand of the run-off", "COD_{RO,y}", "t/m³", 1, **OXYGEN_DEMAND
)
RAIN = _runoff(
    "rainfall", "Rainfall on the yard", "R_y", "mm/yr", 15000, yearly=True, monitored="rain"
)
AREA = _runoff("area", "Area of the yard", "A_{yard}", "m²", 1e8)
RUNOFF_SYSTEM = option(Choice("runoff.system", "Where the run-off goes", SYSTEMS, topic=RUNOFF))
RUNOFF_CORRECTION = _runoff(
    "MCF", "Methane correction factor for the run-off", "MCF_{RO}", "", 1, rare=True
)
RUNOFF_POTENTIAL = _runoff(
    "B0", "Methane potential of the run-off", "B_{o,RO}", "tCH₄/tCOD", 0.25, rare=True
)
RUNOFF_UNCERTAINTY = _runoff(
    "uncertainty", "Model correction for the run-off", "UF_{RO}", "", 2, low=1, rare=True
)
DEMAND_RATIO = _runoff(
    "COD_ratio", "Share of the oxygen demand that runs off", "DF_{COD}", "", 1, rare=True
)
ABSORBED = _runoff("absorbed", "Water that the compost absorbs", "a_c", "m³/t", 5, rare=True)

_NONE = {False: "No wastewater is composted."}
_RECIRCULATED = {True: "All run-off goes back onto the heaps."}


def baseline_methane(inputs: Inputs) -> Labelled:
    """The treatment term alone. Leaving out discharge and sludge is conservative."""

    def expression(_: bool) -> Term:
        removed = inputs.number(VOLUME) * inputs.number(DEMAND) * inputs.number(REMOVAL)
        if inputs.answer(CAMPAIGN, usual("records")) == "campaign":
            removed = removed * inputs.fixed(
                "wastewater.campaign_discount", Name("ρ", "Discount for a short campaign")
            )
        return wastewater.methane(
            removed, *map(inputs.number, (POTENTIAL, CORRECTION, UNCERTAINTY, GWP_CH4))
        )

    name = Name("BE_{ww,y}", "Methane from the wastewater", TCO2E, AMS_III_H.short, "wastewater")
    return switched(inputs, CO_COMPOSTED, name, _NONE, expression)


def _runoff_methane(inputs: Inputs, demand: Term) -> Term:
    return wastewater.methane(
        demand,
        *map(inputs.number, (RUNOFF_POTENTIAL, RUNOFF_CORRECTION, RUNOFF_UNCERTAINTY, GWP_CH4)),
    )


def _rain(inputs: Inputs) -> Term:
    return wastewater.rain_on_yard(inputs.number(RAIN), inputs.number(AREA))


def yard_runoff(inputs: Inputs, name: Name) -> Labelled:
    """AMS-III.F v10 counts the run-off of any yard."""

    def expression(_: bool) -> Term:
        ways: dict[str, Callable[[], Term]] = {
            "measured": lambda: inputs.number(RUNOFF_VOLUME),
            "rain": lambda: _rain(inputs),
        }
        volume = chosen(inputs, VOLUME_BASIS, RUNOFF_VOLUME.name, ways)
        return _runoff_methane(inputs, volume * inputs.number(RUNOFF_DEMAND))

    return switched(inputs, RECIRCULATED, name, _RECIRCULATED, expression)


def co_composting_runoff(inputs: Inputs, name: Name) -> Labelled:
    """TOOL13 counts run-off only where wastewater is co-composted."""
    if (co_composted := inputs.answer(CO_COMPOSTED)) is not True:
        return (
            blank(name, CO_COMPOSTED.path)
            if co_composted is None
            else not_applicable(name, _NONE[False])
        )

    def unabsorbed() -> Term:
        return wastewater.unabsorbed(*map(inputs.number, (VOLUME, compost.PRODUCED, ABSORBED)))

    def demand(term: Term, equation: int) -> Term:
        return term.named(
            "Q_{COD,y}", "Oxygen demand in the run-off", "tCOD/yr", _TOOL13.equation(equation)
        )

    def expression(_: bool) -> Term:
        if inputs.answer(DEMAND_BASIS, usual("wastewater")) == "wastewater":
            applied = inputs.number(VOLUME) * inputs.number(DEMAND)
            return _runoff_methane(inputs, demand(applied * inputs.number(DEMAND_RATIO), 11))
        ways: dict[str, Callable[[], Term]] = {
            "drains": lambda: inputs.number(RUNOFF_VOLUME),
            "roof": unabsorbed,
            "open": lambda: unabsorbed() + _rain(inputs),
        }
        volume = chosen(inputs, DRAINAGE, RUNOFF_VOLUME.name, ways)
        return _runoff_methane(inputs, demand(volume * inputs.number(RUNOFF_DEMAND), 10))

    return switched(inputs, RECIRCULATED, name, _RECIRCULATED, expression)
