"""A bound on one of the plant's quantities. The review reports a breach, and a slider stops short of one."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

import numpy as np

from core.terms import Axis, InputPath, Term, figures
from core.terms.term import Getter

# Typed amounts are rounded, so their sums may be a little over.
_ROUNDING = 1.005


class Breach(Enum):
    IMPOSSIBLE = "impossible"
    # Two statements of one fact.
    CONTRADICTION = "contradiction"
    UNUSUAL = "unusual"


class Excess(NamedTuple):
    """A year in which a limit is passed."""

    year: str
    found: float
    allowed: float

    @property
    def amount(self) -> str:
        return figures.significant(self.found, 3)

    @property
    def most(self) -> str:
        return figures.significant(self.allowed, 3)

    @property
    def share(self) -> str:
        return (
            f"{figures.fixed(100 * self.found / self.allowed)} %"
            if self.allowed
            else "more than all"
        )


@dataclass(frozen=True, eq=False)
class Limit:
    """`amount` may be at most `factor` times `most`, in every year."""

    code: str
    breach: Breach
    path: InputPath
    amount: Term
    most: Term
    says: Callable[[Excess], str]
    rule: str
    advice: str = "Correct one of them."
    factor: float = _ROUNDING

    def excesses(self, years: Axis, value: Getter = lambda term: term.value) -> list[Excess]:
        """Of terms with several items, the largest counts."""
        amount, most = (
            value(self.amount)[..., 0].max(axis=1),
            np.maximum(0, value(self.most)[:, 0, 0]),
        )
        over = amount > most * self.factor + 1e-9
        if not over.any():
            return []
        columns = (np.broadcast_to(one, len(years)).tolist() for one in (over, amount, most))
        return [
            Excess(year, *pair)
            for year, passed, *pair in zip(years.labels, *columns, strict=True)
            if passed
        ]

    def exact(self) -> "Limit":
        """Without the allowance for rounding."""
        return replace(self, factor=1 + 1e-9) if self.factor == _ROUNDING else self
