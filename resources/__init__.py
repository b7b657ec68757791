"""Data that ships with the program: defaults, example projects and the icon."""

from pathlib import Path

FOLDER = Path(__file__).parent
ICON = FOLDER / "icon.svg"
STYLE = FOLDER / "style.qss"


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted((FOLDER / "examples").glob("*.windrow"))}
