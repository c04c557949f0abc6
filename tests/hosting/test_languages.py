"""Whatever a task says, it can say in Chinese."""

import ast
import errno
import json
import pickle
import re
import shutil
from functools import cache
from pathlib import Path
from string import Formatter

import pytest
import yaml

import xl_lca
from xl_lca.cli.main import main
from xl_lca.core.errors import NotCarriedError, cause, unusable
from xl_lca.core.findings import finding
from xl_lca.core.shipped import EXAMPLES
from xl_lca.core.tasks import tasks
from xl_lca.hosting.transcript import run
from xl_lca.parts.layouts import RefusedListError

SOURCE = Path(xl_lca.__file__).parent
CAR = EXAMPLES / "gasoline-defaults.yaml"
TERMINAL_ONLY = ("cli/tasks.py", "*/demo.py")
HOSTS = ("addin", "app")
# The callers that take words, and at which position.
SPEAKERS = {"UnusableError": 0, "NoFontError": 0, "tell": 0, "tell_failure": 0, "conclude": 2}


@cache
def modules():
    return {path.relative_to(SOURCE): ast.parse(path.read_text("utf-8")) for path in SOURCE.rglob("*.py")}


@cache
def calls():
    found = ((path, node) for path, tree in modules().items() for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [(path, getattr(node.func, "attr", getattr(node.func, "id", "")), node) for path, node in found]


@cache
def refusals():
    return {
        f"{path.parent.name}.{name}": words
        for path in SOURCE.glob("*/refusals.yaml")
        for name, words in yaml.safe_load(path.read_text("utf-8")).items()
    }


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name is not None}


def is_chinese(words):
    return bool(re.search("[\u4e00-\u9fff]", words))


def is_one_language(node, tree):
    """Whether the expression is a plain string, as far as its own module shows."""
    match node:
        case ast.Constant() | ast.JoinedStr() | ast.Attribute(attr="en" | "message"):
            return True
        case ast.Call(func=ast.Name(id="str" | "same") | ast.Attribute(attr="format" | "join")):
            return True
        case ast.BinOp(left=one, right=other) | ast.IfExp(body=one, orelse=other):
            return is_one_language(one, tree) or is_one_language(other, tree)
        case ast.Name(id=name):
            assigned = (each for each in ast.walk(tree) if isinstance(each, ast.Assign))
            return any(is_one_language(each.value, tree) for each in assigned if ast.unparse(each.targets[0]) == name)
    return False


@pytest.mark.parametrize("words", ['"No."', 'f"{path}: no."', '"a" if x else TEXT', "str(error)", "WORDS", "TEXT.en"])
def test_the_search_knows_english(words):
    assert is_one_language(ast.parse(words, mode="eval").body, ast.parse('WORDS = "No."'))


def test_nothing_is_raised_or_told_in_english_alone():
    english = [
        f"{path}:{call.lineno}"
        for path, name, call in calls()
        if name in SPEAKERS and path.parts[0] not in HOSTS and not any(map(path.match, TERMINAL_ONLY))
        # A block of formulas has a `tell` of its own.
        if ast.unparse(call.func) != "block.tell"
        for words in [*call.args[SPEAKERS[name] :][:1], *(each.value for each in call.keywords)]
        if is_one_language(words, modules()[path])
    ]
    assert english == []


def test_each_refusal_is_used_and_given_its_values():
    used = set()
    for path, name, call in calls():
        arguments = call.args
        if name == "partial" and ast.unparse(arguments[0]) == "unusable":
            name, arguments = "unusable", arguments[1:]
        if name in ("unusable", "refusal_text") and ast.unparse(arguments[0]) != "key":
            key = ast.literal_eval(arguments[0])
            # A package names its own file.
            given = {each.arg for each in call.keywords} | ({"path"} if isinstance(call.func, ast.Attribute) else set())
            assert given == placeholders(refusals()[key]["en"]), f"{path}:{call.lineno}"
            used.add(key)
    assert used == set(refusals())


def test_both_languages_have_the_same_placeholders():
    pairs = [(words["en"], words["zh"]) for words in refusals().values()]
    assert [zh for en, zh in pairs if not is_chinese(zh) and re.search(r"[a-z]", re.sub(r"{\w+}", "", en))] == []
    for _, name, call in calls():
        if name == "Text" and len(call.args) == 2 and all(isinstance(each, ast.Constant) for each in call.args):
            pairs.append(tuple(each.value for each in call.args))
    assert [en for en, zh in pairs if placeholders(en) != placeholders(zh)] == []


@pytest.mark.parametrize(
    "error",
    [
        unusable("files.absent", path="car.xlsx"),
        NotCarriedError([finding("error", "not_carried.no_cell", "A1", what="x")]),
        RefusedListError("missing.list_content", "list.csv", rows=30),
    ],
)
def test_an_error_survives_pickling(error):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), vars(copy)) == (type(error), error.text.en, vars(error))
    assert is_chinese(copy.text.zh)


