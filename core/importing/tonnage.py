"""Tonnage, from a table by year or month or from a weighbridge log."""

import math
import re
from collections import defaultdict
from functools import lru_cache

from core.importing import dates
from core.importing.choices import ALL, Choices, TableError, Unclear
from core.importing.numbers import WEIGHTS, is_number, unit_of
from core.importing.table import SheetRow, SheetTable, letter, listed
from core.importing.tonnage_columns import (
    DATE,
    GROSS,
    MONTH,
    NET,
    PERIOD,
    ROLES,
    TARE,
    UNIT,
    YEAR,
    names_period,
    roles,
)
from core.importing.tonnes import Tonnage
from core.importing.words import has, is_gap, is_total, plain, text_of
from core.progress import Progress
from core.project.edits import tidy
from core.project.fields import quoted

UNITS = {
    "t": "Tonnes",
    "kg": "Kilograms",
    "kt": "Thousand tonnes",
    "lb": "Pounds",
    "short-ton": "US short tons",
}
_FILTERS = "direction|status|in out|movement|void|cancelled"
_TOTAL_CELL = re.compile(
    r"((grand|daily|day|monthly|month|annual|yearly|year|page) )?"
    r"(sub ?)?totals?( (for )?(\w+ )?[\d ]+)?"
)
# No vehicle on a weighbridge carries this many tonnes.
_HEAVIEST_LOAD = 200


def read(found: SheetTable, choices: Choices, progress: Progress = lambda _: None) -> Tonnage:
    given = roles(found, choices)
    columns = {role: [c for c, one in enumerate(given) if one == role] for role in ROLES}
    notes = found.notes(given)
    if not (columns[DATE] or columns[YEAR] or columns[PERIOD]):
        raise found.which_column("Which column holds the dates? They need a year.", DATE, given)
    if not (columns[NET] or columns[PERIOD] or (columns[GROSS] and columns[TARE])):
        raise found.which_column("Which column holds the weight of the waste?", NET, given, GROSS)
    rows = _counted(found, choices, notes)
    weighed = _Weights(found, columns, rows, choices, notes)
    progress(0.5)
    texts = _date_texts(found, columns, rows)
    if columns[PERIOD]:
        entries = [
            (i, c, f"{found.header[c]} {text}".strip())
            for i, text in zip(rows, texts, strict=True)
            for c in columns[PERIOD]
        ]
        weights = [weighed.cell(i, c) for i, c, _ in entries]
        rows, texts = [i for i, *_ in entries], [text for *_, text in entries]
    else:
        weights = [weighed.net(i) for i in rows]
    progress(0.8)
    first = (columns[DATE] or columns[MONTH] or columns[YEAR] or columns[PERIOD])[0]
    periods = dates.periods(
        texts, choices, lambda text: found.place(rows[texts.index(text)], first)
    )
    tonnes = _added_up(found, first, rows, texts, periods, weights, notes)
    notes += weighed.warnings(weights) + _repeats(found, rows if not columns[PERIOD] else [])
    return Tonnage(tonnes, notes)


def _counted(found: SheetTable, choices: Choices, notes: list[str]) -> list[int]:
    """The rows that are neither totals nor filtered out."""
    texts = [c for c in range(len(found.header)) if not found.mostly(c, is_number) or c == 0]
    totals = set[int]()
    for column in texts:
        dated = found.mostly(column, names_period)
        marks = {
            cell
            for cell in {row[column] for row in found.rows}
            if isinstance(cell, str)
            and re.search(r"[^\W\dT]", cell)
            and (is_total(cell) if dated else _TOTAL_CELL.fullmatch(plain(cell)))
        }
        totals |= (
            {i for i, row in enumerate(found.rows) if row[column] in marks} if marks else set()
        )
    if totals:
        notes.append(
            f"Rows of totals, left out: {listed(found.numbers[i] for i in sorted(totals))}."
        )
    rows = [i for i in range(len(found.rows)) if i not in totals]
    if choices.only not in ("", ALL):
        name, _, value = choices.only.partition("=")
        column = found.column(name)
        kept = [i for i in rows if plain(found.rows[i][column]) == plain(value)]
        notes.append(
            f"Rows left out, as {found.heading(column)} is not {quoted(value)}: {len(rows) - len(kept):,}."
        )
        return kept
    for column in (
        c for c, text in enumerate(found.header) if has(text, _FILTERS) and not choices.only
    ):
        values = {
            plain(cell): text_of(cell)
            for cell in dict.fromkeys(found.rows[i][column] for i in rows)
        }
        if len(values) > 1:
            answers = {
                f"{letter(column)}={text}": f"Only those with {quoted(text)}"
                for text in list(values.values())[:20]
            }
            raise Unclear(
                f"The rows differ in {found.heading(column)}. Which are waste that was delivered?",
                "only",
                answers | {ALL: "All of them"},
            )
    return rows


def _date_texts(found: SheetTable, columns: dict[str, list[int]], rows: list[int]) -> list[str]:
    if columns[DATE]:
        column, shared = columns[DATE][0], dict[str, str]()
        return [
            shared.setdefault(text := dates.without_time(found.rows[i][column]), text) for i in rows
        ]
    texts, year = [], ""
    for index in rows:
        years, months = (
            " ".join(text_of(found.rows[index][c]) for c in columns[role]) for role in (YEAR, MONTH)
        )
        # A year is often written only beside its first month.
        year = years or (year if months else "")
        numbered = year.isdecimal() and len(year) < 3 and not months
        texts.append(f"Year {year}" if numbered else f"{months} {year}".strip())
    return texts


