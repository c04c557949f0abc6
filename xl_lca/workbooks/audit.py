"""Checks of a workbook as a file: its stamp, names, formulas and stored results."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from xl_lca.core.cells import Cell, CellError, Corner, is_blank
from xl_lca.core.fields import Record
from xl_lca.core.findings import Finding, finding
from xl_lca.core.text import Text
from xl_lca.files.labels import is_total
from xl_lca.files.package import Area
from xl_lca.workbooks.layout import SHOWN_PREFIX, STAMP_FORMAT
from xl_lca.workbooks.ranges import field_of
from xl_lca.workbooks.xlsx import bulk, formulas
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import NOT_EVALUATED, row_numbers

# Every formula that only shows something uses one of our names.
_OUR_LOOKUP = re.compile(r"default_|_ready|_table|_keys|findings_|\b(w|all|plain)_|\$Q\$?\d", re.IGNORECASE)
VOLATILE = {"NOW", "TODAY", "RAND", "RANDBETWEEN"}
_MOST_LISTED, _LONGEST_TEXT = 8, 30
_NO_FUNCTION = CellError("#NAME?")
_NOTHING = Text("nothing", "空值")
_ASK_CHECK = Text(
    "LCA_CHECK with the function's name and arguments says why.", "用 LCA_CHECK（函数名及其参数）可查看原因。"
)


def is_fixed_copy(book: Evaluation) -> bool:
    """True for what `share` writes: not one LCA_ formula is left."""
    return not any(formulas.calls_lca(cell.formula) for cell in book.cells if cell.formula)


def within(areas: Iterable[Area], sheet: str, row: int, column: int) -> bool:
    return any(area.sheet == sheet and area.holds(row, column) for area in areas)


def missing_names(book: Evaluation, names: Iterable[str]) -> list[Finding]:
    return [finding("error", "damaged.name", name, name=name) for name in names if book.package.area(name) is None]


def lost_call(book: Evaluation, expected: Mapping[str, str]) -> str | None:
    """The place of a result whose call LibreOffice has replaced, as it does with all when it saves an .xls file."""
    lost = {cell.address for cell in book.cells if cell.formula == "NA()"}
    areas = (book.package.area(name) for name in expected) if lost and is_fixed_copy(book) else ()
    return next((area.corner.address() for area in areas if area and area.corner.address() in lost), None)


def overwritten_formulas(book: Evaluation, expected: Mapping[str, str]) -> Iterator[Finding]:
    actual = {cell.address: book.formula(cell) for cell in book.cells if cell.formula_xml}
    for name, formula in expected.items():
        area = book.package.area(name)
        if area and not formulas.same_formula(actual.get(area.corner.address(), ""), formula):
            yield finding("error", "formula_overwritten.result", area.corner.address(), formula=formula)
    typed_in = cache(lambda sheet: bulk.typed_cells(book.package.parts[book.package.sheets[sheet]]))
    for name in book.package.names:
        if name.startswith(SHOWN_PREFIX) and (area := book.package.area(name)):
            typed = (
                _in_bulk(area, typed_in(area.sheet)) if book.is_bulk(area.sheet) else _typed_over(book, area, actual)
            )
            yield from (finding("error", "formula_overwritten.helper", at) for at in typed)


def _in_bulk(area: Area, typed: Iterable[tuple[int, int]]) -> list[str]:
    """Below the area's heading."""
    return [Corner(area.sheet, *cell).address() for cell in typed if cell[0] > area.top and area.holds(*cell)]


def _typed_over(book: Evaluation, area: Area, actual: Mapping[str, str]) -> Iterator[str]:
    """Below the area's heading."""
    corner = area.corner
    for down, values in enumerate(book.grid(area)[1:], 1):
        if values.count(None) == len(values):
            continue
        filled = (corner.address(down, right) for right, value in enumerate(values) if not is_blank(value))
        typed = [where for where in filled if not _OUR_LOOKUP.search(actual.get(where, ""))]
        row = area.top + down
        if typed and not any(map(is_total, book.grid(Area(area.sheet, row, 1, row, area.left))[0][:-1])):
            yield from typed


