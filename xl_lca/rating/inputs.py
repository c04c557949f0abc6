"""A car's C-AHI test results, and the rating that they earn."""

from collections.abc import Mapping
from dataclasses import field
from typing import Any

from xl_lca.core.fields import Limits, Record, number, text
from xl_lca.core.findings import Finding, has_errors
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text
from xl_lca.vehicle.inputs import Vehicle

ITEMS = {
    "carbon": Text("Carbon footprint", "产品碳足迹"),
    "non_exhaust": Text("Non-exhaust emissions", "非排气排放"),
    "cold_range": Text("Cold range", "低温续航"),
    "highway_range": Text("Motorway range", "高速续航"),
}


@frozen
class Figure:
    """A number that is scored."""

    item: str
    label: Text
    unit: str
    # To how many decimal places a target is given.
    places: int = 1
    more_is_better: bool = False


FIGURES = {
    "g_per_km": Figure("carbon", ITEMS["carbon"], "gCO2e/km", 2),
    "pedal_pct": Figure("non_exhaust", Text("Tyres: pedal position", "轮胎：加速踏板系数"), "%", more_is_better=True),
    "brake_disc_c": Figure("non_exhaust", Text("Brakes: disc temperature", "制动：刹车盘温度"), "°C"),
    "cold_range_loss_pct": Figure("cold_range", Text("Range loss", "续航衰减率"), "%"),
    "warmup_min": Figure("cold_range", Text("Cabin warm-up", "乘员舱升温时间"), "min"),
    "highway_range_loss_pct": Figure("highway_range", ITEMS["highway_range"], "%"),
}

AS_PERCENT = Text("Enter 35 for 35%.", "35% 请填写 35。")
_PEDAL = Limits((0, 100), (5, 70), False, AS_PERCENT)
_LOSS = Limits((-100, 100), (5, 80), False, AS_PERCENT)
_WEIGHT = Limits((0, 100), (10, 90), False, AS_PERCENT)
_DISC = Limits((0, 800), (20, 280), False, Text("Enter degrees Celsius.", "请以摄氏度填写。"))
_WARMUP = Limits((0, 240), (1, 60), False, Text("Enter minutes as a plain number.", "请以分钟数填写。"))
_RANGE = Limits((1, 3000), (10, 1300), False, Text("Enter kilometres.", "请以千米填写。"))
_FUEL = Limits((1, 50), (3, 20), False, Text("Enter litres per 100 km.", "请以 L/100 km 填写。"))
_DEMAND = Limits(
    (2e6, 1e8), (7e6, 4e7), False, Text("Enter Ws: 4 kWh is 14400000.", "请以 Ws 填写：4 kWh 即 14400000。")
)


@frozen(kw_only=True)
class RatingInputs(Record):
    pedal_pct: float | None = number("Mean pedal position", "平均加速踏板系数", "%", _PEDAL)
    brake_disc_c: float | None = number("Mean disc temperature", "刹车盘平均温度", "°C", _DISC)
    tyre_weight_pct: float | None = number("Weight of the tyre score", "轮胎得分权重", "%", _WEIGHT)
    cold_range_loss_pct: float | None = number("Cold range loss", "低温续航衰减率", "%", _LOSS)
    highway_range_loss_pct: float | None = number("Motorway range loss", "高速续航衰减率", "%", _LOSS)
    warmup_min: float | None = number("Cabin warm-up time", "乘员舱升温时间", "min", _WARMUP)

    # What the losses come from. A plug-in hybrid's ranges are equivalent all-electric ones.
    announced_range_km: float | None = number("Announced range", "公告续驶里程", "km", _RANGE)
    normal_range_km: float | None = number("Range at 23 °C", "常温续驶里程", "km", _RANGE)
    cold_range_km: float | None = number("Range at -7 °C", "低温续驶里程", "km", _RANGE)
    highway_range_km: float | None = number("Range at 120 km/h", "高速续驶里程", "km", _RANGE)

    non_exhaust_log: str | None = text("Non-exhaust log", "非排气排放试验记录")
    normal_range_log: str | None = text("Log at 23 °C", "常温续航试验记录")
    cold_range_log: str | None = text("Log at -7 °C", "低温续航试验记录")
    highway_range_log: str | None = text("Log at 120 km/h", "高速续航试验记录")
    depleting_log: str | None = text("Charge-depleting log", "电量消耗模式试验记录")
    sustaining_fuel_l_100km: float | None = number("Charge-sustaining fuel", "电量保持模式油耗", "L/100 km", _FUEL)
    cycle_energy_ws: float | None = number("Cycle energy demand", "循环能量需求", "Ws", _DEMAND)


@frozen
class Need:
    """What one figure must reach for the next star, if all the others stay as they are."""

    figure: str
    # None if no value of this figure is enough.
    target: float | None

    @property
    def text(self) -> Text:
        figure = FIGURES[self.figure]
        if self.target is None:
            return Text("Not enough alone", "仅靠此项不够")
        bound = Text("At least {}", "不低于 {}") if figure.more_is_better else Text("At most {}", "不高于 {}")
        return Text(*(words.format(f"{self.target:.{figure.places}f} {figure.unit}") for words in bound))

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        item = FIGURES[self.figure].item
        return {"item": item, "figure": self.figure, "target": self.target, "message": self.text.say(language)}


@frozen
class Rating:
    """A score is None if its test is missing or doesn't apply. An error withholds them all."""

    findings: tuple[Finding, ...]
    scores: Mapping[str, float | None] = field(default_factory=lambda: dict.fromkeys(ITEMS))
    # Shares of 1, for the items that apply.
    weights: Mapping[str, float] = field(default_factory=dict)
    # By the keys of FIGURES: what was scored, and its points. Slow warm-up has negative points.
    figures: Mapping[str, float] = field(default_factory=dict)
    points: Mapping[str, float] = field(default_factory=dict)
    weighted: float | None = None
    stars: int | None = None
    # The weighted score at which the next star starts, and the ways to it.
    next_star_at: float | None = None
    needs: tuple[Need, ...] = ()

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        needs = [need.as_dict(language) for need in self.needs]
        return {
            "scores": dict(self.scores),
            "weighted": self.weighted,
            "stars": self.stars,
            "weights": dict(self.weights),
            "figures": dict(self.figures),
            "points": dict(self.points),
            "next_star": {"weighted": self.next_star_at, "needs": needs} if needs else None,
            "findings": [found.as_dict(language) for found in self.findings],
        }


def tests_of(vehicle: Vehicle) -> RatingInputs:
    return vehicle.added.get("rating") or RatingInputs()
