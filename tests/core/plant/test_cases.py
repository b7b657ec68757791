"""Plants that do not add up. Each file's expected outcome was worked out separately."""

import json
import re
from functools import reduce
from pathlib import Path

import pytest

import core
from core.review import review

FOLDER = Path(__file__).parents[2] / "cases" / "plant"
EXPECTED = json.loads((FOLDER / "expected.json").read_text("utf-8"))
SEVERITIES = ["note", "warning", "error"]


@pytest.mark.parametrize("name", EXPECTED)
def test_the_case_holds(name):
    result = core.calculate(core.load(FOLDER / name))
    (right,) = EXPECTED[name]["right"]
    for key in right.keys() & {"finding", "no_finding"}:
        least, pattern = right[key]
        matching = [
            one
            for one in (finding.as_json() for finding in review(result))
            if one["severity"] in SEVERITIES[SEVERITIES.index(least) :]
            and re.search(pattern, f"{one['code']} {one['field']} {one['message']}", re.I)
        ]
        assert bool(matching) == (key == "finding")
    for path, value in right.get("calc", {}).items():
        steps = [int(step) if step.isdigit() else step for step in path.split(".")]
        found = reduce(lambda part, step: part[step], steps, core.as_json(result))
        assert found == pytest.approx(value, abs=1.5)


@pytest.mark.parametrize(
    "file", sorted(FOLDER.with_name("limits").iterdir()), ids=lambda file: file.stem
)
def test_the_file_gives_the_finding_that_it_is_named_after(file):
    severity, code, _ = file.stem.split(".")
    assert (severity, code) in [
        (one.severity.value, one.code) for one in review(core.calculate(core.load(file)))
    ]
