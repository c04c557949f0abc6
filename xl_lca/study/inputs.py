"""What a user asks of a result: options to try, and how uncertain the inputs are. Neither changes the result."""

from collections.abc import Sequence
from typing import ClassVar

from xl_lca.core.fields import Limits, Record, choice, factor_field, number, text
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import Vehicle

_PERCENT = Limits((0, 100), hint=Text("Enter 20 for ±20%.", "±20% 请填写 20。"))


@frozen(kw_only=True)
class OptionRow(Record):
    """One change to the car. Rows of one option act together."""

    heading_key: ClassVar[str] = "option"
    is_advisory: ClassVar[bool] = True

    option: str | None = text("Option", "方案")
    change: str | None = choice("Change", "变更内容", "change")
    name: str | None = text("Material, power or gas", "材料、电力或气体")
    value: float | None = number("Value", "数值", ratio=True)
    factor: float | None = factor_field("Factor", "因子", "kgCO2e/unit", per="")
    source: str | None = text("Source", "数据来源")


@frozen(kw_only=True)
class RangeRow(Record):
    """How far one input may be off: a percentage either way, or limits in the input's own unit."""

    is_advisory: ClassVar[bool] = True

    input: str | None = text("Input", "输入项")
    plus_minus_pct: float | None = number("Either way", "上下浮动", "%", _PERCENT)
    low: float | None = number("Low", "下限")
    high: float | None = number("High", "上限")
    distribution: str | None = choice("Distribution", "分布", "distribution")
    source: str | None = text("Source", "数据来源")


def options_of(vehicle: Vehicle) -> Sequence[OptionRow]:
    return tuple(vehicle.added.get("options", ()))


def ranges_of(vehicle: Vehicle) -> Sequence[RangeRow]:
    return tuple(vehicle.added.get("ranges", ()))
