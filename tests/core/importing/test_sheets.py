"""The same two tables, saved in many ways."""

import io
import zipfile
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from core.importing import sheets
from tests.support import libreoffice

MIX = "Material,Share (%)\nKüchenabfälle,45.5\nYard waste,12.25\nOCC,10\nGlass,32.25\nTotal,100\n"
SHARES = {"food": 0.455, "garden": 0.1225, "paper": 0.1, "inert": 0.3225}
LOG = (
    "Date,Hauler,Gross (kg),Tare (kg)\n2027-01-03,Süd,12400,5200\n2027-01-25,Total Waste "
    "Ltd,9850.5,4100\n2027-02-14,City,15200,6050\n"
)
MONTHS = {"2027-01": 12.9505, "2027-02": 9.15}
WAYS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace(",", "\t").encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "code page": lambda text: text.encode("cp1252"),
    "decimal commas": lambda text: text.replace(",", ";").replace(".", ","),
    "declared separator": lambda text: "sep=|\n" + text.replace(",", "|"),
    "old line ends": lambda text: text.replace("\n", "\r"),
    "capitals": str.upper,
    "empty rows": lambda text: text.replace("\n", "\r\n,,\r\n\r\n"),
    "title": lambda text: "Report, final, checked\nSite:,North\nYear,2027\n\n" + text,
    "title and decimal commas": lambda text: (
        "A, b\nC, d\n" + text.replace(",", ";").replace(".", ",")
    ),
    "repeated header": lambda text: text + text.splitlines()[0],
    "spaces": lambda text: text.replace(",", " , "),
    "margin": lambda text: "," + text.replace("\n", ",\n,"),
    "thousands": lambda text: text.replace("12400", '"12,400"').replace("9850.5", "9 850.5"),
    "wide digits": lambda text: text.replace("5", "５"),
    "units in cells": lambda text: text.replace("45.5", "45.5 %").replace("5200", "5.2 t"),
}


@pytest.mark.parametrize("way", WAYS)
def test_an_ordinary_file_reads_like_a_clean_one(run, way):
    assert run("composition", WAYS[way](MIX))["composition"] == approx(SHARES)
    assert run("tonnage", WAYS[way](LOG))["tonnes_by_month"] == approx(MONTHS)


@pytest.mark.parametrize("system", ["UTF-8", "cp1252", "cp1251"])
@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1251", "Пищевые отходы"),
        ("gb18030", "厨余类"),
        ("cp1254", "Gıda atığı"),
        ("cp1256", "نفايات الطعام"),
        ("cp874", "เศษอาหาร"),
        ("cp949", "음식물류"),
        ("cp932", "生ごみ"),
        ("cp1252", "Küchenabfälle"),
        ("cp850", "Déchets alimentaires"),
    ],
)
def test_the_code_page_is_that_in_which_the_names_match(run, monkeypatch, system, encoding, name):
    monkeypatch.setattr("locale.getencoding", lambda: system)
    found = run("composition", f"Material,%\n{name},60\nGlass,40\n".encode(encoding))
    assert found["names"] == {name: "food", "Glass": "inert"}
    assert "not UTF-8" in found["notes"][0]


def test_where_no_name_tells_it_is_the_systems_or_the_one_named(run, monkeypatch):
    table = "Material,%\nOdpad żółty,60\nGlass,40\n".encode("cp1250")
    assert run("composition", table, "--encoding", "cp1250")["unmatched"] == ["Odpad żółty"]
    monkeypatch.setattr("locale.getencoding", lambda: "cp1250")
    assert run("composition", table)["unmatched"] == ["Odpad żółty"]


def workbook(file, **tables):
    book = openpyxl.Workbook()
    for name, rows in tables.items():
        sheet = book.create_sheet(name)
        for row in [[], *rows]:
            sheet.append([None, *row])
    book.save(file)
    return file


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_workbooks_keep_their_numbers_and_dates(run, tmp_path, kind):
    mix = [["Material", "Share (%)"], ["Food", 0.625], ["Glass", 0.375]]
    log = [["Date", "Net (t)"], [date(2027, 3, 4), 1.125], [date(2027, 4, 3), "oops"]]
    file = workbook(tmp_path / "book.xlsx", Notes=[["Read me"]], Mix=mix, Log=log[:2], Bad=log)
    if kind != "xlsx":
        file = libreoffice(kind, tmp_path, file) / f"book.{kind}"
    assert run("composition", file)["composition"] == {"food": 0.625, "inert": 0.375}
    assert "--sheet Log" in run("tonnage", file)
    assert run("tonnage", file, "--sheet", "log")["tonnes_by_month"] == {"2027-03": 1.125}
    assert "Cell C4" in run("tonnage", file, "--sheet", "Bad")


def test_what_is_beyond_a_limit_is_refused(run, tmp_path, monkeypatch):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1000000"] = 1
    book.save(tmp_path / "far.xlsx")
    assert "500 columns" in run("tonnage", tmp_path / "far.xlsx")
    monkeypatch.setattr(sheets, "MOST_ROWS", 3)
    assert "more than 3 rows" in run("tonnage", LOG)
    monkeypatch.setattr(sheets, "LARGEST_UNPACKED_MB", 1)
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", " " * 2**21)
    assert "unpacks to more than 1 MB" in run("tonnage", packed.getvalue())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("Month,Tonnes\n", "No table"),
        ("Month,Tonnes\n2027-01,1,500\n", "Row 2 has more cells"),
        ('Month,Tonnes\n2027-01,5\n"2027-02,6\n2027-03,7\n2027-04,8\n', "never closed"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"%PDF-1.7", "not a table"),
    ],
)
def test_a_broken_file_names_its_fault(run, content, cause):
    assert cause in run("tonnage", content).replace("has a header but no rows", "No table")


PIECES = [
    b",",
    b";",
    b'"',
    b"\n",
    b"\0",
    b"\xff",
    b"-",
    b"%",
    b"9" * 400,
    b"1e999",
    b"total",
    b"/",
    b"\xc2\xb2",
    b"",
    b"0",
]


@settings(max_examples=250)
@given(
    st.sampled_from(
        [MIX, LOG, "id,food kg,paper kg\n1,5,6\n2,7,8\n", "Year,Jan,Feb,unit\n2027,5,6,t\n"]
    ),
    st.lists(
        st.tuples(st.integers(0, 120), st.integers(0, 12), st.sampled_from(PIECES)), max_size=5
    ),
)
def test_no_damaged_table_gives_a_traceback(run, text, damage):
    content = text.encode()
    for place, length, piece in damage:
        content = content[:place] + piece + content[place + length :]
    for kind in ("composition", "tonnage"):
        found = run(kind, content)
        assert isinstance(found, str) or all(n >= 0 for n in next(iter(found.values())).values())


def merged(file, rows, *ranges):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for one in ranges:
        book.active.merge_cells(one)
    book.save(file)
    return file


def test_a_merged_date_or_label_holds_for_its_rows_and_a_merged_figure_counts_once(run, tmp_path):
    rows = [
        ["Date", "Material", "Net (t)"],
        [date(2027, 1, 30), "Food", 8],
        [None, None, 5],
        [date(2027, 2, 1), None, 7],
        [date(2027, 2, 2), None, None],
        [date(2027, 2, 3), "Rubble", 12],
    ]
    file = merged(tmp_path / "a.xlsx", rows, "A2:A3", "B2:B5", "C4:C5", "F2:F900")
    found = run("tonnage", file, "--only", "Material=Food")
    assert found["tonnes_by_month"] == {"2027-01": 13, "2027-02": 7}
