"""A document as an editable Word file."""

import io
from copy import deepcopy
from datetime import UTC, datetime
from itertools import count
from typing import Any

import docx
from docx.document import Document as WordDocument
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Emu, Mm
from docx.table import _Cell
from docx.text.paragraph import Paragraph as WordParagraph
from docx.text.run import Run

from xl_lca.documents import word_cover, word_fields, word_styles
from xl_lca.documents.document import Block, Cell, Document, Heading, Paragraph, Picture, Row, Table, ToFill, anchor
from xl_lca.documents.figures import figure_bytes
from xl_lca.documents.images import Image
from xl_lca.documents.word_pages import pages_of_bookmarks
from xl_lca.documents.word_styles import element, shading, text_area
from xl_lca.documents.word_template import adopt_styles
from xl_lca.documents.words import words
from xl_lca.workbooks.drawing.styles import DARK, PALE

_STYLES = {
    "body": "Normal",
    "note": "Note",
    "bullet": "List Bullet",
    "result": "Result",
    "caution": "Caution",
    "to_fill": "Author Passage",
}
# A table of up to so many rows is kept on one page.
_SHORT_TABLE = 16
# Word cuts off a row that may not split and is taller than a page, as with a line that has hundreds of sources.
_LONG_CELL = 400
_MOST_IN_A_PROPERTY = 255
_LOGO, _PHOTO = (Mm(60), Mm(25)), (Mm(110), Mm(70))
# A company's round seal is up to 45 mm across.
_HEIGHTS = {"signed": Mm(18), "sealed": Mm(48)}
# In a table of more columns, there is no room to set text apart from the number before it.
_ROOMY_TABLE = 7


def docx_bytes(document: Document, template: WordDocument | None = None) -> bytes:
    """`template` comes from `open_template`, and is written into."""
    writer = _Writer(document, template)
    for position, block in enumerate(document.blocks):
        if position == document.cover_length:
            writer.contents()
        writer.block(block, position)
    pages = pages_of_bookmarks(writer.file, writer.cover_blocks)
    for name, number in writer.page_numbers.items():
        number.text = str(pages[name])
    content = io.BytesIO()
    writer.file.save(content)
    return content.getvalue()


