"""Every flag that a message offers as a mend can be given without a terminal."""

import re
from pathlib import Path

import xl_lca
from xl_lca.core.tasks import tasks
from xl_lca.hosting.mends import commands_in, flags_in

# The hosts settle the first two themselves, and never give the others, so never meet their refusals.
NOT_NEEDED = {"--force", "--write", "--table", "--portable", "--seed"}


def test_each_flag_in_a_message_can_be_asked_for():
    askable = {each.name for task in tasks().values() for each in task.arguments if each.label or each.chooser}
    paths = [path for kind in ("refusals", "messages") for path in Path(xl_lca.__file__).parent.rglob(f"{kind}.yaml")]
    named = {flag for path in paths for flag in re.findall(r"--[a-z][a-z-]+", path.read_text("utf-8"))}
    assert named - askable == NOT_NEEDED


def test_flags_are_found_whole():
    words = "请用 --read-as、--ignore指定, not --units or --force"
    assert [each.name for each in flags_in(words, tasks()["portfolio"])] == ["--read-as", "--ignore"]


def test_commands_are_found_among_other_talk_of_the_program():
    found = commands_in("xl-lca reads what xl-lca pack wrote. Run xl-lca convert, or: xl-lca calc FILE --write")
    assert {command: title.en for command, title in found.items()} == {
        "xl-lca convert": "Convert",
        "xl-lca calc --write": "Upgrade",
    }
    assert commands_in("请用“升级”（xl-lca upgrade）。") == {}
