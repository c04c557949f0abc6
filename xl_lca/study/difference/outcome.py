"""The difference between two cars as plain data, from which the JSON, the printed tables and the chart all come."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from xl_lca.core import names
from xl_lca.core.findings import Findings
from xl_lca.core.results import ListResult
from xl_lca.core.rounding import rounded
from xl_lca.core.shipped import method_ids
from xl_lca.core.tables import installed_values
from xl_lca.core.text import Language, Text
from xl_lca.study.calculation.outcomes import Calculated
from xl_lca.study.difference.changes import Change, changes
from xl_lca.study.difference.products import sides
from xl_lca.study.difference.words import CAUSES, NATURES
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.convert import convert
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.method import method_named, method_of
from xl_lca.vehicle.result import Result, item_label

_PLACES = 3
_IN_ITEM = Text("{item}: {name}", "{item}：{name}")
_OTHER_METHOD = Text("Method: {before} to {after}", "核算方法：{before} 改为 {after}")
# By line, cause and nature.
_Moves = dict[tuple[Text, str, str], float]


def difference(
    before: Calculated, after: Calculated, language: Language, carried: Sequence[Mapping[str, float]] = ({}, {})
) -> ListResult:
    """`carried` holds the default values that each car's workbook carries, if they aren't the installed ones.

    Where the two carry different tables, each car's result is that of its own, as its workbook was filed."""
    results = before[1], after[1]
    findings = Findings(found for result in results for found in result.findings)
    older = [_older(values) for values in carried]
    on_carried = [_on_tables(car, values) for car, values in zip((before, after), older, strict=True)]
    stated = on_carried if older[0] != older[1] else results
    old, new = (result.g_per_km for result in stated)
    content: dict[str, Any] = {"before": old, "after": new, "change": None, "causes": []}
    if old is None or new is None:
        return ListResult(False, tuple(findings), content=content)
    moves = _moves(before, after) if results[0].method == results[1].method else _across(before, after, findings)
    for sign, own, installed in zip((-1, 1), stated, results, strict=True):
        on_installed = _by_item(installed)
        for item, g_per_km in _by_item(own).items():
            moves[item_label(item), "tables", "accounting"] += sign * (g_per_km - on_installed[item])
    figures = {cause: _by_nature(moves, cause) for cause in CAUSES}
    explained = math.fsum(g_per_km for each in figures.values() for g_per_km in each.values())
    figures["rounding"]["accounting"] = _shown(new - old - explained)
    causes = [
        {"cause": cause, "label": CAUSES[cause].say(language), "g_per_km": _shown(sum(each.values())), **each}
        for cause, each in figures.items()
        if any(each.values())
    ]
    content |= {"change": _shown(new - old), "causes": causes}
    content |= {nature: _shown(sum(each[nature] for each in figures.values())) for nature in NATURES}
    content["cars"] = [
        {
            "name": result.name,
            "method": result.method,
            "on_installed_tables": result.g_per_km,
            "on_carried_tables": None if then.g_per_km == result.g_per_km else then.g_per_km,
        }
        for result, then in zip(results, on_carried, strict=True)
    ]
    lines: list[dict[str, Any]] = [
        {"cause": cause, "label": label.say(language), "nature": nature, "g_per_km": _shown(g_per_km)}
        for (label, cause, nature), g_per_km in moves.items()
        if _shown(g_per_km)
    ]
    order = list(CAUSES)
    content["lines"] = sorted(lines, key=lambda line: (order.index(line["cause"]), -abs(line["g_per_km"])))
    return ListResult(True, tuple(findings), content=content)


def _shown(g_per_km: float) -> float:
    # Without its noise, a tie rounds alike whichever car comes first.
    return rounded(round(float(g_per_km), 9), _PLACES)


def _by_nature(moves: _Moves, cause: str) -> dict[str, float]:
    return {
        nature: _shown(math.fsum(g_per_km for key, g_per_km in moves.items() if key[1:] == (cause, nature)))
        for nature in NATURES
    }


def _moves(before: Calculated, after: Calculated) -> _Moves:
    moves: _Moves = defaultdict(float)
    for change in changes(*sides(before, after)):
        moves[_label(change), change.cause, change.nature] += _per_km([change.kgco2e], before[1])
    return moves


def _label(change: Change) -> Text:
    item = item_label(change.item)
    return _IN_ITEM.filled(item=item, name=change.label) if change.label else item


def _per_km(kgco2e: Sequence[float], result: Result) -> float:
    return equations.unrounded_g_per_km(kgco2e, method_named(result.method).constant("lifetime_km").value)


def _unrounded(car: Calculated) -> float:
    return _per_km(list(car[1].stages.values()), car[1])


def _across(before: Calculated, after: Calculated, findings: Findings) -> _Moves:
    """The cars are compared under one of their methods, and the step to it is put to the tables."""
    best: tuple[Calculated, Calculated, _Moves] | None = None
    for old, new in _under_one_method(before, after):
        moves = _moves(old, new)
        is_same_car = not any(map(_shown, moves.values()))
        best = (old, new, moves) if is_same_car or not best else best
        if is_same_car:
            break
    if not best:
        findings.warning("conflict.no_common_method", "method", first=before[1].method, second=after[1].method)
        best = before, before, defaultdict(float)
    old, new, moves = best
    step = _unrounded(after) - _unrounded(before) - (_unrounded(new) - _unrounded(old))
    moves[_OTHER_METHOD.filled(before=before[1].method, after=after[1].method), "tables", "accounting"] = step
    return moves


def _under_one_method(before: Calculated, after: Calculated) -> Iterator[tuple[Calculated, Calculated]]:
    """The later method first. A car may have been converted, or only have had its method's name changed."""
    for method in reversed(list(names.vocabulary("method").entries)):
        if method in (before[1].method, after[1].method):
            vehicle, _ = before if (is_first := before[1].method != method) else after
            for moved in (convert(vehicle, method, Findings()), replace(vehicle, method=method)):
                if (result := life_cycle.calculate(moved)).ok:
                    yield ((moved, result), after) if is_first else (before, (moved, result))


def _older(carried: Mapping[str, float]) -> dict[str, float]:
    installed = installed_values(method_ids()) if carried else {}
    return {key: value for key, value in carried.items() if value != installed.get(key, value)}


def _on_tables(car: Calculated, values: Mapping[str, float]) -> Result:
    """The result with these default values in place of the installed ones, if they give one."""
    (vehicle, result), method = car, method_of(car[0])
    if not values:
        return result
    entries = {
        key: replace(entry, printed=values.get("/".join((method.id, *key)), entry.printed))
        for key, entry in method.entries.items()
    }
    then = life_cycle.calculate(vehicle, tables=replace(method, entries=entries))
    return then if then.ok else result


def _by_item(result: Result) -> dict[str, float]:
    """In gCO2e/km. A stage with no items stands for itself."""
    stage_items = method_named(result.method).stage_items
    kgco2e = result.stages | result.items
    return {item: _per_km([kgco2e[item]], result) for stage in result.stages for item in stage_items[stage] or [stage]}
