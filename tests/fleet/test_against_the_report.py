"""The national fleet beside the CALCP Research Report 2021. The manual's table must be the one made here."""

from functools import cache

import pytest

from tests.support.cases import ROOT
from xl_lca.fleet.api import calculate_fleet
from xl_lca.fleet.inputs import SCENARIOS, CarRow, Fleet, LeverRow, StockRow, YearRow

PAGE = ROOT / "docs/fleet.md"
# The manual's marks for a figure that set an input, wholly or partly.
USED, PARTLY = "†", "‡"


@cache
def national(scenario="current", car=None, year=None):
    return calculate_fleet({"first_year": 2012} if car is None else None, scenario, car, year)


def fall(scenario, car, key="g_per_km"):
    return 100 * (1 - getattr(national(scenario, car, 2060).car, key) / getattr(national(scenario, car, 2020).car, key))


def share(year, powertrain):
    return 100 * year.stock_by_powertrain[powertrain] / year.stock


def highest(scenario, key):
    return max(national(scenario).years, key=lambda year: getattr(year, key))


def amount(name, unit, theirs, ours, role="", limit=""):
    near = {"<": ours < theirs, ">": ours > theirs, "": abs(ours / theirs - 1) <= 0.1}[limit]
    return name, f"{limit} {theirs}{unit}".strip(), f"{ours:.{0 if ours >= 100 else 1}f}{unit}", role, near


def peak(name, mt, year, ours, role=""):
    near = abs(ours.mt / mt - 1) <= 0.1 and abs(ours.year - year) <= 2
    return name, f"{mt} Mt in {year}", f"{ours.mt:.0f} Mt in {ours.year}", role, near


def when(name, theirs, ours):
    return name, str(theirs), str(ours), "", abs(ours - theirs) <= 2


def comparisons():
    now = national()
    start = now.year(2020)
    yield amount("2020 fuel cycle (4.3)", " Mt", 496, start.fuel_cycle_mt, USED)
    yield amount("2020 vehicle cycle (4.3)", " Mt", 174, start.vehicle_cycle_mt)
    yield amount("2020 total (4.3)", " Mt", 670, start.total_mt, PARTLY)
    yield amount("2020 fuel cycle's share (4.3)", "%", 74, 100 * start.fuel_cycle_mt / start.total_mt, PARTLY)
    yield amount("2020 gasoline cars in the stock (4.3)", "%", 96, share(start, "gasoline"), limit=">")
    for scenario, mt, year in zip(SCENARIOS, (630, 580, 570), (2028, 2026, 2025), strict=True):
        yield peak(f"Fuel cycle peak, {scenario} (5.4.1)", mt, year, now.summaries[scenario].fuel_cycle_peak)
    yield peak("Total peak, current (5.4.4.2)", 810, 2029, now.summary.total_peak)
    for scenario, theirs, role in zip(SCENARIOS, (73, 80, 81), (PARTLY, PARTLY, USED), strict=True):
        ours = share(national(scenario).year(2060), "bev")
        yield amount(f"Battery cars in the 2060 stock, {scenario} (5.2.2.2)", "%", theirs, ours, role)
    yield amount("Fuel cell cars in the 2060 stock (5.2.2.2)", "%", 9.8, share(now.year(2060), "fcev"), PARTLY)
    yield amount("Stock in 2050 (5.1)", " million", 410, now.year(2050).stock / 1e6, USED)
    yield amount("Highest sales (5.1)", " million", 36, highest("current", "sales").sales / 1e6)
    yield when("Year of highest sales (5.4.2; 5.1 says 2050)", 2043, highest("current", "sales").year)
    yield when("Vehicle cycle's peak year, current (5.4.2)", 2016, now.summary.vehicle_cycle_peak.year)
    yield amount("Vehicle cycle in 2043, current (5.4.2)", " Mt", 190, now.year(2043).vehicle_cycle_mt)
    for scenario, year, mt, limit in (
        ("current", 2060, 110, ""),
        ("intermediate", 2060, 40, "<"),
        ("intensive", 2050, 30, "<"),
    ):
        ours = national(scenario).year(year).fuel_cycle_mt
        yield amount(f"Fuel cycle in {year}, {scenario} (5.4.1)", " Mt", mt, ours, limit=limit)
    for scenario, year in (("intermediate", 2054), ("intensive", 2045)):
        yield when(f"Electricity's peak year, {scenario} (5.4.1)", year, highest(scenario, "electricity_kwh").year)
    yield when("Distance's peak year, intensive (5.4.1)", 2035, highest("intensive", "km").year)
    for blend, mt, year in ((30, 775, 2027), (90, 721, 2025)):
        ours = calculate_fleet({"levers": {"e_gasoline_share": {2020: 0, 2060: blend / 100}}}).summary.total_peak
        yield peak(f"Total peak with {blend}% e-gasoline by 2060 (5.4.4.2)", mt, year, ours)
    yield amount("Battery car's fall by 2060, current (5.3)", "%", 82.5, fall("current", "bev"), USED)
    yield amount("Gasoline car's fall by 2060, current (5.3)", "%", 34.3, fall("current", "gasoline"), USED)
    yield amount("Hybrid's fall by 2060, current (5.3)", "%", 31.5, fall("current", "hev"), PARTLY)
    car = national("current", "bev", 2060).car
    for lever, theirs in (("grid", 50), ("materials", 13), ("battery", 7)):
        ours = 100 * car.fall_by_lever[lever] / car.from_g_per_km
        yield amount(f"Battery car's fall by 2060 due to the {lever} (5.3)", "%", theirs, ours)


