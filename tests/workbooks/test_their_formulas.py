"""The user's own formulas: a stored result stands, and a fresh one is right or withheld."""

import re
from pathlib import Path

import openpyxl
import pytest

import xl_lca
from tests.support.editing import edited, named, rewrite, stored
from tests.support.everyday_formulas import COLUMN, FORMULAS, TOP, workbook_of
from tests.support.programs import recalculated
from xl_lca.core.cells import CellError
from xl_lca.files.package import Package
from xl_lca.workbooks.xlsx import trust
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import calculated_cells, formula_texts, rewritten, same_result
from xl_lca.workbooks.xlsx.formulas import functions_called
from xl_lca.workbooks.xlsx.ownership import Ownership

FORMATS = Path(__file__).parents[1] / "formats"
STEEL = 'SUM(SUMIFS(Mine!B1:B3,Mine!A1:A3,{"Sheet","Tube"}))'


def listed(cells):
    return {FORMULAS[cell.row - TOP]: cell for cell in cells if cell.column == COLUMN}


@pytest.fixture(scope="module")
def everyday(tmp_path_factory):
    """The workbook with no results, and as LibreOffice saved it."""
    content, folder = workbook_of(FORMULAS), tmp_path_factory.mktemp("everyday")
    recalculated("libreoffice", [content], folder)
    return Package(content, "bare"), Package.open(folder / "libreoffice" / "0.xlsx")


def test_an_everyday_formula_gives_libreoffices_value_or_none(everyday):
    book, expected = Evaluation(everyday[0]), listed(calculated_cells(everyday[1], "Data"))
    given = {text: value for text, cell in listed(book.cells).items() if (value := book.result(cell)) is not None}
    # Programs differ in which error value they give.
    wrong = {
        text: (value, expected[text].stored)
        for text, value in given.items()
        if not same_result(expected[text].stored, value) and {type(value), type(expected[text].stored)} != {CellError}
    }
    assert wrong == {}
    assert len(given) > 480
    tried = {name.removeprefix("_XLFN.") for text in given for name in functions_called(text)}
    assert trust.ARGUMENTS.keys() - tried == set()


def test_what_libreoffice_stored_stands_and_is_not_doubted(everyday):
    book = Evaluation(everyday[1])
    assert book.stale_cells() == []
    assert [cell.formula for cell, value in book.theirs.doubted if not isinstance(value, CellError)] == []


def test_a_circle_gets_no_result():
    book = Evaluation(Package(workbook_of(["L12+1"]), "circle"))
    assert [book.result(cell) for cell in book.cells if cell.column == COLUMN] == [None]


def with_mine(path, cells, results):
    """Adds formulas to a calculated workbook, and then stores `results` for them, as a spreadsheet would."""
    with edited(path) as book:
        mine = book.create_sheet("Mine")
        for row in (["Sheet", 1200], ["Tube", 700], ["Glass", 40]):
            mine.append(row)
    xl_lca.calculate_file(path, write=True)
    package = Package.open(path)
    before = {cell.address: cell.stored for sheet in package.sheets for cell in calculated_cells(package, sheet)}
    with edited(path) as book:
        for where, formula in cells.items():
            sheet, _, cell = where.rpartition("!")
            (book[sheet][cell] if sheet else named(book, where)).value = formula
    package, values = Package.open(path), before | results
    formulas = [cell for sheet in package.sheets for cell in calculated_cells(package, sheet) if not cell.array]
    path.write_bytes(package.with_parts(rewritten(package, formulas, lambda cell: cell.xml(values.get(cell.address)))))


def values(path, *places):
    book = openpyxl.load_workbook(path, data_only=True)
    return [book[sheet][cell].value for sheet, cell in (place.split("!") for place in places)]


def told(result):
    return [(found.message_id.removeprefix("formula_unsupported."), found.where) for found in result.findings]


def test_a_stored_result_stands_wherever_the_formula_is(workbook, tmp_path):
    places = ["Vehicle!B12", "Mine!D1", "Materials!T7", "Breakdown!Z3", "Working!A3"]
    with_mine(workbook, dict.fromkeys(places, f"={STEEL}"), dict.fromkeys(places, 1900.0))
    result = xl_lca.calculate_file(workbook, write=True)
    assert (result.g_per_km, told(result), values(workbook, *places)) == (169.4, [], [1900] * len(places))
    assert xl_lca.upgrade(workbook, tmp_path / "new.xlsx").result.g_per_km == 169.4
    assert stored(tmp_path / "new.xlsx", "curb_mass_kg") == 1900


