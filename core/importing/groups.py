"""The groups into which a column splits the rows, and when they are a question."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from core.importing.choices import ALL, EVERY, FILTER, Unclear
from core.importing.names import read_name
from core.importing.numbers import FLAG, is_number
from core.importing.reading import TableReading
from core.importing.table import TableColumn, letter
from core.importing.words import SheetCell, is_detail, key, plain, says, says_only, text_of
from core.project.fields import quoted
from core.terms import figures

FEW, ALL_ROWS = 12, "All of them"
# Only so many of a column's values are read as words.
_MOST_READ = 1000
_WASTE_CODE = re.compile(r"(0[1-9]|1\d|20) ?(0[1-9]|1\d|2[0-2]) ?\d\d ?\*?")


def is_harmless(column: TableColumn) -> bool:
    """Whether it only says who brought a load, or numbers the rows, or flags figures."""
    known = column.says("ticket", "harmless") or column.says_only("number")
    known = known or (not column.heading and column.mostly(lambda one: FLAG.search(f"1 {one}"), 1))
    return known and not column.says("kind", "class")


def is_list_of_wastes(column: TableColumn) -> bool:
    """Whether it holds the codes of the European List of Waste, under whatever heading."""
    codes = column.mostly(lambda cell: _WASTE_CODE.fullmatch(text_of(cell)), 0.9)
    repeated = len(set(column.sample)) < len(column.sample)
    other = column.unit or column.says("date", "year", "month", "ticket", "harmless")
    return codes and not other and (repeated or "code" in plain(column.heading))


def differ_in_kind(column: TableColumn, values: Collection[str]) -> bool:
    """Whether the heading or the values speak of a material, a direction, a status or an event."""
    states = [says(one, "state") and says_only(one, "state", "weight", "ticket") for one in values]
    headed = column.says("kind", "void") and not column.says("measure")
    headed = headed or is_list_of_wastes(column)
    if headed or all(states) or any(says(one, "void") for one in values):
        return True
    if column.says("harmless", "measure") or is_harmless(column):
        return False
    # A place may be called "Stone Road".
    placed = column.says("origin", "place")
    types = [one for one in map(read_name, values) if one.hints and (one.kind or not placed)]
    return (
        (column.says("class") and not (placed or column.says("occasion")))
        or any(one.firm for one in types)
        or 3 * len(types) > len(values)
        or any(states)
        or any(says(one, "total") or is_detail(one) for one in values)
        or any(plain(one).split()[:1] == [ALL] for one in values)
    )


@dataclass
class RowGroups:
    reading: TableReading
    rows: Sequence[int]
    # Those of each row, once they are known.
    tonnes: Sequence[float] = ()

    def sizes(self, column: TableColumn) -> dict[str, float]:
        """The tonnes of each value of the column, or else its rows. The largest comes first."""
        by_cell, sizes = defaultdict[SheetCell, float](float), defaultdict[str, float](float)
        spellings = dict[str, str]()
        for row, size in zip(self.rows, self.tonnes or [1] * len(self.rows), strict=True):
            by_cell[column[row]] += size
        for cell, size in by_cell.items():
            sizes[spellings.setdefault(key(cell), text_of(cell))] += size
        return dict(sorted(sizes.items(), key=lambda one: -one[1]))

    def is_open(self, column: TableColumn) -> bool:
        """Whether the user has yet to say which of its values count."""
        settled = column in self.reading.wanted or ALL in self.reading.choices.only
        return not settled and self.reading.chosen.get(column, FILTER) == FILTER

    def question(self, column: TableColumn, text: str, every: str, pooled: str = "") -> Unclear:
        prefix = f"{letter(column.at)}="
        answers = {prefix + one: self._shown(one, size) for one, size in self.sizes(column).items()}
        answers |= ({ALL: pooled} if pooled else {}) | {prefix + EVERY: every}
        return Unclear(f"The rows differ in {column}. {text}", "only", answers, str(column))

    def _shown(self, value: str, size: float) -> str:
        rows, tonnes = figures.counted(int(size), "row"), f"{figures.significant(size, 4)} t"
        return f"{value or 'Blank'} ({tonnes if self.tonnes else rows})"

    def account(
        self, columns: Iterable[TableColumn], ask: str, most: float, pooled: str = ""
    ) -> None:
        """Asks where the rows differ in kind. Of a column's other groups, up to `most` matter.

        A few of those are listed, or asked about if the user is there. Many are always asked about.
        """
        reading, doubts = self.reading, []
        # A column of names is asked about before that of their codes.
        columns = sorted(columns, key=lambda c: (c.says("number"), c.at))
        for column in filter(self.is_label, columns):
            sizes = self.sizes(column)
            if len(sizes) < 2 or EVERY not in reading.wanted.get(column, [EVERY]):
                continue
            (name, largest), *rest = sizes.items()
            # With one row to a group, a sum could be chance.
            summed = self.tonnes and len(self.rows) >= 2 * len(sizes) > 4
            summed = summed and math.isclose(largest, sum(one[1] for one in rest), rel_tol=1e-3)
            kinds = summed or differ_in_kind(column, list(sizes)[:_MOST_READ])
            kinds = kinds or column in reading.columns(FILTER)
            # "Time" heads the places of a table whose years run across the top.
            timed = column.says("date", "month", "quarter") and not (
                most > FEW and name[:3].isalpha()
            )
            idle = timed or is_harmless(column) or column.says("measure")
            if (idle or len(sizes) > most) and not kinds:
                continue
            if self.is_open(column) and (kinds or len(sizes) > FEW):
                total = f"{quoted(name)} is the sum of the others. " if summed else ""
                raise self.question(column, total + ask, ALL_ROWS, pooled)
            doubts += [column] if self.is_open(column) else []
            shown = (self._shown(*one) for one in sizes.items())
            reading.note(f"The rows differ in {column}, and all are counted", shown)
        if doubts and reading.choices.thorough:
            raise self.question(doubts[0], ask, ALL_ROWS, pooled)

    def is_label(self, column: TableColumn) -> bool:
        """Figures are labels only where they are codes."""
        if column in self.reading.columns(FILTER):
            return True
        values = {column[i] for i in self.rows}
        # Money is often written with its sign.
        if not column.mostly(lambda cell: is_number(str(cell).strip("$€£¥₹"))):
            return len(values) <= _MOST_READ or not is_harmless(column)
        weight = column.unit or (column.says("weight") and not column.says("number"))
        if weight or column.says("measure", "statistic", "running", "mean", "total", "share"):
            return False
        repeated = len(values) <= min(FEW, len(self.rows) / 2)
        whole = repeated and all(text_of(one).isdecimal() for one in column.sample)
        headed = column.says("kind", "class", "origin", "place", "year")
        return whole or headed or is_list_of_wastes(column)
