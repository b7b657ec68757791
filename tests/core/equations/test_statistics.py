"""Against printed tables."""

import pytest
from pytest import approx

from core.equations.statistics import samples_needed, student


@pytest.mark.parametrize(
    ("freedom", "at_90", "at_95"),
    [
        (1, 6.314, 12.706),
        (2, 2.920, 4.303),
        (3, 2.353, 3.182),
        (11, 1.796, 2.201),
        (30, 1.697, 2.042),
    ],
)
def test_students_t_against_printed_tables(freedom, at_90, at_95):
    assert (student(0.9, freedom), student(0.95, freedom)) == approx((at_90, at_95), abs=0.0005)


def test_the_samples_needed_at_95_20():
    assert [samples_needed(variation, 0.2, 0.95) for variation in (0.1, 0.2, 0.3, 0.5)] == [
        4,
        7,
        12,
        27,
    ]
