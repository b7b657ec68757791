"""The declaration of an input. Forms, messages, tables and the file's checks all read it."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from difflib import get_close_matches
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple

from core.terms import Axis, InputPath, Name, Number, Role, Term, TermKey, figures
from core.terms.labels import split_symbol

MOST_ROWS = 2000
LONGEST_TEXT = 50_000
# Below this a value is a slip of the exponent, and its reciprocal would overflow a result.
SMALLEST = 1e-15
EARLIEST, LATEST = datetime.date(1950, 1, 1), datetime.date(2200, 12, 31)
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Step(Enum):
    """The parts of the job, in the wizard's order."""

    SUMMARY = "Summary"
    PROJECT = "Project"
    WASTE = "Waste and site"
    EMISSIONS = "Emissions"
    BASELINE = "Baseline"
    APPLICABILITY = "Applicability"
    FINANCE = "Cash flow"
    ADDITIONALITY = "Additionality"
    MONITORING = "Monitoring"
    WHAT_IF = "What-if"
    TEXT = "Text"
    REVIEW = "Review"
    EXPORT = "Export"


@dataclass(frozen=True)
class Topic:
    """Inputs that are asked together."""

    title: str
    step: Step
    # The key of the term that these inputs lead to.
    result: TermKey | None = None
    # Topics are shown by rank, and within a rank in the order in which they are asked.
    rank: int = 0
    # For optional help: the words of the link that unfolds it.
    fold: str = ""
    # The terms that add up to the result, for a methodology that has no term for their sum.
    parts: tuple[TermKey, ...] = ()


class Invalid(ValueError):
    """A value that its field cannot take. `path` leads from the field to the faulty part."""

    def __init__(self, message: str, path: InputPath = (), as_percentage: bool = False) -> None:
        super().__init__(message)
        self.path = path
        # Whether the message gives as a percentage what the file holds as a fraction.
        self.as_percentage = as_percentage


@dataclass(frozen=True, eq=False)
class Field:
    key: str
    label: str
    help: str = field(default="", kw_only=True)
    topic: Topic | None = field(default=None, kw_only=True)
    # The part of the file that holds {"value", "source"} under `key`. Without one, the key is
    # the value's own dotted path, or its name in a row.
    store: str = field(default="", kw_only=True)
    # What the text beside the value is called; empty if there is none.
    note: str = field(default="", kw_only=True)
    # Folded away until it is needed.
    rare: bool = field(default=False, kw_only=True)
    optional: bool = field(default=False, kw_only=True)
    # A zero, or the option "none", adds to the credits and so needs evidence.
    zero_needs_evidence: bool = field(default=False, kw_only=True)

    @cached_property
    def path(self) -> InputPath:
        return (self.store, self.key) if self.store else tuple(self.key.split("."))

    @property
    def value_path(self) -> InputPath:
        return (*self.path, "value") if self.store else self.path

    @property
    def note_path(self) -> InputPath:
        return (*self.path, "source") if self.store else ("sources", self.key)

    @property
    def wanted(self) -> str:
        """What it is called while it is missing."""
        return self.label

    @property
    def ways(self) -> tuple[Field, ...]:
        """Itself, and any other input by which it can be given."""
        return (self,)

    def checked(self, value: Any) -> Any:
        """The value as it is kept, or `Invalid`."""
        raise NotImplementedError

    def written(self, value: Any) -> str:
        """The value as a person reads it."""
        return str(value)

    @property
    def unit_suffix(self) -> str:
        """What follows a written value in a sentence."""
        return ""

    def with_answer(self, value: Any) -> str:
        """A question is followed by its answer, and any other label by a colon and the value."""
        return f"{self.label}{'' if self.label.endswith('?') else ':'} {self.written(value)}"


