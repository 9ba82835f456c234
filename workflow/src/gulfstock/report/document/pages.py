"""One language's report as a single HTML file that needs nothing else."""

import base64
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from PIL import Image

from gulfstock.report.catalogue import Catalogue
from gulfstock.report.document import overview
from gulfstock.report.document.outline import Chapter, Record, worded
from gulfstock.report.numbers import LANGUAGES

#: Bytes of pictures that keep a page under 15 MB once they are encoded as text.
PICTURE_BUDGET = 9_000_000
LONG_WORD = re.compile(r"\S{28}")  # may be broken anywhere, to keep its table on the paper


def page_name(language: str) -> str:
    return "report.html" if language == "en" else f"report.{language}.html"


def html(results: Path, chapters: Sequence[Chapter], provenance: Record, words: Catalogue) -> str:
    """The page. Every value is escaped, so a user's text stays text."""
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"sentence": overview.sentence, "positions": overview.positions, "yaml": _as_yaml}
    templates.tests["unbroken"] = LONG_WORD.search
    figures = [block["image"] for chapter in chapters for block in chapter.blocks() if "image" in block]
    templates.globals |= {
        "words": words,
        "worded": partial(worded, words=words),
        "zone_name": partial(overview.zone_name, words=words),
        "label": partial(words.fill, "labels"),
        "pictures": _embedded(results, figures),
    }
    return templates.get_template("report.html.j2").render(
        chapters=chapters,
        cards=[overview.card(chapter) for chapter in chapters],
        provenance=provenance,
        translations={other: page_name(other) for other in LANGUAGES if other != words.language},
    )


def _embedded(results: Path, names: Iterable[str]) -> dict[str, str]:
    """Each picture in base 64. Over the budget, the largest are coarsened first; the files stay as drawn."""
    pictures = {name: (results / name).read_bytes() for name in names}
    for shrink in (1, 2):
        for name in sorted(pictures, key=lambda name: -len(pictures[name])):
            if sum(map(len, pictures.values())) <= PICTURE_BUDGET:
                break
            smaller = io.BytesIO()
            with Image.open(results / name) as picture:
                picture.convert("RGB").reduce(shrink).quantize(64).save(smaller, "png")
            pictures[name] = min(pictures[name], smaller.getvalue(), key=len)
    return {name: base64.b64encode(content).decode() for name, content in pictures.items()}


def _as_yaml(settings: Record) -> str:
    filled = _filled(settings, depth=0)
    return yaml.safe_dump(filled, sort_keys=False, allow_unicode=True, default_flow_style=None, width=60)


def _filled(value: Any, depth: int) -> Any:
    """Settings less their empty details. Near the top, `null` turns a stage off and is kept."""
    if isinstance(value, list):
        return [_filled(item, depth + 1) for item in value]
    if not isinstance(value, Mapping):
        return value
    kept = {key: item for key, item in value.items() if depth < 3 or item not in (None, "", [], {})}
    return {key: _filled(item, depth + 1) for key, item in kept.items()}
