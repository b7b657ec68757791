"""Asking where to write a file."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from widgets.basics import message_box


def ask_where(parent: QWidget, title: str, suggestion: Path, kinds: str) -> Path | None:
    """A file to write, with the suggestion's ending if the user gives another or none."""
    chosen, _ = QFileDialog.getSaveFileName(parent, title, str(suggestion), kinds)
    if not chosen:
        return None
    if chosen.lower().endswith(suggestion.suffix):
        return Path(chosen)
    # The dialog asked about replacing the name as typed, not this one.
    file = Path(chosen + suggestion.suffix)
    if file.exists():
        box = message_box(parent, QMessageBox.Icon.Question, f"{file.name} exists. Replace it?")
        box.setStandardButtons(QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.No)
        if box.exec() != QMessageBox.StandardButton.Yes:
            return None
    return file
