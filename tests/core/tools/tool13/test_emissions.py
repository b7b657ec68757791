"""Expected values are worked out here, from the equations of TOOL13."""

import math

import pytest
from pytest import approx

from tests.small_scale import DIESEL, PER_TONNE_OF_COD, RUNOFF, first, small

CYCLES = [
    {"tonnes": 100, "emitted": 0.1},
    {"tonnes": 200, "emitted": 0.6},
    {"tonnes": 50, "emitted": 0.1},
]
FLUX = [
    {"tonnes": 100, "mean": 0.001, "deviation": 0.002, "readings": 61, "area": 80, "hours": 1000}
] * 3
CO_COMPOSTING = {
    "wastewater.co_composted": True,
    "runoff.recirculated": False,
    "runoff.system": "shallow-lagoon",
}
MEASURED = CO_COMPOSTING | {"runoff.COD_basis": "measured"}


@pytest.mark.parametrize(
    ("options", "parameters", "key", "expected"),
    [
        ({"fuel.use": "default"}, {}, "fuel", 20.7),
        (
            {"fuel.use": "tonnes"},
            {"fuel.tonnes": [{"fuel": "diesel", "tonnes": 10}]},
            "fuel",
            10 * DIESEL,
        ),
        (
            {"fuel.use": "litres", "fuel.coefficient": "carbon"},
            {"fuel.litres": [{"fuel": "diesel", "litres": 3000}], "fuel.carbon.diesel": 0.86},
            "fuel",
            2.52 * 0.86 * 44 / 12,
        ),
        ({}, {}, "composting_ch4", 50),
        ({}, {}, "composting_n2o", 59.6),
        (
            {"composting.tonnage_basis": "trucks"},
            {
                "composting.trucks": [
                    {"deliveries": 100, "capacity": 8},
                    {"deliveries": 40, "capacity": 10},
                ]
            },
            "composting_ch4",
            60,
        ),
        (
            {"composting.CH4_basis": "exhaust"},
            {"composting.CH4_cycles": CYCLES},
            "composting_ch4",
            1000 * 0.002 * 25,
        ),
        (
            {"composting.N2O_basis": "exhaust"},
            {"composting.N2O_cycles": CYCLES},
            "composting_n2o",
            1000 * 0.002 * 298,
        ),
        (
            {"composting.CH4_basis": "exhaust"},
            {"composting.CH4_cycles": CYCLES[:2]},
            "composting_ch4",
            None,
        ),
        # Tables give Student's t as 1.29582 for 60 degrees of freedom and 80 %, two-sided.
        (
            {"composting.CH4_basis": "flux"},
            {"composting.CH4_flux": FLUX},
            "composting_ch4",
            (0.001 + 1.29582 * 0.002 / 61**0.5) * 80 / 100 * 25_000,
        ),
        ({"runoff.recirculated": False}, {}, "runoff", 0),
        (CO_COMPOSTING | {"runoff.recirculated": True}, RUNOFF, "runoff", 0),
        (CO_COMPOSTING, RUNOFF, "runoff", 500 * 0.02 * PER_TONNE_OF_COD),
        (
            CO_COMPOSTING | {"runoff.system": "unknown"},
            RUNOFF,
            "runoff",
            500 * 0.02 * PER_TONNE_OF_COD / 0.2,
        ),
        (MEASURED, RUNOFF, "runoff", 7 * PER_TONNE_OF_COD),
        (MEASURED | {"runoff.drainage": "roof"}, RUNOFF, "runoff", 99.4 * PER_TONNE_OF_COD),
        (MEASURED | {"runoff.drainage": "open"}, RUNOFF, "runoff", 109.4 * PER_TONNE_OF_COD),
        ({"compost.destination": "cover"}, {}, "leakage", 0),
        (
            {"compost.destination": "landfill", "compost.site_kind": "unmanaged-deep"},
            {
                "compost.landfilled": 300,
                "swds.DOC.compost": 0.1,
                "swds.k.compost": 0.05,
                "swds.BMP.compost": 0.01,
            },
            "leakage",
            25 * 0.9 * 0.8 * 0.7 * 0.01 * 300 * (1 - math.exp(-0.05)),
        ),
        ({"equipment.transferred": True}, {"equipment.leakage": 12}, "leakage", 12),
    ],
)
def test_tool13(options, parameters, key, expected):
    assert first(small(options, parameters), key) == (expected and approx(expected, rel=1e-5))
