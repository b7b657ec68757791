"""The published rules, one TOML file for each version: its title and its cited defaults."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import resources


@dataclass(frozen=True)
class DefaultTable:
    """A default value, or a table of them nested by the answers that `by` names."""

    value: Any
    by: tuple[str, ...]
    unit: str
    citation: str
    confirmed: bool


@dataclass(frozen=True)
class Sampling:
    """How the waste's composition has to be sampled."""

    per_year: int
    confidence: float | None = None
    precision: float | None = None
    confirmed: bool = True


@dataclass(frozen=True, eq=False)
class Rule:
    short: str
    title: str
    version: str
    # False where we hold no official copy, and so do not know its equation numbers.
    numbered: bool
    defaults: Mapping[str, tuple[DefaultTable, ...]]
    sampling: Sampling | None

    def cite(self, clause: str) -> str:
        return f"{self.short}, {clause}" if clause and self.numbered else self.short

    def equation(self, number: int) -> str:
        return self.cite(f"equation {number}")


@cache
def rule(name: str) -> Rule:
    data = resources.data(f"defaults/{name}")
    defaults: dict[str, tuple[DefaultTable, ...]] = {}
    for item in data.get("default", []):
        key, clause = item["key"], item.get("clause")
        citation = item.get("citation") or ", ".join(filter(None, [data["short"], clause]))
        if "same_as" in item:
            other = rule(item["same_as"]).defaults[key][0]
            value, by, unit = other.value, other.by, other.unit
        else:
            value, by, unit = item["value"], tuple(item.get("by", ())), item["unit"]
        table = DefaultTable(value, by, unit, citation, item.get("confirmed", True))
        defaults[key] = (*defaults.get(key, ()), table)
    sampling = Sampling(**data["sampling"]) if "sampling" in data else None
    numbered = data.get("numbered", True)
    return Rule(data["short"], data["title"], data["version"], numbered, defaults, sampling)
