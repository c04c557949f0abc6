"""Forms and tables of input cells, each with its default and its problem beside it."""

import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from functools import lru_cache, partial

from xl_lca.core import names
from xl_lca.core.cells import column_letters
from xl_lca.core.factors import Named
from xl_lca.core.fields import Field, Record
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.workbooks.drawing.canvas import Formula, Sheet
from xl_lca.workbooks.drawing.long_rows import LongColumn, draw_long_rows
from xl_lca.workbooks.drawing.rules import guard, guard_checks, validate
from xl_lca.workbooks.layout import ROWS_IN_RESERVE, SHOWN_PREFIX, FormLayout, FormRow, Shown, TableLayout

TABLE_TOP = 5
INPUT_TAB = "F2C94C"
_CHECK = Text("Check", "检查")
_FORM_HEADINGS = (
    Text("Input", "输入项"),
    Text("Value", "数值"),
    Text("Unit", "单位"),
    Text("Default", "缺省值"),
    _CHECK,
)
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_WIDTHS = {"number": 14.0, "name": 23.0, "text": 26.0, "date": 13.0}
_NARROW = {
    "amount_kind": 15.0,
    "shared_by": 10.0,
    "key_part": 14.0,
    "unit": 8.0,
    "group": 19.0,
    "mode": 10.0,
    "factor_kind": 15.0,
    "density_kg_l": 9.0,
    "usage_factor": 9.0,
}
# The text format keeps an 18-digit credit code from being cut to 15 digits.
_FORMATS = {"date": "yyyy-mm-dd", "text": "@"}
_SHOWN_WIDTH, _CHECK_WIDTH = 12.5, 36.0


@frozen
class Heading:
    """A row of a table that names the rows below it."""

    text: Text
    # Words above further columns, and the drop-down lists of the rows below, both by column.
    captions: Mapping[str, Text] = field(default_factory=dict)
    lists: Mapping[str, str] = field(default_factory=dict)


Row = Mapping[str, object] | Heading


def from_findings(sheet: Sheet) -> str:
    """The formula by which a row finds its own problem in the findings."""
    found = f'MATCH("{sheet.page.title}!"&ROW(),findings_rows,0)'
    return f'=IFERROR(INDEX(findings_shown,{found},1)&": "&INDEX(findings_shown,{found},3),"")'


def draw_form(
    sheet: Sheet, layout: FormLayout, top: int, record: Record, check: Callable[[FormRow], str] | None = None
) -> int:
    """Returns the last row."""
    fields, values = layout.record.fields(), record.given()
    for column, heading in enumerate(_FORM_HEADINGS, 1):
        sheet.put(top, column, heading, "heading", align=(None, layout.align, "left", "right", "left")[column - 1])
    row = top
    for section, entries in layout.sections:
        row += 1
        sheet.band(row, section, "section", len(_FORM_HEADINGS))
        for entry in entries:
            row += 1
            declared = fields[entry.key]
            sheet.put(row, 1, declared.label, "label")
            put_input(sheet, row, 2, declared, values.get(entry.key), layout.align)
            sheet.put(row, 3, declared.unit, "fitted", align="left")
            sheet.put(row, 4, Formula(entry.default), "shown", align="right")
            sheet.put(row, 5, Formula(check(entry) if check else from_findings(sheet)), "fitted", align="left")
            sheet.name(entry.key, row, 2)
            validate(sheet, f"B{row}", declared, entry.choices, entry.hint)
    sheet.name(layout.range_name, top + 1, 1, row, 3)
    guard(sheet, f"{layout.name}_default", top, row, 4)
    guard_checks(sheet, layout.name, top, row, 5)
    return row


def table_widths(layout: TableLayout) -> list[float]:
    """The layout's own widths may also name a shown column, as shown_{key}, and the check."""
    fields, chosen = layout.record.fields(), _NARROW | layout.widths
    widths = [
        chosen.get(SHOWN_PREFIX + column.key, _SHOWN_WIDTH)
        if isinstance(column, Shown)
        else chosen.get(column, _WIDTHS[fields[column].kind])
        for column in (*layout.columns, *layout.beside)
    ]
    return [*widths, *[chosen.get("check", _CHECK_WIDTH)] * layout.has_checks]


