"""A fleet as the user describes it. None is a blank, which takes the national default."""

from dataclasses import field

from xl_lca.core.fields import Field, Limits, Record, RowTypes, choice, number, text
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import Vehicle

METHOD = "calcp-2021"
# The year that the default cars and factors describe, and the years that a fleet may span.
BASE_YEAR, EARLIEST_YEAR, FIRST_RESULT_YEAR, LAST_YEAR = 2020, 1980, 2001, 2060
# Section 4.3: this age stands for all older cars too.
OLDEST_AGE = 15
POWERTRAINS = ("gasoline", "diesel", "hev", "phev", "bev", "fcev")
NEW_ENERGY = ("phev", "bev", "fcev")
AVERAGE, AVERAGE_LABEL = "average", Text("Average new car", "平均新车")
HYDROGEN_ROUTES = ("methane_reforming", "coal_gasification", "chlor_alkali", "coke_oven_gas", "biomass", "electrolysis")
DEFAULT_SCENARIO, DEFAULT_CAR = "current", "bev"
SCENARIOS = {
    "current": Text("Current policy", "现有政策"),
    "intermediate": Text("Intermediate", "中等减排"),
    "intensive": Text("Intensive", "强化减排"),
}
LEVERS = {
    "grid": Text("Grid", "电网清洁化"),
    "electrification": Text("Electrification", "车辆电动化"),
    "materials": Text("Material efficiency", "材料效率"),
    "plant": Text("Plant efficiency", "生产能效"),
    "battery": Text("Battery", "动力电池"),
    "use": Text("Use efficiency", "使用能效"),
    "fuels": Text("Alternative fuels", "替代燃料"),
    "distance": Text("Distance driven", "行驶里程"),
}
BASES = {
    "published": Text("Published", "公布值"),
    "derived": Text("Derived", "推算值"),
    "assumed": Text("Assumed", "假设值"),
    "own": Text("Your own", "自填值"),
}


def _years(first: int) -> Limits:
    hint = Text("Enter a year from {first} to {last}.", "请填写 {first} 至 {last} 之间的年份。")
    return Limits((first, LAST_YEAR), zero_means_none=False, hint=hint.filled(first=first, last=LAST_YEAR))


def _between(possible: tuple[float, float], usual: tuple[float, float], en: str, zh: str) -> Limits:
    return Limits(possible, usual, False, Text(en, zh))


def _as_in_vehicle(key: str) -> dict[str, Field]:
    return {"field": Vehicle.fields()[key]}


_ANY_YEAR, _RESULT_YEAR = _years(EARLIEST_YEAR), _years(FIRST_RESULT_YEAR)
# Cars are whole, so that 19.03 for millions is an error and not a very small fleet.
_CARS = Limits((0, 5e9), hint=Text("Enter a number of cars.", "请填写车辆数（辆）。"))
_LIFE = _between((1, 50), (2, 25), "Enter years, such as 14.46.", "请以年填写，如 14.46。")
_SHAPE = _between((1, 50), (1, 50), "Enter 1 to 50, such as 4.79.", "请填写 1 至 50 之间的数，如 4.79。")
_AGE = _between((1, 80), (1, 80), "Enter an age in years.", "请填写车龄（年）。")
_FALL = _between((0, 0.9), (0, 0.15), "Enter 0.03 or 3%.", "请填写 0.03 或 3%。")
_DISTANCE = _between((100, 500_000), (2000, 150_000), "Enter km a year for one car.", "请填写单车年行驶公里数。")
_HYDROGEN = Limits((0.1, 10), (0.4, 2.5), hint=Text("Enter kg per 100 km.", "请以 kg/100 km 填写。"))
_STACK = Limits((0, 100_000), (200, 20_000), hint=Text("Enter kgCO2e for one car.", "请填写单车 kgCO2e。"))
_AS_INDEX = (
    "Enter a multiple of 2020: 0.8 or 80% is a fifth less.",
    "请填写相对 2020 年的倍数：0.8 或 80% 即降低两成。",
)
# By the kind of a scenario input: its unit and its limits.
KINDS = {
    "share": ("0–1", _between((0, 1), (0, 1), "Enter 0.62 or 62%.", "请填写 0.62 或 62%。")),
    "index": ("2020 = 1", _between((0, 5), (0, 1.5), *_AS_INDEX)),
    "use_index": ("2020 = 1", _between((0.01, 5), (0.3, 2), *_AS_INDEX)),
    "per_kwh": ("kgCO2e/kWh", _between((0, 2), (0, 1.3), "Enter kgCO2e/kWh.", "请以 kgCO2e/kWh 填写。")),
    "per_kg": ("kgCO2e/kg", _between((0, 100), (0, 50), "Enter kgCO2e/kg.", "请以 kgCO2e/kg 填写。")),
    "per_litre": ("kgCO2e/L", _between((0, 20), (0, 3.2), "Enter kgCO2e/L.", "请以 kgCO2e/L 填写。")),
    "kwh_per_kg": ("kWh/kg", _between((0, 100), (0, 70), "Enter kWh/kg.", "请以 kWh/kg 填写。")),
}


