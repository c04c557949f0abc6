"""A sheet with a long list, whose rows stay as bytes until one of their cells is wanted."""

import html
import re
from collections.abc import Iterable
from itertools import groupby

from lxml import etree

from xl_lca.core.cells import Cell, column_letters
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.grafting.markup import At, Element, Page, tree

LONG_BYTES = 100_000
_ROW, _END = b'<row r="', b"</sheetData>"
_PLAIN_CELL = re.compile(
    r'<c r="([A-Z]+)\d+"(?: s="\d+")?'
    r'(?:(?: t="n")?><v>([^<]+)|( t="s")><v>(\d+)| t="inlineStr"><is><t>([^<]+)</t></is>)'
)
_GAP = re.compile(rb"<\?rows \d+\?>")


def page_of(package: Package, sheet: str) -> Page:
    part = package.sheets[sheet]
    content = package.parts[part]
    names = [name for name in package.names if name.endswith("_table")] if len(content) >= LONG_BYTES else []
    tables = [area for name in names if (area := package.area(name)) and area.sheet == sheet]
    if len(tables) != 1 or sheet in package.hidden_sheets or _END not in content:
        return Page(package, part)
    is_addressed = content.count(b"<row ") == content.count(_ROW) and content.count(b"<c ") == content.count(b'<c r="')
    return LongPage(package, part, tables[0]) if is_addressed and b"<c>" not in content else Page(package, part)


class LongPage(Page):
    """`cells` has the rows around the table, those with a formula, and those that were asked for."""

    def __init__(self, package: Package, part: str, table: Area) -> None:
        body, _, tail = package.parts[part].rpartition(_END)
        self._head, *rows = body.split(_ROW)
        self._waiting = {int(row[: row.index(b'"')]): _ROW + row for row in rows}
        due = [at for at, row in self._waiting.items() if not table.top < at <= table.bottom or b"<f" in row]
        content = b"".join([self._head, *map(self._waiting.pop, due), _END, tail])
        super().__init__(package, part, tree(package, part, content))

    def load(self, rows: Iterable[int]) -> None:
        if due := [self._waiting.pop(row) for row in rows if row in self._waiting]:
            self._index(tree(self.package, self.part, b"".join([self._head, *due, _END, b"</worksheet>"])))

    def load_where(self, pattern: re.Pattern[bytes]) -> None:
        self.load([number for number, row in self._waiting.items() if pattern.search(row)])

    def cell(self, at: At) -> Element:
        if at[0] in self._waiting:
            self.load([at[0]])
        return self.cells.get(at)

    def row(self, number: int) -> Element:
        self.load([number])
        return super().row(number)

    def style(self, at: At) -> int:
        if (row := self._waiting.get(at[0])) is None:
            return super().style(at)
        start = row.find(opening := b'<c r="%s%d" s="' % (column_letters(at[1]).encode(), at[0]))
        return super().style(at) if start < 0 else int(row[start + len(opening) :].partition(b'"')[0])

    def values(self, area: Area) -> dict[At, Cell]:
        columns = {column_letters(at): at for at in range(area.left, area.right + 1)}
        found: dict[At, Cell] = {}
        irregular = []
        for number, row in self._waiting.items():
            if not area.top <= number <= area.bottom:
                continue
            cells = _PLAIN_CELL.findall(text := row.decode())
            if len(cells) != text.count("</c>"):
                irregular.append(number)
                continue
            for letters, figure, is_shared, index, words in cells:
                if column := columns.get(letters):
                    words = self.package.shared_strings[int(index)] if is_shared else html.unescape(words)
                    found[number, column] = float(figure) if figure else words
        self.load(irregular)
        return found | super().values(area)

    def content(self) -> bytes:
        gaps = []
        for is_waiting, run in groupby(sorted({*self._rows, *self._waiting}), self._waiting.__contains__):
            if is_waiting:
                gaps.append(b"".join(map(self._waiting.__getitem__, numbers := list(run))))
                self._rows[numbers[-1]] = etree.ProcessingInstruction("rows", str(len(gaps)))
        first, *rest = _GAP.split(super().content())
        return b"".join([first, *(piece for pair in zip(gaps, rest, strict=True) for piece in pair)])
