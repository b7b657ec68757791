import datetime

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import core
from tests.support import output, project, yearly

starts = st.dates(datetime.date(2000, 1, 1), datetime.date(2040, 12, 31))


def test_a_period_from_april_has_one_more_vintage_split_by_days():
    result = output(project(crediting={"start": "2027-04-01", "years": 2}))
    assert [(p["start"], p["end"]) for p in result["periods"]] == [
        ("2027-04-01", "2028-03-31"),
        ("2028-04-01", "2029-03-31"),
    ]
    first, second = (period["baseline"] for period in result["periods"])
    assert {v["year"]: v["baseline"] for v in result["vintages"]} == approx(
        {
            2027: first * 275 / 366,
            2028: first * 91 / 366 + second * 275 / 365,
            2029: second * 90 / 365,
        }
    )


def test_a_period_may_start_on_a_leap_day():
    periods = output(project(crediting={"start": "2028-02-29", "years": 2}))["periods"]
    assert [(p["start"], p["end"]) for p in periods] == [
        ("2028-02-29", "2029-02-28"),
        ("2029-03-01", "2030-02-28"),
    ]


@given(starts, st.integers(1, 21), st.floats(0, 1e5).filter(lambda x: x > 1e-9))
def test_vintages_add_up_to_periods_exactly_and_as_printed(start, years, compost):
    one = project(
        parameters={"composting.compost": compost},
        crediting={"start": start.isoformat(), "years": years},
    )
    result, exact = core.calculate(one), output(one)
    for key, total in result.by_year.total.items():
        assert sum(v[key] for v in exact["vintages"]) == approx(exact["total"][key], abs=1e-6)
        for table in (result.by_year, result.by_vintage):
            assert sum(row.cells[key].printed for row in table.rows) == total.printed
            assert all(
                abs(c.printed - c.term.at(c.period)) < 2
                for c in (row.cells[key] for row in table.rows)
            )


def test_a_negative_year_is_shown_and_made_good():
    # The baseline is 333.8, 557.6 and 707.5 t.
    one = project(
        {"electricity.supply": "grid"},
        {"electricity.consumed": [1000, 0, 0], "electricity.grid_factor": 1},
    )
    assert [row.cells["reductions"].printed for row in core.calculate(one).by_year.rows] == [
        -667,
        557,
        707,
    ]
    assert yearly(one, "credits") == [0, 0, 597]


def test_without_a_start_date_the_years_are_still_calculated():
    result = output(project(crediting={"years": 3}))
    assert [period["start"] for period in result["periods"]] == [None] * 3
    assert result["total"]["reductions"] == approx(output(project())["total"]["reductions"])
    assert result["vintages"] == []
