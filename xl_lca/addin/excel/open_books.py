"""The workbooks that are open in Excel, and what a file says of itself."""

import os
from functools import cached_property
from pathlib import Path, PureWindowsPath
from urllib.parse import unquote

from xl_lca.addin.excel.orders import SEPARATOR
from xl_lca.addin.excel.synced import is_address, local_path
from xl_lca.core.frozen import frozen
from xl_lca.workbooks.kinds import records


@frozen
class Book:
    # Its place among Excel's workbooks, from 1.
    number: int
    full_name: str
    is_saved: bool
    is_active: bool

    @cached_property
    def path(self) -> Path | None:
        return local_path(self.full_name)

    @property
    def name(self) -> str:
        if self.path:
            return self.path.name
        name = PureWindowsPath(unquote(self.full_name) if is_address(self.full_name) else self.full_name).name
        return name if "." in name else f"{name}.xlsx"

    @property
    def is_on_disk(self) -> bool:
        """Excel saves a synced workbook to the server, and the file here follows later."""
        return self.is_saved and not is_address(self.full_name)

    def is_at(self, path: Path) -> bool:
        return self.path is not None and _spelling(self.path) == _spelling(path)

    def is_in(self, folder: Path) -> bool:
        return self.is_at(folder / self.name)


def books_in(listed: str) -> list[Book]:
    fields = listed.split(SEPARATOR)[:-1]
    rows = zip(fields[::3], fields[1::3], fields[2::3], strict=True)
    return [Book(number, name, saved == "1", active == "1") for number, (name, saved, active) in enumerate(rows, 1)]


def _records_of(workbook: Path) -> list[Path]:
    """Where its records lie, if it has any."""
    return [workbook.with_name(workbook.stem + ending) for ending in records()]


def unused(path: Path) -> Path:
    """This name, or else the first with a number that no file and no record has."""
    stem, number = path.name.removesuffix(path.suffix), 1
    while any(map(os.path.lexists, (path, *_records_of(path)))):
        number += 1
        path = path.with_name(f"{stem}-{number}{path.suffix}")
    return path


def _spelling(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))
