"""Asks for a task's arguments, one dialog at a time."""

import os
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from xl_lca.addin.excel.buttons import label_of
from xl_lca.addin.excel.open_books import Book, unused
from xl_lca.addin.excel.orders import LONGEST_PROMPT, SEPARATOR, Steps, Verb, confirmed, order
from xl_lca.addin.excel.synced import is_address, local_path
from xl_lca.core.errors import UnusableError
from xl_lca.core.tasks import Argument, positive
from xl_lca.core.text import Language, Text, same, shown
from xl_lca.hosting.naming import next_stem

NOT_SYNCED = Text(
    "{name} is on OneDrive or SharePoint, and its folder was not found on this computer. Sync that folder with "
    "OneDrive, or use a folder on this computer.",
    "{name} 位于 OneDrive 或 SharePoint，但在本机找不到其文件夹。请用 OneDrive 同步该文件夹，或改用本机文件夹。",
)
REPLACE = Text("{path} exists. Replace it?", "{path} 已存在，是否替换？")
_IS_OPEN = Text("A workbook named {name} is open. Choose another name.", "名为 {name} 的工作簿已打开，请换一个文件名。")
_SWITCH = Text("{label}?", "是否{label}？")
_BY_NUMBER = Text("Type the number of your choice.", "请输入所选项的序号。")
_MAY_BE_BLANK = Text("Leave it blank for the usual.", "留空则采用默认设置。")
_NOT_READ = Text('"{typed}" can\'t be used for "{label}". {mend}', "“{typed}”不能用于“{label}”。{mend}")
_FORMS: dict[Any, Text] = {
    positive: Text("Type a whole number of at least 1.", "请输入不小于 1 的整数。"),
    int: Text("Type a whole number.", "请输入整数。"),
    float: Text("Type a number.", "请输入数值。"),
    date.fromisoformat: Text("Type a date as YYYY-MM-DD.", "请按 YYYY-MM-DD 格式输入日期。"),
}
_LANGUAGE_NAMES = {"en": same("English"), "zh": same("中文")}


