"""Puts the plain calculation together."""

from collections.abc import Sequence

from xl_lca.core.factors import electricity
from xl_lca.portfolio.calculation.classes import group_label
from xl_lca.portfolio.summary import Blocks
from xl_lca.portfolio.working import averages, checks
from xl_lca.portfolio.working.cars import Footprint
from xl_lca.portfolio.working.constants import Constants
from xl_lca.portfolio.working.reading import COLUMNS_BESIDE, Drawn, Reading
from xl_lca.portfolio.working.steps import Step, Totals, draw_steps, word
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists

# A row of working takes the car at its own place, so that sorting, inserting and deleting rows can't part them. In a
# long list it looks only at the rows near that place, or every edit would recalculate every car.
SHORT_LIST_ROWS, _PART_ROWS, REACH_ROWS = 1000, 25, 50
_ROWS_BELOW = 30_000
_PLACE = "ROW()-plain_top"
_IS_COVERED = f"ISNUMBER(INDEX(working_at,{_PLACE}))"
HAS_RESULT = f"ISNUMBER(INDEX(working_kg,{_PLACE}))"


def name_parts(sheet: Sheet, top: int, bottom: int, width: int, rows: int) -> list[str]:
    """Names what the working needs of the table whose headings are in row `top`. Returns each row's part."""
    sheet.name("cars_headings", top, 1, top, width)
    sheet.name("cars_beside", top, width + 1, top, width + COLUMNS_BESIDE)
    sheet.name("cars_below", bottom + 1, 1, bottom + _ROWS_BELOW, width)
    if rows <= SHORT_LIST_ROWS:
        return ["cars_table"] * rows
    for part, first in enumerate(range(top + 1, top + 1 + rows, _PART_ROWS)):
        sheet.name(f"cars_{part}", max(first - REACH_ROWS, top), 1, min(first + _PART_ROWS + REACH_ROWS, bottom), width)
    return [f"cars_{row // _PART_ROWS}" for row in range(rows)]


def draw_working(
    canvas: Canvas, lists: Lists, drawn: Drawn, parts: Sequence[str], blocks: Blocks, methods: Sequence[str]
) -> None:
    totals, constants = Totals(canvas), Constants(canvas, methods)
    _name_grid_factors(canvas)
    reading = Reading(drawn, totals, lists, constants)
    lists.block("class_labels", [[group_label(group) if group else Formula('=""')] for group in reading.classes], False)
    averages.draw_state(totals, len(drawn.headings))
    averages.draw_averages(totals, constants, reading, blocks)
    reading.draw_settings()
    totals.value("uncovered", totals.joined(checks.flagged("error", word("not_covered"))))
    steps = [*reading.steps(), *checks.steps(reading, totals, constants)]
    steps += Footprint(reading, totals, constants).steps()
    reading.draw_headings()
    notes = reading.basis()
    basis = "MID(" + "&".join(f"[{each.key}]" for each in notes) + ",3,999)"
    draw_steps(canvas, [*steps, *notes, Step("basis", word("basis"), basis, width=40)], parts)


def _name_grid_factors(canvas: Canvas) -> None:
    """The built-in factors start with those of electricity."""
    area = canvas.area("built_in_factors")
    canvas.sheets[area.sheet].name("grid_factors", area.top, 1, area.top + len(electricity()) - 1, 4)


def car_cell(key: str, row_cells: str) -> str:
    """What a result column of the Cars sheet shows without the add-in. `row_cells` are the inputs of its row."""
    if key == "check":
        message = f"INDEX(plain_messages,INDEX(working_message,{_PLACE}))"
        return f'IF(COUNTA({row_cells}),IF({_IS_COVERED},IFERROR({message},""),plain_uncovered),"")'
    if key == "g_per_km":
        # SMALL refuses the empty text of a car with no result, which some programs would take for 0.
        return f'IF(COUNTA({row_cells}),IFERROR(SMALL(INDEX(working_g_per_km,{_PLACE}),1),NA()),"")'
    return f'IF({HAS_RESULT},{averages.of_a_car(key, _PLACE)},"")'
