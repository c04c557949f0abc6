"""What a user types over our own words is listed among the kept items."""

import shutil

import openpyxl
import pytest

import xl_lca
from tests.support.cases import ROOT
from tests.support.editing import edited, named, rewrite, typed_into
from tests.support.revisions import listed_car
from xl_lca.workbooks.grafting import long_page


def kept(path):
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    rows = list(named(book, "xl_lca_kept").parent.values)[4:]
    return {row[0].split(" (")[0]: row[3] or row[4] for row in rows}


@pytest.mark.parametrize("command", [["upgrade"], ["convert", "--method", "cahi-2026"]], ids=lambda each: each[0])
def test_words_and_formulas_over_titles_notes_and_labels(run, workbook, tmp_path, monkeypatch, command):
    # Every table is then surveyed as a long list is.
    monkeypatch.setattr(long_page, "LONG_BYTES", 30_000)
    with edited(workbook) as book:
        unused = named(book, "fuel_l_100km")
        typed = {
            "Vehicle!A1": "Our 2027 saloon",
            f"Vehicle!A{unused.row}": "Not for this car",
            f"Vehicle!A{named(book, 'curb_mass_kg').row}": '="Curb "&"mass"',
            "Information!A1": '="Filed in "&2026',
            "Materials!A2": "Masses from the May weighing",
            "Plant!A3": "=1+1",
            "Guide!A1": "Read this first",
        }
        for where, value in typed.items():
            sheet, cell = where.split("!")
            book[sheet][cell] = value
    status, _, told = run(command[0], workbook, *command[1:], "-o", out := tmp_path / "new.xlsx")
    assert (status, "[kept]" in told) == (0, True), told
    assert kept(out) == typed


def test_convert_keeps_the_list_review_and_tells_of_the_suppliers_status(run, workbook, tmp_path):
    (tmp_path / "list.csv").write_text("Part,Supplier,Material,Mass (kg)\nBody,Mill,DC04,1200\n")
    (tmp_path / "returns").mkdir()
    run("bom", tmp_path / "list.csv", "--into", workbook, "-o", listed := tmp_path / "listed.xlsx")
    run("collect", tmp_path / "returns", "--into", listed, "-o", old := tmp_path / "old.xlsx")
    rewrite(old, "List review", lambda xml: xml.replace(b"<v>1200</v>", b"<f>600*2</f><v>1200</v>", 1))
    status, _, told = run("convert", old, "--method", "calcp-2021", "-o", new := tmp_path / "new.xlsx")
    before, after = (openpyxl.load_workbook(path, read_only=True, data_only=True) for path in (listed, new))
    assert list(after["List review"].values) == list(before["List review"].values)
    assert (status, "Supplier status: warning: This sheet no longer fits" in told) == (0, True)
    assert [text for where, text in kept(new).items() if where.startswith("List review")] == ["=600*2"]


FORMAT_1 = {
    "vehicle": {
        "Vehicle!A1": "Our 2027 saloon",
        "Vehicle!B4": 171.5,
        "Materials!A2": "=curb_mass_kg*0.6",
        "Breakdown!A4": "Checked in May",
        "Breakdown!B9": "=g_per_km/2",
        "Guide!A1": "Read this first",
        "Defaults!A12": "Ask the mill",
        "Defaults!D12": 5,
        "Lists!A1": "Don't touch",
    },
    "supplier-portable": {"产品!A1": "我司产品", "产品!H13": "待核实", "缺省值!A12": "另行确认"},
    "portfolio": {"Summary!A1": "Our range", "Enterprises!B8": 12.5, "Cars!A2": "From the sales plan"},
    "fleet": {"Fleet!A1": "Pool cars", "By year!C9": "Too high?", "Sales!A2": "From the plan"},
}


@pytest.mark.parametrize("kind", FORMAT_1)
def test_in_a_workbook_of_format_1(kind, tmp_path):
    old = typed_into(shutil.copy(ROOT / f"tests/formats/1/{kind}.xlsx", tmp_path / "old.xlsx"), FORMAT_1[kind])
    xl_lca.upgrade(old, tmp_path / "new.xlsx")
    assert kept(tmp_path / "new.xlsx") == FORMAT_1[kind]


def test_on_the_sheets_of_working_and_over_results(workbook, tmp_path):
    typed = {
        "Vehicle!B4": 171.5,
        "Working!A1": "Don't print",
        "Working!B4": "In an empty cell of a band",
        "Working!H6": 1.05,
        "Working!H7": "=g_per_km*1.05",
        "Breakdown!A1": "Lines for the verifier",
        "Defaults!A3": "Kind?",
        "Defaults!D12": 5,
        "Lists!A1": "=1+1",
    }
    xl_lca.upgrade(typed_into(workbook, typed), tmp_path / "new.xlsx")
    assert kept(tmp_path / "new.xlsx") == typed


def test_on_reviews_that_are_made_anew_or_dropped(run, tmp_path):
    start = listed_car(tmp_path)
    run("collect", start / "returns", "--into", start / "listed.xlsx", "-o", old := tmp_path / "old.xlsx")
    typed = {"List review!A6": "Weigh again", "Supplier status!B6": "Rang on Monday", "Supplier status!B7": 12.75}
    run("bom", start / "list.csv", "--into", typed_into(old, typed), "-o", tmp_path / "new.xlsx")
    assert kept(tmp_path / "new.xlsx") == typed


@pytest.mark.parametrize("live", [False, True])
def test_what_share_put_in_the_place_of_our_calls_is_ours(workbook, tmp_path, live):
    xl_lca.share(workbook, tmp_path / "copy.xlsx", live=live)
    notes = xl_lca.upgrade(tmp_path / "copy.xlsx", tmp_path / "new.xlsx").notes
    assert [found for found in notes if found.code == "kept"] == []


def test_an_input_changed_in_another_program_makes_none_of_our_cells_the_users(run, tmp_path):
    start = listed_car(tmp_path)
    run("collect", start / "returns", "--into", start / "listed.xlsx", "-o", old := tmp_path / "old.xlsx")
    with edited(old) as book:
        named(book, "seats").value = 4
        del book["Supplier status"]
    for command in (("upgrade",), ("convert", "--method", "cahi-2026"), ("bom", start / "list.csv", "--into")):
        status, _, told = run(*command, old, "-o", tmp_path / "new.xlsx", "--force")
        assert (status, "[kept]" in told) == (0, False), told


def test_our_formulas_of_digits_alone_are_not_taken_for_the_users(run, tmp_path):
    xl_lca.write_portfolio_workbook(path := tmp_path / "cars.xlsx", ROOT / "templates/examples/portfolio.csv")
    with edited(path) as book:
        assert "=0" in {value for row in book["Totals"].values for value in row}
    _, _, told = run("upgrade", path, "-o", tmp_path / "new.xlsx")
    assert "Wrote" in told
    assert "[kept]" not in told
