"""What the worker process does. Each job returns plain data, in which a Text stands for both languages."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from xl_lca.core import output
from xl_lca.core.errors import UnusableError
from xl_lca.core.findings import Finding
from xl_lca.core.results import ListResult, Outcome, with_findings
from xl_lca.core.tasks import Given, Task, tasks
from xl_lca.core.text import LANGUAGES, Language, Text
from xl_lca.core.views import Overview, views
from xl_lca.files.package import Package
from xl_lca.files.yaml_file import YAML_SUFFIXES, read_yaml
from xl_lca.hosting import transcript
from xl_lca.hosting.mends import commands_in, flags_in
from xl_lca.workbooks.kinds import kind_of, kind_of_yaml
from xl_lca.workbooks.layout import STAMP_KIND
from xl_lca.workbooks.opening import read_workbook

Progress = Callable[[float], object]
Said = dict[str, Any]
# More would only slow the page. Errors come first, and the counts are of all.
MOST_FINDINGS = 1000
_FIELD = Text('For {flag}, use "{label}" in the form of this task.', "{flag} 对应本任务表单中的“{label}”。")
_MENU_NAMES = {"xl-lca new": Text("Open or new", "打开或新建")}
_IN_MENU = Text('For {command}, click "{title}" in the menu.', "{command} 对应菜单中的“{title}”。")


def run(progress: Progress, name: str, values: Mapping[str, Any], language: Language) -> Said:
    heard = transcript.run(tasks()[name], values, language, progress)
    # The page lists the files.
    plain = {said for path in heard.written for said in output.WROTE.filled(out=path)}
    notes = [note for note in heard.notes if note not in plain]
    tips = _tips(heard.messages, tasks()[name])
    return _said(heard) | {"notes": notes, "tips": tips, "written": list(dict.fromkeys(heard.written))}


def choices(progress: Progress, name: str, values: Mapping[str, Any], language: Language) -> Said:
    choosers: list[Said] = []

    def offer(given: Given) -> int:
        for each in views().choosers[name](given):
            if isinstance(each, Finding):
                output.tell_findings([each], language)
            else:
                choosers.append({"type": type(each).__name__, **asdict(each)})
        return output.DONE

    heard = transcript.run(replace(tasks()[name], run=offer), values, language, progress)
    return _said(heard) | {"choosers": choosers, "tips": _tips(heard.messages, tasks()[name])}


def likeliest(_progress: Progress, paths: Sequence[Path]) -> Said:
    """Of several files, the one to open. A test log may be a workbook too."""

    def is_ours(path: Path) -> bool:
        with suppress(UnusableError):
            return path.suffix.lower() in YAML_SUFFIXES or STAMP_KIND in Package.open(path).names
        return False

    return {"path": next(filter(is_ours, paths), paths[0])}


def look(_progress: Progress, path: Path, language: Language) -> Said:
    """It has `failures` if the file can't be used, and else the overview."""
    found: Said = {}

    def calculate() -> None:
        kind, outcome = _calculated(path)
        has_result = outcome.ok or (isinstance(outcome, ListResult) and bool(outcome.table))
        view = views().overviews[kind](outcome) if outcome.ok and kind in views().overviews else None
        view = view or Overview(with_printed=has_result)
        printed = {each: _printed(outcome, each) for each in LANGUAGES} if view.with_printed else {}
        findings = _findings([(each, "") for each in outcome.findings])
        found.update(asdict(view), kind=kind, ok=outcome.ok, printed=printed, **findings)

    failures = _heard(calculate, language).failures
    words = " ".join([*failures, *(each["text"].en for each in found.get("findings", ()))])
    return {"failures": failures, "tips": _tips(words), **found}


def _calculated(path: Path) -> tuple[str, Outcome]:
    if path.suffix.lower() in YAML_SUFFIXES:
        of_yaml = kind_of_yaml(inputs := read_yaml(path))
        return of_yaml.name, of_yaml.read_yaml(inputs, path)
    workbook = read_workbook(path, whole=False)
    kind = kind_of(workbook.book)
    return kind.name if kind else "", with_findings(workbook.result, workbook.stale())


def _printed(outcome: Outcome, language: Language) -> Any:
    return _said(_heard(lambda: output.print_result(outcome, language), language))["results"]


def _heard(work: Callable[[], None], language: Language) -> transcript.Transcript:
    def as_task(_given: Given) -> int:
        work()
        return output.DONE

    return transcript.run(Task("", "", (), as_task, None), {}, language)


def _tips(words: str, task: Task | None = None) -> list[Text]:
    # A Chinese message may name the field itself.
    flags = [each for each in flags_in(words, task) if f"”（{each.name}）" not in words] if task else []
    commands = {command: _MENU_NAMES.get(command, title) for command, title in commands_in(words).items()}
    return [
        *(_FIELD.filled(flag=each.name, label=each.label or each.chooser) for each in flags),
        *(_IN_MENU.filled(command=command, title=title) for command, title in commands.items()),
    ]


def _said(heard: transcript.Transcript) -> Said:
    results = [each if isinstance(each, str) else asdict(each) for each in heard.results]
    return {"status": heard.status, "results": results, "failures": heard.failures, **_findings(heard.findings)}


def _findings(findings: Sequence[tuple[Finding, str]]) -> Said:
    ordered = sorted(findings, key=lambda each: each[0].severity != "error")
    errors = sum(found.severity == "error" for found, _ in ordered)
    listed = [
        {"severity": found.severity, "code": found.code, "where": found.where, "text": found.text, "file": file}
        for found, file in ordered[:MOST_FINDINGS]
    ]
    return {"findings": listed, "errors": errors, "warnings": len(ordered) - errors}
