"""The user's copy of a form's official template, which is remembered for each form."""

from pathlib import Path

from PySide6.QtCore import QSettings, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from core.documents.export import check_template
from core.documents.forms.templates import has_template, official
from core.documents.outline import ExportError, Form
from widgets.basics import button, column, complain, label, row


def _setting(form: Form) -> str:
    return f"templates/{form.key}"


class TemplateChoice(QWidget):
    changed = Signal()

    def __init__(self, form: Form) -> None:
        super().__init__()
        self.state = label(role="muted")
        self._choose = button("", self._ask)
        self._forget = button("Do not use it", lambda: self._remember(""), "link")
        line = row(self.state, self._forget, self._choose)
        line.setStretch(0, 1)
        column(line, on=self)
        self._form, self._whole = form, True

    @property
    def _remembered(self) -> Path | None:
        name = str(QSettings().value(_setting(self._form), ""))
        return Path(name) if name else None

    @property
    def file(self) -> Path | None:
        """The template that a Word export fills now."""
        return self._remembered if self._whole else None

    def show_form(self, form: Form, whole: bool) -> None:
        self._form, self._whole = form, whole
        self.setVisible(has_template(form))
        if has_template(form):
            self._refresh()

    def _refresh(self) -> None:
        file = self._remembered
        if file is None:
            text = f"“Export Word” can fill your copy of Verra's {official(self._form).name}."
        elif not file.is_file():
            text = f"The template {file.name} was moved or deleted. Choose it again."
        elif self._whole:
            text = f"“Export Word” fills a copy of the template {file.name}."
        else:
            text = f"The template {file.name} takes all sections, so these are written without it."
        self.state.setText(text)
        self.state.setToolTip(str(file or ""))
        self._choose.setText("Choose another…" if file else "Choose the template…")
        self._forget.setVisible(file is not None)

    def _ask(self) -> None:
        folder = self._remembered.parent if self._remembered else Path.home()
        chosen, _ = QFileDialog.getOpenFileName(
            self, f"Choose the {official(self._form).name}", str(folder), "Word (*.docx)"
        )
        if not chosen:
            return
        try:
            check_template(chosen, self._form)
        except ExportError as error:
            complain(self, str(error))
        else:
            self._remember(chosen)

    def _remember(self, name: str) -> None:
        QSettings().setValue(_setting(self._form), name)
        self._refresh()
        self.changed.emit()
