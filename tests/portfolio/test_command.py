"""The worked cars give 255.5 (gasoline, 1500 kg, 6.5 L) and 173.2 (battery, 1780 kg, 13.1, 60 kWh of LFP)."""

import io
import subprocess
import sys

import openpyxl
import pytest

from tests.support.car_lists import read_csv, write_csv
from tests.support.cases import ROOT
from xl_lca.core import audience, output

HEADER = "powertrain,curb_mass_kg,fuel_l_100km"
PUBLISHED = """\
车型名称,级别,能源类型,整备质量(kg),NEDC综合油耗(L/100km),工信部综合油耗(L/100km),WLTC综合油耗(L/100km),最低荷电状态油耗(L/100km),\
百公里耗电量(kWh/100km),电池能量(kWh),电池类型
两种工况,紧凑型车,汽油,1500,6.1,,6.5,-,,,
轻混,中型SUV,汽油+48V轻混系统,1500,-,6.5,-,,,,
两用燃料,紧凑型车,汽油+CNG,1500,6.5,,,,,,
未注明电池,中型车,纯电动,1780,,,,-,13.1,60,锂离子电池
增程,中大型SUV,增程式,2300,-,,-,8.8,18,40,三元锂电池
镍氢,中型车,油电混合,1600,4.1,,,,,1.6,镍氢电池
皮卡,皮卡,汽油,1500,6.5,,,,,,
"""


@pytest.fixture
def through(run, tmp_path):
    """Runs a text through the command, and returns (status, rows or None, standard error)."""

    def through(text, *flags, encoding="utf-8"):
        source, out = tmp_path / "cars.csv", tmp_path / "out.csv"
        source.write_bytes(text.encode(encoding))
        out.unlink(missing_ok=True)
        status, _, told = run("portfolio", source, "-o", out, *flags)
        return status, read_csv(out) if out.exists() else None, told

    return through


def column(rows, key="g_per_km"):
    return [row[key] for row in rows]


def test_a_published_list_needs_no_flags(through):
    status, rows, told = through(PUBLISHED, encoding="gb18030")
    assert (status, column(rows)) == (0, ["255.5", "255.5", "", "", "", "", "255.5"])
    assert [",".join(list(row.values())[:11]) for row in rows] == PUBLISHED.splitlines()[1:]
    assert column(rows, "consumption_from")[:2] == ["WLTC综合油耗(L/100km)", "工信部综合油耗(L/100km)"]
    assert column(rows, "class_used")[:2] == ["A", "B"]
    reasons = ("Natural gas", "Enter its chemistry", "Fuel consumption (L/100 km) is missing", '"镍氢电池" is not in')
    assert all(words in row["problem"] for words, row in zip(reasons, rows[2:6], strict=True))
    assert "4 of 7 models have no result" in told and "1 of the models with a result are pickups" in told


def test_the_method_or_the_user_chooses_the_consumption(through):
    assert through(PUBLISHED, "--method", "calcp-2021")[1][0]["consumption_from"] == "NEDC综合油耗(L/100km)"
    flags = ["--column", "fuel_l_100km=工信部综合油耗(L/100km)", "--column", "fuel_l_100km=NEDC综合油耗(L/100km)"]
    assert [text[:3] for text in column(through(PUBLISHED, *flags)[1], "consumption_from")[:2]] == ["NED", "工信部"]
    extender = through(PUBLISHED, "--method", "calcp-2021", "--assume", "utility_factor=0.7")[1][4]
    assert (extender["consumption_from"][:6], extender["problem"]) == ("最低荷电状态", "")


def test_a_value_to_read_a_text_as_may_hold_an_equals_sign_and_so_may_an_odd_name(through):
    cars = f"company,{HEADER}\nEMC,a=b,1500,6.5\n"
    status, rows, _ = through(cars, "--read-as", "company:EMC=E=MC2 Motors", "--read-as", "powertrain:a=b=gasoline")
    assert (status, column(rows)) == (0, ["255.5"])
    assert "company=E=MC2 Motors" in rows[0]["assumed"] and "powertrain=gasoline" in rows[0]["assumed"]


