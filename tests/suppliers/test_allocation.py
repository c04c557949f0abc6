"""Scrap and waste take no share (4.3.2). 5 kg of steel is 11.9 kgCO2e."""

import shutil

import openpyxl
import pytest

import xl_lca
from tests.support.cases import ROOT, places
from tests.support.editing import edited, named, stored
from tests.support.forms import form, row
from xl_lca.core.cells import BAD_VALUE
from xl_lca.workbooks.xlsx.built_ins import FOR_ANY_FORMULA

WASTE = [
    *("Aluminium scrap", "SWARF", "Off-cuts", "Billet offcuts", "Slag", "Dross from scrap melting", "Waste oil"),
    *("Scraper scrap", "Turnings", "废料", "边角料", "铝屑", "炉渣", "废钢", "浇冒口"),
]
PRODUCTS = [
    "Recycled scrap-based ingot",
    "Ingot from scrap",
    "Wastegate",
    "Oil scraper ring",
    "废气旁通阀",
    "废铝再生锭",
]


def with_outputs(*others, allocation="mass", first="Coil"):
    outputs = [{"name": first, "mass_kg": 1}, *({"name": name, "mass_kg": kg} for name, kg in others)]
    return form(row("steel", 5), allocation=allocation) | {"outputs": outputs}


# Each product has a bit of its own in the sum of the masses, and so has each kind of waste.
MIXED = with_outputs(*((name, 2**at / 2**20) for at, name in enumerate([*WASTE, *PRODUCTS])))
MIXED_FACTOR = round(11.9 / (1 + 63 / 32), 4)


@pytest.mark.parametrize("name", WASTE)
def test_waste_takes_no_share(name):
    result = xl_lca.calculate_supplier(with_outputs((name, 1), ("Bar", 3)))
    assert (result.factor, places(result)) == (2.975, [("departs_from_method", "outputs[2].name")])


@pytest.mark.parametrize("name", PRODUCTS)
def test_a_product_that_sounds_like_waste_does(name):
    result = xl_lca.calculate_supplier(with_outputs((name, 3), first="Shredded scrap"))
    assert (result.factor, result.findings) == (2.975, ())


def test_waste_needs_no_basis_and_no_figure():
    result = xl_lca.calculate_supplier(with_outputs(("Scrap", 4), allocation=None))
    assert (result.factor, result.findings) == (11.9, ())
    assert xl_lca.calculate_supplier(with_outputs(("Scrap", None), ("Bar", 3))).factor == 2.975


@pytest.mark.parametrize(
    ("content", "factor"),
    [
        (MIXED, MIXED_FACTOR),
        (with_outputs(("Scrap", 4), allocation=None), 11.9),
        (with_outputs(("Scrap", None), ("Bar", 3), first="Shredded scrap"), 2.975),
        (with_outputs(("Scrap", 1), ("Bar", None)), "–"),
    ],
)
def test_the_portable_formulas_agree(tmp_path, content, factor):
    result = xl_lca.write_supplier_workbook(tmp_path / "form.xlsx", content, portable=True)
    assert stored(tmp_path / "form.xlsx", "factor") == (result.factor or "–") == factor


def test_the_portable_formulas_in_libreoffice(office, tmp_path):
    content = MIXED | {"inventory": [row("steel", 5000, "g", factor="gbt-2022/steel")]}
    xl_lca.write_supplier_workbook(tmp_path / "form.xlsx", content, portable=True)
    openpyxl.load_workbook(tmp_path / "form.xlsx").save(tmp_path / "bare.xlsx")
    office.open(tmp_path / "bare.xlsx")
    assert office.get("factor") == MIXED_FACTOR
    assert [office.get(f"Allocation!F{at}") for at in range(6, 28)] == [1, *[0] * len(WASTE), *[1] * len(PRODUCTS)]
    assert office.get("Allocation!G7").startswith("Warning")
    office.set("Allocation!A50", "Scrap")
    office.set("Allocation!B50", 1)
    assert office.get("factor") == "–", "a row that the formulas miss must not be left out in silence"


def test_a_portable_form_of_format_1_is_corrected_and_told_so(tmp_path):
    path = shutil.copy(ROOT / "tests/formats/1/supplier-portable.xlsx", tmp_path)
    with edited(path) as book:
        named(book, "allocation").value = "mass"
        for cells, values in zip(named(book, "outputs_table")[1:], [("Coil", 1), ("Scrap", 0.2)], strict=False):
            cells[0].value, cells[1].value = values
    result = xl_lca.calculate_file(path, write=True)
    assert (result.factor, [f.message_id for f in result.findings]) == (5.0322, ["departs_from_method.waste_in_sheet"])
    xl_lca.upgrade(path, tmp_path / "new.xlsx")
    assert stored(tmp_path / "new.xlsx", "factor") == 5.0322


def test_the_evaluator_substitutes_as_excel_does():
    substitute, length = FOR_ANY_FORMULA["SUBSTITUTE"], FOR_ANY_FORMULA["LEN"]
    assert [substitute("a-b-c", "-", "+", *at) for at in ([], [2.0], [3.0])] == ["a+b+c", "a-b+c", "a-b-c"]
    assert length(substitute("废料 12", [["废"], [12.0], [None]], "")) == [[4], [3], [5]]
    assert substitute("a", "a", "b", 0.0) == length(BAD_VALUE) == BAD_VALUE
