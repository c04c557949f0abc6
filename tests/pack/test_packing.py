import csv
import io
import json
import shutil
import subprocess
from datetime import date

import pytest

import xl_lca
from tests.support.cases import GASOLINE, ROOT
from tests.support.forms import write_yaml
from tests.support.packs import CELLS, FRAME, LOG, SEATS, STEEL, TUBE, WORKBOOK, files_of, steel, tube
from xl_lca.files.package import Package
from xl_lca.pack.citations import Citation, cited
from xl_lca.pack.evidence import Evidence, gather
from xl_lca.vehicle.files import open_car

FORMS = {f"forms/{name}" for name in (STEEL, FRAME, TUBE, SEATS, CELLS)}
OWN = {"README.txt", "report.docx", "results.json", "index.csv", "manifest.json", "SHA256SUMS"}


@pytest.fixture(scope="module")
def vehicle(made):
    return open_car(made / "car" / WORKBOOK).vehicle


@pytest.fixture
def moved(made, tmp_path):
    """The car and its returns, taken elsewhere together. The record's full paths lead nowhere now."""
    folder = shutil.copytree(made, tmp_path / "moved")
    record = folder / "car/海豚.accepted.json"
    rows = json.loads(record.read_bytes())
    record.write_text(json.dumps([row | {"folders": [row["folders"][0], str(tmp_path / "gone")]} for row in rows]))
    return folder


def gathered(vehicle, folder, *named):
    return gather(vehicle, folder / "car" / WORKBOOK, named, iter)


def test_it_holds_the_accepted_forms_with_their_own_and_no_rejected_one(made, files):
    assert set(files) == OWN | FORMS | {WORKBOOK, f"logs/{LOG}"}
    assert all(files[name] == (made / "收件" / name.removeprefix("forms/")).read_bytes() for name in FORMS)
    assert "已接受的供应商表单和碳足迹文件（含其上游表单），共 5 份" in files["README.txt"].decode()
    assert not any(str(made).encode() in content for content in files.values())


def test_the_workbook_is_live_and_calculates_as_the_original(made, files, tmp_path):
    package = Package(files[WORKBOOK], WORKBOOK)
    assert not any(b"LCA_CAR(" in part or b"LCA_BOM(" in part for part in package.parts.values())
    (tmp_path / WORKBOOK).write_bytes(files[WORKBOOK])
    live, original = (xl_lca.calculate_file(folder / WORKBOOK) for folder in (tmp_path, made / "car"))
    assert original.ok
    assert live.by_name() == original.by_name()
    assert json.loads(files["results.json"])["g_per_km"] == original.g_per_km


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="needs sha256sum")
def test_sha256sum_reads_the_checksums(made, files, tmp_path):
    shutil.unpack_archive(made / "pack.zip", tmp_path)
    done = subprocess.run(["sha256sum", "--strict", "-c", "SHA256SUMS"], cwd=tmp_path, capture_output=True, check=True)
    assert len(done.stdout.splitlines()) == len(files) - 1


def test_the_index_leads_from_a_figure_to_its_source_and_file(files):
    rows = list(csv.reader(io.StringIO(files["index.csv"].decode("utf-8-sig"))))[1:]
    held = {(float(row[4]), row[5], row[8]) for row in rows}
    assert {
        (1.9, "kgCO2e/kg", f"forms/{STEEL}"),
        (70, "kgCO2e/kWh", f"forms/{CELLS}"),
        (110, "kg", f"forms/{FRAME}"),
        (40, "kWh", f"forms/{FRAME}"),
        (50, "kg", f"forms/{SEATS}"),
        (4, "kgCO2e/kg", f"forms/{SEATS}"),
    } <= held
    assert [row[7] for row in rows if row[4] == "165.0"] == ["'=电表"]
    assert [row[5] for row in rows if row[8] == f"logs/{LOG}"] == ["%", "°C"]
    assert "缺省值" not in {row[6] for row in rows}


@pytest.mark.parametrize("place", ["收件", "car", "car/2026/returns", "elsewhere"])
def test_forms_are_found_where_collected_or_nearby_or_where_named(vehicle, moved, place):
    shutil.copytree(away := (moved / "收件").rename(moved / "away"), moved / place, dirs_exist_ok=True)
    shutil.rmtree(away)
    evidence = gathered(vehicle, moved, *[moved / place] * (place == "elsewhere"))
    assert (set(evidence.files), evidence.findings) == (FORMS | {f"logs/{LOG}"}, [])


def test_the_record_under_an_earlier_name_serves_and_a_decoy_is_passed_over(vehicle, moved):
    (moved / "car/海豚.accepted.json").rename(moved / "car/earlier.accepted.json")
    (moved / "car/海豚.accepted.json").write_text("[1]")
    write_yaml(moved / "decoys" / STEEL, steel(1.2))
    evidence = gathered(vehicle, moved, moved / "decoys")
    assert (evidence.files[f"forms/{STEEL}"], evidence.findings) == ((moved / "收件" / STEEL).read_bytes(), [])


