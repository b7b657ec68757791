"""The checks that AM0025 asks for."""

from collections.abc import Iterator

from core.findings.check import Calculated
from core.findings.finding import Finding, warning
from core.methodologies.shared.regulation import COMPLIANCE
from core.terms import Named, TermKey


def compliance(result: Calculated) -> Iterator[Finding]:
    earns, years = result.emissions.terms.get(TermKey.EARNS_CREDIT), result.timeline.years
    if isinstance(earns, Named) and result.timeline.length and 0 in (yearly := earns.over(years)):
        ended = yearly.index(0)
        statement = (
            f"Compliance reaches the limit in {years.labels[ended]}, so that year and all later ones earn "
            "no credit."
        )
        yield warning(
            "compliance",
            COMPLIANCE.path,
            earns.name.source,
            statement,
            "Check the rates.",
            ended + 1,
        )
