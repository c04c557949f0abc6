"""Draws the rating sheet: the stars, the tests' inputs, the scores and the car against the carbon lines."""

from typing import Any

from openpyxl.chart import Reference, ScatterChart
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.worksheet.pagebreak import Break

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Text
from xl_lca.rating.functions import scores
from xl_lca.rating.functions.scores import LINE_CORNERS, LINE_HEADING, SCORE_HEADINGS, SCORE_LABELS, SCORE_ROWS, TOTALS
from xl_lca.rating.inputs import FIGURES, ITEMS, RatingInputs
from xl_lca.rating.sheets.layout import DIFFERENCES, FORM_TOP, FORMULAS, RATING, of_scores
from xl_lca.rating.sheets.limits import CLASS, limit
from xl_lca.rating.sheets.plain_inputs import ROW_PROBLEM, STRAYS
from xl_lca.rating.sheets.plain_scores import Cells, carbon_line, draw_working
from xl_lca.rating.sheets.steps import Steps
from xl_lca.vehicle.methods.cahi import scoring
from xl_lca.workbooks.drawing import charts, styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.inputs import INPUT_TAB, draw_form, from_findings
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.rules import colour_by_severity
from xl_lca.workbooks.fallback import ABSENT
from xl_lca.workbooks.layout import SHOWN_PREFIX

_WIDTHS = (31, 24, 10, 8, 31, 2, 25, 10, 11, 9, 8, 26)
_TOP, _LEFT, _RIGHT = FORM_TOP, 7, len(_WIDTHS)
_CHART_ROWS = 17
_LINE_COLOURS = {0: styles.ERROR, 60: styles.STAGE_COLOURS["production"], 100: styles.STAGE_COLOURS["materials"]}
# The look of each column of scores after the first.
_COLUMNS = (("0.0#", "right"), ("", "left"), ("0.00", "right"), ("0%", "right"), ("", "left"))
_SUBTITLE = Text(
    "Calculated from your figures by the 2026 protocol. It is not an official C-AHI rating.",
    "按 2026 版规程由所填数据算得，并非 C-AHI 官方评级。",
)
# In the order of the status formula's choices.
_STATES = (
    Text(
        "Error: the working below and xl-lca give different scores. xl-lca validate FILE says why.",
        "错误：下方计算过程与 xl-lca 的得分不一致。请用 xl-lca validate FILE 查看原因。",
    ),
    Text(
        "Error: in or below the form, a value has no known label. Put the label back, or move the value elsewhere.",
        "错误：表单内或其下方有不属于任何输入项的内容。请恢复输入项名称，或将该内容移到别处。",
    ),
    Text(
        "No rating: an input is missing or has an error. See the Check column, and the first sheet.",
        "无法评级：有输入缺失或错误。请查看“检查”列和第一张表。",
    ),
    Text(
        "No stars yet. Fill in what is marked as missing among the scores.",
        "尚未评级。请补全得分表中标为缺少数据的项目。",
    ),
    Text(
        "Each figure for the next star is enough by itself, with all the others as they are.",
        "“升一星所需”各值均指其他项目不变时，仅该项达到即可。",
    ),
    Text(
        "The scores come from the working below. The figures for the next star need the add-in.",
        "得分来自下方的计算过程。“升一星所需”各值需要加载项。",
    ),
)
_WORKING = Text("Working", "计算过程")
_WORKING_NOTE = Text(
    "Ordinary formulas, one step a column, with the limits from the Defaults sheet. There is nothing to enter here.",
    "以下均为普通公式，每列一步，限值取自“缺省值”表。此处无需填写。",
)


def draw_rating(
    canvas: Canvas, lists: Lists, inputs: RatingInputs, scores_formula: str = FORMULAS["scores_table"]
) -> None:
    sheet = canvas.sheet(RATING.sheet, _WIDTHS, INPUT_TAB)
    sheet.title(RATING.title)
    sheet.put(2, 1, _SUBTITLE, "subtitle")
    lists.value("default_tyre_weight", Formula("=" + limit("tyre_weight")))
    lists.array("scores", scores_formula, len(SCORE_ROWS) + 1, len(SCORE_HEADINGS))
    check = f"=IF({ABSENT},{ROW_PROBLEM},{from_findings(sheet).removeprefix('=')})"
    form_bottom = draw_form(sheet, RATING, _TOP, inputs, lambda _row: check)
    chart_top = _TOP + len(SCORE_ROWS) + 2
    plain = _draw_working(sheet, lists, max(form_bottom, chart_top + _CHART_ROWS) + 2)
    _draw_headline(sheet, lists)
    _draw_scores(sheet, plain)
    sheet.name("rating_footprint", _TOP + 1 + SCORE_ROWS.index("carbon"), _LEFT + 1)
    _draw_chart(sheet, lists, chart_top)


