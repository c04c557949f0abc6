import doctest
import re
import runpy
import shlex
import shutil
from contextlib import chdir
from pathlib import Path

import pytest

import xl_lca
from tests.support.cases import GASOLINE, ROOT
from tests.support.editing import edited, named
from xl_lca.core.findings import message_catalogue
from xl_lca.core.tasks import GROUPS, tasks
from xl_lca.suppliers.inputs import PRODUCT_ROW_TYPES, Product
from xl_lca.vehicle.inputs import ROW_TYPES, Vehicle

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def blocks(path, language):
    return re.findall(rf"^```{language}\n(.*?)^```", path.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def pages_with(language):
    return pytest.mark.parametrize(
        "path", [path for path in PAGES if blocks(path, language)], ids=lambda path: path.name
    )


@pytest.fixture
def in_demo(demo_folder, tmp_path):
    with chdir(shutil.copytree(demo_folder, tmp_path / "demo")):
        yield


@pages_with("python")
def test_the_python_examples_run(path, in_demo):
    outcome = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


@pages_with("sh")
def test_the_commands_run(path, in_demo, run):
    """Installing, and remaking the generated files, have tests of their own."""
    lines = [shlex.split(line, comments=True) for block in blocks(path, "sh") for line in block.splitlines()]
    assert {words[0] for words in lines} <= {"xl-lca", "python"}
    for _, *arguments in (words for words in lines if words[0] == "xl-lca" and words[1] != "addin"):
        status, _, told = run(*arguments)
        assert status == 0, told
        if arguments[:2] == ["new", "vehicle"]:
            with edited(arguments[2]) as book:
                for key, value in GASOLINE["vehicle"].items():
                    named(book, key).value = value


@pages_with("yaml")
def test_the_yaml_examples_calculate(path, in_demo):
    for block in blocks(path, "yaml"):
        Path("example.yaml").write_text(block, encoding="utf-8")
        assert xl_lca.calculate_file("example.yaml").ok, block


def test_the_function_reference_is_what_the_catalogue_gives():
    made = runpy.run_path(str(ROOT / "docs/make_functions.py"))["page"]()
    assert made == page("functions"), "run: python docs/make_functions.py"
    assert "` gives `#" not in made


def test_every_input_key_and_finding_code_is_documented():
    rows = [row for row, _ in (*ROW_TYPES.values(), *PRODUCT_ROW_TYPES.values())]
    keys = {key for record in (Vehicle, Product, *rows) for key in record.fields()}
    # The page gives one rule for the kind and the source of a single value.
    by_rule = {f"{key}_{what}" for key in Vehicle.fields() for what in ("kind", "source")}
    assert [key for key in keys - by_rule if f"`{key}`" not in page("yaml")] == []
    assert [code for code in message_catalogue() if f"`{code}`" not in page("findings")] == []


def links(path):
    """The file and the anchor of each link within the project."""
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8"))
    return [((path.parent / name).resolve() if name else path, anchor) for name, anchor in found]


def anchors(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    assert [target for target, _ in links(path) if not target.exists()] == []
    assert [(target.name, anchor) for target, anchor in links(path) if anchor and anchor not in anchors(target)] == []


def test_the_index_has_every_page_and_every_picture_is_shown():
    assert set(PAGES[1:]) - {target for target, _ in links(PAGES[0])} == set()
    assert set((ROOT / "docs/images").iterdir()) - {target for path in PAGES for target, _ in links(path)} == set()


def test_the_chinese_guide_names_tasks_as_the_ribbon_and_the_app_do():
    buttons = {(GROUPS[task.button.group].zh, task.button.title.zh) for task in tasks().values() if task.button}
    mentioned = set(re.findall(r"(\w+) ▸ (\w+)", page("guide-zh"))) - {("分组", "任务")}
    assert len(mentioned) > 10
    assert mentioned - buttons == set()


def test_every_command_and_public_name_is_documented(run):
    commands = re.findall(r"^    (\w+)", run("--help")[1], re.MULTILINE)
    assert len(commands) > 20
    assert [name for name in commands if f"`xl-lca {name}" not in page("commands")] == []
    assert [name for name in xl_lca.__all__ if f"`{name}" not in page("commands")] == []
