"""The record of where the accepted forms lie. The workbook names their files, but no folder: it goes to others."""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from xl_lca.core.errors import UnusableError
from xl_lca.files.inputs import remembered
from xl_lca.files.opening import read_bytes, sha256_of
from xl_lca.files.package import MOST_MB
from xl_lca.files.saving import save
from xl_lca.suppliers.forms import Form

ACCEPTED_SUFFIX = ".accepted.json"


class Accepted(NamedTuple):
    file: str
    sha256: str
    # From the record's own folder, which holds when both are moved, and in full, which holds when it alone is.
    folders: tuple[Path, ...]


def record_of(car: Path) -> Path:
    return car.with_name(car.stem + ACCEPTED_SUFFIX)


def accepted_in(record: Path) -> list[Accepted]:
    """The latest first. It only helps to find the forms, so one that can't be read counts as none."""
    try:
        return [
            Accepted(str(row["file"]), str(row["sha256"]), tuple(record.parent / each for each in row["folders"]))
            for row in json.loads(read_bytes(record, MOST_MB))
        ]
    except (UnusableError, ValueError, KeyError, TypeError, RecursionError):
        return []


def record_accepted(earlier: Iterable[Path], car: Path, forms: Iterable[Form] = ()) -> None:
    """Beside `car`, with what the records of its `earlier` states hold."""
    with remembered(apart=True):
        paths = dict.fromkeys(path for form in forms for path in form.files())
        new = [Accepted(path.name, sha256_of(path), (path.parent,)) for path in paths]
        every = [*new, *(row for each in earlier for row in accepted_in(record_of(each)))]
    rows: dict[tuple[str, str], dict[str, object]] = {}
    for each in every:
        folder = os.path.realpath(next(filter(os.path.isdir, each.folders), each.folders[-1] if each.folders else "."))
        ways = [folder]
        # Windows has no way from one drive to another.
        with suppress(ValueError):
            ways.insert(0, Path(os.path.relpath(folder, os.path.realpath(car.parent))).as_posix())
        rows.setdefault((folder, each.file), {"file": each.file, "sha256": each.sha256, "folders": ways})
    if rows:
        save(record_of(car), (json.dumps(list(rows.values()), indent=1) + "\n").encode(), overwrite=True)
