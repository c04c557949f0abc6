"""Overviews, tasks and choosers, through the real server."""

import json
import shutil
import zipfile
from io import BytesIO

import openpyxl
import pytest
import yaml

from tests.app.running import running
from tests.support.cases import GASOLINE, ROOT
from tests.support.forms import form, row
from xl_lca.core.tasks import tasks

EXAMPLES = ROOT / "templates/examples"
CAR = yaml.safe_dump(GASOLINE["vehicle"])
LOG = "made-up-non-exhaust-log.csv"
PARTS = [
    {"part": "Seat", "part_number": "P1", "material": "steel", "mass_kg": 30, "supplier": "Seats"},
    {"part": "Body", "part_number": "P2", "material": "steel", "mass_kg": 1350},
]
LATER_TASKS = """
import os
import time
from pathlib import Path

from xl_lca.core import output
from xl_lca.core.tasks import FILE, Argument, task


@task("count the lines", FILE, Argument("other", read=Path))
def count(given):
    print(len(given.file.read_text().splitlines()), len(given.other.read_text().splitlines()))
    return 0


@task("never end")
def endless(given):
    with output.progress() as report:
        report(0.25)
        time.sleep(1e6)


@task("fail", FILE)
def faulty(given):
    raise KeyError(str(given.file))


@task("die")
def fatal(given):
    os._exit(1)
"""


def examples(*names):
    return {name: (EXAMPLES / name).read_bytes() for name in names}


def beside(app):
    return [each["name"] for each in app.workbook["beside"]]


def test_every_task_with_a_button_is_offered(app):
    catalogue = app.get("catalogue")
    assert {"new", *(each["name"] for each in catalogue["tasks"])} == {n for n, each in tasks().items() if each.button}
    assert [tag for tag, _ in catalogue["blanks"]] == ["vehicle", "cahi", "supplier", "portfolio", "fleet"]


def test_each_kind_of_file_has_an_overview_with_the_figures_of_calc(app, run, tmp_path):
    def calc(name, content):
        (tmp_path / name).write_bytes(content)
        assert app.open({name: content})["failures"] == []
        return json.loads(run("calc", tmp_path / name, "--json")[1]), app.workbook["charts"][0]["bars"]

    result, bars = calc(*examples("supplier-coil.yaml").popitem())
    assert app.workbook["figures"] == [{"shown": str(result["factor"]), "label": f"kgCO2e/{result['unit']}"}]
    assert [bar["value"] for bar in bars] == list(result["sections"].values())
    result, bars = calc(*examples("company-fleet.yaml").popitem())
    assert [(bar["label"], bar["value"]) for bar in bars] == [(str(y["year"]), y["total_mt"]) for y in result["years"]]
    assert app.workbook["printed"]["zh"][0]["rows"][0][0] == "年份"
    _, bars = calc("cars.yaml", yaml.safe_dump({"cars": [GASOLINE["vehicle"]]}).encode())
    assert app.workbook["figures"][0]["shown"] == bars[0]["shown"] == "255.50"


def test_logs_stay_beside_their_own_car_only(app):
    car = examples("cahi-bev.yaml")
    app.open(examples(LOG) | car)
    assert (beside(app), app.run("rate")["status"]) == ([LOG], 0)
    app.open({"cahi-bev (1).yaml": car["cahi-bev.yaml"]})
    assert beside(app) == [LOG]
    app.open({"another.yaml": car["cahi-bev.yaml"]})
    assert beside(app) == []
    assert "log_unreadable" in [each["code"] for each in app.run("rate")["findings"]]
    app.open(examples(LOG))
    assert (app.workbook["file"]["name"], app.run("rate")["status"]) == ("another.yaml", 0)


