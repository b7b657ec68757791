"""Dates as people write them."""

import re
from datetime import date, timedelta
from functools import lru_cache

from core.importing.numbers import unquoted
from core.importing.words import WORDS, SheetCell, plain, says, text_of
from core.project.fields import EARLIEST, LATEST
from core.project.timeline import DateSpan, months_later

ORDERS = {"dmy": "Day, month, year", "mdy": "Month, day, year", "ymd": "Year, month, day"}
_THREE_MONTHS = "jan~mar|apr~jun|jul~sep|oct~dec".replace("~", r"[a-z]*\W+(?:to )?")
QUARTER = re.compile(rf"(?i)(?<![a-z])(?:(?:q|qtr|quarter) ?[1-4](?!\d)|(?:{_THREE_MONTHS})[a-z]*)")
_ISO = re.compile(r"(\d{4}-\d\d-\d\d(?=[T ]\d)|\d{8}(?=T\d))")
_TIME = re.compile(
    r"(?:[T\s,]+|^)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?i:[ap]\.?m\.?)?"
    r"\s*(?:Z|UTC|[A-Z]{2,3}T\b)?(?:[-+]\d\d(?::?\d\d)?)?"
)
_IDLE = re.compile(
    r"(mon|tues?|wed(nes)?|thur?s?|fri|sat(ur)?|sun)(day)?|st|nd|rd|th|of|de|at|m|fy|[epr年月日]"
)
_FISCAL = re.compile(r"(?:\w+\.? )?(?:FY ?)?((?:19|20)\d\d) ?[-/–_] ?(\d\d|\d{4})\W*(?:[a-z]\W*)?")
# A pointer to a footnote, or the unit in a heading.
_ASIDE = re.compile(r"(?i) ?(\[note \d+\]|[(\[](t|kg|kt|tons|tonnes)[)\]])$")
# Thailand counts its years from 543 BCE.
_BUDDHIST_ERA = 543
_SERIAL_ZERO, _SERIALS = date(1899, 12, 30), range(20_000, 80_000)


def without_time(cell: SheetCell) -> str:
    if isinstance(cell, float):
        return text_of(cell // 1 if cell > _SERIALS.start else cell)
    # The day counts as it is written, whatever its offset from UTC.
    if stamp := _ISO.match(cell):
        return stamp[1]
    if cell.endswith((")", "]")):
        cell = _ASIDE.sub("", cell)
    return _TIME.sub("", cell) if ":" in cell else cell


@lru_cache(maxsize=256)
def month_number(word: str) -> int | None:
    names = [(n, name) for n, month in enumerate(WORDS["months"], 1) for name in month.split()]
    found = {n for n, name in names if len(word) > 2 and name.startswith(word)}
    return found.pop() if len(found) == 1 else None


def _period(year: str, month: int | str, day: str = "") -> str | None:
    if len(year) not in (2, 4) or len(str(month)) > 2 or len(day) > 2:
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
    century -= _BUDDHIST_ERA if int(year) > 2500 else 0
    try:
        first = date(century + int(year), int(month), int(day or 1))
    except ValueError:
        return None
    return str(first)[: 10 if day else 7] if EARLIEST <= first <= LATEST else None


def fiscal_year(cell: SheetCell) -> str | None:
    """The financial year, if the cell ends in one such as 2008-09."""
    found = _FISCAL.fullmatch(str(cell))
    follows = found and int(found[2]) in (int(found[1]) + 1, (int(found[1]) + 1) % 100)
    return f"{found[1]}/{found[2][-2:]}" if found and follows else None


def readings(text: str) -> dict[str, str]:
    """For each order in which it makes sense, the day, month ("2027-04") or year that it names."""
    # A quarter counts towards its year.
    text = re.sub(r"\bFY ?'?(\d\d)$", r"20\1", QUARTER.sub("", unquoted(text)[:60]).strip(" -"))
    if (serial := re.fullmatch(r"(\d{5})([.,]\d+)?", text)) and int(serial[1]) in _SERIALS:
        return dict.fromkeys(ORDERS, f"{_SERIAL_ZERO + timedelta(int(serial[1]))}")
    text = re.sub(r"(?<=\d) to (?=\w+ \d{4})", " ", text)
    # Some programs write a year as 2027.0.
    tokens = re.findall(r"\d+|[^\W\d]+", plain(re.sub(r"\b(\d{4})[.,]0+$", r"\1", text)))
    numbers = [token for token in tokens if token.isdecimal()]
    words = [token for token in tokens if not token.isdecimal() and not _IDLE.fullmatch(token)]
    found: str | None = None
    match [month_number(word) for word in words], numbers:
        # Which calendar year holds a month of a financial year is not known.
        case _ if not text[:4].isdecimal() and fiscal_year(text):
            found = fiscal_year(text)
        case [None], [year] if words == ["year"] and 0 < int(year) <= 100:
            found = f"Year {int(year)}"
        case [int(start), int(end)], [first, last] if start == end + 1:
            found = fiscal_year(f"{first}/{last}")
        case [int(month)], [year]:
            found = _period(year, month)
        case [int(month)], [first, last]:
            found = _period(first, month, last) if len(first) == 4 else _period(last, month, first)
        case [], [year] if len(year) == 4:
            found = (_period(year, 1) or "")[:4]
        case [], [digits] if len(digits) in (6, 8, 12, 14):
            found = _period(digits[:4], digits[4:6], digits[6:8])
        case [], [first, last] if len(first) == 4:
            found = _period(first, last) or fiscal_year(text)
        case [], [month, year] if len(year) == 4:
            found = _period(year, month)
        case [], [first, month, last] if len(first) == 4:
            found = _period(first, month, last)
        case [], [a, b, c]:
            # No country puts the month first in a date with points.
            mdy = None if "." in text else _period(c, a, b)
            each = {"dmy": _period(c, b, a), "mdy": mdy, "ymd": _period(a, b, c)}
            return {order: period for order, period in each.items() if period}
    return dict.fromkeys(ORDERS, found) if found else {}


@lru_cache(maxsize=4096)
def months_named(text: str) -> frozenset[str]:
    """The months or years that a date may lie in."""
    return frozenset(period[:7] for period in readings(text).values())


def is_date(cell: SheetCell) -> bool:
    return bool(months_named(without_time(cell)))


def is_year(cell: SheetCell) -> bool:
    named = months_named(text := without_time(cell))
    return bool(named) and "-" not in "".join(named) and not QUARTER.search(text)


def names_period(cell: SheetCell) -> bool:
    """Whether it is a date, or a month or a quarter without its year."""
    return is_date(cell) or bool(month_number(plain(cell)) or QUARTER.fullmatch(plain(cell)))


def first_day(period: str) -> date:
    return date.fromisoformat(f"{period}-01-01"[:10])


def bounds(period: str) -> DateSpan | None:
    """The first day of a calendar month or year, and the day after its last."""
    if not period.replace("-", "").isdecimal():
        return None
    return first_day(period), months_later(first_day(period), 1 if "-" in period else 12)


def cuts_a_year(text: SheetCell) -> bool:
    """Whether it says that a year is not whole."""
    words = plain(text).split()
    return says(text, "partial") or ("only" in words and any(map(month_number, words)))