def draw_table(sheet: Sheet, layout: TableLayout, rows: Sequence[Row], check: str = "") -> None:
    """`check` is the Check column's formula, with {key} for the row's cells, if it doesn't come from the findings."""
    fields, columns = layout.record.fields(), (*layout.columns, *layout.beside)
    # A shown default may share its input's key, and is never referred to.
    at_column = {column: at for at, column in enumerate(layout.columns, 1) if isinstance(column, str)}
    at_column |= {column.key: at for at, column in enumerate(layout.beside, len(layout.columns) + 1)}
    last, bottom = len(columns) + layout.has_checks, TABLE_TOP + len(rows)
    _draw_headings(sheet, layout, bottom)
    is_plain = _draw_plain(sheet, layout, rows)
    for row, values in enumerate(() if is_plain else rows, TABLE_TOP + 1):
        if isinstance(values, Heading):
            sheet.band(row, values.text, "section", last)
            for key, caption in values.captions.items():
                align: str | None = "right" if fields[key].kind == "number" else "left"
                sheet.put(row, at_column[key], caption, "section", align=align)
            continue
        cells = {key: f"${column_letters(at)}{row}" for key, at in at_column.items()} if layout.has_checks else {}
        for at, column in enumerate(columns, 1):
            if isinstance(column, Shown):
                sheet.put(row, at, Formula(column.formula.format(**cells)), "shown", column.number_format, "right")
            else:
                align = None if fields[column].kind == "number" else "left"
                role = "label" if column in layout.noted else "input"
                put_input(sheet, row, at, fields[column], values.get(column), align, role)
        if layout.has_checks:
            sheet.put(row, last, Formula(check.format(**cells) or from_findings(sheet)), "fitted", align="left")
    _validate_columns(sheet, layout, rows)
    # The check column depends on the findings, so it must stay outside the range that they are found in.
    sheet.name(layout.range_name, TABLE_TOP, 1, bottom + ROWS_IN_RESERVE, len(layout.columns))
    sheet.page.freeze_panes = f"A{TABLE_TOP + 1}"
    sheet.page.print_title_rows = f"{TABLE_TOP}:{TABLE_TOP}"


def _draw_plain(sheet: Sheet, layout: TableLayout, rows: Sequence[Row]) -> bool:
    """A table of inputs alone, such as a parts list, is drawn by whole columns. False for any other."""
    keys = [column for column in layout.columns if isinstance(column, str)]
    plain = [row for row in rows if not isinstance(row, Heading)]
    if layout.has_checks or layout.beside or len(keys) < len(layout.columns) or len(plain) < len(rows):
        return False
    columns = []
    for key in keys:
        declared = layout.record.fields()[key]
        entered = lru_cache(None, typed=True)(partial(_as_entered, declared))
        values = [None if (value := row.get(key)) is None else entered(_by_name(value)) for row in plain]
        role, align = "label" if key in layout.noted else "input", None if declared.kind == "number" else "left"
        columns.append(LongColumn(values, role, _FORMATS.get(declared.kind, ""), align))
    draw_long_rows(sheet, TABLE_TOP + 1, columns)
    return True


def _draw_headings(sheet: Sheet, layout: TableLayout, bottom: int) -> None:
    fields, columns = layout.record.fields(), (*layout.columns, *layout.beside)
    for at, column in enumerate(columns, 1):
        if isinstance(column, Shown):
            sheet.put(TABLE_TOP, at, unit_below(column.heading), "heading", align="right")
            guard(sheet, f"{layout.name}_{column.key}", TABLE_TOP, bottom + ROWS_IN_RESERVE, at)
            if column.hidden:
                sheet.hidden_columns.add(at)
        else:
            align = "right" if fields[column].kind == "number" else "left"
            sheet.put(TABLE_TOP, at, unit_below(fields[column].heading), "heading", align=align)
    if layout.has_checks:
        sheet.put(TABLE_TOP, len(columns) + 1, _CHECK, "heading", align="left")
        guard_checks(sheet, layout.name, TABLE_TOP, bottom, len(columns) + 1)
    sheet.heights[TABLE_TOP] = 47


def _validate_columns(sheet: Sheet, layout: TableLayout, rows: Sequence[Row]) -> None:
    starts = [(TABLE_TOP + 1, layout.lists)]
    starts += [
        (at + 1, {**layout.lists, **row.lists})
        for at, row in enumerate(rows, TABLE_TOP + 1)
        if isinstance(row, Heading) and row.lists
    ]
    for (top, lists), (end, _) in itertools.pairwise([*starts, (TABLE_TOP + len(rows) + 2, {})]):
        for at, column in enumerate(layout.columns, 1):
            if isinstance(column, str) and top <= end - 2:
                cells = f"{column_letters(at)}{top}:{column_letters(at)}{end - 2}"
                validate(sheet, cells, layout.record.fields()[column], lists.get(column))


def unit_below(heading: Text) -> Text:
    """Left to itself, Chinese text wraps just after the opening bracket."""
    return Text(heading.en, heading.zh.replace("（", "\n(").replace("）", ")"))


def put_input(
    sheet: Sheet, row: int, column: int, declared: Field, value: object, align: str | None, role: str = "input"
) -> None:
    sheet.put(row, column, _as_entered(declared, _by_name(value)), role, _FORMATS.get(declared.kind, ""), align)


def _by_name(value: object) -> object:
    return value.factor.name if isinstance(value, Named) else value


def _as_entered(declared: Field, value: object) -> object:
    if declared.kind == "name" and isinstance(value, str):
        return names.label(value, *declared.vocabularies)
    if declared.kind == "number" and isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value):
        return float(value)
    return value