@frozen(kw_only=True)
class YearRow(Record):
    """A year's sales, or the stock to be reached at its end."""

    year: float | None = number("Year", "年份", "", _ANY_YEAR, whole=True)
    sales: float | None = number("Cars sold or bought", "销量或购入量", "", _CARS, whole=True)
    stock: float | None = number("Stock target", "保有量目标", "", _CARS, whole=True)
    source: str | None = text("Your source", "自填数据来源")


@frozen(kw_only=True)
class StockRow(Record):
    """Cars on the road at the end of the year before the first."""

    powertrain: str | None = choice("Powertrain", "动力类型", "powertrain", "other_powertrain")
    model_year: float | None = number("Year sold new", "新车售出年份", "", _ANY_YEAR, whole=True)
    cars: float | None = number("Cars", "车辆数", "", _CARS, whole=True)
    source: str | None = text("Your source", "自填数据来源")


@frozen(kw_only=True)
class CarRow(Record):
    """The average new car of a powertrain."""

    powertrain: str | None = choice("Powertrain", "动力类型", "powertrain", "other_powertrain")
    curb_mass_kg: float | None = field(default=None, metadata=_as_in_vehicle("curb_mass_kg"))
    fuel_l_100km: float | None = field(default=None, metadata=_as_in_vehicle("fuel_l_100km"))
    electricity_kwh_100km: float | None = field(default=None, metadata=_as_in_vehicle("electricity_kwh_100km"))
    hydrogen_kg_100km: float | None = number("Hydrogen consumption", "氢气消耗量", "kg/100 km", _HYDROGEN)
    battery_kwh: float | None = field(default=None, metadata=_as_in_vehicle("battery_kwh"))
    battery_chemistry: str | None = choice("Battery chemistry", "动力电池类型", "chemistry")
    fuel_cell_kgco2e: float | None = number("Fuel cell and tank", "电堆及储氢瓶", "kgCO2e", _STACK)
    km_per_year: float | None = number("Distance a year", "年行驶里程", "km", _DISTANCE)
    source: str | None = text("Your source", "自填数据来源")


@frozen(kw_only=True)
class LeverRow(Record):
    """One point of a scenario input's path."""

    input: str | None = text("Input", "参数")
    year: float | None = number("Year", "年份", "", _ANY_YEAR, whole=True)
    value: float | None = number("All scenarios", "所有情景", ratio=True)
    current: float | None = number(*SCENARIOS["current"], ratio=True)
    intermediate: float | None = number(*SCENARIOS["intermediate"], ratio=True)
    intensive: float | None = number(*SCENARIOS["intensive"], ratio=True)
    source: str | None = text("Your source", "自填数据来源")

    def column_for(self, scenario: str) -> str:
        return "value" if getattr(self, scenario) is None else scenario


@frozen(kw_only=True)
class Fleet(Record):
    name: str | None = text("Fleet name", "车队名称")
    scenario: str | None = text("Scenario", "情景")
    first_year: float | None = number("First year", "起始年份", "", _RESULT_YEAR, whole=True)
    last_year: float | None = number("Last year", "终止年份", "", _RESULT_YEAR, whole=True)
    survival_years: float | None = number("Survival: typical life", "存活曲线：特征寿命（年）", "", _LIFE)
    survival_shape: float | None = number("Survival: shape", "存活曲线：形状参数", "", _SHAPE)
    retirement_age: float | None = number("Last age in use", "最大使用车龄", "", _AGE, whole=True)
    distance_fall: float | None = number("Fall in distance with age", "里程随车龄年降幅", "", _FALL, ratio=True)
    focus_car: str | None = text("Car to look at", "查看的车型")
    focus_year: float | None = number("Year to look at", "查看的年份", "", _RESULT_YEAR, whole=True)

    # None, unlike an empty table, stands for China's national sales and stock.
    years: tuple[YearRow, ...] | None = field(default=None)
    opening_stock: tuple[StockRow, ...] = field(default=())
    cars: tuple[CarRow, ...] = field(default=())
    levers: tuple[LeverRow, ...] = field(default=())


FLEET_ROW_TYPES: RowTypes = {
    "years": (YearRow, ("year",)),
    "opening_stock": (StockRow, ("powertrain", "model_year", "cars")),
    "cars": (CarRow, ("powertrain",)),
    "levers": (LeverRow, ("input", "year")),
}
