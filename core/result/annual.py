"""The annual tables, rounded once so that every place prints the same figures."""

import math
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from core.equations.emissions import Emissions
from core.project import basics
from core.project.inputs import blank
from core.project.timeline import DateSpan, Timeline, last_day
from core.result.vintages import by_calendar_year
from core.terms import Axis, Labelled, Name, Named, Regrouped, figures, floor, total
from core.terms.labels import split_symbol
from core.terms.term import FLOOR_DECIMALS

ROUNDING = (
    "Reductions are rounded down to whole tonnes in each year, and the other columns to the "
    "nearest tonne. A total is the sum of the rows above it."
)
VINTAGE_ROUNDING = (
    "A crediting year is split between calendar years by days, except for methane from the monthly "
    "decay model, which falls in its own months. The figures are rounded so that the totals equal "
    "those by crediting year."
)


class AnnualCell(NamedTuple):
    """A printed figure, and the term whose derivation explains it."""

    printed: int | None
    term: Labelled
    period: int = 0

    def __str__(self) -> str:
        return figures.fixed(self.printed)


class AnnualRow(NamedTuple):
    label: str
    first: date | None
    last: date | None
    cells: dict[str, AnnualCell]


@dataclass(frozen=True)
class AnnualTable:
    time: Axis
    rows: list[AnnualRow]
    total: dict[str, AnnualCell]

    @property
    def average(self) -> int | None:
        """The yearly mean of the printed reductions, rounded down."""
        reductions = self.total["reductions"].printed
        return None if reductions is None else reductions // len(self.rows)


def rounded(key: str, values: list[float | None]) -> list[int | None]:
    half = 0 if key == "reductions" else 0.5
    return [
        None if value is None else math.floor(round(value + half, FLOOR_DECIMALS))
        for value in values
    ]


def by_year(emissions: Emissions, whole_reductions: Labelled, timeline: Timeline) -> AnnualTable:
    time = timeline.years
    columns, totals = {}, {}
    for key, term in emissions.columns.items():
        printed = rounded(key, term.over(time)) if timeline.length else []
        columns[key] = [AnnualCell(value, term, period) for period, value in enumerate(printed)]
        base = split_symbol(term.name.symbol)[0]
        name = Name(f"{base}_{{total}}", f"{term.name.label} over the crediting period", "tCO₂e")
        whole = floor(term + 0.5).named(
            f"{base}_{{whole,y}}", f"{term.name.label} to the nearest tonne", term.name.unit
        )
        summed = (
            Named(name, total(whole_reductions if key == "reductions" else whole, time))
            if timeline.length
            else blank(name, basics.YEARS.path)
        )
        totals[key] = AnnualCell(None if (figure := summed.at()) is None else int(figure), summed)
    return AnnualTable(time, _rows(time, timeline.spans, columns), totals)


def by_vintage(emissions: Emissions, years: AnnualTable, timeline: Timeline) -> AnnualTable:
    """The same emissions by calendar year, rounded so that the totals stay the same."""
    time = timeline.vintages
    columns: dict[str, list[AnnualCell]] = {key: [] for key in emissions.columns}
    for key, term in emissions.columns.items() if timeline.spans else ():
        symbol = f"{split_symbol(term.name.symbol)[0]}_v"
        name = replace(
            term.name, symbol=symbol, label=f"{term.name.label} by calendar year", source=""
        )
        split = Named(name, by_calendar_year(term, timeline))
        values = split.over(time)
        printed = _apportioned(values, rounded(key, values), years.total[key].printed)
        columns[key] = [AnnualCell(value, split, period) for period, value in enumerate(printed)]
    return AnnualTable(time, _rows(time, timeline.vintage_spans, columns), years.total)


def credits_by_vintage(
    years: AnnualTable, vintages: AnnualTable, credits: Labelled, timeline: Timeline
) -> list[int | None]:
    """The reductions themselves, unless a negative year has to be made good."""
    printed = [row.cells["reductions"].printed for row in (*vintages.rows, *years.rows)]
    if not vintages.rows or all((tonnes or 0) >= 0 for tonnes in printed):
        return printed[: len(vintages.rows)]
    values, whole = (
        Regrouped(credits, timeline.years_to_vintages).over(timeline.vintages),
        total(credits, timeline.years).at(),
    )
    return _apportioned(
        values, rounded("reductions", values), None if whole is None else int(whole)
    )


def _apportioned(
    values: list[float | None], nearest_whole: list[int | None], target: int | None
) -> list[int | None]:
    """Moves the figures nearest to their next whole number until they add up to `target`."""
    if target is None:
        return nearest_whole
    exact, result = [value or 0.0 for value in values], [value or 0 for value in nearest_whole]
    while shortfall := target - sum(result):
        step = 1 if shortfall > 0 else -1
        nearest = max(range(len(result)), key=lambda i: step * (exact[i] - result[i]))
        # Several tonnes at once only where the figures are too large for floats to tell apart.
        result[nearest] += step * max(1, abs(shortfall) - len(result))
    return list(result)


def _rows(
    time: Axis, spans: list[DateSpan], columns: dict[str, list[AnnualCell]]
) -> list[AnnualRow]:
    return [
        AnnualRow(
            time.labels[period],
            spans[period][0] if spans else None,
            last_day(spans[period][1]) if spans else None,
            dict(zip(columns, cells, strict=True)),
        )
        for period, cells in enumerate(zip(*columns.values(), strict=True))
    ]
