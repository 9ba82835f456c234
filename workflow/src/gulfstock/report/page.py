"""How a part of an assessment shows itself: figures, tables, text and the manager's headline.

A part (`mackerel`, `mackerel_samples`...) has a function `present`, which is called once for each
language, and the catalogues `text/<part>.en.yaml` and `text/<part>.fr.yaml` in the folder of that
function's module. Exhibits appear under their section (`data`, `fit`, `diagnostics`, `projections`,
`comparison`) in order. `sources` are the Datasets behind an exhibit: their notices are stamped on it, and
raised to the manager's screen.

    def present(page: Page, fit: xr.Dataset) -> None:
        last = fit.isel(year=-1)
        gauge = Gauge(last.ssb, last.lower, last.upper, fit.lrp, fit.usr, worded=page.tonnes)
        page.status("status", [fit], "critical", gauge, chance=last.p_critical, year=last.year)
        page.advice("tac", [fit], tac=4000)
        page.paragraph("model", "fit", years=fit.sizes["year"])
        with page.figure("ssb", "fit", [fit], year=last.year) as ax:
            band(ax, fit.year, fit.ssb, fit.lower, fit.upper, label=page.label("ssb"))  # report.style
        page.table("ssb", "fit", fit[["ssb"]].to_dataframe().reset_index(), [fit], formats={"ssb": ",.0f"})
        page.compare("paper", [Comparison(page.label("lrp"), fit.lrp, 46_114, ",.0f")], [fit])

The catalogue (see `gulfstock.report.numbers` for the specifications, `gulfstock/report/text` for the
labels that all parts share):

    extends: censored                        # optional: an engine's catalogue, which this one overrides
    title: Atlantic mackerel
    sections: {projections: Catch options}   # optional: another heading for a section
    headline:
      status: Spawning biomass in {year} was below the limit, with a probability of {chance:chance}.
      tac: A catch of {tac:,.0f} t meets the objective.
    paragraphs:
      model: The model is fitted to {years} {years:year|years}.
    figures:
      ssb:
        caption: Spawning stock biomass to {year}, with its 95% interval.
        alt: A line with a shaded band, by year.
        x: Year                       # x and y are optional, and label all the panels
        y: Spawning biomass (t)
    tables:
      ssb: {caption: Spawning stock biomass., columns: {ssb: SSB (t)}}   # else `labels`, else the plain name
      paper: {caption: This assessment beside the published one.}
    labels: {ssb: Spawning biomass, lrp: Limit reference point (t)}
    names: {grey_seals: Grey seals}   # values from data; any other stays as it is
    in_sentence: {grey_seals: grey seals}   # the same, with the case and article that a sentence needs
    brief: {falling: "The stock fell by {rate:.0%} a year."}   # for the advisory report: see report.brief

The workflow's side is a rule with `output: **exhibits("mackerel")`, and a script:

    from gulfstock.report.publish import publish
    run(lambda job: publish(job, present, job.read("fit")))

Outside the workflow, `gulfstock.report.publish.render(folder, "mackerel", present, fit)` does the same.
"""

import hashlib
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Literal, NamedTuple

import matplotlib
import pandas as pd

from gulfstock.inference.outcome import sound
from gulfstock.io.output import write_csv
from gulfstock.notices import LABELS, Notice, Severity, gathered, noticed
from gulfstock.report import canvas, tables
from gulfstock.report.brief import Brief
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.style import STYLE
from gulfstock.report.tables import Comparison

Section = Literal["data", "fit", "diagnostics", "projections", "comparison"]
Zone = Literal["critical", "cautious", "healthy"]
Sources = Sequence[Any]  # Datasets, or anything else with their `attrs`
#: The lists of notices that a headline and a part keep. `unsound` repeats the gravest of the warnings.
FLAGS = {**LABELS, "unsound": (Severity.UNSOUND,)}


class Gauge(NamedTuple):
    """A stock's size and its interval, against the limit and upper reference points, all in one unit.

    ``worded`` gives a value with that unit. The points' names are the labels `limit_name` and `upper_name`.
    """

    estimate: Any
    lower: Any
    upper: Any
    limit: Any
    upper_reference: Any
    worded: Callable[[Any], str] | None = None


