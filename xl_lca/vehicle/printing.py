"""A car's result as the commands print it."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from xl_lca.core import output
from xl_lca.core.results import Line
from xl_lca.core.text import Language, Text, shown
from xl_lca.vehicle import boundaries
from xl_lca.vehicle.files import Step
from xl_lca.vehicle.further_rows import KEY_PARTS
from xl_lca.vehicle.lines_table import breakdown_table
from xl_lca.vehicle.methods.method import method_named
from xl_lca.vehicle.result import Result, item_label

_OUTSIDE = Text("{name} (outside the total)", "{name}（不计入总量）")
_HEADLINE = Text("{g} gCO2e/km, {t} tCO2e a car ({method})", "{g} gCO2e/km，单车 {t} tCO2e（{method}）")
_BOUNDARY = Text("{name}: {g} gCO2e/km, {kg} kgCO2e", "{name}：{g} gCO2e/km，{kg} kgCO2e")
_BALANCE = Text("Mass balance of {kg} kg: {shares}", "质量平衡（整备质量 {kg} kg）：{shares}")
_SHARES = {
    "weighed_kg": Text("{kg} weighed", "实测 {kg}"),
    "default_kg": Text("{kg} default", "缺省 {kg}"),
    "by_kwh_kg": Text("{kg} priced by kWh", "按 kWh 核算 {kg}"),
    "left_out_kg": Text("{kg} left out", "未计入 {kg}"),
    "unaccounted_kg": Text("{kg} unaccounted for", "去向不明 {kg}"),
    "excess_kg": Text("{kg} in excess", "超出 {kg}"),
}


def print_vehicle(result: Result, language: Language, with_lines: bool = False) -> None:
    method = method_named(result.method)
    places = method.places
    headline = _HEADLINE.filled(
        g=f"{result.g_per_km:.{places}f}", t=f"{result.t_per_car:.{places}f}", method=result.method
    )
    print(output.printable(f"{result.name}: " if result.name else "") + headline.say(language), end="\n\n")
    rows = [("", "kgCO2e")]
    for stage, kgco2e in result.stages.items():
        rows.append((item_label(stage).say(language), f"{kgco2e:,.{places}f}"))
        rows += [
            (f"  {item_label(item).say(language)}", f"{result.items[item]:,.{places}f}")
            for item in method.stage_items[stage]
            if result.items[item] or item not in KEY_PARTS
        ]
    for stage, kgco2e in result.outside_total.items():
        if kgco2e:
            rows.append((_OUTSIDE.filled(name=item_label(stage)).say(language), f"{kgco2e:,.{places}f}"))
    rows += [
        (item_label(key).say(language), f"{figure:.2f}") for key, figure in result.further.items() if figure is not None
    ]
    output.print_table(rows, right=[1])
    for at, (key, each) in enumerate(result.boundaries.items()):
        figures = {"g": f"{each['g_per_km']:.{places}f}", "kg": f"{each['kgco2e']:,.{places}f}"}
        print("\n" * (at == 0) + _BOUNDARY.filled(name=boundaries.LABELS[key], **figures).say(language))
    # Of a car on defaults, the balance says only how the printed shares add up.
    if result.mass_balance and result.mass_balance["weighed_kg"]:
        print(f"\n{balance_text(result.mass_balance).say(language)}")
    if with_lines:
        print_lines(result.lines, language)


def balance_text(balance: Mapping[str, Any]) -> Text:
    shares = [text.filled(kg=f"{balance[key]:,.1f}") for key, text in _SHARES.items() if balance[key] >= 0.05]
    return _BALANCE.filled(
        kg=f"{balance['mass_kg']:,.1f}", shares=Text(", ".join(s.en for s in shares), "，".join(s.zh for s in shares))
    )


def print_lines(lines: Sequence[Line], language: Language) -> None:
    table = breakdown_table(lines, language, None)
    print()
    output.print_table(
        [[shown(cell) for cell in row] for row in table], [at for at, c in enumerate(table[1]) if type(c) is float]
    )


def report_step(step: Step, out: Path) -> int:
    language = output.spoken(step.language)
    output.tell_findings(step.notes, language)
    if step.result is None:
        output.tell(Text("Nothing written, since the data has errors.", "数据有错误，未写入任何文件。"), language)
        return output.DATA_HAS_ERRORS
    if step.result.ok:
        output.print_result(step.result, language)
    output.tell_findings(step.result.findings, language)
    output.tell(output.WROTE.filled(out=out), language)
    return output.status(step.result.findings)
