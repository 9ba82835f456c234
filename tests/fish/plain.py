"""The joint likelihood, year by year with dense covariances and SciPy's densities."""

import numpy as np
from scipy.special import expit
from scipy.stats import multivariate_normal, norm


def correlation(errors, p, count):
    values, apart = np.array([p[name] for name in errors.names]), np.subtract.outer(*[np.arange(count)] * 2)
    if errors.correlation == "steps":
        return np.tanh(values[0]) ** np.abs(apart)
    if errors.correlation == "equal":
        return np.where(apart, np.tanh(values[0]), 1)
    if errors.correlation == "distance":
        return 0.5 ** np.abs(np.subtract.outer(*[np.append(0, np.exp(values).cumsum())] * 2))
    lower = np.eye(count)
    if errors.correlation == "unstructured":
        lower[np.tril_indices(count, -1)] = values
    lower /= np.linalg.norm(lower, axis=1, keepdims=True)
    return lower @ lower.T


def density(residual, sd, correlations):
    seen = np.isfinite(residual)
    covariance = (correlations * np.outer(sd, sd))[np.ix_(seen, seen)]
    return multivariate_normal(cov=covariance).logpdf(residual[seen]) if seen.any() else 0


def joint(data, model, states, values):
    """Takes the names of parameters from ``model``, and the biology, weights and bounds from ``data``."""
    p, ages = dict(zip(model.parameters, values, strict=True)) | {None: 0}, model.ages
    d, known = {name: array.values for name, array in data.items()}, model.conditions

    def of(names):
        return np.array([p[name] for name in names])

    n, f = np.exp(states[:, :ages]), np.zeros((len(model.fisheries), model.years, ages))
    total = 0
    for rates, fishery in zip(f, model.fisheries, strict=True):
        for age, state in fishery.state.items():
            share = expit(p[fishery.selectivity[age]]) if age in fishery.selectivity else 1
            rates[:, age] = np.exp(states[:, state]) * share
        steps = correlation(fishery.steps, p, len(fishery.states))
        total += sum(
            density(step, np.exp(of(fishery.steps.sd)), steps)
            for step in np.diff(states[:, fishery.states], axis=0)
        )
    if "catch_upper" in d:
        f *= d["catch_upper"][: len(f), :, None] != 0
    eating = np.exp(states[:, -1:]) * known.exposure if model.predation else 0
    if model.predation:
        total += norm.logpdf(np.diff(states[:, -1]), 0, np.exp(p[model.predation])).sum()
    m, catch_weight = d["natural_mortality"] + eating, d["catch_weight"][: len(f)]
    z = m + f.sum(axis=0)
    dead, spawners = (
        n * (1 - np.exp(-z)) / z,
        n * np.exp(-d["f_before"] * (z - m) - d["m_before"] * m) * d["maturity"],
    )
    ssb, tonnes = (spawners * d["weight"]).sum(axis=1), (dead * f * catch_weight).sum(axis=2)

    for y in range(1, model.years):
        curve, s, alive = of(model.curve), ssb[max(y - model.lag, 0)], n[y - 1] * np.exp(-z[y - 1])
        recruits = {
            "random_walk": lambda: states[y - 1, 0],  # noqa: B023
            "ricker": lambda: curve[0] + np.log(s) - np.exp(curve[1]) * s,  # noqa: B023
            "beverton_holt": lambda: curve[0] + np.log(s) - np.log1p(np.exp(curve[1]) * s),  # noqa: B023
            "periods": lambda: curve[known.period[y].argmax()],  # noqa: B023
        }[model.recruitment]()
        mean = [recruits, *np.log(alive[:-2]), np.log(alive[-2] + model.plus_group * alive[-1])]
        total += norm.logpdf(states[y, :ages], mean, np.exp(of(model.numbers_sd))).sum()
    for place, fishery in enumerate(model.fisheries):
        if fishery.bounds:
            years = d["catch_upper"][place] > 0
            upper, lower = (
                np.log(d[end][place][years] / tonnes[place][years]) / 0.1
                for end in ("catch_upper", "catch_lower")
            )
            total += np.log(norm.cdf(upper) - norm.cdf(lower)).sum()

    for place, fleet in enumerate(model.fleets):
        if fleet.measure == "consumption":
            seen, eaten = d["consumption"] > 0, (dead * eating * d["weight"]).sum(axis=1)
            total += norm.logpdf(
                np.log(d["consumption"][seen] / eaten[seen]), 0, d["consumption_log_sd"][seen]
            ).sum()
            continue
        there = n * np.exp(-d["time"][place] * z)
        fish = dead * f[place] if place < len(f) else there
        seen = fish[:, fleet.ages]
        seen[:, -1] += fleet.plus_group * fish[:, fleet.ages[-1] + 1 :].sum(axis=1)
        indices = {
            "ssb": ssb,
            "catch": tonnes.sum(axis=0),
            "fishable_biomass": (n * np.exp(-z / 2) * f * catch_weight).sum(axis=(0, 2)) / f.sum(axis=(0, 2)),
            "total_biomass": (there * d["weight"]).sum(axis=1),
            "total_numbers": there.sum(axis=1),
            "eggs": (spawners * d["fecundity"]).sum(axis=1),
        }
        observed = d["observed"][place][:, fleet.ages]
        with np.errstate(divide="ignore", invalid="ignore"):
            mean = np.log(indices[fleet.measure][:, None] if fleet.measure in indices else seen)
            observed = np.where((observed > 0) & np.isfinite(mean), np.log(observed), np.nan)
            if fleet.measure == "composition":
                mean, observed = (
                    np.column_stack(
                        [one[:, a] - np.log(np.exp(one[:, a + 1 :]).sum(axis=1)) for a in fleet.ages[:-1]]
                    )
                    for one in (mean, observed)
                )
        if fleet.q:
            mean = np.exp(of(fleet.power)) * mean + of(fleet.q)
        mean = mean - sum(p[name] * cells for name, cells in fleet.scales.items())
        log_sd = of(fleet.errors.sd)
        linked = np.log1p(np.exp(log_sd + (np.exp(of(fleet.link)) - 1) * np.nan_to_num(mean, neginf=0)))
        variance = np.where([bool(name) for name in fleet.link], linked, np.exp(2 * log_sd))
        weights = d["observation_weight"][place][:, fleet.ages[: len(log_sd)]]
        variance = np.where(np.isnan(weights), variance, weights if fleet.sd_is_known else variance / weights)
        errors = correlation(fleet.errors, p, len(log_sd))
        total += sum(density(*pair, errors) for pair in zip(observed - mean, np.sqrt(variance), strict=True))
    return -total
