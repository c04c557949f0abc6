"""Opens a user's file, or says in plain words why it can't be."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedReader
from pathlib import Path

from xl_lca.core.errors import cause, unusable
from xl_lca.files.inputs import content_of, note_read

_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
OLE, ZIP = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"
PathLike = str | os.PathLike[str]


def read_bytes(path: Path, most_mb: int) -> bytes:
    with _opened(path) as file:
        data = file.read(most_mb * 2**20 + 1)
    if len(data) > most_mb * 2**20:
        raise unusable("files.too_large", path=path, most_mb=most_mb)
    return data


def sha256_of(path: Path) -> str:
    """Of a file of any size."""
    import hashlib

    with _opened(path) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def _opened(path: Path) -> Iterator[BufferedReader]:
    if path.name.startswith("~$") and path.suffix.lower().startswith((".xl", ".od")):
        raise unusable("files.lock_file", path=path)
    try:
        if path.is_dir():
            raise unusable("files.is_a_folder", path=path)
        with content_of(path).open("rb") as file:
            yield file
    except FileNotFoundError:
        raise unusable("files.absent", path=path) from None
    except OSError as error:
        raise unusable("files.unreadable", path=path, why=cause(error)) from None
    note_read(path)


def decode(data: bytes, path: Path) -> str:
    """UTF-8 or UTF-16, else Chinese Windows' code page, else the Western one."""
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    if not marked and b"\0" in data[:200]:
        marked = ["utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"]
    if not marked:
        _refuse_broken_utf8(data, path)
    for encoding in marked or ("utf-8", "gb18030", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding != "gb18030" or _reads_as_chinese(text):
            return text
    raise unusable("files.unknown_encoding", path=path)


def _refuse_broken_utf8(data: bytes, path: Path) -> None:
    """UTF-8 with a stray byte would pass for another code page, with every other accent and character garbled."""
    sample = data[:1_000_000].decode("utf-8", errors="replace")[:-4]
    broken = sample.count("\ufffd")
    if broken and len(sample) - len(sample.encode("ascii", "ignore")) - broken > broken * 2:
        line = sample.count("\n", 0, sample.index("\ufffd")) + 1
        raise unusable("files.mixed_encoding", path=path, line=line)


def _reads_as_chinese(text: str) -> bool:
    """Western accents often decode as GB18030 too, but to rare characters outside GB2312."""
    wide = [character for character in text[:100_000] if not character.isascii()]
    common = sum(1 for character in wide if character.encode("gb2312", "ignore"))
    return common * 2 >= len(wide)
