"""Copies or saves a widget as a picture."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QPoint
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPaintDevice, QPainter, QRegion
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QMenu, QWidget

from core.project.files import ProjectError, write_whole
from widgets import theme
from widgets.basics import complain
from widgets.dialogs import ask_where

_SHARPNESS = 3


def picture_menu(widget: QWidget, left_out: QWidget) -> QMenu:
    menu = QMenu(widget)
    menu.addAction(
        "Copy as a picture", lambda: QGuiApplication.clipboard().setImage(_image(widget, left_out))
    )
    for suffix in (".png", ".svg"):
        menu.addAction(f"Save as {suffix[1:].upper()}…", partial(_save, widget, left_out, suffix))
    return menu


def _paint(widget: QWidget, left_out: QWidget, device: QPaintDevice) -> None:
    paper = QColor(theme.colours().card)
    with QPainter(device) as painter:
        painter.fillRect(widget.rect(), paper)
        widget.render(painter, QPoint(), QRegion(), QWidget.RenderFlag.DrawChildren)
        painter.fillRect(left_out.geometry(), paper)


def _image(widget: QWidget, left_out: QWidget) -> QImage:
    image = QImage(widget.size() * _SHARPNESS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_SHARPNESS)
    _paint(widget, left_out, image)
    return image


def _save(widget: QWidget, left_out: QWidget, suffix: str) -> None:
    kinds = f"{suffix[1:].upper()} (*{suffix})"
    file = ask_where(
        widget, "Save the chart", Path.home() / f"{widget.accessibleName()}{suffix}", kinds
    )
    if file is None:
        return
    buffer = QBuffer()
    if suffix == ".png":
        _image(widget, left_out).save(buffer, "PNG")  # type: ignore[call-overload]
    else:
        drawing = QSvgGenerator()
        drawing.setOutputDevice(buffer)
        drawing.setTitle(widget.accessibleName())
        drawing.setResolution(widget.logicalDpiX())
        drawing.setViewBox(widget.rect())
        _paint(widget, left_out, drawing)
    try:
        write_whole(file, bytes(buffer.data().data()))
    except ProjectError as error:
        complain(widget, str(error))
