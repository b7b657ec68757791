"""The cells of a CSV file or a workbook, whatever its encoding and separator."""

import csv
import io
import os
import re
import zipfile
from collections.abc import Callable, Iterable
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from core.importing.choices import TableError
from core.importing.encodings import CODE_PAGES, encoding_of
from core.importing.numbers import is_number
from core.importing.words import SheetCell
from core.progress import Progress

SheetRow = tuple[SheetCell, ...]
LARGEST_MB, LARGEST_UNPACKED_MB = 100, 400
MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 1_000_000, 500, 20_000_000
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_ZIP, _OLD_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FIGURE = re.compile(r"[-+]?[\d.,'’\s]*\d\s*(%|kg|t)?", re.IGNORECASE)
_WORKSHEET = re.compile(r"xl/worksheets/.*\.xml")
_COLUMN_LETTERS = re.compile(rb' r="([A-Z]{2,3})\d+"[^>]*(?<!/)>')
_ROW_NUMBER = re.compile(rb' r="[A-Z]+(\d{1,9})"[^>]*(?<!/)>')


class Sheet(NamedTuple):
    name: str
    rows: list[SheetRow]
    separator: str = ""
    notes: tuple[str, ...] = ()


def read_sheets(
    path: str | os.PathLike[str], encoding: str = "", progress: Progress = lambda _: None
) -> list[Sheet]:
    """The sheets that hold anything."""
    file = Path(path)
    try:
        with file.open("rb") as stream:
            content = stream.read(LARGEST_MB * 2**20 + 1)
    except OSError as error:
        raise TableError(f"Cannot open {file.name}: {error.strerror}.") from None
    if len(content) > LARGEST_MB * 2**20:
        raise TableError(f"{file.name} is larger than {LARGEST_MB} MB, the most for a table.")
    binary = content.startswith((_ZIP, _OLD_WORKBOOK))
    sheets = _workbook(content, progress) if binary else [_text(content, encoding, progress)]
    if filled := [one for one in sheets if any(row.count("") < len(row) for row in one.rows)]:
        return filled
    raise TableError(f"{file.name} is empty.")


