"""The ledger and its entries. Results, checks and reports only read it."""

import math
from collections import defaultdict
from dataclasses import field, replace
from functools import cached_property
from typing import Literal

from xl_lca.core import names
from xl_lca.core.fields import Origin
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Datum
from xl_lca.core.rounding import rounded
from xl_lca.vehicle.further_rows import CertifiedPart
from xl_lca.vehicle.inputs import DEFAULT_METHOD, HAS_TRACTION_BATTERY, MaterialRow, PartRow, Vehicle
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.data import amount_of, given
from xl_lca.vehicle.methods.method import Method, method_named

# How a mass is counted. What is left out has no factor, and what goes by kWh needs none.
State = Literal["weighed", "default", "by_kwh", "left_out"]
PACK = "li_ion_battery"


@frozen
class Entry:
    group: str
    material: str | None
    state: State
    # What is in the car. A form's consumed amounts include scrap, so the lines that it replaces say this instead.
    kg: float
    at: Origin = field(default_factory=Origin)
    # What is priced, if the entry is priced by its own mass.
    amount: Datum | None = None
    factor: Datum | None = None
    usage: Datum | None = None
    recycled: bool = False
    # The fluid of the car that it is refilled as.
    fluid: str | None = None
    # The line of the parts list that it came from.
    line: PartRow | None = None
    # The typed row whose factors that line takes, where it has none of its own.
    price: MaterialRow | None = None

    @property
    def is_typed(self) -> bool:
        return self.state == "weighed" and self.line is None

    @property
    def kgco2e_per_kg(self) -> float:
        return (self.factor.value if self.factor else 0.0) * (self.usage.value if self.usage else 1.0)


@frozen
class Stock:
    """Like entries added up: one material of one group at one factor."""

    group: str
    material: str
    recycled: bool
    mass: Datum
    factor: Datum
    usage: Datum | None
    fluid: str | None
    entries: tuple[Entry, ...]


@frozen
class Ledger:
    # With its groups as the method has them, its plant's rows per car, and what its parts list says of it.
    vehicle: Vehicle
    method: Method
    # The parts list, with the user's mappings applied.
    lines: tuple[PartRow, ...]
    # What prices the traction battery, if anything does.
    battery: Literal["certified", "materials", "kwh"] | None
    entries: tuple[Entry, ...] = ()

    @cached_property
    def covered(self) -> set[str]:
        """The groups that the list speaks for, so that what it lacks of them counts as 0."""
        return {listed_under(line, self.method) for line in self.lines}

    @cached_property
    def counted_lines(self) -> list[PartRow]:
        """The lines of the parts list that are priced by their own mass."""
        return list({id(entry.line): entry.line for entry in self.entries if entry.line and entry.amount}.values())

    def of(self, group: str) -> list[Entry]:
        return self._by_group.get(group, [])

    @cached_property
    def _by_group(self) -> dict[str, list[Entry]]:
        groups: dict[str, list[Entry]] = {}
        for entry in self.entries:
            groups.setdefault(entry.group, []).append(entry)
        return groups

    def kg(self, group: str) -> float:
        return math.fsum(entry.kg for entry in self.of(group))

    def listed_kg(self, group: str) -> float:
        """What the parts list has of a group or a key part, however it is priced."""
        lines = (line for line in self.lines if listed_under(line, self.method) == group and line.role != "consumed")
        return math.fsum(line.mass_kg or 0.0 for line in lines)

    @cached_property
    def pack(self) -> Datum:
        """The traction battery's mass: as stated, else as certified, else as weighed, else the draft's default."""
        vehicle, draft = self.vehicle, method_named(DEFAULT_METHOD)
        if vehicle.powertrain not in HAS_TRACTION_BATTERY:
            return Datum(0.0, "default")
        whole = certified(vehicle, self.method).get(PACK)
        weighed = self.kg(PACK) if self.battery == "materials" else self.listed_kg(PACK)
        if kg := vehicle.battery_mass_kg or (whole and whole.mass_kg) or weighed:
            return given(kg)
        share = draft.group_share(PACK, vehicle.powertrain)
        return Datum(equations.default_mass_kg(vehicle.curb_mass_kg or 0.0, share.value), "default", share.source)

    @cached_property
    def stocks(self) -> list[Stock]:
        """Like entries are added up before any rounding, so that a 3 g screw is not rounded away."""
        alike: dict[object, list[Entry]] = defaultdict(list)
        for entry in self.entries:
            if entry.amount and entry.amount.value and entry.factor:
                priced = entry.factor.value, entry.factor.basis == "default", entry.usage and entry.usage.value
                alike[entry.group, names.fold(entry.material or ""), entry.recycled, entry.fluid, priced].append(entry)
        stocks = [self._stock(entries) for entries in alike.values()]
        usual = [(group, material) for group in self.method.groups for material in self.method.rows(f"{group}_share")]
        order = {key: at for at, key in enumerate(dict.fromkeys([*usual, *((s.group, s.material) for s in stocks)]))}
        return sorted(
            stocks, key=lambda stock: (self.method.groups.index(stock.group), order[stock.group, stock.material])
        )

    def _stock(self, entries: list[Entry]) -> Stock:
        first = entries[0]
        amounts, factors = (
            [each.amount for each in entries if each.amount],
            [each.factor for each in entries if each.factor],
        )
        mass_kg, factor = math.fsum(amount.value for amount in amounts), factors[0].value
        if first.group in self.method.rounded_groups:
            mass_kg, factor = rounded(mass_kg), rounded(factor)
        data = _as_one(mass_kg, amounts), _as_one(factor, factors), first.usage
        return Stock(first.group, first.material or "", first.recycled, *data, first.fluid, tuple(entries))

    def charges(self) -> list[Datum]:
        """The refrigerant that is in the car."""
        held = [
            replace(stock.mass, value=kg)
            for stock in self.stocks
            # A form's consumed amounts are in the stock, but not in the car.
            if stock.fluid == "refrigerant" and (kg := math.fsum(entry.kg for entry in stock.entries))
        ]
        replaced = (entry for entry in self.entries if entry.fluid == "refrigerant" and entry.kg and not entry.amount)
        return held + [amount_of(entry.line, entry.kg) for entry in replaced]


def certified(vehicle: Vehicle, method: Method) -> dict[str, CertifiedPart]:
    rows = (row for row in vehicle.certified_parts if row.kgco2e is not None)
    return {row.part: row for row in rows if row.part and row.part in method.key_parts}


def listed_under(line: PartRow, method: Method) -> str:
    """A line's key part, if the method has it, and else its group."""
    return (line.key_part if line.group == "parts" and line.key_part in method.key_parts else line.group) or "parts"


def _as_one(value: float, data: list[Datum]) -> Datum:
    """Of mixed kinds, one that is not the site's own speaks for all."""
    basis = next((datum.basis for datum in data if datum.basis != "site"), data[0].basis)
    return Datum(value, basis, "; ".join(dict.fromkeys(datum.source for datum in data if datum.source)))
