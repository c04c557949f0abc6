import re
import shutil
from datetime import datetime

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, PatternFill
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table

import xl_lca
from tests.support.cases import ROOT
from tests.support.editing import edited, named, rewrite, row_of, stored, typed_into, with_row
from tests.support.programs import Recalculated, recalculated
from tests.support.revisions import listed_car
from tests.support.users_content import absolute, schema_faults
from xl_lca.core.findings import Findings
from xl_lca.core.values import Reader
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.grafting import long_page, references
from xl_lca.workbooks.keeping import with_users_content
from xl_lca.workbooks.kinds import kind_of
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.opening import open_workbook

FORMAT_1 = sorted((ROOT / "tests/formats/1").glob("*.xlsx"))


def upgraded(path):
    out = path.with_name("new.xlsx")
    outcome = xl_lca.upgrade(path, out)
    return openpyxl.load_workbook(out), {
        (found.message_id, found.where) for found in outcome.notes if found.code == "kept"
    }


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("A1+$B2*C$3-$D$4", "B3+$B4*D$3-$D$4"),
        ("SUM(A:B,1:2,'a''b c'!A1:B2)", "SUM(B:C,3:4,'a''b c'!B3:C4)"),
        ('LOG10(A1)&"A1"&1E5&kg_A1&表1!A1', "LOG10(B3)&\"A1\"&1E5&kg_A1&'表1'!B3"),
        ("T1x[[#This Row],[A1]]+Q1_total+XFE1", "T1x[[#This Row],[A1]]+Q1_total+XFE1"),
        ("[1]Sheet1!A1+'[2]a b'!$A1:B2", "[1]Sheet1!B3+'[2]a b'!$A3:C4"),
    ],
)
def test_a_formula_is_filled_as_a_spreadsheet_does(formula, expected):
    assert references.filled(formula, 2, 1) == expected


def test_other_files_are_not_taken_for_this_one():
    assert references.areas_in("[1]Plant!A1+Plant!B2") == [Area("Plant", 2, 2, 2, 2)]


@pytest.mark.parametrize("kind", ["supplier-portable", "portfolio", "fleet"])
def test_the_other_kinds_of_workbook_keep_it(kind, tmp_path):
    with edited(old := shutil.copy(ROOT / f"tests/formats/1/{kind}.xlsx", tmp_path / "old.xlsx")) as book:
        key = next(name for name in ("g_per_km", "factor", "peak_t") if name in book.defined_names)
        book.create_sheet("Mine")["A1"] = f"={absolute(named(book, key))}*2"
        named(book, key).comment = Comment("Checked", "tester")
        book.worksheets[0]["AZ2"] = "A note"
    book, notes = upgraded(old)
    assert (named(book, key).comment.text, book.worksheets[0]["AZ2"].value, notes) == ("Checked", "A note", set())
    results = openpyxl.load_workbook(tmp_path / "new.xlsx", data_only=True, read_only=True)
    assert results["Mine"]["A1"].value == pytest.approx(2 * stored(tmp_path / "new.xlsx", key))


@pytest.mark.parametrize("path", FORMAT_1, ids=lambda path: path.stem)
def test_nothing_that_we_drew_is_taken_for_the_users(path):
    old, notes = open_workbook(Package.open(path), whole=False), Findings()
    layout, draw = kind_of(old).plan(old, Reader())
    generated = draw(language_of(old))
    assert with_users_content(kind_of(old).earlier(old, layout), generated, notes) is generated


def test_a_source_that_an_upgrade_moves_to_another_column_is_not_a_kept_item(tmp_path):
    with edited(old := shutil.copy(ROOT / "tests/formats/1/vehicle.xlsx", tmp_path / "old.xlsx")) as book:
        row = row_of(book["Materials"], "Parts", "Steel")
        row["Primary factor (kgCO2e/kg)"].value, row["Source"].value = 2.1, "The mill's report"
    assert "kept" not in {found.code for found in xl_lca.upgrade(old, tmp_path / "new.xlsx").notes}
    row = row_of(openpyxl.load_workbook(tmp_path / "new.xlsx")["Materials"], "Parts", "Steel")
    assert row["Source of factor"].value == "The mill's report"


def test_names_and_sheets_give_way_to_new_ones_of_ours(tmp_path):
    with edited(old := shutil.copy(ROOT / "tests/formats/1/vehicle.xlsx", tmp_path / "old.xlsx")) as book:
        book.create_sheet("Working")["A1"] = 5
        book.defined_names["plant_grid_factor"] = DefinedName("plant_grid_factor", attr_text="Working!$A$1")
        book.create_sheet("Mine")["A1"] = "=Working!A1+plant_grid_factor"
        book["Mine"]["A2"] = '=INDIRECT("Vehicle!B12")'
    book, notes = upgraded(old)
    assert book["Mine"]["A1"].value == "='Working (2)'!A1+plant_grid_factor_own"
    assert named(book, "plant_grid_factor_own").value == 5
    assert notes == {("kept.renamed", "Working"), ("kept.renamed", "plant_grid_factor"), ("kept.by_text", "Mine!A2")}


