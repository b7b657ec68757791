"""Finds the value of an input at which a result reaches a target."""

import math
from collections.abc import Callable

import numpy as np

from core.terms.term import Array

_NARROWING = 1e12


def solve(
    miss: Callable[[Array], Array], low: float, high: float, near: float, points: int = 33
) -> float | None:
    """The value nearest to `near` at which `miss` changes sign, or None if it does not.

    `miss` takes many values at once, which a tree of terms evaluates in one pass.
    """
    for _ in range(math.ceil(math.log(_NARROWING, points - 1))):
        values = np.linspace(low, high, points)
        misses = np.broadcast_to(miss(values), values.shape)
        (crossings,) = np.nonzero((misses[:-1] * misses[1:] <= 0) & (misses[:-1] != misses[1:]))
        if not len(crossings):
            return None
        index = crossings[np.argmin(np.abs(values[crossings] - near))]
        low, high, below, above = values[index], values[index + 1], misses[index], misses[index + 1]
    return float(low + (high - low) * below / (below - above))
