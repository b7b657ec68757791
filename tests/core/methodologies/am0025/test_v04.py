"""Expected values are worked out here, from the equations as AM0025 v04 prints them."""

import pytest
from pytest import approx

import core
import resources
from tests.support import decay_by_hand, output, project, yearly

# t CH4 from 1,000 t of food a year: φ 0.9, F 0.5, DOCf 0.77, MCF 1, DOC 0.15, k 0.231.
FACTOR = 0.9 * 16 / 12 * 0.5 * 0.77
METHANE = [FACTOR * carbon for carbon in decay_by_hand([1000] * 3, 0.15, 0.231)]
NO_STACK = {
    f"{process}.stack_{what}": 0
    for process in ("digestion", "gasification")
    for what in ("volume", "N2O", "CH4")
}


def v04(options=None, parameters=None, process="composting", **changes):
    quiet = {
        "displaced.site_electricity": "none",
        "displaced.export": "none",
        "displaced.has_heat": False,
        "digestion.leak_basis": "none",
        "gasification.has_fossil_waste": False,
        "digestion_residue.fate": "landfilled",
        "gasification_residue.fate": "landfilled",
    }
    ash = {"digestion_residue.tonnes": {"inert": 1}, "gasification_residue.tonnes": {"inert": 1}}
    changes = {"waste": [{"process": process, "tonnes_by_type": {"food": 1000}}]} | changes
    return project(
        quiet | (options or {}),
        NO_STACK | ash | (parameters or {}),
        methodology="AM0025-v04",
        **changes,
    )


def test_the_figures_of_the_jianping_pdd():
    """It prints the first two; the others are recomputed from its inputs in docs/readings.md."""
    terms = output(core.load(resources.examples()["jianping"]))["periods"][0]["terms"]
    assert (terms["electricity"], terms["fuel"]) == approx((462, 49), abs=0.5)
    assert (terms["transport"], terms["composting_n2o"]) == approx((58.1, 559.9), abs=0.05)


@pytest.mark.parametrize(
    ("kind", "carbon", "rate"),
    [
        ("paper", 0.4, 0.023),
        ("textiles", 0.4, 0.023),
        ("garden", 0.17, 0.023),
        ("food", 0.15, 0.231),
        ("wood", 0.3, 0.023),
    ],
)
def test_table_3_needs_no_climate(kind, carbon, rate):
    one = v04(site={"kind": "managed-anaerobic"}, waste=[{"tonnes_by_type": {kind: 1000}}])
    assert yearly(one, "swds_methane") == approx(
        [25 * FACTOR * c for c in decay_by_hand([1000] * 3, carbon, rate)]
    )


@pytest.mark.parametrize(
    ("kind", "correction"),
    [("unmanaged-deep", 0.8), ("unmanaged-shallow", 0.4), ("managed-semi-aerobic", 0.4)],
)
def test_table_2(kind, correction):
    assert yearly(v04(site={"kind": kind}), "baseline")[0] == approx(25 * correction * METHANE[0])


@pytest.mark.parametrize(
    ("options", "parameters", "expected"),
    [
        ({"swds.lignin": True}, {}, 25 * METHANE[0] * 0.5 / 0.77),
        ({"swds.F_basis": "once"}, {"swds.F": 0.55}, 25 * METHANE[0] * 1.1),
        ({"swds.F_basis": "once"}, {}, None),
        ({"swds.F_basis": "yearly"}, {"swds.F_yearly": [0.6, 0.5, 0.5]}, 25 * METHANE[0] * 1.2),
        ({}, {"regulation.AF": 0.2}, 25 * METHANE[0] * 0.8),
        ({"regulation.basis": "amount"}, {"regulation.amount": 3}, 25 * (METHANE[0] - 3)),
        (
            {"displaced.site_electricity": "captive"},
            {f"displaced.past_electricity.{n}": mwh for n, mwh in ((1, 90), (2, 100), (3, 140))},
            25 * METHANE[0] + 110 * 0.8,
        ),
        (
            {"displaced.export": "grid"},
            {"displaced.exported": 500, "electricity.grid_factor": 0.6},
            25 * METHANE[0] + 300,
        ),
        (
            {"displaced.has_heat": True, "compliance.mandated": True},
            {
                **{f"displaced.past_heat.{n}": 100 * n for n in (1, 2, 3)},
                "displaced.heat_factor": 0.0001,
                "compliance.rate": 0.1,
            },
            (25 * METHANE[0] + 720_000 * 0.0001) * 0.9,
        ),
    ],
)
def test_the_baseline(options, parameters, expected):
    assert yearly(v04(options, parameters, "digestion"), "baseline")[0] == approx(expected)


