"""The checks that the tools for additionality ask for."""

from collections.abc import Iterator
from typing import Protocol

from core.additionality import investment, questions
from core.additionality.flow import Additionality
from core.finance.checks import Appraised
from core.findings.finding import Finding, error, warning
from core.methodologies.methodology import Methodology
from core.project import basics, money
from core.terms import figures
from resources.rules import Family, Rule, reference


class Demonstrated(Appraised, Protocol):
    @property
    def methodology(self) -> Methodology | None: ...

    @property
    def additionality(self) -> Additionality: ...


def _tool(result: Demonstrated) -> Rule:
    own = result.methodology.additionality_tool if result.methodology else None
    return own or result.inputs.rule(Family.TOOL01)


def failed_stages(result: Demonstrated) -> Iterator[Finding]:
    for topic, verdict in result.additionality.deciding.items():
        if verdict.passed is False and topic is not questions.SENSITIVITY:
            path = next(
                (path for path, q in result.inputs.questions.items() if q.field.topic is topic),
                ("additionality",),
            )
            rule = f"{_tool(result).short}, {topic.title.lower()}"
            yield error(
                "not-additional", path, rule, f"{verdict.headline}. {verdict.reason}", topic
            )


def crossings(result: Demonstrated) -> Iterator[Finding]:
    if crossed := result.additionality.crossings:
        yield investment.crossing_warning(result.finance, crossed)


def barrier_evidence(result: Demonstrated) -> Iterator[Finding]:
    for index, barrier in enumerate(result.additionality.barriers):
        if not barrier.documented:
            yield warning(
                "barrier-evidence",
                (*questions.BARRIER_LIST.value_path, index, "evidence"),
                _tool(result).cite("barriers"),
                f"Barrier {index + 1} has no documentary evidence, and does not count.",
                "Name a law, study, statistic or expert.",
                barrier.kind,
                barrier.evidence_kind,
            )


def practice_area(result: Demonstrated) -> Iterator[Finding]:
    area = questions.WHOLE_COUNTRY
    if result.inputs.in_force(area) is False and not result.project.at(area.note_path):
        yield warning(
            "practice-area",
            area.path,
            result.inputs.rule(Family.TOOL24).cite(),
            "The survey of other plants covers only part of the country.",
            "Give the reason.",
        )


def first_of_its_kind(result: Demonstrated) -> Iterator[Finding]:
    inputs = result.inputs
    if (
        result.timeline.length
        and inputs.in_force(basics.RENEWAL) == "renewable"
        and inputs.in_force(questions.FIRST_OF_ITS_KIND)
    ):
        yield warning(
            "first-of-its-kind",
            basics.RENEWAL.path,
            reference("first_of_its_kind"),
            "A project that is the first of its kind takes a fixed crediting period.",
            "Change the kind of period.",
        )


def late_benchmark(result: Demonstrated) -> Iterator[Finding]:
    start, dated = (
        result.project.at(one.value_path) for one in (questions.START, money.BENCHMARK_DATE)
    )
    if start and dated and dated > start:
        statement = f"The benchmark dates from {figures.day(dated)}, after the project's start on {figures.day(start)}."
        yield warning(
            "input-after-decision",
            money.BENCHMARK_DATE.path,
            result.inputs.rule(Family.TOOL27).cite("decision_date"),
            statement,
            "Use data known at the decision.",
            dated.isoformat(),
            start.isoformat(),
        )


CHECKS = (
    first_of_its_kind,
    failed_stages,
    crossings,
    barrier_evidence,
    practice_area,
    late_benchmark,
)
