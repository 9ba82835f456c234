"""The priors as settings. The defaults, for any herd, are Table 6 of Van de Walle et al. (2025)."""

from pydantic import Field

from gulfstock.inference.priors import Beta, Cauchy, Gamma, Normal, Prior
from gulfstock.settings import Settings


def _cauchy(scale: float, location: float = 0) -> Cauchy:
    return Cauchy(distribution="cauchy", location=location, scale=scale)


def _normal(mean: float, sd: float) -> Normal:
    return Normal(distribution="normal", mean=mean, sd=sd)


class Priors(Settings):
    """The prior of each parameter: normal, cauchy, gamma or beta."""

    initial_density: Prior = Field(
        _cauchy(0.5, location=1),
        description="N0: animals aged one and over in the first year, in density units.",
    )
    pregnancy_precision: Prior = Field(_cauchy(2.5), description="eta: precision of the pregnancy samples.")
    age_precision: Prior = Field(_cauchy(50), description="tau: precision of the age samples.")
    fecundity_density: Prior = Field(_cauchy(0.1), description="phi_F: density dependence of fecundity.")
    survival_density: Prior = Field(_cauchy(0.1), description="phi_S: density dependence of survival.")
    adult_density_share: Prior = Field(
        Gamma(distribution="gamma", shape=16, rate=160),
        description="zeta: the density effect on adults, relative to that on pups.",
    )
    pup_log_hazard_ratio: Prior = Field(
        _normal(1.1, 0.2), description="nu: pups' log hazard above yearlings'."
    )
    survival_sd: Prior = Field(_cauchy(0.05), description="sigma_S: SD of the year effects on survival.")
    fecundity_sd: Prior = Field(_cauchy(0.05), description="sigma_F: SD of the year effects on fecundity.")
    barren_log_hazard: Prior = Field(_cauchy(0.1), description="beta1: lowers mature females' fecundity.")
    immaturity: Prior = Field(_cauchy(0.1), description="beta2: lowers young females' fecundity.")
    prime_log_hazard: Prior = Field(_cauchy(0.5), description="alpha0: log hazard at prime age, above -10.")
    youth_slope: Prior = Field(_cauchy(0.1), description="alpha1: log hazard added per year below prime age.")
    senescence_slope: Prior = Field(
        _cauchy(0.1), description="alpha2: log hazard added per year above prime age."
    )
    climate_effect: Prior = Field(_cauchy(0.1), description="delta: effect of the climate index.")
    ice_effect: Prior = Field(
        _normal(1.5, 0.7), description="psi: effect of the ice anomaly in each ice area."
    )
    removal_sd: Prior = Field(
        _cauchy(0.5), description="sigma_H: SD between years of a source's log hazards."
    )
    mean_young_removal: Prior = Field(
        _normal(5, 3), description="A source's mean log hazard for pups, above -10."
    )
    mean_adult_removal: Prior = Field(
        _normal(5, 3), description="A source's mean log hazard for adults, above -10."
    )
    early_mortality: Prior = Field(
        Beta(distribution="beta", alpha=2.5, beta=47.5),
        description="pi: the share of the first year's hazard that comes before a pup survey.",
    )
