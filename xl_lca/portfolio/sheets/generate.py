"""Generates the portfolio workbook, with its results stored."""

from pathlib import Path
from typing import Any

from openpyxl.worksheet.formula import ArrayFormula

from xl_lca.core import names
from xl_lca.core.cells import CellError, column_letters
from xl_lca.core.errors import unusable
from xl_lca.core.findings import finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text
from xl_lca.files.garbage import without_collecting
from xl_lca.portfolio.calculation.cars import RESULT_KEYS
from xl_lca.portfolio.calculation.listings import COLUMNS, RESULT
from xl_lca.portfolio.inputs.headings import FIELDS
from xl_lca.portfolio.inputs.lists import Calculation
from xl_lca.portfolio.inputs.options import Unreadable
from xl_lca.portfolio.sheets import own_columns, summary
from xl_lca.portfolio.sheets.layout import CARS, FORMULAS, KIND, MOST_CARS, SETTINGS, of_table, shown
from xl_lca.portfolio.summary import LEAST_ENTERPRISES, NO_RESULT, OF_A_CAR, Blocks
from xl_lca.portfolio.working import draw as working
from xl_lca.portfolio.working.reading import Drawn
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.cell_xml import ROW
from xl_lca.workbooks.drawing.defaults_sheet import draw_defaults
from xl_lca.workbooks.drawing.guide_sheet import draw_guide
from xl_lca.workbooks.drawing.inputs import INPUT_TAB, TABLE_TOP, put_input, unit_below
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.long_rows import FilledDown, LongColumn, draw_long_rows
from xl_lca.workbooks.drawing.result_sheets import FIXED_COPY
from xl_lca.workbooks.drawing.rules import colour_by_severity, guard, validate
from xl_lca.workbooks.fallback import ABSENT
from xl_lca.workbooks.layout import ROWS_IN_RESERVE, SHOWN_PREFIX
from xl_lca.workbooks.xlsx.evaluation import Evaluation

_LISTS = {"method": "method_list", "powertrain": "powertrain_list", "battery_chemistry": "chemistry_list"}
_HEADINGS = {"company": COLUMNS["company"].heading, "annual_output": COLUMNS["output"].heading}
_WIDTHS = {
    "name": 28.0,
    "vehicle_class": 13.0,
    "annual_output": 12.0,
    "company": 20.0,
    "powertrain": 18.0,
    "battery_chemistry": 20.0,
}
_AS_LISTED = Text("Not read: {heading} as listed", "未读取：{heading} 原值")
_NOTES = Text("Notes", "备注")
_BLANK_ROWS, _PRINTED_BLANK_ROWS, _SPARE_ENTERPRISES = 300, 25, 30
# This also makes the table too large for the evaluator to spill, and its other way is much the quicker.
_ROWS_TO_INSERT = 700
_SETTINGS = Text("Settings", "设置")
_FOR_ALL = Text("For every model.", "适用于所有车型。")
_FOR_BLANKS = Text("Assumed for the models that leave it blank.", "用于未填写该项的车型。")
_PLAIN_ONLY = Text(
    "Calculated by the workbook's plain formulas. The rarer warnings need the add-in, or: xl-lca calc FILE",
    "由工作簿内的普通公式计算。较少见的警告需要加载项，或运行 xl-lca calc。",
)
_NOT_LIVE = Text(
    "No results: an input holds an error value, or the add-in has stopped.",
    "没有结果：某个输入为错误值，或加载项已停止运行。",
)
_IN_FULL = Text("All results", "全部结果")


@frozen
class _Input:
    heading: str
    key: str | None
    cells: list[Any]


