"""What a click on the ribbon does: it asks, runs the task on what is open, and shows the outcome."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from xl_lca.addin.excel.asking import NOT_SYNCED, Interview, takes_list
from xl_lca.addin.excel.buttons import ALL_OPTIONS, APP, NEW, offered, options_of
from xl_lca.addin.excel.open_books import Book, unused
from xl_lca.addin.excel.orders import Steps, confirmed, order
from xl_lca.addin.excel.showing import Places, advice, show
from xl_lca.addin.excel.synced import is_address
from xl_lca.addin.installation import SAFE_FLAGS
from xl_lca.core.errors import UnusableError
from xl_lca.core.tasks import FORCE, Button, Task, tasks
from xl_lca.core.text import Language, Text, listed
from xl_lca.files import inputs
from xl_lca.files.saving import save
from xl_lca.hosting import transcript
from xl_lca.workbooks.kinds import kinds
from xl_lca.workbooks.layout import STAMP_KIND
from xl_lca.workbooks.opening import WORKBOOK_SUFFIXES, open_package, open_workbook

# Its tasks write files for other people, and no new state of the workbook.
_HAND_IN = "file"
_OUTDATED = Text(
    "This button is of another version of xl-lca. Run: xl-lca addin install",
    "此按钮属于另一版本的 xl-lca。请运行：xl-lca addin install",
)
_NO_WORKBOOK = Text(
    '"{title}" works on the open workbook. Open one and click Enable Editing if Excel asks, or make one with New.',
    "“{title}”用于当前打开的工作簿。请打开工作簿（如有提示，请点击“启用编辑”），或点击“新建”。",
)
_NOT_OURS = Text(
    "{name} is not an xl-lca workbook in .xlsx or .xlsm form. Switch to one, or make one with New.",
    "{name} 不是 .xlsx 或 .xlsm 格式的 xl-lca 工作簿。请切换到这样的工作簿，或点击“新建”。",
)
_WRONG_KIND = Text(
    '"{title}" doesn\'t work on {name}. Switch to a workbook of this kind, or make one with New: {kinds}.',
    "“{title}”不适用于 {name}。请切换到以下类型的工作簿，或点击“新建”：{kinds}。",
)
_SAVE_FIRST = Text("Save {name} first, and click again.", "请先保存 {name}，再重新点击。")
_ALONE = Text(
    "No file beside the workbook, such as a test log, was read.", "未读取工作簿所在文件夹中的其他文件（如试验记录）。"
)
_KEEP_COPY = Text(
    '"{title}" gives the checksum of a saved file, and {name} on this computer may lack your latest changes. '
    "Keep the workbook as it is now in {copy}, and use that?",
    "“{title}”会注明已保存文件的校验值，而本机的 {name} 可能不含最新修改。是否将当前内容另存为 {copy}，并以其为准？",
)
_APP_STARTED = Text(
    "The page will open in your browser. To end it, close its console window.",
    "页面将在浏览器中打开。如需结束，请关闭其控制台窗口。",
)


def click(tag: str, language: Language, books: Sequence[Book]) -> Steps[None]:
    name, *chosen = tag.split()
    if name not in offered():
        raise UnusableError(_OUTDATED)
    if name == APP:
        _start_app(language)
        yield order("tell", _APP_STARTED.say(language))
        return
    with tempfile.TemporaryDirectory(prefix="xl-lca-", ignore_cleanup_errors=True) as work:
        yield from _Click(tasks()[name], offered()[name], language, books, Path(work)).steps(chosen)


def blank(tag: str, language: str) -> dict[str, Any]:
    """The arguments of NEW."""
    for name, kind in kinds().items():
        if tag in kind.blanks:
            return {"kind": name, "lang": language, **kind.blanks[tag][1]}
    raise UnusableError(_OUTDATED)


def run(task: Task, values: Mapping[str, Any], language: Language, copies: dict[Path, Path]) -> transcript.Transcript:
    with inputs.read_from(copies):
        return transcript.run(task, values, language)


class _Click:
    def __init__(self, task: Task, button: Button, language: Language, books: Sequence[Book], work: Path) -> None:
        self.task, self.button, self.language, self.books, self.work = task, button, language, books, work
        self.active = next((book for book in books if book.is_active), None)
        self.copies: dict[Path, Path] = {}
        self.remarks: list[str] = []

    def steps(self, chosen: Sequence[str]) -> Steps[None]:
        task = self.task
        taken = next((each for each in task.arguments if each.role == "subject"), None)
        subject = (yield from self._subject()) if taken else None
        interview = Interview(
            self.language, self.books, self.active.path if subject and self.active else None, task.name
        )
        if task.name == NEW:
            interview.values, interview.ending, chosen = blank(*chosen), chosen[0], ()
        options = [each for each in options_of(task) if {each.key, ALL_OPTIONS} & {*chosen}]
        needed = [each for each in task.arguments if each.is_needed and each is not taken]
        kept = (yield from self._kept_copy(subject)) if subject and self.button.cites_file else None
        # Where to save comes last.
        for each in sorted([*needed, *options], key=lambda each: each.role.startswith("output")):
            if each.key not in interview.values:
                yield from interview.ask(each, each.key in chosen)
        yield from self._copy_unsaved(interview.picked)
        if subject and kept:
            save(kept, self.copies[subject].read_bytes())
            subject = kept
        values = interview.values | ({FORCE.key: interview.replaces} if FORCE in task.arguments else {})
        if taken:
            values[taken.key] = [subject] if takes_list(taken) else subject
        heard = run(task, values, self.language, self.copies)
        if kept and not heard.written:
            kept.unlink()
            subject = interview.origin
        yield from self._conclude(heard, subject, interview)

    def _subject(self) -> Steps[Path]:
        if not (book := self.active):
            raise UnusableError(_NO_WORKBOOK.filled(title=self.button.title))
        if not book.name.lower().endswith(WORKBOOK_SUFFIXES):
            raise UnusableError(_NOT_OURS.filled(name=book.name))
        copy = yield from self._copy(book)
        self._check_kind(book, copy)
        if not book.path:
            why = (NOT_SYNCED if is_address(book.full_name) else _SAVE_FIRST).filled(name=book.name)
            if any(each.is_needed and each.role.startswith("output") for each in self.task.arguments):
                raise UnusableError(why)
            if is_address(book.full_name):
                self.remarks += [why.say(self.language), _ALONE.say(self.language)]
        return book.path or copy

    def _copy(self, book: Book) -> Steps[Path]:
        copy = self.work / str(book.number) / book.name
        copy.parent.mkdir()
        yield order("copy", book.number, copy)
        self.copies[book.path or copy] = copy
        return copy

    def _check_kind(self, book: Book, copy: Path) -> None:
        with inputs.read_from({Path(book.name): copy}):
            package = open_package(Path(book.name))
        if STAMP_KIND not in package.names:
            try:
                open_workbook(package)
            except UnusableError:
                raise UnusableError(_NOT_OURS.filled(name=book.name)) from None
        # By its names, since reading the stamp would calculate the workbook.
        marks = (mark for name in self.button.kinds for mark in kinds()[name].stamps.values())
        if self.button.kinds and not (STAMP_KIND in package.names and any(mark in package.names for mark in marks)):
            wanted = [next(iter(kinds()[name].blanks.values()))[0] for name in self.button.kinds]
            raise UnusableError(_WRONG_KIND.filled(title=self.button.title, name=book.name, kinds=listed(wanted)))

    def _kept_copy(self, subject: Path) -> Steps[Path | None]:
        """Where to keep the workbook as it is now, unless its own file has that."""
        if self.active and self.active.is_on_disk:
            del self.copies[subject]
            return None
        kept = unused(subject.with_stem(f"{subject.stem}-{self.task.name}-source"))
        question = _KEEP_COPY.filled(title=self.button.title, name=subject.name, copy=kept.name)
        if not (yield from confirmed(question.say(self.language))):
            raise UnusableError(_SAVE_FIRST.filled(name=subject.name))
        return kept

    def _copy_unsaved(self, picked: Sequence[Path]) -> Steps[None]:
        """A file that was picked may be open too."""
        for book in self.books:
            is_picked = any(book.is_at(path) or book.is_in(path) for path in picked)
            if is_picked and not book.is_on_disk and book.path not in self.copies:
                if book.name.lower().endswith(WORKBOOK_SUFFIXES):
                    yield from self._copy(book)
                elif not book.is_saved:
                    raise UnusableError(_SAVE_FIRST.filled(name=book.name))

    def _conclude(self, heard: transcript.Transcript, subject: Path | None, interview: Interview) -> Steps[None]:
        outputs = (interview.values.get(each.key) for each in self.task.arguments if each.role.startswith("output"))
        written = {*heard.written, *(path.parent for path in heard.written)}
        made = next((path for path in outputs if path in written), None)
        if made and made.suffix.lower() in WORKBOOK_SUFFIXES and self.button.group != _HAND_IN:
            try:
                yield order("open", made)
            except UnusableError as error:
                # The file is written all the same, and its findings matter.
                self.remarks.append(error.text.say(self.language))
            subject, made = made, None
            if not (heard.results or heard.findings or heard.status or self.remarks):
                return
        said = [*heard.failures, *heard.notes, *self.remarks, *advice(self.task, self.button, heard, interview.picked)]
        for copy in self.copies.values():
            said = [line.replace(str(copy), copy.name) for line in said]
        title = self.button.title.say(self.language) + (f": {subject.name}" if subject else "")
        places = Places(subject, interview.picked, self.books, self.copies)
        yield from show(title, said, heard, places, made, self.work)


def _start_app(language: Language) -> None:
    """In a process and a console of its own, since it serves until it is ended."""
    python = re.sub(r"(?i)pythonw\.exe$", "python.exe", sys.executable)
    spoken = ["--lang", language] * any(each.name == "--lang" for each in tasks()[APP].arguments)
    console = getattr(subprocess, "CREATE_NEW_CONSOLE", 0)
    subprocess.Popen([python, *SAFE_FLAGS, "-m", "xl_lca", APP, *spoken], creationflags=console)
