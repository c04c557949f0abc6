"""The fleet workbook's results. Each mirrors an array formula on the hidden sheet, as in `drawing.result_sheets`."""

from collections.abc import Iterable

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Text
from xl_lca.fleet import tables
from xl_lca.fleet.defaults import car_label
from xl_lca.fleet.inputs import FIRST_RESULT_YEAR, LAST_YEAR, LEVERS, OLDEST_AGE, POWERTRAINS, SCENARIOS
from xl_lca.fleet.sheets import charts, scale
from xl_lca.fleet.sheets.layout import ANY_INPUT, FORMULAS, NEEDS_ADD_IN
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.charts import WIDE_ZOOM, data_columns
from xl_lca.workbooks.drawing.inputs import unit_below
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.result_sheets import draw_status, status_formula
from xl_lca.workbooks.fallback import ABSENT
from xl_lca.workbooks.layout import SHOWN_PREFIX

WIDTHS = (30, 26, 8, 17, 31, 2, 29, 15, 15, 15)
FORM_TOP = 7
MOST_YEARS = LAST_YEAR - FIRST_RESULT_YEAR + 1
_LEFT, _RIGHT, _TOP, _CHART_ROWS = 7, len(WIDTHS), 4, 13
_COLUMN = {key: at for at, key in enumerate(tables.YEAR_COLUMNS, 1)}
# By name: the rows below the header, and the columns.
_ARRAYS = {
    "results": (MOST_YEARS, len(_COLUMN)),
    "summary": (len(tables.SUMMARY_ROWS), len(tables.SUMMARY_HEADINGS)),
    "ages": (OLDEST_AGE + 1, len(tables.AGE_HEADINGS)),
    "one_car": (tables.LEVER_ROWS, len(tables.LEVER_HEADINGS)),
}
_SUBTITLE = Text(
    "By the CALCP Research Report 2021, formulas (19) to (23). A scenario with many assumed inputs, not a forecast.",
    "依据《中国汽车低碳行动计划研究报告（2021）》公式 (19) 至 (23)。情景含有大量假设，并非预测。",
)
_UNITS = Text(" m is a million; each cell holds the full number.", "单元格中保存的是完整数值。")
_BY_YEAR_NOTE = Text(
    "New cars carry the vehicle cycle, and all older ones the fuel cycle. "
    "The last three columns are each scenario's total.",
    "新车计入车辆周期，其余车辆计入燃料周期。最后三列为各情景的合计。",
)
_STOCK_NOTE = Text(
    "Stock at the year's end = last year's stock + sales − scrapped.", "年末保有量 = 上年保有量 + 销量 − 报废量。"
)
_ONE_CAR_NOTE = Text(
    "Choose the car and the year on the Fleet sheet. The factors of the car's own year stand for its whole life. "
    "Levers overlap, so each one's effect is averaged over every order of pulling them; the shares add up to 100%.",
    "请在“车队”表中选择车型和年份。整个生命周期均按该车售出当年的因子计算。"
    "各措施的效果相互重叠，因此按所有实施顺序取平均，各占比合计为 100%。",
)
_AGES_NOTE = Text(
    "Cars at the end of the year to look at, which is chosen on the Fleet sheet.",
    "“车队”表所选年份的年末车辆数（辆）。",
)


def draw_arrays(lists: Lists) -> None:
    for name, (rows, columns) in _ARRAYS.items():
        lists.array(name, FORMULAS[f"{name}_table"], rows + 1, columns)
    scale.draw_divisor(lists)


def unless_absent(canvas: Canvas, formula: str) -> Formula:
    return Formula(f"=IF({ABSENT},{canvas.quoted(NEEDS_ADD_IN)},{formula.removeprefix('=')})")


def say_if_absent(canvas: Canvas, title: Text) -> None:
    """In the third row of a sheet that is blank without the add-in."""
    canvas.sheets[title.say(canvas.language)].put(3, 1, unless_absent(canvas, '""'), "result")


def tie_to_inputs(lists: Lists) -> None:
    """LibreOffice opens an array as already due for calculation, and then tells its mirrors of no edit.
    They all ask {name}_ready, so that is made to depend on the inputs themselves."""
    for name in (*_ARRAYS, "findings"):
        cell = lists.sheet.canvas.area(f"{name}_ready")
        ready = Formula(f"=AND({ANY_INPUT}>=0,NOT({ABSENT}),ISTEXT(INDEX({name}_table,1,1)))")
        lists.sheet.put(cell.top, cell.left, ready)


def _cell(name: str, row: int, column: int, otherwise: str = '""') -> Formula:
    """`row` counts from 1 below the header."""
    return Formula(f"=IF({name}_ready,INDEX({name}_table,{row + 1},{column}),{otherwise})")


