"""Which of the cards in resources/monitored.toml hold for a project, and the terms that they are for."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import resources
from core.project.declarations import CATALOGUE
from core.project.fields import Field, Quantity, TableField
from core.result.calculation import Result
from core.terms import Labelled, Name, Named, tree

_DATA = resources.data("monitored")
_CHECKS = _DATA["feeds"]["checks"]


class Listed(NamedTuple):
    """A parameter that a rule lists."""

    entry: str
    name: Name
    description: str
    # The terms that give its estimate.
    terms: tuple[Labelled, ...] = ()
    # If no equation has it: the terms that it bears on, and a sentence that says how.
    serves: tuple[Labelled, ...] = ()
    feeds: str = ""
    # For a tonnage: "diverted", or the process whose streams it adds up.
    tonnes: str = ""
    # That of its input, if the figures do not use it.
    key: str = ""
    estimate: str = ""


def _quantities(field: Field) -> Iterator[tuple[str, Quantity]]:
    if isinstance(field, Quantity):
        yield field.key, field
    elif isinstance(field, TableField):
        for column in (one for one in field.columns if isinstance(one, Quantity)):
            yield f"{field.key}.{column.key}", column


class _Usage:
    """The terms of a result by the key of their input, or by their own."""

    def __init__(self, result: Result) -> None:
        self._answers = answers = result.figure_inputs
        self._in_force = {name for rule in answers.rules for name in rule.lineage}
        declared = [pair for field in CATALOGUE.values() for pair in _quantities(field)]
        self._declared = dict(declared)
        # A member counts under the key of its family.
        for field, _, family, *_ in answers.questions.values():
            if family and isinstance(field, Quantity):
                declared += [(family.key, family), (family.key, field)]
        keys: dict[tuple[str, str], set[str]] = {}
        for key, one in declared:
            keys.setdefault((answers.symbol(one.symbol), one.label), set()).add(key)
        self.terms: dict[str, list[Labelled]] = {key: [] for key in result.emissions.also_monitored}
        # The sources that do not arise, which monitoring may yet find.
        self._absent: dict[str, list[Labelled]] = {}
        for term in tree.walk(*result.emissions.columns.values()):
            if isinstance(term, Labelled) and term.name.key:
                (self.terms if isinstance(term, Named) else self._absent)[term.name.key] = [term]
            elif isinstance(term, Labelled):
                for key in keys.get((term.name.symbol, term.name.label), ()):
                    self.terms.setdefault(key, []).append(term)

    def of(self, keys: list[str]) -> tuple[Labelled, ...]:
        return tuple(term for key in keys for term in self.terms.get(key, ()))

    def fed(self, keys: list[str]) -> tuple[Labelled, ...]:
        return (*self.of(keys), *(term for key in keys for term in self._absent.get(key, ())))

    def name(self, key: str) -> Name:
        name = self._declared[key].name
        return replace(name, symbol=self._answers.symbol(name.symbol))

    def holds(self, card: Mapping[str, Any]) -> bool:
        return (
            ("under" not in card or not self._in_force.isdisjoint(card["under"]))
            and self._in_force.isdisjoint(card.get("not_under", ()))
            and ("with" not in card or any(key in self.terms for key in card["with"]))
            and ("raised" not in card or any(map(self._raised, card["raised"])))
            and ("answers" not in card or self._answered(card["answers"]))
            and not self._answered(card.get("unless", {}))
        )

    def _raised(self, key: str) -> bool:
        default = self._answers.default(key)
        usual = default.value if default else None
        return usual is not None and any((term.value > usual).any() for term in self.of([key]))

    def _answered(self, choices: Mapping[str, list[Any]]) -> bool:
        return any(
            self._answers.in_force(CATALOGUE["options", key]) in answers
            for key, answers in choices.items()
        )


def _of_card(card: Mapping[str, Any], usage: _Usage) -> Iterator[Listed]:
    entry, label, feeds = card["entry"], card.get("label"), card.get("feeds", _CHECKS)
    estimate = card.get("estimate", "")
    serves = usage.fed(card["into"]) if "into" in card else usage.of(card.get("with", []))
    if "into" in card and not serves:
        serves, feeds = usage.of(card["with"]), _CHECKS
    if "inputs" not in card:
        name = Name(card.get("symbol", ""), card["label"], card.get("unit", ""))
        yield Listed(entry, name, name.label, (), serves, feeds, card.get("tonnes", ""))
    for key in card.get("inputs", ()):
        terms = usage.of([key])
        for name in dict.fromkeys(term.name for term in terms):
            own = tuple(term for term in terms if term.name == name)
            yield Listed(entry, name, label or name.label, own)
        if not terms and "with" in card:
            name = usage.name(key)
            yield Listed(
                entry, name, label or name.label, (), serves, feeds, key=key, estimate=estimate
            )


class Listing(NamedTuple):
    cards: list[Listed]
    # What serves only to estimate a monitored parameter, beside the ratios.
    estimates: set[Name]


@lru_cache(maxsize=2)
def listing(result: Result) -> Listing:
    usage, found = _Usage(result), dict[Name, Listed]()
    for card in filter(usage.holds, _DATA["card"]):
        for one in _of_card(card, usage):
            found.setdefault(one.name, one)
    return Listing(list(found.values()), {term.name for term in usage.of(_DATA["estimates"])})
