"""The materials of a composition table and their amounts, with no total counted twice."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import accumulate, chain, product
from typing import NamedTuple

from core.importing import composition_columns as roles
from core.importing.amounts import QUANTITY, TableAmounts, quantities
from core.importing.choices import SKIP, Choices, TableError, Unclear
from core.importing.composition_columns import AMOUNT, NAME, SHARE, TARE, TOTAL, WASTE
from core.importing.names import read_name, suggestion, type_of
from core.importing.numbers import is_number
from core.importing.reading import TableReading
from core.importing.samples import sample_columns, sample_rows
from core.importing.table import TableColumn, filled_down
from core.importing.units import RUNNING, WEIGHTS, StatedUnit, shared_unit
from core.importing.words import is_detail, is_total, plain, says, text_of
from core.project.basics import WASTE_TYPES
from core.project.edits import tidy
from core.project.fields import quoted

# Rounded figures add up to a little more or less than the whole.
SLACK = 0.05
_MOST_PARTS, _SUBTOTAL = 30, "subtotal"


class Material(NamedTuple):
    name: str
    # A waste type, SKIP, or empty where the name is in doubt.
    kind: str
    suggested: str = ""


@dataclass(eq=False)
class Sample:
    title: str
    amounts: dict[Material, float] = field(default_factory=lambda: defaultdict(float))
    gaps: list[str] = field(default_factory=list)
    units: set[str] = field(default_factory=set)
    # The shares that stand beside its weights, and its totals and subtotals.
    shares: dict[Material, float] = field(default_factory=lambda: defaultdict(float))
    sums: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))

    @property
    def parts(self) -> float:
        return math.fsum(n for one, n in self.amounts.items() if one.kind != SKIP)

    @property
    def implied(self) -> float:
        """The total that follows from shares which keep step with the weights, or else nought."""
        share = sum(self.shares[one] for one in self.amounts)
        full = 1 if sum(self.shares.values()) <= 1 + SLACK else 100
        total = sum(self.amounts.values()) * full / share if share else 0
        errors = [self.shares[one] / full * total - n for one, n in self.amounts.items()]
        return total if all(abs(error) <= 0.02 * total for error in errors) else 0

    @property
    def stated(self) -> float:
        """The largest total. Several that are smaller than the parts may be those of groups."""
        totals, parts = self.sums[TOTAL], self.parts
        summed, most = sum(self.sums[_SUBTOTAL]), max(self.sums[_SUBTOTAL], default=0)
        # One that adds up all the parts, or all the other subtotals, is a total by any name.
        sums = (parts, max(parts, summed - most))
        grand = any(math.isclose(most, one, rel_tol=0.01) for one in sums)
        largest = max(totals, default=most if grand else max(parts, summed))
        if largest < parts:
            largest = min(largest, sum(totals), key=lambda total: abs(total - parts))
        return self.implied if self.implied * (1 - SLACK) > largest else largest

    @property
    def may_hold_its_total(self) -> bool:
        """Not if its amounts come to 100 %, or fit into a stated total."""
        full = any(math.isclose(self.parts, one, rel_tol=0.01) for one in (1, 100))
        return not full and all(self.parts > (1 + SLACK) * one for one in self.sums[TOTAL])

    def adds_up(self, slack: float, without: Material | None = None) -> bool:
        """What the user left out may or may not be in the total."""
        less = self.amounts.get(without, 0) if without else 0
        sums = (self.parts - less, sum(self.amounts.values()) - less)
        return any(math.isclose(one, self.stated, rel_tol=slack) for one in sums)


# The name and the group of each row, or each column, that holds a material.
_Names = dict[int, tuple[str, str]]
# Where an amount stands, its sample, and the key of its name or else the kind of sum that it is.
_Cells = list[tuple[int, TableColumn, Sample, int | str]]


def samples_in(reading: TableReading) -> tuple[list[Material], list[Sample]]:
    names, cells, may_sum = _down(reading) if reading.columns(NAME) else _across(reading)
    samples = list(dict.fromkeys(sample for _, _, sample, _ in cells))
    used = reading.columns(AMOUNT, WASTE)
    # Only the amounts of materials must be figures.
    cells = [(i, c, s, k) for i, c, s, k in cells if (c in used and k in names) or is_number(c[i])]
    rows, sums = defaultdict[TableColumn, list[int]](list), defaultdict[object, float](float)
    for row, column, _, _ in cells:
        rows[column].append(row)
    around = shared_unit(c.heading for c in used)
    around += [QUANTITY.sub("", one) for one in reading.table.remarks]
    amounts = TableAmounts(reading, rows, around, chosen="")
    for row, column, _, what in cells if may_sum else ():
        sums[what] += (amounts.at(row, column) or [0])[0] if column in used else 0
    named = _materials(_without_repeats(reading, names, sums), reading.choices)
    for row in (i for i, one in named.items() if not one.name):
        raise TableError(f"{reading.columns(NAME)[0].place(row)}: this amount has no name.")
    weighed = reading.choices.unit in ("", "kg")
    for row, column, sample, what in cells:
        value, unit = amounts.at(row, column) or (None, StatedUnit())
        if value and unit.name in WEIGHTS and weighed and reading.roles[column] != SHARE:
            value *= unit.scale * WEIGHTS[unit.name] / WEIGHTS["kg"]
        if isinstance(what, str):
            sample.sums[what] += [value] if value else []
        elif what in named and reading.roles[column] == TARE:
            if value and named[what] in sample.amounts:
                sample.amounts[named[what]] = left = tidy(sample.amounts[named[what]] - value)
                if left < 0:
                    raise TableError(f"{column.place(row)}: the tare is more than the weight.")
        elif what in named and column not in used:
            before = sum(sample.shares.values()) if value and column.says(RUNNING) else 0
            sample.shares[named[what]] += (value or 0) - before
        elif what in named and value is not None:
            sample.amounts[named[what]] += value
            sample.units |= {unit.name} - {""} if named[what].kind != SKIP else set()
        elif what in named and named[what].kind != SKIP:
            sample.gaps.append(named[what].name)
    _add_remarked_totals(reading, samples)
    if not any(one.implied for one in samples):
        reading.roles |= dict.fromkeys(reading.columns(SHARE), SKIP)
    reading.note("Figures with a flag, taken as they stand", amounts.flagged)
    return _without_the_whole(reading, list(dict.fromkeys(named.values())), samples), samples


def _add_remarked_totals(reading: TableReading, samples: list[Sample]) -> None:
    """A weight in a title, heading or footnote is each sample's total, unless it is that of them all."""
    used = reading.columns(AMOUNT, WASTE)
    texts = reading.table.remarks + [c.heading for c in used if len(used) == 1]
    # Notes on a single sample may stand beside its table.
    aside = [c for c in reading.columns(SKIP) if c not in reading.chosen]
    if aside and len(samples) == 1:
        texts += [" ".join(text_of(row[c.at]) for c in aside).strip() for row in reading.table.rows]
    units = {one: min(one.units, default="") for one in samples}
    remarked = {unit: list(quantities(reading, texts, unit)) for unit in set(units.values())}
    pooled = math.fsum(one.parts for one in samples)
    for sample, unit in units.items():
        for tonnes in chain(quantities(reading, [sample.title], ""), remarked[unit]):
            if (kg := tonnes / WEIGHTS["kg"]) > sample.parts and abs(kg - pooled) > SLACK * kg:
                sample.sums[TOTAL].append(kg)


