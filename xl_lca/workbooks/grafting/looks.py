"""Tells our styles from a user's, and copies a user's into the new workbook."""

import re
from copy import deepcopy
from functools import cached_property

from lxml import etree
from openpyxl.styles.numbers import BUILTIN_FORMATS

from xl_lca.files.package import Package
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.grafting.appearance import appearance_of, nearest, our_appearances
from xl_lca.workbooks.grafting.markup import MAIN, Element, add, made, section, tag, tree

_OURS = "LCA "
_ORDER = [
    *("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles"),
    *("colors", "extLst"),
]
_FONT_ORDER = [
    *("b", "i", "strike", "condense", "extend", "outline", "shadow", "u", "vertAlign", "sz", "color", "name", "family"),
    *("charset", "scheme"),
]
_FIRST_OWN_FORMAT = 164
_ASIAN_DATES = {*range(27, 32), 36, 50, 51, 54, 57, 58}
_LITERAL = re.compile(r'"[^"]*"|\[[^]]*\]|\\.')
_LISTS = {"fontId": "fonts", "fillId": "fills", "borderId": "borders"}
PALETTE = {
    *(value for name, value in vars(styles).items() if name.isupper() and isinstance(value, str)),
    *styles.STAGE_COLOURS.values(),
}


def part_of(package: Package, kind: str) -> str:
    return next((path for each, path in package.related(package.workbook_part).values() if each == kind), "")


class Looks:
    """Every cell that we draw has a named style of ours, which most spreadsheet programs keep."""

    def __init__(self, package: Package) -> None:
        self.part = part_of(package, "styles")
        self.root = tree(package, self.part) if self.part else made("styleSheet")
        self._lists: dict[str, list[Element]] = {}
        self.names = {each.get("xfId"): each.get("name", "") for each in self.listed("cellStyles")}
        named = (self.names.get(each.get("xfId"), "") for each in self.listed("cellXfs"))
        self.roles: dict[int, str] = {
            at: name.removeprefix(_OURS) for at, name in enumerate(named) if name.startswith(_OURS)
        }
        if not self.roles:
            self._tell_by_appearance()

    def _tell_by_appearance(self) -> None:
        ours, self.marked = our_appearances(), set()
        for at, look in enumerate(self.listed("cellXfs")):
            font, border = self.item("fonts", look.get("fontId")), self.item("borders", look.get("borderId"))
            seen = appearance_of(look, font, self.fill_colour(at), border)
            if role := nearest(seen, ours):
                self.roles[at] = role
                self.marked.update([at] * (seen.fill != ours[role].fill))

    def listed(self, name: str) -> list[Element]:
        if name not in self._lists:
            self._lists[name] = self.root.findall(f"{{*}}{name}/*")
        return self._lists[name]

    def item(self, name: str, number: str | int | None) -> Element:
        found = self.listed(name)
        return found[int(number or 0)] if int(number or 0) < len(found) else None

    @cached_property
    def marked(self) -> set[int]:
        """The styles with a fill or a font that their named style lacks, as when an input is highlighted."""
        return {
            at
            for at, look in enumerate(self.listed("cellXfs"))
            if (named := self.item("cellStyleXfs", look.get("xfId"))) is not None
            and any(look.get(key, "0") != named.get(key, "0") for key in ("fillId", "fontId"))
        }

    def fill_colour(self, style: int) -> str:
        fill = self.item("fills", self.item("cellXfs", style).get("fillId"))
        colour = None if fill is None else fill.find(".//{*}fgColor")
        return "" if colour is None else str(colour.get("rgb", "")[-6:])

    def number_format(self, style: int) -> str:
        """Empty for General."""
        code = self._codes.get(int(self.item("cellXfs", style).get("numFmtId", 0)), "")
        return "" if code == "General" else code

    @cached_property
    def _codes(self) -> dict[int, str]:
        return BUILTIN_FORMATS | {int(x.get("numFmtId")): x.get("formatCode") for x in self.listed("numFmts")}

    @cached_property
    def dates(self) -> set[int]:
        """The styles that show a day, and not only a time."""
        codes = self._codes
        numbers = enumerate(int(look.get("numFmtId", 0)) for look in self.listed("cellXfs"))
        return {
            at
            for at, number in numbers
            if number in _ASIAN_DATES or re.search("[dy]", _LITERAL.sub("", codes.get(number, "")), re.IGNORECASE)
        }

    def is_our_highlight(self, number: str | None) -> bool:
        look = None if number is None else self.item("dxfs", number)
        colours = [] if look is None else [each.get("rgb", "")[-6:] for each in look.iter("{*}color", "{*}bgColor")]
        return bool(colours) and PALETTE.issuperset(colours)

    def is_bare_rule(self, number: str | None) -> bool:
        """A highlight with no font or fill, and a thin line below in no colour: what LibreOffice leaves of ours."""
        look = None if number is None else self.item("dxfs", number)
        set_parts = [] if look is None else [each for each in look.iterfind("*//*") if each.attrib]
        return [(tag(each), each.get("style")) for each in set_parts] == [("bottom", "thin")]


