"""The Working sheet: blocks of steps, one below the other, and beside them the tables that they look things up in.

A single value has a defined name that starts with w_, a word one with say_, and a column of all blocks one with all_.
"""

import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path

from xl_lca.core import names
from xl_lca.core.cells import column_letters
from xl_lca.core.results import BASIS_LABELS
from xl_lca.core.text import Text, shipped_yaml
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.bulk_sheet import BulkSheet
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.layout import SHEET_PREFIX
from xl_lca.workbooks.working.blocks import COMMON, LINE, Block, Check, first_problem

SHEET = Text("Working", "计算过程")
_NOTE = Text(
    "Ordinary formulas, one step a column, which need no add-in. They read the input sheets and the Defaults sheet, "
    "and the Breakdown sheet gathers their lines. A kind that is a number is a place in the default tables. "
    "A double exclamation mark stands for an input that can't be read. There is nothing to enter here.",
    "本表均为普通公式，每列一步，无需加载项。公式读取各输入表和“缺省值”表，“计算明细”表汇总其中各行。"
    "类型若为数字，表示在缺省值表中的位置；两个感叹号表示无法读取的输入。本表无需填写。",
)
_TOKEN = re.compile(r"\[(\^?(?:\w+\.)?(?:\w+|#))\]")
_TOP, _WIDTHS, _STEP_WIDTH = 4, (40, 14, 6, 13, 13, 9, 9), 14


