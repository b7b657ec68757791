"""The measurements that need a fresh process and a real window. Each prints its result as JSON."""

import gc
import json
import os
import sys
import tempfile
import time
from pathlib import Path


def bare_start():
    import pydantic
    import pyqtgraph
    from PySide6.QtWidgets import QApplication

    pydantic.create_model("Inputs", tonnes=(float, 0))
    application = QApplication([])
    (plot := pyqtgraph.PlotWidget()).resize(1366, 740)
    plot.show()
    _settle(application, plot)


def start():
    return _window()[0].isVisible()


def start_with_project(file):
    import core

    window, application = _window()
    window.document.replace(core.load(Path(file)))
    window.files.opened.emit()
    application.processEvents()
    application.processEvents()
    return window.wizard.results.chart.isVisible()


def _settle(application, widget):
    while not widget.windowHandle().isExposed():
        application.processEvents()
    application.processEvents()


def _window():
    import app.cli  # noqa: F401
    from app.window.launch import application
    from app.window.main_window import MainWindow

    running = application()
    window = MainWindow()
    window.show()
    _settle(running, window)
    return window, running


def _studio():
    from core.project.fields import Step
    from tests.benchmarks.projects import largest

    window, application = _window()
    window.document.replace(largest())
    window.files.opened.emit()
    window.wizard.go(Step.WHAT_IF)
    track = next(s.track for s in window.wizard.page.sliders.shown.values() if s.lever.mix)
    track.setSliderDown(True)

    def move(step):
        track.setValue(300 + 7 * (step % 60))
        # The scene asks for its repaint in one round of events, and gets it in the next.
        application.processEvents()
        application.processEvents()

    for step in range(60):
        move(step)
    return window, application, move


def _timed(step, count):
    times = []
    for index in range(count):
        began = time.perf_counter()
        step(index)
        times.append(time.perf_counter() - began)
    return times


def slider():
    import pyqtgraph
    from PySide6.QtWidgets import QVBoxLayout, QWidget

    from widgets import chart_items

    window, application, move = _studio()
    views = window.wizard.results.chart, window.wizard.results.second.view
    frames = []
    for step in range(60):
        move(step)
        frames.append([view.chart.series for view in views])
    ours = _timed(move, 300)
    window.hide()

    application.setStyleSheet("")
    bare, items = QWidget(), []
    layout = QVBoxLayout(bare)
    for view in views:
        layout.addWidget(plot := pyqtgraph.PlotWidget())
        plot.setFixedSize(view.plot.size())
        plot.setRange(view.plot.viewRect(), padding=0)
        plot.showGrid(y=True)
        items.append(
            [
                chart_items.item(series, pyqtgraph.PlotCurveItem, pyqtgraph.BarGraphItem)
                for series in view.chart.series
            ]
        )
        for item in items[-1]:
            plot.addItem(item)
    bare.show()
    _settle(application, bare)

    def repaint(step):
        for shown, series in zip(items, frames[step % 60], strict=True):
            for item, one in zip(shown, series, strict=True):
                chart_items.update(item, one, False)
        application.processEvents()
        application.processEvents()

    return ours, _timed(repaint, 360)[60:]


def _megabytes(key):
    with open("/proc/self/status") as status:  # noqa: PTH123
        return next(int(line.split()[1]) / 1024 for line in status if line.startswith(key))


def slider_memory():
    move, sizes = _studio()[2], []
    for count in (1000, 10_000):
        _timed(move, count)
        gc.collect()
        sizes.append(_megabytes("VmRSS"))
    return sizes


def draws_memory():
    import core
    from core.analysis.uncertainty import simulate
    from tests.benchmarks.projects import largest

    simulate(core.calculate(largest()), 100_000)
    return _megabytes("VmHWM")


def import_log(file):
    began = time.perf_counter()
    from core.importing.choices import Choices
    from core.importing.kinds import KINDS
    from core.importing.sheets import read_sheets

    kind = KINDS["tonnage"]
    kind.read(kind.table_in(read_sheets(file), Choices()), Choices(), lambda _: None)
    return time.perf_counter() - began, _megabytes("VmHWM")


def pdf():
    import core
    from tests.benchmarks.projects import largest

    project, began = largest(), time.perf_counter()
    from core.documents.export import content

    content(core.calculate(project), ".pdf")
    return time.perf_counter() - began


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ["XDG_CONFIG_HOME"] = os.environ["XDG_DATA_HOME"] = folder
        print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])), flush=True)
    # Taking the window down is no part of any measure.
    os._exit(0)
