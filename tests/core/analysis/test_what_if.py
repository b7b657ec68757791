from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import core
from core.analysis import what_if
from core.project import basics
from tests.support import project

BY_TYPE = {
    "process": "composting",
    "tonnes_by_type": {"food": [600, 1200, 0], "paper": [300, 600, 0], "wood": [100, 200, 0]},
}
WITH_SHARES = {
    "process": "composting",
    "tonnes_per_year": 1000,
    "composition": {"food": 0.6, "paper": 0.3},
    "source": "Survey",
}


def after(stream, *moves):
    one, layer = project(waste=[stream]), {}
    levers = {lever.key: lever for lever in what_if.levers(core.calculate(one))}
    for kind, share in moves:
        layer = what_if.moved(levers, layer, f"waste[0].share.{kind}", share)
    return what_if.applied(one, levers, layer).waste[0]


def test_the_other_shares_make_room_in_proportion_and_the_tonnage_stays():
    amounts = after(BY_TYPE, ("food", 0.2)).tonnes_by_type
    assert amounts == {"food": [200, 400, 0], "paper": [600, 1200, 0], "wood": [200, 400, 0]}


def test_what_a_survey_leaves_out_is_inert_and_its_source_is_marked():
    stream = after(WITH_SHARES, ("food", 0.2))
    assert stream.composition == approx({"food": 0.2, "paper": 0.6, "inert": 0.2})
    assert stream.source == "Survey; mix changed in a what-if study"


def test_shares_come_back_after_one_took_everything():
    assert after(BY_TYPE, ("food", 1), ("food", 0.6)).tonnes_by_type == BY_TYPE["tonnes_by_type"]


@given(
    st.lists(
        st.tuples(st.sampled_from(basics.COMMON_TYPES), st.integers(0, 100).map(lambda n: n / 100)),
        min_size=1,
    )
)
def test_the_mix_always_adds_up(moves):
    stream = WITH_SHARES | {"composition": {"food": 0.6, "paper": 0.4}}
    assert sum(after(stream, *moves).composition.values()) == approx(1)
