"""Evaluates a workbook's own formulas without a spreadsheet program, and stores the results."""

import html
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import formualizer

from xl_lca.core.cells import BAD_VALUE, Cell, CellError, Grid
from xl_lca.files import extent, interrupts
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.catalogue import catalogue
from xl_lca.workbooks.xlsx import bulk, chart_caches, evaluator, formulas
from xl_lca.workbooks.xlsx.built_ins import FOR_ALL, FOR_ANY_FORMULA
from xl_lca.workbooks.xlsx.calls import Calls, Functions
from xl_lca.workbooks.xlsx.evaluable import is_beyond_evaluator, plain_text
from xl_lca.workbooks.xlsx.evaluator import cell_of, grid_of
from xl_lca.workbooks.xlsx.formula_cells import (
    CIRCULAR,
    NOT_EVALUATED,
    CalculatedCell,
    addresses_within,
    calculated_cells,
    cells_of,
    formula_cells_in,
    formula_texts,
    rewritten,
    same_result,
)
from xl_lca.workbooks.xlsx.held_arrays import LARGEST, TICKET, HeldCall, calls_to_hold
from xl_lca.workbooks.xlsx.ownership import Ownership
from xl_lca.workbooks.xlsx.precedents import tables
from xl_lca.workbooks.xlsx.their_formulas import TheirFormulas

_HIDDEN_ROW = re.compile(rb'row [^>]*hidden="(1|true)"')
_UNKNOWN = CellError("#NAME?")


