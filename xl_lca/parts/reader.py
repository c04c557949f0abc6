"""Reads a bill of materials into lines for one car, each with its material and group."""

import math
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from xl_lca.core import names, units
from xl_lca.core.errors import unusable
from xl_lca.core.fields import Origin
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import tidy
from xl_lca.core.text import Text
from xl_lca.files.garbage import without_collecting
from xl_lca.parts import data_sheets, groups, measures
from xl_lca.parts.layouts import Chosen, RefusedListError, the_list
from xl_lca.parts.masses import Node, Weigher, agree
from xl_lca.parts.power_units import Scope
from xl_lca.parts.rows import Entry, list_values, read_entries
from xl_lca.parts.tree import link
from xl_lca.parts.values import Values, text_of
from xl_lca.parts.words import core, pattern
from xl_lca.vehicle.inputs import PartRow

ASSEMBLY = Text("an assembly, counted by its parts", "总成，按其下级零件计入")
TOTAL = Text("a total", "合计行")
WITHIN = Text("no mass, and counted within its assembly", "没有质量，已计入其总成")
NOT_FITTED = Text("a quantity of 0", "数量为 0")
SUBSTANCE = Text("a substance, counted within its material", "物质，已计入其材料")
NOTE = Text("a heading or a note", "标题或备注")
_MOST_NAMED = 10
_ROLE_OF_FIELD = {"material": "grade", "recycled_kg": "recycled_mass"}


@frozen
class Skipped:
    where: str
    name: str
    reason: Text


@frozen
class PartsList:
    lines: list[PartRow]
    skipped: list[Skipped]
    findings: list[Finding]
    has_classes: bool = False


@without_collecting()
def read_bom(
    path: Path, mass_unit: str | None = None, sheet: str | None = None, columns: Chosen | None = None
) -> PartsList:
    """`mass_unit` is for masses whose unit the file doesn't state. A line whose mass is an error has no `mass_kg`."""
    if mass_unit is not None and not measures.mass_unit(mass_unit):
        raise unusable("parts.mass_unit", unit=mass_unit, units=", ".join(units.symbols("mass")))
    findings = Findings()
    table, layout = the_list(path, sheet, columns or {})
    findings.extend(table.findings())
    values = list_values(table, layout, findings)
    entries = read_entries(values, mass_unit)
    roots = link(entries, values)
    weigher = Weigher(values, entries)
    lister = _Lister(values, weigher, path.name)
    lister.add_all(weigher.weigh(roots), entries)
    if not lister.lines:
        raise RefusedListError("missing.list_rows", table.name, row=layout.header_row + 1)
    skipped = [row for _, row in sorted(lister.skipped.items())]
    return PartsList(lister.lines, skipped, list(findings), bool(layout.get("vda_class")))


class _Above(NamedTuple):
    """What a row takes from the assemblies that hold it."""

    name: str = ""
    number: str = ""
    supplier: str = ""
    stated_group: str | None = None
    named_group: str | None = None
    scope: Scope = Scope()


