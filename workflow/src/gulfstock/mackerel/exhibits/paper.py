"""Our results beside those of Smith et al. 2022: Tables 1 and S13, and the reference points."""

import xarray as xr

from gulfstock.report.page import Page
from gulfstock.report.tables import Comparison

#: Table S13 in 2020, with the number's format and the relative tolerance where there is one.
_LAST_YEAR = {
    "ssb": (27_599, ",.0f", 0.12),
    "recruitment": (75_852, ",.0f", None),
    "fbar": (1.34, ".2f", None),
    "catch": (14_672, ",.0f", None),
}
_LRP, _F40 = 47_207, 0.71

#: Table 1 in 2023, by TAC: the probability of SSB above the LRP, and SSB over the LRP.
_DECISIONS = {
    "beverton_holt": {0: (0.51, 0.85), 4000: (0.41, 0.65), 8000: (0.33, 0.46)},
    "recent_mean": {0: (0.58, 0.97), 4000: (0.49, 0.79), 8000: (0.41, 0.60)},
}


def show(page: Page, fit: xr.Dataset, reference: xr.Dataset, projection: xr.Dataset | None) -> None:
    rows = []
    for name, (published, spec, tolerance) in _LAST_YEAR.items():
        ours = float(fit[name].sel(year=2020))
        agrees = abs(ours / published - 1) <= tolerance if tolerance else None
        rows.append(Comparison(page.label(f"paper_{name}", year=2020), ours, published, spec, agrees=agrees))
    lrp = float(reference["lrp"])
    rows.append(Comparison(page.label("lrp"), lrp, _LRP, ",.0f", agrees=abs(lrp / _LRP - 1) <= 0.05))
    rows.append(Comparison(page.name("f40"), reference["f40"], _F40, ".2f"))
    if projection is not None and 2023 in projection["year"]:
        for assumption in projection["recruitment"].values:
            for tac, published_pair in _DECISIONS[assumption].items():
                if tac in projection["tac"]:
                    cell = projection.sel(recruitment=assumption, tac=tac, year=2023)
                    rows += _decision(page, cell, published_pair)
    page.compare("paper", rows, [fit])


def _decision(page: Page, cell: xr.Dataset, published: tuple[float, float]) -> list[Comparison]:
    where = {"year": cell["year"], "tac": cell["tac"], "recruitment": page.name(cell["recruitment"].item())}
    measures = (("p_above_lrp", ".0%", 0.08), ("ssb_over_lrp", ".2f", 0.12))
    return [
        Comparison(
            page.label(f"paper_{name}", **where),
            cell[name],
            value,
            spec,
            agrees=abs(float(cell[name]) - value) <= tolerance,
            relative=False,
        )
        for (name, spec, tolerance), value in zip(measures, published, strict=True)
    ]
