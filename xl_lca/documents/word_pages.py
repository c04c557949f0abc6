"""Works out the page of each bookmark, for readers whose program shows a contents list as it was saved.

It follows Word's rules of keeping lines together, with the widths of Calibri. All lengths are in points."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from docx.document import Document as WordDocument
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement as Element

from xl_lca.documents.word_styles import text_area

_EMU, _TWIPS = 12_700, 20
_CELL_SIDES, _CELL_ENDS = 7.0, 4.0
# In sizes of the type.
_WIDTHS = {" ": 0.226, **dict.fromkeys("ijl.,:;'I", 0.24), **dict.fromkeys("frt()[]-/J", 0.33)}
_WIDTHS |= dict.fromkeys("mwMW%", 0.78) | dict.fromkeys("cszkvxy", 0.425)
_WIDE = "\u2e80-\U0003ffff"
_WORD = re.compile(f"[{_WIDE}]|[^{_WIDE} -]*[ -]|[^{_WIDE} -]+")
_P, _T, _BR, _VAL = map(qn, ("w:p", "w:t", "w:br", "w:val"))


@dataclass
class _Piece:
    """A paragraph, or a row of a table."""

    height: float
    before: float = 0.0
    after: float = 0.0
    # Into how many lines it may split.
    lines: int = 1
    keeps_with_next: bool = False
    starts_page: bool = False
    # The height of the headings that stand above it at the top of a page.
    repeated: float = 0.0
    bookmarks: list[str] = field(default_factory=list)


def pages_of_bookmarks(file: WordDocument, cover_blocks: int = 0) -> dict[str, int]:
    """The first `cover_blocks` are a template's cover, which is one page."""
    width, height = (side / _EMU for side in text_area(file))
    pieces = list(_Measure(file).pieces(width, cover_blocks))
    page, used, gap = _first_page(file.element.body, cover_blocks > 0), 0.0, 0.0
    pages: dict[str, int] = {}
    for at, piece in enumerate(pieces):
        is_tied = at > 0 and pieces[at - 1].keeps_with_next
        needed = _least(piece) if is_tied else _chain(pieces, at)
        needed = needed if needed <= height else _least(piece)
        if used and (piece.starts_page or used + max(gap, piece.before) + needed > height):
            page, used = page + 1, piece.repeated + piece.before * piece.starts_page
        else:
            used += max(gap, piece.before)
        pages |= dict.fromkeys(piece.bookmarks, page)
        used, gap = used + piece.height, piece.after
        while used > height:
            page, used = page + 1, max(used - height, min(_least(piece), height / 2))
    return pages


def _first_page(body: Element, has_cover: bool) -> int:
    *of_cover, own = ("".join(each.xpath("w:pgNumType/@w:start")) for each in body.xpath(".//w:sectPr"))
    if of_cover and own.isdecimal():
        return int(own)
    start = of_cover[0] if of_cover else own
    return (int(start) if start.isdecimal() else 1) + has_cover


def _least(piece: _Piece) -> float:
    """Neither a paragraph's first line nor its last stands alone."""
    return piece.height if piece.lines < 4 else piece.height * 2 / piece.lines


def _chain(pieces: list[_Piece], at: int) -> float:
    height = 0.0
    while pieces[at].keeps_with_next and at + 1 < len(pieces):
        height += pieces[at].height + max(pieces[at].after, pieces[at + 1].before)
        at += 1
    return height + _least(pieces[at])


