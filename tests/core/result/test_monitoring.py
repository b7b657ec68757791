"""The monitoring plan and the boundary table."""

import pytest

import core
import resources
from core.methodologies import METHODOLOGIES
from core.project.declarations import CATALOGUE
from core.project.edits import edited
from core.result import monitoring_plan
from core.result.parameters import parameters, purposes
from core.terms import TermKey
from resources.rules import rule
from tests.core.methodologies.acm0022.test_v03 import plant
from tests.generated import generated
from tests.plants import consistent
from tests.small_scale import MANURE, small
from tests.support import project, yearly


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


V5 = {"programme": "Verra", "programme_version": "5"}
MIXED = {"food": 0.6, "paper": 0.4}
DAILY = [
    {
        "process": "composting",
        "daily": {"tonnes": 10, "days": 300, "load": 0.5},
        "composition": MIXED,
    }
]
# The tables of monitored parameters in each rule's text, for the options that the tests choose.
TOOL04 = {"f_y", "W_x", "d_y", "h_{w,y}"}
SAMPLES = {"p_{n,j,x}", "z_x"}
TOOL05 = {"EC_{PJ,j,y}", "EF_{grid,CM,y}", "TDL_{j,y}"}
TOOL03 = {"FC_{i,j,y}", "NCV_{i,y}", "EF_{CO2,i,y}"}
AMS_III_F = {
    "MD_{y,reg}",
    "Q_y",
    "Q_{comp,y}",
    "Aerobic conditions in the process",
    "Use of the compost on soil",
}
ACM0022 = TOOL04 | {"f_{reg,y}"}
TOOL14 = {"Q_{CH4,y}", "Q_{biogas,y}", "f_{CH4}"}
# The two that the flare's records are summed up in.
FLARED = {"F_{flare,AD,y}", "η_{flare,AD}"}
GRID = {"electricity.supply": "grid", "fuel.use": "tonnes"}
BY_RATIO = {"electricity.for_each_tonne": 10, "fuel.tonnes": [{"fuel": "diesel", "per_tonne": 2}]}
POND = {
    "wastewater.co_composted": True,
    "wastewater.system": "deep-lagoon",
    "runoff.recirculated": False,
    "runoff.COD_basis": "measured",
    "runoff.drainage": "drains",
}
HERD = {
    "manure.herds": [{"animal": "dairy", "system": "lagoon", "animals": 9, "days": 365, "share": 1}]
}
WEIGHED = {
    "manure.weighed": [{"animal": "dairy", "system": "lagoon", "dry_share": 0.16, "solids": 0.8}]
}
HEAD_COUNT = {"N_{p,i,y}", "N_{da,i,y}", "nd_y", "MS_i", "DIV_y"}
CASES = {
    "composting": (
        small(GRID, BY_RATIO, version=12, waste=DAILY),
        AMS_III_F | TOOL04 | SAMPLES | TOOL05 | TOOL03,
    ),
    "one type, by the defaults": (
        small(
            {
                "electricity.supply": "grid",
                "electricity.basis": "default",
                "electricity.grid_basis": "default",
                "fuel.use": "default",
            }
        ),
        AMS_III_F | TOOL04 | {"TDL_{j,y}"},
    ),
    "an existing plant with wastewater": (
        small(POND | {"plant.kind": "existing"}),
        AMS_III_F | TOOL04 | {"TWCOM_y", "Q_{ww,y}", "COD_{ww,y}", "Q_{RO,y}", "COD_{RO,y}"},
    ),
    "trucks and a flux box": (
        small({"composting.tonnage_basis": "trucks", "composting.CH4_basis": "flux"}),
        AMS_III_F - {"Q_y"} | TOOL04 | {"CT_{t,y}", "n_{t,y}", "Q_{CH4,c}", "ECC_{CH4,c}"},
    ),
    "manure from feed": (
        small({"manure.basis": "feed"}, HERD, version=12, waste=MANURE),
        AMS_III_F | HEAD_COUNT | {"VS_{i,y}", "GE_i", "DE_i", "UE_i", "ASH_i", "ED_i"},
    ),
    "manure that is weighed wet": (
        small({"manure.basis": "weighed"}, WEIGHED, version=12, waste=MANURE),
        AMS_III_F | {"Q_{manure,i,y}", "SVS_{i,y}", "W_{manure,y}", "s_{dry,i,y}"},
    ),
    "a digester, by the minute": (
        plant("digestion", options={"digestion.flare": "enclosed"}, **V5),
        ACM0022 | TOOL14 | FLARED | {"V_{RG,m}", "v_{i,RG,m}", "Flame_m", "T_{EG,m}"},
    ),
    "a small digester with an open flare": (
        plant(
            "digestion",
            options={"digestion.flare": "open", "digestion.methane_basis": "volume"},
            **V5,
        ),
        ACM0022 | TOOL14 - {"f_{CH4}"} | FLARED | {"V_{RG,m}", "v_{i,RG,m}", "Flame_m"},
    ),
    "a measured flare, by the hour": (
        plant(
            "digestion",
            options={"digestion.flare": "enclosed"},
            parameters={"digestion.flare_efficiency": 0.98},
        ),
        ACM0022
        | TOOL14
        | FLARED
        | {
            "FV_{RG,h}",
            "fv_{i,h}",
            "T_{flare}",
            "t_{O2,h}",
            "fv_{CH4,FG,h}",
            "Flame and other operating conditions of the flare",
        },
    ),
    "fuel that is sold": (
        plant("rdf", options={"rdf.sold": True, "discharge.treatment": "unflared"}),
        ACM0022
        | {
            "Q_{RDF_SB,y}",
            "Q_{RDF_SB,COM,y}",
            "NCV_{RDF_SB,y}",
            "EF_{CO2,RDF_SB,y}",
            "Temperature of the thermal treatment",
            "Q_{ww,y}",
            "P_{COD,y}",
        },
    ),
    "an incinerator": (
        plant("incineration", tonnes={"food": 900, "plastics": 100}),
        ACM0022
        | SAMPLES
        | {"Q_{waste,INC,y}", "EFF_{COM,INC,y}", "EG_{INC,y}", "HG_{INC,y}", "EG_{INC,FF,y}"},
    ),
    "AM0025": (
        project(methodology="AM0025-v04", waste=DAILY),
        {
            "A_x",
            "P_{n,j,x}",
            "z",
            "M_{compost,y}",
            "S_{a,y}",
            "S_{OD,a}",
            "S_{total,a}",
            "AF",
            "RATE_y",
        },
    ),
}


