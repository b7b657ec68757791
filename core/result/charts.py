"""What a chart shows, for the window and the documents to draw alike."""

import math
from dataclasses import dataclass
from typing import Literal

from core.result.calculation import Result

# The Okabe-Ito colours, which stay apart for colour-blind readers.
BLUE, ORANGE, GREEN, PINK, SKY, RED, YELLOW, GREY = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#CC79A7",
    "#56B4E9",
    "#D55E00",
    "#D9C800",
    "#888888",
)
Shape = Literal["bars", "line", "dashes", "dots"]
_SHAPES: tuple[Shape, Shape] = ("dashes", "line")


@dataclass(frozen=True)
class Series:
    label: str
    values: tuple[float | None, ...]
    colour: str
    shape: Shape = "line"


@dataclass(frozen=True)
class Chart:
    title: str
    unit: str
    categories: tuple[str, ...]
    series: tuple[Series, ...]

    @property
    def values(self) -> list[float]:
        return [value for series in self.series for value in series.values if value is not None]


def annual_chart(result: Result) -> Chart:
    rows = result.by_year.rows

    def values(key: str) -> tuple[float | None, ...]:
        return tuple(row.cells[key].printed for row in rows)

    series = (
        Series("Reductions", values("reductions"), GREEN, "bars"),
        Series("Baseline", values("baseline"), BLUE),
        Series("Project", values("project"), RED, "dashes"),
        Series("Leakage", values("leakage"), ORANGE, "dots"),
    )
    labels = tuple(row.label for row in rows)
    return Chart("Emissions and reductions by crediting year", "tCO₂e a year", labels, series)


def ticks(low: float, high: float) -> list[float]:
    """Round values for an axis that takes in `low` and `high`."""
    rough = (high - low or 1) / 5
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 2.5, 5, 10) if factor * power >= rough)
    first = math.floor(low / step)
    return [step * n for n in range(first, max(first + 1, math.ceil(high / step)) + 1)]


def cumulative_chart(result: Result) -> Chart:
    finance = result.finance
    series = tuple(
        Series(case.title, tuple(case.cumulative.over(finance.time)), colour, shape)
        for case, colour, shape in zip(finance.cases, (RED, GREEN), _SHAPES, strict=True)
    )
    return Chart(
        "Cumulative cash flow",
        f"{finance.currency}, by year".removeprefix(", "),
        finance.time.keys,
        series,
    )