class _Lister:
    def __init__(self, values: Values, weigher: Weigher, source: str) -> None:
        self.lines: list[PartRow] = []
        self.skipped: dict[int, Skipped] = {}
        self._values, self._weigher, self._source, self._findings = values, weigher, source, values.findings
        layout = values.layout
        self._name_column = next(filter(None, map(layout.get, ("part", "part_number", "grade", "vda_class"))))
        self._counts = layout.get("quantity") or layout.get("car_quantity")
        self._stated_groups: dict[str, str | None] = {"": None}
        self._without_quantity: list[Entry] = []
        self._weightless: list[Entry] = []
        self._without_mass: list[tuple[Entry, str]] = []
        self._doubtful_batteries: set[str] = set()
        self._contradicted: set[str] = set()
        # The materials of each part that has a line per material, to tell what kind of battery it is.
        self._materials: dict[str, set[str | None]] = {}

    def add_all(self, roots: list[Node], entries: list[Entry]) -> None:
        for entry in entries:
            if entry.is_total:
                self._skip(entry, TOTAL)
            elif entry.kind == data_sheets.SUBSTANCE:
                self._skip(entry, SUBSTANCE)
            elif pattern("some_battery").search(entry.name.lower()):
                self._materials.setdefault(entry.name, set()).add(_material(entry))
        # Headings divide a flat list only if it starts with one and has more, for else nothing tells where one ends.
        headings = [node for node in roots if self._is_heading(node)]
        has_sections = len(headings) > 1 and headings[0] is roots[0]
        above = _Above()
        for node in roots:
            if has_sections and self._is_heading(node):
                self._skip(node.entry, NOTE)
                heading = self._first_text(node.entry)
                above = _Above(named_group=self._named_group(heading, node), scope=Scope().under(heading))
            else:
                self._add(node, above)
        self._tell_missing_masses()
        if self._without_quantity and self._counts:
            where = self._values.where(self._without_quantity[0].at, self._counts)
            self._findings.warning("missing.quantity", where, count=len(self._without_quantity))
        if self._weightless:
            self._findings.warning(
                "missing.zero_mass", self._mass_place(self._weightless[0]), count=len(self._weightless)
            )

    def _tell_missing_masses(self) -> None:
        named, others = self._without_mass[:_MOST_NAMED], self._without_mass[_MOST_NAMED:]
        if self._without_mass and all(line.mass_kg == 0 for line in self.lines):
            self._findings.error("missing.every_mass", self._mass_place(named[0][0]))
            return
        for entry, name in named:
            self._findings.warning("missing.part_mass", self._mass_place(entry), name=name)
        if others:
            self._findings.warning("missing.part_masses", self._mass_place(others[0][0]), count=len(others) - 1)

    def _is_heading(self, node: Node) -> bool:
        """Text in one cell, and nothing else in the row."""
        entry = node.entry
        if node.children or node.stated is not None or entry.grade:
            return False
        return sum(bool(text_of(cell)) for cell in self._values.table.rows[self._values.rows[entry.at]]) == 1

    def _add(self, node: Node, above: _Above) -> None:
        entry = node.entry
        if node.quantity == 0:
            self._skip_all([node], NOT_FITTED)
            return
        if node.stated is None and not node.children and _is_note(entry):
            self._skip(entry, NOTE)
            return
        is_generic = bool(above.name) and bool(pattern("generic").fullmatch(core(entry.name)))
        name = f"{above.name} / {entry.name}" if is_generic else entry.name or above.name
        stated = self._stated_group(entry)
        inherited = above.named_group or self._named_group(entry.system or entry.group, node)
        if inherited and groups.is_excepted(entry.name, inherited):
            inherited = None
        named = self._named_group(entry.name, node, inherited) or inherited
        number = entry.number or (above.number if not entry.name or entry.name == entry.grade else "")
        assembly_kg = 0.0 if node.is_line else node.counted / node.quantity
        scope = above.scope.under(entry.system or entry.group).within(entry.name, assembly_kg)
        own = _Above(name, number, entry.supplier or above.supplier, stated or above.stated_group, named, scope)
        if node.is_line:
            self._add_line(node, own, stated)
            self._skip_all(node.children, WITHIN)
            return
        self._skip(entry, ASSEMBLY)
        for role in ("recycled_share", "recycled_mass", "factor", "recycled_factor"):
            column = self._values.layout.get(role)
            if column and getattr(entry, role) and not any(getattr(part, role) for part in _below(node)):
                self._findings.warning("unused.assembly", self._values.where(entry.at, column), field=column.header)
        for child in node.children:
            self._add(child, own)

    def _stated_group(self, entry: Entry) -> str | None:
        if entry.group not in self._stated_groups:
            self._stated_groups[entry.group] = names.find(entry.group, "group")
            if not self._stated_groups[entry.group]:
                where = self._values.where(entry.at, self._values.layout.by_role["group"][0])
                self._findings.warning("unknown_name.list_group", where, name=entry.group)
        return self._stated_groups[entry.group]

    def _named_group(self, name: str, node: Node, inherited: str | None = None) -> str | None:
        kind = groups.named_group(name) if name else None
        if kind not in (groups.STARTER_BATTERY, groups.SOME_BATTERY):
            return kind
        materials = {_material(entry) for entry in (node.entry, *_below(node))} | self._materials.get(name, set())
        group = groups.battery_group(kind, materials) or inherited
        if group is None and not node.entry.group and name not in self._doubtful_batteries:
            self._doubtful_batteries.add(name)
            self._findings.warning(
                "missing.battery_kind", self._values.where(node.entry.at, self._name_column), name=name
            )
        return group

    def _add_line(self, node: Node, own: _Above, stated_group: str | None) -> None:
        entry = node.entry
        material = _material(entry)
        group = stated_group or groups.line_group(own.stated_group or own.named_group, material)
        if groups.misleads(material, entry.name, group):
            self._findings.warning("conflict.grade", self._place_of(entry, "grade"), grade=entry.grade, name=own.name)
            material = None
        if (other := data_sheets.placed(entry.grade, entry.vda_class)[1]) and entry.grade not in self._contradicted:
            self._contradicted.add(entry.grade)
            said = {"grade": entry.grade, "material": names.label(other, "material"), "vda_class": entry.vda_class}
            self._findings.warning("conflict.vda_class", self._place_of(entry, "vda_class"), **said)
        if node.stated is None:
            self._without_mass.append((entry, own.name or entry.label))
        elif node.stated == 0:
            self._weightless.append(entry)
        elif entry.quantity is None and entry.car_quantity is None and entry.total_mass is None:
            self._without_quantity.append(entry)
        last = self.lines[-1] if self.lines else None
        is_same_part = last and last.part_number == entry.number and last.grade != (entry.grade or None)
        if last and is_same_part and not entry.is_shared and node.stated and last.mass_kg == _known(node.stated):
            self._findings.warning("duplicate.part_mass", self._mass_place(entry), name=own.name or entry.number)
        self.lines.append(
            PartRow(
                part_number=own.number or None,
                part=own.name or None,
                supplier=own.supplier or None,
                grade=entry.grade or None,
                group=group,
                material=material,
                quantity=_known(node.quantity),
                mass_kg=_known(node.stated or 0.0),
                recycled_kg=self._recycled_kg(node),
                factor=_known(entry.factor),
                recycled_factor=_known(entry.recycled_factor),
                source=self._source,
                key_part=own.scope.key_part if group == "parts" else None,
                at=Origin(partial(self._place_of, entry)),
            )
        )

    def _recycled_kg(self, node: Node) -> float | None:
        entry, mass = node.entry, node.stated
        if mass is None:
            return None
        by_share = None if entry.recycled_share is None else mass * entry.recycled_share
        if not entry.recycled_mass or math.isnan(mass):
            return _known(entry.recycled_mass if by_share is None else by_share)
        recycled, where = entry.recycled_mass * node.scale, self._place_of(entry, "recycled_kg")
        if by_share is not None:
            if not any(agree(entry.recycled_mass * scale, by_share) for scale in (node.scale, 1, entry.quantity or 1)):
                self._findings.error("conflict.recycled_share", where, recycled=tidy(recycled), by_share=tidy(by_share))
            return _known(by_share)
        if tidy(recycled) > tidy(mass):
            self._findings.error("implausible.recycled_mass", where, recycled=tidy(recycled), mass=tidy(mass))
            return None
        if entry.unit_mass and entry.total_mass and node.scale != 1:
            column = self._values.layout.by_role["recycled_mass"][0]
            self._findings.warning("unit.per_piece", self._values.heading(column), field=column.header)
        return _known(recycled)

    def _skip(self, entry: Entry, reason: Text) -> None:
        where = self._values.where(entry.at, self._name_column)
        self.skipped[entry.at] = Skipped(where, entry.label or self._first_text(entry), reason)

    def _skip_all(self, nodes: list[Node], reason: Text) -> None:
        for node in nodes:
            self._skip(node.entry, reason)
            self._skip_all(node.children, reason)

    def _first_text(self, entry: Entry) -> str:
        return next(filter(None, map(text_of, self._values.table.rows[self._values.rows[entry.at]])), "")

    def _mass_place(self, entry: Entry) -> str:
        return self._values.where(entry.at, self._weigher.mass_column(entry))

    def _place_of(self, entry: Entry, key: str) -> str:
        if key == "mass_kg":
            return self._mass_place(entry)
        layout = self._values.layout
        column = layout.get(_ROLE_OF_FIELD.get(key, key)) or (key == "recycled_kg" and layout.get("recycled_share"))
        return self._values.where(entry.at, column or self._name_column)


def _is_note(entry: Entry) -> bool:
    """Such as "Prepared by: Li". A plain name with no mass is a part that lacks one."""
    if entry.grade or entry.quantity is not None or entry.car_quantity is not None:
        return False
    return not entry.label or any(colon in entry.name + entry.number for colon in ":：")


def _material(entry: Entry) -> str | None:
    return data_sheets.placed(entry.grade, entry.vda_class)[0]


def _below(node: Node) -> Iterator[Entry]:
    for child in node.children:
        yield child.entry
        yield from _below(child)


def _known(number: float | None) -> float | None:
    return None if number is None or not math.isfinite(number) else tidy(number)
