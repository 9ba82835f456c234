"""What a part gives to its stock's advisory report, beyond its headline.

The headline's sentences go there as they are. The rest is filed under a topic, either as an entry of the
catalogue's `brief`, or as a paragraph, figure or table that the page already has:

    page.brief.say("trends", "falling", [fit], rate=0.04)
    page.brief.reuse("options", "table", "decisions")
    page.brief.panels([fit], catch, biomass, mortality, recruitment)
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

import xarray as xr

from gulfstock.report.catalogue import Catalogue
from gulfstock.report.numbers import plain

TREND_YEARS = 5

Bullets = Literal["status", "trends", "ecosystem", "advice"]
Basis = Literal["approach", "reference_points", "data"]
Detail = Literal["history", "catches", "environment", "options"]
Topic = Bullets | Basis | Detail | Literal["uncertainty", "sources"]


class Line(NamedTuple):
    """A series by year, in its panel's unit."""

    year: Any
    value: Any
    lower: Any = None
    upper: Any = None
    label: str = ""
    points: bool = False


class Panel(NamedTuple):
    """One of the standard four. ``levels`` are reference points by label; ``per`` is the size of the unit."""

    title: str
    lines: Sequence[Line]
    levels: Mapping[str, Any] = {}
    per: float = 1


class Brief:
    """One part's items, in one language. ``flags`` gives the notices of the results behind an item."""

    def __init__(
        self, words: Catalogue, blocks: list[dict[str, Any]], flags: Callable[[Any], dict[str, list[str]]]
    ) -> None:
        self._words, self._blocks, self._flags = words, blocks, flags
        self.items: list[dict[str, Any]] = []
        #: Set it to the name of the herd that the items are about, if the report has several.
        self.about = ""

    def _add(self, item: dict[str, Any]) -> None:
        self.items.append(item | {"about": self.about})

    def say(self, topic: Topic, key: str, sources: Sequence[Any] = (), /, **values: Any) -> None:
        """An entry of the catalogue's `brief`."""
        text = self._words.fill("brief", key, **values).strip()
        self._add({"topic": topic, "kind": "sentence", "text": text, **self._flags(sources)})

    def change(self, topic: Topic, what: str, series: xr.DataArray, worded: Callable[[Any], str]) -> None:
        """A yearly series' last value, beside that of some years before. ``what`` opens the sentence."""
        recent = series.to_series().dropna().tail(TREND_YEARS + 1)
        if len(recent) > 1:
            (first, then), (last, now) = ((recent.index[at], recent.iloc[at]) for at in (0, -1))
            self.say(topic, "change", what=what, first=first, last=last, then=worded(then), now=worded(now))

    def extremes(self, topic: Topic, what: str, series: xr.DataArray, worded: Callable[[Any], str]) -> None:
        """Its highest and lowest years."""
        values = series.to_series().dropna()
        if len(values) > 1:
            ends = {"most": worded(values.max()), "least": worded(values.min())}
            years = {"high": values.idxmax(), "low": values.idxmin()}
            self.say(topic, "extremes", what=what, **ends, **years)

    def cite(self, *keys: str) -> None:
        """Those of these references that the catalogue has: an own stock's has only its engine's."""
        for key in keys:
            if self._words.find("brief", key):
                self.say("sources", key)

    def reuse(self, topic: Topic, kind: Literal["paragraph", "figure", "table"], key: str) -> None:
        """What the page has shown under this key, if anything. So what it withholds is withheld here too."""
        for block in self._blocks:
            if (block["kind"], block["key"]) == (kind, key) and block.get("grid", True):
                self._add({name: block[name] for name in block if name != "values"} | {"topic": topic})

    def panels(
        self,
        sources: Sequence[Any],
        catch: Panel,
        size: Panel,
        mortality: Panel,
        recruitment: Panel,
        **values: Any,
    ) -> None:
        """The standard four panels, under the catalogue's `brief.panels` and `brief.panels_alt`."""
        drawn = [
            panel._asdict()
            | {"lines": [dict(zip(Line._fields, map(plain, line), strict=True)) for line in panel.lines]}
            for panel in (catch, size, mortality, recruitment)
        ]
        caption, alt = (self._words.fill("brief", key, **values) for key in ("panels", "panels_alt"))
        item = {"topic": "panels", "kind": "panels", "panels": drawn, "caption": caption, "alt": alt}
        self._add(item | self._flags(sources))

    def follow(self, quantity: str, label: str, scenario: str = "") -> None:
        """A row of `summary.csv` to set beside an earlier assessment's."""
        self._add(
            {
                "topic": "changes",
                "kind": "quantity",
                "quantity": quantity,
                "scenario": scenario,
                "label": label,
            }
        )
