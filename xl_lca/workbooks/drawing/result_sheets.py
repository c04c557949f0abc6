"""The sheet of findings.

It mirrors an array formula on the hidden sheet. LibreOffice recalculates array formulas on every opening, so
without the add-in the array itself would show errors where the mirror keeps its stored results.
"""

from collections.abc import Sequence

from xl_lca.core.cells import Corner, column_letters
from xl_lca.core.findings import SEVERITY_LABELS
from xl_lca.core.text import Text
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.rules import colour_by_severity
from xl_lca.workbooks.fallback import ABSENT
from xl_lca.workbooks.layout import SHOWN_PREFIX
from xl_lca.workbooks.result_tables import FINDINGS_HEADINGS, NO_FINDINGS

FINDINGS_HEIGHT = 31
FINDINGS_SHEET = Text("Findings", "检查结果")
MIRROR_TOP = 4
# With _1 to _5, the columns of what a workbook's plain formulas found, if it has any.
PLAIN_FINDINGS = "plain_findings"
NO_FUNCTIONS = Text(
    "Results are not live: the add-in is missing (see the Guide sheet), or an input holds an error value.",
    "结果不会实时更新：未安装加载项（见“使用说明”），或某个输入为错误值。",
)
FIXED_COPY = Text(
    "This copy holds fixed results, which don't follow the inputs.", "本副本中的结果为固定值，不随输入变化。"
)
_BY_PLAIN_FORMULAS = Text(
    "No errors or warnings from the plain formulas. The add-in or xl-lca calc checks more.",
    "普通公式未发现错误或警告。加载项或 xl-lca calc 可作更全面的检查。",
)
_UNCHECKED = Text(
    "An input holds an error value. Mend its formula or clear it.", "某个输入为错误值，请修正公式或清除。"
)
_SEE_ALL = Text("  (More on the Findings sheet.)", "（其余见“检查结果”表。）")
_FINDINGS_NOTE = Text(
    "An error withholds the total; a warning doesn't. The file itself (formulas, default tables, stored results) "
    "is checked by: xl-lca validate FILE",
    "有错误时不给出总量，警告不影响计算。文件本身（公式、缺省值表、已保存的结果）请用 xl-lca validate FILE 校验。",
)


def status_formula(canvas: Canvas, headline_cell: str) -> Formula:
    """The first finding in full, or that there is none; and whether this is a copy that `share` made."""
    severity, where, message, second = (f"INDEX(findings_shown,{at})" for at in ("1,1", "1,2", "1,4", "2,1"))
    first = f'{severity}&" · "&{where}&" · "&{message}&IF({second}="","",{canvas.quoted(_SEE_ALL)})'
    # A program that lacks FORMULATEXT gives another error.
    fixed = f'IF(IFERROR(ERROR.TYPE(_xlfn.FORMULATEXT({headline_cell})),0)=7,{canvas.quoted(FIXED_COPY)},"")'
    none = f"IF(findings_ready,{canvas.quoted(NO_FINDINGS)},{canvas.quoted(NO_FUNCTIONS)})"
    if f"{PLAIN_FINDINGS}_1" in canvas.names:
        none = "findings_none"
    return Formula(f'=IF({severity}="",{none},{first})&" "&{fixed}')


def draw_status(sheet: Sheet, status: Formula) -> None:
    """In row 5, below a headline in row 4 that is greyed while it has no result."""
    last = column_letters(len(sheet.widths))
    sheet.highlight(f"A4:{last}4", "ISERROR(A4)", styles.RULE)
    sheet.paragraph(5, status, "wrapped", len(sheet.widths), lines=2)
    sheet.name(f"{SHOWN_PREFIX}status", 4, 1, 5)
    colour_by_severity(sheet, f"A5:{last}5", "$A5")
    for row, height in ((3, 6), (4, 38), (6, 6)):
        sheet.heights[row] = height


def draw_findings(canvas: Canvas, lists: Lists, formula: str, has_plain: bool = False) -> None:
    """If the workbook `has_plain` formulas, their findings stand in where the function is unknown."""
    sheet = canvas.sheet(FINDINGS_SHEET, [10, 20, 30, 100, 20], styles.DARK)
    sheet.title(FINDINGS_SHEET)
    sheet.paragraph(2, _FINDINGS_NOTE, "note", 4)
    array = lists.array("findings", formula, FINDINGS_HEIGHT, len(FINDINGS_HEADINGS))
    bottom, top = mirror(sheet, "findings", array, FINDINGS_HEADINGS, FINDINGS_HEIGHT, {}, "wrapped"), MIRROR_TOP + 1
    for row in range(top, bottom + 1):
        sheet.heights[row] = 30
        for column in range(1, len(FINDINGS_HEADINGS) + 1) if has_plain else ():
            plain, mirrored = f"INDEX({PLAIN_FINDINGS}_{column},{row - MIRROR_TOP})", str(sheet.value(row, column))
            sheet.put(row, column, Formula(f"=IF({ABSENT},{plain},{mirrored[1:]})"), "wrapped", align="left")
    if has_plain:
        found = f"IF(findings_ready,{canvas.quoted(NO_FINDINGS)},{canvas.quoted(_UNCHECKED)})"
        lists.value("findings_none", Formula(f"=IF({ABSENT},{canvas.quoted(_BY_PLAIN_FORMULAS)},{found})"))
        error = canvas.quoted(SEVERITY_LABELS["error"])
        lists.value("findings_pass", Formula(f"=IF(findings_ready,INDEX(findings_table,2,1)<>{error},TRUE)"))
    sheet.name("findings_shown", top, 1, bottom, len(FINDINGS_HEADINGS))
    sheet.name("findings_severities", top, 1, bottom)
    # By the last column a row of inputs finds its own problem.
    sheet.name("findings_rows", top, len(FINDINGS_HEADINGS), bottom)
    sheet.hidden_columns.add(len(FINDINGS_HEADINGS))
    sheet.page.page_setup.fitToHeight, sheet.page.page_setup.orientation = 1, "portrait"
    colour_by_severity(sheet, f"A{top}:A{bottom}", f"A{top}")


def mirror(
    sheet: Sheet, name: str, array: Corner, headings: Sequence[Text], height: int, formats: dict[int, str], role: str
) -> int:
    bottom = MIRROR_TOP + height - 1
    for column, heading in enumerate(headings, 1):
        align = "right" if column in formats else "left"
        sheet.put(MIRROR_TOP, column, heading, "heading", align=align)
        for row in range(2, height + 1):
            formula = Formula(f'=IF({name}_ready,{array.address(row - 1, column - 1)},"")')
            sheet.put(MIRROR_TOP + row - 1, column, formula, role, formats.get(column, ""), align)
    sheet.name(SHOWN_PREFIX + name, MIRROR_TOP, 1, bottom, len(headings))
    sheet.rule_under(f"A{MIRROR_TOP + 1}:{column_letters(len(headings))}{bottom}", f'$A{MIRROR_TOP + 1}<>""')
    sheet.heights[MIRROR_TOP] = 22
    sheet.page.freeze_panes = f"A{MIRROR_TOP + 1}"
    sheet.page.print_title_rows = f"{MIRROR_TOP}:{MIRROR_TOP}"
    return bottom
