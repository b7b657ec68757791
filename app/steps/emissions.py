"""What the project itself emits, and whether its plant adds up."""

from PySide6.QtWidgets import QWidget

from app.steps.page import Page
from app.workspace.document import Document
from core.plant.balances import Balance
from core.project.fields import Step
from widgets.basics import Card, arrange, column, label, row, show_text
from widgets.editors import Menu
from widgets.flows import StageDiagram


class BalanceCard(Card):
    def __init__(self, document: Document, title: str) -> None:
        super().__init__(title)
        self._document, self._stages, self._note = document, column(spacing=10), label(role="small")
        self._diagrams: list[StageDiagram] = []
        self.body.addLayout(self._stages)
        self.body.addWidget(self._note)

    def show_balance(self, balance: Balance, year: int) -> None:
        self._diagrams += [
            StageDiagram(self._document) for _ in balance.stages[len(self._diagrams) :]
        ]
        arrange(self._stages, self._diagrams[: len(balance.stages)])
        for diagram, stage in zip(self._diagrams, balance.stages, strict=False):
            diagram.show_stage(stage, year)
        show_text(self._note, balance.note)


class BalanceDiagrams(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._cards = document, dict[str, BalanceCard]()
        self.year, self._hint, self._shown = Menu(), label(role="muted"), column(spacing=12)
        self.year.setAccessibleName("Year of the balances")
        self.year.activated.connect(self.refresh)
        top = row(self.year, self._hint)
        top.setStretch(1, 1)
        column(top, self._shown, spacing=12, on=self)

    def refresh(self) -> None:
        result = self._document.result
        years, balances = result.timeline.years.labels, result.plant.balances.present
        year = min(max(0, self.year.currentIndex()), len(years) - 1)
        self.year.clear()
        self.year.addItems(years)
        self.year.setCurrentIndex(year)
        self.year.setVisible(bool(balances))
        self._hint.setText(
            "What goes in is on the left. Grey is the rest; it turns red where more comes out than goes in."
            if balances
            else "The balances appear once a waste stream has its treatment."
        )
        for balance in balances:
            if balance.title not in self._cards:
                self._cards[balance.title] = BalanceCard(self._document, balance.title)
            self._cards[balance.title].show_balance(balance, year)
        arrange(self._shown, [self._cards[one.title] for one in balances])


class EmissionsPage(Page):
    title = "Project emissions and leakage"
    purpose = "Say for each source whether it exists, and give your estimate. A blank is never taken as zero."
    needs_methodology = True

    def build(self) -> None:
        sources, balances = self.add_tabs("Sources", "The plant's balances")
        self.form = self.add_form(
            lambda topic: topic.step is Step.EMISSIONS, closable=True, to=sources
        )
        self.balances = BalanceDiagrams(self.document)
        balances.addWidget(self.balances)

    def refresh(self) -> None:
        super().refresh()
        if self.tabs.currentIndex():
            self.balances.refresh()
