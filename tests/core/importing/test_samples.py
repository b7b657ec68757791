"""Totals are reconciled with their parts, and samples are told from places and repeated rows."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.core.importing.conftest import offered


@pytest.mark.parametrize(
    ("table", "flags", "food"),
    [
        ("Sample,Total (kg),Food (kg),Paper (kg)\nA,100,40,10\nB,50,0,0", "--whole total", 0.2),
        ("Sample,Total (kg),Food (kg),Paper (kg)\nA,100,40,10\nB,50,0,0", "--whole parts", 0.8),
        ("No,Sample weight (kg),Food (g),Paper (g)\n1,10,4000,1000", "--whole total", 0.4),
        ("Material,kg\nFood,30\nGlass,20\nTotal,200", "--whole total", 0.15),
        ("Material,kg\nFood,30\nGlass,20\nTotal,20", "--whole parts", 0.6),
        ("Material,kg\nFood,30\nTotal food,30\nNewspaper,20\nTotal paper,70", "--whole total", 0.3),
        ("Food kg,Paper kg,Glass kg,Dry kg,Total kg\n6,3,1,4,10", "--map 'Dry kg=skip'", 0.6),
        ("Bin,Material,kg\nA,Food,3\nA,Glass,2\nA,Total,10\nB,Food,1\nB,Glass,1\nB,Total,10", "--whole total", 0.2),
        ("No,Household total (kg/week),Food (kg),Glass (kg)\n1,100,12,10", "--whole total", 0.12),
        ("No,Overall weight (kg),Food (kg),Glass (kg)\n1,100,12,10", "--whole total", 0.12),
        ("Ward no,Food %,Paper %\n1,70,30\n2,30,70", "--row 3", 0.3),
        ("Place,Food %,Paper %\nAlpha,70,30\nBeta,30,70", "--row 3", 0.3),
        ("ID,City,Food %,Paper %\n1,A,70,30\n2,B,30,70", "--row all", 0.5),
        ("Sample,Stream,Food kg,Paper kg\n1,A,7,3\n2,A,5,5\n3,B,0,9", "--only B=A", 0.6),
        ("Town,Material,kg\nA,Food,9\nA,Paper,1\nB,Food,30\nB,Paper,70", "--only A=B", 0.3),
        ("Town,Material,kg\nA,Food,9\nA,Paper,1\nB,Food,30\nB,Paper,70", "--only 'A=*'", 0.6),
        ("Year,Material,kg\n2025,Food,9\n2025,Paper,1\n2026,Food,21\n2026,Paper,69", "--only all", 0.3),
        ("Sample,Flow,Material,kg\n1,In,Food,9\n1,In,Glass,1\n2,Out,Food,1\n2,Out,Glass,9", "--only B=In", 0.9),
    ],
)  # fmt: skip
def test_a_question_offers_an_answer_that_works(run, table, flags, food):
    answers = offered(run("composition", table))
    assert run("composition", table, *answers[flags])["composition"]["food"] == approx(food)


@pytest.mark.parametrize(
    ("table", "food", "samples"),
    [
        ("ID,Material,kg\n1,Food,9\n2,Paper,1\n3,Food,21\n4,Paper,69", 0.3, 1),
        ("Material,kg\nFood,9\nPaper,70\nFood,21", 0.3, 1),
        ("Truck,Material,kg\nA,Food,9\n,Paper,1\nB,Food,30\n,Paper,70", 0.6, 2),
        ("Sample,District,Food %,Paper %\n1,Alpha,70,30\n2,Beta,30,70", 0.5, 2),
        ("Material,kg\nFood,3\nTotal plastics,7\nTotal,10", 0.3, 1),
        ("Total food kg,Total paper kg,Total kg\n3,7,10", 0.3, 1),
        ("Food (kg),Paper (kg),Water bottles (kg),Dry leaves (kg)\n3,1,2,4", 0.3, 1),
        ("Organics kg,Food kg,Garden kg,Glass kg\n5,3,2,5\n9,3,6,1", 0.3, 2),
        ("Food kg,Paper kg,Total kg\n6,4,10\n5,,5", 0.8, 2),
        ("Food %,Paper %,Glass %,E-waste (t),Hazardous (t)\n30,50,20,900,80", 0.3, 1),
        ("Material,Colour,kg\nGlass,green,3\nGlass,clear,4\nFood,,3", 0.3, 1),
        ("Material,kg\nTotal,0\nFood,3\nGlass,7\nTotal,10", 0.3, 1),
        ("Material,Weight,Unit\nFood,300,g\nGlass,0.7,kg", 0.3, 1),
        ("Material,%\nFOOD,\nPeel,30\nGLASS,\nGreen,60\nClear,10", 0.3, 1),
    ],
)
def test_a_clean_table_is_no_question(run, table, food, samples):
    found = run("composition", table)
    assert (found["composition"]["food"], found["samples"]) == (approx(food), samples)


@pytest.mark.parametrize(
    "table",
    [
        "Category,Material,%\nGlass,Green,10\n,Other,20\nPaper,Other,70",
        "Material,Category,%\nGreen,Glass,10\nOther,Glass,20\nOther,Paper,60\nOffice,Paper,10",
        "Material,kg\nGlass,30\nGreen,10\nOther,20\nPaper,70\nOther,45\nOffice,25",
    ],
)
def test_a_group_gives_its_type_wherever_it_stands(run, table):
    found = run("composition", table)
    assert found["composition"] == approx({"paper": 0.7, "inert": 0.3})
    assert (found["names"]["Other (Glass)"], found["names"]["Other (Paper)"]) == ("inert", "paper")


def test_one_slip_among_many_totals_is_noted(run):
    rows = ["6,4,10"] * 11 + ["6,4,19"]
    found = run("composition", "\n".join(["Food kg,Paper kg,Total kg", *rows]))
    assert found["composition"]["food"] == approx(0.6)
    assert "row 13" in found["notes"][-1]


def test_a_doubtful_name_comes_with_a_suggestion(run):
    found = run("composition", "Material,%\nFruit pulp,60\nGlass,40")
    assert found["suggestions"] == {"Fruit pulp": "food"}


@given(st.lists(st.tuples(*[st.integers(1, 99)] * 3), min_size=2, max_size=5))
def test_no_layout_scales_parts_up_to_a_larger_total(run, samples):
    wide, long = ["Bag,Food kg,Glass kg,Total kg"], ["Bag,Material,kg"]
    for n, (food, glass, rest) in enumerate(samples):
        wide.append(f"{n},{food},{glass},{food + glass + rest}")
        long += [f"{n},Food,{food}", f"{n},Glass,{glass}", f"{n},Total,{food + glass + rest}"]
    share = sum(one[0] / sum(one) for one in samples) / len(samples)
    for lines in (wide, long):
        found = run("composition", "\n".join(lines), "--whole", "total")
        assert found["composition"]["food"] == approx(share)


def test_each_place_is_offered_under_its_own_name(run):
    complaint = run(
        "composition", "District,Food %,Paper %\nNorth,60,40\nCentre,45,55\nSouth,30,70"
    )
    assert "--row 2    North\n  --row 3    Centre\n  --row 4    South\n" in complaint


@pytest.mark.parametrize(("heading", "asked"), [("LA code", True), ("Ward", True), ("Ref", False)])
def test_codes_are_places_unless_they_only_number_the_rows(run, heading, asked):
    found = run("composition", f"{heading},Food %,Paper %\nE061,60,40\nE062,40,60")
    assert ("--row 3    E062" in found) == asked


def test_the_row_that_was_taken_is_named(run):
    found = run("composition", "Town,Food %,Paper %\nAlma,60,40\nBeda,40,60", "--row", "3")
    assert "Taken alone: row 3 (Beda)." in found["notes"]


@pytest.mark.parametrize("heading", ["Sample", "bag_nr", "Household no"])
def test_many_numbered_samples_are_not_pooled(run, heading):
    rows = [f"{n},Food,{1 if n > 1 else 81}\n{n},Glass,9" for n in range(1, 21)]
    found = run("composition", "\n".join([f"{heading},Material,kg", *rows]))
    assert (found["samples"], found["composition"]["food"]) == (20, approx((0.9 + 19 * 0.1) / 20))


@pytest.mark.parametrize(
    ("table", "samples", "food"),
    [
        ("Material,Day 1 (kg),Day 2 (kg)\nFood,6,40\nGlass,4,60", 2, 0.5),
        ("Material,Gross (kg),Bin tare (kg),Net (kg)\nFood,8,2,6\nGlass,6,2,4", 1, 0.6),
        ("Material,Tons,Cumulative %\nFood,300,30\nPaper,120,42\nWood,80,50", 1, 0.3),
        ("Bin,Material,kg\ntotal_1,Food,6\ntotal_1,Glass,4\ntotal_2,Food,2\ntotal_2,Glass,8", 2, 0.4),
        *(
            (f"Material,kg\nFood,90\nGarden,20\nSubtotal,110\nGlass,90\nSubtotal,90\n{name},200", 1, 0.45)
            for name in ("Grand total", "Total of the audit")
        ),
    ],
)  # fmt: skip
def test_surveys_that_need_no_question(run, table, samples, food):
    found = run("composition", table)
    assert (found["samples"], found["composition"]["food"]) == (samples, approx(food))


@pytest.mark.parametrize(
    ("table", "flags"),
    [
        ("Material,Residual bin (%),Recycling bin (%)\nFood,40,2\nGlass,60,98", "--column B=amount"),
        ("Material,Household (%),Commercial (%)\nFood,40,2\nGlass,60,98", "--column B=amount"),
        ("Bin,Material,kg\nBlack,Food,4\nBlack,Glass,6\nBlue,Food,1\nBlue,Glass,9", "--only A=Black"),
        ("Bin,Food (kg),Glass (kg)\nResidual,4,6\nRecycling,1,9", "--row 2"),
        ("Bag,Material,kg\n1,Food,3\n2,Food,1\n1,Glass,6", "--only all"),
        ("Material,kg\nFood,40\nGlass,20\nAll household waste,100", "--whole total"),
        ("Material,kg\nFood,40\nGlass,20\nPeso de la muestra,100", "--whole total"),
        ("Material,kg\nAs it came off the truck,100\nFood,40\nGlass,20", "--whole total"),
        ("Material,kg\nFood,40\nGlass,20\nRazem,100", "--whole total"),
        ("Material,kg\nRazem,100\nFood,40\nGlass,20\nTotal sorted,60", "--whole total"),
        ("Material,kg\nFluff,120\nFood,100\nGlass,5\nTotal,250", "--whole total"),
        ("Material,%\nRazem,100\nFood,40\nGlass,20", "--whole total"),
        ("No,Przyjęto kg,Food kg,Glass kg\n1,10,3,2\n2,20,10,2", "--whole total"),
        ("Material,kg\nFluff,110\nFood,80\nGlass,10", "--whole parts"),
        ("Material,Day 1,Day 2,Average\nFood,2,60,31\nGlass,8,40,24", "--unit kg"),
    ],
)  # fmt: skip
def test_different_wastes_and_larger_totals_are_asked_about(run, table, flags):
    answer = offered(run("composition", table))[flags]
    assert run("composition", table, *answer)["composition"]["food"] == approx(0.4)


@pytest.mark.parametrize(
    ("last", "food"), [("What the crew brought,200", 0.4), ("All other,200", 0.2)]
)
def test_a_last_row_of_no_type_that_adds_up_the_rest_is_their_total(run, last, food):
    found = run("composition", f"Material,kg\nFood,80\nPaper,50\nGlass,70\n{last}")
    assert found["composition"]["food"] == approx(food)


def test_a_group_of_what_rots_does_not_turn_garden_waste_into_food(run):
    rows = [f"Putrescibles,{one},10" for one in ("Kitchen waste", "Garden waste", "Leaves")]
    found = run("composition", "\n".join(["Category,Material,kg", *rows, "Glass,Bottles,10"]))
    assert (found["composition"]["food"], found["composition"]["garden"]) == (0.25, 0.25)
    assert found["suggestions"] == {"Leaves": "garden"}


@pytest.mark.parametrize(
    ("table", "food"),
    [
        ("Material,%\nFluff,60\nFood,30\nGlass,10", 0.3),
        ("Material,kg\nFluff,120\nFood,60\nGlass,20\nTotal,200", 0.3),
        ("Material,kg\nGarden and wood waste,120\nFood,60\nGlass,20", 0.3),
    ],
)
def test_a_large_material_in_doubt_is_no_total(run, table, food):
    found = run("composition", table)
    assert (found["composition"]["food"], len(found["unmatched"])) == (approx(food), 1)


def test_a_numbered_place_is_offered_with_its_heading(run):
    assert "--row 2    Ward 1\n" in run("composition", "Ward,Food %,Can %\n1,60,40\n2,40,60")


def test_a_bin_that_weighs_more_empty_than_full_is_named(run):
    assert "Cell C3" in run("composition", "Material,Gross kg,Tare kg\nFood,9,5\nCan,4,5")


def test_a_group_does_not_make_food_of_what_is_found_among_it(run):
    names = ("Peel", "Tea bags", "Packaging", "Pet litter")
    found = run("composition", "\n".join(["Group,Material,kg", *(f"Food,{n},1" for n in names)]))
    assert found["unmatched"] == ["Packaging", "Pet litter"]
