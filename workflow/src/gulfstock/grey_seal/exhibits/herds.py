"""One herd's results as the chapter takes them, and the parts that show its fit and its checks."""

from dataclasses import dataclass

import xarray as xr

from gulfstock.inference.outcome import cause
from gulfstock.report.page import Page
from gulfstock.seal.exhibits import brief, checks
from gulfstock.seal.exhibits.present import details


@dataclass(frozen=True)
class Herd:
    """If the fit failed, `posterior`, `status` and `numbers` have no variables: see `failed`."""

    key: str
    #: The user's name for it, if it has one.
    name: str | None
    data: xr.Dataset
    posterior: xr.DataTree
    #: Abundance, pups, reference levels, zones and PBR.
    status: xr.Dataset
    #: Numbers at age by draw, with the years that are projected after the fit.
    numbers: xr.Dataset
    other_estimates: xr.Dataset | None = None
    as_published: bool = False

    @property
    def failed(self) -> bool:
        return cause(self.status) is not None

    def title(self, page: Page) -> str:
        return self.name or page.name(self.key)


def present_fit(page: Page, key: str, name: str | None, *results: xr.Dataset) -> None:
    """`results` are the data, history, diagnostics and status. A failed fit has none, and shows nothing."""
    page.words.stock = name or page.name(key)
    if results:
        data, history, diagnostics, status = results
        details(page, data, None, history, diagnostics, status)
        page.brief.about = page.words.stock
        brief.give(page, data, history, status, key)


def present_checks(page: Page, key: str, name: str | None, fit: xr.DataTree, *results: xr.Dataset) -> None:
    """`results` are the predictive checks, the priors and the simulation."""
    page.words.stock = name or page.name(key)
    if not any(map(cause, results)):
        checks.present(page, fit, *results)
