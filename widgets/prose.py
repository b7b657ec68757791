"""An editor for paragraphs, lists, emphasis, pictures and live figures."""

import base64
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, QMimeData, QRectF, QSize, Qt, QUrl, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QFont,
    QImage,
    QImageReader,
    QImageWriter,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextImageFormat,
    QTextListFormat,
)
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMenu, QPushButton, QTextEdit, QWidget

from core.project import prose
from core.project.answers import Default
from core.project.fields import Field
from core.result.live import live_figures
from core.terms import InputPath
from widgets import theme
from widgets.basics import button, column, label, row, tooltip
from widgets.field_row import InputRow
from widgets.host import Host

_LISTS = {"bullet": QTextListFormat.Style.ListDisc, "number": QTextListFormat.Style.ListDecimal}
_FIGURE, _PICTURE, _OBJECT = "figure:", "picture:", "\N{OBJECT REPLACEMENT CHARACTER}"
# Enough for a full page width at 300 dots an inch.
_LONGEST_SIDE, _SHOWN_WIDTH, _SHARPNESS = 2000, 300, 3


def encoded_picture(image: QImage) -> str:
    """As PNG if that is small, as a drawing is; otherwise as JPEG."""
    if max(image.width(), image.height()) > _LONGEST_SIDE:
        image = image.scaled(
            _LONGEST_SIDE,
            _LONGEST_SIDE,
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
    flat = QImage(image.size(), QImage.Format.Format_RGB32)
    flat.fill(Qt.GlobalColor.white)
    image.setDevicePixelRatio(1)
    with QPainter(flat) as painter:
        painter.drawImage(0, 0, image)
    for kind in (b"png", b"jpeg"):
        buffer = QBuffer()
        QImageWriter(buffer, kind).write(flat)
        if buffer.size() < 600_000:
            break
    return base64.b64encode(buffer.data().data()).decode()


class ProseEdit(QTextEdit):
    """A live figure and a picture are each one character, so they are moved or deleted whole."""

    entered = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "field")
        self.setTabChangesFocus(True)
        self.setMinimumHeight(190)
        self._live: dict[str, str] = {}
        self._pictures: list[dict[str, str]] = []
        self._shown: Any = None

    def show_value(self, value: Any, live: dict[str, str]) -> None:
        if (value, live) == (self._shown, self._live):
            return
        same = value == self._shown or prose.paragraphs(value) == self.value()
        stale, self._shown, self._live = live != self._live, value, live
        if same and not (
            stale
            and any(
                "figure" in run for part in prose.paragraphs(value) for run in part.get("runs", ())
            )
        ):
            return
        position = self.textCursor().position()
        self.clear()
        cursor = self.textCursor()
        for index, part in enumerate(prose.paragraphs(value)):
            self._add(cursor, part, index == 0)
        cursor.setPosition(min(position, self.document().characterCount() - 1))
        self.setTextCursor(cursor)
        self.document().clearUndoRedoStacks()
        self.document().setModified(False)

    def _add(self, cursor: QTextCursor, part: dict[str, Any], first: bool) -> None:
        items, wanted = cursor.currentList(), _LISTS.get(part.get("list", ""))
        spacing = QTextBlockFormat()
        spacing.setBottomMargin(5)
        cursor.setBlockFormat(spacing) if first else cursor.insertBlock(spacing, QTextCharFormat())
        if wanted is not None:
            items.add(
                cursor.block()
            ) if items and items.format().style() == wanted else cursor.createList(wanted)
        for run in part.get("runs", ()):
            look = self._figure(run["figure"]) if "figure" in run else QTextCharFormat()
            look.setFontWeight(QFont.Weight.Bold if run.get("bold") else QFont.Weight.Normal)
            look.setFontItalic(bool(run.get("italic")))
            cursor.insertText(
                _OBJECT if "figure" in run else run.get("text", "").replace("\n", "\u2028"), look
            )
        if "picture" in part:
            cursor.insertText(_OBJECT, self._picture(part["picture"], part.get("caption", "")))

    def value(self) -> list[dict[str, Any]]:
        blocks = (self.document().findBlockByNumber(n) for n in range(self.document().blockCount()))
        return [part for block in blocks for part in self._parts(block)]

    def _parts(self, block: QTextBlock) -> Iterator[dict[str, Any]]:
        items = block.textList()
        kind = (
            {"list": "bullet" if items.format().style() == _LISTS["bullet"] else "number"}
            if items
            else {}
        )
        runs: list[dict[str, Any]] = []
        pictures, place = [], block.begin()
        while not place.atEnd():
            fragment = place.fragment()
            look, name = fragment.charFormat(), fragment.charFormat().toImageFormat().name()
            emphasis = {
                key: True
                for key, on in (("bold", look.font().bold()), ("italic", look.fontItalic()))
                if on
            }
            objects = fragment.text().count(_OBJECT)
            if name.startswith(_PICTURE):
                pictures += [self._pictures[int(name.removeprefix(_PICTURE))]] * objects
            elif name.startswith(_FIGURE):
                runs += [{"figure": name.removeprefix(_FIGURE)} | emphasis] * objects
            if text := fragment.text().replace(_OBJECT, "").replace("\u2028", "\n"):
                runs.append({"text": text} | emphasis)
            place += 1
        if any(run.get("text", "figure").strip() for run in runs):
            yield kind | {"runs": runs}
        yield from pictures

    def _image(self, name: str, image: QImage, size: QSize) -> QTextCharFormat:
        self.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
        look = QTextImageFormat()
        look.setName(name)
        look.setWidth(size.width())
        look.setHeight(size.height())
        look.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignBaseline)
        return look

    def _figure(self, key: str) -> QTextCharFormat:
        text, metrics, colours = (
            self._live.get(key) or f"[{prose.FIGURES[key]}]",
            self.fontMetrics(),
            theme.colours(),
        )
        size = QSize(metrics.horizontalAdvance(text) + 6, metrics.height())
        image = QImage(size * _SHARPNESS, QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(_SHARPNESS)
        image.fill(QColor(colours.tint))
        with QPainter(image) as painter:
            painter.setFont(self.font())
            painter.setPen(QColor(colours.accent))
            painter.drawText(
                QRectF(0, 0, size.width(), size.height()), Qt.AlignmentFlag.AlignCenter, text
            )
        look = self._image(_FIGURE + key, image, size)
        look.setToolTip(f"{prose.FIGURES[key]}: it follows the project")
        return look

    def _picture(self, encoded: str, caption: str) -> QTextCharFormat:
        picture = {"picture": encoded} | ({"caption": caption} if caption else {})
        if picture not in self._pictures:
            self._pictures.append(picture)
        image = QImage.fromData(base64.b64decode(encoded))
        size = image.size().scaled(
            min(_SHOWN_WIDTH, image.width()), _SHOWN_WIDTH, Qt.AspectRatioMode.KeepAspectRatio
        )
        look = self._image(f"{_PICTURE}{self._pictures.index(picture)}", image, size)
        look.setToolTip(tooltip(caption))
        return look

    def insert_figure(self, key: str) -> None:
        self._insert(self._figure(key))

    def insert_picture(self, image: QImage, caption: str) -> None:
        if self.textCursor().block().text():
            self.textCursor().insertBlock(QTextBlockFormat())
        self._insert(self._picture(encoded_picture(image), caption))

    def _insert(self, look: QTextCharFormat) -> None:
        self.textCursor().insertText(_OBJECT, look)
        self.setCurrentCharFormat(QTextCharFormat())
        self.finish()

    def toggle_bold(self) -> None:
        self.setFontWeight(QFont.Weight.Normal if self.currentFont().bold() else QFont.Weight.Bold)

    def toggle_italic(self) -> None:
        self.setFontItalic(not self.fontItalic())

    def toggle_list(self, kind: str) -> None:
        cursor = self.textCursor()
        if (items := cursor.currentList()) and items.format().style() == _LISTS[kind]:
            items.remove(cursor.block())
            cursor.setBlockFormat(QTextBlockFormat())
        else:
            cursor.createList(_LISTS[kind])

    def finish(self) -> None:
        if self.document().isModified():
            self.document().setModified(False)
            self.entered.emit(self.value() or None)

    def insertFromMimeData(self, source: QMimeData) -> None:
        """Text keeps its emphasis, lists and live figures, and loses fonts and colours."""
        if source.hasImage() and not source.hasText():
            self.insert_picture(QImage(source.imageData()), "")
        elif not source.hasHtml():
            self.insertPlainText(source.text())
        else:
            pasted = ProseEdit()
            pasted._pictures = self._pictures
            pasted.setHtml(source.html())
            cursor = self.textCursor()
            cursor.beginEditBlock()
            for index, part in enumerate(pasted.value()):
                self._add(cursor, part, index == 0)
            cursor.endEditBlock()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.finish()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Bold):
            self.toggle_bold()
        elif event.matches(QKeySequence.StandardKey.Italic):
            self.toggle_italic()
        else:
            super().keyPressEvent(event)