class Page:
    """What one part shows in one language. Keyword `values` fill the placeholders of the catalogue."""

    def __init__(self, results: Path, part: str, words: Catalogue, show_unsound: bool = True) -> None:
        self.show_unsound = show_unsound
        self.results, self.part, self.words = results, part, words
        self.language = words.language
        self.blocks: list[dict[str, Any]] = []
        self.headline: list[dict[str, Any]] = []
        self.flags: dict[str, list[str]] = {flag: [] for flag in FLAGS}
        self.files: list[str] = []
        self.brief = Brief(words, self.blocks, self._flags)

    def label(self, key: str, /, **values: Any) -> str:
        """An entry of `labels`."""
        return self.words.fill("labels", key, **values)

    def name(self, key: object) -> str:
        """The entry of `names` for a value from data (a group, a source), or the value itself."""
        return self.words.name(key)

    def in_sentence(self, key: object) -> str:
        """The same within a sentence. A name that the catalogue has no form of is a user's, and is kept."""
        return self.words.find("in_sentence", str(key)) or self.label("name_in_sentence", name=self.name(key))

    def tonnes(self, value: Any) -> str:
        """A weight for a sentence."""
        return self.label("tonnes_of", value=value)

    def notice(self, notice: Notice) -> str:
        """A notice in this language."""
        return self.words.notice(notice)

    def number(self, value: Any, spec: str = "") -> str:
        """A number with this language's marks."""
        return self.words.numbers.format_field(value, spec)

    def status(
        self,
        key: str,
        sources: Sources,
        /,
        zone: Zone | None = None,
        gauge: Gauge | None = None,
        chance: Any = None,
        **values: Any,
    ) -> None:
        """A sentence on the manager's screen: where the stock stands, or the part's main finding.

        ``chance`` is the probability that it is in ``zone``.
        """
        more: dict[str, Any] = {
            "zone": zone,
            "chance": None if chance is None else float(chance),
            "gauge": None,
        }
        if gauge:
            more["gauge"] = dict(zip(Gauge._fields[:-1], map(float, gauge[:-1]), strict=True))
            more["scale"] = {name: (gauge.worded or self.number)(at) for name, at in more["gauge"].items()}
            more["scale"] |= {name: self.label(name) for name in ("limit_name", "upper_name")}
        self._headline("status", key, sources, values | {"chance": chance}, **more)

    def advice(self, key: str, sources: Sources, /, **values: Any) -> None:
        """A sentence of advice on the manager's screen."""
        self._headline("advice", key, sources, values)

    def withholds(self, *sources: Any) -> bool:
        """Whether advice that rests on these results may not be shown."""
        return not (self.show_unsound or sound(*sources))

    def withhold(self, sources: Sources) -> None:
        """Say on the manager's screen that there is no advice, and what to try, if the catalogue knows."""
        self.status("no_advice", sources)
        if self.words.find("headline", "try_next"):
            self.warn("try_next")

    def warn(self, key: str, /, **values: Any) -> None:
        """A caution on the manager's screen, beyond the stand-ins and warnings that sources carry."""
        self._headline("warning", key, (), values)

    def paragraph(self, key: str, section: Section, /, **values: Any) -> None:
        """An entry of `paragraphs`."""
        text = self.words.fill("paragraphs", key, **values)
        self.blocks.append({"kind": "paragraph", "key": key, "section": section, "text": text})

    @contextmanager
    def figure(
        self,
        key: str,
        section: Section,
        sources: Sources,
        /,
        *,
        panels: int | None = None,
        columns: int | None = None,
        height: float | None = None,
        sharex: bool = False,
        sharey: bool = False,
        suffix: object = "",
        **values: Any,
    ) -> Iterator[Any]:
        """Draw on the Axes that this yields, or on a list of `panels` of them.

        Labelled marks get one legend, and ticks the language's numbers (`PercentFormatter` included).
        `height` is in inches, of a width of 7. `suffix` tells apart the figures drawn from one entry.
        """
        entry = {name: self.words.fill("figures", key, name, **values) for name in ("caption", "alt")}
        name, notes = self._name(key, suffix), self._notes(sources)
        stem = f"figures/{name}" + ("" if self.language == "en" else f".{self.language}")
        png, pdf = self._file(f"{stem}.png"), self._file(f"{stem}.pdf")
        with matplotlib.rc_context(STYLE):
            figure, axes = canvas.new_figure(panels, columns, height, sharex=sharex, sharey=sharey)
            titles = {
                axis: self.words.fill("figures", key, axis, **values)
                for axis in "xy"
                if self.words.find("figures", key, axis)
            }
            canvas.label_axes(figure, titles)
            yield axes
            canvas.finish(figure, self.words.numbers, notes)
            size = canvas.save(figure, png, pdf)
        entry |= {"kind": "figure", "key": key, "section": section, "name": name, "image": f"{stem}.png"}
        self.blocks.append(entry | {"size": size, "notes": notes})

    def table(
        self,
        key: str,
        section: Section,
        frame: pd.DataFrame,
        sources: Sources,
        /,
        *,
        formats: Mapping[Any, str] | str = "",
        show: bool | pd.DataFrame = True,
        suffix: object = "",
        **values: Any,
    ) -> None:
        """Save `frame` (not its index) as CSV and in the workbook, with a column of stand-ins.

        Give it the same English names and values in every language. The page shows it with `formats` (by
        column, or one for all real numbers), headers from the catalogue and text through `names`. `show`
        may be False, or another frame to show instead, such as the last years or a pivot.
        """
        shown = frame if show is True else show
        headers = self.words.find("tables", key, "columns") or {}
        grid = None if shown is False else tables.display(shown, self.words, headers, formats, values)
        self._table(key, section, frame, grid, sources, suffix, values)

    def compare(self, key: str, rows: Sequence[Comparison], sources: Sources, /, **values: Any) -> None:
        """Our values beside a paper's. Call it only when the inputs are those of the paper."""
        grid = tables.display_comparison(rows, self.words)
        self._table(key, "comparison", tables.comparison(rows), grid, sources, "", values)

    def _table(
        self,
        key: str,
        section: Section,
        frame: pd.DataFrame,
        grid: dict[str, Any] | None,
        sources: Sources,
        suffix: object,
        values: dict[str, Any],
    ) -> None:
        name = self._name(key, suffix)
        block: dict[str, Any] = {"kind": "table", "section": section, "name": name, "grid": grid}
        block |= {
            "key": key,
            "caption": self.words.fill("tables", key, "caption", **values),
            "notes": self._notes(sources),
        }
        if self.language == "en":
            english = noticed(*sources)
            frame = tables.flagged(frame, english["stand_ins"], english["warnings"])
            write_csv(frame, self._file(f"tables/{name}.csv"))
            block["values"] = tables.portable(frame)
        self.blocks.append(block)

    def _headline(self, kind: str, key: str, sources: Sources, values: dict[str, Any], **more: Any) -> None:
        text = self.words.fill("headline", key, **values)
        self.headline.append({"kind": kind, "text": text, **self._flags(sources), **more})

    def _flags(self, sources: Sources) -> dict[str, list[str]]:
        """The notices of these sources, gravest first. They are also kept for the part as a whole."""
        every = sorted(gathered(*sources), key=lambda notice: notice.severity != Severity.UNSOUND)
        found = {flag: [self.notice(one) for one in every if one.severity in FLAGS[flag]] for flag in FLAGS}
        self.flags = {flag: list(dict.fromkeys(self.flags[flag] + found[flag])) for flag in FLAGS}
        return found

    def _notes(self, sources: Sources) -> list[str]:
        found = self._flags(sources)
        return [self.words.stamp(flag, found[flag]) for flag in LABELS if found[flag]]

    def _name(self, key: str, suffix: object) -> str:
        """A file's stem. A suffix may be a user's text, so only its letters and digits are kept."""
        text = str(suffix)
        if not re.fullmatch(r"[a-z0-9_]{0,40}", text):
            letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()
            digest = hashlib.sha256(text.encode()).hexdigest()[:6]
            text = "_".join([*re.findall("[a-z0-9]+", letters[:40]), digest])
        return "-".join(filter(None, (self.part, key, text)))

    def _file(self, name: str) -> Path:
        if name in self.files:
            raise ValueError(f"{name} is made twice: give each a suffix")
        self.files.append(name)
        (self.results / name).parent.mkdir(parents=True, exist_ok=True)
        return self.results / name
