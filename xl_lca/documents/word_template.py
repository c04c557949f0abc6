"""A company's own Word file as the base of a report: its cover, styles, headers, footers and page."""

import io
import zipfile
import zlib
from copy import deepcopy
from pathlib import Path

import docx
from docx.document import Document as WordDocument
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from docx.oxml.exceptions import XmlchemyError
from docx.oxml.ns import nsmap, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm
from lxml.etree import LxmlError

from xl_lca.core.errors import UnusableError, unusable
from xl_lca.documents import word_styles
from xl_lca.documents.word_cover import closing_paragraph, cover_of, found
from xl_lca.documents.word_styles import element, ids_by_name, text_area
from xl_lca.files.opening import OLE, read_bytes
from xl_lca.workbooks.drawing.styles import DARK, INK, PALE

_MOST_MB, _MOST_UNPACKED_MB, _MOST_PARTS = 20, 100, 2000
_LEAST_WIDTH_MM, _LEAST_HEIGHT_MM = 120, 100
_TYPES = "[Content_Types].xml"
_DOTX = b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
# Whatever else the main part refers to belongs to the text.
_KEPT = ("styles", "numbering", "settings", "theme", "fontTable", "header", "footer", "customXml")
_OF_THE_TEXT = ("attachedTemplate", "mailMerge", "footnotePr", "endnotePr", "trackRevisions", "documentProtection")
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, LookupError, ValueError, AttributeError, TypeError),
    *(OpcError, XmlchemyError, LxmlError),
)
# These take the look of the company's own body text.
_LIKE_THE_BODY = ("List Bullet", "toc 1", "toc 2")


def open_template(path: Path) -> WordDocument:
    content = read_bytes(path, _MOST_MB)
    if content.startswith(OLE):
        raise unusable("documents.template_old", path=path)
    try:
        file = docx.Document(_as_document(content, path))
        _keep_cover_and_page(file)
        _drop_unused_parts(file)
        width, height = text_area(file)
        ids_by_name(file)
        _accent(file)
    except UnusableError:
        raise
    except _DAMAGE:
        raise unusable("documents.not_a_template", path=path) from None
    if width < Mm(_LEAST_WIDTH_MM) or height < Mm(_LEAST_HEIGHT_MM):
        raise unusable("documents.template_page", path=path, width=_LEAST_WIDTH_MM, height=_LEAST_HEIGHT_MM)
    return file


