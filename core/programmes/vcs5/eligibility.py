"""Whether Verra takes the project: its methodology, and a move from another programme."""

from collections.abc import Iterator
from datetime import date

from core.findings.check import Calculated
from core.findings.finding import Finding, error, note
from core.programmes.vcs5 import deadlines
from core.project import periods
from core.project.answers import Answers
from core.project.declarations import declare
from core.project.fields import YES_NO, Choice, Field, Step, Topic
from core.project.inputs import Inputs
from core.terms import figures
from resources.rules import Family

ELIGIBILITY = Topic("Eligibility under Verra's rules", Step.APPLICABILITY, rank=1)


def _yes_no(key: str, label: str, help: str = "") -> Choice:
    return declare(
        Choice(
            f"vcs.{key}",
            label,
            YES_NO,
            help=help,
            topic=ELIGIBILITY,
            store="applicability",
            note="Evidence",
        )
    )


LISTED = _yes_no(
    "methodology_listed",
    "Is the methodology listed on Verra's website?",
    "Windrow could not confirm that Verra still accepts it. Look it up, and give the day on which you did.",
)
ACTIVE = _yes_no(
    "methodology_active",
    "Will the methodology and its tools be active at Verra on the day of the request?",
)
REQUESTED_ELSEWHERE = deadlines.dated(
    "transfer.requested", "Request for registration with the other programme", topic=ELIGIBILITY
)
INACTIVE = deadlines.dated(
    "transfer.inactive", "Inactive in the other programme since", topic=ELIGIBILITY
)
NOTIFIED = _yes_no("transfer.notified", "Has the other programme been told of the move to Verra?")


def ask(inputs: Inputs) -> None:
    for field in (LISTED, ACTIVE):
        inputs.answer(field)
    if deadlines.moves_here(inputs):
        for one in (REQUESTED_ELSEWHERE, INACTIVE, NOTIFIED, deadlines.REGISTRATION_REQUESTED):
            inputs.answer(one)


def in_time(inputs: Answers) -> list[tuple[Field, date | None, date | None]]:
    """The three requests of a move, each with its day and its last day, in the form's order."""
    start, here = periods.initial_start(inputs.project), deadlines.REGISTRATION_REQUESTED
    return [
        (field, inputs.in_force(field), deadlines.years_after(since, inputs.rule_value(key)))
        for field, since, key in (
            (REQUESTED_ELSEWHERE, start, "deadline.registration_years"),
            (here, start, "transfer.years"),
            (here, inputs.in_force(INACTIVE), "transfer.inactive_years"),
        )
    ]


def not_eligible(result: Calculated) -> Iterator[Finding]:
    for field, subject in ((LISTED, "methodology"), (ACTIVE, "methodology"), (NOTIFIED, "move")):
        if result.inputs.in_force(field) is False:
            message = (
                f"With the answer “{field.with_answer(False)}”, Verra cannot register the project."
            )
            yield error(
                "not-eligible",
                field.path,
                result.inputs.rule(Family.PROGRAMME).cite(subject),
                message,
            )
    late = [
        (field, day, last)
        for field, day, last in in_time(result.inputs)
        if day and last and day > last
    ]
    for dated, day, last in (
        {one[0]: one for one in late}.values() if deadlines.moves_here(result.inputs) else ()
    ):
        message = (
            f"For a project that moves from another programme, “{dated.label}” is due by "
            f"{figures.day(last)}, and is dated {figures.day(day)}. Verra cannot register it."
        )
        yield error(
            "transfer-deadline",
            dated.path,
            result.inputs.rule(Family.PROGRAMME).cite("move"),
            message,
        )


def outdated_tools(result: Calculated) -> Iterator[Finding]:
    financial = [result.inputs.rule(Family.TOOL27)] if result.project.finance.lines else []
    rules = (*result.rules_applied, *financial)
    if said := [one.texts["outdated"] for one in rules if "outdated" in one.texts]:
        message = (
            f"{' '.join(said)} Windrow does not hold them. Look up which versions are active at "
            "Verra, and compare your analysis with those."
        )
        rule = result.inputs.rule(Family.PROGRAMME).cite("methodology")
        yield note("outdated-tools", ACTIVE.path, rule, message)


CHECKS = (not_eligible, outdated_tools)
