"""Generates the vehicle workbook, with its results stored."""

from collections.abc import Sequence
from pathlib import Path

from xl_lca.core.cells import column_letters
from xl_lca.core.errors import NotCarriedError
from xl_lca.core.fields import Record
from xl_lca.core.findings import finding
from xl_lca.core.text import Language, Text
from xl_lca.files.garbage import without_collecting
from xl_lca.files.package import Area, Package
from xl_lca.vehicle.extensions import extensions, row_types
from xl_lca.vehicle.inputs import ROW_TYPES, Vehicle
from xl_lca.vehicle.ledger.parts_list import placed_lines
from xl_lca.vehicle.life_cycle import calculate
from xl_lca.vehicle.methods.method import method_of
from xl_lca.vehicle.parts_summary import KEPT_APART, KIND_OF_LINE
from xl_lca.vehicle.sheets import layout, problems, summary
from xl_lca.vehicle.sheets.breakdown import draw_breakdown
from xl_lca.vehicle.sheets.design import design_for
from xl_lca.vehicle.sheets.lookups import define_short_names, draw_lookups
from xl_lca.vehicle.sheets.rows import starting_rows
from xl_lca.vehicle.stated import FACTOR_KEYS
from xl_lca.vehicle.working.build import draw_working
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.defaults_sheet import draw_defaults
from xl_lca.workbooks.drawing.guide_sheet import draw_guide
from xl_lca.workbooks.drawing.inputs import INPUT_TAB, TABLE_TOP, Row, draw_form, draw_table, table_widths
from xl_lca.workbooks.drawing.links import last_on_screen
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.result_sheets import draw_findings
from xl_lca.workbooks.drawing.review_sheet import draw_review
from xl_lca.workbooks.grafting.seal import sealed
from xl_lca.workbooks.layout import FormLayout, TableLayout, WorkbookLayout
from xl_lca.workbooks.review import Review
from xl_lca.workbooks.xlsx.drawn import Drawn, Meanwhile
from xl_lca.workbooks.xlsx.evaluation import Evaluation

# A car on defaults has under 40 lines, and a row of input adds two at most (four for a recycled fluid).
_BREAKDOWN_SPARE_ROWS, _IDLE_ROWS = 120, 75
# A longer parts list takes longer to calculate than the rows that this would spare take to evaluate.
_SHORT_LIST = 1000
_AMOUNTS = {"metered", "mass_kg", "recycled_kg", "amount", "distance_km", "g_km"}
# For the kinds of line that editing a parts list may add.
_SUMMARY_SPARE_ROWS = 60
_LIVE_STAGE = Text('"This stage: "&{stage}&" kgCO2e.  "&', '"本阶段："&{stage}&" kgCO2e；"&')
_LIVE_TOTAL = Text('"Life cycle: "&g_per_km&" gCO2e/km."', '"生命周期："&g_per_km&" gCO2e/km。"')
_NO_RESULT = Text("No total yet: see the Findings sheet.", "尚无总量，请查看“检查结果”表。")


@without_collecting()
def vehicle_workbook(vehicle: Vehicle, language: Language = "en", reviews: Sequence[Review] = ()) -> bytes:
    return evaluated_workbook(vehicle, language, reviews).with_results_stored()


def evaluated_workbook(
    vehicle: Vehicle, language: Language, reviews: Sequence[Review], meanwhile: Meanwhile | None = None
) -> Evaluation:
    return Drawn(*drawn_workbook(vehicle, language, reviews), meanwhile=meanwhile)


def drawn_workbook(vehicle: Vehicle, language: Language, reviews: Sequence[Review] = ()) -> tuple[Package, list[Area]]:
    """With no results, and the gates of its spare rows of working."""
    canvas, design = Canvas(language, fixed_widths=True), design_for(vehicle.method)
    whole = design.layout(bool(vehicle.bom or vehicle.mappings))
    vehicle = design.method.regrouped(vehicle)
    _refuse_inputs_without_a_cell(vehicle, whole)
    car, about, *_ = (each for each in whole.inputs if isinstance(each, FormLayout))
    first = canvas.sheet(car.sheet, summary.WIDTHS, INPUT_TAB)
    first.title(car.title)
    form_bottom = draw_form(first, car, summary.FORM_TOP, vehicle)

    information = canvas.sheet(about.sheet, [36, 46, 7, 8, 32], INPUT_TAB, landscape=False)
    information.title(about.title)
    draw_form(information, about, 3, vehicle)
    information.hidden_columns.add(4)

    rows = starting_rows(vehicle, method_of(vehicle))
    for table in (each for each in whole.inputs if isinstance(each, TableLayout)):
        _draw_table_sheet(canvas, table, rows[table.name])
    for review in reviews:
        draw_review(canvas, review)

    lists = Lists(canvas)
    lists.absent_like("findings")
    for extension in extensions(design.method):
        extension.draw(canvas, lists, vehicle, whole.formulas)
    priced = {(line.group, line.material, line.factor, line.recycled_factor, line.role) for line in vehicle.bom}
    own_rows = len(priced) + sum(
        bool(row.given().keys() & _AMOUNTS) for name in ROW_TYPES if name != "bom" for row in getattr(vehicle, name)
    )
    most_lines = _BREAKDOWN_SPARE_ROWS + 2 * own_rows
    draw_breakdown(canvas, design, most_lines, _expected_lines(vehicle, most_lines - _IDLE_ROWS))
    draw_findings(canvas, lists, whole.formulas["findings_table"], has_plain=True)
    draw_guide(canvas, Path(__file__).with_name("guide.yaml"), design.kind)
    further = [table for extension in extensions(design.method) for table in extension.defaults()]
    draw_defaults(canvas, design.kind, design.carried, with_built_in=True, further=further)
    draw_working(canvas, design, whole, vehicle, rows, most_lines)
    figures = 1 + sum(map(len, design.method.stage_items.values())) + len(design.method.further_figures)
    lists.array("items", whole.formulas["items_table"], figures, 2)
    if layout.BOM in whole.inputs:
        kinds = {
            tuple(getattr(line, key) for key in KIND_OF_LINE) if not line.at.rejected else id(line)
            for line in vehicle.bom
        }
        height = len(kinds) + sum(line.group in KEPT_APART for line in placed_lines(vehicle)) + _SUMMARY_SPARE_ROWS
        lists.array("bom_summary", whole.formulas["bom_summary_table"], height, len(layout.BOM.columns) + 1)
    draw_lookups(lists, design)
    define_short_names(lists, whole, design)
    stages = (*design.method.stage_items, *design.method.outside_total)
    lists.corners(whole.inputs, design.carried, ["g_per_km", *(f"{stage}_kgco2e" for stage in stages)])
    lists.move_to_end()
    summary.draw_summary(first, lists, form_bottom, design, whole)
    return sealed(canvas.package(), whole), canvas.spare


