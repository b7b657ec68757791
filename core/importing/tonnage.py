"""Tonnage, from a table by year or month or from a weighbridge log."""

import math
import re
from collections import defaultdict
from contextlib import suppress
from itertools import chain

from core.importing.amounts import label_unit, quantities
from core.importing.choices import FILTER, SKIP, UNIT, TableError, Unclear
from core.importing.dates import cuts_a_year, is_date
from core.importing.groups import ALL_ROWS, FEW, RowGroups, differ_in_kind, is_harmless
from core.importing.periods import Periods
from core.importing.reading import TableReading
from core.importing.sheets import SheetRow
from core.importing.table import TableColumn, letter
from core.importing.tonnage_columns import GROSS, NET, PERIOD, TARE, TICKET, YEAR, holds_dates
from core.importing.tonnes import Tonnage
from core.importing.units import WEIGHTS, is_unit
from core.importing.weights import Weighed, Weights
from core.importing.words import is_total, key, plain
from core.progress import Progress
from core.project.edits import tidy
from core.project.fields import quoted
from core.terms import figures

_ASK = "Which are waste for this stream?"
# Any but the T of a timestamp.
_LETTER = re.compile(r"[^\W\dT]")
_TOTAL_CELL = re.compile(
    r"((grand|daily|day|monthly|month|annual|yearly|year|page) )?"
    r"(sub ?)?totals?( (for )?(\w+ )?[\d ]+)?"
)


def read(reading: TableReading, progress: Progress) -> Tonnage:
    totals = _totals(reading, rows := reading.rows())
    loads, rates = _weighed(reading, [i for i in rows if i not in totals])
    progress(0.5)
    periods = Periods(reading, loads)
    loads = _paired(reading, periods.dated(rates))
    progress(0.8)
    _reconcile(reading, totals, loads)
    _account(reading, loads, periods.span)
    parts, part_years = defaultdict[str, list[float]](list), periods.part_years()
    for one in loads:
        parts[one.period[:7] if "-" in one.period else one.period].append(one.tonnes)
    order = sorted(parts, key=lambda period: (len(period), period))
    tonnes = {period: tidy(math.fsum(parts[period])) for period in order}
    return Tonnage(tonnes, part_years, reading.all_notes())


def _groups(reading: TableReading, loads: list[Weighed]) -> RowGroups:
    return RowGroups(reading, [one.row for one in loads], [one.tonnes for one in loads])


def _totals(reading: TableReading, rows: list[int]) -> dict[int, TableColumn]:
    """The rows that are called totals, each with the column that says so."""
    totals, weights = dict[int, TableColumn](), reading.columns(NET, GROSS, TARE, PERIOD)
    for column in (c for c in reading.table.columns if c not in weights):
        # Among dates the word is enough. Elsewhere it may be part of a name.
        dated = column.has_periods or column.says("quarter")
        cells = {column.rows[i][column.at] for i in rows}
        worded = filter(is_total, filter(_LETTER.search, map(str, cells)))
        marks = {one for one in worded if dated or _TOTAL_CELL.fullmatch(plain(one))}
        # A table may hold nothing but totals, or the user may have asked for them.
        if marks and marks != cells:
            totals |= {i: column for i in rows if column[i] in marks}
    return totals


def _weighed(reading: TableReading, rows: list[int]) -> tuple[list[Weighed], set[str]]:
    """With the spans of rates. Rows that cannot be weighed like the rest may not be meant to count."""
    groups = RowGroups(reading, rows)
    for column in filter(groups.is_open, reading.columns(UNIT)):
        units = [label_unit(column, one) for one in groups.sizes(column) if one]
        if len({(one.per, one.doubt, one.name in WEIGHTS) for one in units}) > 1:
            raise groups.question(column, "Which are weights of waste?", ALL_ROWS)
    try:
        weights = Weights(reading, rows)
    except TableError as error:
        if not isinstance(error, Unclear):
            groups.account(reading.columns(SKIP, FILTER), _ASK, 0)
        raise
    weights.add_notes()
    return weights.loads, {one.per for one in weights.amounts.units.values()}


