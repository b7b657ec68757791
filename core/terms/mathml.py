"""The second rendering: typeset mathematics, as MathML.

An equation comes out as a list of pieces, between which a line may break.
"""

import math
import re
from dataclasses import dataclass, replace
from html import escape

from core.terms import figures
from core.terms.labels import Share, split_symbol
from core.terms.term import (
    Conditional,
    Decay,
    InternalRate,
    Labelled,
    Named,
    Number,
    Operation,
    Previous,
    Recurrence,
    Regrouped,
    Sum,
    Term,
)

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {"+": "+", "-": "−", "*": "·", "<": "&lt;", "<=": "≤"}
# Brackets that stretch around fractions make one unbreakable piece, so only short ones do.
_LONGEST_STRETCHED = 6
_LONGEST_SUM = 25
_TYPESETTABLE = re.compile("[ -ÿ₀-₉€]*")


@dataclass(frozen=True)
class _Box:
    pieces: tuple[str, ...]
    binding: int = _ATOM
    tall: bool = False

    def __str__(self) -> str:
        return f"<mrow>{''.join(self.pieces)}</mrow>"


def in_symbols(equation: Named) -> list[str]:
    """The equation as its source prints it."""
    writer = _MathWriter()
    right = writer.decay(equation) if isinstance(equation, Decay) else writer(equation.expression)
    return list(_chain([_symbol(equation.name.symbol), right], "=").pieces)


def with_values(equation: Named, period: int = 0, item: int = 0) -> list[str]:
    """The equation for one period and item, with the values put in and its result."""
    tags = {
        axis.symbol: axis.keys[index]
        for axis, index in ((equation.time, period), (equation.items, item))
        if axis is not None
    }
    writer = _MathWriter(True, period, item, equation if isinstance(equation, Recurrence) else None)
    sides = [_symbol(equation.name.symbol, tags), writer(equation.expression), writer(equation)]
    if sides[1].pieces == sides[2].pieces:
        del sides[1]
    *pieces, last = _chain(sides, "=").pieces
    # A currency is the user's own text, in letters that a mathematics font may lack.
    unit = (
        ""
        if equation.name.percent or not _TYPESETTABLE.fullmatch(equation.name.unit)
        else equation.name.unit
    )
    return [*pieces, last + (_text(f"\N{NO-BREAK SPACE}{unit}") if unit else "")]


