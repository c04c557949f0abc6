"""The open workbook, in a folder of its own with the files that it needs beside it."""

import shutil
from collections.abc import Iterable
from pathlib import Path

from xl_lca.app.forms import without_copy_number
from xl_lca.app.store import Store
from xl_lca.app.work import Said
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.workbooks.kinds import records


@frozen
class Desk:
    path: Path
    overview: Said
    # "dropped", "blank" or "written".
    origin: str

    @property
    def beside(self) -> list[Path]:
        return sorted(each for each in self.path.parent.iterdir() if each != self.path and each.name[0] != ".")

    def is_same_as(self, path: Path) -> bool:
        """By its name. One car's test logs must never stand in for another's."""
        return without_copy_number(path).name == without_copy_number(self.path).name


def laid_out(store: Store, workbook: Path, new: Iterable[Path], earlier: Iterable[Path] = ()) -> Path:
    """A copy of the workbook with these files beside it. A new one wins over an earlier one of its name."""
    path = store.gathered([workbook]) / workbook.name
    taken = {workbook.name.casefold()}
    for each in (*new, *earlier):
        ending = _record_ending(each)
        if (name := workbook.stem + ending if ending else each.name).casefold() not in taken:
            taken.add(name.casefold())
            shutil.copyfile(each, path.with_name(name))
    return path


def about(path: Path) -> Text | None:
    return records().get(_record_ending(path))


def _record_ending(path: Path) -> str:
    return next((ending for ending in records() if without_copy_number(path).name.endswith(ending)), "")
