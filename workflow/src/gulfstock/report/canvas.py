"""A figure's life: made, finished in the reader's language, stamped and saved."""

import io
import math
import re
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import ticker
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import Collection
from matplotlib.container import Container
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from PIL import Image

from gulfstock.report.numbers import SMALLEST_GROUPED, Numbers
from gulfstock.store import atomic

WIDTH = 7.0  # inches: the text width of a letter page
DPI = 150
STAMP_COLOUR = "#9C3D00"
STAMP_LINE = 0.135  # inches
STAMP_CHARACTERS = 125
STAMP_LINES = 3
UNLABELLED = re.compile(r"_(child\d|container\d|no_?legend_|$)")  # any other name with an underscore is shown


def new_figure(
    panels: int | None, columns: int | None, height: float | None, **shared: Any
) -> tuple[Figure, Any]:
    """A figure with one Axes, or with a list of `panels` of them filling rows of `columns`."""
    count = panels or 1
    columns = min(columns or (2 if count in (2, 4) else 3), count)
    rows = math.ceil(count / columns)
    figure = Figure((WIDTH, height or (3.3 if rows == 1 else 0.7 + 1.75 * rows)), dpi=DPI)
    FigureCanvasAgg(figure)
    axes = list(figure.subplots(rows, columns, squeeze=False, **shared).flat)
    for index in range(count, len(axes)):
        axes[index].remove()
        axes[index - columns].xaxis.set_tick_params(labelbottom=True)
    return figure, axes[0] if panels is None else axes[:count]


def finish(figure: Figure, numbers: Numbers, stamps: Sequence[str]) -> None:
    """Give the axes the language's numbers, add the legend and the stamps, and fix the layout."""
    for ax in figure.axes:
        _localise(ax.xaxis, numbers)
        _localise(ax.yaxis, numbers)
    _legend(figure)
    lines = [
        line
        for stamp in stamps
        for line in textwrap.wrap(stamp, STAMP_CHARACTERS, max_lines=STAMP_LINES, placeholder=" …")
    ]
    strip = STAMP_LINE * len(lines)
    figure.set_layout_engine("constrained")
    figure.get_layout_engine().execute(figure)  # type: ignore[union-attr]
    figure.set_layout_engine(None)
    if lines:
        _add_strip(figure, strip + 0.04)
        y = 0.04 / figure.get_figheight()
        figure.text(0.008, y, "\n".join(lines), color=STAMP_COLOUR, size=7, va="bottom")


def save(figure: Figure, png: Path, pdf: Path) -> tuple[int, int]:
    """Write both files, with no date in them. Returns the picture's width and height in pixels."""
    canvas: Any = figure.canvas
    canvas.draw()
    picture = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
    with atomic(png) as path:
        picture.save(path, "png", dpi=(DPI, DPI), compress_level=4)
    document = io.BytesIO()
    figure.savefig(document, format="pdf", metadata={"CreationDate": None})
    with atomic(pdf) as path:
        path.write_bytes(document.getvalue())
    return picture.size


def _add_strip(figure: Figure, inches: float) -> None:
    """Make the figure taller by an empty strip along its foot."""
    height = figure.get_figheight()
    scale = height / (height + inches)
    boxes = [ax.get_position(original=True) for ax in figure.axes]
    figure.set_figheight(height + inches)
    for ax, box in zip(figure.axes, boxes, strict=True):
        ax.set_position((box.x0, 1 - scale * (1 - box.y0), box.width, scale * box.height))
    for text in figure.texts:
        text.set_y(1 - scale * (1 - text.get_position()[1]))


def _legend(figure: Figure) -> None:
    """One legend above the panels, of every labelled mark, unless the figure has its own."""
    if figure.legends or any(ax.get_legend() for ax in figure.axes):
        return
    handles: dict[str, Any] = {}
    for ax in figure.axes:
        for mark in (*ax.get_children(), *ax.containers):
            label = mark.get_label() if isinstance(mark, Line2D | Patch | Collection | Container) else None
            if label and not UNLABELLED.match(label):
                handles.setdefault(label, mark)
    if handles:
        fitting = max(1, 108 // (max(map(len, handles)) + 7))
        columns = math.ceil(len(handles) / math.ceil(len(handles) / fitting))
        figure.legend(handles.values(), handles, loc="outside upper center", ncols=columns, columnspacing=1.4)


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


def _localise(axis: Axis, numbers: Numbers) -> None:
    formatter = axis.get_major_formatter()
    low, high = sorted(axis.get_view_interval())
    if isinstance(formatter, ticker.PercentFormatter):
        axis.set_major_formatter(LocalTicks(numbers, percent_of=formatter.xmax))
    elif isinstance(formatter, ticker.LogFormatter):
        if axis.get_scale() == "log" and type(axis.get_major_locator()) is ticker.LogLocator:
            if high < 4 * low:
                axis.set_major_locator(ticker.MaxNLocator(5))
            elif high < 300 * low:
                axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter(LocalTicks(numbers, logarithmic=True))
        axis.set_minor_locator(ticker.NullLocator())
        axis.set_minor_formatter(ticker.NullFormatter())
    elif isinstance(formatter, ticker.ScalarFormatter):
        axis.set_major_formatter(LocalTicks(numbers))
        if type(axis.get_major_locator()) is ticker.AutoLocator:
            whole = (low > 1800 and high < 2400) or high - low >= 5  # no half years or half ages
            axis.set_major_locator(ticker.MaxNLocator("auto", steps=[1, 2, 5, 10], integer=whole))
