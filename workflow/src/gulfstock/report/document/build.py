"""Write the report's files from the records of its parts."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from gulfstock.io.files import write_text
from gulfstock.io.output import write_workbook
from gulfstock.report.document import overview, pages, workbook
from gulfstock.report.document.outline import Chapter, Record, outline, report_words
from gulfstock.report.numbers import LANGUAGES


def build(
    results: Path, records: Sequence[Record], provenance: Record, summary: pd.DataFrame
) -> dict[str, list[Chapter]]:
    """Write `report.html`, `report.fr.html`, `tables.xlsx` and `headline.txt` in `results`.

    Returns their chapters, by language.
    """
    chapters = {}
    for language in LANGUAGES:
        words = report_words(language)
        chapters[language] = outline(records, provenance, words)
        write_text(
            results / pages.page_name(language), pages.html(results, chapters[language], provenance, words)
        )
    write_text(results / "headline.txt", overview.plain_text(chapters["en"], report_words("en")))
    write_workbook(
        workbook.sheets(chapters["en"], chapters["fr"], summary, provenance), results / "tables.xlsx"
    )
    return chapters
