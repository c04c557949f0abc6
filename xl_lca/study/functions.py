"""Worksheet functions that go on from a car's result, under any method. They all take the same ranges."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from xl_lca.core.cells import Cell, Grid, is_blank
from xl_lca.core.fields import Field, Limits
from xl_lca.core.shipped import method_ids
from xl_lca.core.text import Text, same
from xl_lca.study import tables
from xl_lca.vehicle.functions.arguments import PARAMETERS, read_method
from xl_lca.vehicle.functions.cars import calculated_car
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.result import Result
from xl_lca.workbooks.arguments import accepted, read, read_height, read_language
from xl_lca.workbooks.catalogue import Refused, refusal, with_parameters, worksheet_function
from xl_lca.workbooks.result_tables import sized

RANGES = (
    *("materials", "production", "replacements", "bom"),
    *("part_production", "transport", "certified_parts", "distribution", "tailpipe_g_km"),
)
# After the vehicle, and before the rest of its ranges.
_SETTINGS = ("language", "height", "method")
_PARAMETERS = PARAMETERS | {
    "method": ("text", "The method, if the vehicle names none."),
    "height": ("number", "Fill exactly this many rows, and leave out any more."),
    "draws": ("number", "How many draws; 10,000 unless given."),
    "seed": ("number", "A whole number. The same seed gives the same draws."),
}
_DRAWS = Field(
    "number",
    same("draws"),
    limits=Limits((100, 1e6), hint=Text("Enter 100 to 1000000.", "请填写 100 至 1000000。")),
    whole=True,
)
_SEED = Field("number", same("seed"), whole=True)
# The tables of LCA_WHAT_NEXT from the top, with the rows below each header. Every input is listed under
# sensitivity, for the drop-down of the Ranges sheet.
STACKED = {
    "hot_spots": 12,
    "sensitivity": 120,
    "options_tried": 10,
    "uncertainty": len(tables.STATISTICS),
    "ask_first": 8,
}
STACKED_WIDTH = max(len(tables.SENSITIVITY), len(tables.OPTIONS))
_REST = '"en",,,materials_table,production_table,replacements_table'


@worksheet_function(f"=LCA_HOT_SPOTS(vehicle_table,{_REST})", _PARAMETERS, returns_table=True)
@with_parameters("vehicle", *_SETTINGS, *RANGES, "factors")
def hot_spots(*arguments: Any) -> Grid:
    """A table of a car's sources of emissions, largest first."""
    from xl_lca.study.calculation import outcomes

    content = accepted(outcomes.hot_spots(_car(arguments), read_language(arguments[1]))).content
    return _table(tables.HOT_SPOTS, tables.hot_spot_rows(content), arguments)


@worksheet_function(f"=LCA_SENSITIVITY(vehicle_table,{_REST})", _PARAMETERS, returns_table=True)
@with_parameters("vehicle", *_SETTINGS, *RANGES, "factors")
def sensitivity(*arguments: Any) -> Grid:
    """A table of the change in gCO2e/km when each input alone is 10% lower or higher, largest first."""
    from xl_lca.study.calculation import outcomes

    language = read_language(arguments[1])
    content = accepted(outcomes.hot_spots(_car(arguments), language)).content
    return _table(tables.SENSITIVITY, tables.sensitivity_rows(content, language), arguments)


@worksheet_function(f"=LCA_OPTIONS(vehicle_table,options_table,{_REST})", _PARAMETERS, returns_table=True)
@with_parameters("vehicle", "options", *_SETTINGS, *RANGES, "factors")
def options(vehicle: Grid, options: Grid, *rest: Any) -> Grid:
    """A table of named options beside the car: each alone, and in turn, with steps that add up."""
    from xl_lca.study.calculation import outcomes

    language, height = read_language(rest[0]), read_height(rest[1])
    content = accepted(outcomes.options(_car((vehicle, *rest), options=options), language)).content
    rows = tables.option_rows(content, language)
    if height and len(rows) >= height:
        # The steps that are shown must still add up.
        others = [float(row[3] or 0) for row in rows[height - 3 : -1]]  # type: ignore[arg-type]
        more = Text("{count} more: see xl-lca options", "另 {count} 项，见 xl-lca options").filled(count=len(others))
        rows[height - 3 : -1] = [[more.say(language), None, None, round(sum(others), 6), None, ""]]
    return _table(tables.OPTIONS, rows, (vehicle, *rest))


@worksheet_function(f"=LCA_UNCERTAINTY(vehicle_table,ranges_table,{_REST})", _PARAMETERS, returns_table=True)
@with_parameters("vehicle", "ranges", *_SETTINGS, *RANGES, "draws", "seed", "factors")
def uncertainty(vehicle: Grid, ranges: Grid, *rest: Any) -> Grid:
    """A table of the mean and percentiles of a car's gCO2e/km, by seeded Monte Carlo."""
    from xl_lca.study.calculation import outcomes

    language, (draws, seed) = read_language(rest[0]), rest[-3:-1]
    draws = int(read(_DRAWS, draws, "draws")) if draws else outcomes.DRAWS
    seed = int(read(_SEED, seed, "seed")) if seed else outcomes.SEED
    content = accepted(
        outcomes.uncertainty([_car((vehicle, *rest[:-3], rest[-1]), ranges=ranges)], language, draws, seed)
    ).content
    return _table(tables.UNCERTAINTY, tables.uncertainty_rows(content, language), (vehicle, *rest))