def test_the_record_of_requests_follows_the_workbook_and_forms_of_one_name_all_count(app):
    car = yaml.safe_dump(GASOLINE["vehicle"] | {"bom": PARTS})
    app.open({"asked.yaml": car})
    archive = zipfile.ZipFile(BytesIO(app.download(app.run("request")["zip"])))
    assert archive.namelist() == ["asked-request/001 Seats P1.xlsx", "asked.requests.json"]
    app.open({"car.yaml": CAR})
    app.open({"renamed.yaml": car, "asked.requests (1).json": archive.read("asked.requests.json")})
    assert beside(app) == ["renamed.requests.json"]
    strangers = [app.upload(name, yaml.safe_dump(form(row("steel", 1), company=name))) for name in ("a.yaml", "A.yaml")]
    collected = app.run("collect", folder=[each["id"] for each in strangers])
    assert collected["results"][0] == "Rejected: 2, Missing: 1"
    assert (app.workbook["file"]["name"], beside(app)) == ("renamed-collect.xlsx", ["renamed-collect.requests.json"])
    # A copy for someone else doesn't take the workbook's place.
    assert [each["name"] for each in app.run("share")["files"]] == ["renamed-share.xlsx"]
    assert app.workbook["file"]["name"] == "renamed-collect.xlsx"


def test_a_list_of_cars_gets_its_columns_chosen(app):
    cars = [app.upload("cars.csv", "Model,Powertrain,Heft,Fuel (L/100 km),Output\nA,gasoline,1500,6.5,n/a\n")["id"]]
    chooser, *_ = app.run("portfolio", "choices", file=cars)["choosers"]
    assert [column["key"] for column in chooser["columns"]][1:4] == ["powertrain", None, "fuel_l_100km"]
    assert chooser["rows"] == [["A", "gasoline", "1500", "6.5", "n/a"]]
    assert [label[0] for label in chooser["lacking"]] == ["Curb mass (kg)"]
    chosen = {"file": cars, "column": ["curb_mass_kg=Heft"], "ignore": ["Output"]}
    chooser, *_ = app.run("portfolio", "choices", **chosen)["choosers"]
    assert ([column["key"] for column in chooser["columns"]][2::2], chooser["lacking"]) == (["curb_mass_kg", None], [])
    (written,) = app.run("portfolio", out=[".csv"], **chosen)["files"]
    assert ",255.5" in app.download(written).decode()


def asked(app, **values):
    choosers = app.run("portfolio", "choices", **values)["choosers"][1:]
    return {each["argument"]: {one["name"]: one for one in each["asked"]} for each in choosers}


def test_odd_names_come_commonest_first_and_stay_once_settled(app):
    rows = ["Powertrain,Fuel type,Curb mass (kg),Fuel (L/100 km)", "a=b,,1500,6", *["Hybrid,Diesel,1500,6"] * 2]
    cars = [app.upload("cars.csv", "\n".join([*rows, "gasoline,,1500,6"]))["id"]]
    names = ["powertrain:Hybrid + Diesel", "powertrain:a=b"]
    assert list(asked(app, file=cars)["read_as"]) == names
    settled = {"file": cars, "read_as": [f"{name}=diesel" for name in names]}
    assert list(asked(app, **settled)["read_as"]) == names
    outcome = app.run("portfolio", out=[".csv"], **settled)
    assert app.download(outcome["files"][0]).decode().count("powertrain=diesel") == 3


def test_a_list_s_sheet_is_chosen_from_those_of_the_file(app, tmp_path):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("2025")):
        sheet.append(["Powertrain", "Curb mass (kg)", "Fuel (L/100 km)"])
        sheet.append(["gasoline", 1500, 6.5])
    book.save(path := tmp_path / "cars.xlsx")
    cars = [app.upload(path.name, path.read_bytes())["id"]]
    said = app.run("portfolio", "choices", file=cars)
    assert (said["status"], said["choosers"][0]["choices"]) == (2, {"sheet": ["Sheet", "2025"]})
    assert len(app.run("portfolio", "choices", file=cars, sheet=["2025"])["choosers"][0]["columns"]) == 3


def test_a_refused_value_stays_in_view(app):
    cars = [app.upload("cars.csv", "Powertrain,Curb mass (kg),Fuel (L/100 km)\ngasoline,1500,6.5\n")["id"]]
    assert "battery_kwh" in asked(app, file=cars, assume=["battery_kwh=lots"])["assume"]
    assert app.run("portfolio", "choices", file=cars, assume=["battery_kwh=lots"])["errors"] == 1


def test_a_mend_for_the_command_line_is_found_in_the_page(app):
    app.open({"car.yaml": CAR})
    assert app.run("request")["tips"][0][0] == 'For xl-lca bom, click "Import a parts list" in the menu.'
    cars = [app.upload("cars.csv", "Powertrain,Curb mass (kg),Fuel (mpg)\ngasoline,1500,30\n")["id"]]
    assert app.run("portfolio", file=cars)["tips"][0][1] == "--unit 对应本任务表单中的“各列的单位”。"


