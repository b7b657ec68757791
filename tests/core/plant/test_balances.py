"""Expected values are worked out here."""

import pytest
from pytest import approx

import core
import resources
from core.project.edits import edited
from core.review.unused import DEDUCTIONS, fields_of
from tests.support import project


def example(name, **parameters):
    changes = {
        ("parameters", key.replace("__", "."), "value"): value for key, value in parameters.items()
    }
    return edited(core.load(resources.examples()[name]), changes)


def found(one):
    return {
        (finding.code, finding.severity.value): finding
        for finding in core.check(core.calculate(one))
    }


def test_the_mass_and_the_carbon_of_a_composting_plant():
    one = project(parameters={"composting.compost": 300, "plant.reject_share": 0.1})
    balances = core.calculate(one).plant.balances
    (mass,), (carbon,) = balances.mass.stages, balances.carbon.stages
    assert [term.at() for term in (*mass.inflows, *mass.outflows, mass.rest)] == approx(
        [1000, 300, 100, 600]
    )
    # IPCC 2006, vol. 5, table 2.4: food is 40 % dry matter, of which 38 % is carbon.
    assert carbon.inflows[0].at() == approx(1000 * 0.4 * 0.38)


def test_odemis_credits_more_than_the_energy_of_its_methane():
    assert "101 %" in found(example("odemis"))["energy-balance", "warning"].message


@pytest.mark.parametrize(
    ("one", "code", "severity"),
    [
        (project(parameters={"composting.compost": [300, 1100, 300]}), "mass-balance", "error"),
        (
            project(parameters={"composting.compost": 600, "plant.rejects": 600}),
            "mass-balance",
            "error",
        ),
        (project(parameters={"composting.compost": 800}), "mass-balance", "warning"),
        (example("odemis", digestion__flared=1e5), "methane-balance", "error"),
        (example("odemis", digestion__methane=1e6), "carbon-balance", "error"),
        (example("odemis", displaced__exported=60_000), "energy-balance", "error"),
    ],
)
def test_what_is_impossible_is_an_error_and_what_is_unusual_a_warning(one, code, severity):
    assert [key for key in found(one) if key[0] == code] == [(code, severity)]


def test_a_dropped_deduction_is_a_note_where_another_input_makes_it():
    assert ("unused", "warning") in found(project(parameters={"regulation.f": 0.4}))
    assert ("unused", "note") in found(
        project(parameters={"regulation.f": 0.4, "regulation.AF": 0.4})
    )


def test_each_deduction_names_inputs_that_exist():
    keys = [key for one in DEDUCTIONS for key in f"{one.keys} {one.included_in}".split()]
    assert [key for key in keys if not fields_of(key)] == []
