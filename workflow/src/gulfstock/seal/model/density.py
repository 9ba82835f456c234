"""The compiled model from Python: data packed for the kernels, and their vectors unpacked to names."""

from collections.abc import Mapping
from math import lgamma

import numpy as np
import xarray as xr

from gulfstock.inference.priors import arguments
from gulfstock.seal.model.kernels import layout
from gulfstock.seal.model.kernels.coordinates import WALL_AT, constrain, unsoftened
from gulfstock.seal.model.kernels.joint import log_density, log_joint
from gulfstock.seal.model.kernels.layout import Coordinates, Herd, Places
from gulfstock.seal.model.parameters import PARAMETERS, estimated, support
from gulfstock.seal.settings.priors import Priors

_FAMILIES = {"normal": layout.NORMAL, "cauchy": layout.CAUCHY, "gamma": layout.GAMMA, "beta": layout.BETA}
_SUPPORTS = {(-np.inf, np.inf): layout.REAL, (0, np.inf): layout.POSITIVE, (0, 1): layout.SHARE}


def _records(present: np.ndarray, *fields: np.ndarray) -> np.ndarray:
    """A row for each true cell: its indices, then its value in each field."""
    return np.ascontiguousarray(
        np.column_stack([*np.nonzero(present), *(f[present] for f in fields)]), dtype=float
    )


def _pack(data: xr.Dataset, priors: np.ndarray) -> Herd:
    # Fresh arrays of fixed types, so that the kernels are compiled for one signature.
    v = {str(name): np.array(array.values, dtype=float, order="C") for name, array in data.items()}
    unsurveyed = np.isnan(v["surveyed_share"]).any(1)
    log_factorial = np.vectorize(lambda count: lgamma(count + 1))
    return Herd(
        ages=data.sizes["age"],
        prime=int(v["prime_age"]) - 1,
        first_breeding=int(v["first_breeding_age"]) - 1,
        mature=int(v["mature_age"]) - 1,
        youngest_sampled=int(data["sampled_age"][0]) - 1,
        density_unit=float(v["density_unit"]),
        has_effects=v["has_effects"],
        climate_survival=v["climate_survival"],
        climate_fecundity=v["climate_fecundity"],
        ice_anomaly=v["ice_anomaly"],
        ice_area=v["ice_area_index"].astype(np.int64),
        surveyed_share=v["surveyed_share"],
        share_row=np.where(unsurveyed, np.cumsum(unsurveyed) - 1, -1),
        share_concentration=v["share_concentration"],
        surveys=_records(~np.isnan(v["pups"]), v["pups"], v["pups_se"]),
        pregnancies=_records(v["females"] > 0, v["females"], v["pregnant"]),
        age_samples=_records(v["aged"].sum(1) > 0, v["aged"]),
        removals=_records(
            v["reported"] > 0,
            v["reported"],
            v["reported_young"],
            v["reported_cv"] ** -2,
            v["young_precision"],
            v["recovered_young"],
            v["recovered_adult"],
            log_factorial(v["reported_young"]) + log_factorial(v["reported"] - v["reported_young"]),
        ),
        priors=priors,
    )


class Density:
    """One fit's posterior density. `theta` is a vector of parameters, a `position` its unbounded form."""

    def __init__(self, data: xr.Dataset, priors: Priors) -> None:
        self.data = data
        sizes = {name: int(np.prod([data.sizes[dim] for dim in p.dims])) for name, p in PARAMETERS.items()}
        sizes = {name: size if name in estimated(data) else 0 for name, size in sizes.items()}
        each = [(name, getattr(priors, name)) for name, size in sizes.items() for _ in range(size)]
        self.herd = _pack(
            data, np.array([(_FAMILIES[prior.distribution], *arguments(prior)) for _, prior in each])
        )
        self.support = np.array([_SUPPORTS[support(name, prior)] for name, prior in each])
        self.areas, unsurveyed = data.sizes["area"], int((self.herd.share_row >= 0).sum())
        sizes |= {
            "survival_effect": data.sizes["year"],
            "fecundity_effect": data.sizes["state_year"],
            "young_removal": len(self.herd.removals),
            "adult_removal": len(self.herd.removals),
            "pupping_share": unsurveyed * self.areas,
        }
        ends = np.cumsum(list(sizes.values())).tolist()
        self.blocks = {name: slice(end - sizes[name], end) for name, end in zip(sizes, ends, strict=True)}
        self.at = Places(*(self.blocks[name].start for name in Places._fields))
        self.size, self.dimensions = ends[-1], ends[-1] - unsurveyed

    def __call__(self, position: np.ndarray, axes: Coordinates) -> tuple[float, np.ndarray]:
        """The log density, up to a constant, and its gradient."""
        return log_density(position, self.size, self.at, self.herd, axes)

    def parameters(self, position: np.ndarray, axes: Coordinates) -> np.ndarray:
        """`theta` at a position."""
        theta = np.empty(self.size)
        constrain(np.array(position, dtype=float), theta, self.at, axes, self.areas)
        log_joint(theta, np.zeros(self.size), self.at, self.herd, True)
        return theta

    def position(self, theta: np.ndarray, axes: Coordinates) -> np.ndarray:
        """The inverse of `parameters`, but that the pups' removal hazards are taken as already relative."""
        at = self.at
        top = theta[: at.survival_effect].copy()
        positive, share = axes.support == layout.POSITIVE, axes.support == layout.SHARE
        scaled = top[positive] / axes.knee[positive]
        top[positive] = (
            scaled + np.log(-np.expm1(-scaled)) + (axes.ridge * theta[axes.anchor] / axes.knee)[positive]
        )
        walled = axes.support == layout.WALLED
        top[walled] = unsoftened((top - axes.knee + WALL_AT)[walled])
        top[share] = np.log(top[share] / (1 - top[share]))
        effects = unsoftened(theta[at.survival_effect : at.young_removal])
        effects *= np.sqrt(self.effect_sd(theta) ** -2 + axes.information)
        shares = theta[at.pupping_share :].reshape(-1, self.areas)
        ratios = np.log(shares[:, :-1] / shares[:, -1:]).ravel()
        return np.concatenate([top, effects, theta[at.young_removal : at.pupping_share], ratios])

    def effect_sd(self, theta: np.ndarray) -> np.ndarray:
        """The prior SD of each survival and fecundity effect."""
        counts = [self.data.sizes["year"], self.data.sizes["state_year"]]
        return np.repeat(theta[[layout.SURVIVAL_SD, layout.FECUNDITY_SD]], counts)

    def vector(self, values: Mapping[str, np.ndarray | float]) -> np.ndarray:
        """`theta` from a value for each block."""
        theta = np.empty(self.size)
        for name, block in self.blocks.items():
            if block.stop > block.start:
                theta[block] = np.ravel(values[name])
        return theta
