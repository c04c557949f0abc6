"""A list of cars as columns, under the keys of a single vehicle."""

from collections.abc import Callable
from dataclasses import field
from typing import Any

import numpy as np

from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.portfolio.calculation.coded import Bools, Coded, Floats, constant

Remarks = Coded[tuple[Finding, ...]]
# The inputs of a single car that change its result.
RESULT_KEYS = (
    *("method", "powertrain", "curb_mass_kg", "fuel_l_100km", "electricity_kwh_100km", "utility_factor", "battery_kwh"),
    *("battery_chemistry", "battery_factor", "battery_mass_kg", "refrigerant", "refrigerant_gwp", "tyres_fitted"),
    *("grid_factor", "tyre_factor", "lead_acid_factor"),
)
# Not a key of a single vehicle, which names its body within `vehicle_class`.
BODY = "body"


@frozen
class Cars:
    """A blank, or a value that couldn't be read, is NaN or None. A key that the list lacks is all blank."""

    # False for an empty row, which only keeps its place.
    listed: Bools
    numbers: dict[str, Floats] = field(default_factory=dict)
    # Names and dates, which are checked, and free text, which isn't.
    choices: dict[str, Coded[Any]] = field(default_factory=dict)
    texts: dict[str, Callable[[], Coded[str]]] = field(default_factory=dict)
    # What was found in reading each key.
    remarks: dict[str, Remarks] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.listed)

    def number(self, key: str) -> Floats:
        return self.numbers[key] if key in self.numbers else np.full(len(self), np.nan)

    def choice(self, key: str) -> Coded[Any]:
        return self.choices[key] if key in self.choices else constant(None, len(self))

    def chosen(self, key: str, number_of: Callable[[Any], float | None]) -> Floats:
        return self.choice(key).numbers(number_of)

    def text(self, key: str) -> Coded[str]:
        return self.texts[key]() if key in self.texts else constant("", len(self))

    def only(self, rows: Bools) -> "Cars":
        """Some rows, with what a calculation needs."""
        at = np.flatnonzero(rows)
        numbers = {key: values[at] for key, values in self.numbers.items()}
        return Cars(self.listed[at], numbers, {key: each.take(at) for key, each in self.choices.items()})
