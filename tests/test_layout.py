"""The plan of docs/architecture.md: which way imports go, and what an engine and a public function say."""

import ast
import inspect
import re
from importlib import import_module

import pytest

from gulfstock.io.paths import PACKAGE
from gulfstock.run.systems import SYSTEMS, declaration
from gulfstock.system import Findings, Stage
from tests.conftest import ROOT

ENGINES, CASES = ["seal", "fish", "consumption", "food_web", "ice"], ["harp_seal", "grey_seal", "mackerel"]
LAYERS = [["errors", "notices", "settings", "system", "public"], ["io"], ["inference"], ["report"]]
LAYERS += [ENGINES, CASES, ["run"], ["archive"], ["cli"], ["__init__", "__main__"]]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names}
ROOMS = ["settings", "model", "tables", "fit", "advice", "checks", "summary", "exhibits", "system"]
MODULES = {path.relative_to(PACKAGE).with_suffix("").parts: path for path in PACKAGE.rglob("*.py")}
PUBLIC = re.findall(r"^\| `(gulfstock[\w.]*)` \|", (ROOT / "docs/python.md").read_text(), re.MULTILINE)


def imports(path):
    """The dotted path of all that a file imports, at its top or within a function."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            start = node.module.split(".") if isinstance(node, ast.ImportFrom) else []
            yield from ((*start, *alias.name.split(".")) for alias in node.names)


EDGES = [
    (module, target[1:])
    for module, path in MODULES.items()
    for target in imports(path)
    if target[0] == "gulfstock" and target[1:] != ("__version__",)
]


def test_a_package_imports_only_from_below():
    assert {module[0] for module in MODULES} == set(LEVEL)
    across = [(one, other) for one, other in EDGES if one[0] != other[0] and LEVEL[other[0]] > 0]
    assert len(across) > 300
    assert [(one, other) for one, other in across if LEVEL[one[0]] <= LEVEL[other[0]]] == []


def test_the_library_never_imports_snakemake():
    assert not [path for path in MODULES.values() for name in imports(path) if name[0] == "snakemake"]


@pytest.mark.parametrize("package", [*ENGINES, *CASES, "mackerel.samples", "fish.censored"])
def test_rooms_have_the_same_names_and_order(package):
    home = tuple(package.split("."))

    def room(module):
        return module[len(home)] if module[: len(home)] == home and module != home else None

    # A stand-in's generator is a program of its own, and `samples`, `censored` and `strategies` are chains.
    assert set(map(room, MODULES)) <= {
        *ROOMS,
        None,
        "__init__",
        "simulate",
        "simulation",
        "samples",
        "censored",
        "strategies",
    }
    inside = [(one, other) for one, other in EDGES if {room(one), room(other)} <= set(ROOMS)]
    assert inside
    assert [edge for edge in inside if ROOMS.index(room(edge[0])) < ROOMS.index(room(edge[1]))] == []


@pytest.mark.parametrize("engine", ["seal", "fish"])
def test_an_engine_names_no_stock(engine):
    stocks = re.compile(
        r"mackerel|maquereau|(?:harp|grey)[ _]seal|greenland|groenland|\bgulf\b|\bgolfe\b", re.IGNORECASE
    )
    files = [path for path in (PACKAGE / engine).rglob("*") if path.suffix in (".py", ".yaml")]
    assert len(files) > 20
    assert [(path.name, found) for path in files if (found := stocks.findall(path.read_text()))] == []


@pytest.mark.parametrize("system", SYSTEMS)
def test_each_system_meets_the_contract(system):
    declared = declaration(system)
    assert issubclass(declared.findings, Findings)
    assert issubclass(declared.stages, Stage)
    assert all(callable(table.read) for table in declared.tables(SYSTEMS[system]()).values())
    assert (ROOT / f"workflow/rules/{system}.smk").exists()


@pytest.mark.parametrize("package", PUBLIC)
def test_public_functions_document_their_arguments_and_result(package):
    module = import_module(package)
    for function in filter(inspect.isfunction, (getattr(module, name) for name in module.__all__)):
        arguments, returns, _ = inspect.getdoc(function).partition("Returns:")
        named = re.findall(r"\w+", " ".join(re.findall(r"^    ([\w, ]+):", arguments, re.MULTILINE)))
        assert returns, function
        assert set(named) == set(inspect.signature(function).parameters), function
