"""Generates the fleet workbook, with its results stored."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Language, Text
from xl_lca.fleet.defaults import car_label
from xl_lca.fleet.inputs import BASE_YEAR, BASES, METHOD, SCENARIOS, Fleet
from xl_lca.fleet.sheets import layout, results, rows
from xl_lca.workbooks.drawing import inputs, styles
from xl_lca.workbooks.drawing.canvas import Canvas, Sheet
from xl_lca.workbooks.drawing.defaults_sheet import draw_defaults
from xl_lca.workbooks.drawing.guide_sheet import draw_guide
from xl_lca.workbooks.drawing.inputs import INPUT_TAB, TABLE_TOP, Heading, Row, draw_form
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.result_sheets import FINDINGS_SHEET, draw_findings
from xl_lca.workbooks.layout import Shown, TableLayout
from xl_lca.workbooks.xlsx.drawn import Drawn
from xl_lca.workbooks.xlsx.evaluation import Evaluation

_NATIONAL = Text("China's passenger cars", "中国乘用车")
_LIVE_RESULT = Text(
    '"Peak: "&FIXED(peak_t,0)&" tCO2e in "&peak_year', '"峰值："&FIXED(peak_t,0)&" tCO2e，"&peak_year&" 年"'
)
_NO_RESULT = Text("No result yet: see the Findings sheet.", "尚无结果，请查看“检查结果”表。")
# The shown columns that hold words, and their widths.
_WORDS = {"unit": 13.0, "basis": 11.0, "origin": 56.0}
_DEFAULT_WIDTH, _CHECK_WIDTH = 8.0, 30.0


def fleet_workbook(fleet: Fleet, language: Language = "en") -> bytes:
    return evaluated_fleet(fleet, language).with_results_stored()


def evaluated_fleet(fleet: Fleet, language: Language) -> Evaluation:
    canvas = Canvas(language)
    first = canvas.sheet(layout.FLEET.sheet, results.WIDTHS, INPUT_TAB)
    first.title(layout.FLEET.title)
    form_bottom = draw_form(first, layout.FLEET, results.FORM_TOP, _as_shown(fleet, language), lambda _: _check(first))
    starting = rows.starting_rows(fleet)
    for table in layout.TABLES:
        _draw_table_sheet(canvas, table, starting[table.name])
    lists = Lists(canvas)
    lists.absent(layout.WORKBOOK.inputs)
    results.draw_arrays(lists)
    results.draw_result_sheets(canvas, lists)
    draw_findings(canvas, lists, layout.FORMULAS["findings_table"])
    results.say_if_absent(canvas, FINDINGS_SHEET)
    draw_guide(canvas, Path(__file__).with_name("guide.yaml"))
    draw_defaults(canvas, layout.KIND, [METHOD])
    results.draw_first_sheet(first, lists, form_bottom)
    results.tie_to_inputs(lists)
    rows.draw_lookups(lists, fleet)
    lists.corners(layout.WORKBOOK.inputs, [METHOD])
    lists.move_to_end()
    return Drawn(canvas.package(), canvas.spare)


def _as_shown(fleet: Fleet, language: Language) -> Fleet:
    """The national sales are written out from their start, so the first year must be said."""
    if fleet.years is None:
        fleet = replace(fleet, name=fleet.name or _NATIONAL.say(language), first_year=fleet.first_year or BASE_YEAR)
    return replace(
        fleet,
        scenario=fleet.scenario and SCENARIOS[fleet.scenario].say(language),
        focus_car=fleet.focus_car and car_label(fleet.focus_car).say(language),
    )


def _check(sheet: Sheet) -> str:
    return f'=IF(findings_ready,{inputs.from_findings(sheet)[1:]},"")'


def _draw_table_sheet(canvas: Canvas, table: TableLayout, starting: Sequence[Row]) -> None:
    widths = [*inputs.table_widths(table)[:-1], _CHECK_WIDTH]
    shown = {at: column.key for at, column in enumerate((*table.columns, *table.beside)) if isinstance(column, Shown)}
    for at, key in shown.items():
        widths[at] = _WORDS.get(key, _DEFAULT_WIDTH)
    sheet = canvas.sheet(table.sheet, widths, INPUT_TAB, landscape=table is not layout.YEARS)
    sheet.title(table.title)
    sheet.paragraph(2, table.note, "note", len(widths) - 1)
    live = f"IFERROR({_LIVE_RESULT.say(canvas.language)},{canvas.quoted(_NO_RESULT)})"
    sheet.put(3, 1, results.unless_absent(canvas, live), "result")
    sheet.heights[4] = 6
    inputs.draw_table(sheet, table, starting, _check(sheet))
    filled = [row for row, values in enumerate(starting, TABLE_TOP + 1) if not isinstance(values, Heading)]
    for at, key in ((at + 1, key) for at, key in shown.items() if key in _WORDS):
        for row in (TABLE_TOP, *filled):
            sheet.restyle(row, at, number_format="", align="left")
        if key == "basis":
            _colour_marks(sheet, column_letters(at), TABLE_TOP + len(starting))
    for at, column in enumerate(table.columns, 1):
        for row in filled if column in ("sales", "stock", "cars") else ():
            sheet.restyle(row, at, number_format="#,##0")


def _colour_marks(sheet: Sheet, column: str, bottom: int) -> None:
    first = f"{column}{TABLE_TOP + 1}"
    for basis, colour, fill in (
        ("published", styles.DARK, styles.PALE),
        ("assumed", styles.WARNING, styles.WARNING_FILL),
        ("own", styles.INK, styles.INPUT),
    ):
        sheet.highlight(f"{first}:{column}{bottom}", f"{first}={sheet.canvas.quoted(BASES[basis])}", colour, fill)
