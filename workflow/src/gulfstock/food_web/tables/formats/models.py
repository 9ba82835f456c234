"""Find a model's tables in a folder or workbook, and read them in the format that they are in."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.tables.formats.eiixml import read_eiixml
from gulfstock.food_web.tables.formats.ewe_tables import read_ewe_tables
from gulfstock.food_web.tables.formats.roster import Source, as_grid, place_of
from gulfstock.food_web.tables.formats.rpath import read_rpath
from gulfstock.food_web.tables.formats.tidy import read_diet, read_groups, tidy_model
from gulfstock.io.grid import read_grids
from gulfstock.io.header import SEARCHED_ROWS
from gulfstock.io.names import fold

_XML = (".eiixml", ".xml")
_R_DATA = (".rda", ".rds", ".rdata")
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", *_R_DATA)
#: Words in the name of a file or sheet that say which table it is. The first that fit decide.
_ROLES = {
    "stanza groups": "stanza ?groups?|stgroups?",
    "stanzas": "stanzas?|stindiv",
    "pedigree": "pedigree|ped",
    "diet": "diet ?composition|diet ?matrix|diets?|regimes?(?: alimentaires?)?",
    "discard mortality": "discard ?mortality(?: rates?)?",
    "discard fate": "discard ?fate",
    "detritus fate": "detritus ?fate",
    "discards": "discards",
    "landings": "landings",
    "other production": "other ?production",
    "main": "basic ?inputs?|(?:groupe?s|base|model|mod)(?!.*basic ?input)",
}


def _by_role(named: Iterable[tuple[str, Source]]) -> dict[str, list[tuple[str, Source]]]:
    """The candidates for each table, with the rest of their names, which tells one model from another."""
    found: dict[str, list[tuple[str, Source]]] = {}
    for name, source in named:
        for role, words in _ROLES.items():
            if match := re.fullmatch(rf"(.*?)\b(?:{words})\b(.*)", fold(name)):
                found.setdefault(role, []).append((" ".join(f"{match[1]} {match[2]}".split()), source))
                break
    return found


def _listed(sources: Iterable[Source]) -> str:
    return ", ".join(source.name for source in sources)


def _one_model(
    place: Path, named: Sequence[tuple[str, Source]], main: Path | None = None
) -> tuple[dict[str, Source], dict[str, Source]]:
    """A model's tables by role, and the others that go with it, by the rest of their folded names."""
    found = _by_role(named)
    mains = [pair for pair in found.get("main", []) if main in (None, pair[1])]
    if not mains or "diet" not in found:
        raise InputError(
            f"{place}: has no {'diet table' if mains else 'table of groups'}. A model is an "
            ".eiixml file, or a folder or workbook with tables named Basic input and Diet composition "
            "(EwE), base or model and diet (Rpath), or groups and diet."
        )
    mains = [pair for pair in mains if pair[0] in dict(found["diet"])] or mains
    if len(mains) > 1:
        raise InputError(
            f"{place}: holds several models ({_listed(s for _, s in mains)}); keep one to a folder"
        )
    model, tables = mains[0][0], {"main": mains[0][1]}
    other_models = {rest for rest, _ in found.pop("main")} - {model}
    for role, candidates in found.items():
        sources = [source for rest, source in candidates if rest == model]
        sources = sources or [source for rest, source in candidates if rest not in other_models]
        if len(sources) > 1:
            raise InputError(f"{place}: {_listed(sources)} could each be the {role} table; keep one")
        if sources:
            tables[role] = sources[0]
    if "diet" not in tables:
        raise InputError(f"{place_of(tables['main'])}: has no diet table of its own beside it")
    rivals = [rest for rest in other_models & dict(found["diet"]).keys() if not model.startswith(rest)]
    others = {
        fold(name).removeprefix(f"{model} "): source
        for name, source in named
        if source not in tables.values() and not any(rest in fold(name) for rest in rivals)
    }
    return tables, others


def _read_tables(tables: dict[str, Source], others: dict[str, Source]) -> xr.Dataset:
    titles = {fold(cell) for cell in as_grid(tables["main"]).cells[:SEARCHED_ROWS, :20].flat}
    if any(title.startswith("biomass in habitat area") for title in titles):
        return read_ewe_tables(tables, others)
    if "type" in titles and titles & {"prodcons", "bioacc", "detinput"}:
        return read_rpath(tables)
    return tidy_model(read_groups(tables["main"]), read_diet(tables["diet"]))


def _files(folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
    """The folder's files of these kinds, without hidden ones or the locks that spreadsheets leave."""
    return sorted(p for p in folder.iterdir() if p.suffix.lower() in suffixes and p.name[0] not in ".~")


def read_model(path: Path | str, *, neighbours: bool = False) -> xr.Dataset:
    """Read a model as EwE, Rpath or you saved it.

    Args:
        path: An .eiixml file, or a folder or workbook of EwE, Rpath or tidy tables.
        neighbours: Lets ``path`` be the main table, with the others beside it.

    Returns:
        The unbalanced model, in the file's unit of biomass and in years, with any series that EwE saved with
        it. Its attribute `unused` names what Ecosim will ignore.
    """
    path = Path(path)
    if path.is_dir():
        files, whole = _files(path, _TABLES), _files(path, (*_XML, ".xlsx"))
        named = [(file.stem, file) for file in files]
        if (whole := whole or _files(path, _R_DATA)) and "diet" not in _by_role(named):
            if len(whole) > 1:
                raise InputError(f"{path}: {_listed(whole)} could each be the model; name one of them")
            return read_model(whole[0])
        return _read_tables(*_one_model(path, named))
    if path.suffix.lower() in _XML:
        return read_eiixml(path)
    if path.suffix.lower() in (".ewemdb", ".eweaccdb", ".mdb", ".accdb"):
        raise InputError(f"{path}: is an EwE database; export the model from EwE as .eiixml")
    grids = read_grids(path)
    if len(grids) > 1:
        return _read_tables(*_one_model(path, [(grid.name, grid) for grid in grids]))
    if not neighbours:
        raise InputError(f"{path}: is one table, and a model has several; name the folder that holds them")
    named = [(file.stem, file) for file in _files(path.parent, _TABLES)]
    return _read_tables(*_one_model(path, named, path))
