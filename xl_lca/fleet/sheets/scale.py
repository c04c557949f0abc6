"""One scale for every figure and chart: millions (万 in Chinese) for a nation, and plain numbers for a company."""

from xl_lca.core.text import Text
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.sheet_xml import Marking

# The format of a figure in a small fleet, and the name of the cell that charts divide theirs by.
WHOLE, DIVISOR = "#,##0", "fleet_scale"
_LARGE_FROM_T = 10_000_000
_LARGE_DIVISOR = {"en": 1_000_000, "zh": 10_000}
# A format can divide only by 1,000, so the Chinese one writes its own point and commas.
_LARGE_FORMAT = Text('#,##0.00,," m"', r'[>=9999999500]0\,000\,000\.0,"万";[>=9999500]0\,000\.0,"万";0\.0,"万"')
_LARGE_WORD = Text("million ", "万")


def draw_divisor(lists: Lists) -> None:
    large = _LARGE_DIVISOR[lists.sheet.canvas.language]
    divisor = Formula(f"=IF(ISNUMBER(peak_t),IF(peak_t>={_LARGE_FROM_T},{large},1),1)")
    lists.block(DIVISOR, [[divisor]], is_shown=False)


def shorten(sheet: Sheet, cells: str, ruled_if: str = "") -> None:
    """Only their look: the cells keep the full numbers.
    LibreOffice applies one rule to a cell, so this one also draws the line under a row in use."""
    condition = f"AND({DIVISOR}>1,{ruled_if})" if ruled_if else f"{DIVISOR}>1"
    sheet.mark(
        cells, condition, Marking(is_ruled=bool(ruled_if), number_format=_LARGE_FORMAT.say(sheet.canvas.language))
    )


def title(canvas: Canvas, text: Text) -> Formula:
    """A chart's heading, with {} where the scale goes."""
    large, small = (
        text.say(canvas.language).format(_LARGE_WORD.say(canvas.language)),
        text.say(canvas.language).format(""),
    )
    return Formula(f'=IF({DIVISOR}>1,"{large}","{small}")')
