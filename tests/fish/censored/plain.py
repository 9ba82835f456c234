"""The joint likelihood, year by year with SciPy's densities, to check the compiled one against."""

import numpy as np
from scipy.stats import norm

from gulfstock.fish.model.observations import FIRST_YEAR_SD


def joint(data, model, settings, states, values):
    p = dict(zip(model.parameters, values, strict=True))
    ages = data.sizes["age"]
    sd = {name: np.exp(value) for name, value in p.items()}
    sel = np.array(
        [1 / (1 + np.exp(-p[model.selectivity[a]])) if a in model.selectivity else 1 for a in range(ages)]
    )
    total = norm.logpdf(np.diff(states[:, ages]), 0, sd["log_sd_f"]).sum()
    if model.predation:
        total += norm.logpdf(np.diff(states[:, -1]), 0, sd["log_sd_predation"]).sum()
    for y in range(len(states)):
        d = {name: array.values for name, array in data.isel(year=y).items()}
        n, f = np.exp(states[y, :ages]), np.exp(states[y, ages]) * sel * (d["catch_upper"] > 0)
        eating = (
            np.exp(states[y, -1]) * d["predation_selectivity"] * (d["consumption"] != 0)
            if model.predation
            else 0
        )
        m = d["natural_mortality"] + eating
        dead = n * (1 - np.exp(-f - m)) / (f + m)
        before_spawning = m + f * (settings.ssb_definition == "after_m_and_f")
        spawners = n * d["maturity"] * np.exp(-settings.spawning_time * before_spawning)
        ssb = (n * d["maturity"] if settings.ssb_definition == "january" else spawners) @ d["weight"]
        if y + 1 < len(states):
            alive = n * np.exp(-f - m)
            expected = [sd["log_alpha"] * ssb / (1 + sd["log_beta"] * ssb), *alive[:-2], alive[-2:].sum()]
            errors = [sd["log_sd_recruits"], *(sd[model.survival[a]] for a in range(1, ages))]
            total += norm.logpdf(states[y + 1, :ages], np.log(expected), errors).sum()
        if f.any():
            tonnes = (dead * f) @ d["catch_weight"]
            upper, lower = (
                np.log(max(d[bound], 1e-9) / tonnes) / 0.01 for bound in ("catch_upper", "catch_lower")
            )
            total += np.log(norm.cdf(upper) - norm.cdf(lower))
        if f.any() and d["catch_at_age"].sum() > 0:
            seen = d["catch_at_age"]
            seen = np.where(seen == 0, 0.5, seen * seen.sum() / (seen.sum() + 0.5 * (seen == 0).sum()))
            for a in range(ages - 1):
                observed, fitted = (np.log(c[a] / c[a + 1 :].sum()) for c in (seen, dead * f))
                total += norm.logpdf(observed, fitted, sd[model.composition[a]])
        elif y == 0:
            total += norm.logpdf(np.diff(states[0, :ages]), 0, FIRST_YEAR_SD).sum()
        if d["egg_index"] > 0:
            eggs = spawners @ (d["fecundity"] * d["fraction_female"])
            total += norm.logpdf(np.log(d["egg_index"] * 1e12), p["log_q"] + np.log(eggs), sd["log_sd_egg"])
        if model.predation and d["consumption"] > 0:
            total += norm.logpdf(
                np.log(d["consumption"]), np.log((dead * eating) @ d["weight"]), d["consumption_log_sd"]
            )
    return -total
