"""Takes the stored result from each of the user's formulas that rests on something that has changed."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from xl_lca.core.cells import Cell
from xl_lca.files.package import LAST_ROW, Area
from xl_lca.workbooks.grafting import references
from xl_lca.workbooks.grafting.markup import At, Element, F, V, forget_result, tree
from xl_lca.workbooks.grafting.parts import linked
from xl_lca.workbooks.grafting.places import Place, Places
from xl_lca.workbooks.grafting.references import Reference
from xl_lca.workbooks.grafting.sides import Side, Sides

# What these give depends on where cells are, and not only on what they hold.
_BY_PLACE = re.compile(r"\b(INDIRECT|OFFSET|ROWS?|COLUMNS?|CELL|ADDRESS|MATCH|INDEX|[VH]LOOKUP|COUNTBLANK)\(", re.I)
_ANYWHERE = re.compile(r"\b(INDIRECT|OFFSET)\(", re.IGNORECASE)
_NARROW = 30


class Staleness:
    def __init__(self, sides: Sides, places: Places) -> None:
        self._sides, self._places = sides, places
        self._sheets = {sheet.lower(): sheet for sheet in sides.old.tabs}
        # By its old place: each cell's element in the new workbook, and each formula's old text.
        self._cells: dict[Place, Element] = {}
        self._formulas: dict[Place, str] = {}
        self._inputs: set[Place] = set()
        # A formula or an input is among them.
        self.may_matter = False
        self._has_changed = cache(self._differs)

    def watch(self, sheet: str, at: At, cell: Element, is_input: bool = False) -> None:
        """Before its formula is translated."""
        self._cells[sheet, at] = cell
        self.may_matter |= is_input or cell.find(F) is not None
        if formula := cell.findtext(F):
            self._formulas[sheet, at] = formula
            self._inputs.update([(sheet, at)] if is_input else [])

    def forget(self) -> bool:
        """True if any formula now lacks a result."""
        definitions = self._definitions() if self._formulas else {}
        readers: dict[object, dict[Area, list[Place]]] = defaultdict(lambda: defaultdict(list))
        waiting, on_ours = [], []
        for place, formula in self._formulas.items():
            found = list(self._references(formula, place[0], definitions, set()))
            ours = [each for each in found if each.area.sheet in self._sides.ours]
            on_ours += [place] if ours else []
            by_place = bool(_BY_PLACE.search(formula))
            areas = [each.area for each in found]
            if _ANYWHERE.search(formula):
                # It may read any cell of the sheets that it speaks of.
                named = (sheet for sheet in self._sheets.values() if f"{sheet}!" in formula.replace("'", ""))
                sheets = {place[0], *named, *(area.sheet for area in areas)}
                areas = [Area(sheet, 1, 1, LAST_ROW, references.LAST_COLUMN) for sheet in sheets]
                waiting += [place] if sheets & self._sides.ours.keys() else []
            if any(self._has_changed(each, by_place) for each in ours):
                waiting.append(place)
            for area in areas:
                for key in _keys(area):
                    readers[key][area].append(place)
        stale: set[Place] = set()
        while waiting:
            if (place := waiting.pop()) in stale:
                continue
            if place in self._inputs:
                # Any result of ours may follow.
                waiting, on_ours = [*waiting, *on_ours], []
            for sheet, at in self._filled_by(place):
                stale.add((sheet, at))
                for key in ((sheet, at), (sheet, at[1]), sheet):
                    for area in [area for area in readers.get(key, ()) if area.holds(*at)]:
                        waiting += readers[key].pop(area)
        for place in stale & self._cells.keys():
            forget_result(self._cells[place])
        cells = (self._cells[place] for place in self._formulas)
        return any(not cell.findtext(V) and cell.get("t") not in ("str", "inlineStr") for cell in cells)

    def reaches_ours(self, name: str) -> bool:
        """For a defined name, or a table's."""
        found = self._references(name, "", self._definitions(), set())
        return any(each.area.sheet in self._sides.ours for each in found)

    def _filled_by(self, place: Place) -> list[Place]:
        formula = self._cells[place].find(F) if place in self._formulas else None
        if formula is None or not (area := Area.of("", formula.get("ref", ""))):
            return [place]
        sheet, (top, left) = place
        rows, columns = range(area.bottom - area.top + 1), range(area.right - area.left + 1)
        return [(sheet, (top + down, left + right)) for down in rows for right in columns]

    def _definitions(self) -> dict[str, list[str]]:
        """Of names, whatever their scope, and of tables."""
        old, found = self._sides.old, defaultdict(list)
        for name in old.root.iterfind("{*}definedNames/*"):
            found[name.get("name").lower()].append(name.text or "")
        for sheet, part in old.package.sheets.items():
            for table in (tree(old.package, path) for _, path in linked(old.package, part, "table")):
                found[table.get("displayName", "").lower()].append(references.prefix(sheet) + table.get("ref"))
        return found

    def _references(
        self, text: str, home: str, definitions: dict[str, list[str]], seen: set[str]
    ) -> Iterator[Reference]:
        found: list[Reference] = []
        names: list[str] = []
        references.rewritten(text, found.append, lambda _, name: names.append(name.lower()))
        for each in found:
            ends = [self._sheets.get(end, "") for end in each.area.sheet.lower().split(":")]
            tabs = list(self._sides.old.tabs)
            spanned = tabs[tabs.index(ends[0]) : tabs.index(ends[-1]) + 1] if all(ends) else [home]
            yield from (replace(each, area=replace(each.area, sheet=sheet)) for sheet in spanned)
        for name in set(names) - seen:
            seen.add(name)
            for definition in definitions.get(name, ()):
                yield from self._references(definition, home, definitions, seen)

    def _differs(self, found: Reference, by_place: bool) -> bool:
        old, (new, _) = found.area, self._places.area(found)
        if new is None:
            return False
        if by_place and replace(new, sheet=old.sheet) != old:
            return True
        before, after = _values(self._sides.old, old), _values(self._sides.new, new)
        return before.keys() != after.keys() or not all(_is_same(before[at], after[at]) for at in before)


def _keys(area: Area) -> list[object]:
    """Under which a range is found from a cell within it."""
    if area.cells == 1:
        return [(area.sheet, (area.top, area.left))]
    columns = range(area.left, area.right + 1)
    return [(area.sheet, column) for column in columns] if len(columns) < _NARROW else [area.sheet]


def _values(side: Side, area: Area) -> dict[At, Cell]:
    """As stored, by their place within the area."""
    values = side.page(area.sheet).values(area).items()
    return {(row - area.top, column - area.left): value for (row, column), value in values}


def _is_same(before: Cell, after: Cell) -> bool:
    if type(before) is float and type(after) is float:
        return math.isclose(before, after, rel_tol=1e-13)
    return before == after
