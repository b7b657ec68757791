"""Tables that differ from a plain one in a single respect. Their figures are small enough to check by eye."""

import pytest
from pytest import approx

from tests.core.importing.conftest import offered


def lines(text):
    return text.replace("|", "\n")


@pytest.mark.parametrize(
    ("table", "years"),
    [
        ("Year,Unit,Multiplier,Value|2021,t,0,500|2022,t,0,600", {"2021": 500, "2022": 600}),
        ("Date,Net (t)|2027 Jan 5,3|2027 Feb 17,4", {"2027": 7}),
        ("Year,Tonnes|2021/22 r,500|2022/23 [p],600", {"2021/22": 500, "2022/23": 600}),
        ("Last update,Year,Tonnes|13/02/24,2021,500|13/02/24,2022,600", {"2021": 500, "2022": 600}),
        ("Waste in 2023|Printed 05/01/2024|Month,Tonnes|Jan,10|Feb,20", {"2023": 30}),
        ("Ano;Resíduos (mil toneladas)|2021;45,2", {"2021": 45_200}),
        ("Year,Volume received (m3),Tonnes received|2021,900,500", {"2021": 500}),
        (
            "Period,Tonnes|Apr 2021 - Mar 2022,5|Apr 2022 to Mar 2023,6",
            {"2021/22": 5, "2022/23": 6},
        ),
        (
            "Month,Tonnes FY 2022-23,Tonnes FY 2023-24|Jul,1,2|Jan,4,8",
            {"2022/23": 5, "2023/24": 10},
        ),
        ("Month,Tonnes|2011-12,300", {"2011": 300}),
        ("Year,Month,Tonnes|2008-09,Apr,30|2008-09,Jan,40", {"2008/09": 70}),
        ("Date,Gross (t),Tare (t)|2027-01-05,9,4|2027-04-05,8,4|2027-07-05,7,4", {"2027": 12}),
        ("Date,Gross (t),Tare (t),Net (t)|2027-01-05,9,4,5|2027-01-06,9,4,", {"2027": 10}),
        ("Date,Net|2027-01-05,500 kg|2027-01-06,2 t", {"2027": 2.5}),
        ("Date,Country,Net (t)|2027-01-05,MT,3|2027-01-06,MT,4", {"2027": 7}),
        ("Date,Site,Net (t)|2027-01-05,Stone Road,3|2027-01-06,North,4", {"2027": 7}),
        ("Date,Net (t)|2027-01-05,3|Date,Net (t)|2027-01-06,4", {"2027": 7}),
        ("Item,2021,2022|Tonnes,500,600|Item,2021,2022", {"2021": 500, "2022": 600}),
        ("Month,Tonnes|Jan 2027,30|Feb 2027,40|2027,70", {"2027": 70}),
    ],
)
def test_tonnage_that_needs_no_question(run, table, years):
    assert run("tonnage", lines(table))["tonnes_by_year"] == approx(years)


@pytest.mark.parametrize(
    ("table", "flags", "years"),
    [
        ("Month,Average tonnes|2027-01,10|2027-02,10", "--per day", {"2027": 590}),
        ("Date,Tonnes|2027-01-01,1|2027-04-01,2|2027-07-01,4", "--periods years", {"2027": 7}),
        ("Year,Tonnes|2026,900|2027,400|2027 has January only", "--only A=2026", {"2026": 900}),
        ("Year,Tonnes|1,500|2,600", "--column A=year", {"Year 1": 500, "Year 2": 600}),
        ("Year,Waste (m3),Compost produced (t)|2021,900,100", "--column C=net", {"2021": 100}),
        ("Date,Net kg (t)|2027-01-05,3|2027-01-06,4", "--unit t", {"2027": 7}),
        ("Date,Xy,Net (t)|2027-01-05,Food,3|2027-01-06,Glass,4", "--only B=Food", {"2027": 3}),
    ],
)
def test_tonnage_with_the_answer_that_is_offered(run, table, flags, years):
    assert flags in offered(run("tonnage", lines(table)))
    assert run("tonnage", lines(table), *flags.split())["tonnes_by_year"] == approx(years)


