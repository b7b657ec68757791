"""The open project: the one object that changes it, recalculates it and says so."""

import hashlib
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

import core
from core.analysis.readout import Readout
from core.analysis.study import Study, Trial
from core.analysis.uncertainty import Uncertainty
from core.project.edits import Changes, edited, years_cut
from core.review import review
from core.terms import Labelled


def digest_of(file: Path | None) -> str | None:
    try:
        return hashlib.sha256(file.read_bytes()).hexdigest() if file else None
    except OSError:
        return None


class _Edit(QUndoCommand):
    def __init__(self, document: "Document", after: core.Project, description: str) -> None:
        super().__init__(description)
        self._document, self._before, self._after = document, document.project, after

    def redo(self) -> None:
        self._document._take(self._after)

    def undo(self) -> None:
        self._document._take(self._before)


class Document(QObject):
    result: core.Result
    findings: list[core.Finding]
    study: Study
    # The what-if values that are laid over the result, if any.
    trial: Trial | None

    # Draws of what is shown, until that changes.
    band: Uncertainty | None

    changed = Signal()
    # Only what is shown has changed: a what-if value moved, and the project is as it was.
    previewed = Signal()
    explanation_wanted = Signal(object, int, int)
    noticed = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.file: Path | None = None
        # Of the file as it was last opened or saved.
        self.digest: str | None = None
        self._take(core.Project())

    @property
    def project(self) -> core.Project:
        return self.result.project

    @property
    def shown(self) -> core.Result:
        """The result with the what-if values. While a slider moves, `readout` is the quicker way."""
        return self.trial.result if self.trial else self.result

    @property
    def readout(self) -> Readout:
        return self.trial.readout if self.trial else self.study.readout

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    @property
    def name(self) -> str:
        title = " ".join(self.project.title.split())
        return title or (self.file.stem if self.file else "Untitled project")

    def replace(self, project: core.Project, file: Path | None = None) -> None:
        self._take(project)
        self.file, self.digest = file, digest_of(file)
        self.history.clear()

    def save(self, file: Path) -> None:
        core.save(self.project, file)
        self.file, self.digest = file, digest_of(file)
        self.history.setClean()

    @property
    def changed_on_disk(self) -> bool:
        """Whether another program has put something else into the file."""
        return digest_of(self.file) not in (self.digest, None)

    def edit(self, changes: Changes, description: str) -> None:
        before = self.project
        self.commit(edited(before, changes), description)
        if years_cut(before, self.project):
            self.noticed.emit("The amounts of the later years were dropped. Undo brings them back.")

    def commit(self, project: core.Project, description: str) -> None:
        if project != self.project:
            self.history.push(_Edit(self, project, description))

    def preview(self, trial: Trial | None) -> None:
        self.trial = trial if trial and trial.layer else None
        self.band = None
        self.previewed.emit()

    def show_band(self, found: Uncertainty) -> None:
        if found.result is self.shown:
            self.band = found
            self.previewed.emit()

    def explain(self, term: Labelled, period: int = 0, item: int = 0) -> None:
        self.explanation_wanted.emit(term, period, item)

    def _take(self, project: core.Project) -> None:
        result = core.calculate(project)
        self.findings, self.result, self.study = review(result), result, Study(result)
        self.trial = self.band = None
        self.changed.emit()
