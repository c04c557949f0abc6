"""Reading any kind of workbook by its layout, and what it is once calculated."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import Generic, TypeVar

from xl_lca.core.cells import BAD_VALUE, Cell, CellError, Grid
from xl_lca.core.findings import Finding, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.results import AnyOutcome, CallsResult, Outcome
from xl_lca.workbooks import audit, carried_defaults
from xl_lca.workbooks.catalogue import catalogue
from xl_lca.workbooks.fallback import PLAIN_PREFIX, disagreement
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.layout import STAMP_FORMAT, STAMP_KIND, STAMP_LANGUAGE, WorkbookLayout
from xl_lca.workbooks.ranges import Range
from xl_lca.workbooks.result_tables import findings_table
from xl_lca.workbooks.xlsx import formulas
from xl_lca.workbooks.xlsx.calls import Functions
from xl_lca.workbooks.xlsx.evaluation import Evaluation

_NO_LAYOUT = WorkbookLayout((), {}, "")
Held = TypeVar("Held", bound=Outcome, covariant=True)


@frozen
class Calculated(Generic[Held]):
    book: Evaluation
    result: Held
    # The errors that the sheet's own functions can't see: in its formulas, names and default tables.
    file_errors: tuple[Finding, ...] = ()
    layout: WorkbookLayout = _NO_LAYOUT

    def stale(self) -> list[Finding]:
        return [] if self.file_errors else list(audit.stale_results(self.book, self.layout.headline))

    def moved_by_tables(self) -> list[Finding]:
        """How storing the results changes the headline, if the workbook was made with other tables."""
        area = self.book.package.area(self.layout.headline)
        differ = any(found.code == "defaults_differ" for found in self.result.findings)
        return [
            finding("warning", "defaults_differ.moved", cell.address, stored=cell.stored, fresh=self.book.result(cell))
            for cell in self.book.stale_cells()
            if differ and area and cell.address == area.corner.address() and isinstance(cell.stored, float)
        ]

    def withheld_by_plain(self) -> list[Finding]:
        """For a copy that has the plain formulas alone."""
        name = PLAIN_PREFIX + self.layout.headline
        is_withheld = self.result.ok and self.book.package.area(name) and not isinstance(self.book.named(name), float)
        return [finding("warning", "plain_withheld.copy", _place(self.book, name))] if is_withheld else []

    def headline_moved(self) -> bool:
        area = self.book.package.area(self.layout.headline)
        stale = (cell for cell in self.book.stale_cells() if isinstance(cell.stored, float))
        return any(area and cell.address == area.corner.address() for cell in stale)

    def with_results_stored(self) -> bytes:
        if not self.file_errors:
            return self.book.with_results_stored()

        def all_findings(*_arguments: Cell) -> Grid:
            area = self.book.package.area("findings_table")
            return findings_table(
                self.result.findings, language_of(self.book), area.bottom - area.top + 1 if area else None
            )

        # A preview must not show a total that `calc` withholds.
        withheld: Functions = {name: lambda *_: BAD_VALUE for name in self.layout.totals}
        listed: Functions = {name: all_findings for name in catalogue() if name.endswith("_FINDINGS")}
        return Evaluation(self.book.package, {**withheld, **listed}).with_results_stored()


def damage(book: Evaluation, layout: WorkbookLayout) -> tuple[Finding, ...]:
    """A deleted sheet takes many names with it, so lost inputs are told alone, and by their sheet."""
    lost = [each for each in layout.inputs if book.package.area(each.range_name) is None]
    if lost:
        message = "damaged.main_inputs" if any(map(layout.is_main, lost)) else "damaged.inputs"
        return tuple(finding("error", message, each.range_name, sheet=each.sheet) for each in lost)
    if lost_call := audit.lost_call(book, layout.formulas):
        return (finding("error", "damaged.xls", lost_call),)
    stamp = (STAMP_KIND, STAMP_FORMAT, STAMP_LANGUAGE, *carried_defaults.NAMES)
    if len(audit.missing_names(book, stamp)) == len(stamp):
        return (finding("error", "damaged.defaults", STAMP_KIND),)
    deleted = _deleted_results(book, layout)
    return tuple(audit.missing_names(book, (name for name in (*layout.formulas, *stamp) if name not in deleted)))


def _deleted_results(book: Evaluation, layout: WorkbookLayout) -> list[str]:
    """Results stand beside a form, so an input's row may take one with it. The headline rests on none of them."""
    lesser = (name for name in layout.formulas if name not in layout.helpers and not name.endswith("_table"))
    has_headline = book.package.area(layout.headline)
    return [name for name in lesser if has_headline and "#REF!" in book.package.names.get(name, "")]


def input_ranges(book: Evaluation, layout: WorkbookLayout, leaving_out: Iterable[str] = ()) -> dict[str, Range]:
    areas = {each.name: book.package.area(each.range_name) for each in layout.inputs if each.name not in leaving_out}
    return {name: Range(name, book.grid(area), area.corner) for name, area in areas.items() if area}


def checked(
    book: Evaluation,
    layout: WorkbookLayout,
    calculate: Callable[[list[Finding]], AnyOutcome],
    named_results: Callable[[AnyOutcome], Mapping[str, float | None]],
) -> Calculated[AnyOutcome]:
    """Calculates with the file's own findings added, and holds the sheet's results to the outcome."""
    in_file = list(file_findings(book, layout))
    result = calculate(in_file)
    results = named_results(result) if result.ok else {}
    # Plain formulas use the tables that the workbook carries.
    is_comparable = not any(found.code == "defaults_differ" for found in in_file)
    if is_comparable and (differing := disagreement(results, book.named, partial(_place, book))):
        in_file += differing
        result, results = calculate(in_file), {}
    for name, value in results.items():
        if book.named(name) != value and (area := book.package.area(name)):
            message = "formula_overwritten.fixed_copy" if _is_fixed(book, layout) else "formula_unsupported.disagrees"
            in_file.append(finding("error", message, area.corner.address(), sheet=book.named(name), inputs=value))
            result = calculate(in_file)
            break
    return Calculated(book, result, tuple(found for found in in_file if found.severity == "error"), layout)


def _place(book: Evaluation, name: str) -> str:
    area = book.package.area(name)
    return area.corner.address() if area else name


def _is_fixed(book: Evaluation, layout: WorkbookLayout) -> bool:
    return any(map(formulas.calls_lca, layout.formulas.values())) and audit.is_fixed_copy(book)


def file_findings(book: Evaluation, layout: WorkbookLayout) -> Iterator[Finding]:
    yield from audit.overwritten_formulas(book, {} if _is_fixed(book, layout) else layout.formulas)
    if deleted := _deleted_results(book, layout):
        yield finding("warning", "damaged.result", _place(book, layout.headline), names=", ".join(deleted))
    yield from carried_defaults.check_carried_defaults(book)
    for each in layout.inputs:
        if area := book.package.area(each.range_name):
            yield from audit.inputs_outside(book, area, each.record, each.is_form)
    yield from audit.own_formula_findings(book, layout.formulas)


def read_own_calls(book: Evaluation) -> Calculated[CallsResult]:
    """A user's own workbook, with LCA_ calls and no layout of ours."""
    results = {cell.address: book.result(cell) for cell in book.cells if formulas.calls_lca(book.formula(cell))}
    cells = {where: str(value) if isinstance(value, CellError) else value for where, value in results.items()}
    return Calculated(book, CallsResult(cells, tuple(audit.own_formula_findings(book, ()))))
