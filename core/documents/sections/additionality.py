"""The demonstration of additionality, stage by stage."""

from collections.abc import Callable, Collection

from core.additionality import questions as q
from core.additionality.tool import tool_of
from core.documents.blocks import Block, Heading, Paragraph, RichText, Table, gap
from core.documents.sections import finance
from core.documents.sections.common import conclusion, justifications, note_on, step
from core.documents.sections.stated import statement
from core.project import fields, periods
from core.project.fields import Step, Topic
from core.result import Result, tables
from core.terms import figures
from resources.rules import Family, Rule

_METHODS = {
    "benchmark": (
        "The project's return without credits is compared with the return that an investor "
        "would require (benchmark analysis)."
    ),
    "comparison": (
        "The project's net present value without credits is compared with those of the "
        "baseline alternatives (investment comparison)."
    ),
    "simple-cost": (
        "The project earns nothing but credits, so its cost is compared with those of the "
        "baseline alternatives (simple cost analysis)."
    ),
}


def evidence(result: Result, topic: Topic) -> list[Block]:
    """The facts of a stage, each with its evidence."""
    rows: list[list[RichText]] = [
        [
            f"The {figures.lowered(field.label)} are listed above."
            if isinstance(field, fields.TableField)
            else statement(field, value),
            note,
        ]
        for field, *_ in result.questions.values()
        if (field.topic is topic or (topic is q.PRIOR and field is periods.PROJECT_START))
        and (value := result.project.at(field.value_path)) is not None
        and (note := note_on(result, field))
    ]
    return [Table(["Fact", "Evidence"], rows, (52, 48))] if rows else []


def _investment(result: Result) -> list[Block]:
    return [
        Paragraph(_METHODS[result.additionality.method]),
        *finance.assumptions(result),
        *finance.overview(result),
    ]


def _barriers(result: Result) -> list[Block]:
    path = q.BARRIER_LIST.path
    rows: list[list[RichText]] = [
        [
            q.BARRIER_KIND.written(one.kind) if one.kind else gap("kind", path),
            one.description or gap("description", path),
            [
                f"{q.EVIDENCE_KIND.written(one.evidence_kind)}: " if one.evidence_kind else "",
                one.evidence or "None is given.",
            ],
        ]
        for one in result.additionality.barriers
    ]
    return (
        [Table(["Barrier", "What stops the project", "Evidence"], rows, (18, 45, 37), "Barriers")]
        if rows
        else []
    )


def _plants(result: Result) -> list[Block]:
    rows = [
        [
            one.name,
            figures.fixed(one.capacity),
            figures.day(one.opened) if one.opened else "",
            f"Not counted: {one.left_out.lower()}"
            if one.left_out
            else f"Differs: {one.difference}"
            if one.difference
            else "Like the project",
        ]
        for one in result.additionality.plants
    ]
    return (
        [
            Table(
                ["Plant", "Capacity (t/yr)", "Opened", "Outcome"],
                rows,
                (30, 16, 16, 38),
                f"Other plants, by {result.inputs.rule(Family.TOOL24).short}",
                (1,),
            )
        ]
        if rows
        else []
    )


def _price(result: Result) -> list[Block]:
    sentences = (tables.break_even_price(result), finance.reliance_on_renewals(result))
    return [Paragraph(text)] if (text := " ".join(filter(None, sentences))) else []


_DETAILS: dict[Topic, Callable[[Result], list[Block]]] = {
    q.LAW: lambda _: [
        Paragraph("The alternatives to the project are set out with the baseline scenario.")
    ],
    q.INVESTMENT: _investment,
    q.SENSITIVITY: finance.sensitivity,
    q.BARRIERS: _barriers,
    q.PRACTICE: _plants,
    q.IMPACT: _price,
}


def outcome(result: Result, topic: Topic) -> Paragraph:
    return conclusion(result.additionality.stages[topic], topic.step)


_STEPS = {
    q.LAW: "law",
    q.INVESTMENT: "investment",
    q.SENSITIVITY: "sensitivity",
    q.BARRIERS: "barriers",
    q.NO_BARRIERS: "barriers",
    q.PRACTICE: "practice",
}


def _by_which_rule(result: Result, tool: Rule) -> str:
    named = f"{tool.short}, “{tool.title}”"
    if (
        result.methodology
        and result.methodology.limit
        and not result.methodology.additionality_tool
    ):
        return (
            "Additionality is shown by the simplified rules for small-scale projects (attachment A "
            "to appendix B). They ask for one barrier, and for no analysis of common practice. "
            f"The steps that they need are taken from {named}."
        )
    return f"Additionality is shown by {named}."


def additionality(result: Result, apart: Collection[Topic] = ()) -> list[Block]:
    """`apart` are the stages that the form has a section of their own for."""
    found, tool = result.additionality, tool_of(result.methodology, result.inputs)
    # Only step 0 comes without the alternatives.
    names = _STEPS if q.LAW in found.stages else {q.PRACTICE: "first"}
    stepwise = result.methodology and found.stages.keys() & names.keys()
    blocks: list[Block] = [Paragraph(_by_which_rule(result, tool))] if stepwise else []
    for topic in (topic for topic in found.stages if topic not in apart):
        title = tool.texts.get(f"step_{names.get(topic)}", topic.title)
        details = _DETAILS[topic](result) if topic in _DETAILS else []
        blocks += step(title, [*details, *evidence(result, topic)], outcome(result, topic))
    blocks += justifications(result, (Step.FINANCE, Step.ADDITIONALITY))
    waiting = next(
        (topic.step for topic, one in found.deciding.items() if one.passed is None),
        Step.ADDITIONALITY,
    )
    return [*blocks, Heading("Conclusion", 4), conclusion(found.verdict, waiting)]
