"""A sheet of many formulas, which is evaluated whole, and whose cells go straight into its XML."""

from collections.abc import Sequence
from typing import Any

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Text
from xl_lca.files.package import Area
from xl_lca.workbooks.drawing.canvas import Canvas, Sheet
from xl_lca.workbooks.drawing.cell_xml import formula_xml, value_xml
from xl_lca.workbooks.drawing.long_rows import shared_formula
from xl_lca.workbooks.drawing.writing import ROW
from xl_lca.workbooks.xlsx.bulk import BULK_PREFIX

# A shorter run of formulas in use is written out in each cell, which any tool can read.
_SHARED_FROM = 300
_ABOVE = "\1"


class BulkSheet(Sheet):
    """For our own words, numbers and ordinary formulas alone."""

    def __init__(self, canvas: Canvas, key: str, name: Text, widths: Sequence[float], tab: str | None) -> None:
        super().__init__(canvas, canvas.book.create_sheet(name.say(canvas.language)), widths, tab, landscape=True)
        self.name(BULK_PREFIX + key, 1, 1)
        self._spare_from: dict[int, int] = {}

    def put(
        self,
        row: int,
        column: int,
        value: object,
        role: str = "plain",
        number_format: str = "",
        align: str | None = None,
    ) -> Any:
        value = value.say(self.canvas.language) if isinstance(value, Text) else value
        style = self.canvas.style_number(role, number_format, align)
        self.direct.cells[row][column] = f'<c r="{column_letters(column)}{row}" s="{style}"{value_xml(value)}'

    def spare(self, rows: range, gate: int) -> None:
        """Rows that should be idle, since their cell in the column `gate` is blank. Say so before filling them."""
        self.canvas.spare.append(Area(self.page.title, rows[0], gate, rows[-1], gate))
        self._spare_from[rows.stop] = rows.start

    def fill_down(
        self, rows: range, column: int, formula: str, role: str, number_format: str = "", align: str | None = None
    ) -> None:
        """`formula` has {0} for its row and {1} for the one above."""
        letters, formula, cells = column_letters(column), "=" + formula.removeprefix("="), self.direct.cells
        head = f'<c r="{letters}{ROW}" s="{self.canvas.style_number(role, number_format, align)}"'
        spare = range(max(self._spare_from.get(rows.stop, rows.stop), rows.start), rows.stop)
        for run, shared_from in ((range(rows.start, spare.start), _SHARED_FROM), (spare, 2)):
            if len(run) >= shared_from:
                first, cell, *_ = shared_formula(self, head, formula.format(run[0], run[0] - 1), letters, run)
                cells[run[0]][column], run = first.replace(ROW, str(run[0])), run[1:]
            else:
                cell = head + formula_xml(formula).format(ROW, _ABOVE) if run else ""
            if _ABOVE in cell:
                for row in run:
                    cells[row][column] = cell.replace(ROW, str(row)).replace(_ABOVE, str(row - 1))
            else:
                pieces = cell.split(ROW)
                for row in run:
                    cells[row][column] = f"{row}".join(pieces)
