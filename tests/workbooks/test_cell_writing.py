"""Our own writer of cells, read back by openpyxl."""

import io
from datetime import date, datetime

import openpyxl
import pytest

from xl_lca.core.errors import UnusableError
from xl_lca.core.text import Text, same
from xl_lca.files.package import Area
from xl_lca.workbooks.drawing.bulk_sheet import BulkSheet
from xl_lca.workbooks.drawing.canvas import Canvas, Formula
from xl_lca.workbooks.drawing.long_rows import LongColumn, draw_long_rows
from xl_lca.workbooks.drawing.rules import overrule
from xl_lca.workbooks.drawing.sheet_xml import Validation
from xl_lca.workbooks.xlsx.evaluation import Evaluation

# What is drawn, and the value, the type and the mark of text that are read back.
CASES = [
    (1, 1, "n", False),
    (True, True, "b", False),
    (0.1 + 0.2, 0.30000000000000004, "n", False),
    (1e300, 1e300, "n", False),
    (float("inf"), "inf", "s", False),
    (date(2026, 3, 5), datetime(2026, 3, 5), "d", False),
    (Formula("=1<2"), "=1<2", "f", False),
    ("=1<2", "=1<2", "s", True),
    ("#N/A", "#N/A", "s", True),
    (" a & <b>\n", " a & <b>\n", "s", False),
    ("a\0b", "a_x0000_b", "s", False),
    (Text("steel", "钢铁"), "钢铁", "s", False),
    ("", None, "n", False),
    (None, None, "n", False),
]


@pytest.mark.parametrize("is_long", [False, True])
def test_every_kind_of_value_comes_back_as_it_was_drawn(is_long):
    sheet = (canvas := Canvas("zh")).sheet(same("Values"), [10, 10])
    columns = [[None if isinstance(case[0], date) != is_date else case[0] for case in CASES] for is_date in (0, 1)]
    drawn = [LongColumn(columns[0], "input"), LongColumn(columns[1], "input", "yyyy-mm-dd")]
    if is_long:
        draw_long_rows(sheet, 1, drawn)
    for at, column in enumerate(() if is_long else drawn, 1):
        for row, value in enumerate(column.values, 1):
            sheet.put(row, at, value, column.role, column.number_format)
    sheet.heights[2] = 40
    page = read_back(canvas).active
    cells = [page.cell(row, 1 + isinstance(case[0], date)) for row, case in enumerate(CASES, 1)]
    assert [(cell.value, cell.data_type, bool(cell.quotePrefix)) for cell in cells] == [case[1:] for case in CASES]
    assert ({cell.style for cell in cells}, page.row_dimensions[2].height) == ({"LCA input"}, 40)


def read_back(canvas):
    return openpyxl.load_workbook(io.BytesIO(canvas.package().with_parts({})))


def test_sizes_rules_and_names_come_back_as_they_were_drawn():
    sheet = (canvas := Canvas("en")).sheet(same("R&D's"), [10, 12.5, 9])
    sheet.hidden_columns.add(2)
    sheet.highlight("A1:A9", 'A1<>"a&b"', "B3261E", "FDE7E5")
    sheet.highlight("C1", "C1>1", "B3261E", "FDE7E5")
    overrule(sheet, "A1:A9", "A1<0", "5F6B76")
    hint = 'Say "a" & <b>,\n或 c'
    sheet.direct.validations.append(Validation("B1:B9", "list", "names", error="No", prompt=hint))
    sheet.name("names", 1, 3, 9)
    book = read_back(canvas)
    page = book.active
    assert [(each.width, each.hidden) for each in page.column_dimensions.values()] == [(10, 0), (12.5, 1), (9, 0)]
    assert [
        (str(each.sqref), *rule.formula, rule.priority, bool(rule.stopIfTrue), rule.dxf.font.color.rgb[2:])
        for each in page.conditional_formatting
        for rule in each.rules
    ] == [
        ("A1:A9", "A1<0", 1, True, "5F6B76"),
        ("A1:A9", 'A1<>"a&b"', 3, False, "B3261E"),
        ("C1", "C1>1", 2, False, "B3261E"),
    ]
    (rule,) = page.data_validations.dataValidation
    assert (str(rule.sqref), rule.formula1, rule.prompt, rule.errorStyle) == ("B1:B9", "names", hint, "warning")
    assert book.defined_names["names"].attr_text == "'R&D''s'!$C$1:$C$9"
    assert canvas.area("names") == Area("R&D's", 1, 3, 9, 3)


def test_a_restyled_cell_keeps_its_value_and_the_rest_of_its_look():
    sheet = (canvas := Canvas("en")).sheet(same("Form"), [10])
    sheet.put(1, 1, '= s="1"', "input", "@", "left")
    sheet.restyle(1, 1, wrapped_at="top")
    cell = read_back(canvas).active["A1"]
    assert (cell.value, cell.style, cell.number_format, cell.quotePrefix) == ('= s="1"', "LCA input", "@", True)
    assert (cell.alignment.horizontal, cell.alignment.vertical, cell.alignment.wrap_text) == ("left", "top", True)


@pytest.mark.parametrize("number_format", ["", "@"])
def test_a_date_shows_as_one_in_any_cell(number_format):
    (canvas := Canvas("en")).sheet(same("Form"), [10]).put(1, 1, date(2026, 3, 5), "input", number_format)
    assert read_back(canvas).active["A1"].value == datetime(2026, 3, 5)


def test_a_text_too_long_for_a_cell_is_refused():
    with pytest.raises(UnusableError, match="Shorten it"):
        draw_long_rows(Canvas("en").sheet(same("Long"), [10]), 1, [LongColumn(["x" * 32_768])])


def test_a_tall_and_wide_sheet_of_working_stores_every_result():
    sheet = BulkSheet(canvas := Canvas("en"), "sums", same("Sums"), [10], None)
    sheet.band(1, None, "plain", 40)
    for column, bottom in ((1, 600), (17, 257), (40, 20)):
        sheet.fill_down(range(2, bottom + 1), column, f"A{{1}}+{column}", "plain")
    stored = Evaluation(canvas.package()).with_results_stored()
    page = openpyxl.load_workbook(io.BytesIO(stored), data_only=True).active
    assert [cell.value for cell in page["A"][1:]] == list(range(1, 600))
    assert (page["Q256"].value, page["Q257"].value, page["AN20"].value) == (254 + 17, 255 + 17, 18 + 40)


def test_a_workbook_past_the_evaluators_own_limit_of_size_is_evaluated():
    sheet = (canvas := Canvas("en")).sheet(same("Sum"), [10])
    sheet.put(1, 1, Formula("=2+3"))
    sheet.name("total", 1, 1)
    package = canvas.package()
    package.parts["xl/media/large.bin"] = bytes(129 * 2**20)
    assert Evaluation(package).named("total") == 5
