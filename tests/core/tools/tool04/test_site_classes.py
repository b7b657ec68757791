"""The classes of site and climate follow from plain facts."""

import pytest

import core
from tests.support import project


def default(one, *path):
    found = core.calculate(one).questions[path].default
    return found and found.value


@pytest.mark.parametrize(
    ("temperature", "rain", "evaporation", "climate"),
    [
        (20.1, 1001, None, "tropical-wet"),
        (27, 1000, None, "tropical-dry"),
        (20, 700, 600, "temperate-wet"),
        (9, 600, 600, "temperate-dry"),
        (9, 600, None, None),
    ],
)
def test_the_climate_from_the_weather(temperature, rain, evaporation, climate):
    weather = {
        "climate.temperature": temperature,
        "climate.rainfall": rain,
        "climate.evapotranspiration": evaporation,
    }
    assert default(project(parameters=weather, site={}), "site", "climate") == climate


@pytest.mark.parametrize(
    ("answers", "kind"),
    [
        ({"controlled": True, "aerated": True}, "managed-semi-aerobic"),
        ({"controlled": True, "aerated": False, "covered": True}, "managed-anaerobic"),
        ({"controlled": True, "aerated": False, "covered": False, "deep": True}, "unmanaged-deep"),
        ({"controlled": False, "deep": False}, "unmanaged-shallow"),
        ({"controlled": True, "deep": True}, None),
    ],
)
def test_the_kind_of_site_from_plain_questions(answers, kind):
    assert (
        default(
            project({f"site.{key}": value for key, value in answers.items()}, site={}),
            "site",
            "kind",
        )
        == kind
    )
