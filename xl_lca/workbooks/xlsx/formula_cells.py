"""Finds the calculated cells in a sheet's XML and rewrites them, leaving every other byte as it was."""

import html
import math
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from xl_lca.core.cells import Cell, CellError, column_number
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.xlsx.formulas import unbound

_PREFIX = rb"((?:\w+:)?)"
_ANY_CELL = re.compile(rb"<%sc( [^>]*?)(?:/>|>(.*?)</\1c>)" % _PREFIX, re.DOTALL)
_FORMULA_CELL = re.compile(rb"<%sc( [^>]*[^/>])>(\s*<\1f[ />].*?)</\1c>" % _PREFIX, re.DOTALL)
# Nearly every cell is written in this way, and is read by one match. Of any other, only the start is found.
_USUAL = rb'<c r="([A-Z]{1,3})(\d+)"(?: s="(\d+)")?(?: t="(\w+)")?(?:/>|>(?:<f>([^<]+)</f>)?(?:<v>([^<]*)</v>)?</c>)'
_NEXT_CELL = re.compile(rb"%s|<(?:\w+:)?c " % _USUAL)
_NEXT_FORMULA = re.compile(rb"(?=<(?:\w+:)?c [^>]*+>\s*<(?:\w+:)?f[ />])(?:%s|<)" % _USUAL)
_ARRAY_FORMULA = re.compile(rb'f [^<>]*\bt="array"[^>]*>')
_ROW_END = re.compile(rb"</%srow>" % _PREFIX)
_ADDRESS = re.compile(rb""" r=["']([A-Z]{1,3})(\d+)""")
_HAS_FORMULA = re.compile(rb"\s*<(?:\w+:)?f[ />]")
_FORMULA = re.compile(r"<(?:\w+:)?f( [^>]*?)?(?:/>|>(.*?)</(?:\w+:)?f>)", re.DOTALL)
_VALUE = re.compile(r"<(?:\w+:)?[vt](?: [^>]*[^/>])?>(.*?)</", re.DOTALL)
_ATTRIBUTE = re.compile(r"""([\w:]+)=["']([^"']*)["']""")
_ROW_NUMBER = re.compile(rb"<(?:\w+:)?row [^>]*?\br=\"(\d+)\"")
# Excel writes a control character as _x000D_, and so must escape text that only looks like that.
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_TO_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
# The evaluator's own failures, which are no values that a file can store.
CIRCULAR = CellError("#CIRCULAR!")
NOT_EVALUATED = CellError("#CALC!")


class CalculatedCell(NamedTuple):
    """A cell with a formula, or one that an array formula fills."""

    sheet: str
    row: int
    column: int
    address: str
    span: tuple[int, int]
    prefix: str
    attributes: dict[str, str]
    # The <f> element as it stands, and what it says. A shared formula's text is on its first cell alone.
    formula_xml: str
    formula: str
    formula_attributes: dict[str, str]
    # None where no result is stored.
    stored: Cell
    array: Area | None = None

    def xml(self, value: Cell, formula_xml: str | None = None) -> str:
        """The cell with another result. With an empty `formula_xml` it becomes a constant."""
        formula_xml = self.formula_xml if formula_xml is None else formula_xml
        dropped = ("t", "vm") if formula_xml else ("t", "vm", "cm")
        tag, kind, content = self.prefix, "", ""
        if isinstance(value, str) and not formula_xml and not self.array:
            kind = "inlineStr"
            content = f'<{tag}is><{tag}t xml:space="preserve">{_xml_text(value)}</{tag}t></{tag}is>'
        elif value is not None:
            kind, text = typed_text(value)
            content = f"<{tag}v>{text}</{tag}v>"
        written = "".join([f' {key}="{text}"' for key, text in self.attributes.items() if key not in dropped])
        written += kind and f' t="{kind}"'
        return f"<{tag}c{written}>{formula_xml}{content}</{tag}c>"


def family(cell: CalculatedCell) -> object:
    """What the cells of one shared or array formula have in common."""
    return cell.array or (cell.sheet, cell.formula_attributes.get("si"))


