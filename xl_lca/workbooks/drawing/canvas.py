"""A workbook being drawn in one language."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime
from functools import lru_cache
from typing import Any

from openpyxl import Workbook
from openpyxl.styles.numbers import is_date_format
from openpyxl.utils import quote_sheetname
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.worksheet.properties import PageSetupProperties

from xl_lca.core.cells import column_letters
from xl_lca.core.citations import in_both_languages
from xl_lca.core.text import Language, Text, display_width
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.cell_styles import CellStyles, Look
from xl_lca.workbooks.drawing.cell_xml import ROW, value_xml
from xl_lca.workbooks.drawing.cell_xml import Formula as Formula
from xl_lca.workbooks.drawing.sheet_xml import Direct, Highlight, Marking
from xl_lca.workbooks.drawing.writing import written

ROW_HEIGHT = 17.0
_LINE_HEIGHT = 14.5
_TALLEST_ROW = 409
# The calculation engine of Excel 2016 and later. With an older mark Excel recalculates on opening,
# and a reader without the add-in would lose the stored results.
_CURRENT_CALC_ID = 191029


class Canvas:
    def __init__(self, language: Language, fixed_widths: bool = False) -> None:
        """With `fixed_widths` a sheet is as wide on every system, whichever fonts that has."""
        self.language = language
        self.book = Workbook()
        self.book.remove(self.book.worksheets[0])
        self.book.properties.creator = "xl-lca"
        self.book.calculation.calcId, self.book.calculation.fullCalcOnLoad = _CURRENT_CALC_ID, False
        # By their titles.
        self.sheets: dict[str, Sheet] = {}
        # The cells that each defined name refers to.
        self.names: dict[str, str] = {}
        # For `Evaluation`.
        self.spare: list[Area] = []
        self.styles = CellStyles(self.book)
        # Most cells are like an earlier one.
        self.cell_xml = lru_cache(None, typed=True)(self._cell_xml)
        if fixed_widths:
            plain: Any = self.book
            plain._fonts = IndexedList([styles.unit_font()])
            plain._named_styles["Normal"].font = styles.unit_font()
        for style in styles.named_styles(language, fixed_widths).values():
            self.book.add_named_style(style)

    def sheet(self, name: Text, widths: Sequence[float], tab: str | None = None, landscape: bool = True) -> "Sheet":
        return Sheet(self, name, widths, tab, landscape)

    def area(self, name: str) -> Area:
        """Of a defined name."""
        title, _, cells = self.names[name].rpartition("!")
        area = Area.of(title.strip("'").replace("''", "'"), cells)
        assert area
        return area

    def named_values(self, name: str) -> list[list[object]]:
        """What was put in a defined name's cells."""
        area = self.area(name)
        sheet, columns = self.sheets[area.sheet], range(area.left, area.right + 1)
        return [[sheet.value(row, column) for column in columns] for row in range(area.top, area.bottom + 1)]

    def quoted(self, text: Text) -> str:
        """Words as a string within a formula."""
        return '"' + text.say(self.language).replace('"', '""') + '"'

    def cited(self, source: str) -> str:
        """The source of one of our own values, which the tables give in English."""
        return source if self.language == "en" else in_both_languages(source).say(self.language)

    def package(self) -> Package:
        direct = {sheet.page: sheet.direct for sheet in self.sheets.values()}
        return Package.of(written(self.book, direct, self.names), "the new workbook")

    def _cell_xml(self, value: object, role: str, number_format: str, align: str | None) -> str:
        """What follows a cell's address."""
        if isinstance(value, Text):
            value = value.say(self.language)
        elif isinstance(value, date) and not is_date_format(number_format):
            number_format = "yyyy-mm-dd h:mm:ss" if isinstance(value, datetime) else "yyyy-mm-dd"
        rest, is_quoted = value_xml(value)
        return f' s="{self.styles.number(role, number_format, align, is_quoted)}"{rest}'


