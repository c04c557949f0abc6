"""A long table, drawn by whole columns. Each distinct cell of one is built once."""

import itertools
from collections.abc import Sequence
from typing import Any

from xl_lca.core.cells import column_letters
from xl_lca.core.errors import unusable
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.files.package import LAST_ROW
from xl_lca.workbooks.drawing.canvas import Sheet
from xl_lca.workbooks.drawing.cell_xml import ROW, Formula, formula_xml, value_xml

MOST_COLUMNS = 16_384


class FilledDown(Formula):
    """A formula with ROW where its own row's number goes. A run of them is written once, as a shared formula."""


@frozen
class LongColumn:
    values: Sequence[Any]
    role: str = "plain"
    number_format: str = ""
    align: str | None = None


def draw_long_rows(sheet: Sheet, top: int, columns: Sequence[LongColumn]) -> None:
    """They must be the last thing on their sheet."""
    if len(columns) > MOST_COLUMNS:
        raise unusable("workbooks.too_many_columns", most=f"{MOST_COLUMNS:,}")
    if any(top + len(column.values) - 1 > LAST_ROW for column in columns):
        raise unusable("workbooks.too_many_rows", most=f"{LAST_ROW:,}")
    sheet.direct.top = top
    sheet.direct.columns = [_cells(sheet, top, column_letters(at), column) for at, column in enumerate(columns, 1)]


def _cells(sheet: Sheet, top: int, letters: str, column: LongColumn) -> list[str]:
    def head(is_quoted: bool = False) -> str:
        style = sheet.canvas.styles.number(column.role, column.number_format, column.align, is_quoted)
        return f'<c r="{letters}{ROW}" s="{style}"'

    def cell(value: object) -> str:
        rest, is_quoted = value_xml(value.say(sheet.canvas.language) if isinstance(value, Text) else value)
        return (head(True) if is_quoted else plain) + rest

    plain, values = head(), column.values
    if values and isinstance(values[0], FilledDown):
        cells: list[str] = []
        for formula, run in itertools.groupby(values):
            first = top + len(cells)
            cells += shared_formula(sheet, plain, formula, letters, range(first, first + len(list(run))))
        return cells
    # By type too, since TRUE equals 1, and a text may equal a formula.
    keys = list(zip(map(type, values), values, strict=True))
    built = {key: cell(key[1]) for key in set(keys)}
    return list(map(built.__getitem__, keys))


def shared_formula(sheet: Sheet, head: str, formula: str, letters: str, rows: range) -> list[str]:
    """The cells of `rows`, each starting with `head`. `formula` is the first one's."""
    shared = f' t="shared" si="{sheet.direct.shared_formulas}"'
    sheet.direct.shared_formulas += 1
    first = formula_xml(formula, f'{shared} ref="{letters}{rows[0]}:{letters}{rows[-1]}"')
    return [head + first, *[f"{head}><f{shared}/></c>"] * (len(rows) - 1)]