def test_references_follow_rows_and_columns_into_the_new_template(tmp_path):
    with edited(old := shutil.copy(ROOT / "tests/formats/1/vehicle.xlsx", tmp_path / "old.xlsx")) as book:
        own, lines = book.create_sheet("Mine"), book["Breakdown"]
        own["A1"] = f"={absolute(row_of(book['Materials'], 'Parts', 'Steel')['Primary mass (kg)'])}"
        own["A2"], own["A3"] = "=SUM(Plant!C:C)", '=SUMIF(Materials!B6:B53,"Steel",Materials!C6:C53)'
        column = next(cell.column_letter for cell in lines[4] if cell.value == "kgCO2e")
        own["A4"], own["A5"] = f"=Breakdown!{column}6", f"=SUM(Breakdown!{column}5:{column}90)"
        own["A6"], own["A7"] = "=Defaults!D12", "=Vehicle!D17"
    xl_lca.calculate_file(old, write=True)
    before = [row[0] for row in openpyxl.load_workbook(old, data_only=True)["Mine"].values]
    book, notes = upgraded(old)
    assert (notes, book["Mine"]["A4"].value != f"=Breakdown!{column}6") == (set(), True)
    (office,) = recalculated("libreoffice", [(tmp_path / "new.xlsx").read_bytes()], tmp_path / "office")
    assert [row[0] for row in office.rows("Mine")] == pytest.approx(before)


def test_formats_rules_and_tables_on_our_sheets(workbook):
    with edited(workbook) as book:
        plant = book["Plant"]
        named(book, "curb_mass_kg").fill = PatternFill("solid", start_color="FF00FF00")
        for row, cells in enumerate((["Meter", "kWh"], ["M1", 3], ["M2", "=V2+1"]), 1):
            plant.cell(row, 21, cells[0]), plant.cell(row, 22, cells[1])
        plant.add_table(Table(displayName="Meters", ref="U1:V3"))
        plant["X6"], plant["X6"].hyperlink = "Invoice", "https://example.org/invoice"
        plant.merge_cells("X6:Y6")
        plant.column_dimensions["X"].width = 41
        plant.conditional_formatting.add("C6:C9", CellIsRule("greaterThan", ["$V$2"], font=Font(color="FF654321")))
        plant.add_data_validation(DataValidation("whole", "1", "9", sqref="C7"))
        book["Vehicle"]["C8"] = "In the band"
        mass = named(book, "curb_mass_kg")
        mass.value, mass.offset(0, 1).value = 1.9, "t"
    book, notes = upgraded(workbook)
    plant = book["Plant"]
    assert (notes, schema_faults(workbook.with_name("new.xlsx"))) == (set(), [])
    mass = named(book, "curb_mass_kg")
    assert (mass.fill.start_color.rgb, mass.value, mass.offset(0, 1).value) == ("FF00FF00", 1.9, "t")
    assert (plant.tables["Meters"].ref, plant["V3"].value, plant.column_dimensions["X"].width) == ("U1:V3", "=V2+1", 41)
    assert (plant["X6"].hyperlink.target, "X6:Y6" in plant.merged_cells) == ("https://example.org/invoice", True)
    assert [rule.type for rule in plant.data_validations.dataValidation if "C7" in rule.sqref] == ["whole"]
    assert [rule.dxf.font.color.rgb for rule in plant.conditional_formatting["C6:C9"]] == ["FF654321"]
    assert "In the band" in (cell.value for row in book["Vehicle"].iter_rows() for cell in row)


def test_what_has_no_place_is_kept_and_references_to_it_are_told(run, tmp_path):
    with edited(old := shutil.copy(ROOT / "tests/formats/1/vehicle-cahi.xlsx", tmp_path / "old.xlsx")) as book:
        pedal = named(book, "pedal_pct")
        rating, pedal.value, pedal.comment = pedal.parent, "=2*10", Comment("From the test", "tester")
        rating["AA1"] = "A note"
        rating.add_chart(chart := BarChart(), "AA5")
        book.create_sheet("Mine")["A1"] = f"={absolute(pedal)}+pedal_pct"
        chart.add_data(Reference(book["Mine"], 1, 1, 1, 1))
    status, _, told = run("convert", old, "--method", "gbt-2022", "-o", tmp_path / "new.xlsx")
    assert (status, told.count("[kept]") >= 4, schema_faults(tmp_path / "new.xlsx")) == (0, True, [])
    xl_lca.upgrade(tmp_path / "new.xlsx", tmp_path / "again.xlsx")
    book = openpyxl.load_workbook(tmp_path / "again.xlsx", data_only=True)
    items = {(row[0], *row[3:5]) for row in book["保留内容"].values}
    where = f"{rating.title}!{pedal.coordinate} (old.xlsx)"
    assert {
        (where, "=2*10", 20),
        (where, None, "From the test"),
        (f"{rating.title}!AA1 (old.xlsx)", None, "A note"),
    } < items
    assert (book["Mine"]["A1"].value, len(book["保留内容"]._charts)) == (40, 1)


