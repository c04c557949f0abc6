"""A package's XML as trees that keep their namespaces, and a sheet as a grid of elements."""

import re
from collections.abc import Iterable
from copy import deepcopy
from itertools import product
from typing import Any

from lxml import etree

from xl_lca.core.cells import Cell, CellError, column_letters, column_number
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.grafting import references
from xl_lca.workbooks.xlsx.formula_cells import escape_controls, typed_text

Element = Any
At = tuple[int, int]
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
LINK_ID = f"{{{LINKS}}}id"
C, F, V, IS, T = (f"{{{MAIN}}}{name}" for name in ("c", "f", "v", "is", "t"))
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|drawingml|officeDocument)/")
_PERCENT = re.compile(rb'="(-?[\d.]+)%"')
_PARSER = etree.XMLParser(resolve_entities=False, huge_tree=True)
SHEET_ORDER = [
    *("sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "sheetCalcPr"),
    *("sheetProtection", "protectedRanges", "scenarios", "autoFilter", "sortState", "dataConsolidate"),
    *("customSheetViews", "mergeCells", "phoneticPr", "conditionalFormatting", "dataValidations"),
    *("hyperlinks", "printOptions", "pageMargins", "pageSetup", "headerFooter", "rowBreaks", "colBreaks"),
    *("customProperties", "cellWatches", "ignoredErrors", "smartTags", "drawing", "legacyDrawing"),
    *("legacyDrawingHF", "picture", "oleObjects", "controls", "AlternateContent", "webPublishItems"),
    *("tableParts", "extLst"),
]


def tree(package: Package, part: str, content: bytes = b"") -> Element:
    """Strict Open XML is read as the usual kind, since one package can't hold both."""
    try:
        content = content or package.parts[part]
        if b"purl.oclc.org" in content:
            content = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", content)
            if "theme" in part:
                content = _PERCENT.sub(lambda match: b'="%d"' % round(float(match[1]) * 1000), content)
        return etree.fromstring(content, _PARSER)
    except (KeyError, etree.XMLSyntaxError):
        raise package.unusable("workbooks.damaged_part", part=part) from None


def written(root: Element) -> bytes:
    return bytes(etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True))


def tag(element: Element) -> str:
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def made(name_: str, parent: Element = None, **attributes: object) -> Element:
    element = etree.Element(f"{{{MAIN}}}{name_}", {key: str(value) for key, value in attributes.items()}, {None: MAIN})
    if parent is not None:
        parent.append(element)
    return element


def insert(root: Element, element: Element, order: list[str]) -> Element:
    """In the place that the schema gives it."""
    later = order[order.index(tag(element)) + 1 :]
    root.insert(next((at for at, each in enumerate(root) if tag(each) in later), len(root)), element)
    return element


def section(root: Element, name: str, order: list[str]) -> Element:
    found = root.find(f"{{*}}{name}")
    return insert(root, made(name), order) if found is None else found


def add(parent: Element, element: Element) -> int:
    """Returns its position, and keeps the parent's count."""
    parent.append(element)
    if "count" in parent.attrib:
        parent.set("count", str(len(parent)))
    return len(parent) - 1


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def reference(area: Area) -> str:
    first = address(area.top, area.left)
    return first if area.cells == 1 else f"{first}:{address(area.bottom, area.right)}"


def position(text: str) -> At:
    letters = text.rstrip("0123456789")
    return int(text[len(letters) :]), column_number(letters)


def constant(value: Cell, style: int | str = 0) -> Element:
    cell = made("c", s=style)
    if isinstance(value, str):
        cell.set("t", "inlineStr")
        text = made("t", made("is", cell))
        text.text = escape_controls(value)
        text.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    elif value is not None:
        kind, made("v", cell).text = typed_text(value)
        cell.attrib.update({"t": kind} if kind else {})
    return cell


def forget_result(cell: Element) -> None:
    for stored in (*cell.findall(V), *cell.findall(IS)):
        cell.remove(stored)
    for key in ("t", "vm"):
        cell.attrib.pop(key, None)


def _text_of(cell: Element, name: str) -> str:
    """`findtext` takes five times as long."""
    for at in range(len(cell)):
        if (child := cell[at]).tag == name:
            return child.text or ""
    return ""


