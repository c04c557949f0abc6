"""Loads a workbook into formualizer, and converts what passes between it and our functions."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import formualizer

from xl_lca.core.cells import Cell, CellError, Grid
from xl_lca.files.package import Package
from xl_lca.workbooks.catalogue import Argument
from xl_lca.workbooks.xlsx import reach
from xl_lca.workbooks.xlsx.formula_cells import CIRCULAR, NOT_EVALUATED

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
def refusing(package: Package, crashes: Sequence[BaseException] = ()) -> Iterator[None]:
    """Says why the evaluator failed, unless it was one of our functions that did."""
    try:
        yield
    except Exception as error:  # The library raises several unrelated types.
        if crashes:
            raise crashes[0] from None
        if "spool I/O" in str(error):
            raise package.unusable("workbooks.no_room") from None
        raise package.unusable("workbooks.not_evaluated", why=error) from None
    if crashes:
        raise crashes[0]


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


def for_evaluator(value: Cell | Grid) -> Any:
    if isinstance(value, list):
        return [list(map(for_evaluator, row)) if CellError in map(type, row) else row for row in value]
    return {"type": "Error", "kind": _KINDS_BY_CODE.get(value.code, "Value")} if isinstance(value, CellError) else value


def argument_of(value: Any) -> Argument:
    return grid_of(value) if isinstance(value, list) else cell_of(value)


def grid_of(rows: list[list[Any]]) -> Grid:
    """Most rows need no conversion, and a parts list has many."""
    return [row if _PLAIN.issuperset(map(type, row)) else [cell_of(cell) for cell in row] for row in rows]
