import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import core
from core.analysis import what_if
from core.analysis.following import follows
from core.analysis.levers import levers
from core.analysis.study import Study
from core.project import basics
from core.project.edits import edited
from core.terms import total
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
    every = levers(core.calculate(one))
    for kind, share in moves:
        layer = what_if.moved(every, layer, f"waste[0].share.{kind}", share)
    return what_if.with_values(one, every, layer).waste[0]


def test_the_other_shares_make_room_in_proportion_and_the_tonnage_stays():
    amounts = after(BY_TYPE, ("food", 0.2)).tonnes_by_type
    assert amounts == {"food": [200, 400, 0], "paper": [600, 1200, 0], "wood": [200, 400, 0]}


def test_what_a_survey_leaves_out_is_inert_and_its_source_is_marked():
    stream = after(WITH_SHARES, ("food", 0.2))
    assert stream.composition == approx({"food": 0.2, "paper": 0.6, "inert": 0.2})
    assert stream.source == "Survey; changed in a what-if study"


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


def test_a_locked_share_stays_and_limits_the_others():
    every = levers(core.calculate(project(waste=[BY_TYPE])))
    layer = what_if.moved(every, {}, "waste[0].share.food", 0.9, {"waste[0].share.paper"})
    assert layer == {"waste[0].share.food": 0.7, "waste[0].share.wood": 0}


def test_each_lever_gives_a_valid_project_and_the_same_figures_as_its_draw(example):
    """The quick path of the tornado and Monte Carlo against a whole calculation."""
    result = core.calculate(example)
    every = levers(result)

    def outcomes(one):
        return total(one.emissions.reductions, one.timeline.years), one.finance.with_credits.npv

    for key, lever in every.items():
        if lever.saved:
            value = max(
                lever.field.low,
                round(0.8 * lever.saved) if lever.field.whole else 0.8 * lever.saved,
            )
            layer = what_if.moved(every, {}, key, value)
            drawn = what_if.as_draws(
                every,
                {name: np.array([one]) for name, one in layer.items()},
                follows(result, result),
            )
            moved = core.calculate(edited(Study(result).trial(layer).project, {}))
            assert (moved.project != example) == bool(layer), key
            # An amount that follows is written to ten digits, which a net figure magnifies.
            followed = moved.project != edited(what_if.with_values(example, every, layer), {})
            for before, now in zip(outcomes(result), outcomes(moved), strict=True):
                assert drawn(before).item() == approx(
                    now.value.item(), rel=1e-6 if followed else 1e-9, nan_ok=True
                ), key


def test_a_scenario_follows_its_stream_when_an_earlier_one_is_removed():
    values = {"waste[0].tonnes": 1, "waste[1].tonnes": 2, "swds.F": 0.4}
    one = project(waste=[BY_TYPE, WITH_SHARES], studies={"scenarios": [{"values": values}]})
    (scenario,) = edited(one, {("waste", 0): None}).studies.scenarios
    assert scenario.values == {"waste[0].tonnes": 2, "swds.F": 0.4}
