"""A predator's declaration and tables, checked against each other and resolved into a model."""

from contextlib import AbstractContextManager
from dataclasses import dataclass, field, replace

import numpy as np
import xarray as xr

from gulfstock.consumption.model import pieces
from gulfstock.consumption.model.bootstrap import SAMPLED, bootstrap
from gulfstock.consumption.model.equations import ROUTES
from gulfstock.consumption.model.levels import align, cells, describe, spelling, split
from gulfstock.consumption.model.pieces import Piece
from gulfstock.consumption.model.quantities import AMOUNTS, QUANTITIES, RESERVED, unknown
from gulfstock.consumption.settings import Label, Parameter, Predator, Source
from gulfstock.errors import InputError, placed
from gulfstock.inference.streams import stream
from gulfstock.notices import Notice, Severity, note, stand_in, template, verbatim
from gulfstock.system import Tables

#: The most years times cells that one predator may have.
MAX_CELLS = 1_000_000


@dataclass
class Model:
    """All that is needed to draw one predator's consumption."""

    name: str
    seed: int
    levels: dict[str, list[Label]] = field(default_factory=dict)
    #: The cells that take each route.
    routes: dict[str, xr.DataArray] = field(default_factory=dict)
    parameters: dict[str, list[Piece]] = field(default_factory=dict)
    #: The years in which every parameter has a value in every cell.
    years: np.ndarray = field(default_factory=lambda: np.array([], int))
    stand_ins: list[Notice] = field(default_factory=list)
    notes: list[Notice] = field(default_factory=list)

    def pieces(self) -> list[Piece]:
        return [piece for parameter in self.parameters.values() for piece in parameter]


def resolve(name: str, predator: Predator, tables: Tables, seed: int = 0) -> Model:
    """Raises an InputError that names the predator and parameter of every fault."""
    return _Resolver(Model(name, seed), predator, tables).resolve()


