"""Reads, validates and calculates a fleet workbook."""

import math
from collections.abc import Iterator

from xl_lca.core.cells import Grid
from xl_lca.core.findings import Finding, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.results import ListResult
from xl_lca.core.values import Reader
from xl_lca.fleet import tables
from xl_lca.fleet.calculation.calculate import calculate
from xl_lca.fleet.inputs import DEFAULT_SCENARIO, Fleet
from xl_lca.fleet.reading import fleet_from_ranges
from xl_lca.fleet.result import FleetResult
from xl_lca.fleet.sheets.layout import layout_with
from xl_lca.workbooks import audit
from xl_lca.workbooks.calculated import Calculated, damage, file_findings, input_ranges
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.xlsx.evaluation import Evaluation


@frozen
class FleetBook:
    fleet: Fleet
    result: FleetResult
    # Found in reading the cells, and in the file's formulas, names and default tables.
    in_cells: tuple[Finding, ...]
    in_file: tuple[Finding, ...]


def read(book: Evaluation) -> Calculated[ListResult]:
    opened = read_fleet(book)
    errors = tuple(found for found in opened.in_file if found.severity == "error")
    return Calculated(book, tables.as_list_result(opened.result), errors, layout_with(book.package.names))


def read_fleet(book: Evaluation) -> FleetBook:
    layout = layout_with(book.package.names)
    if lost := damage(book, layout):
        return FleetBook(Fleet(), FleetResult(None, DEFAULT_SCENARIO, lost), (), lost)
    reader = Reader(epoch=book.package.epoch)
    fleet = fleet_from_ranges(input_ranges(book, layout), reader)
    in_file = list(file_findings(book, layout))
    result = calculate(fleet, [*reader.findings, *in_file])
    if result.ok and (first := next(_disagreements(book, result), None)):
        in_file.append(first)
        result = calculate(fleet, [*reader.findings, *in_file])
    return FleetBook(fleet, result, tuple(reader.findings), tuple(in_file))


def _disagreements(book: Evaluation, result: FleetResult) -> Iterator[Finding]:
    """The sheet's numbers that its inputs don't give, as in a fixed copy whose inputs were edited."""
    peak, language = tables.peak(result), language_of(book)
    expected: dict[str, Grid] = {
        "peak_t": [[peak["t"]]],
        "peak_year": [[peak["year"]]],
        "results_table": tables.years_table(result, language),
        "summary_table": tables.summary_table(result, language),
        "ages_table": tables.ages_table(result, language),
        "one_car_table": tables.levers_table(result, language),
    }
    fixed = audit.is_fixed_copy(book)
    message = "formula_overwritten.fixed_copy" if fixed else "formula_unsupported.fleet_disagrees"
    for name, table in expected.items():
        area = book.package.area(name)
        assert area, "damage() has checked the names"
        for down, (shown, row) in enumerate(zip(book.grid(area), table, strict=False)):
            for right, (sheet, inputs) in enumerate(zip(shown, row, strict=False)):
                if not isinstance(inputs, float):
                    continue
                if not (isinstance(sheet, float) and math.isclose(sheet, inputs, abs_tol=1e-9)):
                    yield finding("error", message, area.corner.address(down, right), sheet=sheet, inputs=inputs)