def table():
    return "".join(
        f"| {name}{role} | {theirs} | {ours if near else f'**{ours}**'} |\n"
        for name, theirs, ours, role, near in comparisons()
    )


def test_the_manual_has_the_models_figures():
    assert f"| --- |\n{table()}\n" in PAGE.read_text(encoding="utf-8"), table()


def test_the_manual_has_the_intensive_scenarios_electric_sales():
    sales = national("intensive").year(2024).sales_by_powertrain
    assert f"scenario has {(sales['bev'] + sales['phev']) / 1e6:.1f} million" in PAGE.read_text(encoding="utf-8")


def test_the_headline_figures_are_within_a_tenth_and_two_years():
    headlines = [row for row in comparisons() if row[0].startswith(("2020", "Fuel cycle peak", "Battery cars in"))]
    assert [row[4] for row in headlines] == [True] * 11


@pytest.mark.parametrize(
    ("car", "published"), [("gasoline", 241.9), ("diesel", 331.3), ("hev", 196.6), ("phev", 211.1), ("bev", 146.5)]
)
def test_the_default_cars_are_the_reports_averages(car, published):
    assert national("current", car, 2020).car.g_per_km == pytest.approx(published, abs=0.05)


@pytest.mark.parametrize(
    ("car", "cycle", "published"),
    [
        ("gasoline", "fuel", (23.9, 23.9, 23.9)),
        ("diesel", "fuel", (38.5, 38.5, 38.5)),
        ("hev", "fuel", (14.8, 14.8, 14.8)),
        ("phev", "fuel", (82.0, 84.3, 86.2)),
        ("bev", "fuel", (95.5, 97.8, 98.3)),
        ("gasoline", "vehicle", (67.4, 74.1, 75.8)),
        ("bev", "vehicle", (67.4, 75.6, 80.3)),
    ],
)
def test_the_derived_inputs_give_the_falls_that_they_are_derived_from(car, cycle, published):
    ours = [fall(scenario, car, f"{cycle}_cycle_g_per_km") for scenario in SCENARIOS]
    assert ours == pytest.approx(published, abs=0.05)


def test_the_manual_names_every_key():
    keys = {key for record in (Fleet, YearRow, StockRow, CarRow, LeverRow) for key in record.fields()}
    page = PAGE.read_text(encoding="utf-8")
    assert [key for key in sorted(keys) if f"`{key}`" not in page] == []
