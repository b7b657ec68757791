"""Everything in a table of tonnage is accounted for, or asked about."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.core.importing.conftest import offered

LOG = """Ticket,Date,Supplier,Material,Direction,Site,Net (t)
1,2027-01-15,Acme,Food,IN,North,10
2,2027-01-16,Brill,Green,IN,South,12
3,2027-01-17,Acme,Food,OUT,North,5
4,2027-01-18,Brill,Rubble,IN,North,9
"""


def log(heading, *values):
    rows = [f"2027-01-{n + 13},{value},{10 + n * n}" for n, value in enumerate(values)]
    return "\n".join([f"Date,{heading},Net (t)", *rows])


@pytest.mark.parametrize(
    ("heading", "values"),
    [
        ("Waste code", ("200108", "170904")),
        ("Ticket status", ("A", "B")),
        ("Voided", ("", "Y")),
        ("Load type", ("A", "B")),
        ("I/O", ("I", "O")),
        ("Deleted", ("N", "Y")),
        ("Customer", ("Acme", "Test weight")),
        ("Xy", ("Cardboard", "Fluff")),
        ("Xy", ("in", "out")),
        ("Xy", ("Recycled", "Landfilled")),
        ("Xy", ("All sites", "North")),
        ("Remarks", ("", "Void: weighed twice")),
    ],
)
def test_rows_that_differ_in_kind_are_a_question_with_their_tonnes(run, heading, values):
    complaint = run("tonnage", log(heading, *values))
    assert f"{values[1]} (11 t)" in complaint
    totals = [
        run("tonnage", log(heading, *values), *flags) for flags in offered(complaint).values()
    ]
    assert [one["tonnes_by_year"]["2027"] for one in totals] == [11, 10, 21]


@pytest.mark.parametrize("heading", ["Supplier", "Truck no", "Ticket", "Driver"])
def test_who_brought_it_is_harmless(run, heading):
    found = run("tonnage", log(heading, "Food Co", "Glass", "Food Co"))
    assert found["tonnes_by_year"] == {"2027": 35}
    assert "differ" not in " ".join(found["notes"])


def test_money_with_its_sign_makes_no_groups(run):
    assert "differ" not in " ".join(run("tonnage", log("Cost", "$5.50", "$7", "$7"))["notes"])


def test_other_groups_are_listed(run):
    found = run("tonnage", log("Shed", "East", "West", "east"))
    assert (
        "The rows differ in Shed, and all are counted: East (24 t), West (11 t)." in found["notes"]
    )


def test_every_filter_applies_and_none_ends_the_other_questions(run):
    both = ("--only", "Material=food", "--only", "Material=Green")
    assert "differ in Direction" in run("tonnage", LOG, *both)
    assert run("tonnage", LOG, *both, "--only", "E=IN")["tonnes_by_year"] == {"2027": 22}
    assert run("tonnage", LOG, "--only", "all")["tonnes_by_year"] == {"2027": 36}
    assert "It has: Food, Green, Rubble." in run("tonnage", LOG, "--only", "Material=Glass")


def test_a_column_that_the_user_names_wins(run):
    skipped = ("--column", "Material=skip", "--column", "Direction=skip")
    assert run("tonnage", LOG, *skipped)["tonnes_by_year"] == {"2027": 36}
    assert "Acme (15 t)" in run("tonnage", LOG, *skipped, "--column", "Supplier=filter")


@pytest.mark.parametrize(
    ("table", "flags", "years"),
    [
        ("Year,Area,t\n2026,Land,9\n2026,A,4\n2026,B,5\n2027,Land,8\n2027,A,2\n2027,B,6", "--only B=Land", [9, 8]),
        ("Year,Part,t\n2026,Total,90\n2026,Hazardous,4", "--only B=Total", [90]),
        ("Year,Unit,Value\n2026,THS_T,9\n2026,KG_HAB,450", "--only B=THS_T", [9000]),
        ("Item,2026,2027\nWaste (t),9,8\nPopulation,70,80", "--only 'A=Waste (t)'", [9, 8]),
        ("Date,Flow,Net t\n2027-01-05,In,9\n2027-01-06,Out,-4", "--only B=In", [9]),
        ("Year,Total recycled (t),Landfill (t)\n2026,9,4", "--column C=net", [4]),
        ("Year,Received (t),Rejects (kg)\n2026,9,400", "--column B=net", [9]),
        ("Billed,Delivered,Net t\n2027-01-15,2026-12-20,9", "--column B=date", [9]),
        ("Updated,Year,Tonnes\n2027-01-15,2025,9\n2027-01-15,2026,8", "--column B=year", [9, 8]),
        ("Ticket,Date,Event,Tonnes\n1,2027-01-05,in,9\n1,2027-01-05,out,4", "--column A=ticket", [5]),
        ("Year,Daily waste (t)\n2027,10\n2028,10", "--per day", [3650, 3660]),
        ("Month,Waste t/d\n2027-02,10", "--per day", [280]),
        ("Month,Tonnes a year\n2027-02,120", "--per year", [10]),
        ("Year,Daily waste (t)\n2027,10", "--per row", [10]),
        ("Date,Net tonnes\n2025-12-31,9\n2026-12-31,8", "--periods years", [9, 8]),
        ("Period,Tonnes\n2011-12,9", "--periods months", [9]),
        ("Year,Waste (dozen tonnes)\n2027,9", "--unit t", [9]),
        ("Year,Thousand Oaks (t)\n2027,9", "--unit t", [9]),
        ("Year,Waste (t)\n,per day\n2027,1", "--per day", [365]),
        ("Year,Dry tonnes\n2027,9", "--unit t", [9]),
        ("Year,Waste (Mt)\n2027,2", "--unit million-t", [2e6]),
        ("Year,Waste (thousands)\n2027,2", "--unit t", [2000]),
        ("Year,Waste (thousands)\n2027,2", "--unit kt", [2000]),
        ("Year,Tonnes,UNIT_MULT\n2027,2,3", "--unit kt", [2000]),
        ("Year,Tonnes\n2027,2\nFigures in thousands,", "--unit kt", [2000]),
    ],
)  # fmt: skip
def test_a_question_offers_an_answer_that_works(run, table, flags, years):
    answers = offered(run("tonnage", table))
    found = run("tonnage", table, *answers[flags])
    assert list(found["tonnes_by_year"].values()) == approx(years)


@pytest.mark.parametrize(
    ("heading", "tonnes"),
    [
        ("Waste ('000 t)", 2000),
        ("Waste (1,000 tonnes)", 2000),
        ("Tonnes (x1000)", 2000),
        ("Waste (10³ t)", 2000),
        ("Waste (10 000 tons)", 20_000),
        ("Waste (t) in hundreds", 200),
        ("Waste (t) x 100", 200),
        ("Route 100 (t)", 2),
        ("Waste (Gg)", 2000),
        ("Waste (Mg)", 2),
        ("Waste (MT)", 2),
        ("Waste (lakh tonnes)", 200_000),
        ("垃圾清运量(万吨)", 20_000),
        ("Million metric tons per year", 2_000_000),
        ("Annual food waste received at Kiteezi (t)", 2),
        ("Weight in tonnes", 2),
        ("weight_g", 2e-6),
        ("Waste (long tons)", 2 * 2240 * 0.45359237 / 1000),
    ],
)
def test_every_word_of_a_unit_counts(run, heading, tonnes):
    assert run("tonnage", f"Year;{heading}\n2027;2")["tonnes_by_year"] == approx({"2027": tonnes})


@pytest.mark.parametrize(
    "table",
    [
        "Date,Daily waste (t)\n2027-01-05,3\n2027-01-06,4",
        "Time in,Time out,Net t\n2027-01-05 08:00,2027-01-05 08:20,7",
        "Year,Month,Date,Financial year,Net t\n2027,Jan,2027-01-05,2026/27,7",
        "Annual report (tonnes)\nMonth,Waste\n2027-01,7",
        "Month,Trips,Fee ($),Tonnes,Latitude\n2027-01,3,90,7,4.5",
        "Päivä,Net t\n13.01.27,3\n13.01.27,4",
        "In tonnes\nMonth,Waste,Trips,Mean load\n2027-01,7,2,3.5",
        "Month,Net (t),Net (kg)\n2027-01,7,7000",
        "Month,Waste type,Tonnes\n2027-01,Total,7",
    ],
)
def test_a_clean_table_is_no_question(run, table):
    assert run("tonnage", table)["tonnes_by_month"] == {"2027-01": 7}


@pytest.mark.parametrize("heading", ["Amount (KES)", "Amount ($)", "Trips", "Easting", "g"])
def test_other_figures_are_no_weights_even_with_a_unit(run, heading):
    assert "Which column" in run("tonnage", f"Year,{heading}\n2027,900", "--unit", "kg")


def test_a_total_above_its_rows_is_noted(run):
    notes = run("tonnage", "Month,Tonnes\n2027-01,3\n2027-02,4\nTotal,90")["notes"]
    assert "The total is 90 t, but its parts add up to 7 t." in notes


@given(st.integers(1990, 2030), st.integers(2, 6), st.sampled_from(["{}-{:02}", "FY {}/{:02}"]))
def test_a_run_of_financial_years_is_never_months(run, first, count, form):
    years = range(first, first + count)
    rows = [f"{form.format(year, (year + 1) % 100)},{year - 1900}" for year in years]
    found = run("tonnage", "\n".join(["Period,Tonnes", *rows]))
    assert found["tonnes_by_month"] == {}
    assert found["tonnes_by_year"] == {f"{y}/{str(y + 1)[2:]}": y - 1900 for y in years}


def test_months_of_a_financial_year_add_up_to_it(run):
    found = run("tonnage", "Year,Apr,May\n2019-20,3,4", "--unit", "t")
    assert found["tonnes_by_year"] == {"2019/20": 7}


@given(st.lists(st.tuples(st.sampled_from("AB"), st.sampled_from("XY"), st.integers(1, 99))))
def test_filters_count_just_the_rows_that_pass_them_all(run, rows):
    lines = [f"2027,{a},{b},{tonnes}" for a, b, tonnes in [("A", "X", 1), *rows]]
    table = "\n".join(["Year,Stream,Status,Tonnes", *lines])
    found = run("tonnage", table, "--only", "Stream=A", "--only", "Status=X")
    assert found["tonnes_by_year"] == {"2027": 1 + sum(n for a, b, n in rows if a + b == "AX")}


@pytest.mark.parametrize(("count", "asked"), [(12, False), (13, True)])
def test_many_places_in_a_table_by_year_are_a_question(run, count, asked):
    table = "\n".join(["Area,Year,Tonnes", *(f"Land {n},2027,{n}" for n in range(count))])
    assert isinstance(run("tonnage", table), str) == asked
    assert run("tonnage", table, "--only", "A=*")["tonnes_by_year"] == {"2027": sum(range(count))}


def test_a_year_that_lacks_a_quarter_is_noted(run):
    rows = [f"{2026 + n // 4},{n % 4 + 1},{2**n}" for n in range(7)]
    notes = run("tonnage", "\n".join(["Year,Quarter,Tonnes", *rows]))["notes"]
    assert "These years lack a quarter: 2027." in notes


def test_values_that_differ_only_in_signs_are_two_groups(run):
    found = run("tonnage", log("Class", "A+", "A-"), "--only", "Class=a-")
    assert found["tonnes_by_year"] == {"2027": 11}


def test_rows_that_are_left_out_still_show_the_decimal_mark(run):
    table = "Year;Stream;Tonnes\n2027;A;1,500\n2027;B;2.25"
    assert run("tonnage", table, "--only", "Stream=A")["tonnes_by_year"] == {"2027": 1500}


def test_ways_of_typing_one_value_are_one_group(run):
    found = run("tonnage", log("Material", "Grün", "Gru\u0308n", "ＧＲÜＮ", "grün."))
    assert found["tonnes_by_year"] == {"2027": 10 + 11 + 14 + 19}


@pytest.mark.parametrize(
    "headings",
    [
        "Waste received,Rejects (t),Staff",
        "Food waste,Green waste,Compost produced (tonnes)",
        "Collected,Landfilled,Recycled (t)",
        "Waste received (t),Compost sold (net t),Staff",
        "Incoming (t),Outgoing (t),Total (t)",
        "Organics (t),Glass (t),Total (t)",
    ],
)
def test_a_weight_is_not_chosen_for_its_unit_or_for_one_word(run, headings):
    table = f"Figures in tonnes\nYear,{headings}\n2026,80,20,100\n2027,90,30,120"
    answer = offered(run("tonnage", table))["--column B=net"]
    assert run("tonnage", table, *answer)["tonnes_by_year"] == {"2026": 80, "2027": 90}


@pytest.mark.parametrize("other", ["Amount", "Total", "Total (kg)", "Staff", "Fuel (l)"])
def test_a_vague_column_gives_way_to_a_weight(run, other):
    found = run("tonnage", f"Year,Net (t),{other}\n2026,80,200000\n2027,90,225000")
    assert found["tonnes_by_year"] == {"2026": 80, "2027": 90}


def test_waste_codes_are_no_dates(run):
    assert "20 02 01 (11 t)" in run("tonnage", log("EWC", "20 01 08", "20 02 01"))


def test_a_bare_amount_gives_way_to_tonnes(run):
    assert run("tonnage", "Year,Tonnes,Amount\n2026,80,2000")["tonnes_by_year"] == {"2026": 80}


@pytest.mark.parametrize("heading", ["LoW code", "Code", "AVV"])
@pytest.mark.parametrize("codes", [("200108", "170107"), ("20 01 08", "17 01 07")])
def test_codes_of_the_list_of_waste_are_kinds_under_any_heading(run, heading, codes):
    assert f"{codes[0]} (24 t)" in run("tonnage", log(heading, *codes, codes[0]))


def test_a_column_of_dates_can_be_made_a_filter(run):
    table = log("Billed", "2027-01-30", "2027-01-31")
    assert "2027-01-31 (11 t)" in run("tonnage", table, "--column", "B=filter")


def test_a_heading_that_spans_others_tells_them_apart(run):
    table = ",Inbound,,Outbound,\nMonth,Loads,Tonnes,Loads,Tonnes\n2027-01,9,70,2,20"
    assert "--column C=net    Inbound Tonnes" in run("tonnage", table)


@pytest.mark.parametrize("label", ["Waste type", "Truck", "Ticket no"])
def test_two_rows_of_headings_are_one_header(run, label):
    table = f"Date,{label},Weight (kg),,\n,,Gross,Tare,Net\n2027-01-05,A,15000,9000,6000"
    assert run("tonnage", table)["tonnes_by_year"] == {"2027": 6}


def test_each_column_takes_the_unit_that_spans_it(run):
    table = "Date,Vehicle (t),,Load (kg),\n,Size,Limit,Net,Spilt\n2027-01-05,3,9,6000,2"
    assert run("tonnage", table, "--column", "D=net")["tonnes_by_year"] == {"2027": 6}


@pytest.mark.parametrize(
    "table",
    [
        "Date,Quantity,Unit,Price,Net,VAT,Total\n2027-01-05,10,t,30,300,60,360",
        "Date,Tonnes,Invoice,Net,VAT,Gross\n2027-01-05,10,A1,300,60,360",
        "Date,N,T,G\n2027-01-05,10,9,19",
    ],
)
def test_no_money_or_tare_is_taken_for_the_weight(run, table):
    answer = offered(run("tonnage", table))["--column B=net"]
    assert run("tonnage", table, *answer, "--unit", "t")["tonnes_by_year"] == {"2027": 10}


def test_a_vehicle_that_leaves_heavier_is_a_question(run):
    table = "Date,Weight in (t),Weight out (t),Net (t)\n2027-01-05,15,9,6\n2027-01-06,9,19,10"
    complaint = run("tonnage", table)
    assert "Cell C3" in complaint
    found = run("tonnage", table, *offered(complaint)["--column C=skip"])
    assert found["tonnes_by_year"] == {"2027": 16}


@pytest.mark.parametrize("headings", ["2021/22,2022/23", "2021-22 (t),2022-23 (t)"])
def test_months_under_financial_years_add_up_to_them(run, headings):
    found = run("tonnage", f"Tonnes\nMonth,{headings}\nDec,1,2\nJan,4,8")
    assert found["tonnes_by_year"] == {"2021/22": 5, "2022/23": 10}


@pytest.mark.parametrize("year", ["2564", "2021 [note 3]", "15/03/2564"])
def test_a_year_may_be_buddhist_or_point_to_a_note(run, year):
    assert run("tonnage", f"ปี,ตัน\n{year},9")["tonnes_by_year"] == {"2021": 9}
