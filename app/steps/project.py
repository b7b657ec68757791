"""The project and its crediting period."""

from app.steps.page import Page
from core.documents.versions import in_use
from core.methodologies import METHODOLOGIES
from core.methodologies.guide import GUIDE, fit
from core.project.fields import Step
from widgets.basics import MARKS, label, show_text


class ProjectPage(Page):
    title = "Project and crediting period"
    purpose = "Take the steps in any order. You can save at any point, and finish later."

    def build(self) -> None:
        self.form = self.add_form(lambda topic: topic.step is Step.PROJECT)
        self._guide, self.fits = self.form.card(GUIDE), label()
        self._guide.extras.addWidget(self.fits)
        self._versions = self.add(label(role="muted"))

    def refresh(self) -> None:
        super().refresh()
        verdicts = [
            fit(methodology, self.document.project) for methodology in METHODOLOGIES.values()
        ]
        show_text(self._versions, in_use(self.document.result))
        lines = [f"{MARKS[passed]}  {headline}. {reason}" for passed, headline, reason in verdicts]
        show_text(self.fits, "\n".join(lines) if self._guide.unfolded else "")
