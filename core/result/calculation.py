"""From a project to its result."""

from dataclasses import dataclass
from functools import cached_property

from core.equations import credits
from core.finance.cash_flows import Appraisal, appraise, assessment_years
from core.methodologies import METHODOLOGIES, assessment
from core.methodologies.boundary import BoundaryRow, boundary
from core.methodologies.guide import ask_opening_questions
from core.methodologies.methodology import (
    ALTERNATIVES,
    BASELINE,
    CONDITIONS,
    LEAKAGE,
    PROJECT,
    REDUCTIONS,
    Emissions,
    Facts,
    Methodology,
)
from core.project import basics
from core.project.inputs import Gap, Inputs, Problem, Question, blank
from core.project.model import Project
from core.project.timeline import Timeline, timeline
from core.result import annual
from core.result.additionality import benchmark_verdict
from core.terms import Labelled, Path, Term
from core.terms.tree import needs
from resources.rules import rule


@dataclass(frozen=True)
class Result:
    project: Project
    methodology: Methodology | None
    timeline: Timeline
    emissions: Emissions
    # The reductions of each year rounded down, and what of them can be issued.
    whole_reductions: Labelled
    credits: Labelled
    finance: Appraisal
    applicability: assessment.Applicability | None
    baseline_choice: assessment.BaselineChoice | None
    # What the calculation asked, what of it is unanswered, and what it could not use.
    questions: dict[Path, Question]
    gaps: dict[Path, Gap]
    problems: dict[Path, Problem]

    @cached_property
    def by_year(self) -> annual.Table:
        return annual.by_year(self.emissions, self.whole_reductions, self.timeline)

    @cached_property
    def by_vintage(self) -> annual.Table:
        return annual.by_vintage(self.emissions, self.by_year, self.timeline)

    @cached_property
    def additionality(self) -> assessment.Verdict:
        return benchmark_verdict(self.finance)

    @cached_property
    def boundary(self) -> list[BoundaryRow]:
        return boundary(self.methodology, self.project, self.emissions) if self.methodology else []

    @property
    def missing(self) -> list[Path]:
        """The inputs that the figures still need; answers in words are left out."""
        return [
            path
            for path, gap in self.gaps.items()
            if gap.topic not in (CONDITIONS, ALTERNATIVES) and path != basics.TITLE.path
        ]

    def lacking(self, *terms: Term) -> list[str]:
        """In plain words, what keeps the terms blank."""
        return [
            self.gaps[path].label if path in self.gaps else self.problems[path].message
            for path in needs(*terms)
        ]


def calculate(project: Project) -> Result:
    """Works out all that the inputs allow. What depends on a missing input is blank."""
    methodology = METHODOLOGIES.get(project.methodology or "")
    crediting = timeline(project.crediting.start, project.crediting.years)
    rules = (*(methodology.rules if methodology else ()), rule("common"))
    inputs = Inputs(project, rules, crediting.years)
    inputs.answer(basics.TITLE)
    inputs.answer(basics.METHODOLOGY, offered=tuple(METHODOLOGIES))
    for field in (basics.GWP_SET, basics.START, basics.YEARS):
        inputs.answer(field)

    ask_opening_questions(inputs)

    applicability = baseline_choice = None
    if methodology is None:
        emissions = _without_methodology(inputs)
    else:
        baseline_choice = assessment.baseline_choice(methodology, inputs)
        emissions = methodology.emissions(inputs)
        applicability = assessment.applicability(methodology, Facts(inputs, emissions))
    whole: Labelled = credits.whole_tonnes(emissions.reductions)
    if crediting.length is None:
        whole = blank(whole.name, basics.YEARS.path)
    issuable = credits.issuable(whole, crediting.years)

    money = Inputs(project, rules, assessment_years(project.finance.years))
    finance = appraise(money, issuable, crediting.years)
    return Result(
        project,
        methodology,
        crediting,
        emissions,
        whole,
        issuable,
        finance,
        applicability,
        baseline_choice,
        inputs.questions | money.questions,
        inputs.gaps | money.gaps,
        inputs.problems | money.problems,
    )


def _without_methodology(inputs: Inputs) -> Emissions:
    field, chosen = basics.METHODOLOGY, inputs.project.methodology
    if chosen is not None:
        message = f"This version of Windrow cannot calculate {chosen}. Choose another methodology."
        inputs.refuse(Problem(field.path, message, field.topic))
    baseline, project, leakage, reductions = (
        blank(name, field.path) for name in (BASELINE, PROJECT, LEAKAGE, REDUCTIONS)
    )
    return Emissions(baseline, project, leakage, reductions)