class Working:
    """`words` are YAML files of problems, each with a title and a mend, and of other words that formulas give."""

    def __init__(self, canvas: Canvas, *words: Path) -> None:
        self.canvas = canvas
        self.blocks: dict[str, Block] = {}
        self._spans: dict[str, list[Block]] = {}
        self._names: dict[str, tuple[str, str, int | None]] = {}
        self._tables: dict[str, tuple[Text, Sequence[Sequence[object]]]] = {}
        self._spellings: set[str] = set()
        # Each block's columns, once it is closed.
        self._positions: dict[str, dict[str, int]] = {}
        self._words: dict[str, list[object]] = {key: [label] for key, label in BASIS_LABELS.items()}
        for path in (Path(__file__).with_name("words.yaml"), *words):
            self._words |= {key: [Text(**part) for part in each.values()] for key, each in shipped_yaml(path).items()}
        self.values = self.block("values", "Single values", "单项数值")
        self.value("tie", "Lifts a tie that binary noise left short of a half", "修约补偿（消除二进制误差）", "1+1E-14")

    def block(self, name: str, en: str, zh: str, height: int = 0, idle: str = "") -> Block:
        return self.blocks.setdefault(name, Block(name, Text(en, zh), height, idle))

    def span(self, name: str, blocks: Sequence[Block], shared: Sequence[str] = ()) -> None:
        """Blocks that will follow each other, for [name.key] to take as one."""
        self._spans[name] = list(blocks)
        for block in blocks:
            block.shared = [*block.shared, *shared]

    def value(self, key: str, en: str, zh: str, formula: str, within: Block | None = None) -> None:
        block = within or self.values
        self.name(f"w_{key}", block.name, "amount", block.height)
        block.add(label=Text(en, zh), amount=Formula(formula))

    def name(self, name: str, block: str, key: str, row: int | None = None) -> None:
        """For one row's step, or else for the column."""
        self._names[name] = block, key, row

    def check(self, place: Mapping[str, object], error: Sequence[Check] = (), warning: Sequence[Check] = ()) -> None:
        self.block("checks", "Checks of the whole", "整体检查").add(**place, **problems(error, warning))

    def table(self, name: str, en: str, zh: str, rows: Sequence[Sequence[object]]) -> str:
        """Fixed values to look things up in. Returns their defined name."""
        self._tables[f"w_{name}"] = Text(en, zh), rows
        return f"w_{name}"

    def has_table(self, name: str) -> bool:
        return f"w_{name}" in self._tables

    def spellings(self, name: str, labels: Mapping[str, Sequence[object]], folded: bool = False) -> str:
        """A table of each spelling and what it stands for."""
        rows: dict[str, list[object]] = {}
        for spelling, meaning in labels.items():
            text = names.fold(spelling) if folded else spelling
            rows.setdefault(text.casefold(), [text, *meaning])
        self._spellings.add(f"w_{name}")
        return self.table(name, "Spellings", "各种写法", list(rows.values()))

    def said(self, key: str, *vocabularies: str) -> str:
        """A name as the formulas hold it: in the workbook's language, for the verifier to read."""
        return self.canvas.quoted(names.label(key, *vocabularies))

    def draw(self, order: Sequence[str], closing: Sequence[str]) -> Sheet:
        """The blocks in `order` have the lines. The `closing` ones rest on all others, and so lie outside all_*."""
        between = [name for name in self.blocks if name not in (*order, *closing)]
        blocks, row = [self.blocks[name] for name in (*order, *between, *closing)], _TOP
        for block in blocks:
            block.close()
            self._positions[block.name] = block.positions()
            block.top, row = row + 2, row + block.height + 3
        last = max(max(self._positions[block.name].values()) for block in blocks)
        sheet = BulkSheet(
            self.canvas, "working", SHEET, [*_WIDTHS, *[_STEP_WIDTH] * (last - len(_WIDTHS))], styles.RULE
        )
        sheet.title(SHEET)
        sheet.paragraph(2, _NOTE, "note", 12)
        sheet.name(f"{SHEET_PREFIX}working", 1, 1)
        for block in blocks:
            self._draw_block(sheet, block)
        for name, (block_name, key, at) in self._names.items():
            top, bottom, column = self._extent(block_name, key)
            sheet.name(name, top + (at or 0), column, bottom if at is None else None)
        lines_end, steps_end = (self.blocks[names[0]].top - 3 for names in (between, closing))
        for at, key in enumerate([*COMMON, *LINE], 1):
            sheet.name(f"all_{key}", 1, at, lines_end if key in (*LINE, "order") else steps_end)
        sheet.name("all_steps", _TOP, 1, steps_end, last)
        self._draw_tables(sheet, last + 2)
        sheet.page.protection.sheet, sheet.page.protection.formatColumns = True, False
        sheet.page.print_area = f"A1:H{self.values.top + self.values.height}"
        sheet.page.page_setup.orientation, sheet.page.freeze_panes = "portrait", "B1"
        return sheet

    def _draw_block(self, sheet: BulkSheet, block: Block) -> None:
        positions = self._positions[block.name]
        width = max(positions[key] for key in block.columns)
        sheet.band(block.top - 2, block.title, "section", width)
        sheet.band(block.top - 1, None, "heading", width)
        sheet.heights[block.top - 1] = 46
        if block.in_use is not None and block.in_use < block.height:
            top, bottom, gate = self._extent(block.name, "n")
            sheet.spare(range(top + block.in_use, bottom + 1), gate)
        reference = cache(partial(self._reference, block))
        for key, column in block.columns.items():
            sheet.put(block.top - 1, positions[key], column.heading, "heading", align="left")
            row = block.top
            for cell, run in itertools.groupby(block.cells(key)):
                rows = range(row, row := row + len(list(run)))
                if isinstance(cell, Formula):
                    sheet.fill_down(rows, positions[key], _template(cell, reference), "label", align="left")
                for each in rows if cell is not None and not isinstance(cell, Formula) else ():
                    sheet.put(each, positions[key], cell, "label", align="left")

    def _reference(self, block: Block, token: str) -> str:
        """With {0} for the row and {1} for the one above."""
        other, _, key = token.removeprefix("^").rpartition(".")
        if key == "#":
            return f"(ROW()-{(self._spans[other][0] if other else block).top - 1})"
        if other:
            top, bottom, column = self._extent(other, key)
            return f"${column_letters(column)}${top}:${column_letters(column)}${bottom}"
        assert key in block.columns, f"{block.name} has no step {key}"
        return column_letters(self._positions[block.name][key]) + ("{1}" if token.startswith("^") else "{0}")

    def _extent(self, name: str, key: str) -> tuple[int, int, int]:
        """The first row, the last row and the column of a block's or a span's step."""
        blocks = self._spans.get(name) or [self.blocks[name]]
        assert any(key in block.columns for block in blocks), f"{name} has no step {key}"
        (column,) = {self._positions[block.name][key] for block in blocks}
        cells = blocks[-1].columns[key].cells if key in blocks[-1].columns else ""
        is_strip = isinstance(cells, list) and name == "strips"
        return blocks[0].top, blocks[-1].top + (len(cells) if is_strip else blocks[-1].height) - 1, column

    def _draw_tables(self, sheet: Sheet, left: int) -> None:
        for at, key in enumerate(self._words, _TOP + 2):
            sheet.name(f"say_{key}", at, left)
        words = {"w_words": (Text("Words", "文字"), list(self._words.values()))}
        for name, (title, rows) in (words | self._tables).items():
            width = max(map(len, rows))
            sheet.band(_TOP + 1, title, "heading", left + width - 1, left)
            for row, cells in enumerate(rows, _TOP + 2):
                for column, cell in enumerate(cells, left):
                    sheet.put(row, column, cell)
            sheet.name(name, _TOP + 2, left, _TOP + 1 + len(rows), left + width - 1)
            for column in range(left, left + width):
                sheet.direct.widths[column] = 20
            # Most spellings are in English.
            if name in self._spellings and self.canvas.language != "en":
                sheet.hidden_columns.add(left)
            left += width + 1


def _template(formula: str, reference: Callable[[str], str]) -> str:
    pieces = _TOKEN.split(formula)
    pieces[1::2] = map(reference, pieces[1::2])
    return "=" + "".join(pieces)


def problems(error: Sequence[Check] = (), warning: Sequence[Check] = ()) -> dict[str, Formula]:
    """The cells of a row that has checks of its own."""
    both = {"error": error, "warning": warning}
    return {severity: Formula(first_problem(checks)) for severity, checks in both.items() if checks}
