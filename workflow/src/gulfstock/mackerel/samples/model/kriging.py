"""Ordinary kriging of a survey's stations, for a map and for the mean over the surveyed area."""

from dataclasses import dataclass

import gstools
import numpy as np
from pyproj import Proj
from scipy.spatial import ConvexHull, KDTree, QhullError
from scipy.spatial.distance import cdist, pdist

from gulfstock.errors import InputError

#: Cells of the grid inside the hull.
CELLS = 1200
#: Fewer positions than this give no variogram, and a plain mean stands in for kriging.
MIN_POSITIONS = 15
LAGS = 10
MIN_PAIRS = 10
#: Tows closer than this, in km, are at one position.
SAME_POSITION = 0.2

MODELS = {"spherical": gstools.Spherical, "exponential": gstools.Exponential}


class Region:
    """The convex hull of the stations, as a grid in km on an equal-area projection centred on them.

    A hull may cover land. If it is larger than ``area_km2``, the mean is taken over that much of it: the
    cells that are nearest to a station, which ``surveyed`` marks.
    """

    def __init__(self, longitude: np.ndarray, latitude: np.ndarray, area_km2: float | None = None) -> None:
        # Whole degrees, so that one more tow does not move the grid.
        east, north = np.round(
            [np.angle(np.exp(1j * np.radians(longitude)).mean(), deg=True), latitude.mean()]
        )
        self._projection = Proj(proj="laea", lon_0=east, lat_0=north, ellps="WGS84", units="km")
        points = self.project(longitude, latitude)
        try:
            hull = ConvexHull(points)
        except QhullError:
            hull = None
        if hull is None or hull.volume < SAME_POSITION * hull.area:
            raise InputError(
                "egg_stations: the stations lie at one position or along one line, so they enclose no area "
                "to krige. Check the latitudes and longitudes."
            )
        self.area_km2 = float(hull.volume)
        step = np.sqrt(self.area_km2 / CELLS)
        self.east, self.north = (np.arange(axis.min() + step / 2, axis.max(), step) for axis in points.T)
        grid = np.stack(np.meshgrid(self.east, self.north), axis=-1)
        self.inside = (grid @ hull.equations[:, :2].T + hull.equations[:, 2] <= 0).all(axis=-1)
        self.cells = grid[self.inside]
        self.longitude, self.latitude = self._projection(grid[..., 0], grid[..., 1], inverse=True)
        remoteness = KDTree(points).query(self.cells)[0]
        share = min((area_km2 or np.inf) / self.area_km2, 1)
        self.surveyed = remoteness <= np.quantile(remoteness, share)
        # A grid has few distinct distances between its cells.
        block = self.cells[self.surveyed]
        self.gaps, pairs = np.unique(cdist(block, block).round(3), return_counts=True)
        self.gap_shares = pairs / pairs.sum()

    def project(self, longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
        return np.column_stack(self._projection(longitude, latitude))


@dataclass(frozen=True)
class Kriged:
    """The mean over the region with its standard error, the value of each cell, and the variogram."""

    mean: float
    standard_error: float
    cells: np.ndarray
    nugget: float
    partial_sill: float = 0.0
    range_km: float = np.nan


def merge_positions(points: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Average the tows at each position: repeats would make the kriging system singular."""
    first, group = np.unique((cdist(points, points) < SAME_POSITION).argmax(axis=1), return_inverse=True)
    return points[first], np.bincount(group, values) / np.bincount(group)


def fit_variogram(points: np.ndarray, values: np.ndarray, model: str) -> gstools.CovModel | None:
    """Fit a variogram with a nugget, out to half the survey's width, weighting lags by pairs / distance².

    Returns None where the stations cannot give one.
    """
    if len(values) < MIN_POSITIONS or np.ptp(values) == 0:
        return None
    distances, variance = pdist(points), values.var(ddof=1)
    reach = distances.max() / 2
    edges = np.linspace(0, reach, LAGS + 1)
    _, gamma, pairs = gstools.vario_estimate(points.T, values / np.sqrt(variance), edges, return_counts=True)
    # On a grid of stations, the pairs of a class are seldom near its centre.
    lags = np.histogram(distances, edges, weights=distances)[0] / np.maximum(pairs, 1)
    lags, gamma, pairs = (column[pairs >= MIN_PAIRS] for column in (lags, gamma, pairs))
    if len(lags) < 4:
        return None
    fitted = MODELS[model](dim=2)
    fitted.set_arg_bounds(len_scale=[lags[0], 2 * reach], var=[1e-6, 10], nugget=[1e-6, 10])
    try:
        fitted.fit_variogram(
            lags,
            gamma,
            weights=np.sqrt(pairs) / lags,
            loss="linear",
            init_guess={"var": 0.8, "nugget": 0.2, "len_scale": max(reach / 2, 1.5 * lags[0])},
        )
    except RuntimeError:
        return None
    return MODELS[model](
        dim=2, var=fitted.var * variance, nugget=fitted.nugget * variance, len_scale=fitted.len_scale
    )


def krige(
    region: Region, points: np.ndarray, values: np.ndarray, variogram: gstools.CovModel | None
) -> Kriged:
    """Krige each cell, and the region as one block. With no variogram, this is the plain mean.

    gstools has no block kriging, which the mean's error needs. The nugget is the error of a tow: it is
    in the covariance of the stations alone.
    """
    count = len(values)
    if variogram is None:
        variance = values.var(ddof=1)
        flat = np.full(len(region.cells), values.mean())
        return Kriged(values.mean(), np.sqrt(variance / count), flat, variance)
    sill = variogram.sill
    system = np.ones((count + 1, count + 1))
    system[:count, :count] = variogram.covariance(cdist(points, points)) / sill
    system[np.diag_indices(count + 1)] = [*np.ones(count), 0]
    targets = np.ones((count + 1, len(region.cells)))
    targets[:count] = variogram.covariance(cdist(points, region.cells)) / sill
    weights = np.linalg.solve(system, targets)
    cells, block = values @ weights[:count], region.surveyed
    within = variogram.covariance(region.gaps) @ region.gap_shares
    variance = within - sill * weights[:, block].mean(axis=1) @ targets[:, block].mean(axis=1)
    error = np.sqrt(max(variance, 0))
    return Kriged(cells[block].mean(), error, cells, variogram.nugget, variogram.var, variogram.len_scale)
