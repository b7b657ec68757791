"""The panel beside every step: the headline figures, the annual chart and the findings."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QFrame,
    QListWidget,
    QListWidgetItem,
    QStackedWidget,
    QTabWidget,
    QWidget,
)

from app.studio.chart_choice import ChartChoice
from app.workspace.document import Document
from core.analysis import charts
from core.analysis.readout import Readout
from core.analysis.tables import difference
from core.finance.written import irr_text
from core.findings.finding import MISSING
from core.project.fields import Step
from core.result import annual
from core.review import Finding, Severity
from core.terms import figures
from widgets import theme
from widgets.basics import FigureButton, Opaque, column, label, row
from widgets.cells import GridCell
from widgets.chart import ChartView
from widgets.grid import Grid

WIDTH, STUDIO_WIDTH = 404, 500
_MOST_NAMED = 4
_PREFIXES = {Severity.ERROR: "✕ Error: ", Severity.WARNING: "⚠ Check: ", Severity.NOTE: "Note: "}


class ResultsPanel(QFrame):
    finding_chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._step = document, Step.PROJECT
        self._findings: list[Finding] = []
        self.setProperty("role", "panel")
        self.setFixedWidth(WIDTH)
        self.total, self.period = (
            FigureButton(document, "headline"),
            label(role="muted", wrap=False),
        )
        self.total.current = lambda: document.shown.by_year.total["reductions"].term
        self.rates = [FigureButton(document), FigureButton(document)]
        self.rates[0].current = lambda: document.shown.finance.without_credits.irr
        self.rates[1].current = lambda: document.shown.finance.with_credits.irr
        self.chart, self._waiting = ChartView(), label(role="muted")
        self.chart.clicked.connect(
            lambda year: document.explain(document.shown.emissions.reductions, year)
        )
        self._waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._picture = QStackedWidget()
        self._picture.addWidget(self.chart)
        self._picture.addWidget(self._waiting)
        self.years = Grid(document, "Emissions by crediting year", most_rows=11)
        self.vintages = Grid(document, "Emissions by calendar year", most_rows=11)
        self.tabs = QTabWidget()
        self.tabs.setFixedHeight(322)
        for widget, title in (
            (self._picture, "Chart"),
            (self.years, "By year"),
            (self.vintages, "By calendar year"),
        ):
            page = QWidget()
            column(
                widget, *([] if widget is self._picture else [None]), on=page
            ).setContentsMargins(0, 6, 0, 0)
            self.tabs.addTab(page, title)
        self.tabs.currentChanged.connect(self.show_figures)
        self._heading, self.list = label(role="heading"), QListWidget()
        self.list.setProperty("role", "plain")
        self.list.setAccessibleName("Findings")
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._choose)
        rates = row(
            label("IRR", "muted", wrap=False),
            self.rates[0],
            label("without credits,", "muted", wrap=False),
            self.rates[1],
            label("with", "muted", wrap=False),
            None,
            spacing=3,
        )
        self._headline = Opaque()
        column(row(self.total, None), self.period, rates, spacing=2, on=self._headline)
        self.second: ChartChoice | None = None
        self._column = column(self._headline, self.tabs, self._heading, self.list, on=self)
        self._column.setContentsMargins(14, 12, 12, 8)
        document.changed.connect(self.refresh)
        document.previewed.connect(self.show_figures)
        self.refresh()

    def show_step(self, step: Step) -> None:
        self._step, studio = step, step is Step.WHAT_IF
        if studio and self.second is None:
            self.second = ChartChoice(self._document)
            self._column.addWidget(self.second, 1)
        # Hidden first, or the window would grow to hold both.
        below = [(self._heading, not studio), (self.list, not studio), (self.second, studio)]
        for widget, shown in sorted(below, key=lambda pair: pair[1]):
            if widget is not None:
                widget.setVisible(shown)
        self.setFixedWidth(STUDIO_WIDTH if studio else WIDTH)
        self.tabs.setFixedHeight(290 if studio else 322)
        self.refresh()
        # With a fixed size, a new figure does not lay out the whole window again.
        self._headline.setFixedSize(self.width() - 28, self._headline.sizeHint().height())

    def hold_axes(self, held: bool) -> None:
        for chart in self.findChildren(ChartView):
            chart.held = held
        self.show_figures()

    def refresh(self) -> None:
        self.show_figures()
        self._show_findings()

    def show_figures(self) -> None:
        document = self._document
        readout, saved = document.readout, document.result
        total = readout.total()
        text = "No total yet" if total is None else f"{figures.fixed(total)} tCO₂e"
        self.total.show_figure(text, saved.by_year.total["reductions"].term)
        self.period.setText(self._period(readout))
        for shown, found, case in zip(
            self.rates, readout.returns, saved.finance.cases, strict=True
        ):
            shown.show_figure(irr_text(found) if len(found.rates) < 2 else "several", case.irr)
        if self.second is not None and self._step is Step.WHAT_IF:
            self.second.refresh()
        if self.tabs.currentIndex() == 0:
            self._show_chart(readout)
        elif self.tabs.currentIndex() == 1:
            _show_table(self.years, document.shown.by_year)
        else:
            _show_table(self.vintages, document.shown.by_vintage)

    def _period(self, readout: Readout) -> str:
        saved = self._document.study.readout
        if readout.total() is None:
            return "Emission reductions appear as you answer"
        if readout is not saved and saved.total() is not None:
            return f"What-if: {difference(readout, saved)}"
        result = self._document.shown
        years = len(result.timeline.years)
        return (
            f"reduced in {figures.counted(years, 'year')}, "
            f"{figures.fixed(result.by_year.average)} a year, for {result.programme.credits}"
        )

    def _show_chart(self, readout: Readout) -> None:
        chart = charts.annual(readout, self._document.study.readout, self._document.band)
        self._picture.setCurrentWidget(self.chart if chart.values else self._waiting)
        if chart.values:
            self.chart.show_chart(chart)
        else:
            result = self._document.shown
            names = result.lacking(result.emissions.baseline, result.whole_reductions)[:_MOST_NAMED]
            self._waiting.setText(
                "\n".join(["The chart appears once these are entered:", "", *names])
            )

    def _show_findings(self) -> None:
        everything = self._step is Step.EXPORT
        self._findings = [
            f
            for f in self._document.findings
            if (everything or f.step is self._step) and not f.justification
        ]
        where = "the project" if everything else "this step"
        self._heading.setText(
            f"To do in {where}" if self._findings else f"✓  Nothing to do in {where}"
        )
        colours = theme.colours()
        inks = {Severity.ERROR: colours.bad, Severity.WARNING: colours.warning}
        self.list.clear()
        for finding in self._findings:
            prefix = "○ " if finding.code == MISSING else _PREFIXES[finding.severity]
            item = QListWidgetItem(prefix + finding.message, self.list)
            item.setForeground(QColor(inks.get(finding.severity, colours.text)))

    def _choose(self, item: QListWidgetItem) -> None:
        self.finding_chosen.emit(self._findings[self.list.row(item)])


def _show_table(grid: Grid, table: annual.AnnualTable) -> None:
    lines = [*(row.cells for row in table.rows), table.total]
    cells = [
        [
            GridCell(str(cell), strong=line is table.total, figure=(cell.term, cell.period, 0))
            for cell in line.values()
        ]
        for line in lines
    ]
    grid.show_cells(
        [key.capitalize() for key in table.total],
        cells,
        [*(row.label for row in table.rows), "Total"],
    )
