"""The amounts in a table, each with the unit that the table states for it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from core.importing.choices import UNIT, TableError, Unclear
from core.importing.dates import is_year
from core.importing.numbers import DECIMALS, FLAG, figure_in, is_blank
from core.importing.reading import TableReading
from core.importing.table import TableColumn
from core.importing.units import UNKNOWN, WEIGHTS, StatedUnit, unit_in, unit_of
from core.importing.words import SheetCell, plain, says, says_only
from core.project.fields import quoted
from core.project.typed import marks_shown

_Rows = Mapping[TableColumn, Sequence[int]]
_LARGEST = 1e12
_FIGURE, _WEIGHT = r"(\d(?:[\d.,]| (?=\d{3}))*(?<=\d))", r"(kgs?|kilos?|t|tons?|tonnes?|lbs?)\b"
# "200 kg", or "(kg): 200".
QUANTITY = re.compile(rf"(?i)\b{_FIGURE} ?{_WEIGHT}(?! ?/| per)|\b{_WEIGHT}[):= ]+{_FIGURE}(?:$|;)")
# A unit in words that we do not know still shows by its slash that it is a rate.
_RATIO = re.compile(r"[(\[,][^)\]]*[^\W\d] ?/ ?[^\W\d]")
_LAST_FIGURE = re.compile(rf"(?<=[^\d\s] ){_FIGURE}$")


def label_unit(column: TableColumn, cell: SheetCell) -> StatedUnit:
    """That of a cell in a column of units."""
    idle = column.says("multiplier") and plain(cell) in ("0", "1")
    unit = StatedUnit() if idle else unit_in(cell, column.says(UNIT, "multiplier"))
    return unit._replace(doubt=unit.doubt and f"{column}: {unit.doubt}")


def _with_unit(text: str, unit: str) -> str:
    """A label such as "Sample size" gives its figure in the unit of the table."""
    whole = says(text, "total", "whole") and not says(text, "number", "measure", "date", "mean")
    # "Sample 250" is its name.
    whole = whole and not says_only(text.rstrip("0123456789"), "sample")
    bare = (found := _LAST_FIGURE.search(text)) and not (is_year(found[1]) or QUANTITY.search(text))
    return f"{text} {unit}" if whole and bare else text


def quantities(reading: TableReading, texts: Iterable[str], unit: str) -> Iterator[float]:
    """The weights that the texts name, in tonnes. A gross weight gives way to a net one."""
    mark = "," if reading.table.sheet.separator == ";" else "."
    stated = [_with_unit(one, unit) for one in texts]
    if any(says(one, "net") and QUANTITY.search(one) for one in stated):
        stated = [one for one in stated if says(one, "net") or not says(one, "gross")]
    for found in (one for text in stated for one in QUANTITY.finditer(text)):
        values = figure_in(found[1] or found[4])[0]
        value = values.get(mark, max(values.values(), default=0))
        yield value * WEIGHTS[unit_of((found[2] or found[3]).lower())]


class TableAmounts:
    """Of the rows given for each column. The decimal mark is settled for all, never for one cell.

    `around` has the texts that speak for the whole table, nearest first. `chosen` is the user's weight.
    """

    def __init__(self, reading: TableReading, rows: _Rows, around: list[str], chosen: str) -> None:
        self._reading, self._rows, self._around, self._chosen = reading, rows, around, chosen
        self._labels, self.units = reading.columns(UNIT), dict[object, StatedUnit]()
        self._read = {cell: figure_in(cell) for cell in {c[i]: 0 for c in rows for i in rows[c]}}
        self._marks = marks_shown(values for values, _ in self._read.values())
        if not self._marks and any(len(set(one.values())) > 1 for one, _ in self._read.values()):
            # Rows that are not counted may give the mark away.
            others = {cell for c in rows for row in c.rows if isinstance(cell := row[c.at], str)}
            self._marks = marks_shown(figure_in(cell)[0] for cell in others)
        self._values = {cell: self._value(cell) for cell in self._read}
        self.flagged = [one for one, n in self._values.items() if n and FLAG.search(str(one))]
        stated = {unit for values, unit in self._read.values() if values}
        labels = {c: {c[i] for own in rows.values() for i in own} for c in self._labels}
        labelled = [{label_unit(c, cell) for cell in labels[c]} for c in labels]
        self._mixed = len(stated) > 1 or any(len(units) > 1 for units in labelled)

    def at(self, row: int, column: TableColumn) -> tuple[float, StatedUnit] | None:
        """None for a gap."""
        cells = column.rows[row]
        if (value := self._values[cells[column.at]]) is None:
            return None
        case = (column.at, self._read[cells[column.at]][1], *[cells[c.at] for c in self._labels])
        if (unit := self.units.get(case)) is None:
            unit = self.units[case] = self._unit(row, column)
        return value, unit

    def _unit(self, row: int, column: TableColumn) -> StatedUnit:
        """The nearest statement names it: cell, row, heading, or those around. The rest must agree."""
        own = [unit_in(self._read[column[row]][1], True)]
        own += [label_unit(c, c[row]) for c in self._labels]
        near = [*own, unit_in(column.heading)]
        base = next((one for one in (*near, *map(unit_in, self._around)) if one.name), StatedUnit())
        name, scale = base.name, max([base.scale, *(one.scale for one in near if not one.name)])
        texts = (*(str(c[row]) for c in self._labels), column.heading, *self._around)
        doubts = [one.doubt for one in (base, *near) if one.doubt]
        doubts += [one for one in texts if unit_in(one).scale not in (1, scale)]
        doubts += [one for one in texts if says(one, "head", "dry")]
        # Where the rows have different units, the user speaks only for those that are not clear.
        clear = any(one.name in WEIGHTS for one in own) and not any(one.doubt for one in own)
        if (chosen := unit_in(self._chosen)).name and not (self._mixed and clear):
            # Thousands of something unnamed are thousands of what the user names.
            name, scale = chosen.name, chosen.scale if name else max(chosen.scale, scale)
        rated = UNKNOWN if not base.name and _RATIO.search(column.heading) else ""
        per = next((one.per for one in near if one.per), rated)
        return StatedUnit(name, scale, per, doubts[0] if doubts else "")

    def _value(self, cell: SheetCell) -> float | None:
        values, decimal = self._read[cell][0], self._reading.choices.decimal
        if not values and is_blank(cell):
            return None
        depends = decimal or len(set(values.values())) > 1
        value = values.get(self._mark(cell) if depends else min(values, default=""))
        if value is None:
            fault = f"not a number with a decimal {decimal}" if values else "not a number"
        elif 0 <= value <= _LARGEST:
            return value
        else:
            fault = (
                "below zero. Correct it, or take its row out of the file"
                if value < 0
                else "too large"
            )
        raise TableError(f"{self._place(cell)}: {quoted(cell)} is {fault}.")

    def _mark(self, cell: SheetCell) -> str:
        if decimal := self._reading.choices.decimal:
            return "," if decimal == "comma" else "."
        if len(self._marks) == 1:
            return min(self._marks)
        # Whoever separates cells by commas does not group digits with points.
        if not self._marks and self._reading.table.sheet.separator == "," and "," not in str(cell):
            return "."
        question = f"is the mark in {quoted(cell)} a decimal mark, or does it set off thousands?"
        raise Unclear(f"{self._place(cell)}: {question}", "decimal", DECIMALS)

    def _place(self, cell: SheetCell) -> str:
        return next(c.place(i) for c, rows in self._rows.items() for i in rows if c[i] == cell)
