"""Questions to the user."""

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


def choose(parent: QWidget, question: str, detail: str, *answers: str) -> int | None:
    """The number of the answer. The first is the safe one; None if the user closes the box."""
    box = message_box(parent, QMessageBox.Icon.Question, question, detail)
    buttons = [box.addButton(text, QMessageBox.ButtonRole.AcceptRole) for text in answers[:-1]]
    buttons.append(box.addButton(answers[-1], QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(buttons[0])
    box.exec()
    return next((index for index, one in enumerate(buttons) if one is box.clickedButton()), None)
