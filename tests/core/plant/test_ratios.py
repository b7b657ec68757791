"""Expected values are worked out here."""

import pytest
from pytest import approx

import core
import resources
from core.documents.export import content
from core.project.edits import edited
from core.result import monitoring_plan
from tests.small_scale import MANURE, first, small
from tests.support import answers, pdf_text, project, yearly

RAMP = [
    {
        "process": "composting",
        "tonnes_per_year": [1000, 2000, 4000],
        "composition": {"food": 0.6, "paper": 0.2, "inert": 0.2},
    }
]
GRID = {"electricity.supply": "grid"}
BY_RATIO = {"electricity.for_each_tonne": 20, "electricity.grid_factor": 0.5}


def amounts(one):
    result = core.calculate(one)
    return {
        found.field.key: found.amount.over(result.timeline.years)
        for found in result.plant.proportions
    }


def test_electricity_follows_the_ramp_up_and_an_amount_wins_over_its_ratio():
    assert yearly(project(GRID, BY_RATIO, waste=RAMP), "electricity") == approx([10, 20, 40])
    both = project(GRID, BY_RATIO | {"electricity.consumed": 30}, waste=RAMP)
    assert yearly(both, "electricity") == approx([15, 15, 15])
    assert "two-ways" in [one.code for one in core.check(core.calculate(both))]


def test_a_table_takes_ratios_and_amounts_in_different_rows():
    rows = [{"fuel": "diesel", "per_tonne": 2}, {"fuel": "diesel", "tonnes": 5}]
    properties = {"fuel.tonnes": rows, "fuel.NCV.diesel": 40, "fuel.EF.diesel": 0.075}
    assert yearly(project({"fuel.use": "tonnes"}, properties, waste=RAMP), "fuel") == approx(
        [3 * 7, 3 * 9, 3 * 13]
    )


def test_landfilled_compost_is_divided_among_the_types_that_decay():
    options = {"compost.destination": "landfill"}
    ratios = {"composting.compost": None, "composting.yield": 0.4, "compost.landfilled_share": 0.5}
    typed = {
        "composting.compost": [400, 800, 1600],
        "compost.landfilled_by_type": {"food": [150, 300, 600], "paper": [50, 100, 200]},
    }
    leakage = yearly(project(options, typed, waste=RAMP), "leakage")
    assert leakage[0] > 0
    assert yearly(project(options, ratios, waste=RAMP), "leakage") == approx(leakage)


def test_power_follows_from_the_biogas_yield_and_the_engine():
    odemis = core.load(resources.examples()["odemis"])
    changes = {
        ("parameters", key): None
        for key in ("digestion.methane", "displaced.exported", "digestion.flared")
    }
    ratios = {
        "digestion.biogas_yield": 100,
        "digestion.flared_share": 0.1,
        "displaced.efficiency": 0.4,
    }
    changes |= {("parameters", key): value for key, value in answers(ratios).items()}
    changes["waste",] = [{"process": "digestion", "tonnes_by_type": {"food": 10_000}}]
    found, methane = amounts(edited(odemis, changes)), 10_000 * 100 * 0.6 * 0.00067
    assert found["digestion.methane"][0] == approx(methane)
    assert found["displaced.exported"][0] == approx(methane * 0.9 * 50 / 3.6 * 0.4)


@pytest.mark.parametrize(
    ("given", "solids"),
    [
        ({"manure.diverted": 0.25}, 200 * 2.8 * 360 * 0.25),
        ({"manure.solids_share": 0.1}, 100_000),
        ({"manure.solids_share": 0.5}, 200 * 2.8 * 360),
    ],
)
def test_only_the_manure_that_is_diverted_earns_a_baseline(given, solids):
    herd = {"animal": "dairy", "system": "lagoon", "animals": 200, "days": 365, "share": 1}
    one = small(
        {"manure.region": "asia", "manure.temperature": 22},
        {"manure.herds": [herd], "manure.days": 360} | given,
        waste=MANURE,
    )
    assert first(one, "baseline") == approx(25 * 0.00067 * 0.94 * 0.78 * 0.13 * solids)


def test_the_ratio_and_its_amount_are_in_the_pdd_and_the_amount_is_monitored(tmp_path):
    result = core.calculate(project(GRID, BY_RATIO, waste=RAMP))
    monitored = [one.name.label for item in monitoring_plan(result) for one in item.parameters]
    assert "Electricity used" in monitored
    (tmp_path / "a.pdf").write_bytes(content(result, ".pdf")[0])
    assert "Electricity used: 20 to 80" in " ".join(pdf_text(tmp_path / "a.pdf").split())
