"""Checks on single inputs."""

from collections.abc import Iterator

from core.project import basics, streams
from core.project.fields import Quantity
from core.result import Result
from core.review.finding import MISSING, Finding, Severity
from core.terms import figures


def unusable(result: Result) -> Iterator[Finding]:
    for path, problem in result.problems.items():
        yield Finding("unusable", Severity.ERROR, path, problem.topic, problem.message)


def missing(result: Result) -> Iterator[Finding]:
    for path, gap in result.gaps.items():
        yield Finding(MISSING, Severity.NOTE, path, gap.topic, gap.label)


def short_composition(result: Result) -> Iterator[Finding]:
    for index, stream in enumerate(result.project.waste):
        if stream.composition and (total := streams.share_total(stream)) < 1:
            message = (
                f"The shares of {streams.stream_title(stream, index)} add up to "
                f"{figures.exact(total, percent=True)} %. The rest counts as inert."
            )
            path = ("waste", index, "composition")
            yield Finding("composition-short", Severity.NOTE, path, basics.STREAMS, message)


def placeholders(result: Result) -> Iterator[Finding]:
    for index, stream in enumerate(result.project.waste):
        if stream.source.startswith(streams.PLACEHOLDER):
            message = (
                f"The composition of {streams.stream_title(stream, index)} is a regional "
                "placeholder. Replace it with sampled figures."
            )
            yield Finding(
                "placeholder", Severity.WARNING, ("waste", index, "source"), basics.STREAMS, message
            )


def overrides(result: Result) -> Iterator[Finding]:
    for path, question in result.questions.items():
        field, value = question.field, result.project.at(question.field.value_path)
        if not isinstance(field, Quantity) or value is None or isinstance(value, dict):
            continue
        low, high = field.plausible or (field.low, field.high)
        numbers = value if isinstance(value, list) else [value]
        if odd := [n for n in numbers if n is not None and not low <= n <= high]:
            message = (
                f"{field.label} is {field.written(odd[0])}; usual values run from "
                f"{field.written(low)} to {field.written(high)}. Check the figure and its unit."
            )
            yield Finding("implausible", Severity.WARNING, path, field.topic, message)
        default = question.default
        if (
            field.store
            and default
            and default.value != value
            and not result.project.at(field.note_path)
        ):
            message = (
                f"{field.label} replaces its default without a source. Say where it comes from."
            )
            yield Finding("no-source", Severity.WARNING, path, field.topic, message)


CHECKS = (unusable, missing, short_composition, placeholders, overrides)
