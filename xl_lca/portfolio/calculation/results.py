"""Calculates a list of cars."""

import itertools
from collections.abc import Sequence
from dataclasses import field
from functools import cached_property
from typing import Any

import numpy as np

from xl_lca.core.findings import Finding, has_errors
from xl_lca.core.frozen import frozen
from xl_lca.portfolio.calculation.cars import BODY, Cars, Remarks
from xl_lca.portfolio.calculation.classes import Size, limits_mm, size_of
from xl_lca.portfolio.calculation.coded import Bools, Coded, Floats, joined, zipped
from xl_lca.portfolio.calculation.screening import screen
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.method import Method, method_named

STAGES = ("materials", "production", "distribution", "use")
FIGURES = ("g_per_km", *(f"{stage}_kgco2e" for stage in STAGES), "t_per_car")


@frozen
class Results:
    """A row for each car. A row with an error has NaN for every figure."""

    cars: Cars
    figures: dict[str, Floats]
    findings: Remarks
    sizes: Coded[Size]
    # Columns that follow those of the ranking and the publicity table.
    further: dict[str, Coded[Any]] = field(default_factory=dict)
    # The warnings about a folder of detailed cars as a whole. None for a list.
    of_folder: tuple[Finding, ...] | None = None

    @property
    def g_per_km(self) -> Floats:
        return self.figures["g_per_km"]

    @property
    def ok(self) -> Bools:
        return ~np.isnan(self.g_per_km)

    @cached_property
    def methods(self) -> list[str]:
        """Those that gave a result, or else the first row's."""
        method = self.cars.choice("method")
        used = np.flatnonzero(np.bincount(method.codes[self.ok])).tolist()
        return [method.values[code] for code in used] or [method.at(0) if len(method) else DEFAULT_METHOD]

    def for_averages(self) -> "Results":
        """Only what averages need, which is little enough to keep for millions of rows."""
        cars = self.cars
        choices = {key: cars.choice(key) for key in ("method", "powertrain")}
        light = Cars(cars.listed, {"annual_output": cars.number("annual_output")}, choices)
        return Results(light, {key: self.figures[key] for key in ("g_per_km", "t_per_car")}, self.findings, self.sizes)


def calculate_cars(cars: Cars) -> Results:
    findings = screen(cars)
    ok = cars.listed & ~findings.where(has_errors)
    figures = {key: np.full(len(cars), np.nan) for key in FIGURES}
    kinds = zipped(cars.choice("method"), cars.choice("powertrain"))
    for code, (method, powertrain) in enumerate(kinds.values):
        if (rows := ok & (kinds.codes == code)).any():
            with np.errstate(invalid="ignore"):  # Blanks are NaN, and are rounded with the rest.
                for key, values in _footprints(cars.only(rows), powertrain, method_named(method)).items():
                    figures[key][rows] = values
    measures = (_standing_for(cars.number(f"{measure}_mm"), limits_mm(measure)) for measure in ("length", "wheelbase"))
    described = zipped(cars.text("vehicle_class"), cars.text(BODY), *measures)
    return Results(cars, figures, findings, described.map(lambda each: size_of(f"{each[0]} {each[1]}", *each[2:])))


def _standing_for(mm: Floats, limits: list[float]) -> Coded[float | None]:
    """One value for all that lie between the same limits, so that a long list has few sizes to class."""
    edges = [0.0, *limits, 2 * limits[-1]]
    values = [value for low, high in itertools.pairwise(edges) for value in (low, (low + high) / 2)]
    mm = np.nan_to_num(mm)
    codes = np.searchsorted(edges[:-1], mm, "left") + np.searchsorted(edges[:-1], mm, "right") - 1
    return Coded(np.maximum(codes, 0), [None, *values[1:]])


def _footprints(cars: Cars, powertrain: str, method: Method) -> dict[str, Floats]:
    stages = method.stages_of_many(cars, powertrain)
    return {
        "g_per_km": equations.g_per_km(stages.values(), method.constant("lifetime_km").value, method.places),
        "t_per_car": equations.t_per_car(stages.values(), method.places),
        **{f"{stage}_kgco2e": kgco2e for stage, kgco2e in stages.items()},
    }


def places(method: str) -> int:
    return method_named(method).places


def joined_results(parts: Sequence[Results]) -> Results:
    """The parts of one list, as `for_averages` leaves them."""
    first = parts[0]
    cars = Cars(
        np.concatenate([part.cars.listed for part in parts]),
        {key: np.concatenate([part.cars.numbers[key] for part in parts]) for key in first.cars.numbers},
        {key: joined(part.cars.choices[key] for part in parts) for key in first.cars.choices},
    )
    figures = {key: np.concatenate([part.figures[key] for part in parts]) for key in first.figures}
    return Results(cars, figures, joined(part.findings for part in parts), joined(part.sizes for part in parts))