def _text(content: bytes, encoding: str, progress: Progress) -> Sheet:
    name, certain = (encoding, True) if encoding else encoding_of(content)
    try:
        text = content.decode(name).lstrip("\ufeff").rstrip("\x1a\x00")
    except LookupError:
        raise TableError(f'There is no encoding "{name}".') from None
    except ValueError:
        raise TableError(f"The file is not whole {name} text. Save it as UTF-8 CSV.") from None
    if "\x00" in text or text.startswith(("%PDF", "<", "{\\rtf")):
        raise TableError("The file is not a table. Save it as CSV, xlsx, xls or ods.")
    declared = re.match(r'"?sep=(.)"?[\r\n]', text, re.IGNORECASE)
    separator = declared[1] if declared and declared[1] in ",;\t|" else _separator(text[:65536])
    # A wrapper over bytes takes a quarter of the memory of a StringIO.
    stream = io.BytesIO(text.encode("utf-8", "replace"))
    size, text = len(text), ""
    lines = io.TextIOWrapper(stream, "utf-8", newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    cells = (tuple(map(str.strip, row)) for row in reader)
    try:
        rows = _collect(cells, lambda _: progress(min(1, stream.tell() / size)))
    except csv.Error:
        cause = "A quotation mark before it may not be closed."
        raise TableError(f"Line {reader.line_num} cannot be read. {cause}") from None
    last = map(str, rows[-1] if rows else ())
    if any(cell.count("\n") > 1 and cell.count(separator) > 1 for cell in last):
        raise TableError(f"Row {len(rows)} opens a quotation mark that is never closed.")
    note = f"The file is not UTF-8, and was read as {CODE_PAGES.get(name, 'text')} ({name}). Check the names."
    return Sheet("", rows, separator, () if certain else (note,))


def _separator(start: str) -> str:
    """The one that sets figures apart. A comma comes last, because it may be a decimal mark."""

    def rows_with_figures(separator: str) -> int:
        rows = csv.reader(io.StringIO(start, newline=""), delimiter=separator)
        return sum(any(map(_FIGURE.fullmatch, map(str.strip, row))) for row in rows if row[1:])

    counts = {separator: rows_with_figures(separator) for separator in "\t;|,"}
    return next((one for one, count in counts.items() if 2 * count > max(counts.values())), ",")


def _collect(source: Iterable[SheetRow], progress: Callable[[int], None]) -> list[SheetRow]:
    rows, cells = list[SheetRow](), 0
    source = iter(source)
    while batch := list(islice(source, 10_000)):
        rows += batch
        cells += sum(map(len, batch))
        _check_size(len(rows), max(map(len, batch)), cells)
        progress(len(rows))
    return rows


def _check_size(rows: int, columns: int, cells: int) -> None:
    limits = {"rows": MOST_ROWS, "columns": MOST_COLUMNS, "cells": MOST_CELLS}
    for count, (noun, most) in zip((rows, columns, cells), limits.items(), strict=True):
        if count > most:
            limit = f"more than {most:,} {noun}, the most that can be read"
            raise TableError(f"The table has {limit}. Split it.")


def _check_archive(content: bytes) -> None:
    """The reader makes room for every cell up to the farthest one, so that one is found first."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(one.file_size for one in archive.infolist()) > LARGEST_UNPACKED_MB * 2**20:
            limit = f"more than {LARGEST_UNPACKED_MB} MB, the most that can be read"
            raise TableError(f"The workbook unpacks to {limit}. Save the sheet as CSV.")
        for name in filter(_WORKSHEET.fullmatch, archive.namelist()):
            rows, columns = 1, 1
            with archive.open(name) as part:
                while chunk := part.read(2**22):
                    rows = max([rows, *map(int, _ROW_NUMBER.findall(chunk[-20_000:]))])
                    for letters in set(_COLUMN_LETTERS.findall(chunk)):
                        number = sum(26**n * (c - 64) for n, c in enumerate(letters[::-1]))
                        columns = max(columns, number)
            _check_size(rows, columns, rows * columns)


def _cell(value: object) -> SheetCell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return value.isoformat()[:10] if isinstance(value, date) else str(value).strip()


def _workbook(content: bytes, progress: Progress) -> list[Sheet]:
    from python_calamine import CalamineWorkbook

    try:
        if content.startswith(_ZIP):
            _check_archive(content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        found = [book.get_sheet_by_name(name) for name in book.sheet_names]
    except (TableError, KeyboardInterrupt):
        raise
    except BaseException:  # The reader's own failures are no ordinary exceptions.
        cause = "It is damaged, cut short or has a password."
        raise TableError(f"The workbook cannot be read. {cause}") from None
    return [_sheet(one, progress) for one in found if one.start]


def _sheet(sheet: Any, progress: Progress) -> Sheet:
    # The rows come from the top of the sheet, but only from its first filled column.
    margin, height = ("",) * sheet.start[1], sheet.total_height + 1
    rows = ((*margin, *map(_cell, row)) for row in sheet.iter_rows())
    cells = _collect(rows, lambda done: progress(done / height))
    for (top, column), (bottom, _) in sheet.merged_cell_ranges or ():
        _fill_down(cells, column, top, min(bottom, len(cells) - 1))
    return Sheet(sheet.name, cells)


def _fill_down(rows: list[SheetRow], column: int, top: int, bottom: int) -> None:
    """A merged date or label holds for each row of figures beside it. A merged figure counts once."""
    if top >= bottom or column >= len(rows[top]) or is_number(label := rows[top][column]):
        return
    for n in range(top + 1, bottom + 1):
        if (row := rows[n])[column : column + 1] != ("",):
            return
        if any(isinstance(cell, float) for cell in row):
            rows[n] = (*row[:column], label, *row[column + 1 :])
