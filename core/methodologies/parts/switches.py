"""A source of emissions that the user may say does not exist."""

from collections.abc import Callable, Mapping
from typing import Any

from core.project.fields import Choice
from core.project.inputs import Inputs, blank
from core.terms import Labelled, Name, Named, Term, not_applicable


def switched(
    inputs: Inputs,
    switch: Choice,
    name: Name,
    absent: Mapping[Any, str],
    expression: Callable[[Any], Term],
) -> Labelled:
    """Blank until `switch` is answered; zero, with the reason, for the answers in `absent`."""
    answer = inputs.answer(switch)
    if answer is None:
        return blank(name, switch.path)
    if answer in absent:
        return not_applicable(name, absent[answer])
    return Named(name, expression(answer))