def test_a_stored_result_stands_unless_it_rests_on_a_change(run, workbook, tmp_path):
    with edited(workbook) as book:
        own = book.create_sheet("Mine")
        own["A1"], own["A2"], own["A3"], own["A4"] = "=g_per_km", "=A1*2", "=MYSTERY(curb_mass_kg)", "=MYSTERY(A2)"
    xl_lca.calculate_file(workbook, write=True)
    rewrite(workbook, "Mine", lambda xml: re.sub(rb"(MYSTERY\(\w+\)</f>)(<v ?/>|<v></v>)?", rb"\1<v>77</v>", xml))
    run("convert", workbook, "--method", "calcp-2021", "-o", out := tmp_path / "new.xlsx")
    total = stored(out, "g_per_km")
    assert total != stored(workbook, "g_per_km")
    assert [row[0] or None for row in openpyxl.load_workbook(out, data_only=True)["Mine"].values] == [
        total,
        2 * total,
        77,
        None,
    ]


def test_dates_of_the_1904_system_stay_the_same_days(tmp_path):
    with edited(old := shutil.copy(ROOT / "tests/formats/1/supplier.xlsx", tmp_path / "old.xlsx")) as book:
        book.epoch = CALENDAR_MAC_1904
        book.create_sheet("Mine").append([datetime(2025, 3, 1), 45000])
    assert list(upgraded(old)[0]["Mine"].values) == [(datetime(2025, 3, 1), 45000)]


def test_shared_formulas_and_formatted_text(workbook, tmp_path):
    with edited(workbook) as book:
        book.create_sheet("Mine")["A1"] = CellRichText("CO", TextBlock(InlineFont(vertAlign="subscript"), "2"))
    rows = (
        '<row r="2"><c r="A2"><f t="shared" ref="A2:A3" si="0">Plant!C6*2</f></c></row>'
        '<row r="3"><c r="A3"><f t="shared" si="0"/></c></row></sheetData>'
    )
    rewrite(workbook, "Mine", lambda xml: xml.replace(b"</sheetData>", rows.encode()))
    book, _ = upgraded(workbook)
    assert [row[0] for row in book["Mine"].values] == ["CO2", "=Plant!C6*2", "='Plant'!C7*2"]
    text = openpyxl.load_workbook(tmp_path / "new.xlsx", rich_text=True)["Mine"]["A1"].value
    assert text[1].font.vertAlign == "subscript"


def test_importing_factors_keeps_it_too(workbook, tmp_path):
    rewrite(workbook, "Vehicle", with_row(90, '<c r="A90" t="inlineStr"><is><t>A note</t></is></c>'))
    (tmp_path / "factors.csv").write_text("Name,Value,Unit\nMill steel,2.1,kgCO2e/kg\n")
    xl_lca.import_factors(tmp_path / "factors.csv", workbook, tmp_path / "new.xlsx")
    assert Recalculated((new := tmp_path / "new.xlsx").read_bytes(), str(new)).cell("Vehicle", 90, 1) == "A note"


def test_a_printed_header_the_files_title_and_a_circle_that_is_iterated(tmp_path):
    with edited(old := shutil.copy(ROOT / "tests/formats/1/supplier.xlsx", tmp_path / "old.xlsx")) as book:
        book["Inventory"].oddHeader.center.text, book.properties.title = "Confidential", "Coil, 2027"
        book.create_sheet("Mine")["A1"], book.calculation.iterate = "=A1/2+1", True
    book, _ = upgraded(old)
    assert (book["Inventory"].oddHeader.center.text, book.properties.title) == ("Confidential", "Coil, 2027")
    results = openpyxl.load_workbook(tmp_path / "new.xlsx", data_only=True, read_only=True)
    assert (book.calculation.iterate, results["Mine"]["A1"].value) == (True, pytest.approx(2, abs=0.002))


@pytest.mark.parametrize("long_from", [0, 300_000], ids=["long", "short"])
def test_what_was_typed_in_lines_that_a_revision_drops(run, tmp_path, monkeypatch, long_from):
    start = listed_car(tmp_path)
    # A factor of the cable, a line added by hand, and a remark in a row that heads others.
    typed = {"Parts list!J8": 3.25, "Parts list!B11": "Mats", "Parts list!H11": 2.5, "Materials!L6": "Weighed in May"}
    typed_into(start / "listed.xlsx", typed)
    monkeypatch.setattr(long_page, "LONG_BYTES", long_from)
    run("bom", start / "revised.csv", "--into", start / "listed.xlsx", "-o", new := tmp_path / "new.xlsx")
    rows = list(openpyxl.load_workbook(new, read_only=True)["Kept items"].values)[4:]
    assert {row[4]: (row[1] or "").split(":")[0] for row in rows} == {
        3.25: "P3 · Cable · copper · Parts · Copper and alloys",
        2.5: "Mats",
        "Weighed in May": "",
    }
