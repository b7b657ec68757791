"""Long work, off the GUI thread."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from core import ProjectError
from core.documents.forms import ExportError

# Python waits for this thread before it exits, so closing the window never cuts a file short.
_WORKER = ThreadPoolExecutor(max_workers=1)
_POLL_MS = 30


class Job(QObject):
    """Runs a function that touches no widget, and reports on the GUI thread."""

    done = Signal(object)
    failed = Signal(str)

    def __init__(self, parent: QObject, work: Callable[[], Any]) -> None:
        super().__init__(parent)
        self._work = work
        self._future: Future[Any] = Future()
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._look)

    def start(self) -> None:
        self._future = _WORKER.submit(self._work)
        self._timer.start()

    def _look(self) -> None:
        if not self._future.done():
            return
        self._timer.stop()
        self.deleteLater()
        error = self._future.exception()
        if error is None:
            self.done.emit(self._future.result())
            return
        self.failed.emit(str(error))
        if not isinstance(error, ProjectError | ExportError):
            raise error
