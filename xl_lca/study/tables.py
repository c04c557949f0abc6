"""The outcomes of a car's studies as tables, for the sheet and the command line."""

from collections.abc import Mapping, Sequence
from typing import Any

from xl_lca.core import units
from xl_lca.core.cells import Cell, Grid
from xl_lca.core.frozen import frozen
from xl_lca.core.results import BASIS_LABELS
from xl_lca.core.text import Language, Text, same

Content = Mapping[str, Any]


@frozen
class Column:
    heading: Text
    # As Excel writes it. Text has none.
    number_format: str = ""


_G_PER_KM, _CHANGE, _PERCENT = Column(same("gCO2e/km"), "0.00"), "+0.00;-0.00;0.00", "0.0%"
_INPUT, _KIND = Column(Text("Input", "输入项")), Column(Text("Kind of data", "数据类型"))
HOT_SPOTS = (
    Column(Text("Source of emissions", "排放源")),
    _G_PER_KM,
    Column(Text("Share", "占比"), _PERCENT),
    Column(Text("So far", "累计占比"), _PERCENT),
)
SENSITIVITY = (
    _INPUT,
    Column(Text("If lower", "降低时"), _CHANGE),
    Column(Text("If higher", "提高时"), _CHANGE),
    Column(Text("Value", "数值"), "General"),
    Column(Text("Unit", "单位")),
    _KIND,
)
OPTIONS = (
    Column(Text("Option", "方案")),
    # With all the method's places, so that the steps add up as shown.
    Column(same("gCO2e/km"), "0.00#"),
    Column(Text("Alone", "单独实施"), _CHANGE.replace("0.00", "0.00#")),
    Column(Text("In turn", "依次叠加"), _CHANGE.replace("0.00", "0.00#")),
    Column(Text("Break-even km", "平衡里程 km"), "#,##0"),
    Column(Text("Note", "说明")),
)
UNCERTAINTY = (Column(Text("Figure", "统计量")), _G_PER_KM)
ASK_FIRST = (
    _INPUT,
    Column(Text("Narrows by", "区间缩小"), _PERCENT),
    Column(Text("Variance", "方差占比"), _PERCENT),
    _KIND,
    Column(Text("Ask", "供应商")),
)
BASE, TOGETHER = Text("The car as it is", "基准车型"), Text("All together", "全部叠加")
SWING = Text("Change in gCO2e/km when one input is {step}% lower or higher", "单项输入增减 {step}% 时 gCO2e/km 的变化")
IN_TURN = Text(
    "The options in turn, in gCO2e/km. The axis doesn't start at 0", "各方案依次叠加（gCO2e/km，坐标轴不从 0 开始）"
)
_FAULTY = Text("Not calculated: see the findings.", "未计算，请查看检查结果。")
_DEPARTS = Text("Departs from the method: {why}", "偏离方法规定：{why}")
STATISTICS = {
    "mean": Text("Mean", "平均值"),
    "sd": Text("Standard deviation", "标准差"),
    **{f"p{at}": Text(f"{at}th percentile", f"第 {at} 百分位数") for at in (5, 25)},
    "p50": Text("Median", "中位数"),
    **{f"p{at}": Text(f"{at}th percentile", f"第 {at} 百分位数") for at in (75, 95)},
}


def hot_spot_rows(content: Content) -> Grid:
    return [[each[key] for key in ("label", "g_per_km", "share", "cumulative")] for each in content["hot_spots"]]


def sensitivity_rows(content: Content, language: Language) -> Grid:
    keys = ("label", "if_lower", "if_higher", "value")
    return [
        [*(each[key] for key in keys), units.label(each["unit"]).say(language), _basis(each, language)]
        for each in content["sensitivity"]
    ]


def option_rows(content: Content, language: Language) -> Grid:
    def note(departs: Sequence[str]) -> str:
        return _DEPARTS.filled(why="; ".join(departs)).say(language) if departs else ""

    rows: Grid = [[BASE.say(language), content["base"], None, None, None, ""]]
    for each in content["options"]:
        figures: list[Cell] = [each[key] for key in ("name", "g_per_km", "change", "step", "break_even_km")]
        rows.append([*figures, _FAULTY.say(language) if each["g_per_km"] is None else note(each["departs"])])
    if steps := [each["step"] for each in content["options"] if each["step"] is not None]:
        rows.append(
            [TOGETHER.say(language), content["together"], None, round(sum(steps), 6), None, note(content["departs"])]
        )
    return rows


def uncertainty_rows(content: Content, language: Language) -> Grid:
    return [[label.say(language), content[key]] for key, label in STATISTICS.items()]


def ask_first_rows(content: Content, language: Language) -> Grid:
    keys = ("label", "narrows_by", "variance_share")
    return [
        [*(each[key] for key in keys), _basis(each, language), ", ".join(each["suppliers"])]
        for each in content["ask_first"]
    ]


def _basis(row: Content, language: Language) -> str:
    return BASIS_LABELS[row["basis"]].say(language)
