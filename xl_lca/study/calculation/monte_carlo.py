"""Seeded draws of one or more cars' results."""

import zlib
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from xl_lca.core.frozen import frozen
from xl_lca.study.calculation.spreads import Spread
from xl_lca.study.calculation.terms import Input, Model

Draws = NDArray[np.float64]
PERCENTILES = {"p2_5": 2.5, "p5": 5, "p25": 25, "p50": 50, "p75": 75, "p95": 95, "p97_5": 97.5}
# Small enough for every input's draws to stay in the processor's cache.
_AT_ONCE = 8192


@frozen
class Uncertain:
    model: Model
    spreads: Mapping[Input, Spread]


def draw(cars: Sequence[Uncertain], draws: int, seed: int) -> list[Draws]:
    """g/km for each car. Each input has a stream of its own, so one that cars share has the same draws in all,
    and adding an input or a car changes no other's."""
    return [_draw(car, position, draws, seed) for position, car in enumerate(cars)]


def _draw(car: Uncertain, position: int, draws: int, seed: int) -> Draws:
    streams = {each: np.random.default_rng([seed, *_identity(each, position)]) for each in car.spreads}
    results = np.empty(draws)
    for start in range(0, draws, _AT_ONCE):
        size = min(_AT_ONCE, draws - start)
        scales = {each: _scales(spread, streams[each], size) for each, spread in car.spreads.items()}
        results[start : start + size] = car.model.g_per_km(scales)
    return results


def _identity(each: Input, position: int) -> list[int]:
    """A default mass is the same share of any car, so its value doesn't tell it from another car's."""
    is_share = each.kind == "amount" and not each.is_cars_own
    words = each.label.en if is_share else f"{each.kind} {each.key} {each.value!r} {each.unit} {each.basis}"
    own = f"{position} {each.label.en}" * each.is_cars_own
    return [zlib.crc32(words.encode()), zlib.adler32(words.encode()), zlib.crc32(own.encode())]


def _scales(spread: Spread, stream: np.random.Generator, size: int) -> Draws:
    if spread.distribution == "uniform":
        return stream.uniform(spread.first, spread.second, size)
    if spread.distribution == "triangular":
        return stream.triangular(spread.first, 1, spread.second, size)
    normal = stream.standard_normal(size) * spread.second + spread.first
    return np.exp(normal) if spread.distribution == "lognormal" else np.maximum(normal, 0)


def summary(results: Draws) -> dict[str, float]:
    ordered, last = np.sort(results), len(results) - 1
    # Linear between the nearest draws, as PERCENTILE.INC and numpy.percentile have it, which is slow to import.
    places = np.array(list(PERCENTILES.values())) / 100 * last
    below = places.astype(int)
    figures = ordered[below] + (ordered[np.minimum(below + 1, last)] - ordered[below]) * (places - below)
    moments = {"mean": float(results.mean()), "sd": float(results.std(ddof=1))}
    return moments | dict(zip(PERCENTILES, map(float, figures), strict=True))
