"""The methodology, why it applies and the boundary."""

from collections.abc import Iterator

from core.documents.blocks import Block, Bullets, Figure, Paragraph, RichText, Table, bold, gap
from core.documents.sections.baseline import fates
from core.documents.sections.common import (
    NO_METHODOLOGY,
    conclusion,
    is_about_eligibility,
    justifications,
)
from core.documents.sections.diagram import boundary_diagram
from core.methodologies.assessment import Checked, with_its_limit
from core.methodologies.methodology import Condition, Methodology
from core.project.fields import Step
from core.result import Result
from core.result.tool_conditions import ToolCondition, tool_conditions, tools_applied
from core.terms import TermKey
from resources.rules import Rule


def _yes_no(answer: bool | None, *about: Step) -> RichText:
    return gap("answer", *about) if answer is None else "Yes" if answer else "No"


def rules_applied(result: Result) -> list[Rule]:
    """The methodology, and then its tools."""
    return [*result.rules_applied[:1], *tools_applied(result)]


def reference(result: Result) -> list[Block]:
    if result.methodology is None:
        return NO_METHODOLOGY
    main, *tools = rules_applied(result)
    return [
        Paragraph(["The project applies ", bold(main.short), f", “{main.title}”."]),
        Paragraph("It draws on these tools and references:", "lead"),
        Bullets([f"{tool.short}: “{tool.title}”" for tool in tools]),
    ]


def _conformance(checked: Checked) -> RichText:
    condition, met, evidence, _ = checked
    about = condition.question.path if condition.question else Step.APPLICABILITY
    verdict = (
        gap("answer", Step.APPLICABILITY) if met is None else bold("Met." if met else "Not met.")
    )
    return [verdict, " ", evidence or gap("evidence", about)]


def _of_a_tool(condition: ToolCondition) -> list[RichText]:
    requirement, clause, how_met = condition
    return [
        f"{requirement.removesuffix('.')} ({clause}).",
        how_met or gap("answer", Step.WASTE, Step.EMISSIONS, Step.ADDITIONALITY, Step.FINANCE),
    ]


def _requirement(condition: Condition, rule: Rule) -> str:
    return f"{condition.requirement.removesuffix('.')}{rule.aside(condition.clause)}."


def _not_arising(result: Result) -> Iterator[list[RichText]]:
    """A validator looks for each of the methodology's paragraphs, so one that has no row gets one."""
    assert result.methodology is not None
    if not (result.applicability and result.applicability.verdict.passed):
        return
    rule = result.methodology.rule
    seen = {one.condition.clause for one in result.applicability.conditions}
    for one in result.methodology.conditions:
        if one.clause not in seen and (why := rule.texts.get(f"without_{one.clause}")):
            seen.add(one.clause)
            text = _requirement(with_its_limit(one, result.inputs), rule)
            yield [text, [bold("Not applicable."), f" {why}"]]


def conditions(result: Result) -> list[tuple[Rule, list[list[RichText]]]]:
    """For each rule: its conditions with their clauses, and how the project meets them."""
    if result.applicability is None:
        return []
    rule = result.inputs.methodology
    rows: list[list[RichText]] = [
        [_requirement(one.condition, rule), _conformance(one)]
        for one in result.applicability.conditions
    ]
    return [
        (rule, [*rows, *_not_arising(result)]),
        *((tool, list(map(_of_a_tool, found))) for tool, found in tool_conditions(result)),
    ]


def applies(result: Result) -> list[Block]:
    if result.applicability is None:
        return NO_METHODOLOGY
    return [
        *justifications(result, (Step.PROJECT, Step.APPLICABILITY), is_about_eligibility),
        conclusion(result.applicability.verdict, Step.APPLICABILITY),
    ]


def applicability(result: Result) -> list[Block]:
    tables = (
        Table(
            ["Condition", "How the project meets it"], rows, (45, 55), f"Conditions of {rule.short}"
        )
        for rule, rows in conditions(result)
    )
    return [*tables, *applies(result)]


def _transport(methodology: Methodology) -> str:
    counted = {key for one in methodology.sources for key, _ in one.counted.values()}
    uncounted = methodology.bounds_routes and TermKey.TRANSPORT not in counted
    return " The methodology counts no emissions from transport on them." if uncounted else ""


def boundary(result: Result, with_type: bool = False) -> list[Block]:
    """`with_type` adds the column in which Verra's version 5 tells sources from sinks."""
    if result.methodology is None:
        return NO_METHODOLOGY
    rows: list[list[RichText]] = []
    before = None
    for row in result.boundary:
        # Each source names its side, because a page may end between any two.
        opens = before is None or (before.side, before.source) != (row.side, row.source)
        side, source = (bold(row.side.value), row.source) if opens else ("", "")
        included = _yes_no(row.included, Step.BASELINE, Step.WASTE, Step.EMISSIONS)
        rows.append([side, source, *[source and "Source"] * with_type, row.gas, included, row.why])
        before = row
    said = fates(result)
    header = ["", "Source", "Gas", "Included?", "Justification/Explanation"]
    widths: tuple[int, ...] = (11, 25, 7, 13, 44)
    if with_type:
        header, widths = (
            ["", "Source/Sink", "Type", "Gas", "Included?", "Explanation"],
            (11, 23, 9, 7, 13, 37),
        )
    return [
        Paragraph(
            [result.methodology.boundary, _transport(result.methodology), said and f" {said}"]
        ),
        Figure(
            boundary_diagram(result),
            "The project boundary, with the flows of mass and energy and the sources that are counted",
        ),
        Table(header, rows, widths, "Sources and gases"),
    ]
