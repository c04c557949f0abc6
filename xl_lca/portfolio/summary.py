"""The one table behind a portfolio's sheets: blocks of fixed height for the summary, then a row for each car."""

import math
import re
from collections.abc import Sequence

import numpy as np

from xl_lca.core import names
from xl_lca.core.cells import Cell, CellError, Grid
from xl_lca.core.findings import SEVERITY_LABELS, Finding, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text
from xl_lca.portfolio.calculation import listings
from xl_lca.portfolio.calculation.averages import averages, groups_of, is_weighted, ranks
from xl_lca.portfolio.calculation.coded import coded_numbers, zipped
from xl_lca.portfolio.calculation.results import Results
from xl_lca.portfolio.calculation.wording import list_warnings, own_findings, told_by_row
from xl_lca.portfolio.grids import as_cell, list_in
from xl_lca.portfolio.inputs.headings import FIELDS
from xl_lca.portfolio.inputs.lists import Calculation, trimmed
from xl_lca.portfolio.inputs.options import Options, Unreadable
from xl_lca.workbooks.arguments import Table, with_tables_checked
from xl_lca.workbooks.ranges import Range
from xl_lca.workbooks.result_tables import NO_FINDINGS

# The columns of each kind of block. A group's g_per_km is weighted, unless the list has no output at all.
OF_A_GROUP = ("group", "g_per_km", "models", "models_refused", "output", "total_t", "china_2020_g_per_km", "rank")
OF_A_MODEL = ("name", "g_per_km", "rank", "class", "powertrain", "company")
OF_A_CAR = (
    *("g_per_km", "materials_kgco2e", "production_kgco2e", "use_kgco2e", "t_per_car", "total_t", "class", "rank"),
    *("check", "basis"),
)
# Stands for a car's result where it has none. No host can carry an error value within a table.
NO_RESULT = "!"
LEAST_ENTERPRISES = 10
_HEIGHTS = {"title": 1, "status": 3, "all": 1, "powertrain": 5, "class": 10, "lowest": 10, "highest": 10}
WEIGHTED = Text("Output-weighted average, {method}", "产量加权平均，{method}")
PLAIN_MEAN = Text("Plain mean, {method}", "算术平均，{method}")
NO_AVERAGE = Text("No average", "无平均值")
MORE = Text("({count} more)", "（另有 {count} 项）")
_ASSUMED = re.compile(r"(\w+)=([^;]*)")
_MODEL = Text("model no. {number}", "第 {number} 个车型")
NO_CARS = Text("Enter the models on the Cars sheet.", "请在“车型清单”表中填写车型。")


@frozen
class Blocks:
    enterprises: int

    @property
    def heights(self) -> dict[str, int]:
        return _HEIGHTS | {"enterprise": self.enterprises}

    def first_row(self, block: str) -> int:
        """Counted from 1. The block "cars" comes last."""
        order = [*self.heights, "cars"]
        return 1 + sum(self.heights[name] for name in order[: order.index(block)])

    def stacked(self, content: dict[str, Grid], language: Language) -> Grid:
        table: Grid = []
        for block, height in self.heights.items():
            rows = content.get(block, [])
            if len(rows) > height:
                rows = [*rows[: height - 1], [MORE.filled(count=len(rows) - height + 1).say(language)]]
            table += rows + [[]] * (height - len(rows))
        return table


def live_table(
    cars: Grid,
    assumptions: Table,
    language: Language,
    enterprises: int | None,
    height: int | None,
    corners: Table = None,
    plain: Sequence[Grid] = ([], []),
) -> Grid:
    """A list that can't be read at all gives no figure, and says why in the status."""
    blocks = Blocks(enterprises or LEAST_ENTERPRISES)
    try:
        listed = list_in(
            Range("cars", trimmed(cars) or cars[:1]), Range("settings", assumptions) if assumptions else None
        )
        results = Calculation(listed, Options()).results
    except Unreadable as unreadable:
        return failed(unreadable.findings, blocks, language, height)
    if height and is_full(cars, blocks, height):
        return failed([finding("error", "wrong_shape.list_full", "")], blocks, language, height)
    table = summary(results, blocks, language, corners)
    # A workbook that carries other tables is bound to differ, and has its own warning.
    if not with_tables_checked([], corners) and (found := difference(results, table, blocks, *plain)):
        return failed([found], blocks, language, height)
    return _sized(table + _car_rows(results, language), height)


