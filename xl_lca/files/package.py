"""The parts of a workbook's zip file: its sheets, defined names and strings."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from functools import cached_property, lru_cache
from pathlib import Path
from xml.etree import ElementTree

from xl_lca.core.cells import Corner, column_letters, column_number
from xl_lca.core.dates import EPOCH_1900, EPOCH_1904
from xl_lca.core.errors import UnusableError, unusable
from xl_lca.core.frozen import frozen
from xl_lca.files import extent
from xl_lca.files.opening import OLE, read_bytes

MOST_MB = 200
MOST_UNPACKED_MB = 1000
MOST_PARTS = 10_000
MOST_RANGE_CELLS = 10_000_000
LAST_ROW = 1_048_576
# Real sheets shrink to a thirtieth at best. A small file that unpacks to far more holds only padding.
_PADDED_FROM_MB, _MOST_SHRINKING = 50, 200
_LARGE_RANGE_CELLS, _FAR_ROWS = 100_000, 10_000
# The usual 6 takes over twice as long, for a file a seventh smaller.
_PACKING_LEVEL = 3
_CELL = r"\$?([A-Z]{1,3})\$?(\d+)"
_REFERENCE = re.compile(rf"{_CELL}(?::{_CELL})?")
_COLUMNS = re.compile(r"\$?([A-Z]{1,3}):\$?([A-Z]{1,3})")
_SHEET_REFERENCE = re.compile(r"(?:'((?:[^']|'')+)'|([^'!]+))!([$A-Z0-9:]+)")
PLAIN_WORKBOOK = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
MACRO_WORKBOOK = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"


@frozen
class Area:
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    @lru_cache(maxsize=4096)
    def of(cls, sheet: str, reference: str) -> "Area | None":
        if columns := _COLUMNS.fullmatch(reference):
            return cls(sheet, 1, column_number(columns[1]), LAST_ROW, column_number(columns[2]))
        if not (match := _REFERENCE.fullmatch(reference)):
            return None
        top, left = int(match[2]), column_number(match[1])
        return cls(sheet, top, left, int(match[4] or top), column_number(match[3] or match[1]))

    @property
    def corner(self) -> Corner:
        return Corner(self.sheet, self.top, self.left)

    @property
    def cells(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right


def _is_drawn(content: bytes, area: Area) -> bool:
    """A quick sign that an area is no larger than its sheet's cells: a short one, with a value at its right edge."""
    edge = re.compile(rb' r="%s\d+"[^>/]*>' % column_letters(area.right).encode())
    return area.bottom <= _FAR_ROWS and bool(edge.search(content))


def is_padded(unpacked_bytes: int, packed_bytes: int) -> bool:
    return unpacked_bytes > max(_PADDED_FROM_MB * 2**20, packed_bytes * _MOST_SHRINKING)


def refuse_large_archive(archive: zipfile.ZipFile, packed_bytes: int, label: object) -> None:
    entries = archive.infolist()
    unpacked = sum(entry.file_size for entry in entries)
    if len(entries) > MOST_PARTS or unpacked > MOST_UNPACKED_MB * 2**20:
        raise unusable("files.unpacks_too_large", path=label, mb=MOST_UNPACKED_MB, parts=f"{MOST_PARTS:,}")
    if is_padded(unpacked, packed_bytes):
        raise unusable("files.padded", path=label, times=_MOST_SHRINKING)


