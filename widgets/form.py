"""A form that shows the questions which the calculation asked, a card for each topic."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from core.project.fields import Breakdown, Quantity, Table, Topic
from core.project.inputs import Question
from core.terms import Path, figures
from widgets.basics import Card, FigureButton, arrange, button, column, label, row, symbol_label
from widgets.field_row import FieldRow, Row, TableRow
from widgets.host import Host


class TopicCard(Card):
    def __init__(self, host: Host, topic: Topic) -> None:
        super().__init__(topic.title)
        self._host, self._topic = host, topic
        self.rows: dict[Path, Row] = {}
        self._headings: dict[Quantity, QWidget] = {}
        self._questions: Sequence[Question] = ()
        self._unfolded = False
        self._figure = FigureButton(host)
        self.header.addWidget(self._figure)
        self._fields = column(spacing=10)
        self.fold = button("", self._flip, "link")
        self.body.addLayout(self._fields)
        self.footer = row(self.fold, None)
        self.body.addLayout(self.footer)

    def show_questions(self, questions: Sequence[Question]) -> None:
        self._questions = questions
        folded = [question for question in questions if self._can_fold(question)]
        shown = [q for q in questions if self._unfolded or q not in folded]
        # Basic facts come first and what was folded comes last. A family stays together.
        families = [question.family or question.field for question in questions]
        shown.sort(
            key=lambda q: (q.field.rare, bool(q.field.store), families.index(q.family or q.field))
        )
        widgets: list[QWidget] = []
        for question in shown:
            if question.family and (title := self._heading(question.family)) not in widgets:
                widgets.append(title)
            widgets.append(self._row(question))
        arrange(self._fields, widgets)
        for question in shown:
            self.rows[question.field.path].refresh(question.default)
        self.fold.setHidden(not folded)
        count = f"{len(folded)} {'more ' if len(folded) < len(questions) else ''}default{'s' * (len(folded) > 1)}"
        self.fold.setText("Hide the defaults" if self._unfolded else f"Show {count}")
        self._show_result()

    def reveal(self, path: Path) -> QWidget | None:
        for question in self._questions:
            if path[: len(question.field.path)] == question.field.path:
                if self._can_fold(question) and not self._unfolded:
                    self._flip()
                return self.rows[question.field.path].reveal(path)
        return None

    def _can_fold(self, question: Question) -> bool:
        field = question.field
        untouched = self._host.project.at(field.path) is None
        return field.rare and untouched and (question.default is not None or field.optional)

    def _row(self, question: Question) -> Row:
        field = question.field
        if field.path not in self.rows:
            if isinstance(field, Table | Breakdown):
                self.rows[field.path] = TableRow(self._host, field)
            else:
                title = question.family.members[question.member] if question.family else ""
                self.rows[field.path] = FieldRow(
                    self._host, field, title=title, offered=question.offered
                )
        return self.rows[field.path]

    def _heading(self, family: Quantity) -> QWidget:
        if family not in self._headings:
            self._headings[family] = title = QWidget()
            lines = column(symbol_label(family.label, family.symbol, "strong"), spacing=1, on=title)
            if family.help:
                lines.addWidget(label(family.help, "small"))
        return self._headings[family]

    def _show_result(self) -> None:
        result = self._host.result
        term = result.emissions.terms.get(self._topic.result)
        self._figure.setHidden(term is None or term.at() is None)
        if term is not None:
            when = f"in {result.timeline.years.labels[0]}" if term.time else "a year"
            self._figure.show_figure(f"{figures.fixed(term.at())} tCO₂e {when}", term)

    def _flip(self) -> None:
        self._unfolded = not self._unfolded
        self.show_questions(self._questions)


class Form(QWidget):
    def __init__(self, host: Host, wanted: Callable[[Topic], bool]) -> None:
        super().__init__()
        self._host, self._wanted = host, wanted
        self.cards: dict[Topic, TopicCard] = {}
        self._layout = column(spacing=12, on=self)

    def refresh(self) -> None:
        by_topic: dict[Topic, list[Question]] = {}
        for question in self._host.result.questions.values():
            if question.field.topic and self._wanted(question.field.topic):
                by_topic.setdefault(question.field.topic, []).append(question)
        topics = sorted(by_topic, key=lambda topic: topic.last)
        arrange(self._layout, [self.card(topic) for topic in topics])
        for topic in topics:
            self.cards[topic].show_questions(by_topic[topic])
        self.setHidden(not topics)

    def card(self, topic: Topic) -> TopicCard:
        if topic not in self.cards:
            self.cards[topic] = TopicCard(self._host, topic)
        return self.cards[topic]

    def reveal(self, path: Path) -> QWidget | None:
        cards = [card for card in self.cards.values() if card.isVisibleTo(self)]
        return next((widget for card in cards if (widget := card.reveal(path))), None)
