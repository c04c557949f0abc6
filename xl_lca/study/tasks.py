"""hotspots, options, breakeven, diff and uncertainty."""

import csv
import io
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from xl_lca.core import output
from xl_lca.core.cells import Cell, Grid
from xl_lca.core.errors import unusable
from xl_lca.core.rounding import rounded
from xl_lca.core.tasks import (
    FILE,
    FORCE,
    JSON,
    LANG,
    SUBJECT_SUFFIXES,
    Argument,
    Button,
    Given,
    in_file,
    out_file,
    positive,
    task,
)
from xl_lca.core.text import Language, Text, either, shown
from xl_lca.files.saving import refuse_existing, save
from xl_lca.study import api as study
from xl_lca.study import tables

_PICTURES = (".png", ".svg")
_CHART = Text("Chart", "图表")
_ASSUMED = Text(
    "{draws} draws, seed {seed}. {assumed} of {inputs} ranges are xl-lca's own assumption, by kind of data.",
    "抽样 {draws} 次，种子 {seed}。{inputs} 项范围中有 {assumed} 项为 xl-lca 按数据类型所作的假设。",
)
_NO_OPTIONS = Text(
    "{file} has no options. Add them on its Options sheet, or under options: in YAML.",
    "{file} 中没有方案。请在“减排方案”工作表中添加，或写在 YAML 的 options: 之下。",
)
_CHANCE = Text("Lower than {name} in {chance} of the draws.", "在 {chance} 的抽样中低于 {name}。")
_EVEN = Text(
    "They break even at {km} km. After that, {name} has emitted less.",
    "平衡里程为 {km} km，此后 {name} 的累计排放较低。",
)
_NEVER = Text(
    "They never break even: {name} has emitted no more at any distance.",
    "没有平衡里程：{name} 在任何里程下的累计排放都不更高。",
)


@task(
    "the largest sources, and the sensitivity to each input",
    FILE,
    Argument(
        "--step",
        "by how much each input moves; default 10",
        float,
        "PCT",
        default=10.0,
        label=Text("Change of each input (%)", "各输入的变动幅度（%）"),
    ),
    Argument("--top", "print only the N largest", positive, "N"),
    out_file("OUT.png|OUT.svg", "draw the tornado", False, "--chart", _CHART),
    JSON,
    LANG,
    FORCE,
    button=Button(
        Text("Hot spots", "热点分析"),
        Text("Show the largest sources, and the sensitivity to each input.", "显示最大的排放源及各输入的敏感性。"),
        "study",
        ("vehicle",),
        icon="SortDescendingExcel",
    ),
)
def hotspots(given: Given) -> int:
    _check_output(given.chart, _PICTURES, given.force)
    outcome, language = study.hot_spots_outcome(given.file, given.step, given.lang), given.lang
    if outcome.ok and given.chart:
        from xl_lca.study.charts import MOST_BARS, tornado

        _save_chart(lambda: tornado(outcome.content, language, given.top or MOST_BARS), given)
    if outcome.ok and not given.json:
        _print(tables.HOT_SPOTS, tables.hot_spot_rows(outcome.content)[: given.top], language)
        print(f"\n{tables.SWING.filled(step=given.step).say(language)}")
        _print(tables.SENSITIVITY, tables.sensitivity_rows(outcome.content, language)[: given.top], language)
    return output.conclude(outcome, given)


@task(
    "a car's named options beside it",
    FILE,
    out_file("OUT.png|OUT.svg", "draw the waterfall", False, "--chart", _CHART),
    JSON,
    LANG,
    FORCE,
    button=Button(
        Text("Options", "方案比较"),
        Text("Show the named options beside the car.", "将各方案与该车并列比较。"),
        "study",
        ("vehicle",),
        icon="WhatIfAnalysisMenu",
    ),
)
def options(given: Given) -> int:
    from xl_lca.study.calculation import outcomes

    _check_output(given.chart, _PICTURES, given.force)
    outcome = outcomes.options(study.calculated([given.file])[0], given.lang)
    if outcome.ok and given.chart:
        from xl_lca.study.charts import waterfall

        _save_chart(lambda: waterfall(outcome.content, given.lang), given)
    if outcome.ok and not given.json:
        _print(tables.OPTIONS, tables.option_rows(outcome.content, given.lang), given.lang)
    if outcome.ok and not outcome.content["options"]:
        output.tell(_NO_OPTIONS.filled(file=given.file))
    return output.conclude(outcome, given)


@task(
    "the distance at which two cars have emitted the same",
    in_file("files", Text("Two cars", "两辆车"), SUBJECT_SUFFIXES, None, "FILE", count=2),
    JSON,
    LANG,
    button=Button(
        Text("Break-even", "平衡里程"),
        Text("Find the distance at which two cars have emitted the same.", "计算两辆车累计排放相等的里程。"),
        "study",
        icon="ChartTrendline",
    ),
)
def breakeven(given: Given) -> int:
    from xl_lca.study.calculation import outcomes

    outcome = outcomes.break_even(*study.calculated(given.files))
    if outcome.ok and not given.json:
        cars, km = outcome.content["cars"], outcome.content["break_even_km"]
        best = min(cars, key=lambda car: (car["use_kgco2e"], car["before_use_kgco2e"]))["name"]
        output.print_table([[car["name"], f"{car['g_per_km']} gCO2e/km"] for car in cars], right=[1])
        print(output.printable((_EVEN if km else _NEVER).filled(km=f"{km or 0:,.0f}", name=best).say(given.lang)))
    return output.conclude(outcome, given)