def _paired(reading: TableReading, loads: list[Weighed]) -> list[Weighed]:
    """A vehicle may have one row on arrival and another as it leaves."""
    groups = _groups(reading, loads)
    unused = list(filter(groups.is_open, reading.columns(SKIP)))
    events = [c for c in unused if len(set(c.sample)) == 2 and differ_in_kind(c, groups.sizes(c))]
    numbered = [c for c in unused if events and c.says(TICKET, "number") and c not in events]
    for column in reading.columns(TICKET) or numbered:
        tickets = defaultdict[str, list[Weighed]](list)
        for one in sorted(loads, key=lambda one: -one.tonnes):
            tickets[key(column[one.row])].append(one)
        pairs = [rows for rows in tickets.values() if len(rows) == 2]
        if column not in numbered:
            if not pairs:
                raise TableError(f"No two rows have the same {column}.")
            odd = (one.row for rows in tickets.values() if len(rows) != 2 for one in rows)
            reading.note_rows("Rows that are not one of two weighings, left out", odd)
            return [full._replace(tonnes=full.tonnes - empty.tonnes) for full, empty in pairs]
        if 2 * len(pairs) > len(tickets):
            roles = {TICKET: "A vehicle full and empty: count the difference", SKIP: "Two loads"}
            answers = {f"{letter(column.at)}={role}": text for role, text in roles.items()}
            doubt = f"The rows differ in {events[0]}, and come in twos by {column}."
            raise Unclear(f"{doubt} What are the two?", "column", answers)
    return loads


def _reconcile(reading: TableReading, totals: dict[int, TableColumn], loads: list[Weighed]) -> None:
    """A total that is more than all the other rows shows that they are only a part of it."""
    reading.note_rows("Rows of totals, left out", totals)
    stated, counted = list[Weighed](), math.fsum(one.tonnes for one in loads)
    with suppress(TableError):
        stated = Weights(reading, list(totals)).loads
    sums = defaultdict[object, float](float)
    for row, _, tonnes in stated:
        sums[totals[row], key(totals[row][row])] += tonnes
    unit = reading.columns(NET, GROSS, PERIOD)[0].unit
    remarked = quantities(reading, filter(is_total, reading.table.remarks), unit)
    if (total := max([0, *sums.values(), *remarked])) > 1.01 * counted:
        whole, parts = figures.fixed(total), figures.fixed(counted)
        reading.notes.append(doubt := f"The total is {whole} t, but its parts add up to {parts} t.")
        # Totals with dates of their own can be counted in place of the parts.
        dated = all(one.period or any(map(is_date, reading.table.rows[one.row])) for one in stated)
        groups = _groups(reading, stated + loads)
        for column in filter(groups.is_open, reading.columns(SKIP)):
            if dated and column in totals.values() and not is_harmless(column):
                raise groups.question(column, f"{doubt} {_ASK}", "All but the total")


def _account(reading: TableReading, loads: list[Weighed], span: str) -> None:
    """For every column that is neither a date nor a unit, and for rows that stand twice."""
    others, groups = reading.columns(SKIP, FILTER), _groups(reading, loads)
    labels = [c for c in others if reading.roles.get(c) == FILTER or not holds_dates(c)]
    labels += [c for c in reading.columns(UNIT) if not c.mostly(is_unit)]
    # A log has many origins as a matter of course. With one row a period, nothing is added up.
    periods, rows = {one.period for one in loads}, reading.table.rows
    most: float = FEW if any(len(one) == len("2027-04-23") for one in periods) else 0
    if len(periods) < len(loads) and span not in ("day", "week"):
        most = math.inf
    cells = (c[one.row] for c in others for one in loads)
    texts = chain(reading.table.remarks, (c.heading for c in others), cells)
    for text in filter(cuts_a_year, texts if span == YEAR else ()):
        for column in filter(groups.is_open, reading.columns(YEAR)):
            question = f"The table says {quoted(text)}. Which are whole years?"
            raise groups.question(column, question, ALL_ROWS)
    groups.account(labels, _ASK, most)
    first = dict[SheetRow, int]()
    again = (one.row for one in loads if first.setdefault(rows[one.row], one.row) != one.row)
    reading.note_rows("These rows repeat an earlier one exactly, and are counted", again)
