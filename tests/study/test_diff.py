"""Expected changes are worked out here from the printed tables, in kgCO2e."""

import json
import random
import re

import pytest

import xl_lca
from tests.support.cases import BATTERY_CAR, CAHI_BATTERY_CAR, GASOLINE, ROOT, SITE_DATA
from tests.support.editing import edited, named
from tests.support.forms import write_yaml
from tests.support.ledger_cars import METHODS
from tests.support.plain_cars import clean_car
from xl_lca.core.tables import fingerprint, installed_values

NATURES = ("real", "default_replaced", "fell_back", "accounting")
REAL, REPLACED, FELL_BACK, ACCOUNTING = NATURES
SWAPPED = (REAL, FELL_BACK, REPLACED, ACCOUNTING)
PETROL, BEV, CAHI = GASOLINE["vehicle"], BATTERY_CAR["vehicle"], CAHI_BATTERY_CAR
# The default kilograms of PETROL's steel, and of CAHI's car without its battery.
STEEL_KG, REMAINING_KG = 772.28, 1880 - 430
# Table AB.1's shares for a battery car × Table AB.3's factors and usage factors.
PER_REMAINING_KG = (
    (49.1 * 2.38 + 4.56 * 1.82) * 1.33
    + 14.2 * 16.38 * 1.19
    + (13.55 * 3.96 + 0.8 * 4.57) * 1.1
    + (2.49 * 4.23 + 4.18 * 3.08 + 2.7 * 5.8 + 2.4 * 0.95 + 1.51 * 5.68 + 2.86 * 85 + 0.6 * 6)
    + (0.3 * 1.2 + 0.07 * 1.2 + 0.45 * 1.85 + 0.06 * 15.1 + 0.19 * 0.97)
) / 100
FORM = {"supplier": "Foundry", "part_number": "H-1", "source": "Appendix G: Foundry, housing.xlsx"}


def typed(material="steel", group="parts", car=PETROL, **keys):
    return car | {"materials": [{"group": group, "material": material} | keys]}


def listed(*lines, car=PETROL):
    return car | {"bom": [{"material": "steel", "mass_kg": 1200}, *lines]}


def aluminium(kg, **keys):
    return {"material": "aluminium", "mass_kg": kg} | keys


def with_form(kg, factor, car=PETROL):
    return listed(
        aluminium(20, role="replaced", **FORM), aluminium(kg, factor=factor, role="consumed", **FORM), car=car
    )


def form_energy(kwh):
    row = {"process": "Foundry H-1", "name": "electricity", "amount": kwh, "unit": "kWh", "source": FORM["source"]}
    return {"part_production": [row]}


def plant(kwh, car=BEV, **keys):
    return car | {"production": [{"name": "electricity", "amount": kwh, "unit": "kWh"} | keys]}


def parts_of(found):
    return {
        (each["cause"], nature): each[nature]
        for each in found["causes"]
        for nature in NATURES
        if each[nature] and each["cause"] != "rounding"
    }


def check_sums(found):
    causes = found["causes"]
    assert sum(each["g_per_km"] for each in causes) == pytest.approx(found["after"] - found["before"], abs=1e-9)
    for each in causes:
        assert sum(each[nature] for nature in NATURES) == pytest.approx(each["g_per_km"], abs=1e-9)
        assert each["cause"] != "rounding" or abs(each["g_per_km"]) < 0.02
    for nature in NATURES:
        assert sum(each[nature] for each in causes) == pytest.approx(found[nature], abs=1e-9)


def both_ways(before, after):
    found, back = xl_lca.diff(before, after), xl_lca.diff(after, before)
    check_sums(found)
    assert [(each["cause"], *(each[key] for key in NATURES)) for each in found["causes"]] == [
        (each["cause"], *(-each[key] for key in SWAPPED)) for each in back["causes"]
    ]
    return found


