"""The Python API for the rating."""

from pathlib import Path

from xl_lca.core.findings import Findings
from xl_lca.files.opening import PathLike
from xl_lca.rating.calculation import scores
from xl_lca.rating.inputs import Rating, tests_of
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.convert import convert
from xl_lca.vehicle.files import open_car
from xl_lca.vehicle.methods.method import method_named

__all__ = ["Rating", "rate"]


def rate(path: PathLike) -> Rating:
    """A car's C-AHI scores and stars. The logs that its file names are in the same folder."""
    from xl_lca.rating.log_files import with_logs

    rated = scores.rated_method().id
    car = open_car(Path(path), unless_named=rated)
    vehicle, result, findings = car.vehicle, car.result, Findings(car.result.findings)
    if result.ok and not method_named(result.method).is_rated:
        findings = Findings(found for found in findings if found.message_id != "unused.method")
        findings.warning("not_carried.rated", vehicle.at("method"))
        vehicle = convert(vehicle, rated, findings)
        result = life_cycle.calculate(vehicle)
        findings.extend(result.findings)
    if not result.ok:
        return Rating(tuple(findings))
    tests = with_logs(tests_of(vehicle), Path(path).parent, findings)
    return scores.rate(vehicle.powertrain, vehicle.curb_mass_kg, result.g_per_km, tests, findings)