@dataclass(frozen=True)
class _MathWriter:
    values: bool = False
    period: int = 0
    item: int = 0
    recurrence: Recurrence | None = None
    # Subscripts to replace, such as the year of calculation by the year of disposal.
    tags: tuple[tuple[str, str], ...] = ()

    def __call__(self, term: Term) -> _Box:
        match term:
            case Number():
                known = math.isfinite(term.number)
                return _figure(figures.exact(term.number)) if known else _Box((_text("none"),))
            case Decay() if not self.values:
                return self.decay(term)
            case Labelled():
                return self._labelled(term)
            case Previous():
                return self._previous(term)
            case Operation():
                return self._operation(term)
            case Conditional():
                return self._conditional(term)
            case Sum():
                return self._sum(term)
            case Regrouped():
                return self._regrouped(term)
            case InternalRate():
                periods = range(len(term.periods) if self.values else 1)
                flows = [replace(self, period=period)(term.operands[0]) for period in periods]
                return _call("IRR", flows)
        raise TypeError(f"cannot typeset {type(term).__name__}")

    def decay(self, term: Decay, *inner_sums: str) -> _Box:
        assert term.time is not None
        now, then = term.time.symbol, term.deposit_index
        deposit = replace(self, tags=((now, then),))(term.deposit)
        rate = _bound(self(-term.rate), _SUM)
        age = _fenced(_chain([_symbol(now), _symbol(then)], "-"))
        kept = _power(_symbol("e"), _chain([rate, age], "*"))
        lost = _fenced(_chain([_figure("1"), _power(_symbol("e"), rate)], "-"))
        first = f"<mrow><mi>{then}</mi><mo>=</mo><mn>1</mn></mrow>"
        signs = f"<munderover><mo>∑</mo>{first}<mi>{now}</mi></munderover>"
        signs += "".join(map(_sigma, inner_sums))
        return _prefixed(signs, _chain([_bound(deposit, _PRODUCT), kept, lost], "*", _PRODUCT))

    def _labelled(self, term: Labelled) -> _Box:
        if not self.values:
            return _symbol(term.name.symbol, dict(self.tags))
        text = figures.figure(term, self.period, self.item)
        if text == figures.BLANK:
            return _Box((_text("?"),))
        return _figure(text + "%" if term.name.percent else text)

    def _previous(self, term: Previous) -> _Box:
        assert term.time is not None
        if not self.values:
            return _symbol(term.name.symbol, {term.time.symbol: f"{term.time.symbol}−1"})
        of = term.operands[0] if term.operands else self.recurrence
        assert of is not None
        return replace(self, period=self.period - 1)(of) if self.period else _figure("0")

    def _operation(self, term: Operation) -> _Box:
        boxes = [self(operand) for operand in term.operands]
        match term.operator, boxes:
            case "+", [left, right]:
                return _chain([left, _unsigned(right)], "+")
            case "-", [left, right]:
                return _chain([left, _bound(right, _PRODUCT)], "-")
            case "*", [left, right]:
                return _chain([_bound(left, _PRODUCT), _bound(right, _PRODUCT)], "*", _PRODUCT)
            case "/", [above, below]:
                return _fraction(above, below)
            case "^", [base, exponent]:
                return _power(_bound(base, _ATOM), exponent)
            case "exp", [exponent]:
                return _power(_symbol("e"), exponent)
            case "sqrt", [inner]:
                return _Box((f"<msqrt>{inner}</msqrt>",), tall=True)
            case "neg", [inner]:
                negated = _prefixed('<mo form="prefix">−</mo>', _bound(inner, _PRODUCT))
                return replace(negated, binding=_SUM, tall=inner.tall)
            case "floor", [inner]:
                return _fenced(inner, "⌊", "⌋")
        return _call(term.operator, boxes)

    def _conditional(self, term: Conditional) -> _Box:
        test, *compared, then, otherwise = (self(operand) for operand in term.operands)
        for relation, box in zip(term.relations, compared, strict=True):
            test = _chain([test, box], relation)
        cases = ((then, _text("if\N{NO-BREAK SPACE}") + str(test)), (otherwise, _text("otherwise")))
        rows = "".join(
            f"<mtr><mtd>{value}</mtd><mtd><mrow>{condition}</mrow></mtd></mtr>"
            for value, condition in cases
        )
        table = f'<mrow><mo>{{</mo><mtable columnalign="left">{rows}</mtable></mrow>'
        return _Box((table,), _PRODUCT, tall=True)

    def _sum(self, term: Sum) -> _Box:
        (operand,) = term.operands
        if self.values:
            return _added([replace(self, item=item)(operand) for item in range(len(term.summed))])
        if isinstance(operand, Decay):
            return self.decay(operand, term.summed.symbol)
        return _prefixed(_sigma(term.summed.symbol), _bound(self(operand), _PRODUCT))

    def _regrouped(self, term: Regrouped) -> _Box:
        (operand,), grouping = term.operands, term.grouping
        if self.values:
            row = 0 if grouping.target is None else self.period if term.time else self.item
            return _added([self._share(operand, share) for share in grouping.shares[row]])
        if grouping.target is None and len(grouping.shares[0]) == 1:
            tag = grouping.source.keys[grouping.shares[0][0].period]
            return replace(self, tags=((grouping.source.symbol, tag),))(operand)
        box = _bound(self(operand), _PRODUCT)
        if grouping.weight is not None:
            box = _chain([_fraction(*map(_symbol, grouping.weight)), box], "*", _PRODUCT)
        if all(len(shares) <= 1 for shares in grouping.shares):
            return box
        within = f"∈{grouping.target.symbol}" if grouping.target and not grouping.weight else ""
        return _prefixed(_sigma(grouping.source.symbol + within), box)

    def _share(self, operand: Term, share: Share) -> _Box:
        box = replace(self, period=share.period)(operand)
        if share.whole:
            return box
        weight = _fraction(_figure(str(share.numerator)), _figure(str(share.denominator)))
        return _chain([weight, _bound(box, _PRODUCT)], "*", _PRODUCT)


