"""The styles of a workbook's cells. openpyxl hashes every part of one on each assignment, so each is built once."""

from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.styles import Alignment
from openpyxl.styles.cell_style import StyleArray

from xl_lca.workbooks.drawing import styles


class Look(NamedTuple):
    """One of the named styles, and how a cell departs from it."""

    role: str
    number_format: str = ""
    align: str | None = None
    is_quoted: bool = False
    # The vertical alignment of a text that is to be wrapped.
    wrapped_at: str | None = None
    fill: str | None = None
    # By a merged cell, so that it shows only the border.
    is_covered: bool = False


class CellStyles:
    def __init__(self, book: Workbook) -> None:
        self._book = book
        self._numbers: dict[tuple[Any, ...], int] = {}
        self._alignments: dict[tuple[object, ...], int] = {}
        self.looks: dict[int, Look] = {}

    def number(self, *look: Any) -> int:
        """For the fields of a `Look`."""
        if look not in self._numbers:
            self._numbers[look] = self._added(Look(*look))
            self.looks[self._numbers[look]] = Look(*look)
        return self._numbers[look]

    def has_border(self, role: str) -> bool:
        book: Any = self._book
        return book._named_styles[f"LCA {role}"].border.bottom is not None

    def _added(self, look: Look) -> int:
        cell: Any = Cell(self._book.worksheets[0], 1, 1)
        cell.style = f"LCA {look.role}"
        if look.is_covered:
            border, cell._style = cell._style.borderId, StyleArray()
            cell._style.borderId = border
        cell.number_format, cell.quotePrefix = look.number_format or "General", look.is_quoted
        if look.fill:
            cell.fill = styles.solid(look.fill)
        if look.align or look.wrapped_at:
            self._align(cell, look)
        return int(cell.style_id)

    def _align(self, cell: Any, look: Look) -> None:
        key = cell._style.alignmentId, look.align, look.wrapped_at
        if key not in self._alignments:
            named = cell.alignment
            cell.alignment = Alignment(
                horizontal=look.align or named.horizontal,
                vertical=look.wrapped_at or named.vertical,
                wrap_text=bool(look.wrapped_at) or named.wrap_text,
                shrink_to_fit=named.shrink_to_fit,
                indent=int(look.align == "left"),
            )
            self._alignments[key] = cell._style.alignmentId
        cell._style.alignmentId = self._alignments[key]
