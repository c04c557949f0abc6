"""The non-exhaust test of C-AHI Appendix B: pedal position and disc temperature from the cycle's log."""

from bisect import bisect_right
from statistics import fmean, median

from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.rating.calculation.signals import held_mean, is_covered, runs_of, value_at
from xl_lca.rating.logs import Log, Signal
from xl_lca.vehicle.methods.cahi import scoring

_KMH_PER_M_S = 3.6
# Appendix B gives no tolerances, so these are ours. Beyond the first two a log gets a warning.
_TOLERANCE_KMH, _SLACK_S = 2.0, 1.0
# Beyond these it is not this cycle, and gives no figures.
_TOP_SPEED_OFF_KMH, _ACCELERATION_OFF = 5.0, 0.25
_RELEASED_PCT = 1.0
# A pedal that is never pressed further is logged as a fraction or in volts.
_LEAST_PEDAL_PCT = 5.0
# The protocol doesn't round these figures. This is far below what the instruments resolve.
_PLACES = 4
_NOISE = 1e-6


@frozen
class Event:
    """One run of the cycle."""

    acceleration_m_s2: float
    # From when to when the pedal position is averaged.
    from_s: float
    to_s: float
    pedal_pct: float
    stop_s: float
    # Only the last run of each level is followed by a long enough rest.
    disc_c: float | None


@frozen
class NonExhaust:
    events: tuple[Event, ...]

    @property
    def pedal_pct(self) -> float:
        return rounded(fmean(event.pedal_pct for event in self.events), _PLACES)

    @property
    def brake_disc_c(self) -> float:
        return rounded(fmean(event.disc_c for event in self.events if event.disc_c is not None), _PLACES)


@frozen
class _Planned:
    start_s: float
    acceleration_m_s2: float
    ends_level: bool

    def speed_kmh(self, time_s: float) -> float:
        top, slope = scoring.constant("top_speed"), self.acceleration_m_s2 * _KMH_PER_M_S
        stop_s = self.start_s + 2 * top / slope + scoring.constant("top_speed_held")
        return max(min(slope * (time_s - self.start_s), top, slope * (stop_s - time_s)), 0)


def _plan() -> list[_Planned]:
    return [
        _Planned(level.first_start_s + run * level.period_s, level.acceleration_m_s2, run == level.runs - 1)
        for level in scoring.cycle_levels()
        for run in range(level.runs)
    ]


def evaluate_non_exhaust(log: Log, findings: Findings) -> NonExhaust | None:
    """None, with an error, if the log is not of this cycle or lacks readings that count."""
    speed, plan, spans = log.signals["speed_kmh"], _plan(), runs_of(log, findings)
    if spans is None:
        return None
    if len(spans) != len(plan):
        findings.error("off_cycle.runs", log.name, count=len(spans), expected=len(plan))
        return None
    if (furthest := max(log.signals["pedal_pct"].values)) <= _LEAST_PEDAL_PCT:
        findings.error("implausible.log_pedal", log.name, value=furthest)
        return None
    runs = [Signal(speed.at[start : stop + 1], speed.values[start : stop + 1]) for start, stop in spans]
    rests_until = [*(run.at[0] for run in runs[1:]), speed.at[-1]]
    events = []
    for number, (run, planned, rest_until_s) in enumerate(zip(runs, plan, rests_until, strict=True), 1):
        if not _is_like(run, planned, number, log.name, findings):
            return None
        from_s, to_s = _accelerating(run, planned, log)
        if not is_covered(log, "pedal_pct", from_s, to_s, findings):
            return None
        disc_c = _disc_c(log, run.at[-1], rest_until_s, number, findings) if planned.ends_level else None
        if planned.ends_level and disc_c is None:
            return None
        pedal_pct = held_mean(log.signals["pedal_pct"], from_s, to_s)
        events.append(Event(planned.acceleration_m_s2, from_s, to_s, pedal_pct, run.at[-1], disc_c))
    _check_trace(log, runs, plan, findings)
    return NonExhaust(tuple(events))


def _crossings(run: Signal, speed_kmh: float) -> tuple[float, float]:
    """When the run first and last has this speed."""
    above = [at for at, value in enumerate(run.values) if value >= speed_kmh]
    rising, falling = (
        value_at(Signal([run.values[low], run.values[high]], [run.at[low], run.at[high]]), speed_kmh)
        for low, high in ((above[0] - 1, above[0]), (above[-1] + 1, above[-1]))
    )
    return rising, falling


