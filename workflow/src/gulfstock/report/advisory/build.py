"""Write an assessment's advisory reports from the records that its web report is made of."""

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
from gulfstock.report.document.outline import Record, outline, report_words
from gulfstock.report.numbers import LANGUAGES
from gulfstock.settings import Advised


def build(
    results: Path,
    records: Sequence[Record],
    provenance: Record,
    summary: pd.DataFrame,
    stocks: Mapping[str, Mapping[str, Any]],
    planned: Mapping[str, Any],
) -> None:
    """``stocks`` and ``planned`` are from `gulfstock.run.advisory`, as a job's params hold them."""
    files = {key: planned_file(sha256) for key, sha256 in planned["files"].items()}
    english = files.get("template")
    before = None
    if planned["previous"]:
        earlier = json.loads(files["provenance.json"].read_bytes())
        before = Assessed(planned["previous"], earlier, frame(store.read(files["summary.nc"])))
    occasion = sections.Occasion(
        results,
        Assessed(provenance["assessment"], provenance, summary),
        AdvisorySettings.model_validate(planned["settings"]),
        {"en": english, "fr": files.get("french_template", english)},
        before,
    )
    chapters = {language: outline(records, provenance, report_words(language)) for language in LANGUAGES}
    for name, stock in stocks.items():
        sections.write(occasion, name, Advised(**stock), chapters)
