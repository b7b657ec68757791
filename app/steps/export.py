"""Writing the PDD."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QProgressBar

from app.files import ask_where, suggested
from app.jobs import Job
from app.steps.page import Page
from core.documents import forms
from core.documents.export import export
from core.methodologies.assessment import Verdict
from widgets.basics import Banner, Card, button, row

_CHECKED, _UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class ExportPage(Page):
    title = "Export"
    purpose = (
        "Write the whole PDD, or the sections that you tick. Gaps are marked, and make it a draft."
    )
    has_state = False

    def build(self) -> None:
        self._file: Path | None = None
        self.write = button("Export PDF…", self._export, "primary")
        self._open = button("Open the file", self._open_file)
        self._progress = QProgressBar()
        self._progress.setRange(0, 0)
        self.content.addLayout(row(self.write, self._open, self._progress, None))
        self.outcome = self.add(Banner())
        card, self.sections = self.add(Card("Sections")), QListWidget()
        card.header.addWidget(button("All", lambda: self._tick(_CHECKED), "link"))
        card.header.addWidget(button("None", lambda: self._tick(_UNCHECKED), "link"))
        card.body.addWidget(self.sections)
        self.sections.setProperty("role", "plain")
        self.sections.setAccessibleName("Sections to export")
        self.sections.setWordWrap(True)
        self.sections.setMinimumHeight(400)
        self.sections.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for section in forms.CDM.sections:
            if section.content:
                item = QListWidgetItem(f"{section.number}  {section.title}", self.sections)
                item.setData(Qt.ItemDataRole.UserRole, section.number)
                item.setCheckState(_CHECKED)
        self.sections.itemChanged.connect(lambda _: self.write.setEnabled(bool(self._ticked())))
        for widget in (self.outcome, self._open, self._progress):
            widget.hide()

    def _items(self) -> list[QListWidgetItem]:
        return [self.sections.item(index) for index in range(self.sections.count())]

    def _tick(self, state: Qt.CheckState) -> None:
        for item in self._items():
            item.setCheckState(state)

    def _ticked(self) -> list[str]:
        return [
            i.data(Qt.ItemDataRole.UserRole) for i in self._items() if i.checkState() == _CHECKED
        ]

    def _export(self) -> None:
        file = ask_where(self, "Export the PDD", suggested(self.document, ".pdf"), "PDF (*.pdf)")
        if file is None:
            return
        result, sections = self.document.result, self._ticked()
        self._file = file
        self._busy(True)
        job = Job(self, lambda: export(result, file, sections))
        job.done.connect(self._written)
        job.failed.connect(self._failed)
        job.start()

    def _busy(self, busy: bool) -> None:
        self.write.setEnabled(not busy)
        self._progress.setHidden(not busy)
        self.outcome.setHidden(busy)
        self._open.hide()

    def _written(self, notes: list[str]) -> None:
        assert self._file is not None
        self._busy(False)
        self._open.show()
        self.outcome.show_verdict(
            Verdict(None if notes else True, f"Wrote {self._file.name}", " ".join(notes))
        )

    def _failed(self, reason: str) -> None:
        self._busy(False)
        self.outcome.show_verdict(Verdict(False, "Nothing was written", reason))

    def _open_file(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._file)))
