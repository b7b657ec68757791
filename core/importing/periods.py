"""The period that each weight is for. What a date leaves open is settled for the whole table."""

import math
import re
from collections import Counter, defaultdict
from itertools import pairwise

from core.importing import dates
from core.importing.choices import TableError, Unclear
from core.importing.dates import ORDERS, QUARTER, bounds, first_day, fiscal_year
from core.importing.reading import TableReading
from core.importing.table import quoted_remark
from core.importing.tonnage_columns import DATE, GROSS, MONTH, NET, PERIOD, TICKET, YEAR
from core.importing.units import RUNNING, SPANS, UNKNOWN, unit_in
from core.importing.weights import Weighed
from core.importing.words import is_gap, plain, says, text_of
from core.project.fields import quoted
from core.project.timeline import months_later

MONTHS, YEARS = "months", "years"
PERIODS = {YEARS: "Years, or parts that add up to years", MONTHS: "Single months"}


class Periods:
    def __init__(self, reading: TableReading, loads: list[Weighed]) -> None:
        self._reading, self._choices, self._loads = reading, reading.choices, loads
        self._column = (reading.columns(DATE, MONTH) or reading.columns(YEAR, PERIOD))[0]
        by_row = _date_texts(reading)
        self._texts = [
            _with_heading(head, by_row[i]) if head else by_row[i] for i, head, _ in loads
        ]
        # The day, month or year of each text that names one, less whole years among parts of years.
        named = self._with_fiscal(self._in_order())
        whole = {text for text in named if "-" not in named[text] and _part(text) == YEAR}
        self._years = {text: named.pop(text) for text in whole} if whole != set(named) else {}
        self._named, self.span = self._with_span(named)

    def _place(self, text: str) -> str:
        return self._column.place(self._loads[self._texts.index(text)].row)

    def _in_order(self) -> dict[str, str]:
        """By the one order of day, month and year that fits all the dates."""
        read = {text: one for text in dict.fromkeys(self._texts) if (one := dates.readings(text))}
        orders = [self._choices.date_order] if self._choices.date_order else list(ORDERS)
        for text, found in read.items():
            if not (fitting := [order for order in orders if order in found]):
                fault = f"is not in the order of the other dates ({ORDERS[orders[0]].lower()})"
                raise TableError(f"{self._place(text)}: {quoted(text)} {fault}.")
            orders = fitting
        if len(orders) > 1 and "ymd" in orders:
            # A two-digit year seldom comes first, unless that keeps the dates within fewer years.
            years = {order: len({one[order][:4] for one in read.values()}) for order in orders}
            if years["ymd"] >= years[orders[0]] + any("-" in text for text in read):
                orders.remove("ymd")
        for text, found in read.items():
            if len({found[order][:7] for order in orders}) > 1:
                question = f"in which order is {quoted(text)}? No date in the table settles it."
                answers = {order: ORDERS[order] for order in orders}
                raise Unclear(f"{self._place(text)}: {question}", "date_order", answers)
        return {text: found[orders[0]] for text, found in read.items()}

    def _with_fiscal(self, named: dict[str, str]) -> dict[str, str]:
        """2008-09 is a month among other months, and a year among other years."""
        fiscal = {text: year for text in named if (year := fiscal_year(text))}
        chosen = self._choices.periods
        if len(named) == 1 and named != fiscal != {} and not (chosen or self._column.says(YEAR)):
            if self._column.says(MONTH):
                return named
            question = f"Is {quoted(min(named))} a month or a financial year?"
            raise Unclear(question, "periods", PERIODS)
        monthly = any("-" in named[text] for text in named.keys() - fiscal.keys())
        return named if monthly or chosen == MONTHS else named | fiscal

    def _with_span(self, named: dict[str, str]) -> tuple[dict[str, str], str]:
        """Dates show what a row covers by how closely they follow each other."""
        reading, column, chosen = self._reading, self._column, self._choices.periods
        if not (dated := list(dict.fromkeys(one for one in named.values() if "-" in one))):
            return named, min(map(_part, named), key=SPANS.__getitem__, default=YEAR)
        steps = [(b - a).days for a, b in pairwise(sorted(map(first_day, dated)))]
        months = {round(step / SPANS[MONTH]) for step in steps}
        # The figure of a year or a quarter is often dated by one day. Loads may just be far apart.
        apart = months == {12} or (len(dated) > 2 and all(n and n % 3 == 0 for n in months))
        apart = apart and not any(c.says(GROSS, TICKET) for c in reading.table.columns)
        if apart and not chosen and (column.says(MONTH) or not column.says(YEAR)):
            question = f"The dates are {min(months)} months apart. What do the rows stand for?"
            raise Unclear(question, "periods", PERIODS)
        if not (chosen or reading.columns(DATE)) and _in_financial_years(reading, dated):
            question = "The months seem to be those of financial years. What do they stand for?"
            answers = {YEARS: "Parts of a financial year", MONTHS: "Months of that calendar year"}
            raise Unclear(question, "periods", answers)
        if chosen == YEARS or (apart and not chosen):
            span = {1: MONTH, 3: "quarter"}.get(min(months, default=12), YEAR)
            return {text: one.partition("-")[0] for text, one in named.items()}, span
        step = min(steps, default=1) if max(map(len, dated)) > len("2027-04") else 31
        return named, "week" if step == 7 else "day" if step < 28 else MONTH

    def part_years(self) -> dict[str, float]:
        """The fraction that the table has of each year that it adds up from too few parts."""
        counts = Counter(sorted(one for one in self._named.values() if "-" not in one))
        parts = round(SPANS[YEAR] / SPANS[self.span])
        short = {year: count / parts for year, count in counts.items() if count < parts}
        self._reading.note(f"These years lack a {self.span}", short)
        return short

    def dated(self, rates: set[str]) -> list[Weighed]:
        """Each weight with its period. One without a date, or of a whole year, must be a sum."""
        per, dated, sums = self._per(rates), list[Weighed](), list[int]()
        overall, since, excess = 0.0, 0.0, defaultdict[str, float](float)
        # Each is let go once it is dated, which a long log needs to stay within its memory.
        self._loads.reverse()
        for text in self._texts:
            row, _, tonnes = self._loads.pop()
            if period := self._named.get(text):
                dated.append(Weighed(row, period, tonnes * self._times(period, per)))
                excess[period.partition("-")[0]] -= tonnes
                overall, since = overall + tonnes, since + tonnes
                continue
            if text in self._years:
                excess[self._years[text]] += tonnes
            elif self.span == YEAR and _is_part_year(text):
                self._reading.note("Left out, as it is no whole year", [quoted(text)])
                continue
            elif not is_gap(text):
                fault = f"{quoted(text)} is not a date with a year"
                raise TableError(f"{self._column.place(row)}: {fault}.")
            elif not any(math.isclose(tonnes, one, rel_tol=1e-4) for one in (overall, since)):
                raise TableError(f"{self._column.place(row)}: this weight has no date.")
            sums, since = [*sums, row], 0
        for year in sorted(self._years.values()):
            if abs(excess[year]) > 1e-3 * overall:
                both = f"The table has {self.span}s and also the whole of {year}"
                raise TableError(f"{both}, which is not their sum. Keep one or the other.")
        self._reading.note_rows("Rows that add up others, left out", sums)
        if not (dated := self._increases(dated) if per == RUNNING else dated):
            raise TableError("No row has a weight for a day, a month, a quarter or a whole year.")
        return dated

    def _per(self, rates: set[str]) -> str:
        """A rate for another span than the row's is a question."""
        span, per = self.span, self._choices.per
        # A title such as "Annual report" says nothing of the figures.
        remarked = {unit_in(one).per: one for one in self._reading.table.remarks}
        rates |= remarked.keys() & {RUNNING, *(one for one in SPANS if SPANS[one] < SPANS[span])}
        if not any(rates) and any(c.says("mean") for c in self._reading.columns(NET)):
            rates = {UNKNOWN}
        if not per and (rate := min(rates - {"", span}, default="")):
            meant = [one for one in SPANS if rate in (one, UNKNOWN) and one != span]
            answers = {one: f"Each calendar {one}: work out the {span}" for one in meant}
            answers = answers or {RUNNING: "Everything so far: take the increases"}
            seem = {RUNNING: "running totals", UNKNOWN: "rates"}.get(rate, f"per {rate}")
            doubt = f"The weights seem to be {seem}, but each row is a {span}. What time does each cover?"
            said = f"The table says {quoted_remark(remarked[rate])}. " if rate in remarked else ""
            raise Unclear(said + doubt, "per", answers | {"row": f"The whole {span}"})
        if per in SPANS and per != span:
            self._reading.notes.append(f"The weights are taken as those of each calendar {per}.")
        return per

    def _times(self, period: str, per: str) -> float:
        """How many times the period of one row holds the span `per`."""
        whole = per in ("day", "week") and self.span == (MONTH if "-" in period else YEAR)
        ends = bounds(period[:7]) if whole else None
        days = (ends[1] - ends[0]).days if ends else SPANS[self.span]
        return days / SPANS.get(per, days)

    def _increases(self, totals: list[Weighed]) -> list[Weighed]:
        """Of running totals by month, which start in January or wherever they fall."""
        sums = {one.period[:7]: one.tonnes for one in totals}
        if self.span != MONTH or len(sums) < len(totals) or "-" not in min(sums, default=""):
            raise TableError("Running totals can be read only from one row for each month.")
        found = []
        for row, month, tonnes in totals:
            last = f"{months_later(first_day(month[:7]), -1):%Y-%m}"
            if (before := sums.get(last, 0 if last.endswith("-12") else None)) is not None:
                found.append(Weighed(row, month, tonnes - before if tonnes >= before else tonnes))
        unknown = {one.row for one in totals} - {one.row for one in found}
        self._reading.note_rows("Running totals with no month before them, left out", unknown)
        return found


