"""Messages name their mends as the command line has them. This finds what a host offers for each."""

import re

from xl_lca.core.tasks import Argument, Task, tasks
from xl_lca.core.text import Text

# Only the command line changes a file in place. This task writes a new workbook, with its results stored.
_IN_PLACE, _STORING = re.compile(r"xl-lca calc( \S+)? --write"), "upgrade"
# Some Chinese messages name the button themselves, as in “升级”（xl-lca upgrade）.
_EXPLAINED = re.compile(r"”（xl-lca [a-z]+")


def flags_in(words: str, task: Task) -> list[Argument]:
    """The task's own that a host can ask for."""
    askable = (each for each in task.arguments if each.name.startswith("--") and (each.label or each.chooser))
    return [each for each in askable if re.search(rf"(?<![\w-]){each.name}(?![\w-])", words, re.ASCII)]


def commands_in(words: str) -> dict[str, Text]:
    """Each with the title of the button that does the same."""
    titles = {name: task.button.title for name, task in tasks().items() if task.button}
    named = re.findall(r"xl-lca ([a-z]+)\b(?! wrote)", _EXPLAINED.sub("", _IN_PLACE.sub("", words)))
    found = {f"xl-lca {name}": titles[name] for name in named if name in titles}
    return found | ({"xl-lca calc --write": titles[_STORING]} if _IN_PLACE.search(words) else {})
