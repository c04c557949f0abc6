"""The top of a parts list and how its columns would be read, for choosing them."""

from pathlib import Path
from typing import Any

from xl_lca.core.cells import column_letters
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language
from xl_lca.files.labels import as_text
from xl_lca.files.opening import PathLike
from xl_lca.parts.amounts import total_mass_column, unit_mass_column
from xl_lca.parts.layouts import Chosen, column_keys, layouts_of
from xl_lca.parts.unit_columns import unit_columns
from xl_lca.parts.values import Values


@frozen
class BomPreview:
    # The sheet shown, and all that could be. A text file has none.
    sheet: str | None
    sheets: list[str]
    # Counted from 1.
    header_row: int
    # Each has `letter`, `heading`, `key` (None if it is not read) and the heading's `unit`.
    columns: list[dict[str, Any]]
    rows: list[list[str]]
    # The keys for which a column must be named before the list can be read.
    lacking: list[str]

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        """With `keys`, the label of each key that a column can be given."""
        return {**vars(self), "keys": {key: label.say(language) for key, label in column_keys().items()}}


def preview_bom(file: PathLike, sheet: str | None = None, columns: Chosen | None = None, rows: int = 10) -> BomPreview:
    """The header, the first rows and each column's key, even of a file that `import_bom` would refuse."""
    found = layouts_of(Path(file), sheet, columns or {})
    table, layout = found[0]
    filled = [at for at in range(layout.first_row, len(table.rows)) if any(map(as_text, table.rows[at]))]
    values = Values(table, layout, filled, Findings())
    masses = [
        each for each in (unit_mass_column(layout), total_mass_column(layout), layout.get("recycled_mass")) if each
    ]
    others = (layout.get(key) for key in column_keys() if not key.endswith(("mass", "unit")) and key != "ignore")
    keys = {column.index: column.role for column in (*masses, *others, *layout.by_role.get("grade", ())) if column}
    held = unit_columns(values, masses)
    keys |= {column.index: "mass_unit" for mass in masses if (column := held.of(mass))}
    keys |= {held.of_quantity.index: "unit"} if held.of_quantity else {}
    return BomPreview(
        None if table.is_text else table.name,
        [each.name for each, _ in found if not each.is_text],
        layout.header_row + 1,
        [
            {
                "letter": column_letters(column.index + 1),
                "heading": column.header,
                "key": keys.get(column.index),
                "unit": column.unit or None,
            }
            for column in layout.columns
        ],
        [[as_text(values.cell(at, column)) for column in layout.columns] for at in range(min(rows, len(filled)))],
        layout.lacking,
    )
