"""A table that has an item in each column, turned to have one in each row."""

import itertools

from xl_lca.core.cells import Grid
from xl_lca.core.frozen import frozen
from xl_lca.files.tables import Table


@frozen
class _Turned(Table):
    def address(self, row: int, column: int) -> str:
        return super().address(column, row)


def turned(table: Table) -> Table:
    """Its addresses are still those of the file. The table must have been read whole."""
    rows = columns_of(table.rows)
    merged = [((left, top), (right, bottom)) for (top, left), (bottom, right) in table.merged]
    return _Turned(table.name, rows, merged, table.strays, table.is_text)


def columns_of(rows: Grid, most: int | None = None) -> Grid:
    return [list(column) for column in itertools.islice(itertools.zip_longest(*rows), most)]
