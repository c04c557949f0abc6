"""Reads, validates and calculates a supplier workbook."""

import math
import re
from collections.abc import Callable
from dataclasses import replace

from xl_lca.core.findings import Finding, Findings, finding
from xl_lca.core.values import Reader
from xl_lca.files import extent
from xl_lca.files.package import Package
from xl_lca.suppliers.calculation import calculate_product
from xl_lca.suppliers.inputs import Product, SupplierResult
from xl_lca.suppliers.reading import product_from_ranges
from xl_lca.suppliers.sheets import format_1
from xl_lca.suppliers.sheets.layout import AGREEMENT, KIND, result_formulas, workbook_layout
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.workbooks import audit
from xl_lca.workbooks.calculated import Calculated, checked, damage, input_ranges
from xl_lca.workbooks.fallback import ABSENT, PLAIN_PREFIX
from xl_lca.workbooks.kinds import stamp_of
from xl_lca.workbooks.layout import SHEET_PREFIX, WorkbookLayout
from xl_lca.workbooks.xlsx.evaluation import Evaluation

# Fills in the factors of a product's own suppliers.
Resolver = Callable[[Product, Findings], Product]
_FORMULA = re.compile(rb"<f(?: [^>]*)?(?:/>|(?<!/)>[^<]*</f>)")


class _Form(Calculated[SupplierResult]):
    def stale(self) -> list[Finding]:
        """A form is mostly saved without the add-in, and then its words differ from ours though no figure does."""
        figures = (
            cell.stored is None or isinstance(cell.stored, float) or isinstance(self.book.result(cell), float)
            for cell in self.book.stale_cells()
            if not cell.array
        )
        return super().stale() if any(figures) else []


def is_supplier_workbook(book: Evaluation) -> bool:
    return stamp_of(book) in (KIND, format_1.PORTABLE_KIND)


def is_live(book: Evaluation) -> bool:
    """Whether it calculates by plain formulas alone."""
    return stamp_of(book) == format_1.PORTABLE_KIND or (book.named(ABSENT) is True and audit.is_fixed_copy(book))


def layout_of(book: Evaluation) -> WorkbookLayout:
    if ABSENT in book.package.names:
        return workbook_layout(result_formulas(is_live(book)))
    return workbook_layout(format_1.portable() if is_live(book) else format_1.with_functions())


def with_working_as_stored(package: Package) -> Package | None:
    """The form with only the results that were saved on its Working sheet, if it has that sheet."""
    if not (area := package.area(f"{SHEET_PREFIX}working")):
        return None
    part = package.sheets[area.sheet]
    last = max((each.bottom for each in package.areas(PLAIN_PREFIX) if each.sheet == area.sheet), default=0)
    return package.changed({part: _FORMULA.sub(b"", extent.without_rows(package.parts[part], below=last))})


def is_settled(form: Calculated[SupplierResult]) -> bool:
    """Whether evaluating the plain formulas could tell no more than their saved results did."""
    has_factor = isinstance(form.book.named(f"{PLAIN_PREFIX}factor"), float)
    return not form.file_errors and (has_factor or not form.result.ok)


def read_supplier_workbook(
    book: Evaluation, resolve: Resolver = lambda product, _findings: product
) -> tuple[Product, Calculated[SupplierResult]]:
    layout = layout_of(book)
    if lost := damage(book, layout):
        return Product(), Calculated(book, SupplierResult(DEFAULT_METHOD, None, lost), lost, layout)
    reader = Reader(epoch=book.package.epoch)
    product = resolve(product_from_ranges(input_ranges(book, layout), reader), reader.findings)
    shares_waste = stamp_of(book) == format_1.PORTABLE_KIND

    def calculate(in_file: list[Finding]) -> SupplierResult:
        result = calculate_product(product, [*reader.findings, *in_file], shares_waste)
        # The plain formulas use the tables that the form carries.
        is_comparable = result.ok and not any(found.code == "defaults_differ" for found in in_file)
        if is_comparable and (difference := _difference(book, result)):
            in_file.append(difference)
            return calculate_product(product, [*reader.findings, *in_file])
        return result

    def named_results(result: SupplierResult) -> dict[str, float | None]:
        """A sheet may lack a result that we have, as when it names another form. Only a number can be wrong."""
        if shares_waste:
            # The sheet is held to its own arithmetic, in which a name makes no difference.
            unnamed = tuple(replace(output, name=None) for output in product.outputs)
            result = as_sheet if (as_sheet := calculate_product(replace(product, outputs=unnamed))).ok else result
        return {"factor": result.factor} if _differs(book, "factor", result.factor) else {}

    workbook = checked(book, layout, calculate, named_results)
    return product, _Form(book, workbook.result, workbook.file_errors, layout)


def _difference(book: Evaluation, result: SupplierResult) -> Finding | None:
    """The first result in which the plain formulas differ from ours. A factor may be tiny, so the test is relative."""
    ours = {"factor": result.factor} | {f"{section}_kgco2e": kg for section, kg in result.sections.items()}
    ours |= {f"factor_by_{basis}": factor for basis, factor in result.sensitivity.items()}
    for name, value in ours.items():
        if _differs(book, plain := PLAIN_PREFIX + name, value) and (area := book.package.area(plain)):
            where = area.corner.address()
            return finding("error", "calculations_differ.result", where, plain=book.named(plain), ours=value)
    return None


def _differs(book: Evaluation, name: str, value: float | None) -> bool:
    shown = book.named(name)
    return isinstance(shown, float) and not (value is not None and math.isclose(shown, value, rel_tol=AGREEMENT))
