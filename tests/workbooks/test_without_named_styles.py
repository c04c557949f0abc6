"""Gnumeric saves no named style, so our cells are told by how they look."""

import os
import shutil
import subprocess

import openpyxl
import pytest
from openpyxl.styles import PatternFill

import xl_lca
from tests.support.editing import edited, named
from tests.support.revisions import CAR
from xl_lca.files.package import Package
from xl_lca.workbooks.upgrading import upgrade


def saved_by_gnumeric(path):
    if not shutil.which("ssconvert"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs gnumeric")
    subprocess.run(["ssconvert", path, saved := path.with_stem("saved")], check=True, capture_output=True)
    assert b"LCA input" not in Package.open(saved).parts["xl/styles.xml"]
    return saved


def filled(book):
    return {(page.title, cell.coordinate) for page in book for row in page for cell in row if cell.value is not None}


@pytest.mark.parametrize("language", ["en", "zh"])
def test_an_upgrade_carries_the_users_cells_and_none_of_ours(tmp_path, language):
    xl_lca.write_workbook(path := tmp_path / "car.xlsx", CAR, language=language)
    with edited(path) as book:
        first = book.worksheets[0]
        first["Z9"] = "Ask the plant"
        named(book, "curb_mass_kg").fill = PatternFill("solid", start_color="FF00FF00")
    outcome = upgrade(saved_by_gnumeric(path), tmp_path / "new.xlsx")
    new = openpyxl.load_workbook(tmp_path / "new.xlsx")
    assert [found.code for found in outcome.notes] == []
    assert (new[first.title]["Z9"].value, new.sheetnames) == ("Ask the plant", book.sheetnames)
    upgrade(path, tmp_path / "with-styles.xlsx")
    assert filled(new) == filled(openpyxl.load_workbook(tmp_path / "with-styles.xlsx"))
    assert (named(new, "curb_mass_kg").value, named(new, "curb_mass_kg").fill.fgColor.rgb) == (1500, "FF00FF00")
