"""Data that ships with the program: defaults, example projects and the icon."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).parent
ICON = FOLDER / "icon.svg"
HELP = FOLDER / "help"
STYLE = FOLDER / "style.qss"


def examples() -> dict[str, Path]:
    return {path.stem: path for path in sorted((FOLDER / "examples").glob("*.windrow"))}


@cache
def data(name: str) -> dict[str, Any]:
    """The content of one of the TOML files."""
    return tomllib.loads((FOLDER / f"{name}.toml").read_text(encoding="utf-8"))