def test_an_assumption_fills_only_what_is_unstated_and_is_recorded(through):
    rows = through(PUBLISHED, "--assume", "battery_chemistry=lfp", "--read-as", "powertrain:汽油+CNG=gasoline")[1]
    assert column(rows)[2:6] == ["255.5", "173.2", "", ""]
    assert column(rows, "assumed") == ["", "", "powertrain=gasoline", "battery_chemistry=lfp", "", "", ""]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Fuel;Kerb weight [t];Fuel (L/100km)\nPetrol;1,5;6,5\n", "255.5"),
        ("Our cars\n\nFuel type\tMass/kg\tFuel consumption, WLTP\ngasoline\t1,500\t6.5\n\n", "255.5"),
        (f"sep=|\n{HEADER.replace(',', '|')}\ngasoline|1500 kg|6.5", "255.5"),
        ("Powertrain,Curb mass,Fuel consumption\n,t,L/100km\ngasoline,1.5,6.5\n", "255.5"),
        ("Powertrain,Curb mass (kg),Fuel consumption (combined)\n,kg,\ngasoline,1500,6.5\n", "255.5"),
        ("Powertrain,Weight,Curb mass,Fuel (mpg),Fuel (L/100km)\ngasoline,2000,1500,36,6.5\n", "255.5"),
        ("Powertrain,Mass,Electricity (Wh/km),Battery (Wh),Chemistry\nEV,1780,131,60000,LFP\n", "173.2"),
        (f"{HEADER},Grid factor (g/kWh),utility_factor (%)\ngasoline,1500,6.5,577\n", "255.5"),
    ],
)
def test_headings_units_and_separators(through, text, expected):
    assert column(through(text)[1]) == [expected]


@pytest.mark.parametrize(
    ("heading", "cell", "tonnes"),
    [("Output", '"12,000"', "459960"), ("2023年产量(万辆)", "1.2", "459960"), ("Output", "12.000", "")],
)
def test_output(through, heading, cell, tonnes):
    assert column(through(f"{HEADER},{heading}\ngasoline,1500,6.5,{cell}\n")[1], "total_t") == [tonnes]


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        ("", (), "it is empty"),
        ("a,b\n1,2\n", (), 'cars.csv!A1 (powertrain): No column is headed "powertrain"'),
        (
            "powertrain,curb_mass_kg,Fuel consumption (mpg)\n",
            (),
            'cars.csv!C1: "Fuel consumption (mpg)" can\'t be read',
        ),
        (f"{HEADER},x (mpg)\n", ("--column", "fuel_l_100km=x (mpg)"), "US and UK gallons differ"),
        (f"{HEADER},grid_facter\n", (), 'looks like "Grid factor"'),
        ("powertrain,Weight,Curb mass (stone)\n", (), '"stone" is no unit'),
        (f"{HEADER},curb_mass_kg\n", (), "both give Curb mass"),
        (f'{HEADER}\n"gasoline,1500,6.5\n', (), "row 2 has a quotation mark"),
        (HEADER, ("--column", "curb_mass=x"), 'The nearest match is "curb_mass_kg"'),
        (HEADER, ("--column", "name=x"), 'No column is headed "x"'),
        (HEADER, ("--assume", "grid_factor=577"), "assume grid_factor: "),
        (HEADER, ("--assume", "nmc"), "must be like KEY=VALUE"),
    ],
)
def test_a_list_that_cant_be_read_writes_nothing(through, text, flags, words):
    status, rows, told = through(text, *flags)
    assert (status, rows) == (2, None)
    assert words in told


def test_a_row_that_has_slipped_is_refused_and_loses_nothing(through):
    status, rows, _ = through(f"{HEADER},grid_facter\ngasoline,1500,6,5,x\n,,,\n", "--ignore", "grid_facter")
    assert (status, column(rows), rows[1]["problem"]) == (1, ["", ""], "")
    assert 'Left over: "x"' in rows[0]["problem"]


def test_text_that_looks_like_a_formula_stays_text(run, tmp_path):
    texts = ["=1+1", "@SUM(A1)", "-2+3", "-", "-5", 'a "b", c\nd', "007"]
    headings = ["name", "=A1", *HEADER.split(",")]
    source = write_csv(tmp_path / "cars.csv", [[text, text, "gasoline", 1500, 6.5] for text in texts], headings)
    for out in ("out.csv", "out.xlsx"):
        assert run("portfolio", source, "-o", tmp_path / out)[0] == 0
    assert run("new", "portfolio", tmp_path / "live.xlsx", "--from", source)[0] == 0
    assert column(read_csv(tmp_path / "out.csv"), "'=A1") == ["'=1+1", "'@SUM(A1)", "'-2+3", *texts[3:]]
    for file, top in (("out.xlsx", 0), ("live.xlsx", 4)):
        cells = openpyxl.load_workbook(tmp_path / file)["Cars"]["B"][top : top + 8]
        assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in ("=A1", *texts)]


