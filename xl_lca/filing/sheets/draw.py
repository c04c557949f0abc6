"""Draws the Report text sheet."""

import math

from xl_lca.core.text import Text, display_width
from xl_lca.filing.inputs import Passages
from xl_lca.filing.sheets.layout import HINTS, REPORT_TEXT
from xl_lca.workbooks.drawing.canvas import Canvas
from xl_lca.workbooks.drawing.inputs import INPUT_TAB, draw_form

_NOTE = Text(
    "Each new report takes these passages as you type them. Alt+Enter starts a new paragraph. They never change the "
    "result. The company's and the car's details are on the Information sheet.",
    "每次生成报告时均原样采用以下内容，单元格内换行即另起一段。"
    "这些内容不影响核算结果。企业和车辆信息在“基本信息”表中填写。",
)
_TOP, _TEXT_WIDTH, _LEAST_LINES = 3, 100, 3


def draw_report_text(canvas: Canvas, passages: Passages) -> None:
    sheet = canvas.sheet(REPORT_TEXT.sheet, [32, _TEXT_WIDTH, 7, 8, 24], INPUT_TAB)
    sheet.title(REPORT_TEXT.title)
    sheet.paragraph(2, _NOTE, "note", 2)
    draw_form(sheet, REPORT_TEXT, _TOP, passages)
    sheet.hidden_columns.update((3, 4))
    keys = [key for _, rows in REPORT_TEXT.sections for key in ("", *(row.key for row in rows))]
    for row, key in enumerate(keys, _TOP + 1):
        if key in HINTS:
            sheet.restyle(row, 2, wrapped_at="top")
            paragraphs = (getattr(passages, key) or "").split("\n")
            lines = sum(math.ceil(display_width(each) / _TEXT_WIDTH) or 1 for each in paragraphs)
            sheet.set_lines(row, max(lines, _LEAST_LINES))