class ProseRow(InputRow):
    def __init__(self, host: Host, field: Field) -> None:
        super().__init__(host, field, None)
        self.editor = editor = ProseEdit()
        editor.setAccessibleName(field.label)
        editor.entered.connect(lambda value: self._edit({field.value_path: value}))
        self.figures = QMenu(self)
        for key, title in prose.FIGURES.items():
            self.figures.addAction(title, partial(editor.insert_figure, key))
        tools = [
            self._tool("Bold", editor.toggle_bold),
            self._tool("Italic", editor.toggle_italic),
            self._tool("Bullets", partial(editor.toggle_list, "bullet")),
            self._tool("Numbers", partial(editor.toggle_list, "number")),
            self._tool("Picture…", self._choose_picture),
            self._tool(
                "Live figure…",
                lambda: self.figures.popup(tools[-1].mapToGlobal(tools[-1].rect().bottomLeft())),
            ),
        ]
        column(
            label(field.label, "strong"),
            self.help,
            row(*tools, None),
            editor,
            self.complaint,
            spacing=3,
            on=self,
        )

    def _tool(self, text: str, action: Callable[[], object]) -> QPushButton:
        tool = button(text, action, "link")
        tool.setAccessibleName(f"{self.field.label}: {text}")
        # A click leaves the cursor in the text.
        tool.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        tool.clicked.connect(lambda: self.editor.setFocus())
        return tool

    def refresh(self, default: Default | None = None) -> None:
        super().refresh()
        self.editor.show_value(
            self._host.project.at(self.field.value_path), live_figures(self._host.result)
        )

    def reveal(self, path: InputPath) -> QWidget | None:
        return self.editor

    def _choose_picture(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, "Insert a picture", "", "Pictures (*.png *.jpg *.jpeg *.bmp *.gif)"
        )
        if not name:
            return
        reader = QImageReader(name)
        reader.setAutoTransform(True)
        if (image := reader.read()).isNull():
            self._complain(f"Cannot read {Path(name).name} as a picture: {reader.errorString()}.")
            return
        self._complain("")
        caption, accepted = QInputDialog.getText(self, "Insert a picture", "Caption")
        if accepted:
            self.editor.insert_picture(image, caption)
