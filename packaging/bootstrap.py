"""Sets up Windrow's own Python environment in .venv, then opens the window or runs the checks.

    python packaging/bootstrap.py          opens the window
    python packaging/bootstrap.py check    runs every check
    python packaging/bootstrap.py build    makes a program that needs no Python, in dist/
    python packaging/bootstrap.py calc X   runs any other `windrow` command

It needs only the standard library.
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
CHECKS = (
    ("ruff", "check", "."),
    ("ruff", "format", "--check", "."),
    ("mypy",),
    ("lint-imports",),
    ("pytest",),
)


def run(program: str, *arguments: str, folder: "Path | None" = ROOT) -> int:
    return subprocess.call([str(PROGRAMS / program), *arguments], cwd=folder)


def prepare(extra: str) -> None:
    """Installs the project, unless it is already installed with today's dependencies."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra or 'program'}.txt"
    if stamp.is_file() and stamp.read_text() == wanted:
        return
    print("Setting up Windrow's environment. This takes a minute, once.", flush=True)
    if subprocess.call([sys.executable, "-m", "venv", str(ENVIRONMENT)]):
        sys.exit(
            "Could not make the environment. On Debian or Ubuntu: sudo apt-get install python3-venv"
        )
    target = f".[{extra}]" if extra else "."
    if run(
        "python",
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--editable",
        target,
    ):
        sys.exit("Could not install the dependencies. This first step needs the network.")
    stamp.write_text(wanted)


def check() -> int:
    prepare("dev")
    failed = []
    for command in CHECKS:
        print(f"\n== {' '.join(command)}", flush=True)
        if run(*command):
            failed.append(" ".join(command))
    if failed:
        print(f"\nFailed: {', '.join(failed)}")
    return int(bool(failed))


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Windrow needs Python 3.11 or later.")
    if arguments == ["check"]:
        return check()
    if arguments == ["build"]:
        prepare("build")
        return run("pyinstaller", "--noconfirm", "packaging/windrow.spec")
    prepare("")
    return run("windrow", *arguments, folder=None)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
