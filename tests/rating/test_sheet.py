"""The sheet alone, and once in a whole workbook."""

import openpyxl
import pytest

import xl_lca
from tests.support.cases import CAHI_BATTERY_CAR
from tests.support.editing import named
from tests.support.rating_sheet import rating_canvas
from xl_lca.rating.inputs import RatingInputs
from xl_lca.rating.sheets.layout import RATING
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.xlsx.evaluation import Evaluation

TESTS = RatingInputs(pedal_pct=25, brake_disc_c=40, cold_range_loss_pct=35, highway_range_loss_pct=40, warmup_min=12)


def drawn(path, language="en", g_per_km=181.05):
    canvas = rating_canvas(TESTS, language, g_per_km)
    path.write_bytes(Evaluation(canvas.package()).with_results_stored())
    return openpyxl.load_workbook(path, data_only=True)


def test_every_input_has_a_cell():
    assert sorted(row.key for _, rows in RATING.sections for row in rows) == sorted(RatingInputs.fields())


@pytest.mark.parametrize("language", ["en", "zh"])
def test_stored_results(tmp_path, language):
    book = drawn(tmp_path / "car.xlsx", language)
    assert (named(book, "rating_stars").value, named(book, "rating_weighted").value) == (4, 81.25)
    assert "172.08" in book[RATING.sheet.say(language)]["L8"].value


def test_the_tests_are_scored_without_a_footprint(tmp_path):
    sheet = drawn(tmp_path / "car.xlsx", g_per_km=Formula("=NA()"))["Rating"]
    assert (sheet["B4"].value or "", sheet["L8"].value, sheet["J9"].value) == ("", "Missing", 85)


def test_it_is_live_in_libreoffice(office, tmp_path):
    drawn(tmp_path / "car.xlsx")
    office.open(tmp_path / "car.xlsx")
    office.set("cold_range_loss_pct", 27.5)
    assert (office.get("rating_stars"), office.get("Rating!J16")) == (5, 85)
    office.set("cold_range_loss_pct", 0.275)
    assert (office.get("rating_stars"), office.get("Rating!J16")) == ("#VALUE!", "")


def test_the_chart_follows_the_first_edit_in_libreoffice(office, tmp_path):
    drawn(tmp_path / "car.xlsx")
    office.open(tmp_path / "car.xlsx")
    office.set("curb_mass_kg", 3000)
    assert office.table("rating_chart_data")[-1] == [3000, 274.9, 263.9, 240, 181.05]


def test_a_cars_workbook_marks_a_footprint_that_departs(tmp_path):
    xl_lca.write_workbook(tmp_path / "car.xlsx", CAHI_BATTERY_CAR | {"grid_factor": 0.35})
    sheet = openpyxl.load_workbook(tmp_path / "car.xlsx", data_only=True)["Rating"]
    assert sheet["L8"].value == "Departs from the method"
