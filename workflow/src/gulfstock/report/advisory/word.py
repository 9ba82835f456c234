"""Writing a Word document with real styles, numbered captions, header rows and alternative text."""

import io
from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_COLOR_INDEX
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Emu, Inches
from docx.text.paragraph import Paragraph

from gulfstock.io.files import atomic
from gulfstock.io.output import NOT_XML
from gulfstock.report.advisory.template import TABLE_STYLE, empty_document
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.numbers import LOCALES

#: About the width of a character in a table, and of a cell's margins.
_CHARACTER, _MARGINS = Inches(0.066), Inches(0.17)


class Blank(str):
    """Something that only the author can write. It is shown in brackets, highlighted."""


def _element(tag: str, **attributes: str) -> Any:
    return OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})


def _clean(text: str) -> str:
    return NOT_XML.sub(" ", text)


def _write(paragraph: Paragraph, *pieces: str) -> Paragraph:
    for piece in pieces:
        if isinstance(piece, Blank):
            paragraph.add_run(f"[{_clean(piece)}]").font.highlight_color = WD_COLOR_INDEX.YELLOW
        else:
            paragraph.add_run(_clean(piece))
    return paragraph


def _field(paragraph: Paragraph, code: str, shown: str) -> None:
    """A number that Word keeps up to date."""
    field = _element("w:fldSimple", instr=code)
    field.append(paragraph.add_run(shown).element)
    paragraph._element.append(field)


def _widths(rows: Sequence[Sequence[str]], whole: int) -> list[Emu]:
    """Each column gets room for its longest word, and a share of the rest by what its cells still lack."""
    columns = list(zip(*rows, strict=True))
    least = [max(len(word) for text in column for word in text.split(" ")) for column in columns]
    lacking = [
        max([4, *(len(text) - word for text in column[1:])])
        for column, word in zip(columns, least, strict=True)
    ]
    needed = [_MARGINS + _CHARACTER * word for word in least]
    spare = whole - sum(needed)
    shares = lacking if spare > 0 else needed
    return [Emu(need + spare * share // sum(shares)) for need, share in zip(needed, shares, strict=True)]


class Word:
    """One document, written from top to bottom. Every text is plain text, whatever signs it holds."""

    def __init__(self, title: str, words: Catalogue, template: Path | None) -> None:
        self._document, self._words = empty_document(template), words
        self._count: Counter[str] = Counter()
        page, locale = self._document.sections[-1], LOCALES[words.language].replace("_", "-")
        margins = (page.left_margin or Inches(1)) + (page.right_margin or Inches(1))
        self._width = (page.page_width or Inches(8.5)) - margins
        about = self._document.core_properties
        about.title, about.language, about.content_status = _clean(title)[:255], locale, words.fill("draft")
        about.author = about.last_modified_by = about.comments = ""
        about.created = about.modified = datetime.now(UTC)
        normal = self._document.styles["Normal"].element.get_or_add_rPr()
        for language in normal.findall(qn("w:lang")):
            normal.remove(language)
        normal.insert_element_before(_element("w:lang", val=locale), "w:eastAsianLayout", "w:specVanish")
        self._mark_as_draft()
        self.paragraph(title, style="Title")

    def _mark_as_draft(self) -> None:
        page = self._document.sections[-1]
        headers = [page.header, *[page.first_page_header] * page.different_first_page_header_footer]
        headers += [page.even_page_header] * self._document.settings.odd_and_even_pages_header_footer
        for header in headers:
            new = header.is_linked_to_previous
            line = header.paragraphs[0] if new else header.add_paragraph()
            line.style = self._document.styles["Header"]
            line.add_run(self._words.fill("draft")).bold = True
        if page.footer.is_linked_to_previous:
            line = page.footer.paragraphs[0]
            line.style, line.alignment = self._document.styles["Footer"], WD_ALIGN_PARAGRAPH.CENTER
            _field(line, "PAGE", "1")

    def heading(self, text: str, level: int) -> None:
        self.paragraph(text, style=f"Heading {level}")

    def paragraph(self, *pieces: str, style: str = "Normal") -> Paragraph:
        return _write(self._document.add_paragraph(style=style), *pieces)

    def bullet(self, *pieces: str) -> None:
        self.paragraph(*pieces, style="List Bullet")

    def _caption(self, kind: str, *pieces: str) -> Paragraph:
        self._count[kind] += 1
        name = self._words.fill("labels", kind)
        caption = self.paragraph(f"{name}\N{NO-BREAK SPACE}", style="Caption")
        _field(caption, f"SEQ {name} \\* ARABIC", str(self._count[kind]))
        return _write(caption, ". ", *pieces)

    def figure(self, picture: bytes, alt: str, *caption: str) -> None:
        holder = self.paragraph()
        holder.paragraph_format.keep_with_next = True
        shape = holder.add_run().add_picture(io.BytesIO(picture), width=Emu(self._width))
        shape._inline.docPr.set("descr", _clean(alt))
        self._caption("figure", *caption)

    def table(self, grid: Mapping[str, Any], *caption: str) -> None:
        """``grid`` has `headers`, `rows` of text, and which columns are `numeric`."""
        self._caption("table", *caption).paragraph_format.keep_with_next = True
        rows, style = [grid["headers"], *grid["rows"]], self._document.styles["Table Text"]
        table = self._document.add_table(len(rows), len(rows[0]), TABLE_STYLE)
        table.autofit = False
        table._element.tblPr.append(_element("w:tblDescription", val=_clean("".join(caption))))
        widths = _widths(rows, self._width)
        for column, width in zip(table.columns, widths, strict=True):
            column.width = width
        for index, (row, texts) in enumerate(zip(table.rows, rows, strict=True)):
            for flag in ["w:cantSplit", *["w:tblHeader"] * (index == 0)]:
                row._tr.get_or_add_trPr().append(_element(flag))
            for cell, text, width, numeric in zip(row.cells, texts, widths, grid["numeric"], strict=True):
                cell.width, line = width, cell.paragraphs[0]
                line._element.style = style.style_id
                _write(line, text).runs[0].bold = index == 0 or None
                line.alignment = WD_ALIGN_PARAGRAPH.RIGHT if numeric else None
                line.paragraph_format.keep_with_next = index < len(rows) - 1 or None
        self.paragraph(style="Table Text")

    def save(self, path: Path) -> None:
        with atomic(path) as partial:
            self._document.save(str(partial))
