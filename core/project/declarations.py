"""Declaring an input that has a place of its own in the file.

`core.catalogue` loads the modules that do so, and then closes the catalogue.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import Any, TypeVar

from core.project.fields import Basis, Breakdown, Choice, Field, Quantity, Ratio, Topic
from core.terms import InputPath

_declared: dict[InputPath, Field] = {}
_closed = False
# Every such input, by its path.
CATALOGUE: Mapping[InputPath, Field] = MappingProxyType(_declared)
_AnyField = TypeVar("_AnyField", bound=Field)


def declare(declared: _AnyField) -> _AnyField:
    if _closed:
        raise RuntimeError(
            f"{declared.key} is declared too late; list its module in core.catalogue"
        )
    members: Iterable[Field] = [declared]
    if isinstance(declared, Quantity) and declared.members and not isinstance(declared, Breakdown):
        members = declared.family.values()
    for one in members:
        if _declared.setdefault(one.path, one) is not one:
            raise ValueError(f"{one.key} is declared twice")
    return declared


def close_catalogue() -> None:
    global _closed
    _closed = True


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


def ratios(prefix: str, topic: Topic) -> Callable[..., Ratio]:
    """The same for the ratios by which a topic's amounts can be entered."""

    def ratio(
        key: str,
        label: str,
        symbol: str,
        unit: str,
        high: float,
        of: Basis,
        divisor: int = 1,
        **more: Any,
    ) -> Ratio:
        return Ratio(
            quantities(prefix, topic)(key, label, symbol, unit, high, yearly=True, **more),
            of,
            divisor,
        )

    return ratio


def option(declared: Choice) -> Choice:
    """Declares a choice that is kept, with the reason for it, under `options`."""
    return declare(replace(declared, store="options", note="Reason"))
