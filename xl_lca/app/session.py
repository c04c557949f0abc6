"""What the page asks for: opening a workbook and running tasks, one job after another."""

import itertools
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from xl_lca.app import forms, work
from xl_lca.app.desk import Desk, about, laid_out
from xl_lca.app.store import Store, safe_name
from xl_lca.app.work import Said
from xl_lca.app.worker import Worker
from xl_lca.core import output
from xl_lca.core.errors import UnusableError
from xl_lca.core.tasks import SUBJECT_SUFFIXES, Task
from xl_lca.core.text import Language, Text
from xl_lca.workbooks.opening import WORKBOOK_SUFFIXES

# What these tasks write is a copy for someone else, and no new state of the workbook.
_HANDING_IN = "file"
_NO_WORKBOOK = Text(
    "{name} is no workbook (.xlsx, .xlsm) or YAML file. Open a workbook first. A list goes into its own task, "
    "in the menu.",
    "{name} 不是工作簿（.xlsx、.xlsm）或 YAML 文件。请先打开工作簿；清单请通过菜单中相应的任务导入。",
)
_CHANGED = Text(
    "Another workbook was opened meanwhile, perhaps in another tab. Look at it, and try again.",
    "期间已打开另一个工作簿（可能在其他标签页中）。请确认后重试。",
)
NOT_STORED = Text(
    "A temporary file can't be written ({why}). Check the free space on the disk.",
    "无法写入临时文件（{why}）。请检查磁盘剩余空间。",
)


class _CancelledError(Exception):
    pass


@dataclass
class Job:
    language: Language
    share: float = 0.0
    is_cancelled: bool = False

    def advance(self, share: float) -> None:
        self.share = share
        if self.is_cancelled:
            raise _CancelledError


class Session:
    def __init__(self, store: Store, worker: Worker) -> None:
        self.store, self._worker = store, worker
        self._desk: Desk | None = None
        # For each task that wrote files, its name and those files, so that none is lost when the page moves on.
        self._made: list[Said] = []
        self._queue, self._numbers = ThreadPoolExecutor(1), itertools.count(1)
        self.jobs: dict[int, tuple[Job, Future[Said]]] = {}

    def close(self) -> None:
        self._worker.close()
        self._queue.shutdown(cancel_futures=True)

    def state(self) -> Said:
        workbook = None
        if desk := self._desk:
            files = {"file": self._file(desk.path), "beside": list(map(self._file, desk.beside))}
            workbook = desk.overview | files | {"origin": desk.origin}
        return {"workbook": workbook, "made": self._made}

    def start(self, action: Callable[[Job], Said], language: Language) -> int:
        job, number = Job(language), next(self._numbers)
        self.jobs[number] = job, self._queue.submit(self._outcome, action, job)
        return number

    def _outcome(self, action: Callable[[Job], Said], job: Job) -> Said:
        try:
            job.advance(0.0)
            return action(job)
        except _CancelledError:
            return {"is_cancelled": True}
        except UnusableError as error:
            return {"status": output.UNUSABLE, "failures": [error.text]}
        except OSError as error:
            return {"status": output.UNUSABLE, "failures": [NOT_STORED.filled(why=error.strerror)]}

    def open(self, job: Job, numbers: Sequence[str], is_beside: bool = False) -> Said:
        """Opens the workbook among these files. If there is none, they go beside the open one."""
        paths, desk = [self.store.path(number) for number in numbers], self._desk
        openable = [] if is_beside else [path for path in paths if path.suffix.lower() in SUBJECT_SUFFIXES]
        if not openable:
            if not desk:
                raise UnusableError(_NO_WORKBOOK.filled(name=", ".join(path.name for path in paths)))
            return self._look(job, laid_out(self.store, desk.path, paths, desk.beside), desk.origin) | {"beside": True}
        path = self._worker.call(job.advance, work.likeliest, openable)["path"] if openable[1:] else openable[0]
        earlier = desk.beside if desk and desk.is_same_as(path) else []
        if desk and path.parent == desk.path.parent:
            earlier = [desk.path, *(each for each in desk.beside if not about(each))]
        return self._look(job, laid_out(self.store, path, [p for p in paths if p != path], earlier), "dropped")

    def blank(self, job: Job, tag: str) -> Said:
        label, values = forms.blanks()[tag]
        path = self.store.folder() / safe_name(f"{label.say(job.language)}.xlsx".replace(", ", " ").replace("，", " "))
        said = self._worker.call(job.advance, work.run, forms.NEW, values | {"out": path}, job.language)
        return self._look(job, path, "blank") if said["written"] else said

    def choices(self, job: Job, task: Task, sent: Mapping[str, Any], subject: object) -> Said:
        values = forms.values_for(
            task, sent, self._subject(task, subject), self.store, job.language, with_outputs=False
        )
        return self._worker.call(job.advance, work.choices, task.name, values, job.language)

    def run(self, job: Job, task: Task, sent: Mapping[str, Any], subject: object) -> Said:
        path = self._subject(task, subject)
        values = forms.values_for(task, sent, path, self.store, job.language)
        said = self._worker.call(job.advance, work.run, task.name, values, job.language)
        written: list[Path] = said.pop("written")
        if not written:
            return said
        said["files"] = [self._file(each) for each in written]
        if written[1:]:
            name = forms.output_stem(task, path)
            said["zip"] = self.store.described(self.store.zipped(written, f"{name}.zip"))
        self._made.insert(0, {"task": task.name, "files": said["files"], "zip": said.get("zip")})
        if successor := _successor(task, values, written):
            earlier = [each for each in self._desk.beside if not about(each)] if path and self._desk else []
            laid = laid_out(self.store, successor, filter(about, written), earlier)
            with suppress(_CancelledError):
                said["is_opened"] = not self._look(job, laid, "written")["failures"]
        return said

    def _subject(self, task: Task, number: object) -> Path | None:
        if not (self._desk and any(each.role == "subject" for each in task.arguments)):
            return None
        if self.store.described(self._desk.path)["id"] != number:
            raise UnusableError(_CHANGED)
        return self._desk.path

    def _look(self, job: Job, path: Path, origin: str) -> Said:
        """A file that can't be used leaves the open workbook as it is."""
        overview = self._worker.call(job.advance, work.look, path, job.language)
        if not (failures := overview.pop("failures")):
            self._desk = Desk(path, overview, origin)
        return {"failures": failures, "tips": overview["tips"] if failures else []}

    def _file(self, path: Path) -> Said:
        return self.store.described(path) | {"about": about(path)}


def _successor(task: Task, values: Mapping[str, Any], written: Sequence[Path]) -> Path | None:
    if task.button and task.button.group == _HANDING_IN:
        return None
    outputs = (values.get(each.key) for each in task.arguments if each.role in ("output", "subject"))
    return next((path for path in outputs if path in written and path and path.suffix in WORKBOOK_SUFFIXES), None)
