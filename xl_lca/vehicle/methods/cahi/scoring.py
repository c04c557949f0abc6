"""The C-AHI rating's tables, read from `defaults/`."""

import itertools
from collections.abc import Mapping
from typing import Any

from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import shipped_yaml

# A figure by the score that it earns.
Scale = Mapping[int, float]
# Scores are not rounded on the way. This only removes binary noise, so that a sum of exactly 85 isn't 84.999….
EXACT_PLACES = 9


@frozen
class CarbonTable:
    light_up_to_kg: float
    heavy_from_kg: float
    source: str
    slope_per_kg: float
    reference_kg: float
    light: Scale
    reference: Scale
    heavy: Scale


@frozen
class Level:
    """The runs of the non-exhaust cycle at one acceleration."""

    acceleration_m_s2: float
    runs: int
    first_start_s: float
    period_s: float


def _content() -> Any:
    return shipped_yaml(DEFAULTS / "cahi-2026" / "scoring.yaml")


def _for(table: str, powertrain: str) -> Any:
    return _content()[table][_content()["classes"][powertrain]]


def is_rated(powertrain: str) -> bool:
    return powertrain in _content()["classes"]


def classes() -> Mapping[str, str]:
    """By powertrain."""
    return dict(_content()["classes"])


def source(table: str, powertrain: str = "") -> str:
    """Its clause of the protocol."""
    return str((_for(table, powertrain) if powertrain else _content()[table])["source"])


def star_limits() -> Mapping[int, float]:
    return dict(_content()["stars"]["from"])


def weights(powertrain: str) -> dict[str, float]:
    """Shares of 1, for the items that apply."""
    return {item: percent / 100 for item, percent in _for("weights", powertrain).items()}


def carbon_table(powertrain: str) -> CarbonTable:
    carbon = _content()["carbon"]
    return CarbonTable(carbon["light_up_to_kg"], carbon["heavy_from_kg"], **_for("carbon", powertrain))


def limits(figure: str, powertrain: str) -> Scale:
    return dict(_for(figure, powertrain)["limits"])


def brake_bands(powertrain: str) -> Scale:
    return dict(_for("brake_disc_c", powertrain)["below"])


def constant(name: str) -> float:
    return float(_content()["constants"][name]["value"])


def constant_notes(name: str) -> tuple[str, str]:
    """Its unit and its source."""
    entry = _content()["constants"][name]
    return entry["unit"], entry["source"]


def cycle_levels() -> list[Level]:
    return [Level(**level) for level in _content()["cycle"]["levels"]]


def carbon_limits(powertrain: str, curb_mass_kg: float) -> Scale:
    """The footprints in gCO2e/km that score 0, 60 and 100 at this mass: Tables 4, 8 and 12."""
    table = carbon_table(powertrain)
    if curb_mass_kg <= table.light_up_to_kg:
        return table.light
    if curb_mass_kg >= table.heavy_from_kg:
        return table.heavy
    shift = table.slope_per_kg * (curb_mass_kg - table.reference_kg)
    return {score: rounded(limit + shift, EXACT_PLACES) for score, limit in table.reference.items()}


def carbon_score(powertrain: str, curb_mass_kg: float, g_per_km: float) -> float:
    """0 to 100, to two places, for a footprint that is first rounded to two."""
    return rounded(interpolated(carbon_limits(powertrain, curb_mass_kg), rounded(g_per_km)))


def interpolated(scale: Scale, figure: float) -> float:
    corners = sorted((limit, score) for score, limit in scale.items())
    for (left, left_score), (right, right_score) in itertools.pairwise(corners):
        if left <= figure <= right:
            return left_score + (right_score - left_score) * (figure - left) / (right - left)
    return float(corners[0 if figure < corners[0][0] else -1][1])
