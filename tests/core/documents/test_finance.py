import re

import openpyxl
import pytest

import core
import resources
from core.documents.blocks import Equation, Paragraph, Table, spans
from core.documents.export import export
from core.documents.sections import cash_flow, finance
from core.documents.sections.numbering import equation_numbers
from core.project import money
from core.project.edits import edited
from core.result import tables
from tests.support import word_text

LOAN = {
    money.DEBT_SHARE.path: 0.6,
    money.INTEREST_RATE.path: 0.09,
    money.LOAN_YEARS.path: 8,
    money.COST_INFLATION.path: 0.02,
    money.WORKING_CAPITAL.path: 50_000,
    money.FIRST_MONTHS.path: 6,
}


def example(name="market", changes=None):
    project = core.load(resources.examples()[name])
    return core.calculate(edited(project, changes) if changes else project)


def plain(text):
    return "".join(span.text for span in spans(text))


def legend(result):
    keys = (one for one in cash_flow.method(result) if isinstance(one, Table) and not one.header)
    return {plain(row[0]): row[1] for one in reversed(list(keys)) for row in one.rows}


def test_a_line_is_told_in_words_with_the_projects_figures():
    told = legend(example())
    assert told["C3,t"] == "Validation and verification: 22,000 USD per crediting year"
    assert told["R1,t"] == "Compost sales: 42 USD per tonne of compost"
    assert told["I1,t"] == "Yard, roof and drains: 1,050,000 USD in year 0"
    assert told["RCcr,t"] == "Credit sales: 15 USD per credit"
    assert told["r"] == "Discount rate: 11.5 %"
    assert "investment in equal parts over 15 years" in told["DEPt"]
    assert "loan in equal parts over 8 years" in legend(example(changes=LOAN))["LPt"]


@pytest.mark.parametrize(
    ("name", "changes"), [("market", None), ("market", LOAN), ("palm-oil", None), ("ipoh", None)]
)
def test_each_equation_is_numbered_in_turn_and_its_legend_has_every_symbol(name, changes):
    result = example(name, changes)
    blocks = cash_flow.method(result)
    printed = [(one, blocks[at + 1]) for at, one in enumerate(blocks) if isinstance(one, Equation)]
    first = len(equation_numbers(result)) + 1
    assert [one.number for one, _ in printed] == list(range(first, first + len(printed)))
    for equation, key in printed:
        own, *used = re.findall("<mi[^>]*>(.*?)</mi>", "".join(equation.pieces))
        assert set(used) - {own} <= {spans(row[0])[0].text for row in key.rows}
        # More than one symbol set equal to another.
        assert len(used) > 1


def test_the_printed_quantities_and_prices_give_the_printed_cash_flow():
    result = example()
    quantities = cash_flow.method(result)[-1]
    assert quantities.header[1:3] == ["Waste (t)", "Compost (t)"]
    flows = tables.cash_flows(result, result.finance.with_credits).rows
    for row, printed in list(zip(quantities.rows, flows, strict=True))[1:]:
        _, waste, compost, credited, credits = (float(one.replace(",", "")) for one in row)
        assert [float(one.text.replace(",", "")) for one in printed[1:4]] == pytest.approx(
            [165_000 + 9 * waste + 22_000 * credited, 42 * compost + 6.5 * waste, 15 * credits],
            abs=1,
        )


def test_the_workbook_has_the_numbers_of_the_documents_equations(tmp_path):
    for name in ("a.xlsx", "a.docx"):
        export(example(), tmp_path / name)
    rows = openpyxl.load_workbook(tmp_path / "a.xlsx")["Cash flow"].iter_rows(values_only=True)
    (number,) = (row[3] for row in rows if row[0] == "Tax with credits")
    assert f"Tax, by equation {number.strip('()')} " in word_text(tmp_path / "a.docx")


def test_a_note_explains_only_what_its_table_has():
    blocks = finance.sensitivity(example())
    one_way, two_way = (one.text for one in blocks if isinstance(one, Paragraph))
    assert blocks[0].header[1] == "Share of costs or revenue, years 0 to 15"
    assert [row[-1] for row in blocks[0].rows if row[0] == "Staff and management"] == [
        "cannot be reached"
    ]
    assert "“Cannot be reached” holds for any change in that item alone from −100 %" in one_way
    assert "*" not in one_way
    assert two_way == "No case in the table reaches the benchmark of 11.5 %."
    assert tables.two_way(example("ipoh")).note.startswith("A figure marked * reaches")


def test_a_benchmark_that_no_change_loses_is_not_called_out_of_reach():
    # At 420 USD for a tonne of compost, the plant pays without any gate fee.
    table = tables.one_way(
        example(
            changes={
                ("finance", "lines", 5, "amounts"): 420,
                ("finance", "lines", 6, "amounts"): 40,
            }
        )
    )
    assert table.rows[table.titles.index("Gate fee")][-1].text == "always reached"


def test_the_document_says_how_many_credits_rest_on_a_renewal():
    result = example()
    sold = sum(int(row[-1].replace(",", "")) for row in cash_flow.method(result)[-1].rows)
    said = finance.reliance_on_renewals(result)
    assert f"sells {sold:,} credits. This crediting period earns 54,524 of them" in said
    alone = example(changes={money.LATER_PERIODS.value_path: False})
    assert finance.reliance_on_renewals(alone) == ""
