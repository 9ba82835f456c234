"""SAM's `model.cfg`, turned into settings by name. An option that we lack is refused by its name."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from gulfstock.errors import InputError
from gulfstock.fish.model.fleets import NO_AGE
from gulfstock.fish.model.structure import check_size
from gulfstock.fish.tables.dataset import Observed

_CODES: dict[str, Mapping[str, Any]] = {
    "corFlag": {"0": "independent", "1": "equal", "2": "distance"},
    "stockRecruitmentModelCode": {"0": "random_walk", "1": "ricker", "2": "beverton_holt", "3": "periods"},
    "obsCorStruct": {"ID": "independent", "AR": "distance", "US": "unstructured"},
    "keyBiomassTreat": {
        **{"0": "ssb", "1": "catch", "2": "fishable_biomass", "5": "total_biomass", "6": "total_numbers"},
        "-1": None,
    },
    "maxAgePlusGroup": {"0": False, "1": True},
    "fixVarToWeight": {"0": "relative", "1": "variances"},
    "obsLikelihoodFlag": {"LN": None},
}
#: The matrices with a row for each fleet: the setting that each gives, and the kinds of fleet that use it.
_KEYS = {
    "keyVarF": ("f_sd", ("catch",)),
    "keyLogFpar": ("q", ("survey", "index")),
    "keyQpow": ("power", ("survey", "index")),
    "keyVarObs": ("sd", ("catch", "survey", "index")),
    "predVarObsLink": ("variance_link", ("catch", "survey", "index")),
    "keyCorObs": ("distances", ("catch", "survey")),
}
_READ = {*_CODES, *_KEYS, "minAge", "maxAge", "keyLogFsta", "keyVarLogN", "fbarRange", "constRecBreaks"}
_READ |= {"noScaledYears", "keyScaledYears", "keyParScaledYA"}
#: Blocks that mean nothing unless a `*Model` block switches their model on, which is refused.
_IDLE = re.compile(r"key(StockWeight|CatchWeight|Mature|Mortality)(Mean|ObsVar)")
_WHOLE = re.compile(r"-?\d{1,9}")


def _word(word: str) -> str:
    """One spelling for each value: NA is -1, and 2.0 is 2."""
    word = word.strip("\"',")
    return "-1" if word == "NA" else re.sub(r"(?<=\d)\.0*$", "", word)


class Configuration:
    """A `model.cfg` for these fleets, with the catches first."""

    def __init__(self, file: str, lines: Iterable[str], fleets: Sequence[Observed]) -> None:
        self.file, self.fleets = file, fleets
        self.blocks: dict[str, list[list[str]]] = {}
        self._row: dict[str, int] = {}
        self._parse(lines)
        if faults := list(self._unsupported()):
            raise InputError(faults)
        aged = [fleet.table.ages for fleet in fleets if fleet.table.ages]
        (first,) = self._numbers("minAge", 1) or [min(ages[0] for ages in aged)]
        (last,) = self._numbers("maxAge", 1) or [max(ages[-1] for ages in aged)]
        if not 0 <= first < last:
            raise InputError(f"{file}: the ages must rise from 0 or more, but are {first} to {last}")
        self.ages = range(first, last + 1)
        check_size(ages=len(self.ages))

    def _parse(self, lines: Iterable[str]) -> None:
        rows: list[list[str]] | None = None
        for number, line in enumerate(lines, 1):
            words = line.partition("#")[0].split()
            if words and words[0].startswith("$"):
                name = words.pop(0)[1:]
                if name in self.blocks:
                    raise InputError(f"{self.file}, row {number}: ${name} is given twice")
                rows = self.blocks[name] = []
                self._row[name] = number
            if words and rows is None:
                raise InputError(
                    f"{self.file}, row {number}: must follow the name of a block, such as $minAge"
                )
            if words and rows is not None:
                rows.append(list(map(_word, words)))
        if not self.blocks:
            raise InputError(f"{self.file}: has no blocks, such as $minAge. Remove it to take the defaults")

    def _at(self, name: str) -> str:
        return f"{self.file}, row {self._row[name]}, ${name}"

    def _words(self, name: str) -> list[str]:
        return [word for row in self.blocks.get(name, ()) for word in row]

    def _unsupported(self) -> Iterator[str]:
        for name in self.blocks:
            words = dict.fromkeys(self._words(name))
            if name in _CODES:
                for word in words.keys() - _CODES[name].keys():
                    known = ", ".join(_CODES[name])
                    yield f'{self._at(name)}, value "{word[:40]}": gulfstock has only {known}'
            elif name not in _READ and not _IDLE.fullmatch(name):
                off = {"-1"} if name.startswith("key") else {"0", "-1"}
                if on := [word for word in words if word not in off]:
                    yield f'{self._at(name)}, value "{on[0][:40]}": gulfstock lacks this option'

    def _numbers(self, name: str, count: int | None = None) -> list[int]:
        words = self._words(name)
        if wrong := [word for word in words if not _WHOLE.fullmatch(word)]:
            raise InputError(f'{self._at(name)}, value "{wrong[0][:40]}": must be a whole number')
        if words and count is not None and len(words) != count:
            raise InputError(f"{self._at(name)}: has {len(words)} values where the data call for {count}")
        return list(map(int, words))

    def _matrix(self, name: str, rows: int, columns: int) -> np.ndarray:
        given = self.blocks[name]
        if len(given) != rows or {len(row) for row in given} != {columns}:
            raise InputError(
                f"{self._at(name)}: has {len(given)} rows of {len(given[-1])} where the data call for "
                f"{rows} of {columns}. The fleets are {', '.join(fleet.name for fleet in self.fleets)}; "
                "gulfstock has no tags and no summed fleets"
            )
        return np.reshape(self._numbers(name), (rows, columns))

    def _choices(self, name: str, count: int) -> list[Any]:
        """One for each of the first fleets. A single value holds for them all."""
        words = self._words(name)
        if len(words) not in (0, 1, count, len(self.fleets)):
            raise InputError(f"{self._at(name)}: has {len(words)} values where the data call for {count}")
        return [_CODES[name][word] for word in (words * count if len(words) == 1 else words)[:count]]

    def _groups(self, keys: Iterable[int], fleet: Observed | None = None) -> dict[int, list[int]]:
        """The ages that have each number, in the order of the numbers."""
        groups: dict[int, list[int]] = {}
        for age, key in zip(self.ages, keys, strict=False):
            if key >= 0:
                groups.setdefault(int(key), []).append(age)
        if fleet and fleet.kind == "index":
            return {key: [NO_AGE] for key, ages in groups.items() if self.ages[0] in ages}
        return dict(sorted(groups.items()))

    def _shared(self, name: str) -> list[Any]:
        """Each fleet's groups. They are labelled by their numbers if another fleet has one of those."""
        matrix = self._matrix(name, len(self.fleets), len(self.ages) - (name == "keyCorObs"))
        found = [
            self._groups(row, fleet) if fleet.kind in _KEYS[name][1] else None
            for row, fleet in zip(matrix, self.fleets, strict=True)
        ]
        keys = [key for groups in found for key in groups or ()]
        return [
            {f"key_{key}": ages for key, ages in groups.items()}
            if groups and any(keys.count(key) > 1 for key in groups)
            else groups
            if groups is None
            else list(groups.values())
            for groups in found
        ]

    def _f_states(self, catches: int) -> list[list[list[int]]]:
        found = [self._groups(row) for row in self._matrix("keyLogFsta", len(self.fleets), len(self.ages))]
        keys = [key for groups in found for key in groups]
        if any(found[catches:]) or not all(found[:catches]):
            raise InputError(
                f"{self._at('keyLogFsta')}: the first {catches} rows, and no others, need F states"
            )
        if keys != list(range(len(keys))):
            raise InputError(
                f"{self._at('keyLogFsta')}: gulfstock lacks F states that fleets share, and needs them "
                "numbered from 0 without gaps, fleet by fleet"
            )
        return [list(groups.values()) for groups in found[:catches]]

    def _plus_groups(self) -> list[bool]:
        """An older file has the catch's alone. A survey then has a plus group if it has the last age."""
        flags = self._choices("maxAgePlusGroup", len(self.fleets)) or [True]
        if len(self._words("maxAgePlusGroup")) > 1:
            return flags
        return [flags[0] and fleet.kind == "catch" for fleet in self.fleets]

    def _fleets(self) -> dict[str, dict[str, Any]]:
        count, catches = len(self.fleets), sum(fleet.kind == "catch" for fleet in self.fleets)
        columns = {_KEYS[name][0]: self._shared(name) for name in _KEYS if self.blocks.get(name)}
        columns |= {
            "f_states": self._f_states(catches) if self.blocks.get("keyLogFsta") else [],
            "f_correlation": self._choices("corFlag", catches),
            "errors": self._choices("obsCorStruct", count),
            "measures": self._choices("keyBiomassTreat", count),
            "weights": self._choices("fixVarToWeight", count),
            "plus_group": self._plus_groups(),
        }
        found = {}
        for place, fleet in enumerate(self.fleets):
            own = {key: column[place] for key, column in columns.items() if place < len(column)}
            idle: tuple[str, ...] = ("errors", "plus_group") if fleet.kind == "index" else ("measures",)
            idle += ("distances",) * (own.get("errors") != "distance")
            found[fleet.name] = {
                key: value for key, value in own.items() if value is not None and key not in idle
            }
        return found

    def _scaling(self) -> list[dict[str, Any]]:
        (count,) = self._numbers("noScaledYears", 1) or [0]
        if count <= 0:
            return []
        if not (self.blocks.get("keyScaledYears") and self.blocks.get("keyParScaledYA")):
            raise InputError(f"{self._at('noScaledYears')}: needs $keyScaledYears and $keyParScaledYA")
        rows = self._matrix("keyParScaledYA", count, len(self.ages))
        return [
            {"years": [year], "ages": ages, "label": f"key_{key}"}
            for year, row in zip(self._numbers("keyScaledYears", count), rows, strict=True)
            for key, ages in self._groups(row).items()
        ]

    def settings(self) -> str:
        """What the file sets of `ModelSettings`, as JSON."""
        recruitment = next(iter(self._choices("stockRecruitmentModelCode", 1)), None)
        mean_f = self._numbers("fbarRange", 2)
        if mean_f != sorted(mean_f):
            raise InputError(f"{self._at('fbarRange')}: must give the younger age first")
        given = {
            "mean_f_ages": mean_f,
            "recruitment": recruitment,
            "recruitment_breaks": sorted(set(self._numbers("constRecBreaks")))
            if recruitment == "periods"
            else [],
            "numbers_sd": list(self._groups(self._numbers("keyVarLogN", len(self.ages))).values()),
            "catch_scaling": self._scaling(),
            "fleets": self._fleets(),
        }
        return json.dumps(
            {key: value for key, value in given.items() if value} | {"plus_group": self._plus_groups()[0]}
        )
