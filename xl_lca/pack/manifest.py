"""What a pack says of itself: who made it, from what, and the digests by which `verify` places a change."""

import json
from dataclasses import asdict
from datetime import date
from typing import Any

from xl_lca.core.errors import unusable
from xl_lca.core.frozen import frozen
from xl_lca.core.text import LANGUAGES, Language

FORMAT = 1
READ_ME, REPORT, RESULTS, INDEX = "README.txt", "report.docx", "results.json", "index.csv"


@frozen
class Manifest:
    version: str
    made_on: str
    language: Language
    workbook: str
    # The fingerprint of the default tables.
    tables: str
    # Each file's checksum, and each citation's form.
    files: dict[str, str]
    forms: dict[str, str]
    passages: list[str]
    cells: dict[str, Any]

    def content(self) -> bytes:
        return as_json({"xl_lca_pack": FORMAT, **asdict(self)})


def as_json(content: object) -> bytes:
    return (json.dumps(content, indent=1, ensure_ascii=False) + "\n").encode(errors="replace")


def from_json(content: bytes) -> dict[str, Any] | None:
    try:
        # Half of a character can be escaped in JSON, but not printed.
        read = json.loads(as_json(json.loads(content)))
    except (ValueError, RecursionError):
        return None
    return read if isinstance(read, dict) else None


def read_manifest(content: bytes, pack: object) -> Manifest | None:
    """None if it is not as `pack` writes it."""
    fields = from_json(content) or {}
    if isinstance(version := fields.pop("xl_lca_pack", None), int) and version > FORMAT:
        raise unusable("pack.newer", path=pack)
    try:
        read = Manifest(**fields)
        date.fromisoformat(read.made_on)
        tables = [read.files, read.forms, read.cells["names"], *read.cells["sheets"].values()]
        texts = [read.version, read.workbook, read.tables, *read.passages]
        texts += [text for table in tables for text in table.values()]
    except (TypeError, ValueError, KeyError, AttributeError):
        return None
    is_sound = version == FORMAT and read.language in LANGUAGES and all(isinstance(text, str) for text in texts)
    return read if is_sound else None
