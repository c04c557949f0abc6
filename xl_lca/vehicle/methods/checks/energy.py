"""Metered energy and transport legs."""

from collections.abc import Iterable
from dataclasses import replace

from xl_lca.core import names, units
from xl_lca.core.checks import check_own_factor, check_unlisted, need, need_all
from xl_lca.core.findings import Findings
from xl_lca.core.text import listed
from xl_lca.vehicle.inputs import EnergyRow, Vehicle, is_from_form
from xl_lca.vehicle.ledger.entries import Ledger
from xl_lca.vehicle.methods.energy import Flow, UnitMismatch, is_combustion
from xl_lca.vehicle.methods.method import Method
from xl_lca.vehicle.methods.production import SHOPS, fuel_of, is_energy, is_freight, metered, shop_of, transport_flow

# A plant this many times above or below the default is more likely per year, or in another unit.
FAR_FROM_DEFAULT_PLANT = 10
# In curb masses: raw material and packaging may outweigh the car, but a lorry's load does by far more.
_MOST_CARGO_PER_CAR = 3
# A plant or a shop below this part of the default that it ends is probably not all there.
_MUCH_SMALLER = 1 / 4
# An upstream factor that is this part of the fuel's combustion probably includes it.
WITH_COMBUSTION = 0.8
_OF_A_LEG = ("mode", "mass_kg", "distance_km", "load_kg", "fuel", "amount", "unit")


def check_production(ledger: Ledger, findings: Findings) -> None:
    check_energy(ledger.vehicle.production, Flow("production", ledger.method), findings)


def check_part_production(ledger: Ledger, findings: Findings) -> None:
    check_energy(ledger.vehicle.part_production, Flow("part_production", ledger.method), findings)


def check_plant_total(ledger: Ledger, kgco2e: float, findings: Findings) -> None:
    """Tells the likeliest cause alone."""
    method, rows = ledger.method, metered(ledger.vehicle.production)
    if not rows:
        return
    default, largest = method.production_factor().value, max(rows, key=lambda row: row.amount or 0)
    energies = [row for row in rows if is_energy(row)]
    shops = {shop_of(row) for row in energies}
    unmetered = [names.label(shop, "shop") for shop in SHOPS if shop not in shops]
    by_shop = bool(method.rows("shop_factor"))
    if (
        not default / FAR_FROM_DEFAULT_PLANT
        <= max(kgco2e, _on_the_grid(rows, method) * (kgco2e < default))
        <= default * FAR_FROM_DEFAULT_PLANT
    ):
        findings.warning("implausible.plant", largest.at("amount"), value=kgco2e, default=default)
    elif (energies or not by_shop) and not any(_may_be_electricity(row, method) for row in rows):
        findings.warning("implausible.no_electricity", rows[0].at("amount"))
    elif not by_shop and unmetered and not shops & {None, "whole_plant"}:
        findings.warning(
            "mass_balance.some_shops", energies[0].at("process"), shops=listed(unmetered), value=kgco2e, default=default
        )
    else:
        _check_ended_defaults(energies, method, findings)


def _check_ended_defaults(energies: list[EnergyRow], method: Method, findings: Findings) -> None:
    shops = {shop_of(row) or "whole_plant" for row in energies}
    is_whole = "whole_plant" in shops or not method.rows("shop_factor")
    for shop in ["whole_plant"] * bool(energies) if is_whole else sorted(shops):
        rows = [row for row in energies if is_whole or shop_of(row) == shop]
        default = (method.production_factor() if is_whole else method.entries["shop_factor", shop]).value
        if 0 < (kgco2e := _on_the_grid(rows, method)) < default * _MUCH_SMALLER:
            values = {"name": names.label(shop, "shop"), "value": f"{kgco2e:.0f}", "default": default}
            findings.warning("mass_balance.ends_plant_default", rows[0].at("amount"), **values)


def _on_the_grid(rows: Iterable[EnergyRow], method: Method) -> float:
    """What the energy would emit with all power from the grid, since green power is meant to be far below it."""
    flow = Flow("production", method)
    rows = (
        replace(row, name="electricity", factor=None) if _may_be_electricity(row, method) else row
        for row in rows
        if is_energy(row)
    )
    return sum(line.kgco2e for row in rows if row.amount for line in flow.lines(row))


def _may_be_electricity(row: EnergyRow, tables: Method) -> bool:
    return _kind_of(row.unit or "") == "energy" and not tables.heating_value(row.name or "")


def check_cargo(vehicle: Vehicle, findings: Findings) -> None:
    for leg in vehicle.transport:
        if vehicle.curb_mass_kg and (leg.mass_kg or 0) > vehicle.curb_mass_kg * _MOST_CARGO_PER_CAR:
            findings.warning("implausible.cargo", leg.at("mass_kg"), value=leg.mass_kg)


def check_transport(ledger: Ledger, findings: Findings) -> None:
    vehicle = ledger.vehicle
    check_cargo(vehicle, findings)
    for leg in vehicle.transport:
        if is_freight(leg):
            need(leg, "mode", findings)
            need(leg, "amount", findings)
            continue
        if not need_all(leg, _OF_A_LEG, findings):
            continue
        if leg.distance_km == 0:
            findings.error("missing.value", leg.at("distance_km"), field=leg.fields()["distance_km"].heading)
        if (leg.mass_kg or 0) > (leg.load_kg or 0):
            findings.error("conflict.cargo", leg.at("mass_kg"), load=leg.load_kg)
        check_energy([fuel_of(leg)], transport_flow(ledger), findings)


def check_energy(rows: Iterable[EnergyRow], flow: Flow, findings: Findings) -> None:
    for row in rows:
        if row.at.rejected or row.amount == 0:
            continue
        if row.amount is None:
            if row.factor is not None:
                need(row, "amount", findings)
        elif need(row, "name", findings) and need(row, "unit", findings):
            _check_metered(row, flow, findings)


def _check_metered(row: EnergyRow, flow: Flow, findings: Findings) -> None:
    assert row.name and row.unit
    name = names.label(row.name, "energy", "gas")
    default = flow.tables.gwp(row.name) or flow.tables.upstream_factor(row.name)
    if row.name == "coal":
        findings.error("missing_factor.coal", row.at("name"))
        return
    if not default and not flow.tables.heating_value(row.name):
        check_unlisted(row, "name", "factor", findings)
        return
    try:
        flow.lines(row)
        # Steam is often bought by its heat, which only the user's own factor can price.
        by_heat = row.name.startswith("steam") and row.factor is not None and _kind_of(row.unit) == "energy"
        on_default = [] if by_heat else flow.lines(replace(row, amount=1.0, factor=None))
    except UnitMismatch as mismatch:
        usable = ", ".join(units.symbols(mismatch.needed.kind))
        findings.error("unit.mismatch", row.at("unit"), unit=row.unit, name=name, usable=usable)
        return
    of_one = on_default if row.factor is None else flow.lines(replace(row, amount=1.0))
    burned = sum(line.kgco2e for line in of_one if is_combustion(line))
    if burned and (row.factor or 0) >= burned * WITH_COMBUSTION:
        findings.warning("duplicate.combustion", row.at("factor"), name=name, value=row.factor, burned=f"{burned:.4g}")
    elif default is None and row.factor is None:
        findings.warning("missing_factor.upstream", row.at("factor"), name=name)
    elif per_unit := on_default[0].kgco2e if on_default else None:
        check_own_factor(
            replace(row, factor_kind=None) if is_from_form(row) else row, "factor", per_unit, name, findings
        )


def _kind_of(unit: str) -> str | None:
    known = units.find(unit)
    return known.kind if known else None
