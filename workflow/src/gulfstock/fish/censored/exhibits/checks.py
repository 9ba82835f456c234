"""Exhibits of the diagnostics: residuals, peels, sensitivities, the self-test and the posterior."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.fish.censored.model.definitions import SSB_LABELS
from gulfstock.fish.checks.retrospective import mohn_rho
from gulfstock.fish.exhibits.brief import retrospective
from gulfstock.fish.exhibits.marks import THOUSAND, long, series
from gulfstock.notices import from_json
from gulfstock.report.page import Page
from gulfstock.report.style import GREY, INK, bubbles, level, points, shades

_PANELS = {
    "ssb": ("ssb_kt", THOUSAND),
    "recruitment": ("recruitment_millions", THOUSAND),
    "fbar": ("fbar", 1),
}


def show(page: Page, fit: xr.Dataset, results: Mapping[str, xr.Dataset]) -> None:
    page.paragraph("diagnostics", "diagnostics")
    exhibits = {
        "residuals": _residuals,
        "peel": _peels,
        "mortality": _mortality,
        "bounds": _bounds,
        "self_test": _self_test,
        "definitions": _definitions,
        "posterior": _posterior,
    }
    for name, exhibit in exhibits.items():
        if name in results:
            exhibit(page, fit, results[name])


def _residuals(page: Page, fit: xr.Dataset, residuals: xr.Dataset) -> None:
    ages, eggs = residuals["composition"], residuals["egg_index"]
    spread = {"ages": ages.to_series().std(), "eggs": eggs.to_series().std(), "largest": abs(ages).max()}
    with page.figure(
        "residuals", "diagnostics", [residuals], panels=2, columns=1, sharex=True, **spread
    ) as axes:
        bubbles(axes[0], ages["year"], ages["age"], ages, [page.label("more"), page.label("fewer")])
        axes[0].set(title=page.label("composition"), ylabel=page.label("age"))
        level(axes[1], 0)
        points(axes[1], eggs["year"], eggs)
        axes[1].set(title=page.label("egg_survey"), ylabel=page.label("residual"))
    sources = {
        name: array.rename("residual").to_dataframe().reset_index() for name, array in residuals.items()
    }
    frame = pd.concat(sources, names=["source"]).reset_index("source").dropna(subset="residual")
    page.table("residuals", "diagnostics", frame.astype({"age": "Int64"}), [residuals], show=False)


def _cases(page: Page, key: str, fit: xr.Dataset, refits: xr.Dataset) -> None:
    """One row a case, with its SSB in its last year, and a long table of every year."""
    frame = long(refits, ["negative_log_likelihood", "lrp", "f40", "optima", "reason"])
    years = refits["ssb"].count("year").values
    frame.insert(2, "last_ssb", refits["ssb"].values[np.arange(len(years)), years - 1])
    frame.insert(4, "ssb_over_lrp", frame["last_ssb"] / frame["lrp"])
    formats = dict.fromkeys(["negative_log_likelihood", "ssb_over_lrp", "f40"], ".2f")
    formats |= {"last_ssb": ",.0f", "lrp": ",.0f", "case": "g"}
    reasons = [next(iter(from_json(text)), "") for text in refits["cause"].values]
    shown = frame.assign(reason=reasons) if any(reasons) else frame.drop(columns="reason")
    definition = page.name(fit.attrs["ssb_definition"])
    page.table(key, "diagnostics", frame, [refits], formats=formats, show=shown, definition=definition)
    yearly = long(refits, ["ssb", "recruitment", "fbar", "catch"]).dropna()
    page.table("refits", "diagnostics", yearly, [refits], show=False, suffix=key, definition=definition)


def _peels(page: Page, fit: xr.Dataset, peels: xr.Dataset) -> None:
    rho, last = mohn_rho(fit, peels), int(fit["year"][-1])
    recent = {"year": slice(last - peels.sizes["case"] - 12, None)}
    definition = page.name(fit.attrs["ssb_definition"])
    with page.figure("peels", "diagnostics", [peels], panels=3, columns=3, definition=definition) as axes:
        for ax, (name, (label, per)) in zip(axes, _PANELS.items(), strict=True):
            series(ax, fit.sel(recent), name, per, color=INK, label=str(last))
            lines = peels[name].sel(recent)
            for case, values, colour in zip(
                peels["case"].values, lines.values, shades(len(lines)), strict=True
            ):
                ax.plot(lines["year"], values / per, "-", color=colour, lw=1, label=str(last - case))
            ax.set(title=page.label("rho", rho=rho[name]), ylabel=page.label(label), ylim=(0, None))
    frame = pd.DataFrame({"quantity": list(rho), "mohn_rho": list(rho.values())})
    page.table("mohn_rho", "diagnostics", frame, [peels], formats="+.2f")
    _cases(page, "peels", fit, peels)
    retrospective(page, rho["ssb"])


def _mortality(page: Page, fit: xr.Dataset, profile: xr.Dataset) -> None:
    fitted = float(fit["natural_mortality"].mean())
    change = profile["negative_log_likelihood"] - fit["negative_log_likelihood"]
    definition = page.name(fit.attrs["ssb_definition"])
    with page.figure(
        "mortality", "diagnostics", [profile], panels=2, columns=2, definition=definition
    ) as axes:
        curves = {"likelihood_change": change, "last_ssb_kt": profile["ssb"][:, -1] / THOUSAND}
        for ax, (label, values) in zip(axes, curves.items(), strict=True):
            ax.plot(profile["case"], values, marker="o")
            ax.axvline(fitted, color=INK, lw=0.9, ls="--", label=page.label("base"))
            ax.set_title(page.label(label))
    _cases(page, "mortality", fit, profile)


def _bounds(page: Page, fit: xr.Dataset, refits: xr.Dataset) -> None:
    with page.figure(
        "bounds", "diagnostics", [refits], definition=page.name(fit.attrs["ssb_definition"])
    ) as ax:
        series(ax, fit, "ssb", THOUSAND, color=INK, label=page.label("base"))
        for case, ssb in zip(refits["case"].values, refits["ssb"].values, strict=True):
            ax.plot(fit["year"], ssb / THOUSAND, lw=1, label=page.label("gap", factor=case))
        ax.set_ylim(bottom=0)
    _cases(page, "bounds", fit, refits)


def _self_test(page: Page, fit: xr.Dataset, refits: xr.Dataset) -> None:
    error = (refits["ssb"] / fit["ssb"] - 1).dropna("case").to_series().unstack()
    inside = ((refits["ssb_lower"] < fit["ssb"]) & (fit["ssb"] < refits["ssb_upper"])).to_pandas()
    facts = {
        "count": len(error),
        "bias": error.stack().median(),
        "coverage": inside.loc[error.index].stack().mean(),
    }
    definition = page.name(fit.attrs["ssb_definition"])
    with page.figure("self_test", "diagnostics", [refits], definition=definition, **facts) as ax:
        ax.plot(fit["year"], 100 * error.to_numpy().T, "-", color=GREY, lw=0.5)
        ax.plot(fit["year"], 100 * error.median(), "-", color=INK, label=page.label("median"))
        level(ax, 0)
    yearly = pd.DataFrame({"median_error": error.median(), "coverage": inside.loc[error.index].mean()})
    page.table("self_test", "diagnostics", yearly.reset_index(), [refits], show=False, definition=definition)


def _definitions(page: Page, fit: xr.Dataset, compared: xr.Dataset) -> None:
    with page.figure("definitions", "diagnostics", [fit]) as ax:
        for name in SSB_LABELS:
            ax.plot(
                fit["year"], fit[f"ssb_{name}"] / THOUSAND, label=page.label("ssb_as", when=page.name(name))
            )
        ax.set_yscale("log")
    frame = long(compared, ["negative_log_likelihood", "last_ssb", "lrp", "f40"])
    frame.insert(4, "ssb_over_lrp", frame["last_ssb"] / frame["lrp"])
    formats = {"negative_log_likelihood": ".2f", "last_ssb": ",.0f", "lrp": ",.0f"}
    formats |= {"ssb_over_lrp": ".2f", "f40": ".2f"}
    page.table("definitions", "diagnostics", frame, [compared], formats=formats)
    if "p_above_lrp" in compared:
        advice = long(compared, ["p_above_lrp"])
        wide = advice.pivot_table(
            "p_above_lrp", ["recruitment", "tac"], "definition", sort=False
        ).reset_index()
        formats = dict.fromkeys(wide.columns[2:], "chance") | {"tac": ",.0f"}
        page.table("definition_advice", "diagnostics", advice, [compared], formats=formats, show=wide)


def _posterior(page: Page, fit: xr.Dataset, posterior: xr.Dataset) -> None:
    frame = long(posterior, ["mean", "lower", "upper", "r_hat", "ess_bulk"])
    laplace = fit["estimate"].to_series().to_dict() | {"ssb": float(fit["ssb"][-1])}
    frame.insert(1, "estimate", frame["parameter"].map(laplace))
    formats = {"r_hat": ".3f", "ess_bulk": ",.0f"}
    facts = {"divergences": posterior["divergences"], "definition": page.name(fit.attrs["ssb_definition"])}
    page.table("posterior", "diagnostics", frame, [posterior], formats=formats, **facts)
