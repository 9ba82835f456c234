"""Every table of an assessment as the sheets of one workbook, behind a list of contents."""

from collections.abc import Collection, Sequence

import pandas as pd

from gulfstock.report.document.outline import Chapter, Record

LONGEST_NAME = 31  # Excel's limit


def sheets(
    english: Sequence[Chapter], french: Sequence[Chapter], summary: pd.DataFrame, provenance: Record
) -> dict[str, pd.DataFrame]:
    """The sheets by name: `contents`, `summary`, `inputs`, then the tables in the report's order."""
    inputs = pd.DataFrame([row | {"files": "; ".join(row["files"])} for row in provenance["inputs"]])
    inputs = inputs.drop(columns=["notices", "chapter"], errors="ignore")
    found = {"contents": pd.DataFrame(), "summary": summary, "inputs": inputs}
    captions = {block.get("name"): block["caption"] for chapter in french for block in _tables(chapter)}
    contents = []
    for chapter in english:
        for table in _tables(chapter):
            sheet = _sheet_name(table["name"], found)
            found[sheet] = pd.DataFrame(**table["values"])
            file = f"tables/{table['name']}.csv"
            contents.append((sheet, file, table.get("number"), table["caption"], captions.get(table["name"])))
    listing = pd.DataFrame(contents, columns=["sheet", "file", "table_in_report", "caption", "caption_fr"])
    return found | {"contents": listing.astype({"table_in_report": "Int64"})}


def _tables(chapter: Chapter) -> list[Record]:
    return [block for block in chapter.blocks() if block["kind"] == "table"]


def _sheet_name(name: str, taken: Collection[str]) -> str:
    """The table's name; where that is too long, with its part cut to initials."""
    if len(name) > LONGEST_NAME:
        part, rest = name.split("-", 1)
        name = "".join(word[0] for word in part.split("_")) + "-" + rest
    sheet, copy = name[:LONGEST_NAME], 1
    while sheet in taken:
        copy += 1
        sheet = f"{name[: LONGEST_NAME - 4]}-{copy}"
    return sheet
