"""What one row of an option does to a car. The changed car goes through the ordinary calculation."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from xl_lca.core import names
from xl_lca.core.checks import need, need_all
from xl_lca.core.factors import Named
from xl_lca.core.fields import Field, Limits
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Line
from xl_lca.core.text import Text
from xl_lca.study.calculation.green_power import Mix, Power, is_power, priced, with_power
from xl_lca.study.calculation.hot_spots import with_lifetime
from xl_lca.study.inputs import OptionRow
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.inputs import PLUGS_IN, MaterialRow, Vehicle
from xl_lca.vehicle.ledger.parts_list import placed_lines
from xl_lca.vehicle.ledger.posting import post
from xl_lca.vehicle.methods.data import departs_for_driving
from xl_lca.vehicle.methods.method import Method
from xl_lca.vehicle.result import Result

_SHARE = Limits((0, 1), hint=Text("Enter 0.3 or 30%.", "请填写 0.3 或 30%。"))
_DISTANCE = Limits((1000, 2e6), zero_means_none=False, hint=Text("Enter kilometres.", "请以千米填写。"))
_OWN_DISTANCE = Text("another distance than the method's", "行驶里程不同于方法的规定值")
_ON_DEFAULT_MASS = Text("an own factor on a default mass", "缺省质量采用了自填因子")
_OWN_GRID = Text("driving on other power than the grid's", "行驶用电未采用电网因子")


@frozen
class Variant:
    vehicle: Vehicle
    tables: Method
    # How its changes depart from the method's fixed values, other than in the power for driving.
    reasons: tuple[Text, ...] = ()
    in_plant: Mix = ()
    for_driving: Mix = ()

    def changed(self, departs: Text | None = None, **inputs: Any) -> "Variant":
        reasons = (*self.reasons, departs) if departs and departs not in self.reasons else self.reasons
        return replace(self, vehicle=replace(self.vehicle, **inputs), reasons=reasons)

    @property
    def departs(self) -> tuple[Text, ...]:
        """A grid factor departs whether the base car had it or an option set it."""
        is_own = self.for_driving or departs_for_driving(self.vehicle.grid_factor, self.tables)
        return (*self.reasons, _OWN_GRID) if is_own and self.vehicle.powertrain in PLUGS_IN else self.reasons

    def result(self) -> Result:
        """Its findings are those before green power is priced in, which is meant to be far from the defaults."""
        on_the_grid = life_cycle.calculate(self.vehicle, tables=self.tables)
        if not (on_the_grid.ok and (self.in_plant or self.for_driving)):
            return on_the_grid
        car = priced(self.vehicle, self.tables, self.in_plant, self.for_driving)
        return replace(life_cycle.calculate(car, tables=self.tables), findings=on_the_grid.findings)


def applied(row: OptionRow, variant: Variant, findings: Findings) -> Variant:
    """The variant as it was, if the row has an error."""
    if not need(row, "change", findings):
        return variant
    change, takes = _CHANGES.get(row.change or "", (_own_input, ("value",)))
    for key in (key for key in ("name", "value", "factor") if key not in takes and getattr(row, key) is not None):
        findings.error(
            "conflict.change", row.at(key), field=row.label(key), change=names.label(row.change or "", "change")
        )
    if isinstance(row.factor, Named) and "factor" in takes:
        # The cell was read without knowing what its change prices.
        named, per = row.factor.factor, "kWh" if row.change in _PRICED_PER_KWH else "kg"
        try:
            row = replace(row, factor=Named.of(named, per))
        except ValueError:
            findings.error("unit.named_factor", row.at("factor"), name=named.name, unit=named.unit, per=per)
            return variant
    return change(row, variant, findings) or variant


def _value(row: OptionRow, limits: Limits, findings: Findings) -> float | None:
    if need(row, "value", findings) and not limits.allows(row.value or 0.0):
        field = names.label(row.change or "", "change")
        findings.error("implausible.impossible", row.at("value"), field=field, value=row.value, hint=limits.hint)
        return None
    return row.value


def _name(row: OptionRow, findings: Findings, vocabulary: str) -> str | None:
    """An unlisted name may stand with a factor."""
    if not need(row, "name", findings) or not row.name:
        return None
    if (key := names.find(row.name, vocabulary)) is None and row.factor is None:
        values = {"suggestion": names.suggestion(row.name, names.spellings(vocabulary)), "factor": row.label("factor")}
        findings.error("unknown_name.or_unlisted", row.at("name"), name=row.name, **values)
        return None
    return key or row.name


def _own_input(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    key = row.change or ""
    field: Field = Vehicle.fields()[key]
    if (value := _value(row, field.limits, findings)) is None:
        return None
    return variant.changed(None, **{key: value})


def _chemistry(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    name = _name(row, findings, "chemistry")
    return variant.changed(battery_chemistry=name, battery_factor=row.factor) if name else None


def _refrigerant(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    name = _name(row, findings, "gas")
    return variant.changed(refrigerant=name, refrigerant_gwp=row.factor) if name else None


def _lifetime(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    if (km := _value(row, _DISTANCE, findings)) is None:
        return None
    return replace(variant.changed(_OWN_DISTANCE), tables=with_lifetime(variant.tables, km))


def _less_mass(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    """Every given mass but the traction battery's falls in proportion, and default masses follow the curb mass."""
    car = variant.vehicle
    assert car.curb_mass_kg
    rest_kg = car.curb_mass_kg - post(car, variant.tables).pack.value
    hint = Text("Enter the kilograms saved, up to half of the car.", "请填写减少的千克数，不超过整车的一半。")
    if (saved_kg := _value(row, Limits((1, rest_kg / 2), hint=hint), findings)) is None:
        return None

    def lighter(each: Any) -> Any:
        masses = {
            key: kg * (1 - saved_kg / rest_kg) for key in ("mass_kg", "recycled_kg") if (kg := getattr(each, key))
        }
        return each if each.group == "li_ion_battery" else replace(each, **masses)

    materials, bom = tuple(map(lighter, car.materials)), tuple(map(lighter, placed_lines(car)))
    return variant.changed(curb_mass_kg=car.curb_mass_kg - saved_kg, materials=materials, bom=bom, mappings=())