def difference(results: Results, table: Grid, blocks: Blocks, plain_cars: Grid, plain: Grid) -> Finding | None:
    """The first figure of the plain formulas that is not Python's. They may withhold any."""

    def differs(theirs: Cell, ours: Cell) -> bool:
        is_same = isinstance(ours, float) and isinstance(theirs, float) and math.isclose(theirs, ours, rel_tol=1e-13)
        return isinstance(theirs, float | CellError) and not is_same

    def told(name: object, theirs: Cell, ours: Cell) -> Finding:
        ours = ours if isinstance(ours, float) and ours == ours else "–"
        return finding("error", "formula_unsupported.list", "", name=name, plain=theirs, inputs=ours)

    figures = results.g_per_km.tolist()
    for at, (theirs, *_) in enumerate(plain_cars):
        if differs(theirs, ours := figures[at] if at < len(figures) else None):
            return told(_MODEL.filled(number=at + 1), theirs, ours)
    for block, height in list(blocks.heights.items())[2:]:
        top = blocks.first_row(block) - 1
        own, twins = table[top : top + height], plain[top : top + height]
        if block in listings.GROUPING_LABELS and block != "all":
            # Equal enterprises may come in another order, and so be cut off at another name.
            by_name = {row[0]: row for row in own}
            missing: list[Cell] = [None] * len(OF_A_GROUP)
            own = [by_name.get(twin[0], twin if own[-1][0] and own[-1][2] == "" else missing) for twin in twins]
        for row, twin in zip(own, twins, strict=False):
            for ours, theirs in zip(row[1 : len(OF_A_GROUP)], twin[1:], strict=False):
                if differs(theirs, ours):
                    return told(twin[0], theirs, ours)
    return None


def is_full(cars: Grid, blocks: Blocks, height: int) -> bool:
    """A list that reaches the end of its range was probably pasted past it, where no formula can see."""
    rows = len(trimmed(cars))
    return rows == len(cars) or rows - 2 + blocks.first_row("cars") > height


def failed(errors: list[Finding], blocks: Blocks, language: Language, height: int | None) -> Grid:
    content: dict[str, Grid] = {"title": [[NO_AVERAGE.say(language)]], "status": _status(errors, language)}
    return _sized(blocks.stacked(content, language), height)


def summary(results: Results, blocks: Blocks, language: Language, corners: Table = None) -> Grid:
    found = with_tables_checked(list_warnings(results, ""), corners)
    if results.of_folder is None and not any(each.code == "left_out" for each in found):
        warned = int(np.count_nonzero(results.findings.where(told_by_row)))
        found += [finding("warning", "implausible.rows", "", count=warned)] * bool(warned)
    said = _status(found, language) or [[(NO_FINDINGS if results.ok.any() else NO_CARS).say(language)]]
    content: dict[str, Grid] = {"title": [[NO_AVERAGE.say(language)]], "status": said}
    if len(results.methods) == 1 and results.ok.any():
        title = (WEIGHTED if is_weighted(results) else PLAIN_MEAN).filled(method=results.methods[0])
        ranked = listings.ranking_listing(results, language)
        count, top = len(ranked["rank"]), _HEIGHTS["lowest"]
        content |= {
            "title": [[title.say(language)]],
            **{by: _groups(results, by, language) for by in listings.GROUPING_LABELS},
            "lowest": _rows(ranked, OF_A_MODEL, range(min(count, top))),
            "highest": _rows(ranked, OF_A_MODEL, range(count - 1, max(count - top, 0) - 1, -1)),
        }
    return _sized(blocks.stacked(content, language), None)


def _status(found: list[Finding], language: Language) -> Grid:
    return [[_flag(each, language)] for each in found]


def _flag(found: Finding, language: Language) -> str:
    return f"{SEVERITY_LABELS[found.severity].say(language)}: {found.text.say(language)}"


def _groups(results: Results, by: str, language: Language) -> Grid:
    found = [each for each in averages(results, by) if each.models or by == "enterprise"]
    listing = listings.average_listing(found, language)
    listing["g_per_km"] = listing["weighted_g_per_km" if is_weighted(results) else "mean_g_per_km"]
    return _rows(listing, OF_A_GROUP, range(len(found)))


def _rows(listing: listings.Listing, keys: tuple[str, ...], rows: range) -> Grid:
    return [[as_cell(listing[key].at(row)) for key in keys] for row in rows]


def _car_rows(results: Results, language: Language) -> Grid:
    listing = listings.car_listing(results, language)
    listing["rank"] = coded_numbers(ranks(results.g_per_km, groups_of(results, "all").codes))
    listing["check"] = results.findings.map(lambda found: " ".join(_flag(e, language) for e in own_findings(found)))
    listing["g_per_km"] = zipped(listing["g_per_km"], listing["problem"]).map(lambda e: NO_RESULT if e[1] else e[0])
    notes = zipped(listing["assumed"].map(lambda note: _labelled(note, language)), listing["consumption_from"])
    listing["basis"] = notes.map(lambda each: " ".join("; ".join(filter(None, each)).split()))
    return listings.rows_of({key: listing[key].map(as_cell) for key in OF_A_CAR})


def _labelled(assumed: str, language: Language) -> str:
    """Such as battery_chemistry=lfp, in the sheet's own words."""

    def said(key: str, value: str) -> str:
        field = FIELDS[key]
        return f"{field.label.say(language)}={names.label(value, *field.vocabularies).say(language)}"

    return _ASSUMED.sub(lambda match: said(match[1], match[2]) if match[1] in FIELDS else match[0], assumed)


def _sized(table: Grid, height: int | None) -> Grid:
    blank: list[Cell] = [""] * len(OF_A_CAR)
    rows = [row + blank[len(row) :] for row in table]
    return rows + [blank] * ((height or 0) - len(rows))
