"""Work survives a killed program, another program's changes and an unexpected error."""

import logging
import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

import core
import resources
from app.window import errors
from app.window.main_window import MainWindow
from app.workspace import recovery

START = """
import os, signal, sys
from pathlib import Path
{first}
from app.window import launch
from app.workspace import recovery
from app.window.main_window import MainWindow
folder = Path(sys.argv[1])
recovery.data_folder = lambda: folder / "data"
application, window = launch.application(), MainWindow()
window.show()
window.files.open(folder / "a.windrow")
"""
KILLED = """
window.document.edit({("title",): "Unsaved"}, "Title")
while not window.files.autosave.copy.exists():
    application.processEvents()
os.kill(os.getpid(), signal.SIGTERM)
"""
NO_NETWORK = 'sys.addaudithook(lambda event, _: event.startswith("socket.") and os._exit(9))'
WHOLE_JOB = """
from app.cli import main
from core.project.fields import Step
for step in Step:
    window.go(step)
    application.processEvents()
file = str(folder / "a.windrow")
(folder / "t.csv").write_text("Year,Tonnes\\n2013,90000")
commands = [["import", "tonnage", str(folder / "t.csv"), "--into", file]]
commands += [[command, file] for command in ("calc", "check", "uncertainty")]
commands += [["export", file, "-o", str(folder / f"a.{kind}")] for kind in ("pdf", "docx", "xlsx", "csv")]
os._exit(max(map(main, commands)))
"""


@pytest.fixture
def file(tmp_path, ipoh):
    core.save(ipoh, tmp_path / "a.windrow")
    return tmp_path / "a.windrow"


def program(folder, script, first=""):
    command = [sys.executable, "-c", START.format(first=first) + script, folder]
    environment = os.environ | {"XDG_CONFIG_HOME": str(folder)}
    return subprocess.run(
        command,
        cwd=Path(core.__file__).parent.parent,
        env=environment,
        timeout=200,
        capture_output=True,
    )


def answer(monkeypatch, start):
    def choose(parent, question, detail, *answers):
        return next(index for index, text in enumerate(answers) if text.startswith(start))

    monkeypatch.setattr("app.workspace.files.choose", choose)


def test_work_comes_back_after_the_program_is_killed(window, file, ipoh, monkeypatch):
    assert program(file.parent, KILLED).returncode != 0
    answer(monkeypatch, "Later")
    assert not window.files.recover()
    answer(monkeypatch, "Recover")
    window.start(file)
    document = window.document
    assert (document.project.title, document.file, document.modified) == ("Unsaved", file, True)
    assert core.load(file) == ipoh
    # The copy now belongs to a running program, and goes once the work is saved.
    assert recovery.orphans() == []
    window.files.save()
    window.close()
    assert list((file.parent / "data" / "recovery").iterdir()) == []


def test_the_whole_job_runs_without_a_socket(file):
    done = program(file.parent, WHOLE_JOB, NO_NETWORK)
    assert done.returncode == 0, done.stderr
    assert {"a.pdf", "a.docx", "a.xlsx", "a.csv"} <= {one.name for one in file.parent.iterdir()}


def test_another_programs_change_is_not_overwritten_unasked(window, file, monkeypatch):
    window.files.open(file)
    window.document.edit({("title",): "Mine"}, "Title")
    core.save(core.Project(title="Theirs"), file)
    answer(monkeypatch, "Cancel")
    assert not window.files.save()
    answer(monkeypatch, "Open the changed")
    window.files.look_at_disk()
    assert window.document.project.title == "Theirs"
    window.document.history.undo()
    assert window.document.project.title == "Mine"


def test_an_unexpected_error_is_shown_and_logged_and_the_work_kept(window, file, monkeypatch):
    monkeypatch.setattr(errors, "data_folder", recovery.data_folder)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    monkeypatch.setattr(logging.root, "handlers", [])
    window.files.open(file)
    window.document.edit({("title",): "Mine"}, "Title")
    handler = errors.Errors(window, window.files.autosave)
    sys.excepthook(ValueError, ValueError("a fault"), None)
    assert "a copy is safe" in handler.box.text()
    assert "a fault" in errors.log_file().read_text()
    assert core.load(window.files.autosave.copy).title == "Mine"


def test_a_dropped_project_opens(window, qtbot):
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(resources.examples()["jianping"]))])
    window.dropEvent(
        QDropEvent(
            QPointF(),
            Qt.DropAction.CopyAction,
            dropped,
            Qt.MouseButton.NoButton,
            Qt.KeyboardModifier.NoModifier,
        )
    )
    qtbot.waitUntil(lambda: "Jianping" in window.windowTitle())


def test_the_windows_size_is_remembered(window, qtbot):
    window.resize(700, 610)
    window.close()
    qtbot.addWidget(again := MainWindow())
    assert again.height() == 610
