"""A workbook whose cells are read as they stand, for a caller that needs no result."""

from functools import cached_property

import formualizer

from xl_lca.files import extent
from xl_lca.files.package import Package
from xl_lca.workbooks.layout import BUILT_IN_FACTORS
from xl_lca.workbooks.xlsx import bulk, evaluator
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import CalculatedCell, rewritten
from xl_lca.workbooks.xlsx.ownership import Ownership


class Unevaluated(Evaluation):
    """A formula's cell has its stored result, and sheets of working are blank. `cells` are those with a formula."""

    def __init__(self, package: Package) -> None:
        self._find_formulas(package, filled=False)
        self._owner = Ownership(package)

    def users_formulas(self) -> list[CalculatedCell]:
        return [cell for cell in self.cells if self._owner.is_theirs(cell, self.formula(cell))]

    def has_our_formulas_alone(self) -> bool:
        """Then no input rests on a formula. It can't be told once a program has dropped our named styles."""
        return bool(self._owner.other_formats) and not self.users_formulas()

    @cached_property
    def _book(self) -> formualizer.Workbook:  # type: ignore[override]
        package = self.package
        changed = rewritten(package, (cell for cell in self.cells if cell.sheet not in self._bulk), self._as_constant)
        changed |= {part: bulk.emptied(package.parts[part]) for part in self._bulk.values()}
        if area := package.area(BUILT_IN_FACTORS):
            # Only formulas read them, and they are a third of the cells.
            part = package.sheets[area.sheet]
            changed[part] = extent.without_rows(changed.get(part, package.parts[part]), area.top, area.bottom)
        with evaluator.refusing(package):
            return evaluator.loaded(package, changed)

    def _as_constant(self, cell: CalculatedCell) -> str:
        return cell.xml(cell.stored, formula_xml="")
