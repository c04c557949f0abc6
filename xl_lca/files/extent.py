"""How far a sheet's cells reach, read from its XML without parsing all of it."""

import re

from xl_lca.core.cells import column_number

_TAIL = 50_000
# A lone cell this far below the rest is a slip of the keyboard, and no part of a table.
_STRAY_GAP = 20_000
_FILLED = re.compile(
    rb"""<((?:\w+:)?)c [^>]*?\br=["']([A-Z]{1,3})(\d+)["'](?:[^>]*[^/>])?>(?!</).*?</\1c>""", re.DOTALL
)
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})\d+"[^>/]*>')
_ENDS = (b"v>", b"is>", b"f>")


def last_row(content: bytes) -> int:
    """Of the cells that hold something."""
    return max((int(cell[3]) for cell in _last_cells(content, _TAIL // 20)), default=1)


def last_column(content: bytes) -> int:
    """At least Z, since nearer ones never matter."""
    return max((column_number(letters.decode()) for letters in set(_FAR_COLUMN.findall(content))), default=26)


def without_rows(content: bytes, below: int, down_to: int | None = None) -> bytes:
    """A sheet that lacks either row, or is written unusually, stays whole."""
    kept = content.find(b'<row r="%d"' % below)
    last = content.rfind(b"<row ") if down_to is None else content.find(b'<row r="%d"' % down_to, kept)
    start, end = content.find(b"<row ", kept + 1), content.find(b"</row>", last)
    return content[:start] + content[end + len(b"</row>") :] if 0 <= kept < start <= last < end else content


def without_strays(content: bytes) -> tuple[bytes, list[str]]:
    """The sheet without lone cells far below all the rest, and their addresses."""
    cells, cut = _last_cells(content), 0
    rows = [int(cell[3]) for cell in cells]
    for at in range(len(cells) - 1, 0, -1):
        if rows[at] == rows[at - 1]:
            break
        if rows[at] - rows[at - 1] >= _STRAY_GAP:
            cut = at
    strays = cells[cut:] if cut else []
    for cell in reversed(strays):
        content = content[: cell.start()] + content[cell.end() :]
    return content, [(cell[2] + cell[3]).decode() for cell in strays]


def _last_cells(content: bytes, first_tail: int = _TAIL) -> list[re.Match[bytes]]:
    cells_end = content.rfind(b"sheetData>")
    near = max(cells_end - _TAIL * 20, 0)
    # A mark that the sheet lacks would be looked for in all of it.
    end = max(content.rfind(mark, near, cells_end) for mark in _ENDS)
    end = end if end >= 0 else max(content.rfind(mark, 0, cells_end) for mark in _ENDS)
    # A cell's text may be longer than the tail.
    for tail in (first_tail, _TAIL * 20):
        if len(cells := list(_FILLED.finditer(content, max(end - tail, 0), end + 100))) > 1:
            break
    return cells
