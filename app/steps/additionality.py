"""The investment analysis."""

from collections.abc import Callable

from PySide6.QtWidgets import QTabBar, QWidget

from app.document import Document
from app.steps.page import Page
from core.finance.cash_flows import by_year
from core.project import basics
from core.project.fields import Step
from core.result.additionality import irr_text, npv_text, payback_text
from core.terms import Axis, Path, figures
from widgets.basics import Banner, Card, label
from widgets.cells import Cell
from widgets.grid import Grid
from widgets.tables import RowsEditor

_COLUMNS = (basics.LINE_NAME, basics.LINE_KIND, basics.LINE_AMOUNTS, basics.LINE_SOURCE)


class LinesEditor(RowsEditor):
    def __init__(self, document: Document) -> None:
        super().__init__(document, basics.CASH.title, "item", _COLUMNS, ("finance", "lines"))

    @property
    def time(self) -> Axis:
        return self._host.result.finance.time

    def spread(self, index: int) -> Callable[[float | None], list[float | None]] | None:
        years, kind = (
            self._host.project.finance.years,
            self._host.project.at((*self.path, index, "kind")),
        )
        if years is None:
            return None
        return lambda amount: by_year(amount, kind, years) or [None] * (years + 1)

    def reveal(self, path: Path) -> QWidget | None:
        return super().reveal(path) if path[:2] == self.path else None


class AdditionalityPage(Page):
    title = "Additionality"
    purpose = "The project is additional if, without credits, it would earn less than an investor requires."

    def build(self) -> None:
        self.verdict = self.add(Banner())
        self.indicators = self.add(Grid(self.document, "Financial indicators"))
        self.form = self.add_form(lambda topic: topic.step is Step.ADDITIONALITY)
        card, self.lines = self.add(Card(basics.CASH.title)), LinesEditor(self.document)
        card.body.addWidget(
            label(f"{basics.LINE_AMOUNTS.help} Leave credits out: Windrow adds them.", "small")
        )
        card.body.addWidget(self.lines)
        self.parts.append(self.lines)
        self._flows = self.add(Card("Cash flows"))
        self.cases, self.flows = QTabBar(), Grid(self.document, "Cash flows")
        self.cases.setDrawBase(False)
        for case in self.document.result.finance.cases:
            self.cases.addTab(case.title)
        self.cases.currentChanged.connect(self._show_flows)
        self._flows.header.addWidget(self.cases)
        self._flows.body.addWidget(self.flows)

    def refresh(self) -> None:
        super().refresh()
        result = self.document.result
        cases = result.finance.cases
        self.verdict.show_verdict(result.additionality)
        cells = [
            [Cell(irr_text(case), figure=(case.irr, 0, 0)) for case in cases],
            [Cell(npv_text(case), figure=(case.npv, 0, 0)) for case in cases],
            [Cell(payback_text(case), figure=(case.payback, 0, 0)) for case in cases],
        ]
        titles = ["Internal rate of return (IRR)", "Net present value (NPV)", "Payback period"]
        self.indicators.show_cells([case.title for case in cases], cells, titles)
        self._flows.setHidden(cases[0].amounts is None)
        self._show_flows()

    def _show_flows(self) -> None:
        finance = self.document.result.finance
        case = finance.cases[self.cases.currentIndex()]
        terms = [*finance.rows, *case.rows]
        cells = [
            [
                Cell(
                    figures.fixed(t.at(year), case.decimals),
                    strong=t is case.flows,
                    figure=(t, year, 0),
                )
                for t in terms
            ]
            for year in range(len(finance.time))
        ]
        header = [case.heading(term).replace(" ", "\n", 1) for term in terms]
        self.flows.show_cells(header, cells, finance.time.keys)
