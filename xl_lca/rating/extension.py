"""A car's test results, with the Rating sheet."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, ClassVar

from xl_lca.core.findings import Findings
from xl_lca.rating.calculation.figures import measured_figures
from xl_lca.rating.calculation.scores import rate
from xl_lca.rating.inputs import RatingInputs, tests_of
from xl_lca.rating.sheets import layout
from xl_lca.vehicle.extensions import Extension
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.methods.cahi.scoring import is_rated
from xl_lca.vehicle.methods.method import Method
from xl_lca.vehicle.result import Result
from xl_lca.workbooks.layout import FurtherDefaults


class Tests(Extension):
    forms: ClassVar = {"rating": (RatingInputs, "pedal_pct: 25")}
    layouts = (layout.RATING,)
    plain_errors = "rating_errors"
    resting = "rating_chart_data"

    def applies(self, method: Method) -> bool:
        return method.is_rated

    def check(self, vehicle: Vehicle, findings: Findings) -> None:
        if is_rated(vehicle.powertrain or ""):
            measured_figures(vehicle.powertrain or "", tests_of(vehicle), findings)

    def with_files(self, vehicle: Vehicle, folder: Path, findings: Findings) -> Vehicle:
        from xl_lca.rating.log_files import with_logs

        return replace(vehicle, added={**vehicle.added, "rating": with_logs(tests_of(vehicle), folder, findings)})

    def formulas(self, named: Mapping[str, str]) -> dict[str, str]:
        return layout.formulas(named)

    def defaults(self) -> Sequence[FurtherDefaults]:
        from xl_lca.rating.sheets.limits import further_defaults

        return (further_defaults(),)

    def plain_results(self, vehicle: Vehicle, result: Result) -> Mapping[str, float | None]:
        rating = rate(vehicle.powertrain, vehicle.curb_mass_kg, result.g_per_km, tests_of(vehicle))
        scores = {f"plain_{item}_score": score for item, score in rating.scores.items()}
        return scores | {"plain_rating_weighted": rating.weighted, "plain_rating_stars": rating.stars}

    def draw(self, canvas: Any, lists: Any, vehicle: Vehicle, formulas: Mapping[str, str]) -> None:
        from xl_lca.rating.sheets.draw import draw_rating

        draw_rating(canvas, lists, tests_of(vehicle), formulas["scores_table"])


EXTENSION = Tests()
