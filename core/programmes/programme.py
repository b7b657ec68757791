"""The programmes that a project can be filed with."""

from dataclasses import dataclass

from core.project.answers import Default
from core.project.model import Project
from core.terms import Kind, Origin
from resources.rules import Rule, rule


@dataclass(frozen=True)
class Programme:
    key: str
    rule: Rule
    credits: str
    # The key of its form, and of the one for a small-scale methodology.
    forms: tuple[str, str]
    # The sets of warming potentials that it has used, the latest last.
    gwp_sets: tuple[str, ...]
    # Whether it asks that credits were counted on from the start, or else for regulatory surplus.
    prior_consideration: bool


CDM = Programme("CDM", rule("cdm"), "CERs", ("cdm-3", "cdm-ssc-3"), ("SAR", "AR4"), True)
VERRA = Programme("Verra", rule("vcs-v4"), "VCUs", ("vcs-4.4", "vcs-4.4"), ("AR4", "AR5"), False)
PROGRAMMES = {one.key: one for one in (VERRA, CDM)}


def programme_of(project: Project) -> Programme:
    return PROGRAMMES.get(project.programme or "", CDM)


def suggested_gwp(project: Project) -> Default | None:
    """That of the year in which crediting starts; None until a programme is chosen."""
    if project.programme is None:
        return None
    programme, start = programme_of(project), project.crediting.start
    last_years = {
        key: years[1] for key, years in rule("common").defaults["gwp.years"][0].value.items()
    }
    key = next(
        (one for one in programme.gwp_sets if start and start.year <= last_years[one]),
        programme.gwp_sets[-1],
    )
    return Default(
        key, Origin(Kind.DEFAULT, f"usual under {programme.rule.short}", confirmed=False)
    )
