"""The rates at which a series of cash flows is worth nothing today."""

from collections.abc import Sequence

import numpy as np
import pyxirr
from numpy.typing import NDArray

# A double root comes out of the eigenvalue solver as a pair about 1e-8 apart.
_SAME_ROOT = 1e-6


def internal_rates(flows: Sequence[float] | NDArray[np.float64]) -> list[float]:
    """Every rate above -100 % with a present value of zero, ascending."""
    amounts = np.trim_zeros(np.asarray(flows, dtype=np.float64))
    signs = np.sign(amounts[amounts != 0])
    changes = np.count_nonzero(signs[1:] != signs[:-1])
    if changes == 0:
        return []
    # One change of sign means exactly one root (Descartes), which the fast solver can find.
    if changes == 1 and (rate := _solved(amounts)) is not None:
        return [rate]
    # The present value times (1 + r)^n is a polynomial in 1 + r with the flows as coefficients.
    roots = np.roots(amounts)
    real = sorted(r.real for r in roots if r.real > 0 and abs(r.imag) <= _SAME_ROOT * abs(r))
    return [
        float(root - 1)
        for index, root in enumerate(real)
        if index == 0 or root - real[index - 1] > _SAME_ROOT * root
    ]


def _solved(amounts: NDArray[np.float64]) -> float | None:
    rate = pyxirr.irr(amounts.tolist(), silent=True)
    if rate is None or not rate > -1:
        return None
    # The solver's tolerance is absolute, so tiny or huge amounts can fool it.
    with np.errstate(all="ignore"):
        present = amounts / (1 + rate) ** np.arange(len(amounts))
        return rate if abs(present.sum()) <= 1e-11 * np.abs(present).sum() else None


def single_rate(flows: NDArray[np.float64]) -> NDArray[np.float64]:
    """For each column of cash flows, its one rate; NaN where there is none or several."""
    rates = np.full(flows.shape[1], np.nan)
    for column in np.flatnonzero(np.isfinite(flows).all(axis=0)):
        found = internal_rates(flows[:, column])
        if len(found) == 1:
            rates[column] = found[0]
    return rates