@pytest.mark.parametrize(
    ("process", "options", "parameters", "expected"),
    [
        ("digestion", {}, {}, 0),
        ("digestion", {"digestion.leak_basis": "measured"}, {"digestion.leaked": 2}, 50),
        (
            "digestion",
            {"digestion.leak_basis": "factor"},
            {"digestion.methane": 40},
            0.15 * 40 * 25,
        ),
        (
            "digestion",
            {},
            {
                "digestion.stack_volume": 1e6,
                "digestion.stack_N2O": 1e-8,
                "digestion.stack_CH4": 2e-7,
            },
            2.98 + 5,
        ),
        (
            "gasification",
            {},
            {"gasification.stack_volume": 1e6, "gasification.stack_N2O": 1e-8},
            2.98,
        ),
        (
            "gasification",
            {"gasification.has_fossil_waste": True},
            {
                "gasification.fossil_waste": [
                    {"tonnes": 120, "carbon": 0.75, "fossil": 1, "burned": 0.9},
                    {"tonnes": 30, "carbon": 0.4, "fossil": 0.5, "burned": 1},
                ]
            },
            (81 + 6) * 44 / 12,
        ),
        (
            "composting",
            {"composting.anaerobic_basis": "counts"},
            {"composting.readings_short": 5, "composting.readings_taken": 200},
            25 * METHANE[0] / 40,
        ),
        (
            "composting",
            {"composting.anaerobic_basis": "counts"},
            {"composting.readings_short": 5, "composting.readings_taken": 4},
            None,
        ),
        (
            "composting",
            {"composting.anaerobic_basis": "readings"},
            {"composting.oxygen": [{"oxygen": share} for share in (0.099, 0.1, 0.15, 0.18)]},
            25 * METHANE[0] / 4,
        ),
    ],
)
def test_project_emissions(process, options, parameters, expected):
    assert yearly(v04(options, parameters, process), "project")[0] == approx(expected)


def test_composting_takes_its_share_of_the_landfill_methane_by_tonnage():
    waste = [
        {"process": "composting", "tonnes_by_type": {"food": 500, "inert": 250}},
        {"process": "digestion", "tonnes_by_type": {"food": 500}},
    ]
    one = v04(parameters={"composting.anaerobic_share": 0.1}, waste=waste)
    assert yearly(one, "composting_ch4") == approx([25 * tonnes * 0.6 * 0.1 for tonnes in METHANE])


@pytest.mark.parametrize("process", ["digestion", "gasification"])
@pytest.mark.parametrize(
    ("fate", "expected"),
    [("landfilled", 5 * METHANE[0]), ("composted", 250 * 0.000043 * 298 + 5 * METHANE[0] * 0.04)],
)
def test_residue(process, fate, expected):
    residue = f"{process}_residue"
    parameters = {
        f"{residue}.tonnes": {"food": 200, "inert": 50},
        f"{residue}.anaerobic_share": 0.04,
    }
    assert yearly(v04({f"{residue}.fate": fate}, parameters, process), "leakage")[0] == approx(
        expected
    )


@pytest.mark.parametrize(
    ("share", "first_year", "flat"),
    [(0.0099, 1, [False, True, True]), (0.0101, 1, [False] * 3), (0.0101, 2, [False, False, True])],
)
def test_the_one_percent_rule(share, first_year, flat):
    emitted = share * 25 * METHANE[0]
    one = v04(
        {"one_percent.wanted": True, "electricity.supply": "grid"},
        {
            "electricity.consumed": emitted,
            "electricity.grid_factor": 1,
            "one_percent.first_year": first_year,
        },
    )
    expected = [
        25 * tonnes * 0.99 if is_flat else 25 * tonnes - emitted
        for tonnes, is_flat in zip(METHANE, flat, strict=True)
    ]
    assert yearly(one, "reductions") == approx(expected)