def portfolio_workbook(calculation: Calculation, language: Language, by_keys: bool) -> bytes:
    """A list keeps its own headings and cells. `by_keys`, as from YAML, it gets the workbook's."""
    count = len(calculation.cars.whole)
    if count > MOST_CARS:
        raise unusable("portfolio.too_long_for_formulas", count=f"{count:,}", most=f"{MOST_CARS:,}")
    for row, rest in calculation.cars.whole.left_over.items():
        raise Unreadable([finding("error", "wrong_shape.list_row", calculation.cars.place(row + 1, 0), rest=rest)])
    canvas, drawn = Canvas(language), count + _BLANK_ROWS
    companies = len(calculation.results.cars.text("company").values)
    blocks = Blocks(max(companies + _SPARE_ENTERPRISES, LEAST_ENTERPRISES))

    lists, methods = Lists(canvas), list(names.vocabulary("method").entries)
    content = summary.Content(
        blocks,
        lambda row, column: Formula(f"={shown(row, column)}"),
        Formula(FORMULAS["g_per_km"]),
        Formula(FORMULAS["total_t"]),
        is_live=True,
    )
    first, top = summary.draw_headline(canvas, content)
    # A line of its own: LibreOffice works this out afresh, and it must not replace a stored warning.
    for name, text in (("plain", _PLAIN_ONLY), ("fixed", FIXED_COPY), ("dead", _NOT_LIVE)):
        lists.value(f"portfolio_says_{name}", text)
    fixed = 'IF(ISERROR(_xlfn.FORMULATEXT(portfolio_call)),portfolio_says_fixed,"")'
    state = f"=IF({ABSENT},portfolio_says_plain,IF(portfolio_live,{fixed},portfolio_says_dead))"
    first.put(2, 1, Formula(state), "subtitle")
    settings, inputs = _settings(calculation), _inputs(calculation, language, by_keys)
    summary.draw_live_groups(first, _draw_settings(first, top, settings) + 2, blocks, lists)
    parts = _draw_cars(canvas, inputs, drawn)
    summary.draw_models_sheet(canvas, content)
    summary.draw_enterprises(canvas, content)
    draw_guide(canvas, Path(__file__).with_name("guide.yaml"))
    draw_defaults(canvas, KIND, methods, with_built_in=True)
    listed = Drawn([each.heading for each in inputs], [each.cells for each in inputs], settings, calculation.results)
    working.draw_working(canvas, lists, listed, parts, blocks, methods)
    for name, offset in (("plain_top", -1), ("working_top", -2)):
        canvas.book.move_sheet(canvas.area(name).sheet, offset)

    height = blocks.first_row("cars") - 1 + drawn + _ROWS_TO_INSERT
    lists.absent((SETTINGS, CARS))
    lists.corners((), methods)
    lists.choices("method", methods)
    lists.choices_of("powertrain")
    lists.choices_of("chemistry")
    lists.value("portfolio_enterprises", blocks.enterprises)
    lists.value("portfolio_height", height)
    for name in ("portfolio_live", "portfolio_shift", "portfolio_call"):
        lists.value(name, Formula(FORMULAS[name]))
    # It looks nothing up, which a cell that only shows a value must.
    del canvas.names[f"{SHOWN_PREFIX}portfolio_call"]
    lists.move_to_end()
    _draw_array(canvas, height)
    # So long a working stores no results.
    canvas.book.calculation.fullCalcOnLoad = drawn > working.SHORT_LIST_ROWS
    with without_collecting():
        return Evaluation(canvas.package(), sampled=True).with_results_stored()


def _settings(calculation: Calculation) -> dict[str, object]:
    method = calculation.options.method or (None if "method" in calculation.sources else DEFAULT_METHOD)
    return {"method": method, "battery_chemistry": None, "grid_factor": None, **calculation.options.assume}


def _draw_settings(sheet: Sheet, top: int, values: dict[str, object]) -> int:
    """Returns the last row."""
    sheet.band(top, _SETTINGS, "section", summary.LAST)
    for row, (key, value) in enumerate(values.items(), top + 1):
        sheet.put(row, 1, FIELDS[key].heading, "label")
        put_input(sheet, row, 2, FIELDS[key], value and _named(key, value), "right")
        sheet.put(row, 3, _FOR_ALL if key == "method" else _FOR_BLANKS, "subtitle", align="left")
        sheet.name(key, row, 2)
        validate(sheet, f"B{row}", FIELDS[key], _LISTS.get(key))
    sheet.name(SETTINGS.range_name, top + 1, 1, top + len(values), 2)
    return top + len(values)


def _named(key: str, value: object) -> object:
    return names.find(value, *FIELDS[key].vocabularies) or value if isinstance(value, str) else value


def _inputs(calculation: Calculation, language: Language, by_keys: bool) -> list[_Input]:
    whole = calculation.cars.whole
    keys = {source.column: key for key, each in calculation.sources.items() for source in each}

    worked_out, replaced = own_columns.beyond_formulas(calculation)

    def heading(key: str) -> str:
        return _HEADINGS.get(key, unit_below(FIELDS[key].heading)).say(language)

    def labelled(key: str, cell: object) -> object:
        known = names.find(cell, *FIELDS[key].vocabularies) if isinstance(cell, str) else None
        return names.label(known, *FIELDS[key].vocabularies).say(language) if known else cell

    inputs = []
    for at, own in enumerate(calculation.cars.headings):
        key = keys.get(at)
        is_number = bool(key and FIELDS[key].kind == "number")
        cells = own_columns.typed(whole.columns[at], is_number, calculation.options.decimal_mark)
        cells = [cell.code if isinstance(cell, CellError) else cell for cell in cells]
        if key and by_keys and key in (*CARS.columns, *RESULT_KEYS, "length_mm", "wheelbase_mm"):
            own, cells = heading(key), [labelled(key, cell) for cell in cells]
        if at in replaced:
            own, key = _AS_LISTED.filled(heading=own).say(language), None
        inputs.append(_Input(own, key, cells))
    inputs += [_Input(heading(key), key, [labelled(key, c) for c in calculation.as_read(key)]) for key in worked_out]
    absent = [str(key) for key in CARS.columns if key not in calculation.sources]
    inputs += [_Input(heading(key), key, [None] * len(whole)) for key in absent]
    if by_keys:
        inputs.sort(key=lambda each: CARS.columns.index(each.key) if each.key in CARS.columns else len(CARS.columns))
    # The range ends with a column that is no input, so that one inserted before it falls within.
    return (
        inputs if inputs[-1].heading in _NOTES else [*inputs, _Input(_NOTES.say(language), None, [None] * len(whole))]
    )