def cards(one):
    return {
        (item.parameters and item.parameters[0].name.symbol) or item.title: item
        for item in monitoring_plan(core.calculate(one))
    }


@pytest.mark.parametrize("case", CASES)
def test_the_cards_are_those_that_the_rules_list(case):
    one, listed = CASES[case]
    assert set(cards(one)) == listed


def test_the_tonnes_and_the_samples_carry_their_estimates():
    found = cards(CASES["composting"][0])
    values = {
        key: [one.text for one in found[key].parameters[0].values]
        for key in ("W_x", "Q_y", *SAMPLES)
    }
    assert values == {
        "W_x": ["1,500"],
        "Q_y": ["1,500"],
        "p_{n,j,x}": ["60", "40"],
        "z_x": ["At least 12"],
    }
    assert "three samples in every three months" in found["z_x"].texts["frequency"]


@pytest.mark.parametrize("methodology", METHODOLOGIES)
@pytest.mark.parametrize("make", [generated, consistent])
def test_nothing_is_both_fixed_and_monitored_and_no_ratio_has_a_card(methodology, make):
    for seed in range(4):
        result = core.calculate(make(methodology, seed))
        plan = monitoring_plan(result)
        symbols = [one.name.symbol for item in plan for one in item.parameters if one.name.symbol]
        fixed = {one.name.symbol for one in parameters(result) if not one.monitored}
        fields = [one.field for one in result.questions.values()]
        fields += [column for field in fields for column in getattr(field, "columns", ())]
        ratios = {one.ratio.field.symbol for one in fields if getattr(one, "ratio", None)}
        # This one is measured in the laboratory.
        ratios -= {"s_{dry,i,y}"}
        assert all(len(item.parameters) <= 1 and all(item.texts.values()) for item in plan)
        assert len(set(symbols)) == len(symbols)
        assert set(symbols) & (fixed | ratios) == set()


def test_each_card_names_inputs_rules_and_a_procedure_that_exist():
    keys = {field.key for field in CATALOGUE.values()}
    keys |= {key.rpartition(".")[0] for key in keys}
    keys |= {
        f"{one.key}.{column.key}"
        for one in CATALOGUE.values()
        for column in getattr(one, "columns", ())
    }
    entries, data = resources.data("monitoring")["entries"], resources.data("monitored")
    assert set(data["estimates"]) <= keys
    for card in data["card"]:
        assert card["entry"] in entries
        assert {*card.get("inputs", ()), *card.get("with", ())} <= {*keys, *TermKey, *entries}
    for one in (*data["card"], *entries.values()):
        assert all(map(rule, [*one.get("under", ()), *one.get("not_under", ())]))


def test_a_gap_is_filled_as_the_version_in_force_says():
    old, new = (cards(small(GRID, BY_RATIO, version=version)) for version in (11, 12))
    assert "seven days" in new["EC_{PJ,j,y}"].texts["failure"]
    assert "deviation" in new["FC_{i,j,y}"].texts["failure"]
    assert "households" not in new["FC_{i,j,y}"].texts["failure"]
    assert not any(" days" in item.texts["failure"] for item in old.values())


