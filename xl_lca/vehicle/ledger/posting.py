"""Posts a car's sources to its ledger, in one order of precedence.

A mass comes from the first of: a certified part, the parts list, a typed row, the default.
A factor comes from the first of: the supplier's form, the line, its grade's mapping, a typed row, the default.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any, Literal, TypedDict

from xl_lca.core import names
from xl_lca.core.fields import Origin
from xl_lca.core.findings import Findings
from xl_lca.core.results import Datum
from xl_lca.core.rounding import rounded, tidy
from xl_lca.vehicle.inputs import FLUIDS, GROUPS, HAS_TRACTION_BATTERY, MaterialRow, PartRow, Vehicle
from xl_lca.vehicle.ledger.entries import PACK, Entry, Ledger, State, certified, listed_under
from xl_lca.vehicle.ledger.meters import per_car
from xl_lca.vehicle.ledger.parts_list import own_materials, placed_lines, with_what_it_says
from xl_lca.vehicle.methods.data import amount_of, factor_of, given
from xl_lca.vehicle.methods.method import Method, method_of

_Key = tuple[str, str]
_PRICES = ("factor", "recycled_factor", "usage_factor")


class _Shared(TypedDict):
    """What the entries of one row or line have in common."""

    group: str
    material: str
    state: State
    at: Origin
    usage: Datum | None
    fluid: str | None
    line: PartRow | None
    price: MaterialRow | None


def post(vehicle: Vehicle, method: Method | None = None, findings: Findings | None = None) -> Ledger:
    """It tolerates any gap in the data. `findings` gets what the sources say against each other."""
    method, findings = method or method_of(vehicle), Findings() if findings is None else findings
    lines = placed_lines(vehicle, method)
    vehicle = (
        with_what_it_says(method.regrouped(vehicle), lines, method, findings) if lines else method.regrouped(vehicle)
    )
    vehicle = replace(vehicle, production=tuple(per_car(row, findings) for row in vehicle.production))
    ledger = Ledger(vehicle, method, tuple(lines), _battery(vehicle, lines, method))
    poster = _Poster(ledger, findings)
    ledger = replace(ledger, entries=(*poster.typed(), *poster.listed()))
    ledger = replace(ledger, entries=(*ledger.entries, *_whole_parts(ledger)))
    return replace(ledger, entries=(*ledger.entries, *poster.defaults(ledger)))


def _battery(vehicle: Vehicle, lines: list[PartRow], method: Method) -> Literal["certified", "materials", "kwh"] | None:
    """A list whose cells are one line has no cathode. Its battery then goes by kWh, and the lines give its mass."""
    if vehicle.powertrain not in HAS_TRACTION_BATTERY:
        return None
    if PACK in certified(vehicle, method):
        return "certified"
    listed = [line for line in lines if line.group == PACK and line.role != "replaced" and line.mass_kg]
    has_cathode = any("cathode" in (line.material or "") for line in listed)
    # Cells that are given a name and a factor of their own will do instead.
    priced = own_materials(vehicle, method)
    has_cells = any(
        each.material not in names.vocabulary("material") and (each.factor or each.material in priced)
        for each in listed
    )
    is_typed = any(row.group == PACK and (row.mass_kg or row.recycled_kg) for row in vehicle.materials)
    if (
        is_typed
        or has_cathode
        or (has_cells and all(line.material for line in listed))
        or (listed and not vehicle.battery_kwh)
    ):
        return "materials"
    return "kwh" if vehicle.battery_kwh else None


def _whole_parts(ledger: Ledger) -> Iterator[Entry]:
    """The parts that are not priced by their materials."""
    for part, row in certified(ledger.vehicle, ledger.method).items():
        if part != PACK:
            yield Entry(part, None, "weighed", row.mass_kg or ledger.listed_kg(part), row.at)
    if ledger.battery != "materials" and ledger.pack.value:
        state: State = "by_kwh" if ledger.battery == "kwh" else "left_out" if ledger.battery is None else "weighed"
        yield Entry(
            PACK, None, "default" if state == "weighed" and ledger.pack.basis == "default" else state, ledger.pack.value
        )


def key_of_row(row: MaterialRow) -> _Key:
    return row.group or "", names.fold(row.material or "")


class _Poster:
    def __init__(self, ledger: Ledger, findings: Findings) -> None:
        self.vehicle, self.method, self.findings = ledger.vehicle, ledger.method, findings
        whole = {*certified(self.vehicle, self.method), *[PACK] * (ledger.battery in ("kwh", "certified"))}
        lines = ((line, listed_under(line, self.method)) for line in ledger.lines if not line.at.rejected)
        self.lines = [(line, self.method.group_of(under) or "") for line, under in lines if under not in whole]
        self.in_list = {
            (group, names.fold(line.material))
            for line, group in self.lines
            if line.material and line.mass_kg and line.role != "consumed"
        }
        self.rows = [row for row in self.vehicle.materials if row.group in self.method.groups and row.material]
        self.counted = {names.fold(row.item or "") for row in self.vehicle.replacements if row.count is not None}
        self.own = own_materials(self.vehicle, self.method)
        self.price = cache(self._price)
        self.told_recycled: set[str] = set()

    def typed(self) -> Iterator[Entry]:
        for row in (row for row in self.rows if row.has_mass):
            assert row.group and row.material
            if key_of_row(row) in self.in_list:
                if row.mass_kg or row.recycled_kg:
                    self.findings.warning(
                        "duplicate.in_parts_list", row.at("mass_kg"), name=names.label(row.material, "material")
                    )
                continue
            shared = self._shared(row.group, row.material, row.at, row, row.group == "fluids")
            yield from self._priced(shared, row, row.mass_kg or 0.0, row.recycled_kg or 0.0, row, row)

    def listed(self) -> Iterator[Entry]:
        fluids = self._fluids_by_form()
        for line, group in (each for each in self.lines if each[0].mass_kg):
            assert line.mass_kg
            if not line.material:
                yield Entry(
                    group, None, "weighed" if line.role == "replaced" else "left_out", line.mass_kg, line.at, line=line
                )
                continue
            price = MaterialRow() if line.role == "consumed" else self.price(group, line.material)
            shared = self._shared(group, line.material, line.at, price, line.group == "fluids", line)
            if line.role == "replaced":
                yield Entry(**shared, kg=line.mass_kg)
                continue
            primary, recycled = (line if getattr(line, key) is not None else price for key in _PRICES[:2])
            recycled_kg = line.recycled_kg or 0.0
            if recycled_kg and recycled.recycled_factor is None:
                recycled_kg = self._as_primary(line)
            entries = self._priced(
                shared, line, max(rounded(line.mass_kg - recycled_kg, 9), 0.0), recycled_kg, primary, recycled
            )
            if line.role == "consumed":
                # A form holds amounts consumed, so no usage factor goes on top. Its oils are not the car's.
                usage = shared["usage"] and given(1.0, source=line.source)
                entries = (replace(each, kg=0.0, usage=usage, fluid=fluids.get(part_of(line))) for each in entries)
            yield from entries

    def _fluids_by_form(self) -> dict[tuple[str, str], str | None]:
        """A form is refilled only if its part is one fluid. A gearbox is not, though it comes with its oil."""
        parts: dict[tuple[str, str], list[PartRow]] = defaultdict(list)
        for line in (line for line, _ in self.lines if line.role == "replaced" and line.mass_kg):
            parts[part_of(line)].append(line)
        with_form = {part_of(line) for line, _ in self.lines if line.role == "consumed"}
        fluids = {}
        for part, lines in parts.items():
            own = [line for line in lines if line.group == "fluids"]
            if part not in with_form:
                kg = sum(line.mass_kg or 0.0 for line in lines)
                self.findings.warning("missing.form_lines", lines[0].at("role"), mass=tidy(kg))
            elif len(own) == len(lines) and len({line.material for line in own}) == 1:
                fluids[part] = own[0].material
            elif own:
                self.findings.warning("missing.refills", own[0].at("role"))
        return fluids

    def defaults(self, ledger: Ledger) -> Iterator[Entry]:
        if not (self.vehicle.curb_mass_kg and self.vehicle.powertrain in names.vocabulary("powertrain")):
            return
        weighed = {(entry.group, entry.material) for entry in ledger.entries if entry.line is None or entry.kg}
        own_usage = {key_of_row(row): row for row in self.rows if row.usage_factor is not None}
        for group in self.method.groups:
            for material, mass in self.method.default_masses(ledger, group)[1].items():
                if (group, material) not in weighed and list_group(group, material) not in ledger.covered:
                    shared = self._shared(
                        group, material, Origin(), own_usage.get((group, names.fold(material))), group == "fluids"
                    )
                    factor = self.method.entries["material_factor", material].datum
                    yield Entry(**shared | {"state": "default"}, kg=mass.value, amount=mass, factor=factor)

    def _shared(
        self,
        group: str,
        material: str,
        at: Origin,
        usage_row: MaterialRow | None,
        among_fluids: bool,
        line: PartRow | None = None,
    ) -> _Shared:
        if "fluids" not in self.method.groups:
            among_fluids |= material in FLUIDS or names.fold(material) in self.counted
        is_carried = group != PACK or self.vehicle.powertrain in HAS_TRACTION_BATTERY
        state: State = "weighed" if is_carried else "left_out"
        return _Shared(
            group=group,
            material=material,
            state=state,
            at=at,
            usage=self._usage(group, material, usage_row),
            fluid=material if among_fluids and is_carried else None,
            line=line,
            price=usage_row if line else None,
        )

    def _priced(
        self, shared: _Shared, row: Any, primary_kg: float, recycled_kg: float, primary: Any, recycled: Any
    ) -> Iterator[Entry]:
        """`row` gives the masses, and the other two rows the factors."""
        if shared["state"] == "left_out":
            yield Entry(**shared, kg=primary_kg + recycled_kg)
            return
        default = self.method.material_factor(shared["material"])
        factor = (
            default and default.datum if primary.factor is None else factor_of(primary, primary.factor, self.method)
        )
        if primary_kg or not recycled_kg:
            yield Entry(**shared, kg=primary_kg, amount=amount_of(row, primary_kg), factor=factor or None)
        if recycled_kg:
            factor = (
                None if recycled.recycled_factor is None else factor_of(recycled, recycled.recycled_factor, self.method)
            )
            yield Entry(**shared, kg=recycled_kg, amount=amount_of(row, recycled_kg), factor=factor, recycled=True)

    def _usage(self, group: str, material: str, row: MaterialRow | None) -> Datum | None:
        if group not in self.method.groups_with_losses:
            return None
        if row and row.usage_factor is not None:
            return given(row.usage_factor, source=row.source)
        default = self.method.usage_factor(material)
        return default.datum if default else Datum(1.0, "assumption")

    def _price(self, group: str, material: str) -> MaterialRow:
        """The typed row whose factors go to the list's lines of a material."""
        alike = [row for row in self.rows if names.fold(row.material or "") == names.fold(material) and prices_of(row)]
        free = [row for row in alike if not row.has_mass or key_of_row(row) in self.in_list]
        # A key part's lines are among the parts too, and a material of the user's own is the same in any group.
        within = self.method.group_of("parts") if group not in GROUPS else group
        for rows in (
            [r for r in free if r.group == group],
            [r for r in free if r.group == within],
            alike * (material in self.own),
        ):
            if rows := [row for row in rows if not row.has_mass] or rows:
                for other in (row for row in rows if prices_of(row) != prices_of(rows[0])):
                    name = names.label(material, "material")
                    self.findings.error(
                        "conflict.two_prices", other.at("factor"), name=name, other=rows[0].at("factor")
                    )
                return rows[0]
        return MaterialRow()

    def _as_primary(self, line: PartRow) -> float:
        """Until it has a factor, a list's recycled mass counts as primary, which errs on the high side."""
        if (material := line.material or "") not in self.told_recycled:
            self.told_recycled.add(material)
            name = names.label(material, "material")
            self.findings.warning("missing_factor.recycled_in_list", line.at("recycled_factor"), name=name)
        return 0.0


def prices_of(row: MaterialRow) -> dict[str, float]:
    return {key: value for key in _PRICES if (value := getattr(row, key)) is not None}


def list_group(group: str, material: str) -> str:
    """Where a parts list would have a material of one of the method's groups."""
    return group if group in GROUPS else "fluids" if material in FLUIDS else "parts"


def part_of(line: PartRow) -> tuple[str, str]:
    return names.fold(line.supplier or ""), names.fold(line.part_number or line.part or "")
