"""The Breakdown sheet: the Working sheet's lines, multiplied out, added up and rounded to the result."""

from collections.abc import Sequence

from xl_lca.core.results import BASIS_LABELS
from xl_lca.core.text import Text
from xl_lca.vehicle.lines_table import BREAKDOWN_HEADINGS, OF_AMOUNT, OF_FACTOR
from xl_lca.vehicle.methods.method import Method, method_named
from xl_lca.vehicle.result import item_label
from xl_lca.vehicle.sheets.design import Design
from xl_lca.vehicle.working.car import ORDERS_TO_AN_ITEM
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.bulk_sheet import BulkSheet
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.fallback import PLAIN_PREFIX
from xl_lca.workbooks.layout import SHOWN_PREFIX
from xl_lca.workbooks.working.blocks import rounded
from xl_lca.workbooks.working.sheet import SHEET as WORKING

SHEET = Text("Breakdown", "计算明细")
_NOTE = Text(
    "kgCO2e = amount × multiplier × factor. The multiplier is a usage factor, a number of replacements or a share. "
    "Lines are not rounded; their sums are. Like masses are one line, whose link leads to the first of them.",
    "kgCO2e = 数量 × 系数 × 因子。系数为使用系数、更换次数或分摊比例。各行不修约，合计修约。"
    "同类质量合为一行，链接指向其中的第一行。",
)
_EMPTY = Text("This sheet is empty because of: ", "本表为空，原因：")
_TO_THE_LINES = Text("Go to the lines", "转到各行明细")
_SUM_HEADINGS = (
    *BREAKDOWN_HEADINGS[:3],
    Text("Step", "步骤"),
    Text("Unrounded", "修约前"),
    Text("Unit", "单位"),
    Text("Rounded", "修约后"),
)
_LINKS = (Text("Input", "输入"), Text("Default factor", "缺省因子"), Text("Steps", "计算步骤"))
_HELPERS = (
    Text("Row of the steps", "步骤所在行"),
    Text("Source of the amount", "数量来源"),
    Text("Source of the factor", "因子来源"),
)
_OF_LINES, _OF_ITEMS = Text("Its lines, added up", "各行明细合计"), Text("The rounded sums, added up", "修约后各项合计")
_UNROUNDED = Text("The unrounded sums, added up", "修约前各项合计")
_WIDTHS = (19, 23, 12, 34, 15, 10, 13, 9, 12, 10, 12, 11, 62, 20, 14, 14, 9, 30, 30)
_FORMATS = {5: "#,##0.00#", 8: "0.00###", 10: "#,##0.00##", 12: "#,##0.00"}
_TOP, _SUM, _ROUNDED = 4, 5, 7


def draw_breakdown(canvas: Canvas, design: Design, most_lines: int, expected_lines: int) -> None:
    """Defines plain_{result} for each result. They are blank while the Working sheet gives none.
    `expected_lines` only speeds up the first evaluation."""
    sheet = BulkSheet(canvas, "breakdown", SHEET, _WIDTHS, styles.DARK)
    sheet.title(SHEET)
    sheet.paragraph(2, _NOTE, "note", len(BREAKDOWN_HEADINGS) - 1)
    sums = _Sums(sheet, design, most_lines)
    _draw_lines(sheet, sums.heading_row, most_lines, expected_lines)
    why = f'{canvas.quoted(_EMPTY)}&INDEX(plain_findings_2,1)&" · "&INDEX(plain_findings_4,1)'
    link = f"HYPERLINK(\"#'{sheet.page.title}'!A{sums.heading_row}\",{canvas.quoted(_TO_THE_LINES)})"
    sheet.put(3, 1, Formula(f"=IF(w_ok=1,{link},{why})"), "result")
    sheet.name(SHOWN_PREFIX + "sums", _TOP, _SUM, sums.heading_row - 2)
    sheet.name(SHOWN_PREFIX + "rounded", _TOP, _ROUNDED, sums.heading_row - 2)


