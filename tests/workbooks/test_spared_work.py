"""Each short cut in evaluating gives what the whole evaluation gives."""

import os
import signal
import subprocess
import sys
from dataclasses import replace

import pytest

from tests.support.editing import edited, named, rewrite
from xl_lca.core.shipped import EXAMPLES
from xl_lca.vehicle.files import open_vehicle
from xl_lca.vehicle.sheets.generate import drawn_workbook
from xl_lca.workbooks.opening import read_workbook
from xl_lca.workbooks.xlsx.drawn import Drawn
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.unevaluated import Unevaluated


@pytest.mark.parametrize("example", ["bev-site-data.yaml", "cahi-bev.yaml"])
def test_spare_rows_store_the_same_whether_they_were_foreseen_or_not(example):
    package, spare = drawn_workbook(open_vehicle(EXAMPLES / example).vehicle, "en")
    whole, spared = Evaluation(package).stored().parts, Drawn(package, spare)
    assert (spared.spare, spared.stored().parts == whole) == (spare, True)
    assert spare
    mistaken = Drawn(package, [replace(gates, top=gates.top - 1) for gates in spare])
    assert (mistaken.spare, mistaken.stored().parts == whole) == ((), True)


def test_a_step_that_fails_with_no_error_of_its_own_withholds_the_plain_total(workbook):
    assert read_workbook(workbook).book.named("w_ok") == 1
    rewrite(workbook, "Working", lambda xml: xml.replace(b'"","kg")</f>', b'"","!!")</f>', 1))
    assert read_workbook(workbook).book.named("w_ok") == 0


def test_inputs_are_read_without_evaluating_unless_one_may_rest_on_a_formula(workbook):
    assert isinstance(open_vehicle(workbook).earlier.book, Unevaluated)
    with edited(workbook) as book:
        named(book, "curb_mass_kg").value = "=2*901"
    assert open_vehicle(workbook).vehicle.curb_mass_kg == 1802


@pytest.mark.skipif(os.name == "nt", reason="It needs signals.")
def test_ctrl_c_in_the_first_imports_prints_nothing(tmp_path):
    (tmp_path / "sitecustomize.py").write_text(
        "import signal, sys\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "sys.addaudithook(lambda event, given: event == 'import' and given[0] == 'xl_lca.core.version'"
        f" and signal.raise_signal({signal.SIGINT.value}))\n"
    )
    paths = os.pathsep.join([str(tmp_path), *sys.path])
    ran = subprocess.run(
        [sys.executable, "-m", "xl_lca", "--version"], env=os.environ | {"PYTHONPATH": paths}, capture_output=True
    )
    assert (ran.returncode, ran.stderr) == (130, b"")
