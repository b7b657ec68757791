"""The table of sources and gases, which follows from the options chosen."""

from typing import NamedTuple

from core.equations.emissions import Emissions
from core.methodologies.assessment import why_not_applicable
from core.methodologies.methodology import Methodology, Side, Source
from core.project.fields import Text
from core.project.model import Project
from core.terms import Input


class BoundaryRow(NamedTuple):
    side: Side
    source: str
    gas: str
    # None while the question that decides it is unanswered.
    included: bool | None
    why: str
    # Where the user's own explanation is kept.
    field: Text


def boundary(methodology: Methodology, project: Project, emissions: Emissions) -> list[BoundaryRow]:
    return [
        BoundaryRow(
            source.side, source.label, gas, included, project.at(field.value_path) or why, field
        )
        for source in methodology.sources
        for gas, included, why in _gases(source, emissions)
        for field in [source.whys[gas]]
    ]


def _gases(source: Source, emissions: Emissions) -> list[tuple[str, bool | None, str]]:
    gases: list[tuple[str, bool | None, str]] = []
    for gas, (key, why) in source.counted.items():
        if (term := emissions.terms.get(key)) is None:
            continue
        if why_not := why_not_applicable(term):
            gases.append((gas, False, why_not))
        else:
            gases.append(
                (gas, None if isinstance(term, Input) and term.at() is None else True, why)
            )
    if any(included is not False for _, included, _ in gases):
        gases += [(gas, False, why) for gas, why in source.left_out.items()]
    return gases
