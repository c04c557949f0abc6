"""A result's lines as products of their inputs, so that an input can be varied in every line that uses it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Literal

from xl_lca.core import names
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Basis, Datum, Line
from xl_lca.core.rounding import Amount
from xl_lca.core.text import Text, same
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.ledger.entries import Ledger
from xl_lca.vehicle.ledger.posting import post
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.data import grid_factor
from xl_lca.vehicle.methods.energy import is_combustion
from xl_lca.vehicle.methods.method import method_of
from xl_lca.vehicle.result import Result, item_label

Kind = Literal["amount", "factor", "combustion", "gwp", "loss", "count"]
_NAME_VOCABULARIES = ("energy", "material", "mode", "gas", "shop", "group", "key_part", "stage")
_LABELS: dict[Kind, Text] = {
    "amount": Text("{name}: amount in {item}", "{name}：{item}用量"),
    "factor": Text("{name}: factor", "{name}：因子"),
    "combustion": Text("{name}: combustion factor", "{name}：燃烧因子"),
    "gwp": Text("{name}: GWP", "{name}：GWP"),
    "loss": Text("{name}: process loss", "{name}：加工损耗"),
    "count": Text("{name}: replacements", "{name}：更换次数"),
}
_SPARE_PARTS = {"tyre_replacement": "tyres", "lead_acid_replacement": "lead_acid_battery"}
_LIGHTER = 0.9


@frozen
class Input:
    """Equal inputs are one and the same, in one car or in several."""

    kind: Kind
    label: Text
    value: float
    unit: str
    basis: Basis
    # Its YAML key, or the key of the material or energy that it belongs to.
    key: str

    @property
    def is_cars_own(self) -> bool:
        """Measured on one car, so that another car's is independent of it."""
        return self.basis == "site" and self.kind in ("amount", "count")


@frozen
class Term:
    """`follows` holds the part of the term that is proportional to each input."""

    kgco2e: float
    follows: Mapping[Input, float]


@frozen
class Model:
    terms: tuple[Term, ...]
    # The car as it was posted for the result.
    ledger: Ledger

    @property
    def lifetime_km(self) -> float:
        return self.ledger.method.constant("lifetime_km").value

    def g_per_km(self, scales: Mapping[Input, Amount]) -> Amount:
        """The result, not rounded, with each of these inputs multiplied by its scale."""
        return equations.unrounded_g_per_km((_scaled(term, scales) for term in self.terms), self.lifetime_km)

    def slopes(self) -> dict[Input, float]:
        """The g/km that each input adds if it doubles, largest first."""
        kgco2e: dict[Input, float] = {}
        for term in self.terms:
            for each, part in term.follows.items():
                kgco2e[each] = kgco2e.get(each, 0.0) + term.kgco2e * part
        ranked = sorted(kgco2e.items(), key=lambda pair: -abs(pair[1]))
        return {each: equations.unrounded_g_per_km([kg], self.lifetime_km) for each, kg in ranked}


def _scaled(term: Term, scales: Mapping[Input, Amount]) -> Amount:
    product: Amount = term.kgco2e  # type: ignore[assignment]
    for each, part in term.follows.items():
        if each in scales:
            product = product * (scales[each] if part == 1 else scales[each] * part + (1 - part))
    return product


def model_of(vehicle: Vehicle, result: Result) -> Model:
    """`result` is the vehicle's, and has no errors. The studies of one car follow each other, and share it."""
    for known, model in _LAST_MODEL:
        if known[0] is vehicle and known[1] is result:
            return model
    model = _model_of(vehicle, result)
    _LAST_MODEL[:] = [((vehicle, result), model)]
    return model


_LAST_MODEL: list[tuple[tuple[Vehicle, Result], Model]] = []


def _model_of(vehicle: Vehicle, result: Result) -> Model:
    assert vehicle.curb_mass_kg
    terms = list(_terms(vehicle, result))
    # Default masses follow the curb mass by each method's own rule, so a lighter car shows how far.
    lighter = replace(vehicle, curb_mass_kg=vehicle.curb_mass_kg * _LIGHTER)
    then = list(_terms(lighter, life_cycle.calculate(lighter)))
    if len(then) == len(terms):
        curb_mass = _of_vehicle(vehicle, "curb_mass_kg", Datum(vehicle.curb_mass_kg, "site"), "amount")
        for at, (term, other) in enumerate(zip(terms, then, strict=True)):
            if term.kgco2e != other.kgco2e:
                part = (1 - other.kgco2e / term.kgco2e) / (1 - _LIGHTER)
                terms[at] = Term(term.kgco2e, {**term.follows, curb_mass: part})
    return Model(tuple(_told_apart(terms)), post(vehicle))


def counted_lines(result: Result) -> list[Line]:
    return [line for line in result.lines if line.stage in result.stages and line.kgco2e]


