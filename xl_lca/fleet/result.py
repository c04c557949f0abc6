"""A fleet's results. Nothing is rounded, so a number of cars is an expected value and may have a fraction."""

from dataclasses import asdict, field
from typing import Any

from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text
from xl_lca.fleet.inputs import METHOD


@frozen
class FleetYear:
    year: int
    stock: float
    vehicle_cycle_mt: float
    fuel_cycle_mt: float
    total_mt: float
    sales: float
    scrapped: float
    km: float
    # Both include their e-fuel.
    gasoline_l: float
    diesel_l: float
    # For charging only.
    electricity_kwh: float
    hydrogen_kg: float
    charging_factor: float
    hydrogen_factor: float
    stock_by_powertrain: dict[str, float]
    sales_by_powertrain: dict[str, float]
    total_mt_by_powertrain: dict[str, float]
    # By powertrain, for ages 0 to 15. The last holds all older cars too.
    stock_by_age: dict[str, list[float]]


@frozen
class Peak:
    year: int
    mt: float
    # False if the highest year is the last, so that the true peak may lie beyond.
    passed: bool


@frozen
class Summary:
    total_peak: Peak
    fuel_cycle_peak: Peak
    vehicle_cycle_peak: Peak
    cumulative_mt: float


@frozen
class FutureCar:
    """One new car in gCO2e/km, and what each lever takes off it between two years."""

    powertrain: str
    year: int
    g_per_km: float
    vehicle_cycle_g_per_km: float
    fuel_cycle_g_per_km: float
    from_year: int
    from_g_per_km: float
    fall_by_lever: dict[str, float]
    # None if there is no fall to share.
    share_by_lever: dict[str, float] | None


@frozen
class Point:
    """One point of a scenario input's path, and how far it can be trusted."""

    lever: str
    input: str
    year: int
    value: float
    basis: str
    source: Text


@frozen
class FleetResult:
    """If the data has errors, only `findings` is filled."""

    name: str | None
    scenario: str
    findings: tuple[Finding, ...]
    # By scenario. All three are calculated, for comparison.
    scenarios: dict[str, tuple[FleetYear, ...]] = field(default_factory=dict)
    summaries: dict[str, Summary] = field(default_factory=dict)
    car: FutureCar | None = None
    inputs: tuple[Point, ...] = ()

    @property
    def ok(self) -> bool:
        return bool(self.scenarios)

    @property
    def years(self) -> tuple[FleetYear, ...]:
        return self.scenarios.get(self.scenario, ())

    @property
    def summary(self) -> Summary | None:
        return self.summaries.get(self.scenario)

    def year(self, year: int) -> FleetYear:
        for each in self.years:
            if each.year == year:
                return each
        raise LookupError(f"The result has no year {year}.")

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "method": METHOD,
            "name": self.name,
            "scenario": self.scenario,
            "summary": asdict(self.summary) if self.summary else None,
            "years": [asdict(year) for year in self.years],
            "car": asdict(self.car) if self.car else None,
            "inputs": [vars(point) | {"source": point.source.say(language)} for point in self.inputs],
            "findings": [found.as_dict(language) for found in self.findings],
        }