class LookCopier:
    def __init__(self, old: Looks, new: Looks) -> None:
        self._old, self._new = old, new
        self._cells: dict[tuple[int, bool], str] = {}
        self._known: dict[str, dict[bytes, int]] = {}

    def cell(self, number: str | int | None, disown: bool = False) -> str:
        """If `disown`, a style of ours keeps its look and loses its name, so that the cell is plainly the user's."""
        key = (at := int(number or 0)), disown and at in self._old.roles
        if key not in self._cells:
            if (look := self._old.item("cellXfs", at)) is None:
                return "0"
            look = self._format(look, named=True)
            look.attrib.update({"xfId": "0", "applyAlignment": "1"} if key[1] else {})
            self._cells[key] = self._added("cellXfs", look)
        return self._cells[key]

    def of_role(self, role: str) -> str:
        named = next(at for at, name in self._new.names.items() if name == _OURS + role)
        look = deepcopy(self._new.item("cellStyleXfs", named))
        look.attrib.update({"xfId": named, "applyAlignment": "1"})
        return self._added("cellXfs", look)

    def highlights_in(self, root: Element) -> None:
        """Of conditional formats, tables and filters."""
        for element in root.xpath("descendant-or-self::*[@*[contains(local-name(), 'xfId')]]"):
            for key in (key for key in element.attrib if key.lower().endswith("dxfid")):
                if (look := self._old.item("dxfs", element.get(key))) is not None:
                    element.set(key, self._added("dxfs", deepcopy(look)))

    def number_formats_in(self, root: Element) -> None:
        codes = {each.get("numFmtId"): each.get("formatCode") for each in self._old.listed("numFmts")}
        for element in root.iterfind(".//*[@numFmtId]"):
            if code := codes.get(element.get("numFmtId")):
                element.set("numFmtId", self._number_format(code))

    def finish(self) -> Element:
        if (extensions := self._old.root.find("{*}extLst")) is not None:
            # The styles of slicers and timelines, which count their own list of formats.
            self._new.root.replace(section(self._new.root, "extLst", _ORDER), deepcopy(extensions))
        for name in ("tableStyles", "colors"):
            if (own := self._old.root.find(f"{{*}}{name}")) is not None and len(own):
                self.highlights_in(own := deepcopy(own))
                self._new.root.replace(section(self._new.root, name, _ORDER), own)
        return self._new.root

    def _format(self, look: Element, named: bool) -> Element:
        look = deepcopy(look)
        for key, name in _LISTS.items():
            item = self._old.item(name, look.get(key))
            look.set(key, "0" if item is None else self._added(name, deepcopy(item)))
        codes = {each.get("numFmtId"): each.get("formatCode") for each in self._old.listed("numFmts")}
        if code := codes.get(look.get("numFmtId")):
            look.set("numFmtId", self._number_format(code))
        if named:
            look.set("xfId", self._named(look.get("xfId", "0")))
            # What it took from its named style may differ in the new workbook.
            look.attrib.update({f"apply{each}": "1" for each in ("Font", "Fill", "Border", "NumberFormat")})
        return look

    def _named(self, number: str) -> str:
        name, look = self._old.names.get(number), self._old.item("cellStyleXfs", number)
        if number == "0" or not name or look is None:
            return "0"
        if name not in self._new.names.values():
            at = str(add(section(self._new.root, "cellStyleXfs", _ORDER), self._format(look, named=False)))
            style = deepcopy(next(each for each in self._old.listed("cellStyles") if each.get("xfId") == number))
            style.set("xfId", at)
            add(section(self._new.root, "cellStyles", _ORDER), style)
            self._new.names[at] = name
        return str(next(at for at, each in self._new.names.items() if each == name))

    def _number_format(self, code: str) -> str:
        formats = section(self._new.root, "numFmts", _ORDER)
        known = {each.get("formatCode"): int(each.get("numFmtId")) for each in formats}
        if code not in known:
            known[code] = max([_FIRST_OWN_FORMAT - 1, *known.values()]) + 1
            add(formats, made("numFmt", numFmtId=known[code], formatCode=code))
        return str(known[code])

    def _added(self, name: str, item: Element) -> str:
        """Only once, or the list would grow with each command."""
        parent = section(self._new.root, name, _ORDER)
        if name not in self._known:
            self._known[name] = {_signature(each): at for at, each in reversed(list(enumerate(parent)))}
        for font in item.iter(f"{{{MAIN}}}font"):
            font[:] = sorted(font, key=lambda each: _FONT_ORDER.index(tag(each)) if tag(each) in _FONT_ORDER else 99)
        if (signature := _signature(item)) not in self._known[name]:
            self._known[name][signature] = add(parent, item)
        return str(self._known[name][signature])


def _signature(item: Element) -> bytes:
    return repr([(each.tag, sorted(each.attrib.items())) for each in item.iter(etree.Element)]).encode()
