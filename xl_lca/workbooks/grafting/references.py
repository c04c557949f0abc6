"""Finds and rewrites the references and names in a formula's text."""

import re
from collections.abc import Callable
from dataclasses import replace

from xl_lca.core.cells import column_letters, column_number
from xl_lca.core.frozen import frozen
from xl_lca.files.package import LAST_ROW, Area

LAST_COLUMN = 16_384
_COLUMN, _ROW = r"\$?[A-Za-z]{1,3}", r"\$?\d{1,7}"
_TOKEN = re.compile(
    rf"""
    "(?:[^"]|"")*"
    | (?<![\w.$\\])
      (?: (?P<sheet> '(?:[^']|'')+' | \[\d+\][\w.]* | [\w.]+(?::[\w.]+)? ) ! )?
      (?: (?P<cells> {_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})? | {_COLUMN}:{_COLUMN} | {_ROW}:{_ROW} ) (?![\w.(\[!])
        | (?P<name> (?:[^\W\d]|\\)[\w.\\?]*+ ) (?![(!]) )
    | \[ (?: '. | [^\[\]] | \[ (?:'.|[^\[\]])*+ \] )*+ \]
    """,
    re.VERBOSE,
)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)(\d+))?")


@frozen
class Reference:
    """`area.sheet` is empty if the formula names none. `shape` is the text, which says what is fixed by a $."""

    area: Area
    shape: str

    @property
    def is_columns(self) -> bool:
        return not self.shape[-1].isdigit()

    @property
    def is_rows(self) -> bool:
        return self.shape.lstrip("$")[0].isdigit()

    def to(self, area: Area) -> str:
        shapes = self.shape.split(":")
        shapes *= 2 if len(shapes) == 1 and area.cells > 1 else 1
        texts = []
        for shape, row, column in zip(shapes, (area.top, area.bottom), (area.left, area.right), strict=False):
            column_mark, letters, row_mark, digits = _parts(shape)
            texts.append(f"{column_mark}{column_letters(column)}" * bool(letters) + f"{row_mark}{row}" * bool(digits))
        return prefix(area.sheet) + ":".join(texts)


def _parts(corner: str) -> tuple[str, ...]:
    match = _CORNER.fullmatch(corner)
    assert match
    return match.groups("")


def prefix(sheet: str) -> str:
    if re.fullmatch(r"\[\d+\]\w+", sheet):
        return f"{sheet}!"
    return "'{}'!".format(sheet.replace("'", "''")) if sheet else ""


def parsed(cells: str, sheet: str = "") -> Reference:
    first, last = _parts(cells.partition(":")[0]), _parts(cells.rpartition(":")[2])
    top, bottom = sorted((int(first[3] or 1), int(last[3] or LAST_ROW)))
    left, right = sorted((column_number(first[1]) or 1, column_number(last[1]) or LAST_COLUMN))
    return Reference(Area(sheet, top, left, bottom, right), cells)


def rewritten(
    formula: str,
    on_reference: Callable[[Reference], str | None],
    on_name: Callable[[str, str], str | None] = lambda _sheet, _name: None,
    other_files: bool = False,
) -> str:
    """Where a function returns None the text stays. What lies in `other_files` is offered only if asked for."""

    def token(match: re.Match[str]) -> str:
        sheet, cells, name = match["sheet"] or "", match["cells"], match["name"]
        if ("[" in sheet and not other_files) or not (cells or name):
            return match[0]
        sheet = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
        found = parsed(cells, sheet) if cells else None
        if found and found.area.right <= LAST_COLUMN and 0 < found.area.bottom <= LAST_ROW:
            return on_reference(found) or match[0]
        return on_name(sheet, name or cells) or match[0]

    return _TOKEN.sub(token, formula)


def areas_in(formula: str) -> list[Area]:
    found: list[Area] = []
    rewritten(formula, lambda each: found.append(each.area))
    return found


def filled(formula: str, down: int, right: int) -> str:
    """As if it were copied to another cell."""

    def moved(old: Reference) -> str:
        corners = []
        for corner in old.shape.split(":"):
            column_mark, letters, row_mark, digits = _parts(corner)
            if letters and not column_mark:
                letters = column_letters((column_number(letters) + right - 1) % LAST_COLUMN + 1)
            if digits and not row_mark:
                digits = str((int(digits) + down - 1) % LAST_ROW + 1)
            corners.append(column_mark + letters + row_mark + digits)
        return prefix(old.area.sheet) + ":".join(corners)

    return rewritten(formula, moved, other_files=True)


def shifted(area: Area, down: int, right: int) -> Area:
    return replace(
        area, top=area.top + down, left=area.left + right, bottom=area.bottom + down, right=area.right + right
    )
