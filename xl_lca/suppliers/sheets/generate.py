"""Generates the supplier workbook, with its results stored."""

from dataclasses import replace
from pathlib import Path

from xl_lca.core import names, units
from xl_lca.core.cells import Cell, CellError, column_letters
from xl_lca.core.text import Language, Text
from xl_lca.suppliers.calculation import name_key
from xl_lca.suppliers.inputs import ALLOCATION_BASES, SECTIONS, InventoryRow, Product
from xl_lca.suppliers.sheets import layout
from xl_lca.suppliers.sheets.first_sheet import draw_first_sheet, request_parts
from xl_lca.suppliers.sheets.lookups import draw_lookups
from xl_lca.suppliers.sheets.problems import check_formula, draw_problems, flag_bare_rows
from xl_lca.suppliers.sheets.working.results import draw_working
from xl_lca.workbooks.catalogue import Argument, catalogue
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Sheet
from xl_lca.workbooks.drawing.defaults_sheet import draw_defaults
from xl_lca.workbooks.drawing.guide_sheet import draw_guide
from xl_lca.workbooks.drawing.inputs import INPUT_TAB, TABLE_TOP, Heading, Row, draw_table, table_widths
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.layout import ROWS_IN_RESERVE, Shown, TableLayout
from xl_lca.workbooks.xlsx.drawn import Drawn
from xl_lca.workbooks.xlsx.evaluation import Evaluation

_NUMBERED = ("name", "type", "amount", "unit", "factor", "factor_unit", "source")
_OF_FACTORS = (
    Text("Unit", "单位"),
    Text("Emission factor", "碳排放因子"),
    Text("Factor unit", "因子单位"),
    Text("Factor source", "因子来源"),
)
_OF_GOODS = (Text("Product name", "产品名称"), Text("Product type", "产品类型"), Text("Consumption", "消耗量"))
_CAPTIONS = {
    "fugitive": (
        Text("GHG name", "温室气体名称"),
        Text("Fugitive type", "逸散类型"),
        Text("Fugitive quantity", "逸散量"),
    ),
    "transport": (
        Text("Transport type *", "运输方式 *"),
        Text("Transport facility *", "运输工具 *"),
        Text("Freight *", "运输量 *"),
    ),
}
_NAME_LISTS = {"materials": "material_list", "fugitive": "gas_list", "transport": "mode_list"}
_USUAL = {
    "primary_energy": ("natural_gas", "m3"),
    "secondary_energy": ("electricity", "kWh"),
    "transport": ("road", "t·km"),
}
_SPARE_OUTPUTS = 6


def supplier_workbook(product: Product, language: Language = "en", live: bool = False) -> bytes:
    """A `live` one has the plain formulas alone."""
    return evaluated_form(product, language, live).with_results_stored()


def evaluated_form(product: Product, language: Language, live: bool) -> Evaluation:
    canvas, formulas = Canvas(language), layout.result_formulas(live)
    unit = units.label("piece").say(language) if product.unit == "piece" else product.unit
    draw_first_sheet(canvas, replace(product, unit=unit), formulas)
    inventory = _inventory_rows(product)
    outputs: list[Row] = [*(row.given() for row in product.outputs), *[{}] * _SPARE_OUTPUTS]
    sheet = _draw_table_sheet(canvas, layout.INVENTORY, inventory, "line")
    _ask_for_kinds(sheet, len(inventory))
    _wrap_captions(sheet, inventory)
    sheet.page.sheet_view.zoomScale = 90
    _draw_table_sheet(canvas, layout.OUTPUTS, outputs, "output")
    lists = Lists(canvas)
    draw_problems(canvas, lists, layout.workbook_layout(formulas))
    draw_guide(canvas, Path(__file__).with_name("guide.yaml"))
    draw_working(canvas, lists, len(product.inventory), len(inventory), len(product.outputs), len(outputs))
    draw_defaults(canvas, layout.KIND, layout.METHODS, with_built_in=True)
    draw_lookups(lists)
    lists.block("request_parts", [[part] for part in request_parts(canvas)], is_shown=False)
    lists.move_to_end()
    return Drawn(canvas.package(), canvas.spare, {"LCA_SUPPLIER": _for_mail})


