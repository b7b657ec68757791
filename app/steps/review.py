"""What a validator would find, and an existing document's figures beside ours."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame

from app.steps.page import Page
from app.workspace.document import Document
from core.findings.finding import MISSING
from core.project.fields import Text
from core.project.verdict import Verdict
from core.result.claims import CLAIMS
from core.review import Finding, Severity
from core.review.claims import compared
from core.review.project import LEFT_OVER
from core.terms import InputPath, figures
from widgets import theme
from widgets.basics import Banner, Card, arrange, button, column, label, row
from widgets.cells import GridCell
from widgets.editors import TextEditor
from widgets.grid import Grid

_HEADINGS = {Severity.ERROR: "✕  Error", Severity.WARNING: "⚠  Warning", Severity.NOTE: "Note"}


class FindingCard(QFrame):
    def __init__(
        self, document: Document, finding: Finding, go: Callable[[InputPath], None]
    ) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._heading, self._message, self._rule = (
            label(role="strong"),
            label(),
            label(role="small"),
        )
        self.answer = TextEditor(
            Text("justification", "Justification"),
            "If it is right as it is, say why. The PDD prints this.",
        )
        self.answer.setAccessibleName(f"Justification of {finding.code.replace('-', ' ')}")
        self.answer.entered.connect(self._justify)
        self._document, self._finding = document, finding
        self._lapsed = label(
            "The figures have changed since you wrote this justification, so the PDD leaves it out. "
            "Rewrite it, or confirm it.",
            "warning",
        )
        self._confirm = button(
            "It still holds",
            lambda: self._justify(self._finding.lapsed or self._finding.justification),
        )
        lapse = row(self._lapsed, self._confirm)
        lapse.setStretch(0, 1)
        self._go = button("Go to the input", lambda: go(finding.path), "link")
        self._remove = button("Remove it from the project", self._remove_left_over, "link")
        top = row(self._heading, self._go, self._remove)
        top.setStretch(0, 1)
        column(
            top, self._message, self._rule, self.answer, lapse, spacing=3, on=self
        ).setContentsMargins(14, 8, 14, 10)

    def show_finding(self, finding: Finding) -> None:
        self._finding = finding
        state = "✓  Justified" if finding.justification else _HEADINGS[finding.severity]
        self._heading.setText(f"{state}, in {finding.step.value}")
        theme.restyle(
            self._heading, "role", "error" if finding.severity is Severity.ERROR else "strong"
        )
        self._go.setHidden(finding.topic is LEFT_OVER)
        self._remove.setHidden(not finding.left_over)
        self._message.setText(finding.message)
        self._rule.setText(f"Rule: {finding.rule}")
        # A claim is another document's, so an answer is shown only if the file has one.
        written = finding.justification or finding.lapsed
        self.answer.setHidden(not finding.answerable or (finding.topic is CLAIMS and not written))
        self.answer.show_value(written)
        for widget in (self._lapsed, self._confirm):
            widget.setHidden(self.answer.isHidden() or not finding.lapsed)

    def _remove_left_over(self) -> None:
        self._document.edit(dict.fromkeys(self._finding.left_over), "Removal of an unused input")

    def _justify(self, text: str | None) -> None:
        self._document.edit(self._finding.justified(text), "Justification")


class ReviewPage(Page):
    title = "Review"
    purpose = "The checks that a validator would make. They follow every edit."

    def build(self) -> None:
        findings, claims = self.add_tabs("Findings", "Check an existing PDD")
        self.summary, self._list = Banner(), column(spacing=8)
        self._cards: dict[str, FindingCard] = {}
        findings.addWidget(self.summary)
        findings.addLayout(self._list)
        claims.addWidget(
            label(
                "Enter the document's inputs in the other steps, and the results that it claims below.",
                "muted",
            )
        )
        self._beside, self.compared = (
            Card("Claimed and recomputed"),
            Grid(self.document, "Claimed and recomputed", most_rows=12),
        )
        self._beside.body.addWidget(self.compared)
        claims.addWidget(self._beside)
        self.add_form(lambda topic: topic is CLAIMS, to=claims)

    def refresh(self) -> None:
        super().refresh()
        findings = self.document.findings
        shown = {finding.key: finding for finding in findings if finding.code != MISSING}
        for key in shown.keys() - self._cards.keys():
            self._cards[key] = FindingCard(self.document, shown[key], self.input_wanted.emit)
        arrange(self._list, [self._cards[key] for key in shown])
        for key, finding in shown.items():
            self._cards[key].show_finding(finding)
        self.summary.show_verdict(_summary(findings))
        self._show_claims()

    def _show_claims(self) -> None:
        claims = sorted(compared(self.document.result), key=lambda claim: not claim.differs)
        self._beside.setHidden(not claims)
        cells = [
            [
                GridCell(claim.where, numeric=False),
                GridCell(claim.texts[0]),
                GridCell(
                    claim.texts[1], figure=(claim.term, claim.period, 0) if claim.term else None
                ),
                GridCell(claim.texts[2], strong=claim.differs),
                GridCell(
                    "✕ Differs" if claim.differs else "" if claim.ours is None else "✓ Agrees",
                    numeric=False,
                    strong=claim.differs,
                ),
            ]
            for claim in claims
        ]
        self.compared.show_cells(
            ["Where", "Claimed", "Recomputed", "Difference", ""],
            cells,
            [claim.label for claim in claims],
        )


def _summary(findings: list[Finding]) -> Verdict:
    counts = {
        "error": sum(finding.severity is Severity.ERROR for finding in findings),
        "warning": sum(finding.severity is Severity.WARNING for finding in findings),
        "missing input": sum(finding.code == MISSING for finding in findings),
    }
    if not any(counts.values()):
        return Verdict(True, "No errors and no open warnings", "")
    headline = ", ".join(figures.counted(count, noun) for noun, count in counts.items() if count)
    return Verdict(
        False if counts["error"] else None,
        headline,
        "Each step lists its own missing inputs." if counts["missing input"] else "",
    )