class _Measure:
    def __init__(self, file: WordDocument) -> None:
        self.file, self.of_style = file, cache(self._of_style)
        # Chinese templates set their lines on a grid.
        pitch = "".join(file.element.body.xpath("w:sectPr/w:docGrid[starts-with(@w:type, 'lines')]/@w:linePitch"))
        self.pitch = int(pitch) / _TWIPS if pitch.isdecimal() else 0.0

    def _of_style(self, style_id: str | None, path: str) -> str | None:
        styles, seen = self.file.styles.element, set()
        while style_id and style_id not in seen and (style := styles.get_by_id(style_id)) is not None:
            if found := style.xpath(path):
                return found[0] if isinstance(found[0], str) else str(found[0].get(_VAL, "1"))
            seen.add(style_id)
            style_id = style.basedOn_val
        return next((str(each) for each in styles.xpath(f"w:docDefaults/*/{path}") if isinstance(each, str)), None)

    def pieces(self, width: float, skipped: int) -> Iterator[_Piece]:
        for block in self.file.element.body[skipped:]:
            if block.tag == _P:
                yield self.paragraph(block, width)
            elif block.tag == qn("w:tbl"):
                yield from self._rows(block)

    def _rows(self, table: Element) -> Iterator[_Piece]:
        repeated = 0.0
        for row in table.tr_lst:
            cells = [self.paragraph(cell.find(_P), cell.width / _EMU - _CELL_SIDES) for cell in row.tc_lst]
            tallest = max(cells, key=lambda cell: cell.height)
            height = max(tallest.height + _CELL_ENDS, (row.trHeight_val or 0) / _EMU)
            lines = 1 if row.trPr.find(qn("w:cantSplit")) is not None else tallest.lines
            yield _Piece(height, lines=lines, keeps_with_next=cells[0].keeps_with_next, repeated=repeated)
            if row.trPr.find(qn("w:tblHeader")) is not None:
                repeated = height

    def paragraph(self, paragraph: Element, width: float) -> _Piece:
        style = paragraph.style

        def number(path: str, unless_set: float = 0.0) -> float:
            value = self.of_style(style, path) or ""
            return float(value) if value.isdecimal() else unless_set

        def is_on(name: str) -> bool:
            is_own = paragraph.pPr.find(qn(name)) is not None
            return is_own or self.of_style(style, f"w:pPr/{name}") in ("1", "true", "on")

        size = number("w:rPr/w:sz/@w:val", 20) / 2 or 10
        text = "".join(each.text or "\n" for each in paragraph.iter(_T, _BR))
        natural, line = size * (1.22 if text.isascii() else 1.32), number("w:pPr/w:spacing/@w:line", 240)
        rule = self.of_style(style, "w:pPr/w:spacing/@w:lineRule") or ""
        leading = {"exact": line / _TWIPS, "atLeast": max(natural if text.isascii() else 0, line / _TWIPS)}.get(
            rule, natural * line / 240
        )
        if self.pitch and rule != "exact" and self.of_style(style, "w:pPr/w:snapToGrid") not in ("0", "false"):
            on_grid = math.ceil(natural / self.pitch) * self.pitch
            leading = max(on_grid, leading if rule == "atLeast" else self.pitch * line / 240)
        indent = (number("w:pPr/w:ind/@w:left") + number("w:pPr/w:ind/@w:right")) / _TWIPS
        room = max((width - indent) / size / (1.03 if number("w:rPr/w:b") else 1), 1)
        lines = sum(_lines(each, room) for each in text.split("\n"))
        picture = next(paragraph.iter(qn("wp:extent")), None)
        return _Piece(
            lines * leading if picture is None else int(picture.get("cy")) / _EMU,
            number("w:pPr/w:spacing/@w:before") / _TWIPS,
            number("w:pPr/w:spacing/@w:after") / _TWIPS,
            lines,
            is_on("w:keepNext"),
            is_on("w:pageBreakBefore"),
            bookmarks=[mark.get(qn("w:name")) for mark in paragraph.iter(qn("w:bookmarkStart"))],
        )


def _lines(text: str, room: float) -> int:
    lines, used = 1, 0.0
    for word in _WORD.findall(text):
        length = sum(map(_width, word))
        if used and used + length - _WIDTHS[" "] * word.endswith(" ") > room:
            lines, used = lines + 1, 0.0
        broken = max(math.ceil((length - _WIDTHS[" "]) / room) - 1, 0)
        lines, used = lines + broken, used + length - broken * room
    return lines


def _width(character: str) -> float:
    return 1.0 if character >= _WIDE[0] else _WIDTHS.get(character, 0.58 if character.isupper() else 0.51)
