"""How the Working sheet's formulas reach the Defaults sheet, which must have been drawn."""

import math
from collections.abc import Sequence

from openpyxl.utils import quote_sheetname

from xl_lca.core.cells import column_letters
from xl_lca.core.results import BASIS_LABELS
from xl_lca.core.tables import tables
from xl_lca.core.text import Text
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.working.sheet import Working


class Defaults:
    """`methods` may be chosen, and are the first of those that the sheet has `carried`."""

    def __init__(self, working: Working, methods: Sequence[str], carried: Sequence[str]) -> None:
        self._methods, self._carried = methods, list(carried)
        self._area = working.canvas.area("default_values")
        values, keys = map(working.canvas.named_values, ("default_values", "default_keys"))
        self._rows = {tuple(str(key).split("/")): row for row, (key,) in enumerate(keys, self._area.top) if key}
        cited: list[list[object]] = [[None]] * len(keys)
        for key in (key for key in self._rows if self.place(*key)):
            entries = [tables(method).entries.get(key) or tables(methods[0]).entries[key] for method in methods]
            sources = (working.canvas.cited(entry.source) for entry in entries)
            cited[self.place(*key) - 1] = [BASIS_LABELS[entries[0].datum.basis], *sources]
        working.table("cited", "Each default's kind and source", "各缺省值的类型和来源", cited)
        total = math.fsum(value for row in values for value in row if isinstance(value, float))
        is_edited = f"OR(ROWS(default_values)<>{len(values)},ABS(SUM(default_values)-{total:.8f})>0.000001)"
        place = {"label": Text("Default tables", "缺省值表"), "sheet": self._area.sheet}
        working.check(place | {"row": Formula("ROW(INDEX(default_methods,1,1))")}, [(is_edited, "defaults_edited")])

    def place(self, *key: str) -> int:
        """Its row among the default values, or 0."""
        return self._rows[key] - self._area.top + 1 if key in tables(self._methods[0]).entries else 0

    def value(self, *key: str, method: str | None = None) -> str:
        """The cell itself, for a verifier to click through to."""
        sheet, row = quote_sheetname(self._area.sheet), self._rows[key]
        columns = [self._area.left + self._carried.index(each) for each in ([method] if method else self._methods)]
        references = [f"{sheet}!${column_letters(column)}${row}" for column in columns]
        return references[0] if len(columns) == 1 else f"CHOOSE(w_column,{','.join(references)})"
