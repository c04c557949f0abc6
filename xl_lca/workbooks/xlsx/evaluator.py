"""Loads a workbook into formualizer, and converts what passes between it and our functions."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import formualizer

from xl_lca.core.cells import BAD_VALUE, Cell, CellError, Grid
from xl_lca.files import interrupts
from xl_lca.files.package import Package
from xl_lca.workbooks.catalogue import Argument
from xl_lca.workbooks.xlsx import reach
from xl_lca.workbooks.xlsx.formula_cells import CIRCULAR, NOT_EVALUATED
from xl_lca.workbooks.xlsx.held_arrays import LARGEST, TICKET, awaits_table

_ERROR_KINDS = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
}
_KINDS_BY_CODE = {code: kind for kind, code in _ERROR_KINDS.items()}
_PLAIN = {float, str, bool, type(None)}


def loaded(package: Package, changed: Mapping[str, bytes]) -> formualizer.Workbook:
    """A scratch copy, with the `changed` parts."""
    scratch = package.with_parts({**changed, **reach.with_names_trimmed(package)}, compressed=False)
    # The package has passed our own limits. The evaluator's are too low for a list of 200,000 lines.
    limits = dict.fromkeys(("max_input_bytes", "max_expanded_bytes", "max_part_bytes"), len(scratch))
    book = formualizer.Workbook.from_bytes(scratch, config=_settings(), load_limits=limits)
    book.set_temporal_egress("serial")
    return book


@contextmanager
def refusing(package: Package) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # The library raises several unrelated types.
        if "spool I/O" in str(error):
            raise package.unusable("workbooks.no_room") from None
        raise package.unusable("workbooks.not_evaluated", why=error) from None


def adapted(
    function: Callable[..., Cell | Grid],
    crashes: list[BaseException],
    held: dict[str, Any],
    largest: int = LARGEST,
) -> Callable[..., Any]:
    """It must not refer to its Evaluation: Python can't collect a cycle that runs through the evaluator."""

    def call(*arguments: Any) -> Any:
        try:
            interrupts.check()
            if held and any(map(awaits_table, arguments)):
                # It is called again once the table is written.
                return _for_evaluator(BAD_VALUE)
            result = function(*map(_argument, arguments))
        except BaseException as error:  # The evaluator would turn a fault of ours into a quiet #VALUE!.
            crashes.append(error)
            raise
        if not isinstance(result, list):
            return _for_evaluator(result)
        rows = [[_for_evaluator(cell) for cell in row] for row in result]
        if len(rows) * len(rows[0]) <= largest:
            return rows
        held[ticket := f"{TICKET}{len(held)}"] = rows
        return ticket

    return call


def _settings() -> formualizer.WorkbookConfig:
    """Our functions hold Python's lock, so threads only add their start-up time. Nothing is undone, so no log."""
    evaluation = formualizer.EvaluationConfig()
    evaluation.enable_parallel = False
    # A larger range is one link in its graph, and not one for each cell.
    evaluation.range_expansion_limit = 8
    return formualizer.WorkbookConfig(eval_config=evaluation, enable_changelog=False)


def cell_of(value: Any) -> Cell:
    if isinstance(value, dict):
        kind = value.get("kind", "")
        return CellError(_ERROR_KINDS[kind]) if kind in _ERROR_KINDS else CIRCULAR if kind == "Circ" else NOT_EVALUATED
    cell: Cell = float(value) if type(value) is int else value
    return cell


def _for_evaluator(cell: Cell) -> Any:
    return {"type": "Error", "kind": _KINDS_BY_CODE.get(cell.code, "Value")} if isinstance(cell, CellError) else cell


def _argument(value: Any) -> Argument:
    return grid_of(value) if isinstance(value, list) else cell_of(value)


def grid_of(rows: list[list[Any]]) -> Grid:
    """Most rows need no conversion, and a parts list has many."""
    return [row if _PLAIN.issuperset(map(type, row)) else [cell_of(cell) for cell in row] for row in rows]
