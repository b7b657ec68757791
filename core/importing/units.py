"""The unit that a heading or a cell states, with every word of it accounted for."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from core.importing.names import waste_words
from core.importing.words import (
    WORDS,
    SheetCell,
    Vocabulary,
    meanings_in,
    says,
    says_only,
    unmarked,
)

PERCENT = "percent"
# In tonnes.
WEIGHTS = {
    "short-ton": 0.90718474,
    "long-ton": 1.0160469088,
    "kg": 0.001,
    "lb": 0.00045359237,
    "t": 1,
    "g": 1e-6,
}
# In days.
SPANS = {"day": 1, "week": 7, "month": 365.25 / 12, "quarter": 365.25 / 4, "year": 365.25}
# In place of a span: the figures are running totals, or rates for something unknown.
RUNNING, UNKNOWN = "running", "unknown"
_POWER = r"(?<![\d,.])(?:10 ?\^ ?[2-9]|10[346]|1(?:[ ,.']?0){2,9}|'?000)(?![\d,.])'?s?"
# A round number is a multiplier where it leads a unit, follows a sign of one, or stands alone.
_MULTIPLIER = re.compile(
    rf"(?:^|(?<=[x×(\[])|(?<=[x×] )|(?<=in )){_POWER}|{_POWER}(?=[ _]?(t|mt|kg|lb|ton\w*|metric|short)\b)",
    re.IGNORECASE,
)
_SIGNS = {r"\bMg\b": "t", r"\bGg\b": "kt", "/": " / a ", r"(?i)capacity\W+(of )?\d[^;]*": ""}


class StatedUnit(NamedTuple):
    # A weight, per cent, or empty.
    name: str = ""
    scale: float = 1
    # One of the spans, if it is a rate.
    per: str = ""
    # The text that states it, if a word there may change it.
    doubt: str = ""


@cache
def _vocabulary() -> Vocabulary:
    meanings = meanings_in(WORDS["units"] | {RUNNING: WORDS["topics"][RUNNING]})
    return Vocabulary(meanings | WORDS["spelt_out"] | {f"1e{n}": f"1e{n}" for n in range(2, 10)})


def _power(number: re.Match[str]) -> str:
    digits = re.sub(r"\D", "", number[0])
    return f" 1e{digits.count('0') if digits.endswith('0') else digits[-1]} "


def _words(text: str) -> list[tuple[str, str]]:
    return [(word, one) for word, meaning in _vocabulary().scan(text) for one in meaning.split(" ")]


def _is_idle(word: str) -> bool:
    """Whether it says what was weighed, or when, and not how it was counted."""
    waste = word != "dry" and all(meaning for _, meaning in waste_words().scan(word))
    topics = ("filler", "weight", "net", "gross", "tare", "unit", "sample", "date", "state")
    idle = says_only(word, "fiscal", *topics)
    return idle or waste or bool(re.fullmatch(r"(19|20)\d\d", word))


@lru_cache(maxsize=1024)
def unit_in(cell: SheetCell, whole: bool = False) -> StatedUnit:
    """A word is beside the unit if it is next to it, in its brackets, or the `whole` cell is a unit."""
    text = _MULTIPLIER.sub(_power, unicodedata.normalize("NFKC", unmarked(cell)))
    for sign, word in _SIGNS.items():
        text = re.sub(sign, word, text)
    words = _words(text)
    meanings = [meaning for _, meaning in words]
    # A lone "g" is the code of a question in a survey.
    lone = text.lower() == "g" and not whole
    names = [one for one in (PERCENT, *WEIGHTS) if one in meanings and not lone]
    stated = [n for n, one in enumerate(meanings) if one in names or one.startswith("1e")]
    divisors = [
        meanings[n + 1]
        for n, (word, meaning) in enumerate(words[:-1])
        if (meaning == "per" and (word != "a" or n - 1 in stated or meanings[n + 1] in SPANS))
        or (n in stated and meanings[n + 1] in SPANS)
    ]
    bracketed = [_words(part) for part in re.findall(r"[(\[]([^)\]]*)", text)]
    beside = [one for part in bracketed if set(dict(part).values()) & {*names} for one in part]
    # The word before a unit in brackets says what was weighed.
    before = [n - 1 for n in stated if words[n] not in beside]
    beside += [one for n, one in enumerate(words) if whole or n - 1 in stated or n in before]
    unknown = any(not (meaning or _is_idle(word)) for word, meaning in beside)
    # "Mt" is a million tonnes to a statistician, and a metric ton to a weighbridge.
    doubt = unmarked(cell) if unknown or len(names) > 1 or re.search(r"\bMt\b", text) else ""
    rates = [RUNNING] if RUNNING in meanings else [one for one in divisors if one in SPANS]
    # "Averages for one collection day" is a rate in other words.
    rates += [one for one in meanings if one in SPANS and says(text, "mean")]
    per = rates[0] if rates else UNKNOWN if set(divisors) - {"per"} else ""
    scale = math.prod(float(one) for one in set(meanings) if one.startswith("1e"))
    return StatedUnit(names[0] if names else "", scale, per, doubt)


def unit_of(cell: SheetCell) -> str:
    return unit_in(cell).name


def shared_unit(headings: Iterable[str]) -> list[str]:
    """The heading that speaks for the others, if all that name a unit agree."""
    named = {unit_in(one)[:2]: one for one in headings if unit_of(one)}
    return list(named.values()) if len(named) == 1 else []


def is_unit(cell: SheetCell, *topics: str) -> bool:
    """Whether it has no word but of a unit, or of these topics."""
    unknown = (word for word, meaning in _words(str(cell)) if not meaning)
    return all(says_only(word, "filler", "unit", *topics) for word in unknown)
