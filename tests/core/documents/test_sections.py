"""What the calculation, finance, methodology and summary sections print, and where."""

import re
from collections import Counter

import pytest

import core
import resources
from core.documents.blocks import Table, spans, texts
from core.documents.brief import brief
from core.documents.forms import FORMS, form_for
from core.documents.outline import document
from core.documents.sections import calculation, finance, methodology
from core.methodologies import METHODOLOGIES
from core.project.edits import edited
from core.result import tables
from core.terms import tree
from tests.generated import generated
from tests.support import project


def plain(text):
    return "".join(span.text for span in spans(text))


def words(blocks):
    return " ".join(plain(text) for block in blocks for text in texts(block))


def numbers(row):
    return [float(plain(cell).replace(",", "").replace("−", "-")) for cell in row]


def test_no_table_is_printed_twice(example):
    result = core.calculate(example)
    blocks = document(result, form_for(result)).blocks
    seen = Counter(words([one]) for one in blocks if isinstance(one, Table) and one.caption)
    assert [text for text, count in seen.items() if count > 1] == []


def test_an_annex_alone_has_the_tables_that_it_otherwise_refers_to(ipoh):
    result, pointer = core.calculate(ipoh), "“Inputs to the investment analysis”, see"
    alone, both = (
        words(document(result, FORMS["cdm-3"], chosen).blocks)
        for chosen in (["Annex 5"], ["B.5", "Annex 5"])
    )
    assert (pointer in alone, "Price of a credit" in alone, pointer in both) == (False, True, True)
    assert both.count("The analysis runs from year 0") == 1


def test_each_total_has_its_own_choices_readings_and_estimates():
    result = core.calculate(core.load(resources.examples()["palm-oil"]))
    text = {key: words(calculation.quantified(result, key)) for key in result.emissions.columns}
    for phrase, column in {
        "Transport is not counted": "project",
        "Electricity used": "project",
        "Year 1 of the decay model": "baseline",
        "holds in every year": "reductions",
    }.items():
        assert [key for key in text if phrase in text[key]] == [column], phrase


def test_an_amount_says_its_currency_and_its_time(ipoh):
    lines = [
        {"kind": "investment", "amounts": 900},
        {"kind": "cost", "amounts": [0, *[19] * 7]},
        {"kind": "cost", "amounts": [0, 1, 2, 3, 4, 5, 6, 7]},
        {"kind": "revenue", "amounts": 40},
        {"kind": "revenue", "amounts": 2.5, "per": "waste"},
    ]
    changes = {("finance", "lines"): lines, ("finance", "residual_value"): 70}
    values = [row[1] for row in finance.assumptions(core.calculate(edited(ipoh, changes)))[0].rows]
    assert {
        "900 MYR in year 0",
        "19 MYR in each of years 1 to 7",
        "1 to 7 MYR a year in years 1 to 7; their sum is 28 MYR",
        "40 MYR per year",
        "2.5 MYR per tonne of waste",
        "70 MYR in year 7",
        "33 MYR per tCO₂e",
    } <= set(values)


@pytest.mark.parametrize("basis", ["before", "after"])
def test_every_indicator_names_its_tax_basis(ipoh, basis):
    result = core.calculate(edited(ipoh, {("finance", "indicator"): f"project-{basis}-tax"}))
    titles = [one for one in tables.indicators(result).titles if "IRR" not in one]
    terms = [t for case in result.finance.cases for t in (case.irr, case.npv, case.payback)]
    card = next(block for block in brief(result).blocks if isinstance(block, Table))
    found = [*titles, *(term.name.label for term in terms), *map(plain, card.rows[1:])]
    assert [one for one in found if f"{basis} tax" not in one.lower()] == []


@pytest.mark.parametrize("seed", range(4))
def test_cash_flows_and_the_parts_of_emissions_add_up_across(seed):
    result = core.calculate(generated("AMS-III.F-v10", seed))
    table = tables.cash_flows(result, result.finance.with_credits)
    earned = "Revenue|Credit sales|Loan drawn|Working capital"
    signs = [0 if "not cash" in one else 1 if re.match(earned, one) else -1 for one in table.header]
    for row in table.rows:
        amounts = numbers(cell.text for cell in row)
        assert sum(a * b for a, b in zip(signs, amounts, strict=True)) == pytest.approx(0, abs=1e-6)
    whole, *parts = [result.emissions.project, *tree.parts(result.emissions.project)]
    shown = calculation.yearly_tables(result, [whole, *parts], "Project")
    for year, row in enumerate(result.by_year.rows):
        first, *rest = (one for table in shown for one in numbers(table.rows[year][1:]))
        assert first == sum(rest) == row.cells["project"].printed


def test_verras_vintages_add_up_across_a_negative_year():
    # The reductions are −667, 557 and 707 t, which leave 597 credits in the third year.
    one = project(
        {"electricity.supply": "grid"},
        {"electricity.consumed": [1000, 0, 0], "electricity.grid_factor": 1},
    )
    (table,) = (
        block
        for block in document(core.calculate(one), FORMS["vcs-4.4"], ["4.4"]).blocks
        if isinstance(block, Table) and "by vintage" in block.caption
    )
    assert [numbers(row[1:6]) for row in table.rows] == [
        [333, 1000, 0, -667, 0],
        [557, 0, 0, 557, 0],
        [707, 0, 0, 110, 597],
        [1597, 1000, 0, 0, 597],
    ]


@pytest.mark.parametrize("methodology", METHODOLOGIES)
@pytest.mark.parametrize("seed", range(4))
def test_a_total_beside_its_parts_is_that_of_the_summary(methodology, seed):
    result = core.calculate(generated(methodology, seed))
    for key in ("baseline", "project", "leakage"):
        (table,) = calculation.yearly_tables(result, [result.emissions.columns[key]], key)
        printed = [str(row.cells[key]) for row in result.by_year.rows]
        assert [row[1] for row in table.rows] == printed


def test_each_source_of_the_boundary_names_its_side(ipoh):
    rows = methodology.boundary(core.calculate(ipoh))[-1].rows
    assert all(bool(plain(side)) == bool(source) for side, source, *_ in rows)
    assert [plain(row[0]) for row in rows].count("Project") > 1


def test_a_card_that_no_equation_holds_is_named_after_the_equations():
    result = core.calculate(core.load(resources.examples()["market"]))
    (table,) = (
        one
        for one in calculation.quantified(result, "baseline")
        if isinstance(one, Table) and "Monitored parameter" in one.header
    )
    rows = {plain(row[0]): plain(row[1:]) for row in table.rows}
    assert list(rows) == ["Wx", "dy; hw,y", "pn,j,x", "zx"]
    assert "estimate of W1,y in equation 4" in rows["Wx"]