def _date_texts(reading: TableReading) -> list[str]:
    """That of every row, for a year is often written only beside its first month."""
    rows, shared = reading.table.rows, dict[str, str]()
    for column in reading.columns(DATE):
        return [shared.setdefault(text := dates.without_time(row[column.at]), text) for row in rows]
    years, months, texts = reading.columns(YEAR), reading.columns(MONTH), []
    given = years or any(dates.is_date(c.heading) for c in reading.columns(PERIOD))
    year = "" if given else reading.table.year
    reading.note("The year is taken from a title or a heading", filter(None, [year]))
    for row in rows:
        written = "".join(text_of(dates.without_time(row[c.at])) for c in years)
        month = "".join(text_of(row[c.at]) for c in months)
        year = written or (year if month or not years else "")
        # Quarters go by many names, and it only matters which rows share one.
        if month and months[0].says("quarter") and not says(month, "total"):
            month = shared.setdefault(month.casefold(), f"Q{len(shared) + 1}")
        numbered = year.isdecimal() and len(year) < 3 and not month
        texts.append(f"Year {year}" if numbered else f"{month} {year}".strip())
    return texts


def _with_heading(heading: str, text: str) -> str:
    """A financial year is known by standing last."""
    heading = dates.without_time(heading)
    return (f"{text} {year}" if (year := fiscal_year(heading)) else f"{heading} {text}").strip()


def _part(text: str) -> str:
    """What a date covers that counts towards a year: "Q1 2027", "Apr 2027-28" or "2027"."""
    first = plain(text).split()[0]
    month = fiscal_year(text) and (dates.month_number(first) or re.fullmatch(r"\d\d?", first))
    return "quarter" if QUARTER.search(text) else MONTH if month else YEAR


def _is_part_year(text: str) -> bool:
    """Such as "2024 (Jan-Jun)" or "2024 YTD"."""
    words = plain(text).split()
    cut = dates.cuts_a_year(text) or says(text, RUNNING) or any(map(dates.month_number, words))
    return cut and any(map(dates.is_year, words))


def _in_financial_years(reading: TableReading, months: list[str]) -> bool:
    """Whether the years are called so, or January follows December within one of them."""
    labels = [c.heading for c in reading.columns(YEAR)] or reading.table.remarks
    called = bool(reading.columns(YEAR, MONTH)) and any(says(one, "fiscal") for one in labels)
    return called or any((a[4:], b) == ("-12", f"{a[:4]}-01") for a, b in pairwise(months))
