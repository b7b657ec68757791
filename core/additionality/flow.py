"""Which stages a project goes through, and the verdict that they add up to."""

from dataclasses import dataclass, field

from core.additionality import investment, stages
from core.additionality import questions as q
from core.additionality.stages import Barrier, Plant
from core.equations.emissions import Emissions
from core.finance.appraisal import Appraisal
from core.finance.comparison import Comparison
from core.finance.indicators import Case
from core.finance.sensitivity import Sensitivity
from core.methodologies.assessment import BaselineChoice
from core.methodologies.methodology import AUTOMATIC, Methodology
from core.plant.activity import activity
from core.programmes.programme import programme_of
from core.project.fields import Topic
from core.project.inputs import Inputs, assumed, usual
from core.project.verdict import Verdict
from core.terms import Term

# These are ways to one end: one of them is enough.
_INVESTMENT, _BARRIERS = (q.INVESTMENT, q.SENSITIVITY), (q.BARRIERS,)


@dataclass
class Additionality:
    sensitivity: Sensitivity
    comparison: Comparison
    stages: dict[Topic, Verdict] = field(default_factory=dict)
    method: str = ""
    crossings: list[Case] = field(default_factory=list)
    barriers: list[Barrier] = field(default_factory=list)
    plants: list[Plant] = field(default_factory=list)

    @property
    def deciding(self) -> dict[Topic, Verdict]:
        """The stages that count: all but the impact of credits and a route that is not needed."""
        routes = [[t for t in route if t in self.stages] for route in (_INVESTMENT, _BARRIERS)]
        worst = [min((self.stages[t].rank for t in route), default=-1) for route in routes]
        spare = [
            t
            for route, score in zip(routes, worst, strict=True)
            if score < max(worst)
            for t in route
        ]
        # Where the automatic route is shut, the usual stages decide.
        spare += [AUTOMATIC] * (q.LAW in self.stages)
        return {t: v for t, v in self.stages.items() if t is not q.IMPACT and t not in spare}

    @property
    def verdict(self) -> Verdict:
        deciding = self.deciding
        if failed := [stage.headline for stage in deciding.values() if stage.passed is False]:
            return Verdict(False, "Additionality is not shown", ". ".join(failed) + ".")
        if still_open := [
            topic.title.lower() for topic, stage in deciding.items() if stage.passed is None
        ]:
            return Verdict(
                None, "Additionality is not settled", f"Still open: {', '.join(still_open)}."
            )
        return Verdict(
            True,
            "The project is additional",
            ". ".join(s.headline for s in deciding.values()) + ".",
        )


def _highest(term: Term, inputs: Inputs) -> float | None:
    values = term.over(inputs.time)
    return None if None in values else max(value or 0 for value in values)


def assess(
    inputs: Inputs,
    methodology: Methodology | None,
    emissions: Emissions,
    baseline: BaselineChoice | None,
    finance: Appraisal,
    automatic: Verdict | None = None,
) -> Additionality:
    found = Additionality(Sensitivity(finance), Comparison(finance))
    limit, start = methodology.limit if methodology else None, inputs.project.crediting.start
    if programme_of(inputs.project).prior_consideration:
        found.stages[q.PRIOR] = stages.prior_consideration(inputs)
    else:
        inputs.answer(q.START, assumed(start, "the first day of crediting") if start else None)
        found.stages[q.SURPLUS] = stages.regulatory_surplus(inputs)
    if automatic is not None:
        found.stages[AUTOMATIC] = automatic
        if automatic.passed is not False:
            return found
    if limit:
        found.stages[q.DEBUNDLING] = stages.debundling(
            inputs, _highest(emissions.reductions, inputs), limit
        )
    found.stages[q.LAW] = (
        stages.law(baseline) if baseline else Verdict(None, stages.OPEN, "It needs a methodology.")
    )
    route, barriers_first = (
        inputs.answer(q.ROUTE, usual("investment")),
        inputs.rule_value("additionality.barriers_first"),
    )
    if route != "barriers" and not barriers_first:
        _investment(found, inputs, finance)
    if route != "investment":
        found.stages[q.BARRIERS], found.barriers = stages.barriers(inputs)
    elif barriers_first:
        found.stages[q.NO_BARRIERS] = Verdict(
            True, "No barrier is claimed against the project", "The investment analysis decides."
        )
    if route != "barriers" and barriers_first:
        _investment(found, inputs, finance)
    # One barrier, of investment or of another kind, is enough for a small-scale project.
    if not limit:
        capacity = _highest(activity(inputs, "waste"), inputs)
        found.stages[q.PRACTICE], found.plants = stages.common_practice(inputs, capacity)
    if route != "barriers":
        found.stages[q.IMPACT] = investment.impact(finance)
    return found


def _investment(found: Additionality, inputs: Inputs, finance: Appraisal) -> None:
    found.method = inputs.answer(q.METHOD, usual("benchmark"))
    if found.method == "benchmark":
        verdict = investment.against_benchmark(finance)
    else:
        verdict = investment.against_alternatives(
            finance, found.comparison, found.method == "simple-cost"
        )
    found.stages[q.INVESTMENT] = verdict
    if found.method != "simple-cost" and verdict.passed:
        found.crossings = investment.crossings(
            finance, found.sensitivity, found.comparison, found.method
        )
        found.stages[q.SENSITIVITY] = investment.robustness(
            finance, found.sensitivity, found.crossings
        )
