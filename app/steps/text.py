"""What only the user knows."""

from functools import partial

from PySide6.QtWidgets import QGridLayout, QWidget

from app.steps.page import Page
from core.project import narrative
from core.project.fields import Topic
from core.review.finding import topic_of
from core.terms import Path
from widgets.basics import MARKS, button

TOPICS = list(dict.fromkeys(field.topic for field in narrative.FIELDS if field.topic))
_IN_A_ROW = 3


class TextPage(Page):
    title = "Text"
    purpose = "Write what no calculation can. Insert a live figure instead of typing a result, and it cannot go stale."

    def build(self) -> None:
        self._topic = TOPICS[0]
        self.buttons = {topic: button(topic.title, partial(self._show, topic)) for topic in TOPICS}
        grid = QGridLayout()
        for index, (topic, one) in enumerate(self.buttons.items()):
            one.setCheckable(True)
            one.setAccessibleName(f"Section {topic.title}")
            grid.addWidget(one, *divmod(index, _IN_A_ROW))
        self.content.addLayout(grid)
        self.form = self.add_form(lambda topic: topic == self._topic)

    def refresh(self) -> None:
        super().refresh()
        unfinished = {gap.topic for gap in self.document.result.gaps.values()}
        for topic, one in self.buttons.items():
            one.setText(f"{MARKS[None if topic in unfinished else True]}  {topic.title}")
            one.setToolTip("Not finished" if topic in unfinished else "Finished")
            one.setChecked(topic == self._topic)

    def reveal(self, path: Path) -> QWidget | None:
        self._show(topic_of(path) or self._topic)
        return super().reveal(path)

    def _show(self, topic: Topic) -> None:
        self._topic = topic
        self.reshaped.emit()
