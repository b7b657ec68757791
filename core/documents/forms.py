"""A form's outline, and filling it from a result."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from core.documents.blocks import Block, Document, Heading, Text, gap, spans, texts
from core.documents.sections import (
    additionality,
    calculation,
    methodology,
    monitoring,
    parameters,
    summary,
)
from core.project.timeline import last_day
from core.result import Result
from core.result.claims import CLAIMS
from core.review import Severity, review
from core.terms import figures


class ExportError(Exception):
    """A document that cannot be made. The message says why."""


@dataclass(frozen=True)
class Section:
    number: str
    title: str
    # None for a heading that only gathers the sections under it.
    content: Callable[[Result], Sequence[Block]] | None = None

    @property
    def level(self) -> int:
        return min(3, self.number.count(".") + 1)

    def within(self, number: str) -> bool:
        return f"{self.number}.".casefold().startswith(f"{number.rstrip('.')}.".casefold())


@dataclass(frozen=True)
class Form:
    key: str
    title: str
    sections: tuple[Section, ...]


CDM = Form(
    "cdm-3",
    "Clean Development Mechanism, Project Design Document form (CDM-PDD), version 03",
    (
        Section("A", "General description of project activity"),
        Section(
            "A.4.4",
            "Estimated amount of emission reductions over the chosen crediting period",
            summary.reductions,
        ),
        Section("B", "Application of a baseline and monitoring methodology"),
        Section(
            "B.1",
            "Title and reference of the approved baseline and monitoring methodology applied to the project activity",
            methodology.reference,
        ),
        Section(
            "B.2",
            "Justification of the choice of the methodology and why it is applicable to the project activity",
            methodology.applicability,
        ),
        Section(
            "B.3",
            "Description of the sources and gases included in the project boundary",
            methodology.boundary,
        ),
        Section(
            "B.4",
            "Description of how the baseline scenario is identified and description of the "
            "identified baseline scenario",
            methodology.baseline,
        ),
        Section(
            "B.5",
            "Description of how the anthropogenic emissions of GHG by sources are reduced below "
            "those that would have occurred in the absence of the registered CDM project activity "
            "(assessment and demonstration of additionality)",
            additionality.additionality,
        ),
        Section("B.6", "Emission reductions"),
        Section("B.6.1", "Explanation of methodological choices", calculation.choices),
        Section("B.6.2", "Data and parameters that are available at validation", parameters.fixed),
        Section("B.6.3", "Ex-ante calculation of emission reductions", calculation.ex_ante),
        Section(
            "B.6.4", "Summary of the ex-ante estimation of emission reductions", summary.summary
        ),
        Section(
            "B.7",
            "Application of the monitoring methodology and description of the monitoring plan",
        ),
        Section("B.7.1", "Data and parameters monitored", monitoring.monitored),
        Section("B.7.2", "Description of the monitoring plan", monitoring.plan),
    ),
)


def chosen_sections(form: Form, numbers: Collection[str]) -> list[Section]:
    """The sections with these numbers and those under them, with the headings above them."""
    for number in numbers:
        if not any(section.within(number) for section in form.sections):
            known = ", ".join(section.number for section in form.sections)
            raise ExportError(f'There is no section "{number}". The sections are: {known}.')
    wanted = [s for s in form.sections if not numbers or any(map(s.within, numbers))]
    return [s for s in form.sections if any(one.within(s.number) for one in wanted)]


def document(result: Result, form: Form, numbers: Collection[str] = ()) -> Document:
    sections = chosen_sections(form, numbers)
    blocks: list[Block] = []
    for section in sections:
        blocks.append(Heading(section.title, section.level, section.number))
        blocks += section.content(result) if section.content else ()
    gaps = any(span.gap for block in blocks for text in texts(block) for span in spans(text))
    errors = any(
        finding.severity is Severity.ERROR and finding.topic is not CLAIMS
        for finding in review(result)
    )
    title = result.project.title or "Untitled project"
    whole = len(sections) == len(form.sections)
    return Document(title, form.title, _facts(result), blocks, gaps or errors, whole)


def _facts(result: Result) -> list[tuple[str, Text]]:
    period: Text = gap("dates")
    if dates := result.timeline.spans:
        period = f"{figures.day(dates[0][0])} to {figures.day(last_day(dates[-1][1]))}"
    total = result.by_year.total["reductions"]
    return [
        (
            "Methodology",
            result.methodology.rule.short if result.methodology else gap("methodology"),
        ),
        ("Crediting period", period),
        ("Estimated reductions", gap("inputs") if total.printed is None else f"{total} tCO₂e"),
    ]
