import pytest

import resources
from tests.app.driving import Driver


@pytest.fixture
def user(window):
    return Driver(window)


@pytest.fixture
def at_ipoh(user):
    user.window.files.open(resources.examples()["ipoh"], as_copy=True)
    return user
