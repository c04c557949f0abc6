"""Opens a workbook for its inputs alone, which is quick where none of them rests on a formula."""

from xl_lca.files.package import Package
from xl_lca.workbooks.audit import within
from xl_lca.workbooks.layout import FORMAT_VERSION, SHOWN_PREFIX, STAMP_FORMAT, WorkbookLayout
from xl_lca.workbooks.xlsx.formula_cells import CalculatedCell
from xl_lca.workbooks.xlsx.unevaluated import Unevaluated


class TypedCells(Unevaluated):
    """No stored result is read: a formula's cell is blank, though its text can be checked."""

    def __init__(self, package: Package) -> None:
        super().__init__(package)
        self._add_formulas_on(self._bulk, self._owner)

    def _as_constant(self, cell: CalculatedCell) -> str:
        return ""

    def suffices_for(self, layout: WorkbookLayout) -> bool:
        """Not if a formula stands in an input, or the user's on a sheet of ours, or the format is a later one."""
        package, owner, version = self.package, self._owner, self.named(STAMP_FORMAT)
        if not isinstance(version, float) or version > FORMAT_VERSION:
            return False
        if any(cell.sheet in owner.sheets for cell in self.users_formulas()):
            return False
        inputs = [area for each in layout.inputs if (area := package.area(each.range_name))]
        shown = package.areas(SHOWN_PREFIX)
        sheets = {area.sheet for area in inputs}
        places = ((cell.sheet, cell.row, cell.column) for cell in self.cells if cell.sheet in sheets)
        return not any(within(inputs, *place) and not within(shown, *place) for place in places)
