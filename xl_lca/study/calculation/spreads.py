"""How uncertain each input is, and which default is most worth replacing."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from statistics import NormalDist

from xl_lca.core import names
from xl_lca.core.checks import need, need_all
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import shipped_yaml
from xl_lca.study.calculation.hot_spots import DISTANCE
from xl_lca.study.calculation.options import unreadable
from xl_lca.study.calculation.terms import Input, Model
from xl_lca.study.inputs import RangeRow, ranges_of
from xl_lca.vehicle.inputs import PartRow, Vehicle
from xl_lca.vehicle.methods.data import official_update

# A normal or lognormal range holds 95% of the draws.
_Z = NormalDist().inv_cdf(0.975)
_SUPPLIERS_NAMED = 3
# A limit this many times the value is more likely in another unit.
_FAR_ABOVE = 8


@frozen
class Spread:
    """Of an input divided by its value. `first` and `second` are the limits, or else the mean and the standard
    deviation of the normal distribution: for a lognormal, of its logarithm."""

    distribution: str
    first: float
    second: float
    is_users: bool = True

    @property
    def variance(self) -> float:
        low, high = self.first, self.second
        if self.distribution == "uniform":
            return (high - low) ** 2 / 12
        if self.distribution == "triangular":
            return (low**2 + high**2 + 1 - low * high - low - high) / 18
        if self.distribution == "normal":
            return self.second**2
        return math.expm1(self.second**2) * math.exp(2 * self.first + self.second**2)


@frozen
class Gain:
    """What site data for one input would do."""

    input: Input
    variance_share: float
    narrows_by: float
    suppliers: tuple[str, ...]


def assumed(kind_of_data: str) -> Spread:
    sigma = math.sqrt(math.log1p((shipped_yaml(DEFAULTS / "uncertainty.yaml")[kind_of_data] / 100) ** 2))
    return Spread("lognormal", -(sigma**2) / 2, sigma, is_users=False)


def spreads(vehicle: Vehicle, model: Model, earlier: Sequence[Finding], findings: Findings) -> dict[Input, Spread]:
    """The user's ranges, and else ours by kind of data."""
    inputs = list(model.slopes())
    found = {each: assumed(_kind_of_data(each)) for each in inputs if not _is_convention(each)}
    findings.extend(unreadable(ranges_of(vehicle), earlier))
    seen: dict[Input, str] = {}
    for row in (row for row in ranges_of(vehicle) if not row.at.rejected and need(row, "input", findings)):
        if (each := _input_named(row, inputs, findings)) is None:
            continue
        if seen.setdefault(each, row.at("input")) != row.at("input"):
            findings.error("duplicate.value", row.at("input"), other=seen[each])
        elif spread := _users_spread(row, each, findings):
            found[each] = spread
    return {each: spread for each, spread in found.items() if spread.variance > 1e-15}


def _is_convention(each: Input) -> bool:
    return each.key == "utility_factor" or (each.kind == "gwp" and each.basis != "assumption")


def _kind_of_data(each: Input) -> str:
    if each.key in ("grid_factor", "plant_grid_factor") and (each.basis == "default" or official_update(each.value)):
        return "grid"
    return "combustion" if each.kind == "combustion" else each.basis


def _input_named(row: RangeRow, inputs: list[Input], findings: Findings) -> Input | None:
    spellings = {words: each for each in inputs for words in each.label}
    spellings |= {each.key: each for each in inputs if each.key in Vehicle.fields()}
    for words, each in spellings.items():
        if names.fold(words) == names.fold(row.input or ""):
            return each
    if names.find(row.input or "", "change") == "lifetime_km" or row.input in DISTANCE:
        findings.error("conflict.distance_range", row.at("input"))
        return None
    suggestion = names.suggestion(row.input or "", spellings)
    findings.error("unknown_name.input", row.at("input"), name=row.input, suggestion=suggestion)
    return None


def _users_spread(row: RangeRow, each: Input, findings: Findings) -> Spread | None:
    if row.plus_minus_pct is not None:
        if row.low is not None or row.high is not None:
            findings.error(
                "duplicate.value", row.at("high" if row.low is None else "low"), other=row.at("plus_minus_pct")
            )
            return None
        if 0 < row.plus_minus_pct < 1:
            field, value = row.label("plus_minus_pct"), row.plus_minus_pct
            findings.error(
                "implausible.fraction", row.at("plus_minus_pct"), field=field, value=value, percent=value * 100
            )
            return None
        low, high = 1 - row.plus_minus_pct / 100, 1 + row.plus_minus_pct / 100
    elif need_all(row, ("low", "high"), findings):
        low, high = (row.low or 0.0) / each.value, (row.high or 0.0) / each.value
    else:
        return None
    top, field_of_car = row.at("high" if row.high else "plus_minus_pct"), Vehicle.fields().get(each.key)
    if field_of_car and high > 1 and not field_of_car.limits.allows(most := round(high * each.value, 9)):
        findings.error("implausible.impossible", top, field=each.label, value=most, hint=field_of_car.limits.hint)
        return None
    if high > _FAR_ABOVE:
        findings.warning("implausible.range", top, times=f"{high:.0f}", value=each.value, unit=each.unit)
    if not low <= 1 <= high:
        findings.error("conflict.range", row.at("low" if low > 1 else "high"), value=each.value, unit=each.unit)
    elif row.distribution == "lognormal" and low == 0:
        findings.error("conflict.lognormal", row.at("distribution"))
    elif row.distribution == "lognormal":
        return Spread("lognormal", math.log(low * high) / 2, math.log(high / low) / 2 / _Z)
    elif row.distribution == "normal":
        return Spread("normal", (low + high) / 2, (high - low) / 2 / _Z)
    else:
        return Spread(row.distribution or "triangular", low, high)
    return None


def ask_first(model: Model, spread_of: Mapping[Input, Spread]) -> list[Gain]:
    """The inputs that aren't site data, by how much site data would narrow the range. It is first order, not drawn."""
    slopes, as_site = model.slopes(), assumed("site").variance
    whole = sum(slopes[each] ** 2 * spread.variance for each, spread in spread_of.items())
    gains, lines = [], model.ledger.counted_lines
    for each, spread in spread_of.items():
        if each.basis != "site" and spread.variance > as_site:
            now, then = slopes[each] ** 2 * spread.variance, slopes[each] ** 2 * as_site
            narrows_by = 1 - math.sqrt(1 - (now - then) / whole)
            gains.append(Gain(each, now / whole, narrows_by, _suppliers(lines, each)))
    return sorted(gains, key=lambda gain: -gain.narrows_by)


def _suppliers(lines: Iterable[PartRow], each: Input) -> tuple[str, ...]:
    """Those who supply most of a material that has no factor of its own yet."""
    supplied: Counter[str] = Counter()
    for line in lines if each.kind in ("factor", "loss") else ():
        if line.material == each.key and line.supplier and line.factor is None:
            supplied[line.supplier] += line.mass_kg or 0  # type: ignore[assignment]
    return tuple(supplier for supplier, _ in supplied.most_common(_SUPPLIERS_NAMED))