def test_with_nothing_stored_there_is_a_finding_and_no_number(workbook, tmp_path):
    cells = {"Mine!D1": f"={STEEL}", "Mine!D2": "=IFERROR(D1,0)", "Breakdown!Z3": "=Mine!D2", "Mine!D3": "=B1+B2"}
    with_mine(workbook, cells | {"curb_mass_kg": "=IFERROR(Mine!D2,0)+1000"}, {})
    assert xl_lca.upgrade(workbook, tmp_path / "new.xlsx").result.g_per_km is None
    result = xl_lca.calculate_file(workbook, write=True)
    assert (result.g_per_km, ("unknown", "Mine!D1") in told(result)) == (None, True)
    assert values(workbook, *cells, "Vehicle!B12") == [None, None, None, 1900, None]


def test_what_rests_on_a_result_that_changes_follows_it_or_is_dropped(workbook, tmp_path):
    cells = {"Mine!D1": "=g_per_km*2", "Mine!D2": "=D1+1", "Mine!D3": f"=D2+{STEEL}", "Mine!D4": "=D3"}
    cells |= {"Mine!D5": f"={STEEL}", "Mine!D6": "=plain_g_per_km"}
    results = dict(zip(cells, (200.0, 201.0, 2101.0, 2101.0, 1900.0, 100.0), strict=True))
    plain = Package.open(workbook).area("plain_g_per_km").corner.address()
    with_mine(workbook, cells, results | {"Vehicle!B4": 100.0, plain: 100.0})
    xl_lca.share(workbook, tmp_path / "copy.xlsx")
    assert told(xl_lca.calculate_file(workbook, write=True)) == [("outdated", "Mine!D3")]
    for path in (workbook, tmp_path / "copy.xlsx"):
        assert values(path, *cells) == [338.8, 339.8, None, None, 1900, 169.4]


def test_a_doubted_result_stands_with_what_rests_on_it_and_is_told_once(workbook):
    cells = {"Mine!D1": "=B1+B2+5", "Mine!D2": "=D1", "curb_mass_kg": "=Mine!D2", "Mine!D3": "=g_per_km"}
    with_mine(workbook, cells, {"Mine!D1": 1900.0, "Mine!D2": 1900.0, "Vehicle!B12": 1900.0, "Mine!D3": 169.4})
    result = xl_lca.calculate_file(workbook, write=True)
    assert (result.g_per_km, told(result)) == (169.4, [("differs", "Mine!D1")])
    assert values(workbook, "Mine!D1", "Mine!D2", "Mine!D3") == [1900, 1900, 169.4]


def test_the_zeros_that_a_script_stores_are_no_results(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "calls.xlsx"
    book.active.append(['=SUM(COUNTIF(C1:D1,{"a","b"}))', '=LCA_GWP("CO2")*A1', "a", "b"])
    book.save(path)
    rewrite(path, "Sheet", lambda xml: re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>0</v>", xml))
    assert told(xl_lca.calculate_file(path)) == [("unknown", "Sheet!A1")]


def test_a_shared_formula_is_followed_in_each_of_its_cells(workbook):
    with_mine(workbook, {f"Mine!C{row}": "=0" for row in (1, 2, 3)}, {})
    shared = iter([b'<f t="shared" ref="C1:C3" si="0">SUM(B$1:B1)&amp;" B1"</f>', *[b'<f t="shared" si="0"/>'] * 2])
    rewrite(workbook, "Mine", lambda xml: re.sub(rb"<f>0</f>", lambda _: next(shared), xml))
    xl_lca.calculate_file(workbook, write=True)
    assert values(workbook, "Mine!C1", "Mine!C2", "Mine!C3") == ["1200 B1", "1900 B1", "1940 B1"]


@pytest.mark.parametrize("path", sorted(FORMATS.glob("*/*.xlsx")), ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_no_formula_that_we_drew_is_taken_for_the_users(path):
    package = Package.open(path)
    owner, cells = Ownership(package), [cell for sheet in package.sheets for cell in calculated_cells(package, sheet)]
    texts = formula_texts(cells)
    assert cells
    assert [cell.address for cell in cells if owner.is_theirs(cell, texts[cell.address])] == []
