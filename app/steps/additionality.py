"""The demonstration of additionality, stage by stage."""

from app.steps.page import Page
from core.project.fields import Step
from widgets.basics import Banner


class AdditionalityPage(Page):
    title = "Additionality"
    purpose = "The project is additional if it would not happen without the credits."
    needs_methodology = True

    def build(self) -> None:
        self.verdict = self.add(Banner())
        self.form = self.add_form(lambda topic: topic.step is Step.ADDITIONALITY, closable=True)

    def refresh(self) -> None:
        additionality = self.document.result.additionality
        self.form.verdicts = additionality.stages
        super().refresh()
        self.verdict.show_verdict(additionality.verdict)
