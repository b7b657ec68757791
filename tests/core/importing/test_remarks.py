"""Titles, footnotes and section rows count as much as headings do, and the user's answers more."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.core.importing.conftest import offered

MONTHS = "Month,Tonnes\n2026-01,40\n2026-02,42\n"
SORTED = "Material,Weight (kg)\nFood,60\nPaper,20\nGlass,20\n"
SECTIONS = (
    "Date,Net (t)\n{}\n2026-03-02,8\n2026-03-14,7\nSubtotal,15\n{}\n2026-03-03,20\nSubtotal,20"
)
DAILY = 40 * 31 + 42 * 28


@pytest.mark.parametrize(
    ("table", "flags", "years"),
    [
        (f"Average daily intake at the plant\n\n{MONTHS}", "--per day", [DAILY]),
        (f"{MONTHS}\nNote: figures are daily averages", "--per day", [DAILY]),
        (f"{MONTHS}Source: plant, all figures, per day", "--per day", [DAILY]),
        (f"{MONTHS}Figures are averages for one collection day", "--per day", [DAILY]),
        (f"Weekly means\n{MONTHS}", "--per week", [DAILY / 7]),
        ("Monthly average\nYear,Tonnes\n2026,10", "--per month", [120]),
        ("연도,폐기물(톤/일)\n2022,120", "--per day", [120 * 365]),
        ("Year,Quarter,t/day\n2026,1,4", "--per day", [365.25]),
        (f"Cumulative intake\n{MONTHS}", "--per running", [42]),
        (f"Report YTD\n{MONTHS}", "--per row", [82]),
        ("Month,Tonnes YTD\n2025-11,90\n2025-12,95\n2026-01,7\n2026-02,15", "--per running", [5, 15]),
        (f"All figures in thousands\n{MONTHS}", "--unit kt", [82_000]),
        ("Area,Year,UNIT_MEASURE,UNIT_MULT,Value\nEST,2021,Tonnes,3,525", "--unit kt", [525_000]),
        (SECTIONS.format("Green waste", "Rubble"), "--only 'C=Green waste'", [15]),
        (SECTIONS.format("INBOUND", "OUTBOUND"), "--only C=INBOUND", [15]),
        ("Date,Net (t)\n2026-03-02,8\nOutgoing\n2026-03-03,2", "--only 'C=No section'", [8]),
        ("Date,Ticket type,Net (t)\n2026-03-02,Purchase,8\n2026-03-03,Sale,2", "--only B=Purchase", [8]),
        ("Date,Xy,Net (t)\n2026-03-02,Bioabfall,8\n2026-03-03,Bauschutt,2", "--only B=Bioabfall", [8]),
        ("Date,Text,Net (t)\n2026-03-02,Canteen swill,8\n2026-03-03,Old tyres,2", "--only 'B=Canteen swill'", [8]),
        ("Date,Net (t)\nKind:,Food\n2026-03-02,8\nKind:,Glass\n2026-03-03,2", "--only 'C=Kind: Food'", [8]),
        ("Month,Tonnes\nTonnes per day\n2026-01,40\n2026-02,42", "--per day", [DAILY]),
        ("Month,Tonnes,Note\n2026-01,40,daily mean\n2026-02,42,daily mean", "--per day", [DAILY]),
        ("Year,Tonnes\n2024,12\n2025*,6\n* January to June only", "--only A=2024", [12]),
        ("Year,Tonnes,Months covered\n2024,12,12\n2025,6,6", "--only A=2024", [12]),
        ("Year,Xy,Tonnes\n2026,Collected,80\n2026,of which bulky,20", "--only B=Collected", [80]),
    ],
)  # fmt: skip
def test_what_a_table_of_tonnage_says_anywhere_is_asked_about(run, table, flags, years):
    found = run("tonnage", table, *offered(run("tonnage", table))[flags])
    assert list(found["tonnes_by_year"].values()) == approx(years)


@pytest.mark.parametrize(
    ("table", "years"),
    [
        (f"Monthly report\n{MONTHS}Source: the weighbridge", {"2026": 82}),
        (f"Capacity: 100 t/day\n{MONTHS}Open 6 days a week", {"2026": 82}),
        ("Daily log\nDate,Tonnes\n2026-01-05,3\n2026-01-06,4", {"2026": 7}),
        ("Monthly waste received 2025\n\nMonth,Tonnes\nJanuary,100\nFebruary,110", {"2025": 210}),
        ("Month,Tonnes\n2024\nNov,1\nDec,2\n2025\nJan,4", {"2024": 3, "2025": 4}),
        ("geo,unit,Year,Value\nMT,THS_T,2021,317", {"2021": 317_000}),
        ("Month,Kerbside FOGO tonnes\n2025-01,100", {"2025": 100}),
        ("Date,Net (t),Payment status\n2026-03-02,8,Paid\n2026-03-03,9,Unpaid", {"2026": 17}),
        ("Month,Tonnes,Cumulative tonnes\n2026-01,3,3\n2026-02,4,7", {"2026": 7}),
        ("Year,Waste (t),of which bulky (t)\n2026,80,20", {"2026": 80}),
        ("Year,Tonnes¹\n2021²,1250¹\n2022,1300²³", {"2021": 1250, "2022": 1300}),
        ("Year,Tonnes\n2023,10³\n2024,9 [1]", {"2023": 10, "2024": 9}),
        ("Tonnes\n,2022,,2023,\n,Nov,Dec,Jan,Feb\nFood,1,2,4,8", {"2022": 3, "2023": 12}),
        ("Item,2020,2021 (r),2022 (p)\nWaste (t),4,5,6", {"2020": 4, "2021": 5, "2022": 6}),
        ("Year:,2022\nMonth,Tonnes\nJan,3\nFeb,4", {"2022": 7}),
        ("Year,Tonnes\nFY21,22\nFY22,23", {"2021": 22, "2022": 23}),
    ],
)  # fmt: skip
def test_what_is_accounted_for_is_no_question(run, table, years):
    assert run("tonnage", table)["tonnes_by_year"] == years


@pytest.mark.parametrize(
    ("table", "unit", "tonnes"),
    [
        ("Year,Unit,Value\n2022,kg,317", "t", 317),
        ("Year,Unit,Value\n2022,THS_T,317", "million-t", 317e6),
        ("Year,Tonnes,Multiplier\n2022,317,1000", "t", 317),
        ("Year,Waste\n2022,317 kg", "t", 317),
        # Rows that differ keep their own.
        ("Year,Unit,Value\n2022,kg,3000\n2022,,4", "t", 7),
    ],
)
def test_the_users_unit_wins(run, table, unit, tonnes):
    assert run("tonnage", table, "--unit", unit)["tonnes_by_year"] == {"2022": tonnes}


def test_a_rate_for_an_unknown_span_is_asked_about_after_the_unit(run):
    assert "--per day" in run("tonnage", "Year,Waste (t/vrk)\n2022,120", "--unit", "t")


def test_a_question_on_the_unit_quotes_the_table(run):
    assert '"(in thousands)"' in run("tonnage", f"(in thousands)\n{MONTHS}")


@pytest.mark.parametrize("table", ["Year,Dry tonnes\n2026,9", f"{MONTHS}On a dry basis"])
def test_dry_weight_is_taken_only_with_a_warning(run, table):
    assert "wet weight" in run("tonnage", table)
    assert "wet weight" in " ".join(run("tonnage", table, "--unit", "t")["notes"])


def test_a_weight_per_head_is_not_offered(run):
    assert offered(run("tonnage", "Year,Waste (kg per capita)\n2026,420")) == {}


def test_a_footnote_is_no_missing_weight_and_its_total_is_reconciled(run):
    notes = " ".join(run("tonnage", f"{MONTHS}Total for the year: 500 t")["notes"])
    assert "The total is 500 t, but its parts add up to 82 t." in notes
    assert "missing" not in notes


@pytest.mark.parametrize(
    ("table", "food"),
    [
        (f"Total sample weight: 200 kg\n\n{SORTED}", 0.3),
        (f"Sample weight (kg),200\n\n{SORTED}Total,100", 0.3),
        (f"{SORTED}\nNote: total sample 250 kg; the remainder was not sorted", 0.24),
        (f"{SORTED}0.4 t were taken for sorting", 0.15),
        (f"{SORTED}Total sorted,100\nTotal sample,200", 0.3),
        ("Material,S1 (kg),S2 (kg)\nFood,30,60\nPaper,10,20\nWeight before sorting,100,200", 0.3),
        ("Material,Weight (kg),Sample total (kg)\nFood,60,200\nPaper,20,200\nGlass,20,200", 0.3),
        ("Sample,Material,kg,Total (kg)\n1,Food,10,100\n1,Can,12,\n2,Food,60,200\n2,Can,24,", 0.2),
        ("Sample of 200 kg\nMaterial,Weight\nFood,60\nGlass,40", 0.3),
        ("Material,Weight (kg) (n = 200 kg)\nFood,60\nGlass,40", 0.3),
        ("Sample,Gross weight before sorting (kg),Food (kg),Can (kg)\n1,100,10,5\n2,100,30,5", 0.2),
        (f"Sample size,200\n\n{SORTED}", 0.3),
        (f"Gross weight (kg),220\nTare (kg),20\nNet weight (kg),200\n\n{SORTED}", 0.3),
        ("Material,kg,,Site,Depot A\nFood,60,,Sample weight (kg),200\nGlass,40,,,", 0.3),
        ("Each sample was 100 kg\nSample,Food (kg),Can (kg)\n1,10,5\n2,30,5", 0.2),
    ],
)
def test_a_larger_total_is_asked_about_wherever_it_stands(run, table, food):
    found = run("composition", table, *offered(run("composition", table))["--whole total"])
    assert found["composition"]["food"] == approx(food)


@pytest.mark.parametrize(
    ("table", "food"),
    [
        ("Material,Weight (kg),% of sample\nFood,10,10\nMetal,12,12", 0.1),
        ("Material,Weight (kg),Share\nFood,60,0.3\nMetal,40,0.2\nTotal,100,0.5", 0.3),
        ("Material,kg,%\nFood,20,10\nMetal,,30\nGlass,40,20", 0.1),
        ("Material,Weight (kg),%\nFood,1,33\nMetal,2,67", 1 / 3),
        ("Material,Weight (kg),Recycled (%)\nFood,60,10\nMetal,40,30", 0.6),
        ("Material,S1 kg,S1 %,S2 kg,S2 %\nFood,5,10,60,30\nCan,5,10,20,10", 0.2),
        ("Sample,Food kg,Food %,Can kg,Can %\n1,5,10,5,10\n2,60,30,20,10", 0.2),
        (f"Total sample: 100 kg\n{SORTED}", 0.6),
        ("In all, 100 kg were sorted\nSample,Food (kg),Can (kg)\n1,30,20\n2,10,40", 0.4),
        ("Material,Share\nFood,60\nGlass,40\nBased on a sample of 250 kg", 0.6),
        ("Material,kg\nPlastic,30\nof which PET,10\nFood,50\nPaper,20", 0.5),
        ("Fraktion;kg\nSpeisereste;50\n- davon Brot;10\nGlas;50", 0.5),
        ("Material,kg\nPaper,30\nof which:\nCardboard,12\nNewspaper,8\nFood,50\nCans,20", 0.5),
        ("Material,%\nWood,\nFood,50\nGlass,\nPaper,50", 0.5),
        ("Material,Sample A,Sample B\nFood,50,60\nPaper,50,40", 0.55),
        ("Food kg,Paper kg,of which card kg\n5,5,2", 0.5),
        ("Material,Weight incl. bin (kg),Empty bin (kg)\nFood,55,5\nPaper,25,5\nCan,35,5", 0.5),
        ("Sample,Food,Glass,\n,,Green,Brown\n1,50,30,20", 0.5),
        (f"Sample no,4711\nSample 250\nSurvey sample 2027\n{SORTED}", 0.6),
        ("Material,Weight (kg),,\n,Gross,Tare,Net\nFood,8,2,6\nGlass,6,2,4", 0.6),
        ("Material,%\nFood,30¹\nGlass,70", 0.3),
    ],
)
def test_no_part_is_scaled_up_or_counted_twice(run, table, food):
    assert run("composition", table)["composition"]["food"] == approx(food)


def test_a_section_gives_the_total_of_its_own_sample(run):
    table = "Material,kg\nA (total 200 kg)\nFood,60\nCan,9\nB (total 100 kg)\nFood,10\nCan,9"
    found = run("composition", table, "--only", "Section=*", "--whole", "total")
    assert found["composition"]["food"] == approx((0.3 + 0.1) / 2)


def test_a_material_without_a_figure_is_no_group(run):
    found = run("composition", "Material,%\nFood,50\nWood,\nFluff,50\nTotal,100\nSource: a survey")
    assert found["unmatched"] == ["Fluff"]


def test_a_column_that_the_user_calls_the_total_is_one(run):
    table = "Material,kg,Xy\nFood,60,200\nGlass,40,200"
    found = run("composition", table, "--column", "C=total", "--whole", "total")
    assert found["composition"]["food"] == approx(0.3)


@given(st.integers(1, 99), st.integers(1, 99), st.integers(20, 99))
def test_a_total_gives_the_same_shares_wherever_it_stands(run, food, glass, rest):
    total, rows = food + glass + rest, f"Food,{food}{{}}\nGlass,{glass}{{}}"
    plain = "Material,kg\n" + rows.format("", "")
    for table in (
        f"Sample of {total} kg\n{plain}",
        f"{plain}\nTotal,{total}",
        "Material,kg,Total kg\n" + rows.format(f",{total}", f",{total}"),
        "Material,kg,Share\n" + rows.format(f",{food / total:.9f}", f",{glass / total:.9f}"),
    ):
        found = run("composition", table, "--whole", "total")
        assert found["composition"]["food"] == approx(food / total), table


def test_the_upper_heading_is_the_group_of_those_below_it(run):
    found = run("composition", "Food,Paper,,Glass,\n,Card,Other,Green,Brown\n50,15,5,20,10")
    assert found["composition"] == approx({"food": 0.5, "paper": 0.2, "inert": 0.3})


def test_a_total_without_a_unit_has_that_of_the_table(run):
    notes = run("tonnage", f"Total received:,500\n{MONTHS}")["notes"]
    assert "The total is 500 t, but its parts add up to 82 t." in notes


def test_two_figures_in_a_remark_are_not_one(run):
    assert "100 kg of 250 kg" in run("composition", f"Sample weight (kg),250,200\n\n{SORTED}")
