"""Each study of a car as plain data, from which the JSON, the printed tables and the sheet's tables all come."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from xl_lca.core.findings import Findings
from xl_lca.core.results import ListResult
from xl_lca.core.rounding import rounded
from xl_lca.core.text import Language, Text
from xl_lca.study.calculation import hot_spots as spots
from xl_lca.study.calculation import options as tried
from xl_lca.study.calculation.spreads import ask_first, spreads
from xl_lca.study.calculation.terms import model_of
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.result import Result

# A car with its result, which may have errors.
Calculated = tuple[Vehicle, Result]
DRAWS, SEED, MOST_DRAWS = 10_000, 1, 10_000_000
# Shares are shown as percentages, which must not be rounded twice.
_SHARES, _SHARE_PLACES = ("share", "cumulative", "narrows_by", "variance_share"), 8
_PLACES = 3


def hot_spots(car: Calculated, language: Language, step_pct: float = spots.STEP_PCT) -> ListResult:
    vehicle, result = car
    if not result.ok:
        return ListResult(False, result.findings, content={"g_per_km": None, "hot_spots": [], "sensitivity": []})
    content = {
        "g_per_km": result.g_per_km,
        "hot_spots": [asdict(spot) for spot in spots.hot_spots(vehicle, result)],
        "step_pct": step_pct,
        "sensitivity": [asdict(swing) for swing in spots.sensitivity(vehicle, result, step_pct)],
    }
    return ListResult(True, result.findings, content=_plain(content, language))


def options(car: Calculated, language: Language) -> ListResult:
    """A faulty option keeps its place, with no figures."""
    vehicle, result = car
    if not result.ok:
        return ListResult(False, result.findings, content={"base": None, "options": [], "together": None})
    found = tried.options(vehicle, result)
    content = {"base": found.base, "options": [*map(asdict, found.options)], "together": found.together}
    findings = tuple(Findings([*found.findings, *result.findings]))
    return ListResult(True, findings, content=_plain(content | {"departs": found.departs}, language))


def break_even(first: Calculated, second: Calculated) -> ListResult:
    findings = _findings_of([first, second])
    if findings.has_errors:
        return ListResult(False, tuple(findings), content={"break_even_km": None, "cars": []})
    cars = [
        {
            "name": result.name,
            "g_per_km": result.g_per_km,
            "before_use_kgco2e": rounded(sum(kg for stage, kg in result.stages.items() if stage != "use"), _PLACES),
            "use_kgco2e": result.stages["use"],
        }
        for _, result in (first, second)
    ]
    return ListResult(
        True, tuple(findings), content={"break_even_km": tried.break_even_km(first[1], second[1]), "cars": cars}
    )


def uncertainty(cars: Sequence[Calculated], language: Language, draws: int = DRAWS, seed: int = SEED) -> ListResult:
    """Of the first car, against any others. `content["raw"]` holds each car's draws."""
    from xl_lca.study.calculation import monte_carlo

    in_ranges, uncertain = Findings(), []
    for vehicle, result in (car for car in cars if car[1].ok):
        model = model_of(vehicle, result)
        uncertain.append(monte_carlo.Uncertain(model, spreads(vehicle, model, result.findings, in_ranges)))
    findings = Findings([*in_ranges, *_findings_of(cars)])
    if findings.has_errors:
        return ListResult(False, tuple(findings), content=dict.fromkeys(("mean", "sd", *monte_carlo.PERCENTILES)))
    (_, result), first = cars[0], uncertain[0]
    raw = monte_carlo.draw(uncertain, draws, seed)
    content = {
        **monte_carlo.summary(raw[0]),
        "g_per_km": result.g_per_km,
        "draws": draws,
        "seed": seed,
        "against": [
            {
                "name": other.name,
                **monte_carlo.summary(theirs),
                "chance_first_is_lower": float((raw[0] < theirs).mean() + (raw[0] == theirs).mean() / 2),
            }
            for (_, other), theirs in zip(cars[1:], raw[1:], strict=True)
        ],
        "inputs": [
            {"label": each.label, "value": each.value, "unit": each.unit, "basis": each.basis}
            | {"distribution": spread.distribution, "sd_pct": spread.variance**0.5 * 100}
            | {"range_is": "yours" if spread.is_users else "assumed"}
            for each, spread in first.spreads.items()
        ],
        "ask_first": _gains(ask_first(first.model, first.spreads)),
    }
    return ListResult(True, tuple(findings), content=_plain(content, language) | {"raw": raw})


def defaults_to_replace(car: Calculated, language: Language) -> ListResult:
    (vehicle, result), findings = car, Findings()
    if result.ok:
        model = model_of(vehicle, result)
        gains = ask_first(model, spreads(vehicle, model, result.findings, findings))
    findings.extend(result.findings)
    content = {} if findings.has_errors else _plain({"ask_first": _gains(gains)}, language)
    return ListResult(not findings.has_errors, tuple(findings), content=content)


def _gains(gains: Sequence[Any]) -> list[dict[str, Any]]:
    return [
        {"label": gain.input.label, "basis": gain.input.basis, "variance_share": gain.variance_share}
        | {"narrows_by": gain.narrows_by, "suppliers": gain.suppliers}
        for gain in gains
    ]


def _findings_of(cars: Sequence[Calculated]) -> Findings:
    findings, first = Findings(found for _, result in cars for found in result.findings), cars[0][1]
    for vehicle, result in cars[1:]:
        if result.ok and first.ok and result.method != first.method:
            findings.error("conflict.other_method", vehicle.at("method"), method=result.method, first=first.method)
    return findings


def _plain(value: Any, language: Language, key: str = "") -> Any:
    """In one language, and without digits that mean nothing. An input's own value keeps all of its own."""
    if isinstance(value, Text):
        return value.say(language)
    if isinstance(value, dict):
        return {name: _plain(each, language, name) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each, language) for each in value]
    places = _SHARE_PLACES if key in _SHARES else _PLACES + 1
    return rounded(value, places) if isinstance(value, float) and key != "value" else value