class Page:
    """A worksheet. Each cell gets its address, and each shared formula its own text, so that any can move."""

    def __init__(self, package: Package, part: str, root: Element = None) -> None:
        self.package, self.part, self.root = package, part, tree(package, part) if root is None else root
        self.cells: dict[At, Element] = {}
        self._rows: dict[int, Element] = {}
        self._changed: dict[int, dict[int, Element]] = {}
        self._index(self.root)

    def _index(self, root: Element) -> None:
        number = 0
        for row in root.iterfind("{*}sheetData/{*}row"):
            number, column = int(row.get("r") or number + 1), 0
            self._rows[number] = row
            for cell in row.iterchildren(C):
                column = position(text)[1] if (text := cell.get("r")) else column + 1
                self.cells[number, column] = cell
                if not text:
                    row.set("r", str(number))
                    cell.set("r", address(number, column))

    def unshare(self) -> "Page":
        firsts: dict[str, tuple[At, str]] = {}
        for formula in self.root.iterfind(f".//{F}[@t='shared']"):
            row, column = position(formula.getparent().get("r"))
            (top, left), text = firsts.setdefault(formula.get("si"), ((row, column), formula.text or ""))
            formula.text = formula.text or references.filled(text, row - top, column - left)
            for key in ("t", "si", "ref"):
                formula.attrib.pop(key, None)
        return self

    def load(self, rows: Iterable[int]) -> None:
        """For a `LongPage`: these rows will be wanted."""

    def load_where(self, pattern: re.Pattern[bytes]) -> None:
        """The same for the rows whose XML has the pattern."""

    def cell(self, at: At) -> Element:
        return self.cells.get(at)

    def formula(self, at: At) -> str:
        return "" if (cell := self.cell(at)) is None else _text_of(cell, F)

    def value(self, at: At) -> Cell:
        """A formula's is the stored one."""
        if (cell := self.cell(at)) is None or not len(cell):
            return None
        if (kind := cell.get("t", "n")) == "inlineStr":
            texts = list(cell.iter(T))
            texts = texts if len(texts) == 1 else [each for each in texts if tag(each.getparent()) != "rPh"]
            return "".join([each.text or "" for each in texts]) or cell.findtext(V)
        if not (text := _text_of(cell, V)):
            return "" if kind == "str" else None
        if kind == "s":
            return self.package.shared_strings[int(text)]
        return CellError(text) if kind == "e" else text == "1" if kind == "b" else float(text) if kind == "n" else text

    def values(self, area: Area) -> dict[At, Cell]:
        """Of the cells that have one."""
        rows, columns = range(area.top, area.bottom + 1), range(area.left, area.right + 1)
        places = (
            product(rows, columns) if area.cells < len(self.cells) else (at for at in self.cells if area.holds(*at))
        )
        return {at: value for at in places if at in self.cells and (value := self.value(at)) not in (None, "")}

    def is_filled(self, at: At) -> bool:
        return bool(self.formula(at)) or self.value(at) not in (None, "")

    def style(self, at: At) -> int:
        return 0 if (cell := self.cell(at)) is None else int(cell.get("s", 0))

    def copy(self, at: At) -> Element:
        return deepcopy(self.cell(at))

    def areas(self, path: str, sheet: str = "") -> list[Area]:
        return [area for each in self.root.iterfind(path) if (area := Area.of(sheet, each.get("ref", "")))]

    def column(self, number: int) -> Element:
        columns = self.root.iterfind("{*}cols/{*}col")
        return next((each for each in columns if int(each.get("min")) <= number <= int(each.get("max"))), None)

    def row(self, number: int) -> Element:
        if number not in self._rows:
            self._rows[number] = made("row", r=number)
            self._changed.setdefault(number, {})
        return self._rows[number]

    def put(self, at: At, cell: Element) -> None:
        # Quick searches expect a cell's attributes in Excel's order.
        attributes = {"r": "", "s": "0", **cell.attrib} | {"r": address(*at)}
        cell.attrib.clear()
        cell.attrib.update(attributes)
        self.row(at[0])
        self.cells[at] = self._changed.setdefault(at[0], {})[at[1]] = cell

    def content(self) -> bytes:
        for number, changed in self._changed.items():
            row = self._rows[number]
            cells = {position(cell.get("r"))[1]: cell for cell in row.iterchildren(C)} | changed
            row[:] = [cells[column] for column in sorted(cells)]
            row.attrib.pop("spans", None)
        if (rows := self.root.find("{*}sheetData")) is not None and len(rows) < len(self._rows):
            rows[:] = [self._rows[number] for number in sorted(self._rows)]
        if self._changed:
            last = address(max(self._rows), max((column for _, column in self.cells), default=1))
            section(self.root, "dimension", SHEET_ORDER).set("ref", f"A1:{last}")
        return written(self.root)