def _draw_cars(canvas: Canvas, inputs: list[_Input], drawn: int) -> list[str]:
    """Returns the part of the table that each row's working looks at."""
    widths = [max(own_columns.width(e.heading, e.cells, 2), _WIDTHS.get(e.key or "", 0)) for e in inputs]
    sheet = canvas.sheet(CARS.sheet, [*widths, *(COLUMNS[key].width for key in OF_A_CAR)], INPUT_TAB)
    sheet.title(CARS.title)
    sheet.put(2, 1, CARS.note, "subtitle")
    top, bottom, columns = TABLE_TOP + 1, TABLE_TOP + drawn, []
    for at, each in enumerate(inputs, 1):
        field = FIELDS[each.key] if each.key else None
        align = "right" if field and field.kind == "number" else "left"
        sheet.put(TABLE_TOP, at, each.heading, "heading", align=align)
        columns.append(LongColumn(each.cells + [None] * (drawn - len(each.cells)), "input", "", align))
        if field and each.key:
            validate(sheet, f"{column_letters(at)}{top}:{column_letters(at)}{bottom}", field, _LISTS.get(each.key))
    last, end = column_letters(len(inputs)), bottom + ROWS_IN_RESERVE
    for position, key in enumerate(OF_A_CAR, 1):
        at, cell = len(inputs) + position, of_table("ROW()+portfolio_shift", position)
        cell = f'IF({cell}="{NO_RESULT}",NA(),{cell})' if key == "g_per_km" else cell
        number_format = summary.FIGURE if COLUMNS[key].number_format == RESULT else COLUMNS[key].number_format
        align, role = "right" if number_format else "left", "shown" if key in ("check", "basis") else "label"
        sheet.put(TABLE_TOP, at, COLUMNS[key].heading, "heading", align=align)
        plain = working.car_cell(key, f"$A{ROW}:${last}{ROW}")
        formula = FilledDown(f'=IF({ABSENT},{plain},IF(portfolio_live,{cell},""))')
        columns.append(LongColumn([formula] * drawn, role, number_format, align))
        cells = guard(sheet, f"cars_{key}", TABLE_TOP, bottom, at)
        if key == "check":
            colour_by_severity(sheet, cells, cells.partition(":")[0])
            sheet.page.print_area = f"A1:{column_letters(at)}{TABLE_TOP + len(inputs[0].cells) + _PRINTED_BLANK_ROWS}"
        elif key == "g_per_km":
            sheet.highlight(cells, f"ISERROR({cells.partition(':')[0]})", styles.ERROR)
    draw_long_rows(sheet, top, columns)
    sheet.name(CARS.range_name, TABLE_TOP, 1, end, len(inputs))
    # An inserted or appended row has no result cells to tell of it.
    is_withheld = f"AND({ABSENT},COUNTA($A{top}:${last}{top})>0,NOT({working.HAS_RESULT}))"
    sheet.highlight(f"A{top}:A{end}", is_withheld, styles.ERROR, styles.ERROR_FILL)
    sheet.page.auto_filter.ref = f"A{TABLE_TOP}:{column_letters(len(columns))}{bottom}"
    sheet.page.freeze_panes, sheet.page.print_title_rows = f"B{top}", f"{TABLE_TOP}:{TABLE_TOP}"
    for row, height in ((3, 4), (4, 4), (TABLE_TOP, 48)):
        sheet.heights[row] = height
    return working.name_parts(sheet, TABLE_TOP, end, len(inputs), drawn)


def _draw_array(canvas: Canvas, height: int) -> None:
    """On a sheet of its own, since an array formula would stop users from adding rows."""
    sheet, width = canvas.sheet(_IN_FULL, []), len(OF_A_CAR)
    sheet.page.sheet_state = "hidden"
    sheet.band(1, None, "plain", width)
    sheet.put(1, 1, ArrayFormula(f"A1:{column_letters(width)}{height}", FORMULAS["portfolio_table"]))
    draw_long_rows(sheet, 2, [LongColumn([None] * (height - 1))] * width)
    sheet.name("portfolio_table", 1, 1, height, width)