def _without_the_whole(
    reading: TableReading, named: list[Material], samples: list[Sample]
) -> list[Material]:
    """A first or last name of no type that has room for all the others may be their total."""
    whole, filled = reading.choices.whole, [one for one in samples if one.parts]
    if (
        not any(one.may_hold_its_total for one in filled)
        or sum(bool(one.kind) for one in named) < 2
    ):
        return named
    for name in (one for one in (named[0], named[-1]) if not one.kind):
        pairs = [(own := one.amounts.get(name, 0), one.parts - own) for one in filled]
        if read_name(name.name).hints or any(own < 0.995 * rest for own, rest in pairs):
            continue
        if whole == TOTAL or all(own < 1.005 * rest for own, rest in pairs):
            for one in filled:
                one.sums[TOTAL].append(one.amounts.pop(name))
            reading.note("Taken as the total of the others", [name.name])
            return [one for one in named if one != name]
        if not whole:
            doubt = f"{quoted(name.name)} is more than all the other amounts together. What is it?"
            answers = {
                TOTAL: "Their total; the rest is not sorted",
                "parts": "One of the materials",
            }
            raise Unclear(doubt, "whole", answers)
    return named


def _across(reading: TableReading) -> tuple[_Names, _Cells, bool]:
    """One row a sample. Last comes whether a material may be an unnamed sum of others."""
    samples = {i: Sample(f"row {reading.table.numbers[i]}") for i in sample_rows(reading)}
    names = {c.at: (str(c), "") for c in reading.columns(WASTE)}
    keys: dict[TableColumn, int | str] = {c: c.at for c in reading.columns(WASTE)}
    keys |= dict(zip(reading.columns(SHARE), names, strict=False))
    for column in reading.columns(TOTAL):
        keys[column] = TOTAL if column in reading.chosen else _sum_named(column.heading)
    cells = [(i, c, samples[i], key) for i in samples for c, key in keys.items()]
    return names, cells, len(samples) > 1 and not reading.columns(TOTAL)


