"""The weights of a table of tonnage, in tonnes."""

import math
from typing import NamedTuple

from core.importing.amounts import TableAmounts
from core.importing.choices import SKIP, TableError, Unclear
from core.importing.reading import TableReading
from core.importing.table import TableColumn, letter, listed, quoted_remark
from core.importing.tonnage_columns import GROSS, NET, PERIOD, TARE
from core.importing.units import WEIGHTS, shared_unit
from core.importing.words import says, text_of
from core.project.fields import quoted

UNITS = {
    "t": "Tonnes",
    "kg": "Kilograms",
    "kt": "Thousand tonnes",
    "million-t": "Million tonnes",
    "lb": "Pounds",
    "short-ton": "US short tons",
    "long-ton": "Imperial long tons",
}
# No vehicle on a weighbridge carries this many tonnes.
_HEAVIEST_LOAD = 200
_WET = "A stream needs the wet weight of all its waste"


class Weighed(NamedTuple):
    row: int
    # At first only the heading, where the periods run across the top.
    period: str
    tonnes: float


class Weights:
    def __init__(self, reading: TableReading, rows: list[int]) -> None:
        self._reading, self._differing, table = reading, list[int](), reading.table
        used, across = reading.columns(NET, GROSS, TARE, PERIOD), reading.columns(PERIOD)
        around = (table.header if across else shared_unit(c.heading for c in used)) + table.remarks
        self.amounts = TableAmounts(
            reading, dict.fromkeys(used, rows), around, reading.choices.unit
        )
        nets, ends = reading.columns(NET), reading.columns(GROSS) + reading.columns(TARE)
        self._read = [Weighed(i, c.heading, self._tonnes(i, c)) for i in rows for c in across]
        self._read = self._read or [Weighed(i, "", self._net(i, nets, ends)) for i in rows]
        self.loads = [one for one in self._read if not math.isnan(one.tonnes)]

    def _tonnes(self, row: int, column: TableColumn) -> float:
        """NaN for a gap."""
        if (amount := self.amounts.at(row, column)) is None:
            return math.nan
        value, unit = amount
        if unit.name in WEIGHTS and (self._reading.choices.unit or not unit.doubt):
            return value * WEIGHTS[unit.name] * unit.scale
        question = f"in which unit is the weight {quoted(text_of(column[row]))} under {column}?"
        question += f" The table says {quoted_remark(unit.doubt)}. {_WET}." if unit.doubt else ""
        raise Unclear(f"{column.place(row)}: {question}", "unit", UNITS)

    def _net(self, row: int, nets: list[TableColumn], ends: list[TableColumn]) -> float:
        parts = [one for c in nets if not math.isnan(one := self._tonnes(row, c))]
        load = self._tonnes(row, ends[0]) - self._tonnes(row, ends[1]) if ends[1:] else math.nan
        if load < 0 and (not parts or math.isclose(-load, sum(parts))):
            advice = "If that load left the plant, take its row out of the file."
            fault = f"{ends[1].place(row)}: the tare is more than the gross weight. {advice}"
            counted = {f"{letter(ends[1].at)}={SKIP}": "It came in: count every net weight"}
            raise Unclear(fault, "column", counted) if parts else TableError(fault)
        if parts and abs(load - sum(parts)) > 0.02 + 0.01 * sum(parts):
            self._differing.append(row)
        return sum(parts) if parts else load

    def add_notes(self) -> None:
        reading, units = self._reading, self.amounts.units.values()
        scales = {1: "", 1e3: "thousand ", 1e6: "million "}
        names = dict.fromkeys(
            scales.get(one.scale, f"{one.scale:,.0f} ") + UNITS.get(one.name, "grams").lower()
            for one in units
        )
        headings = listed(quoted(c.heading) for c in reading.columns(NET) if c.heading)
        under = headings and f" under {headings}"
        reading.notes.append(f"The weights{under} are read as {' and '.join(names)}.")
        odd = {quoted(one.doubt) for one in units if says(one.doubt, "dry", "head")}
        reading.note(f"{_WET}, but the table says", odd)
        reading.note("Figures with a flag, taken as they stand", self.amounts.flagged)
        missing = (one.row for one in self._read if math.isnan(one.tonnes))
        reading.note_rows("Weights are missing, and are left out, in rows", missing)
        differ = "Gross less tare is not the net weight, which was taken, in rows"
        reading.note_rows(differ, self._differing)
        if reading.columns(GROSS) and any(one.tonnes > _HEAVIEST_LOAD for one in self.loads):
            reading.notes.append(f"Some loads are over {_HEAVIEST_LOAD} t. Check the unit.")
