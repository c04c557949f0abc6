"""The two sheets of working, and the notation of their formulas.

[key] is that column's cell in the same row, and [first:last] a run of them. On the sheet of cars, [key.fixed] is the
constant above a column, and [key.each] and [key.count] are those for the row's powertrain. In a table of totals,
[key.all] is the whole column, [key.above] the part above this row, and [n] the row's number.
"""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from xl_lca.core import names
from xl_lca.core.cells import column_letters
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text, shipped_yaml
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.cell_xml import ROW
from xl_lca.workbooks.drawing.long_rows import FilledDown, LongColumn, draw_long_rows
from xl_lca.workbooks.xlsx.bulk import BY_ROW_PREFIX

POWERTRAINS = tuple(names.vocabulary("powertrain").entries)
# What a cell gives for an entry that it can't read.
UNREAD = '"!"'
# The part of the list that a row looks at.
PART = "[part]"
_REFERENCE = re.compile(r"\[(\w+)(?::(\w+)|\.(\w+))?\]")
_HEADINGS, _FIXED, _EACH = 4, 5, 6
_COUNT = _EACH + len(POWERTRAINS)
_FIRST = _COUNT + len(POWERTRAINS) + 1
_TOTALS_WIDTHS = (44, *[17] * 13)


def word(key: str) -> Text:
    return Text(**shipped_yaml(Path(__file__).with_name("words.yaml"))[key])


def tie_rounded(formula: str, places: int | str = "plain_places") -> str:
    """As `core.rounding` does it."""
    return f"ROUND({formula}*(1+1E-14),{places})"


def among(powertrains: Iterable[str]) -> str:
    return f"OR({','.join(f'[powertrain]={POWERTRAINS.index(each) + 1}' for each in powertrains)})"


def first_of(cases: Iterable[tuple[str, object]], otherwise: str = '""') -> str:
    listed = list(cases)
    return "".join(f"IF({condition},{value}," for condition, value in listed) + otherwise + ")" * len(listed)


@frozen
class Step:
    key: str
    heading: Text
    formula: str
    fixed: str = ""
    each: Sequence[str] = ()
    count: Sequence[str] = ()
    width: float = 13


def draw_steps(canvas: Canvas, steps: Sequence[Step], parts: Sequence[str]) -> None:
    """A row for each of `parts`. Each column gets the name working_{key}."""
    sheet = canvas.sheet(word("working"), [step.width for step in steps])
    sheet.title(word("working_title"))
    sheet.put(2, 1, word("working_note"), "subtitle")
    letters = {step.key: column_letters(at) for at, step in enumerate(steps, 1)}

    def cell(match: re.Match[str]) -> str:
        if match[0] == PART:
            return PART
        column = letters[match[1]]
        if top := {"each": _EACH, "count": _COUNT}.get(match[3]):
            return f"INDEX({column}${top}:{column}${top + len(POWERTRAINS) - 1},{letters['powertrain']}{ROW})"
        if match[3]:
            return f"{column}${_FIXED}"
        return f"{column}{ROW}" + (f":{letters[match[2]]}{ROW}" if match[2] else "")

    labels = [word("for_all")] + [
        word(band).filled(number=number, name=names.label(key, "powertrain"))
        for band in ("for_each", "counts")
        for number, key in enumerate(POWERTRAINS, 1)
    ]
    columns = []
    for at, step in enumerate(steps, 1):
        align = "left" if step.width > 13 else "right"
        sheet.put(_HEADINGS, at, step.heading, "heading", align=align)
        blanks = [""] * len(POWERTRAINS)
        for row, constant in enumerate((step.fixed, *(step.each or blanks), *(step.count or blanks)), _FIXED):
            value = labels[row - _FIXED] if at == 1 else Formula(constant and f"={constant}")
            sheet.put(row, at, value, "shown", align=align)
        sheet.put(_FIRST - 1, at, word("cars") if at == 1 else None, "section")
        formula = _REFERENCE.sub(cell, step.formula)
        by_part = {part: FilledDown("=" + formula.replace(PART, part)) for part in set(parts)}
        columns.append(LongColumn([by_part[part] for part in parts], "label", "", align))
        sheet.name(f"working_{step.key}", _FIRST, at, _FIRST + len(parts) - 1)
    draw_long_rows(sheet, _FIRST, columns)
    sheet.name("working_top", _FIRST - 1, 1)
    sheet.heights[3], sheet.heights[_HEADINGS] = 4, 62
    sheet.page.freeze_panes = f"B{_HEADINGS + 1}"
    sheet.page.print_area, sheet.page.page_setup.fitToWidth = f"A1:{column_letters(len(steps))}{_FIRST + 24}", 0
    sheet.page.page_setup.fitToHeight, sheet.page.print_title_cols = 1, "A:A"
    _lock(sheet, "cars")


