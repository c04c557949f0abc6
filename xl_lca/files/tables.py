"""Rows of cells from a delimited text file, or from the sheets of a workbook in any usual format."""

from collections.abc import Collection, Container, Iterator, Sequence
from pathlib import Path

from xl_lca.core.cells import Grid, column_letters
from xl_lca.core.errors import unusable
from xl_lca.core.findings import Finding, finding
from xl_lca.core.frozen import frozen
from xl_lca.files.decimal_marks import decimal_mark
from xl_lca.files.delimited import DelimitedText
from xl_lca.files.opening import OLE, ZIP, decode, read_bytes
from xl_lca.files.package import MOST_MB
from xl_lca.files.sheets import read_sheets

MOST_BATCHED_MB = 1000
# Of a long text, enough to hold the header.
HEAD_ROWS = 200


@frozen
class Table:
    """`rows[0][0]` is A1. A text file's rows may differ in length, and its cells are all text."""

    name: str
    rows: Grid
    # The row and column of each area's first cell and of its last, from 0.
    merged: Sequence[tuple[tuple[int, int], tuple[int, int]]] = ()
    # Lone cells far below the rest, which are not in `rows`.
    strays: tuple[str, ...] = ()
    is_text: bool = False
    # A text of which `rows` has only the first. `batches.read_batches` gives the rest.
    long_text: DelimitedText | None = None

    def findings(self) -> list[Finding]:
        return [finding("warning", "outside_table.stray", where) for where in self.strays]

    def address(self, row: int, column: int) -> str:
        """Both count from 0."""
        return f"{self.name}!{column_letters(column + 1)}{row + 1}"

    def decimal_mark(self, header_row: int, columns: Collection[int]) -> str:
        """For `as_meant`. `columns` are those that are read as numbers."""
        if not self.long_text:
            return decimal_mark(self.rows, header_row, columns)
        from xl_lca.files.batches import marked_numbers, may_hold_doubtful_numbers

        if not may_hold_doubtful_numbers(self.long_text):
            return ""
        header = self.rows[header_row]
        return decimal_mark([header, *marked_numbers(self.long_text, header_row + 1, len(header))], 0, columns)

    def fill_merged(self, first_row: int, columns: Container[int]) -> None:
        """In these columns, a cell that is merged down stands for each of its rows."""
        for (top, column), (bottom, _) in self.merged:
            if top >= first_row and column in columns:
                rows = [row for row in self.rows[top : bottom + 1] if column < len(row)]
                for row in rows[1:]:
                    row[column] = rows[0][column]


def read_tables(path: Path, sheet: str | None = None, long_from: int | None = None) -> Iterator[Table]:
    """The named sheet, or else every visible one. The content decides the format, since exports are often misnamed.

    A caller that can take a text in batches says from how many characters it wants them.
    """
    data = read_bytes(path, MOST_BATCHED_MB if long_from else MOST_MB)
    if data.startswith((OLE, ZIP)):
        # Only text is read in batches, so a workbook keeps its own limit.
        data = read_bytes(path, MOST_MB) if len(data) > MOST_MB * 2**20 else data
        return (Table(*each) for each in read_sheets(data, path, sheet))
    if path.suffix.lower() in (".xlsx", ".xlsm", ".ods"):
        raise unusable("files.not_a_workbook", path=path)
    if sheet is not None:
        raise unusable("files.text_has_no_sheet", path=path, sheet=sheet)
    source = DelimitedText(decode(data, path), path)
    if long_from and len(source.text) >= long_from:
        return iter([Table(path.name, source.rows(source.lines(), HEAD_ROWS), is_text=True, long_text=source)])
    return iter([Table(path.name, source.rows(source.lines()), is_text=True)])
