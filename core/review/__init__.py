"""Checks that find what a validator would."""

from core.result import Result
from core.review import inputs, verdicts
from core.review.finding import Finding, Severity

_CHECKS = (*inputs.CHECKS, *verdicts.CHECKS)


def review(result: Result) -> list[Finding]:
    """All findings, the gravest first."""
    findings = [finding for check in _CHECKS for finding in check(result)]
    return sorted(findings, key=lambda finding: list(Severity).index(finding.severity))


__all__ = ["Finding", "Severity", "review"]
