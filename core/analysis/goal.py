"""Goal seek: the value of one input at which a result just meets a target."""

import math
from collections.abc import Callable, Collection
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from itertools import count
from typing import NamedTuple

import numpy as np

from core.analysis.study import Study
from core.analysis.what_if import Layer
from core.result import Result
from core.terms import figures
from core.terms.solve import solve

# How far past the end of its slider an input is tried.
_REACH = 100
_DIGITS, _USUAL_TRIALS = 6, 130


class Goal(NamedTuple):
    label: str
    # How far a result is on the right side of the target; None where that is not known.
    margin: Callable[[Result], float | None]


def _highest_year(result: Result) -> float | None:
    highest = float(result.emissions.reductions.value.max())
    return highest if math.isfinite(highest) else None


def _less(first: float | None, second: float | None) -> float | None:
    return None if first is None or second is None else first - second


def credits_goal(credits: float) -> Goal:
    return Goal(
        f"Earn {figures.fixed(credits)} credits",
        # Credits are whole, so half of one settles which side of the target a result is on.
        lambda one: _less(one.total_credits.at(), math.ceil(credits) - 0.5),
    )


def fixed_goals(result: Result) -> list[Goal]:
    goals = [
        Goal(
            "Reach the benchmark with credits",
            lambda one: one.finance.with_credits.value_at_benchmark.at(),
        ),
        Goal(
            "Reach the benchmark without credits",
            lambda one: one.finance.without_credits.value_at_benchmark.at(),
        ),
    ]
    if limit := result.methodology and result.methodology.limit:
        goals.append(
            Goal(
                f"Stay within {figures.fixed(limit)} tCO₂e a year",
                lambda one: _less(limit, _highest_year(one)),
            )
        )
    return goals


def seek(
    result: Result,
    layer: Layer,
    key: str,
    goal: Goal,
    locked: Collection[str] = (),
    progress: Callable[[float], None] = lambda _: None,
) -> float | None:
    """The value nearest to the present one, rounded so that it still meets the goal.

    Each trial is a whole calculation, because a value may bring in equations that were absent.
    The search keeps to the values at which the plant is consistent.
    """
    study = Study(result)
    every = study.levers
    lever, trials = every[key], count()

    def margin(value: float) -> float:
        progress(min(1, next(trials) / _USUAL_TRIALS))
        tried = study.sent(layer, key, round(value) if lever.field.whole else value, locked)
        found = goal.margin(tried.result)
        return math.nan if found is None else found

    low, high = lever.span
    for ends in dict.fromkeys(
        [(low, high), (lever.field.low, min(lever.field.high, _REACH * high))]
    ):
        value = solve(
            lambda values: np.array([*map(margin, values.tolist())]),
            study.move(layer, key, ends[0], locked).value,
            study.move(layer, key, ends[1], locked).value,
            study.trial(layer).value_of(key),
            points=9,
        )
        if value is not None:
            rounded = [
                float(Context(_DIGITS, way).create_decimal(value))
                for way in (ROUND_FLOOR, ROUND_CEILING)
            ]
            sides = [math.floor(value), math.ceil(value)] if lever.field.whole else rounded
            return max((side for side in sides if lever.allows(side)), key=margin, default=value)
    return None
