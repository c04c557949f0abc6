"""What the reports say. Expected results are the worked cases'; headings and rows are the templates'."""

import re
import string

import pytest

from tests.filing.reading import by_name, number
from tests.support.cases import (
    BATTERY_CAR,
    CAHI_BATTERY_CAR,
    CAHI_CASES,
    CAHI_PLUG_IN,
    GASOLINE,
    ROOT,
    SITE_DATA,
    VEHICLES,
    name_of,
)
from tests.support.forms import ALLOCATED, form, row, write_yaml
from xl_lca.documents.words import entered, plain, wording

ITEMS = {
    "Parts": "parts",
    "Tyres": "tyres",
    "Lead-acid battery": "lead_acid_battery",
    "Li-ion battery": "li_ion_battery",
    "Fluids": "fluids",
    "Fuel production": "fuel_production",
    "Fuel use": "fuel_use",
    "Tyre replacement": "tyre_replacement",
    "Lead-acid replacement": "lead_acid_replacement",
    "Fluids and refrigerant": "fluid_replacement",
}
TO_FILL = "[To be completed]"


def lines_of(rows):
    return [each for each in rows[1:] if len(each) == 8 and each[-1]]


def assert_lines_can_be_recalculated(rows, total):
    """As a verifier would, from the printed figures alone."""
    products = []
    for _, amount, _, multiplier, amount_source, factor, factor_source, kgco2e in lines_of(rows):
        products.append(number(amount) * number(multiplier) * number(factor))
        assert number(kgco2e) == pytest.approx(products[-1], abs=0.0051, rel=1e-6)
        assert amount_source and factor_source
    assert sum(products) == pytest.approx(total, abs=0.03)
    assert number(rows[-1][-1]) == total


@pytest.mark.parametrize("case", VEHICLES, ids=name_of)
def test_appendix_i_has_the_worked_results(report_of, case):
    report, expected = report_of(case["vehicle"]), case["expect"]
    results = by_name(report.titled("Life cycle carbon emissions by stage")[1:])
    assert {key: number(results[name][0]) for name, key in ITEMS.items()} == expected["items"]
    stages = [number(results[name][0]) for name in ("Materials", "Vehicle production", "Use")]
    assert stages == list(expected["stages"].values())
    assert number(results["Total"][1]) == expected["g_per_km"]
    assert f"{expected['g_per_km']:.2f} gCO2e/km" in report.text
    for name, total in zip(("Materials", "Vehicle production", "Use"), stages, strict=True):
        assert_lines_can_be_recalculated(report.titled(f"Calculation: {name}"), total)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_appendix_i_has_every_section_and_table(report_of, language):
    report = report_of(GASOLINE["vehicle"], language)
    sections = "1 2 2.1 2.2 3 3.1 3.1.1 3.1.2 3.2 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5 3.3 4"
    assert [heading.split()[0][2:] for heading in report.headings if heading[:2] == "I."] == sections.split()
    assert re.findall(r"I\.(\d) ", "".join(caption for caption, _ in report.tables)) == list("1234567")
    assert len(report.figures) == 4


def test_the_template_tables_hold_the_inputs(report_of):
    plant = [{"process": "Painting", "name": "natural_gas", "amount": 48, "unit": "m3", "source": "Meters"}]
    report = report_of(SITE_DATA["vehicle"] | {"production": plant})
    parts = by_name(report.table("Table I.1"))
    assert parts["Steel"][:3] == ["kg", "700", "90"]
    assert parts["Aluminium and alloys"][1:3] == ["150.13", "40"]
    assert parts["Magnesium and alloys"][1] == "0"
    assert parts["carbon fibre"][1:] == ["18", "0", "Site data, no source given"]
    assert parts["Cast iron"][3] == "Default: GB/T draft Table A.2"
    assert report.table("Table I.6")[1] == ["Painting", "Natural gas", "m3 per car", "48", "Site data: Meters"]
    counts = {name: cells[0] for name, cells in by_name(report.table("Table I.7")).items()}
    assert (counts["Lead-acid battery"], counts["Lubricant"], counts["Washer fluid"]) == ("3", "2", "14")
    assert report.fields["Mass of the refrigerant"] == "0.555 kg"


