"""How far each input may be from its value: the user's range, or else the published one."""

from typing import NamedTuple

from core.analysis.levers import Lever, levers
from core.project.model import Project, Range
from core.result import Result


class Spread(NamedTuple):
    lever: Lever
    low: float
    high: float
    source: str


def spread(project: Project, lever: Lever) -> Spread | None:
    """It always takes in the value itself, and stays within what the input can be."""
    own = project.studies.ranges.get(lever.key, Range())
    # A type that the waste does not hold has no place in the equations.
    if (own == Range() and lever.published is None) or (lever.scales and not lever.saved):
        return None
    low, high, source = lever.published or (lever.saved, lever.saved, "")
    low, high = low if own.low is None else own.low, high if own.high is None else own.high
    return Spread(
        lever,
        max(lever.field.low, min(low, lever.saved)),
        min(lever.field.high, max(high, lever.saved)),
        source if own == Range() else "the project's own estimate",
    )


def spreads(result: Result) -> list[Spread]:
    found = (spread(result.project, lever) for lever in levers(result).values())
    return [one for one in found if one is not None and one.low < one.high]


def unused_ranges(result: Result) -> list[str]:
    return [key for key in result.project.studies.ranges if key not in levers(result)]
