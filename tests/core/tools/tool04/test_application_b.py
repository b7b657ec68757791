"""Expected values are worked out here, from the equations of TOOL04."""

import math

import pytest
from pytest import approx

import core
from tests.small_scale import FACTOR, METHANE, first, small
from tests.support import decay_by_hand, output, yearly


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


def test_a_stream_marked_as_a_residue_takes_its_measured_potential():
    wood = {"process": "composting", "tonnes_by_type": {"wood": 1000}}
    streams = [wood | {"residue": True}, wood]
    assert "parameters.swds.BMP.wood" in output(small(waste=streams))["missing"]
    measured = 0.7 * 12 / 16 * 0.05 / (0.5 * 0.43)
    carbon = decay_by_hand([1000], 0.43, 0.035)[0]
    one = small(parameters={"swds.BMP.wood": 0.05}, waste=streams)
    assert first(one, "swds_methane") == approx(FACTOR * carbon * (1 + measured / 0.5))


@pytest.mark.parametrize(
    ("version", "ratio", "met"),
    [(11, 1.5, [True, True]), (11, 1.49, [False, True]), (10, 2, [False])],
)
def test_a_stockpile_counts_only_if_it_is_compact_and_anaerobic(version, ratio, met):
    one = small(
        parameters={"stockpile.ratio": ratio},
        version=version,
        site={"kind": "stockpile", "climate": "tropical-wet"},
        applicability={"stockpile_anaerobic": {"value": True}},
    )
    conditions = core.calculate(one).applicability.conditions
    assert [check.met for check in conditions if check.condition.clause == "stockpile"] == met
    assert first(one, "swds_methane") == (approx(0.4 * METHANE) if version == 11 else None)
