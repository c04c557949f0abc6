"""What a click asks, refuses and leaves behind."""

import hashlib
import io
import shutil
import subprocess
import sys
import tempfile
from contextlib import nullcontext
from datetime import date
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import openpyxl
import pytest
import yaml

import xl_lca
from tests.support.cases import GASOLINE, ROOT
from tests.support.editing import stored
from tests.support.ribbon_loop import CANCEL, SUGGESTED, Open, click, directly
from xl_lca.addin.excel import synced
from xl_lca.addin.excel.buttons import custom_ui
from xl_lca.core import output
from xl_lca.core import tasks as declaring
from xl_lca.core.findings import Finding
from xl_lca.core.tasks import FILE, FORCE, LANG, Argument, Button, out_file, task
from xl_lca.core.text import Text, same
from xl_lca.files.saving import save

EXAMPLES = ROOT / "templates/examples"
BUSINESS = "https://example-my.sharepoint.com/personal/li_example_com/Documents"
TEAM = "https://example.sharepoint.com/sites/Carbon/Shared Documents"
WORDS = ["=1+1", "+86 10", "'quoted", "#N/A", "007", "1E5", "2026-01-02", "长" * 300, "a\x07b"]


def press(tag, books=(), *answers, language="en"):
    return click(directly, tag, language, books, answers)


def sheets(clicked):
    return openpyxl.load_workbook(io.BytesIO(clicked.shown))


def cells(clicked):
    return "\n".join(str(cell) for page in sheets(clicked) for row in page.values for cell in row if cell is not None)


@pytest.fixture(scope="module")
def edited_car(tmp_path_factory):
    """What Excel holds: 255.5 g/km, where the saved `workbook` has 169.4."""
    xl_lca.write_workbook(path := tmp_path_factory.mktemp("edited") / "edited.xlsx", GASOLINE["vehicle"])
    return path


@pytest.fixture
def later(monkeypatch):
    """Declares a task, and gives the arguments of its runs."""
    monkeypatch.setattr(declaring, "_DECLARED", dict(declaring.tasks()))
    runs = []

    @task(
        "declared later",
        FILE,
        Argument("--side", choices=["left", "right"], required=True, label=Text("Side", "侧")),
        out_file("OUT.txt|OUT.csv"),
        Argument("--due", read=date.fromisoformat, label=Text("Due", "截止")),
        Argument("--loud", read=bool, label=Text("Loud", "大声")),
        Argument("--hidden"),
        LANG,
        FORCE,
        button=Button(Text("R&D <later>", "稍后"), Text('A "tip".', "提示。"), "study"),
    )
    def weigh(given):
        runs.append(given)
        output.print_table([[word, "1,234.50"] for word in WORDS], right=[1])
        output.tell_findings([Finding("warning", "missing", "=A1", same(word)) for word in WORDS], given.lang)
        save(given.out, b"new", given.force)
        return output.DONE

    return runs


