"""A lab's logs as numbers, and the columns that each kind of log has."""

from collections.abc import Mapping

from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text


@frozen
class Column:
    label: Text
    # Each unit's size in the first, which is assumed where the log names none.
    units: Mapping[str, float]
    possible: tuple[float, float]
    also: tuple[str, ...] = ()


_CELSIUS = {"°C": 1, "C": 1, "degC": 1, "摄氏度": 1}
_SPEEDS = {"km/h": 1, "kph": 1, "km/hr": 1, "千米/小时": 1, "公里/小时": 1, "m/s": 3.6, "mph": 1.609344}
COLUMNS = {
    "time_s": Column(
        Text("Time", "时间"),
        {"s": 1, "sec": 1, "seconds": 1, "秒": 1, "ms": 0.001, "毫秒": 0.001, "min": 60, "hh:mm:ss": 1},
        (-1e6, 1e11),
        ("t", "timestamp", "elapsed time", "test time", "时刻", "时间戳", "试验时间"),
    ),
    "speed_kmh": Column(
        Text("Speed", "车速"),
        _SPEEDS,
        (-2, 250),
        ("v", "velocity", "vehicle speed", "actual speed", "速度", "实际车速", "实测车速", "车辆速度"),
    ),
    "pedal_pct": Column(
        Text("Pedal position", "踏板位置"),
        {"%": 1, "pct": 1, "percent": 1},
        (-1, 101),
        (
            *("pedal", "accelerator", "accelerator pedal", "accelerator pedal position"),
            *("油门踏板位置", "加速踏板位置", "油门踏板", "加速踏板", "油门开度", "踏板开度", "加速踏板开度"),
        ),
    ),
    "disc_near_c": Column(
        Text("Disc near", "刹车盘近端温度"),
        _CELSIUS,
        (5, 800),
        ("near", "near temperature", "disc near temperature", "near disc temperature", "近端温度", "制动盘近端温度"),
    ),
    "disc_far_c": Column(
        Text("Disc far", "刹车盘远端温度"),
        _CELSIUS,
        (5, 800),
        ("far", "far temperature", "disc far temperature", "far disc temperature", "远端温度", "制动盘远端温度"),
    ),
    "cycle": Column(
        Text("Cycle", "循环序号"), {"": 1}, (0, 1000), ("cycle number", "循环", "试验循环", "试验循环序号")
    ),
    # A running total of distance soon passes the upper limit.
    "distance_km": Column(Text("Distance", "行驶里程"), {"km": 1, "m": 0.001}, (0.1, 30), ("里程", "行驶距离")),
    "fuel_l_100km": Column(
        Text("Fuel consumption", "燃料消耗量"), {"L/100 km": 1}, (0, 50), ("fuel", "FC", "油耗", "燃油消耗量")
    ),
    "energy_change_wh": Column(
        Text("Energy change", "电能变化量"),
        {"Wh": 1, "kWh": 1000},
        (-20_000, 20_000),
        ("battery energy change", "REESS energy change", "ΔE", "ΔE REESS", "REESS电能变化量"),
    ),
}
# The first column orders the rows.
NON_EXHAUST_LOG = ("time_s", "speed_kmh", "pedal_pct", "disc_near_c", "disc_far_c")
RANGE_LOG = ("time_s", "speed_kmh")
DEPLETING_LOG = ("cycle", "distance_km", "fuel_l_100km", "energy_change_wh")


@frozen
class Signal:
    """One column's readings, and when each was taken: in seconds, or by the number of the cycle."""

    at: list[float]
    values: list[float]


@frozen
class Log:
    name: str
    signals: Mapping[str, Signal]