class Package:
    def __init__(self, data: bytes, label: str) -> None:
        """`label` is what messages call the file."""
        self.label = label
        if data.startswith(OLE):
            raise self.unusable("files.password_or_xls")
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                self._entries = archive.infolist()
                refuse_large_archive(archive, len(data), label)
                self.parts = {entry.filename: archive.read(entry) for entry in self._entries}
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
            raise self.unusable("files.not_xlsx") from None
        self._read_workbook()

    def _read_workbook(self) -> None:
        self._trimmed: dict[Area, Area] = {}
        self._areas: dict[str, Area | None] = {}
        self.workbook_part = next((path for kind, path in self.related("").values() if kind == "officeDocument"), "")
        self._workbook = self.xml(self.workbook_part)

    @classmethod
    def open(cls, path: Path) -> "Package":
        return cls(read_bytes(path, MOST_MB), str(path))

    @classmethod
    def of(cls, parts: Mapping[str, bytes], label: str) -> "Package":
        """A new workbook, which has never been packed."""
        if sum(map(len, parts.values())) > MOST_UNPACKED_MB * 2**20:
            raise unusable("files.unpacks_too_large", path=label, mb=MOST_UNPACKED_MB, parts=f"{MOST_PARTS:,}")
        empty = cls.__new__(cls)
        empty._entries, empty.parts = [], {}
        return empty.changed(parts, label)

    def changed(self, parts: Mapping[str, bytes], label: str = "") -> "Package":
        """With some parts replaced or added, and no packing and unpacking."""
        other = Package.__new__(Package)
        other.label, other._entries, other.parts = label or self.label, self._entries, {**self.parts, **parts}
        other._read_workbook()
        return other

    def unusable(self, key: str, /, **values: object) -> UnusableError:
        return unusable(key, path=self.label, **values)

    def xml(self, part: str) -> ElementTree.Element:
        try:
            if b"<!DOCTYPE" not in self.parts[part]:
                return ElementTree.fromstring(self.parts[part])
        except (KeyError, ElementTree.ParseError):
            pass
        raise self.unusable("files.damaged_xlsx")

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """(kind, path) of the parts that `part` refers to, by relationship id."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in self.xml(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    @cached_property
    def sheets(self) -> dict[str, str]:
        """The part of each worksheet, by its name."""
        links = self.related(self.workbook_part)
        found = {}
        for sheet in self._elements("sheet"):
            link = next((value for key, value in sheet.attrib.items() if key.endswith("}id")), "")
            kind, part = links.get(link, ("", ""))
            if kind == "worksheet" and part in self.parts:
                found[sheet.get("name", "")] = part
        return found

    @cached_property
    def names(self) -> dict[str, str]:
        """What each workbook-wide defined name refers to, by its lower-case name."""
        return {
            name.get("name", "").lower(): name.text or ""
            for name in self._elements("definedName")
            if name.get("localSheetId") is None
        }

    def names_of(self, sheet: str) -> dict[str, str]:
        """The same for the names that hold on one sheet alone."""
        at = str([each.get("name") for each in self._elements("sheet")].index(sheet))
        local = (name for name in self._elements("definedName") if name.get("localSheetId") == at)
        return {name.get("name", "").lower(): name.text or "" for name in local}

    @cached_property
    def hidden_sheets(self) -> set[str]:
        return {each.get("name", "") for each in self._elements("sheet") if each.get("state", "visible") != "visible"}

    def area(self, name: str) -> Area | None:
        if name not in self._areas:
            self._areas[name] = self._area(name)
        return self._areas[name]

    def areas(self, prefix: str) -> list[Area]:
        """Of the names that start so."""
        return [area for name in self.names if name.startswith(prefix) and (area := self.area(name))]

    def _area(self, name: str) -> Area | None:
        if not (match := _SHEET_REFERENCE.fullmatch(self.names.get(name, ""))):
            return None
        sheet = match[2] or match[1].replace("''", "'")
        area = Area.of(sheet, match[3]) if sheet in self.sheets else None
        return self._within_cells(area, name) if area and area.cells > _LARGE_RANGE_CELLS else area

    def _within_cells(self, area: Area, name: str) -> Area:
        """A name may run to the sheet's edge. A stray cell down there is no row of one of our tables."""
        if area not in self._trimmed:
            content = self.parts[self.sheets[area.sheet]]
            if area.cells <= MOST_RANGE_CELLS and _is_drawn(content, area):
                return area
            content = extent.without_strays(content)[0] if name.endswith(("_table", "_t")) else content
            bottom = max(extent.last_row(content), area.top)
            bottom = bottom if area.bottom - bottom > _FAR_ROWS else area.bottom
            right = min(area.right, max(extent.last_column(content), area.left)) if area.right > 26 else area.right
            self._trimmed[area] = replace(area, bottom=bottom, right=right)
        if self._trimmed[area].cells > MOST_RANGE_CELLS:
            raise self.unusable("files.range_too_large", name=name, most=f"{MOST_RANGE_CELLS:,}")
        return self._trimmed[area]

    @cached_property
    def epoch(self) -> date:
        is_1904 = any(settings.get("date1904") in ("1", "true") for settings in self._elements("workbookPr"))
        return EPOCH_1904 if is_1904 else EPOCH_1900

    @cached_property
    def shared_strings(self) -> list[str]:
        parts = [path for kind, path in self.related(self.workbook_part).values() if kind == "sharedStrings"]
        return [
            # Most are one plain text, and a search takes ten times as long.
            item[0].text or ""
            if len(item) == 1 and item[0].tag.endswith("}t")
            else "".join(text.text or "" for text in (*item.findall("{*}t"), *item.findall("{*}r/{*}t")))
            for part in parts
            for item in self.xml(part)
        ]

    def with_parts(self, changed: Mapping[str, bytes | None], compressed: bool = True) -> bytes:
        """The file with some parts replaced, added or (None) removed, and every other part as it was."""
        output = io.BytesIO()
        dates = {entry.filename: entry.date_time for entry in self._entries}
        with zipfile.ZipFile(output, "w") as archive:
            for name, content in {**self.parts, **changed}.items():
                if content is not None:
                    entry = zipfile.ZipInfo(name, dates.get(name, (1980, 1, 1, 0, 0, 0)))
                    method = zipfile.ZIP_DEFLATED if compressed else zipfile.ZIP_STORED
                    archive.writestr(entry, content, method, _PACKING_LEVEL)
        return output.getvalue()

    def _elements(self, tag: str) -> Iterator[ElementTree.Element]:
        return self._workbook.iterfind(f".//{{*}}{tag}")
