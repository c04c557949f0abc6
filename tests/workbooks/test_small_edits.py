"""What a user changed in a cell of ours is kept even if all its words are ours, and ordinary edits give no warning."""

import itertools
import re
import shutil

import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Border, Side
from openpyxl.workbook.defined_name import DefinedName

import xl_lca
from tests.support import car_lists, plain_cars
from tests.support.cases import ROOT
from tests.support.editing import edited, typed_into
from tests.support.revisions import listed_car
from tests.workbooks.test_typed_over import kept
from xl_lca.core.cells import column_letters
from xl_lca.files.package import Package
from xl_lca.vehicle.files import car_from_mapping
from xl_lca.vehicle.sheets.generate import drawn_workbook
from xl_lca.workbooks.grafting import edits, forms, sides

FORMATS = ROOT / "tests/formats"


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    return listed_car(tmp_path_factory.mktemp("start"))


def changed(path, changes):
    """Each formula with the first match of a pattern replaced. Returns the new formulas."""
    book, typed = openpyxl.load_workbook(path, read_only=True), {}
    for where, (pattern, replacement) in changes.items():
        sheet, cell = where.split("!")
        typed[where], count = re.subn(pattern, replacement, book[sheet][cell].value, count=1)
        assert count, where
    book.close()
    typed_into(path, {where: text.replace("&", "&amp;").replace("<", "&lt;") for where, text in typed.items()})
    return typed


def commands(start):
    return {
        "upgrade": ("upgrade",),
        "convert": ("convert", "--method", "calcp-2021"),
        "bom": ("bom", start / "revised.csv", "--into"),
        "collect": ("collect", start / "returns", "--into"),
    }


def typed_over(path):
    return {where: text for where, text in kept(path).items() if not where.startswith("Parts list")}


@pytest.mark.parametrize(
    ("command", "source"), [("upgrade", "car"), ("convert", "listed"), ("bom", "car"), ("collect", "listed")]
)
def test_a_number_a_sign_a_reference_or_a_word_of_ours(run, start, tmp_path, command, source):
    old = shutil.copy(start / f"{source}.xlsx", tmp_path / "old.xlsx")
    typed = changed(
        old,
        {
            "Vehicle!K9": ("/INDEX", "*INDEX"),
            "Vehicle!K10": ("use_kgco2e", "production_kgco2e"),
            "Materials!J7": ("/100", "/90"),
            "Materials!F7": (r"\$B7", "$B8"),
            "Breakdown!G7": (",2", ",3"),
            "Findings!B12": (r",8\)", ",9)"),
            "Working!H6": ("1E-14", "1E-12"),
        },
    )
    words = {"Vehicle!G9": "Use", "Vehicle!A4": "Share"}
    status, _, told = run(*commands(start)[command], typed_into(old, words), "-o", new := tmp_path / "new.xlsx")
    assert (status, "[kept]" in told) == (0, True), told
    assert typed_over(new) == typed | words


def test_in_a_workbook_of_format_1(tmp_path):
    old = shutil.copy(FORMATS / "1/vehicle.xlsx", tmp_path / "old.xlsx")
    changes = {"Vehicle!I9": ("/INDEX", "*INDEX"), "Materials!J7": ("/100", "/90"), "Breakdown!C9": ("7", "8")}
    typed = changed(old, changes) | {"Vehicle!G10": "Parts"}
    xl_lca.upgrade(typed_into(old, {"Vehicle!G10": "Parts"}), tmp_path / "new.xlsx")
    assert kept(tmp_path / "new.xlsx") == typed


@pytest.mark.parametrize("command", ["upgrade", "bom"])
def test_over_a_grades_reason_and_with_a_reviews_own_words(run, start, tmp_path, command):
    typed = {"Grades!D6": "The mill says DC04", "Grades!D7": "thermoplastic polymer", "List review!B7": "From the list"}
    typed["Plant!A1"] = "From the list"
    old = typed_into(shutil.copy(start / "listed.xlsx", tmp_path / "old.xlsx"), typed)
    run(*commands(start)[command], old, "-o", tmp_path / "new.xlsx")
    assert typed_over(tmp_path / "new.xlsx") == typed


def test_a_mapping_makes_no_reason_the_users(run, start, tmp_path):
    old = typed_into(shutil.copy(start / "listed.xlsx", tmp_path / "old.xlsx"), {"Grades!E8": "Rubber"})
    status, _, told = run("bom", start / "list.csv", "--into", old, "-o", tmp_path / "new.xlsx")
    assert (status, "[kept]" in told) == (0, False), told


