"""Expected values are worked out here, from the equations of AMS-III.F."""

import pytest
from pytest import approx

import core
from tests.small_scale import (
    CARBON,
    FACTOR,
    GRID,
    MANURE,
    METHANE,
    PER_TONNE_OF_COD,
    RUNOFF,
    WASTEWATER,
    first,
    small,
)


def condition(one, words):
    return next(
        c.met
        for c in core.calculate(one).applicability.conditions
        if words in c.condition.requirement
    )


TRUCKS = {
    "transport.waste_load": 5,
    "transport.waste_distance": 10,
    "transport.compost_load": 8,
    "transport.compost_distance": 30,
    "transport.per_km": 1.2,
    "composting.compost": 400,
}


@pytest.mark.parametrize(
    ("options", "parameters", "expected"),
    [
        ({}, {}, 100),
        ({}, {"composting.well_aerated": 0.7}, 30),
        ({"composting.weight_basis": "dry"}, {"composting.dry_matter": 0.3}, 75),
        ({"electricity.supply": "grid"}, GRID, 150),
        ({"transport.increases": True}, TRUCKS, 100 + (200 * 10 + 50 * 30) * 0.0012),
        (
            {"transport.increases": True, "wastewater.co_composted": True},
            TRUCKS | WASTEWATER,
            100 + (2200 * 10 + 50 * 30) * 0.0012,
        ),
        (
            {"runoff.recirculated": False, "runoff.system": "shallow-lagoon"},
            RUNOFF,
            100 + 7 * PER_TONNE_OF_COD,
        ),
        (
            {
                "runoff.recirculated": False,
                "runoff.system": "shallow-lagoon",
                "runoff.volume_basis": "rain",
            },
            RUNOFF,
            100 + 10 * PER_TONNE_OF_COD,
        ),
        (
            {"compost.destination": "cover"},
            {"compost.landfilled_by_type": {"food": 100}},
            100 + METHANE / 0.85 * 0.09,
        ),
        (
            {"storage.anaerobic": True},
            {"storage.tonnes": {"food": 100}},
            100 + METHANE / 0.85 * 0.09,
        ),
    ],
)
def test_the_project_emissions_of_version_10(options, parameters, expected):
    assert first(small(options, parameters, version=10), "project") == approx(expected)


@pytest.mark.parametrize(("past", "kept"), [((100, 400, 200, 0, 50), 0.6), ((0, 0, 0, 0, 1500), 0)])
def test_an_existing_plant_earns_only_for_its_increase(past, kept):
    one = small(
        {"plant.kind": "existing"},
        {f"plant.past_tonnes.{n}": t for n, t in enumerate(past, start=1)},
    )
    assert first(one, "reductions") == approx(kept * (METHANE - 109.6))


@pytest.mark.parametrize(("reductions", "met"), [(59_999, True), (60_001, False)])
def test_the_limit_holds_in_the_highest_year(reductions, met):
    tonnes = 1000 * reductions / (FACTOR * CARBON[2] - 109.6)
    assert (
        condition(
            small(waste=[{"process": "composting", "tonnes_by_type": {"food": tonnes}}]), "60,000"
        )
        is met
    )


@pytest.mark.parametrize(("radius", "met"), [(200, True), (201, False), (None, None)])
def test_the_region_reaches_200_km(radius, met):
    assert (
        condition(small({"baseline.outlet": "practice"}, {"region.radius": radius}), "200 km")
        is met
    )


@pytest.mark.parametrize(
    ("options", "changes", "words"),
    [
        ({"plant.kind": "existing"}, {}, "Special efforts"),
        ({"plant.in_programme": True, "plant.replaces_equipment": True}, {}, "scrapping"),
        ({"site.suppressed_demand": True}, {}, "only municipal"),
        ({"wastewater.co_composted": True}, {}, "wastewater would"),
        ({}, {"waste": MANURE}, "confined"),
    ],
)
def test_a_condition_is_asked_only_where_it_bears(options, changes, words):
    def asked(one):
        return any(
            words in c.condition.requirement for c in core.calculate(one).applicability.conditions
        )

    assert (asked(small()), asked(small(options, **changes))) == (False, True)
