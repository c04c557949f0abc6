"""How a task is declared. The command line, the ribbon and the app are derived from these declarations."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Literal

from xl_lca.core import registry
from xl_lca.core.errors import unusable
from xl_lca.core.frozen import frozen
from xl_lca.core.text import LANGUAGES, Text, same

# A task's arguments, by their keys.
Given = SimpleNamespace
Run = Callable[[Given], int]
# The subject is the workbook that a task works on: the open one in Excel, and the dropped one in the app.
Role = Literal["value", "subject", "input", "input_folder", "output", "output_folder"]

# The order in which hosts show their buttons.
GROUPS = {
    "start": Text("Start", "开始"),
    "data": Text("Data", "数据"),
    "check": Text("Check", "检查"),
    "study": Text("Study", "分析"),
    "file": Text("Hand in", "提交"),
    "more": Text("More", "更多"),
}
TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
SUBJECT_SUFFIXES = (".xlsx", ".xlsm", ".yaml", ".yml")
COLUMNS = Text("Check the columns", "核对各列")


@frozen
class Argument:
    # "file" for one that goes by its position, or "--sheet".
    name: str
    help: str | None = None
    # Makes its value from a text, or raises UnusableError. `bool` marks a switch.
    read: Callable[[str], Any] = str
    shown_as: str | None = None
    choices: Sequence[str] | None = None
    default: Any = None
    required: bool = False
    # How many it takes: a number, "?" for one or none, or "+" for one or more.
    count: int | str | None = None
    repeats: bool = False
    short: str | None = None
    known_as: str | None = None
    # What the ribbon and the app call it. They leave out an optional argument that has none.
    label: Text | None = None
    role: Role = "value"
    # The endings that its files may have, the usual one first.
    suffixes: Sequence[str] = ()
    # The words for those choices that have any.
    choice_labels: Mapping[str, Text] | None = None
    # Fewer endings, where an earlier argument has this choice.
    suffixes_after: Mapping[str, Sequence[str]] | None = None
    # For one that only the app can ask for, beside a preview: the title of its chooser.
    chooser: Text | None = None

    @property
    def key(self) -> str:
        return self.known_as or self.name.lstrip("-").replace("-", "_")

    @property
    def is_needed(self) -> bool:
        """In the ribbon and the app, which have no use for a task without its files."""
        return self.required or not self.name.startswith("-") or self.role == "subject" or self.name == "--out"

    @property
    def unless_given(self) -> Any:
        return [] if self.repeats else False if self.read is bool else self.default


@frozen
class Button:
    """How the ribbon and the app offer a task."""

    title: Text
    tip: Text
    group: str = "more"
    # The kinds of subject that it works on, or none for any.
    kinds: Sequence[str] = ()
    # One of Office's own pictures, by its imageMso.
    icon: str = "MacroPlay"
    # What it writes gives the subject's checksum, so the subject must be a file that stays.
    cites_file: bool = False
    # What else to try, where it can't read its input.
    if_unread: Text | None = None


@frozen
class Task:
    name: str
    about: str
    arguments: Sequence[Argument]
    run: Run
    # None for a task of the command line alone.
    button: Button | None

    def __call__(self, **values: Any) -> int:
        """Returns the exit status. What it has to say goes through `output`."""
        return self.run(Given(**{each.key: each.unless_given for each in self.arguments} | values))


def subject(name: str, help: str | None = None, shown_as: str = "FILE", **more: Any) -> Argument:
    label = Text("Workbook", "工作簿")
    return Argument(name, help, Path, shown_as, label=label, role="subject", suffixes=SUBJECT_SUFFIXES, **more)


def in_file(name: str, label: Text, suffixes: Sequence[str], help: str | None, shown_as: str, **more: Any) -> Argument:
    return Argument(name, help, Path, shown_as, label=label, role="input", suffixes=suffixes, **more)


def out_file(
    shown_as: str, help: str | None = None, required: bool = True, name: str = "--out", label: Text | None = None
) -> Argument:
    """`shown_as` gives its endings, as in OUT.docx|OUT.html, or is DIR for a folder."""
    return Argument(
        name,
        help,
        Path,
        shown_as,
        required=required and name.startswith("-"),
        short="-o" if name == "--out" else None,
        label=label or Text("Save as", "保存为"),
        role="output_folder" if shown_as == "DIR" else "output",
        suffixes=re.findall(r"\.[a-z]+", shown_as),
    )


def pairs(
    name: str, form: str, help: str, split: Callable[[str, str], tuple[str, str, str]] = str.partition, **more: Any
) -> Argument:
    """A repeating argument of a form such as KEY=VALUE or KEY:TEXT=VALUE."""

    def read(text: str) -> tuple[str, str]:
        left, _, right = map(str.strip, split(text, "="))
        if not (left and right) or (":" in form and ":" not in left):
            raise unusable("core.not_like", form=form)
        return left, right

    return Argument(name, help, read, form, repeats=True, **more)


FILE = subject("file")
JSON = Argument("--json", "print JSON", bool)
LANG = Argument("--lang", "English (the default) or Chinese", choices=LANGUAGES, default="en")
FORCE = Argument("--force", "replace existing files", bool)
_DECLARED: dict[str, Task] = {}


def task(about: str, *arguments: Argument, button: Button | bool = True) -> Callable[[Run], Run]:
    """The task takes its name from the function. It gets a plain button, unless it has its own or declines one."""

    def declare(run: Run) -> Run:
        name = run.__name__
        offered = Button(same(name.capitalize()), same(about)) if button is True else button or None
        _DECLARED[name] = Task(name, about, arguments, run, offered)
        return run

    return declare


def tasks() -> dict[str, Task]:
    """By name. Importing a package's tasks declares them."""
    list(registry.modules("tasks"))
    return _DECLARED


def task_named(name: str) -> Task | None:
    """Imports no more packages' tasks than it must."""
    return next((_DECLARED[name] for _ in registry.modules("tasks") if name in _DECLARED), None)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise unusable("core.not_positive")
    return int(text)
