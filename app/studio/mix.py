"""The sliders for the waste mix and the decay rates, side by side for each type of waste."""

from collections.abc import Sequence

from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from core.analysis.levers import Group
from widgets.basics import Card, label
from widgets.editors import Menu
from widgets.slider import LeverSlider

GROUPS = (Group.MIX, Group.DECAY_RATES)
_HINT = (
    "The shares add up to 100 %, and a locked one stays. An orange bar is a rate's published range."
)


class MixCard(Card):
    def __init__(self) -> None:
        super().__init__("Waste mix and decay rates")
        self.stream, self._grid = Menu(), QGridLayout()
        self.stream.setAccessibleName("Stream whose mix is shown")
        self.stream.setMaximumWidth(260)
        self.stream.activated.connect(lambda: self.show_sliders(self._sliders))
        self._sliders: Sequence[LeverSlider] = ()
        self._titles: dict[str, QLabel] = {}
        self._headings = [label("Share (%)", "small"), label("Decay rate (1/yr)", "small")]
        self._grid.setVerticalSpacing(2)
        self._grid.setHorizontalSpacing(12)
        self._grid.setColumnStretch(1, 6)
        self._grid.setColumnStretch(2, 5)
        self.header.addWidget(self.stream)
        self.body.addLayout(self._grid)
        self.body.addWidget(label(_HINT, "small"))

    def show_sliders(self, sliders: Sequence[LeverSlider]) -> None:
        self._sliders = sliders
        mixes = {one.lever.mix: one.lever.within for one in sliders if one.lever.mix}
        index = min(max(0, self.stream.currentIndex()), len(mixes) - 1)
        self.stream.clear()
        self.stream.addItems(list(mixes.values()))
        self.stream.setCurrentIndex(index)
        self.stream.setVisible(len(mixes) > 1)
        shown = [one for one in sliders if not one.lever.mix or one.lever.mix == list(mixes)[index]]
        types = list(dict.fromkeys(one.lever.label for one in shown))
        places: dict[QWidget, tuple[int, int]] = {}
        for slider in shown:
            name, side = slider.lever.label, GROUPS.index(slider.lever.group)
            if name not in self._titles:
                self._titles[name] = label(name)
                self._titles[name].setFixedWidth(112)
            line = types.index(name) + 1
            places |= {
                self._headings[side]: (0, side + 1),
                self._titles[name]: (line, 0),
                slider: (line, side + 1),
            }
        while item := self._grid.takeAt(0):
            if (widget := item.widget()) and widget not in places:
                widget.hide()
        for widget, place in sorted(places.items(), key=lambda pair: pair[1]):
            self._grid.addWidget(widget, *place)
            widget.show()