def draw_first_sheet(sheet: Sheet, lists: Lists, form_bottom: int) -> None:
    sheet.put(2, 1, _SUBTITLE, "subtitle")
    sheet.page.sheet_view.zoomScale = WIDE_ZOOM
    sheet.band(4, Text("Highest emissions in a year", "年排放峰值"), "section", _RIGHT)
    sheet.put(4, 2, Formula(FORMULAS["peak_t"]), "headline", scale.WHOLE)
    scale.shorten(sheet, "B4")
    sheet.put(4, 3, "tCO2e", "section", align="left")
    sheet.put(4, _LEFT, tables.SUMMARY_ROWS["peak_year"], "section")
    sheet.put(4, _LEFT + 1, Formula(FORMULAS["peak_year"]), "headline", "0")
    sheet.name("peak_t", 4, 2)
    sheet.name("peak_year", 4, _LEFT + 1)
    last = sheet.canvas.quoted(Text("The last year: no peak yet", "即终止年份，尚未达峰"))
    rising = f'=IFERROR(IF(peak_year=IF(last_year="",default_last_year,last_year),{last},""),"")'
    sheet.put(4, _LEFT + 2, Formula(rising), "section", align="left")
    sheet.merge(4, _LEFT + 2, 4, _RIGHT)
    draw_status(sheet, unless_absent(sheet.canvas, status_formula(sheet.canvas, "B4") + '&IF(findings_ready,"","")'))
    sheet.highlight("A5", ABSENT, styles.WARNING)

    for column, heading in enumerate(tables.SUMMARY_HEADINGS):
        sheet.put(FORM_TOP, _LEFT + column, heading, "heading", align="right" if column else None)
    for row, (key, label) in enumerate(tables.SUMMARY_ROWS.items(), 1):
        sheet.put(FORM_TOP + row, _LEFT, label, "label")
        number_format = "0" if key.endswith("year") else "0%" if key.endswith("share") else scale.WHOLE
        if number_format == scale.WHOLE:
            scale.shorten(
                sheet, f"{column_letters(_LEFT + 1)}{FORM_TOP + row}:{column_letters(_RIGHT)}{FORM_TOP + row}"
            )
        for column in range(1, len(SCENARIOS) + 1):
            sheet.put(FORM_TOP + row, _LEFT + column, _cell("summary", row, column + 1), "label", number_format)
    bottom = FORM_TOP + len(tables.SUMMARY_ROWS)
    sheet.name(f"{SHOWN_PREFIX}summary", FORM_TOP, _LEFT + 1, bottom, _RIGHT)
    _draw_year_charts(sheet, lists, bottom + 2, form_bottom + 2)


def _draw_year_charts(sheet: Sheet, lists: Lists, beside: int, below: int) -> None:
    keys, language = ("year", *tables.CYCLES, *POWERTRAINS, *SCENARIOS), sheet.canvas.language

    def point(row: int, key: str) -> Formula:
        scaled = "" if key == "year" else f"/{scale.DIVISOR}"
        return Formula(f"=IF({_has_year(row)},INDEX(results_table,{row + 1},{_COLUMN[key]}){scaled},NA())")

    rows = ([point(row, key) for key in keys] for row in range(1, MOST_YEARS + 1))
    plotted = dict(zip(keys, data_columns(lists, "years_chart_data", rows), strict=True))

    def chart(labels: dict[str, Text], colours: Iterable[str]) -> object:
        pairs = zip(labels.items(), colours, strict=True)
        series = {label.say(language): (plotted[key], colour) for (key, label), colour in pairs}
        return charts.lines(plotted["year"], series)

    cycles = chart(tables.CYCLES, (charts.AMBER, charts.BLUE, styles.INK))
    stock = chart({key: car_label(key) for key in POWERTRAINS}, charts.POWERTRAIN_COLOURS.values())
    totals = chart(SCENARIOS, (charts.RUST, charts.AMBER, charts.TEAL))
    end = below + _CHART_ROWS
    title = scale.title(sheet.canvas, Text("Total under each scenario ({}tCO2e)", "各情景的排放合计（{}tCO2e）"))
    charts.place(sheet, totals, title, beside, _LEFT, _RIGHT, end - beside)
    title = scale.title(sheet.canvas, Text("Emissions ({}tCO2e)", "排放量（{}tCO2e）"))
    charts.place(sheet, cycles, title, below, 1, 2, _CHART_ROWS)
    title = scale.title(sheet.canvas, Text("Stock ({}cars)", "保有量（{}辆）"))
    charts.place(sheet, stock, title, below, 3, 5, _CHART_ROWS)
    sheet.page.print_area = f"A1:J{end}"
    sheet.page.page_setup.fitToHeight = 1


def _has_year(row: int) -> str:
    return f"AND(results_ready,ISNUMBER(INDEX(results_table,{row + 1},1)))"


