"""The range tests of C-AHI Appendices C and D, from their logs."""

import itertools
from statistics import median

from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.rating.calculation.signals import AT_REST_KMH, runs_of
from xl_lca.rating.logs import DEPLETING_LOG, Log
from xl_lca.vehicle.methods.cahi import scoring

_SECONDS_PER_HOUR = 3600
# A cycle that was cut short changes the battery's energy little, and would pass for the end of the test.
_WHOLE_CYCLE = 0.95


@frozen
class Depleting:
    # n: the cycles up to and with the transition cycle. The next one confirms the end.
    cycles: int
    depleting_range_km: float
    fuel_l_100km: float
    eaer_km: float


def relative_energy_change(energy_change_wh: float, cycle_energy_ws: float) -> float:
    """Formula (C.3)."""
    return abs(energy_change_wh) * _SECONDS_PER_HOUR / cycle_energy_ws


def evaluate_depleting(
    log: Log, sustaining_fuel_l_100km: float, cycle_energy_ws: float, findings: Findings
) -> Depleting | None:
    """The equivalent all-electric range by formulas (C.4) and (C.5), rounded as Table C.2 says."""
    distances, fuels, energies = (log.signals[key].values for key in DEPLETING_LOG[1:])
    changes = [rounded(relative_energy_change(energy, cycle_energy_ws), 12) for energy in energies]
    limit = scoring.constant("depleted_below")
    cycles = next((before for before, change in enumerate(changes) if change < limit), None)
    if cycles is None:
        findings.error("off_cycle.not_depleted", log.name, limit=limit, value=rounded(min(changes), 3))
        return None
    if cycles == 0:
        findings.error("off_cycle.depleted_at_once", log.name, value=rounded(changes[0], 4))
        return None
    if max(changes[cycles:]) >= limit:
        findings.warning("off_cycle.depletes_again", log.name, cycle=cycles + 1)
    for cycle, distance in enumerate(distances[: cycles + 1], 1):
        if distance < _WHOLE_CYCLE * max(distances):
            findings.warning("off_cycle.cycle_length", log.name, cycle=cycle, value=distance, expected=max(distances))
    driven = distances[:cycles]
    fuel = sum(rounded(each) * distance for each, distance in zip(fuels, driven, strict=False)) / sum(driven)
    sustaining, range_km = rounded(sustaining_fuel_l_100km), rounded(sum(driven), 0)
    eaer_km = rounded((sustaining - fuel) / sustaining * range_km, 0)
    if eaer_km <= 0:
        findings.error("off_cycle.no_electric_range", log.name, value=rounded(fuel), sustaining=sustaining)
        return None
    return Depleting(cycles, range_km, fuel, eaer_km)


def driven_range_km(log: Log, is_highway: bool, findings: Findings) -> float | None:
    """The distance until the car stops for good, in whole kilometres (D.3.3, D.4.3 and D.5.3)."""
    speed, runs = log.signals["speed_kmh"], runs_of(log, findings)
    if runs is None:
        return None
    if not runs:
        findings.error("missing.log_rows", log.name, field="km/h")
        return None
    usual = rounded(median(value for value in speed.values if value > AT_REST_KMH), 1)
    expected, stops = scoring.constant("highway_speed"), scoring.constant("highway_stops")
    if is_highway != (abs(usual - expected) <= scoring.constant("highway_speed_tolerance")):
        message_id = "off_cycle.highway_speed" if is_highway else "off_cycle.not_wltc"
        findings.error(message_id, log.name, value=usual, expected=expected)
        return None
    if is_highway and len(runs) - 1 > stops:
        findings.warning("off_cycle.highway_stops", log.name, count=len(runs) - 1, expected=stops)
    steps = (step for start, stop in runs for step in itertools.pairwise(range(start, stop + 1)))
    total = sum((speed.values[a] + speed.values[b]) / 2 * (speed.at[b] - speed.at[a]) for a, b in steps)
    return rounded(total / _SECONDS_PER_HOUR, 0)
