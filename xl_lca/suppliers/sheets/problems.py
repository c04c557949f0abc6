"""Where a form tells its problems: the add-in's findings if it is there, and else those of the plain formulas."""

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Text
from xl_lca.suppliers.sheets import layout
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.result_sheets import FINDINGS_HEIGHT, FINDINGS_SHEET, FIXED_COPY
from xl_lca.workbooks.drawing.rules import colour_by_severity
from xl_lca.workbooks.fallback import ABSENT, PLAIN_PREFIX
from xl_lca.workbooks.layout import SHOWN_PREFIX, FormLayout, TableLayout, WorkbookLayout
from xl_lca.workbooks.result_tables import FINDINGS_HEADINGS, NO_FINDINGS

_TOP = 4
_NOTE = Text(
    "An error withholds the result; a warning doesn't. Your customer checks the form again on receiving it.",
    "有错误时不给出结果，警告不影响计算。客户收到表单后会再次校验。",
)
_MORE = Text("  (More on the Findings sheet.)", "（其余见“检查结果”表。）")
_DIFFER = Text(
    "Error · The add-in and the Working sheet give different results. Run xl-lca validate on this file.",
    "错误 · 加载项与“计算过程”表的结果不一致。请对本文件运行 xl-lca validate。",
)
_ONLY_WITH_ADDIN = Text(
    "Warning · Without the add-in this form gives no result · ", "警告 · 没有加载项时本表单不给出结果 · "
)


def check_formula(canvas: Canvas, inputs: FormLayout | TableLayout, block: str) -> str:
    found = f'INDEX(findings_said,MATCH("{inputs.sheet.say(canvas.language)}!"&ROW(),findings_rows,0))'
    return f'=IFERROR(IF(findings_live,{found},{layout.of_this_row(block, "problem")}),"")'


def flag_bare_rows(sheet: Sheet, block: str, top: int, bottom: int) -> None:
    """An inserted row has no formula in its Check cell, but it does inherit a conditional format."""
    column = column_letters(len(sheet.widths))
    has_problem = f'AND(${column}{top}="",NOT(findings_live),IFERROR({layout.of_this_row(block, "problem")},"")<>"")'
    sheet.highlight(f"A{top}:{column}{bottom}", has_problem, styles.ERROR, styles.ERROR_FILL)


def draw_problems(canvas: Canvas, lists: Lists, whole: WorkbookLayout) -> None:
    width, rows = len(FINDINGS_HEADINGS), range(2, FINDINGS_HEIGHT + 1)
    if "findings_table" in whole.formulas:
        left = lists.array("findings", whole.formulas["findings_table"], FINDINGS_HEIGHT, width).column
        lists.corners(whole.inputs, layout.METHODS)
        lists.absent(whole.inputs)
    else:
        left = lists.block("findings_table", [[None] * width] * FINDINGS_HEIGHT)
        lists.value("findings_ready", False)
        lists.value(ABSENT, True)
    lists.sheet.name("findings_rows", 3, left + width - 1, FINDINGS_HEIGHT + 1)
    # Until there is enough for a result, the banner asks for it, and the add-in's errors would only repeat that.
    lists.value("findings_live", Formula(f"=IF(OR({ABSENT},w_complete=0),FALSE,findings_ready)"))
    said = '=IF(findings_live,INDEX(findings_table,{0},1)&": "&INDEX(findings_table,{0},3),"")'
    lists.block("findings_said", [[Formula(said.format(row))] for row in rows])
    ranked = '=IFERROR(MATCH(SMALL(w_ranks,{}),w_ranks,0),"")'
    lists.block("problem_order", [[Formula(ranked.format(row - 1))] for row in rows], is_shown=False)
    _draw_findings(canvas)
    _add_status(canvas, lists)


def _draw_findings(canvas: Canvas) -> None:
    sheet = canvas.sheet(FINDINGS_SHEET, [10, 20, 32, 100], styles.DARK)
    sheet.title(FINDINGS_SHEET)
    sheet.paragraph(2, _NOTE, "note", 4)
    bottom = _TOP + FINDINGS_HEIGHT - 1
    for column, heading in enumerate(FINDINGS_HEADINGS[:-1], 1):
        sheet.put(_TOP, column, heading, "heading", align="left")
        for at in range(1, FINDINGS_HEIGHT):
            formula = f"=IF(findings_live,INDEX(findings_table,{at + 1},{column}),{_plain(at, column)})"
            sheet.put(_TOP + at, column, Formula(formula), "wrapped", align="left")
            sheet.heights[_TOP + at] = 30
    sheet.name(f"{SHOWN_PREFIX}findings", _TOP, 1, bottom, 4)
    sheet.rule_under(f"A{_TOP + 1}:D{bottom}", f'$A{_TOP + 1}<>""')
    colour_by_severity(sheet, f"A{_TOP + 1}:A{bottom}", f"A{_TOP + 1}")
    sheet.page.freeze_panes = f"A{_TOP + 1}"
    sheet.page.page_setup.fitToHeight, sheet.page.page_setup.orientation = 1, "portrait"


def _plain(at: int, column: int) -> str:
    """One part of the plain formulas' problem that comes in this place: its severity, place, title or mend."""
    order = f"INDEX(problem_order,{at})"
    words = f"VLOOKUP(INDEX(w_problems,{order}),problem_keys,{max(column, 2)},0)"
    return f'IF({order}="","",{f"INDEX(w_places,{order})" if column == 2 else words})'


def _add_status(canvas: Canvas, lists: Lists) -> None:
    """status_keys is the first of these that has anything to say."""
    quoted, shown = canvas.quoted, f"{SHOWN_PREFIX}findings"
    severity, where, message, second = (f"INDEX({shown},{at})" for at in ("2,1", "2,2", "2,4", "3,1"))
    plain = f"{PLAIN_PREFIX}factor"
    differ = f"IF(COUNT(factor,{plain})=2,ABS(factor-{plain})>factor*{layout.AGREEMENT:G})"
    first = f'{severity}&" · "&{where}&" · "&{message}&IF({second}="","",{quoted(_MORE)})'
    unread = f'{quoted(_ONLY_WITH_ADDIN)}&INDEX(w_places,INDEX(problem_order,1))&" · "&'
    unread += "VLOOKUP(INDEX(w_problems,INDEX(problem_order,1)),problem_keys,4,0)"
    statuses = [
        f'IF({ABSENT},"",IF(ISERROR(_xlfn.FORMULATEXT(factor)),{quoted(FIXED_COPY)},""))',
        f'IFERROR(IF({differ},{quoted(_DIFFER)},""),"")',
        f'IF({severity}="","",{first})',
        f'IF(w_errors=0,"",{unread})',
        f'IF(w_complete=1,{quoted(NO_FINDINGS)},"")',
    ]
    lists.block("statuses", [[Formula(f"={each}")] for each in statuses], is_shown=False)
    formula = '""'
    for at in range(len(statuses), 0, -1):
        formula = f'IF(INDEX(statuses,{at})<>"",INDEX(statuses,{at}),{formula})'
    lists.block("status_keys", [[Formula(f"={formula}")]], is_shown=False)
