"""The Working sheet, declared as blocks of steps.

In a formula, [key] is that step's cell in the same row, [^key] the one above, [#] the row's number in its block, and
[block.key] a whole column, or several as [block.first:last]. A single value has a defined name, which starts with w_.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Text
from xl_lca.files.package import Area
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.rules import colour_by_severity
from xl_lca.workbooks.layout import SHEET_PREFIX

SHEET = Text("Working", "计算过程")
# Stands for an input that the formulas can't read.
UNREAD = '"!!"'
# A problem's rank is its row on this sheet, and this much more for a warning, so that errors come first.
WARNING_RANK = 1_000_000
# Every block that finds problems starts with these, so that one range holds them all.
_OF_PROBLEMS = ("place", "problem", "rank")
_NOTE = Text(
    "Ordinary formulas, one step a column, which need no add-in. They read the input sheets and the Defaults sheet. "
    '"!!" marks an input that they can\'t read. There is nothing to enter here.',
    "本表均为普通公式，每列一步，无需加载项。公式读取各输入表和“缺省值”表。“!!”表示公式无法读取的输入。本表无需填写。",
)
_TOKEN = re.compile(r"\[(\^?)(?:(\w+)\.)?(\w+|#)(?::(\w+))?\]")
_WIDTHS, _STEP_WIDTH = (44, 34), 14
# The headings of a block with no more steps than this fit on one line.
_FEW_STEPS = 3

# A condition, and the key in words.yaml of what is said if it holds.
Check = tuple[str, str]


def first_of(checks: Sequence[Check], otherwise: str = '""') -> str:
    formula = otherwise
    for condition, problem in reversed(checks):
        formula = f"IF({condition},say_{problem},{formula})"
    return formula


def number(cell: str, least: float, most: float) -> str:
    """A number within its limits, a blank, or the mark."""
    fits = f"IF(ISNUMBER({cell}),AND({cell}>={least:G},{cell}<={most:G},NOT(ISLOGICAL({cell}))))"
    return f'IFERROR(IF(TRIM({cell})="","",IF({fits},{cell},{UNREAD})),{UNREAD})'


def listed(text: str, table: str, otherwise: str = "0") -> str:
    """What a table has beside this very spelling. A look-up alone would take * and ? as wildcards."""
    return f"IFERROR(IF(VLOOKUP({text},{table},1,0)={text},VLOOKUP({text},{table},2,0),{otherwise}),{otherwise})"


@dataclass
class Block:
    title: Text
    height: int
    # The step that is blank in a row which is not in use. The row's other formulas are then blank too.
    in_use: str = ""
    # By key: the heading, and each row's formula or value.
    columns: dict[str, tuple[Text, list[object]]] = field(default_factory=dict)
    # The steps that a reader wants first, wherever they come in the calculation.
    first: Sequence[str] = ()
    top: int = 0
    # How many of the last rows should be out of use, with the inputs as drawn. It only speeds up their evaluation.
    idle_rows: int = 0

    def step(self, key: str, en: str, zh: str, formula: str) -> None:
        guarded = f'IF([{self.in_use}]="","",{formula})' if self.in_use not in ("", key) else formula
        self.given(key, en, zh, [Formula(guarded)] * self.height)

    def given(self, key: str, en: str, zh: str, cells: Sequence[object]) -> None:
        self.columns[key] = Text(en, zh), list(cells)

    def errors(self, *batches: Sequence[Check], unless: str = "") -> None:
        """A column for each batch, after any earlier ones. The last is [error], the first check that failed."""
        self._checks("error", Text("First error", "首个错误"), batches, unless, "say_unread")

    def warnings(self, *batches: Sequence[Check], unless: str) -> None:
        self._checks("warning", Text("First warning", "首个警告"), batches, unless, '""')

    def _checks(self, key: str, heading: Text, batches: Sequence[Sequence[Check]], unless: str, failed: str) -> None:
        for batch in batches:
            formula = f"IFERROR({first_of(batch)},{failed})"
            formula = f'IF({unless},"",{formula})' if unless else formula
            if key in self.columns:
                self.columns[earlier := f"{key}{len(self.columns)}"] = self.columns.pop(key)
                formula = f'IF([{earlier}]<>"",[{earlier}],{formula})'
            self.step(key, *heading, formula)

    def tell(self, place: str | Sequence[object]) -> None:
        """Ends a block that has [error] and [warning]."""
        if isinstance(place, str):
            self.step("place", "Place", "位置", place)
        else:
            self.given("place", "Place", "位置", place)
        self.step("problem", "Check", "检查", 'IF([error]="",[warning]&"",[error])')
        rank = f'IF([problem]="","",ROW()+IF([error]="",{WARNING_RANK},0))'
        self.given("rank", "Rank of the problem", "问题排序", [Formula(rank)] * self.height)

    def positions(self) -> dict[str, int]:
        keys = dict.fromkeys([*(key for key in _OF_PROBLEMS if key in self.columns), *self.first, *self.columns])
        return {key: at for at, key in enumerate(keys, 1)}


class Working:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.blocks: dict[str, Block] = {}
        self._names: dict[str, tuple[str, str, int | None]] = {}

    def block(self, name: str, en: str, zh: str, height: int = 0, in_use: str = "") -> Block:
        return self.blocks.setdefault(name, Block(Text(en, zh), height, in_use))

    def value(self, block: str, name: str, en: str, zh: str, formula: str) -> None:
        """One more row in a block of single values."""
        values = self.blocks[block]
        values.columns.setdefault("label", (Text("Step", "步骤"), []))[1].append(Text(en, zh))
        values.columns.setdefault("value", (Text("Value", "数值"), []))[1].append(Formula(formula))
        self.name(name, block, "value", values.height)
        values.height += 1

    def name(self, name: str, block: str, key: str, at: int | None = None) -> None:
        """A defined name for a step's column, or for one of its cells."""
        self._names[name] = block, key, at

    def row_of(self, sheet: Text, row: str) -> str:
        """A formula for a place in words."""
        before, after = Text(f"{sheet.en}, row ", f"{sheet.zh}表第 "), Text("", " 行")
        return f"{self.canvas.quoted(before)}&{row}&{self.canvas.quoted(after)}".removesuffix('&""')

    def draw(self, order: Sequence[str]) -> None:
        """The blocks that find problems must follow each other."""
        blocks, row = [self.blocks[name] for name in order], 4
        for block in blocks:
            block.top, row = row + 2, row + block.height + 3
        last = max(len(block.columns) for block in blocks)
        sheet = self.canvas.sheet(SHEET, [*_WIDTHS, *[_STEP_WIDTH] * (last - len(_WIDTHS))], styles.RULE)
        sheet.title(SHEET)
        sheet.paragraph(2, _NOTE, "note", 7)
        sheet.name(f"{SHEET_PREFIX}working", 1, 1)
        for block in blocks:
            self._draw_block(sheet, block)
        for name, (of, key, at) in self._names.items():
            block = self.blocks[of]
            bottom = block.top + block.height - 1 if at is None else None
            sheet.name(name, block.top + (at or 0), block.positions()[key], bottom)
        telling = [block for block in blocks if "rank" in block.columns]
        top, bottom = telling[0].top, telling[-1].top + telling[-1].height - 1
        for column, key in enumerate(_OF_PROBLEMS, 1):
            sheet.name(f"w_{key}s", top, column, bottom)
        colour_by_severity(sheet, f"B{top}:B{bottom}", f"B{top}")
        sheet.page.protection.sheet, sheet.page.protection.formatColumns = True, False
        # On paper: the results, and the lines as far as their arithmetic goes.
        sheet.page.print_area = (
            f"A1:{column_letters(len(_OF_PROBLEMS) + len(telling[0].first))}{top + telling[0].height}"
        )

    def _draw_block(self, sheet: Sheet, block: Block) -> None:
        positions = block.positions()
        sheet.band(block.top - 2, block.title, "section", len(positions))
        sheet.heights[block.top - 1] = 46 if len(positions) > _FEW_STEPS else 20
        if block.idle_rows:
            gate, end = positions[block.in_use], block.top + block.height
            self.canvas.spare.append(Area(sheet.page.title, end - block.idle_rows, gate, end - 1, gate))
        for key, (heading, cells) in block.columns.items():
            sheet.put(block.top - 1, positions[key], heading, "heading", align="left")
            templates = {cell: self._template(cell, block) for cell in set(cells) if isinstance(cell, Formula)}
            for at, cell in enumerate(cells):
                if isinstance(cell, Formula):
                    cell = Formula(templates[cell].format(block.top + at, block.top + at - 1, at + 1))
                sheet.put(block.top + at, positions[key], cell, "label", align="left")

    def _template(self, formula: str, block: Block) -> str:
        """With {0} for the row, {1} for the one above and {2} for its number."""

        def reference(token: re.Match[str]) -> str:
            above, name, key, last = token.groups()
            if name:
                other = self.blocks[name]
                left, right = (column_letters(other.positions()[each]) for each in (key, last or key))
                return f"${left}${other.top}:${right}${other.top + other.height - 1}"
            return "{2}" if key == "#" else column_letters(block.positions()[key]) + ("{1}" if above else "{0}")

        return "=" + _TOKEN.sub(reference, formula)