@pytest.mark.parametrize(
    ("name", "content", "expected", "said"),
    [
        (STEEL, steel(1.2), "error form_figure", "gives 1.2 for Parts list!J6, where the car has 1.9"),
        (STEEL, steel(company="Other mill"), "error form_faulty", "Other mill"),
        (STEEL, {"name": "A car"}, "error form_faulty", "no longer"),
        (STEEL, steel(certificate_number="7"), "warning form_resaved", "changed since it was accepted"),
        (TUBE, tube(3), "error form_figure", "gives 3 for"),
    ],
)
def test_a_form_that_is_no_longer_the_accepted_one_is_named(vehicle, moved, name, content, expected, said):
    write_yaml(moved / "收件" / name, content)
    [found] = gathered(vehicle, moved).findings
    assert f"{found.severity} {found.message_id.partition('.')[2]}" == expected
    assert found.where.endswith(FRAME if name == TUBE else name)
    assert said in found.message


def test_a_form_that_has_run_out_is_packed_with_a_warning(vehicle, moved):
    (moved / "car/海豚.accepted.json").unlink()
    write_yaml(moved / "收件" / STEEL, steel(valid_until=date(2026, 1, 2)))
    evidence = gathered(vehicle, moved, moved / "收件")
    assert [(found.severity, "2026-01-02" in found.message) for found in evidence.findings] == [("warning", True)]
    assert f"forms/{STEEL}" in evidence.files


def test_two_rounds_may_each_have_a_file_of_one_name(tmp_path):
    evidence = Evidence()
    for company, name in (("A", "form.yaml"), ("B", "Form.yaml")):
        path = write_yaml(tmp_path / company / name, steel(company=company))
        evidence.add_form(Citation(company, ""), [path])
    assert evidence.forms == {"A": "forms/form.yaml", "B": "forms/2/Form.yaml"}


def test_a_citation_ends_with_its_file():
    assert cited("Appendix G: A, Ltd., b (1).XLSX (see c.xlsx); d") == "Appendix G: A, Ltd., b (1).XLSX"
    assert cited("Appendix G: by telephone") is None


def test_a_missing_form_is_named_and_nothing_written(run, moved):
    (moved / "收件" / SEATS).unlink()
    status, _, told = run("pack", moved / "car" / WORKBOOK, "-o", moved / "new.zip")
    assert (status, SEATS in told, "--allow-missing" in told, (moved / "new.zip").exists()) == (1, True, True, False)


def test_a_yaml_car_is_packed_without_a_lost_form_if_allowed(run, tmp_path, scratch):
    line = {"supplier": "Mill", "material": "steel", "mass_kg": 1300, "factor": 2.38, "factor_kind": "site"}
    cites = {"factor_source": "Appendix G: Mill, ../mill.yaml"}
    write_yaml(tmp_path / "mill.yaml", steel(2.38, company="Mill"))
    car = write_yaml(tmp_path / "car" / "a.yaml", GASOLINE["vehicle"] | {"bom": [line | cites]})
    status, printed, _ = run("pack", car, "-o", tmp_path / "a.zip", "--allow-missing", "--json")
    assert (status, json.loads(printed)["lacking"]) == (0, ["Mill, ../mill.yaml"])
    files = files_of(tmp_path / "a.zip")
    assert set(files) == OWN | {"a.xlsx"}
    assert b"- Mill, ../mill.yaml" in files["README.txt"]
    verified = xl_lca.verify_pack(tmp_path / "a.zip")
    assert [found.message_id for found in verified.findings] == ["pack_missing.form"]
    assert verified.g_per_km == xl_lca.calculate_file(car).g_per_km


@pytest.mark.parametrize(
    "faulty", [{"curb_mass_kg": 1.5}, {"method": "cahi-2026", "rating": {"non_exhaust_log": "../log.csv"}}]
)
def test_a_car_with_errors_gets_no_pack(run, tmp_path, faulty):
    status, _, told = run(
        "pack", write_yaml(tmp_path / "a.yaml", GASOLINE["vehicle"] | faulty), "-o", tmp_path / "a.zip"
    )
    assert (status, "has errors" in told, (tmp_path / "a.zip").exists()) == (1, True, False)


@pytest.mark.parametrize(
    ("file", "more", "said"),
    [
        ("templates/examples/honda-cr-v.yaml", ["-o", "a.7z"], "must end in .zip"),
        ("templates/examples/honda-cr-v.yaml", ["-o", "old.zip"], "--force"),
        ("templates/examples/honda-cr-v.yaml", ["-o", "a.zip", "--forms", "none.d"], "none.d"),
        ("templates/examples/supplier-coil.yaml", ["-o", "a.zip"], "vehicle"),
    ],
)
def test_an_unusable_call_is_refused(run, tmp_path, file, more, said):
    (tmp_path / "old.zip").write_text("kept")
    status, _, told = run("pack", ROOT / file, *(tmp_path / word if "." in word else word for word in more))
    assert (status, said in told) == (2, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["kept"]


def test_a_workbook_of_format_1_is_packed_as_it_is(tmp_path):
    old = shutil.copy(ROOT / "tests/formats/1/vehicle.xlsx", tmp_path)
    packed = xl_lca.write_pack(old, tmp_path / "pack.zip")
    assert [found.message_id for found in packed.findings] == ["pack_differs.upgraded"]
    checked = xl_lca.verify_pack(tmp_path / "pack.zip")
    assert (checked.findings, checked.g_per_km) == ((), 169.4)
    assert (tmp_path / "vehicle.xlsx").read_bytes() == (ROOT / "tests/formats/1/vehicle.xlsx").read_bytes()
