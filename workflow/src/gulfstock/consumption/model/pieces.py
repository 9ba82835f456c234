"""From one declared distribution or table to checked arguments, ready to draw from."""

from dataclasses import dataclass, field, replace

import numpy as np
import xarray as xr

from gulfstock.consumption.model import gaps
from gulfstock.consumption.model.distributions import FAMILIES, covariance_root, family_of
from gulfstock.consumption.model.levels import Levels, ages
from gulfstock.consumption.model.quantities import Quantity
from gulfstock.consumption.settings import MultivariateNormal, Source
from gulfstock.errors import InputError


@dataclass(frozen=True)
class Piece:
    """A parameter's distribution over some of a predator's cells."""

    #: One of `FAMILIES`, or `multivariate_normal`, `presampled` (dimension `draw`) or `monthly` (`month`).
    family: str
    arguments: xr.Dataset
    #: What turns a draw into the unit of the equations, and shares it out among levels.
    scale: xr.DataArray
    #: For a multivariate normal: the dimension that its means run along, and the root of its covariance.
    across: str = ""
    root: np.ndarray | None = None
    #: The distribution of the years that were filled, NaN elsewhere.
    gaps: "Piece | None" = None
    case: str = ""
    cells: xr.DataArray = field(default_factory=xr.DataArray)
    shared: frozenset[str] = frozenset()
    #: The name of its table, if it has one.
    table: str = ""

    def moments(self) -> tuple[xr.DataArray, xr.DataArray]:
        """The central value and SD of each year and cell."""
        if self.family == "multivariate_normal":
            assert self.root is not None
            return self.arguments["mean"], xr.DataArray(np.linalg.norm(self.root, axis=1), dims=self.across)
        if members := {"draw", "month"} & set(self.arguments.dims):
            values = self.arguments["value"]
            return values.mean(members, skipna=False), values.std(members, skipna=False)
        return FAMILIES[self.family].moments(self.arguments)

    def known(self) -> xr.DataArray:
        """Which years and cells have a value, given or filled."""
        known = self.moments()[0].notnull()
        known = known | self.gaps.known() if self.gaps else known
        return known.all("component") if "component" in known.dims else known


def from_distribution(source: Source, quantity: Quantity, levels: Levels, cells: xr.DataArray) -> Piece:
    family, scale = str(source.family()), xr.DataArray(1.0)
    given = getattr(source, family)
    if family == "multivariate_normal":
        return _multivariate(given, quantity, levels, cells)
    if family == "gompertz":
        given = (*given.asymptote, *given.displacement, *given.rate, ("age", ages(levels)))
    elif family == "fixed":
        if np.size(given) != quantity.components:
            raise InputError(f"`fixed` must be {'one number' if quantity.components == 1 else '[α, β]'}")
        given = (given if quantity.components == 1 else ("component", list(given)),)
    if quantity.components > 1 and family != "fixed":
        raise InputError("its two coefficients must be `fixed` or `multivariate_normal`")
    return Piece(family, xr.Dataset(dict(zip(FAMILIES[family].arguments, given, strict=True))), scale)


def _multivariate(
    given: MultivariateNormal, quantity: Quantity, levels: Levels, cells: xr.DataArray
) -> Piece:
    if quantity.components > 1:
        if given.across:
            raise InputError("`across` does not apply: the means are α and β")
        across, covered = "component", np.ones(quantity.components, bool)
    elif given.across in levels:
        across = str(given.across)
        covered = cells.any([dim for dim in cells.dims if dim != across]).values
    else:
        raise InputError("`across` must name one of the predator's levels")
    if len(given.mean) != covered.sum():
        raise InputError(f"it needs {covered.sum()} means, and has {len(given.mean)}")
    mean, root = np.full(len(covered), np.nan), np.zeros((len(covered), len(covered)))
    mean[covered] = given.mean
    try:
        root[np.ix_(covered, covered)] = covariance_root(given.covariance, len(given.mean))
    except ValueError as error:
        raise InputError(str(error)) from None
    return Piece("multivariate_normal", xr.Dataset({"mean": (across, mean)}), xr.DataArray(1.0), across, root)


