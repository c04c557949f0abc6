"""Grades of one material share a row of working, until one of them needs its own."""

import openpyxl
import pytest

import xl_lca
from tests.support.ledger_cars import BEV, LINES
from tests.support.programs import without_results

STEELS = [{"group": "parts", "material": "steel", "grade": f"DC{at:02}", "mass_kg": 10} for at in range(79)]
STEELS.append({"group": "parts", "material": "steel", "grade": "DC7*", "mass_kg": 79})
CAR = BEV | {"bom": [*STEELS, *LINES[1:]], "mappings": [{"grade": line["grade"]} for line in STEELS]}


@pytest.fixture(scope="module")
def listed(tmp_path_factory):
    path = tmp_path_factory.mktemp("kinds") / "car.xlsx"
    xl_lca.write_workbook(path, CAR)
    return path


def rows_under(sheet, title):
    (top,) = (cell.row for cell in sheet["A"] if cell.value == title)
    headings = [cell.value for cell in sheet[top + 1]]
    rows = (dict(zip(headings, row, strict=True)) for row in sheet.iter_rows(top + 2, values_only=True))
    return list(iter(lambda: row if (row := next(rows))["Mass in the list"] else None, None))


def test_eighty_steels_are_one_kind(listed):
    working = openpyxl.load_workbook(listed, data_only=True)["Working"]
    grades, kinds = (rows_under(working, f"Parts list: each {what}") for what in ("grade", "kind of line"))
    assert (len(grades), len(kinds)) == (80 + len(LINES) - 1, len(LINES))
    assert (kinds[0]["Name"], kinds[0]["Mass in the list"]) == ("Steel", 869)


def test_a_grade_leaves_its_kind_when_it_is_mapped_or_edited(bare_office, listed, tmp_path):
    (tmp_path / "bare.xlsx").write_bytes(without_results(listed.read_bytes()))
    bare_office.open(tmp_path / "bare.xlsx")
    fifty = [{"grade": f"DC{at:02}", "factor": 1 + at / 100} for at in range(1, 51)]
    as_aluminium = [*STEELS[:3], STEELS[3] | {"material": "aluminium"}, *CAR["bom"][4:]]
    cases = [
        ([], {}),
        (
            [("Grades!A6", "dc-05"), ("Grades!E6", "Copper and alloys")],
            {"mappings": [{"grade": "DC05", "material": "copper"}]},
        ),
        ([("Grades!A6", "DC00"), ("Grades!F6", "Tyres")], {"mappings": [{"grade": "DC00", "group": "tyres"}]}),
        ([("Parts list!F9", "Aluminium and alloys")], {"bom": as_aluminium}),
        (
            [
                (f"Grades!{column}{row}", each[key])
                for row, each in enumerate(fifty, 6)
                for column, key in (("A", "grade"), ("G", "factor"))
            ],
            {"mappings": fifty},
        ),
    ]
    totals = [bare_office.try_out(cells, ["g_per_km"])["g_per_km"] for cells, _ in cases]
    assert totals == [xl_lca.calculate(CAR | change).g_per_km for _, change in cases]
    assert len(set(totals)) == len(cases)


def test_a_later_grade_that_loses_its_material_is_named(bare_office, listed, tmp_path):
    (tmp_path / "bare.xlsx").write_bytes(without_results(listed.read_bytes()))
    bare_office.open(tmp_path / "bare.xlsx")
    cells = [("Parts list!F85", None)]
    shown = bare_office.try_out(cells, ["g_per_km", "Findings!B5", "Findings!C5"])
    assert list(shown.values()) == ["#N/A", "Parts list!A85", "Grade not placed"]
