"""What every host's add-in records about the Python that serves it, and how that is checked later."""

import hashlib
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import asdict
from importlib import metadata
from pathlib import Path

from xl_lca.core.errors import UnusableError
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.workbooks.catalogue import catalogue

# -E ignores PYTHONPATH, and -P keeps the current folder, which may be a mailed workbook's, off the import path.
# -I would also hide packages installed with `pip install --user`.
SAFE_FLAGS = ("-E", "-P")
KNOWN_CAR = ("gasoline", 1500.0, 6.5)
KNOWN_CAR_FORMULA = '=LCA_CAR("{}",{:g},{:g})'.format(*KNOWN_CAR)
_STAMP = re.compile(r"^' xl-lca (\w+): (\".*\")\s*$", re.MULTILINE)
_STORE_PYTHON = Text(
    "This Python is from the Microsoft Store, which hides its files from other programs, so the add-in can't work. "
    "Install Python from python.org, and xl-lca in that. The other commands work here.",
    "此 Python 来自 Microsoft Store，其文件对其他程序不可见，加载项无法工作。"
    "请从 python.org 安装 Python，并在其中安装 xl-lca。其他命令在此仍可使用。",
)
_MOVED = Text(
    "Python has moved: {python} no longer exists. Run: {run}", "Python 已被移动：{python} 不存在。请运行：{run}"
)
_NO_PACKAGE = Text(
    "{python} can't import xl-lca. Install xl-lca there, or run: {run}",
    "{python} 无法导入 xl-lca。请在其中安装 xl-lca，或运行：{run}",
)
_OTHER_XLWINGS = Text(
    "xlwings has changed from {then} to {now}. Run: {run}", "xlwings 已从 {then} 变为 {now}。请运行：{run}"
)
_OTHER_FUNCTIONS = Text(
    "The functions have changed since the add-in was built. Run: {run}", "生成加载项之后函数已有变化。请运行：{run}"
)
_RIGHT = Text("{program} gives {answer} for {formula}", "{program} 对 {formula} 的计算结果为 {answer}")
_WRONG = _RIGHT.then(Text(", not {expected}. Is it allowed to run macros?", "，而非 {expected}。是否已允许运行宏？"))


@frozen
class Check:
    passed: bool
    message: str | Text


@frozen
class Build:
    python: str
    xlwings: str
    # Changes whenever a function or a parameter does.
    functions: str

    @classmethod
    def current(cls) -> "Build":
        signatures = "\n".join(function.signature for function in catalogue().values())
        return cls(sys.executable, metadata.version("xlwings"), hashlib.sha256(signatures.encode()).hexdigest()[:12])

    @classmethod
    def stamped_in(cls, basic: str) -> "Build | None":
        try:
            return cls(**{key: json.loads(value) for key, value in _STAMP.findall(basic)})
        except (TypeError, ValueError):
            return None

    @property
    def windowless_python(self) -> str:
        """On Windows, python.exe would open a console beside the spreadsheet."""
        return re.sub(r"(?i)python\.exe$", "pythonw.exe", self.python)

    @property
    def stamp(self) -> str:
        """Comment lines for VBA or LibreOffice Basic, in ASCII."""
        return "\n".join(f"' xl-lca {key}: {json.dumps(value)}" for key, value in asdict(self).items())


def is_from_store(program: str) -> bool:
    return "\\windowsapps\\" in program.lower()


def refuse_store_python() -> None:
    """Windows sends what it writes under AppData to a private copy. A virtual environment made from it is no better."""
    if is_from_store(sys.base_prefix):
        raise UnusableError(_STORE_PYTHON)


def check_python(build: Build, reinstall: str, uses_xlwings: bool) -> Iterator[Check]:
    """Asks the recorded Python itself, which need not be the one running now."""
    if not Path(build.python).is_file():
        yield Check(False, _MOVED.filled(python=build.python, run=reinstall))
        return
    command = [build.python, *SAFE_FLAGS, "-c", f"from {__name__} import Build; print(Build.current().stamp)"]
    try:
        now = Build.stamped_in(
            subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=300).stdout
        )
    except (OSError, subprocess.TimeoutExpired):
        now = None
    if now is None:
        yield Check(False, _NO_PACKAGE.filled(python=build.python, run=reinstall))
        return
    yield Check(True, f"Python: {build.python}")
    if uses_xlwings and now.xlwings != build.xlwings:
        yield Check(False, _OTHER_XLWINGS.filled(then=build.xlwings, now=now.xlwings, run=reinstall))
    if now.functions != build.functions:
        yield Check(False, _OTHER_FUNCTIONS.filled(run=reinstall))


def check_known_car(program: str, answer: object) -> Check:
    expected = catalogue()["LCA_CAR"](*KNOWN_CAR)
    message = _RIGHT if answer == expected else _WRONG
    return Check(
        answer == expected, message.filled(program=program, answer=answer, formula=KNOWN_CAR_FORMULA, expected=expected)
    )
