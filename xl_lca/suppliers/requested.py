"""The record of which forms were requested. It lies beside the vehicle's file, since `request` doesn't change that."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from xl_lca.core.errors import unusable
from xl_lca.files.opening import read_bytes
from xl_lca.files.package import MOST_MB
from xl_lca.files.saving import save

if TYPE_CHECKING:
    from xl_lca.suppliers.targets import Key

RECORD_SUFFIX = ".requests.json"


def record_of(car: Path) -> Path:
    return car.with_name(car.stem + RECORD_SUFFIX)


def requested_for(car: Path) -> set["Key"]:
    if not (path := record_of(car)).is_file():
        return set()
    try:
        return {(row["kind"], row["supplier"], row["part"]) for row in json.loads(path.read_bytes())}
    except (OSError, ValueError, KeyError, TypeError):
        raise unusable("suppliers.requests_unreadable", path=path) from None


def carry_requested(earlier: Path, car: Path) -> None:
    """Unread if it can be, since only `request` and `collect` need a sound one."""
    if not record_of(earlier).is_file():
        return
    if record_of(car).exists():
        add_requested(car, requested_for(earlier))
    else:
        save(record_of(car), read_bytes(record_of(earlier), MOST_MB))


def add_requested(car: Path, keys: Iterable["Key"]) -> None:
    earlier = requested_for(car)
    if (every := earlier | set(keys)) != earlier:
        rows = [dict(zip(("kind", "supplier", "part"), key, strict=True)) for key in sorted(every)]
        save(record_of(car), (json.dumps(rows, indent=1, ensure_ascii=False) + "\n").encode(), overwrite=True)
