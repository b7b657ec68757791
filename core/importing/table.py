"""A sheet as a table: its columns, its rows, and the lines of text above, among and below them."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, zip_longest

from core.importing.choices import TableError
from core.importing.dates import is_date, is_year, names_period
from core.importing.names import read_name, speaks_of_waste
from core.importing.numbers import FLAG, figure_in, is_blank, is_number
from core.importing.sheets import Sheet, SheetRow
from core.importing.units import StatedUnit, is_unit, unit_in, unit_of
from core.importing.words import SheetCell, is_detail, is_total, plain, says, says_only, text_of
from core.project.fields import quoted
from core.project.typed import marks_shown

CellTest = Callable[[SheetCell], object]
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?:[-/–](?:20)?\d\d)?(?!\d)")
_DIGIT = re.compile(r"\d")
_SEARCHED, _SAMPLED, _MOST_NAMED, _LONGEST_REMARK = 60, 200, 8, 200
_HEADINGS = "date year month net gross tare weight unit name class sample mean overall share"


def letter(column: int) -> str:
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def listed(things: Iterable[object]) -> str:
    names = list(map(str, things))
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")


def quoted_remark(text: str) -> str:
    """At greater length than a cell, as the word that matters may come last."""
    return quoted(text, _LONGEST_REMARK)


@dataclass(eq=False)
class TableColumn:
    at: int
    heading: str
    rows: list[SheetRow]
    numbers: list[int]

    def __str__(self) -> str:
        return self.heading or f"column {letter(self.at)}"

    def __getitem__(self, row: int) -> SheetCell:
        return self.rows[row][self.at]

    def place(self, row: int) -> str:
        return f"Cell {letter(self.at)}{self.numbers[row]}"

    def says(self, *topics: str) -> bool:
        return says(self.heading, *topics)

    def says_only(self, *topics: str) -> bool:
        return says_only(self.heading, *topics)

    def mostly(self, holds: CellTest, share: float = 0.5) -> bool:
        return sum(bool(holds(cell)) for cell in self.sample) >= share * len(self.sample) > 0

    @cached_property
    def sample(self) -> list[SheetCell]:
        """Some of its filled cells."""
        cells = (row[self.at] for row in self.rows[:: 1 + len(self.rows) // (10 * _SAMPLED)])
        return [cell for cell in cells if not is_blank(cell)][:_SAMPLED]

    @cached_property
    def has_figures(self) -> bool:
        return self.mostly(is_number)

    @cached_property
    def has_periods(self) -> bool:
        return self.mostly(names_period)

    @cached_property
    def unit(self) -> str:
        """That of its heading, or else of its first figure."""
        own = "".join(figure_in(cell)[1] for cell in self.sample[:1])
        return unit_of(self.heading) or unit_in(own, True).name

    @cached_property
    def total(self) -> float:
        """Of its first figures, to compare it with another."""
        read = [figure_in(row[self.at])[0] for row in self.rows[:_SAMPLED]]
        mark = max(marks_shown(read), default=".")
        return math.fsum(one.get(mark, 0) for one in read)


@dataclass
class SheetTable:
    sheet: Sheet
    # Titles, footnotes and other lines of text.
    remarks: list[str]
    header: list[str]
    # The rows that hold anything, each as wide as the header, and their numbers in the sheet.
    rows: list[SheetRow]
    numbers: list[int]

    @cached_property
    def columns(self) -> list[TableColumn]:
        return [TableColumn(*one, self.rows, self.numbers) for one in enumerate(self.header)]

    @property
    def year(self) -> str:
        """The one year that its remarks and headings name, if any."""
        texts = [one for one in self.remarks + self.header if not says(one, "stamp")]
        years = set(_YEAR.findall(" ".join(texts)))
        return years.pop() if len(years) == 1 and is_year(min(years)) else ""

    def column(self, name: str) -> TableColumn:
        """By its letter in capitals, or else by its heading."""
        found = [c for c in self.columns if letter(c.at) == name]
        found += [c for c in self.columns if c.heading == name]
        if not (found := found or [c for c in self.columns if plain(c.heading) == plain(name)]):
            known = listed(self.columns)
            raise TableError(f"There is no column {quoted(name)}. The columns are: {known}.")
        return found[0]


def filled_down(columns: Sequence[TableColumn], rows: Iterable[int]) -> dict[int, str]:
    """The label of each row. Merged cells leave it only in the first of their rows."""
    labels, last = dict[int, str](), dict.fromkeys(columns, "")
    for row in rows:
        last = {c: text_of(c[row]) or last[c] for c in columns}
        labels[row] = unicodedata.normalize("NFKC", " ".join(last.values()).strip())
    return labels


def table_of(sheet: Sheet, telling: CellTest) -> SheetTable:
    """`telling` knows a cell that only the wanted kind of table would hold."""
    filled = [(n, row) for n, row in enumerate(sheet.rows, start=1) if row.count("") < len(row)]
    top = [row for _, row in filled[:_SEARCHED]]
    if (at := _header_row(top, telling)) is not None:
        # Of a header in two rows, either may have been found.
        if at + 1 < len(top) and _spans(top[at], top[at + 1]):
            at += 1
        heads, start = top[at], at + 1
        stacked = at and _spans(top[at - 1], heads)
        header = _stacked(top[at - 1], heads) if stacked else list(map(text_of, heads))
        below = top[start][: len(header)] if start < len(top) else ()
        if any(map(_states_unit, below[1:])) and not any(map(is_number, below)):
            header, start = list(map(_joined, zip_longest(header, below, fillvalue=""))), start + 1
    elif figured := [n for n, row in enumerate(top) if any(map(is_number, row))]:
        at = start = figured[0]
        header, heads = [""] * max(len(row) for _, row in filled[start:]), ()
    else:
        raise TableError("No table of figures was found in the first rows.")
    table, width = SheetTable(sheet, list(map(_joined, top[:at])), header, [], []), len(header)
    for number, row in filled[start:]:
        if any(row[width:]) and any(map(is_number, row)):
            cause = "A comma inside a number or a name needs quotation marks around it."
            raise TableError(f"Row {number} has more cells than the header. {cause}")
        if any(row[width:]):
            table.remarks.append(_joined(row))
        # A printed report repeats its header on each page.
        elif row[1:] != heads[1:] or (any(map(is_number, heads)) and row != heads):
            table.rows.append(row if len(row) == width else (*row, *[""] * width)[:width])
            table.numbers.append(number)
    if not (table := _with_sections(table)).rows:
        raise TableError("The table has a header but no rows.")
    return table


def _joined(cells: Iterable[SheetCell]) -> str:
    """Two figures must not read as one with a space in it."""
    texts = (text_of(cell) for cell in cells if cell != "")
    return re.sub(r"(?<=\d)\t(?=\d)", "; ", "\t".join(texts)).replace("\t", " ")


def _spans(upper: SheetRow, lower: SheetRow) -> bool:
    """Whether two rows of text are one header, in which a merged cell heads several below it."""
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    merged = any(below and not own and any(upper[1:n]) for n, (own, below) in enumerate(pairs))
    named = [one for one in lower if one]
    incomplete = len(set(named)) < len(named) or any(own and not below for own, below in pairs)
    incomplete = incomplete or any(map(is_year, upper))
    return merged and incomplete and not any(is_number(one) or is_date(one) for one in named)


def _stacked(upper: SheetRow, lower: SheetRow) -> list[str]:
    """The lower headings, each with the one above it if it needs that. The upper row stays a remark."""
    headings, above, mixed = [], "", len(set(map(unit_of, upper)) - {""}) > 1
    for own, below in zip_longest(map(text_of, upper), map(text_of, lower), fillvalue=""):
        above = own or (above if below else "")
        # "Green" needs the "Glass" above it, and "Oct" its year.
        grouped = read_name(above).hints and not (read_name(below).firm or names_period(below))
        needs = mixed or grouped or is_unit(below) or is_year(above)
        enough = below and lower.count(below) == 1 and not needs
        headings.append(below if enough else _joined([above, below]))
    return headings


def _header_row(rows: list[SheetRow], telling: CellTest) -> int | None:
    """The fullest row of known headings above the first row of data."""
    best, at = (False, 1), None
    for index, row in enumerate(rows):
        texts = [one for one in row if one != "" and not is_number(one)]
        figures = [FLAG.sub("", text_of(one)) for one in row if is_number(one)]
        # "Site: North" and "Unit, kg" are remarks.
        if len(texts + figures) == 2 and (str(row[0]).endswith(":") or says_only(row[0], "unit")):
            continue
        # "Food, 2010, 2020" is data, and "Tonnes, 2010, 2020" is not.
        if not figures or (_are_headings(figures) and not (telling(row[0]) and row[1:])):
            known = [one for one in texts if says(one, *_HEADINGS.split()) or unit_of(one)]
            count = len({*known, *filter(telling, texts)}) + len(figures[1:])
            rank = (count > 0, len(texts + figures) + count)
            if rank > best and (len(texts + figures) > 1 or (count and row[0] == "")):
                best, at = rank, index
        elif len(texts + figures) > 1 and any(map(telling, [row[0], *texts])):
            break
    return at


def _are_headings(figures: list[str]) -> bool:
    """Whether they are years, or samples numbered from 1."""
    years = all(re.fullmatch(r"(19[5-9]|20\d)\d( ?[a-z%]+)?", text) for text in figures)
    counted = len(figures) > 2 and figures == [str(n + 1) for n in range(len(figures))]
    return counted or (years and figures == sorted(set(figures)))


def _states_unit(cell: SheetCell) -> bool:
    short = len(plain(cell)) < 10
    return unit_in(cell) != StatedUnit() if is_unit(cell) else short and bool(unit_of(cell))


def _line_in(table: SheetTable, index: int) -> TableColumn | None:
    """The column in which the row begins, if it is a line of text and no entry."""
    row = table.rows[index]
    if len(row) < 2 or (row.count("") < len(row) - 1 and any(map(_DIGIT.search, map(str, row)))):
        return None
    cells = [cell for cell in row if cell != ""]
    column = next(c for c in table.columns if c[index] != "")
    # A date or a figure by itself is an entry that lacks the rest, but a year may head its months.
    if is_number(cells[0]) or names_period(cells[0]):
        heads = is_year(cells[0]) and not (column.has_figures or column.mostly(is_date, 0.6))
        return column if heads else None
    return column if len(cells) == 1 or column.has_periods or str(cells[0])[-1] == ":" else None


def _with_sections(table: SheetTable) -> SheetTable:
    """Lines that head the rows below them become a last column. The others become remarks."""
    rows, remarks, labels = table.rows, list(table.remarks), dict[int, str]()
    lines = {i: column for i in range(len(rows)) if (column := _line_in(table, i))}
    for start, end in pairwise([*lines, len(rows)]):
        column, text = lines[start], _joined(rows[start])
        if is_detail(text) and start + 1 < end:
            row, end = list(rows[start + 1]), start
            row[column.at] = f"{text} {row[column.at]}"
            rows[start + 1] = tuple(row)
        elif column.mostly(speaks_of_waste, 0.25) and not column.has_periods and start + 1 < end:
            end = _end_of_group(column, start, end, len(lines) > 1 and 0 in lines)
        labels |= dict.fromkeys(range(start + 1, end), text)
        remarks += [text] if end <= start + 1 else []
    kept = [i for i in range(len(rows)) if i not in lines]
    added = ["Year" if all(map(is_year, set(labels.values()))) else "Section"] if labels else []
    rows = [(*rows[i], labels.get(i, "No section")) if labels else rows[i] for i in kept]
    numbers = [table.numbers[i] for i in kept]
    return SheetTable(table.sheet, remarks, table.header + added, rows, numbers)


def _end_of_group(names: TableColumn, start: int, end: int, series: bool) -> int:
    """A line among materials is one without a figure, unless it has a subtotal or is in a series."""
    for row in (i for i in range(start + 1, end) if is_total(_joined(names.rows[i]))):
        if series or not is_unit(names[row], "total") or says(names[row], "subtotal"):
            return row + 1
    own, below = read_name(names[start]), read_name(names[start + 1])
    apart = own == read_name("other") or (below.firm and own.kind not in ("", below.kind))
    return end if series and not apart else start
