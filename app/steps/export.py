"""Writing the PDD, with a preview of its pages."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from app.steps.page import Page
from app.steps.preview import Preview
from app.steps.template import TemplateChoice
from app.workspace import exports
from app.workspace.files import all_taken_in, suggested
from app.workspace.jobs import JobBar
from core.documents.export import FORMATS, export, prescribed_name
from core.documents.forms import FORMS, form_for
from core.documents.outline import Remark, document, is_whole
from core.project.verdict import Verdict
from core.review.status import readiness
from widgets.basics import Banner, Card, button, row
from widgets.dialogs import ask_where
from widgets.editors import Menu
from widgets.theme import restyle

_FIRST_NOTES = 4
_CHECKED, _UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class ExportPage(Page):
    title = "Export"
    purpose = (
        "Write the PDD for reading or for editing, and the workbook that a validator asks for."
    )
    has_state, fills = False, True

    def build(self) -> None:
        self._file: Path | None = None
        self.buttons = [
            button(f"Export {name}…", partial(self._export, suffix))
            for suffix, name in FORMATS.items()
        ]
        self.readiness = self.add(Banner())
        self.content.addLayout(row(*self.buttons, None))
        self.template = self.add(TemplateChoice(form_for(self.document.result)))
        self.template.changed.connect(self._offer_buttons)
        self.bar, self.outcome = self.add(JobBar()), self.add(Banner())
        self._open = button(
            "Open the file", lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._file)))
        )
        self._notes: list[str] = []
        self._more = button("", lambda: self._show_notes(len(self._notes)), "link")
        self.content.addLayout(row(self._open, self._more, None))
        self._hide_outcome()
        choice, preview = self.add_tabs("Sections", "Preview")
        choice.addWidget(self._sections_card())

        self.preview = Preview()
        preview.addWidget(self.preview)

    def _sections_card(self) -> Card:
        card, self.form, self.sections = Card("Form"), Menu(), QListWidget()
        self.form.setAccessibleName("Form")
        for form in FORMS.values():
            self.form.addItem(form.short, form.key)
        self.form.activated.connect(self._list_sections)
        self.form.activated.connect(self.refresh)
        card.header.addWidget(self.form)
        card.header.addWidget(button("All sections", lambda: self._tick(_CHECKED), "link"))
        card.header.addWidget(button("None", lambda: self._tick(_UNCHECKED), "link"))
        card.body.addWidget(self.sections)
        self.sections.setProperty("role", "plain")
        self.sections.setAccessibleName("Sections to export")
        self.sections.setWordWrap(True)
        self.sections.setMinimumHeight(370)
        self.sections.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.sections.itemChanged.connect(self._tick_relatives)
        self._usual = ""
        return card

    def refresh(self) -> None:
        super().refresh()
        if (usual := form_for(self.document.result).key) != self._usual:
            self._usual = usual
            self.form.setCurrentIndex(self.form.findData(usual))
            self._list_sections()
        self._show_readiness()
        if self.tabs.currentIndex() == 1:
            self.preview.show_document(
                self.document.result, self._ticked(), self.form.currentData()
            )

    def _show_readiness(self) -> None:
        result, form = self.document.result, FORMS[self.form.currentData()]
        verdict = readiness(result)
        if verdict.passed and form.key != self._usual and document(result, form).draft:
            verdict = Verdict(
                None,
                "A draft on this form",
                (
                    f"{form.short} asks for more than the project's own form. Choose its "
                    "programme in the Project step to see what."
                ),
            )
        self.readiness.show_verdict(verdict)

    def _list_sections(self) -> None:
        self.sections.clear()
        for section in FORMS[self.form.currentData()].sections:
            if section.content:
                item = QListWidgetItem(f"{section.number}  {section.title}")
                item.setData(Qt.ItemDataRole.UserRole, section.number)
                item.setCheckState(_UNCHECKED if section.optional else _CHECKED)
                self.sections.addItem(item)
        self._offer_buttons()

    def _items(self) -> list[QListWidgetItem]:
        return [self.sections.item(index) for index in range(self.sections.count())]

    def _tick(self, state: Qt.CheckState) -> None:
        for item in self._items():
            item.setCheckState(state)

    def _tick_relatives(self, changed: QListWidgetItem) -> None:
        """A section is exported with those under it, so their ticks must agree."""
        items = {item.data(Qt.ItemDataRole.UserRole): item for item in self._items()}
        with QSignalBlocker(self.sections):
            for number, item in items.items():
                under = [one for key, one in items.items() if key.startswith(f"{number}.")]
                if item is changed:
                    for one in under:
                        one.setCheckState(item.checkState())
                elif any(one is changed for one in under):
                    states = {one.checkState() for one in under}
                    item.setCheckState(
                        states.pop() if len(states) == 1 else Qt.CheckState.PartiallyChecked
                    )
        self._offer_buttons()

    def _ticked(self) -> list[str]:
        return [
            i.data(Qt.ItemDataRole.UserRole) for i in self._items() if i.checkState() == _CHECKED
        ]

    def _offer_buttons(self) -> None:
        form, ticked = FORMS[self.form.currentData()], self._ticked()
        self.template.show_form(form, is_whole(form, ticked))
        # Only the Word file is in the template.
        leading = ".docx" if self.template.file else ".pdf"
        for one, suffix in zip(self.buttons, FORMATS, strict=True):
            restyle(one, "role", "primary" if suffix == leading else "")
            one.setEnabled(self.bar.isHidden() and (bool(ticked) or suffix in (".xlsx", ".csv")))

    def _export(self, suffix: str) -> None:
        if not all_taken_in(self, self.document, "exported"):
            return
        result, chosen = self.document.result, (self._ticked(), self.form.currentData())
        usual = suggested(self.document, suffix)
        usual = usual.with_name(prescribed_name(result, suffix, *chosen) or usual.name)
        file = ask_where(self, "Export", usual, f"{FORMATS[suffix]} (*{suffix})")
        if file is None:
            return
        self._file = file
        self._hide_outcome()
        template = self.template.file if suffix == ".docx" else None
        work = partial(export, result, file, *chosen, template=template)
        job = self.bar.follow(exports.start(self.document, self, file.name, work))
        job.ended.connect(self._offer_buttons)
        job.done.connect(self._written)
        job.failed.connect(self._failed)
        self._offer_buttons()

    def _hide_outcome(self) -> None:
        for one in (self.outcome, self._open, self._more):
            one.hide()

    def _written(self, notes: list[str]) -> None:
        self._notes = notes
        self._show_notes(_FIRST_NOTES)

    def _show_notes(self, count: int) -> None:
        """A draft in a template has one for each unfinished section."""
        assert self._file is not None
        notes = self._notes
        self._more.setText(f"Show all {len(notes)} notes")
        self._more.setVisible(len(notes) > count)
        done = all(isinstance(one, Remark) for one in notes)
        self._report(Verdict(done or None, f"Wrote {self._file.name}", "\n".join(notes[:count])))

    def _failed(self, reason: str) -> None:
        self._report(Verdict(False, "Nothing was written", reason))

    def _report(self, verdict: Verdict) -> None:
        self.outcome.show_verdict(verdict)
        self.outcome.show()
        self._open.setHidden(verdict.passed is False)
