"""Run a part's `present` in each language, and record what it showed for the report."""

import inspect
import json
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, Protocol

from gulfstock.io.files import write_text
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.numbers import plain
from gulfstock.report.page import Page
from gulfstock.report.together import both


class Job(Protocol):
    """What is used here of a workflow's job."""

    results: Path
    params: dict[str, Any]
    threads: int

    def output(self, name: str) -> Path: ...
    def made(self, paths: Iterable[Path]) -> None: ...


def render(
    results: Path,
    part: str,
    present: Callable[..., None],
    /,
    *data: Any,
    subject: Mapping[str, Any] | None = None,
    **more: Any,
) -> dict[str, Any]:
    """Write a part's figures and tables under `results`, and return its record, `report/<part>.json`.

    The record has `files`, and for each language its `title`, `headline`, `blocks`, `brief`, `names` and
    notices. Files that the part made before, and no longer makes, are removed. ``subject`` may have the
    `name` of an own stock, the `catalogue` that parts of one kind share, the `cores` to draw on,
    and `show_unsound`, which outside the workflow is true.
    """
    subject = subject or {}
    results = Path(results)
    folder = Path(inspect.getfile(present)).parent / "text"

    def shown(language: str) -> tuple[list[str], dict[str, Any]]:
        page = Page(
            results,
            part,
            Catalogue(folder, subject.get("catalogue", part), language, stock=subject.get("name")),
            subject.get("show_unsound", True),
        )
        present(page, *data, **more)
        found = {"headline": page.headline, "blocks": page.blocks, **page.flags, "brief": page.brief.items}
        found |= {key: page.words.find(key) or {} for key in ("sections", "names", "in_sentence")}
        return page.files, found | {"title": page.words.find("title") and page.words.fill("title")}

    (english_files, english), (french_files, french) = both(
        partial(shown, "en"), partial(shown, "fr"), subject.get("cores", 1)
    )
    record: dict[str, Any] = {
        "part": part,
        "files": english_files + french_files,
        "en": english,
        "fr": french,
    }
    for kind in ("figures", "tables"):
        for old in (results / kind).glob(f"{part}-*"):
            if f"{kind}/{old.name}" not in record["files"]:
                old.unlink()
    write_text(
        results / "report" / f"{part}.json", json.dumps(record, ensure_ascii=False, default=_json_value)
    )
    return record


def publish(job: Job, present: Callable[..., None], /, *data: Any, **more: Any) -> None:
    """`render` for a job whose rule has `output: **exhibits(part)`."""
    subject = {**(job.params.get("subject") or {}), "cores": job.threads}
    record = render(job.results, job.output("exhibits").stem, present, *data, subject=subject, **more)
    job.made(job.results / name for name in record["files"])


def present_failure(page: Page, result: Any) -> None:
    """All that is shown of a part whose results failed."""
    page.withhold([result])


def _json_value(value: Any) -> Any:
    return plain(value) if hasattr(value, "tolist") else str(value)
