"""The what-if values that all parts of the studio share."""

from PySide6.QtCore import QObject, Signal

from app.workspace.document import Document
from core.analysis import what_if
from core.analysis.levers import levers
from core.project.edits import edited, replaced
from core.project.model import Project, Studies


class Studio(QObject):
    moved = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.layer: dict[str, float] = {}
        self.locked: set[str] = set()
        self._based_on: Project | None = None

    @property
    def levers(self) -> what_if.Levers:
        return levers(self.document.result)

    def refresh(self) -> None:
        """A layer belongs to the inputs that it was made on."""
        inputs = replaced(self.document.project, ("studies",), Studies())
        same, self._based_on = inputs == self._based_on, inputs
        if not same or (self.layer and self.document.shown is self.document.result):
            self.show(self.layer if same else {})

    def move(self, key: str, value: float) -> None:
        self.show(what_if.moved(self.levers, self.layer, key, value, self.locked))

    def show(self, layer: what_if.Layer) -> None:
        self.layer = dict(layer)
        self.document.preview(what_if.applied(self.document.project, self.levers, layer))
        self.moved.emit()

    def apply(self) -> None:
        # An edit of nothing checks the whole project, which a preview skips.
        self.document.commit(edited(self.document.shown.project, {}), "What-if values")