@dataclass(frozen=True, eq=False)
class Text(Field):
    multiline: bool = False

    def checked(self, value: Any) -> str:
        if not isinstance(value, str):
            raise Invalid(f"must be text, not {quoted(value)}")
        if len(value) > LONGEST_TEXT:
            raise Invalid(f"must be at most {LONGEST_TEXT:,} characters long")
        if found := UNPRINTABLE.search(value):
            raise Invalid(f"holds the control character U+{ord(found[0]):04X}; remove it")
        return value


@dataclass(frozen=True, eq=False)
class Date(Field):
    def written(self, value: Any) -> str:
        return figures.day(value)

    def checked(self, value: Any) -> datetime.date:
        try:
            date = value if type(value) is datetime.date else datetime.date.fromisoformat(value)
        except (TypeError, ValueError):
            raise Invalid(f"must be a date such as 2027-04-01, not {quoted(value)}") from None
        if not EARLIEST <= date <= LATEST:
            raise Invalid(f"must lie between {EARLIEST.year} and {LATEST.year}, not in {date.year}")
        return date


@dataclass(frozen=True, eq=False)
class Choice(Field):
    options: Mapping[Any, str] = field(default_factory=dict)
    # Whether a "no" among the texts needs its evidence too.
    justified: bool = field(default=False, kw_only=True)
    # Other words for an option, which are understood when they are typed or pasted.
    synonyms: Mapping[str, Any] = field(default_factory=dict, kw_only=True)
    # For a column: fills an empty cell from the rest of its row. The user sees it, and can change it.
    prefill: Callable[[Mapping[str, Any]], Any] | None = field(default=None, kw_only=True)

    def checked(self, value: Any) -> Any:
        if not any(type(value) is type(option) and value == option for option in self.options):
            names = ", ".join(quoted(option) for option in self.options)
            raise Invalid(f"must be one of {names}, not {quoted(value)}")
        return value

    def written(self, value: Any) -> str:
        return self.options[value]


YES_NO = {True: "Yes", False: "No"}


class Mix(NamedTuple):
    """How a basis divides among the types of waste. Each function is given the `Inputs`."""

    types: Callable[[Any], list[str]]
    amounts: Callable[[Any, Axis], Term]


@dataclass(frozen=True, eq=False)
class Basis:
    """A quantity of the plant that others are in proportion to. `term` is given the `Inputs`."""

    noun: str
    term: Callable[[Any], Term]
    mix: Mix | None = None
    # Whether it depends on the mix alone, and not on the tonnage.
    per_tonne: bool = False


class Ratio(NamedTuple):
    """Another way to enter an amount: `field` times the basis, over `divisor` for the units."""

    field: Quantity
    of: Basis
    divisor: int = 1

    def implied_by(self, amount: Term, basis: Term) -> Term:
        return amount / self.times(Number(1), basis)

    def times(self, ratio: Term, basis: Term) -> Term:
        return ratio * basis if self.divisor == 1 else ratio * basis / self.divisor


class Outflow(Enum):
    """What an amount comes out of, in the plant's balances."""

    SORTING = "sorting"
    COMPOSTING = "composting"
    DIGESTION = "digestion"
    GASIFICATION = "gasification"
    FUEL_MAKING = "rdf"
    BIOGAS = "biogas"


