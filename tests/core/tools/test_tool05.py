"""Expected values are worked out here, from the equations of TOOL05."""

import pytest
from pytest import approx

from tests.small_scale import DIESEL, GRID, first, small

GENERATOR = {
    "electricity.fuel": [{"fuel": "diesel", "tonnes": 50}],
    "electricity.generated": 200,
    "electricity.capacity": 0.05,
}


@pytest.mark.parametrize(
    ("options", "parameters", "expected"),
    [
        ({}, {}, 100 * 0.5 * 1.2),
        ({"basis": "default"}, {}, 10 * 0.5 * 1.2),
        (
            {"basis": "equipment"},
            {"electricity.equipment": [{"count": 2, "rating": 15, "load": 0.75, "hours": 4000}]},
            90 * 0.5 * 1.2,
        ),
        ({"basis": "rated"}, {"electricity.rating": 10}, 87.6 * 1.1 * 0.5),
        ({"grid_basis": "default"}, {"electricity.losses": 0.1}, 100 * 1.3 * 1.1),
        (
            {"grid_basis": "margins"},
            {"electricity.operating_margin": 0.8, "electricity.build_margin": 0.4},
            100 * 0.6 * 1.2,
        ),
        (
            {"grid_basis": "margins"},
            {
                "electricity.operating_margin": 0.8,
                "electricity.build_margin": 0.4,
                "electricity.operating_weight": 0.25,
            },
            60,
        ),
        ({"supply": "captive"}, {}, 130),
        ({"supply": "captive", "captive_basis": "efficiency"}, {}, 100 * 50 * DIESEL / 200),
        ({"supply": "captive", "captive_basis": "fuel"}, {}, 50 * DIESEL),
        ({"supply": "captive", "captive_basis": "capacity"}, {}, 570),
        ({"supply": "both"}, {}, 100 * 1.3 * 1.2),
        ({"supply": "both", "captive_basis": "capacity"}, {}, None),
    ],
)
def test_electricity_by_tool05(options, parameters, expected):
    chosen = {f"electricity.{key}": value for key, value in ({"supply": "grid"} | options).items()}
    assert first(small(chosen, GRID | GENERATOR | parameters), "electricity") == approx(expected)
