"""Terms whose form depends on one of the user's choices."""

from collections.abc import Callable, Mapping
from typing import Any

from core.project.fields import Choice
from core.project.inputs import Inputs, blank, usual
from core.terms import Labelled, Name, Named, Term, not_applicable


def switched(
    inputs: Inputs,
    switch: Choice,
    name: Name,
    absent: Mapping[Any, str],
    expression: Callable[[Any], Term],
    offered: tuple[Any, ...] = (),
) -> Labelled:
    """Blank until `switch` is answered; zero, with the reason, for the answers in `absent`."""
    answer = inputs.answer(switch, offered=offered)
    if answer is None:
        return blank(name, switch.path)
    if answer in absent:
        return not_applicable(name, absent[answer])
    return Named(name, expression(answer))


def chosen(
    inputs: Inputs, choice: Choice, name: Name, ways: Mapping[Any, Callable[[], Term]]
) -> Labelled:
    """A quantity that can be found in several ways. The first is the usual one."""
    answer = inputs.answer(choice, usual(next(iter(ways))), tuple(ways))
    if answer is None:
        return blank(name, choice.path)
    term = ways[answer]()
    return term if isinstance(term, Labelled) else Named(name, term)
