"""Whether the project can still be filed as it is set up."""

from collections.abc import Iterator

from core.programmes.programme import CDM
from core.project import basics
from core.project.streams import stream_title
from core.result import Result
from core.review.finding import Finding, Severity, warning


def programme(result: Result) -> Iterator[Finding]:
    start, inputs = result.project.crediting.start, result.inputs
    if start and (last := inputs.default("crediting.last_year")) and start.year > last.value:
        message = (
            f"The CDM credits no reductions after {last.value}, and takes no new projects. "
            "Choose Verra as the programme."
        )
        severity = Severity.WARNING if result.project.programme else Severity.NOTE
        yield Finding(
            "programme-closed",
            severity,
            basics.PROGRAMME.path,
            basics.ABOUT,
            message,
            last.origin.source,
        )
    if start and (change := inputs.default("crediting.next_rules")) and start.year >= change.value:
        message = (
            f"Version 5 of the VCS rules binds new projects from {change.value}, with its own form and perhaps "
            "shorter crediting periods. Windrow follows version 4, so ask Verra which applies."
        )
        yield Finding(
            "later-rules",
            Severity.NOTE,
            basics.PROGRAMME.path,
            basics.ABOUT,
            message,
            change.origin.source,
        )


def methodology(result: Result) -> Iterator[Finding]:
    if result.methodology and not result.methodology.current and result.programme is not CDM:
        message = (
            f"{result.methodology.rule.short} has been replaced, and serves only an existing "
            f"PDD. {result.programme.rule.texts['replaced']}"
        )
        yield warning(
            "replaced-methodology",
            basics.METHODOLOGY.path,
            message,
            "A new project takes the current version",
        )


def unused_baseline(result: Result) -> Iterator[Finding]:
    for index, stream in enumerate(result.project.waste):
        if (
            stream.baseline == "manure-system"
            and result.methodology
            and "manure" not in result.methodology.baselines
        ):
            message = (
                f"{result.methodology.rule.short} has no baseline for manure, so "
                f"{stream_title(stream, index)} earns none."
            )
            yield Finding(
                "no-manure-baseline",
                Severity.NOTE,
                ("waste", index, "baseline"),
                basics.STREAMS,
                message,
                result.methodology.rule.short,
            )


CHECKS = (programme, methodology, unused_baseline)