def _expected_lines(vehicle: Vehicle, at_most: int) -> int:
    rows = [row for name in ROW_TYPES for row in getattr(vehicle, name)]
    is_read = not any(record.at.rejected for record in (vehicle, *rows))
    lines = calculate(vehicle).lines if is_read and len(rows) <= _SHORT_LIST else ()
    return min(len(lines), at_most) or at_most


def _refuse_inputs_without_a_cell(vehicle: Vehicle, whole: WorkbookLayout) -> None:
    forms = [each for each in whole.inputs if isinstance(each, FormLayout)]
    in_forms = {row.key for form in forms for _, rows in form.sections for row in rows}
    columns = {each.name: each.columns for each in whole.inputs if isinstance(each, TableLayout)}
    records = [vehicle, *(each for each in vehicle.added.values() if isinstance(each, Record))]
    lost = [(record, key) for record in records for key in record.given() if key not in in_forms]
    for name in row_types():
        lost += [
            (row, key)
            for row in getattr(vehicle, name, vehicle.added.get(name, ()))
            for key in row.given()
            if key not in columns.get(name, ())
        ]
    if lost:
        raise NotCarriedError(
            [finding("error", "not_carried.no_cell", record.at(key), what=key) for record, key in lost]
        )


def _draw_table_sheet(canvas: Canvas, table: TableLayout, rows: list[Row]) -> None:
    sheet = canvas.sheet(table.sheet, table_widths(table), INPUT_TAB)
    sheet.title(table.title)
    sheet.paragraph(2, table.note, "note", last_on_screen(sheet))
    stage = _LIVE_STAGE.filled(stage=f"FIXED({table.result},2)").say(canvas.language) if table.result else ""
    live = stage + _LIVE_TOTAL.say(canvas.language)
    line = Formula(f"=IFERROR({live},{canvas.quoted(_NO_RESULT)})&{problems.first_problem(table)}")
    sheet.paragraph(3, line, "live", last_on_screen(sheet), lines=2)
    sheet.heights[4] = 3
    draw_table(sheet, table, rows)
    top, bottom = TABLE_TOP + 1, TABLE_TOP + len(rows)
    problems.mark_rows(sheet, bottom)
    _ask_for_kinds(sheet, table, bottom)
    if table is layout.FACTORS:
        sheet.name("factor_names", top, 1, bottom)
    elif table is layout.BOM:
        sheet.page.auto_filter.ref = f"A{TABLE_TOP}:{column_letters(len(table.columns))}{bottom}"
        sheet.highlight(f"F{top}:F{bottom}", f'AND(F{top}="",H{top}<>"")', styles.WARNING, styles.WARNING_FILL)
    elif table is layout.MAPPINGS:
        unplaced = f'AND($B{top}<>"",$C{top}="",$E{top}="")'
        sheet.highlight(f"B{top}:D{bottom}", unplaced, styles.WARNING, styles.WARNING_FILL)


def _ask_for_kinds(sheet: Sheet, table: TableLayout, bottom: int) -> None:
    """Marks the blank kind beside a factor that is typed as a number."""
    letters = {key: column_letters(at) for at, key in enumerate(table.columns, 1) if isinstance(key, str)}
    if kind := letters.get("factor_kind") or letters.get("kind"):
        top = TABLE_TOP + 1
        factors = ",".join(f"${letters[key]}{top}" for key in (*FACTOR_KEYS, "value") if key in letters)
        condition = f'AND(COUNT({factors})>0,${kind}{top}="")'
        sheet.highlight(f"{kind}{top}:{kind}{bottom}", condition, styles.WARNING, styles.WARNING_FILL)