def _terms(vehicle: Vehicle, result: Result) -> Iterator[Term]:
    lines = counted_lines(result)
    for line in lines:
        if line.item not in _SPARE_PARTS:
            yield Term(line.kgco2e, dict(_inputs(line, _weighed_in(line, result), vehicle)))
            continue
        count = {_input("count", line.name, line.amount, line.unit): 1.0}
        fitted = [each for each in lines if each.item == _SPARE_PARTS[line.item]]
        if line.unit == "set" and fitted and not (line.name == "lead_acid_battery" and vehicle.lead_acid_factor):
            whole = sum(each.kgco2e for each in fitted)
            for each in fitted:
                yield Term(line.kgco2e * each.kgco2e / whole, count | dict(_inputs(each, each, vehicle)))
        else:
            yield Term(line.kgco2e, count | {_input("factor", line.name, line.factor, f"kgCO2e/{line.unit}"): 1.0})


def _weighed_in(line: Line, result: Result) -> Line:
    """A refill or an escaped charge has the mass of the fluid that the car was made with."""
    if line.item != "fluid_replacement":
        return line
    fluid = (
        "refrigerant"
        if line.name not in {each.name for each in result.lines if each.stage == "materials"}
        else line.name
    )
    return next((each for each in result.lines if (each.name, each.amount) == (fluid, line.amount)), line)


def _inputs(line: Line, weighed_in: Line, vehicle: Vehicle) -> Iterator[tuple[Input, float]]:
    is_pack = line.item == "li_ion_battery" and line.unit == "kWh"
    if is_pack:
        yield _of_vehicle(vehicle, "battery_kwh", line.amount, "amount"), 1.0
    elif line.item in ("fuel_production", "fuel_use") and line.unit != "kg":
        key = "electricity_kwh_100km" if line.unit == "kWh" else "fuel_l_100km"
        yield _of_vehicle(vehicle, key, replace(line.amount, value=getattr(vehicle, key)), "amount"), 1.0
    elif line.unit not in ("vehicle", "set"):
        item = item_label(weighed_in.item)
        yield _input("amount", _named(weighed_in), weighed_in.amount, line.unit, weighed_in.name, item), 1.0

    if is_pack:
        yield _of_vehicle(vehicle, "battery_factor", line.factor, "factor"), 1.0
    elif grid := _grid_key(line, vehicle):
        yield _of_vehicle(vehicle, grid, line.factor, "factor"), 1.0
    elif line.name in names.vocabulary("gas") or line.name != weighed_in.name:
        yield _input("gwp", line.name, line.factor, "kgCO2e/kg"), 1.0
    else:
        kind: Kind = "combustion" if is_combustion(line) else "factor"
        yield _input(kind, _named(line), line.factor, f"kgCO2e/{line.unit}", line.name), 1.0

    if (multiplier := line.multiplier) and line.item == "fluid_replacement":
        yield _input("count", weighed_in.name, multiplier, ""), 1.0
    elif multiplier and vehicle.utility_factor and line.item in ("fuel_production", "fuel_use"):
        share = _of_vehicle(vehicle, "utility_factor", Datum(vehicle.utility_factor, "site"), "amount")
        # The distance on fuel falls by what the distance on electricity gains.
        yield share, 1.0 if line.unit == "kWh" else -vehicle.utility_factor / multiplier.value
    elif multiplier and line.stage == "materials" and multiplier.value > 1:
        loss = replace(multiplier, value=round((multiplier.value - 1) * 100, 9))
        yield _input("loss", line.name, loss, "%"), 1 - 1 / multiplier.value


def _grid_key(line: Line, vehicle: Vehicle) -> str | None:
    """The grid factor that prices the line, if one does. A plant on the same factor as driving shares its draw."""
    if line.name != "electricity":
        return None
    if line.factor == grid_factor(vehicle, method_of(vehicle)):
        return "grid_factor"
    is_plants = line.stage == "production" and line.factor == grid_factor(vehicle, method_of(vehicle), in_plant=True)
    return "plant_grid_factor" if is_plants else None


def _named(line: Line) -> Text:
    """A material's label says whether it is recycled. An energy's also names its process, which plays no part."""
    is_material = line.item == "fluid_replacement" or (
        line.stage == "materials" and line.item not in ("parts_processing", "inbound_transport")
    )
    return line.label if is_material else names.label(line.name, *_NAME_VOCABULARIES)


def _input(kind: Kind, name: str | Text, datum: Datum, unit: str, key: str = "", item: Text | None = None) -> Input:
    named = names.label(name, *_NAME_VOCABULARIES) if isinstance(name, str) else name
    label = _LABELS[kind].filled(name=named, item=item or same(""))
    return Input(kind, label, float(f"{datum.value:.10g}"), unit, datum.basis, key or str(name))


def _of_vehicle(vehicle: Vehicle, key: str, datum: Datum, kind: Kind) -> Input:
    field = vehicle.fields()[key]
    return Input(kind, field.label, datum.value, field.unit, datum.basis, key)


def _told_apart(terms: list[Term]) -> Iterator[Term]:
    """Two steels with their own factors have one label, so theirs also give the value."""
    labels = Counter(each.label for each in {each for term in terms for each in term.follows})

    def own(each: Input) -> Input:
        told = Text(*(f"{words} ({each.value:g})" for words in each.label))
        return replace(each, label=told) if labels[each.label] > 1 else each

    return (Term(term.kgco2e, {own(each): part for each, part in term.follows.items()}) for term in terms)
