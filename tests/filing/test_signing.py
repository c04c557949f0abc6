"""What a signer reads. Expected figures are the worked cases', or are worked out beside each test."""

import re

import openpyxl
import pytest

import xl_lca
from tests.filing.reading import by_name, number
from tests.support.cases import BATTERY_CAR, CAHI_BATTERY_CAR, GASOLINE, ROOT, VEHICLES, name_of
from tests.support.editing import edited, named
from tests.support.forms import form, row
from xl_lca.filing.inputs import Passages
from xl_lca.vehicle.files import open_car

PASSAGES = {key: f"Our words on {key}." for key in Passages.fields()}
DETAILS = {
    **dict.fromkeys(("name", "company", "report_number", "preparer", "reviewer", "company_address"), "Given"),
    **dict.fromkeys(("contact_person", "contact_details", "model_code", "sales_model", "trademark"), "Given"),
    **dict.fromkeys(("consumption_notes", "allocation_notes", "consumption_source"), "Given"),
    **dict.fromkeys(("accounting_date", "release_date", "launch_date", "data_end"), "2025-12-31"),
    **{"data_start": "2025-01-01", "credit_code": "91120000", "vehicle_class": "B", "power_kw": 180, "range_km": 520},
    **{"length_mm": 4720, "width_mm": 1900, "height_mm": 1650, "wheelbase_mm": 2850},
}
BOTH = pytest.mark.parametrize("car", [BATTERY_CAR["vehicle"], CAHI_BATTERY_CAR], ids=["draft", "cahi"])


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize(
    "car", [GASOLINE["vehicle"] | {"method": "calcp-2021"}, BATTERY_CAR["vehicle"], CAHI_BATTERY_CAR]
)
def test_no_code_dashes_or_complaint(report_of, car, language):
    report = report_of(car, language)
    assert not re.search(
        "illegible|out of line|doesn't say|no template|无法辨认|错行|印作|[a-z]+_[a-z]+ *$",
        "\n".join(report.paragraphs),
    )
    assert not [row for _, rows in report.tables for row in rows if "—" in row]
    assert report.headings[-1] in ("Declaration and signatures", "声明与签署")


def test_a_groups_mass_is_that_of_appendix_a(report_of):
    report = report_of(BATTERY_CAR["vehicle"] | {"curb_mass_kg": 1900})
    # 1,900 kg × 0.8% (Table A.1), of which Table A.4 names 80.8%
    assert report.fields["Mass of the lead-acid battery"].startswith("15.20 kg (default")
    rows = by_name(report.table("Table I.3"))
    assert (rows["Other"][1], rows["Total"][1]) == ("2.92", "15.2")
    lead = {"group": "lead_acid_battery", "material": "lead", "mass_kg": 10.27}
    # A kilogram more lead than the default's 9.27.
    mixed = report_of(BATTERY_CAR["vehicle"] | {"curb_mass_kg": 1900, "materials": [lead]})
    assert mixed.fields["Mass of the lead-acid battery"] == "16.2 kg"


@pytest.mark.parametrize("case", VEHICLES[:6], ids=name_of)
def test_the_vehicle_cycle_and_the_fuel_cycle(report_of, case):
    result = xl_lca.calculate(case["vehicle"]).as_dict()["boundaries"]
    items, stages = case["expect"]["items"], case["expect"]["stages"]
    cycles = by_name(report_of(case["vehicle"]).titled("fuel cycle"))
    upkeep = sum(kg for item, kg in items.items() if item.endswith("replacement"))
    assert number(cycles["Vehicle cycle"][0]) == pytest.approx(stages["materials"] + stages["production"] + upkeep)
    assert number(cycles["Fuel cycle"][0]) == pytest.approx(items["fuel_production"] + items["fuel_use"])
    assert [[each["kgco2e"], each["g_per_km"]] for each in result.values()] == [
        [*map(number, cycles[name][:2])] for name in ("Vehicle cycle", "Fuel cycle")
    ]


