"""An empty Word document with the styles that the report needs: ours, or those of the user's template."""

import io
import zipfile
from copy import deepcopy
from pathlib import Path
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Inches, Pt, RGBColor
from lxml.etree import LxmlError

from gulfstock.errors import InputError

MAX_TEMPLATE_BYTES = 50_000_000  # once unpacked
FONT = "Arial"
#: Each paragraph style's size, and its space before and after, in points.
STYLES = {
    "Normal": (10.5, 0, 6),
    "Title": (18, 0, 6),
    "Subtitle": (11, 0, 6),
    "Heading 1": (13, 14, 5),
    "Heading 2": (11, 10, 3),
    "List Bullet": (10.5, 0, 4),
    "Caption": (9, 4, 8),
    "Table Text": (8.5, 1.5, 1.5),
    "Header": (8.5, 0, 0),
    "Footer": (8.5, 0, 0),
}
TABLE_STYLE = "Table Grid"
_TEMPLATE_TYPE = b"wordprocessingml.template.main+xml"
_BULLETS = f"""<w:abstractNum {nsdecls("w")} w:abstractNumId="{{number}}"><w:lvl w:ilvl="0">
<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>
<w:pPr><w:ind w:left="360" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum>"""


def empty_document(template: Path | None = None) -> Document:
    """A template keeps its styles, page layout, headers and footers, and loses its text."""
    ours = _ours()
    if template is None:
        return ours
    document = _opened(template)
    body = document.element.body
    for element in [child for child in body if child.tag != qn("w:sectPr")]:
        body.remove(element)
    if not document.sections:
        body.append(deepcopy(ours.element.body.sectPr))
    for name in (*STYLES, TABLE_STYLE):  # Word saves only the styles that a document has used
        if name not in document.styles:
            _lend(ours, document, name)
    return document


def _ours() -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Inches(1)
    document.styles.add_style("Table Text", WD_STYLE_TYPE.PARAGRAPH).base_style = document.styles["Normal"]
    for name, (size, before, after) in STYLES.items():
        style = document.styles[name]
        for theme in style.element.xpath("w:rPr/w:rFonts | w:rPr/w:spacing | w:pPr/w:contextualSpacing"):
            theme.getparent().remove(theme)
        style.font.name, style.font.size, style.font.color.rgb = FONT, Pt(size), RGBColor(0, 0, 0)
        style.font.bold, style.font.italic = name.startswith(("Title", "Heading")), name == "Caption"
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
    for link, relation in list(document.part.package.rels.items()):
        if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL:  # a picture of python-docx's own blank page
            del document.part.package.rels[link]
    for mode in document.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")  # or Word opens it as an old format
    return document


def _opened(path: Path) -> Document:
    """python-docx opens documents alone, and a .dotx differs from one only in its declared type."""
    try:
        with zipfile.ZipFile(path) as given, zipfile.ZipFile(copy := io.BytesIO(), "w") as as_document:
            if sum(member.file_size for member in given.infolist()) > MAX_TEMPLATE_BYTES:
                raise InputError(f"a template may hold at most {MAX_TEMPLATE_BYTES:,} bytes, unpacked")
            for name in given.namelist():
                content = given.read(name)
                if name == "[Content_Types].xml":
                    content = content.replace(_TEMPLATE_TYPE, b"wordprocessingml.document.main+xml")
                as_document.writestr(name, content)
        return docx.Document(copy)
    except (zipfile.BadZipFile, KeyError, ValueError, RuntimeError, LxmlError):
        raise InputError("not a Word file: save it as .docx or .dotx, without macros or a password") from None


def _lend(ours: Document, document: Document, name: str) -> None:
    """Copy one of our styles, in the template's own font."""
    style = deepcopy(ours.styles[name].element)
    for unknown in style.xpath("w:link | w:next | w:basedOn | w:rPr/w:rFonts | w:pPr/w:numPr"):
        style.remove(unknown) if unknown.getparent() is style else unknown.getparent().remove(unknown)
    style.styleId = f"Advisory{style.styleId}"
    document.styles.element.append(style)
    if name not in ("Normal", TABLE_STYLE):
        document.styles[name].base_style = document.styles["Normal"]
    if name == "List Bullet":
        style.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = _new_bullets(document)


def _new_bullets(document: Document) -> int:
    """Define a bulleted list, and return its number."""
    try:
        part: Any = document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING)
    except KeyError:
        nothing: Any = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        package: Any = document.part.package
        part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, nothing, package)
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    lists = part.element
    number = 1 + max(map(int, lists.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    lists.insert(
        len(lists.xpath("w:numPicBullet | w:abstractNum")), parse_xml(_BULLETS.format(number=number))
    )
    return lists.add_num(number).numId
