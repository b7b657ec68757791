"""The amounts that are entered as they are, and that a study scales with the waste."""

from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from core.plant import bases
from core.plant.contents import per_tonne
from core.plant.streams import decaying, waste_axis
from core.project import money
from core.project.declarations import CATALOGUE
from core.project.fields import Basis, Breakdown, Mix, Quantity, path_text
from core.project.inputs import Inputs
from core.result import Result
from core.terms import Entry, Input, InputPath, Kind, Name, Origin, Sum, Term, total, when
from core.terms.tree import Follow


@dataclass(frozen=True, eq=False)
class Follower:
    """One input, or one column of a table, with a switch of its own."""

    key: str
    label: str
    field: Quantity
    basis: Basis
    unit: str
    # Whether it moves unless the user says otherwise.
    usually: bool
    entries: list[Entry]


@lru_cache(maxsize=8)
def followers(result: Result) -> list[Follower]:
    if not result.project.waste:
        return []
    found: dict[str, Follower] = {}
    numbers = dict(result.figure_inputs.numbers)
    for one in result.plant.proportions:
        if one.has_amount and one.amount.at() is not None:
            numbers |= one.inputs.numbers
    for path, (number, entry) in numbers.items():
        if number.driver and not entry.needs and path[:2] in CATALOGUE:
            asked = CATALOGUE[path[:2]]
            label = number.label if asked is number else f"{asked.label}: {number.label.lower()}"
            key = asked.key if asked is number else f"{asked.key}.{number.key}"
            found.setdefault(
                key, Follower(key, label, number, number.driver, number.unit, True, [])
            ).entries.append(entry)
    return [*found.values(), *_lines(result, numbers)]


def _lines(result: Result, numbers: dict[InputPath, tuple[Quantity, Entry]]) -> list[Follower]:
    """Lump sums. Running costs are taken as fixed where the variable ones have lines of their own."""
    items = result.finance.items
    split = any(
        one.kind == "cost" and one.per not in ("year", *money.WITH_CREDITS_ONLY) for one in items
    )
    usually = {"revenue": True, "cost": not split, "investment": False}
    return [
        Follower(
            path_text(one.path),
            one.title,
            money.LINE_AMOUNTS,
            bases.ALL.basis,
            result.finance.currency,
            usually[one.kind],
            [numbers[one.path][1]],
        )
        for one in items
        if one.per == "year" and one.path in numbers and not numbers[one.path][1].needs
    ]


def moves(result: Result, follower: Follower) -> bool:
    studies = result.project.studies
    return not studies.hold_amounts and studies.follows.get(follower.key, follower.usually)


def _frozen(term: Term) -> Input:
    """A term's present value, which no change reaches."""
    origin = Origin(Kind.INDEX, "As saved")
    entries = [
        Entry(tuple(term.over(term.time, item)) if term.time else term.at(0, item), origin)
        for item in range(len(term.items or "1"))
    ]
    return Input(Name("x_0", "As saved"), entries, term.time, term.items)


def _growth(now: Term, saved: Term) -> Term:
    before = _frozen(saved)
    return _where_any(before, now / before, 1)


def _where_any(frozen: Term, then: Term, otherwise: Term | float) -> Term:
    """Leaves out the condition where it always holds, which spares each move its work."""
    return (
        then if (frozen.value > 0).all() else when(0, "<", frozen, then=then, otherwise=otherwise)
    )


@lru_cache(maxsize=16)
def follows(saved: Result, evaluated: Result) -> dict[InputPath, Follow]:
    """For the terms of `evaluated`, which is the saved project or the same with another waste mix."""
    before, now = (Inputs.continuing(one.plant.inputs) for one in (saved, evaluated))
    found: dict[InputPath, Follow] = {}
    for one in followers(saved):
        if not moves(saved, one):
            continue
        if (basis := _usable(one.basis, before)) is None:
            continue
        yearly = one.field.yearly and one.field is not money.LINE_AMOUNTS
        factor = now.shared((basis.term, yearly), partial(_factor, basis, now, before, yearly))
        if isinstance(one.field, Breakdown):
            found |= _by_type(one.field, basis, factor, now, before)
        else:
            found |= dict.fromkeys(
                (entry.path for entry in one.entries),
                Follow(factor, 0, one.field.low, one.field.high),
            )
    return found


def _usable(basis: Basis, before: Inputs) -> Basis | None:
    """An amount whose own basis is unknown or zero follows all the waste."""
    for one in (basis,) if basis.per_tonne else (basis, bases.ALL.basis):
        values = one.term(before).value
        if np.isfinite(values).all() and values.any():
            return one
    return None


def _factor(basis: Basis, now: Inputs, before: Inputs, yearly: bool) -> Term:
    terms = [basis.term(now), basis.term(before)]
    return _growth(*(one if yearly else total(one, now.time) for one in terms))


def new_types(saved: Result, evaluated: Result) -> list[InputPath]:
    """The places that a breakdown needs for the types that a mix brings in."""
    before, now = (Inputs.continuing(one.plant.inputs) for one in (saved, evaluated))
    places: list[InputPath] = []
    for one in followers(saved):
        if isinstance(one.field, Breakdown) and one.basis.mix and moves(saved, one):
            had = [*before.breakdown(one.field).given, *_present(one.basis.mix, before)]
            places += [
                (*one.field.value_path, key)
                for key in decaying(one.basis.mix.types(now))
                if key not in had
            ]
    return places


def _present(mix: Mix, inputs: Inputs) -> list[str]:
    axis = waste_axis(mix.types(inputs))
    return [
        key
        for key, tonnes in zip(
            axis.keys, mix.amounts(inputs, axis).value.sum(axis=(0, 2)), strict=True
        )
        if tonnes
    ]


def _by_type(
    field: Breakdown, basis: Basis, factor: Term, now: Inputs, before: Inputs
) -> dict[InputPath, Follow]:
    """The total follows the basis, and each type its own part of the basis.

    A type that is new stands in `now` as one tonne, and gets the mean yield of the others.
    """
    axis = waste_axis(now.breakdown(field).types)
    saved, entered = (_frozen(one.breakdown(field).over(axis)) for one in (before, now))
    shifted: Term = saved
    if basis.mix and np.isfinite((parts := basis.mix.amounts(before, axis)).value).all():
        had, has = _frozen(parts), basis.mix.amounts(now, axis)
        # What has no part of its own, such as an inert residue, keeps pace with the whole.
        shifted = _where_any(
            had,
            has * (saved / had),
            saved * factor + has * ((entered - saved) * per_tonne(Sum(saved), Sum(had))),
        )
    together = Sum(shifted)
    share = when(0, "<", together, then=shifted / together, otherwise=per_tonne(saved, Sum(saved)))
    each = _where_any(entered, factor * share * (Sum(saved) / entered), 1)
    return {
        (*field.value_path, key): Follow(each, item, field.low, field.high)
        for item, key in enumerate(axis.keys)
    }
