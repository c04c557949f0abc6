"""Each short cut in evaluating gives what the whole evaluation gives."""

import os
import signal
import subprocess
import sys
import threading
from dataclasses import replace

import openpyxl
import pytest

import xl_lca
from tests.support.editing import address, edited, named, rewrite, typed_into
from tests.support.forms import form, row
from tests.support.revisions import listed_car
from xl_lca.core.cells import NOT_AVAILABLE
from xl_lca.core.shipped import EXAMPLES
from xl_lca.suppliers.forms import Folder
from xl_lca.vehicle.files import open_vehicle
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.sheets.generate import drawn_workbook
from xl_lca.workbooks.opening import read_workbook
from xl_lca.workbooks.xlsx.drawn import Drawn
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import calculated_cells
from xl_lca.workbooks.xlsx.unevaluated import Unevaluated


@pytest.mark.parametrize("example", ["bev-site-data.yaml", "cahi-bev.yaml"])
def test_spare_rows_store_the_same_whether_they_were_foreseen_or_not(example):
    package, spare = drawn_workbook(open_vehicle(EXAMPLES / example).vehicle, "en")
    whole, spared = Evaluation(package).stored().parts, Drawn(package, spare)
    assert (spared.spare, spared.stored().parts == whole) == (spare, True)
    assert spare
    mistaken = Drawn(package, [replace(gates, top=gates.top - 1) for gates in spare])
    assert (mistaken.spare, mistaken.stored().parts == whole) == ((), True)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_a_car_read_back_with_its_parts_list_is_evaluated_once_and_stores_the_same(tmp_path, language):
    listed_car(tmp_path)
    package, spare = drawn_workbook(open_vehicle(tmp_path / "listed.xlsx").vehicle, language)
    drawn = Drawn(package, spare)
    assert (drawn.spare, drawn.stored().parts == Evaluation(package).stored().parts) == (spare, True)


def test_an_array_that_is_refused_stores_its_error_in_every_cell():
    package, spare = drawn_workbook(Vehicle(), "en")
    instead = {"LCA_WHAT_NEXT": lambda *_: NOT_AVAILABLE}
    stored = Drawn(package, spare, instead).stored()
    cells = [cell for cell in calculated_cells(stored, "Lists") if cell.array == stored.area("what_next_table")]
    assert {cell.stored for cell in cells} == {NOT_AVAILABLE}
    assert len(cells) == stored.area("what_next_table").cells


@pytest.mark.parametrize("where", ["LCA_WHAT_NEXT", "LCA_FINDINGS", "LCA_USE", "meanwhile"])
def test_a_fault_of_ours_on_either_thread_is_raised_as_it_is(where):
    def fault(*_):
        raise ZeroDivisionError

    threads = threading.active_count()
    with pytest.raises(ZeroDivisionError):
        Drawn(*drawn_workbook(Vehicle(), "en"), {where: fault}, fault if where == "meanwhile" else None)
    assert threading.active_count() == threads


@pytest.mark.parametrize(("amount", "factor"), [(1, 2.38), (3, 7.14), ("=2*2", 9.52)])
def test_a_returned_form_counts_by_its_inputs_whatever_results_it_stores(tmp_path, amount, factor):
    """Steel's default is 2.38 kgCO2e/kg."""
    xl_lca.write_supplier_workbook(path := tmp_path / "form.xlsx", form(row("steel", 1)))
    typed_into(path, {address(amount_cell(path)): amount})
    assert Folder(tmp_path).form(path.name).result.factor == factor


def amount_cell(path):
    rows = openpyxl.load_workbook(path)["Inventory"].iter_rows()
    return next(cell for cells in rows for cell in cells if cell.value == 1 and cell.style == "LCA input")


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


def test_the_program_draws_a_form_without_numpy_and_can_still_import_it(tmp_path):
    script = (
        "import sys; from xl_lca.__main__ import run\n"
        "status = run(); was_imported = 'numpy' in sys.modules\n"
        "import numpy; print(status, was_imported, numpy.add(1, 2))"
    )
    arguments = [sys.executable, "-c", script, "new", "supplier", tmp_path / "form.xlsx"]
    assert subprocess.run(arguments, capture_output=True, text=True).stdout.split()[-3:] == ["0", "False", "3"]


def test_a_failed_step_in_a_new_workbook_withholds_the_plain_total():
    package, spare = drawn_workbook(open_vehicle(EXAMPLES / "bev-site-data.yaml").vehicle, "en")
    part = package.sheets["Working"]
    failing = package.changed({part: package.parts[part].replace(b'"","kg")</f>', b'"","!!")</f>', 1)})
    assert [Drawn(each, spare).named("w_ok") for each in (package, failing)] == [1, 0]
