"""The samples of a composition table, with one row a material or one row a sample."""

from collections import Counter, defaultdict
from itertools import chain, product
from typing import NamedTuple

from core.importing import composition_columns as roles
from core.importing.amounts import QUANTITY, TableAmounts
from core.importing.choices import SKIP, TableError
from core.importing.composition_columns import AMOUNT, NAME, SHARE, TARE, TOTAL, WASTE
from core.importing.materials import SUBTOTAL, Material, Names, Sample, chosen_type, materials_of
from core.importing.names import read_name
from core.importing.numbers import is_number
from core.importing.reading import TableReading
from core.importing.samples import sample_columns, sample_titles
from core.importing.table import TableColumn, filled_down
from core.importing.totals import add_remarked_totals, without_repeats, without_the_whole
from core.importing.units import RUNNING, WEIGHTS, StatedUnit, shared_unit
from core.importing.words import is_total, says, text_of
from core.project.edits import tidy


class _Entry(NamedTuple):
    """A cell, and what its figure is of."""

    row: int
    column: TableColumn
    sample: Sample
    # The key of a material's name, or else a kind of sum.
    of: int | str


def samples_in(reading: TableReading) -> tuple[list[Material], list[Sample]]:
    names, entries, may_sum = _down(reading) if reading.columns(NAME) else _across(reading)
    samples = list(dict.fromkeys(one.sample for one in entries))
    read, used = _amounts(reading, entries), reading.columns(AMOUNT, WASTE)
    sums = defaultdict[object, float](float)
    for one, (value, _) in read.items():
        sums[one.of] += value if may_sum and one.column in used else 0
    named = materials_of(without_repeats(reading, names, sums), reading.choices)
    for row in (i for i, one in named.items() if not one.name):
        raise TableError(f"{reading.columns(NAME)[0].place(row)}: this amount has no name.")
    weighed = reading.choices.unit in ("", "kg")
    for one in entries:
        role, (value, unit) = reading.roles[one.column], read.get(one, (0.0, StatedUnit()))
        if weighed and unit.name in WEIGHTS and role != SHARE:
            value *= unit.scale * WEIGHTS[unit.name] / WEIGHTS["kg"]
        if isinstance(one.of, str):
            one.sample.sums[one.of] += [value] if value else []
        elif one.of in named and one in read:
            _enter(one, role, named[one.of], value, unit.name)
        elif one.of in named and one.column in used and named[one.of].kind != SKIP:
            one.sample.gaps.append(named[one.of].name)
    add_remarked_totals(reading, samples)
    if not any(one.implied for one in samples):
        reading.roles |= dict.fromkeys(reading.columns(SHARE), SKIP)
    return without_the_whole(reading, list(dict.fromkeys(named.values())), samples), samples


def _amounts(
    reading: TableReading, entries: list[_Entry]
) -> dict[_Entry, tuple[float, StatedUnit]]:
    """Each figure as it is written, with its unit. Only a material's amount must be a figure."""
    used, rows = reading.columns(AMOUNT, WASTE), defaultdict[TableColumn, list[int]](list)
    entries = [
        one
        for one in entries
        if (one.column in used and isinstance(one.of, int)) or is_number(one.column[one.row])
    ]
    for one in entries:
        rows[one.column].append(one.row)
    around = shared_unit(c.heading for c in used)
    around += [QUANTITY.sub("", one) for one in reading.table.remarks]
    amounts = TableAmounts(reading, rows, around, chosen="")
    reading.note("Figures with a flag, taken as they stand", amounts.flagged)
    return {one: amount for one in entries if (amount := amounts.at(one.row, one.column))}


