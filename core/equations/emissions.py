"""The four totals that every methodology ends in."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from core.equations.units import TCO2E
from core.terms import Labelled, Name, TermKey
from core.terms.tree import walk

BASELINE = Name("BE_y", "Baseline emissions", TCO2E)
PROJECT = Name("PE_y", "Project emissions", TCO2E)
LEAKAGE = Name("L_y", "Leakage", TCO2E)
REDUCTIONS = Name("ER_y", "Emission reductions", TCO2E)


@dataclass(frozen=True)
class Emissions:
    baseline: Labelled
    project: Labelled
    leakage: Labelled
    reductions: Labelled
    # Terms that scripts read although the totals do not use them.
    others: tuple[Labelled, ...] = ()
    # Entries of the monitoring plan that no equation uses.
    also_monitored: tuple[str, ...] = ()

    @cached_property
    def columns(self) -> dict[str, Labelled]:
        return {
            "baseline": self.baseline,
            "project": self.project,
            "leakage": self.leakage,
            "reductions": self.reductions,
        }

    @cached_property
    def terms(self) -> dict[TermKey, Labelled]:
        """The terms that have a name in JSON output."""
        found = walk(*self.columns.values(), *self.others)
        return {t.name.key: t for t in found if isinstance(t, Labelled) and t.name.key}
