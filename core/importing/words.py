"""What the words of a table mean."""

import re
import unicodedata
from functools import cache, lru_cache

import resources
from core.importing.sheets import SheetCell
from core.project.basics import INERT_TYPES

_NO_FIGURE = {
    "",
    "na",
    "n a",
    "nan",
    "null",
    "none",
    "nd",
    "n d",
    "notfound",
    "not found",
    "no data",
    "missing",
    "unknown",
}
TOTAL = re.compile(
    r"\b((sub ?)?total(s|e|es)?|sum|summe|zwischensumme|gesamt\w*|toplam|jumlah|"
    r"итого|всего|average|mean|all waste|all materials)\b|合计|小计"
)
_FILLER = re.compile(
    r"\b(wastes?|composition|materials?|kg|g|t|tonnes|percent|pct|share|fraction|weight|in|of)\b"
)


@lru_cache(maxsize=4096)
def plain(cell: SheetCell) -> str:
    """Lower-case words, without accents or punctuation."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text_of(cell)).replace("%", " percent ")
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ı", "i"))
    return " ".join(
        re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))
    )


def text_of(cell: SheetCell) -> str:
    if isinstance(cell, float):
        return f"{cell:.12g}"
    return " ".join("".join(c if c.isprintable() else " " for c in cell).split())


def has(cell: SheetCell, words: str) -> bool:
    """Whether the cell holds one of the words, which stand between bars."""
    return bool(re.search(rf"\b({words})(e?s)?\b", plain(cell)))


def is_gap(cell: SheetCell) -> bool:
    return isinstance(cell, str) and plain(cell) in _NO_FIGURE and not re.match(r"#(?!N/A)", cell)


def is_total(cell: SheetCell) -> bool:
    return bool(TOTAL.search(plain(cell)))


@cache
def _ranks() -> list[dict[str, str]]:
    return [
        {kind: "|".join(words) for kind, words in rank.items()}
        for rank in resources.data("waste_names")["rank"]
    ]


def waste_types(name: SheetCell) -> list[str]:
    """The types that a name speaks of. Only a single one is an answer."""
    words = re.sub(r"\b(non|not|no|excluding|excl|except|without) \w+", "", plain(name))
    for rank in _ranks():
        if found := [kind for kind, pattern in rank.items() if has(words, pattern)]:
            return ["inert"] if len(found) > 1 and set(found) <= set(INERT_TYPES) else found
    bare = " ".join(_FILLER.sub("", plain(name)).split())
    return [
        kind
        for kind, alone in resources.data("waste_names")["alone"].items()
        if bare in alone or bare[:-1] in alone
    ]
