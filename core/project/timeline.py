"""The crediting period as axes: its years, and the calendar years that they fall in."""

import calendar
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property, lru_cache
from itertools import pairwise

from core.terms import Axis, Grouping, Share

Span = tuple[date, date]


@dataclass(frozen=True)
class Timeline:
    start: date | None
    length: int | None

    @cached_property
    def spans(self) -> list[Span]:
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
    def vintage_spans(self) -> list[Span]:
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


def _by_days(sources: list[Span], targets: list[Span]) -> tuple[tuple[Share, ...], ...]:
    return tuple(
        tuple(
            Share(period, days, (after - first).days)
            for period, (first, after) in enumerate(sources)
            if (days := (min(after, end) - max(first, begin)).days) > 0
        )
        for begin, end in targets
    )
