"""The first sheet around its form: the headline, the stages, the chart, the mass balance and, below, each item.

All but the items fit a screen of 1600 × 900.
"""

from collections.abc import Mapping, Sequence

from openpyxl.chart import BarChart
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.marker import DataPoint
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties

from xl_lca.core import names
from xl_lca.core.cells import column_letters
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.vehicle.extensions import extensions
from xl_lca.vehicle.result import item_label
from xl_lca.vehicle.sheets.design import Design
from xl_lca.vehicle.sheets.required import PROMPT, draw_required
from xl_lca.vehicle.sheets.steps import draw_steps
from xl_lca.workbooks.drawing import charts, styles
from xl_lca.workbooks.drawing.canvas import Formula, Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.result_sheets import draw_status, status_formula
from xl_lca.workbooks.layout import DRAWN_PREFIX, SHOWN_PREFIX, WorkbookLayout, default_value, or_blank

# The form, the results and the steps, with a gap between each.
WIDTHS = (21, 20.5, 13, 9.5, 23.5, 1.5, 9.5, 9, 8.5, 11, 8.5, 12, 7.5, 1.5, 15.5, 22)
FORM_TOP = 7
_LEFT, _RIGHT, _STEPS = 7, 13, 15
_LAST_ROW_ON_SCREEN = 30
_ROW_HEIGHT, _TOP_HEIGHTS = 15, (25.5, 15, 3, 33, 30, 3)
_FIGURES = (Text("kgCO2e", "kgCO2e"), Text("g/km", "g/km"), Text("Share", "占比"), Text("Formula", "公式"))
_BALANCE = {
    "weighed": Text("Weighed", "实际填报"),
    "default": Text("Default", "缺省值"),
    "by_kwh": Text("By kWh", "按电量计"),
    "left_out": Text("Left out", "未计入"),
    "unaccounted": Text("Unaccounted", "去向不明"),
    "excess": Text("Excess", "超出"),
}
_BY_ITEM = Text("{stage}, by item", "{stage}（分项）")
_LIFETIME_KM = default_value('"constant/lifetime_km"')


def draw_summary(sheet: Sheet, lists: Lists, form_bottom: int, design: Design, whole: WorkbookLayout) -> None:
    """Once every other sheet is drawn."""
    stages, formulas = design.method.stage_items, whole.formulas
    draw_required(sheet, lists)
    _draw_headline(sheet, design, formulas)
    middle = _Table(sheet, design, formulas, _LEFT, _RIGHT - len(_FIGURES) + 1)
    below_stages = middle.draw(FORM_TOP, Text("Stage", "阶段"), list(stages)) + 1
    balance_top = _LAST_ROW_ON_SCREEN - 2
    _draw_chart(sheet, design, lists, below_stages + 1, balance_top - 1)
    _draw_balance(sheet, balance_top)
    steps_bottom = draw_steps(sheet, lists, design, whole, FORM_TOP, _STEPS)

    top = max(form_bottom, _LAST_ROW_ON_SCREEN) + 2
    bottoms = [
        table.draw(top, _BY_ITEM.filled(stage=item_label(stage)), stages[stage])
        for table, stage in ((_Table(sheet, design, formulas, 1, 2), "materials"), (middle, "use"))
    ]
    apart = Text("Outside the total", "单独报告，不计入总量")
    bottom = max(*bottoms, steps_bottom, middle.draw(bottoms[1] + 2, apart, design.method.outside_total))
    for name in (each.remark for each in extensions(design.method) if each.remark):
        bottom += 2
        sheet.paragraph(bottom, Formula(formulas[name]), "note", len(WIDTHS), lines=2)
        sheet.name(name, bottom, 1)
    sheet.name(f"{DRAWN_PREFIX}results", 1, _LEFT, top - 1, _RIGHT)
    sheet.name(f"{DRAWN_PREFIX}items", top, 1, bottom, _RIGHT)
    _fit(sheet, bottom)


def _fit(sheet: Sheet, bottom: int) -> None:
    page = sheet.page
    for row in range(1, bottom):
        sheet.heights[row] = _TOP_HEIGHTS[row - 1] if row < FORM_TOP else _ROW_HEIGHT
    page.print_area = f"A1:{column_letters(len(WIDTHS))}{bottom}"
    page.page_setup.fitToHeight, page.page_setup.errors = 1, "blank"
    selection = page.sheet_view.selection[0]
    selection.activeCell = selection.sqref = f"B{FORM_TOP + 2}"


def _draw_headline(sheet: Sheet, design: Design, formulas: Mapping[str, str]) -> None:
    """One figure is large. The same result in tonnes, and a method's scores, are small beside it."""
    canvas = sheet.canvas

    def beside(
        name: str, column: int, words: Text, otherwise: str = '""', role: str = "aside", align: str = "left"
    ) -> None:
        sheet.put(4, column, Formula(f"=IF(ISNUMBER({name}),{canvas.quoted(words)},{otherwise})"), role, align=align)

    sheet.put(2, 1, Formula("=INDEX(method_titles,default_column,1)"), "subtitle")
    sheet.name(f"{SHOWN_PREFIX}method", 1, 1, 2)
    sheet.band(4, Text("Life cycle emissions", "生命周期碳排放"), "section", len(WIDTHS))
    sheet.put(4, 2, Formula(formulas["g_per_km"]), "headline", design.number_format)
    beside("g_per_km", 3, Text("gCO2e/km", "gCO2e/km"), canvas.quoted(Text("No result yet", "尚无结果")), "section")
    sheet.put(4, 4, Formula(formulas["t_per_car"]), "aside", f'"= "{design.number_format}', "right")
    beside("t_per_car", 5, Text("tCO2e a car", "tCO2e/辆"))
    places = {"g_per_km": 2, "t_per_car": 4}
    for key, (left, column) in zip(
        design.method.further_figures, ((_LEFT, _LEFT + 2), (_LEFT + 3, _RIGHT)), strict=False
    ):
        places[key] = column
        sheet.put(4, column, Formula(formulas[key]), "aside", "0.00", "right")
        beside(key, left, item_label(key), align="right")
        sheet.merge(4, left, 4, column - 1)
    for name, column in places.items():
        sheet.name(name, 4, column)
    # Before the status, whose own rule would leave the error values legible.
    sheet.highlight(f"A4:{column_letters(_RIGHT)}4", "ISERROR(A4)", styles.PALE)
    status = status_formula(canvas, "B4").removeprefix("=")
    draw_status(sheet, Formula(f'=IF({PROMPT}="",{status},{PROMPT})'))