CASES = {
    "consumption": (PETROL, PETROL | {"fuel_l_100km": 6}, {("consumption", REAL): -0.5 * 1500 * (0.487 + 2.37)}),
    "first grid": (BEV, BEV | {"grid_factor": "CN-2024"}, {("grid", REPLACED): 13.1 * 1500 * (0.5777 - 0.635)}),
    "newer grid": (
        BEV | {"grid_factor": "CN-2023"},
        BEV | {"grid_factor": "CN-2024"},
        {("grid", REAL): 13.1 * 1500 * (0.5777 - 0.6205)},
    ),
    "direct CO2 for a footprint": (
        BEV | {"grid_factor": "CN-2024"},
        BEV | {"grid_factor": "CN-GD-2023"},
        {("grid", ACCOUNTING): 13.1 * 1500 * (0.4419 - 0.5777)},
    ),
    "first weighing": (PETROL, typed(mass_kg=700), {("masses", REPLACED): (700 - STEEL_KG) * 1.42 * 2.38}),
    "site data for the literature's": (
        typed(mass_kg=700, factor=2.2, factor_kind="secondary"),
        typed(mass_kg=700, factor=1.8, factor_kind="site"),
        {("factors", REPLACED): -0.4 * 1.42 * 700},
    ),
    "lighter": (typed(mass_kg=700), typed(mass_kg=650), {("masses", REAL): -50 * 1.42 * 2.38}),
    "mass and factor, each at the other's mean": (
        typed(mass_kg=700, factor=2.2),
        typed(mass_kg=600, factor=1.8),
        {("masses", REAL): -100 * 1.42 * 2.0, ("factors", REAL): -0.4 * 1.42 * 650},
    ),
    "lighter, and a lost factor": (
        typed(mass_kg=700, factor=2.0),
        typed(mass_kg=600),
        {("masses", REAL): -100 * 1.42 * 2.19, ("factors", FELL_BACK): 0.38 * 1.42 * 650},
    ),
    "usage factor": (
        typed(mass_kg=700),
        typed(mass_kg=700, usage_factor=1.2),
        {("factors", REPLACED): 700 * -0.22 * 2.38},
    ),
    "recycled": (
        typed(mass_kg=700),
        typed(mass_kg=600, recycled_kg=100, recycled_factor=0.68),
        {("recycled", REAL): 100 * 1.42 * (0.68 - 2.38)},
    ),
    "a material that the defaults lack": (
        PETROL,
        typed("carbon fibre", mass_kg=10, factor=24),
        {("masses", REPLACED): 240},
    ),
    "tyres, with two changes of 4 in 5": (
        typed("rubber", "tyres", mass_kg=50),
        typed("rubber", "tyres", mass_kg=40),
        {("masses", REAL): -10 * 3.08 * (1 + 2 * 4 / 5)},
    ),
    "oil, with its refills": (
        typed("lubricant", "fluids", mass_kg=5),
        typed("lubricant", "fluids", mass_kg=4),
        {("masses", REAL): -1.2 * (1 + 29)},
    ),
    "refills": (PETROL, PETROL | {"replacements": {"lubricant": 9}}, {("replacements", REPLACED): -20 * 11.35 * 1.2}),
    "assumed gas": (PETROL, PETROL | {"refrigerant": "HFO-1234yf"}, {("refrigerant", REPLACED): 1.13 * -1529.499}),
    "other gas": (
        PETROL | {"refrigerant": "HFC-134a"},
        PETROL | {"refrigerant": "HFO-1234yf"},
        {("refrigerant", REAL): 1.13 * -1529.499},
    ),
    "pack": (BEV, BEV | {"battery_kwh": 50}, {("battery", REAL): -10 * 73.51}),
    "chemistry": (BEV, BEV | {"battery_chemistry": "nmc"}, {("battery", REAL): 60 * (87.78 - 73.51)}),
    "pack factor": (BEV, BEV | {"battery_factor": 60}, {("factors", REPLACED): 60 * (60 - 73.51)}),
    "pack's form": (
        BEV,
        BEV | {"battery_factor": 60, "battery_factor_source": "Appendix G: Cells, pack.xlsx"},
        {("suppliers", REPLACED): 60 * (60 - 73.51)},
    ),
    "pack by materials": (
        BEV,
        typed("lfp_cathode", "li_ion_battery", BEV, mass_kg=300),
        {("battery", REPLACED): 300 * 2.93 - 60 * 73.51},
    ),
    "first meter": (BEV, plant(500), {("production", REPLACED): 500 * 0.635 - 550}),
    "less power": (plant(500), plant(0.4, unit="MWh"), {("production", REAL): -100 * 0.635}),
    "plant's power": (plant(500), plant(0.5, unit="MWh", factor=100), {("grid", REPLACED): 500 * (0.1 - 0.635)}),
    "diesel": (
        PETROL,
        PETROL | {"powertrain": "diesel"},
        {("powertrain", REAL): 6.5 * 1500 * (0.535 + 2.6 - 0.487 - 2.37)},
    ),
    "first parts list": (
        PETROL,
        listed(aluminium(150)),
        {("masses", REPLACED): 1200 * 1.42 * 2.38 + 150 * 1.22 * 16.38 - 6999.49},
    ),
    "one of two prices is lighter": (
        listed(aluminium(100), aluminium(50, factor=8)),
        listed(aluminium(100), aluminium(30, factor=8)),
        {("masses", REAL): -20 * 1.22 * 8},
    ),
    "a grade is placed": (
        listed({"grade": "X9", "mass_kg": 5}),
        listed(aluminium(5, grade="X9")),
        {("masses", REPLACED): 5 * 1.22 * 16.38},
    ),
    "material's form, for part of the metal": (
        listed(aluminium(100), aluminium(50)),
        listed(aluminium(100), aluminium(50, factor=8, factor_source=FORM["source"])),
        {("suppliers", REPLACED): 50 * 1.22 * (8 - 16.38)},
    ),
    "component's first form": (
        listed(aluminium(20, supplier="Foundry", part_number="H-1")),
        with_form(23, 9),
        {("suppliers", REPLACED): 23 * 9 - 20 * 1.22 * 16.38},
    ),
    "component's newer form": (with_form(23, 9), with_form(22, 7), {("suppliers", REAL): 22 * 7 - 23 * 9}),
    "C-AHI: a certified battery": (
        CAHI,
        CAHI
        | {"certified_parts": [{"part": "li_ion_battery", "kgco2e": 4000, "mass_kg": 430, "source": "Certificate 7"}]},
        {("suppliers", REPLACED): 4000 - 60 * 73.51},
    ),
    "C-AHI: a first form, with its energy": (
        listed(aluminium(20, supplier="Foundry", part_number="H-1"), car=CAHI),
        with_form(23, 9, CAHI) | form_energy(40),
        {("suppliers", REPLACED): 23 * 9 + 40 * 0.577 - 20 * 1.19 * 16.38},
    ),
    "C-AHI: a newer form adds energy": (
        with_form(23, 9, CAHI),
        with_form(23, 9, CAHI) | form_energy(40),
        {("suppliers", REAL): 40 * 0.577},
    ),
    "C-AHI: a first weighing": (
        CAHI,
        typed(car=CAHI, mass_kg=700),
        {("masses", REPLACED): (700 - REMAINING_KG * 0.491) * 1.33 * 2.38},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_change_lands_in_its_cause_and_nature(name):
    before, after, kgco2e = CASES[name]
    km = 200_000 if "C-AHI" in name else 150_000
    expected = {key: each * 1000 / km for key, each in kgco2e.items()}
    assert parts_of(both_ways(before, after)) == pytest.approx(expected, abs=0.00051)


def test_default_masses_that_follow_the_curb_mass_are_a_real_change():
    # All but the plant and the fuel is in proportion to it.
    kgco2e = -(7272.74 + 264.34 + 73.78 + 2309.06) / 10
    found = both_ways(PETROL, PETROL | {"curb_mass_kg": 1350})
    assert parts_of(found) == pytest.approx({("masses", REAL): kgco2e / 150}, abs=0.05)
    # Its delivery too.
    assert set(parts_of(both_ways(CAHI, CAHI | {"curb_mass_kg": 1700}))) == {("masses", REAL)}


def test_a_weighed_battery_moves_the_rest_of_the_default_masses_but_nothing_real():
    unweighed = {key: value for key, value in CAHI.items() if key != "battery_mass_kg"}
    found = both_ways(unweighed, CAHI)
    assert set(parts_of(found)) == {("masses", REPLACED)}
    made = [line["g_per_km"] for line in found["lines"] if line["label"].startswith("Remaining")]
    assert sum(made) == pytest.approx((1880 * 0.222 - 430) * PER_REMAINING_KG / 200, abs=0.004)


def test_a_metered_shop_replaces_only_its_own_default():
    def shops(**kwh):
        rows = [{"process": shop, "name": "electricity", "amount": each, "unit": "kWh"} for shop, each in kwh.items()]
        return CAHI | {"production": rows}

    found = parts_of(both_ways(shops(stamping=100), shops(stamping=60, painting=300)))
    assert set(found) == {("production", REAL), ("production", REPLACED)}
    assert found["production", REAL] == pytest.approx(-40 * 0.577 / 200, abs=0.00051)


@pytest.mark.parametrize("method", METHODS[1:])
def test_another_method_is_no_real_change(method):
    found = both_ways(PETROL, PETROL | {"method": method})
    assert (set(parts_of(found)), found["before"]) == ({("tables", ACCOUNTING)}, 255.5)
    thriftier = parts_of(both_ways(PETROL, PETROL | {"method": method, "fuel_l_100km": 6}))
    assert thriftier == pytest.approx(parts_of(found) | {("consumption", REAL): -5 * (0.487 + 2.37)}, abs=0.0011)


def test_cars_that_no_method_can_both_calculate_get_a_warning(monkeypatch):
    monkeypatch.setattr("xl_lca.study.difference.outcome._under_one_method", lambda *_: ())
    found = both_ways(PETROL, CAHI)
    assert set(parts_of(found)) == {("tables", ACCOUNTING)}
    assert any("whole difference" in each["message"] for each in found["findings"])


def test_random_pairs_add_up_and_swap():
    dice, seen = random.Random(17), set()
    for at in range(18):
        first = dice.randrange(100) * 6 + at % 6
        second = dice.randrange(600) if at % 4 == 0 else dice.randrange(100) * 6 + at % 6 // 2 * 2 + dice.randrange(2)
        before, after = clean_car(first), clean_car(second)
        found = both_ways(before, after)
        assert (found["before"], found["after"]) == tuple(xl_lca.calculate(car).g_per_km for car in (before, after))
        assert xl_lca.diff(before, before)["causes"] == []
        seen.add(before["method"])
    assert seen == set(METHODS)


def test_the_command_prints_json_tables_and_the_chart(run, tmp_path):
    before, after = CASES["lighter, and a lost factor"][:2]
    files = write_yaml(tmp_path / "2025.yaml", before), write_yaml(tmp_path / "2026.yaml", after)
    status, out, _ = run("diff", *files, "--json")
    assert (status, json.loads(out)["causes"]) == (0, xl_lca.diff(before, after)["causes"])
    out = run("diff", *files, "--lines")[1]
    assert re.search(r"Real change +Fell back to a default", out)
    assert re.search(r"In all +\S+ +-2\.073 +\+2\.338", out)
    assert re.search(r"Masses +Parts: Steel +Real change +-2\.073", out)
    chart = tmp_path / "changed.svg"
    assert "退回缺省值" in run("diff", *files, "--lang", "zh")[1]
    assert run("diff", *files, "--chart", chart)[0] == 0
    assert "Fell back to a default: +2.338" in chart.read_text(encoding="utf-8")
    assert run("diff", *files, "--chart", chart)[0] == run("diff", *files, "--chart", tmp_path / "a.pdf")[0] == 2
    assert "Nothing that bears on the result differs" in run("diff", files[0], files[0])[1]


def test_a_car_with_errors_is_named_and_gives_no_causes(run, tmp_path):
    for year in ("2025", "2026"):
        (tmp_path / year).mkdir()
    good = write_yaml(tmp_path / "2025/car.yaml", PETROL)
    bad = write_yaml(tmp_path / "2026/car.yaml", PETROL | {"curb_mass_kg": -1})
    status, out, _ = run("diff", good, bad, "--json", "--chart", tmp_path / "no.png")
    found = json.loads(out)
    assert (status, found["before"], found["after"], found["causes"]) == (1, 255.5, None, [])
    assert [each["where"] for each in found["findings"]] == [f"[{bad}]curb_mass_kg"]
    assert not (tmp_path / "no.png").exists()
    assert run("diff", good, tmp_path / "none.yaml")[0] == 2


@pytest.fixture
def older(workbook):
    """As a release with a grid factor of 0.735 would have made it."""
    values = installed_values(METHODS[:2]) | {"gbt-2022/upstream_factor/electricity": 0.735}
    with edited(workbook) as book:
        next(row[3] for row in book["Defaults"].rows if row[6].value == "upstream_factor/electricity").value = 0.735
        named(book, "xl_lca_tables").value = fingerprint(values)
    return workbook


def test_other_carried_tables_are_a_cause(older, run):
    car = SITE_DATA["vehicle"]
    by_tables = -car["electricity_kwh_100km"] * 1500 * 0.1 / 150
    found = both_ways(older, ROOT / "tests/formats/1/vehicle.xlsx")
    assert (found["before"], found["after"]) == (pytest.approx(169.4 - by_tables, abs=0.01), 169.4)
    assert parts_of(found) == pytest.approx({("tables", ACCOUNTING): by_tables}, abs=0.001)
    thriftier = both_ways(older, car | {"electricity_kwh_100km": car["electricity_kwh_100km"] - 1})
    expected = {("tables", ACCOUNTING): by_tables, ("consumption", REAL): -1500 * 0.635 / 150}
    assert parts_of(thriftier) == pytest.approx(expected, abs=0.001)
    assert set(parts_of(both_ways(older, car | {"method": "calcp-2021"}))) == {("tables", ACCOUNTING)}
    assert "169.4 with the installed ones" in run("diff", older, ROOT / "tests/formats/1/vehicle.xlsx")[1]


def test_the_same_carried_tables_are_no_cause(older):
    found = xl_lca.diff(older, older)
    assert (found["before"], found["after"], found["causes"]) == (169.4, 169.4, [])
