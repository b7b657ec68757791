"""Saving under the worst conditions, each in a process of its own."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import core

pytestmark = pytest.mark.skipif(os.name != "posix", reason="uses signals, limits and user ids")
ROOT = Path(core.__file__).parent.parent
SAVE = """
import os, resource, signal, sys
import core, resources
project = core.load(resources.examples()["ipoh"])
{trouble}
try:
    core.save(project, sys.argv[1])
except core.ProjectError as error:
    sys.exit(str(error))
"""
NOT_ROOT = "os.getuid() or os.setuid(65534)"


@pytest.fixture
def file():
    # Not pytest's own folder, which another user could not even enter.
    with tempfile.TemporaryDirectory() as folder:
        core.save(core.Project(title="Earlier"), file := Path(folder, "a.windrow"))
        yield file


def save(file, trouble):
    done = subprocess.run(
        [sys.executable, "-B", "-c", SAVE.format(trouble=trouble), file],
        cwd=ROOT,
        capture_output=True,
        text=True,
    )
    assert json.loads(file.read_text()) == {"format": 2, "title": "Earlier"}
    return done


def test_a_kill_in_the_middle_of_writing_leaves_the_earlier_file(file):
    # The system kills a process that writes past this size.
    trouble = (
        "signal.signal(signal.SIGXFSZ, signal.SIG_DFL); "
        "resource.setrlimit(resource.RLIMIT_CORE, (0, 0)); "
        "resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))"
    )
    assert save(file, trouble).returncode < 0


def test_a_disk_that_fills_up_is_reported_and_leaves_no_litter(file):
    done = save(file, "resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))")
    assert "Cannot write a.windrow" in done.stderr
    assert list(file.parent.iterdir()) == [file]


@pytest.mark.parametrize(("folder_mode", "file_mode"), [(0o555, 0o666), (0o777, 0o444)])
def test_what_is_read_only_stays_as_it_is(file, folder_mode, file_mode):
    file.chmod(file_mode)
    file.parent.chmod(folder_mode)
    assert "read-only" in save(file, NOT_ROOT).stderr
