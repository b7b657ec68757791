"""What would happen to the waste without the project."""

from app.steps.page import Page
from core.finance.comparison import COMPARISON
from core.project.fields import Step
from core.result import tables
from widgets.basics import Banner
from widgets.grid import Grid


class BaselinePage(Page):
    title = "Baseline alternatives"
    purpose = "Keep each alternative that is credible, and say why the others are not."
    needs_methodology = True

    def build(self) -> None:
        self.verdict = self.add(Banner())
        self.form = self.add_form(lambda topic: topic.step is Step.BASELINE)
        self._fees = Grid(self.document, "Gate fees")
        self.form.card(COMPARISON).extras.addWidget(self._fees)

    def refresh(self) -> None:
        super().refresh()
        choice = self.document.result.baseline_choice
        self.verdict.setHidden(choice is None)
        if choice is not None:
            self.verdict.show_verdict(choice.verdict)
        table = tables.comparison(self.document.result)
        self._fees.setHidden(not table.rows)
        self._fees.show_table(table)
