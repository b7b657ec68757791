"""The waste type that a name stands for. It has one only if the whole name supports it."""

import re
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

import resources
from core.importing.words import SheetCell, Vocabulary, meanings_in, phrases, plain, text_of
from core.project.basics import INERT_TYPES, WASTE_TYPES

_FILE = resources.data("waste_names")
_SUBSTANCES, _THINGS = phrases(_FILE["substances"]), phrases(_FILE["things"])
_ALONE, _LIKELY = meanings_in(_FILE["alone"]), meanings_in(_FILE["likely"])
_CONTENTS = ("food", "garden")


class NameReading(NamedTuple):
    # Empty where the name is in doubt.
    kind: str
    # The types that its words speak of.
    hints: tuple[str, ...] = ()
    # Whether it names a substance outright, so that no group can make it another.
    firm: bool = False


@cache
def waste_words() -> Vocabulary:
    vague = dict.fromkeys(_THINGS, "thing") | dict.fromkeys(_ALONE, "alone")
    return Vocabulary(vague | dict.fromkeys(_LIKELY, "") | meanings_in(_FILE["words"]))


def _telling(name: SheetCell) -> list[tuple[str, str]]:
    """Its words and their meanings, less those that are neutral, denied or a mere remark."""
    found, denied = list[tuple[str, str]](), False
    text = re.sub(r"(?i)\b(\w+)[- ]free\b", r"non \1", text_of(name))
    for word, meaning in waste_words().scan(re.sub("[,/&+;、]", " and ", text)):
        if meaning == "except":
            break
        lettered = not meaning and (word.isdecimal() or (word.isascii() and len(word) == 1))
        if not (denied or lettered or meaning in ("neutral", "non")):
            found.append((word, meaning))
        denied = meaning == "non"
    return found


def _part(words: list[tuple[str, str]]) -> tuple[list[str], bool]:
    """The types in one part of a name, and whether every word of it is accounted for."""
    nouns = [one for one in words if one[1] not in ("thing", "alone", "organic")] or [("", "thing")]
    kinds = [meaning for _, meaning in nouns if meaning in WASTE_TYPES]
    led = nouns[0][0] in _SUBSTANCES and nouns[0][1] in INERT_TYPES
    ended = nouns[-1][0] in _SUBSTANCES
    if any(word in _THINGS for word, _ in words) or (ended and nouns[-1][1] not in _CONTENTS):
        kinds = [kind for kind in kinds if kind not in _CONTENTS]
    return kinds, led or ended or all(meaning for _, meaning in nouns)


@lru_cache(maxsize=4096)
def read_name(name: SheetCell) -> NameReading:
    words = _telling(name)
    parts = [_part(list(part)) for _, part in groupby(words, lambda one: one[1] == "and")]
    kinds = tuple(dict.fromkeys(kind for found, _ in parts for kind in found))
    if len(kinds) > 1 and set(kinds) <= set(INERT_TYPES):
        kinds = ("inert",)
    meanings = {meaning for _, meaning in words} - {"and"}
    if meanings == {"alone"}:
        return NameReading(min(_ALONE[word] for word, _ in words if word in _ALONE))
    firm = any(word in _SUBSTANCES for word, _ in words)
    if "organic" in meanings and set(kinds) <= set(INERT_TYPES) and (len(parts) > 1 or not firm):
        return NameReading("", ("other-organic", *kinds))
    packed = "thing" in meanings and set(kinds) <= set(_CONTENTS)
    if len(kinds) != 1 or packed or not all(whole for _, whole in parts):
        return NameReading("", kinds)
    return NameReading(kinds[0], kinds, firm)


def type_of(name: str, group: str = "") -> str:
    """Empty where it is in doubt. A group outranks a word of the name, but not a substance."""
    own, outer = read_name(name), read_name(group)
    if outer.kind in ("", "other-organic"):
        # Such a group says nothing of a type, but "Other" under "Organics" is not the inert rest.
        return "" if own == NameReading("inert") and outer.hints else own.kind
    # A group such as "Other" or "Inorganic" holds anything, even paper.
    if not outer.hints or any(word in ("inert", "inorganic") for word, _ in _telling(group)):
        return own.kind or (outer.kind if set(own.hints) <= set(INERT_TYPES) else "")
    # What is found among food or garden waste need not be either.
    foreign = own.hints and {outer.kind, "other-organic"}.isdisjoint(own.hints)
    thing = any(word in _THINGS for word, _ in _telling(name))
    if outer.kind in _CONTENTS and not own.kind and (foreign or thing):
        return ""
    if own.kind in _CONTENTS and outer.kind not in _CONTENTS:
        return outer.kind
    # Groups such as "Putrescibles" hold both food and garden waste.
    if own.kind in _CONTENTS and outer.kind != own.kind:
        return own.kind if own.kind in plain(name).split() else ""
    return own.kind if own.firm or (own.hints and own.kind in INERT_TYPES) else outer.kind


def suggestion(name: str, group: str = "") -> str:
    """For a name in doubt, the one type that all its words point to, however weakly; or none."""
    known = {word: kind for word, kind in waste_words().meanings.items() if kind in WASTE_TYPES}
    pointers = set[str]()
    for word, meaning in _telling(name):
        alike = [known[one] for one in get_close_matches(word, known, 1, 0.85) if len(word) > 5]
        pointers.add(meaning or _LIKELY.get(word) or "".join(alike))
    pointers = pointers - {"and", "alone"} or set(read_name(group).hints)
    kind = pointers.pop() if len(pointers) == 1 else ""
    return "other-organic" if kind == "organic" else kind if kind in WASTE_TYPES else ""


def speaks_of_waste(cell: SheetCell) -> bool:
    return any(read_name(cell))
