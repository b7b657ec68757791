import json
import os
import random
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import core
from app.cli import main
from core.methodologies import METHODOLOGIES
from core.project.declarations import CATALOGUE
from core.project.edits import edited, years_cut
from core.project.files import from_data, to_text
from resources import FOLDER
from resources.rules import rule
from tests.generated import generated
from tests.support import project

FORMATS = sorted((Path(__file__).parents[2] / "formats").glob("*.windrow"))


def test_a_project_survives_saving_unchanged(example, tmp_path):
    core.save(example, tmp_path / "a.windrow")
    assert core.load(tmp_path / "a.windrow") == example


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_a_windows_editor_opens(ipoh, tmp_path, encoding):
    (tmp_path / "a.windrow").write_bytes(to_text(ipoh).replace("\n", "\r\n").encode(encoding))
    assert core.load(tmp_path / "a.windrow") == ipoh


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ('"titel": "x"', 'titel is not a known key; did you mean "title"?'),
        ('"crediting": {"years": 0}', "crediting.years must be at least 1, not 0"),
        ('"crediting": {"years": 2.5}', "crediting.years must be a whole number"),
        ('"crediting": {"years": true}', "crediting.years must be a number, not true"),
        ('"crediting": {"start": "2027-02-30"}', "crediting.start must be a date"),
        ('"crediting": []', "crediting must be an object"),
        ('"waste": [{"tonnes_per_year": NaN}]', "waste[0].tonnes_per_year must be a finite number"),
        (
            '"waste": [{"tonnes_per_year": [1, -2]}]',
            "waste[0].tonnes_per_year[1] must be at least 0",
        ),
        (
            '"waste": [{"composition": {"food": 60}}]',
            "waste[0].composition.food must be at most 100 %",
        ),
        (
            '"waste": [{"composition": {"fod": 0.6}}]',
            'composition.fod is not a known key; did you mean "food"?',
        ),
        (
            '"waste": [{"tonnes_per_year": 1, "tonnes_by_type": {}}]',
            "waste[0].tonnes_by_type cannot",
        ),
        (
            '"crediting": {"years": 3}, "waste": [{"tonnes_per_year": [1, 2]}]',
            "tonnes_per_year must have 3 entries",
        ),
        (
            '"finance": {"years": 2, "lines": [{"amounts": [1, 2]}]}',
            "finance.lines[0].amounts must have 3 entries",
        ),
        ('"parameters": {"swds.mcf": {"value": 1}}', 'did you mean "swds.MCF"?'),
        ('"parameters": {"swds.OX": {"value": 2}}', "parameters.swds.OX.value must be at most 1"),
        (
            '"parameters": {"fuel.tonnes": {"value": [{"fuel": "peat"}]}}',
            "fuel.tonnes.value[0].fuel must be one of",
        ),
        ('"title": "a\\u0000"', "title holds the control character U+0000"),
        ('"title": "a", "title": "b"', '"title" appears twice'),
        ('"title": "cut', "line 1"),
    ],
)
def test_a_wrong_file_is_refused_by_name(tmp_path, part, message):
    (tmp_path / "a.windrow").write_text(f'{{"format": 1, {part}}}')
    with pytest.raises(core.ProjectError) as refusal:
        core.load(tmp_path / "a.windrow")
    assert message in str(refusal.value)


@pytest.mark.parametrize(
    ("data", "message"), [({"format": 3}, "newer Windrow"), ({}, "format"), ([], "format")]
)
def test_another_format_is_refused(data, message):
    with pytest.raises(core.ProjectError, match=message):
        from_data(data)


def test_a_failed_save_leaves_the_earlier_file_whole(ipoh, tmp_path, monkeypatch):
    core.save(ipoh, tmp_path / "a.windrow")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(core.ProjectError, match="No space left"):
        core.save(core.Project(), tmp_path / "a.windrow")
    assert core.load(tmp_path / "a.windrow") == ipoh
    assert len(list(tmp_path.iterdir())) == 1


def test_yearly_lists_follow_the_number_of_years():
    before = project(parameters={"composting.compost": [1, 2, 3]})
    longer, shorter = (edited(before, {("crediting", "years"): years}) for years in (4, 2))
    assert longer.parameters["composting.compost"].value == [1, 2, 3, None]
    assert shorter.parameters["composting.compost"].value == [1, 2]
    assert (years_cut(before, longer), years_cut(before, shorter)) == (False, True)


@pytest.mark.parametrize("name", [file.stem for file in (FOLDER / "defaults").glob("*.toml")])
def test_each_default_has_the_unit_of_its_input(name):
    units = {}
    for field in CATALOGUE.values():
        units[field.key] = units[field.key.rpartition(".")[0]] = getattr(field, "unit", "")
    units |= {field.key: getattr(field, "unit", "") for field in CATALOGUE.values()}
    for key, tables in rule(name).defaults.items():
        assert {table.unit for table in tables} == {units.get(key, tables[0].unit)}, key
        assert all(table.citation for table in tables)


@given(st.sampled_from(list(METHODOLOGIES)), st.integers(0, 10**6))
@settings(max_examples=15)
def test_any_valid_project_survives_saving(tmp_path, methodology, seed):
    core.save(one := generated(methodology, seed), tmp_path / "a.windrow")
    assert core.load(tmp_path / "a.windrow") == one


def places(data, path=()):
    parts = (
        data.items()
        if isinstance(data, dict)
        else enumerate(data)
        if isinstance(data, list)
        else ()
    )
    return [path, *(place for key, part in parts for place in places(part, (*path, key)))]


JUNK = [None, True, 0, -1, 1e15, 1e-15, 10**400, "", "x", [], [None], [[]], {}, {"value": {}}]


@given(st.sampled_from(FORMATS), st.integers(0, 10**6))
@settings(max_examples=120)
def test_no_damaged_project_gives_a_traceback(tmp_path, capsys, file, seed):
    chance, data = random.Random(seed), json.loads(file.read_text("utf-8"))
    *route, last = chance.choice(places(data)[1:])
    reduce(getitem, route, data)[last] = chance.choice(JUNK)
    text = json.dumps(data)
    (tmp_path / "a.windrow").write_text(text if seed % 9 else text[: chance.randrange(len(text))])
    status = main([chance.choice(["calc", "check"]), str(tmp_path / "a.windrow"), "--json"])
    printed = capsys.readouterr()
    assert printed.err if status == 2 else json.loads(printed.out)
