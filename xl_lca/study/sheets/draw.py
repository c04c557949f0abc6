"""The What next sheet: hot spots, a tornado, the options with their waterfall, and the uncertainty."""

from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl.chart import BarChart
from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.pagebreak import Break

from xl_lca.core.cells import Corner, column_letters
from xl_lca.core.text import Text
from xl_lca.study import tables
from xl_lca.study.calculation.hot_spots import STEP_PCT
from xl_lca.study.calculation.outcomes import DRAWS, SEED
from xl_lca.study.functions import STACKED, STACKED_WIDTH
from xl_lca.study.sheets.layout import TABLES, WHAT_NEXT
from xl_lca.workbooks.drawing import charts, styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.inputs import TABLE_TOP, unit_below
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.rules import colour_by_severity
from xl_lca.workbooks.fallback import ABSENT
from xl_lca.workbooks.layout import SHOWN_PREFIX

_WIDTHS = (42, 11, 11, 14, 14, 13, 2, 84)
_TABLE_RIGHT, _CHART = 6, len(_WIDTHS)
_ROWS, _OPTION_ROWS = STACKED["hot_spots"], STACKED["options_tried"]
_LAST_ROW_SEEN = 2000
_COLUMNS = {
    "hot_spots": tables.HOT_SPOTS,
    "sensitivity": tables.SENSITIVITY,
    "options_tried": tables.OPTIONS,
    "uncertainty": tables.UNCERTAINTY,
    "ask_first": tables.ASK_FIRST,
}
_LOWER, _HIGHER = styles.STAGE_COLOURS["materials"], styles.STAGE_COLOURS["production"]
_NO_RESULT = Text("This sheet is empty while the car has no result.", "车辆没有结果时本表为空。")
_NEEDS_ADD_IN = Text(
    "This sheet needs the add-in (see the Guide sheet). The car's result doesn't.",
    "本表需要加载项（见“使用说明”）；车辆的核算结果不需要。",
)
_CHANGED_TABLE = Text(
    "Error: on the Options or Ranges sheet, put back the headings and columns, or move up a row far below the table.",
    "错误：“减排方案”或“不确定度”表的标题或列被改动，或有内容远在表格下方。请恢复或上移。",
)
_FAULTY_RANGE = Text(
    "A range has a problem, so there is no uncertainty: see the Ranges sheet.", "不确定范围有误，请查看“不确定度”表。"
)
_ABOUT = Text("Nothing on this sheet is part of the method's result.", "本表内容不属于方法规定的核算结果。")
_SWING = Text("Sensitivity. {about}", "敏感性：{about}").filled(about=tables.SWING.filled(step=STEP_PCT))
_TRIED = Text("Options, from the Options sheet", "减排方案（在“减排方案”表中填写）")
_SPREAD = Text(
    "Uncertainty: {draws} draws, seed {seed}. A range that the Ranges sheet lacks is xl-lca's own assumption",
    "不确定性：抽样 {draws} 次，种子 {seed}。“不确定度”表未列出的范围为 xl-lca 的假设值",
).filled(draws=f"{DRAWS:,}", seed=SEED)
_ASK = Text(
    "Ask first: the defaults whose replacement by site data would narrow the range most",
    "优先收集：以场地数据取代后最能缩小区间的缺省值",
)


