"""A figure's life: made, finished in the reader's language, stamped and saved."""

import io
import math
import re
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import Collection
from matplotlib.container import Container
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from PIL import Image

from gulfstock.io.files import atomic
from gulfstock.report import ticks
from gulfstock.report.numbers import Numbers
from gulfstock.report.shortcuts import keep_ticks, kept_text

WIDTH = 7.0  # inches: the text width of a letter page
DPI = 150
STAMP_COLOUR = "#9C3D00"
STAMP_LINE = 0.135  # inches
STAMP_CHARACTERS = 130
STAMP_LINES = 3
TITLE_CHARACTERS = 102
LEGEND_CHARACTERS = 116
LEGEND_MARK = 8  # characters
MARKS = (Line2D, Patch, Collection, Container)
UNLABELLED = re.compile(r"_(child\d|container\d|no_?legend_|$)")  # any other name with an underscore is shown


def new_figure(
    panels: int | None, columns: int | None, height: float | None, **shared: Any
) -> tuple[Figure, Any]:
    """A figure with one Axes, or with a list of `panels` of them filling rows of `columns`."""
    count = panels or 1
    columns = min(columns or (2 if count in (2, 4) else 3), count)
    rows = math.ceil(count / columns)
    figure = Figure(
        (WIDTH, height or (3.3 if rows == 1 else 0.7 + 1.75 * rows)), dpi=DPI, layout="constrained"
    )
    FigureCanvasAgg(figure)
    axes = list(figure.subplots(rows, columns, squeeze=False, **shared).flat)
    for index in range(count, len(axes)):
        axes[index].remove()
        axes[index - columns].xaxis.set_tick_params(labelbottom=True)
    return figure, axes[0] if panels is None else axes[:count]


def label_axes(figure: Figure, titles: Mapping[str, str]) -> None:
    """Title the `x` and `y` axes, once for all the panels."""
    for axis, title in titles.items():
        if len(figure.axes) == 1:
            figure.axes[0].set(**{f"{axis}label": title})
        else:
            getattr(figure, f"sup{axis}label")(title)


@kept_text()
def finish(figure: Figure, numbers: Numbers, stamps: Sequence[str]) -> None:
    """Give the axes the language's numbers, add the legend and the stamps, and fix the layout."""
    for ax in figure.axes:
        for axis in (ax.xaxis, ax.yaxis):
            ticks.localise(axis, numbers)
            keep_ticks(axis)
        _wrap_title(ax)
    _legend(figure)
    lines = [
        line
        for stamp in stamps
        for line in textwrap.wrap(stamp, STAMP_CHARACTERS, max_lines=STAMP_LINES, placeholder=" …")
    ]
    strip = STAMP_LINE * len(lines)
    figure.get_layout_engine().execute(figure)  # type: ignore[union-attr]
    figure.set_layout_engine(None)
    if lines:
        _add_strip(figure, strip + 0.04)
        y = 0.04 / figure.get_figheight()
        figure.text(0.008, y, "\n".join(lines), color=STAMP_COLOUR, size=7, va="bottom")


@kept_text()
def save(figure: Figure, png: Path, pdf: Path) -> tuple[int, int]:
    """Write both files, with no date in them. Returns the picture's width and height in pixels."""
    canvas: Any = figure.canvas
    canvas.draw()
    picture = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
    with atomic(png) as path:
        picture.save(path, "png", dpi=(DPI, DPI), compress_level=2)
    document = io.BytesIO()
    with PdfPages(document, metadata={"CreationDate": None}) as pages:
        pages.savefig(figure)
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


def _wrap_title(ax: Axes) -> None:
    """Keep a long title, such as a user's name for a group, off the next panel."""
    if (title := ax.get_title("left")) and (place := ax.get_subplotspec()):
        room = TITLE_CHARACTERS * len(place.colspan) // place.get_gridspec().ncols
        if max(map(len, title.splitlines())) > room:
            ax.set_title(textwrap.fill(title, room, max_lines=3, placeholder=" …"))


def _legend(figure: Figure) -> None:
    """One legend above the panels, of every labelled mark, unless the figure has its own."""
    if figure.legends or any(ax.get_legend() for ax in figure.axes):
        return
    handles: dict[str, Any] = {}
    for ax in figure.axes:
        for mark in (*ax.get_children(), *ax.containers):
            label = str(mark.get_label() or "") if isinstance(mark, MARKS) else ""
            if label and not UNLABELLED.match(label):
                handles.setdefault(textwrap.fill(label, LEGEND_CHARACTERS - 2 * LEGEND_MARK), mark)
    if handles:
        columns = _legend_columns(list(handles))
        figure.legend(handles.values(), handles, loc="outside upper center", ncols=columns, columnspacing=1.4)


def _legend_columns(labels: list[str]) -> int:
    """The most columns that fit, each as wide as its longest label and its mark."""
    lengths = np.array([len(label) + LEGEND_MARK for label in labels])
    for rows in range(1, len(labels)):
        columns = math.ceil(len(labels) / rows)
        if sum(column.max() for column in np.array_split(lengths, columns)) <= LEGEND_CHARACTERS:
            return columns
    return 1
