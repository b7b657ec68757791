import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import core
from core.project.edits import edited
from core.terms import (
    Axis,
    Decay,
    Draws,
    Entry,
    Input,
    Kind,
    Name,
    Origin,
    floor,
    mathml,
    maximum,
    minimum,
    when,
)
from core.terms.roots import internal_rates
from core.terms.tree import needs
from tests.support import decay_by_hand


def years(count):
    keys = tuple(map(str, range(count)))
    return Axis("y", "Year", keys, keys, is_time=True)


def leaf(symbol, value, time=None):
    lacking = ((symbol,),) if value is None else ()
    return Input(Name(symbol, symbol), [Entry(value, Origin(Kind.USER), (symbol,), lacking)], time)


def read(pieces):
    """MathML as the characters that a reader sees, with fractions and powers spelt out."""
    from xml.etree import ElementTree

    def text(element):
        parts = [text(child) for child in element]
        joints = {"mfrac": "[{}/{}]", "msup": "{}^[{}]", "msub": "{}_{}"}
        return (
            joints[element.tag].format(*parts)
            if element.tag in joints
            else (element.text or "") + "".join(parts)
        )

    return text(ElementTree.fromstring(f"<mrow>{''.join(pieces)}</mrow>"))


@given(st.lists(st.floats(0, 1e6), min_size=1, max_size=25), st.floats(0, 2))
def test_the_decay_recurrence_equals_the_printed_sum(tonnes, rate):
    time = years(len(tonnes))
    decay = Decay(Name("D", "D"), time, leaf("W", tuple(tonnes), time), leaf("k", rate), "x")
    assert decay.over(time) == approx(decay_by_hand(tonnes, 1, rate), abs=1e-6)


@pytest.mark.parametrize(
    "use",
    [
        lambda x: x * 0,
        lambda x: minimum(x, 1),
        lambda x: maximum(0, x),
        lambda x: when(x, "<", 1, then=2, otherwise=3),
    ],
)
def test_a_missing_input_is_never_zero(use):
    term = use(leaf("x", None))
    assert term.at() is None
    assert needs(term) == [("x",)]


def test_rounding_down_ignores_float_error():
    assert floor(leaf("x", 4.35) * 100).at() == 435
    assert floor(leaf("x", -0.5)).at() == -1


def test_terms_over_different_periods_cannot_be_mixed():
    with pytest.raises(ValueError, match="cannot combine"):
        leaf("a", (1.0, 2.0), years(2)) + leaf("b", (1.0, 2.0, 3.0), years(3))


def test_each_draw_equals_a_calculation_of_its_own(ipoh):
    rates, prices = [0.1, 0.4, 0.7], [10, 33, 80]
    result = core.calculate(ipoh)
    draws = Draws({("parameters", "swds.k.food"): rates, ("finance", "credit_price"): prices})
    for draw, (rate, price) in enumerate(zip(rates, prices, strict=True)):
        changes = {("parameters", "swds.k.food", "value"): rate, ("finance", "credit_price"): price}
        alone = core.calculate(edited(ipoh, changes))
        assert draws(result.emissions.reductions)[:, 0, draw] == approx(
            alone.emissions.reductions.value.ravel()
        )
        assert draws(result.finance.with_credits.irr)[0, 0, draw] == approx(
            alone.finance.with_credits.irr.at()
        )


def test_typesetting_brackets_only_what_needs_it():
    a, b, c = leaf("a", 1500.0), leaf("b", -2.0), leaf("c", 0.000043)
    equation = ((a - (b + c)) * b / c + a**c).named("X", "X")
    assert read(mathml.in_symbols(equation)) == "X=[(a−(b+c))·b/c]+a^[c]"
    assert read(mathml.with_values((a + b * c).named("X", "X"))) == "X=1,500+(−2)·0.000043=1,500.0"


def test_decay_is_printed_as_its_source_prints_it(ipoh):
    methane = core.calculate(ipoh).emissions.terms["swds_methane"]
    assert read(mathml.in_symbols(methane)) == (
        "MB_y=φ·(1−f)·GWP_CH4·(1−OX)·[16/12]·F·DOC_f·MCF·∑x=1y∑jW_j,x·DOC_j·e^[−k_j·(y−x)]·(1−e^[−k_j])"
    )


@pytest.mark.parametrize(
    ("flows", "rates"),
    [
        ([-100, 230, -132], [0.1, 0.2]),
        ([-100, 200, -100], [0]),
        ([0, -100, 0, 121, 0], [0.1]),
        ([-100, 1], [-0.99]),
        ([-1, 1000], [999]),
        ([-1e-9, 1.1e-9], [0.1]),
        ([100, 50], []),
        ([-100, 100, -100], []),
        ([0, 0], []),
    ],
)
def test_every_internal_rate_is_found(flows, rates):
    assert internal_rates(flows) == approx(rates, abs=1e-7)


@given(st.lists(st.integers(-8, 30), min_size=1, max_size=4, unique=True))
def test_flows_built_from_rates_give_those_rates(tenths):
    rates = sorted(n / 10 for n in tenths)
    assert internal_rates(-math.pi * np.poly([1 + rate for rate in rates])) == approx(
        rates, abs=1e-6
    )