def test_a_sheet_with_a_title_merged_cells_and_an_error(run, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("2025")
    for row in (
        ["Models"],
        ["厂商", "产量", *HEADER.split(",")],
        ["甲", 10, "汽油", 1500, 6.5],
        [None, None, "汽油", 1500, 6.5],
    ):
        sheet.append(row)
    sheet.append(["乙", 5, "汽油", "#REF!", 6.5])
    for cells in ("A3:A4", "B3:B4"):
        sheet.merge_cells(cells)
    book.save(tmp_path / "cars.xlsx")
    assert run("portfolio", tmp_path / "cars.xlsx", "-o", tmp_path / "out.csv", "--table", "averages")[0] == 0
    keys = ("group", "output", "models", "models_refused")
    assert [[row[key] for key in keys] for row in read_csv(tmp_path / "out.csv")[-2:]] == [
        ["甲", "10", "2", "0"],
        ["乙", "", "0", "1"],
    ]
    book.copy_worksheet(sheet)
    book.save(tmp_path / "cars.xlsx")
    assert "Choose one with --sheet" in run("portfolio", tmp_path / "cars.xlsx", "-o", tmp_path / "two.csv")[2]
    assert run("portfolio", tmp_path / "cars.xlsx", "-o", tmp_path / "two.csv", "--sheet", "2025")[0] == 0


def test_the_xlsx_has_every_table_and_can_be_run_again(run, tmp_path):
    source, out = tmp_path / "cars.csv", tmp_path / "out.xlsx"
    source.write_text(f"{HEADER},class\ngasoline,1500,6.5,A\n", encoding="utf-8")
    assert run("portfolio", source, "-o", out)[0] == 0
    book = openpyxl.load_workbook(out)
    assert book.sheetnames == ["Cars", "Summary", "Averages", "Ranking", "Publicity"]
    assert (book["Cars"]["E1"].value, book["Cars"]["E2"].value, book["Summary"]["B3"].value) == (
        "g_per_km",
        255.5,
        255.5,
    )
    assert dict(zip(*book["Publicity"].values, strict=True))["Published models in class"] == 286
    assert run("portfolio", out, "-o", tmp_path / "again.csv")[0] == 0
    assert [read_csv(tmp_path / "again.csv")[0][key] for key in ("g_per_km (input)", "g_per_km")] == ["255.5"] * 2
    before = out.read_bytes()
    assert (run("portfolio", source, "-o", out)[0], out.read_bytes()) == (2, before)
    assert "would replace the list" in run("portfolio", source, "-o", source, "--force")[2]


def test_a_terminal_gets_a_progress_bar(monkeypatch):
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(audience, "_SECONDS_BEFORE_BAR", 0)
    with output.progress() as progress:
        progress(0.5)
    assert "50%" in terminal.getvalue()


def test_other_commands_start_without_numpy():
    script = (
        "import sys, xl_lca.cli.main, xl_lca.portfolio.api; print({'numpy', 'pandas', 'openpyxl'} & {*sys.modules})"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True).stdout == "set()\n"


@pytest.mark.parametrize(
    ("heading", "rows", "told"),
    [
        ("油耗,产量", ["6.5,1200", "6.5,1200", "7,300"], "same result and output as an earlier row: 1"),
        ("油耗,产量（万辆）", ["6.5,12000"], "Check the unit of its heading"),
        ("亏电油耗,产量", ["5,100"], "only in rows with a utility_factor"),
    ],
)
def test_a_doubtful_list_is_told(run, tmp_path, heading, rows, told):
    lines = [f"powertrain,curb_mass_kg,{heading}", *(f"gasoline,1500,{row}" for row in rows)]
    (tmp_path / "list.csv").write_text("\n".join(lines), encoding="utf-8")
    assert told in run("portfolio", tmp_path / "list.csv", "-o", tmp_path / "out.csv")[2]


@pytest.mark.parametrize("total", ["合计,,,,300", "Total:,-,3000,,300", ",TOTAL,,,300"])
def test_a_total_row_is_no_model(run, tmp_path, total):
    lines = ["name,powertrain,curb_mass_kg,fuel_l_100km,annual_output", "Total,gasoline,1500,6.5,300", total]
    (tmp_path / "list.csv").write_text("\n".join(lines), encoding="utf-8")
    status, _, told = run("portfolio", tmp_path / "list.csv", "-o", tmp_path / "out.csv")
    assert (status, "warning" in told) == (0, False)
    assert [(row["g_per_km"], row["problem"]) for row in read_csv(tmp_path / "out.csv")] == [("255.5", ""), ("", "")]


@pytest.mark.parametrize("section", ["fleet", "years", "opening_stock", "levers"])
def test_a_fleet_is_sent_to_its_own_command(run, tmp_path, section):
    (tmp_path / "fleet.yaml").write_text(f"{section}: {{}}")
    status, _, told = run("portfolio", tmp_path / "fleet.yaml", "-o", tmp_path / "out.csv")
    assert (status, "xl-lca fleet" in told) == (2, True)