def _down(reading: TableReading) -> tuple[_Names, _Cells, bool]:
    """One row a material, with a column for each sample or one that tells the samples apart."""
    columns, (names, totals) = reading.columns(AMOUNT), _named_rows(reading)
    distinct = {i: one[0] if read_name(one[0]).firm else one for i, one in names.items()}
    reading.roles |= dict.fromkeys(by := sample_columns(reading, distinct), roles.SAMPLE)
    labels, rows = filled_down(by, sorted([*names, *totals])), defaultdict[str, list[int]](list)
    for row, label in labels.items():
        rows[label].append(row)
    sums = [label for label in rows if is_total(label) and not QUANTITY.search(label)]
    reading.note_rows("Sums of the samples, left out, in rows", chain(*map(rows.pop, sums)))
    cells = _Cells()
    for (n, column), (label, own) in product(enumerate(columns), rows.items()):
        sample = Sample(f"sample {label}" if by else str(column) if columns[1:] else "the table")
        cells += [(i, column, sample, _sum_named(totals[i]) if i in totals else i) for i in own]
        beside = reading.columns(SHARE)[n : n + 1] + reading.columns(TARE)
        cells += [(i, c, sample, i) for c in beside for i in own]
        # A column of totals repeats each for all the rows of its sample.
        for c in reading.columns(TOTAL):
            cells += [(i, c, sample, TOTAL) for i in {c[i]: i for i in own}.values()]
    repeats = Counter((labels[i], *names[i]) for i in names)
    again = dict.fromkeys(name for (_, name, _), count in repeats.items() if count > 1)
    reading.note("Named in several rows, which are added up", again)
    return names, cells, not by


def _sum_named(name: str) -> str:
    return "mean" if says(name, "mean") else TOTAL if roles.is_whole(name) else _SUBTOTAL


def _named_rows(reading: TableReading) -> tuple[_Names, dict[int, str]]:
    """Those of materials, and the name of each row of a total."""
    rows, (column,) = reading.rows(), reading.columns(NAME)
    groups, names, totals = filled_down(reading.columns(roles.GROUP), rows), _Names(), {}
    summing = roles.totals_among({text_of(column[i]) for i in rows})
    for row in rows:
        name, beside = text_of(column[row]), text_of(("", *column.rows[row])[column.at])
        total = name in summing or is_total(beside) or (groups[row] and is_total(name))
        if total and not _chosen(name, reading.choices):
            totals[row] = f"{beside} {name}".strip() if is_total(beside) else name
        elif name or any(c[row] != "" for c in reading.columns(AMOUNT)):
            names[row] = (name, groups[row])
    reading.note("Totals, left out", totals.values())
    return names, totals


def _without_repeats(reading: TableReading, names: _Names, values: dict[object, float]) -> _Names:
    """Less the details of another, and those that add up their neighbours and so are their group."""
    free = {i: name for i, (name, _) in names.items() if not _chosen(name, reading.choices)}
    details, parent = dict[int, str](), ""
    for before, (index, name) in zip([-1, *free], free.items(), strict=False):
        # Only the first of several details may say that it is one.
        if is_detail(name) or (before in details and parent and read_name(name).kind == parent):
            details[index] = name
        else:
            parent = read_name(name).kind
    reading.note("Left out, as the name before them includes them", details.values())
    names = {i: one for i, one in names.items() if i not in details}
    order, overall = list(names), sum(values[i] for i in names)
    if any(math.isclose(overall, one, rel_tol=0.01) for one in (1, 100)) and all(free.values()):
        return names
    for place, index in enumerate(order):
        name, kind = names[index][0], read_name(names[index][0]).kind
        if not values[index] or index not in free or plain(name).split()[2:]:
            continue
        parts = order[place + 1 : place + _MOST_PARTS] if name else order[:place][::-1]
        parts = [i for i in parts if i in names]
        for count, total in enumerate(accumulate(values[i] for i in parts), start=1):
            part = read_name(names[parts[count - 1]][0])
            if kind and part.hints and part.kind not in ("", kind):
                break
            if count > 1 and math.isclose(total, values[index], rel_tol=0.005):
                title = name or f"row {reading.table.numbers[index]}"
                reading.notes.append(f"Left out, as the sum of its neighbours: {title}.")
                names |= {i: (names[i][0], name or names[i][1]) for i in parts[:count]}
                del names[index]
                break
    return names


def _chosen(name: str, choices: Choices) -> str:
    kind = next((kind for one, kind in choices.map.items() if plain(one) == plain(name)), "")
    if kind not in ("", SKIP, *WASTE_TYPES):
        types = ", ".join(WASTE_TYPES)
        raise TableError(f"There is no waste type {quoted(kind)}. The types are: {types}.")
    return kind


def _materials(names: _Names, choices: Choices) -> dict[int, Material]:
    """A name whose type depends on its group is shown with that."""
    kinds = {pair: type_of(*pair) for pair in set(names.values())}
    readings = Counter(name for name, _ in {(name, kind) for (name, _), kind in kinds.items()})
    found = {}
    for (name, group), own in kinds.items():
        shown = f"{name} ({group})" if readings[name] > 1 and name and group else name
        kind = _chosen(shown, choices) or _chosen(name, choices) or own
        found[name, group] = Material(shown, kind, "" if kind else suggestion(name, group))
    return {index: found[pair] for index, pair in names.items()}
