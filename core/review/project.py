"""Checks on how the project's inputs fit together."""

from collections.abc import Iterator

from core.additionality.questions import FIRST_OF_ITS_KIND
from core.methodologies.shared import regulation, wording
from core.plant import compost, electricity, fuels
from core.project import basics, streams
from core.result import Result
from core.review.finding import Finding, Severity, warning
from core.terms import Named, figures, tree
from core.tools.tool04 import application_b, disposal_site, sampling
from resources.rules import reference


def waste(result: Result) -> Iterator[Finding]:
    for index, stream in enumerate(result.project.waste):
        title = streams.stream_title(stream, index)
        if stream.composition and (total := streams.share_total(stream)) < 1 - 1e-9:
            message = (
                f"The shares of {title} add up to {figures.exact(total, True)} %. The rest "
                "counts as inert; enter it if it is known."
            )
            severity = Severity.NOTE if total >= 0.95 else Severity.WARNING
            yield Finding(
                "composition-short",
                severity,
                ("waste", index, "composition"),
                basics.STREAMS,
                message,
                "Shares add up to 100 %",
            )
        if streams.PLACEHOLDER in stream.source:
            message = f"The composition of {title} is a regional placeholder. Replace it with sampled figures."
            yield warning(
                "placeholder",
                ("waste", index, "source"),
                message,
                "The composition is found by sampling",
            )
        if stream.samples and result.methodology:
            rule = result.methodology.sampling_rule
            if not (verdict := sampling.sufficiency(stream.samples, rule)).passed:
                yield warning(
                    "few-samples",
                    ("waste", index, "samples"),
                    f"{title}: {verdict.headline}. {verdict.reason}",
                    rule.short,
                )
        tonnes = streams.total_tonnes(stream)
        years = tonnes if isinstance(tonnes, list) else [tonnes] * (result.timeline.length or 0)
        if len(years) > 1 and years[0] and len(set(years)) == 1:
            message = (
                f"{title} is at its full tonnage from the first day. Most plants ramp up; "
                "enter it by year if this one will."
            )
            yield Finding(
                "no-ramp-up",
                Severity.NOTE,
                ("waste", index, streams.form(stream)),
                basics.STREAMS,
                message,
                "Estimates should be realistic",
            )


def site(result: Result) -> Iterator[Finding]:
    for field in (basics.SITE_KIND, basics.CLIMATE):
        question, chosen = result.questions.get(field.path), result.project.at(field.path)
        if question and question.default and chosen not in (None, question.default.value):
            message = (
                f"You chose “{field.written(chosen)}”, but your own figures and answers give "
                f"“{field.written(question.default.value)}”. Correct one of them."
            )
            yield warning("site-class", field.path, message, reference("site_classes"))
    if (
        result.project.site.decay_model == "monthly"
        and result.methodology
        and basics.DECAY_MODEL.path not in result.questions
    ):
        message = f"The monthly decay model is not used here: {result.methodology.rule.short} has only the yearly one."
        yield Finding(
            "monthly-unavailable",
            Severity.NOTE,
            basics.METHODOLOGY.path,
            basics.ABOUT,
            message,
            result.methodology.rule.short,
        )
    for term in tree.equations(*result.emissions.columns.values()):
        if term.name.symbol.startswith("DOC_{f") and (term.value > 1).any():
            message = (
                f"{term.name.label} comes to {figures.computed(float(term.value.max()))}, "
                "which is more than all of it. Check the methane potential and the carbon "
                "content."
            )
            yield Finding(
                "carbon-balance",
                Severity.ERROR,
                ("parameters", application_b.POTENTIAL.key),
                disposal_site.DECAY,
                message,
                term.name.source,
            )


def unsupported_zeros(result: Result) -> Iterator[Finding]:
    """A zero that adds to the credits is an assertion, and needs evidence."""
    fields = (
        regulation.ADJUSTMENT,
        regulation.DESTROYED,
        disposal_site.OXIDATION,
        electricity.SUPPLY,
        fuels.USE,
    )
    for field in fields:
        value = result.project.at(field.value_path)
        if (
            field.path in result.questions
            and value in (0, "none")
            and not result.project.at(field.note_path)
        ):
            message = (
                f"{field.label}: “{field.written(value)}” raises the credits, and has no "
                "evidence. Give the reason or the source."
            )
            yield warning(
                "unsupported-zero",
                field.path,
                message,
                "A source of emissions is left out only with evidence",
            )
    chosen = result.baseline_choice and result.baseline_choice.chosen
    deductions = (
        regulation.ADJUSTMENT,
        regulation.DESTROYED,
        regulation.CAPTURE_SHARE,
        disposal_site.CAPTURED,
    )
    if (
        chosen
        and chosen.key == wording.LANDFILL_WITH_FLARE.key
        and not any(result.in_force(field) for field in deductions)
    ):
        message = (
            "The baseline landfill flares part of its gas, but none is deducted. Enter the "
            "share that it would destroy."
        )
        asked = next(
            (field for field in deductions if field.path in result.questions), deductions[0]
        )
        yield warning(
            "flare-not-deducted",
            asked.path,
            message,
            "Methane that would be destroyed anyway earns no credit",
        )


