"""Each powertrain's average car, with its vehicle cycle from the single-car method."""

from collections import defaultdict
from dataclasses import replace

from xl_lca.core.fields import Origin
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Line
from xl_lca.fleet import defaults
from xl_lca.fleet.inputs import BASE_YEAR, METHOD, POWERTRAINS, CarRow, Fleet
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.inputs import BURNS_FUEL, PLUGS_IN, Vehicle

# Section 5.2.2.3 names these four.
_KEY_MATERIALS = {
    **dict.fromkeys(("steel", "cast_iron"), "steel"),
    **dict.fromkeys(("thermoplastic", "thermoset"), "plastics"),
    "aluminium": "aluminium",
    "copper": "copper",
}


@frozen
class Figure:
    """A consumption or a distance. An own one is that of `year`, and a default one that of the index's 1."""

    value: float
    year: int | None


@frozen
class Car:
    powertrain: str
    # The vehicle cycle at the factors of BASE_YEAR, by what changes it: steel, plant, battery and so on.
    kgco2e: dict[str, float]
    # By energy: gasoline, diesel, electricity or hydrogen.
    per_100km: dict[str, Figure]
    km_per_year: Figure


def average_cars(fleet: Fleet, findings: Findings) -> dict[str, Car]:
    own = {row.powertrain: row for row in fleet.cars}
    year = int(fleet.first_year or BASE_YEAR)
    return {key: _car(key, own.get(key, CarRow()), year, findings) for key in POWERTRAINS}


def _car(powertrain: str, own: CarRow, first_year: int, findings: Findings) -> Car:
    given = {key: value for key in own.given() if (value := getattr(own, key)) is not None}
    row = replace(defaults.national_car(powertrain), at=own.at, **given)

    def figure(key: str) -> Figure:
        return Figure(getattr(row, key), first_year if key in given else None)

    keys = _consumption_keys(powertrain)
    _check(row, own, powertrain, findings)
    kgco2e = _vehicle_cycle(row, findings)
    kgco2e["battery"] += row.fuel_cell_kgco2e or 0
    return Car(powertrain, kgco2e, {energy: figure(key) for energy, key in keys.items()}, figure("km_per_year"))


def _consumption_keys(powertrain: str) -> dict[str, str]:
    if powertrain == "fcev":
        return {"hydrogen": "hydrogen_kg_100km"}
    fuel = {BURNS_FUEL[powertrain]: "fuel_l_100km"} if powertrain in BURNS_FUEL else {}
    return fuel | ({"electricity": "electricity_kwh_100km"} if powertrain in PLUGS_IN else {})


def _check(row: CarRow, own: CarRow, powertrain: str, findings: Findings) -> None:
    """What the single-car checks don't know of: hydrogen, and defaults for the consumption."""
    label, is_fuel_cell = defaults.car_label(powertrain), powertrain == "fcev"
    foreign = ("fuel_l_100km", "electricity_kwh_100km") if is_fuel_cell else ("hydrogen_kg_100km", "fuel_cell_kgco2e")
    for key in (key for key in foreign if getattr(own, key)):
        findings.error("conflict.powertrain", own.at(key), field=own.label(key), powertrain=label)
    if is_fuel_cell and own.hydrogen_kg_100km == 0:
        findings.error(
            "missing.zero", own.at("hydrogen_kg_100km"), field=own.label("hydrogen_kg_100km"), powertrain=label
        )
    for key in _consumption_keys(powertrain).values():
        if own.curb_mass_kg and key not in own.given():
            heading = own.fields()[key].heading
            findings.warning("missing.fleet_consumption", own.at(key), field=heading, default=getattr(row, key))


def _vehicle_cycle(row: CarRow, findings: Findings) -> dict[str, float]:
    """Formula (1): materials, production and replacements."""
    shared = {key: getattr(row, key) for key in row.fields() if key in Vehicle.fields()}
    if row.powertrain == "fcev":
        # The method has no fuel cell car. Its body is made up like a hybrid's, whose fuel is then left out.
        fuel = defaults.national_car("hev").fuel_l_100km
        shared |= {"powertrain": "hev", "fuel_l_100km": fuel, "electricity_kwh_100km": None}
    result = life_cycle.calculate(Vehicle(method=METHOD, at=Origin(row.at), **shared))
    findings.extend(result.findings)
    kgco2e: dict[str, float] = defaultdict(float)
    for line in result.lines:
        if line.item not in ("fuel_production", "fuel_use"):
            for part, share in _parts_of(line, result.lines).items():
                kgco2e[part] += line.kgco2e * share
    return kgco2e


def _parts_of(line: Line, lines: tuple[Line, ...]) -> dict[str, float]:
    if line.unit == "set":
        # Spare tyres and batteries are made of what the first ones were.
        firsts = [first for first in lines if first.item == line.name]
        whole, shares = sum(first.kgco2e for first in firsts), defaultdict[str, float](float)
        for first in firsts:
            shares[_part_of(first)] += first.kgco2e / whole
        return shares
    return {_part_of(line): 1.0}


def _part_of(line: Line) -> str:
    if line.stage == "production":
        return "plant"
    if line.item == "li_ion_battery":
        return "battery"
    if line.item == "fluid_replacement" and line.multiplier is None:
        return "refrigerant"
    return _KEY_MATERIALS.get(line.name, "other_materials")
