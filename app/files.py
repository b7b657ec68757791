"""New, open and save, with the questions that keep work from being lost."""

from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

import core
from app.document import Document
from core.project.files import SUFFIX
from widgets.basics import complain, message_box
from widgets.dialogs import ask_where

_FILTER = f"Windrow projects (*{SUFFIX});;All files (*)"
_MOST_RECENT = 8


def finish_typing() -> None:
    """Takes in what is being typed. A shortcut or a menu does not move the focus by itself."""
    if (focused := QApplication.focusWidget()) is not None:
        focused.clearFocus()
        if focused.isVisible():
            focused.setFocus()


def suggested(document: Document, suffix: str) -> Path:
    if document.file:
        return document.file.with_suffix(suffix)
    name = "".join(c for c in document.name if c.isalnum() or c in " -_")[:80].strip()
    return Path.home() / f"{name or 'Project'}{suffix}"


class Files(QObject):
    opened = Signal()
    saved = Signal()

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document

    @property
    def recent(self) -> list[Path]:
        names = str(QSettings().value("recent", "")).splitlines()
        return [Path(name) for name in names if Path(name).is_file()]

    def new(self) -> None:
        if self.may_close():
            self._show(core.Project(), None)

    def open(self, file: Path | None = None, as_copy: bool = False) -> None:
        if not self.may_close():
            return
        if file is None:
            folder = str(self.recent[0].parent if self.recent else Path.home())
            chosen, _ = QFileDialog.getOpenFileName(self._window, "Open a project", folder, _FILTER)
            if not chosen:
                return
            file = Path(chosen)
        try:
            self._show(core.load(file), None if as_copy else file.resolve())
        except core.ProjectError as error:
            complain(self._window, str(error))

    def save(self, ask: bool = False) -> bool:
        finish_typing()
        file = self._document.file
        if ask or file is None:
            file = ask_where(
                self._window, "Save the project", suggested(self._document, SUFFIX), _FILTER
            )
        if file is None:
            return False
        try:
            self._document.save(file)
        except core.ProjectError as error:
            complain(self._window, f"{error}\nYour work is still open. Try Save As.")
            return False
        self._remember(file)
        self._document.noticed.emit(f"Saved {file.name}")
        self.saved.emit()
        return True

    def may_close(self) -> bool:
        finish_typing()
        if not self._document.modified:
            return True
        buttons = QMessageBox.StandardButton
        box = message_box(
            self._window, QMessageBox.Icon.Question, f"Save the changes to “{self._document.name}”?"
        )
        box.setStandardButtons(buttons.Save | buttons.Discard | buttons.Cancel)
        box.setDefaultButton(buttons.Save)
        answer = box.exec()
        return self.save() if answer == buttons.Save else answer == buttons.Discard

    def _show(self, project: core.Project, file: Path | None) -> None:
        self._document.replace(project, file)
        if file is not None:
            self._remember(file)
        self.opened.emit()

    def _remember(self, file: Path) -> None:
        files = list(dict.fromkeys([file.resolve(), *self.recent]))[:_MOST_RECENT]
        QSettings().setValue("recent", "\n".join(map(str, files)))
