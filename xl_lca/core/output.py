"""What tasks say to their audience."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from functools import singledispatch
from pathlib import Path
from typing import Any, TypeVar

from xl_lca.core import audience
from xl_lca.core.audience import printable as printable
from xl_lca.core.findings import Finding, has_errors
from xl_lca.core.results import CallsResult, ListResult
from xl_lca.core.tasks import Given
from xl_lca.core.text import Language, Text, shown

DONE, DATA_HAS_ERRORS, UNUSABLE = 0, 1, 2
WROTE = Text("Wrote {out}", "已写入 {out}")
NOT_WRITTEN = Text("Nothing written, since {file} has errors.", "{file} 有错误，未写入任何文件。")
_Item = TypeVar("_Item")


def status(findings: Iterable[Finding]) -> int:
    return DATA_HAS_ERRORS if has_errors(findings) else DONE


def spoken(own: Language | None = None) -> Language:
    """The language of the results of a task with no --lang. `own` is that of its workbook."""
    hearer = audience.current()
    return hearer.language_for(own or hearer.language)


def tell(message: str | Text, language: Language | None = None) -> None:
    """`language` is what `spoken` gave, for a task that keeps to its workbook's."""
    hearer = audience.current()
    hearer.note(shown(message, language or hearer.language))


def tell_failure(why: Text) -> None:
    hearer = audience.current()
    hearer.failure(why.say(hearer.language))


def progress() -> AbstractContextManager[Callable[[float], object]]:
    """Takes the share of the work that is done."""
    return audience.current().progress()


def with_progress(items: Sequence[_Item]) -> Iterator[_Item]:
    with progress() as report:
        for done, item in enumerate(items):
            report(done / len(items))
            yield item


def print_json(content: object) -> None:
    # Escaped, so that it survives any console's code page.
    print(json.dumps(content, indent=2))


def tell_findings(findings: Iterable[Finding], language: Language, file: str = "", is_result: bool = False) -> None:
    for found in findings:
        audience.current().finding(found, language, file, is_result)


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = ()) -> None:
    audience.current().table(rows, right)


@singledispatch
def print_result(result: Any, language: Language, with_lines: bool = False) -> None:
    """Each kind of outcome registers how it is printed."""
    raise NotImplementedError(type(result))


@print_result.register
def _print_calls(result: CallsResult, language: Language, with_lines: bool = False) -> None:
    print_table([[where, shown(value)] for where, value in result.cells.items()] or [[""]])


@print_result.register
def print_list(result: ListResult, language: Language, with_lines: bool = False) -> None:
    if result.table:
        print_table([[shown(cell, language) for cell in row] for row in result.table], range(1, len(result.table[0])))


def tell_written(out: Path, findings: Iterable[Finding], language: Language) -> int:
    tell(WROTE.filled(out=out))
    tell_findings(findings, language)
    return status(findings)


def conclude(result: Any, options: Given, failure: Text | None = None) -> int:
    """Ends a task that has --json: with the result as JSON, or else its findings, and `failure` if it has errors."""
    if options.json:
        print_json(result.as_dict(options.lang))
    else:
        tell_findings(result.findings, options.lang)
        if failure and not result.ok:
            tell(failure)
    return status(result.findings)