def test_blanks_are_marked_for_the_author_and_inputs_are_not(report_of):
    bare = report_of(GASOLINE["vehicle"])
    given = report_of(GASOLINE["vehicle"] | {"credit_code": "91120000", "allocation_notes": "By cars built."})
    assert (bare.fields["Unified social credit code"], given.fields["Unified social credit code"]) == (
        TO_FILL,
        "91120000",
    )
    assert "By cars built." in given.paragraphs
    assert len(bare.marked) - len(given.marked) == 2
    assert bare.text.count("[To be completed") == len(bare.marked)


def test_a_factor_is_credited_to_the_row_that_gave_it(report_of):
    inputs = BATTERY_CAR["vehicle"] | {
        "grid_factor": 0.41,
        "refrigerant": "HFC-32",
        "refrigerant_gwp": 700,
        "production": [{"name": "electricity", "amount": 500, "unit": "kWh", "source": "Meters"}],
        "materials": [
            {"group": "parts", "material": "aluminium", "factor": 8.645, "source": "Smelter"},
            {"group": "fluids", "material": "refrigerant", "mass_kg": 0.6, "factor": 14, "source": "Gas works"},
        ],
        "bom": [
            {"part": "Body", "material": "steel", "mass_kg": 900, "factor": 2.1, "source": "Mill"},
            {"part": "Door", "material": "aluminium", "mass_kg": 200, "source": "List"},
            {"part": "Loom", "grade": "T2", "mass_kg": 30, "source": "List"},
        ],
        "mappings": [{"grade": "T2", "material": "copper", "factor": 3.9}],
    }
    report = report_of(inputs)

    def sources(table):
        return {line[0]: line[6] for line in reversed(lines_of(report.titled(f"Calculation: {table}")))}

    materials, use, unknown = sources("Materials"), sources("Use"), "Site data, no source given"
    assert (materials["Steel"], materials["Aluminium and alloys"]) == ("Site data: Mill", "Site data: Smelter")
    assert materials["Copper and alloys"] == unknown
    assert sources("Vehicle production")["Grid electricity"] == use["Grid electricity"] == unknown
    assert "driving is counted at 0.41 kgCO2e/kWh, in place of the method's 0.635" in report.text
    assert use["Refrigerant"] == "Site data: Gas works"
    assert use["HFC-32, one charge escaped"] == "Secondary, no source given"


def test_assumptions_and_warnings_are_listed(report_of):
    fuels = [{"name": "diesel", "amount": 3, "unit": "kg"}, {"name": "coke", "amount": 90, "unit": "kg"}]
    fuels.append({"name": "electricity", "amount": 400, "unit": "kWh"})
    cork = [{"group": "parts", "material": "Cork", "mass_kg": 2, "factor": 1.5}]
    report = report_of(GASOLINE["vehicle"] | {"production": fuels, "materials": cork, "grid_factor": 0.5777})
    for point in (
        "assumed density of 0.84 kg/L",
        "Coke, production: there is no upstream factor",
        "1 (no loss) is assumed: Cork",
        "HFC-134a is assumed, with a GWP of 1,530",
        "0.5777 kgCO2e/kWh is the official national footprint factor (CN-2024: National average, 2024",
        "One set is 5 tyres",
        "checks of the data (1 in all)",
    ):
        assert point in report.text
    (warning,) = report.titled("Warnings")[1:]
    assert warning[0] == "production[2].factor"
    assert "missing_factor" not in report.text


def test_calcp_says_what_it_takes_from_elsewhere(report_of):
    report = report_of(GASOLINE["vehicle"] | {"method": "calcp-2021"})
    assert any(each.startswith("Borrowed from IPCC AR5") and "1,300 kgCO2e/kg" in each for each in report.paragraphs)
    assert not any("usage factor" in cells[-1] for cells in report.titled("Formulas"))


