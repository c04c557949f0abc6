"""Reads, validates and calculates a portfolio workbook."""

from dataclasses import replace

from xl_lca.core.cells import Grid, is_blank
from xl_lca.core.findings import Finding, Findings, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.results import ListResult
from xl_lca.portfolio import grids
from xl_lca.portfolio.calculation.overview import overview
from xl_lca.portfolio.inputs.lists import Calculation, CarList, trimmed
from xl_lca.portfolio.inputs.options import Options, Unreadable
from xl_lca.portfolio.sheets.layout import CARS, LAYOUT, PLAIN, SETTINGS, layout_of
from xl_lca.portfolio.summary import Blocks, difference, failed, is_full, summary
from xl_lca.workbooks import audit
from xl_lca.workbooks.calculated import Calculated, damage, file_findings, input_ranges
from xl_lca.workbooks.catalogue import catalogue
from xl_lca.workbooks.fallback import ABSENT
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import row_numbers

_SIZES = ("portfolio_enterprises", "portfolio_height")


@frozen
class _Withheld(Calculated[ListResult]):
    def with_results_stored(self) -> bytes:
        """A preview must not show an average that `calc` withholds."""
        enterprises, height = _sizes(self.book)
        table = failed(list(self.file_errors), Blocks(enterprises), language_of(self.book), height)
        return Evaluation(self.book.package, {"LCA_PORTFOLIO_SHEETS": lambda *_: table}).with_results_stored()


def read_list(book: Evaluation) -> CarList:
    """Raises Unreadable, also if an input lies beside the table and would be lost. Rows below it are read too."""
    if audit.missing_names(book, (each.range_name for each in LAYOUT.inputs)):
        raise Unreadable(damage(book, LAYOUT))
    ranges, area = input_ranges(book, LAYOUT), book.package.area(CARS.range_name)
    assert area
    area = replace(area, bottom=max(area.bottom, *row_numbers(book.package, area.sheet)))
    if outside := list(audit.inputs_outside(book, area, CARS.record, is_form=False)):
        raise Unreadable(outside)
    cells = book.grid(area)
    return grids.list_in(replace(ranges[CARS.name], cells=trimmed(cells) or cells[:1]), ranges[SETTINGS.name])


def read(book: Evaluation) -> Calculated[ListResult]:
    layout, has_plain = layout_of(book.package), ABSENT in book.package.names
    if lost := (*damage(book, layout), *audit.missing_names(book, _SIZES)) or _lost_working(book):
        return _Withheld(book, ListResult(False, lost), lost)
    in_file = list(file_findings(book, layout))
    if not any(found.severity == "error" for found in in_file):
        in_file += _disagreement(book)
    if errors := tuple(found for found in in_file if found.severity == "error"):
        return _Withheld(book, ListResult(False, tuple(Findings(in_file))), errors)
    try:
        calculation = Calculation(read_list(book), Options())
    except Unreadable as unreadable:
        return Calculated(book, ListResult(False, (*unreadable.findings, *in_file)), (), LAYOUT)
    if has_plain and not any(each.code == "defaults_differ" for each in in_file):
        errors = _against_plain(book, calculation)
    if errors:
        return _Withheld(book, ListResult(False, (*errors, *in_file)), errors)
    found = sorted((*grids.findings(calculation), *in_file), key=lambda each: each.severity != "error")
    return Calculated(book, overview(calculation.results, found), (), LAYOUT)


def _lost_working(book: Evaluation) -> tuple[Finding, ...]:
    return tuple(audit.missing_names(book, (ABSENT, *PLAIN) if ABSENT in book.package.names else ()))


def _against_plain(book: Evaluation, calculation: Calculation) -> tuple[Finding, ...]:
    blocks, plain = Blocks(_sizes(book)[0]), [book.grid(area) for area in map(book.package.area, PLAIN) if area]
    table = summary(calculation.results, blocks, language_of(book))
    found = difference(calculation.results, table, blocks, *plain)
    return (replace(found, where=calculation.cars.place(0, 0)),) if found else ()


def _sizes(book: Evaluation) -> tuple[int, int]:
    enterprises, height = (int(size) if isinstance(size := book.named(name), float) else 0 for name in _SIZES)
    return enterprises, height


def _disagreement(book: Evaluation) -> list[Finding]:
    """A list that has outgrown its table of results, or a shared copy whose inputs were edited."""
    ranges, (enterprises, height) = input_ranges(book, LAYOUT), _sizes(book)
    cars, area = ranges[CARS.name], book.package.area("portfolio_table")
    assert area
    if is_full(cars.cells, Blocks(enterprises), height):
        return [finding("error", "wrong_shape.list_full", cars.place(0, 0))]
    if book.named(ABSENT) is True or not audit.is_fixed_copy(book):
        return []
    fresh: Grid = catalogue()["LCA_PORTFOLIO_SHEETS"](  # type: ignore[assignment]
        cars.cells, ranges[SETTINGS.name].cells, language_of(book), float(enterprises), float(height)
    )
    # The status lines may tell of other tables than the installed ones, and hold no result.
    figures = Blocks(enterprises).first_row("all") - 1
    for stored_row, fresh_row in zip(book.grid(area)[figures:], fresh[figures:], strict=False):
        for stored, value in zip(stored_row, fresh_row, strict=False):
            if stored != value and not (is_blank(stored) and is_blank(value)):
                where = cars.place(0, 0)
                return [finding("error", "formula_overwritten.fixed_copy", where, sheet=stored or "", inputs=value)]
    return []
