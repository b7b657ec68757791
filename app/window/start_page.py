"""The first page: a new project, a recent one, or an example."""

from functools import partial

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QLabel, QWidget

import core
import resources
from app.workspace.files import Files
from widgets.basics import Card, button, column, label, literal, row, tooltip


class StartPage(QWidget):
    def __init__(self, files: Files) -> None:
        super().__init__()
        icon = QLabel()
        icon.setPixmap(QIcon(str(resources.ICON)).pixmap(64, 64))
        words = column(
            label("Windrow", "title"),
            label(
                "Drafts the Project Design Document of an organic-waste carbon project. Every figure "
                "comes with its derivation, and is the same wherever it appears.",
                "muted",
            ),
            spacing=2,
        )
        title = row(icon, words, spacing=16)
        title.setStretch(1, 1)
        self.new = button("New project", files.new, "primary")
        cards = column(spacing=12)
        if recent := files.recent:
            cards.addWidget(card := Card("Recent projects"))
            for file in recent[:5]:
                link = button(literal(file.name), partial(files.open, file), "link")
                link.setToolTip(tooltip(str(file)))
                card.body.addWidget(link)
        cards.addWidget(card := Card("Examples"))
        self.examples = {
            name: button(
                literal(core.load(file).title), partial(files.open, file, as_copy=True), "link"
            )
            for name, file in resources.examples().items()
        }
        for link in self.examples.values():
            card.body.addWidget(link)
        content = QWidget()
        content.setFixedWidth(620)
        actions = row(self.new, button("Open a project…", files.open), None)
        column(None, title, actions, cards, None, None, spacing=20, on=content)
        self.setLayout(row(None, content, None))
