"""An error that nobody expected: it is logged on this computer, and the work stays open."""

import logging
import sys
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMessageBox, QWidget

import core
from app.workspace.recovery import Autosave, data_folder
from widgets.basics import message_box


def log_file() -> Path:
    return data_folder() / "windrow.log"


class Errors(QObject):
    def __init__(self, window: QWidget, autosave: Autosave) -> None:
        super().__init__(window)
        self._window, self._autosave = window, autosave
        self.box: QMessageBox | None = None
        with suppress(OSError):
            data_folder().mkdir(parents=True, exist_ok=True)
            handler = RotatingFileHandler(
                log_file(), maxBytes=2**20, backupCount=1, encoding="utf-8", delay=True
            )
            logging.basicConfig(
                handlers=[handler],
                format=f"%(asctime)s Windrow {core.VERSION} %(message)s",
                force=True,
            )
        sys.excepthook = self._report

    def _report(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        logging.error("Unexpected error", exc_info=(kind, error, trace))
        # A fault in painting comes back with every frame, and must not pile up dialogs.
        if self.box is None or not self.box.isVisible():
            kept = "Your work is still open"
            if self._autosave.write():
                kept += ", and a copy is safe"
            detail = f"{kept}. If the last step looks wrong, undo it.\n\nThe details are in {log_file()}."
            self.box = message_box(
                self._window, QMessageBox.Icon.Critical, "Something went wrong in Windrow.", detail
            )
            self.box.open()