def _is_like(run: Signal, planned: _Planned, number: int, where: str, findings: Findings) -> bool:
    top, expected = max(run.values), scoring.constant("top_speed")
    if abs(top - expected) > _TOP_SPEED_OFF_KMH:
        findings.error("off_cycle.top_speed", where, run=number, time=run.at[0], value=rounded(top), expected=expected)
        return False
    # The middle of each ramp, since a driver rounds off its ends.
    slow, fast = _crossings(run, 0.2 * top), _crossings(run, 0.8 * top)
    up, down = (0.6 * top / _KMH_PER_M_S / abs(fast[side] - slow[side]) for side in (0, 1))
    expected = planned.acceleration_m_s2
    if up < expected * _reached() or max(abs(up - expected), abs(down - expected)) > expected * _ACCELERATION_OFF:
        rates = {"up": rounded(up), "down": rounded(down), "expected": expected}
        findings.error("off_cycle.acceleration", where, run=number, time=run.at[0], **rates)
        return False
    return True


def _reached() -> float:
    return scoring.constant("acceleration_reached") / 100


def _accelerating(run: Signal, planned: _Planned, log: Log) -> tuple[float, float]:
    """B.3.3: from 80% of the target acceleration until top speed, or until the pedal is released just short of it."""
    speed, pedal, top = log.signals["speed_kmh"], log.signals["pedal_pct"], max(run.values)
    rising = list(zip(run.at, run.values, strict=True))[: run.values.index(top) + 1]
    # Formula (B.1) spans one second. Between faster readings the difference would be mostly noise.
    gains = [(time, (value - value_at(speed, time - 1)) / _KMH_PER_M_S) for time, value in rising[:-1]]
    enough = min(planned.acceleration_m_s2 * _reached(), max(gain for _, gain in gains)) - _NOISE
    from_s = next(time for time, gain in gains if gain >= enough)
    near_top = (time for time, value in rising if time > from_s and value >= top - _TOLERANCE_KMH)
    return from_s, next((time for time in near_top if value_at(pedal, time) <= _RELEASED_PCT), rising[-1][0])


def _disc_c(log: Log, stop_s: float, rest_until_s: float, number: int, findings: Findings) -> float | None:
    """Formulas (B.3) to (B.5): near and far end, each second for 15 s after the wheel stops."""
    window_s, ends = scoring.constant("disc_window"), ("disc_near_c", "disc_far_c")
    if rest_until_s - stop_s < window_s - _NOISE:
        findings.error("off_cycle.rest", log.name, run=number, value=rounded(rest_until_s - stop_s), expected=window_s)
        return None
    # A signal that starts late or ends early may lack half a second at most.
    times = [stop_s + second for second in range(1, int(window_s) + 1)]
    for end in ends:
        read_at = log.signals[end].at
        start_s = times[0] if read_at[0] <= times[0] else stop_s
        end_s = times[-1] if read_at[-1] >= times[-1] - _NOISE else times[-1] + 1
        if not is_covered(log, end, start_s, end_s, findings):
            return None
    return fmean(value_at(log.signals[end], time) for end in ends for time in times)


def _check_trace(log: Log, runs: list[Signal], plan: list[_Planned], findings: Findings) -> None:
    """Compares with the whole cycle, since longer rests would let the disc cool. The log's clock may start anywhere."""
    half = scoring.constant("top_speed") / 2
    offset_s = median(
        _crossings(run, half)[0] - half / _KMH_PER_M_S / planned.acceleration_m_s2 - planned.start_s
        for run, planned in zip(runs, plan, strict=True)
    )
    starts, speed = [planned.start_s for planned in plan], log.signals["speed_kmh"]
    for time, value in zip(speed.at, speed.values, strict=True):
        planned = plan[max(bisect_right(starts, time - offset_s + _SLACK_S) - 1, 0)]
        allowed = [planned.speed_kmh(time - offset_s + shift) for shift in (-_SLACK_S, 0, _SLACK_S)]
        if not min(allowed) - _TOLERANCE_KMH <= value <= max(allowed) + _TOLERANCE_KMH:
            findings.warning(
                "off_cycle.trace", log.name, time=time, value=value, tolerance=_TOLERANCE_KMH, slack=_SLACK_S
            )
            return