class TestATaskDeclaredLater:
    def test_it_has_a_button_and_a_menu_of_its_options(self, later):
        group = ElementTree.fromstring(custom_ui("zh")).find(".//*[@label='分析']")
        buttons = [(each.get("tag"), each.get("label")) for each in group[-1].iterfind(".//*[@tag]")]
        assert buttons == [("weigh", "稍后"), ("weigh due", "截止…"), ("weigh loud", "大声…"), ("weigh *", "全部选项…")]
        assert ElementTree.fromstring(custom_ui("en")).find(".//*[@tag='weigh']").get("label") == "R&&D <later>"

    def test_a_plain_click_asks_only_for_what_is_needed(self, later, workbook):
        clicked = press("weigh", [workbook], "2", SUGGESTED, "yes", language="zh")
        assert clicked.verbs == ["type", "save", "show", "confirm", "launch"]
        given = {"file": workbook, "side": "right", "out": workbook.with_name("car-weigh.txt"), "lang": "zh"}
        assert vars(later[0]) == given | {"due": None, "loud": False, "hidden": None, "force": False}

    def test_options_are_asked_alone_or_all(self, later, workbook):
        assert press("weigh loud", [workbook], "left", SUGGESTED, "no").verbs[:2] == ["type", "save"]
        clicked = press("weigh *", [workbook], "3", "1", "soon", "2031-02-03", "no", SUGGESTED, "no")
        assert "Type the number" in clicked.said
        assert '"soon" can\'t be used for "Due". Type a date as YYYY-MM-DD.' in clicked.said
        assert [(each.loud, each.due, each.out.name) for each in later] == [
            (True, None, "car-weigh.txt"),
            (False, date(2031, 2, 3), "car-weigh-2.txt"),
        ]

    @pytest.mark.parametrize("answered", range(5))
    def test_cancelling_at_any_step_does_nothing(self, later, workbook, tmp_path, monkeypatch, answered):
        (temporary := tmp_path / "temporary").mkdir()
        monkeypatch.setattr(tempfile, "tempdir", str(temporary))
        (existing := tmp_path / "mine.txt").write_text("mine")
        clicked = press("weigh *", [workbook], *["1", "", "yes", existing][:answered], CANCEL)
        assert (len(clicked.verbs), later, existing.read_text()) == (answered + 1, [], "mine")
        assert sorted(tmp_path.rglob("*")) == [workbook, existing, temporary]

    def test_a_file_is_replaced_only_after_yes(self, later, workbook, tmp_path):
        (existing := tmp_path / "mine.txt").write_text("mine")
        press("weigh", [workbook], "1", tmp_path / "mine", "no", tmp_path / "other.csv", "no")
        assert (existing.read_text(), (tmp_path / "other.csv").read_text()) == ("mine", "new")
        press("weigh", [workbook], "1", existing, "yes", "no")
        assert existing.read_text() == "new"

    def test_text_stays_whole_text_and_figures_are_numbers(self, later, workbook):
        results, findings = sheets(press("weigh", [workbook], "1", SUGGESTED, "no"))
        expected = [(word.replace("\x07", " "), "s") for word in WORDS]
        assert [(cell.value, cell.data_type) for cell in results["A"][-len(WORDS) :]] == expected
        assert [(cell.value, cell.data_type) for cell in findings["C"][1:]] == expected
        assert (results["B"][-1].value, results["B"][-1].number_format) == (1234.5, "#,##0.00")
        assert (findings["B2"].data_type, findings["B2"].hyperlink) == ("s", None)

    def test_the_app_starts_in_a_process_of_its_own(self, later, monkeypatch):
        @task("serve", LANG, button=False)
        def app(given):
            raise AssertionError("it would block Excel")

        started = []
        monkeypatch.setattr(subprocess, "Popen", lambda command, **_: started.append(command))
        assert ElementTree.fromstring(custom_ui("en")).find(".//*[@tag='app']").get("label") == "App"
        assert "浏览器" in press("app", language="zh").said
        assert started == [[sys.executable, "-E", "-P", "-m", "xl_lca", "app", "--lang", "zh"]]

    def test_a_fault_is_a_message(self, later):
        @task("fails")
        def faulty(given):
            raise KeyError("x")

        assert press("faulty").said.startswith("xl-lca could not finish (KeyError")


class TestUnsavedChanges:
    def test_they_count_and_the_file_stays(self, workbook, edited_car):
        saved = workbook.read_bytes()
        assert "255.50 gCO2e/km" in cells(press("calc", [Open(workbook, edited_car)]))
        press("share", [Open(workbook, edited_car)], SUGGESTED, "no")
        assert (stored(workbook.with_name("car-share.xlsx"), "g_per_km"), workbook.read_bytes()) == (255.5, saved)

    def test_they_count_in_an_open_file_that_is_picked(self, workbook, edited_car):
        clicked = press(
            "breakeven", [Open("Book1"), Open(workbook, edited_car)], workbook, EXAMPLES / "bev-site-data.yaml"
        )
        assert "255.5 gCO2e/km" in cells(clicked)

    def test_a_log_beside_the_workbook_is_read(self, tmp_path):
        (here := tmp_path / "here").mkdir()
        shutil.copy(EXAMPLES / "made-up-non-exhaust-log.csv", here)
        inputs = yaml.safe_load((EXAMPLES / "cahi-bev.yaml").read_text(encoding="utf-8"))
        xl_lca.write_workbook(held := tmp_path / "held.xlsx", inputs)
        book = Open(shutil.copy(ROOT / "templates/vehicle-cahi-en.xlsx", here / "car.xlsx"), held)
        assert "Stars" in cells(press("rate", [book]))
        assert "Stars" not in cells(press("rate", [held]))

    def test_an_open_csv_must_be_saved(self, workbook, tmp_path):
        parts = shutil.copy(EXAMPLES / "parts-list.csv", tmp_path / "parts.csv")
        assert "Save parts.csv first" in press("bom", [workbook, Open(parts, parts)], parts, SUGGESTED).said

    def test_a_report_gives_the_checksum_of_a_file_that_stays(self, workbook, edited_car, tmp_path):
        book, report = Open(workbook, edited_car), tmp_path / "report.html"
        assert "Save car.xlsx first" in press("report", [book], "no").said
        press("report", [book], "yes", CANCEL)
        assert list(tmp_path.iterdir()) == [workbook]
        press("report", [book], "yes", report, "no")
        checksum = hashlib.sha256((tmp_path / "car-report-source.xlsx").read_bytes()).hexdigest()
        assert all(each in report.read_text(encoding="utf-8") for each in ("255.5", "car-report-source.xlsx", checksum))