@dataclass(frozen=True, eq=False)
class Quantity(Field):
    symbol: str = ""
    # "%" marks a fraction that is shown as a percentage.
    unit: str = ""
    low: float = 0
    high: float = 1e15
    plausible: tuple[float, float] | None = None
    whole: bool = False
    is_money: bool = field(default=False, kw_only=True)
    # Takes a list with one entry for each year, as well as one number.
    yearly: bool = False
    # The entry in resources/monitoring.toml, if the quantity is measured during the project.
    monitored: str = ""
    # With members, the key stands for a family: `swds.k` for `swds.k.food` and the rest.
    members: Mapping[str, str] = field(default_factory=dict)
    # Whether one member's default is easily typed in for another's.
    easily_swapped: bool = False
    role: Role | None = None
    # Used where the amount itself is not given.
    ratio: Ratio | None = None
    # What it grows with in a study, if not with the basis of its ratio.
    follows: Basis | None = None
    leaves: Outflow | None = None
    # Whether what leaves is composted next.
    composted: bool = False
    # A plant that has this input at all has some of it.
    never_zero: bool = False

    @property
    def with_ratio(self) -> Quantity | None:
        return self if self.ratio else None

    @property
    def wanted(self) -> str:
        return (
            f"{self.ratio.field.label}, or {figures.lowered(self.label)}"
            if self.ratio
            else self.label
        )

    @property
    def ways(self) -> tuple[Field, ...]:
        return (self, self.ratio.field) if self.ratio else (self,)

    @property
    def driver(self) -> Basis | None:
        return self.follows or (self.ratio.of if self.ratio else None)

    @property
    def percent(self) -> bool:
        return self.unit == "%"

    @cached_property
    def name(self) -> Name:
        return Name(self.symbol, self.label, self.unit, role=self.role)

    @cached_property
    def family(self) -> dict[str, Quantity]:
        return {
            member: replace(
                self,
                key=f"{self.key}.{member}",
                label=f"{self.label}: {label.lower()}",
                symbol=self._symbol_of(member),
                members={},
            )
            for member, label in self.members.items()
        }

    def _symbol_of(self, member: str) -> str:
        """The symbol with the member in place of its index."""
        base, subscript = split_symbol(self.symbol)
        parts = [member if part in ("i", "j") else part for part in subscript.split(",")]
        return f"{base}_{{{','.join(parts)}}}" if subscript else base

    def checked(self, value: Any) -> Any:
        if self.yearly and isinstance(value, list | tuple):
            if not 0 < len(value) <= MOST_ROWS:
                raise Invalid("must have one entry for each year")
            one = self._checked_number
            return [checked_part(one, entry, index) for index, entry in enumerate(value)]
        return self._checked_number(value)

    def _checked_number(self, value: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise Invalid(f"must be a number, not {quoted(value)}")
        if isinstance(value, float) and not math.isfinite(value):
            raise Invalid(f"must be a finite number, not {value}")
        if not self.low <= value <= self.high:
            side, bound = ("least", self.low) if value < self.low else ("most", self.high)
            given = self.written(value) if abs(value) < 1e18 else "that"
            message = f"must be at {side} {self.written(bound)}, not {given}"
            raise Invalid(message, as_percentage=self.percent)
        if 0 < abs(value) < SMALLEST:
            raise Invalid(f"is too close to zero; use 0 instead of {value}")
        if self.whole and value % 1:
            raise Invalid(f"must be a whole number, not {value}")
        return int(value) if self.whole else value

    def written(self, value: Any) -> str:
        if isinstance(value, list | tuple):
            return "; ".join(map(self.written, value))
        return figures.exact(value, self.percent) + (" %" if self.percent else "")

    @property
    def unit_suffix(self) -> str:
        return "" if self.percent else f" {self.unit}".rstrip()


@dataclass(frozen=True, eq=False)
class Year(Quantity):
    """A calendar year, which is written without a thousands separator."""

    def written(self, value: Any) -> str:
        return f"{value:.0f}"


@dataclass(frozen=True, eq=False)
class Breakdown(Quantity):
    """An amount for each of the members that are present."""

    @cached_property
    def amount(self) -> Quantity:
        """The declaration of one member's amount."""
        same = {part.name: getattr(self, part.name) for part in fields(self)}
        return replace(Quantity(**same), members={})

    def written(self, value: Any) -> str:
        if not isinstance(value, dict):
            return super().written(value)
        one = self.amount.written
        return ", ".join(f"{self.members[key].lower()} {one(part)}" for key, part in value.items())

    def checked(self, value: Any) -> dict[str, Any]:
        one = self.amount.checked
        amounts = _checked_keys(value, self.members)
        return {key: checked_part(one, amounts[key], key) for key in self.members if key in amounts}


ROW_ID = Quantity("id", "Identity of the row", low=1, whole=True)


@dataclass(frozen=True, eq=False)
class TableField(Field):
    """Rows of the same few inputs, such as one row for each type of vehicle."""

    noun: str = "row"
    index: str = "i"
    columns: tuple[Field, ...] = ()

    @property
    def has_ids(self) -> bool:
        """Whether a warning or a study can refer to one of its rows."""
        return self.store not in ("", "text")

    @property
    def with_ratio(self) -> Quantity | None:
        """The column that can also be entered as a ratio, which has a column of its own."""
        return next((one for one in self.columns if isinstance(one, Quantity) and one.ratio), None)

    @property
    def kept_columns(self) -> tuple[Field, ...]:
        return (ROW_ID, *self.columns) if self.has_ids else self.columns

    def checked(self, value: Any) -> list[dict[str, Any]]:
        if not isinstance(value, list | tuple):
            raise Invalid(f"must be a list of rows, not {quoted(value)}")
        if len(value) > MOST_ROWS:
            raise Invalid(f"must have at most {MOST_ROWS} rows")
        return [checked_part(self._row, row, index) or {} for index, row in enumerate(value)]

    def _row(self, row: Any) -> dict[str, Any]:
        cells = prefilled(
            _checked_keys(row, [column.key for column in self.kept_columns]), self.columns
        )
        present = [column for column in self.kept_columns if column.key in cells]
        return {c.key: checked_part(c.checked, cells[c.key], c.key) for c in present}


def prefilled(row: dict[str, Any], columns: Iterable[Field]) -> dict[str, Any]:
    guesses = {
        one.key: one.prefill(row)
        for one in columns
        if isinstance(one, Choice) and one.prefill and row.get(one.key) is None
    }
    return row | {key: guess for key, guess in guesses.items() if guess is not None}


def first_match(text: Any, patterns: Mapping[Any, str]) -> Any:
    """The key of the first pattern that is found in a user's text."""
    return next(
        (
            key
            for key, pattern in patterns.items()
            if isinstance(text, str) and re.search(pattern, text, re.IGNORECASE)
        ),
        None,
    )


def checked_part(check: Any, value: Any, *where: str | int) -> Any:
    """Checks a part of a larger value, adding its place to any complaint."""
    try:
        return None if value is None else check(value)
    except Invalid as fault:
        raise Invalid(str(fault), (*where, *fault.path), fault.as_percentage) from None


def _checked_keys(value: Any, known: Iterable[str]) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise Invalid(f"must be an object with names and values, not {quoted(value)}")
    for key in value:
        if key not in known:
            raise Invalid(unknown_key(key, known), (key,))
    return {key: part for key, part in value.items() if part is not None}


def unknown_key(key: str, known: Iterable[str]) -> str:
    by_lower_case = {name.lower(): name for name in known}
    close = get_close_matches(key.lower(), by_lower_case, n=1)
    return "is not a known key" + (f'; did you mean "{by_lower_case[close[0]]}"?' if close else "")


def quoted(value: Any, longest: int = 40) -> str:
    if isinstance(value, bool) or value is None:
        return {True: "true", False: "false", None: "null"}[value]
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    text = ascii(value) if isinstance(value, str) and UNPRINTABLE.search(value) else str(value)
    text = text if len(text) <= longest else text[:longest] + "…"
    return f'"{text}"' if isinstance(value, str) else text


def path_text(path: InputPath) -> str:
    """A path as messages and JSON output write it: `waste[0].composition.food`."""
    return "".join(f"[{p}]" if isinstance(p, int) else f".{p}" for p in path).lstrip(".")


def is_blank(value: Any) -> bool:
    """Spaces are no answer."""
    return not value.strip() if isinstance(value, str) else value is None or value == []
