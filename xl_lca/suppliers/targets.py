"""What there is to ask each supplier for: the parts list's lines, by supplier and part."""

import re
from collections import defaultdict
from dataclasses import replace
from functools import cached_property

from xl_lca.core import names
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language
from xl_lca.suppliers.inputs import InventoryRow, Product
from xl_lca.vehicle.inputs import DEFAULT_METHOD, PartRow, Vehicle
from xl_lca.vehicle.ledger.entries import Ledger
from xl_lca.vehicle.methods.method import Method

_UNSAFE_IN_A_FILE_NAME = re.compile(r"[^\w-]+")
# The kind, the supplier and the part, folded.
Key = tuple[str, str, str]


@frozen
class Target:
    # "component", "material", or "pack" for a traction battery that goes by kWh.
    kind: str
    # Positions in the vehicle's list, and those lines with the user's mappings applied.
    positions: tuple[int, ...]
    lines: tuple[PartRow, ...]
    method: Method
    pack_kgco2e: float = 0.0

    @cached_property
    def default_kgco2e(self) -> float:
        return self.pack_kgco2e or sum(_default_kgco2e(line, self.method) for line in self.lines)

    @property
    def supplier(self) -> str:
        return self.lines[0].supplier or ""

    @property
    def heaviest(self) -> PartRow:
        return max(self.lines, key=lambda line: line.mass_kg or 0)

    @property
    def part(self) -> str:
        if self.kind == "material":
            return self.heaviest.material or ""
        return self.heaviest.part_number or self.heaviest.part or ""

    @property
    def key(self) -> Key:
        return self.kind, names.fold(self.supplier), "" if self.kind == "pack" else names.fold(self.part)

    @property
    def mass_kg(self) -> float:
        return sum(line.mass_kg or 0 for line in self.lines)

    @property
    def quantity(self) -> float:
        """A part has a line for each of its materials, and again for each place where it is fitted."""
        by_grade: dict[object, float] = defaultdict(float)
        for line in self.lines:
            by_grade[line.grade, line.material] += line.quantity or 1
        return max(by_grade.values())

    def of_material(self, material: str) -> "Target | None":
        """The part's lines of one material. A part of a single material needs none to be named."""
        if len({line.material for line in self.lines}) == 1:
            return self if material not in names.vocabulary("material") or material == self.lines[0].material else None
        chosen = [at for at, line in enumerate(self.lines) if names.fold(line.material or "") == names.fold(material)]
        positions, lines = tuple(self.positions[at] for at in chosen), tuple(self.lines[at] for at in chosen)
        return replace(self, positions=positions, lines=lines) if chosen else None

    def file_name(self, rank: int) -> str:
        words = (_UNSAFE_IN_A_FILE_NAME.sub(" ", text).strip()[:30] for text in (self.supplier, self.part))
        return f"{rank:03d} {' '.join(words).strip()}.xlsx"


def targets(ledger: Ledger, by_material: bool = False) -> list[Target]:
    """Largest emissions first."""
    lines, method, battery_by_kwh = ledger.lines, ledger.method, ledger.battery == "kwh"
    grouped: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for position, line in enumerate(lines):
        if not line.supplier or line.role == "consumed":
            continue
        if line.group == "li_ion_battery" and battery_by_kwh:
            grouped["pack", names.fold(line.supplier)].append(position)
        elif not by_material:
            grouped["component", names.fold(line.supplier), names.fold(line.part_number or line.part or "")].append(
                position
            )
        elif line.material:
            grouped["material", names.fold(line.supplier), names.fold(line.material)].append(position)
    found = []
    for (kind, *_), positions in grouped.items():
        own = tuple(lines[position] for position in positions)
        found.append(
            Target(kind, tuple(positions), own, method, _pack_kgco2e(ledger.vehicle, method) * (kind == "pack"))
        )
    # Only the supplier of most of the battery can speak for the pack.
    packs = sorted((target for target in found if target.kind == "pack"), key=lambda target: -target.mass_kg)
    battery_kg = ledger.listed_kg("li_ion_battery")
    kept = [target for target in found if target.kind != "pack"] + [p for p in packs[:1] if p.mass_kg > battery_kg / 2]
    return sorted(kept, key=lambda target: (-target.default_kgco2e, -target.mass_kg))


def prefilled(target: Target, vehicle: Vehicle, language: Language) -> Product:
    """Amounts consumed are left blank: only the supplier knows them, and ours must not come back as site data."""
    line, blank = target.heaviest, Product(company=target.supplier, method=vehicle.method or DEFAULT_METHOD)
    if target.kind == "material":
        name = names.label(target.part, "material").say(language)
        return replace(blank, name=name, type="material", material=target.part, amount=1, unit="kg")
    if target.kind == "pack":
        name = names.label("li_ion_battery", "group").say(language)
        return replace(blank, name=name, type="material", material="pack", amount=vehicle.battery_kwh, unit="kWh")
    materials = dict.fromkeys(each.material or each.grade for each in target.lines)
    return replace(
        blank,
        name=line.part,
        part_number=line.part_number,
        type="component",
        material=line.material,
        assembly_quantity=target.quantity,
        amount=1,
        unit="piece",
        mass_kg=round(target.mass_kg / target.quantity, 6) or None,
        inventory=tuple(InventoryRow(section="materials", name=name, unit="kg") for name in materials),
    )


def _default_kgco2e(line: PartRow, method: Method) -> float:
    default, usage = method.material_factor(line.material or ""), method.usage_factor(line.material or "")
    factor = default.value if default else line.factor or 0
    return (line.mass_kg or 0) * factor * (usage.value if usage and line.group in method.groups_with_losses else 1)


def _pack_kgco2e(vehicle: Vehicle, method: Method) -> float:
    default = method.pack_factor(vehicle.battery_chemistry or "")
    return (vehicle.battery_kwh or 0) * (default.value if default else vehicle.battery_factor or 0)
