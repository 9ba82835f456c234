"""The public names: imported on first use, and still found at the paths that they were released under."""

import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

#: The released modules that have moved, with the modules that now hold their names.
MOVED = {
    "gulfstock.compiled": ["gulfstock.inference.compiled"],
    "gulfstock.config": ["gulfstock.run.config"],
    "gulfstock.job": ["gulfstock.run.job"],
    "gulfstock.store": ["gulfstock.io.store", "gulfstock.notices"],
    "gulfstock.food_web.ecopath": ["gulfstock.food_web.model.ecopath"],
    "gulfstock.harp_seal.fit_settings": ["gulfstock.seal.settings.model", "gulfstock.harp_seal.settings"],
    "gulfstock.harp_seal.priors": ["gulfstock.inference.priors", "gulfstock.seal.settings.priors"],
    "gulfstock.mackerel.outcome": ["gulfstock.errors"],
    "gulfstock.mackerel.stage_settings": [
        "gulfstock.fish.settings.stages",
        "gulfstock.fish.censored.settings",
        "gulfstock.mackerel.settings",
    ],
}


class _Moved(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        for home in map(import_module, MOVED[module.__name__]):
            vars(module).update({name: value for name, value in vars(home).items() if name[0] != "_"})


sys.meta_path.append(_Moved())


class _Package(ModuleType):
    """Importing the room `fit` must not hide the public function `fit`."""

    def __setattr__(self, name: str, value: Any) -> None:
        if not (isinstance(value, ModuleType) and name in self.__all__):
            super().__setattr__(name, value)


def lazy(package: str, homes: Mapping[str, str]) -> tuple[Callable[[str], Any], list[str]]:
    """A package's ``__getattr__`` and ``__all__``, so that a job loads only the code that it runs.

    ``homes`` gives each module, as it would be imported from the package, with the names that it holds.
    """
    home_of = {name: home for home, names in homes.items() for name in names.split()}

    def find(name: str) -> Any:
        if name not in home_of:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(import_module(home_of[name], package), name)

    sys.modules[package].__class__ = _Package
    return find, sorted(home_of)