def formula_texts(cells: list[CalculatedCell]) -> dict[str, str]:
    """By address, the formula that each cell follows: its own, or its shared or array formula's first cell's."""
    own = {cell.address: unbound(cell.formula) for cell in cells if cell.formula}
    firsts = {family(cell): own[cell.address] for cell in cells if cell.formula and cell.formula_attributes}
    return {cell.address: own[cell.address] if cell.formula else firsts.get(family(cell), "") for cell in cells}


def addresses_within(cells: Iterable[CalculatedCell], areas: Iterable[Area]) -> set[str]:
    by_sheet: dict[str, list[Area]] = {}
    for area in areas:
        by_sheet.setdefault(area.sheet, []).append(area)
    return {c.address for c in cells for area in by_sheet.get(c.sheet, ()) if area.holds(c.row, c.column)}


def same_result(stored: Cell, fresh: Cell) -> bool:
    if type(stored) is float and type(fresh) is float:
        # Programs store 15 to 17 digits.
        return math.isclose(stored, fresh, rel_tol=1e-13)
    return (type(stored) is type(fresh) and stored == fresh) or (stored is None and fresh == "")


def escape_controls(text: str) -> str:
    return _TO_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def _xml_text(text: str) -> str:
    return text and html.escape(escape_controls(text), quote=False)


def typed_text(value: float | str | bool | CellError) -> tuple[str, str]:
    if isinstance(value, bool):
        return "b", str(int(value))
    if isinstance(value, CellError):
        return "e", value.code
    if isinstance(value, str):
        return "str", _xml_text(value)
    return "", repr(value).removesuffix(".0")


def cells_of(package: Package, sheets: Iterable[str], filled: bool = True) -> list[CalculatedCell]:
    cells = [cell for sheet in sheets for cell in calculated_cells(package, sheet, filled)]
    # XlsxWriter and the like store a 0 for every formula.
    is_uncalculated = len(cells) > 1 and all(cell.stored == 0 for cell in cells)
    return [cell._replace(stored=None) for cell in cells] if is_uncalculated else cells


def calculated_cells(package: Package, sheet: str, filled: bool = True) -> list[CalculatedCell]:
    """Without `filled`, only the cells that have a formula, and not those that an array fills."""
    content = package.parts[package.sheets[sheet]]
    # A quick way past a long list. <formula1> and the like come after the cells.
    end = content.rfind(b"sheetData>")
    last = max(content.rfind(b"<f", 0, end), content.rfind(b":f", content.find(b"sheetData>"), end))
    if last < 0:
        return []
    end = row_end.end() if (row_end := _ROW_END.search(content, last)) else len(content)
    tags = _ARRAY_FORMULA.findall(content) if b't="array"' in content else []
    references = (dict(_ATTRIBUTE.findall(tag.decode())).get("ref", "") for tag in tags)
    arrays = [area for reference in references if (area := Area.of(sheet, reference))]

    @cache
    def column_at(letters: bytes) -> tuple[int, list[Area]]:
        column = column_number(letters.decode())
        return column, [area for area in arrays if area.left <= column <= area.right]

    filled = filled and bool(arrays)
    cells, unusual = [], _ANY_CELL if filled else _FORMULA_CELL
    for found in _NEXT_CELL.finditer(content) if filled else _NEXT_FORMULA.finditer(content, 0, end):
        if found[1]:
            if not found[5] and not column_at(found[1])[1]:
                continue
            match, address = None, found
        elif not (match := unusual.match(content, found.start())):
            continue
        elif not (address := _ADDRESS.search(match[2])):  # type: ignore[assignment]
            raise package.unusable("workbooks.no_addresses", sheet=sheet)
        row, (column, near) = int(address[2]), column_at(address[1])
        array = next((area for area in near if area.top <= row <= area.bottom), None) if near else None
        if not match and (array or found[5]):
            cells.append(_usual_cell(package, sheet, row, column, array, found))
        elif match and (array or _HAS_FORMULA.match(match[3] or b"")):
            cells.append(_cell(package, sheet, row, column, array, match))
    return cells