def _text(text: str) -> str:
    return f"<mtext>{escape(text)}</mtext>"


def _figure(text: str) -> _Box:
    return _Box((f"<mn>{text}</mn>",), _SUM if text.startswith(figures.MINUS) else _ATOM)


def _symbol(symbol: str, tags: dict[str, str] | None = None) -> _Box:
    base, subscript = split_symbol(symbol)
    tag = "mn" if base.isdigit() else "mi"
    style = "" if base.isdigit() else ' mathvariant="italic"'
    head = f"<{tag}{style}>{escape(base)}</{tag}>"
    if not subscript:
        return _Box((head,))
    below = ",".join((tags or {}).get(part, part) for part in subscript.split(","))
    return _Box((f"<msub>{head}{_text(below)}</msub>",))


def _sigma(index: str) -> str:
    return f"<munder><mo>∑</mo>{_text(index)}</munder>"


def _prefixed(prefix: str, box: _Box) -> _Box:
    return _Box((prefix + box.pieces[0], *box.pieces[1:]), _PRODUCT, tall=True)


def _chain(boxes: list[_Box], sign: str, binding: int = _SUM) -> _Box:
    pieces = list(boxes[0].pieces)
    operator = f'<mo form="infix">{_SIGNS.get(sign, sign)}</mo>'
    for box in boxes[1:]:
        pieces += [operator + box.pieces[0], *box.pieces[1:]]
    return _Box(tuple(pieces), binding, any(box.tall for box in boxes))


def _added(boxes: list[_Box]) -> _Box:
    if len(boxes) < 2:
        return boxes[0] if boxes else _figure("0")
    if len(boxes) > _LONGEST_SUM:
        boxes = [*boxes[:3], _Box((_text("…"),)), boxes[-1]]
    return _chain([boxes[0], *map(_unsigned, boxes[1:])], "+")


def _unsigned(box: _Box) -> _Box:
    """Brackets a negative number, so that two signs never meet."""
    return _fenced(box) if box.pieces[0].startswith(f"<mn>{figures.MINUS}") else box


def _bound(box: _Box, binding: int) -> _Box:
    return box if box.binding >= binding else _fenced(box)


def _fenced(box: _Box, left: str = "(", right: str = ")") -> _Box:
    if box.tall and len(box.pieces) <= _LONGEST_STRETCHED:
        return _Box((f"<mrow><mo>{left}</mo>{box}<mo>{right}</mo></mrow>",), tall=True)
    pieces = list(box.pieces)
    pieces[0] = f'<mo stretchy="false" form="prefix">{left}</mo>{pieces[0]}'
    pieces[-1] += f'<mo stretchy="false" form="postfix">{right}</mo>'
    return _Box(tuple(pieces), tall=box.tall)


def _fraction(above: _Box, below: _Box) -> _Box:
    return _Box((f"<mfrac>{above}{below}</mfrac>",), _POWER, tall=True)


def _power(base: _Box, exponent: _Box) -> _Box:
    return _Box((f"<msup>{base}{exponent}</msup>",), _POWER, base.tall)


def _call(function: str, arguments: list[_Box]) -> _Box:
    inside = _fenced(_chain(arguments, ";"))
    return _Box((_text(function) + inside.pieces[0], *inside.pieces[1:]), tall=inside.tall)
