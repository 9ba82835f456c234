"""One fleet's part of a model: its F states, its observations and their parameters."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np
import xarray as xr

from gulfstock.fish.model.naming import Namer, group_faults, last_two_together, slug
from gulfstock.fish.model.observations import catch_bounds, logged, logits
from gulfstock.fish.model.specification import Errors, Fishery, Fleet, Role
from gulfstock.fish.settings.model import FleetSettings, Groups

#: The age that an index, which has none, goes by in the settings.
NO_AGE = -1
MOST_UNSTRUCTURED = 20

#: The settings that only some kinds of fleet can have.
_ONLY = {
    **dict.fromkeys(["f_states", "f_sd", "f_correlation", "selectivity", "observed_as"], ("catch",)),
    "measures": ("index",),
    "q": ("survey", "index"),
    "power": ("survey", "index"),
    **dict.fromkeys(["plus_group", "errors", "distances"], ("catch", "survey")),
}


class FleetBuilder:
    """``stems`` holds the names that earlier fleets have in parameters."""

    def __init__(
        self, namer: Namer, data: xr.Dataset, place: int, settings: FleetSettings, stems: set[str]
    ) -> None:
        self.namer, self.settings = namer, settings
        self.own = {name: one.values[place] for name, one in data.variables.items() if "fleet" in one.dims}
        self.name, self.kind = str(self.own["fleet"]), str(self.own["kind"])
        self.stem = slug(self.name) if slug(self.name) not in {"", *stems} else f"fleet_{place + 1}"
        stems.add(self.stem)
        self.ages = [NO_AGE] if self.kind == "index" else data["age"].values.tolist()
        self.values = self.own["observed"][:, : len(self.ages)]
        if "catch_upper" in self.own:
            self.values = np.where(self.own["catch_upper"][:, None] == 0, np.nan, self.values)
        self.seen = [age for age, column in zip(self.ages, self.values.T, strict=True) if (column > 0).any()]
        if settings.measures == "eggs" and "fecundity" not in data:
            self.fault("measures", "an index of eggs needs the column `fecundity` in the table of biology")
        for key, kinds in _ONLY.items():
            if self.kind not in kinds and getattr(settings, key) != FleetSettings.model_fields[key].default:
                self.fault(key, f"is for a {' or '.join(kinds)}, and this is not one")
        if settings.distances is not None and settings.errors != "distance":
            self.fault("distances", "is for `errors: distance` alone")

    def fault(self, key: str, text: str) -> None:
        self.namer.faults.append(f"fleets.{self.name}.{key}: {text}")

    def _names(
        self, key: str, stem: str, role: Role, used: Sequence[int], usual: Groups | None = None
    ) -> list[str | None]:
        """A setting that is null takes the ``usual`` groups, or with none of those, needs every age."""
        groups = getattr(self.settings, key)
        if groups is None:
            groups = [list(used)] if usual is None else usual
        whole = usual is None and FleetSettings.model_fields[key].default is None
        key = f"fleets.{self.name}.{key}"
        return self.namer.by_age(key, groups if used else [], (stem, self.stem), role, self.ages, used, whole)

    def _has_plus_group(self) -> bool:
        return self.kind == "catch" if self.settings.plus_group is None else self.settings.plus_group

    def fishery(self, first_state: int, bound_sd: float) -> Fishery:
        groups, first = self.settings.f_states, self.ages[0]
        if not self.seen:
            self.fault("f_states", "the fleet has no catch above zero in the years that are fitted")
        if groups is None:
            groups = last_two_together(self.seen or self.ages)
            if self._has_plus_group():
                groups[-1] += self.ages[self.ages.index(groups[-1][-1]) + 1 :]
        self.namer.faults += group_faults(f"fleets.{self.name}.f_states", groups, self.ages, ())
        states = list(range(first_state, first_state + len(groups)))
        state = {age - first: one for one, group in zip(states, groups, strict=True) for age in group}
        fished = sorted(age + first for age in state)
        shares = dict(
            zip(fished, self._names("selectivity", "logit_sel", "selectivity", fished), strict=True)
        )
        if any(all(shares[age] for age in group) for group in groups):
            self.fault("selectivity", "leave one age of each F state out, to bear all of its F")
        steps = Errors(self._names("f_sd", "log_sd_f", "sd", [min(group) for group in groups]))
        if self.settings.f_correlation != "independent" and len(groups) > 1:
            rho = [self.namer.one(f"atanh_rho_{self.stem}", "rho")]
            steps = Errors(steps.sd, "equal" if self.settings.f_correlation == "equal" else "steps", rho)
        upper = self.own.get("catch_upper", np.zeros(1))
        bounds = catch_bounds(self.own["catch_lower"], upper, bound_sd) if (upper > 0).any() else None
        selectivity = {age - first: name for age, name in shares.items() if name}
        return Fishery(self.name, states, state, steps, selectivity, bounds)

    def catch(self, fisheries: list[Fishery]) -> Fleet:
        """The catch of the last of ``fisheries``. That of an age with no F is dropped."""
        ages = [age for age in self.seen if age - self.ages[0] in fisheries[-1].state]
        if self.seen and not ages:
            self.fault("f_states", "has none of the ages that the fleet catches")
        if self.settings.observed_as == "numbers":
            return replace(self._fleet(ages), measure="catch_at_age", fishery=len(fisheries) - 1)
        if not fisheries[-1].bounds or len(ages) < 2:
            self.fault("observed_as", "a composition needs two ages, and the fleet's rows of `catch_bounds`")
            return self._fleet(ages)
        places = [self.ages.index(age) for age in ages]
        caught = np.nan_to_num(self.values[:, places]).clip(0)
        return replace(
            self._fleet(ages[:-1], logits(caught, caught.any(axis=1))),
            measure="composition",
            ages=places,
            fishery=len(fisheries) - 1,
            plus_group=self._has_plus_group(),
        )

    def survey(self) -> Fleet:
        fleet = self._fleet(self.seen)
        ages = [self.ages[place] for place in fleet.ages]
        declared = range(int(self.own["first_age"]), int(self.own["last_age"]) + 1)
        q = dict(
            zip(
                self.seen, self._names("q", "log_q", "q", self.seen, last_two_together(declared)), strict=True
            )
        )
        power = dict(zip(self.seen, self._names("power", "log_power", "free", self.seen), strict=True))
        return replace(
            fleet,
            measure=self.settings.measures if self.kind == "index" else "survey",
            q=[q.get(age) for age in ages],
            power=[power.get(age) for age in ages],
            time=float(self.own["time"]),
        )

    def _fleet(self, seen: list[int], observed: np.ndarray | None = None) -> Fleet:
        """An age that is never seen is left out, unless distances are measured across it."""
        chained = self.settings.errors == "distance" and seen and observed is None
        ages = list(range(seen[0], seen[-1] + 1)) if chained else seen
        places = [self.ages.index(age) for age in ages]
        if observed is None:
            observed = np.where(np.isin(ages, seen), logged(self.values[:, places]), np.nan)
        weights = logged(self.own["observation_weight"][:, places])
        known = self.settings.weights == "variances"
        estimated = np.isfinite(observed) & ~(known & np.isfinite(weights))
        unknown = [age for age, column in zip(ages, estimated.T, strict=True) if column.any()]
        links = dict(zip(unknown, self._names("variance_link", "log_link", "linked", unknown), strict=True))
        sd = dict(zip(unknown, self._names("sd", "log_sd", "sd", unknown), strict=True))
        self.namer.roles |= {name: "linked" for age, name in sd.items() if name and links[age]}
        return Fleet(
            self.name,
            "survey",
            places,
            observed,
            self._errors([sd.get(age) for age in ages], ages),
            link=[links.get(age) for age in ages],
            plus_group=self._has_plus_group() and ages[-1:] == [self.own["last_age"]],
            log_sd=weights * (0.5 if known else -0.5) if np.isfinite(weights).any() else None,
            sd_is_known=known,
        )

    def _errors(self, sd: list[str | None], ages: list[int]) -> Errors:
        if self.settings.errors == "independent" or len(ages) < 2:
            return Errors(sd)
        if self.settings.errors == "distance":
            return Errors(sd, "distance", self._names("distances", "log_distance", "gap", ages[:-1]))
        if len(ages) > MOST_UNSTRUCTURED:
            self.fault("errors", f"`unstructured` takes at most {MOST_UNSTRUCTURED} ages, not {len(ages)}")
        pairs = sorted((older, younger) for younger, older in combinations(ages, 2))
        names = [self.namer.one(f"factor_{self.stem}_{one}_{other}", "factor") for one, other in pairs]
        return Errors(sd, "unstructured", names)
