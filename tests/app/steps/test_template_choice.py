from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QPushButton

import resources
from core.project.fields import Step
from tests.app.driving import choose_file
from tests.stand_in import StandIn
from tests.support import word_text


@pytest.fixture
def with_template(user, monkeypatch, tmp_path):
    user.window.files.open(resources.examples()["market"], as_copy=True)
    user.go(Step.EXPORT)
    choose_file(monkeypatch, StandIn().save(tmp_path / "blank.docx"))
    user.click("Choose the template…")
    return user


def exported(user, qtbot, monkeypatch, file):
    choose_file(monkeypatch, file)
    user.click("Export Word…")
    qtbot.waitUntil(user.page.outcome.isVisible, timeout=60_000)
    return user.page.outcome.reason.text()


def test_the_template_is_remembered_for_its_form_and_filled(
    with_template, qtbot, monkeypatch, tmp_path
):
    user = with_template
    user.choose("Form", "VCS Project Description v4.4")
    assert user.page.template.file is None
    user.window.files.open(resources.examples()["ipoh"], as_copy=True)
    user.go(Step.EXPORT)
    assert user.page.template.isHidden()
    user.window.files.open(resources.examples()["market"], as_copy=True)
    user.go(Step.EXPORT)
    assert "do not apply" in exported(user, qtbot, monkeypatch, tmp_path / "a.docx")
    assert "PROJECT DETAILS" in word_text(tmp_path / "a.docx")
    user.click("Do not use it")
    assert user.page.template.file is None


def test_an_extract_is_written_without_it(with_template, qtbot, monkeypatch, tmp_path):
    with_template.click("None")
    with_template.page.sections.item(0).setCheckState(Qt.CheckState.Checked)
    assert "without it" in with_template.page.template.state.text()
    exported(with_template, qtbot, monkeypatch, tmp_path / "a.docx")
    assert "1. Project Details" in word_text(tmp_path / "a.docx")


def test_another_forms_template_is_refused_when_it_is_chosen(with_template, monkeypatch, tmp_path):
    choose_file(monkeypatch, StandIn("vcs-4.4").save(tmp_path / "old.docx"))
    with_template.click("Choose another…")
    assert "Template, v4.4" in with_template.window.findChild(QMessageBox).text()
    assert with_template.page.template.file == tmp_path / "blank.docx"


def test_a_template_that_is_gone_stops_the_export(with_template, qtbot, monkeypatch, tmp_path):
    (tmp_path / "blank.docx").unlink()
    assert "blank.docx" in exported(with_template, qtbot, monkeypatch, tmp_path / "a.docx")
    assert "moved or deleted" in with_template.page.template.state.text()
    assert not (tmp_path / "a.docx").exists()


def test_the_prescribed_name_is_suggested(with_template, monkeypatch):
    offered = []
    monkeypatch.setattr(
        QFileDialog,
        "getSaveFileName",
        lambda *asked: offered.append(Path(asked[2]).name) or ("", ""),
    )
    for kind in ("PDF", "Word", "CSV"):
        with_template.click(f"Export {kind}…")
    assert offered[:2] == ["VCS_PD_0000_01NOV2027_v1.0.pdf", "VCS_PD_0000_01NOV2027_v1.0.docx"]
    assert not offered[2].startswith("VCS_PD")


def test_a_drafts_many_notes_are_shown_on_request(with_template, qtbot, monkeypatch, tmp_path):
    user = with_template
    user.window.files.new()
    user.go(Step.EXPORT)
    user.choose("Form", "VCS Project Description v5.0B")
    assert len(exported(user, qtbot, monkeypatch, tmp_path / "a.docx").splitlines()) == 4
    (more,) = (
        one for one in user.page.findChildren(QPushButton) if one.text().startswith("Show all")
    )
    user.click(more.text())
    assert "Left to fill in 5.2.3 MONITORING PERSONNEL" in user.page.outcome.reason.text()


def test_the_button_that_fills_the_template_leads(with_template):
    def leading():
        return [one.text() for one in with_template.page.buttons if one.property("role")]

    assert leading() == ["Export Word…"]
    with_template.click("Do not use it")
    assert leading() == ["Export PDF…"]
