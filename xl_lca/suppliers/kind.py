"""A supplier's form, as a workbook or YAML file."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from xl_lca.core import output
from xl_lca.core.findings import Finding
from xl_lca.core.results import Outcome
from xl_lca.core.tasks import Given
from xl_lca.core.text import Text
from xl_lca.core.values import Reader
from xl_lca.suppliers.accepted import ACCEPTED_SUFFIX, record_accepted
from xl_lca.suppliers.api import write_supplier_workbook
from xl_lca.suppliers.corrections import corrections
from xl_lca.suppliers.forms import Folder
from xl_lca.suppliers.printing import print_product
from xl_lca.suppliers.reading import PRODUCT_SECTIONS, product_from_ranges
from xl_lca.suppliers.requested import RECORD_SUFFIX, carry_requested
from xl_lca.suppliers.sheets import format_1, layout, read
from xl_lca.workbooks.calculated import Calculated, input_ranges
from xl_lca.workbooks.kinds import Kind, Plan, inputs_for_new
from xl_lca.workbooks.xlsx.evaluation import Evaluation


class SupplierKind(Kind):
    name = "supplier"
    stamps: ClassVar = {format_1.PORTABLE_KIND: "inventory_ready", layout.KIND: "product_table"}
    blanks: ClassVar = {name: (Text("Supplier form", "供应商表单"), {"portable": True})}
    sections = PRODUCT_SECTIONS
    can_be_portable = True
    records: ClassVar = {
        RECORD_SUFFIX: Text(
            "Your record of who was asked. Keep it with the workbook, and drop the two together next time.",
            "征集记录，供您自己留存。请与工作簿放在一起，下次一并拖入。",
        ),
        ACCEPTED_SUFFIX: Text(
            "Your record of the accepted forms, for the verifier's pack. Keep it with the workbook.",
            "已接受表单的记录，打包送审时使用。请与工作簿放在一起。",
        ),
    }

    def new(self, options: Given) -> int:
        inputs = inputs_for_new(options)
        result = write_supplier_workbook(options.out, inputs, options.lang, options.portable, options.force)
        return output.tell_written(options.out, result.findings if options.source else (), options.lang)

    def read_yaml(self, inputs: dict[str, Any], path: Path) -> Outcome:
        return Folder(path.parent).from_mapping(inputs, path.name).result

    def read_workbook(self, book: Evaluation, path: Path) -> Calculated[Outcome]:
        return Folder(path.parent).from_workbook(book, path.name)[1]

    def plan(self, book: Evaluation, reader: Reader) -> Plan:
        from xl_lca.suppliers.sheets.generate import supplier_workbook

        product = product_from_ranges(input_ranges(book, read.layout_of(book)), reader)
        return read.layout_of(book), partial(supplier_workbook, product, live=read.is_live(book))

    def carry_records(self, old: Path, new: Path, overwrite: bool) -> None:
        record_accepted([old] if overwrite else [old, new], new)
        carry_requested(old, new)

    def corrections(self, book: Evaluation, path: Path) -> Iterable[Finding]:
        return corrections(Folder(path.parent).from_workbook(book, path.name)[0])


KIND = SupplierKind()
output.print_result.register(print_product)
