"""Excel's own functions, where the evaluator's version would give another number than Excel's."""

import math
import operator
from collections.abc import Callable
from decimal import Decimal

from xl_lca.core.cells import BAD_VALUE, Cell, CellError
from xl_lca.core.numbers import readings
from xl_lca.workbooks.catalogue import Argument

_Function = Callable[..., Argument]
_SIMPLE = {float, str, bool, type(None)}


def sumproduct(*arguments: Argument) -> Cell:
    """Text counts as 0, even where it looks like a number."""
    grids = [argument if isinstance(argument, list) else [[argument]] for argument in arguments]
    columns = [[cell for row in grid for cell in row] for grid in grids]
    if error := next((cell for column in columns for cell in column if isinstance(cell, CellError)), None):
        return error
    if len({(len(grid), len(grid[0])) for grid in grids}) > 1:
        return BAD_VALUE
    factors = ([cell if type(cell) is float else 0.0 for cell in row] for row in zip(*columns, strict=True))
    return math.fsum(map(math.prod, factors))


def _number(cell: Cell) -> Cell:
    """Reads thousands separators and percentages."""
    if isinstance(cell, str):
        return next(iter(readings(cell, ratio=True)), BAD_VALUE)
    return BAD_VALUE if isinstance(cell, bool) else 0.0 if cell is None else cell


def _cell_by_cell(function: Callable[..., Cell]) -> _Function:
    """A range among the arguments gives a result for each of its cells, where the evaluator takes only the first."""

    def of_cells(*cells: Argument) -> Cell:
        return next((cell for cell in cells if isinstance(cell, CellError)), None) or function(*cells)

    def lifted(*arguments: Argument) -> Cell | list[list[Cell]]:
        if _SIMPLE.issuperset(map(type, arguments)):
            return function(*arguments)
        shapes = {(len(each), len(each[0])) for each in arguments if isinstance(each, list)}
        if len(shapes) != 1:
            return BAD_VALUE if shapes else of_cells(*arguments)
        height, width = shapes.pop()
        grids = [each if isinstance(each, list) else [[each] * width] * height for each in arguments]
        return [list(map(of_cells, *rows)) for rows in zip(*grids, strict=True)]

    return lifted


def _substitute(text: Cell = None, old: Cell = None, new: Cell = None, instance: Cell = None, *_: Cell) -> Cell:
    text, old, new = _text(text), _text(old), _text(new)
    pieces = text.split(old) if old else [text]
    if instance is None:
        return new.join(pieces)
    if not isinstance(at := _number(instance), float) or at < 1:
        return BAD_VALUE
    return old.join(pieces[: int(at)]) + new + old.join(pieces[int(at) :]) if int(at) < len(pieces) else text


def _length(text: Cell = None, *_: Cell) -> Cell:
    return float(len(_text(text)))


def _text(cell: Cell) -> str:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float) and 1e-9 <= abs(cell) < 1e-4:
        return f"{Decimal(f'{cell:.15G}'):f}"
    return f"{cell:.15G}" if isinstance(cell, float) else str(cell or "")


def _shown(number: float) -> float:
    """Spreadsheets compare and cut numbers at 15 digits, so that 0.1+0.2 is 0.3."""
    return float(f"{number:.15G}")


def _compare(left: Cell, sign: str, right: Cell) -> Cell:
    def ranked(cell: Cell, other: Cell) -> tuple[int, float | str]:
        if cell is None:
            cell = "" if isinstance(other, str) else False if isinstance(other, bool) else 0.0
        if isinstance(cell, float):
            return 0, _shown(cell)
        return (2, cell) if isinstance(cell, bool) else (1, str(cell).lower())

    return bool(_SIGNS[sign](ranked(left, right), ranked(right, left)))


def _whole(cell: Cell = None, *_: Cell) -> Cell:
    number = float(cell) if isinstance(cell, bool) else _number(cell)
    return float(math.floor(_shown(number))) if isinstance(number, float) else number


def _count(*arguments: Argument) -> Cell:
    grids = (argument if isinstance(argument, list) else [[argument]] for argument in arguments)
    return float(sum(type(cell) is float for grid in grids for row in grid for cell in row))


def _joined(between: Argument, skips_empty: Argument, *arguments: Argument) -> Cell:
    grids = (each if isinstance(each, list) else [[each]] for each in (between, skips_empty, *arguments))
    cells = [cell for grid in grids for row in grid for cell in row]
    if error := next((cell for cell in cells if isinstance(cell, CellError)), None):
        return error
    return _text(cells[0]).join(text for cell in cells[2:] if (text := _text(cell)) or not cells[1])


def _count_same(cells: Argument, text: Argument) -> Cell:
    """COUNTIF for a text with no letter, sign or wildcard."""
    rows = cells if isinstance(cells, list) else [[cells]]
    return float(sum(row.count(str(text)) for row in rows))


def _single(function: _Function) -> _Function:
    """A reference to one cell may arrive as a range."""

    def of_values(*arguments: Argument) -> Argument:
        return function(*(x[0][0] if isinstance(x, list) and len(x) == len(x[0]) == 1 else x for x in arguments))

    return of_values


_SIGNS = {"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
# A workbook with a whole sheet of our working has no need of these, and would be slowed, until the user adds a formula.
# Theirs are rewritten to call those that start with XL_.
FOR_ANY_FORMULA: dict[str, _Function] = {
    "LEN": _cell_by_cell(_length),
    "SUBSTITUTE": _cell_by_cell(_substitute),
    "XL_COMPARE": _single(_cell_by_cell(_compare)),
    "XL_CONCAT": lambda *arguments: _joined("", True, *arguments),
    "XL_COUNT": _count,
    "XL_INT": _single(_cell_by_cell(_whole)),
    "XL_JOIN": _single(_cell_by_cell(lambda *cells: "".join(map(_text, cells)))),
    "XL_KEY": _single(_cell_by_cell(lambda key: CellError("#N/A") if key is None else key)),
    "XL_NUMBER_KEY": _single(_cell_by_cell(lambda key: key if type(key) is float else CellError("#N/A"))),
    "XL_TEXTJOIN": _joined,
}
FOR_ALL: dict[str, _Function] = {
    "SUMPRODUCT": sumproduct,
    "VALUE": _cell_by_cell(_number),
    # Our working is rewritten to call this one, for speed.
    "XL_COUNT_SAME": _count_same,
}
