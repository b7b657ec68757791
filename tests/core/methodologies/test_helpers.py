import pytest
from pytest import approx

import core
from core.equations.statistics import samples_needed, student
from core.methodologies import METHODOLOGIES
from core.methodologies.guide import fit
from core.project import streams
from core.project.edits import edited
from core.result import monitoring_plan
from core.tools.tool04 import sampling
from resources.rules import rule
from tests.support import project


def default(one, *path):
    found = core.calculate(one).questions[path].default
    return found and found.value


@pytest.mark.parametrize(
    ("temperature", "rain", "evaporation", "climate"),
    [
        (20.1, 1001, None, "tropical-wet"),
        (27, 1000, None, "tropical-dry"),
        (20, 700, 600, "temperate-wet"),
        (9, 600, 600, "temperate-dry"),
        (9, 600, None, None),
    ],
)
def test_the_climate_from_the_weather(temperature, rain, evaporation, climate):
    weather = {
        "climate.temperature": temperature,
        "climate.rainfall": rain,
        "climate.evapotranspiration": evaporation,
    }
    assert default(project(parameters=weather, site={}), "site", "climate") == climate


@pytest.mark.parametrize(
    ("answers", "kind"),
    [
        ({"controlled": True, "aerated": True}, "managed-semi-aerobic"),
        ({"controlled": True, "aerated": False, "covered": True}, "managed-anaerobic"),
        ({"controlled": True, "aerated": False, "covered": False, "deep": True}, "unmanaged-deep"),
        ({"controlled": False, "deep": False}, "unmanaged-shallow"),
        ({"controlled": True, "deep": True}, None),
    ],
)
def test_the_kind_of_site_from_plain_questions(answers, kind):
    assert (
        default(
            project({f"site.{key}": value for key, value in answers.items()}, site={}),
            "site",
            "kind",
        )
        == kind
    )


@pytest.mark.parametrize(
    ("freedom", "at_90", "at_95"),
    [
        (1, 6.314, 12.706),
        (2, 2.920, 4.303),
        (3, 2.353, 3.182),
        (11, 1.796, 2.201),
        (30, 1.697, 2.042),
    ],
)
def test_students_t_against_printed_tables(freedom, at_90, at_95):
    assert (student(0.9, freedom), student(0.95, freedom)) == approx((at_90, at_95), abs=0.0005)


def test_the_samples_needed_at_95_20():
    assert [samples_needed(variation, 0.2, 0.95) for variation in (0.1, 0.2, 0.3, 0.5)] == [
        4,
        7,
        12,
        27,
    ]


def test_a_composition_is_the_mean_of_the_samples_fractions():
    assert sampling.mean([{"food": 9, "inert": 1}, {"food": 50, "inert": 50}, {}])[0] == approx(
        {"food": 0.7, "inert": 0.3}
    )


def test_the_precision_is_judged_by_the_methodologys_own_rule():
    # Food has a mean of 0.5 and a deviation of 0.1: 4.303 × 0.2 / √3 is 49.7 %.
    samples = [{"food": n, "inert": 10 - n} for n in (4, 5, 6)]
    old, new = (sampling.sufficiency(samples, rule(name)) for name in ("am0025-v04", "tool04-v06"))
    assert (old.headline, new.headline) == (
        "4 more samples are needed",
        "9 more samples are needed",
    )
    assert "±49.7 %" in old.reason
    assert sampling.sufficiency(samples * 4, rule("tool04-v06")).passed


def test_every_regional_composition_is_about_whole():
    assert all(
        0.99 < sum(mix.values()) <= 1.005 for mix in streams.regional_compositions().values()
    )


@pytest.mark.parametrize(
    ("treatment", "liquids", "large", "fitting"),
    [
        ("composting", True, False, {"AMS-III.F-v10", "AMS-III.F-v11"}),
        ("composting", False, True, {"AM0025-v04", "AM0025-v11"}),
        ("digestion", False, False, {"AM0025-v04"}),
    ],
)
def test_the_opening_questions_say_what_fits_and_why_not(treatment, liquids, large, fitting):
    one = project(
        {"guide.treatment": treatment, "guide.manure_or_wastewater": liquids, "guide.large": large},
        waste=[],
    )
    verdicts = {key: fit(methodology, one) for key, methodology in METHODOLOGIES.items()}
    assert {key for key, verdict in verdicts.items() if verdict.passed} == fitting | {"ACM0022-v03"}
    assert all(verdict.reason for verdict in verdicts.values() if not verdict.passed)


def test_the_boundary_and_the_plan_follow_the_options_and_take_the_users_words(ipoh):
    def seen(one):
        result = core.calculate(one)
        fuel = next(row for row in result.boundary if row.source == "Fuel burned on site")
        plan = {item.title: item.texts for item in monitoring_plan(result)}
        return fuel.included, fuel.why, plan.get("Fuel burned", {}).get("responsible")

    own = {
        ("boundary", "fuel.CO2", "value"): "Two loaders",
        ("monitoring", "fuel.responsible", "value"): "Storekeeper",
    }
    assert seen(edited(ipoh, own)) == (True, "Two loaders", "Storekeeper")
    without = edited(ipoh, {("options", "fuel.use", "value"): "none"})
    assert seen(without) == (False, "The project burns no fossil fuel on site.", None)
