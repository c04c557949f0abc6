"""Shows what became of a task: its files, its results and its findings."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from xl_lca.addin.excel.buttons import APP, label_of, offered, options_of
from xl_lca.addin.excel.open_books import Book
from xl_lca.addin.excel.orders import Steps, order
from xl_lca.addin.excel.results_sheet import Link, results_workbook
from xl_lca.addin.excel.synced import is_address
from xl_lca.core.errors import UnusableError
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.tasks import Button, Task
from xl_lca.core.text import Text, listed, same
from xl_lca.files.package import Package
from xl_lca.hosting.mends import commands_in, flags_in
from xl_lca.hosting.transcript import Transcript
from xl_lca.workbooks.opening import WORKBOOK_SUFFIXES

_CELL = re.compile(r"(.+)!([A-Z]{1,3}\d+(?::[A-Z]{1,3}\d+)?)")
_DONE = Text("Done.", "已完成。")
_OPEN_IT = Text("Open it now?", "是否现在打开？")
_UNDER_ARROW = Text(
    'For {flag}, click the arrow of "{title}", then "{label}".', "{flag} 对应“{title}”按钮箭头下的“{label}”。"
)
_BUTTON = Text('For {command}, click "{title}" on the ribbon.', "{command} 对应功能区的“{title}”按钮。")
_IN_APP = Text(
    'For {flags}, click "{app}" on the ribbon, then "{title}", and choose beside a preview of the list.',
    "如需 {flags}，请点击功能区的“{app}”，再点击“{title}”，对照清单预览进行选择。",
)
_LONGEST_MESSAGE = 900


@frozen
class Places:
    """The files that a finding may be about."""

    # The workbook in its newest state.
    workbook: Path | None
    picked: Sequence[Path]
    books: Sequence[Book]
    # Where the content of each open one is.
    copies: dict[Path, Path]


def advice(task: Task, button: Button, heard: Transcript, picked: Sequence[Path]) -> list[str]:
    """Tasks speak of the command line's flags, and know nothing of the other hosts."""
    words = heard.messages
    flags = flags_in(words, task)
    tips = [
        _UNDER_ARROW.filled(flag=each.name, title=button.title, label=label_of(each))
        for each in flags
        if each in options_of(task)
    ]
    tips += [_BUTTON.filled(command=command, title=title) for command, title in commands_in(words).items()]
    is_unread = bool(heard.findings) or any(path.name in words for path in picked)
    if button.if_unread and heard.status and not heard.written and is_unread:
        tips.append(button.if_unread)
    elif in_app := [same(each.name) for each in flags if each.chooser]:
        tips.append(_IN_APP.filled(flags=listed(in_app), app=offered()[APP].title, title=button.title))
    return [tip.say(heard.language) for tip in tips]


def show(title: str, said: list[str], heard: Transcript, places: Places, made: Path | None, work: Path) -> Steps[None]:
    """`made` is a file or a folder that the user may want to see."""
    message = "\n".join(said) or _DONE.say(heard.language)
    if heard.results or heard.findings or len(message) > _LONGEST_MESSAGE:
        # Excel names the new workbook after this file.
        (sheet := work / "xl-lca.xlsx").write_bytes(results_workbook(title, said, heard, _Linker(places)))
        yield order("show", sheet)
        message = str(made)
    elif not made:
        yield order("warn" if heard.status else "tell", message)
    if made and (yield order("confirm", f"{message}\n\n{_OPEN_IT.say(heard.language)}")) == "yes":
        yield order("open" if made.suffix.lower() in WORKBOOK_SUFFIXES else "launch", made)


def cell_of(found: Finding) -> tuple[str, str]:
    """Its sheet, and its cell as a link names it. Both are empty for any other place."""
    match = _CELL.fullmatch(found.where)
    return (match[1], "'{}'!{}".format(match[1].replace("'", "''"), match[2])) if match else ("", "")


class _Linker:
    def __init__(self, places: Places) -> None:
        self._places, self._sheets = places, cache(self._read_sheets)

    def __call__(self, found: Finding, file: str) -> Link | None:
        """None unless exactly one of the files has that sheet."""
        sheet, cell = cell_of(found)
        if not cell:
            return None
        files = {*filter(None, [self._places.workbook]), *self._places.picked}
        if file:
            files = {path / file if path.is_dir() else path for path in files}
            files = {path for path in files if file in (path.name, str(path))}
        having = [path for path in files if sheet in self._sheets(path)]
        if len(having) != 1 or not (address := self._address(having[0])):
            return None
        return address, cell

    def _read_sheets(self, path: Path) -> Sequence[str]:
        try:
            return list(Package.open(self._places.copies.get(path, path)).sheets)
        except UnusableError:
            return ()

    def _address(self, path: Path) -> str | None:
        """An open workbook goes by Excel's own name for it, or Excel would open it a second time."""
        is_copy = self._places.copies.get(path) == path
        book = next((book for book in self._places.books if (book.is_active if is_copy else book.is_at(path))), None)
        if book and is_address(book.full_name):
            return book.full_name.replace(" ", "%20").replace("#", "%23")
        # Excel reads other characters as they stand.
        escaped = re.sub("[% #]", lambda match: f"%{ord(match[0]):02X}", str(path))
        return None if is_copy else "file:///" + escaped.removeprefix("/")