def _draw_working(sheet: Sheet, lists: Lists, top: int) -> Cells:
    sheet.page.row_breaks.append(Break(id=top - 1))
    sheet.band(top, _WORKING, "section", _RIGHT)
    sheet.put(top, 2, _WORKING_NOTE, "subtitle")
    sheet.restyle(top, 2, fill=styles.PALE)
    sheet.merge(top, 2, top, _RIGHT)
    steps = Steps(sheet, top - 1)
    plain = draw_working(steps, lists)
    steps.block(
        Text("Against xl-lca", "与 xl-lca 比对"),
        plain=Text("These formulas", "本表公式"),
        ours=Text("xl-lca", "xl-lca"),
        differ=Text("They differ", "两者\n不符"),
    )
    is_there = f"IF({ABSENT},FALSE,scores_ready)"
    differ = f'IF(AND({is_there},rating_errors=0),IFERROR(IF(OR([plain]="",[plain]=[ours]),0,1),1),0)'
    first, *_, last = (
        steps.add(
            SCORE_LABELS[key],
            {"plain": plain[key]["score"], "ours": f'IF({is_there},{of_scores(key, 4)},"")', "differ": differ},
        )["differ"]
        for key in (*ITEMS, *TOTALS)
    )
    steps.value(Text("Differences", "不符项数"), f"SUM({first}:{last})", DIFFERENCES)
    # So that an upgrade doesn't take these rows for the user's own.
    sheet.name("xl_lca_rating_working", top, 1, steps.row, _RIGHT)
    sheet.page.print_area = f"A1:{column_letters(_RIGHT)}{steps.row}"
    return plain


def _draw_headline(sheet: Sheet, lists: Lists) -> None:
    sheet.band(4, TOTALS["stars"], "section", _RIGHT)
    sheet.put(4, 2, Formula(FORMULAS["rating_stars"]), "headline", '0" ★"')
    sheet.name("rating_stars", 4, 2)
    sheet.put(4, _LEFT, TOTALS["weighted"], "section")
    sheet.put(4, _LEFT + 1, Formula(FORMULAS["rating_weighted"]), "headline", "0.00")
    sheet.merge(4, _LEFT + 1, 4, _LEFT + 2)
    sheet.name("rating_weighted", 4, _LEFT + 1)
    sheet.highlight("A4:L4", "ISERROR(A4)", styles.PALE)
    lists.choices("rating_state", _STATES)
    plain = f'IF({STRAYS}>0,2,IF(OR(rating_errors>0,{CLASS}=""),3,IF(plain_rating_stars="",4,6)))'
    stars = of_scores("stars", 4)
    ours = f'IF({DIFFERENCES}>0,1,IF(scores_ready,IF({stars}="",4,IF({stars}<{max(scoring.star_limits())},5,0)),3))'
    lists.value("rating_state", Formula(f"=IF({ABSENT},{plain},{ours})"))
    status = '=IF(rating_state>0,INDEX(rating_state_list,rating_state),"")'
    sheet.paragraph(5, Formula(status), "wrapped", _RIGHT, lines=1)
    colour_by_severity(sheet, "A5:L5", "$A5")
    for row, height in ((3, 6), (4, 38), (6, 6)):
        sheet.heights[row] = height


def _draw_scores(sheet: Sheet, plain: Cells) -> None:
    """Mirrors the array, so that LibreOffice without the add-in still shows the stored results until an edit."""
    for column, (heading, align) in enumerate(zip(SCORE_HEADINGS, (None, *(a for _, a in _COLUMNS)), strict=True)):
        sheet.put(_TOP, _LEFT + column, heading, "heading", align=align)
    for row, key in enumerate(SCORE_ROWS, _TOP + 1):
        role = "section" if key in TOTALS else "label" if key in ITEMS else "shown"
        sheet.put(row, _LEFT, SCORE_LABELS[key], role, align="left" if role == "shown" else None)
        for column, (step, (number_format, align)) in enumerate(
            zip(_plain_row(sheet, plain, key), _COLUMNS, strict=True), 1
        ):
            without = f'IF(rating_errors>0,"",{step})' if step else '""'
            formula = Formula(f'=IF({ABSENT},{without},IF(scores_ready,{of_scores(key, column + 1)},""))')
            sheet.put(row, _LEFT + column, formula, role, "0" if key == "stars" else number_format, align)
    sheet.name(f"{SHOWN_PREFIX}scores", _TOP, _LEFT + 1, _TOP + len(SCORE_ROWS), _RIGHT)


