"""Write the report's files from the records of its parts."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import pandas as pd

from gulfstock.io.files import write_text
from gulfstock.io.output import write_workbook
from gulfstock.report.document import overview, pages, workbook
from gulfstock.report.document.outline import Chapter, Record, outline, report_words
from gulfstock.report.numbers import LANGUAGES


def chapters_of(records: Sequence[Record], provenance: Record) -> dict[str, list[Chapter]]:
    """By language."""
    return {language: outline(records, provenance, report_words(language)) for language in LANGUAGES}


def build(
    results: Path, chapters: Mapping[str, Sequence[Chapter]], provenance: Record, summary: pd.DataFrame
) -> None:
    """Write `report.html`, `report.fr.html`, `tables.xlsx` and `headline.txt` in `results`."""
    for language, own in chapters.items():
        write_text(
            results / pages.page_name(language), pages.html(results, own, provenance, report_words(language))
        )
    write_text(results / "headline.txt", overview.plain_text(chapters["en"], report_words("en")))
    write_workbook(
        workbook.sheets(chapters["en"], chapters["fr"], summary, provenance), results / "tables.xlsx"
    )
