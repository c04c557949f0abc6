"""The order and colours of the tabs, and the first sheet's index of them, each with its link and its state."""

from collections.abc import Mapping, Sequence

from xl_lca.core.cells import column_letters
from xl_lca.core.findings import SEVERITY_LABELS, Severity
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.vehicle.extensions import extensions
from xl_lca.vehicle.sheets import breakdown, problems
from xl_lca.vehicle.sheets.design import Design
from xl_lca.vehicle.sheets.required import PROMPT
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.guide_sheet import GUIDE_SHEET
from xl_lca.workbooks.drawing.inputs import INPUT_TAB
from xl_lca.workbooks.drawing.links import link, link_back
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.result_sheets import FINDINGS_HEIGHT, FINDINGS_SHEET
from xl_lca.workbooks.layout import DRAWN_PREFIX, STAMP_KIND, FormLayout, TableLayout, WorkbookLayout, or_blank
from xl_lca.workbooks.working.sheet import SHEET as WORKING_SHEET

Inputs = FormLayout | TableLayout


@frozen
class _Step:
    # Its state while nothing is entered.
    idle: Text
    # A row of a table counts as entered once one of these is filled. Without them, its first column decides.
    counted: Sequence[str] = ()
    is_main: bool = False


_DEFAULTS, _OPTIONAL, _ZERO = Text("On defaults", "采用缺省值"), Text("Optional", "选填"), Text("Counts 0", "按 0 计")
_MATERIAL_FIGURES = ("mass_kg", "factor", "recycled_kg", "recycled_factor", "usage_factor")
_FREIGHT = ("mass_kg", "distance_km", "amount")
# In the order of use. Other features' forms come before the last, and their tables after it.
_STEPS = {
    "materials": _Step(_DEFAULTS, _MATERIAL_FIGURES, True),
    "bom": _Step(Text("Empty", "未填写"), ("mass_kg",), True),
    "mappings": _Step(Text("As placed", "按自动归类"), ("material", "group", "factor"), True),
    "certified_parts": _Step(_OPTIONAL, ("kgco2e",)),
    "replacements": _Step(_DEFAULTS, ("count",)),
    "factors": _Step(_OPTIONAL),
    "part_production": _Step(_OPTIONAL, ("amount",)),
    "transport": _Step(_OPTIONAL, _FREIGHT),
    "production": _Step(_DEFAULTS, ("amount", "metered"), True),
    "distribution": _Step(_ZERO, ("distance_km",), True),
    "tailpipe_g_km": _Step(_DEFAULTS, ("g_km",), True),
    "end_of_life": _Step(_OPTIONAL, ("amount",)),
    "recovery": _Step(_OPTIONAL, ("mass_kg",)),
    "secondary_data": _Step(_OPTIONAL),
    "cut_offs": _Step(_OPTIONAL),
    "information": _Step(Text("For the report", "供报告使用"), is_main=True),
}
_FROM_THE_LIST = _Step(Text("From the parts list", "取自物料清单"), _MATERIAL_FIGURES, True)
_PURPOSES = {
    breakdown.SHEET: Text("Every line of the result", "结果的逐行构成"),
    WORKING_SHEET: Text("Each step's formula", "逐步列出的公式"),
}
_TO_REVIEW, _TABLES = Text("To review", "供复核"), Text("The method's tables", "方法规定的数值表")
_HEADINGS = (
    Text("1  Enter your own data", "1  填写实际数据"),
    Text("2  Check and trace", "2  检查与追溯"),
    Text("3  Only if you need them", "3  按需使用"),
)
_HELP = Text("How to use this workbook", "使用说明")
_ROWS = Text('{n}&IF({n}=1," row"," rows")&" entered"', '"已填 "&{n}&" 行"')
_FILLED = Text('{n}&" filled in"', '"已填 "&{n}&" 项"')
_COUNTED: dict[Severity, Text] = {
    "error": Text('{n}&IF({n}=1," error"," errors")', '{n}&" 个错误"'),
    "warning": Text('{n}&IF({n}=1," warning"," warnings")', '{n}&" 个警告"'),
}
_WAITING = Text("Required inputs are blank", "必填项尚未填写")
_NONE_FOUND = Text("No errors or warnings", "没有错误或警告")
# The list of findings has a heading, and a last row that says how many were left off.
_MOST_COUNTED = FINDINGS_HEIGHT - 2
_OR_MORE = Text(" or more", "或更多")


