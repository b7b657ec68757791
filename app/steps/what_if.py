"""Sliders over the project."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout

from app.steps.page import Page
from core.analysis import what_if
from core.project.model import Project
from widgets.basics import Card, arrange, button, column, label, row
from widgets.slider import LeverSlider


class WhatIfPage(Page):
    dragging = Signal(bool)

    title = "What if?"
    purpose = "Drag a slider and watch the chart. The project and its PDD stay as they are until you apply the change."
    has_state = False

    def build(self) -> None:
        self.layer: dict[str, float] = {}
        self.sliders: dict[str, LeverSlider] = {}
        self._levers: dict[str, what_if.Lever] = {}
        self._groups: dict[str, tuple[Card, QVBoxLayout]] = {}
        self._based_on: Project | None = None
        self.apply = button("Apply to the project", self._apply, "primary")
        self.reset = button("Reset all", lambda: self._show({}))
        self.content.addLayout(row(self.apply, self.reset, None))
        self._nothing = self.add(
            label("The sliders appear once the project has a waste stream with its composition.")
        )
        self._cards = column(spacing=12)
        self.content.addLayout(self._cards)

    def refresh(self) -> None:
        super().refresh()
        self._levers = {lever.key: lever for lever in what_if.levers(self.document.result)}
        groups: dict[str, list[LeverSlider]] = {}
        for lever in self._levers.values():
            groups.setdefault(lever.group, []).append(self._slider(lever))
        for title in groups.keys() - self._groups.keys():
            self._groups[title] = (Card(title), column(spacing=2))
            self._groups[title][0].body.addLayout(self._groups[title][1])
        arrange(self._cards, [self._groups[title][0] for title in groups])
        for title, sliders in groups.items():
            arrange(self._groups[title][1], sliders)
        self._nothing.setHidden(bool(groups))
        # A layer belongs to the project that it was made on.
        same, self._based_on = self._based_on is self.document.project, self.document.project
        self._show(self.layer if same else {})

    def _slider(self, lever: what_if.Lever) -> LeverSlider:
        if lever.key not in self.sliders:
            self.sliders[lever.key] = slider = LeverSlider(lever)
            slider.moved.connect(self._move)
            slider.track.sliderPressed.connect(partial(self.dragging.emit, True))
            slider.track.sliderReleased.connect(partial(self.dragging.emit, False))
        self.sliders[lever.key].show_lever(lever)
        return self.sliders[lever.key]

    def _move(self, key: str, value: float) -> None:
        self._show(what_if.moved(self._levers, self.layer, key, value))

    def _show(self, layer: dict[str, float]) -> None:
        self.layer = layer
        for key, lever in self._levers.items():
            self.sliders[key].show_value(layer.get(key, lever.saved))
        self.apply.setEnabled(bool(layer))
        self.reset.setEnabled(bool(layer))
        self.document.preview(what_if.applied(self.document.project, self._levers, layer))

    def _apply(self) -> None:
        self.document.commit(self.document.shown.project, "What-if values")
