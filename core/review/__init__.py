"""Checks that find what a validator would."""

from dataclasses import replace
from functools import lru_cache

from core.result import Result
from core.review import claims, filing, finance, inputs, project, verdicts
from core.review.finding import Finding, Severity

_CHECKS = (
    *inputs.CHECKS,
    *project.CHECKS,
    *filing.CHECKS,
    *verdicts.CHECKS,
    *finance.CHECKS,
    *claims.CHECKS,
)


@lru_cache(maxsize=2)
def review(result: Result) -> list[Finding]:
    """All findings, the gravest first. A warning that the user has answered becomes a note."""
    findings = [_answered(finding, result) for check in _CHECKS for finding in check(result)]
    return sorted(findings, key=lambda finding: list(Severity).index(finding.severity))


def _answered(finding: Finding, result: Result) -> Finding:
    text = result.project.justifications.get(finding.key)
    if finding.severity is Severity.WARNING and text:
        return replace(finding, severity=Severity.NOTE, justification=text)
    return finding


__all__ = ["Finding", "Severity", "review"]
