"""What a task said and wrote, kept for a host that has no terminal."""

import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stdout
from pathlib import Path
from typing import Any

from xl_lca.core.audience import Audience, listening
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.tasks import LANG, Task
from xl_lca.core.text import Language
from xl_lca.files import inputs
from xl_lca.hosting.running import guarded


@frozen
class Grid:
    rows: Sequence[Sequence[str]]
    # The columns of numbers.
    right: Sequence[int]


class Transcript(Audience):
    def __init__(self, language: Language, on_progress: Callable[[float], object]) -> None:
        self.language, self._on_progress = language, on_progress
        self.status = 0
        # Lines and tables, in their order.
        self.results: list[str | Grid] = []
        # Each with the file that it is about, where the task read several.
        self.findings: list[tuple[Finding, str]] = []
        self.notes: list[str] = []
        # Why a call or a file couldn't be used.
        self.failures: list[str] = []
        self.written: list[Path] = []
        self.printed = io.StringIO()

    def language_for(self, own: Language) -> Language:
        return self.language

    def note(self, message: str) -> None:
        self.notes.append(message)

    def failure(self, message: str) -> None:
        self.failures.append(message)

    def finding(self, found: Finding, language: Language, file: str = "", is_result: bool = False) -> None:
        self.findings.append((found, file))

    def table(self, rows: Sequence[Sequence[str]], right: Sequence[int]) -> None:
        self.take_lines()
        self.results.append(Grid(rows, list(right)))

    @contextmanager
    def progress(self) -> Iterator[Callable[[float], object]]:
        yield self._on_progress

    @property
    def messages(self) -> str:
        return " ".join([*self.failures, *self.notes, *(found.text.say(self.language) for found, _ in self.findings)])

    def take_lines(self) -> None:
        self.results += filter(None, self.printed.getvalue().splitlines())
        self.printed.seek(0)
        self.printed.truncate()


def run(
    task: Task,
    values: Mapping[str, Any],
    language: Language,
    on_progress: Callable[[float], object] = lambda _share: None,
) -> Transcript:
    """One at a time in a process, as it takes over standard output."""
    heard = Transcript(language, on_progress)
    # One with a label is the language of a file, which the user chooses.
    spoken = {each.key: language for each in task.arguments if each.key == LANG.key and not each.label}
    with listening(heard), redirect_stdout(heard.printed), inputs.remembered(apart=True) as files:
        heard.status = guarded(lambda: task(**{**spoken, **values}))
    heard.take_lines()
    heard.written = files.written
    return heard
