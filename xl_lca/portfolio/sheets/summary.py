"""Draws the summary and the enterprises, from formulas in the live workbook and from values in a report."""

from collections.abc import Callable, Sequence
from typing import Any

from openpyxl.chart import BarChart, Reference
from openpyxl.chart.layout import Layout, ManualLayout
from openpyxl.chart.shapes import GraphicalProperties

from xl_lca.core.cells import column_letters
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.portfolio.calculation.listings import COLUMNS
from xl_lca.portfolio.sheets.layout import SETTINGS, SUMMARY, shown
from xl_lca.portfolio.summary import LEAST_ENTERPRISES, OF_A_GROUP, OF_A_MODEL, Blocks
from xl_lca.workbooks.drawing import charts, styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.rules import colour_by_severity
from xl_lca.workbooks.layout import SHOWN_PREFIX

WIDTHS = (38, 16, 10, 14, 16, 19, 8, 34, 14)
# Two decimals, or three under cahi-2026.
FIGURE = "#,##0.00#"
# A chart takes an empty row for 0, and its labels take the cells' format, which hides that.
_CHARTED = f"{FIGURE};;"
# The column of the bars. Only the published averages lie beyond it, under the one method that has them.
LAST = 8
_CHINA = "china_2020_g_per_km"
_OF_GROUPS = (*OF_A_GROUP[:-2], "rank")
_GROUPS = {
    "powertrain": Text("By powertrain", "按动力类型"),
    "class": Text("By class", "按级别"),
    "enterprise": Text("Lowest enterprises", "排放最低的企业"),
}
_MODELS = (
    ("lowest", Text("Lowest models", "排放最低的车型"), "materials"),
    ("highest", Text("Highest models", "排放最高的车型"), "distribution"),
)
_RANKED = Text("Models", "车型排名")
_CHINA_NOTE = Text(
    "China 2020: the sales-weighted averages of the CALCP 2021 report.",
    "“2020 年全国”为 CALCP 2021 报告的销量加权平均值。",
)
_ENTERPRISES = Text("Enterprises", "企业排名")


@frozen
class Content:
    blocks: Blocks
    # What to put for a row and column of the table, both counted from 1.
    cell: Callable[[int, int], object]
    g_per_km: object
    total_t: object
    is_live: bool


def draw_headline(canvas: Canvas, content: Content) -> tuple[Sheet, int]:
    """The sheet, and its next free row."""
    sheet = canvas.sheet(SUMMARY, WIDTHS, styles.DARK, landscape=False)
    sheet.title(SETTINGS.title)
    sheet.band(3, content.cell(content.blocks.first_row("title"), 1), "section", LAST)
    sheet.put(3, 2, content.g_per_km, "headline", FIGURE)
    sheet.put(3, 3, "gCO2e/km", "section", align="left")
    sheet.put(3, 5, content.total_t, "headline", "#,##0")
    sheet.merge(3, 5, 3, 6)
    sheet.put(
        3, 7, Text("tCO2e over the life of all output", "tCO2e（全部产量的生命周期总量）"), "section", align="left"
    )
    sheet.highlight("A3:F3", "ISERROR(A3)", styles.RULE)
    bottom = 3 + content.blocks.heights["status"]
    for row in range(4, bottom + 1):
        sheet.put(row, 1, content.cell(content.blocks.first_row("status") + row - 4, 1), "plain")
        sheet.merge(row, 1, row, LAST)
    colour_by_severity(sheet, f"A4:H{bottom}", "$A4")
    sheet.heights[3] = 38
    sheet.page.page_setup.fitToHeight = 1
    if content.is_live:
        sheet.name("g_per_km", 3, 2)
        sheet.name("total_t", 3, 5)
        sheet.name(f"{SHOWN_PREFIX}status", 2, 1, bottom)
    return sheet, bottom + 1


def draw_live_groups(sheet: Sheet, top: int, blocks: Blocks, lists: Lists) -> None:
    """The groups in use, with no gap between them: each line looks up which row of the summary it shows."""
    language, used, rows = sheet.canvas.language, [], list[list[object]]()
    for block, title in _GROUPS.items():
        first, height = blocks.first_row(block), min(blocks.heights[block], LEAST_ENTERPRISES)
        for row, content in ((first, title.say(language)), *((row, row) for row in range(first, first + height))):
            place = f"COUNT(INDEX(portfolio_used,1):INDEX(portfolio_used,{len(rows) + 1}))"
            used.append([Formula(f'=IF({shown(row, 1)}="","",1)')])
            rows.append([Formula(f"={place}"), content])
    lists.block("portfolio_used", used)
    lists.block("portfolio_lines", rows)
    found = [[Formula(f'=IFERROR(VLOOKUP({n},portfolio_lines,2,0),"")')] for n in range(1, len(rows) + 1)]
    lists.block("portfolio_line", found, is_shown=False)

    def cell(line: int, key: str) -> Formula:
        row = f"INDEX(portfolio_line,{line + 1})"
        otherwise = row if key == "group" else '""'
        return Formula(f"=IF(ISNUMBER({row}),{shown(row, OF_A_GROUP.index(key) + 1)},{otherwise})")

    _draw_groups(sheet, top, len(rows), cell, is_live=True)
    sheet.name(f"{SHOWN_PREFIX}groups", top, 1, top + len(rows), len(WIDTHS))


