"""A methodology's verdicts on a project: whether it applies, and its baseline."""

from dataclasses import dataclass
from typing import NamedTuple

from core.methodologies.methodology import (
    KEPT,
    Alternative,
    Condition,
    Decision,
    Facts,
    Methodology,
)
from core.project.inputs import Inputs
from core.terms import Input, Kind, Term


class Verdict(NamedTuple):
    """A conclusion and its reason. `passed` is None while inputs are missing."""

    passed: bool | None
    headline: str
    reason: str


class Checked(NamedTuple):
    condition: Condition
    met: bool | None
    evidence: str


@dataclass(frozen=True)
class Applicability:
    conditions: list[Checked]
    verdict: Verdict


def applicability(methodology: Methodology, facts: Facts) -> Applicability:
    checked = [
        Checked(condition, *_decided(condition, facts))
        for condition in methodology.conditions
        if condition.relevant(facts)
    ]
    name = methodology.rule.short
    if failed := [check.condition.requirement for check in checked if check.met is False]:
        verdict = Verdict(False, f"{name} does not apply", "Not met: " + " ".join(failed))
    elif unsettled := sum(check.met is None for check in checked):
        reason = f"Still open: {unsettled} of the {len(checked)} conditions."
        verdict = Verdict(None, f"It is not settled whether {name} applies", reason)
    else:
        verdict = Verdict(
            True, f"{name} applies", f"The project meets all {len(checked)} conditions."
        )
    return Applicability(checked, verdict)


def _decided(condition: Condition, facts: Facts) -> Decision:
    if condition.decide is not None:
        return condition.decide(facts)
    assert condition.question is not None
    answer = facts.inputs.answer(condition.question)
    evidence = facts.inputs.project.at(condition.question.note_path) or ""
    return Decision(None if answer is None else answer == condition.met_by, evidence)


class Screened(NamedTuple):
    alternative: Alternative
    outcome: str | None
    reason: str


@dataclass(frozen=True)
class BaselineChoice:
    alternatives: list[Screened]
    chosen: Alternative | None
    verdict: Verdict


def baseline_choice(methodology: Methodology, inputs: Inputs) -> BaselineChoice:
    """Of the alternatives that remain, the one with the lowest emissions is the baseline."""
    screened = [
        Screened(a, inputs.answer(a.question), inputs.project.at(a.question.note_path) or "")
        for a in methodology.alternatives
    ]
    kept = [one.alternative for one in screened if one.outcome == KEPT]
    if unsettled := sum(one.outcome is None for one in screened):
        reason = f"Still to be kept or ruled out: {unsettled} of the {len(screened)} alternatives."
        return BaselineChoice(screened, None, Verdict(None, "The baseline is not settled", reason))
    if not kept:
        reason = (
            "Every alternative is ruled out, yet the waste has to go somewhere. Keep at least one."
        )
        return BaselineChoice(screened, None, Verdict(False, "There is no baseline", reason))
    chosen, name = kept[0], methodology.rule.short
    reason = (
        "It is the only alternative that remains."
        if len(kept) == 1
        else f"Of the {len(kept)} alternatives that remain, it has the lowest emissions."
    )
    reason += f" {name} {'allows' if chosen.allowed else 'cannot be used with'} this baseline."
    label = chosen.question.label
    headline = f"The baseline is: {label[0].lower()}{label[1:]}"
    return BaselineChoice(screened, chosen, Verdict(chosen.allowed, headline, reason))


def why_not_applicable(term: Term) -> str | None:
    if (
        isinstance(term, Input)
        and not term.items
        and term.entries[0].origin.kind is Kind.NOT_APPLICABLE
    ):
        return term.entries[0].origin.source
    return None
