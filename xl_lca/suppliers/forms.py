"""Opens suppliers' forms, with the forms of their own suppliers."""

from collections.abc import Iterable
from dataclasses import field, replace
from pathlib import Path

from xl_lca.core import units
from xl_lca.core.errors import UnusableError, unusable
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, same
from xl_lca.core.values import Reader
from xl_lca.files.package import Package
from xl_lca.files.yaml_file import YAML_SUFFIXES, read_yaml
from xl_lca.suppliers.calculation import calculate_product, own_factor
from xl_lca.suppliers.inputs import InventoryRow, Product, SupplierResult
from xl_lca.suppliers.reading import is_product, product_from_mapping
from xl_lca.suppliers.sheets.read import (
    is_settled,
    is_supplier_workbook,
    read_supplier_workbook,
    with_working_as_stored,
)
from xl_lca.workbooks.calculated import Calculated
from xl_lca.workbooks.keeping import Earlier, with_users_content
from xl_lca.workbooks.opening import open_as_stored, open_workbook, save_generated
from xl_lca.workbooks.xlsx.evaluation import Evaluation

DEEPEST_CHAIN = 20
# A typed factor this near to its form's is the same one, rounded.
_SAME_FACTOR = 0.005


@frozen
class Form:
    path: Path
    product: Product
    result: SupplierResult
    # The forms that its rows name, by file name.
    nested: dict[str, "Form"] = field(default_factory=dict)

    def files(self) -> list[Path]:
        """Its own, and then those of all the forms that it rests on."""
        return list(dict.fromkeys([self.path, *(path for form in self.nested.values() for path in form.files())]))


class Folder:
    """The forms in one folder, each read once. A form can name no file outside it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._forms: dict[str, Form] = {}
        self._reading: list[str] = []

    def form(self, name: str) -> Form:
        if name not in self._forms:
            path = self.path / name
            if holds_footprints(path):
                self._forms[name] = self._from_pcf(name)
            elif path.suffix.lower() in YAML_SUFFIXES:
                self._forms[name] = self.from_mapping(read_yaml(path), name)
            else:
                self._forms[name] = self._from_package(Package.open(path), name)
        return self._forms[name]

    def _from_pcf(self, name: str) -> Form:
        from xl_lca.suppliers.pcf import import_pcf

        mapping, findings = import_pcf(self.path / name)
        if mapping is None:
            raise unusable(
                "suppliers.faulty_footprint", path=self.path / name, where=findings[0].where, why=findings[0].text
            )
        return self.from_mapping(mapping, name, findings)

    def _from_package(self, package: Package, name: str) -> Form:
        """The formulas take most of the time, and the supplier's program has already worked them out. So they are
        evaluated only if its results are missing or differ from ours."""
        if quick := with_working_as_stored(package):
            form, workbook = self.from_workbook(open_as_stored(quick), name)
            if is_settled(workbook):
                return form
        return self.from_workbook(open_workbook(package), name)[0]

    def from_mapping(self, mapping: dict[str, object], name: str, earlier: Iterable[Finding] = ()) -> Form:
        if not is_product(mapping):
            raise unusable("suppliers.not_a_form", path=self.path / name)
        reader = Reader()
        product, nested = self.resolved(product_from_mapping(mapping, reader), reader.findings, name)
        return Form(self.path / name, product, calculate_product(product, [*earlier, *reader.findings]), nested)

    def from_workbook(self, book: Evaluation, name: str) -> tuple[Form, Calculated[SupplierResult]]:
        if not is_supplier_workbook(book):
            raise book.package.unusable("suppliers.other_workbook")
        nested: dict[str, Form] = {}

        def resolve(typed: Product, findings: Findings) -> Product:
            product, its_forms = self.resolved(typed, findings, name)
            nested.update(its_forms)
            return product

        product, workbook = read_supplier_workbook(book, resolve)
        return Form(self.path / name, product, workbook.result, nested), workbook

    def resolved(self, product: Product, findings: Findings, name: str) -> tuple[Product, dict[str, Form]]:
        """The product of the file `name` with the factors of the forms that it names, and those forms."""
        nested: dict[str, Form] = {}
        self._reading.append(name)
        try:
            rows = [self._with_form(row, findings, nested) if row.form else row for row in product.inventory]
        finally:
            self._reading.pop()
        return replace(product, inventory=tuple(rows)), nested

    def _with_form(self, row: InventoryRow, findings: Findings, nested: dict[str, Form]) -> InventoryRow:
        assert row.form
        name, where = row.form, row.at("form")
        # A row whose form fails is marked as rejected, so that no missing factor is reported on top.
        failed = replace(row, at=replace(row.at, rejected={**row.at.rejected, "form": name}))
        if name in self._reading or len(self._reading) > DEEPEST_CHAIN:
            findings.error("nested_form.cycle", where, chain=" → ".join([*self._reading, name]))
            return failed
        if not self._holds(name):
            (findings.error if row.factor is None else findings.warning)("nested_form.absent", where, name=name)
            return failed if row.factor is None else row
        try:
            form = self.form(name)
        except UnusableError as error:
            findings.error("nested_form.faulty", where, name=name, why=error.text.without_prefix(same(f"{self.path}/")))
            return failed
        if not form.result.ok:
            findings.error("nested_form.faulty", where, name=name, why=form.result.findings[0].text)
            return failed
        nested[name] = form
        fresh = with_factor_of(row, form)
        if row.factor is None:
            return fresh
        try:
            typed, given = own_factor(row) or 0.0, own_factor(fresh) or 0.0
        except ValueError:
            return row
        if abs(typed - given) > given * _SAME_FACTOR:
            findings.error("nested_form.changed", row.at("factor"), name=name, fresh=given, stored=typed)
        return replace(row, factor_kind=fresh.factor_kind, source=fresh.source)

    def _holds(self, name: str) -> bool:
        return any(path.name == name and path.is_file() and not path.is_symlink() for path in self.path.iterdir())


def holds_footprints(path: Path) -> bool:
    """Any JSON file is taken for that, unless it is a form, which may be written as JSON too."""
    if path.suffix.lower() != ".json":
        return False
    try:
        return not is_product(read_yaml(path))
    except UnusableError:
        return True


def with_factor_of(row: InventoryRow, form: Form) -> InventoryRow:
    """The row at a form's factor. A product declared by the piece may be consumed by mass."""
    product, factor, unit = form.product, form.result.factor, form.result.unit
    assert factor is not None and product.amount and unit
    consumed_in = units.find(row.unit or "")
    if consumed_in and consumed_in.kind == "mass" != units.unit(unit).kind and product.mass_kg:
        factor, unit = factor * product.amount / product.mass_kg, "kg"
    row = replace(row, factor_kind=row.factor_kind or "site", source=row.source or product.company)
    return replace(row, factor=factor, factor_unit=f"kgCO2e/{unit}", form=form.path.name)


def save_product(
    path: Path,
    product: Product,
    language: Language,
    live: bool,
    overwrite: bool,
    earlier: Earlier | None = None,
    notes: Findings | None = None,
) -> SupplierResult:
    from xl_lca.suppliers.sheets.generate import evaluated_form

    if live and path.suffix.lower() != ".xlsx":
        raise unusable("suppliers.portable_suffix", path=path)
    book = evaluated_form(product, language, live)
    content = with_users_content(earlier, book.with_results_stored(), notes or Findings())
    book = save_generated(path, content, overwrite, None if earlier else book)
    return Folder(path.parent).from_workbook(book, path.name)[0].result