class _Weights:
    def __init__(
        self,
        found: SheetTable,
        columns: dict[str, list[int]],
        rows: list[int],
        choices: Choices,
        notes: list[str],
    ) -> None:
        self._table, self._columns, self._differing = found, columns, list[int]()
        used = [c for role in (NET, GROSS, TARE, PERIOD) for c in columns[role]]
        self._amounts = found.amounts(rows, used, choices)
        if daily := [
            c
            for c in used
            if has(found.header[c], "tpd|(t|ton|tonne|kg)s? (per )?(d|day|week|h|hour)")
        ]:
            raise TableError(
                f"{found.heading(daily[0])} is a rate, not an amount. Enter it under “Tonnes "
                "a day”, or give the tonnes of each period."
            )
        stated = {c: unit for c in used if (unit := unit_of(found.header[c])) in WEIGHTS}
        labels = [
            found.title,
            *([found.header[0], *found.sample(0)[:1]] if columns[PERIOD] else []),
        ]
        elsewhere = {*stated.values()} or {unit_of(text) for text in labels} & WEIGHTS.keys()
        shared = elsewhere.pop() if len(elsewhere) == 1 else ""
        self._units = {c: choices.unit or stated.get(c, shared) for c in used}
        if named := [
            UNITS.get(unit, unit).lower() for unit in dict.fromkeys(self._units.values()) if unit
        ]:
            notes.append(f"The weights are read as {listed(named)}.")

    def cell(self, index: int, column: int) -> float | None:
        row = self._table.rows[index]
        if (amount := self._amounts[row[column]]) is None:
            return None
        own = amount.unit or (self._columns[UNIT] and _unit_named(row[self._columns[UNIT][0]]))
        if (unit := own or self._units[column]) not in WEIGHTS:
            raise Unclear(
                f"{self._table.place(index, column)}: in which unit is {quoted(text_of(row[column]))}?",
                "unit",
                UNITS,
            )
        return amount.value * WEIGHTS[unit]

    def net(self, index: int) -> float | None:
        columns, net = self._columns, None
        for column in columns[NET]:
            if (part := self.cell(index, column)) is not None:
                net = part + (net or 0)
        if not (columns[GROSS] and columns[TARE]):
            return net
        gross, tare = self.cell(index, columns[GROSS][0]), self.cell(index, columns[TARE][0])
        if gross is None or tare is None:
            return net
        if net is None and gross < tare:
            raise TableError(
                f"{self._table.place(index, columns[TARE][0])}: the tare is more than the gross weight."
            )
        if net is not None and abs(gross - tare - net) > 0.02 + 0.01 * net:
            self._differing.append(self._table.numbers[index])
        return gross - tare if net is None else net

    def warnings(self, weights: list[float | None]) -> list[str]:
        heavy = self._columns[GROSS] and max(filter(None, weights), default=0) > _HEAVIEST_LOAD
        notes = []
        if self._differing:
            notes.append(
                f"Gross less tare is not the net weight, which was taken, in rows: {listed(self._differing)}."
            )
        if heavy:
            notes.append(f"Some loads are over {_HEAVIEST_LOAD} t. Check the unit.")
        return notes


_unit_named = lru_cache(maxsize=64)(unit_of)


def _added_up(
    found: SheetTable,
    column: int,
    rows: list[int],
    texts: list[str],
    periods: dict[str, str],
    weights: list[float | None],
    notes: list[str],
) -> dict[str, float]:
    loads, blank, undated = defaultdict[str, list[float]](list), list[int](), list[int]()
    overall = since = 0.0
    for index, text, weight in zip(rows, texts, weights, strict=True):
        if weight is None:
            blank.append(found.numbers[index])
        elif text in periods:
            loads[periods[text]].append(weight)
            overall, since = overall + weight, since + weight
        elif is_gap(text) and any(
            math.isclose(weight, total, rel_tol=1e-4) for total in (overall, since)
        ):
            undated.append(found.numbers[index])
            since = 0
        else:
            fault = (
                "this weight has no date"
                if is_gap(text)
                else f"{quoted(text)} is not a date with a year"
            )
            raise TableError(f"{found.place(index, column)}: {fault}.")
    for what, numbers in (
        ("Rows without a weight, left out", dict.fromkeys(blank)),
        ("Rows that add up those above, left out", undated),
    ):
        if numbers:
            notes.append(f"{what}: {listed(numbers)}.")
    tonnes = {
        period: tidy(math.fsum(loads[period]))
        for period in sorted(loads, key=lambda key: (len(key), key))
    }
    months = {period: amount for period, amount in tonnes.items() if "-" in period}
    for year in tonnes.keys() - months.keys() if months else ():
        if not math.isclose(
            tonnes[year],
            sum(n for month, n in months.items() if month.startswith(year)),
            rel_tol=1e-3,
        ):
            raise TableError(
                f"The table has months and also the whole of {year}, which is not their sum. Keep one or the other."
            )
        notes.append(f"The row for all of {year} is the sum of its months, and is left out.")
    if not tonnes:
        raise TableError("No row has both a date and a weight.")
    return months or tonnes


def _repeats(found: SheetTable, rows: list[int]) -> list[str]:
    seen: set[SheetRow] = set()
    again = []
    for index in rows:
        if found.rows[index] in seen:
            again.append(found.numbers[index])
        seen.add(found.rows[index])
    if not again:
        return []
    return [f"These rows repeat an earlier one exactly, and are counted: {listed(again)}."]
