"""The seal model a second time, for one draw: the paper's matrix, its eigenvector, and SciPy's densities.

It shares no code with `gulfstock.seal.model`.
"""

import numpy as np
from scipy import special, stats


def prior_density(prior, x):
    if prior.distribution == "gamma":
        return stats.gamma.logpdf(x, prior.shape, scale=1 / prior.rate)
    family = {"normal": stats.norm, "cauchy": stats.cauchy, "beta": stats.beta}[prior.distribution]
    return family.logpdf(x, *prior.model_dump(exclude={"distribution"}).values())


def plain_model(p, data, priors):
    """The log prior, the log likelihood, and total abundance by year, at the free variables `p`."""
    d = {name: array.values for name, array in data.variables.items()}
    age, years, unit = d["age"], len(d["year"]), d["density_unit"]
    rows, sources = np.nonzero(d["reported"])
    prior = sum(prior_density(getattr(priors, name), p[name]).sum() for name in p if hasattr(priors, name))
    removal = np.zeros((2, *d["reported"].shape))
    for hazard, stage, rate in zip(removal, ("young", "adult"), ("survival", "fecundity"), strict=True):
        mean = p[f"mean_{stage}_removal"][sources]
        prior += stats.norm.logpdf(p[f"{stage}_removal"], mean, p["removal_sd"][sources]).sum()
        prior += stats.norm.logpdf(p[f"{rate}_effect"], 0, p[f"{rate}_sd"]).sum()
        hazard[rows, sources] = np.exp(p[f"{stage}_removal"] - 10)
    estimated_shares = iter(p.get("pupping_share", ()))
    delta = p.get("climate_effect", 0)
    gamma = p["prime_log_hazard"] + np.where(
        age < d["prime_age"], p["youth_slope"], p["senescence_slope"]
    ) * abs(age - d["prime_age"])

    def fecundity(t, density):
        shock = delta * d["climate_fecundity"][t] + d["has_effects"][t] * p["fecundity_effect"][t]
        barren = p["barren_log_hazard"] + p["immaturity"] * np.maximum(d["mature_age"] - age, 0) ** 2
        rate = np.exp(-np.exp(barren - 3 + p["fecundity_density"] * density * np.exp(shock)))
        return np.where(age < d["first_breeding_age"], 0, rate)

    likelihood, totals, density = 0, [], p["initial_density"]
    early = iter(p["early_mortality"])
    for t in range(years):
        shares = d["surveyed_share"][t] if len(d["area"]) > 1 else np.ones(1)
        if np.isnan(shares).any():
            shares = next(estimated_shares)
            prior += stats.dirichlet.logpdf(shares / shares.sum(), d["share_concentration"])
        ice = np.exp(11 * special.expit(-3 - p["ice_effect"] * d["ice_anomaly"][t]) - 10)[d["ice_area_index"]]
        shock = delta * d["climate_survival"][t] + d["has_effects"][t] * p["survival_effect"][t]
        crowding = p["survival_density"] * density * np.exp(shock)
        on_pups = (
            np.exp(gamma[0] + p["pup_log_hazard_ratio"] + crowding - 10) + shares @ ice + removal[0, t].sum()
        )
        on_adults = (
            np.exp(gamma - 10) * (1 + p["adult_density_share"] * np.expm1(crowding)) + removal[1, t].sum()
        )
        rate = fecundity(t, density)
        matrix = np.diag(np.exp(-on_adults[:-1]), -1)
        matrix[0], matrix[-1, -1] = rate / 2 * np.exp(-on_pups), np.exp(-on_adults[-1])
        if t == 0:
            roots, vectors = np.linalg.eig(matrix)
            stable = vectors[:, roots.real.argmax()].real
            seals = unit * density * stable / stable.sum()
        pups = seals @ rate / 2
        totals.append(seals.sum() + pups)

        if not np.isnan(d["pups"][t]):
            mean, variance = pups * np.exp(-next(early) * on_pups), d["pups_se"][t] ** 2
            likelihood += stats.gamma.logpdf(d["pups"][t], mean**2 / variance, scale=variance / mean)
        a, b = p["pregnancy_precision"] * np.array([rate, 1 - rate])[:, d["pregnancy_age"] - 1]
        likelihood += stats.betabinom.logpmf(d["pregnant"][t], d["females"][t], a, b).sum()
        if d["aged"][t].any():
            classes = np.bincount(np.minimum(age, d["sampled_age"][-1]), seals)[d["sampled_age"]]
            weights = p["age_precision"] * classes / classes.sum()
            likelihood += stats.dirichlet_multinomial.logpmf(d["aged"][t], weights, d["aged"][t].sum())
        for j in sources[rows == t]:
            young = pups * -np.expm1(-on_pups) * removal[0, t, j] / on_pups * d["recovered_young"][t, j]
            adults = (
                seals @ (-np.expm1(-on_adults) / on_adults) * removal[1, t, j] * d["recovered_adult"][t, j]
            )
            size, count = d["reported_cv"][t, j] ** -2, d["reported"][t, j]
            likelihood += stats.nbinom.logpmf(count, size, size / (size + young + adults))
            a, b = d["young_precision"][t, j] * np.array([young, adults]) / (young + adults)
            likelihood += stats.betabinom.logpmf(d["reported_young"][t, j], count, a, b)
        seals = matrix @ seals
        density = seals.sum() / unit
    totals.append(seals.sum() + seals @ fecundity(years, density) / 2)
    return prior, likelihood, np.array(totals)
