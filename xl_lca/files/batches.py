"""A long text as columns, read by polars in batches, so that any length fits in memory.

Polars is lenient where Python's own reader is strict, and takes a stray quotation mark otherwise. So it gets only the
regular lines, on which the two agree, and Python reads the few others.
"""

import csv
import itertools
from collections.abc import Iterator
from typing import Any

import polars as pl

from xl_lca.core.cells import Grid
from xl_lca.core.frozen import frozen
from xl_lca.files.delimited import DelimitedText, is_empty_line

BATCH_CHARACTERS = 6_000_000
# A pattern for more would be too large to compile.
_MOST_REGULAR_CELLS = 500
_OVERLAP = 100


@frozen
class Batch:
    """A short row is filled up with empty texts, and an empty line is no row."""

    columns: list[pl.Series]
    # The cells that rows have beyond the last column, by row.
    beyond: dict[int, list[Any]]
    # Of the text, read by the end of this batch.
    share: float


def read_batches(source: DelimitedText, skipped_rows: int, width: int) -> Iterator[Batch]:
    later = source.lines()
    above = lines_read = len(source.rows(later, skipped_rows))
    line_count = max(map(source.text.count, "\r\n")) + 1
    while lines := list(itertools.islice(later, line_count * BATCH_CHARACTERS // len(source.text) + 1)):
        lines_read += len(lines)
        regular = _regular(pl.Series(lines, dtype=pl.String), source.separator, width)
        others, continued = _other_rows(source, lines, (~regular).arg_true().to_list(), later, above)
        above += len(lines) - len(continued)
        regular = regular.scatter(continued, False)
        frame = _parsed("".join(itertools.compress(lines, regular.to_list())), source.separator, width)
        del lines
        beyond: dict[int, list[Any]] = {}
        if others := {line: row for line, row in others.items() if not is_empty_line(row)}:
            cells = list(zip(*([*row[:width], *[""] * (width - len(row))] for row in others.values()), strict=True))
            order = pl.concat([regular.arg_true(), pl.Series(list(others), dtype=pl.get_index_type())]).arg_sort()
            places = order.arg_sort()[len(frame) :]
            beyond = {at: row[width:] for at, row in zip(places, others.values(), strict=True) if len(row) > width}
            frame = pl.concat([frame, pl.DataFrame(cells, frame.schema, orient="col")])[order]
        yield Batch(frame.get_columns(), beyond, min(lines_read / line_count, 1.0))


def may_hold_doubtful_numbers(source: DelimitedText) -> bool:
    """Whether any cell may be like 1,250 or 1.250. Searching the text is far quicker than reading its cells."""
    with_comma = r'"\s*[-+−]?\d{1,3},\d{3}' if source.separator == "," else r",\d{3}(?:\D|$)"
    patterns = (with_comma, r"[1-9]\d{0,2}\.\d{3}(?:\D|$)")
    starts = range(0, len(source.text), BATCH_CHARACTERS)
    pieces = (pl.Series([source.text[start : start + BATCH_CHARACTERS + _OVERLAP]]) for start in starts)
    return any(piece.str.contains(pattern).item() for piece in pieces for pattern in patterns)


def marked_numbers(source: DelimitedText, skipped_rows: int, width: int) -> Grid:
    """Under each column, its distinct numbers that have a point or a comma. They form no true rows."""
    found: list[set[str]] = [set() for _ in range(width)]
    for batch in read_batches(source, skipped_rows, width):
        for cells, column in zip(found, batch.columns, strict=True):
            cells.update(column.filter(column.str.contains(r"^\s*[-+−]?\d[\d ']*[.,]\d")).unique().to_list())
    return [list(row) for row in itertools.zip_longest(*found)]


def _regular(lines: pl.Series, separator: str, width: int) -> pl.Series:
    """The lines that are one whole row, no wider than the header, with quotation marks only around whole cells."""
    if width < 2 or not separator.isascii() or separator == '"':
        return pl.repeat(False, len(lines), eager=True)
    mark = f"\\x{ord(separator):02x}"
    cell = rf'(?:"(?:[^"]|"")*"|[^"{mark}\r\n]*)'
    row = rf"^{cell}(?:{mark}{cell}){{1,{min(width, _MOST_REGULAR_CELLS) - 1}}}\r?\n$"
    return lines.str.contains(row) & (lines.str.len_bytes() < csv.field_size_limit())


def _other_rows(
    source: DelimitedText, lines: list[str], starts: list[int], later: Iterator[str], above: int
) -> tuple[dict[int, list[Any]], list[int]]:
    """The rows that start at these lines, and the further lines that they take up."""
    rows: dict[int, list[Any]] = {}
    continued: list[int] = []

    def from_line(start: int) -> Iterator[str]:
        yield lines[start]
        for at in range(start + 1, len(lines)):
            continued.append(at)
            yield lines[at]

    for start in starts:
        if not continued or start > continued[-1]:
            (rows[start],) = source.rows(itertools.chain(from_line(start), later), 1, above + start - len(continued))
    return rows, continued


def _parsed(text: str, separator: str, width: int) -> pl.DataFrame:
    names = [f"c{at}" for at in range(width)]
    if not text:
        return pl.DataFrame(schema=dict.fromkeys(names, pl.String))
    header = separator.join(f'"{name}"' for name in names)
    return pl.read_csv(f"{header}\n{text}".encode(), separator=separator, infer_schema=False).fill_null("")
