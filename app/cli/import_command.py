"""`windrow import`."""

import argparse
import json
import shlex
import sys
from dataclasses import fields
from pathlib import Path
from typing import Any

import core
from app.cli import terminal
from core.importing.choices import ALL, Choices, TableError, Unclear
from core.importing.composition import GAPS, Composition
from core.importing.dates import ORDERS
from core.importing.kinds import KINDS, Imported
from core.importing.numbers import DECIMALS
from core.importing.periods import PERIODS
from core.importing.sheets import read_sheets
from core.importing.totals import WHOLES
from core.importing.units import RUNNING, SPANS
from core.project.basics import WASTE_TYPES
from core.project.edits import edited
from core.project.streams import stream_title

_MOST_ANSWERS = 14


def _pair(text: str) -> tuple[str, str]:
    name, sign, value = text.rpartition("=")
    if not sign:
        raise argparse.ArgumentTypeError("must be two words with = between them")
    return name.strip(), value.strip().lower()


def _filter(text: str) -> str:
    if "=" not in text and text != ALL:
        raise argparse.ArgumentTypeError("must be COLUMN=VALUE, or all")
    return text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    kinds = parser.add_subparsers(dest="kind", required=True)
    for name, kind in KINDS.items():
        one = kinds.add_parser(name)
        one.add_argument("table", metavar="TABLE", help="a CSV, xlsx, xls or ods file")
        one.add_argument("--json", action="store_true", help="for scripts")
        one.add_argument("--into", metavar="FILE", help="the project to put it into")
        one.add_argument(
            "--stream", metavar="NAME", help="its name or number, if the project has several"
        )
        one.add_argument("--sheet", metavar="NAME", default="")
        one.add_argument("--encoding", metavar="NAME", default="", help="such as cp1254")
        one.add_argument("--decimal", choices=DECIMALS, default="")
        one.add_argument("--unit", choices=kind.units, default="")
        one.add_argument(
            "--column",
            metavar="NAME=ROLE",
            type=_pair,
            action="append",
            default=[],
            help=f"a heading or a letter, and one of: {', '.join(kind.roles)}",
        )
        one.add_argument(
            "--only",
            metavar="COLUMN=VALUE",
            type=_filter,
            action="append",
            default=[],
            help="the rows to count: a value or *, as often as needed; or all",
        )
    composition, tonnage = kinds.choices.values()
    composition.add_argument(
        "--map",
        metavar="NAME=TYPE",
        type=_pair,
        action="append",
        default=[],
        help=f"skip, or one of: {', '.join(WASTE_TYPES)}",
    )
    composition.add_argument(
        "--row",
        metavar="NAME",
        default="",
        help="the name or number of the one row to take, or all",
    )
    composition.add_argument(
        "--gaps", choices=GAPS, default="", help="what a blank in a sample means"
    )
    composition.add_argument(
        "--whole", choices=WHOLES, default="", help="what weights are shares of"
    )
    tonnage.add_argument("--date-order", choices=ORDERS, default="")
    tonnage.add_argument(
        "--per",
        choices=(*SPANS, RUNNING, "row"),
        default="",
        help="the span that each weight is for",
    )
    tonnage.add_argument("--periods", choices=PERIODS, default="", help="what the dates stand for")


def run(arguments: argparse.Namespace) -> int:
    given: dict[str, Any] = {
        one.name: getattr(arguments, one.name)
        for one in fields(Choices)
        if hasattr(arguments, one.name)
    }
    given.update({key: dict(given.get(key, ())) for key in ("column", "map")})
    given["only"] = tuple(arguments.only)
    choices = Choices(**given)
    kind = KINDS[arguments.kind]
    try:
        sheets = read_sheets(
            arguments.table, choices.encoding, lambda done: _show_progress(done / 2)
        )
        reading = kind.read(
            kind.table_in(sheets, choices), choices, lambda done: _show_progress((1 + done) / 2)
        )
        notes = reading.notes + (_put(reading, arguments) if arguments.into else [])
    except Unclear as doubt:
        flag = "--" + doubt.choice.replace("_", "-")
        lines = [
            f"  {flag} {shlex.quote(answer)}    {meaning}"
            for answer, meaning in doubt.answers.items()
        ]
        if len(lines) > _MOST_ANSWERS + 1:
            lines[_MOST_ANSWERS:-1] = ["  …"]
        raise TableError("\n".join([f"{doubt} Settle it with {flag}:", *lines])) from None
    finally:
        _show_progress(None)
    if arguments.json:
        print(json.dumps(reading.as_json() | {"notes": notes}, indent=2, allow_nan=False))
        return 0
    header, rows = reading.summary
    print(terminal.columns([header, *rows]), end="\n\n")
    if isinstance(reading, Composition):
        hints = {name: f", perhaps {kind}" for name, kind in reading.unmatched.items() if kind}
        names = [
            [one.name, one.kind or f"not matched{hints.get(one.name, '')}; use --map"]
            for one in reading.materials
        ]
        print(terminal.columns([["Name in the table", "Read as"], *names]), end="\n\n")
    print("\n".join(notes))
    return 0


def _show_progress(done: float | None) -> None:
    if sys.stderr.isatty():
        print(
            f"\r{'' if done is None else f'Reading: {done:.0%}':<14}\r",
            end="",
            file=sys.stderr,
            flush=True,
        )


def _put(reading: Imported, arguments: argparse.Namespace) -> list[str]:
    project = core.load(arguments.into)
    titles = [stream_title(stream, index) for index, stream in enumerate(project.waste)]
    numbers = {str(n): title for n, title in enumerate([*titles, "A new stream"], start=1)}
    wanted = arguments.stream or ("1" if len(titles) < 2 else "")
    if wanted not in numbers and titles.count(wanted) != 1:
        raise Unclear("Which waste stream is it for?", "stream", numbers)
    index = int(wanted) - 1 if wanted in numbers else titles.index(wanted)
    changes, notes, warning = reading.changes(project, index, Path(arguments.table).name)
    core.save(edited(project, changes), arguments.into)
    return [*notes, *filter(None, [warning]), f"Saved in {Path(arguments.into).name}."]
