import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import core
from core.project.schema import schema

PUBLISHED = json.loads(
    (Path(core.__file__).parent.parent / "docs" / "windrow.schema.json").read_text("utf-8")
)
VALIDATOR = Draft202012Validator(PUBLISHED)


def test_the_published_schema_is_todays():
    Draft202012Validator.check_schema(PUBLISHED)
    assert schema() == PUBLISHED, "write it again: windrow schema > docs/windrow.schema.json"


def test_the_examples_follow_it(example):
    assert list(VALIDATOR.iter_errors(example.as_data())) == []


@pytest.mark.parametrize(
    "fault",
    [
        {"titel": ""},
        {"format": 3},
        {"parameters": {"swds.OX": {"value": 2}}},
        {"waste": [{"composition": {"fod": 1}}]},
    ],
)
def test_it_refuses_what_the_program_refuses(fault):
    assert not VALIDATOR.is_valid({"format": 1} | fault)
