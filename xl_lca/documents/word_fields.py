"""Word's fields: page numbers, and the contents list."""

import re
from collections.abc import Sequence

from docx.document import Document as WordDocument
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Emu
from docx.text.paragraph import Paragraph
from docx.text.run import Run

from xl_lca.documents.word_styles import element

# The settings that the schema puts after updateFields.
_LATER_SETTINGS = (
    *("hdrShapeDefaults", "footnotePr", "endnotePr", "compat", "docVars", "rsids", "mathPr", "attachedSchema"),
    *("themeFontLang", "clrSchemeMapping", "shapeDefaults", "decimalSymbol", "listSeparator"),
)
_IN_WORD_ONLY = (
    '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
    '<mc:Choice Requires="w15">{}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
)


def page_of_pages(paragraph: Paragraph, with_all: bool = True) -> None:
    _field(paragraph, "PAGE")
    if with_all:
        paragraph.add_run(" / ")
        _field(paragraph, "NUMPAGES")


def has_page_number(part: BaseOxmlElement) -> bool:
    codes = part.xpath(".//w:instrText/text() | .//w:fldSimple/@w:instr")
    return any(re.search(r"\bPAGE\b", code, re.IGNORECASE) for code in codes)


def contents(file: WordDocument, entries: Sequence[tuple[Paragraph, str, str]], width: int) -> dict[str, Run]:
    """Fills each paragraph with a bookmark's heading. Returns, by bookmark, the run that shows its page.

    Word is asked to update the list on opening. LibreOffice would freeze the numbers within a TOC field, so it is
    shown only the references to pages, which it keeps right by itself."""
    numbers = {}
    entries[0][0]._p.append(element(_IN_WORD_ONLY.format("".join(_opening(r'TOC \o "1-2" \h \z')))))
    for entry, name, heading in entries:
        entry.paragraph_format.tab_stops.add_tab_stop(Emu(width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        entry.add_run(f"{heading}\t")
        numbers[name] = _field(entry, rf"PAGEREF {name} \h")
        link = element(f'<w:hyperlink w:anchor="{name}"/>')
        link.extend(entry._p.r_lst)
        entry._p.append(link)
    entries[-1][0]._p.append(element(_IN_WORD_ONLY.format(_mark("end"))))
    settings = file.settings.element
    for earlier in settings.findall(qn("w:updateFields")):
        settings.remove(earlier)
    later = (at for at, each in enumerate(settings) if str(each.tag).rpartition("}")[2] in _LATER_SETTINGS)
    settings.insert(next(later, len(settings)), element('<w:updateFields w:val="true"/>'))
    return numbers


def _field(paragraph: Paragraph, instruction: str) -> Run:
    paragraph._p.extend(map(element, _opening(instruction)))
    shown = paragraph.add_run("1")
    paragraph._p.append(element(_mark("end")))
    return shown


def _opening(instruction: str) -> list[str]:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return [_mark("begin"), code, _mark("separate")]


def _mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'
