"""Some rows of a list, by column. A long text comes in several parts."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from xl_lca.core.cells import is_blank
from xl_lca.core.frozen import frozen
from xl_lca.files.delimited import is_empty_line
from xl_lca.files.tables import Table


@frozen
class Part:
    columns: Sequence[Sequence[Any]]
    # The text that rows have beyond the header's last column, by row.
    left_over: Mapping[int, str]

    def __len__(self) -> int:
        return len(self.columns[0])


def text_parts(table: Table, first: int, width: int) -> Iterator[tuple[Part, float]]:
    """From the row `first` on, each with the share of the text that is read by then."""
    rows = [row for row in table.rows[first:] if len(row) > 1 or not is_empty_line(row)]
    yield as_part(rows, width, is_text=True), 0.0 if table.long_text else 1.0
    if table.long_text:
        from xl_lca.files.batches import read_batches
        from xl_lca.portfolio.inputs.text_columns import TextColumn

        for batch in read_batches(table.long_text, len(table.rows), width):
            yield Part([TextColumn(column) for column in batch.columns], _left_over(batch.beyond)), batch.share


def as_part(rows: Sequence[Sequence[Any]], width: int, is_text: bool = False) -> Part:
    left_over = {}
    if set(map(len, rows)) - {width}:
        left_over = _left_over({at: row[width:] for at, row in enumerate(rows) if len(row) > width})
        rows = [row if len(row) == width else [*row[:width], *[""] * (width - len(row))] for row in rows]
    columns: list[Sequence[Any]] = [*zip(*rows, strict=True)] or [()] * width
    return Part(columns if is_text else [without_booleans(column) for column in columns], left_over)


def without_booleans(cells: Sequence[Any]) -> Sequence[Any]:
    """To Python, True is 1."""
    if bool not in set(map(type, cells)):
        return cells
    return [str(cell).upper() if isinstance(cell, bool) else cell for cell in cells]


def _left_over(beyond: Mapping[int, Sequence[Any]]) -> dict[int, str]:
    return {at: ", ".join(map(str, rest)) for at, rest in beyond.items() if not all(map(is_blank, rest))}
