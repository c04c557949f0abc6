"""The cover page of a company's template: where it ends, and the report's details in its placeholders."""

import re
from collections.abc import Iterator, Mapping
from itertools import accumulate

from docx.document import Document as WordDocument
from docx.oxml.ns import nsmap, qn
from docx.oxml.xmlchemy import BaseOxmlElement as Element
from lxml import etree

from xl_lca.documents.word_styles import element

# A first page with more characters is the start of some report's text.
_LONGEST_COVER = 700
# In half points.
_LEAST_TITLE_SIZE, _MOST_FOR_A_LONG_TITLE = 36, 52
_LONG_TITLE = 40
_BREAK = ".//w:br[@w:type='page'][not(ancestor::w:txbxContent)]"
_SHOWN = ".//w:t[normalize-space()] | .//w:drawing | .//w:pict"
_ON = "[not(@w:val='0' or @w:val='false')]"
_GALLERY = ".//w:docPartGallery[@w:val='{}']"
_CONTENTS = _GALLERY.format("Table of Contents") + " | .//w:instrText[starts-with(normalize-space(), 'TOC ')]"
# What refers to the parts that go with the template's text, or was struck out.
_LEFT_BEHIND = (
    *("bookmarkStart", "bookmarkEnd", "commentRangeStart", "commentRangeEnd", "commentReference"),
    *("footnoteReference", "endnoteReference", "del"),
)
_PLACEHOLDER = re.compile(r"\{\{\s*(\w+)\s*\}\}")
# Word's own names for a document's properties.
_PROPERTIES = {"subject": "name", "subtitle": "name", "creator": "preparer", "author": "preparer"}


def found(within: Element, path: str) -> list[Element]:
    """python-docx gives the prefixes only to the elements that it models."""
    return list(etree.XPath(path, namespaces=nsmap)(within))


def cover_of(file: WordDocument) -> list[Element]:
    """The blocks of the first page, without the break after them, or none if that page is no cover."""
    blocks = found(file.element.body, "w:p | w:tbl | w:sdt")
    page = list(_first_page(file, blocks))
    if not any(found(block, _SHOWN) for block in page):
        return []
    if not any(found(block, _GALLERY.format("Cover Pages")) for block in page):
        is_ended = len(page) < len(blocks) or found(page[-1], f"{_BREAK} | .//w:sectPr")
        text = "".join(_text(block, "[not(ancestor::*[local-name()='Fallback'])]") for block in page)
        if len(text.replace(" ", "")) > _LONGEST_COVER or not (is_ended or _is_title_page(file, page, text)):
            return []
    for ending in found(page[-1], _BREAK)[-1:]:
        for later in (ending, *ending.itersiblings(), *ending.getparent().itersiblings()):
            _remove(later)
    for block in page:
        for each in found(block, " | ".join(f".//w:{name}" for name in _LEFT_BEHIND)):
            _remove(each)
    return page


def _first_page(file: WordDocument, blocks: list[Element]) -> Iterator[Element]:
    for at, block in enumerate(blocks):
        # Word notes where it last turned the page, which ends a cover that is filled out with empty lines.
        marks = [each.tag for each in found(block, f"{_SHOWN} | {_BREAK} | .//w:lastRenderedPageBreak")]
        turns_first = marks[:1] in ([qn("w:br")], [qn("w:lastRenderedPageBreak")]) and len(marks) > 1
        if found(block, _CONTENTS) or (at and (turns_first or _has(file, block, f"w:pPr/w:pageBreakBefore{_ON}"))):
            return
        yield block
        if found(block, _BREAK) or (found(block, ".//w:sectPr") and not _runs_on(block)):
            return


def _runs_on(block: Element) -> bool:
    """Whether the next section starts on the same page."""
    return bool(found(block, "following::w:sectPr[1]/w:type[@w:val='continuous']"))


def _has(file: WordDocument, block: Element, path: str) -> bool:
    """Of a paragraph, its style or one that this is based on."""
    holders, name = [block], block.style if block.tag == qn("w:p") else None
    while name and (style := file.styles.element.get_by_id(name)) is not None and style not in holders:
        holders.append(style)
        name = style.basedOn_val
    return any(found(each, path) for each in holders)