def _mirror(
    canvas: Canvas, array: str, title: Text, note: Text, columns: dict[int, tuple[Text, float, str]], name: str = ""
) -> Sheet:
    """`columns` has the heading, width and number format of each column of the array that is shown."""
    sheet, rows = canvas.sheet(title, [width for _, width, _ in columns.values()], styles.DARK), _ARRAYS[array][0]
    sheet.title(title)
    sheet.paragraph(2, note, "note", len(columns))
    say_if_absent(canvas, title)
    in_use = f'$A{_TOP + 1}<>""'
    for at, (column, (heading, _, number_format)) in enumerate(columns.items(), 1):
        align = "left" if at == 1 else "right"
        sheet.put(_TOP, at, unit_below(heading), "heading", align=align)
        for row in range(1, rows + 1):
            sheet.put(_TOP + row, at, _cell(array, row, column), "plain", number_format, align)
        if number_format == scale.WHOLE:
            scale.shorten(sheet, f"{column_letters(at)}{_TOP + 1}:{column_letters(at)}{_TOP + rows}", in_use)
    sheet.name(SHOWN_PREFIX + (name or array), _TOP, 1, _TOP + rows, len(columns))
    sheet.rule_under(f"A{_TOP + 1}:{column_letters(len(columns))}{_TOP + rows}", in_use)
    sheet.heights[_TOP] = 44
    sheet.page.page_setup.fitToHeight = 1
    return sheet


def draw_result_sheets(canvas: Canvas, lists: Lists) -> None:
    formats = {"year": "0", "charging_factor": "0.000", "hydrogen_factor": "0.0"}
    for name, title, note, keys in (
        ("by_year", Text("By year", "逐年结果"), _BY_YEAR_NOTE, (*tables.CYCLES, *tables.ENERGY, *SCENARIOS)),
        ("stock", Text("Stock", "保有量"), _STOCK_NOTE, (*tables.FLOWS, *POWERTRAINS)),
    ):
        columns = {
            _COLUMN[key]: (tables.YEAR_COLUMNS[key], 8.0 if key == "year" else 16.5, formats.get(key, scale.WHOLE))
            for key in ("year", *keys)
        }
        sheet = _mirror(canvas, "results", title, Text(note.en + _UNITS.en, note.zh + _UNITS.zh), columns, name)
        sheet.page.freeze_panes, sheet.page.page_setup.orientation = f"B{_TOP + 1}", "portrait"
    _draw_ages(canvas, lists)
    _draw_one_car(canvas, lists)


def _draw_ages(canvas: Canvas, lists: Lists) -> None:
    age, *counts = tables.AGE_HEADINGS
    columns = {1: (age, 8.0, "0")} | {at: (heading, 16.0, scale.WHOLE) for at, heading in enumerate(counts, 2)}
    sheet, rows = _mirror(canvas, "ages", Text("Ages", "车龄"), _AGES_NOTE, columns), _ARRAYS["ages"][0]
    year = 'IF(focus_year="",IF(last_year="",default_last_year,last_year),focus_year)'
    sheet.put(1, 1, Formula(f"={canvas.quoted(Text('Stock by age in ', '按车龄的保有量：'))}&{year}"), "title")
    data = (
        [
            Formula(_cell("ages", row, 1) + '&""'),
            *(Formula(f"{_cell('ages', row, at + 2, '0')}/{scale.DIVISOR}") for at in range(len(POWERTRAINS))),
        ]
        for row in range(1, rows + 1)
    )
    labels, *values = data_columns(lists, "ages_chart_data", data)
    series = {
        car_label(key).say(canvas.language): (cars, colour)
        for (key, colour), cars in zip(charts.POWERTRAIN_COLOURS.items(), values, strict=True)
    }
    title = scale.title(canvas, Text("Stock by age ({}cars)", "各车龄的车辆数（{}辆）"))
    charts.place(sheet, charts.bars(labels, series, "General"), title, _TOP + rows + 2, 1, len(columns), _CHART_ROWS)
    _print_upright(sheet, _TOP + rows + 2 + _CHART_ROWS)


def _draw_one_car(canvas: Canvas, lists: Lists) -> None:
    looks = zip(tables.LEVER_HEADINGS, (52.0, 24.0, 24.0), ("", "0.00", "0.0%"), strict=True)
    sheet = _mirror(canvas, "one_car", Text("One car", "单车"), _ONE_CAR_NOTE, dict(enumerate(looks, 1)))
    sheet.heights[_TOP] = 22
    for row in (1, len(LEVERS) + 2):
        for column, number_format in enumerate(("", "0.00", ""), 1):
            align = "left" if column == 1 else "right"
            sheet.put(_TOP + row, column, _cell("one_car", row, column), "section", number_format, align)
    data = ([label, Formula("=0-" + _cell("one_car", row, 2, "0")[1:])] for row, label in enumerate(LEVERS.values(), 2))
    # A bar of 0 has no label, since it may stand for no result.
    labels, falls = data_columns(lists, "one_car_chart_data", data, "0.0;-0.0;")
    title, top = Text("Fall by lever (gCO2e/km)", "各措施的减排量（gCO2e/km）"), _TOP + tables.LEVER_ROWS + 2
    chart = charts.bars(labels, {title.say(canvas.language): (falls, charts.TEAL)}, "0")
    charts.place(sheet, chart, title, top, 1, len(tables.LEVER_HEADINGS), _CHART_ROWS)
    _print_upright(sheet, top + _CHART_ROWS)


def _print_upright(sheet: Sheet, bottom: int) -> None:
    sheet.page.print_area = f"A1:{column_letters(len(sheet.widths))}{bottom}"
    sheet.page.page_setup.orientation = "portrait"
