"""A product's result on the terminal."""

from xl_lca.core import names
from xl_lca.core.output import print_table, printable
from xl_lca.core.text import Language, Text, shown
from xl_lca.suppliers.inputs import SupplierResult
from xl_lca.vehicle.printing import print_lines

_ALLOCATED = Text("Factor if allocated by: {basis}", "按{basis}分配的因子")


def print_product(result: SupplierResult, language: Language, with_lines: bool = False) -> None:
    print(printable(f"{result.name}: " * bool(result.name) + f"{result.factor} kgCO2e/{result.unit} ({result.method})"))
    rows = [("", ""), ("", "kgCO2e")]
    rows += [(names.label(key, "section").say(language), shown(kg)) for key, kg in result.sections.items()]
    rows += [
        (_ALLOCATED.filled(basis=names.label(key, "allocation")).say(language), shown(factor))
        for key, factor in result.sensitivity.items()
    ]
    print_table(rows, right=[1])
    if with_lines:
        print_lines(result.lines, language)
