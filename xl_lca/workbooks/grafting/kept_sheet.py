"""The sheet of what has no place left in the new workbook, with where each thing stood."""

from dataclasses import replace

from xl_lca.core.cells import Cell, Grid
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text, display_width
from xl_lca.files.package import Area
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.grafting.looks import LookCopier
from xl_lca.workbooks.grafting.markup import At, Element, Page, constant, made, reference
from xl_lca.workbooks.grafting.sides import KEPT_NAME, Sides

NOTE = Text("Your own cell", "自行添加的单元格")
INPUT = Text("An input", "输入值")
FORMULA = Text("An input's formula", "输入项的公式")
TYPED_OVER = Text("Typed over our formula", "覆盖了本工具公式的内容")
RELABELLED = Text("Typed over our words", "覆盖了本工具文字的内容")
COMMENT = Text("A comment", "批注")
OBJECT = Text("A rule, link or table", "规则、链接或表格")
HEADER = Text("A printed header or footer", "页眉或页脚")
PIVOT = Text("A pivot table", "数据透视表")
REFERRED_TO = Text("Your formulas now read this value", "您的公式现引用此值")
_DRAWINGS = Text("Charts and pictures: see below", "图表和图片：见下方")
_TITLE = Text("Kept items", "保留内容")
_ABOUT = Text(
    "What had no place left when this workbook was rebuilt. None of it is an input, or follows later edits.",
    "重新生成工作簿时已无对应位置的内容。此处内容均非输入项，数值也不随之后的修改更新。",
)
_HEADINGS = {
    Text("Where it stood", "原位置"): 34,
    Text("In the row of", "所在行"): 36,
    Text("What", "类别"): 32,
    Text("Formula", "公式"): 30,
    Text("Content", "内容"): 50,
}
_TOP, _CONTENT, _LINE_HEIGHT, _TALLEST = 4, len(_HEADINGS), 14.5, 409
_LONGEST_BLOCK = 30_000


@frozen
class _Item:
    row: int
    texts: tuple[str, str, str, str]
    values: Grid
    style: int


class KeptSheet:
    """One that the old workbook has is carried like any of the user's sheets, and goes on below its last row."""

    def __init__(self, sides: Sides, language: Language, file_name: str) -> None:
        self._sides, self._language, self._file_name = sides, language, file_name
        area = sides.old.areas.get(KEPT_NAME)
        self.earlier = area.sheet if area and area.sheet in sides.theirs else None
        self.name = sides.theirs[self.earlier] if self.earlier else sides.free_name(_TITLE.say(language))
        rows = (row for row, _ in sides.old.page(self.earlier).cells) if self.earlier else ()
        self.next_row = 1 + max(rows, default=_TOP)
        self.items: list[_Item] = []
        self._held: dict[Area, Area] = {}

    def add(self, area: Area, what: Text, values: Grid, about: str = "", formula: str = "", style: int = 0) -> Area:
        where = f"{area.sheet}!{reference(area)} ({self._file_name})"
        texts = (where, about, what.say(self._language), f"={formula}" * bool(formula))
        self.items.append(_Item(self.next_row, texts, values, style))
        top, self.next_row = self.next_row, self.next_row + len(values)
        return Area(self.name, top, _CONTENT, self.next_row - 1, _CONTENT + len(values[0]) - 1)

    def cell(self, sheet: str, at: At, what: Text, about: str = "") -> Area:
        if (area := Area(sheet, *at, *at)) not in self._held:
            old, page = self._sides.old, self._sides.old.page(sheet)
            formula = "" if what == REFERRED_TO else page.formula(at)
            # In the place of ours, a formula is evaluated whether or not the evaluator can be trusted with it.
            value = page.value(at) if what in (TYPED_OVER, RELABELLED) else old.value(sheet, at)
            self._held[area] = self.add(area, what, [[value]], about, formula, page.style(at))
        return self._held[area]

    def values_of(self, area: Area, about: str, what: Text = REFERRED_TO) -> Area:
        """For a reference to cells that are gone."""
        if area.cells == 1:
            return self.cell(area.sheet, (area.top, area.left), what, about)
        if area not in self._held:
            old, block = self._sides.old, area
            if area.cells > _LONGEST_BLOCK:
                bottom, right = map(max, zip((area.top, area.left), *old.page(area.sheet).values(area), strict=True))
                block = replace(area, bottom=min(area.bottom, bottom), right=min(area.right, right))
            old.page(area.sheet).load(range(block.top, block.bottom + 1))
            rows, columns = range(block.top, block.bottom + 1), range(block.left, block.right + 1)
            values = [[old.value(area.sheet, (row, column)) for column in columns] for row in rows]
            self._held[area] = self.add(area, what, values, about)
        return self._held[area]

    def drawings(self, sheet: str) -> None:
        self.add(Area(sheet, 1, 1, 1, 1), _DRAWINGS, [[None]])

    def blank(self) -> Element:
        root = made("worksheet")
        properties = made("sheetPr", root)
        made("tabColor", properties, rgb=f"FF{styles.WARNING}")
        made("pageSetUpPr", properties, fitToPage=1)
        made("sheetView", made("sheetViews", root), showGridLines=0, workbookViewId=0)
        columns = made("cols", root)
        for at, width in enumerate(_HEADINGS.values(), 1):
            made("col", columns, min=at, max=at, width=width, customWidth=1)
        made("sheetData", root)
        made("pageSetup", root, paperSize=9, orientation="landscape", fitToHeight=0)
        return root

    def draw(self, page: Page, looks: LookCopier) -> None:
        if not self.earlier:
            page.put((1, 1), constant(_TITLE.say(self._language), looks.of_role("title")))
            page.row(1).attrib.update({"ht": "30", "customHeight": "1"})
            page.put((2, 1), constant(_ABOUT.say(self._language), looks.of_role("subtitle")))
            for at, heading in enumerate(_HEADINGS, 1):
                page.put((_TOP, at), constant(heading.say(self._language), looks.of_role("heading")))
        listed = looks.of_role("listed")
        for item in self.items:
            for down, values in enumerate(item.values):
                cells: list[Cell] = [*(text or None if down == 0 else None for text in item.texts), *values]
                for at, value in enumerate(cells, 1):
                    # A date is a number in its own format.
                    is_own = isinstance(value, float) and item.style
                    page.put((item.row + down, at), constant(value, looks.cell(item.style) if is_own else listed))
            shown = zip((*item.texts, item.values[0][0]), _HEADINGS.values(), strict=True)
            lines = max(
                sum(display_width(x) // (width - 2) + 1 for x in str(text).split("\n")) for text, width in shown
            )
            page.row(item.row).attrib.update({"ht": str(min(lines * _LINE_HEIGHT + 4, _TALLEST)), "customHeight": "1"})
