"""A car's result within other boundaries than the method's total."""

from xl_lca.core.text import Text
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.method import Method
from xl_lca.vehicle.result import Result

LABELS = {
    "vehicle_cycle": Text("Vehicle cycle", "车辆周期"),
    "fuel_cycle": Text("Fuel cycle", "燃料周期"),
    "full_life_cycle": Text("Full life cycle (not scored)", "全生命周期（不参与评分）"),
}
# CALCP 2021, 3.2.2. All else is the vehicle cycle of its formula (1).
_FUEL_CYCLE = ("fuel_production", "fuel_use")


def boundaries(result: Result, method: Method) -> dict[str, dict[str, float]]:
    """CALCP's two cycles, or under C-AHI the full life cycle of Appendix AD, if the end of life has data."""
    places, km = method.places, method.constant("lifetime_km").value
    total, kgco2e = equations.sum_kgco2e(result.stages.values(), places), {}
    if "end_of_life" not in result.outside_total:
        fuel = equations.sum_kgco2e((result.items[item] for item in _FUEL_CYCLE), places)
        kgco2e = {"vehicle_cycle": equations.sum_kgco2e([total, -fuel], places), "fuel_cycle": fuel}
    elif any(line.stage == "end_of_life" for line in result.lines):
        kgco2e = {"full_life_cycle": equations.sum_kgco2e([total, result.outside_total["end_of_life"]], places)}
    return {key: {"kgco2e": kg, "g_per_km": equations.g_per_km([kg], km, places)} for key, kg in kgco2e.items()}
