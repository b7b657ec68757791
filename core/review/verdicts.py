"""Conclusions that go against the project."""

from collections.abc import Iterator

from core.methodologies.methodology import ALTERNATIVES, CONDITIONS
from core.project import basics
from core.result import Result
from core.review.finding import Finding, Severity


def conditions(result: Result) -> Iterator[Finding]:
    if result.methodology is None or result.applicability is None:
        return
    for condition, met, _ in result.applicability.conditions:
        if met is False:
            path = condition.question.path if condition.question else ("applicability",)
            message = f"This condition is not met: {condition.requirement}"
            rule = result.methodology.rule.cite(condition.clause)
            yield Finding("not-applicable", Severity.ERROR, path, CONDITIONS, message, rule)


def baseline(result: Result) -> Iterator[Finding]:
    if result.baseline_choice and (verdict := result.baseline_choice.verdict).passed is False:
        message = f"{verdict.headline}. {verdict.reason}"
        yield Finding("baseline", Severity.ERROR, ("alternatives",), ALTERNATIVES, message)


def additionality(result: Result) -> Iterator[Finding]:
    if (verdict := result.additionality).passed is False:
        message = f"{verdict.headline}. {verdict.reason}"
        yield Finding(
            "not-additional", Severity.ERROR, basics.BENCHMARK.path, basics.MONEY, message
        )


CHECKS = (conditions, baseline, additionality)
