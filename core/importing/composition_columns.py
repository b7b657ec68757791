"""What each column of a table of composition holds."""

import re
from collections.abc import Collection, Iterable

from core.importing.choices import SHARED_ROLES, SKIP, UNIT, TableError
from core.importing.names import read_name, speaks_of_waste
from core.importing.reading import TableReading
from core.importing.table import TableColumn
from core.importing.units import PERCENT, RUNNING, WEIGHTS, is_unit, unit_in, unit_of
from core.importing.words import SheetCell, is_total, plain, says

NAME, GROUP, AMOUNT, SHARE = "name", "group", "amount", "share"
SAMPLE, WASTE, TOTAL, TARE = "sample", "waste", "total", "tare"
ROLES = {
    NAME: "Names of materials",
    GROUP: "Their groups",
    AMOUNT: "Their amounts",
    TARE: "Empty bin, to take off",
    SHARE: "Shares beside the weights",
    SAMPLE: "Sample",
    WASTE: "One material",
    TOTAL: "Total of the sample",
} | SHARED_ROLES
MOST_TABLE_ROWS = 50_000
_NUMBERED = re.compile(r"(sample|\bs ?)\d|^\d\d?\b")
_CODED = re.compile(r"\d|\b[a-z]\b")


def _is_kind_of_bin(name: str) -> bool:
    """Bins with numbers are samples of one waste. Bins with names hold different wastes."""
    return says(name, "container") and not _CODED.search(plain(name))


def names_bins(column: TableColumn) -> bool:
    return all(_is_kind_of_bin(f"{column} {one}") for one in column.sample)


def is_whole(name: str) -> bool:
    """Whether it stands for all of a sample, as "Total (kg)" and "Sample weight" do."""
    idle = (TOTAL, "whole", "weight", SAMPLE, "net", "gross", "tare", "occasion")
    return is_unit(name, *idle) and not says(name, "subtotal")


def totals_among(names: Collection[str]) -> set[str]:
    """ "Total plastics" is a material where no other name holds plastics."""
    totals = {one for one in names if is_total(one) or (says(one, "whole") and is_whole(one))}
    totals |= {
        one for one in names if plain(one).startswith("all ") and not any(read_name(one[4:]))
    }
    kinds = {"", *(read_name(one).kind for one in names if one not in totals)}
    return {one for one in totals if read_name(one).kind in kinds}


def assign(reading: TableReading) -> None:
    columns = reading.table.columns
    if len(reading.table.rows) > MOST_TABLE_ROWS:
        raise TableError(f"A table of composition has at most {MOST_TABLE_ROWS:,} rows.")
    mapped = [c for c in columns if plain(c.heading) in map(plain, reading.choices.map)]
    amounts = [c for c in columns if c.has_figures and (_is_amount(c) or c in mapped)]
    named = [c for c in amounts if speaks_of_waste(c.heading) or c in mapped]
    if reading.columns(WASTE) or (len(named) > 1 and not _has_names(reading)):
        reading.give(WASTE, [c for c in mapped if c.has_figures])
        _across(reading, amounts, named)
    elif texts := [c for c in columns if c.sample and not c.has_figures]:
        _names(reading, texts)
        _down(reading, amounts)
    if len(reading.columns(NAME)) != 1 and (reading.columns(NAME) or not reading.columns(WASTE)):
        offered = {c: NAME for c in reading.columns(SKIP) if c.sample and not c.has_figures}
        raise reading.which_column("Which one column names the materials?", offered)
    if reading.columns(NAME) and not reading.columns(AMOUNT):
        figured = {c: AMOUNT for c in reading.columns(SKIP) if c.has_figures}
        offered = {c: AMOUNT for c in figured if c in amounts} or figured
        raise reading.which_column("Which column holds the amounts?", offered)


def _has_names(reading: TableReading) -> bool:
    """Whether a column names the materials, under headings such as "Residual" that are their bins."""
    headed = max(1, _substances(reading.table.header))
    return any(
        reading.roles.get(c) == NAME or _substances(c.sample) > headed
        for c in reading.table.columns
    )


def _substances(names: Iterable[SheetCell]) -> int:
    return sum(read_name(one).firm for one in set(names))


def _is_amount(column: TableColumn) -> bool:
    """ "Household" numbers the rows, but "Household hazardous waste" is a material."""
    weighed = read_name(column.heading).hints or column.unit or column.says(TOTAL)
    sampled = column.says("occasion") and _CODED.search(plain(column.heading))
    labels = () if weighed or sampled else ("number", "date", "year", "occasion", "origin", "place")
    return not column.says("measure", "statistic", "running", "fate", *labels)