@pytest.mark.parametrize("heading", ["Taka (tani/siku)", '"Rác, tấn/ngày"'])
def test_a_rate_in_unknown_words_outlasts_the_answer_on_its_unit(run, heading):
    table, unit = f"Year,{heading}\n2021,450", ("--unit", "t")
    answer = offered(run("tonnage", table, *unit))["--per day"]
    assert run("tonnage", table, *unit, *answer)["tonnes_by_year"] == {"2021": 450 * 365}


@pytest.mark.parametrize(
    ("table", "note"),
    [
        ("Date,Gross (t),Tare (t),Net (t)|2027-01-05,9,4,5|2027-01-06,9,4,3", "taken, in rows: 3."),
        ("Date,Gross (t),Tare (t)|2027-01-05,9000,4000", "Some loads are over 200 t."),
        ("Year,Trips,Compost (t)|2021,90,100", 'under "Compost (t)" are read as tonnes.'),
    ],
)
def test_the_notes_show_what_to_check(run, table, note):
    assert note in " ".join(run("tonnage", lines(table))["notes"])


@pytest.mark.parametrize(
    ("table", "flags", "shares"),
    [
        ("Site,North|Unit,kg|Material,Amount|Food,60|Paper,40", "", (0.6, 0.4)),
        ("Material,kg|Food,66|Paper and cardboard,44|Newspaper,31|Card,13", "", (0.6, 0.4)),
        ("Material,kg|Other organic,66|Food,50|Fruit,16|Paper,44", "", (0.6, 0.4)),
        ("Material,kg|Food,120|Card,40|Newspaper,20|Books,20|Total,200", "", (0.6, 0.4)),
        (
            "Class,Material,kg|Paper,Card,80|Food,Mixed,120|Food,Raw,50|Food,Cooked,70",
            "",
            (0.6, 0.4),
        ),
        ("Class,Material,kg|Paper,Card,80|Food,Xa,55|Food,Xb,25|Food,Xc,40", "", (0.6, 0.4)),
        ("Material,lb|Food,60|Card,20|Newspaper,10|Books,10", "", (0.6, 0.4)),
        ("Material,Share|Food,0.5|Paper,0.3", "", (0.5, 0.3)),
        ("Material,%|Food,0.5|Paper,0.3", "", (0.005, 0.003)),
        ("Material,Weight|Food,300|Paper,100", "", (0.75, 0.25)),
        ("Material,Mean,Spring,Autumn|Food,60,50,70|Paper,40,50,30", "", (0.6, 0.4)),
        ("Material,1,2,3|Food,50,60,70|Paper,50,40,30", "", (0.6, 0.4)),
        ("Material,kg,Cumulative %|Food,60,30|Paper,40,50", "", (0.3, 0.2)),
        ("Gross weight 130 kg|Net weight 100 kg|Material,kg|Food,60|Paper,40", "", (0.6, 0.4)),
        ("Sample of 1.000 kg|Material;kg|Food;600|Paper;200", "--whole total", (0.6, 0.2)),
        ("Material,Gross (kg),Tare (kg)|Food,32,2|Paper,12,2|Glass,,2", "", (0.75, 0.25)),
        (
            "Sample,Xa (kg),Xb (kg)|1,3,1|2,1,1",
            "--map Xa_(kg)=food --map Xb_(kg)=paper",
            (0.625, 0.375),
        ),
        (
            "Sample,Food (kg),Paper (kg),Xy|1,3,1,8|2,1,1,4",
            "--column xy=total --whole total",
            (0.3125, 0.1875),
        ),
        ("Sample,Food %,Paper %|1,70,30|2,50,50|Min,50,30|Max,70,50", "", (0.6, 0.4)),
        ("Material,%|Food,60|Total fibre,40", "--map Total_fibre=paper", (0.6, 0.4)),
    ],
)
def test_food_and_paper(run, table, flags, shares):
    found = run("composition", lines(table), *flags.split())["composition"]
    assert found == approx(dict(zip(("food", "paper"), shares, strict=True)))


