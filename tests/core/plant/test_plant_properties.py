import random

import pytest
from pytest import approx

import core
from core.analysis.readout import Readout
from core.analysis.study import Study
from core.methodologies import METHODOLOGIES
from core.project.edits import edited, scaled
from core.project.limits import Breach
from tests.plants import as_amounts, consistent

PLANTS = [
    (key, seed) for key in METHODOLOGIES for seed in range(12 if key.startswith("ACM") else 4)
]


@pytest.fixture(params=PLANTS, ids=str, scope="module")
def plant(request):
    return consistent(*request.param)


def flows(project):
    result = core.calculate(project)
    stages = [stage for balance in result.plant.balances for stage in balance.stages]
    terms = [term for stage in stages for term in (*stage.inflows, *stage.outflows, stage.rest)]
    terms += [one.amount for one in result.plant.proportions]
    # A measured leak is no ratio.
    return [
        value
        for term in terms
        if "leak" not in term.name.label and term.name.symbol != "M_{rest,y}"
        for value in term.over(result.timeline.years)
    ]


def breaches(project, *kinds):
    result = core.calculate(project)
    return [
        one.says(found[0])
        for one in result.plant.limits
        if one.breach in kinds and (found := one.excesses(result.timeline.years))
    ]


def doubled(project):
    return edited(
        project,
        {
            ("waste", n, "tonnes_per_year"): scaled(one.tonnes_per_year, 2)
            for n, one in enumerate(project.waste)
        },
    )


def test_with_ratios_twice_the_waste_gives_twice_every_flow(plant):
    assert flows(doubled(plant)) == approx([2 * one for one in flows(plant)], abs=1e-6)


def test_a_consistent_plant_keeps_every_limit_in_either_way_of_entering_it(plant):
    assert breaches(plant, *Breach) == []
    assert breaches(as_amounts(plant), *Breach) == []


def test_turning_ratios_into_amounts_changes_no_figure(plant):
    before, after = (core.calculate(one) for one in (plant, as_amounts(plant)))
    assert not any(one.has_ratio for one in after.plant.proportions)
    assert after.emissions.reductions.value.ravel() == approx(
        before.emissions.reductions.value.ravel(), rel=1e-6
    )


def test_the_tonnage_sliders_move_amounts_as_ratios_would(plant):
    study = Study(core.calculate(as_amounts(plant)))
    layer = {
        key: 2 * one.saved
        for key, one in study.levers.items()
        if key.startswith("waste") and key.endswith("tonnes")
    }
    moved, right = study.trial(layer).result, core.calculate(doubled(plant))
    amounts = {one.amount_path: one.amount.at() for one in right.plant.proportions}
    for one in moved.plant.proportions:
        assert one.amount.at() == approx(amounts[one.amount_path], rel=1e-6)


@pytest.mark.parametrize("form", [lambda one: one, as_amounts], ids=["ratios", "amounts"])
def test_no_slider_makes_a_plant_inconsistent_and_each_shows_what_calc_gives(plant, form):
    study, rng, layer = Study(core.calculate(form(plant))), random.Random(1), {}
    keys = list(study.levers)
    for key in [*rng.sample(keys[:8], 3), *rng.sample(keys, 5)]:
        low, high = study.levers[key].span
        value = rng.choice([low, high, rng.uniform(low, high)])
        trial = study.move(
            layer, key, round(value) if study.levers[key].field.whole else value
        ).trial
        applied, layer = edited(trial.project, {}), trial.layer
        assert breaches(applied, Breach.IMPOSSIBLE, Breach.CONTRADICTION) == [], key
        calculated = Readout(core.calculate(applied))
        for column, years in calculated.years.items():
            assert trial.readout.years[column] == approx(years, abs=1, rel=1e-9), key
        for shown, right in zip(trial.readout.returns, calculated.returns, strict=True):
            assert shown.amounts == approx(right.amounts, rel=1e-6), key
