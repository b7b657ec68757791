"""The published range of a parameter."""

from core.project.inputs import Question
from core.result import Result


def published_range(result: Result, question: Question) -> tuple[float, float] | None:
    """None where there is none, or where the methodology's own default lies outside it."""
    found = result.inputs.default(
        f"{(question.family or question.field).key}_range", question.member
    )
    default = question.default and question.default.value
    if found is None or found.value is None or default is None:
        return None
    low, high = found.value
    return (low, high) if low <= default <= high else None