class Evaluation:
    """A workbook with our formulas worked out afresh, and the user's as `theirs` settles. Of ours, stored results
    count only in `kept`, and in `resting`: areas that nothing depends on, and that the caller has no use for.
    `instead` stand in for our functions.

    If `sampled`, a long sheet of working that only checks our functions is evaluated in its first rows, and the
    working then stores no results, which makes a spreadsheet calculate it on opening."""

    rested: set[str]
    kept: set[str]
    _as_stored: set[str]

    @interrupts.noticed()
    def __init__(
        self,
        package: Package,
        instead: Functions | None = None,
        resting: Sequence[Area] = (),
        sampled: bool = False,
    ) -> None:
        self._find_formulas(package, filled=True)
        self.rested = bulk.stored_parts(package, self._bulk.keys() & {area.sheet for area in resting})
        owner = Ownership(package)
        self._add_formulas_on([sheet for sheet, part in self._bulk.items() if part not in self.rested], owner)
        self.kept = self._foreign()
        theirs = [cell for cell in self.cells if owner.is_theirs(cell, self.formula(cell))]
        self.theirs = TheirFormulas(package, theirs, self._formulas, self.kept)
        self._as_stored = (self.kept | addresses_within(self.cells, resting)) - self.theirs.own.keys()
        by_row = (package.parts[self._bulk[sheet]] for sheet in bulk.bulk_sheets(package, bulk.BY_ROW_PREFIX))
        is_long = sampled and any(map(bulk.is_long, by_row))
        self._sampled = is_long and any(map(formulas.calls_lca, set(self._formulas.values())))
        self._load(instead)
        self.theirs.settle(self, lambda: self._load(instead), owner.sheets)

    def _find_formulas(self, package: Package, filled: bool) -> None:
        """As if all were ours, and were to be evaluated. With `filled`, also the cells that an array fills."""
        self.package = package
        self._bulk = {sheet: package.sheets[sheet] for sheet in bulk.bulk_sheets(package)}
        self.cells = cells_of(package, (sheet for sheet in package.sheets if sheet not in self._bulk), filled)
        self._formulas = formula_texts(self.cells)
        self.rested, self.kept, self._as_stored, self._sampled = set(), set(), set(), False
        self.theirs = TheirFormulas(package, [], {}, set())
        self._working_cells: dict[str, list[CalculatedCell]] = {}
        self._fresh: dict[str, Cell] = {}

    def _add_formulas_on(self, working: Iterable[str], owner: Ownership) -> None:
        """Those that aren't in our style."""
        cells = [cell for sheet in working for cell in formula_cells_in(self.package, sheet, owner.other_formats)]
        self.cells += cells
        self._formulas |= formula_texts(cells)

    @cached_property
    def _last_row(self) -> int:
        return max((extent.last_row(self.package.parts[part]) for part in self.package.sheets.values()), default=1)

    def _foreign(self) -> set[str]:
        """The cells whose formula links to another file, or needs what the evaluator lacks."""
        hides_rows = any(_HIDDEN_ROW.search(self.package.parts[part]) for part in self.package.sheets.values())
        texts = {each for each in set(self._formulas.values()) if is_beyond_evaluator(each, hides_rows, self._last_row)}
        return {address for address, formula in self._formulas.items() if formula in texts}

    def _load(self, instead: Functions | None) -> None:
        package = self.package
        self._fresh = {}
        calls, changed = Calls(), self._to_evaluate()
        functions: Functions = {**catalogue(), **(instead or {})}
        held = calls_to_hold(package, self.cells, self._formulas, bool(self.theirs.own))
        is_ours_alone = self._bulk and not self.theirs.own
        with evaluator.refusing(package, calls.crashes):
            self._book = evaluator.loaded(package, changed)
            self._add_tables()
            for name, function in {**functions, **self._head_start(functions, held)}.items():
                self._book.register_function(name, (calls.deferred if name in held else calls.direct)(function))
            for name, function in (FOR_ALL if is_ours_alone else FOR_ALL | FOR_ANY_FORMULA).items():
                self._book.register_function(name, calls.direct(function), allow_override_builtin=True)
            calls.evaluate(self._book, {cell.array for cell in self.cells if cell.array})

    def _head_start(self, functions: Functions, held: Mapping[str, HeldCall]) -> Functions:
        """Stand-ins for any functions that are worked out before the evaluator asks."""
        return {}

    def _to_evaluate(self) -> dict[str, bytes]:
        changed = rewritten(self.package, filter(self._needs_rewriting, self.cells), self._for_scratch)
        for part in self._bulk.values():
            changed[part] = self._working_to_evaluate(part, changed.get(part, self.package.parts[part]))
        return changed

    def _working_to_evaluate(self, part: str, content: bytes) -> bytes:
        content = bulk.sample(content) if self._sampled else content
        return bulk.as_stored(content) if part in self.rested else bulk.to_evaluate(content)

    def _needs_rewriting(self, cell: CalculatedCell) -> bool:
        """Not a cell that an array has yet to fill, or an ordinary formula of ours as it was drawn."""
        if cell.stored is not None or "t" in cell.attributes or self._stands(cell):
            return True
        if cell.address in self.theirs.unknown or not cell.formula_xml:
            return cell.address in self.theirs.unknown
        is_bare = self.package.parts[self.package.sheets[cell.sheet]].endswith(b"</f></c>", 0, cell.span[1])
        return not is_bare or cell.address in self.theirs.own or "LCA_" in cell.formula.upper()

    def is_bulk(self, sheet: str) -> bool:
        """Our formulas there are not among `cells`."""
        return sheet in self._bulk

    def formula(self, cell: CalculatedCell) -> str:
        return self._formulas[cell.address]

    def grid(self, area: Area) -> Grid:
        address = formualizer.RangeAddress(area.sheet, area.top, area.left, area.bottom, area.right)
        return grid_of(self._book.sheet(area.sheet).get_values(address))

    def filled_grid(self, area: Area) -> Grid:
        """Of an area that may run to the sheet's edge."""
        if area.cells > LARGEST:
            right = extent.last_column(self.package.parts[self.package.sheets[area.sheet]])
            bottom = max(area.top, min(area.bottom, self._last_row))
            area = replace(area, bottom=bottom, right=max(area.left, min(area.right, right)))
        return self.grid(area)

    def named(self, name: str) -> Cell:
        area = self.package.area(name)
        return cell_of(self._book.get_value(area.sheet, area.top, area.left)) if area else None

    def fresh(self, cell: CalculatedCell) -> Cell:
        if cell.address not in self._fresh:
            value = cell_of(self._book.get_value(cell.sheet, cell.row, cell.column))
            if value is None and cell.array:
                # A single value, such as an error, fills the whole of its array.
                first = cell_of(self._book.get_value(cell.sheet, cell.array.top, cell.array.left))
                value = first if isinstance(first, CellError) else None
            if isinstance(value, str) and value.startswith(TICKET):
                value = NOT_EVALUATED
            self._fresh[cell.address] = "" if value is None else value
        return self._fresh[cell.address]

    def result(self, cell: CalculatedCell) -> Cell:
        """What the cell should store."""
        if cell.address in self.theirs.unknown:
            return None
        value = self.fresh(cell)
        if self._stands(cell) or value == NOT_EVALUATED:
            return cell.stored
        return BAD_VALUE if value == CIRCULAR else value

    def _stands(self, cell: CalculatedCell) -> bool:
        return cell.address in self._as_stored or cell.address in self.theirs.standing

    def changed(self, read: Iterable[Area]) -> list[CalculatedCell]:
        """The stale cells, and those of our working within the areas that are `read`."""
        cells = list(self.cells)
        for area in read:
            if area.sheet in self._bulk and self._bulk[area.sheet] not in self.rested and not self._sampled:
                if area.sheet not in self._working_cells:
                    self._working_cells[area.sheet] = calculated_cells(self.package, area.sheet)
                cells += (cell for cell in self._working_cells[area.sheet] if area.holds(cell.row, cell.column))
        return [cell for cell in cells if not same_result(cell.stored, self.result(cell))]

    def stale_cells(self) -> list[CalculatedCell]:
        return self._stale

    @cached_property
    def _stale(self) -> list[CalculatedCell]:
        return self.changed(())

    def with_results_stored(self) -> bytes:
        return self.stored().with_parts({})

    def stored(self) -> Package:
        return self.package.changed(self._sheets_with_results() | chart_caches.with_values(self.package, self._plotted))

    def _sheets_with_results(self) -> dict[str, bytes]:
        sheets = rewritten(self.package, self.stale_cells(), lambda c: c.xml(self.result(c)))
        for sheet, part in (each for each in self._bulk.items() if each[1] not in self.rested):
            sheets[part] = self._working_with_results(sheet, sheets.get(part, self.package.parts[part]))
        return sheets

    def _working_with_results(self, sheet: str, content: bytes) -> bytes:
        if self._sampled:
            return bulk.without_results(content)
        theirs = {cell.attributes["r"].encode() for cell in self.cells if cell.sheet == sheet}
        return bulk.with_results(sheet, content, self._storable, theirs)

    def _storable(self, area: Area) -> Grid:
        own = (CIRCULAR, NOT_EVALUATED)
        rows = self.grid(area)
        return [[BAD_VALUE if x in own else x for x in row] if CellError in map(type, row) else row for row in rows]

    def _plotted(self, area: Area) -> list[Cell] | None:
        values = [cell for row in self.grid(area) for cell in row]
        is_unknown = self.theirs.unknown and _UNKNOWN in values
        return None if is_unknown or NOT_EVALUATED in values else values

    def _for_scratch(self, cell: CalculatedCell) -> str:
        """Stored results would block an array formula, and must never pass for fresh ones."""
        if cell.address in self.theirs.unknown or self._stands(cell):
            is_known = cell.stored is not None and cell.address not in self.theirs.unknown
            return cell.xml(cell.stored if is_known else _UNKNOWN, formula_xml="")
        if cell.formula_xml and (own := self.theirs.own.get(cell.address)):
            # The first cell of a shared formula may stand, so each gets a text of its own.
            array = f' t="array" ref="{cell.formula_attributes["ref"]}"' if cell.array else ""
            text = html.escape(plain_text(own.text, self._last_row), quote=False)
            return cell.xml(None, f"<{cell.prefix}f{array}>{text}</{cell.prefix}f>")
        plain = plain_text(cell.formula, self._last_row)
        if plain == cell.formula:
            return cell.xml(None)
        head = cell.formula_xml[: cell.formula_xml.index(">") + 1]
        return cell.xml(None, f"{head}{html.escape(plain, quote=False)}</{cell.prefix}f>")

    def _add_tables(self) -> None:
        for area, table in tables(self.package):
            self._book.add_table(
                table.get("displayName", ""),
                area.sheet,
                (area.top, area.left, area.bottom, area.right),
                [column.get("name", "") for column in table.iterfind(".//{*}tableColumn")],
                header_row=table.get("headerRowCount") != "0",
                totals_row=table.get("totalsRowCount") == "1",
            )
