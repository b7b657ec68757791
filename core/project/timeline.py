"""The crediting period as axes: its years, and the calendar years that they fall in."""

import calendar
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from core.terms import Axis, Grouping, Share, figures

DateSpan = tuple[date, date]


@dataclass(frozen=True)
class Timeline:
    start: date | None
    length: int | None

    @cached_property
    def spans(self) -> list[DateSpan]:
        """The first day of each crediting year and the day after its last."""
        if self.start is None or self.length is None:
            return []
        return list(pairwise(months_later(self.start, 12 * n) for n in range(self.length + 1)))

    @cached_property
    def years(self) -> Axis:
        """The crediting years. Until the length is known there is one, so that a draft computes."""
        if self.spans:
            labels = keys = tuple(_year_label(first, after) for first, after in self.spans)
        else:
            keys = tuple(str(n + 1) for n in range(self.length or 1))
            labels = tuple(f"Year {key}" for key in keys)
        return Axis("y", "Year", keys, labels, is_time=True)

    @cached_property
    def vintage_spans(self) -> list[DateSpan]:
        if not self.spans:
            return []
        first, after = self.spans[0][0], self.spans[-1][1]
        new_years = [date(year + 1, 1, 1) for year in range(first.year, last_day(after).year)]
        return list(pairwise([first, *new_years, after]))

    @cached_property
    def vintages(self) -> Axis:
        labels = tuple(str(first.year) for first, _ in self.vintage_spans)
        return Axis("v", "Calendar year", labels, labels, is_time=True)

    @cached_property
    def years_to_vintages(self) -> Grouping:
        shares = _by_days(self.spans, self.vintage_spans)
        return Grouping(self.years, self.vintages, shares, weight=("days_{y,v}", "days_y"))

    @cached_property
    def months(self) -> Axis:
        keys = tuple(str(n + 1) for n in range(12 * len(self.years)))
        return Axis("m", "Month", keys, tuple(f"Month {key}" for key in keys), is_time=True)

    @cached_property
    def years_to_months(self) -> Grouping:
        shares = tuple((Share(month // 12, 1, 12),) for month in range(len(self.months)))
        return Grouping(self.years, self.months, shares, weight=("1", "12"))

    @cached_property
    def months_to_years(self) -> Grouping:
        shares = tuple(
            tuple(map(Share, range(12 * y, 12 * y + 12))) for y in range(len(self.years))
        )
        return Grouping(self.months, self.years, shares)

    @cached_property
    def parts(self) -> "YearParts":
        """The crediting years cut at each New Year."""
        assert self.start is not None
        spans = list(
            pairwise(sorted({day for span in self.spans + self.vintage_spans for day in span}))
        )
        labels = tuple(
            f"{figures.day(first)} to {figures.day(last_day(after))}" for first, after in spans
        )
        axis = Axis(
            "p", "Part of a year", tuple(str(n + 1) for n in range(len(spans))), labels, True
        )
        months = list(pairwise(months_later(self.start, n) for n in range(len(self.months) + 1)))
        by_days = _by_days(self.spans, spans)
        return YearParts(
            Grouping(self.years, axis, by_days, weight=("days_p", "days_y")),
            Grouping(self.years, axis, tuple((Share(share.period),) for (share,) in by_days)),
            Grouping(self.months, axis, _by_days(months, spans)),
            Grouping(axis, self.vintages, _by_days(spans, self.vintage_spans)),
        )


class YearParts(NamedTuple):
    """Ways onto the parts of crediting years that lie in one calendar year, and on from there."""

    amounts: Grouping
    # A factor is not split: each part takes its year's value.
    factors: Grouping
    months: Grouping
    to_vintages: Grouping


@lru_cache(maxsize=32)
def timeline(start: date | None, length: int | None) -> Timeline:
    return Timeline(start, length)


def last_day(after: date) -> date:
    return after - timedelta(days=1)


def months_later(day: date, months: int) -> date:
    """The same day of a later month, or the first of the next where that month is too short."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    length = calendar.monthrange(year, month + 1)[1]
    return date(year, month + 1, 1) + timedelta(days=min(day.day - 1, length))


def _year_label(first: date, after: date) -> str:
    last = last_day(after)
    return str(first.year) if first.year == last.year else f"{first.year}/{last.year % 100:02}"


def _by_days(sources: list[DateSpan], targets: list[DateSpan]) -> tuple[tuple[Share, ...], ...]:
    return tuple(
        tuple(
            Share(period, days, (after - first).days)
            for period, (first, after) in enumerate(sources)
            if (days := (min(after, end) - max(first, begin)).days) > 0
        )
        for begin, end in targets
    )