def from_table(table: xr.Dataset, quantity: Quantity, months: list[int] | None) -> Piece:
    family = family_of(table.data_vars)
    if quantity.components > 1:
        raise InputError("its two coefficients cannot come from a table")
    if family is None:
        raise InputError(f"its table's columns ({', '.join(map(str, table))}) do not suit this parameter")
    table = table[list(FAMILIES[family].arguments)]
    if {"draw", "month"} & set(table.dims):
        if family != "fixed" or {"draw", "month"} <= set(table.dims):
            raise InputError("a table may be by `draw` or by `month`, and must then have the column `value`")
        family = "presampled" if "draw" in table.dims else "monthly"
        given = table["value"].notnull()
        if family == "monthly" and months:
            table = table.reindex(month=months)
            given = table["value"].notnull()
        member = "draw" if family == "presampled" else "month"
        if (given.any(member) & ~given.all(member)).any():
            raise InputError(f"its table must have every {member} for each year and level that it has")
    if "year" in table.dims:
        table = table.reindex(year=np.arange(int(table["year"].min()), int(table["year"].max()) + 1))
    return Piece(family, table, xr.DataArray(1.0))


def _first(values: xr.DataArray, broken: xr.DataArray, levels: Levels) -> str:
    """The first value at fault, and where it is."""
    values, broken = xr.broadcast(values, broken)
    place = dict(zip(broken.dims, np.argwhere(broken.values)[0], strict=True))
    names = [
        f"{dim} {levels[str(dim)][i] if dim in levels else broken[dim].values[i]}"
        for dim, i in place.items()
        if dim != "component"
    ]
    count = int(broken.sum())
    names += [f"and {count - 1} more"] if count > 1 else []
    return f"{float(values.isel(place)):g}" + (f" ({', '.join(names)})" if names else "")


def faults(piece: Piece, quantity: Quantity, unit: str, levels: Levels) -> list[str]:
    """What is wrong with a piece's arguments, which are in ``unit``."""
    family = FAMILIES.get(piece.family, FAMILIES["normal" if piece.across else "fixed"])
    rules = family.rules if piece.family in FAMILIES else {}
    found = [
        f"{name} {_first(piece.arguments[name], broken, levels)} {rule}"
        for (name, rule), test in rules.items()
        if (broken := test(piece.arguments)).any()
    ]
    if found:
        return found
    low, high = (limit / quantity.units[unit] for limit in (quantity.low, quantity.high))
    rule = f"above {low:g}" if quantity.divisor else f"at least {low:g}"
    if np.isfinite(high):
        rule = f"{rule} and at most {high:g}" if quantity.divisor else f"between {low:g} and {high:g}"
    checked = {name: piece.arguments[name] for name in family.bounded} or {
        "central value": piece.moments()[0]
    }
    for name, values in checked.items():
        broken = (values < low) | (values > high) | ((values == low) & quantity.divisor)
        if broken.any():
            found.append(f"{name} {_first(values, broken, levels)} must be {rule} (unit: {unit})")
    return found


def with_gaps_filled(piece: Piece, quantity: Quantity) -> Piece:
    """Gaps become lognormal, or normal if the quantity or its series can be zero or less."""
    if "year" not in piece.arguments.dims:
        return piece
    centre, sd = piece.moments()
    logarithmic = quantity.low >= 0 and not (centre <= 0).any()
    filled = xr.apply_ufunc(
        lambda centre, sd: gaps.fill(piece.arguments["year"].values, centre, sd, logarithmic),
        centre,
        sd,
        input_core_dims=[["year"], ["year"]],
        output_core_dims=[["argument", "year"]],
        vectorize=True,
    )
    if filled.isnull().all():
        return piece
    family = "lognormal" if logarithmic else "normal"
    arguments = filled.assign_coords(argument=list(FAMILIES[family].arguments)).to_dataset("argument")
    return replace(piece, gaps=Piece(family, arguments, piece.scale))
