"""What was asked of a project, and what it still lacks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from core.project.fields import Field, Quantity, Topic
from core.terms import InputPath, Kind, Origin

MISSING = Origin(Kind.MISSING)
USUAL = "the usual case"


class Default(NamedTuple):
    value: Any
    origin: Origin
    # A choice that has to be made before the default is known.
    waits_for: Field | None = None


class Question(NamedTuple):
    field: Field
    default: Default | None = None
    # For a member of a family: the family, and the member's key.
    family: Quantity | None = None
    member: str = ""
    # For a choice: the options to offer, if not all of them.
    offered: Sequence[Any] = ()


class Gap(NamedTuple):
    """An input that is still needed."""

    path: InputPath
    label: str
    topic: Topic | None


class Problem(NamedTuple):
    """Inputs that cannot be used together. What depends on them stays blank."""

    path: InputPath
    message: str
    topic: Topic | None
    # True where a value is impossible, and not merely outside the chosen methodology.
    impossible: bool = False
