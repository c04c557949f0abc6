"""Recalculating is slow, so each test that alters the workbook does so in several independent ways at once."""

import io
import json
import re
import zipfile

import pytest
import yaml

import xl_lca
from tests.support.packs import CELLS, FRAME, LOG, SEATS, STEEL, TUBE, WORKBOOK, files_of, resealed, steel, tube, zip_up
from xl_lca.files.package import Package
from xl_lca.pack.fingerprints import digest, passages


@pytest.fixture
def differences(tmp_path, scratch):
    def differences(files):
        verified = xl_lca.verify_pack(zip_up(tmp_path / "pack.zip", files))
        assert not any(str(scratch) in found.where + found.message for found in verified.findings)
        assert verified.ok == (not verified.findings)
        return {(found.message_id.removeprefix("pack_"), found.where): found.message for found in verified.findings}

    return differences


def with_cells(files, *edits):
    """Each edit is a defined name, rows down, columns across, a pattern and its replacement in that cell's XML."""
    package, places = Package(files[WORKBOOK], WORKBOOK), []
    for name, down, across, old, new in edits:
        area = package.area(name)
        places.append(area.corner.address(down, across))
        part, reference = package.sheets[area.sheet], places[-1].rpartition("!")[2]
        cell = re.search(rf'<c r="{reference}"[^>/]*>.*?</c>', xml := package.parts[part].decode())[0]
        assert re.search(old, cell), cell
        package = package.changed({part: xml.replace(cell, re.sub(old, new, cell)).encode()})
    return resealed(files, {WORKBOOK: package.with_parts({}, compressed=False)}), places


def test_a_pack_verifies(run, made, files, scratch):
    status, printed, _ = run("verify", made / "pack.zip", "--json")
    outcome = json.loads(printed)
    assert (status, outcome["ok"], outcome["findings"], set(outcome["files"])) == (0, True, [], set(files))
    assert outcome["g_per_km"] == json.loads(files["results.json"])["g_per_km"]


def test_so_does_one_zipped_again_with_a_top_folder_and_unmarked_chinese_names(files, differences):
    class InCodePage(zipfile.ZipInfo):
        def _encodeFilenameFlags(self):
            return self.filename.encode("gbk"), self.flag_bits

    entries = {"核查/": b"", "__MACOSX/核查/._README.txt": b"x"} | {
        f"核查/{name}": each for name, each in files.items()
    }
    assert differences([(InCodePage(name), content) for name, content in entries.items()]) == {}


def test_changed_missing_and_added_files_are_named(run, files, tmp_path):
    files["README.txt"] += b"More."
    del files[f"forms/{SEATS}"], files[f"logs/{LOG}"]
    status, printed, _ = run("verify", zip_up(tmp_path / "a.zip", files | {"forms/新.txt": b""}), "--lang", "zh")
    told = re.findall(r"^(.*?): 错误: .*\[pack_(\w+)\]$", printed, re.MULTILINE)
    expected = [("README.txt", "differs"), (f"logs/{LOG}", "missing"), (f"forms/{SEATS}", "missing")]
    assert (status, told[:4]) == (1, [*expected, ("forms/新.txt", "added")])


def test_a_changed_input_is_recalculated(files, differences):
    forged, [cell] = with_cells(files, ("electricity_kwh_100km", 0, 0, ">14<", ">13<"))
    found = differences(forged)
    assert '"13"' in found["differs.value", cell]
    assert {"results.json: g_per_km", "report.docx", "README.txt"} <= {where for _, where in found}
    assert {"differs.stored", "differs.headline", "differs.other_workbook"} <= {kind for kind, _ in found}


def test_a_formula_or_a_stored_result_that_moves_no_total_is_named(files, differences):
    forged, [formula, stored, working] = with_cells(
        files,
        ("t_per_car", 0, 0, "</f>", "+0</f>"),
        ("g_per_km", 0, 0, "<v>.*</v>", "<v>99</v>"),
        ("plain_g_per_km", 0, 0, "<v>.*</v>", "<v>98</v>"),
    )
    assert set(differences(forged)) == {
        ("differs.formula", formula),
        ("differs.stored", stored),
        ("differs.stored", working),
        ("differs.other_workbook", "report.docx"),
    }


def test_an_edited_default_and_another_version_s_tables_are_named(files, differences):
    manifest = json.loads(files["manifest.json"]) | {"tables": "0123456789abcdef", "version": "0.0.1"}
    files["manifest.json"] = json.dumps(manifest).encode()
    forged, [cell] = with_cells(files, ("default_values", 1, 0, "<v>.*</v>", "<v>7.7</v>"))
    found = differences(forged)
    assert {("defaults_edited.value", cell), ("differs.value", cell)} <= set(found)
    assert "0123456789abcdef, of xl-lca 0.0.1" in found["differs.tables", "manifest.json"]