def _across(reading: TableReading, amounts: list[TableColumn], named: list[TableColumn]) -> None:
    """One row a sample."""
    free = [c for c in reading.free if c.heading]
    labels = [c for c in free if not (c.says("kind", "class", "weight") or c.unit or c in named)]
    reading.give(SAMPLE, [c for c in labels if c.says(SAMPLE) and not names_bins(c)])
    # The same materials may be there in kg and again in per cent, or only others be weighed.
    stated = [unit_of(c.heading) for c in named]
    weighed = sum(one in WEIGHTS for one in stated) >= max(1, stated.count(PERCENT))
    units = {*stated, *WEIGHTS} - {PERCENT} if weighed else set(stated) - set(WEIGHTS)
    # A column of gaps is listed too, so that it is not taken for zero.
    empty = [c for c in free if not c.sample and speaks_of_waste(c.heading) and _is_amount(c)]
    used = [c for c in amounts + empty if c.heading and reading.roles.get(c) != SAMPLE]
    summing = totals_among([c.heading for c in used])
    sums = [c for c in used if c.heading in summing or is_whole(c.heading)]
    reading.give(WASTE, [c for c in used if c not in sums and unit_of(c.heading) in units])
    totals = [c for c in sums if c.unit in (*units, "", *WEIGHTS) and not c.says("mean", "tare")]
    totals = [c for c in totals if c.says(TOTAL) or not unit_in(c.heading).per]
    if not reading.columns(TOTAL):
        reading.give(TOTAL, [c for c in totals if not c.says("gross")] or totals)
    _shares(reading, [c for c in named if c.unit == PERCENT and c not in sums], WASTE)


def _names(reading: TableReading, texts: list[TableColumn]) -> None:
    """Of two columns that name waste, the finer has the materials and the coarser their groups."""
    count = {c: len(set(c.sample)) for c in texts}
    known = {c: sum(map(speaks_of_waste, set(c.sample))) for c in texts}
    waste = [c for c in texts if 4 * known[c] >= count[c]]
    labelled = [c for c in texts if c.says(NAME, "class")]
    finer = waste + [c for c in labelled if any(one.at == c.at - 1 for one in waste)]
    headed = {c: c in finer and c.says(NAME) for c in texts}
    rank = {
        c: (count[c] * (c in finer), headed[c], known[c], count[c], c.says(NAME), -c.at)
        for c in texts
    }
    reading.pick(NAME, *([c] for c in sorted(texts, key=rank.__getitem__, reverse=True)))
    for name in reading.columns(NAME):
        reading.pick(GROUP, *([c] for c in waste[::-1] if c.at == name.at - 1 or c in labelled))
    reading.pick(UNIT, [c for c in texts if c.says_only(UNIT)])


def _down(reading: TableReading, amounts: list[TableColumn]) -> None:
    """One row a material."""
    first = min((c.at for c in reading.columns(NAME)), default=0)
    amounts = [c for c in amounts if c.at > first or c.heading]
    amounts = [c for c in amounts if not c.says_only(SAMPLE)] or amounts
    # The total of a sample stands beside each of its materials, or beside the first.
    if len(amounts) > 1 and sum(c.says(SAMPLE) and c.unit != PERCENT for c in amounts) < 2:
        same = [c for c in amounts if 2 * len(set(c.sample)) <= len(c.rows) and c.unit != PERCENT]
        same = [c for c in same if c.says(TOTAL, SAMPLE) and not c.says("tare")]
        reading.pick(TOTAL, [c for c in same if is_whole(c.heading)])
    if any(c.says("gross") for c in amounts) and not any(c.says("net") for c in amounts):
        reading.pick(TARE, [c for c in amounts if c.says(TARE)])
    amounts = [c for c in amounts if c not in reading.roles]
    shares = [c for c in amounts if c.says(SHARE) or c.unit == PERCENT]
    series = [
        c for c in amounts if c.says(SAMPLE, "occasion") or _NUMBERED.search(plain(c.heading))
    ]
    series = [c for c in series if not _is_kind_of_bin(c.heading)]
    series = [c for c in series if c not in shares] or series
    reading.give(AMOUNT, series if len(series) > 1 and not reading.columns(AMOUNT) else [])
    means = [c for c in amounts if c.says("mean", "overall")]
    weights = [c for c in amounts if c.unit in WEIGHTS and len(shares) < 2]
    reading.pick(AMOUNT, means, amounts, weights, [c for c in amounts if c.says("net")], shares)
    running = [c for c in reading.free if c.says(RUNNING) and c.unit == PERCENT]
    _shares(reading, [c for c in shares if c not in reading.roles] or running, AMOUNT)


def _shares(reading: TableReading, shares: list[TableColumn], role: str) -> None:
    """Where each column of weights has one of shares, these tell what the weights are part of."""
    weights = [c for c in reading.columns(role) if not (c.says(SHARE) or c.unit == PERCENT)]
    if len(shares) >= len(weights) and not reading.columns(SHARE):
        reading.give(SHARE, shares[: len(weights)])