class TestRefusals:
    def test_no_open_workbook_is_written_over(self, workbook, tmp_path):
        other, saved = shutil.copy(workbook, tmp_path / "other.xlsx"), workbook.read_bytes()
        clicked = press("upgrade", [workbook, other], workbook, other, tmp_path / "elsewhere/CAR.xlsx", CANCEL)
        assert (clicked.said.count("is open. Choose another name"), workbook.read_bytes()) == (3, saved)

    @pytest.mark.parametrize(
        ("language", "none", "foreign", "wrong"),
        [
            ("en", "works on the open workbook", "budget.xlsx is not an xl-lca workbook", "with New: Vehicle."),
            ("zh", "用于当前打开的工作簿", "budget.xlsx 不是", "“新建”：整车。"),
        ],
    )
    def test_no_workbook_or_the_wrong_one(self, tmp_path, language, none, foreign, wrong):
        openpyxl.Workbook().save(budget := tmp_path / "budget.xlsx")
        for books, words in (([], none), ([budget], foreign), ([ROOT / "templates/fleet-en.xlsx"], wrong)):
            clicked = press("bom", books, language=language)
            assert (clicked.verbs, words in clicked.said) == (["warn"], True)
        assert "Book1.xlsx" in press("calc", [Open("Book1", budget)], language=language).said
        assert "list.csv" in press("calc", [tmp_path / "list.csv"], language=language).said

    @pytest.mark.parametrize("language", ["en", "zh"])
    def test_a_list_with_odd_columns_points_to_the_app(self, workbook, tmp_path, language):
        (parts := tmp_path / "parts.csv").write_text("Foo,Bar\n1,2\n")
        clicked = press("bom", [workbook], parts, SUGGESTED, language=language)
        assert "xl-lca app" in (cells(clicked) if clicked.shown else clicked.said)
        assert sorted(tmp_path.iterdir()) == [workbook, parts]

    def test_a_flag_that_no_dialog_asks_for_points_to_the_app(self, tmp_path):
        (cars := tmp_path / "cars.csv").write_text("Powertrain,Curb mass (kg),Fuel (mpg)\ngasoline,1500,30\n")
        assert 'For --unit, click "App" on the ribbon' in press("portfolio", [], cars, SUGGESTED).said

    def test_a_command_points_to_its_button(self, workbook, tmp_path):
        assert 'For xl-lca bom, click "Import a parts list"' in press("request", [workbook], tmp_path).said

    def test_a_step_that_fails_in_excel_ends_the_click(self, tmp_path):
        assert press("calc", [tmp_path / "gone.xlsx"]).said.startswith("Excel could not do this")

    @pytest.mark.parametrize("tag", ["withdrawn", "new withdrawn en"])
    def test_a_button_of_another_version(self, tag):
        assert "xl-lca addin install" in press(tag).said

    def test_an_exported_footprint_is_named_json(self):
        clicked = press("pcf", [], "export", EXAMPLES / "supplier-coil.yaml", CANCEL)
        assert clicked.fields("save")[0][1:] == [str(EXAMPLES / "supplier-coil-pcf.json"), "*.json,*.json"]


