"""Each amount of the plant beside its ratio, whichever of the two was entered."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from core.plant.streams import waste_axis
from core.project.edits import Changes
from core.project.fields import Breakdown, Field, Quantity, Ratio, TableField
from core.project.inputs import Inputs
from core.terms import InputPath, Labelled, Named, Projected, Sum, Term

_DIGITS = 9


def whole(inputs: Inputs, field: Quantity) -> Labelled:
    """An amount, or the sum of a breakdown."""
    if not isinstance(field, Breakdown):
        return inputs.number(field)
    amounts = inputs.breakdown(field)
    name = replace(field.name, symbol=field.symbol.replace("j,", "all,"))
    return inputs.equation(name, lambda: Sum(amounts.over(waste_axis(amounts.types))))


@dataclass(frozen=True, eq=False)
class Proportion:
    inputs: Inputs
    # The input that is asked for: the amount itself, or the table that it is a column of.
    asked: Field
    field: Quantity
    rule: Ratio
    row: int | None = None

    @property
    def amount_path(self) -> InputPath:
        return self._path(self.field)

    @property
    def has_amount(self) -> bool:
        return self._given(self.field) not in (None, {})

    @property
    def has_ratio(self) -> bool:
        return self._given(self.rule.field) is not None

    @cached_property
    def amount(self) -> Labelled:
        """As the calculation uses it."""
        if self.row is None:
            return whole(self.inputs, self.field)
        if self.has_amount:
            return self._leaf(self.field)
        return Projected(self._labelled(self.field).name, self.by_ratio, self.field.monitored)

    @cached_property
    def by_ratio(self) -> Term:
        """The amount that the entered ratio gives."""
        return self.rule.times(self._leaf(self.rule.field), self.rule.of.term(self.inputs))

    @cached_property
    def ratio(self) -> Labelled:
        """As entered, or as the entered amount implies it."""
        if not self.has_amount:
            return self._leaf(self.rule.field)
        implied = self.rule.implied_by(self.amount, self.rule.of.term(self.inputs))
        return Named(self._labelled(self.rule.field).name, implied)

    def turned(self) -> Changes | None:
        """The edit that enters it in the other way. None while the other cannot be worked out."""
        old, new = (
            (self.field, self.rule.field) if self.has_amount else (self.rule.field, self.field)
        )
        value: Any = self._values(self.ratio if self.has_amount else self.amount)
        if isinstance(new, Breakdown) and value is not None:
            amounts = self.inputs.breakdown(new)
            by_type = amounts.over(axis := waste_axis(amounts.types))
            value = {key: self._values(by_type, item) for item, key in enumerate(axis.keys)}
        if value is None:
            return None
        if self.row is not None:
            return {self._path(old): None, self._path(new): value}
        source = self.inputs.project.at(old.note_path)
        return {old.path: None, new.value_path: value} | ({new.note_path: source} if source else {})

    def _values(self, term: Term, item: int = 0) -> float | list[float] | None:
        years = term.over(self.inputs.time, item)
        known = [float(f"{value:.{_DIGITS}g}") for value in years if value is not None]
        if len(known) < len(years):
            return None
        return known if len(set(known)) > 1 else known[0]

    def _path(self, part: Quantity) -> InputPath:
        return part.path if self.row is None else (*self.asked.value_path, self.row, part.key)

    def _given(self, part: Quantity) -> Any:
        return self.inputs.project.at(part.value_path if self.row is None else self._path(part))

    def _labelled(self, part: Quantity) -> Quantity:
        if self.row is None:
            return part
        assert isinstance(self.asked, TableField)
        return replace(
            part, label=f"{part.label} ({self.inputs.table(self.asked).axis.labels[self.row]})"
        )

    def _leaf(self, part: Quantity) -> Labelled:
        source = self.inputs.project.at((part if self.row is None else self.asked).note_path) or ""
        entry = self.inputs.entry(
            self._given(part), self._path(part), part.label, self.asked.topic, source
        )
        return self.inputs.leaf(part, [entry], name=self._labelled(part).name)


def proportions(inputs: Inputs) -> Iterator[Proportion]:
    """Those that the project was asked for, and gives in either way."""
    for field, *_ in list(inputs.questions.values()):
        found = []
        if isinstance(field, Quantity) and field.ratio:
            found.append(Proportion(inputs, field, field, field.ratio))
        elif isinstance(field, TableField) and (column := field.with_ratio) and column.ratio:
            rows = range(len(inputs.project.at(field.value_path) or ()))
            found += [Proportion(inputs, field, column, column.ratio, row) for row in rows]
        yield from (one for one in found if one.has_amount or one.has_ratio)