def draw_study(canvas: Canvas, lists: Lists, formulas: Mapping[str, str]) -> None:
    sheet = canvas.sheet(WHAT_NEXT, _WIDTHS, styles.DARK)
    sheet.title(WHAT_NEXT)
    about, faulty, none, needs = map(canvas.quoted, (_ABOUT, _FAULTY_RANGE, _NO_RESULT, _NEEDS_ADD_IN))
    status = f"IF(ISNUMBER(g_per_km),IF(uncertainty_ready,{about},{faulty}),{none})"
    sheet.put(2, 1, Formula(f"=IF({ABSENT},{needs},{status})"), "subtitle")
    sheet.highlight("A2", f"A2={needs}", styles.WARNING)
    sheet.name(f"{SHOWN_PREFIX}study_status", 1, 1, 2)
    _draw_errors(sheet, lists)
    lists.choices_of("change")
    lists.choices_of("distribution")

    corners = _draw_array(lists, formulas["what_next_table"])

    def section(top: int, title: Text, name: str, right: int = _CHART) -> None:
        sheet.band(top, title, "section", right)
        columns = _COLUMNS[name][: 4 if name == "ask_first" else None]
        _mirror(sheet, top + 1, name, corners[name], columns, min(STACKED[name], _ROWS))

    top = 4
    section(top, Text("Hot spots", "排放热点"), "hot_spots")
    _bars(sheet, lists, top, "hot_spots", {2: styles.DARK})
    top += _ROWS + 3
    section(top, _SWING, "sensitivity")
    # A copy, since without the add-in the array holds error values.
    inputs = (corners["sensitivity"].address(row + 1, 0) for row in range(STACKED["sensitivity"]))
    lists.block("input_list", [[_plotted("sensitivity", cell, '""')] for cell in inputs], is_shown=False)
    _bars(sheet, lists, top, "sensitivity", {2: _LOWER, 3: _HIGHER})
    top += _ROWS + 3
    sheet.page.row_breaks.append(Break(id=top - 1))
    section(top, _TRIED, "options_tried")
    for row in range(top + 1, top + _OPTION_ROWS + 2):
        sheet.merge(row, _TABLE_RIGHT, row, _CHART)
    top += _OPTION_ROWS + 3
    _waterfall(sheet, lists, top)
    section(top, _SPREAD, "uncertainty", right=_TABLE_RIGHT)
    top += len(tables.STATISTICS) + 3
    section(top, _ASK, "ask_first", right=_TABLE_RIGHT)
    sheet.page.sheet_view.zoomScale = charts.WIDE_ZOOM
    sheet.page.print_title_rows = "1:2"
    sheet.page.print_area = f"A1:{column_letters(_CHART)}{top + 9}"


def _draw_errors(sheet: Sheet, lists: Lists) -> None:
    """Defines study_errors. A faulty row is only a warning, but `calc` gives no total for a damaged table."""
    language, rows = sheet.canvas.language, []
    for table in TABLES:
        fields, name = table.record.fields(), table.range_name
        rows.append([Formula(f"=ABS(COLUMNS({name})-{len(fields)})")])
        page = quote_sheetname(table.sheet.say(language))
        columns = f"{page}!$A${TABLE_TOP}:${column_letters(len(fields))}${_LAST_ROW_SEEN}"
        rows.append([Formula(f"=SIGN(COUNTA({columns})-COUNTA({name}))")])
        for at, field in enumerate(fields.values(), 1):
            heading = f'"{unit_below(field.heading).say(language)}"'.replace("\n", '"&CHAR(10)&"')
            rows.append([Formula(f"=IFERROR(IF(INDEX({name},1,{at})={heading},0,1),1)")])
    lists.block("study_faults", rows, is_shown=False)
    lists.block("study_errors", [[Formula("=IFERROR(SUM(study_faults),1)")]], is_shown=False)
    changed = sheet.canvas.quoted(_CHANGED_TABLE)
    sheet.put(3, 1, Formula(f'=IF(AND({ABSENT},study_errors>0),{changed},"")'), "subtitle")
    colour_by_severity(sheet, "A3", "A3")


def _draw_array(lists: Lists, formula: str) -> dict[str, Corner]:
    """One call fills all the tables. Each has its own {name}_table within it, and its own {name}_ready."""
    whole = lists.array("what_next", formula, sum(STACKED.values()) + len(STACKED), STACKED_WIDTH)
    corners, top = {}, whole.row
    for name, rows in STACKED.items():
        corners[name] = Corner(whole.sheet, top, whole.column)
        lists.sheet.name(f"{name}_table", top, whole.column, top + rows, whole.column + len(_COLUMNS[name]) - 1)
        is_live = f"AND(what_next_ready,NOT({ABSENT}),ISNUMBER(g_per_km))"
        lists.value(f"{name}_ready", Formula(f'=IF({is_live},{_of(name, 0, 1)}<>"",FALSE)'))
        top += rows + 1
    return corners


def _mirror(sheet: Sheet, top: int, name: str, array: Corner, columns: Sequence[tables.Column], rows: int) -> None:
    for at, column in enumerate(columns, 1):
        align = "right" if column.number_format else "left"
        sheet.put(top, at, column.heading, "heading", align=align)
        for row in range(1, rows + 1):
            formula = _plotted(name, array.address(row, at - 1), '""')
            sheet.put(top + row, at, formula, "label", column.number_format, align)
    sheet.name(SHOWN_PREFIX + name, top, 1, top + rows, len(columns))