def test_the_system_s_cause():
    assert cause(OSError(errno.ENOSPC, "No space left on device")) == ("No space left on device", "磁盘空间不足")
    assert cause(OSError("odd")) == ("odd", "odd")


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("{0} {path} 100%s.yaml", None, "：文件不存在。"),
        ("car.xlsx", "text", "：不是 .xlsx 工作簿"),
        ("car.yaml", "a: 1\n\tb: 2\n", "，第 2 行：不是有效的 YAML"),
        ("car.yaml", '"{x}": 1\n"{x}": 2\n', "，第 2 行：“{x}”出现了两次。"),
    ],
)
def test_a_file_is_refused_in_chinese(tmp_path, name, content, said):
    if content:
        (tmp_path / name).write_text(content)
    heard = run(tasks()["calc"], {"file": tmp_path / name}, "zh")
    assert heard.status == 2
    assert heard.failures[0].startswith(f"{tmp_path / name}{said}")


def test_a_mend_names_the_button(tmp_path):
    heard = run(tasks()["request"], {"file": CAR, "out": tmp_path / "forms"}, "zh")
    assert f"“{tasks()['bom'].button.title.zh}”（xl-lca bom）" in heard.failures[0]


def test_every_button_or_label_that_a_message_names_exists():
    titles = {name: task.button.title.zh for name, task in tasks().items() if task.button}
    labels = {(each.label.zh, each.name) for task in tasks().values() for each in task.arguments if each.label}
    words = "".join(
        path.read_text("utf-8") for kind in ("refusals", "messages") for path in SOURCE.rglob(f"{kind}.yaml")
    )
    buttons = re.findall(r"“([^“”]+)”（xl-lca (\w+)", words)
    assert buttons and [title for title, name in buttons if titles[name] != title] == []
    for label, flag in re.findall(r"“([^“”]+)”（(--\w+)）", words):
        assert any(own.startswith(label) and name == flag for own, name in labels), label


def test_an_error_within_a_finding_keeps_both_languages(tmp_path):
    from xl_lca.suppliers.forms import Folder

    (tmp_path / "steel.json").write_text(json.dumps({"pcf": {"reportingPeriodStart": "2024"}}))
    form = {"product": {"name": "Door"}, "inventory": [{"section": "materials", "name": "x", "form": "steel.json"}]}
    found = [each for each in Folder(tmp_path).from_mapping(form, "door").result.findings if each.code == "nested_form"]
    assert "steel.json: this is PACT 1, by its fields, which is not read." in found[0].text.en
    assert "。steel.json：此文件为 PACT 1（据其字段判断），无法读取。" in found[0].text.zh


def test_a_task_with_no_lang_speaks_its_host_s_language(tmp_path):
    car, out = shutil.copy(CAR, tmp_path), tmp_path / "out.xlsx"
    heard = run(tasks()["convert"], {"file": Path(car), "method": "cahi-2026", "out": out}, "zh")
    assert "单车" in heard.results[0]
    assert heard.notes == [f"已写入 {out}"]
    moved = run(tasks()["upgrade"], {"file": out}, "zh").results[0]
    assert "单位行驶里程排放（g_per_km）" in [row[0] for row in moved.rows]


def test_on_the_terminal_a_task_with_no_lang_keeps_to_its_workbook_s_language(tmp_path, capsys):
    line = {"part_number": "B1", "supplier": "Mill", "material": "steel", "mass_kg": 1380}
    car, out, forms = tmp_path / "car.xlsx", tmp_path / "out.xlsx", tmp_path / "forms"
    xl_lca.write_workbook(car, yaml.safe_load(CAR.read_text("utf-8")) | {"bom": [line]}, "zh")

    def last_told(*arguments):
        main([*map(str, arguments), "--force"])
        return capsys.readouterr().err.splitlines()[-1]

    assert last_told("request", car, "-o", forms) == f"已将 1 份表单写入 {forms}"
    assert last_told("collect", forms, "--into", car, "-o", out) == f"已写入 {out}"
    assert last_told("convert", car, "--method", "calcp-2021", "-o", out) == f"已写入 {out}"
    xl_lca.write_workbook(car, {"powertrain": "gasoline"}, "zh", overwrite=True)
    assert last_told("convert", car, "--method", "calcp-2021", "-o", out) == "数据有错误，未写入任何文件。"


def test_a_list_s_columns_are_named_in_chinese(tmp_path):
    heard = run(tasks()["portfolio"], {"file": EXAMPLES / "portfolio.csv", "out": tmp_path / "out.csv"}, "zh")
    assert "整备质量（curb_mass_kg）取自：Curb mass (kg)" in heard.notes
