"""Works out the arrays of a workbook that we have just drawn on a second thread, while the evaluator has the first.

The evaluator would call their functions last, since the tables of inputs have columns that show the defaults in use.
No function reads those columns, so a call whose arguments hold no other formula needn't wait.
"""

from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor, Future

from xl_lca.core.cells import Cell, Grid
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.layout import SHOWN_PREFIX
from xl_lca.workbooks.xlsx.calls import Function, Functions
from xl_lca.workbooks.xlsx.formula_cells import CalculatedCell, addresses_within
from xl_lca.workbooks.xlsx.held_arrays import HeldCall, filled_with

_Started = Future[Cell | Grid]
_BLANK: Grid = [[""]]


def started(
    thread: Executor,
    package: Package,
    cells: Sequence[CalculatedCell],
    grid: Callable[[Area], Grid],
    functions: Functions,
    held: Mapping[str, HeldCall],
) -> Functions:
    """Stand-ins for the functions that could be started. They wait for the result."""
    shown = package.areas(SHOWN_PREFIX)
    formulas = [cell for cell in cells if cell.formula]
    unread = addresses_within(formulas, (area for area in shown if area.sheet not in package.hidden_sheets))
    unknown = [cell for cell in formulas if cell.address not in unread]
    running: dict[Area | None, _Started] = {}
    stand_ins: dict[str, Function] = {}

    def is_known(text: str) -> bool:
        if not (area := package.area(text.lower())):
            return text == '""'
        return area in running or not addresses_within(unknown, [area])

    while name := next((n for n in held if n not in stand_ins and all(map(is_known, held[n].arguments))), None):
        areas = [package.area(text.lower()) for text in held[name].arguments]
        arguments = [(grid(area) if area else _BLANK, running.get(area)) for area in areas]
        running[held[name].array] = future = thread.submit(_call, functions[name], arguments)
        stand_ins[name] = _waiting_for(future)
    return stand_ins


def _call(function: Function, arguments: Sequence[tuple[Grid, _Started | None]]) -> Cell | Grid:
    return function(*(filled_with(array.result(), cells) if array else cells for cells, array in arguments))


def _waiting_for(future: _Started) -> Function:
    return lambda *_: future.result()