def test_a_parts_list_is_ranked_and_what_it_leaves_out_is_named(report_of):
    bom = [{"part": f"Panel {n}", "material": "steel", "mass_kg": n} for n in range(1, 51)]
    report = report_of(GASOLINE["vehicle"] | {"bom": [*bom, {"part": "Badge", "grade": "XZ-9", "mass_kg": 0.4}]})
    ranked = report.titled("by part")
    # 50 kg × 1.42 × 2.38 (Tables F.1 and B.1)
    assert [cells[:2] for cells in ranked[1:3]] == [["Panel 50", "168.98"], ["Panel 49", "165.60"]]
    assert sum(number(cells[1]) for cells in ranked[1:-1]) == pytest.approx(number(ranked[-1][1]), abs=0.15)
    assert report.titled("left out")[1][:3] == ["XZ-9", "Parts", "0.4"]


@pytest.mark.parametrize("case", CAHI_CASES, ids=name_of)
def test_appendix_ad_has_the_worked_results(report_of, case):
    report, expected = report_of(case["vehicle"]), case["expect"]
    *stages, end_of_life, total = report.table("Table 8")[1:]
    assert [number(cells[1]) for cells in stages] == list(expected["stages"].values())
    assert end_of_life[1:] == ["Not assessed", "", "", ""]
    assert (number(total[2]), number(total[3])) == pytest.approx((expected["g_per_km"], expected["g_per_km"] / 1000))
    for table, stage in ((1, "materials"), (3, "production"), (5, "use")):
        assert_lines_can_be_recalculated(report.table(f"Table {table}"), expected["stages"][stage])
    assert number(report.table("Table 4")[-1][-1]) == expected["stages"]["distribution"]
    *parts, whole = (number(cells[1]) for cells in report.table("Table 9")[1:] if cells[2])
    assert sum(parts) == pytest.approx(whole) == expected["stages"]["materials"]
    assert number(by_name(report.titled("Scores"))["Carbon footprint"][2]) == expected["carbon_score"]
    assert "Not rated, as the tests are incomplete" in report.paragraphs


def test_appendix_ad_has_every_section_table_and_figure(report_of):
    report = report_of(CAHI_PLUG_IN, "zh")
    sections = """一、概况 生产者信息 产品信息 量化方法 二、量化目的 三、量化范围 功能单位 系统边界 取舍准则 时间范围
        四、清单分析 数据来源说明 分配原则 清单结果及计算 原材料获取及零部件加工阶段 整车生产阶段 轻型汽车分销阶段
        轻型汽车使用阶段 轻型汽车生命末期阶段 数据质量评价 五、影响评价 影响类型和特征化因子选择 产品碳足迹结果计算
        附加环境信息 六、结果解释 结果说明 假设和局限性说明 改进建议"""
    assert [heading.split()[-1] for heading in report.headings[:-8]] == sections.split()
    assert [caption.split()[1] for caption, _ in report.tables if caption[:1] == "表"] == list("123456789")
    assert [caption.split()[-1][-4:] for caption in report.figures[:3]] == ["统边界图", "放分布图", "布示意图"]
    # 2100 kg × 7.9% (the draft's Table A.1)
    assert "借用国标草案表 A.1，取 165.9 kg" in report.text
    assert not re.search(r"Table|draft|Appendix|borrowed|Default", report.text)


def test_freight_end_of_life_and_cut_offs_under_cahi(report_of):
    report = report_of(
        CAHI_BATTERY_CAR
        | {
            "transport": [{"leg": "Battery", "mode": "road", "mass_kg": 430, "distance_km": 620}],
            "end_of_life": [{"name": "electricity", "amount": 70, "unit": "kWh"}],
            "recovery": [{"material": "steel", "mass_kg": 100, "factor": 0.7, "avoided_factor": 2.38}],
            "cut_offs": [{"name": "Racks", "kgco2e": 45, "source": "Returnable"}],
            "secondary_data": [{"name": "electricity", "time": 1, "technology": 2, "geography": 3}],
        }
    )
    leg = report.table("Table 2")[1]
    assert [*leg[:5], leg[6], leg[8]] == ["Battery", "430", "620", "Road", "266.6", "0.076", "20.262"]
    assert report.table("Table 4")[1][:4] == ["Road", "1.88", "900", "1,692"]
    assert "16,087.224 + 20.262 = 16,107.486" in report.text
    assert [report.table(f"Table {n}")[-1][-1] for n in (6, 7)] == ["40.390", "-168.000"]
    stages = by_name(report.table("Table 8"))
    assert stages["End of life"][0] == "-127.610"
    # The worked case's 34,688.977 kg and the freight, without the end of life.
    assert stages["Total, partial life cycle (scored)"][:2] == ["34,709.239", "173.546"]
    # 34,709.239 − 127.610, over 200,000 km
    assert stages["Total, full life cycle"] == ["34,581.629", "172.908", "0.172908", "", "100.00"]
    assert "to the end of life, it is 0.172908 kgCO2e/km" in report.text
    assert report.titled("Processes left out")[1] == ["Racks", "Returnable", "45", "0.13"]
    assert "DQR = 2.00" in report.text
    assert "no allocation factor was given" in report.text