class _Sums:
    def __init__(self, sheet: Sheet, design: Design, most_lines: int) -> None:
        self.sheet, self.design, self.row = sheet, design, _TOP
        method = design.method
        steps = len(method.stage_items) + len(method.outside_total) + len(method.rounded_together) + 3
        self.heading_row = _TOP + steps + sum(map(len, method.stage_items.values())) + 2
        first, last = self.heading_row + 1, self.heading_row + most_lines
        self._of_item = f"SUMIF($B${first}:$B${last},B{{row}},$L${first}:$L${last})"
        for column, heading in enumerate(_SUM_HEADINGS, 1):
            sheet.put(_TOP, column, heading, "heading", align="right" if column in (_SUM, _ROUNDED) else "left")
        stages = [self._stage(method, stage, items) for stage, items in method.stage_items.items()]
        whole = Text("Life cycle", "生命周期")
        total = self._step(whole, None, "", _OF_ITEMS, "+".join(f"G{row}" for row in stages), "section")
        for key, step, formula, unit in (
            ("t_per_car", Text("Divided by 1,000", "除以 1000"), f"E{total}/1000", "tCO2e"),
            (
                "g_per_km",
                Text("× 1,000 / the life cycle's km", "× 1000 / 生命周期里程"),
                f"E{total}/w_lifetime_km*1000",
                "g/km",
            ),
        ):
            self._step(whole, None, key, step, formula, "section", unit)
            sheet.name(PLAIN_PREFIX + key, self.row, _ROUNDED)
        for stage in method.outside_total:
            self._item(Text("Outside the total", "不计入总量"), stage, "label")

    def _stage(self, method: Method, stage: str, items: Sequence[str]) -> int:
        label = item_label(stage)
        if not items:
            return self._item(label, stage, "section")
        rows, terms = {}, []
        for item in items:
            rows[item] = self._item(label, item, "label")
            key = next((key for key, together in method.rounded_together.items() if item in together), None)
            if key is None:
                terms.append(rows[item])
            elif item == (together := method.rounded_together[key])[-1]:
                formula = f"SUM(E{rows[together[0]]}:E{rows[item]})"
                terms.append(self._step(label, None, key, _UNROUNDED, formula, "result"))
        self._step(label, None, stage, _OF_ITEMS, "+".join(f"G{row}" for row in terms), "section")
        self.sheet.name(f"{PLAIN_PREFIX}{stage}_kgco2e", self.row, _ROUNDED)
        return self.row

    def _item(self, stage: Text, item: str, role: str) -> int:
        self._step(stage, item_label(item), "", _OF_LINES, self._of_item.format(row=self.row + 1), role)
        self.sheet.put(self.row, 3, Formula(f"=INDEX(w_item_numbers,MATCH(B{self.row},w_items,0))"), role, align="left")
        self.sheet.name(f"{PLAIN_PREFIX}{item}_kgco2e", self.row, _ROUNDED)
        return self.row

    def _step(
        self, stage: Text, item: Text | None, key: str, step: Text, formula: str, role: str, unit: str = "kgCO2e"
    ) -> int:
        self.row += 1
        sheet, row, design = self.sheet, self.row, self.design
        numbers = ",".join(f'"{method_named(each).formulas.get(key, "")}"' for each in design.methods)
        for column, value in enumerate((stage, item, Formula(f"=CHOOSE(w_column,{numbers})" if key else ""), step), 1):
            sheet.put(row, column, value, role, align="left")
        sheet.put(row, _SUM, Formula(f'=IF(w_ok=1,{formula},"")'), role, "#,##0.00000", "right")
        sheet.put(row, _SUM + 1, unit, role, align="left")
        result = Formula(f'=IF(w_ok=1,{rounded(f"E{row}", design.method.places)},"")')
        sheet.put(row, _ROUNDED, result, role, design.number_format, "right")
        return row