@frozen
class _Table:
    """Results, with their labels in column `left` and their figures from column `first`."""

    sheet: Sheet
    design: Design
    formulas: Mapping[str, str]
    left: int
    first: int

    def draw(self, top: int, heading: Text, keys: Sequence[str]) -> int:
        """Returns the last row."""
        sheet, bottom = self.sheet, top + len(keys)
        has_formulas = keys[0] in names.vocabulary("stage")
        last = self.first + len(_FIGURES) - 1
        sheet.band(top, heading, "banner", last, self.left)
        for column, words in enumerate(_FIGURES[: None if has_formulas else -1], self.first):
            sheet.put(top, column, words, "banner", align="right")
        for row, key in enumerate(keys, top + 1):
            sheet.band(row, item_label(key), "label", last, self.left)
            self._draw_figures(row, key)
            if has_formulas:
                number = Formula(f'=VLOOKUP("{key}",formula_numbers,default_column+1,0)')
                sheet.put(row, last, number, "fitted", align="right")
        sheet.name(f"{SHOWN_PREFIX}results_{keys[0]}", top, self.first + 1, bottom, self.first + 2)
        # With no result these hold error values, for users' own formulas; the status line says why.
        letter = column_letters(self.first)
        sheet.highlight(f"{letter}{top + 1}:{letter}{bottom}", f"ISERROR({letter}{top + 1})", styles.WHITE)
        return bottom

    def _draw_figures(self, row: int, key: str) -> None:
        name, places = f"{key}_kgco2e", self.design.number_format
        per_km = f"{name}/{_LIFETIME_KM}*1000"
        share = "" if key in self.design.method.outside_total else or_blank(f"{per_km}/g_per_km")
        cells = ((self.formulas[name], places), (or_blank(per_km), places), (share, "0.0%"))
        for column, (formula, number_format) in enumerate(cells, self.first):
            self.sheet.put(row, column, Formula(formula), "label", number_format)
        self.sheet.name(name, row, self.first)


def _draw_balance(sheet: Sheet, top: int) -> None:
    sheet.band(top, Text("Mass balance (kg)", "质量平衡（kg）"), "banner", _RIGHT, _LEFT)
    figures = [(Text("Curb mass", "整备质量"), '=IF(ISNUMBER(plain_weighed_kg),w_curb_mass_kg,"")')]
    figures += [(label, f"=plain_{key}_kg") for key, label in _BALANCE.items()]
    for column, (label, formula) in enumerate(figures, _LEFT):
        sheet.put(top + 1, column, label, "fitted", align="right")
        sheet.put(top + 2, column, Formula(formula), "label", "#,##0.0", "right")
    sheet.name(f"{SHOWN_PREFIX}mass_balance", top + 1, _LEFT, top + 2, _RIGHT)


def _draw_chart(sheet: Sheet, design: Design, lists: Lists, top: int, bottom: int) -> None:
    bars = [(stage, item) for stage, items in design.method.stage_items.items() for item in items or (stage,)]
    per_km = "=IF(ISNUMBER(g_per_km),{}_kgco2e/" + _LIFETIME_KM + "*1000,0)"
    rows = ([item_label(item), Formula(per_km.format(item))] for _, item in bars)
    labels, values = charts.data_columns(lists, "chart_data", rows, '0.0;-0.0;"–"')
    sheet.band(top, Text("Emissions by item (gCO2e/km)", "分项排放（gCO2e/km）"), "banner", _RIGHT, _LEFT)

    chart = BarChart(barDir="bar")
    chart.add_data(values)
    chart.legend, chart.gapWidth = None, 40
    chart.x_axis.delete, chart.y_axis.delete, chart.y_axis.majorGridlines = False, True, None
    chart.x_axis.txPr, chart.x_axis.tickLblSkip, chart.x_axis.tickLblPos = charts.small_text(), 1, "low"
    chart.x_axis.scaling.orientation, chart.x_axis.majorTickMark = "maxMin", "none"
    chart.x_axis.spPr = GraphicalProperties(ln=LineProperties(solidFill=styles.RULE))
    # Left to itself, LibreOffice wraps the labels and then drops every other one.
    chart.x_axis.txPr.bodyPr.rot = 0
    chart.layout = Layout(ManualLayout(layoutTarget="inner", xMode="edge", yMode="edge", x=0.36, y=0.01, w=0.6, h=0.98))
    series = chart.series[0]
    charts.set_labels(chart, labels)
    series.data_points = [
        DataPoint(idx=position, spPr=GraphicalProperties(solidFill=styles.STAGE_COLOURS[stage]))
        for position, (stage, _) in enumerate(bars)
    ]
    series.dLbls = charts.values_on_bars()
    charts.place(chart, sheet, top, bottom - top, _LEFT, _RIGHT)
