"""The what-if values that all parts of the studio share."""

from PySide6.QtCore import QObject, Signal

from app.workspace.document import Document
from core.analysis import what_if
from core.analysis.study import Trial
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
        # Why the last move stopped short, if it did.
        self.stopped_by = ""

    @property
    def levers(self) -> what_if.Levers:
        return self.document.study.levers

    def refresh(self) -> None:
        """A layer belongs to the inputs that it was made on."""
        inputs = replaced(self.document.project, ("studies",), Studies())
        same, self._based_on = inputs == self._based_on, inputs
        if not same or (self.layer and self.document.trial is None):
            self.show(self.layer if same else {})

    def move(self, key: str, value: float) -> None:
        trial, _, stopped_by = self.document.study.move(self.layer, key, value, self.locked)
        self._preview(
            trial,
            stopped_by and f"The slider stops here. At the value that you chose: {stopped_by}",
        )

    def release(self, key: str) -> None:
        """An amount goes back to following the waste, and any other lever to its saved value."""
        if self.levers[key].scales:
            self.move(key, self.levers[key].saved)
        else:
            self.show({other: value for other, value in self.layer.items() if other != key})

    def show(self, layer: what_if.Layer) -> None:
        self._preview(self.document.study.trial(layer) if layer else None, "")

    def value_of(self, key: str) -> float:
        trial = self.document.trial
        return trial.value_of(key) if trial else self.levers[key].saved

    def _preview(self, trial: Trial | None, stopped_by: str) -> None:
        self.layer, self.stopped_by = trial.layer if trial else {}, stopped_by
        self.document.preview(trial)
        self.moved.emit()

    def apply(self) -> None:
        # An edit of nothing checks the whole project, which a preview skips.
        self.document.commit(edited(self.document.shown.project, {}), "What-if values")
