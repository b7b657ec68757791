"""The inputs that the emissions used, gathered by parameter."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from core.result.calculation import Result
from core.result.monitored import listing
from core.terms import (
    Decay,
    Entry,
    Input,
    InputPath,
    Kind,
    Labelled,
    Name,
    Named,
    Origin,
    Projected,
    figures,
    tree,
)


class Value(NamedTuple):
    # The waste type, fuel or row that the value is for, if the parameter has several.
    label: str
    # Empty where the value is missing.
    text: str
    origin: Origin
    # The default that the user's value replaces, if it differs.
    default: str = ""
    # Where it is entered, or what it waits for.
    paths: tuple[InputPath, ...] = ()


@dataclass
class Parameter:
    name: Name
    # Its procedure in the monitoring plan, or that of what it serves to estimate. Empty if it is fixed.
    monitored: str
    values: list[Value] = field(default_factory=list)
    # The equations that are printed with its symbol, or else with those that it goes `through`.
    used_in: list[Named] = field(default_factory=list)
    # The equation that gives its value, if one does.
    worked_out: Named | None = None
    # For one that no equation holds: the symbols that it bears on, and a sentence that says how.
    through: tuple[str, ...] = ()
    feeds: str = ""


def printed_parts(equation: Named) -> list[Labelled]:
    """The terms whose symbols stand on the right side, where a decay is written out as its sum."""
    return [
        term
        for part in tree.parts(equation)
        for term in (printed_parts(part) if isinstance(part, Decay) else [part])
    ]


def parameters(result: Result) -> list[Parameter]:
    """Which of them are monitored depends on the rules in force."""
    cards, estimates = listing(result)
    entries = dict.fromkeys(estimates, "estimate") | {one.name: one.entry for one in cards}
    return [
        replace(one, monitored=entries.get(one.name, one.monitored)) for one in as_declared(result)
    ]


def purposes(result: Result, *found: Parameter) -> list[str]:
    """The totals that the parameters go into."""
    used, emissions = {equation for one in found for equation in one.used_in}, result.emissions
    totals = {
        "baseline emissions": emissions.baseline,
        "project emissions": emissions.project,
        "leakage": emissions.leakage,
    }
    return [noun for noun, total in totals.items() if not used.isdisjoint(_equations(total))]


@lru_cache(maxsize=6)
def _equations(total: Labelled) -> set[Named]:
    return set(tree.equations(total))


@lru_cache(maxsize=2)
def as_declared(result: Result) -> list[Parameter]:
    found: dict[Name, Parameter] = {}
    for equation in tree.equations(*result.emissions.columns.values()):
        for leaf in printed_parts(equation):
            if (
                isinstance(leaf, Input | Projected)
                and not leaf.name.key
                and (values := values_of(result, leaf))
            ):
                parameter = found.setdefault(leaf.name, Parameter(leaf.name, leaf.monitored))
                parameter.values += [v for v in dict.fromkeys(values) if v not in parameter.values]
                parameter.used_in.append(equation)
                parameter.worked_out = leaf if isinstance(leaf, Named) else None
    return list(found.values())


def _by_year(term: Labelled, texts: list[str]) -> str:
    """A figure stands once for each run of years that has it."""
    if term.time is None or len(set(texts)) == 1:
        return texts[0]
    runs = []
    for text, run in groupby(zip(texts, term.time.labels, strict=True), key=itemgetter(0)):
        first, *later = (year for _, year in run)
        runs.append(f"{text} ({first} to {later[-1]})" if later else f"{text} ({first})")
    return "; ".join(runs)


def _worked_out(term: Labelled) -> list[Value]:
    origin = Origin(Kind.USER, "Calculated")
    values = []
    for item, label in enumerate(term.items.labels if term.items else [""]):
        texts = [figures.figure(term, period, item) for period in range(len(term.time or "1"))]
        text = "" if term.at(0, item) is None else _by_year(term, texts)
        values.append(Value(label, text, origin, paths=tuple(tree.needs(term))))
    return values


def values_of(result: Result, leaf: Labelled) -> list[Value]:
    if not isinstance(leaf, Input):
        return _worked_out(leaf)
    values = []
    for item, entry in enumerate(leaf.entries):
        if entry.origin.kind in (Kind.NOT_APPLICABLE, Kind.INDEX):
            continue
        label, default = leaf.items.labels[item] if leaf.items else "", ""
        if question := result.questions.get(entry.path):
            label = question.family.members[question.member] if question.family else label
            if question.default and question.default.value not in (None, entry.value):
                default = f"{question.field.written(question.default.value)} ({question.default.origin.source})"
        values.append(
            Value(label, _text(leaf, entry), entry.origin, default, entry.needs or (entry.path,))
        )
    return values


def _text(leaf: Input, entry: Entry) -> str:
    percent = leaf.name.percent
    if not isinstance(entry.value, tuple):
        return "" if entry.value is None else figures.exact(entry.value, percent)
    return _by_year(leaf, [figures.exact(value, percent) for value in entry.value])