def _as_document(content: bytes, path: Path) -> io.BytesIO:
    """A .dotx differs from a .docx in its content type alone."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as given, zipfile.ZipFile(copy, "w") as made:
        parts = given.infolist()
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > _MOST_UNPACKED_MB * 2**20:
            raise unusable("documents.template_too_large", path=path, mb=_MOST_UNPACKED_MB, parts=f"{_MOST_PARTS:,}")
        types = given.read(_TYPES)
        if b"macroEnabled.main" in types or b"macroEnabledTemplate.main" in types:
            raise unusable("documents.template_macros", path=path)
        made.writestr(_TYPES, types.replace(_DOTX, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode()))
        for name in dict.fromkeys(part.filename for part in parts if part.filename != _TYPES):
            made.writestr(name, given.read(name))
    return copy


def _keep_cover_and_page(file: WordDocument) -> None:
    """The report takes the page of the longest upright section after the cover, as the last may be a back cover."""
    body = file.element.body
    body.get_or_add_sectPr()
    cover = cover_of(file)
    blocks: dict[BaseOxmlElement, list[BaseOxmlElement]] = {}
    waiting: list[BaseOxmlElement] = []
    for block in body:
        waiting += [block] * (block not in cover)
        for section in found(block, "descendant-or-self::w:sectPr[not(parent::w:sectPrChange)]"):
            _inherit(section, next(reversed(blocks), None))
            blocks[section], waiting = waiting, []
    chosen = max(reversed(blocks), key=lambda section: _fitness(section, blocks[section]))
    of_cover = next((each for each in blocks if blocks[each]), chosen)
    is_closed = bool(cover and found(cover[-1], ".//w:sectPr"))
    body[:] = cover
    if cover and not is_closed:
        body.append(closing := closing_paragraph())
        if of_cover is not chosen:
            closing.pPr.append(of_cover)
    body.append(chosen)
    for child in chosen.xpath("w:cols | w:sectPrChange | w:type | w:vAlign"):
        chosen.remove(child)
    for numbering in chosen.xpath("w:pgNumType"):
        numbering.attrib.pop(qn("w:fmt"), None)
    page = file.sections[-1]
    page.page_width, page.page_height = page.page_width or Mm(210), page.page_height or Mm(297)
    for side in ("left_margin", "right_margin", "top_margin", "bottom_margin"):
        if getattr(page, side) is None:
            setattr(page, side, Mm(20))


def _inherit(section: BaseOxmlElement, earlier: BaseOxmlElement | None) -> None:
    """A section has the headers and footers of the one before it, unless it names its own."""
    for named in () if earlier is None else earlier.xpath("w:headerReference | w:footerReference"):
        if not any(own.get(qn("w:type")) == named.get(qn("w:type")) for own in section.findall(named.tag)):
            section.insert(0, deepcopy(named))


def _fitness(section: BaseOxmlElement, blocks: list[BaseOxmlElement]) -> tuple[bool, int]:
    is_upright = not section.xpath("w:pgSz[number(@w:w) > number(@w:h)]")
    return bool(blocks) and is_upright, sum(len(found(block, "descendant-or-self::w:p")) for block in blocks)


def _drop_unused_parts(file: WordDocument) -> None:
    used = set(file.element.xpath(f"//@*[namespace-uri()='{nsmap['r']}'] | //@*[local-name()='relid']"))
    for key, related in list(file.part.rels.items()):
        kind = related.reltype.rpartition("/")[2]
        if key not in used and (kind not in _KEPT or kind in ("header", "footer")):
            del file.part.rels[key]
    for setting in file.settings.element.xpath(" | ".join(f"w:{name}" for name in _OF_THE_TEXT)):
        setting.getparent().remove(setting)
    file.part.part_related_by(RELATIONSHIP_TYPE.SETTINGS).rels.clear()
    for key, related in list(file.part.package.rels.items()):
        if related.reltype == RELATIONSHIP_TYPE.THUMBNAIL:
            del file.part.package.rels[key]


def adopt_styles(template: WordDocument, ours: WordDocument) -> tuple[str, str]:
    """Gives the template the styles that it lacks, in its fonts and its headings' colour. Returns that, and a tint."""
    dark, pale = _accent(template)
    recoloured = {DARK: dark, PALE: pale}
    theirs, own_ids = ids_by_name(template), ids_by_name(ours)
    for name in (name for name in word_styles.OWN_STYLES if name.lower() not in theirs):
        style = deepcopy(ours.styles.element.get_by_id(own_ids[name.lower()]))
        while style.styleId in theirs.values():
            style.styleId += "Report"
        theirs[name.lower()] = style.styleId
        unwanted = "w:link | w:next | w:basedOn | .//w:rFonts | w:pPr/w:tabs | w:pPr/w:numPr"
        unwanted += f" | w:rPr/w:color[@w:val='{INK}']" + " | w:rPr/w:sz" * (name in _LIKE_THE_BODY)
        for each in style.xpath(unwanted):
            each.getparent().remove(each)
        for each in style.iter():
            each.attrib.update({key: recoloured[value] for key, value in each.items() if value in recoloured})
        if style.get(qn("w:type")) == "paragraph" and name != "Normal":
            style.basedOn_val = theirs["normal"]
            _apart_from_the_body(style)
        if name == "List Bullet":
            style.pPr.get_or_add_numPr().get_or_add_numId().val = _bullets(template, ours)
        template.styles.element.append(style)
    for level in range(1, 5):
        # The method's template numbers the headings.
        style = template.styles.element.get_by_id(theirs[f"heading {level}"])
        if style.xpath("w:pPr/w:numPr"):
            style.pPr.numPr.get_or_add_numId().val = 0
    return dark, pale


def _apart_from_the_body(style: BaseOxmlElement) -> None:
    """Body text is often indented, justified and set on a grid, which would spoil a table."""
    layout = style.get_or_add_pPr()
    if not style.xpath("w:pPr/w:jc"):
        layout.get_or_add_jc().set(qn("w:val"), "left")
    indent = layout.get_or_add_ind()
    for side in (qn("w:left"), qn("w:right")):
        indent.set(side, indent.get(side, "0"))
    if style.name_val == "List Bullet":
        indent.attrib.update({qn("w:left"): "360", qn("w:hanging"): "360", qn("w:firstLineChars"): "0"})
    else:
        indent.attrib.update({qn("w:firstLine"): "0", qn("w:firstLineChars"): "0"})
    layout.get_or_add_spacing().addprevious(element('<w:snapToGrid w:val="0"/>'))


def _accent(template: WordDocument) -> tuple[str, str]:
    """White text must be legible on it."""
    name = ids_by_name(template).get("heading 1")
    colours = template.styles.element.get_by_id(name).xpath("w:rPr/w:color/@w:val") if name else []
    if not colours or colours[0] == "auto":
        return "333333", "EEEEEE"
    channels = bytes.fromhex(colours[0])
    red, green, blue = channels
    scale = min(1.0, 120 / max(0.3 * red + 0.59 * green + 0.11 * blue, 1))
    dark, pale = (round(each * scale) for each in channels), (round(255 - (255 - each) * 0.1) for each in channels)
    return bytes(dark).hex().upper(), bytes(pale).hex().upper()


def _bullets(template: WordDocument, ours: WordDocument) -> int:
    """The number of a new list with bullets."""
    if not any(each.reltype == RELATIONSHIP_TYPE.NUMBERING for each in template.part.rels.values()):
        ours.part.numbering_part.element.clear()
        template.part.relate_to(ours.part.numbering_part, RELATIONSHIP_TYPE.NUMBERING)
    numbering = template.part.numbering_part.element
    free = 1 + max(map(int, numbering.xpath("w:abstractNum/@w:abstractNumId")), default=0)
    level = '<w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/></w:lvl>'
    bullets = element(f'<w:abstractNum w:abstractNumId="{free}">{level}</w:abstractNum>')
    numbering.insert_element_before(bullets, "w:num", "w:numIdMacAtCleanup")
    return int(numbering.add_num(free).numId)