def test_a_column_with_no_heading_of_its_own_goes_by_its_letter(app):
    app.open({"car.yaml": CAR})
    parts = [app.upload("parts.csv", "Part,Material,x,x\nDoor,Zorvex,1,20\nClip,A=B,1,30\nSill,,1,5\n")["id"]]
    (columns,) = app.run("bom", "choices", file=parts)["choosers"]
    assert [column["name"] for column in columns["columns"]] == ["Part", "Material", "C", "D"]
    _, grades = app.run("bom", "choices", file=parts, column=["unit_mass=D"], unit=["kg"])["choosers"]
    assert [(each["name"], each["amount"]) for each in grades["unplaced"]] == [("A=B", 30), ("Zorvex", 20)]
    assert "5.00 kg is in lines with no grade" in grades["note"][0]


def test_cells_that_are_priced_by_kwh_are_not_offered_for_placing(app):
    app.open(examples("bev-site-data.yaml"))
    parts = [app.upload(*examples("parts-list.csv").popitem())["id"]]
    grades = app.run("bom", "choices", file=parts)["choosers"][1]
    assert [each["name"] for each in grades["unplaced"]][:2] == ["Paint", "PCB"]
    assert grades["places"]["steel"] == ["Steel", "钢铁"]


def test_an_output_gets_the_ending_that_suits_the_choice(app):
    files = {"file": examples("supplier-coil.yaml"), "answers": examples("catenax-answers.yaml")}
    given = {key: [app.upload(*each.popitem())["id"]] for key, each in files.items()}
    (written,) = app.run("pcf", action_=["export"], out=[".xlsx"], **given)["files"]
    assert written["name"] == "supplier-coil-pcf.json"


@pytest.mark.parametrize(
    ("task", "values", "said"),
    [
        ("bom", {}, "Parts list: this is needed."),
        ("convert", {"method": ["other"]}, 'Method: "other" can\'t be used here.'),
        ("uncertainty", {"draws": ["0"]}, 'Draws: "0" can\'t be used here: it must be a whole number of at least 1.'),
        ("request", {"due": ["tomorrow"]}, 'Due date: "tomorrow" can\'t be used here.'),
    ],
)
def test_a_bad_value_is_named_by_its_label(app, task, values, said):
    app.open({"car.yaml": CAR})
    assert app.run(task, **values)["failures"][0][0].startswith(said)


def test_a_task_never_runs_on_a_workbook_that_another_tab_opened(app):
    app.open({"car.yaml": CAR})
    first = app.workbook["file"]["id"]
    app.open({"other.yaml": CAR})
    outcome = app.finish(app.start(action="run", task="calc", values={}, subject=first))
    assert outcome["failures"][0][0].startswith("Another workbook was opened")


def test_a_later_task_appears_by_itself_and_may_be_cancelled_or_fail(tmp_path):
    product = tmp_path / "product"
    for folder in ("xl_lca", "defaults"):
        shutil.copytree(ROOT / folder, product / folder)
    (product / "xl_lca/documents/tasks.py").write_text(LATER_TASKS)
    with running(tmp_path, product=product) as app:
        (count,) = [each for each in app.get("catalogue")["tasks"] if each["name"] == "count"]
        assert [field["role"] for field in count["fields"]] == ["subject", "input"]
        app.open({"car.yaml": CAR})
        job = app.start(action="run", task="endless", values={})
        while app.get(f"jobs/{job}")["share"] != 0.25:
            pass
        app.post(f"jobs/{job}/cancel")
        assert app.finish(job) == {"is_cancelled": True}
        assert "(KeyError: 'car.yaml')" in app.run("faulty")["failures"][0][0]
        assert app.run("fatal")["failures"][0][0].startswith("The work stopped without a result")
        counted = app.run("count", other=[app.upload("a.txt", "a\nb\n")["id"]])
        assert counted["results"] == [f"{len(CAR.splitlines())} 2"]
        app.start(action="run", task="endless", values={})
        app.post("quit")
        assert (app.process.wait(60), list(app.temporary.iterdir())) == (0, [])
