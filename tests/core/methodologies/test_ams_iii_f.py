"""Expected values are worked out here, from the equations of AMS-III.F and the tools it calls."""

import math

import pytest
from pytest import approx

import core
from tests.support import decay_by_hand, output, project, yearly

# TOOL04 v06: φ 0.85, GWP 25, OX 0.1, F 0.5, DOCf 0.5, MCF 1.
FACTOR = 0.85 * 25 * 0.9 * 16 / 12 * 0.5 * 0.5
CARBON = decay_by_hand([1000] * 3, 0.15, 0.4)
METHANE = FACTOR * CARBON[0]
MANURE = [
    {"process": "composting", "baseline": "manure-system", "tonnes_by_type": {"manure": 1000}}
]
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


def condition(one, words):
    return next(
        c.met
        for c in core.calculate(one).applicability.conditions
        if words in c.condition.requirement
    )


class TestDisposalSite:
    def test_the_check_figures_of_tool04(self):
        assert yearly(small(), "swds_methane") == approx([315.26, 526.58, 668.23], abs=0.005)

    def test_a_dry_climate_and_an_unmanaged_site(self):
        one = small(site={"kind": "unmanaged-shallow", "climate": "tropical-dry"})
        assert first(one, "baseline") == approx(
            FACTOR / 0.85 * 0.8 * 0.4 * 150 * (1 - math.exp(-0.085))
        )

    def test_version_10_uses_the_earlier_tool(self):
        assert first(small(version=10), "swds_methane") == approx(METHANE / 0.85 * 0.9)

    @pytest.mark.parametrize(
        ("options", "parameters", "ratio"),
        [
            ({"swds.oxidation_in_f": True}, {}, 0.9),
            ({"site.suppressed_demand": True}, {}, 0.8),
            (
                {"swds.phi_basis": "analysis"},
                {
                    f"swds.uncertainty.{k}": v
                    for k, v in zip("abcdeg", (0.02, 0.1, 0.05, 0, 0, 0.2), strict=True)
                },
                1 / 1.23 / 0.85,
            ),
            ({"site.water_table": True}, {"site.depth": 10, "site.water": 3}, 0.8),
            ({"site.water_table": True}, {"site.depth": 4, "site.water": 3}, 0.75),
            ({}, {"regulation.amount": 2}, 1 - 50 / METHANE),
        ],
    )
    def test_each_option(self, options, parameters, ratio):
        assert first(small(options, parameters), "baseline") == approx(METHANE * ratio)

    def test_a_measured_potential_counts_the_inert_waste_too(self):
        waste = [{"tonnes_per_year": 2000, "composition": {"food": 0.5}}]
        one = small({"swds.DOCf_basis": "measured"}, {"swds.BMP.municipal": 0.03}, waste=waste)
        assert first(one, "swds_methane") == approx(
            METHANE / 0.5 * 0.7 * 0.75 * 0.03 / (0.5 * 0.5 * 0.15)
        )

    @pytest.mark.parametrize(
        ("kind", "parameters", "carbon", "rate"),
        [
            ("efb", {}, 0.2, 0.17),
            ("domestic-sludge", {}, 0.05, 0.4),
            ("domestic-sludge", {"swds.organic_matter.domestic-sludge": 0.16}, 0.08, 0.4),
            ("paper-sludge", {"swds.organic_matter.paper-sludge": 0.28}, 0.072, 0.03),
            (
                "industrial-sludge",
                {"swds.k.industrial-sludge": 0.1, "swds.DOC.industrial-sludge": 0.11},
                0.11,
                0.1,
            ),
        ],
    )
    def test_a_uniform_waste_runs_on_its_own_with_its_measured_potential(
        self, kind, parameters, carbon, rate
    ):
        waste = [{"tonnes_by_type": {"food": 1000, kind: 400}}]
        assert first(small(parameters=parameters, waste=waste), "swds_methane") is None
        one = small(parameters=parameters | {f"swds.BMP.{kind}": 0.02}, waste=waste)
        decomposing = 0.7 * 0.75 * 0.02 / (0.5 * carbon)
        assert first(one, "swds_methane") == approx(
            METHANE + FACTOR / 0.5 * decomposing * 400 * carbon * (1 - math.exp(-rate))
        )
        assert core.calculate(one).emissions.terms["swds_methane"].value.shape == (3, 1, 1)

    def test_the_monthly_model_gives_the_vintages_directly(self):
        months = [FACTOR * carbon for carbon in decay_by_hand([1000 / 12] * 24, 0.15, 0.4 / 12)]
        result = output(
            small(
                {"plant.kind": "existing"},
                {f"plant.past_tonnes.{n}": 250 for n in range(1, 6)},
                crediting={"start": "2027-07-01", "years": 2},
                site={
                    "kind": "managed-anaerobic",
                    "climate": "tropical-wet",
                    "decay_model": "monthly",
                },
            )
        )
        assert [p["baseline"] for p in result["periods"]] == approx(
            [sum(months[:12]), sum(months[12:])]
        )
        assert [v["baseline"] for v in result["vintages"]] == approx(
            [sum(months[:6]), sum(months[6:18]), sum(months[18:])]
        )
        assert result["vintages"][0]["reductions"] == approx(
            0.75 * (sum(months[:6]) - (50 + 59.6) * 184 / 366)
        )

    def test_waste_not_shown_to_decay_has_no_baseline_and_still_emits(self):
        one = small(
            waste=[{"process": "composting", "baseline": "none", "tonnes_by_type": {"food": 1000}}],
            site={},
        )
        assert (first(one, "baseline"), first(one, "project")) == approx(
            (0, 1000 * (0.002 * 25 + 0.0002 * 298))
        )

    def test_tonnes_a_day_with_a_ramp_up(self):
        waste = [
            {"daily": {"tonnes": 4, "days": 250, "load": [0.5, 1, 1]}, "composition": {"food": 1}}
        ]
        assert yearly(small(waste=waste), "baseline") == approx(
            [FACTOR * c for c in decay_by_hand([500, 1000, 1000], 0.15, 0.4)]
        )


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


@pytest.mark.parametrize(
    ("system", "basis", "share"),
    [
        ("deep-lagoon", "records", 0.8),
        ("shallow-lagoon", "campaign", 0.2 * 0.89),
        ("unknown", "records", 0),
    ],
)
def test_the_wastewater_baseline_is_marked_as_unconfirmed(system, basis, share):
    one = small(
        {
            "wastewater.co_composted": True,
            "wastewater.system": system,
            "wastewater.removal_basis": basis,
        },
        WASTEWATER,
    )
    assert first(one, "baseline") == approx(METHANE + 450 * share * 0.25 * 0.89 * 25)
    assert "to be checked" in str(
        core.calculate(one).questions["parameters", "wastewater.B0"].default.origin
    )


GRID = {"electricity.consumed": 100, "electricity.grid_factor": 0.5}
GENERATOR = {
    "electricity.fuel": [{"fuel": "diesel", "tonnes": 50}],
    "electricity.generated": 200,
    "electricity.capacity": 0.05,
}
DIESEL = 43.3 * 0.0748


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
RUNOFF = WASTEWATER | {
    "runoff.COD": 0.01,
    "runoff.volume": 700,
    "composting.compost": 400,
    "runoff.rainfall": 2000,
    "runoff.area": 500,
}
PER_TONNE_OF_COD = 0.25 * 0.2 * 1.12 * 25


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
