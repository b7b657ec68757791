"""The sections that the user writes, and the short ones that follow from plain facts."""

import base64
from collections.abc import Callable
from datetime import date
from itertools import groupby
from typing import Any

from core.additionality import questions
from core.documents.blocks import (
    Block,
    Bullets,
    Figure,
    Paragraph,
    Picture,
    Span,
    Table,
    Text,
    bold,
    gap,
)
from core.documents.sections.additionality import evidence
from core.documents.sections.common import conclusion
from core.documents.sections.parameters import card
from core.project import basics, narrative, prose
from core.project.fields import YES_NO, Field
from core.result import Result
from core.result.live import live_figures
from core.terms import figures

Content = Callable[[Result], list[Block]]


def fact(result: Result, field: Field, unit: str = "") -> Text:
    value = result.project.at(field.value_path)
    if value is None or value == "":
        return gap(field.label.lower())
    return (
        figures.day(value) if isinstance(value, date) else f"{field.written(value)} {unit}".strip()
    )


def stated(field: Field, unit: str = "") -> Content:
    return lambda result: [Paragraph(fact(result, field, unit))]


def fixed_text(text: str) -> Content:
    return lambda _: [Paragraph(text)]


def _run(run: dict[str, Any], live: dict[str, str]) -> Span:
    if "figure" in run and not live[run["figure"]]:
        return gap(prose.FIGURES[run["figure"]].lower())
    return Span(
        live[run["figure"]] if "figure" in run else run.get("text", ""),
        run.get("bold", False),
        run.get("italic", False),
    )


def written(field: Field) -> Content:
    def content(result: Result) -> list[Block]:
        live, blocks = live_figures(result), list[Block]()
        for kind, group in groupby(
            prose.paragraphs(result.project.at(field.value_path)), lambda one: one.get("list")
        ):
            parts = list(group)
            texts = [[_run(run, live) for run in part.get("runs", ())] for part in parts]
            if kind:
                blocks.append(Bullets(texts, numbered=kind == "number"))
            for part, text in zip(parts, texts, strict=True):
                blocks += [Paragraph(text)] if text and not kind else []
                if "picture" in part:
                    picture = Picture(
                        base64.b64decode(part["picture"]), *prose.picture_size(part["picture"])
                    )
                    blocks.append(Figure(picture, part.get("caption", "")))
        return blocks or [Paragraph(gap(field.label.lower()))]

    return content


def title(result: Result) -> list[Block]:
    version = ["Version ", fact(result, narrative.VERSION), ", ", fact(result, narrative.DATE)]
    return [Paragraph(fact(result, basics.TITLE)), Paragraph(version)]


def participants(result: Result) -> list[Block]:
    rows: list[list[Text]] = [
        [
            [row.get("party") or gap("country"), " (host)" * row.get("host", False)],
            row.get("name") or gap("organisation"),
            YES_NO[row["party_takes_part"]] if "party_takes_part" in row else gap("answer"),
        ]
        for row in result.project.at(narrative.PARTICIPANTS.value_path) or [{}]
    ]
    header = [
        "Name of Party involved ((host) indicates a host Party)",
        "Private and/or public entity(ies) project participants",
        "Does the Party involved wish to be considered as project participant?",
    ]
    return [Table(header, rows, (30, 40, 30), "Project participants")]


def contacts(result: Result) -> list[Block]:
    rows = result.project.at(narrative.CONTACTS.value_path)
    if not rows:
        return [Paragraph(gap("contact details"))]
    return [
        card(
            [
                (f"{column.label}:", row.get(column.key) or figures.BLANK)
                for column in narrative.CONTACTS.columns
            ]
        )
        for row in rows
    ]


def category(result: Result) -> list[Block]:
    text = "Sectoral scope 13: waste handling and disposal."
    if result.methodology and result.methodology.limit:
        text = (
            "Type III, other project activities. The category is "
            f"{result.methodology.rule.short}, “{result.methodology.rule.title}”. {text}"
        )
    return [Paragraph(text)]


def category_and_technology(result: Result) -> list[Block]:
    return [*category(result), *written(narrative.TECHNOLOGY)(result)]


def debundling(result: Result) -> list[Block]:
    if (verdict := result.additionality.stages.get(questions.DEBUNDLING)) is None:
        return [
            Paragraph(
                gap("this form is for a small-scale methodology; choose one, or another form")
            )
        ]
    return [*evidence(result, questions.DEBUNDLING), conclusion(verdict)]


def completion(result: Result) -> list[Block]:
    return [
        Paragraph([bold("Date: "), fact(result, narrative.DATE)]),
        Paragraph([bold("Prepared by: "), fact(result, narrative.AUTHOR)]),
    ]


def crediting(kind: str, field: Field, unit: str = "") -> Content:
    """The fact, under the kind of crediting period that the project has."""

    def content(result: Result) -> list[Block]:
        chosen = basics.RENEWAL.path in result.questions and result.inputs.answer(basics.RENEWAL)
        return [Paragraph(fact(result, field, unit) if chosen == kind else "Not applicable.")]

    return content