class Sheet:
    """Its `page` is for charts, views and printing. Cells, sizes and rules go through the sheet itself."""

    def __init__(
        self, canvas: Canvas, name: Text, widths: Sequence[float], tab: str | None = None, landscape: bool = True
    ) -> None:
        page = canvas.book.create_sheet(name.say(canvas.language))
        self.canvas, self.page, self.widths = canvas, page, widths
        canvas.sheets[page.title] = self
        self.direct = Direct(dict(enumerate(widths, 1)))
        self.heights, self.hidden_columns = self.direct.heights, self.direct.hidden_columns
        self._values: dict[int, dict[int, object]] = defaultdict(dict)
        self._priorities = itertools.count(1)
        page.sheet_view.showGridLines = False
        page.sheet_format.defaultRowHeight, page.sheet_format.customHeight = ROW_HEIGHT, True
        page.sheet_properties.tabColor = tab
        page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        page.page_setup.orientation = "landscape" if landscape else "portrait"
        page.page_setup.paperSize, page.page_setup.fitToHeight = page.PAPERSIZE_A4, 0
        page.page_margins.left = page.page_margins.right = page.page_margins.top = 0.5
        page.page_margins.bottom, page.page_margins.footer = 0.75, 0.3

    def put(
        self,
        row: int,
        column: int,
        value: object,
        role: str = "plain",
        number_format: str = "",
        align: str | None = None,
    ) -> None:
        rest = self.canvas.cell_xml(value, role, number_format, align)
        self.direct.cells[row][column] = f'<c r="{column_letters(column)}{ROW}"{rest}'
        self._values[row][column] = value

    def value(self, row: int, column: int) -> object:
        value = self._values[row].get(column)
        value = value.say(self.canvas.language) if isinstance(value, Text) else value
        return None if value == "" else value

    def look(self, row: int, column: int) -> Look:
        return self.canvas.styles.looks[int(self._around_style(row, column)[1])]

    def restyle(self, row: int, column: int, **changes: Any) -> None:
        """`changes` are to the cell's `Look`."""
        before, _, after = self._around_style(row, column)
        number = self.canvas.styles.number(*self.look(row, column)._replace(**changes))
        self.direct.cells[row][column] = f'{before} s="{number}"{after}'

    def _around_style(self, row: int, column: int) -> tuple[str, str, str]:
        before, _, rest = self.direct.cells[row][column].partition(' s="')
        number, _, after = rest.partition('"')
        return before, number, after

    def blank(self, rows: range, columns: range, role: str) -> None:
        rest = self.canvas.cell_xml(None, role, "", None)
        cells, values = {at: f'<c r="{column_letters(at)}{ROW}"{rest}' for at in columns}, dict.fromkeys(columns)
        for row in rows:
            self.direct.cells[row].update(cells)
            self._values[row].update(values)

    def band(self, row: int, value: object, role: str, last: int, first: int = 1) -> None:
        """One styled strip, with `value` in its first cell."""
        for column in range(first, last + 1):
            self.put(row, column, value if column == first else None, role)

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """Once its first cell is drawn. If that has a border, the cells that it covers carry it on."""
        self.direct.merged.append(f"{column_letters(left)}{top}:{column_letters(right)}{bottom}")
        role = self.look(top, left).role
        has_border = self.canvas.styles.has_border(role)
        _, *covered = itertools.product(range(top, bottom + 1), range(left, right + 1))
        for row, column in covered:
            if has_border:
                self.put(row, column, None, role)
                self.restyle(row, column, is_covered=True)
            elif row in self.direct.cells:
                self.direct.cells[row].pop(column, None)

    def title(self, text: Text) -> None:
        self.put(1, 1, text, "title")
        self.heights[1] = 30

    def paragraph(self, row: int, value: Text | Formula, role: str, last: int, first: int = 1, lines: int = 0) -> None:
        """Wrapped text across columns. Merged cells don't grow by themselves, so the height is estimated."""
        self.put(row, first, value, role)
        if last > first:
            self.merge(row, first, row, last)
        if isinstance(value, Text):
            lines = math.ceil(display_width(value.say(self.canvas.language)) / sum(self.widths[first - 1 : last]))
        self.set_lines(row, lines)

    def set_lines(self, row: int, lines: int) -> None:
        self.heights[row] = min(max(lines, 1) * _LINE_HEIGHT + 5, _TALLEST_ROW)

    def name(self, name: str, top: int, left: int, bottom: int | None = None, right: int | None = None) -> None:
        reference = f"${column_letters(left)}${top}"
        if bottom is not None:
            reference += f":${column_letters(right or left)}${bottom}"
        self.canvas.names[name] = f"{quote_sheetname(self.page.title)}!{reference}"

    def mark(self, cells: str, condition: str, marking: Marking) -> None:
        self.direct.highlights[cells].append(Highlight(condition, marking, next(self._priorities)))

    def highlight(self, cells: str, condition: str, colour: str, fill: str | None = None) -> None:
        self.mark(cells, condition, Marking(colour, fill))

    def rule_under(self, cells: str, condition: str) -> None:
        self.mark(cells, condition, Marking(is_ruled=True))
