"""Spare rows of our working, where each step is IF(gate="","",…). The evaluator is spared reading those steps."""

import re
from collections.abc import Sequence

from xl_lca.core.cells import column_letters
from xl_lca.files.package import Area

_CELL = re.compile(rb'<c r="([A-Z]+)\d+"[^>]*?(?:/>|>(?:<f[^>/]*>([^<]*))?.*?</c>)')


def blanked(content: bytes, spare: Sequence[Area]) -> bytes:
    """The sheet without the steps that rest on a cell of `spare` being filled."""
    pieces, end = [], 0
    for gates in sorted(spare, key=lambda area: area.top):
        start = content.index(b'<row r="%d"' % gates.top, end)
        pieces.append(content[end:start])
        end = content.index(b"</row>", content.index(b'<row r="%d"' % gates.bottom, start)) + len(b"</row>")
        pieces += _without_steps(content[start:end], gates)
    return b"".join((*pieces, content[end:]))


def _without_steps(rows: bytes, gates: Area) -> list[bytes]:
    # The rest of the formula must be the IF's last argument, which whoever declares spare rows must see to.
    step = re.compile(rb'IF\(\$?%s\d+="","",' % column_letters(gates.left).encode())
    first, _, rest = rows.partition(b"</row>")
    between, row, last = rest.rpartition(b"<row ")
    kept = {cell[1] for cell in _CELL.finditer(first) if not step.match(cell[2] or b"")}

    def as_empty_text(cell: re.Match[bytes]) -> bytes:
        return cell[0] if cell[1] in kept else cell[0][: cell[0].index(b">")] + b' t="str"><v></v></c>'

    # A look-up of an empty text finds the first row, and a check of a full block reads the last.
    left = re.findall(rb'<row [^>]*>|</row>|<c r="(?:%s)\d+"[^>]*?(?:/>|>.*?</c>)' % b"|".join(kept), between)
    return [_CELL.sub(as_empty_text, first), b"</row>", *left, row, _CELL.sub(as_empty_text, last)]
