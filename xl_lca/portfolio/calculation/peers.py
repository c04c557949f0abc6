"""A car's place among the models of its class that Schedule 7 of the CALCP 2021 report publishes."""

import statistics
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from xl_lca.core import names
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.core.text import Language, Text, listed
from xl_lca.portfolio.calculation.classes import GOODS, size_of, stated_classes
from xl_lca.portfolio.published import CALCP, published_models
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.result import Result

# The report knew no more of a car than these. Site data, or another grid, would compare unlike with like.
LIKE_FOR_LIKE = (
    *("powertrain", "curb_mass_kg", "fuel_l_100km", "electricity_kwh_100km", "utility_factor", "battery_kwh"),
    "battery_chemistry",
)
SIZE_KEYS = ("vehicle_class", "length_mm", "wheelbase_mm")
_PLACED = Text(
    "On calcp-2021 defaults this car gives {g} gCO2e/km: lower than {all.higher} of the {all.models} class {name} "
    "models published for 2020 (median {all.median:.1f}){alike}. Those rest on NEDC consumption.",
    "按 calcp-2021 缺省值，本车为 {g} gCO2e/km：2020 年公布的 {all.models} 款 {name} 级车型"
    "（中位数 {all.median:.1f}）中，本车低于 {all.higher} 款{alike}。公布值基于 NEDC 能耗。",
)
_ALIKE = Text(
    ", and than {own.higher} of the {own.models} with its powertrain (median {own.median:.1f})",
    "；同动力类型的 {own.models} 款（中位数 {own.median:.1f}）中，低于 {own.higher} 款",
)
_NONE_ALIKE = Text(", none of which has its powertrain", "；其中没有同动力类型的车型")
_NO_CLASS = Text(
    "To compare this car with published models, enter its model class (A00, A0, A, B or C) in the basic information, "
    "or its wheelbase and length, with Sedan, SUV or MPV as the class.",
    "如需与已公布车型比较，请在基本信息中填写车型级别（A00、A0、A、B 或 C），"
    "或填写轴距和车长，并在车型级别中注明轿车、SUV 或 MPV。",
)
_NO_PEERS = Text(
    "The CALCP 2021 report publishes passenger cars of classes A00 to C only, and this car is in none of them.",
    "CALCP 2021 报告仅公布了 A00 至 C 级乘用车，本车不属于其中任何级别。",
)
_NO_RESULT = Text(
    "No comparison with published models yet: it is made on calcp-2021 defaults, and needs {fields}.",
    "暂无法与已公布车型比较：比较按 calcp-2021 缺省值进行，请填写或修正：{fields}。",
)


@frozen
class Place:
    models: int
    # How many of them are published as lower than the car, and as higher.
    lower: int
    higher: int
    median: float

    @property
    def rank(self) -> int:
        return self.lower + 1


@cache
def published_values(classes: tuple[str, ...], powertrain: str | None = None) -> list[float]:
    models = (each for each in published_models() if each.vehicle_class in classes)
    return sorted(each.g_per_km for each in models if powertrain in (None, each.powertrain))


def place(g_per_km: float, classes: tuple[str, ...], powertrain: str | None = None) -> Place | None:
    """None if no such model is published. The car is compared at the schedule's one decimal."""
    values, own = published_values(classes, powertrain), rounded(g_per_km, 1)
    if not values:
        return None
    higher = len(values) - bisect_right(values, own)
    return Place(len(values), bisect_left(values, own), higher, rounded(statistics.median(values), 1))


def like_for_like(vehicle: Vehicle, found_while_reading: Iterable[Finding] = ()) -> Result:
    """The car as the report would have calculated it."""
    inputs = {key: getattr(vehicle, key) for key in LIKE_FOR_LIKE}
    own_places = {vehicle.at(key) for key in LIKE_FOR_LIKE}
    found = [each for each in found_while_reading if each.where in own_places]
    # A cell that plays no part here may be unreadable: it can name a factor from a range that we aren't given.
    at = replace(vehicle.at, rejected={key: raw for key, raw in vehicle.at.rejected.items() if key in LIKE_FOR_LIKE})
    return life_cycle.calculate(Vehicle(method=CALCP, at=at, **inputs), found)


def comparison(vehicle: Vehicle, found_while_reading: Iterable[Finding] = (), language: Language = "en") -> str:
    """One sentence on the car's place in its class, or on what is needed for one."""
    result = like_for_like(vehicle, found_while_reading)
    size = size_of(vehicle.vehicle_class or "", vehicle.length_mm, vehicle.wheelbase_mm)
    faulty = {found.where for found in result.findings if found.severity == "error"}
    keys = [key for key in LIKE_FOR_LIKE if vehicle.at(key) in faulty]
    if not stated_classes(vehicle.vehicle_class or ""):
        keys += [key for key in SIZE_KEYS if key in vehicle.at.rejected]
    if keys or result.g_per_km is None:
        fields = [_chemistries() if key == "battery_chemistry" else vehicle.label(key) for key in keys]
        in_a_sentence = [Text(each.en[0].lower() + each.en[1:], each.zh) for each in fields]
        return _NO_RESULT.filled(fields=listed(in_a_sentence)).say(language)
    if not (overall := place(result.g_per_km, size.classes)):
        is_known = size.classes or vehicle.wheelbase_mm or size.body in (GOODS, "crossover")
        return (_NO_PEERS if is_known else _NO_CLASS).say(language)
    own = place(result.g_per_km, size.classes, vehicle.powertrain)
    alike = (_ALIKE if own else _NONE_ALIKE).say(language).format(own=own)
    g = f"{rounded(result.g_per_km, 1):.1f}"
    return _PLACED.say(language).format(g=g, all=overall, name=size.group, alike=alike)


def _chemistries() -> Text:
    field, choices = Vehicle.label("battery_chemistry"), listed(names.labels("chemistry"))
    return Text("{field} ({choices})", "{field}：{choices}").filled(field=field, choices=choices)