def inputs_outside(book: Evaluation, area: Area, record: type[Record], is_form: bool) -> Iterator[Finding]:
    """The first thing that looks like an input but lies outside its range: a row below it, or a column beside it."""
    for row in (number for number in row_numbers(book.package, area.sheet) if number > area.bottom):
        outside = Area(area.sheet, row, area.left, row, area.right)
        cells = book.grid(outside)[0]
        if record.total_keys and any(map(is_total, cells)):
            continue
        if sum(not is_blank(cell) for cell in cells) >= 2 and (not is_form or field_of(record, cells[0])):
            yield finding("error", "outside_table.row", outside.corner.address())
            return
    beside = Area(area.sheet, area.top, area.right + 1, area.top, area.right + len(record.fields()))
    for right, heading in enumerate([] if is_form else book.grid(beside)[0]):
        if field_of(record, heading):
            yield finding("error", "outside_table.row", beside.corner.address(0, right))
            return


def _unsettled_formulas(book: Evaluation) -> Iterator[Finding]:
    """Each matter once a sheet, since a formula may be filled down a long way."""
    theirs = book.theirs
    fresh = {cell.address: _brief(value) for cell, value in theirs.doubted}
    matters = {
        "differs": [cell for cell, _ in theirs.doubted],
        "unknown": [cell for cell in theirs.causes if cell.stored is None],
        "outdated": [cell for cell in theirs.causes if cell.stored is not None],
        "unchecked": [cell for cell in theirs.unchecked if cell.address not in book.kept],
    }
    for matter, cells in matters.items():
        for sheet in dict.fromkeys(cell.sheet for cell in cells):
            first, *rest = (cell for cell in cells if cell.sheet == sheet)
            listed = ", ".join(cell.attributes["r"] for cell in rest[:_MOST_LISTED]) + "…" * (len(rest) > _MOST_LISTED)
            also = Text(f" The same goes for {listed}", f"以下单元格同此：{listed}") if rest else ""
            details = {"stored": _brief(first.stored), "fresh": fresh.get(first.address, ""), "also": also}
            yield finding("warning", f"formula_unsupported.{matter}", first.address, **details)


def own_formula_findings(book: Evaluation, ours: Iterable[str]) -> Iterator[Finding]:
    """The user's own formulas that could not be evaluated, or whose LCA_ call fails."""
    our_areas = [area for name in ours if (area := book.package.area(name))]
    yield from _unsettled_formulas(book)
    for cell in (cell for cell in book.cells if cell.formula_xml and cell.address not in book.theirs.unknown):
        value = book.fresh(cell)
        is_error = isinstance(value, CellError)
        if cell.address in book.kept or (is_error and value == NOT_EVALUATED):
            yield finding("warning", "formula_unsupported.kept", cell.address)
        elif is_error and formulas.calls_lca(book.formula(cell)):  # noqa: SIM102
            if not within(our_areas, cell.sheet, cell.row, cell.column):
                yield finding("warning", "error_value.formula", cell.address, value=value, why=_ASK_CHECK)


def is_format_1(book: Evaluation) -> bool:
    """Its results may have been stored before the ledger's corrections."""
    return book.named(STAMP_FORMAT) == 1


def stale_results(book: Evaluation, headline: str) -> Iterator[Finding]:
    """One finding for all, at the headline result if that is among them."""
    stale = [cell for cell in book.stale_cells() if cell.address not in book.theirs.unknown]
    stale = [cell for cell in stale if not formulas.functions_called(book.formula(cell)) & VOLATILE]
    if not stale:
        return
    area = book.package.area(headline)
    place = area.corner.address() if area else ""
    cell = min(stale, key=lambda cell: (cell.address != place, not isinstance(cell.stored, float)))
    headline_moved = cell.address == place and isinstance(cell.stored, float)
    if not headline_moved and any(c.stored == _NO_FUNCTION and formulas.calls_lca(c.formula) for c in stale):
        yield finding("warning", "stale_results.no_add_in", place or cell.address)
        return
    stored, fresh = (_brief(value) for value in (cell.stored, book.result(cell)))
    variant = "older" if is_format_1(book) and isinstance(cell.stored, float) else "value"
    yield finding("warning", f"stale_results.{variant}", cell.address, stored=stored, fresh=fresh, count=len(stale))


def _brief(value: Cell) -> object:
    if is_blank(value):
        return _NOTHING
    return f'"{value[:_LONGEST_TEXT]}{"…" * (len(value) > _LONGEST_TEXT)}"' if isinstance(value, str) else value