def mass_balance(result: Result) -> Iterator[Finding]:
    """No process gives out more than goes in."""
    time, rule = result.timeline.years, "Outputs cannot outweigh inputs"
    received = [streams.total_tonnes(stream) for stream in result.project.waste]

    def in_year(amounts: object, year: int) -> float:
        if isinstance(amounts, dict):
            return sum(in_year(amount, year) for amount in amounts.values())
        amount = amounts[year] if isinstance(amounts, list) and year < len(amounts) else amounts
        return amount if isinstance(amount, int | float) else 0

    outputs = [
        q.field
        for q in result.questions.values()
        if getattr(q.field, "monitored", "") in ("compost", "residue")
    ]
    for field in outputs if received and None not in received else ():
        landfilled = field in (compost.LANDFILLED, compost.LANDFILLED_TONNES) and result.in_force(
            compost.PRODUCED
        )
        for year, label in enumerate(time.labels):
            out = in_year(result.project.at(field.value_path), year)
            most = (
                in_year(landfilled, year)
                if landfilled
                else sum(in_year(tonnes, year) for tonnes in received)
            )
            if out > most * 1.005:
                whole = "compost produced" if landfilled else "waste treated"
                message = (
                    f"{field.label} is {figures.fixed(out)} t in {label}, more than the "
                    f"{figures.fixed(most)} t of {whole}. Correct one of them."
                )
                yield warning("mass-balance", field.path, message, rule)
                break


def crediting(result: Result) -> Iterator[Finding]:
    years, inputs = result.timeline.length, result.inputs
    if years is None:
        return
    kind, most = result.in_force(basics.RENEWAL), inputs.default("crediting.most_years")
    if most and most.value and years > most.value:
        message = (
            f"A {kind} crediting period lasts at most {most.value} years, not {years}. Shorten it."
        )
        yield warning("crediting-too-long", basics.YEARS.path, message, most.origin.source)
    if isinstance(lifetime := result.in_force(basics.LIFETIME), int | float) and years > lifetime:
        message = f"Crediting lasts {years} years, and the plant only {figures.exact(lifetime)}. Shorten the period."
        yield Finding(
            "outlasts-plant",
            Severity.ERROR,
            basics.YEARS.path,
            basics.CREDITING,
            message,
            "Crediting ends within the plant's lifetime",
        )
    if kind == "renewable" and result.in_force(FIRST_OF_ITS_KIND):
        message = "A project that is the first of its kind takes a fixed crediting period. Change the kind of period."
        yield warning(
            "first-of-its-kind", basics.RENEWAL.path, message, reference("first_of_its_kind")
        )
    if result.timeline.spans and (era := inputs.default("gwp.years")) and era.value:
        first, last = int(result.timeline.vintages.keys[0]), int(result.timeline.vintages.keys[-1])
        if first < era.value[0] or last > era.value[1]:
            wholly = last < era.value[0] or first > era.value[1]
            message = (
                f"The {inputs.in_force(basics.GWP_SET)} warming potentials do not fit "
                f"{'' if wholly else 'all of '}{first} to {last}. SAR serves up to 2012, "
                "AR4 from 2013 to 2020 and AR5 from 2021. Check what your programme requires."
            )
            yield Finding(
                "gwp-years",
                Severity.WARNING if wholly else Severity.NOTE,
                basics.GWP_SET.path,
                basics.ABOUT,
                message,
                str(era.origin).removeprefix("Default: "),
            )


def lost_years(result: Result) -> Iterator[Finding]:
    rows, earns = result.by_year.rows, result.emissions.terms.get("earns_credit")
    if isinstance(earns, Named) and (
        ended := next((r.label for i, r in enumerate(rows) if earns.at(i) == 0), None)
    ):
        message = (
            f"Compliance reaches the limit in {ended}, so that year and all later ones earn "
            "no credit. Check the rates."
        )
        yield warning("compliance", regulation.COMPLIANCE.path, message, earns.name.source)
    if negative := [row.label for row in rows if (row.cells["reductions"].printed or 0) < 0]:
        message = (
            f"Reductions are negative in {', '.join(negative)}. Later years make that good "
            "before they earn credits."
        )
        yield Finding(
            "negative-year",
            Severity.NOTE,
            basics.YEARS.path,
            basics.CREDITING,
            message,
            "A negative year is carried forward",
        )


CHECKS = (waste, site, unsupported_zeros, mass_balance, crediting, lost_years)
