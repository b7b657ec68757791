"""Section 3 of version 5: the methodology, the baseline, additionality and deviations."""

from core.additionality import questions
from core.additionality import verra_5 as tests
from core.documents.blocks import Block, Heading, Paragraph, RichText, Table, gap
from core.documents.sections import additionality, deviations, lists, methodology
from core.documents.sections.common import NO_METHODOLOGY
from core.documents.sections.parameters import card, lines
from core.documents.sections.verra.eligibility import HAS_A_LIMIT, OTHER_VERSION
from core.documents.sections.verra.pieces import asked, boxes, in_a_cell, text_card
from core.documents.sections.verra.shared import METHODOLOGIES
from core.methodologies.shared.regulation import MANDATE
from core.programmes.narrative import verra_5
from core.programmes.renewal import STILL_VALID
from core.programmes.vcs5 import VERRA_5, eligibility
from core.project import basics, host, periods
from core.project.declarations import CATALOGUE
from core.result import Result
from core.terms import figures
from resources.rules import Family

_SURPLUS = {
    MANDATE: "Are the project activities mandated by any law or regulatory framework?",
    tests.ALLOWS_CREDITS: (
        "Do such laws or regulatory frameworks explicitly allow or incorporate the use of "
        "carbon credits?"
    ),
    tests.HIGH_INCOME: "Is the project located in a high-income country?",
    questions.ENFORCED: (
        "Are any laws and regulatory frameworks that mandate implementation of the project "
        "activities systematically enforced?"
    ),
}


def details(result: Result) -> list[Block]:
    rows = [
        [
            "Methodology" if one.family in METHODOLOGIES else "Tool",
            one.short.split()[0],
            one.short.rpartition(" ")[2] if one.version else "N/A",
            one.title,
        ]
        for one in methodology.rules_applied(result)
        if one.family is not Family.IPCC
    ]
    header = ["Type", "Methodology, module, or tool ID number", "Version", "Name"]
    return (
        [Table(header, rows, (16, 24, 12, 48), "Methodology and tools")] if rows else NO_METHODOLOGY
    )


def _limit(result: Result) -> RichText:
    if result.methodology is None:
        return gap("methodology", basics.METHODOLOGY.path)
    limit, years = (
        result.methodology.limit,
        [row.cells["reductions"].printed for row in result.by_year.rows],
    )
    parts = [HAS_A_LIMIT, boxes(bool(limit), basics.METHODOLOGY.path)]
    if limit:
        parts.append(f"The limit is {figures.fixed(limit)} tCO₂e of reductions in any year.")
        if years and None not in years:
            parts.append(
                f"The project's highest year has {figures.fixed(max(one or 0 for one in years))} tCO₂e."
            )
    return lines(parts)


def eligible(result: Result) -> list[Block]:
    listed = in_a_cell(
        result, eligibility.LISTED, "Are all applied methodologies listed on the Verra website?"
    )
    active = in_a_cell(
        result,
        eligibility.ACTIVE,
        (
            "Will all applied methodologies, modules, and tools be active under the VCS Program "
            "on the date the project request is submitted to Verra?"
        ),
    )
    return text_card(
        result,
        [
            ("Methodology eligibility", lines([listed, active])),
            ("Geographic eligibility", verra_5.GEOGRAPHY),
            ("Capacity limit eligibility", _limit(result)),
        ],
    )


def applicability(result: Result) -> list[Block]:
    header = ["Applicability condition", "Justification of conformance"]
    tables: list[Block] = [
        Table(header, rows, (45, 55), f"Methodology, module, or tool ID: {rule.short}")
        for rule, rows in methodology.conditions(result)
    ]
    return [*tables, *methodology.applies(result)] if tables else NO_METHODOLOGY


def reassessment(result: Result) -> list[Block]:
    if not periods.earlier_years(result.project):
        return [
            Paragraph(
                "This is the first crediting period, so there is no earlier baseline to reassess."
            )
        ]
    valid = in_a_cell(result, STILL_VALID, "Is the baseline scenario still valid?")
    return text_card(
        result,
        [
            ("Steps taken to reassess validity of baseline scenario", verra_5.REASSESSMENT),
            ("Validity of the baseline scenario", valid),
        ],
    )


def surplus(result: Result) -> list[Block]:
    if result.programme not in VERRA_5:
        return OTHER_VERSION
    header = {
        "name": "Name of law or regulatory framework",
        "mandate": "Explanation of how it applies to the project",
    }
    return [
        *(
            block
            for field, words in _SURPLUS.items()
            if field.path in result.questions
            for block in asked(field, words)(result)
        ),
        additionality.outcome(result, host.SURPLUS),
        Heading("List of laws and regulatory frameworks reviewed", 4),
        *lists.listed(verra_5.LAW_LIST, header, (37, 63), True)(result),
    ]


def methods(result: Result) -> list[Block]:
    names = {
        questions.INVESTMENT: "investment analysis",
        questions.BARRIERS: "barrier analysis",
        questions.PRACTICE: "common practice analysis",
        questions.RENEWED: "that of the first crediting period",
    }
    applied = figures.listed(
        [name for topic, name in names.items() if topic in result.additionality.stages]
    )
    return [
        card([("Method applied", (applied or "the methodology's positive list").capitalize())]),
        *additionality.additionality(result, apart=(host.SURPLUS, tests.FRAGMENTATION)),
    ]


def deviation_cards(result: Result) -> list[Block]:
    cards: list[Block] = []
    for number, found in enumerate(deviations.found_in(result), start=1):
        field = CATALOGUE.get(found.path[:2])
        conforms = (
            "It raises the estimated reductions, and rests on the justification above."
            if found.open or found.justification
            else "It does not raise the estimated reductions, and so is conservative."
        )
        rows = [
            ("Reference number", f"MD{number}"),
            (
                "Title of deviation",
                f"Another value for {figures.lowered(field.label)}"
                if field
                else "A reading of the printed text",
            ),
            ("Methodology, module, or tool details", found.rule),
            ("Description of deviation", found.statement),
            ("Justification for the deviation", deviations.reason(result, found)),
            ("Conformance to VCS Program rules", conforms),
        ]
        cards.append(card(rows))
    return deviations.with_the_users(result, [*cards, *deviations.together(result)])