def _for_mail(*arguments: Argument) -> Cell:
    """A new form that has no result yet stores what a supplier without the add-in would see, not an error value."""
    result = catalogue()["LCA_SUPPLIER"](*arguments)
    assert not isinstance(result, list)
    is_optional = isinstance(arguments[-1], str) and arguments[-1] in ALLOCATION_BASES
    return layout.NO_RESULT if isinstance(result, CellError) and not is_optional else result


def _wrap_captions(sheet: Sheet, rows: list[Row]) -> None:
    for at in (at for at, row in enumerate(rows, TABLE_TOP + 1) if isinstance(row, Heading)):
        sheet.set_lines(at, 3 if sheet.canvas.language == "en" else 2)
        for column in range(1, len(sheet.widths) + 1):
            sheet.restyle(at, column, wrapped_at="center")


def _in_words(row: InventoryRow) -> dict[str, object]:
    """The one unit that is an English word goes in the form's language, as listed names do."""
    given = row.given()
    ours = (key for key in ("unit", "factor_unit") if given.get(key) in ("piece", "kgCO2e/piece"))
    return given | {key: units.label(given[key]) for key in ours}


def _ask_for_kinds(sheet: Sheet, rows: int) -> None:
    """Marks the blank kind beside a factor that is typed as a number."""
    factor, kind = (column_letters(layout.INVENTORY.columns.index(key) + 1) for key in ("factor", "factor_kind"))
    top, bottom = TABLE_TOP + 1, TABLE_TOP + rows
    condition = f'AND(ISNUMBER(${factor}{top}),${kind}{top}="")'
    sheet.highlight(f"{kind}{top}:{kind}{bottom}", condition, styles.WARNING, styles.WARNING_FILL)


def _draw_table_sheet(canvas: Canvas, table: TableLayout, rows: list[Row], block: str) -> Sheet:
    widths = table_widths(table)
    for at, column in enumerate((*table.columns, *table.beside)):
        if isinstance(column, Shown):
            widths[at] = table.widths.get(column.key, widths[at])
    sheet = canvas.sheet(table.sheet, widths, INPUT_TAB)
    sheet.title(table.title)
    sheet.paragraph(2, table.note, "note", min(len(sheet.widths), 9))
    for row in (3, 4):
        sheet.heights[row] = 4
    draw_table(sheet, table, rows, check_formula(canvas, table, block))
    flag_bare_rows(sheet, block, TABLE_TOP + 1, TABLE_TOP + len(rows) + ROWS_IN_RESERVE)
    return sheet


def _inventory_rows(product: Product) -> list[Row]:
    rows: list[Row] = [row.given() for row in product.inventory if row.section is None]
    for number, (section, vocabulary) in enumerate(SECTIONS.items(), 1):
        words = (*_CAPTIONS.get(section, _OF_GOODS), *_OF_FACTORS)
        captions = {
            key: Text(*(f"2.{number}.{at} \n{word}" for word in text))
            for at, (key, text) in enumerate(zip(_NUMBERED, words, strict=True), 1)
        }
        lists = {"name": _NAME_LISTS.get(section, f"{section}_list")}
        lists |= {"factor": "electricity_list"} if section == "secondary_energy" else {}
        rows.append(Heading(names.label(section, "section"), captions, lists))
        own = [row for row in product.inventory if row.section == section]
        if not own and section in _USUAL:
            own = [InventoryRow(section=section, name=_USUAL[section][0], unit=_USUAL[section][1])]
        rows += [_in_words(row) | ({"name": names.label(name_key(row), vocabulary)} if row.name else {}) for row in own]
        rows += [{"section": section}] * (6 if section == "materials" else 3)
    return rows