@dataclass
class Interview:
    language: Language
    books: Sequence[Book]
    # What a new file is named after, and where dialogs start: the subject, or else the first file picked.
    origin: Path | None
    ending: str
    values: dict[str, Any] = field(default_factory=dict)
    picked: list[Path] = field(default_factory=list)
    replaces: bool = False

    def ask(self, argument: Argument, is_chosen: bool = False) -> Steps[None]:
        """`is_chosen` if the user clicked this very option."""
        title = label_of(argument).say(self.language)
        value: Any
        if argument.read is bool:
            value = is_chosen or (yield from confirmed(_SWITCH.filled(label=title).say(self.language)))
        elif argument.role == "value":
            value = yield from self._typed(argument, title)
            value = [value] if value is not None and takes_list(argument) else value
        elif not (argument.is_needed or is_chosen or (yield from confirmed(self._wanted(title)))):
            value = None
        elif argument.role == "output":
            value = yield from self._new_file(argument, title)
        elif argument.role == "output_folder":
            value = yield from self._empty_folder(title)
        else:
            value = yield from self._inputs(argument, title)
        if value is not None:
            self.values[argument.key] = value

    def _wanted(self, title: str) -> str:
        return Text('Choose "{title}"?', "是否选择“{title}”？").filled(title=title).say(self.language)

    def _typed(self, argument: Argument, title: str) -> Steps[Any]:
        choices = list(argument.choices or ())
        labels = {**_LANGUAGE_NAMES, **(argument.choice_labels or {})}
        listed = [f"{at}  {labels.get(each, same(each)).say(self.language)}" for at, each in enumerate(choices, 1)]
        form = _BY_NUMBER if choices else _FORMS.get(argument.read, same(""))
        hints = [each.say(self.language) for each in (form, *[_MAY_BE_BLANK] * (not argument.is_needed))]
        prompt = "\n".join(filter(None, [title, *listed, *hints]))
        if len(prompt) > LONGEST_PROMPT:
            yield order("tell", prompt)
            prompt = "\n".join([title, *hints])[:LONGEST_PROMPT]
        usual = choices.index(argument.default) + 1 if argument.default in choices else argument.default
        typed = "" if usual is None else shown(usual)
        while True:
            typed = (yield order("type", title, prompt, typed)).strip()
            if not typed and not argument.is_needed:
                return None
            try:
                return _read(argument, typed, choices)
            except (UnusableError, ValueError) as error:
                mend = form if form.en else error.text if isinstance(error, UnusableError) else ""
                yield order("warn", _NOT_READ.filled(typed=typed, label=title, mend=mend).say(self.language))

    def _inputs(self, argument: Argument, title: str) -> Steps[Path | list[Path]]:
        patterns = ";".join(f"*{suffix}" for suffix in argument.suffixes) or "*.*"
        count = argument.count if isinstance(argument.count, int) else 1
        paths: list[Path] = []
        for at in range(1, count + 1):
            heading = f"{title} ({at}/{count})" if count > 1 else title
            if argument.role == "input_folder":
                answer = yield order("folder", heading, self._start)
            else:
                verb: Verb = "files" if takes_list(argument) and not isinstance(argument.count, int) else "file"
                answer = yield order(verb, heading, self._start, patterns)
            paths += map(_local, filter(None, answer.split(SEPARATOR)))
        self.picked += paths
        self.origin = self.origin or paths[0]
        return paths if takes_list(argument) else paths[0]

    def _new_file(self, argument: Argument, title: str) -> Steps[Path]:
        after = (argument.suffixes_after or {}).items()
        suffixes = next((fewer for choice, fewer in after if choice in self.values.values()), argument.suffixes)
        filters = ",".join(f"*{suffix},*{suffix}" for suffix in suffixes or [".*"])
        usual = suffixes[0] if suffixes else ""
        while True:
            answer = yield order("save", title, self._suggested(usual), filters)
            folder, _, name = answer.rpartition("/")
            path = _local(folder) / name if is_address(answer) else _local(answer)
            if suffixes and path.suffix.lower() not in suffixes:
                path = path.with_name(path.name.rstrip(".") + usual)
            # Excel opens no two of one name, even from two folders.
            if any(book.name.lower() == path.name.lower() or book.is_at(path) for book in self.books):
                yield order("warn", _IS_OPEN.filled(name=path.name).say(self.language))
            elif not os.path.lexists(path):
                return path
            elif (yield from confirmed(REPLACE.filled(path=path).say(self.language))):
                self.replaces = True
                return path

    def _empty_folder(self, title: str) -> Steps[Path]:
        """A new one within the folder that is picked, unless that is empty. So nothing is ever replaced."""
        folder = _local((yield order("folder", title, self._start)).rstrip(SEPARATOR))
        return unused(folder / self._name.replace(".", "-")) if any(folder.glob("*")) else folder

    @property
    def _start(self) -> str:
        known = [self.origin, *(book.path for book in self.books if book.is_active)]
        return next((str(path.parent).rstrip(os.sep) + os.sep for path in known if path), "")

    @property
    def _name(self) -> str:
        return next_stem(self.origin.stem, self.ending) if self.origin else self.ending

    def _suggested(self, suffix: str) -> Path:
        path = Path(self._start, self._name + suffix)
        return unused(path) if self._start else path


def takes_list(argument: Argument) -> bool:
    return argument.repeats or argument.count not in (None, "?")


def _read(argument: Argument, typed: str, choices: Sequence[str]) -> Any:
    # A Chinese keyboard may give full-width digits.
    plain = unicodedata.normalize("NFKC", typed)
    if choices:
        known = {str(at): each for at, each in enumerate(choices, 1)} | {each.lower(): each for each in choices}
        typed = known.get(plain.lower(), "")
    if not typed:
        raise ValueError
    return argument.read(plain if argument.read in _FORMS and not choices else typed)


def _local(name: str) -> Path:
    if path := local_path(name):
        return path
    raise UnusableError(NOT_SYNCED.filled(name=name))