REVIEW_OF_FORMAT_1 = [
    ("title", ["Supplier status"]),
    ("result", ["Key parts of Appendix C: 47 of 53 found by name"]),
    ("heading", ["Subsystem", "Key part", "Mass (kg)"]),
    ("listed", ["Drive motor", "20. Stator", 31.4]),
    ("listed", ["Drive motor", "Bought in", "Weigh it"]),
    ("result", ["Forms"]),
    ("heading", ["Status", "Supplier", "File", "Factor", "Message to send"]),
    ("listed", ["Accepted", "Mill", "mill.xlsx", "2.1 kgCO2e/kg", "Thank you. Your form is accepted."]),
    ("flagged", ["Promised", "Foundry", "On paper", "about 3", "Rang on Monday"]),
]


def test_over_a_review_and_a_reason_of_format_1(tmp_path):
    with edited(old := shutil.copy(FORMATS / "1/vehicle-with-parts-list.xlsx", tmp_path / "old.xlsx")) as book:
        review = book.create_sheet("Supplier status")
        book.defined_names.add(DefinedName("xl_lca_sheet_status", attr_text="'Supplier status'!$A$1"))
        for row, (role, values) in enumerate(REVIEW_OF_FORMAT_1, 1):
            for column, value in enumerate(values, 1):
                review.cell(row, column, value).style = f"LCA {role}"
        for row, reason in enumerate(["方法中的材料名称", "钢厂确认"], 6):
            book["牌号"].cell(row, 1, f"DC0{row}"), book["牌号"].cell(row, 4, reason)
    xl_lca.upgrade(old, tmp_path / "new.xlsx")
    typed = {"B5": "Bought in", "C5": "Weigh it", "A9": "Promised", "C9": "On paper", "D9": "about 3"}
    expected = {f"Supplier status!{cell}": text for cell, text in (typed | {"E9": "Rang on Monday"}).items()}
    assert kept(tmp_path / "new.xlsx") == expected | {"牌号!D7": "钢厂确认"}


def test_no_formula_of_ours_looks_edited_beside_those_of_other_inputs(tmp_path):
    """If this fails, a formula has a count of rows where `forms.settled` expects none."""
    cars = [drawn_workbook(car_from_mapping(plain_cars.clean_car(seed)).vehicle, "en")[0] for seed in (1, 13)]
    lists = []
    for count in (1, 7):
        listed = car_lists.write_csv(tmp_path / f"{count}.csv", car_lists.cars(count))
        xl_lca.write_portfolio_workbook(path := tmp_path / f"{count}.xlsx", listed)
        lists.append(Package.open(path))
    for pair in (cars, lists):
        for old, new in itertools.permutations(map(sides.Side, pair)):
            assert [found for sheet in old.tabs if (found := edits.edited(old, sheet, new, sheet))] == []


@pytest.mark.parametrize(
    ("ours", "saved"),
    [
        ("1+1E-14", "1+0.00000000000001"),
        ("IF(a_b,'Defaults'!$D$5,TRUE)", "IF(A_B, Defaults!$D$7, TRUE())"),
        ('LCA_TOTAL(a_b,"x")', '[1]!LCA_TOTAL(a_b,"x")'),
        ("SUM(A5:A9)+Lists!B2", "SUM(#REF!)+'My lists'!#REF!"),
        ("_xlfn.FORMULATEXT(B4)", "FORMULATEXT(C5)"),
    ],
)
def test_a_formula_has_one_form_however_it_is_saved(ours, saved):
    first, second = forms.forms_of(forms.spelt([ours, saved]))
    assert first == second


def test_a_line_between_groups_is_the_users_rule(workbook, tmp_path):
    with edited(workbook) as book:
        rule = FormulaRule(formula=["$A30<>$A31"], border=Border(bottom=Side(style="thin")))
        book["Breakdown"].conditional_formatting.add("A30:C33", rule)
    xl_lca.upgrade(workbook, tmp_path / "new.xlsx")
    assert any(b"$A30&lt;&gt;$A31" in part for part in Package.open(tmp_path / "new.xlsx").parts.values())


@pytest.mark.parametrize("name", ["1/portfolio", "2/fleet", "listed"])
def test_rows_sorted_inserted_and_deleted_in_libreoffice_give_no_warning(bare_office, start, tmp_path, name):
    package = Package.open(path := start / "listed.xlsx" if name == "listed" else FORMATS / f"{name}.xlsx")
    bare_office.open(path)
    tables = (package.area(each) for each in package.names if each.endswith("_table"))
    for table in (each for each in tables if each and each.top == 5 and each.sheet not in package.hidden_sheets):
        bare_office.sort(f"{table.sheet}!A6:{column_letters(table.right + 1)}{table.bottom}", 2)
        bare_office.insert_row(table.sheet, 8)
        bare_office.delete_rows(table.sheet, table.bottom, 1)
    for sheet in package.sheets.keys() & {"By year", "Breakdown", "List review", "Enterprises"}:
        bare_office.insert_row(sheet, 3)
    if name == "listed":
        bare_office.sort("List review!A7:E11", 1)
    bare_office.save(old := tmp_path / "old.xlsx")
    assert [found for found in xl_lca.upgrade(old, tmp_path / "new.xlsx").notes if found.code == "kept"] == []