def test_appendix_g_has_every_item(report_of):
    gas = row("natural_gas", 0.05, "m3", "primary_energy", source="Invoices")
    report = report_of(form(row("steel", 1200, "g"), row("Wax", 0.01, factor=3), gas, material="steel"))
    items = [label.split()[0] for label in report.fields if label[:2] == "1."]
    assert items == [f"1.{n}" for n in range(1, 26)]
    # 1.2 × 2.38 + 0.01 × 3 + 0.05 × (0.07 + 2.162)
    assert (report.fields["1.16 Carbon emission factor"], report.fields["1.17 Unit"]) == ("2.9976", "kgCO2e/kg")
    assert (report.fields["1.6 Specification"], report.fields["1.15 Image *"]) == (TO_FILL, "Not given")
    for section in range(1, 6):
        assert [cell.split()[0] for cell in report.table(f"Table 2.{section}")[0][:7]] == [
            f"2.{section}.{n}" for n in range(1, 8)
        ]
    steel, wax, total = report.table("Table 2.1")[1:]
    assert steel[2:] == ["1.2\n(from 1,200 g)", "kg", "2.38", "kgCO2e/kg", "Default: GB/T draft Table B.1", "2.856"]
    assert (wax[6], total[1]) == (TO_FILL, "2.886")
    assert report.table("Table 2.2")[1][6] == "Default: GB/T draft Table H.1\n(the form says: Invoices)"
    assert "Clause B.1.1" in report.text


def test_allocation_and_its_sensitivity(report_of):
    report = report_of(ALLOCATED)
    # 5 kg × 2.38, of which the coil bears 1/4, 1/2 or 9/10
    assert report.titled("under each basis")[1:] == [["Mass", "2.975"], ["Count", "5.95"], ["Value", "10.71"]]
    assert by_name(report.titled("by section"))["2.1 Materials"] == ["11.9", "2.9750", "100.00"]


def test_warnings_of_a_suppliers_own_suppliers_are_listed(report_of, tmp_path):
    write_yaml(tmp_path / "mill.yaml", form(row("steel", 0.5)))
    report = report_of(form(row("Coil", 1.1, form="mill.yaml")))
    (warning,) = report.titled("Warnings")[1:]
    assert (warning[0].split(":")[0], "0.5" in warning[2]) == ("mill.yaml", True)
    assert report.table("Table 2.1")[1][6] == "Own factor: Mill; mill.yaml"


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0, "0"), (1200, "1,200"), (2.162188809, "2.162189"), (1.23e-7, "0.000000123"), (12345678.9, "12,345,678.9")],
)
def test_numbers_are_never_in_exponents_or_rounded_to_nothing(value, shown):
    assert plain(value) == shown
    assert number(entered(value)) == value


def test_both_languages_fill_the_same_places_and_no_key_is_defined_twice():
    def shape(text):
        return {name for _, name, _, _ in string.Formatter().parse(text) if name}, text.count("|")

    assert [key for key, text in wording().items() if shape(text.en) != shape(text.zh)] == []
    files = (ROOT / "xl_lca").glob("*/wording/*.yaml")
    keys = [key for path in files for key in re.findall(r"^(\w+):", path.read_text(encoding="utf-8"), re.MULTILINE)]
    assert sorted(keys) == sorted(wording())