def _material_lines(row: OptionRow, variant: Variant, findings: Findings) -> list[Line]:
    """The car's lines of the row's material."""
    if not need_all(row, ("name", "factor"), findings) or not row.name:
        return []
    wanted = names.fold(names.find(row.name, "material") or row.name)
    lines = life_cycle.calculate(variant.vehicle, tables=variant.tables).lines
    weighed = [
        line for line in lines if line.stage == "materials" and line.item in names.spellings("group", "key_part")
    ]
    own = [line for line in weighed if names.fold(line.name) == wanted and line.unit == "kg"]
    if not own:
        known = [words for line in weighed for words in names.label(line.name, "material")]
        findings.error(
            "unknown_name.not_in_car", row.at("name"), name=row.name, suggestion=names.suggestion(row.name, known)
        )
    return own


def _with_material(lines: list[Line], variant: Variant, change: Callable[[Any], Any]) -> Variant:
    """Default masses become given ones, so that `change` can give them a factor."""
    car, material = variant.vehicle, names.fold(lines[0].name)
    on_defaults = [
        MaterialRow(
            group=line.item,
            material=line.name,
            mass_kg=line.amount.value,
            usage_factor=line.multiplier.value if line.multiplier and line.multiplier.basis == "site" else None,
        )
        for line in lines
        if line.amount.basis == "default"
    ]

    def changed(rows: Any) -> Iterator[Any]:
        for each in rows:
            is_meant = names.fold(each.material or "") == material and (each.mass_kg or each.recycled_kg)
            yield change(each) if is_meant else each

    return variant.changed(
        _ON_DEFAULT_MASS if on_defaults else None,
        materials=tuple(changed((*car.materials, *on_defaults))),
        bom=tuple(changed(placed_lines(car))),
        mappings=(),
    )


def _recycled_share(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    share, lines = _value(row, _SHARE, findings), _material_lines(row, variant, findings)
    if share is None or not lines:
        return None

    def split(each: Any) -> Any:
        if not isinstance(each, MaterialRow):  # A parts list's mass includes what is recycled.
            return replace(each, recycled_kg=each.mass_kg * share, recycled_factor=row.factor)
        whole_kg = (each.mass_kg or 0.0) + (each.recycled_kg or 0.0)
        return replace(each, mass_kg=whole_kg * (1 - share), recycled_kg=whole_kg * share, recycled_factor=row.factor)

    return _with_material(lines, variant, split)


def _material_factor(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    lines = _material_lines(row, variant, findings)
    return _with_material(lines, variant, lambda each: replace(each, factor=row.factor)) if lines else None


def _with_green_power(row: OptionRow, mix: Mix, tables: Method, findings: Findings) -> Mix | None:
    share, factor = _value(row, _SHARE, findings), row.factor
    if factor is None and (name := _name(row, findings, "energy")):
        default = tables.upstream_factor(name)
        if default and default.per.symbol == "kWh":
            factor = default.value
        else:
            findings.error("conflict.not_power", row.at("name"), name=row.name)
    limits = Vehicle.fields()["grid_factor"].limits
    if factor is not None and not limits.allows(factor):
        findings.error(
            "implausible.impossible", row.at("factor"), field=row.label("factor"), value=factor, hint=limits.hint
        )
        return None
    if share is None or factor is None:
        return None
    mix = with_power(mix, Power(row.option or "", share, factor))
    if round(whole := sum(each.share for each in mix), 9) > 1:
        findings.error("conflict.power_shares", row.at("value"), percent=f"{whole:.0%}")
        return None
    return mix


def _green_plant(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    if (mix := _with_green_power(row, variant.in_plant, variant.tables, findings)) is None:
        return None
    if not any(map(is_power, variant.vehicle.production)):
        findings.error("missing.plant_power", row.at("change"))
        return None
    return replace(variant, in_plant=mix)


def _green_charging(row: OptionRow, variant: Variant, findings: Findings) -> Variant | None:
    mix = _with_green_power(row, variant.for_driving, variant.tables, findings)
    return replace(variant, for_driving=mix) if mix else None


_PRICED_PER_KWH = ("green_plant", "green_charging", "battery_chemistry")
_ALL = ("name", "value", "factor")
# Each change, and the columns that it takes. Any other is an input of the vehicle, and takes a value.
_CHANGES: dict[str, tuple[Callable[[OptionRow, Variant, Findings], Variant | None], tuple[str, ...]]] = {
    "recycled_share": (_recycled_share, _ALL),
    "material_factor": (_material_factor, ("name", "factor")),
    "green_plant": (_green_plant, _ALL),
    "green_charging": (_green_charging, _ALL),
    "battery_chemistry": (_chemistry, ("name", "factor")),
    "refrigerant": (_refrigerant, ("name", "factor")),
    "less_mass_kg": (_less_mass, ("value",)),
    "lifetime_km": (_lifetime, ("value",)),
}
