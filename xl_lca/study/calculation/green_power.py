"""Shares of other power in place of the grid's. They are priced last, so the order of an option's rows is free."""

from dataclasses import replace

from xl_lca.core import units
from xl_lca.core.frozen import frozen
from xl_lca.vehicle.inputs import AnyEnergy, EnergyRow, PlantRow, Vehicle
from xl_lca.vehicle.methods.data import grid_factor
from xl_lca.vehicle.methods.energy import Flow
from xl_lca.vehicle.methods.method import Method


@frozen
class Power:
    option: str
    share: float
    kgco2e_per_kwh: float


Mix = tuple[Power, ...]


def with_power(mix: Mix, new: Power) -> Mix:
    """Shares add. Earlier options give way to this one: wholly if theirs is the same power, else as far as it needs."""
    own = [*(each for each in mix if each.option == new.option), new]
    earlier = [each for each in mix if each.option != new.option and each.kgco2e_per_kwh != new.kgco2e_per_kwh]
    room, taken = max(0.0, 1 - sum(each.share for each in own)), sum(each.share for each in earlier)
    kept = 1.0 if taken <= room else room / taken
    return (*(replace(each, share=each.share * kept) for each in earlier), *own)


def is_power(energy: EnergyRow) -> bool:
    unit = units.find(energy.unit or "")
    return energy.name == "electricity" and bool(energy.amount) and unit is not None and unit.kind == "energy"


def priced(car: Vehicle, tables: Method, in_plant: Mix, for_driving: Mix) -> Vehicle:
    flow = Flow("production", tables, grid_factor(car, tables))
    plant = replace(flow, grid=grid_factor(car, tables, in_plant=True))

    def at(mix: Mix, energy: AnyEnergy) -> AnyEnergy:
        if not is_power(energy):
            return energy
        (now,), (metered,) = (
            (plant if isinstance(energy, PlantRow) else flow).lines(replace(energy, amount=1.0, factor=own))
            for own in (energy.factor, None)
        )
        kwh = metered.amount.value
        return replace(energy, factor=_blend(mix, now.kgco2e / kwh) * kwh)

    if not for_driving:
        return replace(car, production=tuple(at(in_plant, each) for each in car.production))
    # The grid factor also prices the plants' electricity, so theirs is fixed first.
    return replace(
        car,
        production=tuple(at(in_plant, each) for each in car.production),
        part_production=tuple(at((), each) for each in car.part_production),
        grid_factor=_blend(for_driving, grid_factor(car, tables).value),
    )


def _blend(mix: Mix, grid: float) -> float:
    return max(0.0, 1 - sum(each.share for each in mix)) * grid + sum(each.share * each.kgco2e_per_kwh for each in mix)
