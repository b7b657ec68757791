"""A small composting project under AMS-III.F, through which its tools are tested too."""

from tests.support import decay_by_hand, project, yearly

# TOOL04 v06: φ 0.85, GWP 25, OX 0.1, F 0.5, DOCf 0.5, MCF 1.
FACTOR = 0.85 * 25 * 0.9 * 16 / 12 * 0.5 * 0.5
CARBON = decay_by_hand([1000] * 3, 0.15, 0.4)
METHANE = FACTOR * CARBON[0]
WASTEWATER = {"wastewater.volume": 10_000, "wastewater.COD": 0.05, "wastewater.removal": 0.9}


def small(options=None, parameters=None, version=11, **changes):
    quiet = {
        "plant.kind": "new",
        "wastewater.co_composted": False,
        "equipment.transferred": False,
        "runoff.recirculated": True,
        "storage.anaerobic": False,
    }
    return project(
        quiet | (options or {}),
        {"regulation.amount": 0} | (parameters or {}),
        methodology=f"AMS-III.F-v{version}",
        **changes,
    )


def first(one, key):
    return yearly(one, key)[0]


DIESEL = 43.3 * 0.0748

MANURE = [
    {"process": "composting", "baseline": "manure-system", "tonnes_by_type": {"manure": 1000}}
]

GRID = {"electricity.consumed": 100, "electricity.grid_factor": 0.5}

RUNOFF = WASTEWATER | {
    "runoff.COD": 0.01,
    "runoff.volume": 700,
    "composting.compost": 400,
    "runoff.rainfall": 2000,
    "runoff.area": 500,
}
PER_TONNE_OF_COD = 0.25 * 0.2 * 1.12 * 25
