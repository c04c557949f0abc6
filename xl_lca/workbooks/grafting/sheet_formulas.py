"""The formulas of a sheet, found in its bytes."""

import re
from collections import defaultdict
from functools import cached_property

from xl_lca.core.cells import column_letters, column_number
from xl_lca.workbooks.grafting import forms, references
from xl_lca.workbooks.grafting.markup import At, position

_ROW = b'<row r="'
_TEXT = re.compile(rb"<f[^>]*+>([^<]++)")
_WRITTEN = re.compile(rb'<c r="([A-Z]+)\d+"[^>]*+><f[^>]*+>([^<]++)')
_FORMULA = re.compile(rb'[^>]*+><f(?:[^>]*? si="(\d+)")?[^>]*+>([^<]*+)')
_FIRST_OF_SHARED = re.compile(rb'<f [^>]*?si="(\d+)"[^>]*+>([^<]++)')


class SheetFormulas:
    def __init__(self, content: bytes) -> None:
        self._content = content

    @cached_property
    def _rows(self) -> dict[int, bytes]:
        rows = self._content.split(_ROW)[1:] if b"</f>" in self._content else []
        return {int(row[: row.index(b'"')]): row for row in rows}

    @cached_property
    def written(self) -> dict[At, str]:
        """Each as `spelt`, but for those that only go on filling a column as the two above them do."""
        found: dict[At, bytes] = {}
        above = higher = [b""]
        for number, row in self._rows.items():
            # Spare rows only share the formulas of the first.
            text = b"\0".join(_TEXT.findall(row)) if b"</f>" in row else b""
            keys = text.replace(b"%d" % number, b"\1").replace(b"%d" % (number - 1), b"\2").split(b"\0")
            if text and not keys == above == higher:
                cells = _WRITTEN.findall(row)
                is_even = len(cells) == len(keys) == len(above) == len(higher)
                for at, (letters, formula) in enumerate(cells):
                    if not (is_even and keys[at] == above[at] == higher[at]):
                        found[number, column_number(letters.decode())] = formula
            above, higher = keys, above
        return dict(zip(found, forms.spelt(forms.unescaped(b"\0".join(found.values())).split("\0")), strict=False))

    @cached_property
    def forms(self) -> dict[At, str]:
        return dict(zip(self.written, forms.forms_of(list(self.written.values())), strict=True))

    @cached_property
    def distinct(self) -> set[str]:
        return set(self.forms.values())

    @cached_property
    def by_outline(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for outline, form in zip(forms.outline("\0".join(self.distinct)).split("\0"), self.distinct, strict=False):
            found[outline].append(form)
        return dict(found)

    def text(self, at: At) -> str:
        """As it stands in the file. Empty for a cell with no formula."""
        if not (match := _FORMULA.match(self._cell(at))):
            return ""
        if match[2] or match[1] not in self._shared:
            return forms.unescaped(match[2])
        (row, column), first = self._shared[match[1]]
        return references.filled(forms.unescaped(first), at[0] - row, at[1] - column)

    def at(self, at: At) -> str:
        """As `spelt`."""
        return self.written.get(at) or forms.spelt([self.text(at)])[0]

    def is_shared(self, at: At) -> bool:
        return bool((match := _FORMULA.match(self._cell(at))) and match[1])

    def is_filled(self, at: At) -> bool:
        opening, _, rest = self._cell(at).partition(b">")
        return not opening.endswith(b"/") and rest.startswith((b"<f", b"<v", b"<is"))

    def _cell(self, at: At) -> bytes:
        return self._rows.get(at[0], b"").partition(b'<c r="%s%d"' % (column_letters(at[1]).encode(), at[0]))[2]

    @cached_property
    def _shared(self) -> dict[bytes, tuple[At, bytes]]:
        found = {}
        for match in _FIRST_OF_SHARED.finditer(content := self._content):
            start = content.rfind(b'<c r="', 0, match.start()) + len(b'<c r="')
            found[match[1]] = position(content[start : content.index(b'"', start)].decode()), match[2]
        return found
