"""What Matplotlib would work out again and again for a figure, kept. No pixel changes.

It has no public way to do this, so a version that lacks one of these private methods is left as it is.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from matplotlib.text import Text

MOST_TEXTS = 20_000
_layouts: dict[tuple[Any, ...], Any] = {}


def keep_ticks(axis: Any) -> None:
    """Keep a finished axis's ticks, and the boxes of their labels, until its limits or place change."""
    if not (hasattr(axis, "_update_ticks") and hasattr(axis, "_get_ticklabel_bboxes")):
        return
    update, measure = axis._update_ticks, axis._get_ticklabel_bboxes
    ticks = lru_cache(1)(lambda *state: update())
    boxes = lru_cache(1)(lambda ticks, renderer, *state: measure(ticks, renderer))
    axis._update_ticks = lambda: ticks(*axis.get_view_interval(), *axis.axes.bbox.size.round())
    axis._get_ticklabel_bboxes = lambda ticks, renderer: boxes(
        tuple(ticks), renderer, *axis.get_view_interval(), axis.axes.bbox.get_points().tobytes()
    )


def _kept(lay_out: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    def layout(text: Any, renderer: Any) -> Any:
        if text.get_wrap():  # then it depends on where the text is
            return lay_out(text, renderer)
        key = (
            type(getattr(renderer, "_renderer", renderer)),
            text.figure.dpi,
            text.get_text(),
            hash(text.get_fontproperties()),
            text.get_parse_math(),
            text.get_rotation(),
            text.get_rotation_mode(),
            text.get_horizontalalignment(),
            text.get_verticalalignment(),
            text._multialignment,
            text._linespacing,
        )
        if key not in _layouts:
            _layouts[key] = lay_out(text, renderer)
        return _layouts[key]

    return layout


@contextmanager
def kept_text() -> Iterator[None]:
    """Within this, a text is measured once for all figures, which share most of their ticks and titles."""
    lay_out = getattr(Text, "_get_layout", None)
    if not (lay_out and {"_multialignment", "_linespacing"} <= vars(Text()).keys()):
        yield
        return
    if len(_layouts) > MOST_TEXTS:
        _layouts.clear()
    Text._get_layout = _kept(lay_out)  # type: ignore[attr-defined]
    try:
        yield
    finally:
        Text._get_layout = lay_out  # type: ignore[attr-defined]