def test_calc_gives_the_full_life_cycle_once_the_end_of_life_has_data(run, as_file):
    assert xl_lca.calculate(CAHI_BATTERY_CAR).boundaries == {}
    car = CAHI_BATTERY_CAR | {"end_of_life": [{"name": "electricity", "amount": 1000, "unit": "kWh"}]}
    result = xl_lca.calculate(car)
    # 1,000 kWh × 0.577 over 200,000 km
    full = result.boundaries["full_life_cycle"]["g_per_km"]
    assert full == pytest.approx(result.g_per_km + 2.885, abs=0.0011)
    assert f"Full life cycle (not scored): {full:.3f} gCO2e/km" in run("calc", as_file(car))[1]


@pytest.mark.parametrize("marked", [{}, {"key_part": "motor"}], ids=["by name", "marked"])
def test_table_9_takes_key_parts_from_a_list(report_of, marked):
    steel = {"material": "steel", "factor": 2}
    bom = [
        {"part": "Drive motor / Stator", "mass_kg": 40} | steel | marked,
        {"part": "Wiper motor", "mass_kg": 2} | steel,
        {"part": "Body", "mass_kg": 1200} | steel,
    ]
    usage = [{"group": "remaining", "material": "steel", "usage_factor": 1.5}]
    parts = by_name(report_of(CAHI_BATTERY_CAR | {"bom": bom, "materials": usage}).table("Table 9"))
    assert parts["Drive motor"][0] == "120.000"
    assert (parts["Engine"][0], parts["Transmission"][0]) == ("Not fitted", 'Within "Other"')


def test_sources_sensitivity_and_uncertainty(report_of):
    car, expected = GASOLINE["vehicle"], GASOLINE["expect"]
    report = report_of(car)
    fuel_g_per_km = (expected["items"]["fuel_production"] + expected["items"]["fuel_use"]) / 150
    # The consumption is the only amount of the car's own.
    site = by_name(report.titled("by kind of data"))["Site data"]
    assert (number(site[0]), site[1]) == (pytest.approx(fuel_g_per_km / expected["g_per_km"] * 100, abs=0.01), "0.00")
    first = report.titled("Change in the result")[1]
    assert [*map(number, first[-2:])] == pytest.approx([-fuel_g_per_km / 10, fuel_g_per_km / 10], abs=0.01)
    drawn = report.titled("Uncertainty of")
    result, mean, sd, low, _, high = map(number, drawn[1])
    assert (result, mean) == (expected["g_per_km"], pytest.approx(result, abs=0.5))
    assert (low, high) == pytest.approx((mean - 1.96 * sd, mean + 1.96 * sd), abs=2.5)
    assert report_of(car).titled("Uncertainty of") == drawn
    assert "GB/T draft Table A.2, A.3" in by_name(report.titled("Sources of the data"))["Default"][0]


def test_a_faulty_range_gives_no_uncertainty(report_of):
    report = report_of(GASOLINE["vehicle"] | {"ranges": [{"input": "No such input", "plus_minus_pct": 10}]})
    assert "Monte Carlo" not in report.text
    assert any("correct the ranges" in mark for mark in report.marked)


@BOTH
def test_with_everything_entered_no_mark_is_left(report_of, car):
    report = report_of(car | DETAILS | {"report": PASSAGES})
    is_cahi = car is CAHI_BATTERY_CAR
    # The product picture is a file.
    assert report.marked == [report.fields.get("Picture")] * is_cahi
    assert ("Shaded text" in report.text) == is_cahi
    used = {key for key, text in PASSAGES.items() if text in report.text} | {"warnings_explained"}
    assert used == set(list(PASSAGES)[: None if is_cahi else 7])


