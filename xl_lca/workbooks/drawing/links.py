"""Links between a workbook's sheets. They lead to defined names, so that a sheet may be renamed."""

from openpyxl.worksheet.hyperlink import Hyperlink

from xl_lca.core.cells import column_letters
from xl_lca.workbooks.drawing.canvas import Canvas, Sheet
from xl_lca.workbooks.drawing.styles import SCREEN_WIDTH


def link(sheet: Sheet, row: int, column: int, title: str) -> None:
    """From a cell that is drawn, to the sheet with this title."""
    target = sheet.canvas.sheets[title]
    name = f"top_of_sheet_{sheet.canvas.book.index(target.page) + 1}"
    target.name(name, 1, 1)
    shown = str(sheet.value(row, column))
    sheet.direct.links.append(Hyperlink(ref=f"{column_letters(column)}{row}", location=name, display=shown))


def link_back(canvas: Canvas) -> None:
    """From the right of each other sheet's title to the first sheet. The sheets must be in their final order."""
    first, *others = (page.title for page in canvas.book.worksheets if page.sheet_state == "visible")
    for sheet in (canvas.sheets[title] for title in others):
        column = last_on_screen(sheet)
        row = 1 if column > 1 else 2
        sheet.put(row, column, f"← {first}", "link", align="right")
        link(sheet, row, column, first)


def last_on_screen(sheet: Sheet) -> int:
    """The last of the columns that we sized which needs no scrolling."""
    last, total = 1, 0.0
    for column, width in sorted(sheet.direct.widths.items()):
        if column not in sheet.hidden_columns and (total := total + width) <= SCREEN_WIDTH:
            last = column
    return last
