"""Gathers the checks that find what a validator would. Each rule brings its own."""

from functools import lru_cache

from core.additionality import checks as additionality
from core.finance import checks as finance
from core.findings.finding import Finding, Severity
from core.result import Result
from core.review import claims, inputs, plant, project, unused


def review(result: Result) -> list[Finding]:
    """All findings, the gravest first. A warning that the user has answered becomes a note."""
    return list(_findings(result))


@lru_cache(maxsize=2)
def _findings(result: Result) -> tuple[Finding, ...]:
    checks = (
        *inputs.CHECKS,
        *project.CHECKS,
        *plant.CHECKS,
        *unused.CHECKS,
        *result.checks,
        *additionality.CHECKS,
        *finance.CHECKS,
        *claims.CHECKS,
    )
    found = [one.answered_in(result.project) for check in checks for one in check(result)]
    return tuple(sorted(found, key=lambda finding: list(Severity).index(finding.severity)))


__all__ = ["Finding", "Severity", "review"]