def draw_steps(first: Sheet, lists: Lists, design: Design, whole: WorkbookLayout, top: int, left: int) -> int:
    """Once every sheet is drawn. Returns the last row."""
    canvas = first.canvas
    book, language = canvas.book, canvas.language
    steps = _steps(design, whole)
    states = _input_states(lists, steps)
    main, further = (
        [title for title, (_, step) in _by_title(canvas, steps) if step.is_main is is_main] for is_main in (True, False)
    )
    guide, defaults = GUIDE_SHEET.say(language), canvas.area(STAMP_KIND).sheet
    purposes = _PURPOSES | {key: words for each in extensions(design.method) for key, words in each.results.items()}
    known: dict[str, Formula | Text] = {FINDINGS_SHEET.say(language): _findings_state(lists)}
    known |= {title.say(language): words for title, words in purposes.items() if title.say(language) in book}
    placed = {first.page.title, guide, defaults, *states, *known}
    results = known | {
        page.title: _TO_REVIEW for page in book if page.sheet_state == "visible" and page.title not in placed
    }
    tabs = {first.page.title: INPUT_TAB, guide: styles.REFERENCE_TAB} | dict.fromkeys(main, INPUT_TAB)
    tabs |= dict.fromkeys(results, styles.DARK) | dict.fromkeys(further, styles.FURTHER_TAB)
    _order_tabs(canvas, tabs | {defaults: styles.REFERENCE_TAB})

    row, said = top - 1, {**states, **results, defaults: _TABLES}
    for heading, titles in zip(_HEADINGS, (main, results, [*further, defaults]), strict=True):
        row += 1
        first.band(row, heading, "heading", left + 1, left)
        first.merge(row, left, row, left + 1)
        for title in titles:
            row += 1
            first.put(row, left, title, "listed link", align="left")
            link(first, row, left, title)
            first.put(row, left + 1, said[title], "fitted", align="left")
    _colour_states(first, column_letters(left + 1), top, row)
    first.put(1, left + 1, _HELP, "link", align="right")
    link(first, 1, left + 1, guide)
    first.name(f"{DRAWN_PREFIX}steps", 1, left, row, left + 1)
    link_back(canvas)
    return row


def _steps(design: Design, whole: WorkbookLayout) -> list[tuple[Inputs, _Step]]:
    steps = dict(_STEPS)
    if "transport" not in design.method.outside_total:
        steps |= {name: _Step(_ZERO, steps[name].counted, True) for name in ("part_production", "transport")}
    if any(each.name == "bom" for each in whole.inputs):
        steps["materials"] = _FROM_THE_LIST
    order = list(steps)

    def place(inputs: Inputs) -> float:
        return order.index(inputs.name) if inputs.name in steps else len(order) - 1.5 * inputs.is_form

    optional = [each for extension in extensions() if extension.is_optional for each in extension.layouts]
    others = sorted(whole.inputs[1:], key=lambda each: (each in optional, place(each)))
    return [
        (each, steps.get(each.name) or _Step(_OPTIONAL, is_main=each.is_form and each not in optional))
        for each in others
    ]


def _by_title(canvas: Canvas, steps: Sequence[tuple[Inputs, _Step]]) -> list[tuple[str, tuple[Inputs, _Step]]]:
    return [(pair[0].sheet.say(canvas.language), pair) for pair in steps]


def _order_tabs(canvas: Canvas, colours: Mapping[str, str]) -> None:
    for at, (title, colour) in enumerate(colours.items()):
        page = canvas.book[title]
        canvas.book.move_sheet(page, at - canvas.book.index(page))
        page.sheet_properties.tabColor = colour


