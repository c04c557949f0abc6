"""Arrays that are written into the evaluator's cells, and not returned to it.

It returns no array of more than `LARGEST` cells, and searches anew for all that rests on each cell that one fills.
So such an array is held, and its cell gets a ticket for it.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from xl_lca.core.cells import Cell, Grid
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.xlsx.formula_cells import CalculatedCell

LARGEST = 10_000
TICKET = "\0table "
_CALL = re.compile(r"(LCA_\w+)\(")
_BARE_CALL = re.compile(r'(LCA_\w+)\(((?:[\w,]|"")*)\)')
# The largest. The user's formulas may carry a result of any other back into the inputs.
_SUMMARY = "bom_summary_table"


class HeldCall(NamedTuple):
    array: Area
    # As its formula has them.
    arguments: list[str]


def calls_to_hold(
    package: Package, cells: Sequence[CalculatedCell], texts: Mapping[str, str], has_own_formulas: bool
) -> dict[str, HeldCall]:
    """By function. Each fills one of our arrays, and is called nowhere else, where a ticket would be of no use.
    An array is held as it first comes, so its arguments must be final by then, or a ticket."""
    calling = [cell for cell in cells if cell.formula]
    calls = Counter(name for cell in calling for name in _CALL.findall(cell.formula.upper()))
    calculated = {cell.address for cell in calling}
    names = [_SUMMARY] if has_own_formulas else [name for name in package.names if name.endswith("_table")]
    ours = {area for area in map(package.area, names) if area and area.sheet in package.hidden_sheets}

    def may_be_a_result(name: str) -> bool:
        area = package.area(name.lower())
        return not area or (area.cells == 1 and area.corner.address() in calculated)

    bare = ((c.array, _BARE_CALL.fullmatch(texts[c.address])) for c in calling if c.array and c.array in ours)
    return {
        call[1]: HeldCall(array, call[2].split(","))
        for array, call in bare
        if call and calls[call[1]] == 1 and not any(map(may_be_a_result, re.findall(r"[A-Za-z]\w*", call[2])))
    }


def ticket_in(argument: Any) -> str | None:
    first = argument[0][0] if isinstance(argument, list) and argument and argument[0] else None
    return first if isinstance(first, str) and first.startswith(TICKET) else None


def fitted(result: Cell | Grid, height: int, width: int) -> Grid:
    return [row[:width] for row in result[:height]] if isinstance(result, list) else [[result]]


def filled_with(result: Cell | Grid, cells: Grid) -> Grid:
    """An array's `cells` as they will be once its result is written."""
    rows = fitted(result, len(cells), len(cells[0]))
    return [[*row, *old[len(row) :]] for row, old in zip(rows, cells, strict=False)] + cells[len(rows) :]
