"""The Product sheet: who asks, the result, what is still to be filled in, and the inputs."""

from collections.abc import Mapping

from xl_lca.core import names
from xl_lca.core.text import Text
from xl_lca.suppliers.inputs import ALLOCATION_BASES, SECTIONS, Product
from xl_lca.suppliers.sheets import layout
from xl_lca.suppliers.sheets.problems import check_formula
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.inputs import INPUT_TAB, draw_form
from xl_lca.workbooks.drawing.rules import colour_by_severity
from xl_lca.workbooks.layout import SHOWN_PREFIX, FormRow, key_of

_WIDTHS = (36, 32, 7, 1, 36, 2, 30, 15)
_FORM_TOP, _LEFT, _LAST = 7, 7, len(_WIDTHS)
_ROWS_BELOW, _BOUNDARY_ROWS = 50, 9
_FIGURE = "#,##0.0000###"
_TO_FILL_IN = Text("Still to fill in: ", "尚待填写：")
_ALL_IN = Text("Every required cell is filled in.", "必填项均已填写。")
_REQUEST = {
    "customer": Text("Requested by ", "请求方："),
    "contact": Text("Contact: ", "联系人："),
    "requested_on": Text("Date: ", "日期："),
    "due": Text("Please return it by ", "返回期限："),
}


def draw_first_sheet(canvas: Canvas, product: Product, formulas: Mapping[str, str]) -> None:
    sheet = canvas.sheet(layout.PRODUCT.sheet, _WIDTHS, INPUT_TAB, landscape=False)
    sheet.title(layout.PRODUCT.title)
    _draw_inputs(sheet, product)
    _draw_headline(sheet, formulas["factor"])
    row = _draw_figures(sheet, formulas)
    sheet.band(row, Text("Boundary (Appendix B)", "材料的核算边界（附录 B）"), "heading", _LAST, _LEFT)
    material = f'IFERROR({key_of("material", "material")},IF(material="pack","pack","other"))'
    sheet.put(row + 1, _LEFT, Formula(f'=IFERROR(VLOOKUP({material},default_boundaries,2,0),"")'), "note")
    sheet.merge(row + 1, _LEFT, row + _BOUNDARY_ROWS, _LAST)


def request_parts(canvas: Canvas) -> list[Formula]:
    """The words of the line below the title. A date's format is spelt out, since TEXT's codes vary by country."""
    parts = []
    for key, words in _REQUEST.items():
        day = f'IF(ISNUMBER({key}),YEAR({key})&"-"&TEXT(MONTH({key}),"00")&"-"&TEXT(DAY({key}),"00"),{key})'
        value = day if Product.fields()[key].kind == "date" else key
        parts.append(Formula(f'=IFERROR(IF({key}="","",{canvas.quoted(words)}&{value}&"      "),"")'))
    return parts


def _draw_inputs(sheet: Sheet, product: Product) -> None:
    canvas, check = sheet.canvas, check_formula(sheet.canvas, layout.PRODUCT, "field")

    def row_check(entry: FormRow) -> str:
        if not entry.required and entry.key != "mass_kg":
            return check
        need = f'IFERROR({layout.of_this_row("field", "needs")},"")'
        return f'=IF({need}<>"",say_required,{check[1:]})'

    bottom = draw_form(sheet, layout.PRODUCT, _FORM_TOP, product, row_check)
    sheet.hidden_columns.add(4)
    for column, name in enumerate(("labels", "values", "units"), 1):
        sheet.name(f"product_{name}", _FORM_TOP + 1, column, bottom)
    sheet.name("product_below", bottom + 1, 1, bottom + _ROWS_BELOW)
    top = _FORM_TOP + 1
    is_missing = f"$E{top}={canvas.quoted(Text('Required', '必填'))}"
    for letter in "BE":
        sheet.highlight(f"{letter}{top}:{letter}{bottom}", is_missing, styles.WARNING, styles.WARNING_FILL)


def _draw_headline(sheet: Sheet, formula: str) -> None:
    canvas = sheet.canvas
    parts = "&".join(f"INDEX(request_parts,{at})" for at in range(1, len(_REQUEST) + 1))
    sheet.put(2, 1, Formula(f"={parts}"), "result")
    sheet.band(3, Text("1.16 Carbon emission factor", "1.16 碳排放因子"), "section", _LAST)
    sheet.put(3, 2, Formula(formula), "headline", _FIGURE)
    sheet.put(3, _LEFT, Formula('=IFERROR(IF(unit="","kgCO2e","kgCO2e/"&unit),"")'), "section", align="left")
    sheet.put(3, 5, Text("1.17 Unit", "1.17 单位"), "section", align="right")
    sheet.name("factor", 3, 2)
    sheet.highlight("B3", "ISERROR(B3)", styles.RULE)
    to_do = f'=IF(w_missing="",{canvas.quoted(_ALL_IN)},{canvas.quoted(_TO_FILL_IN)}&w_missing)'
    sheet.paragraph(4, Formula(to_do), "wrapped", _LAST, lines=2)
    words = _TO_FILL_IN.say(canvas.language)
    sheet.highlight("A4:H4", f'LEFT($A4,{len(words)})="{words}"', styles.WARNING, styles.WARNING_FILL)
    sheet.paragraph(5, Formula("=status_keys"), "wrapped", _LAST, lines=2)
    sheet.name(f"{SHOWN_PREFIX}status", 4, 1, 5)
    colour_by_severity(sheet, "A5:H5", "$A5")
    for row, height in ((2, 20), (3, 38), (6, 4)):
        sheet.heights[row] = height


def _draw_figures(sheet: Sheet, formulas: Mapping[str, str]) -> int:
    """Returns the first free row."""
    sections = {f"{key}_kgco2e": names.label(key, "section") for key in SECTIONS}
    masses = {
        "w_consumed_kg": Text("Materials consumed", "材料消耗"),
        "w_made_kg": Text("Product and other outputs", "产品及其他产出"),
    }
    bases = {f"factor_by_{key}": names.label(key, "allocation") for key in ALLOCATION_BASES}
    row = _FORM_TOP
    for heading, unit, labels in (
        (Text("Before allocation", "分配前"), Text("kgCO2e", "kgCO2e"), sections),
        (Text("Mass balance", "质量平衡"), Text("kg", "kg"), masses),
        (Text("Sensitivity: allocated by", "敏感性分析：分配依据"), Text("Factor", "因子"), bases),
    ):
        sheet.put(row, _LEFT, heading, "heading")
        sheet.put(row, _LAST, unit, "heading", align="right")
        for name, label in labels.items():
            row += 1
            sheet.put(row, _LEFT, label, "label")
            sheet.put(row, _LAST, Formula(formulas.get(name, f"={name}")), "label", _FIGURE, "right")
            if name in formulas:
                sheet.name(name, row, _LAST)
        row += 2
    sheet.highlight(f"H{_FORM_TOP}:H{row - 2}", f"ISERROR(H{_FORM_TOP})", styles.RULE)
    return row