class _Writer:
    def __init__(self, document: Document, template: WordDocument | None) -> None:
        self.document, self.file = document, docx.Document()
        word_styles.set_up(self.file, document.language)
        self.dark, self.pale = DARK, PALE
        if template:
            self.dark, self.pale = adopt_styles(template, self.file)
            self.file = template
        self.width, self.height = text_area(self.file)
        self.page_numbers: dict[str, Run] = {}
        # Setting a style by name searches all styles, which for every cell would take most of the time.
        self._style_ids = word_styles.ids_by_name(self.file)
        about = self.file.core_properties
        named = (document.title, document.subject, document.author)
        about.title, about.subject, about.author = (text[:_MOST_IN_A_PROPERTY] for text in named)
        about.comments = about.last_modified_by = ""
        about.created = about.modified = datetime.now(UTC)
        self._picture_ids: set[str] = set()
        self._fill_template()
        self.cover_blocks = len(self.file.element.body) - 1
        self._header_and_footer(is_ours=not template)
        if document.logo:
            self._picture(document.logo.content, "Logo", _LOGO)
        self._paragraph(document.title, "Title")
        self._paragraph(document.subject, "Subtitle")
        body = self.file.element.body
        if self.cover_blocks and not word_cover.found(body[self.cover_blocks - 1], ".//w:sectPr"):
            body[self.cover_blocks].pPr.pageBreakBefore_val = True

    def _fill_template(self) -> None:
        related = (each for each in self.file.part.rels.values() if each.reltype.endswith(("/header", "/footer")))
        for part in (self.file.element, *(each.target_part.element for each in related)):
            word_cover.fill_in(self.file, part, self.document.details)
            self._picture_ids.update(part.xpath("//wp:docPr/@id"))

    def _header_and_footer(self, is_ours: bool) -> None:
        """A template's stay as they are, but gain a page number if they have none."""
        page = self.file.sections[-1]
        if is_ours:
            page.header.paragraphs[0].text = self.document.subject
            footer = page.footer.paragraphs[0]
            footer.add_run(f"{self.document.title}\t")
            word_fields.page_of_pages(footer)
            return
        footers = [page.footer, *[page.even_page_footer] * self.file.settings.odd_and_even_pages_header_footer]
        for part, header in zip(footers, (page.header, page.even_page_header), strict=False):
            if not any(word_fields.has_page_number(each._element) for each in (part, header) if each._has_definition):
                is_new, part.is_linked_to_previous = part.is_linked_to_previous, False
                last = part.paragraphs[-1] if is_new else part.add_paragraph()
                last._p.style = self._style_ids["report page number"]
                # Pages that are numbered afresh never reach the number of all pages.
                is_afresh = self.cover_blocks and page._sectPr.xpath("w:pgNumType/@w:start")
                word_fields.page_of_pages(last, with_all=not is_afresh)

    def contents(self) -> None:
        title = self._paragraph(self.document.say(words("contents")), "TOC Heading")
        title.paragraph_format.page_break_before = True
        entries = [
            (self._paragraph("", f"toc {heading.level}"), name, heading.text)
            for name, heading in self.document.contents
        ]
        self.page_numbers = word_fields.contents(self.file, entries, self.width)

    def block(self, block: Block, position: int) -> None:
        following = next(iter(self.document.blocks[position + 1 : position + 2]), None)
        match block:
            case Heading(level, text, starts_page):
                heading = self._paragraph("", f"Heading {level}")
                heading.paragraph_format.keep_with_next = True
                if starts_page or position == self.document.cover_length:
                    heading.paragraph_format.page_break_before = True
                heading._p.append(element(f'<w:bookmarkStart w:id="{position}" w:name="{anchor(position)}"/>'))
                heading.add_run(text)
                heading._p.append(element(f'<w:bookmarkEnd w:id="{position}"/>'))
            case Paragraph(text, kind):
                paragraph = self._paragraph(text, _STYLES[kind])
                if kind == "body" and text.endswith((":", "：")):
                    paragraph.paragraph_format.keep_with_next = True
            case Picture(caption, draw):
                most = (min(self.width, word_styles.TEXT_WIDTH), round(self.height * 0.8))
                self._picture(figure_bytes(draw, ".png"), "Figure", most, caption)
                self._paragraph(caption, "Figure Caption")
            case Image():
                self._picture(block.content, "Photo", _PHOTO)
            case Table():
                self._table(block, isinstance(following, Paragraph) and following.kind == "note")

    def _picture(self, content: bytes, style: str, most: tuple[int, int], about: str = "") -> None:
        """As large as fits within a width and a height."""
        shape = self._paragraph("", style).add_run().add_picture(io.BytesIO(content))
        scale = min(min(most[0], self.width) / shape.width, most[1] / shape.height)
        shape.width, shape.height = (Emu(max(round(side * scale), 1)) for side in (shape.width, shape.height))
        shape._inline.docPr.set("descr", about)
        # python-docx takes no heed of the pictures in headers.
        free = next(str(number) for number in count(1) if str(number) not in self._picture_ids)
        shape._inline.docPr.set("id", free)
        self._picture_ids.add(free)
        # Left unsaid, LibreOffice pads the picture and pushes it into the margin.
        shape._inline.attrib.update({"distL": "0", "distR": "0"})

    def _paragraph(self, text: str, style: str) -> WordParagraph:
        paragraph = self.file.add_paragraph(text)
        paragraph._p.style = self._style_ids[style.lower()]
        return paragraph

    def _table(self, table: Table, has_note: bool) -> None:
        if table.caption:
            self._paragraph(table.caption, "Caption").paragraph_format.keep_with_next = True
        made = self.file.add_table(0, len(table.widths))
        made._tbl.tblStyle_val = self._style_ids[word_styles.TABLE.lower()]
        made.autofit = False
        for column, share in zip(made.columns, table.widths, strict=True):
            column.width = Emu(round(self.width * share))
        rows = [Row(table.headings), *table.rows] if table.headings else table.rows
        is_short = len(rows) <= _SHORT_TABLE and all(len(str(cell)) <= _LONG_CELL for row in rows for cell in row.cells)
        # python-docx takes long over each cell, so a row of each look is built once and copied.
        blanks: dict[tuple[object, ...], Any] = {}
        for at, row in enumerate(rows):
            is_heading = bool(table.headings) and at == 0
            # A heading never ends a page, and a total never starts one.
            if at == len(rows) - 1:
                keeps = has_note
            else:
                keeps = is_short or at < 2 or row.kind == "band" or rows[at + 1].kind == "total"
            is_whole = all(len(str(cell)) <= _LONG_CELL for cell in row.cells)
            look = (is_heading, keeps, is_whole, row.kind, *(isinstance(cell, ToFill) for cell in row.cells))
            if look not in blanks:
                blanks[look] = self._blank_row(made, table, row, is_heading, keeps, is_whole)
            made._tbl.append(added := deepcopy(blanks[look]))
            for run, cell in zip(list(added.iter(qn("w:r"))), row.cells, strict=True):
                _fill(run, cell.text if isinstance(cell, ToFill) else cell)
        self._paragraph("", "Before Note" if has_note else "After Table")

    def _blank_row(self, made: Any, table: Table, row: Row, is_heading: bool, keeps: bool, is_whole: bool) -> Any:
        """With an empty run in each cell."""
        added = made.add_row()
        settings = added._tr.get_or_add_trPr()
        if is_whole:
            settings.append(element("<w:cantSplit/>"))
        if row.kind in _HEIGHTS:
            added.height = _HEIGHTS[row.kind]
        if is_heading:
            settings.append(element("<w:tblHeader/>"))
        cells = added.cells
        for column, span, content in table.spans(row):
            cell = cells[column]
            if span > 1:
                cell.width, cell._tc.grid_span = Emu(round(self.width * sum(table.widths[:span]))), span
                for covered in cells[1:span]:
                    added._tr.remove(covered._tc)
            if is_heading or row.kind == "band":
                cell._tc.get_or_add_tcPr().append(shading(self.dark if is_heading else self.pale))
            if row.kind in _HEIGHTS:
                cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            self._cell(cell, content, _cell_style(table, row, column, is_heading), keeps)
        made._tbl.remove(added._tr)
        return added._tr

    def _cell(self, cell: _Cell, content: Cell, style: str, keeps_with_next: bool) -> None:
        settings = f'<w:pStyle w:val="{self._style_ids[style.lower()]}"/>' + "<w:keepNext/>" * keeps_with_next
        marked = f'<w:rPr><w:rStyle w:val="{self._style_ids[word_styles.TO_FILL.lower()]}"/></w:rPr>'
        run = f"<w:r>{marked * isinstance(content, ToFill)}</w:r>"
        cell._tc.replace(cell._tc[-1], element(f"<w:p><w:pPr>{settings}</w:pPr>{run}</w:p>"))


def _fill(run: Any, text: str) -> None:
    if not text.isprintable():
        # Tabs and line breaks are elements of their own.
        run.text = text
    elif text:
        run.add_t(text)


def _cell_style(table: Table, row: Row, column: int, is_heading: bool) -> str:
    if not table.headings or row.kind in _HEIGHTS:
        return "Form Value" if column else "Form Label"
    look = "Table Heading" if is_heading else "Table Text" if row.kind == "plain" else "Table Total"
    if column in table.numbers:
        return f"{look.removesuffix(' Text')} Number"
    return look + " Apart" * (column - 1 in table.numbers and len(table.widths) <= _ROOMY_TABLE)