@pytest.mark.parametrize(
    ("table", "flags"),
    [
        ("Material,Residual (kg),Organics (kg)|Food,6,9|Paper,4,1", "--column B=amount"),
        ("Item,%|Food,60|Paper,40|Moisture,55", "--map Moisture=skip"),
        ("Sample,Fraction,Food kg,Paper kg|１,Xa,1,3|1,Xb,13,3|2,Xa,1,4|2,Xb,4,1", "--only all"),
    ],
)
def test_three_fifths_food_with_the_answer_that_is_offered(run, table, flags):
    answer = offered(run("composition", lines(table)))[flags]
    assert run("composition", lines(table), *answer)["composition"]["food"] == approx(0.6)


def test_weights_beyond_what_their_shares_tell_are_a_question(run):
    table = "Material,%,kg|Food,60,600|Paper,40,400|Fruit,30,300|Total,100,1000"
    assert "1,300 kg of 1,000 kg" in run("composition", lines(table))


def test_places_under_the_heading_time_are_listed_and_flags_are_not(run):
    table = "TIME,2019 (t),,2020 (t),Total|Croatia,5,e,6,11|Slovenia,1,,2,3|Malta,1,p,1,2"
    (groups,) = (one for one in run("tonnage", lines(table))["notes"] if "differ" in one)
    assert "Croatia (11 t), Slovenia (3 t), Malta (2 t)" in groups


def test_a_column_of_averages_makes_no_groups(run):
    table = "Date,Net (t),Avg|2027-01-05,3,7|2027-01-06,4,7|2027-01-07,5,8|2027-01-08,6,8"
    assert "differ" not in " ".join(run("tonnage", lines(table))["notes"])


SURVEY = "Sample,Food (kg),Paper (kg)|1,3,|2,,1"
LOG = "Ticket,Date,Site,Lane,Net (t)|1,2027-01-05,North,A,3|2,2027-01-06,South,B,4"


@pytest.mark.parametrize(
    ("kind", "table", "flags", "cause"),
    [
        ("composition", SURVEY, "--map Wood=wood", "no material called"),
        ("composition", "Material,%|Xy,100", "--map Xy=lard", "no waste type"),
        ("composition", SURVEY, "--gaps skip", "Every sample has a gap."),
        ("composition", SURVEY, "--row 9", "No row has the name or number"),
        ("tonnage", "Period,Tonnes|Jan-Jun 2022,6", "--column A=date", "a quarter or a whole year"),
        ("tonnage", LOG, "--sheet Loads", "There is no sheet"),
        ("tonnage", LOG, "--column Site=colour", "A column cannot be"),
        ("tonnage", LOG, "--column Weight=net", "The columns are: Ticket, Date, Site"),
        ("tonnage", LOG, "--column Site=date --column Date=date", "Only one column can be"),
        ("tonnage", LOG, "--column Ticket=ticket", "No two rows have the same Ticket."),
        ("tonnage", LOG, "--only Site=North --only Lane=B", "No row has all the values"),
        ("tonnage", LOG, "--per running", "only from one row for each month"),
        ("tonnage", "Date,Tonnes|13/01/2027,3|01/14/2027,4", "", "not in the order of the other"),
        ("tonnage", "Month,Tonnes|Jan 2027,30|Feb 2027,40|2027,90", "", "which is not their sum"),
    ],
)
def test_a_refusal_names_its_cause(run, kind, table, flags, cause):
    assert cause in run(kind, lines(table), *flags.split())
