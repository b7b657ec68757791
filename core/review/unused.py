"""Inputs that stand in the file and are not used, although they would lower the credits.

They are left behind when the methodology or an answer changes.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from core.findings.finding import Finding, Severity, warning
from core.plant import bases
from core.project.declarations import CATALOGUE
from core.project.fields import Field
from core.result import Result
from core.review.project import LEFT_OVER
from core.terms import figures


class Deduction(NamedTuple):
    noun: str
    # The waste without which it does not arise.
    feed: bases.Feed
    # The inputs that state it in one way or another. A family's key stands for its members.
    keys: str
    # Inputs of another source that take it in.
    included_in: str = ""


DEDUCTIONS = (
    Deduction(
        "gas that the disposal site would capture",
        bases.DIVERTED,
        "swds.f regulation.f regulation.AF regulation.amount",
    ),
    Deduction("methane that the site's cover would oxidise", bases.DIVERTED, "swds.OX"),
    Deduction(
        "waste that a mandate gets treated anyway", bases.ALL, "compliance.rate compliance.of"
    ),
    Deduction("waste that the existing plant already treated", bases.ALL, "plant.past_tonnes"),
    Deduction(
        "transport",
        bases.ALL,
        "transport.vehicles transport.waste_distance transport.compost_distance",
    ),
    Deduction(
        "compost in a landfill", bases.COMPOSTED, "compost.landfilled compost.landfilled_by_type"
    ),
    Deduction("fossil fuel", bases.ALL, "fuel.tonnes fuel.litres fuel.per_tonne"),
    Deduction(
        "electricity",
        bases.ALL,
        (
            "electricity.consumed electricity.rating electricity.equipment electricity.per_tonne "
            "digestion.electricity_per_methane"
        ),
    ),
    Deduction("losses in the grid", bases.ALL, "electricity.losses"),
    Deduction(
        "methane from the heaps",
        bases.COMPOSTED,
        (
            "composting.anaerobic_share composting.EF_CH4 composting.CH4_cycles "
            "composting.CH4_flux composting.readings_short composting.oxygen"
        ),
    ),
    Deduction("run-off", bases.COMPOSTED, "runoff.volume runoff.rainfall runoff.COD_ratio"),
    Deduction("waste that is stored without air", bases.ALL, "storage.tonnes"),
    Deduction("equipment that is moved", bases.ALL, "equipment.leakage"),
    Deduction("leaks from the digester", bases.DIGESTED, "digestion.leaked digestion.leak_factor"),
    Deduction("the flare", bases.DIGESTED, "digestion.flared"),
    Deduction(
        "digestate",
        bases.DIGESTED,
        (
            "digestate.landfilled digestate.stored digestate.composted digestate.solid_share "
            "digestate.liquid_share digestion_residue.tonnes"
        ),
    ),
    Deduction(
        "the plant's own wastewater",
        bases.ALL,
        "discharge.volume discharge.flared",
        "incineration.stack_volume",
    ),
    Deduction(
        "fossil carbon in the gasifier",
        bases.GASIFIED,
        "gasification.fossil_waste gasification.fossil_carbon gasification.stack_carbon",
        "combustion.FFC",
    ),
    Deduction(
        "fossil carbon in the incinerator",
        bases.INCINERATED,
        "incineration.fossil_carbon incineration.stack_carbon",
        "combustion.FFC",
    ),
    Deduction(
        "the fuel product",
        bases.ALL,
        "rdf.burned rdf.sold_tonnes rdf.untraced_tonnes rdf.landfilled rdf.composted",
    ),
    Deduction(
        "manure that does not come to the plant", bases.MANURE, "manure.diverted", "manure.weighed"
    ),
)


@cache
def fields_of(keys: str) -> list[Field]:
    return [
        field
        for field in CATALOGUE.values()
        if field.store == "parameters"
        and {field.key, field.key.rpartition(".")[0]} & set(keys.split())
    ]


def _amounts_to_something(value: Any) -> bool:
    parts = value.values() if isinstance(value, dict) else value
    return any(map(_amounts_to_something, parts)) if isinstance(value, dict | list) else bool(value)


def dropped_deductions(result: Result) -> Iterator[Finding]:
    """It is only a note where the same deduction is made in another way."""
    if result.methodology is None or result.emissions.reductions.at() is None:
        return
    inputs, given = result.inputs, result.project.at
    for noun, feed, keys, included_in in DEDUCTIONS:
        asked = [
            way
            for field in fields_of(f"{keys} {included_in}")
            if field.path in inputs.questions
            for way in field.ways
        ]
        stated = dict.fromkeys(way for field in fields_of(keys) for way in field.ways)
        left = [
            one
            for one in stated
            if one not in asked and _amounts_to_something(given(one.value_path))
        ]
        if not (left and any(map(feed.takes, result.project.waste))):
            continue
        covered = any(
            _amounts_to_something(inputs.in_force(one) or given(one.value_path)) for one in asked
        )
        first, value = left[0], given(left[0].value_path)
        figure = f" ({first.written(value)})" if isinstance(value, int | float) else ""
        more = (
            f", like {figures.counted(len(left) - 1, 'other input')} of its kind,"
            if left[1:]
            else ""
        )
        effect = (
            f"The deduction for {noun} is worked out in another way."
            if covered
            else f"Nothing is deducted for {noun}, which raises the credits."
        )
        statement = (
            f"“{first.label}”{figure} is given but{more} is not used under "
            f"{result.methodology.rule.short} with these answers. {effect}"
        )
        found = warning(
            "unused",
            first.path,
            "An input that lowers the credits is not dropped unnoticed",
            statement,
            "Remove it if it no longer holds."
            if covered
            else "Enter it where the methodology asks for it, or remove it.",
            result.methodology.key,
            *(str(given(one.value_path)) for one in left),
            severity=Severity.NOTE if covered else Severity.WARNING,
        )
        yield replace(found, topic=LEFT_OVER, left_over=tuple(one.path for one in left))


CHECKS = (dropped_deductions,)
