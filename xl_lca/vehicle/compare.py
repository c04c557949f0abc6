"""One car under every method, and the causes of the differences.

From gbt-2022, the other method's distance, energy factors, usage factors and GWPs are swapped in one after another,
so each cause is measured with those before it already changed. What is then left is split by where it arises.
"""

from dataclasses import replace
from typing import Any

from xl_lca.core import names
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.core.text import Language, Text
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.convert import convert
from xl_lca.vehicle.inputs import DEFAULT_METHOD, Vehicle
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.method import Method, method_named
from xl_lca.vehicle.result import Result

CAUSES = {
    "distance": Text("Distance", "行驶里程"),
    "grid": Text("Grid", "电力因子"),
    "usage_factors": Text("Usage factors", "使用系数"),
    "gwp": Text("GWPs", "全球变暖潜势"),
    "shares": Text("Material shares", "材料占比"),
    "plant": Text("Plant", "整车生产"),
    "exhaust": Text("Measured exhaust", "实测排气"),
    "maintenance": Text("Maintenance", "维保更换"),
    "boundary": Text("Boundary", "系统边界"),
    "rounding": Text("Rounding", "修约"),
}
_SWAPS = {"distance": "constant", "grid": "upstream_factor", "usage_factors": "usage_factor", "gwp": "gwp"}
_PLACES = 3
_UNDER = Text("Under {method}: {text}", "按 {method}：{text}")


@frozen
class Comparison:
    results: dict[str, Result]
    # By method: g/km of each cause. With gbt-2022's result they add up to that method's.
    causes: dict[str, dict[str, float]]
    findings: tuple[Finding, ...]

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "base": DEFAULT_METHOD,
            "results": {
                method: {"g_per_km": each.g_per_km, "stages": each.stages} for method, each in self.results.items()
            },
            "causes": self.causes,
            "findings": [found.as_dict(language) for found in self.findings],
        }


def compare(vehicle: Vehicle, own: Result) -> Comparison:
    """`own` is the vehicle's result under its own method."""
    if not own.ok:
        return Comparison({own.method: own}, {}, own.findings)
    notes = Findings(own.findings)
    cars = {method: convert(vehicle, method, notes) for method in names.vocabulary("method").entries}
    results = {method: own if method == own.method else life_cycle.calculate(car) for method, car in cars.items()}
    told = {(found.message_id, found.where) for found in notes}
    for method, result in results.items():
        # What is sound under one method may not be under another, whose figure would then mislead.
        new = [found for found in result.findings if (found.message_id, found.where) not in told]
        notes.extend(replace(found, text=_UNDER.filled(method=method, text=found.text)) for found in new)
        told |= {(found.message_id, found.where) for found in new}
    base = results[DEFAULT_METHOD]
    others = [method for method, result in results.items() if method != DEFAULT_METHOD and result.ok and base.ok]
    return Comparison(
        results, {method: _causes(cars[DEFAULT_METHOD], base, results[method]) for method in others}, tuple(notes)
    )


def _causes(car: Vehicle, base: Result, other: Result) -> dict[str, float]:
    target, mixed, before = method_named(other.method), method_named(DEFAULT_METHOD), base
    causes = dict.fromkeys(CAUSES, 0.0)
    for cause, table in _SWAPS.items():
        was = _unrounded(before, mixed)
        mixed = _with_table(mixed, target, table)
        before = life_cycle.calculate(car, tables=mixed)
        causes[cause] = _unrounded(before, mixed) - was
    per_km = 1000 / target.constant("lifetime_km").value
    causes |= {cause: kgco2e * per_km for cause, kgco2e in target.further_causes(other, before).items()}
    causes = {cause: rounded(g_per_km, _PLACES) for cause, g_per_km in causes.items()}
    assert other.g_per_km is not None and base.g_per_km is not None
    return causes | {"rounding": rounded(other.g_per_km - base.g_per_km - sum(causes.values()), _PLACES)}


def _unrounded(result: Result, method: Method) -> float:
    return equations.unrounded_g_per_km(result.stages.values(), method.constant("lifetime_km").value)


def _with_table(mixed: Method, target: Method, table: str) -> Method:
    entries = {key: entry for key, entry in mixed.entries.items() if key[0] != table}
    entries |= {key: entry for key, entry in target.entries.items() if key[0] == table}
    # A method with no usage factors also has no place for the user's own.
    groups = mixed.groups_with_losses if table != "usage_factor" or target.groups_with_losses else ()
    return replace(mixed, entries=entries, groups_with_losses=groups)
