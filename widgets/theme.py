"""Colours and the style sheet, for a light or a dark desktop."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication, QWidget

import resources


@dataclass(frozen=True)
class Colours:
    window: str
    card: str
    field: str
    line: str
    text: str
    muted: str
    accent: str
    on_accent: str
    tint: str
    good: str
    warning: str
    warning_tint: str
    bad: str
    bad_tint: str


LIGHT = Colours(
    "#f2f5f3",
    "#ffffff",
    "#ffffff",
    "#cdd6d1",
    "#1b2320",
    "#586460",
    "#14694f",
    "#ffffff",
    "#e2f0ea",
    "#14694f",
    "#8a5200",
    "#fdf1d8",
    "#b3261e",
    "#fbe7e5",
)
DARK = Colours(
    "#1a1f1d",
    "#242b28",
    "#161a18",
    "#46514c",
    "#e6ece9",
    "#a3b0aa",
    "#62cfa6",
    "#0c1f18",
    "#203b31",
    "#62cfa6",
    "#f0bd62",
    "#3d3218",
    "#ff9a90",
    "#442320",
)


def colours() -> Colours:
    dark = QGuiApplication.palette().window().color().lightness() < 128
    return DARK if dark else LIGHT


def apply(application: QApplication, dark: bool) -> None:
    chosen, role = DARK if dark else LIGHT, QPalette.ColorRole
    palette = QPalette(QColor(chosen.card), QColor(chosen.window))
    for roles, colour in (
        ((role.Base,), chosen.field),
        ((role.AlternateBase,), chosen.window),
        ((role.ToolTipBase,), chosen.card),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), chosen.text),
        ((role.PlaceholderText,), chosen.muted),
        ((role.Highlight, role.Accent, role.Link), chosen.accent),
        ((role.HighlightedText,), chosen.on_accent),
    ):
        for one in roles:
            palette.setColor(one, QColor(colour))
    for one in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, one, QColor(chosen.muted))
    application.setStyle("Fusion")
    application.setPalette(palette)
    application.setStyleSheet(
        Template(resources.STYLE.read_text("utf-8")).substitute(asdict(chosen))
    )


def follow_desktop(application: QApplication) -> None:
    hints = application.styleHints()
    apply(application, hints.colorScheme() == Qt.ColorScheme.Dark)
    hints.colorSchemeChanged.connect(
        lambda scheme: apply(application, scheme == Qt.ColorScheme.Dark)
    )


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Sets a property that the style sheet selects on."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
