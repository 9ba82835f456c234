"""Write an assessment's advisory reports from the chapters of its web report."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from gulfstock.io import store
from gulfstock.io.paths import planned_file
from gulfstock.io.summary import frame
from gulfstock.report.advisory import sections
from gulfstock.report.advisory.changes import Assessed
from gulfstock.report.advisory.settings import AdvisorySettings
from gulfstock.report.document.outline import Chapter, Record
from gulfstock.settings import Advised


def earlier(planned: Mapping[str, Any]) -> Assessed | None:
    """The previous assessment as it was checked, if one is named."""
    if not planned["previous"]:
        return None
    provenance, summary = (planned_file(planned["files"][name]) for name in ("provenance.json", "summary.nc"))
    return Assessed(planned["previous"], json.loads(provenance.read_bytes()), frame(store.read(summary)))


def build(
    results: Path,
    chapters: Mapping[str, Sequence[Chapter]],
    provenance: Record,
    summary: pd.DataFrame,
    stocks: Mapping[str, Mapping[str, Any]],
    planned: Mapping[str, Any],
) -> None:
    """``stocks`` and ``planned`` are from `gulfstock.run.advisory`, as a job's params hold them."""
    files = {key: planned_file(sha256) for key, sha256 in planned["files"].items()}
    english = files.get("template")
    occasion = sections.Occasion(
        results,
        Assessed(provenance["assessment"], provenance, summary),
        AdvisorySettings.model_validate(planned["settings"]),
        {"en": english, "fr": files.get("french_template", english)},
        earlier(planned),
    )
    for name, stock in stocks.items():
        sections.write(occasion, name, Advised(**stock), chapters)