def _enter(entry: _Entry, role: str, material: Material, value: float, unit: str) -> None:
    row, column, sample, _ = entry
    if role == SHARE:
        before = sum(sample.shares.values()) if value and column.says(RUNNING) else 0
        sample.shares[material] += value - before
    elif role != TARE:
        sample.amounts[material] += value
        sample.units |= {unit} if unit and material.kind != SKIP else set()
    elif material in sample.amounts:
        sample.amounts[material] = left = tidy(sample.amounts[material] - value)
        if left < 0:
            raise TableError(f"{column.place(row)}: the tare is more than the weight.")


def _across(reading: TableReading) -> tuple[Names, list[_Entry], bool]:
    """One row a sample. Last comes whether a material may be an unnamed sum of others."""
    titles = sample_titles(reading)
    samples = {title: Sample(title) for title in titles.values()}
    names = {c.at: (str(c), "") for c in reading.columns(WASTE)}
    keys: dict[TableColumn, int | str] = {c: c.at for c in reading.columns(WASTE)}
    keys |= dict(zip(reading.columns(SHARE), names, strict=False))
    keys |= {
        c: TOTAL if c in reading.chosen else _sum_named(c.heading) for c in reading.columns(TOTAL)
    }
    entries = [_Entry(i, c, samples[titles[i]], key) for i in titles for c, key in keys.items()]
    return names, entries, len(samples) > 1 and not reading.columns(TOTAL)


def _down(reading: TableReading) -> tuple[Names, list[_Entry], bool]:
    """One row a material, with a column for each sample or one that tells the samples apart."""
    columns, (names, totals) = reading.columns(AMOUNT), _named_rows(reading)
    distinct = {i: one[0] if read_name(one[0]).firm else one for i, one in names.items()}
    reading.roles |= dict.fromkeys(by := sample_columns(reading, distinct), roles.SAMPLE)
    labels, rows = filled_down(by, sorted([*names, *totals])), defaultdict[str, list[int]](list)
    for row, label in labels.items():
        rows[label].append(row)
    sums = [label for label in rows if is_total(label) and not QUANTITY.search(label)]
    reading.note_rows("Sums of the samples, left out, in rows", chain(*map(rows.pop, sums)))
    entries, sums_in = list[_Entry](), {i: _sum_named(name) for i, name in totals.items()}
    for (n, column), (label, own) in product(enumerate(columns), rows.items()):
        sample = Sample(f"sample {label}" if by else str(column) if columns[1:] else "the table")
        entries += [_Entry(i, column, sample, sums_in.get(i, i)) for i in own]
        beside = reading.columns(SHARE)[n : n + 1] + reading.columns(TARE)
        entries += [_Entry(i, c, sample, i) for c in beside for i in own]
        # A column of totals repeats each for all the rows of its sample.
        for c in reading.columns(TOTAL):
            entries += [_Entry(i, c, sample, TOTAL) for i in {c[i]: i for i in own}.values()]
    repeats = Counter((labels[i], *names[i]) for i in names)
    again = dict.fromkeys(name for (_, name, _), count in repeats.items() if count > 1)
    reading.note("Named in several rows, which are added up", again)
    return names, entries, not by


def _sum_named(name: str) -> str:
    return "mean" if says(name, "mean") else TOTAL if roles.is_whole(name) else SUBTOTAL


def _named_rows(reading: TableReading) -> tuple[Names, dict[int, str]]:
    """Those of materials, and the name of each row of a total."""
    rows, (column,) = reading.rows(), reading.columns(NAME)
    groups, names, totals = filled_down(reading.columns(roles.GROUP), rows), Names(), {}
    summing = roles.totals_among({text_of(column[i]) for i in rows})
    for row in rows:
        name, beside = text_of(column[row]), text_of(("", *column.rows[row])[column.at])
        total = name in summing or is_total(beside) or (groups[row] and is_total(name))
        if total and not chosen_type(name, reading.choices):
            totals[row] = f"{beside} {name}".strip() if is_total(beside) else name
        elif name or any(c[row] != "" for c in reading.columns(AMOUNT)):
            names[row] = (name, groups[row])
    reading.note("Totals, left out", totals.values())
    return names, totals