def draw_report(sheet: Sheet, top: int, content: Content) -> None:
    """Values don't change, so each block has just the rows that it needs."""

    def rows_of(block: str) -> list[int]:
        first, height = content.blocks.first_row(block), min(content.blocks.heights[block], LEAST_ENTERPRISES)
        return [row for row in range(first, first + height) if content.cell(row, 1) or content.cell(row, 2)]

    lines: list[Text | int] = []
    for block, title in _GROUPS.items():
        lines += [title, *rows_of(block)] if rows_of(block) else []

    def cell(at: int, key: str) -> object:
        if isinstance(line := lines[at], Text):
            return line if key == "group" else None
        return content.cell(line, OF_A_GROUP.index(key) + 1)

    if lines:
        _draw_groups(sheet, top + 1, len(lines), cell, is_live=False)
        _draw_models(sheet, top + len(lines) + 3, content, len(rows_of("lowest")))


def _draw_groups(sheet: Sheet, top: int, height: int, cell: Callable[[int, str], object], is_live: bool) -> None:
    first, bottom, beyond = top + 1, top + height, column_letters(LAST + 1)
    _draw_block(sheet, top, COLUMNS["group"].heading, _OF_GROUPS, height, cell)
    _draw_chart(sheet, top, height, styles.STAGE_COLOURS["use"])
    is_title = ",".join(f"$A{first}={sheet.canvas.quoted(title)}" for title in _GROUPS.values())
    sheet.highlight(f"A{first}:G{bottom}", f"OR({is_title})", styles.DARK, styles.PALE)
    for line in range(height):
        sheet.put(first + line, LAST + 1, cell(line, _CHINA), "plain", COLUMNS[_CHINA].number_format, "right")
    for row, text, role in ((top, COLUMNS[_CHINA].heading, "heading"), (top - 1, _CHINA_NOTE, "subtitle")):
        if is_live:
            words: object = Formula(f'=IF(COUNT({beyond}{first}:{beyond}{bottom})=0,"",{sheet.canvas.quoted(text)})')
        else:
            words = text if any(cell(line, _CHINA) for line in range(height)) else None
        sheet.put(row, LAST + 1, words, role, align="right")
    sheet.highlight(f"{beyond}{top}", f'{beyond}{top}=""', "FFFFFF", "FFFFFF")


def draw_models_sheet(canvas: Canvas, content: Content) -> None:
    sheet = canvas.sheet(_RANKED, (42, 12, 8, 14, 20, 24, 2, 34), styles.DARK, landscape=False)
    sheet.title(_RANKED)
    _draw_models(sheet, 3, content, content.blocks.heights["lowest"])


def _draw_models(sheet: Sheet, top: int, content: Content, height: int) -> None:
    for block, title, colour in _MODELS:
        _draw_rows(sheet, top, content, block, title, OF_A_MODEL, height)
        _draw_chart(sheet, top, height, styles.STAGE_COLOURS[colour])
        top += height + 2


def draw_enterprises(canvas: Canvas, content: Content) -> None:
    sheet = canvas.sheet(_ENTERPRISES, (56, *WIDTHS[1:7]), styles.DARK, landscape=False)
    sheet.title(_ENTERPRISES)
    heading, height = COLUMNS["company"].heading, content.blocks.enterprises
    _draw_rows(sheet, 3, content, "enterprise", heading, _OF_GROUPS, height)
    sheet.page.freeze_panes, sheet.page.print_title_rows = "A4", "3:3"


def _draw_rows(
    sheet: Sheet, top: int, content: Content, block: str, title: Text, keys: Sequence[str], height: int
) -> None:
    order, first = OF_A_MODEL if keys == OF_A_MODEL else OF_A_GROUP, content.blocks.first_row(block)
    _draw_block(sheet, top, title, keys, height, lambda line, key: content.cell(first + line, order.index(key) + 1))
    if content.is_live:
        sheet.name(f"{SHOWN_PREFIX}{block}", top, 1, top + height, len(keys))


def _draw_block(
    sheet: Sheet, top: int, title: Text, keys: Sequence[str], height: int, cell: Callable[[int, str], object]
) -> None:
    sheet.band(top, None, "heading", LAST - 1)
    for column, key in enumerate(keys, 1):
        number_format = _CHARTED if key == "g_per_km" else COLUMNS[key].number_format
        align = "right" if number_format else "left"
        sheet.put(top, column, title if column == 1 else COLUMNS[key].heading, "heading", align=align)
        for line in range(height):
            sheet.put(top + 1 + line, column, cell(line, key), "plain", number_format, align)
    sheet.rule_under(f"A{top + 1}:{column_letters(LAST - 1)}{top + height}", f'$B{top + 1}<>""')
    sheet.heights[top] = 32


def _draw_chart(sheet: Sheet, top: int, height: int, colour: str) -> None:
    """A bar level with each row of the block, which names it."""
    sheet.put(top, LAST, COLUMNS["g_per_km"].heading, "heading", align="left")
    chart: Any = BarChart(barDir="bar", gapWidth=45)
    values, labels = (Reference(sheet.page, min_col=at, min_row=top + 1, max_row=top + height) for at in (2, 1))
    chart.add_data(values)
    charts.set_labels(chart, labels)
    series = chart.series[0]
    series.dLbls, series.graphicalProperties = charts.values_on_bars(), GraphicalProperties(solidFill=colour)
    chart.x_axis.scaling.orientation, chart.y_axis.scaling.min = "maxMin", 0
    chart.x_axis.delete = chart.y_axis.delete = True
    chart.legend = chart.y_axis.majorGridlines = None
    chart.layout = Layout(ManualLayout(layoutTarget="inner", xMode="edge", yMode="edge", x=0.04, y=0, w=0.8, h=1))
    charts.place(chart, sheet, top, height, LAST, LAST)
