"""The records beside a workbook go along to each workbook that is made from it."""

import json
import shutil

import pytest

import xl_lca
from tests.support.revisions import listed_car
from xl_lca.suppliers.chain import collect

ASKED = [{"kind": "component", "supplier": "Seats", "part": "P2"}]


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    folder = listed_car(tmp_path_factory.mktemp("start"))
    (folder / "listed.requests.json").write_text(json.dumps(ASKED))
    collect(folder / "returns", folder / "listed.xlsx", folder / "old.xlsx")
    (folder / "factors.csv").write_text("Name,Value,Unit\nMill steel,2.1,kgCO2e/kg\n")
    return folder


def record(path):
    return json.loads(path.read_bytes())


def test_every_command_takes_them_to_another_folder(run, start, tmp_path):
    path = start / "old.xlsx"
    commands = (("bom", start / "revised.csv", "--into"), ("factors", start / "factors.csv", "--into"), ("upgrade",))
    for step, command in enumerate((*commands, ("convert", "--method", "calcp-2021"))):
        (here := tmp_path / str(step)).mkdir()
        status, _, told = run(*command, path, "-o", path := here / f"car {step}.xlsx")
        assert (status, record(here / f"car {step}.requests.json")) == (0, ASKED), told
        ways = {row["file"]: row["folders"][0] for row in record(here / f"car {step}.accepted.json")}
        assert {file: (here / way).resolve() for file, way in ways.items()} == dict.fromkeys(
            ("seat.yaml", "steel.yaml"), start / "returns"
        )


def test_a_record_that_is_there_already_loses_nothing(start, tmp_path):
    other = {"kind": "material", "supplier": "Mill", "part": "steel"}
    (tmp_path / "new.requests.json").write_text(json.dumps([other]))
    (tmp_path / "new.accepted.json").write_text(json.dumps([{"file": "a.yaml", "sha256": "0", "folders": ["."]}]))
    xl_lca.upgrade(start / "old.xlsx", tmp_path / "new.xlsx")
    assert record(tmp_path / "new.requests.json") == [*ASKED, other]
    assert {row["file"] for row in record(tmp_path / "new.accepted.json")} == {"seat.yaml", "steel.yaml", "a.yaml"}


def test_a_damaged_record_stops_no_upgrade(start, tmp_path):
    (tmp_path / "old.requests.json").write_text("[{")
    xl_lca.upgrade(shutil.copy(start / "old.xlsx", tmp_path), tmp_path / "new.xlsx")
    assert (tmp_path / "new.requests.json").read_text() == "[{"
