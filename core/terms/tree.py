"""Questions about whole trees: what they use, what they lack, and their value under changes."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike

from core.terms.labels import InputPath
from core.terms.term import Array, Input, Labelled, Named, Term


def walk(*roots: Term, into: Callable[[Term], bool] = lambda _: True) -> Iterator[Term]:
    """Each term once, every term before the ones that it is made of."""
    seen: set[int] = set()
    stack = list(reversed(roots))
    while stack:
        term = stack.pop()
        if id(term) not in seen:
            seen.add(id(term))
            yield term
            if into(term):
                stack.extend(reversed(term.operands))


def equations(*roots: Term) -> list[Named]:
    return [term for term in walk(*roots) if isinstance(term, Named)]


def in_working_order(*roots: Term) -> list[Named]:
    """The equations, each after the ones that it uses."""
    ordered: dict[Named, None] = {}

    def visit(equation: Named) -> None:
        if equation not in ordered:
            for part in parts(equation):
                if isinstance(part, Named):
                    visit(part)
            ordered[equation] = None

    for equation in equations(*roots):
        visit(equation)
    return list(ordered)


def inputs(*roots: Term) -> list[Input]:
    return [term for term in walk(*roots) if isinstance(term, Input)]


def parts(equation: Named) -> list[Labelled]:
    """The inputs and other equations that stand on the right side."""
    below = walk(equation.expression, into=lambda term: not isinstance(term, Labelled))
    return [term for term in below if isinstance(term, Labelled)]


def needs(*roots: Term) -> list[InputPath]:
    """The unanswered inputs that the terms depend on."""
    leaves = inputs(*roots)
    return list(dict.fromkeys(p for leaf in leaves for entry in leaf.entries for p in entry.needs))


class Draws:
    """Evaluates terms with some inputs changed, for many draws in one pass.

    `values` replaces an input and `factors` multiplies it. Each holds one number for each draw.
    """

    def __init__(
        self,
        values: Mapping[InputPath, ArrayLike] | None = None,
        factors: Mapping[InputPath, ArrayLike] | None = None,
    ) -> None:
        self._values = {path: np.atleast_1d(v) for path, v in (values or {}).items()}
        self._factors = {path: np.atleast_1d(v) for path, v in (factors or {}).items()}
        self._count = max(map(len, [*self._values.values(), *self._factors.values()]), default=1)
        # Keyed by the term itself, which keeps it alive and its identity unique.
        self._known: dict[Term, Array] = {}
        self._reached: dict[Term, bool] = {}

    def __call__(self, term: Term) -> Array:
        with np.errstate(all="ignore"):
            return self._get(term)

    def _get(self, term: Term) -> Array:
        if not self._reaches(term):
            return term.value
        if term not in self._known:
            changed = self._changed(term) if isinstance(term, Input) else term.evaluate(self._get)
            self._known[term] = changed
        return self._known[term]

    def _reaches(self, term: Term) -> bool:
        """Whether any change reaches the term."""
        if term not in self._reached:
            self._reached[term] = (
                any(one.path in self._values or one.path in self._factors for one in term.entries)
                if isinstance(term, Input)
                else any(map(self._reaches, term.operands))
            )
        return self._reached[term]

    def _changed(self, leaf: Input) -> Array:
        value = leaf.value.repeat(self._count, axis=2)
        for item, entry in enumerate(leaf.entries):
            if entry.path in self._values:
                value[:, item, :] = self._values[entry.path]
            if entry.path in self._factors:
                value[:, item, :] *= self._factors[entry.path]
        return value