def test_rain_stands_in_for_run_off_alone_and_saved_texts_survive():
    one = small(POND)
    assert "rain" in cards(one)["Q_{RO,y}"].texts["failure"]
    assert "rain" not in cards(one)["Q_{ww,y}"].texts["failure"]
    saved = {("monitoring", "wastewater.source", "value"): "Meter 4"}
    later = saved | {("monitoring", "runoff.source", "value"): "Weir"}
    for changes, sources in ((saved, ["Meter 4", "Meter 4"]), (later, ["Meter 4", "Weir"])):
        found = cards(edited(one, changes))
        assert [found[key].texts["source"] for key in ("Q_{ww,y}", "Q_{RO,y}")] == sources


def test_a_card_knows_the_totals_that_it_goes_into():
    one = CASES["composting"][0]
    result = core.calculate(one)
    found = {item.title: purposes(result, *item.parameters) for item in monitoring_plan(result)}
    assert found["Electricity used"] == ["project emissions"]
    assert found["Number of samples taken in year x"] == ["baseline emissions"]
    assert found["Use of the compost on soil"] == []


def test_the_check_of_aerobic_conditions_reads_oxygen():
    texts = cards(small())["Aerobic conditions in the process"].texts
    assert all(words in texts["method"] for words in ("Oxygen", "10 %", "90 % confidence"))
    assert "Oxygen probe" in texts["equipment"]


def test_the_standard_texts_give_way_to_the_users_sections():
    rows = [
        {"name": "Weighbridge", "specification": r"class III {0} \1"},
        {"name": "Shredder", "specification": "55 kW"},
        {"name": "Weighbridge and shredder", "specification": "20 t an hour"},
        {"name": "Spare weighbridge", "specification": "class IIII"},
    ]
    own = {
        ("text", "equipment", "value"): rows,
        ("text", "calibration", "value"): [{"runs": [{"text": "The agency does it."}]}],
    }
    plain, fitted = (cards(one)["Q_y"].texts for one in (small(), edited(small(), own)))
    assert plain["equipment"] == "Weighbridge"
    assert fitted["equipment"] == r"Weighbridge (class III {0} \1; Spare weighbridge: class IIII)"
    assert "calibrated as its maker prescribes" in plain["quality"]
    assert "calibrated at the interval that this plan gives" in fitted["quality"]


def test_the_grid_factor_states_the_one_way_in_which_it_is_found():
    source = {("parameters", "electricity.grid_factor"): {"value": 0.5, "source": "Gazette 7"}}
    published = cards(edited(small(GRID, BY_RATIO), source))["EF_{grid,CM,y}"].texts
    margins = cards(small(GRID | {"electricity.grid_basis": "margins"}))["EF_{grid,CM,y}"].texts
    assert published["source"].endswith(": Gazette 7")
    assert (published["frequency"], "ex post" in published["method"]) == ("Yearly", True)
    assert margins["frequency"] == "Once for each crediting period"
    assert "fixed ex ante" in margins["method"]


def test_the_captured_share_is_monitored_under_the_earlier_tool_too(ipoh):
    assert cards(ipoh)["f"].texts["frequency"] == "Yearly"


def test_compost_that_no_equation_needs_still_has_its_estimate():
    card = cards(small({}, {"composting.compost": 300}))["Q_{comp,y}"]
    assert [one.text for one in card.parameters[0].values] == ["300"]


def test_compost_is_tied_to_the_leakage_that_it_would_cause():
    (compost,) = cards(small())["Q_{comp,y}"].parameters
    assert compost.through == ("LE_{COMP,y}",)
    assert [one.name.symbol for one in compost.used_in] == ["LE_y"]


def test_the_depth_of_the_site_is_asked_for_its_card_and_changes_no_figure():
    without, given = small(), small({}, {"site.depth": 9})
    assert ("parameters", "site.depth") in core.calculate(without).questions
    assert [one.text for one in cards(given)["d_y"].parameters[0].values] == ["9"]
    assert "class of the site" in cards(without)["d_y"].parameters[0].values[0].text
    assert yearly(given, "reductions") == yearly(without, "reductions")


def test_years_with_one_estimate_are_named_together():
    tonnes = {"tonnes_by_type": {"food": [500, 900, 900, 900, 500, 700, 700]}}
    one = small(
        waste=[{"process": "composting"} | tonnes], crediting={"years": 7, "start": "2030-01-01"}
    )
    assert cards(one)["Q_y"].parameters[0].values[0].text == (
        "500 (2030); 900 (2031 to 2033); 500 (2034); 700 (2035 to 2036)"
    )