def _plain_row(sheet: Sheet, plain: Cells, key: str) -> tuple[str, ...]:
    """A formula for each column of a row of the scores, or nothing."""
    figure, score, weight = (plain[key].get(step, "") for step in ("figure", "score", "weight"))
    if key in TOTALS:
        return "", "", score, "", f'IF({score}="","",REPT("★",{score}))' if key == "stars" else ""
    not_rated, missing = map(sheet.canvas.quoted, (scores.NOT_RATED, scores.MISSING))
    is_out = plain[key if key in ITEMS else FIGURES[key].item]["weight"] + '=""'
    unit = f'IF({is_out},"","{FIGURES[scores.ONLY_FIGURE.get(key, key)].unit}")' if figure else ""
    note = f'IF({figure}="",{missing},"")' if figure else '""'
    if_out = f'IF({CLASS}="","",{not_rated})' if key in ITEMS else '""'
    return figure, unit, score, weight, f"IF({is_out},{if_out},{note})"


def _chart_data(lists: Lists) -> int:
    """Columns of mass, of each line and of the car, which has the last row. A chart leaves out #N/A, but plots ""."""
    lightest, heaviest = scores.PLOTTED_KG
    # The printed columns don't quite meet, so each border has a corner on both sides.
    borders = ("rating_light_up_to_kg", "rating_light_up_to_kg+1", "rating_heavy_from_kg-1", "rating_heavy_from_kg")
    masses = (f"MIN({lightest:g},w_curb_mass_kg)", *borders, f"MAX({heaviest:g},w_curb_mass_kg)", "w_curb_mass_kg")
    rows: list[list[object]] = [
        [
            Formula(f"=IF(COUNT({CLASS},w_curb_mass_kg)=2,{mass},NA())"),
            *(Formula("=" + carbon_line(score, f"INDEX(rating_chart_masses,{row})")) for score in _LINE_COLOURS),
            None,
        ]
        for row, mass in enumerate(masses, 1)
    ]
    rows[-1][-1] = Formula("=IF(ISNUMBER(rating_footprint),rating_footprint,NA())")
    left = lists.block("rating_chart_data", rows, is_shown=False)
    lists.sheet.name("rating_chart_masses", 2, left, len(rows) + 1)
    return left


def _draw_chart(sheet: Sheet, lists: Lists, top: int) -> None:
    title = Text("Footprint (gCO2e/km) by curb mass (kg)", "产品碳足迹（gCO2e/km）与整备质量（kg）")
    sheet.band(top, None, "heading", _RIGHT, _LEFT)
    sheet.paragraph(top, title, "heading", _RIGHT, _LEFT)
    left, language, car_row = _chart_data(lists), sheet.canvas.language, LINE_CORNERS + 2

    def plotted(column: int, first: int, last: int) -> list[Reference]:
        return [Reference(lists.sheet.page, min_col=at, min_row=first, max_row=last) for at in (left, left + column)]

    chart: Any = ScatterChart(scatterStyle="lineMarker")
    for column, (score, colour) in enumerate(_LINE_COLOURS.items(), 1):
        x, y = plotted(column, 2, car_row - 1)
        chart.series.append(charts.line(x, y, LINE_HEADING.filled(score=score).say(language), colour, 19_050))
    x, y = plotted(len(_LINE_COLOURS) + 1, car_row, car_row)
    car = charts.line(x, y, Text("This car", "本车").say(language), styles.INK, 0)
    car.marker.symbol, car.marker.size = "diamond", 10
    car.marker.graphicalProperties = GraphicalProperties(solidFill=styles.INK)
    car.graphicalProperties = GraphicalProperties(solidFill=styles.INK, ln=LineProperties(noFill=True))
    chart.series.append(car)
    charts.show_axes(chart)
    chart.x_axis.number_format = chart.y_axis.number_format = "0"
    chart.x_axis.scaling.min, chart.y_axis.scaling.min = 500, 50
    charts.place(chart, sheet, top, _CHART_ROWS, _LEFT, _RIGHT)
