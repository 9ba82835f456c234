"""The harp seal parts of the report: the engine's, under this herd's words and beside its paper."""

import xarray as xr

from gulfstock.harp_seal.exhibits import paper
from gulfstock.report.page import Page
from gulfstock.seal.advice.evidence import why_no_capacity
from gulfstock.seal.exhibits import advice
from gulfstock.seal.exhibits import present as seal
from gulfstock.seal.exhibits.checks import present as present_checks
from gulfstock.seal.exhibits.refits import present as present_refits

__all__ = ["present", "present_checks", "present_harvest", "present_refits"]


def present(
    page: Page,
    data: xr.Dataset,
    ice: xr.Dataset | None,
    history: xr.Dataset,
    diagnostics: xr.Dataset,
    status: xr.Dataset,
    as_paper: bool,
) -> None:
    seal.present(page, data, ice, history, diagnostics, status)
    if as_paper and not (page.withholds(status) or why_no_capacity(status)):
        paper.compare_fit(page, status, diagnostics)


def present_harvest(
    page: Page,
    limits: xr.Dataset,
    status: xr.Dataset,
    as_paper: bool,
    readings: xr.Dataset | None = None,
    data: xr.Dataset | None = None,
) -> None:
    advice.present(page, limits, status, readings)
    if page.withholds(limits):
        return
    span = int(data["climate_years"]) if data is not None and data["has_climate"] else 1
    if span > 1 and page.words.find("headline", "climate_mean"):  # an own herd has no paper
        page.warn("climate_mean", years=span)
    if as_paper and not why_no_capacity(limits):
        paper.compare_limits(page, limits)