def _draw_lines(sheet: BulkSheet, top: int, most_lines: int, expected_lines: int) -> None:
    bottom, width = top + most_lines, len(BREAKDOWN_HEADINGS)
    formulas, place = _line_formulas(sheet.canvas), f"ROW()-ROW($Q${top})"
    following = f'IF(w_ok*COUNT(all_order)<{place},"",MOD(SMALL(all_order,{place}),{ORDERS_TO_AN_ITEM}))'
    sheet.spare(range(top + expected_lines + 1, bottom + 1), width + len(_LINKS) + 1)
    for column, heading in enumerate((*BREAKDOWN_HEADINGS, *_LINKS, *_HELPERS), 1):
        align = "right" if column in _FORMATS else "left"
        sheet.put(top, column, heading, "heading", align=align)
        role = "plain" if column <= width else "result" if column <= width + len(_LINKS) else "subtitle"
        own = formulas[column - 1]
        formula = f'IF($Q{{0}}="","",{own})' if own else following
        sheet.fill_down(range(top + 1, bottom + 1), column, formula, role, _FORMATS.get(column, ""), align)
    sheet.name("breakdown_table", top, 1, bottom, width)
    sheet.name(SHOWN_PREFIX + "breakdown", top, 1, bottom, len(formulas))
    sheet.rule_under(f"A{top + 1}:P{bottom}", f'$A{top + 1}<>""')
    sheet.heights[top] = 30
    sheet.page.print_area = f"A1:M{bottom}"
    default = sheet.canvas.quoted(BASIS_LABELS["default"])
    for letter in "GIK":
        first = f"{letter}{top + 1}"
        sheet.highlight(f"{first}:{letter}{bottom}", f'AND({first}<>"",{first}<>{default})', styles.DARK, styles.PALE)


def _line_formulas(canvas: Canvas) -> list[str]:
    """With {0} for the row. Column Q has the line's row on the Working sheet, and its formula is left out."""

    def of(key: str) -> str:
        return f"INDEX(all_{key},$Q{{0}})"

    def kind(datum: str) -> str:
        return f'IF(ISNUMBER({of(f"{datum}_is")}),INDEX(w_cited,{of(f"{datum}_is")},1),{of(f"{datum}_is")}&"")'

    def source(datum: str, label: Text | None = None) -> str:
        own = f'IF({of(f"{datum}_from")}="","",{canvas.quoted(label)}&{of(f"{datum}_from")})' if label else '""'
        return f"IF(ISNUMBER({of(f'{datum}_is')}),INDEX(w_cited,{of(f'{datum}_is')},w_column+1),{own})"

    def link(sheet: str, row: str) -> str:
        return f'HYPERLINK("#\'"&{sheet}&"\'!A"&{row},{sheet}&"!"&{row})'

    defaults, working = (canvas.quoted(each) for each in (Text("Defaults", "缺省值"), WORKING))
    of_item, default_row = "MATCH($B{0},w_items,0)", f"(ROW(INDEX(default_methods,1,1))+{of('factor_is')})"
    multiplier = f'IF(ISNUMBER({of("multiplier_is")}),"; "&INDEX(w_cited,{of("multiplier_is")},w_column+1),"")'
    return [
        f"INDEX(w_item_stages,{of_item})",
        of("item"),
        f'IF({of("clause")}="",INDEX(w_item_numbers,{of_item}),{of("clause")})',
        *map(of, ("label", "amount", "unit")),
        kind("amount"),
        of("multiplier"),
        kind("multiplier"),
        of("factor"),
        kind("factor"),
        "E{0}*H{0}*J{0}",
        f'MID(IF(R{{0}}="","","; "&R{{0}})&{multiplier}&IF(S{{0}}="","","; "&S{{0}}),3,999)',
        f'IF({of("sheet")}="","",{link(of("sheet"), of("row"))})',
        f'IF(ISNUMBER({of("factor_is")}),{link(defaults, default_row)},"")',
        link(working, "$Q{0}"),
        "",
        source("amount", OF_AMOUNT),
        source("factor", OF_FACTOR),
    ]
