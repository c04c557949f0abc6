"""Ctrl-C and a full disk at many moments, and the files that no command may replace."""

import errno
import io
import itertools
import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path

import openpyxl
import pytest
import yaml

import xl_lca
from tests.support.cases import GASOLINE
from tests.support.editing import edited, stored
from tests.support.forms import form, row
from xl_lca.core.shipped import EXAMPLES
from xl_lca.files import saving, yaml_file
from xl_lca.files.package import Package
from xl_lca.workbooks.xlsx import evaluation

LIST = "Part number,Part,Supplier,Material,Quantity,Mass (kg)\nP1,Body,Mill,steel,1,1380\n"
FULL = OSError(errno.ENOSPC, "No space left on device")
WRITERS = [
    "new vehicle old.xlsx --from car.yaml",
    "new supplier old.xlsx",
    "bom list.csv --into car.yaml -o old.xlsx",
    "collect returns --into listed.yaml -o old.xlsx",
    "convert car.yaml --method calcp-2021 -o old.xlsx",
    "factors factors.csv --into car.yaml -o old.xlsx",
    "upgrade car.xlsx -o old.xlsx",
    "share car.xlsx -o old.xlsx",
    "request listed.yaml -o returns",
    "portfolio cars.csv -o old.csv",
    "chart car.yaml -o old.csv",
    "label car.yaml -o old.svg",
    "uncertainty car.yaml --draws 100 --raw old.csv",
    "demo returns",
]


@pytest.fixture
def folder(tmp_path, workbook):
    """The current folder, with inputs for every command."""
    line = {"part_number": "P1", "supplier": "Mill", "material": "steel", "mass_kg": 1380}
    texts = {
        "car.yaml": yaml.safe_dump(GASOLINE["vehicle"]),
        "listed.yaml": yaml.safe_dump(GASOLINE["vehicle"] | {"bom": [line]}),
        "list.csv": LIST,
        "factors.csv": "Name,Value,Unit,Kind,Source\nMill steel,2,kgCO2e/kg,site data,Mill\n",
        "cars.csv": (EXAMPLES / "portfolio.csv").read_text(encoding="utf-8"),
    } | dict.fromkeys(("old.xlsx", "old.csv", "old.svg"), "old")
    for name, text in texts.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    (tmp_path / "returns").mkdir()
    before = Path.cwd()
    os.chdir(tmp_path)
    yield tmp_path
    os.chdir(before)