@worksheet_function(f"=LCA_ASK_FIRST(vehicle_table,ranges_table,{_REST})", _PARAMETERS, returns_table=True)
@with_parameters("vehicle", "ranges", *_SETTINGS, *RANGES, "factors")
def ask_first(vehicle: Grid, ranges: Grid, *rest: Any) -> Grid:
    """A table of the defaults whose replacement by site data would narrow a car's range most."""
    from xl_lca.study.calculation import outcomes

    language = read_language(rest[0])
    content = accepted(outcomes.defaults_to_replace(_car((vehicle, *rest), ranges=ranges), language)).content
    return _table(tables.ASK_FIRST, tables.ask_first_rows(content, language), (vehicle, *rest))


@worksheet_function(
    '=LCA_WHAT_NEXT(vehicle_table,options_table,ranges_table,"en",,materials_table,production_table,replacements_table)',
    _PARAMETERS,
    returns_table=True,
)
@with_parameters("vehicle", "options", "ranges", "language", "method", *RANGES, "factors")
def what_next(vehicle: Grid, tried: Grid, ranges: Grid, language: Cell, method: Cell, *rest: Any) -> Grid:
    """A car's hot spots, sensitivity, options, uncertainty and defaults to replace, one below the other in
    13, 121, 11, 8 and 9 rows. A faulty range leaves the last two blank."""
    from xl_lca.study.calculation import outcomes

    # A table with no entry adds nothing, so the car need not be read again with it.
    tried, ranges = ([] if _is_only_headings(table) else table for table in (tried, ranges))
    heights = {name: float(rows + 1) for name, rows in STACKED.items()}
    given = {name: (language, height, method, *rest) for name, height in heights.items()}
    spots, swings = (vehicle, *given["hot_spots"]), (vehicle, *given["sensitivity"])
    content = accepted(outcomes.hot_spots(_car(spots), spoken := read_language(language))).content
    found = {
        "hot_spots": _table(tables.HOT_SPOTS, tables.hot_spot_rows(content), spots),
        "sensitivity": _table(tables.SENSITIVITY, tables.sensitivity_rows(content, spoken), swings),
    }
    with suppress(Refused):
        found["options_tried"] = options(vehicle, tried, *given["options_tried"])
    with suppress(Refused):
        found["uncertainty"] = uncertainty(vehicle, ranges, *given["uncertainty"][:-1], None, None, rest[-1])
        found["ask_first"] = ask_first(vehicle, ranges, *given["ask_first"])
    rows = (row for name, count in STACKED.items() for row in found.get(name, [[]] * (count + 1)))
    return [row + [""] * (STACKED_WIDTH - len(row)) for row in rows]


@worksheet_function(
    "=LCA_BREAK_EVEN(7822.74,30502.93,12000,14000)",
    PARAMETERS
    | {f"made_{car}": ("number", f"Car {car}'s kgCO2e before use: all its other stages.") for car in "12"}
    | {f"use_{car}": ("number", f"Car {car}'s use stage in kgCO2e.") for car in "12"},
)
def break_even(made_1: Cell, use_1: Cell, made_2: Cell, use_2: Cell, method: Cell = None) -> float:
    """The distance in km at which two cars have emitted the same. #N/A if one is lower at every distance."""
    from xl_lca.study.calculation.options import break_even_km

    def car(number: int, made: Cell, use: Cell) -> Result:
        given = {f"made_{number}": made, f"use_{number}": use}
        kgco2e = [read(Field("number", same(name), "kgCO2e"), raw, name) for name, raw in given.items()]
        return Result(read_method(method).id, None, (), stages=dict(zip(("made", "use"), kgco2e, strict=True)))

    if (km := break_even_km(car(1, made_1, use_1), car(2, made_2, use_2))) is None:
        raise refusal("missing.break_even", "made_1")
    return km


def _is_only_headings(table: Grid | None) -> bool:
    """A single row may be an entry that lacks its headings."""
    return table is not None and len(table) > 1 and all(is_blank(cell) for row in table[1:] for cell in row)


def _car(arguments: Sequence[Any], **lists: Grid) -> tuple[Vehicle, Result]:
    vehicle, _, _, method, *ranges = arguments
    grids = {"vehicle": vehicle, **dict(zip((*RANGES, "factors"), ranges, strict=True)), **lists}
    return calculated_car(grids, (read_method(method).id, *method_ids()))


def _table(columns: Sequence[tables.Column], rows: Grid, arguments: Sequence[Any]) -> Grid:
    height = read_height(arguments[2])
    headings = tuple(column.heading for column in columns)
    return sized(headings, rows[: height - 1] if height else rows, read_language(arguments[1]), height)