def _lock(sheet: Sheet, name: str) -> None:
    sheet.name(BY_ROW_PREFIX + name, 1, 1)
    sheet.page.protection.sheet, sheet.page.protection.formatColumns = True, False


# A key, a heading, and one formula for every row or else each row's content.
TableColumn = tuple[str, Text, str | Sequence[object]]


class Totals:
    """Single values and short tables, one below another. Every name starts with plain_."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self.sheet = canvas, canvas.sheet(word("totals"), _TOTALS_WIDTHS)
        self.sheet.title(word("totals_title"))
        self.sheet.put(2, 1, word("totals_note"), "subtitle")
        _lock(self.sheet, "totals")
        self._row = 2

    def say(self, key: str, **formulas: str) -> str:
        """A formula for these words, with each {name} filled by a formula."""
        return self.joined(word(key), **formulas)

    def joined(self, text: Text, **formulas: str) -> str:
        quoted = self.canvas.quoted(text)
        return re.sub(r"\{(\w+)\}", lambda match: f'"&{formulas[match[1]]}&"', quoted)

    def section(self, title: Text) -> None:
        self._row += 2
        self.sheet.band(self._row, title, "section", len(_TOTALS_WIDTHS))

    def value(self, name: str, formula: str, label: Text | None = None) -> None:
        self._row += 1
        self.sheet.put(self._row, 1, label or word(name), "label", align="left")
        self.sheet.put(self._row, 2, Formula(f"={formula}"), "plain", align="left")
        self.sheet.name(f"plain_{name}", self._row, 2)

    def table(self, name: str, title: Text, columns: Sequence[TableColumn], height: int) -> None:
        """It is named plain_{name}, and each column plain_{name}_{key}."""
        self.section(title)
        top, bottom = self._row + 2, self._row + 1 + height
        letters = {key: column_letters(at) for at, (key, _, _) in enumerate(columns, 1)}

        def resolved(formula: str, row: int) -> Formula:
            def cell(match: re.Match[str]) -> str:
                if match[1] == "n":
                    return str(row - top + 1)
                column = letters[match[1]]
                above = f"{column}${top - 1}:{column}{row - 1}"
                return {"all": f"{column}${top}:{column}${bottom}", "above": above}.get(match[3], f"{column}{row}")

            return Formula("=" + _REFERENCE.sub(cell, formula))

        for at, (key, heading, content) in enumerate(columns, 1):
            align = "left" if at == 1 else "right"
            self.sheet.put(top - 1, at, heading, "heading", align=align)
            for row, each in enumerate([Formula(content)] * height if isinstance(content, str) else content, top):
                self.sheet.put(row, at, resolved(each, row) if isinstance(each, Formula) else each, "label", "", align)
            self.sheet.name(f"plain_{name}_{key}", top, at, bottom)
        self.sheet.name(f"plain_{name}", top, 1, bottom, len(columns))
        self.sheet.heights[top - 1] = 46
        self._row = bottom
