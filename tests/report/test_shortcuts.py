"""Keeping what Matplotlib has worked out must change no figure."""

import matplotlib
from matplotlib.text import Text

from gulfstock.report import canvas
from gulfstock.report.numbers import numbers
from gulfstock.report.style import STYLE


def drawn(folder, finish, save):
    with matplotlib.rc_context(STYLE):
        figure, axes = canvas.new_figure(2, None, None)
        for ax, size, turn in zip(axes, (7, 11), (0, 40), strict=True):
            ax.plot([1990, 2000, 2020], [size, 25_000, 3], label="Same\nwords")
            ax.set_title("Same\nwords", size=size)
            for place, side in enumerate(("left", "right")):
                ax.text(2000, 9000 * place, "Same\nwords", ha=side, rotation=turn)
        canvas.label_axes(figure, {"x": "Same\nwords", "y": "Same\nwords"})
        finish(figure, numbers("fr"), ["A stamp"])
        save(figure, folder / "a.png", folder / "a.pdf")
    return [(folder / name).read_bytes() for name in ("a.png", "a.pdf")]


def test_a_figure_is_the_same_without_the_shortcuts(tmp_path, monkeypatch):
    before = dict(vars(Text))
    first, second = (drawn(tmp_path, canvas.finish, canvas.save) for _ in range(2))
    assert dict(vars(Text)) == before  # other people's figures are left alone
    monkeypatch.setattr(canvas, "keep_ticks", lambda axis: None)
    assert first == second == drawn(tmp_path, canvas.finish.__wrapped__, canvas.save.__wrapped__)