def _is_title_page(file: WordDocument, page: list[Element], text: str) -> bool:
    """A template of one page may be a cover alone, or a sample of its headings and text."""
    paragraphs = [each for block in page for each in found(block, "descendant-or-self::w:p") if _text(each)]
    if any(_has(file, each, "w:pPr/w:outlineLvl[@w:val<9]") for each in paragraphs):
        return False
    large = f".//w:rPr/w:sz[@w:val>={_LEAST_TITLE_SIZE}]"
    return bool(_PLACEHOLDER.search(text)) or any(_has(file, each, large) for each in paragraphs)


def _text(within: Element, condition: str = "") -> str:
    return "".join(each.text or "" for each in found(within, f".//w:t{condition}"))


def _remove(each: Element) -> None:
    if (parent := each.getparent()) is not None:
        parent.remove(each)


def fill_in(file: WordDocument, part: Element, details: Mapping[str, str]) -> None:
    """Puts each detail in its {{name}} and in its content control. A control that only prompts is emptied."""
    for control in found(part, ".//w:sdt[w:sdtPr][not(w:sdtPr/w:docPartObj)][not(.//w:sdt)]"):
        if _fill_control(control, details):
            _fit_title(file, control, details.get("title", ""))
            # As a control, it would get its prompt or its property's old value back.
            for content in found(control, "w:sdtContent/*"):
                control.addprevious(content)
            _remove(control)
    # The prompts themselves are in a part that is not kept.
    for prompt in found(part, ".//w:sdtPr/w:placeholder"):
        _remove(prompt)
    for paragraph in found(part, ".//w:p"):
        _fill_placeholders(found(paragraph, "w:r/w:t | w:hyperlink/w:r/w:t | w:sdt/w:sdtContent/w:r/w:t"), details)


def _fill_control(control: Element, details: Mapping[str, str]) -> bool:
    settings, texts = control.find(qn("w:sdtPr")), found(control, ".//w:t")
    bound = [re.sub(r".*[:/]|\[.*", "", str(path)) for path in found(settings, "w:dataBinding/@w:xpath")]
    named = (str(name).lower() for name in (*bound, *found(settings, "w:tag/@w:val | w:alias/@w:val")))
    keys = [*(_PROPERTIES.get(name, name) for name in named), *["date"] * len(found(settings, "w:date"))]
    key = next((key for key in keys if key in details), None)
    prompts = found(settings, f"w:showingPlcHdr{_ON}") or re.fullmatch(r"\[.*\]", _text(control))
    # A company's name stays as its template spells it.
    if not texts or not (prompts or key not in (None, "company")):
        return False
    value = details.get(key or "", "")
    is_year = found(settings, "w:date/w:dateFormat[@w:val='yyyy']")
    for at, text in enumerate(texts):
        _set(text, "" if at else value[:4] if is_year else value)
    for grey in found(control, ".//w:r//w:rStyle") if prompts else ():
        _remove(grey)
    return True


def _fit_title(file: WordDocument, control: Element, title: str) -> None:
    """Word's covers are drawn for two or three words."""
    if len(title) < _LONG_TITLE or _text(control) != title:
        return
    larger = f".//w:rPr/w:sz[@w:val>{_MOST_FOR_A_LONG_TITLE}]"
    for run in found(control, ".//w:r[w:t]"):
        if any(_has(file, each, larger) for each in found(run, "ancestor::w:p[1]")):
            run.get_or_add_rPr().get_or_add_sz().set(qn("w:val"), str(_MOST_FOR_A_LONG_TITLE))


def _fill_placeholders(texts: list[Element], details: Mapping[str, str]) -> None:
    """Word may have cut one into several runs."""
    starts = [0, *accumulate(len(text.text or "") for text in texts)]
    for match in reversed(list(_PLACEHOLDER.finditer("".join(text.text or "" for text in texts)))):
        if (value := details.get(match[1].lower())) is None:
            continue
        for text, start, end in zip(texts, starts, starts[1:], strict=False):
            if start < match.end() and end > match.start():
                own = text.text or ""
                kept = own[: max(match.start() - start, 0)], own[match.end() - start :]
                _set(text, (value if start <= match.start() else "").join(kept))


def _set(text: Element, value: str) -> None:
    text.text = value
    text.set(qn("xml:space"), "preserve")


def closing_paragraph() -> Element:
    """Too low to push a full cover onto a second page."""
    return element('<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/></w:pPr></w:p>')