def _of(name: str, row: int, column: int) -> str:
    return f"INDEX({name}_table,{row + 1},{column})"


def _plotted(name: str, formula: str, otherwise: str = "0") -> Formula:
    return Formula(f"=IF({name}_ready,{formula},{otherwise})")


def _chart(lists: Lists, name: str, rows: Sequence[Sequence[object]], looks: Sequence[tuple[Text, str | None]]) -> Any:
    """A series for each column after the labels. One with no colour only lifts the next."""
    (labels, *columns), chart = charts.data_columns(lists, f"{name}_chart_data", rows), BarChart()
    for values, (title, colour) in zip(columns, looks, strict=True):
        chart.series.append(charts.bar(values, title.say(lists.sheet.canvas.language), colour))
    charts.set_labels(chart, labels)
    chart.overlap, chart.gapWidth = 100, 40
    charts.show_axes(chart, "r")
    chart.x_axis.tickLblPos, chart.x_axis.tickLblSkip, chart.x_axis.majorTickMark = "low", 1, "none"
    return chart


def _bars(sheet: Sheet, lists: Lists, top: int, name: str, colours: Mapping[int, str]) -> None:
    columns = _COLUMNS[name]
    rows = [
        [_plotted(name, _of(name, row, 1), '""'), *(_plotted(name, f"N({_of(name, row, at)})") for at in colours)]
        for row in range(1, _ROWS + 1)
    ]
    chart = _chart(lists, name, rows, [(columns[at - 1].heading, colour) for at, colour in colours.items()])
    chart.type, chart.x_axis.scaling.orientation, chart.y_axis.number_format = "bar", "maxMin", "General"
    if len(colours) == 1:
        chart.legend = None
    charts.place(chart, sheet, top, _ROWS + 2, _CHART, _CHART)


def _waterfall(sheet: Sheet, lists: Lists, top: int) -> None:
    """Stacked bars on an unseen one. The figures stand in the labels, since the bars are cut off at a floor."""
    name, rows = "options_tried", []
    terms = [f"N({_of(name, 1, 2)})", *map(_step, range(2, _OPTION_ROWS + 1))]
    left = lists.block("waterfall_levels", [[_plotted(name, "+".join(terms[: row + 1]))] for row in range(len(terms))])
    lowest, highest = "MIN(waterfall_levels)", "MAX(waterfall_levels)"
    lists.value("waterfall_floor", _plotted(name, f"MAX(0,{lowest}-MAX({highest}-{lowest},1)/2)"))
    for row in range(1, _OPTION_ROWS + 1):
        level, label, step = f"{column_letters(left)}{row + 1}", _of(name, row, 1), _step(row)
        is_total = f'AND(ISNUMBER({_of(name, row, 2)}),{_of(name, row, 3)}="")'
        figure = f'IF({is_total},{_of(name, row, 2)},IF({step}>0,"+","")&{step})'
        rows.append(
            [
                _plotted(name, f'IF({label}="","",{label}&"  "&{figure})', '""'),
                _plotted(name, f"IF({step}=0,0,{level}-MAX({step},0)-waterfall_floor)"),
                _plotted(name, f"IF({is_total},{level}-waterfall_floor,0)"),
                _plotted(name, f"MAX(-{step},0)"),
                _plotted(name, f"MAX({step},0)"),
            ]
        )
    looks = [(tables.BASE, None), (tables.TOGETHER, styles.DARK), (WHAT_NEXT, _LOWER), (WHAT_NEXT, _HIGHER)]
    chart = _chart(lists, "waterfall", rows, looks)
    chart.type, chart.grouping, chart.x_axis.scaling.orientation = "bar", "stacked", "maxMin"
    chart.legend, chart.y_axis.delete, chart.y_axis.majorGridlines, chart.y_axis.scaling.min = None, True, None, 0
    sheet.put(top, _CHART, tables.IN_TURN, "section")
    charts.place(chart, sheet, top, _OPTION_ROWS * 2 - 1, _CHART, _CHART)


def _step(row: int) -> str:
    """0 for the first and the last row, which are totals."""
    total, alone, step = (_of("options_tried", row, column) for column in (2, 3, 4))
    return f'IF(AND(ISNUMBER({total}),{alone}=""),0,N({step}))'