@pytest.fixture(autouse=True)
def ctrl_c_is_not_ignored():
    """A test run in the background inherits that it is."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def files_in(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@contextmanager
def at_call(number, act, counts=lambda frame, event, called: True):
    """Acts at one of the calls and returns that Python makes, and yields a list that holds how many there were."""
    seen = [0]

    def watch(frame, event, called):
        if counts(frame, event, called):
            seen[0] += 1
            if seen[0] == number:
                act()

    sys.setprofile(watch)
    try:
        yield seen
    finally:
        sys.setprofile(None)


@contextmanager
def replaced(owner, name, value):
    """Unlike `monkeypatch`, it lets workbooks be reused."""
    before = getattr(owner, name)
    setattr(owner, name, value)
    try:
        yield
    finally:
        setattr(owner, name, before)


def ctrl_c(*_):
    signal.raise_signal(signal.SIGINT)


def full_disk(*_, **__):
    raise FULL


def own_calls(path):
    """A workbook that takes milliseconds to calculate."""
    book = openpyxl.Workbook()
    for name in ("steel", "aluminium", "rubber"):
        book.active.append([f'=IFERROR(LCA_FACTOR("{name}"),0)'])
    book.save(path)
    return path.read_bytes()


def within(*modules):
    names = {module.__file__ for module in modules}
    return lambda frame, event, called: event != "c_return" and frame.f_code.co_filename in names


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
def test_ctrl_c_anywhere_in_evaluating_or_saving_leaves_the_old_file_or_the_finished_one(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)
    old, counts = own_calls(path := tmp_path / "own.xlsx"), within(evaluation, saving)
    for _ in range(2):
        path.write_bytes(old)
        with at_call(0, None, counts) as seen:
            xl_lca.calculate_file(path, write=True)
    finished, outcomes = path.read_bytes(), set()
    assert openpyxl.load_workbook(path, data_only=True).active["A1"].value == 2.38
    for moment in range(1, seen[0] + 1):
        for each in tmp_path.iterdir():
            each.unlink()
        path.write_bytes(old)
        with at_call(moment, ctrl_c, counts) as reached, suppress(KeyboardInterrupt):
            xl_lca.calculate_file(path, write=True)
            # A run may be a few calls shorter than the one that was counted.
            assert reached[0] < moment
        left = files_in(tmp_path)
        assert left in ({"own.xlsx": old}, {"own.xlsx": finished, "own.xlsx.1.bak": old}), moment
        outcomes.add(len(left))
    assert (outcomes, signal.getsignal(signal.SIGINT)) == ({1, 2}, signal.default_int_handler)


@pytest.mark.parametrize("moment", [1, 4, 9])
def test_ctrl_c_as_the_evaluator_enters_a_function_saves_no_damaged_results(run, workbook, monkeypatch, moment):
    with edited(workbook):
        pass
    before = files_in(workbook.parent)

    def entering(frame, event, _called):
        return event == "call" and frame.f_code.co_qualname == "Calls._watched.<locals>.call"

    with at_call(moment, ctrl_c, entering):
        status, out, err = run("calc", workbook, "--write")
    assert (status, out, "interrupted" in err, files_in(workbook.parent)) == (130, "", True, before)


@pytest.mark.parametrize("command", WRITERS)
def test_every_command_stops_cleanly_at_ctrl_c_and_at_a_full_disk(run, folder, command):
    before = files_in(folder)
    for mishap, expected, said in ((ctrl_c, 130, "interrupted"), (full_disk, 2, "No space left")):
        with replaced(os, "fsync", mishap):
            status, _, err = run(*command.split(), "--force")
        assert (status, said in err, files_in(folder)) == (expected, True, before), err


def test_an_interrupt_that_a_library_swallows_still_stops_the_command(run, folder):
    def load(*arguments, **options):
        try:
            ctrl_c()
        except KeyboardInterrupt:
            return real(*arguments, **options)

    before, real = files_in(folder), yaml_file.decode
    with replaced(yaml_file, "decode", load):
        assert run("chart", "car.yaml", "-o", "old.csv", "--force")[0] == 130
    assert files_in(folder) == before


@pytest.mark.parametrize("module", ["argparse", "yaml", "formualizer"])
def test_ctrl_c_while_the_program_loads_prints_no_traceback(folder, module):
    program = (
        "import signal, sys; from xl_lca.__main__ import run\n"
        f"sys.addaudithook(lambda event, of: event == 'import' and of[0] == '{module}' and signal.raise_signal(2))\n"
        "sys.exit(run())"
    )
    done = subprocess.run([sys.executable, "-c", program, "calc", "car.xlsx"], capture_output=True, text=True)
    assert (done.returncode, done.stdout, "Traceback" in done.stderr) == (130, "", False)


def test_a_full_disk_at_each_step_of_an_update_changes_nothing(run, tmp_path):
    old = own_calls(path := tmp_path / "own.xlsx")

    def writing(frame, event, called):
        is_ours = frame.f_code.co_filename == saving.__file__ or frame.f_code.co_name in ("open", "replace")
        return event == "c_call" and is_ours and called.__name__ in ("open", "write", "flush", "fsync", "replace")

    for moment in itertools.count(1):
        with at_call(moment, full_disk, writing) as seen:
            status, _, err = run("calc", path, "--write")
        if seen[0] < moment:
            break
        assert (status, "No space left" in err, files_in(tmp_path)) == (2, True, {"own.xlsx": old}), moment
    assert (status, moment > 10) == (0, True)


class FullStream(io.StringIO):
    write = full_disk


@pytest.mark.parametrize("command", ["calc car.yaml", "calc car.yaml --json", "compare car.yaml", "factors", "fleet"])
def test_a_full_standard_output_gives_a_message(run, folder, command):
    with replaced(sys, "stdout", FullStream()):
        status, _, err = run(*command.split())
    assert (status, "No space left" in err) == (2, True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("command", ["calc car.yaml", "--help"])
def test_the_program_does_not_complain_again_as_it_ends(folder, command):
    program = [sys.executable, "-m", "xl_lca", *command.split()]
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(program, stdout=full, stderr=subprocess.PIPE, text=True, env=buffered)
        assert (done.returncode, done.stderr.count("\n"), "No space left" in done.stderr) == (2, 1, True)
        assert subprocess.run(program, stdout=full, stderr=full, env=buffered).returncode == 2


@pytest.mark.parametrize("command", ["calc own.xlsx --write", "new vehicle own.xlsx --force"])
def test_a_read_only_file_is_not_replaced(run, folder, command):
    own_calls(folder / "own.xlsx")
    (folder / "own.xlsx").chmod(0o444)
    before = files_in(folder)
    status, _, err = run(*command.split())
    assert (status, "is read-only" in err, files_in(folder)) == (2, True, before)


def as_workbook(text, path):
    book = openpyxl.Workbook()
    for line in text.splitlines():
        book.active.append(line.split(","))
    book.save(path)


@pytest.mark.parametrize(
    "command",
    [
        *(
            f"bom list.xlsx --into car.yaml -o {out}"
            for out in ("list.xlsx", "returns/../list.xlsx", "link.xlsx", "hard.xlsx", "here/list.xlsx")
        ),
        "bom link.xlsx --into car.yaml -o list.xlsx",
        "bom list.csv --into car.yaml --mappings car.xlsx -o car.xlsx",
        "factors factors.xlsx --into car.yaml -o factors.xlsx",
        "collect returns --into listed.yaml -o returns/form.xlsx",
        "portfolio cars.csv -o cars.csv",
        "share car.xlsx -o here/car.xlsx",
    ],
)
def test_no_output_replaces_an_input(run, folder, command):
    as_workbook(LIST, folder / "list.xlsx")
    as_workbook((folder / "factors.csv").read_text(), folder / "factors.xlsx")
    xl_lca.write_supplier_workbook(folder / "returns/form.xlsx", form(row("steel", 1)))
    (folder / "link.xlsx").symlink_to("list.xlsx")
    (folder / "hard.xlsx").hardlink_to("list.xlsx")
    (folder / "here").symlink_to(".")
    before = files_in(folder)
    status, _, err = run(*command.split(), "--force")
    assert (status, "another name" in err, files_in(folder)) == (2, True, before), err


def test_python_keeps_its_inputs_too(folder):
    as_workbook((folder / "factors.csv").read_text(), path := folder / "factors.xlsx")
    with pytest.raises(xl_lca.UnusableError, match="is an input"):
        xl_lca.import_factors(path, "car.yaml", path, overwrite=True)
    assert list(Package.open(path).sheets) == ["Sheet"]


def test_each_update_in_place_leaves_its_own_backup(run, folder):
    for number, command in enumerate(
        (
            "upgrade car.xlsx",
            "factors factors.csv --into car.xlsx",
            "bom list.csv --into car.xlsx",
            "collect returns --into car.xlsx",
            "convert car.xlsx --method calcp-2021",
        ),
        1,
    ):
        before = files_in(folder)
        _, _, err = run(*command.split(), "-o", "./car.xlsx", "--force")
        after, backup = files_in(folder), f"car.xlsx.{number}.bak"
        assert (after, backup in err) == (before | {"car.xlsx": after["car.xlsx"], backup: before["car.xlsx"]}, True)
    assert stored(shutil.copy("car.xlsx.1.bak", "first.xlsx"), "g_per_km") == 169.4
