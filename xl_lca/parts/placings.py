"""What became of each line and grade of a list. It is read from the ledger, so that nothing left out looks placed."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from xl_lca.core import names
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import tidy
from xl_lca.core.text import Language, Text
from xl_lca.parts import grades
from xl_lca.parts.layouts import RefusedListError
from xl_lca.vehicle.inputs import MappingRow, PartRow, Vehicle
from xl_lca.vehicle.ledger.entries import PACK, Entry, Ledger, certified, listed_under
from xl_lca.vehicle.ledger.parts_list import own_materials, placed_lines
from xl_lca.vehicle.ledger.posting import post
from xl_lca.vehicle.methods.method import method_of

_NOT_PLACED = Text("Not placed: give it a material", "未归类：请指定材料")
_NO_FACTOR = Text("Left out: {method} has no factor for {name}", "未计入：{method} 没有{name}的因子")
_NOT_PRICED = Text("Not counted: give {name} a factor", "未计入：请填写{name}的因子")
_ZERO_FACTOR = Text("Left out: its factor is 0", "未计入：其因子为 0")
_MISLEADS = Text("Not placed: the part is not all {name}", "未归类：该零件并非全部为{name}")
_NO_PACK = Text("Left out: this car has no traction battery", "未计入：该车没有动力电池")
_BY_KWH = Text("By kWh, since the list has no cathode", "清单中没有正极材料，按 kWh 核算")
_CERTIFIED = Text("Replaced by the certified part", "已由核证的零部件取代")
_PARTLY = Text("{kg} kg of it. {why}", "其中 {kg} kg：{why}")
_OWN_MATERIAL = Text("your own material, on the Materials sheet", "“材料”表中的自定材料")
_OF_THE_LINES = Text("its lines' VDA class, or their Material cell", "各行的 VDA 分类或其“材料”单元格")
_OWN_MAPPING = Text("your own entry in this row", "本行的自定内容")


@frozen
class Fate:
    # As the ledger has it, with the user's mappings and materials applied.
    line: PartRow
    # Why its own mass adds nothing, if so.
    why_not: Text | None = None
    # Nothing else stands in for it, as a certificate or the pack's kWh would.
    is_left_out: bool = False


def kg_of(fates: Iterable[Fate]) -> float:
    return math.fsum(fate.line.mass_kg or 0 for fate in fates)


def fates_of(vehicle: Vehicle, ledger: Ledger) -> list[Fate]:
    entries = {id(entry.line): entry for entry in reversed(ledger.entries) if entry.line}
    whole, fates = certified(ledger.vehicle, ledger.method), []
    for read, line in zip(vehicle.bom, ledger.lines, strict=True):
        if listed_under(line, ledger.method) in whole:
            fates.append(Fate(line, _CERTIFIED))
        elif line.group == PACK and ledger.battery == "kwh":
            fates.append(Fate(line, _BY_KWH))
        else:
            why = _why_left_out(read, line, entries.get(id(line)), ledger)
            fates.append(Fate(line, why, bool(why and line.mass_kg)))
    return fates


def _why_left_out(read: PartRow, line: PartRow, entry: Entry | None, ledger: Ledger) -> Text | None:
    if not line.material:
        if read.material:
            return _NO_FACTOR.filled(method=ledger.method.id, name=names.label(read.material, "material"))
        placement = grades.place(read.grade or "")
        return _MISLEADS.filled(name=names.label(placement.material, "material")) if placement else _NOT_PLACED
    if entry is None:
        return None
    if entry.state == "left_out":
        return _NO_PACK
    if entry.factor is None:
        return _NOT_PRICED.filled(name=names.label(line.material, "material"))
    # Recycled material may rightly come free of burden.
    return None if entry.factor.value or entry.recycled else _ZERO_FACTOR


def grade_rows(vehicle: Vehicle, language: Language) -> tuple[MappingRow, ...]:
    """The Grades sheet: what is left out first, then by mass. The vehicle's mappings are the user's own."""
    own = {names.fold(row.grade or ""): row for row in vehicle.mappings}
    by_grade: dict[str, list[Fate]] = defaultdict(list)
    listed_as: dict[str, set[str | None]] = defaultdict(set)
    for read, fate in zip(vehicle.bom, fates_of(vehicle, post(vehicle)), strict=True):
        if read.grade:
            by_grade[key := names.fold(read.grade)].append(fate)
            listed_as[key].add(read.material)
    rows = []
    for key, alike in by_grade.items():
        mapping = own.get(key, MappingRow())
        material, rule = _placing(alike, mapping, listed_as[key])
        listed_kg = round(kg_of(alike), 3)
        row = replace(
            mapping, grade=alike[0].line.grade, listed_kg=listed_kg, placed_as=material, rule=rule.say(language)
        )
        rows.append((not any(fate.is_left_out for fate in alike), -listed_kg, row))
    # A mapping for a grade that this list lacks is still the user's work.
    absent = (replace(row, listed_kg=None, placed_as=None, rule=None) for k, row in own.items() if k not in by_grade)
    return (*(row for *_, row in sorted(rows, key=lambda each: each[:2])), *absent)


def _placing(alike: list[Fate], mapping: MappingRow, listed_as: set[str | None]) -> tuple[str | None, Text]:
    """A grade shows a material only if some line counts as that material, and none is left out."""
    counted, left_out = [fate for fate in alike if not fate.why_not], [fate for fate in alike if fate.is_left_out]
    if why := (left_out or counted or alike)[0].why_not:
        is_whole = len(left_out) in (0, len(alike))
        return None, why if is_whole else _PARTLY.filled(kg=f"{kg_of(left_out):.2f}", why=why)
    line = counted[0].line
    if len({fate.line.material for fate in counted}) > 1:
        return None, _OF_THE_LINES
    placement = grades.place(line.grade or "")
    if placement and placement.material == line.material:
        return line.material, placement.rule
    if mapping.material:
        return line.material, _OWN_MAPPING
    return line.material, _OF_THE_LINES if line.material in listed_as else _OWN_MATERIAL


def with_placings(vehicle: Vehicle, materials: Mapping[str, str], where: str, findings: Findings) -> Vehicle:
    """With a mapping for each of these grades, in place of any material that it had."""
    if not materials:
        return vehicle
    rows = {names.fold(row.grade or ""): row for row in vehicle.mappings}
    listed = {names.fold(line.grade): line.grade for line in vehicle.bom if line.grade}
    own = {names.fold(name): name for name in own_materials(vehicle, method_of(vehicle))}
    for grade, typed in materials.items():
        if not (material := names.find(typed, "material") or own.get(names.fold(typed))):
            usable = ", ".join([*names.vocabulary("material").entries, *own.values()])
            raise RefusedListError("unknown_name.placed_material", where, name=typed, usable=usable)
        if (key := names.fold(grade)) in listed:
            rows[key] = replace(rows.get(key, MappingRow()), grade=listed[key], material=material)
        else:
            findings.warning("unused.placed_grade", where, name=grade)
    return replace(vehicle, mappings=tuple(rows.values()))


def grade_masses(vehicle: Vehicle) -> list[dict[str, Any]]:
    """Each grade with the material that it counts as, the heaviest first."""
    alike: dict[tuple[str, str | None], list[PartRow]] = defaultdict(list)
    for read, line in zip(vehicle.bom, placed_lines(vehicle), strict=True):
        if read.role != "consumed":
            alike[names.fold(read.grade or ""), line.material].append(read)
    found = [
        (tidy(math.fsum(line.mass_kg or 0 for line in lines)), lines[0].grade, material)
        for (_, material), lines in alike.items()
    ]
    found.sort(key=lambda each: -each[0])
    return [{"grade": grade, "material": material, "mass_kg": kg} for kg, grade, material in found]
