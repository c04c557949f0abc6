"""The names of the causes and of the natures of a change, and a difference as printed tables."""

from collections.abc import Mapping
from typing import Any

from xl_lca.core.cells import Grid
from xl_lca.core.text import Language, Text, same
from xl_lca.study.tables import Column

CAUSES = {
    "powertrain": Text("Powertrain", "动力类型"),
    "masses": Text("Masses", "材料质量"),
    "recycled": Text("Recycled content", "再生材料比例"),
    "factors": Text("Factors", "排放因子"),
    "suppliers": Text("Suppliers", "供应商数据"),
    "battery": Text("Battery", "动力电池"),
    "production": Text("Production", "生产"),
    "transport": Text("Transport", "运输"),
    "consumption": Text("Consumption", "行驶能耗"),
    "grid": Text("Grid", "电力因子"),
    "replacements": Text("Replacements", "更换次数"),
    "refrigerant": Text("Refrigerant", "制冷剂种类"),
    "tables": Text("Tables and method", "缺省值表与方法"),
    "rounding": Text("Rounding", "修约"),
}
NATURES = {
    "real": Text("Real change", "实际变化"),
    "default_replaced": Text("Default replaced by data", "缺省值改为实际数据"),
    "fell_back": Text("Fell back to a default", "退回缺省值"),
    "accounting": Text("Accounting", "核算口径"),
}
BEFORE, AFTER, _IN_ALL = Text("Before", "变更前"), Text("After", "变更后"), Text("In all", "合计")
TITLE = Text("What changed, in gCO2e/km. The axis doesn't start at 0", "变化的原因（gCO2e/km，坐标轴不从 0 开始）")
NO_CHANGE = Text("Nothing that bears on the result differs.", "影响结果的数据没有差异。")
_CARRIED = Text(
    "{which}: {then} gCO2e/km with the other tables that its workbook carries, and {now} with the installed ones.",
    "{which}：按其工作簿所带的其他版本缺省值表为 {then} gCO2e/km，按已安装的缺省值表为 {now}。",
)
_SIGNED, _CAUSE = "+0.000;-0.000;0.000", Column(Text("Cause", "原因"))
CARS = (
    Column(Text("Car", "车辆")),
    Column(Text("Name", "名称")),
    Column(Text("Method", "核算方法")),
    Column(same("gCO2e/km"), "0.00#"),
)
BY_CAUSE = (_CAUSE, Column(same("gCO2e/km"), _SIGNED), *(Column(label, _SIGNED) for label in NATURES.values()))
BY_LINE = (_CAUSE, Column(Text("Line", "明细")), Column(Text("Nature", "性质")), Column(same("gCO2e/km"), _SIGNED))


def car_rows(content: Mapping[str, Any], language: Language) -> Grid:
    return [
        [which.say(language), car["name"] or "", car["method"], content[key]]
        for which, key, car in zip((BEFORE, AFTER), ("before", "after"), content["cars"], strict=True)
    ]


def cause_rows(content: Mapping[str, Any], language: Language) -> Grid:
    """The sum always tells the real change, even if there is none."""
    rows = [[each["label"], each["g_per_km"], *(each[key] or None for key in NATURES)] for each in content["causes"]]
    sums = (content[key] if key == "real" or any(each[key] for each in content["causes"]) else None for key in NATURES)
    return [*rows, [_IN_ALL.say(language), content["change"], *sums]]


def line_rows(content: Mapping[str, Any], language: Language) -> Grid:
    return [
        [CAUSES[line["cause"]].say(language), line["label"], NATURES[line["nature"]].say(language), line["g_per_km"]]
        for line in content["lines"]
    ]


def notes(content: Mapping[str, Any]) -> list[Text]:
    return [
        _CARRIED.filled(which=which, then=car["on_carried_tables"], now=car["on_installed_tables"])
        for which, car in zip((BEFORE, AFTER), content["cars"], strict=True)
        if car["on_carried_tables"] is not None
    ]
