"""What docs/architecture.md promises of the source, beyond what import-linter holds."""

import ast
import importlib
import re
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import grimp
import pytest

from core.project.declarations import CATALOGUE, declare
from core.project.fields import Text

ROOT = Path(__file__).parents[1]
PACKAGES = ("app", "core", "resources", "widgets")
TREES = {
    file.relative_to(ROOT): ast.parse(file.read_bytes())
    for package in PACKAGES
    for file in (ROOT / package).rglob("*.py")
}
CITATION = re.compile(
    r"\b(?i:paragraph|equation|table|footnote|step)s? \d|TOOL\d\d|(AM0025|ACM0022|AMS-III\.\w) v\d"
)


def test_no_citation_is_a_literal():
    found = []
    for file, tree in TREES.items():
        docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
        found += [
            f"{file}:{node.lineno}"
            for node in ast.walk(tree)
            if isinstance(node, ast.Constant)
            and node not in docstrings
            and CITATION.search(str(node.value))
        ]
    assert found == []


def test_no_two_classes_share_a_name():
    names = Counter(
        node.name for tree in TREES.values() for node in tree.body if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_no_modules_import_one_another_in_a_circle():
    graph = grimp.build_graph(*PACKAGES, cache_dir=None)
    imports = {one: graph.find_modules_directly_imported_by(one) for one in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports)


def test_the_catalogue_is_whole_once_core_is_loaded():
    before = dict(CATALOGUE)
    for file in TREES:
        if file.parts[0] == "core":
            importlib.import_module(".".join(file.with_suffix("").parts).removesuffix(".__init__"))
    with pytest.raises(RuntimeError, match="declared too late"):
        declare(Text("late", "Late"))
    assert before == CATALOGUE