@task(
    "why two versions, variants or years of a car differ, by cause",
    in_file("before", Text("The earlier car", "变更前的车辆"), SUBJECT_SUFFIXES, None, "BEFORE"),
    in_file("after", Text("The later car", "变更后的车辆"), SUBJECT_SUFFIXES, None, "AFTER"),
    Argument("--lines", "also print each cause line by line", bool, label=Text("Line by line", "逐项列出")),
    out_file("OUT.png|OUT.svg", "draw the waterfall", False, "--chart", _CHART),
    JSON,
    LANG,
    FORCE,
    button=Button(
        Text("What changed", "变化分析"),
        Text("Explain the difference between two versions of a car, by cause.", "按原因解释一辆车两个版本之间的差异。"),
        "study",
        icon="ReviewCompareTwoVersions",
    ),
)
def diff(given: Given) -> int:
    from xl_lca.study.difference import words

    _check_output(given.chart, _PICTURES, given.force)
    outcome = study.diff_outcome(given.before, given.after, given.lang)
    content, language = outcome.content, given.lang
    if outcome.ok and given.chart:
        from xl_lca.study.charts import causes_waterfall

        _save_chart(lambda: causes_waterfall(content, language), given)
    if outcome.ok and not given.json:
        _print(words.CARS, words.car_rows(content, language), language)
        print()
        if content["causes"]:
            _print(words.BY_CAUSE, words.cause_rows(content, language), language)
        else:
            print(output.printable(words.NO_CHANGE.say(language)))
        if given.lines and content["lines"]:
            print()
            _print(words.BY_LINE, words.line_rows(content, language), language)
        for note in words.notes(content):
            print(f"\n{output.printable(note.say(language))}")
    return output.conclude(outcome, given)


@task(
    "the range of a car's result, by seeded Monte Carlo",
    FILE,
    Argument("--draws", "default 10000", positive, "N", default=10000, label=Text("Draws", "抽样次数")),
    Argument("--seed", "default 1", int, "S", default=1),
    in_file(
        "--against", Text("Other cars", "对比车型"), SUBJECT_SUFFIXES, "another car; may repeat", "OTHER", repeats=True
    ),
    Argument("--raw", "write every draw", Path, "OUT.csv"),
    JSON,
    LANG,
    FORCE,
    button=Button(
        Text("Uncertainty", "不确定性"),
        Text("Show the range of the result, by Monte Carlo.", "用蒙特卡洛方法给出结果的范围。"),
        "study",
        ("vehicle",),
        icon="FunctionWizard",
    ),
)
def uncertainty(given: Given) -> int:
    _check_output(given.raw, (".csv",), given.force)
    outcome = study.uncertainty_outcome([given.file, *given.against], given.draws, given.seed, given.lang)
    content, language = outcome.content, given.lang
    if (raw := content.pop("raw", None)) and given.raw:
        text = io.StringIO()
        columns = ["g_per_km", *(f"against_{position}" for position in range(1, len(raw)))]
        csv.writer(text).writerows([columns, *zip(*(each.round(6).tolist() for each in raw), strict=True)])
        save(given.raw, text.getvalue().encode(), given.force)
        output.tell(output.WROTE.filled(out=given.raw))
    if outcome.ok and not given.json:
        _print(tables.UNCERTAINTY, tables.uncertainty_rows(content, language), language)
        assumed = sum(each["range_is"] == "assumed" for each in content["inputs"])
        counts = {"draws": f"{given.draws:,}", "assumed": assumed, "inputs": len(content["inputs"])}
        print(f"\n{_ASSUMED.filled(seed=given.seed, **counts).say(language)}")
        for other in content["against"]:
            chance = _CHANCE.filled(name=other["name"], chance=f"{other['chance_first_is_lower']:.1%}")
            print(output.printable(chance.say(language)))
        print()
        _print(tables.ASK_FIRST, tables.ask_first_rows(content, language)[:10], language)
    return output.conclude(outcome, given)


def _check_output(path: Path | None, suffixes: Sequence[str], overwrite: bool) -> None:
    if path and path.suffix.lower() not in suffixes:
        raise unusable("study.suffix", path=path, suffixes=either(suffixes))
    if path:
        refuse_existing(path, overwrite)


def _save_chart(draw: Callable[[], Any], given: Given) -> None:
    from xl_lca.documents.figures import figure_bytes

    save(given.chart, figure_bytes(draw, given.chart.suffix), given.force)
    output.tell(output.WROTE.filled(out=given.chart))


def _print(columns: Sequence[tables.Column], rows: Grid, language: Language) -> None:
    used = [at for at in range(len(columns)) if at == 0 or any(row[at] not in (None, "") for row in rows)]
    printed = [[_as_in_excel(row[at], columns[at].number_format) for at in used] for row in rows]
    right = [position for position, at in enumerate(used) if columns[at].number_format]
    output.print_table([[columns[at].heading.say(language) for at in used], *printed], right)


def _as_in_excel(cell: Cell, number_format: str) -> str:
    if not isinstance(cell, int | float) or number_format == "General":
        return shown(cell or "")
    digits = number_format.partition(";")[0].partition(".")[2]
    places, sign = len(digits.rstrip("%")), "+" * (number_format[0] == "+")
    figure = f"{rounded(cell * 100.0 if '%' in digits else float(cell), places):{sign},.{places}f}"
    return figure.removesuffix("0") if "#" in digits else figure + "%" * ("%" in digits)
