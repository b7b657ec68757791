"""Expected values are worked out here, from the equations of AMS-III.D."""

import pytest
from pytest import approx

from tests.small_scale import MANURE, first, small


@pytest.mark.parametrize(
    ("basis", "parameters", "solids"),
    [
        ("heads", {}, 200 * 2.8 * 360 * 0.5),
        ("heads", {"manure.RVS.lagoon": 0.2}, 200 * 2.8 * 360 * 0.5 * 0.8),
        ("adjusted", {"manure.weight.dairy": 420}, 200 * 420 / 350 * 2.8 * 360 * 0.5),
        (
            "weighed",
            {
                "manure.weighed": [
                    {"animal": "dairy", "system": "lagoon", "tonnes": 150, "solids": 0.8}
                ]
            },
            120_000,
        ),
    ],
)
def test_the_manure_baseline(basis, parameters, solids):
    herd = {"animal": "dairy", "system": "lagoon", "animals": 1000, "days": 73, "share": 0.5}
    one = small(
        {"manure.basis": basis, "manure.region": "asia", "manure.temperature": 22},
        {"manure.herds": [herd], "manure.days": 360} | parameters,
        waste=MANURE,
    )
    assert first(one, "baseline") == approx(25 * 0.00067 * 0.94 * 0.78 * 0.13 * solids)
