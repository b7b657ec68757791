"""LibreOffice, given only the inputs and the formulas, must reach the same numbers."""

import csv

from pytest import approx

import core
from core.project.edits import edited
from core.terms import Input, Labelled
from core.terms.formulas import formula
from core.terms.tree import walk
from tests.support import libreoffice

UNFORMATTED_CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false"


def test_every_formula_gives_its_terms_value(ipoh, tmp_path):
    result = core.calculate(
        edited(
            ipoh,
            {
                ("crediting", "start"): "2013-04-01",
                ("options", "compliance.mandated", "value"): True,
                ("parameters", "compliance.rate", "value"): [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.4],
                ("parameters", "electricity.consumed", "value"): [30000, *[650] * 6],
            },
        )
    )
    roots = [
        cell.term
        for cell in (*result.by_vintage.rows[0].cells.values(), *result.by_year.total.values())
    ]
    roots += [term for case in result.finance.cases for term in (case.irr, case.npv, case.payback)]
    lines = [
        (term, item)
        for term in walk(*roots)
        if isinstance(term, Labelled)
        for item in range(len(term.items or "1"))
    ]

    def address(term, period, item):
        return f"{chr(ord('A') + period)}{lines.index((term, item)) + 1}"

    def content(term, period, item):
        return (
            term.at(period, item)
            if isinstance(term, Input)
            else formula(term, address, period, item)
        )

    with (tmp_path / "terms.csv").open("w", newline="") as file:
        csv.writer(file).writerows(
            [content(term, period, item) for period in range(len(term.time or "1"))]
            for term, item in lines
        )
    folder = libreoffice(UNFORMATTED_CSV, tmp_path, tmp_path / "terms.csv")
    rows = csv.reader((folder / "terms.csv").read_text().splitlines())
    for row, (term, item) in zip(rows, lines, strict=True):
        for period, text in enumerate(row[: len(term.time or "1")]):
            if (expected := term.at(period, item)) is None:
                assert text.startswith(("#", "Err")), term.name
            else:
                value = float(text[:-1]) / 100 if text.endswith("%") else float(text)
                assert value == approx(expected, rel=1e-9, abs=1e-9), term.name
