"""The rates at which a series of cash flows is worth nothing today."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pyxirr
from numpy.typing import NDArray

# A double root comes out of the eigenvalue solver as a pair about 1e-8 apart.
_SAME_ROOT = 1e-6
_FEW, _MOST_STEPS, _CLOSE = 8, 20, 1e-9


def internal_rates(flows: Sequence[float] | NDArray[np.float64]) -> list[float]:
    """Every rate above -100 % with a present value of zero, ascending."""
    years = [year for year, flow in enumerate(flows) if flow]
    changes = sum((flows[a] < 0) != (flows[b] < 0) for a, b in pairwise(years))
    if changes == 0:
        return []
    amounts = np.array(flows[years[0] : years[-1] + 1], dtype=np.float64)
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
    unsolved = np.isfinite(flows).all(axis=0) & (flows.min(axis=0) < 0) & (flows.max(axis=0) > 0)
    if flows.shape[1] > _FEW:
        rates = _solved_together(flows)
        unsolved &= np.isnan(rates)
    for column in np.flatnonzero(unsolved):
        found = internal_rates(flows[:, column])
        if len(found) == 1:
            rates[column] = found[0]
    return rates


def _solved_together(flows: NDArray[np.float64]) -> NDArray[np.float64]:
    """Newton's method on all columns at once; NaN where it does not prove a single rate."""
    years = np.arange(len(flows))[:, None]
    gains, losses = np.maximum(flows, 0), np.maximum(-flows, 0)
    weights = np.stack([gains, losses, gains * years, losses * years], axis=1)
    # In the logarithms of 1 + r and of gains over losses, the curve is close to a straight line.
    growth = np.zeros(flows.shape[1])
    for _ in range(_MOST_STEPS):
        discount, sums = np.exp(-growth), np.zeros(weights.shape[1:])
        for weight in weights[::-1]:
            sums *= discount
            sums += weight
        step = np.log(sums[0] / sums[1]) / (sums[2] / sums[0] - sums[3] / sums[1])
        growth += step
        if not (np.abs(step) > _CLOSE).any():
            break
    # A rate is the only one if the money invested at it is never recovered before the end.
    balance, factor = np.zeros_like(growth), np.exp(growth)
    single, slack = np.abs(step) <= _CLOSE, 1e-9 * losses.sum(axis=0)
    for flow in flows[:-1]:
        balance = balance * factor + flow
        single &= balance <= slack
    return np.where(single, factor - 1, np.nan)
