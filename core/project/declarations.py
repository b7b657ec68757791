"""Declaring an input that has a place of its own in the file."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, TypeVar

from core.project.fields import Breakdown, Choice, Field, Quantity, Topic
from core.terms import InputPath

# Every input that has a place of its own in the file, by its path. Each module declares the
# inputs that it reads, and importing `core` imports them all.
CATALOGUE: dict[InputPath, Field] = {}
_AnyField = TypeVar("_AnyField", bound=Field)


def declare(declared: _AnyField) -> _AnyField:
    members: Iterable[Field] = [declared]
    if isinstance(declared, Quantity) and declared.members and not isinstance(declared, Breakdown):
        members = declared.family.values()
    for one in members:
        if CATALOGUE.setdefault(one.path, one) is not one:
            raise ValueError(f"{one.key} is declared twice")
    return declared


def parameter(declared: _AnyField) -> _AnyField:
    """Declares a value that is kept, with its source, under `parameters`."""
    return declare(replace(declared, store="parameters", note="Source"))


def quantities(prefix: str, topic: Topic) -> Callable[..., Quantity]:
    """A short way to declare a topic's parameters, whose keys all start with `prefix`."""

    def quantity(
        key: str, label: str, symbol: str, unit: str, high: float, **more: Any
    ) -> Quantity:
        return parameter(
            Quantity(f"{prefix}.{key}", label, symbol, unit, high=high, topic=topic, **more)
        )

    return quantity


def option(declared: Choice) -> Choice:
    """Declares a choice that is kept, with the reason for it, under `options`."""
    return declare(replace(declared, store="options", note="Reason"))
