"""How to show numbers whose units are the user's, and whose size can be anything."""

from typing import Any

import numpy as np
import xarray as xr

from gulfstock.report.page import Page

SERIES = ("ssb", "fbar", "recruitment", "catch")


class Sizes:
    """Each series is drawn in a power of a thousand that suits it."""

    def __init__(self, page: Page, fit: xr.Dataset, unit: str | None) -> None:
        self._page, self.unit, self._ages = page, unit, fit.attrs["mean_f_ages"]
        self._power = {name: int(np.clip(np.log10(fit[name].max() + 1e-300) // 3, 0, 4)) for name in SERIES}

    def per(self, name: str) -> float:
        return 1000.0 ** self._power[name]

    def label(self, name: str) -> str:
        """A panel's title."""
        title = self._page.label(name, first=self._ages[0], last=self._ages[1])
        if name == "fbar":
            return title
        unit = self.unit if self.unit and name != "recruitment" else self._page.label("data_units")
        scale = f"{self._page.number(self.per(name), ',.0f')} " if self._power[name] else ""
        return f"{title} ({scale}{unit})"

    def biomass(self, value: Any) -> str:
        """For a sentence."""
        number = self._page.number(value, ".3s")
        return f"{number}\N{NO-BREAK SPACE}{self.unit}" if self.unit else number

    @property
    def spec(self) -> str:
        """For a table's columns of biomass."""
        return ",.0f" if self._power["catch"] else ".3s"
