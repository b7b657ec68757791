from PySide6.QtWidgets import QAbstractButton

from app.steps.import_dialog import ImportDialog
from app.window.help import HelpWindow
from core.project.fields import Step
from tests.app.driving import choose_file
from widgets.basics import in_reading_order


def open_import(user, monkeypatch, tmp_path, kind, text):
    (tmp_path / "table.csv").write_text(text)
    choose_file(monkeypatch, tmp_path / "table.csv")
    user.go(Step.WASTE)
    user.click(f"Import {kind}…")
    return user.window.findChild(ImportDialog)


def test_the_preview_asks_for_what_is_unclear_and_undo_takes_it_back(
    at_ipoh, ipoh, qtbot, monkeypatch, tmp_path
):
    dialog = open_import(
        at_ipoh,
        monkeypatch,
        tmp_path,
        "composition",
        "Material;2019 kg;2020 kg\nFood;1;1,500\nFluff;1;500\n",
    )
    for doubt, name, answer in (
        ("Which column", "Column C", "Their amounts"),
        ("decimal mark", "Numbers", "1,500.25"),
        ("Fluff", "Waste type of Fluff", "Textiles"),
    ):
        qtbot.waitUntil(lambda doubt=doubt: doubt in dialog.verdict.reason.text())
        assert not dialog.accept_button.isEnabled()
        at_ipoh.choose(name, answer, dialog)
    qtbot.waitUntil(dialog.accept_button.isEnabled)
    at_ipoh.click("Import", dialog)
    document = at_ipoh.window.document
    assert document.project.waste[0].tonnes_by_type == {"food": 91354.5, "textiles": 30451.5}
    document.history.undo()
    assert document.project == ipoh


def test_every_field_has_a_name_and_every_step_its_help(at_ipoh):
    help_window = HelpWindow(at_ipoh.window, "guide")
    for step in Step:
        at_ipoh.go(step)
        fields = [one for one in in_reading_order(at_ipoh.page.content) if one.isVisible()]
        assert fields
        assert [
            one
            for one in fields
            if not (one.accessibleName() or (isinstance(one, QAbstractButton) and one.text()))
        ] == []
        help_window.turn_to(step.value)
        assert help_window.text.textCursor().block().text().endswith(step.value)
