"""Expected values are worked out here, from the equations as their sources print them."""

import pytest
from pytest import approx

import core
from core.project.edits import edited
from core.result.output import as_json
from tests.support import answers, decay_by_hand, output, project, yearly

# φ 0.9, GWP 25, OX 0.1, F 0.5, DOCf 0.5, MCF 1.
FACTOR = 0.9 * 25 * 0.9 * 16 / 12 * 0.5 * 0.5
METHANE = [FACTOR * carbon for carbon in decay_by_hand([1000] * 3, 0.15, 0.4)]


@pytest.mark.parametrize(
    ("kind", "carbon", "rates"),
    [
        ("food", 0.15, (0.06, 0.185, 0.085, 0.40)),
        ("garden", 0.20, (0.05, 0.10, 0.065, 0.17)),
        ("paper", 0.40, (0.04, 0.06, 0.045, 0.07)),
        ("wood", 0.43, (0.02, 0.03, 0.025, 0.035)),
        ("textiles", 0.24, (0.04, 0.06, 0.045, 0.07)),
        ("inert", 0, (0, 0, 0, 0)),
    ],
)
def test_decay_by_waste_type_and_climate(kind, carbon, rates):
    climates = ("temperate-dry", "temperate-wet", "tropical-dry", "tropical-wet")
    for climate, rate in zip(climates, rates, strict=True):
        one = project(
            site={"kind": "managed-anaerobic", "climate": climate},
            waste=[{"tonnes_per_year": [1000, 0, 500], "composition": {kind: 0.9}}],
        )
        expected = [FACTOR * c for c in decay_by_hand([900, 0, 450], carbon, rate)]
        assert yearly(one, "swds_methane") == approx(expected)


@pytest.mark.parametrize(
    ("kind", "share"),
    [
        ("managed-semi-aerobic", 0.5),
        ("unmanaged-deep", 0.8 / 0.9),
        ("unmanaged-shallow", 0.4 / 0.9),
    ],
)
def test_the_site_sets_the_correction_and_oxidation(kind, share):
    one = project(site={"kind": kind, "climate": "tropical-wet"})
    assert yearly(one, "baseline") == approx([share * tonnes for tonnes in METHANE])


def test_the_adjustment_factor_and_compliance_lower_the_baseline():
    one = project(
        {"compliance.mandated": True}, {"regulation.AF": 0.2, "compliance.rate": [0, 0.1, 0.3]}
    )
    assert yearly(one, "swds_methane") == approx(METHANE)
    assert yearly(one, "baseline") == approx(
        [METHANE[0] * 0.8, METHANE[1] * 0.72, METHANE[2] * 0.56]
    )


@pytest.mark.parametrize(("rate", "earned"), [(0.499, [1, 0.501, 1]), (0.5, [1, 0, 0])])
def test_compliance_of_half_ends_the_credits(rate, earned):
    one = project({"compliance.mandated": True}, {"compliance.rate": [0, rate, 0]})
    assert yearly(one, "reductions") == approx(
        [a * b for a, b in zip(METHANE, earned, strict=True)]
    )


@pytest.mark.parametrize(
    ("options", "parameters", "key", "expected"),
    [
        (
            {"electricity.supply": "grid"},
            {"electricity.consumed": 100, "electricity.grid_factor": 0.5},
            "project",
            50,
        ),
        ({"electricity.supply": "captive"}, {"electricity.consumed": 100}, "project", 80),
        (
            {"fuel.use": "tonnes"},
            {"fuel.tonnes": [{"fuel": "diesel", "tonnes": 10}, {"fuel": "lpg", "tonnes": 2}]},
            "project",
            10 * 43 * 0.0741 + 2 * 47.3 * 0.0631,
        ),
        (
            {"fuel.use": "litres"},
            {"fuel.litres": [{"fuel": "diesel", "litres": 1000}]},
            "project",
            0.84 * 43 * 0.0741,
        ),
        ({}, {"composting.compost": 400}, "project", 400 * 0.043 / 1000 * 298),
        ({}, {"composting.anaerobic_share": 0.02}, "project", 0.02 * METHANE[0]),
        (
            {"transport.increases": True},
            {
                "transport.vehicles": [
                    {"fuel": "diesel", "trips": 100, "distance": 20, "consumption": 0.25}
                ]
            },
            "leakage",
            100 * 20 * 0.25 * 0.84 * 43 * 0.0000741,
        ),
        (
            {"compost.destination": "landfill"},
            {"compost.landfilled_by_type": {"food": 300}},
            "leakage",
            0.3 * METHANE[0],
        ),
    ],
)
def test_each_source_of_emissions(options, parameters, key, expected):
    one = project(options, parameters)
    assert yearly(one, key)[0] == approx(expected)
    assert yearly(one, "reductions")[0] == approx(METHANE[0] - expected)


def test_without_any_one_input_the_reductions_are_blank_or_take_a_default(ipoh):
    for store in ("options", "parameters"):
        for key in getattr(ipoh, store).keys() - {"plant.lifetime"}:
            result = core.calculate(edited(ipoh, {(store, key): None}))
            if result.questions[store, key].default is None:
                assert as_json(result)["total"]["reductions"] is None, key
                assert [path[:2] for path in result.missing] == [(store, key)]
                assert len(result.lacking(result.emissions.reductions)) == 1


def test_a_process_outside_the_methodology_leaves_project_emissions_blank():
    one = project(waste=[{"process": "digestion", "tonnes_by_type": {"food": 1000}}])
    assert yearly(one, "swds_methane") == approx(METHANE)
    assert yearly(one, "project") == [None] * 3
    assert core.calculate(one).applicability.verdict.passed is False


@pytest.mark.parametrize(("food", "usable"), [(0.505, True), (0.506, False)])
def test_shares_may_exceed_the_whole_by_half_a_point(food, usable):
    one = project(
        waste=[
            {
                "process": "composting",
                "tonnes_per_year": 1,
                "composition": {"food": food, "inert": 0.5},
            }
        ]
    )
    assert (output(one)["total"]["baseline"] is not None) is usable


@pytest.mark.parametrize(
    ("outcomes", "chosen", "passed"),
    [
        (("investment", "kept", "kept"), "landfill_flaring", True),
        (("barrier", "law", "kept"), "landfill", True),
        (("kept", "law", "kept"), "project_without_credits", False),
        (("law", "law", "law"), None, False),
        (("law", None, "kept"), None, None),
    ],
)
def test_the_baseline_is_the_remaining_alternative_with_the_lowest_emissions(
    outcomes, chosen, passed
):
    keys = ("project_without_credits", "landfill_flaring", "landfill")
    choice = core.calculate(
        project(alternatives=answers(dict(zip(keys, outcomes, strict=True))))
    ).baseline_choice
    assert (choice.chosen and choice.chosen.key, choice.verdict.passed) == (chosen, passed)