def _entered(canvas: Canvas, inputs: Inputs, step: _Step) -> str:
    """A table's columns are taken from their headings down, so that they take in a row inserted at the top."""
    sheet, _, cells = canvas.names[inputs.range_name].rpartition("!")
    top, bottom = (corner.rpartition("$")[2] for corner in cells.split(":"))
    if isinstance(inputs, FormLayout):
        return f"COUNTA({sheet}!$B${top}:$B${bottom})"
    letters = [column_letters(inputs.columns.index(key) + 1) for key in step.counted] or ["A"]
    filled = "+".join(f'({sheet}!${letter}${top}:${letter}${bottom}<>"")' for letter in letters)
    return f"SUMPRODUCT((0+{filled}>0)*1)-1"


def _input_states(lists: Lists, steps: Sequence[tuple[Inputs, _Step]]) -> dict[str, Formula]:
    canvas = lists.sheet.canvas
    counts, states = [], {}
    for at, (title, (inputs, step)) in enumerate(_by_title(canvas, steps), 1):
        found = problems.counts(canvas, f'"{title}!*"')
        counts.append([title, *(Formula(or_blank(each)) for each in (_entered(canvas, inputs, step), *found))])
        if isinstance(inputs, TableLayout):
            problems.draw_first_problem(lists, inputs)
        states[title] = Formula(f"=INDEX(step_words,{at},1)&INDEX(step_words,{at},2)")
    lists.block("step_counts", counts, is_shown=False)
    words = [_words(canvas, inputs, step, at) for at, (inputs, step) in enumerate(steps, 1)]
    lists.block("step_words", words, is_shown=False)
    return states


def _words(canvas: Canvas, inputs: Inputs, step: _Step, at: int) -> list[Formula]:
    """What is entered, which is unknown beside an error value; and the errors, or else the warnings."""
    n, *found = (f"INDEX(step_counts,{at},{column})" for column in (2, 3, 4))
    entered = (_FILLED if inputs.is_form else _ROWS).filled(n=n).say(canvas.language)
    worst = '""'
    for words, each in reversed(list(zip(_COUNTED.values(), found, strict=True))):
        worst = f'IF(N({each})>0," · "&{words.filled(n=each).say(canvas.language)},{worst})'
    return [Formula(f'=IF({n}="","?",IF({n}>0,{entered},{canvas.quoted(step.idle)}))'), Formula(f"={worst}")]


def _findings_state(lists: Lists) -> Formula:
    canvas = lists.sheet.canvas
    parts = []
    for severity, words in _COUNTED.items():
        name = f"{severity}s_found"
        lists.block(name, [[Formula("=" + problems.count(canvas, severity))]], is_shown=False)
        parts.append(words.filled(n=name).say(canvas.language))
    both = f'IF(errors_found>0,{parts[0]}&IF(warnings_found>0," · ",""),"")&IF(warnings_found>0,{parts[1]},"")'
    lists.block("all_found", [[Formula(f"={both}")]], is_shown=False)
    more = f'IF(errors_found+warnings_found<{_MOST_COUNTED},"",{canvas.quoted(_OR_MORE)})'
    clean = f'IF(ISNUMBER(g_per_km),{canvas.quoted(_NONE_FOUND)},"")'
    return Formula(or_blank(f'IF({PROMPT}<>"",{canvas.quoted(_WAITING)},IF(all_found="",{clean},all_found&{more}))'))


def _colour_states(sheet: Sheet, column: str, top: int, bottom: int) -> None:
    cells, first = f"{column}{top}:{column}{bottom}", f"{column}{top}"
    is_counted = f"{first}<>{sheet.canvas.quoted(_NONE_FOUND)}"
    for severity, look in (
        ("error", (styles.ERROR, styles.ERROR_FILL)),
        ("warning", (styles.WARNING, styles.WARNING_FILL)),
    ):
        word = sheet.canvas.quoted(SEVERITY_LABELS[severity]).lower()
        sheet.highlight(cells, f'AND({is_counted},SUBSTITUTE({first},{word},"")<>{first})', *look)
