"""A sheet of many formulas, which is evaluated whole."""

from collections.abc import Sequence

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Text
from xl_lca.files.package import Area
from xl_lca.workbooks.drawing.canvas import Canvas, Sheet
from xl_lca.workbooks.drawing.cell_xml import ABOVE, ROW, formula_xml
from xl_lca.workbooks.drawing.long_rows import shared_formula
from xl_lca.workbooks.xlsx.bulk import BULK_PREFIX

# A shorter run of formulas in use is written out in each cell, which any tool can read.
_SHARED_FROM = 300


class BulkSheet(Sheet):
    """For our own words, numbers and ordinary formulas alone."""

    def __init__(self, canvas: Canvas, key: str, name: Text, widths: Sequence[float], tab: str | None) -> None:
        super().__init__(canvas, name, widths, tab)
        self.name(BULK_PREFIX + key, 1, 1)
        self._spare_from: dict[int, int] = {}

    def spare(self, rows: range, gate: int) -> None:
        """Rows that should be idle, since their cell in the column `gate` is blank. Say so before filling them."""
        self.canvas.spare.append(Area(self.page.title, rows[0], gate, rows[-1], gate))
        self._spare_from[rows.stop] = rows.start

    def fill_down(
        self, rows: range, column: int, formula: str, role: str, number_format: str = "", align: str | None = None
    ) -> None:
        """`formula` has {0} for its row and {1} for the one above."""
        letters, formula, cells = column_letters(column), "=" + formula.removeprefix("="), self.direct.cells
        head = f'<c r="{letters}{ROW}" s="{self.canvas.styles.number(role, number_format, align)}"'
        spare = range(max(self._spare_from.get(rows.stop, rows.stop), rows.start), rows.stop)
        for run, shared_from in ((range(rows.start, spare.start), _SHARED_FROM), (spare, 2)):
            if len(run) >= shared_from:
                first, cell, *_ = shared_formula(self, head, formula.format(run[0], run[0] - 1), letters, run)
                cells[run[0]][column], run = first, run[1:]
            else:
                cell = head + formula_xml(formula.format(ROW, ABOVE)) if run else ""
            for row in run:
                cells[row][column] = cell
