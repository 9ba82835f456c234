"""The results of Van de Walle et al. (2025), set beside ours. Nothing is computed from them."""

import math

import xarray as xr

from gulfstock.report.page import Page
from gulfstock.report.tables import Comparison
from gulfstock.seal.exhibits.fit import parameter_name

#: Estimates and 95% intervals, from the text and Table 8.
BY_YEAR = {
    ("total_abundance", 1998): (7.54e6, 6.75e6, 8.42e6),
    ("total_abundance", 2019): (5.65e6, 4.78e6, 6.63e6),
    ("total_abundance", 2024): (4.44e6, 3.65e6, 5.35e6),
    ("pup_production", 2022): (618_600, 494_900, 735_500),
}
REFERENCE = {
    "n_max": (7.52e6, 6.81e6, 8.35e6),
    "carrying_capacity": (6.86e6, 5.27e6, 8.48e6),
    "generation_time": (19, math.nan, math.nan),
    "r_max": (0.15, 0.14, 0.16),
}
BELOW_N70 = {"current": 0.96, "revised": 0.80}
PBR = {"default_r_max": 121_800, "estimated_r_max": 228_400}
#: Table 7.
TABLE_7 = {
    "initial_density": (2.048, 1.838, 2.291),
    "pregnancy_precision": (12.907, 7.838, 20.767),
    "age_precision": (127.305, 105.652, 153.012),
    "fecundity_density": (0.236, 0.168, 0.312),
    "survival_density": (0.594, 0.476, 0.722),
    "ice_effect[gulf]": (1.267, 0.022, 2.167),
    "ice_effect[front]": (1.886, 0.332, 2.609),
    "adult_density_share": (0.069, 0.038, 0.111),
    "pup_log_hazard_ratio": (1.112, 0.705, 1.501),
    "survival_sd": (0.156, 0.083, 0.249),
    "fecundity_sd": (0.281, 0.183, 0.425),
    "barren_log_hazard": (1.234, 0.969, 1.489),
    "immaturity": (0.147, 0.130, 0.162),
    "prime_log_hazard": (0.248, 0.007, 0.852),
    "youth_slope": (0.650, 0.566, 0.724),
    "senescence_slope": (0.334, 0.306, 0.356),
    "climate_effect": (0.466, 0.353, 0.595),
}
#: Table 9, for 95, 90 and 50% young. No harvest meets the current strategy, at any share or ice.
TABLE_9 = {
    ("current", "recent"): (math.nan,),
    ("revised", "recent"): (253_000, 222_000, 113_000),
    ("revised", "declining"): (208_000, 181_000, 90_000),
    ("growth", "recent"): (134_000, 108_000, 57_000),
    ("growth", "declining"): (87_000, 79_000, 40_000),
}
PERCENT_YOUNG = (95, 90, 50)
REVISED_N70 = 4.80e6


def _beside(label: str, ours: tuple[float, ...], paper: tuple[float, ...]) -> Comparison:
    """Two estimates with their intervals. They agree if ours lies inside the paper's."""
    inside = None if math.isnan(paper[1]) else paper[1] <= ours[0] <= paper[2]
    return Comparison(label, ours[0], paper[0], ".3s", (ours[1], ours[2]), (paper[1], paper[2]), inside)


def compare_fit(page: Page, status: xr.Dataset, diagnostics: xr.Dataset) -> None:
    """Abundance, reference quantities and parameters."""
    rows = [
        _beside(page.label(f"{name}_in", year=year), tuple(status[name].sel(year=year).values), paper)
        for (name, year), paper in BY_YEAR.items()
    ]
    rows += [_beside(page.name(name), tuple(status[name].values), paper) for name, paper in REFERENCE.items()]
    for strategy, paper in BELOW_N70.items():
        below = 1 - status["zone_probability"].sel(strategy=strategy, zone="healthy")
        rows.append(Comparison(page.label(f"below_{strategy}"), below, paper, ".0%", relative=False))
    for basis, paper in PBR.items():
        label = page.label("pbr_with", basis=page.name(basis))
        rows.append(Comparison(label, status["pbr"].sel(pbr_basis=basis), paper, ".3s"))
    page.compare("paper", rows, [status])
    r_max = status["r_max"].sel(statistic="estimate")
    page.paragraph("unexplained", "comparison", r_max=r_max, paper_r_max=REFERENCE["r_max"][0])

    fitted = diagnostics[["mean", "lower", "upper"]].to_dataframe()
    rows = [
        _beside(parameter_name(page, diagnostics, label), tuple(fitted.loc[label]), published)
        for label, published in TABLE_7.items()
        if label in fitted.index
    ]
    page.compare("paper_parameters", rows, [status])


def compare_limits(page: Page, limits: xr.Dataset) -> None:
    """Harvest limits, also with N70 held at the paper's value where the config does so."""
    ours = limits["harvest_limit"].to_series()
    held = (limits["level"] == REVISED_N70) & (limits["kind"] == "reach")
    rows = []
    for (objective, ice), published in TABLE_9.items():
        for name in [objective, *limits["objective"].values[held & (limits["strategy"] == objective)]]:
            key = f"paper_{objective}" + ("" if name == objective else "_held")
            for percent, paper in zip(PERCENT_YOUNG, published, strict=False):
                if (name, ice, percent) in ours.index:
                    label = page.label(
                        key, ice=page.label(f"{ice}_ice"), young=percent / 100, level=REVISED_N70
                    )
                    rows.append(Comparison(label, ours[name, ice, percent], paper, ".3s"))
    if rows:
        page.paragraph(
            "paper", "comparison", ours=limits["level"].sel(objective="revised"), paper=REVISED_N70
        )
        page.compare("paper", rows, [limits])
        page.paragraph("unexplained", "comparison")
