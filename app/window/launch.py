"""Opens the window, or says what this computer lacks for it."""

import ctypes
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

# The system libraries that Qt's wheels load and do not bring, with their Debian packages.
_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_ON_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def obstacle() -> str | None:
    """Why no window can open here. Qt itself would abort with a message about plugins."""
    if not sys.platform.startswith("linux"):
        return None
    platform = os.environ.get("QT_QPA_PLATFORM") or (
        "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    )
    needed = _ALWAYS | (_ON_X11 if platform == "xcb" else {})
    if missing := {library: package for library, package in needed.items() if not _loads(library)}:
        provides = " ".join(f"'{library}()(64bit)'" for library in missing)
        return (
            "Windrow's window needs system libraries that are not installed.\n"
            f"On Debian or Ubuntu:\n  sudo apt-get install {' '.join(missing.values())}\n"
            f"On Fedora:\n  sudo dnf install {provides}"
        )
    if platform == "xcb" and not os.environ.get("DISPLAY"):
        return "There is no display to open the window on. `windrow --help` lists the commands that need none."
    return None


def application() -> "QApplication":
    from PySide6.QtGui import QIcon
    from PySide6.QtWidgets import QApplication

    import resources
    from widgets import theme

    made = QApplication(sys.argv[:1])
    made.setApplicationName("Windrow")
    made.setOrganizationName("Windrow")
    made.setDesktopFileName("windrow")
    made.setWindowIcon(QIcon(str(resources.ICON)))
    theme.follow_desktop(made)
    return made


def open_window(file: Path | None) -> int:
    if reason := obstacle():
        print(reason, file=sys.stderr)
        return 2
    from PySide6.QtCore import QTimer

    from app.window.errors import Errors
    from app.window.main_window import MainWindow

    running, window = application(), MainWindow()
    Errors(window, window.files.autosave)
    if sys.platform == "darwin":
        running.installEventFilter(window)
    window.show()
    # Queued, so that an error in opening meets the same dialog as any other.
    QTimer.singleShot(0, lambda: window.start(file))
    return running.exec()
