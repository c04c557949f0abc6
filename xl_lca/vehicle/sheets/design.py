"""A vehicle workbook for each set of forms: its own layout, with what other features add."""

from collections.abc import Callable, Collection, Mapping, Sequence

from xl_lca.core.frozen import frozen
from xl_lca.vehicle.extensions import extensions
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.vehicle.methods.cahi import Cahi
from xl_lca.vehicle.methods.draft import Draft
from xl_lca.vehicle.methods.method import Method, method_named, methods_with
from xl_lca.vehicle.sheets import cahi_layout, layout
from xl_lca.workbooks.fallback import PLAIN_PREFIX, with_fallback
from xl_lca.workbooks.layout import FormLayout, TableLayout, WorkbookLayout


@frozen
class Design:
    kind: str
    forms: Sequence[FormLayout]
    tables: Sequence[TableLayout]
    # Its formulas, from the workbook's name for each range of inputs.
    formulas: Callable[[Mapping[str, str]], dict[str, str]]
    totals: Sequence[str]
    # The inputs that its formulas call by a short second name. VBA re-enters arrays only up to 255 characters.
    shortens: Callable[[str], bool]

    def range_name(self, name: str) -> str:
        return "_".join(word[:4] for word in name.split("_")[:2]) + "_t" if self.shortens(name) else f"{name}_table"

    @property
    def methods(self) -> Sequence[str]:
        """The method cell may name these."""
        return methods_with(self.kind)

    @property
    def method(self) -> Method:
        return method_named(self.methods[0])

    @property
    def carried(self) -> Sequence[str]:
        """The Defaults sheet also has the tables that its methods borrow from."""
        return list(dict.fromkeys((*self.methods, DEFAULT_METHOD)))

    @property
    def number_format(self) -> str:
        return "#,##0." + "0" * self.method.places

    def layout(self, with_bom: bool, is_format_1: bool = False, lacking: Collection[str] = ()) -> WorkbookLayout:
        """`lacking` are the inputs that a workbook has no sheet for."""
        further = [
            extension
            for extension in extensions(self.method)
            if not (extension.is_optional and (is_format_1 or all(each.name in lacking for each in extension.layouts)))
        ]
        added = [each for extension in further for each in extension.layouts]
        listed = (layout.BOM, layout.MAPPINGS) * with_bom
        tables = map(layout.beside_a_list, self.tables) if with_bom else self.tables
        inputs = [*self.forms, *tables, *listed, *[layout.FACTORS] * (not is_format_1), *added]
        inputs.sort(key=lambda each: not each.is_form)
        named = {
            each.name: self.range_name(each.name) for each in inputs if not (is_format_1 and each is layout.MAPPINGS)
        }
        named |= {"bom": "bom_summary_table"} if with_bom else {}
        formulas = self.formulas(named)
        own = list(formulas)
        for extension in further:
            formulas |= extension.formulas(named)
        formulas = layout.with_summary(formulas) if with_bom else formulas
        if not is_format_1:
            del formulas["breakdown_table"]
            formulas |= {name: _with_plain(name, formulas[name]) for name in own if not name.endswith("_table")}
        return WorkbookLayout(tuple(inputs), formulas, "g_per_km", self.totals)


def _with_plain(name: str, formula: str) -> str:
    """The findings know of errors that the total's own function does not, as of a difference from the plain result."""
    formula = f"IF(findings_pass,{formula[1:]},NA())" if name == "g_per_km" else formula
    return with_fallback(formula, f"IF(w_ok=1,{PLAIN_PREFIX}{name},NA())")


DESIGNS = {
    design.kind: design
    for design in (
        Design(
            Draft.forms,
            (layout.VEHICLE, layout.INFORMATION),
            layout.TABLES,
            layout.formulas,
            ("LCA_TOTAL", "LCA_ITEMS", "LCA_BREAKDOWN"),
            lambda name: name == "mappings",
        ),
        Design(
            Cahi.forms,
            (cahi_layout.VEHICLE, cahi_layout.INFORMATION),
            cahi_layout.TABLES,
            cahi_layout.formulas,
            ("LCA_CAHI", "LCA_CAHI_ITEMS", "LCA_CAHI_BREAKDOWN"),
            lambda name: name != "bom",
        ),
    )
}


def design_for(method: str | None) -> Design:
    return DESIGNS[method_named(method or DEFAULT_METHOD).forms]
