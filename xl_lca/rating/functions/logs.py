"""Worksheet functions that evaluate the C-AHI tests, from a log on a sheet or from the ranges."""

from typing import TYPE_CHECKING

from xl_lca.core.cells import Cell, Grid
from xl_lca.core.findings import Findings
from xl_lca.core.rounding import rounded
from xl_lca.core.shipped import EXAMPLES
from xl_lca.core.text import Text
from xl_lca.core.values import Reader
from xl_lca.rating.calculation.figures import range_loss_pct
from xl_lca.rating.inputs import RatingInputs
from xl_lca.workbooks.arguments import COMMON, read_language
from xl_lca.workbooks.catalogue import Refused, worksheet_function
from xl_lca.workbooks.ranges import Range

if TYPE_CHECKING:
    from xl_lca.rating.calculation.non_exhaust import NonExhaust
    from xl_lca.rating.calculation.range_tests import Depleting

_PARAMETERS = COMMON | {
    "readings": ("range", "The non-exhaust log with its header row: time, speed, pedal position, disc near, disc far."),
    "cycles": ("range", "A row for each cycle, under the headings cycle, distance, fuel and energy change (Wh)."),
    "sustaining_fuel_l_100km": ("number", "Fuel in the charge-sustaining test, in L/100 km."),
    "cycle_energy_ws": ("number", "The energy demand of one cycle, in Ws."),
    "reference_km": ("number", "The announced range; for a battery car's cold loss, its range at 23 °C."),
    "tested_km": ("number", "The range in the cold or on the motorway."),
}
_EVENT_HEADINGS = (
    Text("Run", "序号"),
    Text("Acceleration (m/s²)", "加速度（m/s²）"),
    Text("From (s)", "起（s）"),
    Text("To (s)", "止（s）"),
    Text("Pedal position (%)", "加速踏板系数（%）"),
    Text("Stop (s)", "停车（s）"),
    Text("Disc temperature (°C)", "刹车盘温度（°C）"),
)
_MADE_UP = Text("Made-up data", "虚构数据")
_SAMPLE = 'LCA_SAMPLE_LOG("en")'
_CYCLES = '{"cycle","distance","fuel","energy change";1,23.3,0,-4500;2,23.3,2,-3000;3,23.3,6.1,-100}'


@worksheet_function("=LCA_RANGE_LOSS(520,338)", _PARAMETERS)
def range_loss(reference_km: Cell, tested_km: Cell) -> float:
    """A C-AHI range loss in percent, by formula (C.6), (D.1) or (D.2), with the protocol's rounding."""
    reader, fields = Reader(), RatingInputs.fields()
    reference = reader.value(fields["announced_range_km"], reference_km, lambda: "reference_km")
    tested = reader.value(fields["cold_range_km"], tested_km, lambda: "tested_km")
    if reader.findings.has_errors:
        raise Refused(reader.findings)
    return range_loss_pct(reference, tested)


@worksheet_function(f"=LCA_EAER({_CYCLES},6,14400000)", _PARAMETERS, warnings=lambda *given: _depleting(*given)[1])
def eaer(cycles: Grid, sustaining_fuel_l_100km: Cell, cycle_energy_ws: Cell) -> float:
    """A plug-in hybrid's equivalent all-electric range in km, from the cycles of its charge-depleting test,
    by C-AHI formulas (C.3) to (C.5)."""
    return _depleting(cycles, sustaining_fuel_l_100km, cycle_energy_ws)[0].eaer_km


@worksheet_function(f"=LCA_PEDAL({_SAMPLE})", _PARAMETERS, warnings=lambda log: _non_exhaust(log)[1])
def pedal(readings: Grid) -> float:
    """The mean pedal position in percent over the 14 accelerations of C-AHI's non-exhaust cycle, formula (B.2).
    LCA_CHECK says whether the log strays from the cycle."""
    return _non_exhaust(readings)[0].pedal_pct


@worksheet_function(f"=LCA_BRAKE_DISC({_SAMPLE})", _PARAMETERS, warnings=lambda log: _non_exhaust(log)[1])
def brake_disc(readings: Grid) -> float:
    """The mean brake disc temperature in degrees Celsius over both levels of C-AHI's non-exhaust cycle,
    formulas (B.3) to (B.5). LCA_CHECK says whether the log strays from the cycle."""
    return _non_exhaust(readings)[0].brake_disc_c


@worksheet_function(
    f"=LCA_EVENTS({_SAMPLE})", _PARAMETERS, returns_table=True, warnings=lambda log, _: _non_exhaust(log)[1]
)
def events(readings: Grid, language: Cell = None) -> Grid:
    """A table of the 14 runs in a log of C-AHI's non-exhaust cycle, each with its times and its figures."""
    spoken = read_language(language)
    table: Grid = [[heading.say(spoken) for heading in _EVENT_HEADINGS]]
    for number, run in enumerate(_non_exhaust(readings)[0].events, 1):
        figures = (number, run.acceleration_m_s2, run.from_s, run.to_s, run.pedal_pct, run.stop_s, run.disc_c)
        table.append([None if figure is None else rounded(float(figure), 4) for figure in figures])
    return table


@worksheet_function(f"={_SAMPLE}", _PARAMETERS, returns_table=True)
def sample_log(language: Cell = None) -> Grid:
    """A made-up log of C-AHI's non-exhaust cycle, which shows the columns and the speeds that a real one needs."""
    from xl_lca.rating.logs import COLUMNS, NON_EXHAUST_LOG

    spoken = read_language(language)
    headings: list[Cell] = [
        f"{COLUMNS[key].label.say(spoken)} ({next(iter(COLUMNS[key].units))})" for key in NON_EXHAUST_LOG
    ]
    lines = (EXAMPLES / "made-up-non-exhaust-log.csv").read_text(encoding="utf-8").splitlines()
    rows: Grid = [list(map(float, line.split(","))) for line in lines if line[0].isdigit()]
    return [[_MADE_UP.say(spoken), *[None] * (len(headings) - 1)], headings, *rows]


def _non_exhaust(readings: Grid) -> tuple["NonExhaust", Findings]:
    from xl_lca.rating.calculation.non_exhaust import evaluate_non_exhaust
    from xl_lca.rating.log_tables import log_from_cells
    from xl_lca.rating.logs import NON_EXHAUST_LOG

    findings = Findings()
    log = log_from_cells("readings", readings, NON_EXHAUST_LOG, Range("readings", readings).place, findings)
    if not log or not (result := evaluate_non_exhaust(log, findings)):
        raise Refused(findings)
    return result, findings


def _depleting(cycles: Grid, sustaining_fuel_l_100km: Cell, cycle_energy_ws: Cell) -> tuple["Depleting", Findings]:
    from xl_lca.rating.calculation.range_tests import evaluate_depleting
    from xl_lca.rating.log_tables import log_from_cells
    from xl_lca.rating.logs import DEPLETING_LOG

    reader = Reader()
    raw = {"sustaining_fuel_l_100km": sustaining_fuel_l_100km, "cycle_energy_ws": cycle_energy_ws}
    typed, findings = reader.record(RatingInputs.fields(), raw, str), reader.findings
    log = log_from_cells("cycles", cycles, DEPLETING_LOG, Range("cycles", cycles).place, findings)
    if not log or findings.has_errors:
        raise Refused(findings)
    if not (result := evaluate_depleting(log, typed["sustaining_fuel_l_100km"], typed["cycle_energy_ws"], findings)):
        raise Refused(findings)
    return result, findings