def test_passages_stay_text_through_a_list_and_a_conversion(run, report_of, tmp_path):
    written = {"report_purpose": "=1+1 <b>{0}</b>\n第二段", "company_profile": "007"}
    first, listed, converted = (tmp_path / f"{name}.xlsx" for name in ("first", "listed", "converted"))
    xl_lca.write_workbook(first, BATTERY_CAR["vehicle"] | {"report": written}, "zh")
    (tmp_path / "list.csv").write_text("Part name,Material,Mass (kg)\nBody,Steel,1200\n")
    assert run("bom", tmp_path / "list.csv", "--into", first, "-o", listed)[0] == 0
    assert run("convert", listed, "--method", "cahi-2026", "-o", converted)[0] == 0
    assert open_car(converted).vehicle.added["report"].given() == written
    report = report_of(converted)
    assert {"=1+1 <b>{0}</b>", "第二段"} <= set(report.paragraphs)
    assert report.fields["About the company"] == "007"


def test_an_upgrade_adds_the_sheet_and_deleting_it_is_no_damage(run, tmp_path):
    old = next(path for path in sorted((ROOT / "tests/formats/1").glob("*.xlsx")) if "cahi" in path.name)
    assert run("upgrade", old, "-o", tmp_path / "new.xlsx")[0] == 0
    book = openpyxl.load_workbook(tmp_path / "new.xlsx")
    ((title, _),) = book.defined_names["report_purpose"].destinations
    del book[title]
    for name in book.defined_names.values():
        name.attr_text = "#REF!" if title in name.attr_text else name.attr_text
    book.save(tmp_path / "without.xlsx")
    assert xl_lca.calculate_file(tmp_path / "without.xlsx").ok


@pytest.mark.parametrize("car", [BATTERY_CAR["vehicle"], CAHI_BATTERY_CAR], ids=["draft", "cahi"])
def test_the_mass_balance_adds_up_by_column(report_of, car):
    steel = {"group": "parts", "material": "steel", "mass_kg": 700}
    _, *groups, whole = report_of(car | {"materials": [steel]}).titled("Mass balance")
    sums = [sum(number(each[at]) for each in groups) for at in range(1, 8)]
    assert sums == pytest.approx([*map(number, whole[1:])], abs=1e-6)


@pytest.mark.parametrize(
    ("language", "said"),
    [("en", "No traction battery is counted for this hybrid."), ("zh", "该混合动力车未计入动力电池。")],
)
def test_a_warning_gives_its_cause_and_no_order(report_of, language, said):
    assert said in [
        row[-1] for _, rows in report_of(GASOLINE["vehicle"] | {"powertrain": "hev"}, language).tables for row in rows
    ]


def test_a_form_is_cited_in_full_once_and_then_by_its_file(report_of):
    line = {"material": "steel", "mass_kg": 1200, "factor": 2, "source": "Appendix G: Mill, coil.xlsx (Meters)"}
    text = report_of(GASOLINE["vehicle"] | {"bom": [line]}, "zh").text
    assert (text.count("供应商表单：Mill, coil.xlsx (Meters)"), "场地数据：coil.xlsx" in text, "Appendix" in text) == (
        1,
        True,
        False,
    )


def test_a_suppliers_passages_live_in_its_form(run, report_of, tmp_path):
    xl_lca.write_supplier_workbook(path := tmp_path / "form.xlsx", form(row("steel", 0.01), material="steel"))
    written = {
        "warnings_explained": "=The rest is scrap. " * 30,
        "report_conclusions": "One\nTwo",
        "approver": "The manager",
    }
    with edited(path) as book:
        for key, text in written.items():
            named(book, key).value, named(book, key).data_type = text, "s"
    assert run("upgrade", path, "-o", tmp_path / "new.xlsx")[0] == 0
    report = report_of(tmp_path / "new.xlsx")
    assert {written["warnings_explained"].strip(), "One", "Two"} <= set(report.paragraphs)
    assert report.fields["Approved by"] == "The manager"
