"""Output-weighted averages, formula (18) of the CALCP 2021 report, with totals and ranks."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xl_lca.core import names
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.portfolio.calculation.classes import CLASSES, GOODS
from xl_lca.portfolio.calculation.coded import Bools, Coded, Codes, Floats, constant, zipped
from xl_lca.portfolio.calculation.results import Results, places

GROUPINGS = ("all", "powertrain", "class", "enterprise")
# Results have at most three decimals. As whole thousandths they add up exactly, so that a tie stays a tie.
STEPS = 1000


@frozen
class Average:
    by: str
    # Empty for the cars that name none.
    group: str
    method: str
    models: int
    # Models with no result, and the cars that they stand for.
    refused: int
    refused_output: float
    # Models with a result but no output, which only the plain mean counts.
    unweighted: int
    output: float | None
    weighted: float | None
    mean: float | None
    lowest: float | None
    highest: float | None
    total_t: float | None
    # The weighted average or, in a list with no output at all, the plain mean.
    g_per_km: float | None
    rank: int | None = None


def is_weighted(results: Results) -> bool:
    return not np.isnan(results.cars.number("annual_output")).all()


def groups_of(results: Results, by: str) -> Coded[tuple[str, str]]:
    """Each row's method and group. Results of different methods are never averaged together."""
    cars, methods = results.cars, results.methods
    if by == "class":
        groups = results.sizes.map(lambda size: size.group)
    elif by == "powertrain":
        groups = cars.choice("powertrain").map(lambda name: name or "")
    else:
        groups = cars.text("company") if by == "enterprise" else constant("", len(cars))
    return zipped(cars.choice("method").map(lambda name: name if name in methods else methods[0]), groups)


def averages(results: Results, by: str) -> list[Average]:
    """Enterprises come lowest first, and the rest in their usual order."""
    groups, ok, output = groups_of(results, by), results.ok, results.cars.number("annual_output")
    weighed, refused = ok & ~np.isnan(output), results.cars.listed & ~ok
    steps, tonne_steps = (np.rint(results.figures[key] * STEPS) for key in ("g_per_km", "t_per_car"))

    def sums(rows: Bools, values: Floats | None = None) -> list[float]:
        weights = None if values is None else values[rows]
        return list(np.bincount(groups.codes[rows], weights, len(groups.values)).tolist())

    lowest, highest = np.full(len(groups.values), np.inf), np.zeros(len(groups.values))
    np.minimum.at(lowest, groups.codes[ok], results.g_per_km[ok])
    np.maximum.at(highest, groups.codes[ok], results.g_per_km[ok])
    models, with_output, left_out = sums(ok), sums(weighed), sums(refused)
    cars, cars_left_out = sums(weighed, output), sums(refused, np.nan_to_num(output))
    plain, products, tonnes = sums(ok, steps), sums(weighed, steps * output), sums(weighed, tonne_steps * output)
    found, by_output = [], is_weighted(results)
    for at, (method, group) in enumerate(groups.values):
        weighted = rounded(products[at] / cars[at] / STEPS, places(method)) if cars[at] else None
        mean = rounded(plain[at] / models[at] / STEPS, places(method)) if models[at] else None
        if models[at] or left_out[at]:
            average = Average(
                by,
                group,
                method,
                models=int(models[at]),
                refused=int(left_out[at]),
                refused_output=float(cars_left_out[at]),
                unweighted=int(models[at] - with_output[at]),
                output=cars[at] if with_output[at] else None,
                weighted=weighted,
                mean=mean,
                lowest=float(lowest[at]) if models[at] else None,
                highest=float(highest[at]) if models[at] else None,
                total_t=rounded(tonnes[at] / STEPS, places(method)) if with_output[at] else None,
                g_per_km=weighted if by_output else mean,
            )
            found.append(average)
    return sorted(_ranked(found), key=_order)


def every_average(results: Results, groupings: Sequence[str] = GROUPINGS) -> list[Average]:
    """Method by method."""
    return sorted((each for by in groupings for each in averages(results, by)), key=lambda each: each.method)


def ranks(values: Floats, groups: Codes) -> Floats:
    """1 for the lowest in each group. Equal values share a rank, and NaN has none."""
    rows = np.flatnonzero(~np.isnan(values))
    rows = rows[np.lexsort((values[rows], groups[rows]))]
    positions = np.arange(len(rows))
    new_group = np.diff(groups[rows], prepend=-1) != 0
    new_value = new_group | (np.diff(values[rows], prepend=-1) != 0)
    found = np.full(len(values), np.nan)
    found[rows] = np.maximum.accumulate(positions * new_value) - np.maximum.accumulate(positions * new_group) + 1
    return found


def _ranked(found: list[Average]) -> list[Average]:
    methods = list(dict.fromkeys(each.method for each in found))
    values = np.array([each.g_per_km if each.group else None for each in found], dtype=float)
    order = ranks(values, np.array([methods.index(each.method) for each in found], dtype=np.intp)).tolist()
    return [each if rank != rank else replace(each, rank=int(rank)) for each, rank in zip(found, order, strict=True)]


def _order(average: Average) -> tuple[str, bool, list[float], str]:
    usual = {"class": [*CLASSES, GOODS], "powertrain": list(names.vocabulary("powertrain").entries)}.get(average.by)
    if usual is None:
        position = [average.rank or np.inf]
    else:
        position = [usual.index(part) if part in usual else np.inf for part in average.group.split("/")]
    return average.method, not average.group, position, average.group
