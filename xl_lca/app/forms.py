"""The tasks as the page offers them, and a task's values from what the page sends."""

import re
from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Any

from xl_lca.app.store import MOST_MB, Store, safe_name
from xl_lca.core.errors import UnusableError
from xl_lca.core.tasks import GROUPS, SUBJECT_SUFFIXES, Argument, Task, tasks
from xl_lca.core.text import Language, Text, same
from xl_lca.core.views import views
from xl_lca.hosting.naming import next_stem
from xl_lca.workbooks.kinds import kinds

# The page offers this task as each kind's blank workbooks.
NEW = "new"
_NEEDED = Text("{label}: this is needed. Fill it in, or choose it.", "{label}：此项必填，请填写或选择。")
_HOW_MANY = Text("{label}: choose {count} file(s).", "{label}：请选择 {count} 个文件。")
_INVALID = Text(
    '{label}: "{text}" can\'t be used here{why}. Change it.', "{label}：此处不能使用“{text}”{why}。请修改。"
)
_NO_TASK = Text("There is no such task. Reload the page.", "没有此任务。请刷新页面。")


def catalogue(language: Language | None) -> dict[str, Any]:
    return {
        "language": language,
        "groups": list(GROUPS.items()),
        "tasks": [_described(each) for each in tasks().values() if each.button and each.name != NEW],
        "blanks": [[tag, label] for tag, (label, _) in blanks().items()],
        "suffixes": SUBJECT_SUFFIXES,
        "most_mb": MOST_MB,
    }


def blanks() -> dict[str, tuple[Text, dict[str, Any]]]:
    found = ((kind.name, *each) for kind in kinds().values() for each in kind.blanks.items())
    return {tag: (label, {"kind": kind, **values}) for kind, tag, (label, values) in found}


def offered(name: object) -> Task:
    if not isinstance(name, str) or name not in tasks() or not tasks()[name].button:
        raise UnusableError(_NO_TASK)
    return tasks()[name]


def role_of(argument: Argument) -> str:
    """No path is ever typed: one that has no role is a file to drop."""
    return "input" if argument.role == "value" and argument.read is Path else argument.role


def _is_shown(argument: Argument) -> bool:
    return argument.is_needed or bool(argument.label)


def _label(argument: Argument) -> Text:
    return argument.label or same(argument.key.replace("_", " ").capitalize())


def _described(task: Task) -> dict[str, Any]:
    assert task.button
    return {
        "name": task.name,
        "title": task.button.title,
        "tip": task.button.tip,
        "group": task.button.group,
        "kinds": task.button.kinds,
        "has_choosers": task.name in views().choosers,
        "fields": [_field(each) for each in task.arguments if _is_shown(each)],
    }


def _field(argument: Argument) -> dict[str, Any]:
    labels = argument.choice_labels or {}
    is_date = argument.read == date.fromisoformat
    return {
        "key": argument.key,
        "label": _label(argument),
        "role": role_of(argument),
        "type": "switch" if argument.read is bool else "date" if is_date else "text",
        "is_needed": argument.is_needed,
        "takes_several": _takes_several(argument) or argument.role == "input_folder",
        "suffixes": argument.suffixes,
        "suffixes_after": list((argument.suffixes_after or {}).items()),
        "choices": [[each, labels.get(each, each)] for each in argument.choices or ()],
        "default": f"{argument.default:g}" if isinstance(argument.default, float) else str(argument.default or ""),
    }


def _takes_several(argument: Argument) -> bool:
    return argument.repeats or argument.count not in (None, "?")


def values_for(
    task: Task,
    sent: Mapping[str, Any],
    subject: Path | None,
    store: Store,
    language: Language,
    with_outputs: bool = True,
) -> dict[str, Any]:
    """Each value is sent as a list of texts. Those of files are their numbers, and that of an output is its ending."""
    values: dict[str, Any] = {}
    read = [subject] if subject and any(each.role == "subject" for each in task.arguments) else []
    for argument in task.arguments:
        role, texts = role_of(argument), _texts(sent, argument)
        if role.startswith("output") or not (_is_shown(argument) or (argument.repeats and role == "value")):
            continue
        given: list[Any]
        if role == "value":
            given = [_value(argument, text) for text in texts]
        elif role == "subject":
            given = [subject] if subject else []
        elif role == "input_folder":
            given = [store.gathered(map(store.path, texts), _label(argument).say(language))] if texts else []
        else:
            read += (given := [store.path(number) for number in texts])
        if not given and argument.is_needed:
            raise UnusableError(_NEEDED.filled(label=_label(argument)))
        count = argument.count if isinstance(argument.count, int) else None if _takes_several(argument) else 1
        if given and count and len(given) != count:
            raise UnusableError(_HOW_MANY.filled(label=_label(argument), count=count))
        if given:
            values[argument.key] = given if _takes_several(argument) else given[0]
    return values | (_outputs(task, sent, output_stem(task, read[0] if read else None), store) if with_outputs else {})


def output_stem(task: Task, source: Path | None) -> str:
    return next_stem(without_copy_number(source).stem, task.name) if source else task.name


def without_copy_number(path: Path) -> Path:
    """A browser saves a second car.xlsx as car (1).xlsx."""
    return path.with_stem(re.sub(r"(?<=[^ .]) ?\(\d+\)$", "", path.stem))


def _outputs(task: Task, sent: Mapping[str, Any], stem: str, store: Store) -> dict[str, Path]:
    folder, outputs = store.folder(), dict[str, Path]()
    for argument in (each for each in task.arguments if each.role.startswith("output") and _is_shown(each)):
        if (texts := _texts(sent, argument)) or argument.is_needed:
            fewer = (ends for choice, ends in (argument.suffixes_after or {}).items() if [choice] in sent.values())
            suffixes = next(fewer, argument.suffixes)
            suffix = next((each for each in suffixes if each in texts), "".join(suffixes[:1]))
            outputs[argument.key] = folder / safe_name(stem + f"-{argument.key}" * bool(outputs) + suffix)
    return outputs


def _texts(sent: Mapping[str, Any], argument: Argument) -> list[str]:
    given = sent.get(argument.key, [])
    if not isinstance(given, list) or not all(isinstance(each, str) for each in given):
        raise UnusableError(_INVALID.filled(label=_label(argument), text=given, why=""))
    return [each for each in given if each.strip()]


def _value(argument: Argument, text: str) -> Any:
    why: Text | str = ""
    try:
        if not argument.choices or text in argument.choices:
            return argument.read(text if argument.repeats else text.strip())
    except UnusableError as error:
        why = Text(": it ", "：").then(error.text)
    except ValueError:
        pass
    raise UnusableError(_INVALID.filled(label=_label(argument), text=text, why=why))
