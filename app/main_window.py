"""The main window: its menus, its title, and the start page or the wizard inside it."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QMessageBox

import core
import resources
from app.document import Document
from app.files import Files, finish_typing
from app.start_page import StartPage
from core.project.fields import Step
from widgets.basics import literal, message_box

if TYPE_CHECKING:
    from app.wizard import Wizard

Keys = QKeySequence.StandardKey
_NOTICE_MS = 10_000


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.files = Files(self, self.document)
        self.wizard: Wizard | None = None
        self._project_actions: list[QAction] = []
        self.setCentralWidget(StartPage(self.files))
        self._add_menus()
        self.statusBar()
        available = self.screen().availableSize()
        self.resize(min(1366, available.width()), min(800, available.height() - 30))
        self.files.opened.connect(self._show_wizard)
        self.files.saved.connect(self._show_title)
        self.document.changed.connect(self._show_title)
        self.document.history.cleanChanged.connect(self._show_title)
        self.document.noticed.connect(lambda text: self.statusBar().showMessage(text, _NOTICE_MS))
        self._show_title()

    def _add_menus(self) -> None:
        files, history = self.files, self.document.history
        menu = self.menuBar().addMenu("&File")
        self._action(menu, "&New", files.new, Keys.New)
        self._action(menu, "&Open…", files.open, Keys.Open)
        recent, examples = menu.addMenu("Open &recent"), menu.addMenu("Open an e&xample")
        menu.aboutToShow.connect(partial(self._list_files, recent, examples))
        menu.addSeparator()
        self._project_actions = [
            self._action(menu, "&Save", files.save, Keys.Save),
            self._action(menu, "Save &as…", partial(files.save, ask=True), "Ctrl+Shift+S"),
            self._action(menu, "&Export…", self._export, "Ctrl+E"),
        ]
        for action in self._project_actions:
            action.setEnabled(False)
        menu.addSeparator()
        self._action(menu, "&Quit", self.close, "Ctrl+Q")

        menu = self.menuBar().addMenu("&Edit")
        menu.aboutToShow.connect(finish_typing)
        for action, keys in (
            (history.createUndoAction(self), Keys.Undo),
            (history.createRedoAction(self), Keys.Redo),
        ):
            action.setShortcuts(keys)
            menu.addAction(action)

        self._action(self.menuBar().addMenu("&Help"), "&About Windrow", self._about)

    def _action(
        self, menu: QMenu, text: str, run: Callable[[], object], keys: Keys | str = ""
    ) -> QAction:
        action = menu.addAction(text)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(lambda: run())
        return action

    def _list_files(self, recent: QMenu, examples: QMenu) -> None:
        recent.clear()
        for file in self.files.recent:
            self._action(recent, literal(file.name), partial(self.files.open, file))
        recent.setEnabled(not recent.isEmpty())
        for file in resources.examples().values() if examples.isEmpty() else ():
            self._action(
                examples,
                literal(core.load(file).title),
                partial(self.files.open, file, as_copy=True),
            )

    def _show_wizard(self) -> None:
        """Each project gets a new wizard, so that no page remembers the one before."""
        # Imported here, so that the start page does not wait for the charts.
        from app.wizard import Wizard

        self.wizard = Wizard(self.document)
        self.setCentralWidget(self.wizard)
        for action in self._project_actions:
            action.setEnabled(True)
        self._show_title()

    def _show_title(self) -> None:
        # Qt puts the mark of unsaved changes at "[*]", and reads a doubled one as plain text.
        name = self.document.name.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – Windrow" if self.wizard else "Windrow[*]")
        self.setWindowModified(self.document.modified)

    def _export(self) -> None:
        if self.wizard is not None:
            self.wizard.go(Step.EXPORT)

    def _about(self) -> None:
        detail = "Drafts the Project Design Document of an organic-waste carbon project. It never uses the network."
        message_box(self, QMessageBox.Icon.Information, f"Windrow {core.VERSION}", detail).open()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.files.may_close())
