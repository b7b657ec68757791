"""Conclusions that go against the project."""

from collections.abc import Iterator

from core.additionality import questions
from core.finance.written import irr_text
from core.methodologies.methodology import ALTERNATIVES, CONDITIONS
from core.project import basics, money
from core.result import Result
from core.review.finding import Finding, Severity, warning
from core.terms import figures
from resources.rules import Family


def conditions(result: Result) -> Iterator[Finding]:
    if result.methodology is None or result.applicability is None:
        return
    for condition, met, evidence in result.applicability.conditions:
        if met is False:
            path = condition.question.path if condition.question else basics.METHODOLOGY.path
            facts = condition.requirement + ("" if condition.question else f" {evidence}")
            message = f"A condition is not met: {facts} Change the project, or the methodology."
            clause = result.methodology.rule.cite(condition.clause)
            yield Finding("not-applicable", Severity.ERROR, path, CONDITIONS, message, clause)


def baseline(result: Result) -> Iterator[Finding]:
    if result.baseline_choice and (verdict := result.baseline_choice.verdict).passed is False:
        message = f"{verdict.headline}. {verdict.reason}"
        yield Finding(
            "baseline",
            Severity.ERROR,
            ("alternatives",),
            ALTERNATIVES,
            message,
            "The baseline is the remaining alternative with the lowest emissions",
        )


def additionality(result: Result) -> Iterator[Finding]:
    found = result.additionality
    tool = (result.methodology and result.methodology.additionality_tool) or result.inputs.rule(
        Family.TOOL01
    )
    for topic, verdict in found.deciding.items():
        if verdict.passed is False and topic is not questions.SENSITIVITY:
            path = next(
                (path for path, q in result.questions.items() if q.field.topic is topic),
                ("additionality",),
            )
            yield Finding(
                "not-additional",
                Severity.ERROR,
                path,
                topic,
                f"{verdict.headline}. {verdict.reason}",
                f"{tool.short}, {topic.title.lower()}",
            )
    if crossed := found.crossings:
        worst = max(crossed, key=lambda case: case.value_at_benchmark.at() or 0)
        message = (
            f"The project becomes attractive without credits in {len(crossed)} of the varied "
            f"cases. With {worst.title} its IRR is "
            f"{irr_text(worst)}, against a benchmark of "
            f"{figures.with_unit(result.finance.benchmark)}. Say why these cases are unlikely."
        )
        yield warning(
            "sensitivity-crossing",
            money.VARIATION.path,
            message,
            result.inputs.rule(Family.TOOL27).cite("sensitivity"),
        )
    for index, barrier in enumerate(found.barriers):
        if not barrier.documented:
            message = (
                f"Barrier {index + 1} has no documentary evidence, and does not count. Name a "
                "law, study, statistic or expert."
            )
            yield warning(
                "barrier-evidence",
                (*questions.BARRIER_LIST.value_path, index, "evidence"),
                message,
                tool.cite("barriers"),
            )
    area = questions.WHOLE_COUNTRY
    if (
        area.path in result.questions
        and result.project.at(area.value_path) is False
        and not result.project.at(area.note_path)
    ):
        yield warning(
            "practice-area",
            area.path,
            "The survey of other plants covers only part of the country. Give the reason.",
            result.inputs.rule(Family.TOOL24).cite(),
        )


CHECKS = (conditions, baseline, additionality)
