"""Sheets of our own working, which may hold a million formulas: evaluated and stored whole, and not cell by cell."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import lru_cache
from operator import getitem

from xl_lca.core.cells import Cell, Grid, column_number
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.xlsx.formula_cells import typed_text

# A name with this prefix marks such a sheet. It has only ordinary formulas, and no array.
BULK_PREFIX = "xl_lca_bulk_"
# With this one its rows stand alone, so that the first of them are a fair sample.
BY_ROW_PREFIX = BULK_PREFIX + "rows_"
SAMPLE_ROWS = 1100
_BATCH_BYTES = 30_000
_STORED = re.compile(rb"(</f>|/>)<v(?: ?/>|>[^<]*</v>)")
_A_RESULT = re.compile(rb"</f><v>[^<]")
_FORMULA = re.compile(rb"<f(?: [^>]*)?/>|<f(?: [^>]*)?>[^<]*</f>")
# Across many columns, the evaluator's COUNTIF of a text takes as long as all the other steps together.
_COUNT_UNREAD = re.compile(rb'COUNTIF\(all_steps,(?:"|&quot;)!!(?:"|&quot;)\)')
_TYPED = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>/]*><(?:v>|is>)')
# Its head, column, row, formula, and result. The gap is for the addresses to pass over.
_CELL = rb'(<c r="%s([A-Z]+)(\d+)"(?: s="\d+")?+)[^>/]*+>(<f[^>]*/>|<f[^>]*>[^<]*+</f>)(<v ?/>|<v>[^<]*</v>|)</c>'


def bulk_sheets(package: Package, prefix: str = BULK_PREFIX) -> set[str]:
    """Not those that a program has saved in an unusual way, which are taken cell by cell."""
    marked = {area.sheet for area in package.areas(prefix)}
    return {sheet for sheet in marked if _is_usual(package.parts[package.sheets[sheet]])}


def _is_usual(content: bytes) -> bool:
    is_packed = not re.search(rb"\s<[fv]", content[:100_000])
    return is_packed and b'<c r="A1"' in content and b"LCA_" not in content and b't="array"' not in content


def stored_parts(package: Package, sheets: Iterable[str]) -> set[str]:
    """Sheets of working rest on each other, so either all of them can be taken as stored, or none."""
    parts = {package.sheets[sheet] for sheet in sheets}
    return parts if all(_A_RESULT.search(package.parts[part]) for part in parts) else set()


def without_results(content: bytes) -> bytes:
    return _STORED.sub(rb"\1", content) if b"</f><v" in content or b"/><v" in content else content


def to_evaluate(content: bytes) -> bytes:
    return _COUNT_UNREAD.sub(b'XL_COUNT_SAME(all_steps,"!!")', without_results(content))


def with_none_unread(content: bytes) -> bytes:
    """For a sheet with no results, on the guess that `has_unread` will be false of them."""
    return _COUNT_UNREAD.sub(b"0", content)


def has_unread(content: bytes) -> bool:
    return b"<v>!!</v>" in content


def as_stored(content: bytes) -> bytes:
    return _FORMULA.sub(b"", content)


def emptied(content: bytes) -> bytes:
    return content[: content.index(b"<row ")] + content[content.rindex(b"</sheetData>") :]


def typed_cells(content: bytes) -> list[tuple[int, int]]:
    """The row and column of each cell that holds a value and no formula."""
    return [(int(row), column_number(letters.decode())) for letters, row in _TYPED.findall(content)]


def _end_of_sample(content: bytes) -> int:
    return content.find(b'<row r="%d"' % (SAMPLE_ROWS + 1))


def is_long(content: bytes) -> bool:
    return _end_of_sample(content) >= 0


def sample(content: bytes) -> bytes:
    """The sheet's first rows alone."""
    end = _end_of_sample(content)
    return content if end < 0 else content[:end] + content[content.rindex(b"</sheetData>") :]


def with_results(sheet: str, content: bytes, grid: Callable[[Area], Grid], but: Collection[bytes]) -> bytes:
    """The cells in `but`, such as B7, stay as they are."""

    ours = re.compile(_CELL % (b'(?!(?:%s)")' % b"|".join(but) if but else b""))

    @lru_cache(None, typed=True)
    def written(value: Cell) -> tuple[bytes, bytes]:
        kind, text = typed_text("" if value is None else value)
        return f' t="{kind}">'.encode() if kind else b">", b"<v>%s</v></c>" % text.encode()

    def stored(rows: bytes) -> bytes:
        """Works on whole lists, since a function call for each cell takes three times as long."""
        pieces = ours.split(rows)
        columns, numbers = pieces[2::6], pieces[3::6]
        if not numbers:
            return rows
        across = {letters: column_number(letters.decode()) for letters in set(columns)}
        area = Area(sheet, int(numbers[0]), min(across.values()), int(numbers[-1]), max(across.values()))
        across = {letters: column - area.left for letters, column in across.items()}
        by_row = {b"%d" % number: values for number, values in enumerate(grid(area), area.top)}
        values = map(getitem, map(by_row.__getitem__, numbers), map(across.__getitem__, columns))
        kinds, results = zip(*map(written, values), strict=True)
        pieces[2::6], pieces[3::6], pieces[5::6] = [b""] * len(kinds), kinds, results
        return b"".join(pieces)

    return b"".join(map(stored, _in_batches(content)))


def _in_batches(content: bytes) -> Iterator[bytes]:
    """Of whole rows. Beside a long and narrow strip, most of the sheet is empty."""
    start = 0
    while start < len(content):
        end = content.find(b"<row ", start + _BATCH_BYTES)
        yield content[start : (start := end if end >= 0 else len(content))]