def formula_cells_in(package: Package, sheet: str, formats: Collection[str]) -> list[CalculatedCell]:
    """Those with one of these cell formats, on a sheet with no arrays, without a look at each of the rest."""
    styled = b' s="(?:%s)"' % "|".join(formats).encode()
    head = rb'<c r="([A-Z]+)(\d+)"(?:%s)%s(?: t="\w+")?><f' % (styled, b"?" * ("0" in formats))
    content = package.parts[package.sheets[sheet]]
    return [
        _cell(package, sheet, int(start[2]), column_number(start[1].decode()), None, match)
        for start in (re.finditer(head, content) if formats else ())
        if (match := _FORMULA_CELL.match(content, start.start()))
    ]


def row_numbers(package: Package, sheet: str) -> Iterator[int]:
    return (int(number) for number in _ROW_NUMBER.findall(package.parts[package.sheets[sheet]]))


def rewritten(
    package: Package, cells: Iterable[CalculatedCell], xml: Callable[[CalculatedCell], str]
) -> dict[str, bytes]:
    """The sheets' parts with each of `cells`, which are in the file's order, replaced."""
    pieces: dict[str, list[bytes]] = {}
    done: dict[str, int] = {}
    for cell in cells:
        part = package.sheets[cell.sheet]
        pieces.setdefault(part, []).extend((package.parts[part][done.get(part, 0) : cell.span[0]], xml(cell).encode()))
        done[part] = cell.span[1]
    return {part: b"".join(pieces[part]) + package.parts[part][done[part] :] for part in pieces}


def _usual_cell(
    package: Package, sheet: str, row: int, column: int, array: Area | None, match: re.Match[bytes]
) -> CalculatedCell:
    try:
        letters, digits, style, kind, formula, value = map(bytes.decode, match.groups(b""))
        stored = _stored(package, kind, value) if kind or value else None
    except (ValueError, IndexError):
        # Its general reader says what is wrong.
        return _cell(package, sheet, row, column, array, _ANY_CELL.match(match.string, match.start()) or match)
    attributes = {"r": letters + digits}
    if style:
        attributes["s"] = style
    if kind:
        attributes["t"] = kind
    address, element = f"{sheet}!{letters}{digits}", formula and f"<f>{formula}</f>"
    return CalculatedCell(
        sheet, row, column, address, match.span(), "", attributes, element, _unescaped(formula), {}, stored, array
    )


def _unescaped(text: str) -> str:
    """Formulas are full of these three, over which `html.unescape` takes long."""
    if "&" not in text:
        return text
    text = text.replace("&lt;", "<").replace("&gt;", ">")
    return text.replace("&amp;", "&") if text.count("&") == text.count("&amp;") else html.unescape(text)


def _cell(
    package: Package, sheet: str, row: int, column: int, array: Area | None, match: re.Match[bytes]
) -> CalculatedCell:
    try:
        prefix, head, body = map(bytes.decode, match.groups(b""))
        attributes = dict(_ATTRIBUTE.findall(head))
        formula = _FORMULA.search(body)
        text = "".join(_VALUE.findall(body, formula.end() if formula else 0))
        stored = _stored(package, attributes.get("t", "n"), text)
    except (ValueError, IndexError):
        raise package.unusable("workbooks.damaged_sheet", sheet=sheet) from None
    if array and formula and not formula[2]:
        # Excel writes an empty <f ca="1"/> in the further cells of an array that it could not calculate.
        formula = None
    return CalculatedCell(
        sheet,
        row,
        column,
        f"{sheet}!{attributes['r']}",
        match.span(),
        prefix,
        attributes,
        formula[0] if formula else "",
        _unescaped(formula[2] or "") if formula else "",
        dict(_ATTRIBUTE.findall(formula[1] or "")) if formula else {},
        stored,
        array,
    )


def _stored(package: Package, kind: str, text: str) -> Cell:
    if kind == "s" and text:
        return package.shared_strings[int(text)]
    if kind in ("str", "inlineStr", "d"):
        return text and _ESCAPED.sub(lambda match: chr(int(match[1], 16)), _unescaped(text))
    if not text:
        return None
    return CellError(text) if kind == "e" else text == "1" if kind == "b" else float(text)
