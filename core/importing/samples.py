"""Which rows of a composition table are samples of one waste, and which are different places."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping

from core.importing.choices import ALL, FILTER, SKIP, TableError, Unclear
from core.importing.composition_columns import GROUP, SAMPLE, names_bins
from core.importing.groups import FEW, RowGroups
from core.importing.reading import TableReading
from core.importing.table import TableColumn, filled_down
from core.importing.words import SheetCell, is_total, plain, says, says_only, text_of
from core.project.fields import quoted

_ASK = "Which are your waste?"
_WORD = re.compile(r"[^\W\d]{3}|[^\0-\u052f]")


def sample_titles(reading: TableReading) -> dict[int, str]:
    """With one row a sample: the title of each row's sample."""
    rows = _sample_rows(reading)
    labels = _repeated(reading, rows)
    _account(reading, rows, "Add up the rows of each sample" if labels else "")
    again = (label for label, count in Counter(labels.values()).items() if count > 1)
    if labels and ALL in reading.choices.only:
        reading.note("Samples whose rows are added up", again)
        return {i: f"sample {label}" for i, label in labels.items()}
    reading.note("Samples in several rows, each of which counts as a sample", again)
    return {i: f"row {reading.table.numbers[i]}" for i in rows}


def _repeated(reading: TableReading, rows: list[int]) -> dict[int, str]:
    """The sample that each row names, if some are named twice, as for two sieve fractions."""
    naming = [c for c in reading.columns(SAMPLE) if c.says_only(SAMPLE, "number")]
    labels = filled_down(naming, rows)
    return labels if 1 < len(set(labels.values())) < len(rows) else {}


def _sample_rows(reading: TableReading) -> list[int]:
    """All of them, or the one place that the user names."""
    numbers, wanted, rows = reading.table.numbers, reading.choices.row, reading.rows()
    labels = reading.columns(SKIP, SAMPLE, FILTER)
    if wanted not in ("", ALL):
        texts = [c for c in labels if not c.has_figures]
        named = [i for i in rows if any(plain(c[i]) == plain(wanted) for c in texts)]
        # The number comes first, because that is what the question offers.
        if not (rows := [i for i in rows if str(numbers[i]) == wanted] or named):
            raise TableError(f"No row has the name or number {quoted(wanted)}.")
    else:
        sums = {i for i in rows for c in labels if c not in reading.wanted and _is_statistic(c[i])}
        reading.note_rows("Rows of totals and statistics, left out", sums)
        rows = [i for i in rows if i not in sums]
    return rows


def _account(reading: TableReading, rows: list[int], pooled: str) -> None:
    """Asks where the rows are places, or differ in kind."""
    numbers, wanted = reading.table.numbers, reading.choices.row
    labels = reading.columns(SKIP, SAMPLE, FILTER)
    texts = [c for c in labels if not c.has_figures]
    groups = RowGroups(reading, rows)
    counts = {c: len(groups.sizes(c)) for c in labels if groups.is_open(c) and groups.is_label(c)}
    places = [c for c in counts if counts[c] > 1 and c.says("place")]
    numbered = any(_numbers_samples(c) for c in labels if c not in places)
    if numbered and all(counts[c] < len(rows) for c in places):
        places = []
    elif not places:
        # Places have names, or codes that are called something else than those of samples.
        places = [c for c in counts if c.mostly(_is_name) or c.says("number")]
        places = [c for c in places if counts[c] == len(rows)]
    # The columns that tell most rows apart name them.
    shown = sorted(places or texts, key=lambda c: (not c.says("place"), -len(set(c.sample))))[:2]
    names = {str(numbers[i]): ", ".join(_label(c, i) for c in shown if c[i] != "") for i in rows}
    sampled = reading.columns(SAMPLE) or any(
        c.says(SAMPLE) and not names_bins(c) for c in reading.table.columns
    )
    if len(rows) < 2 or wanted == ALL:
        taken = (f"row {number}" + (name and f" ({name})") for number, name in names.items())
        reading.note("Taken alone", taken if wanted not in ("", ALL) else ())
    elif wanted or (places and not sampled):
        question = "The rows seem to be different places, not samples of one waste. Which is yours?"
        raise Unclear(question, "row", names | {ALL: "The mean of all rows"})
    else:
        most = min(FEW, len(rows) - bool(sampled or numbered))
        groups.account(reading.columns(SKIP, FILTER), _ASK, most, pooled)


def _label(column: TableColumn, row: int) -> str:
    """A bare number would be taken for that of the row."""
    return f"{column} " * column.has_figures + text_of(column[row])


def _numbers_samples(column: TableColumn) -> bool:
    """ "ID" and "Form no" do, but "LA code" is the code of something else."""
    counting = column.says("number") and (column.has_figures or column.says_only("number"))
    return counting or column.says("occasion")


def _is_statistic(cell: SheetCell) -> bool:
    return is_total(cell) or (says(cell, "statistic") and says_only(cell, "statistic", "filler"))


def _is_name(cell: SheetCell) -> bool:
    return bool(_WORD.search(str(cell))) and not says(cell, SAMPLE, "occasion")


def _may_be_sorted_into(column: TableColumn, rows: Iterable[int]) -> bool:
    """Where one of a few bags holds a single material, they may be no samples."""
    if not column.says("container"):
        return False
    counts = Counter(filled_down([column], rows).values())
    return len(counts) <= FEW and 1 in counts.values()


def sample_columns(reading: TableReading, names: Mapping[int, object]) -> list[TableColumn]:
    """With one row a material: the columns that tell samples apart, where `names` repeat."""
    groups, by = RowGroups(reading, list(names)), reading.columns(SAMPLE)

    def distinct(columns: list[TableColumn], named: bool = True) -> int:
        cells = filled_down(columns, names)
        return len({(cells[i], names[i] if named else None) for i in names})

    def splits(column: TableColumn) -> bool:
        """A column with a new value in nearly every row only numbers the rows."""
        cells = [column[i] for i in names]
        merged = 2 * cells.count("") >= len(names)
        return len(names) >= (1.1 if column.says(SAMPLE) else 1.5) * (len(set(cells)) - merged)

    others = [c for c in reading.columns(SKIP, FILTER, GROUP) if reading.chosen.get(c) != SKIP]
    others = [c for c in others if groups.is_label(c) or c.says_only(SAMPLE, "occasion", "number")]
    splitting = list(filter(splits, others))
    neutral = [c for c in splitting if not (c.says("place", "kind", "class") or names_bins(c))]
    neutral = [c for c in neutral if not _may_be_sorted_into(c, names)]
    if distinct(more := by + [c for c in neutral if c.says(SAMPLE)]) > distinct(by):
        by = more
    # Trucks or days are samples only if no material stands twice in one.
    more = by + list(filter(_numbers_samples, neutral))
    if distinct(by) < distinct(more) == len(names):
        by = more
    for column in splitting:
        if distinct([*by, column]) > distinct(by) and ALL not in reading.choices.only:
            if groups.is_open(column):
                each = "Each is a sample: take their mean"
                raise groups.question(column, _ASK, each, "Add all the rows up")
            by.append(column)
    # What is the same throughout each sample may still set the samples apart.
    shared = [c for c in others if c not in by and distinct([*by, c], False) == distinct(by, False)]
    groups.account({*shared, *reading.columns(FILTER)}, _ASK, min(FEW, distinct(by, False) - 1))
    return by