def test_forms_and_logs_are_recalculated(files, differences):
    log = files[f"logs/{LOG}"].decode("utf-8-sig")
    changes = {
        f"forms/{STEEL}": yaml.safe_dump(steel(1.2)).encode(),
        f"forms/{TUBE}": yaml.safe_dump(tube(3)).encode(),
        f"forms/{SEATS}": files[f"forms/{SEATS}"].replace(b'"400"', b'"300"'),
        f"forms/{CELLS}": files[f"forms/{CELLS}"].replace(b"420", b"480"),
        f"logs/{LOG}": log[: len(log) // 2].rpartition("\n")[0].encode(),
    }
    found = differences(resealed(files, changes))
    figures = {
        where: re.match(r".*gives (\S+) for .* has ([\d.]+)\.", message).groups()
        for (kind, where), message in found.items()
        if kind == "differs.form_figure"
    }
    assert figures == {
        f"forms/{STEEL}": ("1.2", "1.9"),
        f"forms/{FRAME}": ("3", "2.5"),
        f"forms/{SEATS}": ("3", "4"),
        f"forms/{CELLS}": ("80", "70"),
    }
    assert any(LOG in where + message for (_, where), message in found.items())


def test_what_the_pack_states_is_held_to_its_inputs(files, differences):
    results = json.loads(files["results.json"])
    report = files_of(io.BytesIO(files["report.docx"]))
    report["word/document.xml"] = report["word/document.xml"].replace(b"%.3f" % results["g_per_km"], b"99.99")
    results["stages"]["use"] = 1.0
    changes = {
        "report.docx": zip_up(io.BytesIO(), report).getvalue(),
        "results.json": json.dumps(results).encode(),
        "index.csv": files["index.csv"].replace(b"165.0", b"156.0"),
    }
    found = differences(resealed(files, changes))
    assert [kind for kind, _ in found] == ["differs.result", "differs.index", "differs.headline", "differs.passage"]
    assert "states 1," in found["differs.result", "results.json: stages.use"]
    assert "99.99" in found["differs.headline", "report.docx"]


def test_no_name_within_a_pack_leads_outside_it(made, files, differences):
    """The true files lie at these paths, and would verify if they were read."""
    manifest = json.loads(files["manifest.json"])
    manifest["forms"] = {
        cited: str(made / "收件" / file.removeprefix("forms/")) for cited, file in manifest["forms"].items()
    }
    package = Package(files[WORKBOOK], WORKBOOK)
    outside = {
        name: part.replace(LOG.encode(), str(made / "car" / LOG).encode()) for name, part in package.parts.items()
    }
    changes = {"manifest.json": json.dumps(manifest).encode(), WORKBOOK: package.with_parts(outside, compressed=False)}
    kinds = [kind for kind, _ in differences(resealed(files, changes))]
    assert (kinds.count("missing.form"), kinds.count("missing.log"), kinds.count("log_unreadable.name")) == (4, 1, 1)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({WORKBOOK: None}, ("missing.file", WORKBOOK)),
        ({WORKBOOK: b"text"}, ("differs.unusable", WORKBOOK)),
        ({WORKBOOK: None, "report.docx": b"text"}, ("differs.unusable", "report.docx")),
        ({WORKBOOK: None, "SHA256SUMS": None}, ("missing.file", "SHA256SUMS")),
        ({WORKBOOK: None, "SHA256SUMS": b"\xff\n"}, ("differs.unreadable", "SHA256SUMS: 1")),
        ({WORKBOOK: None, "manifest.json": b'{"xl_lca_pack": 1, "files": 3}'}, ("differs.unreadable", "manifest.json")),
    ],
)
def test_a_broken_file_is_a_difference(files, differences, changes, expected):
    assert expected in differences({name: each for name, each in (files | changes).items() if each is not None})


def test_a_number_of_the_report_is_recalculated_though_every_digest_was_remade(files, differences, tmp_path):
    report, results = files_of(io.BytesIO(files["report.docx"])), json.loads(files["results.json"])
    before, signed, after = report["word/document.xml"].rpartition(b"%.3f" % results["g_per_km"])
    zip_up(tmp_path / "report.docx", report | {"word/document.xml": before + b"99.990" + after})
    manifest = json.loads(files["manifest.json"]) | {"passages": [*map(digest, passages(tmp_path / "report.docx"))]}
    changes = {"report.docx": (tmp_path / "report.docx").read_bytes(), "manifest.json": json.dumps(manifest).encode()}
    ((place, message),) = differences(resealed(files, changes)).items()
    assert place == ("differs.report_figure", "report.docx")
    assert '"99.990 gCO2e/km' in message and signed.decode() in message
