"""Axis ticks in a reader's language."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import ticker
from matplotlib.axis import Axis

from gulfstock.report.numbers import SMALLEST_GROUPED, Numbers


class LocalTicks(ticker.Formatter):
    """Tick labels with a language's marks, and no offset or exponent."""

    def __init__(self, numbers: Numbers, logarithmic: bool = False, percent_of: float | None = None) -> None:
        self.numbers, self.logarithmic, self.percent_of = numbers, logarithmic, percent_of
        self.spec = ".3s"

    def format_ticks(self, values: Sequence[float]) -> list[str]:
        ticks = np.asarray(values, float) * (100 / self.percent_of if self.percent_of else 1)
        if len(ticks) and not self.logarithmic:
            slack = 1e-4 * (np.ptp(ticks) or np.abs(ticks).max())
            decimals = next((n for n in range(12) if np.abs(ticks.round(n) - ticks).max() <= slack), 12)
            group = "," if np.abs(ticks).max() >= SMALLEST_GROUPED else ""
            self.spec = f"{group}.{decimals}{'%' if self.percent_of else 'f'}"
        return [self(value) for value in values]

    def __call__(self, x: float, pos: int | None = None) -> str:
        if self.logarithmic:
            return self.numbers.format_field(x, ",.12g")
        return self.numbers.format_field(x / (self.percent_of or 1), self.spec)


class RoomyTicks(ticker.MaxNLocator):
    """Round ticks, as many as leave a gap between their labels."""

    def __call__(self) -> Sequence[float]:
        axis: Any = self.axis
        bins = axis.get_tick_space()
        if axis.axis_name == "x":  # Matplotlib allows for labels of four characters and no gap
            widest = len(f"{max(map(abs, axis.get_view_interval())):,.0f}")
            bins = round(bins * 4.4 / (max(widest, 4) + 1))
        self.set_params(nbins=min(max(bins, 3), 9))
        return super().__call__()


def localise(axis: Axis, numbers: Numbers) -> None:
    """Replace Matplotlib's own choice of ticks and labels; those that a figure has set are kept."""
    formatter = axis.get_major_formatter()
    low, high = sorted(axis.get_view_interval())
    if isinstance(formatter, ticker.PercentFormatter):
        axis.set_major_formatter(LocalTicks(numbers, percent_of=formatter.xmax))
    elif isinstance(formatter, ticker.LogFormatter):
        if axis.get_scale() == "log" and type(axis.get_major_locator()) is ticker.LogLocator:
            if high < 4 * low:
                axis.set_major_locator(ticker.MaxNLocator(6, steps=[1, 2, 5, 10]))
            elif high < 300 * low:
                axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter(LocalTicks(numbers, logarithmic=True))
        axis.set_minor_locator(ticker.NullLocator())
        axis.set_minor_formatter(ticker.NullFormatter())
    elif isinstance(formatter, ticker.ScalarFormatter):
        axis.set_major_formatter(LocalTicks(numbers))
    if type(axis.get_major_locator()) is ticker.AutoLocator:
        whole = (low > 1800 and high < 2400) or high - low >= 5  # no half years or half ages
        axis.set_major_locator(RoomyTicks(steps=[1, 2, 5, 10], integer=whole))