def test_sync_roots_are_read_from_the_registry(monkeypatch):
    keys = {
        "Personal": {"UrlNamespace": "https://d.docs.live.net", "CID": "0123abcd", "MountPoint": "C:\\OneDrive"},
        "Unlinked": {"UrlNamespace": BUSINESS},
        "7f3a": {"UrlNamespace": TEAM, "MountPoint": "D:\\碳"},
    }

    def entry(entries, key):
        try:
            return entries[key]
        except LookupError:
            raise OSError from None

    winreg = SimpleNamespace(
        HKEY_CURRENT_USER={r"Software\SyncEngines\Providers\OneDrive": keys},
        OpenKey=lambda key, name: nullcontext(entry(key, name)),
        EnumKey=lambda key, at: entry(list(key), at),
        QueryValueEx=lambda key, name: (entry(key, name), 1),
    )
    monkeypatch.setitem(sys.modules, "winreg", winreg)
    monkeypatch.setattr(synced, "sys", SimpleNamespace(platform="win32"))
    assert synced.sync_roots() == [("https://d.docs.live.net/0123abcd", "C:\\OneDrive"), (TEAM, "D:\\碳")]


class TestOneDrive:
    @pytest.fixture(autouse=True)
    def roots(self, monkeypatch):
        for name in ("OneDrive", "OneDriveConsumer", "OneDriveCommercial"):
            monkeypatch.delenv(name, raising=False)
        monkeypatch.setattr(synced, "sync_roots", lambda: roots)
        return (roots := [])

    def touched(self, path):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
        return path

    @pytest.mark.parametrize(
        ("variable", "drive"),
        [
            ("OneDriveConsumer", "https://d.docs.live.net/0123abcd"),
            ("OneDriveCommercial", BUSINESS),
            ("OneDriveCommercial", BUSINESS.replace(".com/", ".cn/")),
            ("OneDrive", BUSINESS),
        ],
    )
    def test_the_users_own_drive_by_its_variable(self, monkeypatch, tmp_path, variable, drive):
        monkeypatch.setenv(variable, str(tmp_path))
        file = self.touched(tmp_path / "碳 足迹/100%.xlsx")
        assert synced.local_path(f"{drive}/碳 足迹/100%.xlsx") == file
        assert synced.local_path(f"{drive}/%E7%A2%B3%20%E8%B6%B3%E8%BF%B9/100%25.xlsx") == file
        assert synced.local_path(f"{drive}/other/100%.xlsx") is None

    @pytest.mark.parametrize(
        ("folder", "within"), [("Carbon - Documents", "General/Cars"), ("Carbon - General", "Cars")]
    )
    def test_a_library_or_one_of_its_folders(self, roots, tmp_path, folder, within):
        roots.append((TEAM.replace(" ", "%20") + "/", str(tmp_path / folder)))
        file = self.touched(tmp_path / folder / within / "car.xlsx")
        assert synced.local_path(f"{TEAM}/General/Cars/car.xlsx") == file
        assert synced.local_path(f"{TEAM}/Archive/Cars/car.xlsx") is None

    def test_a_colleagues_file_is_not_taken_for_the_users_own(self, roots, monkeypatch, tmp_path):
        monkeypatch.setenv("OneDriveCommercial", str(tmp_path))
        roots.append((BUSINESS + "/", str(tmp_path)))
        file = self.touched(tmp_path / "car.xlsx")
        assert synced.local_path(f"{BUSINESS}/car.xlsx") == file
        assert synced.local_path(f"{BUSINESS.replace('li_', 'wang_')}/car.xlsx") is None

    def test_a_click_works_in_the_synced_folder(self, roots, workbook, edited_car, tmp_path):
        roots.append((TEAM, str(tmp_path)))
        clicked = press("share", [Open(f"{TEAM}/car.xlsx", edited_car)], f"{TEAM}/sent.xlsx", "no")
        assert Path(clicked.fields("save")[0][1]) == tmp_path / "car-share.xlsx"
        assert stored(tmp_path / "sent.xlsx", "g_per_km") == 255.5

    def test_without_a_synced_folder_it_reads_and_says_what_to_do(self):
        book = Open(f"{TEAM}/car.xlsx", ROOT / "templates/vehicle-en.xlsx")
        assert "Sync that folder" in press("request", [book]).said
        checked = press("validate", [book])
        assert "Sync that folder" in cells(checked)
        assert sheets(checked).active["B2"].hyperlink.target == f"{TEAM}/car.xlsx".replace(" ", "%20")
