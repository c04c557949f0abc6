"""Where a result comes from, and how far each input moves it."""

from dataclasses import replace

from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Basis
from xl_lca.core.text import Text
from xl_lca.study.calculation.terms import counted_lines, model_of
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.method import Method, method_of
from xl_lca.vehicle.result import Result, item_label

STEP_PCT = 10.0
DISTANCE = Text("Lifetime distance", "生命周期行驶里程")
_IN_ITEM = Text("{item}: {line}", "{item}：{line}")


@frozen
class HotSpot:
    label: Text
    g_per_km: float
    share: float
    cumulative: float


@frozen
class Swing:
    """The change in g/km when one input is lower or higher by the step, with all the others as they are."""

    label: Text
    value: float
    unit: str
    basis: Basis
    if_lower: float
    if_higher: float


def hot_spots(vehicle: Vehicle, result: Result) -> list[HotSpot]:
    kgco2e: dict[Text, float] = {}
    for line in counted_lines(result):
        item = item_label(line.item)
        label = line.label if line.label.en.startswith(item.en) else _IN_ITEM.filled(item=item, line=line.label)
        label = item if line.item.endswith("_replacement") else label
        kgco2e[label] = kgco2e.get(label, 0.0) + line.kgco2e
    whole, so_far, spots = sum(kgco2e.values()), 0.0, []
    lifetime_km = method_of(vehicle).constant("lifetime_km").value
    for label, kg in sorted(kgco2e.items(), key=lambda pair: -pair[1]):
        so_far += kg
        spots.append(HotSpot(label, equations.unrounded_g_per_km([kg], lifetime_km), kg / whole, so_far / whole))
    return spots


def sensitivity(vehicle: Vehicle, result: Result, step_pct: float = STEP_PCT) -> list[Swing]:
    """Largest first."""
    model, step = model_of(vehicle, result), step_pct / 100
    swings = [
        Swing(each.label, each.value, each.unit, each.basis, -slope * step, slope * step)
        for each, slope in model.slopes().items()
        # CO2's is 1 by definition.
        if (each.kind, each.key) != ("gwp", "CO2")
    ]

    def over(lifetime_km: float) -> float:
        """The distance moves nothing that is posted."""
        method = with_lifetime(model.ledger.method, lifetime_km)
        stages = method.calculate(replace(model.ledger, vehicle=uncut, method=method), Findings()).stages
        return equations.unrounded_g_per_km(stages.values(), lifetime_km)

    km, base = model.lifetime_km, equations.unrounded_g_per_km(result.stages.values(), model.lifetime_km)
    # The cut-off rule is checked at the method's own distance.
    uncut = replace(model.ledger.vehicle, cut_offs=())
    swings.append(Swing(DISTANCE, km, "km", "default", over(km * (1 - step)) - base, over(km * (1 + step)) - base))
    return sorted(swings, key=lambda swing: -abs(swing.if_higher - swing.if_lower))


def with_lifetime(tables: Method, lifetime_km: float) -> Method:
    return tables.with_value(("constant", "lifetime_km"), lifetime_km)