@dataclass
class _Resolver:
    model: Model
    predator: Predator
    tables: Tables
    faults: list[str] = field(default_factory=list)

    def place(self, parameter: str = "", case: str = "") -> str:
        parts = {"predator": self.model.name, "parameter": parameter, "case": case}
        return ", ".join(f"{kind} {name}" for kind, name in parts.items() if name)

    def about(self, parameter: str = "", case: str = "") -> AbstractContextManager[None]:
        """Collect the faults raised inside, under the name of their predator and parameter."""
        return placed(f"{self.place(parameter, case)}: ", self.faults)

    def stop_on_faults(self) -> None:
        if self.faults:
            raise InputError(dict.fromkeys(self.faults))

    def resolve(self) -> Model:
        parameters = self.predator.declared_parameters()
        with self.about():
            self.model.levels = self.levels()
        self.stop_on_faults()
        covers: dict[str, dict[str, xr.DataArray]] = {}
        for name, parameter in parameters.items():
            with self.about(name):
                covers[name] = self.coverage(name, parameter)
        self.stop_on_faults()
        nowhere = ~cells(self.model.levels, {})
        declared = {name: sum(covers.get(name, {}).values(), nowhere) for name in QUANTITIES}
        with self.about():
            self.model.routes = self.routes(declared)
        self.stop_on_faults()
        for name in QUANTITIES:
            uses = {key: (key, *ROUTES[key].needs, *ROUTES[key].may_use * (name in covers)) for key in ROUTES}
            needed = sum((on for key, on in self.model.routes.items() if name in uses[key]), nowhere)
            if (missing := needed & ~declared[name]).any():
                self.faults.append(f"{self.place(name)}: no value for {describe(self.model.levels, missing)}")
            elif needed.any():
                self.add(name, parameters[name], covers[name], needed)
            elif name in covers:
                self.model.notes.append(note("consumption.unused", group=self.model.name, parameter=name))
        self.stop_on_faults()
        with self.about():
            self.model.years = self.years()
        self.stop_on_faults()
        return self.model

    def levels(self) -> dict[str, list[Label]]:
        """A level declared without labels takes those of the tables, or is dropped if they have none."""
        tables = [self.tables[name] for name in self.predator.tables() if name in self.tables]
        levels = {}
        for name, labels in self.predator.declared_levels().items():
            if name in RESERVED:
                raise InputError(f"a level cannot be named {name}")
            if len({spelling(label) for label in labels}) < len(labels):
                raise InputError(f"the level {name} lists a label twice")
            found = {
                spelling(label): str(label) for one in tables if name in one for label in one[name].values
            }
            if labels or found:
                levels[name] = labels or [found[key] for key in sorted(found)]
        if np.prod([len(labels) for labels in levels.values()], dtype=float) > MAX_CELLS:
            raise InputError(f"its levels make more than {MAX_CELLS:,} cells")
        return levels

    def coverage(self, name: str, parameter: Parameter) -> dict[str, xr.DataArray]:
        """The cells that each of a parameter's sources is declared for."""
        if name not in QUANTITIES:
            raise InputError(unknown(name))
        for case, source in parameter.sources().items():
            if not (source.table or source.family() or (not case and parameter.cases)):
                raise InputError(f"{f'case {case}' if case else 'it'} needs a distribution or a table")
        sources = parameter.sources().items()
        return {
            case: cells(self.model.levels, one.where) for case, one in sources if one.table or one.family()
        }

    def routes(self, declared: dict[str, xr.DataArray]) -> dict[str, xr.DataArray]:
        routes = {key: declared[key] for key in ROUTES if declared[key].any()}
        count = sum(declared[key].astype(int) for key in ROUTES)
        assert isinstance(count, xr.DataArray)
        if (count == 0).any():
            cells_without = describe(self.model.levels, count == 0)
            raise InputError(f"no intake for {cells_without}: give one of the parameters {', '.join(ROUTES)}")
        if (count > 1).any():
            both = " and ".join(key for key, on in routes.items() if (on & (count > 1)).any())
            raise InputError(f"the parameters {both} each give the intake: set all but one to null")
        return routes

    def add(
        self, name: str, parameter: Parameter, covers: dict[str, xr.DataArray], needed: xr.DataArray
    ) -> None:
        """Resolve a parameter's sources from the last, each for the cells that no later one took."""
        units, dims = QUANTITIES[name].units, ("year", *self.model.levels)
        unit = parameter.unit or next(iter(units))
        shared = frozenset(dims if parameter.shared == "all" else parameter.shared)
        if unit not in units:
            self.faults.append(f"{self.place(name)}: unknown unit {unit}. Use one of {', '.join(units)}")
            return
        if strange := sorted(shared - {"year", *self.predator.levels}):
            self.faults.append(
                f"{self.place(name)}: `shared` names {strange[0]}, not one of {', '.join(dims)}"
            )
        for case in reversed(covers):
            own, needed = covers[case] & needed, needed & ~covers[case]
            if not own.any():
                continue
            with self.about(name, case):
                piece = self.piece(name, parameter, parameter.sources()[case], unit, own)
                piece = replace(piece, case=case, cells=own, shared=piece.shared | shared)
                self.model.parameters.setdefault(name, []).insert(0, piece)

    def piece(self, name: str, parameter: Parameter, source: Source, unit: str, own: xr.DataArray) -> Piece:
        quantity, levels = QUANTITIES[name], self.model.levels
        if source.table in self.tables:
            table = self.table(name, str(source.table))
            unit = next(iter(quantity.units)) if "prey_weight" in self.tables[str(source.table)] else unit
            piece = replace(pieces.from_table(table, quantity, parameter.months), table=str(source.table))
        elif source.family():
            piece = pieces.from_distribution(source, quantity, levels, cells(levels, source.where))
            if label := source.stand_in:
                self.model.stand_ins.append(
                    stand_in(label) if template(label) else verbatim(label, Severity.STAND_IN)
                )
        else:
            raise InputError(f"its table needs a file: set consumption.inputs.{source.table}")
        prefix = f"table {piece.table}: " if piece.table else ""
        if faults := pieces.faults(piece, quantity, unit, levels):
            raise InputError(prefix + fault for fault in faults)
        known = piece.known()
        if (missing := own & ~(known.any("year") if "year" in known.dims else known)).any():
            raise InputError(f"{prefix}no value for {describe(levels, missing)}")
        piece = replace(piece, scale=piece.scale * quantity.units[unit])
        if name in AMOUNTS and piece.table:
            piece = self.shared_out(piece, own, name)
        return pieces.with_gaps_filled(piece, quantity) if self.predator.fill_gaps else piece

    def table(self, name: str, table_name: str) -> xr.Dataset:
        table = self.tables[table_name]
        if name in SAMPLED and SAMPLED[name][0] in table:
            rng = stream(self.model.seed, "consumption", self.model.name, name, "bootstrap")
            table, lone = bootstrap(table, name, list(self.model.levels), rng)
            if lone:
                self.model.notes.append(
                    note("consumption.lone", group=self.model.name, parameter=name, count=lone)
                )
        if strange := set(map(str, table.dims)) - {"year", "draw", "month", "row", *self.model.levels}:
            raise InputError(f"table {table_name} is by {', '.join(sorted(strange))}, which is not a level")
        table, extra = align(table, self.model.levels, self.predator.aliases)
        if extra and name in AMOUNTS:
            raise InputError(f"table {table_name} has {', '.join(extra)}, which `levels` does not list")
        return table

    def shared_out(self, piece: Piece, own: xr.DataArray, name: str) -> Piece:
        """An amount that is not given by some level is one draw, split among that level's labels."""
        levels = self.model.levels
        several = {level for level in levels if own.any(set(levels) - {level}).sum() > 1}
        lacking = several - set(piece.arguments.dims)
        shares = split(self.predator, levels, lacking)
        factor = self.predator.parameters.get("abundance_factor") if name == "abundance" else None
        by_factor: set[object] = set()
        for source in factor.sources().values() if factor else ():
            by_factor |= set(source.where or self.tables.get(source.table or "", xr.Dataset()).dims)
        if missing := sorted(lacking - set(shares.dims) - by_factor):
            raise InputError(
                f"table {piece.table} lacks the level {missing[0]}: add that column, or a `split`"
            )
        if shares.dims:
            by, group = [level for level in levels if level in shares.dims], self.model.name.replace("_", " ")
            self.model.stand_ins.append(stand_in("consumption.split", group=group, levels=by))
        return replace(piece, scale=piece.scale * shares, shared=frozenset(lacking))

    def years(self) -> np.ndarray:
        series: dict[str, set[int]] = {}
        for piece in self.model.pieces():
            if "year" in piece.arguments.dims:
                whole = (piece.known() | ~piece.cells).all(list(self.model.levels))
                found = set(whole["year"].values[whole.values].tolist())
                series[piece.table] = series.get(piece.table, found) & found
        if not series:
            raise InputError("at least one of its parameters needs a table with the column `year`")
        years = sorted(set.intersection(*series.values()))
        spans = ", ".join(
            f"{table} {min(of)}-{max(of)}" if of else f"{table} none" for table, of in series.items()
        )
        if not years:
            raise InputError(f"no year has a value for every parameter and level (whole years: {spans})")
        if len(years) * np.prod([len(labels) for labels in self.model.levels.values()]) > MAX_CELLS:
            raise InputError(f"its years and levels make more than {MAX_CELLS:,} cells")
        if any(len(of) > len(years) for of in series.values()):
            self.model.notes.append(note("consumption.shorter", group=self.model.name, spans=spans))
        return np.array(years)
