"""The C-AHI 2026 rating: scores by Tables 4 to 12, weights by Table 3 and stars by Table 2."""

import math
from bisect import bisect_left
from collections.abc import Iterable, Mapping

from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.core.shipped import method_ids
from xl_lca.rating.calculation.figures import LOSSES, measured_figures
from xl_lca.rating.inputs import FIGURES, ITEMS, Need, Rating, RatingInputs
from xl_lca.vehicle.methods.cahi import scoring
from xl_lca.vehicle.methods.method import Method, method_named

_BEST_PEDAL_PCT = 100
# The logs that can stand for each figure.
_LOGS = {
    "pedal_pct": ("non_exhaust_log",),
    "brake_disc_c": ("non_exhaust_log",),
    "cold_range_km": ("cold_range_log", "depleting_log"),
    "normal_range_km": ("normal_range_log",),
    "highway_range_km": ("highway_range_log",),
}


def brake_score(powertrain: str, brake_disc_c: float) -> float:
    """Tables 6 and 10, which go in steps."""
    bands = scoring.brake_bands(powertrain)
    return float(max((score for score, limit in bands.items() if brake_disc_c < limit), default=0))


def heating_deduction(warmup_min: float) -> float:
    """Note 1 of Tables 7 and 11, in points."""
    late_min = max(math.floor(rounded(warmup_min - scoring.constant("warmup_allowed"), scoring.EXACT_PLACES)), 0)
    return min(late_min * scoring.constant("warmup_deduction"), scoring.constant("warmup_most_deducted"))


def stars_for(weighted: float) -> int:
    """Table 2."""
    return max(stars for stars, limit in scoring.star_limits().items() if weighted >= limit)


@frozen
class _Scorer:
    powertrain: str
    curb_mass_kg: float
    tyre_share: float

    def points(self, key: str, figure: float) -> float:
        if key == "g_per_km":
            return scoring.interpolated(scoring.carbon_limits(self.powertrain, self.curb_mass_kg), figure)
        if key == "brake_disc_c":
            return brake_score(self.powertrain, figure)
        if key == "warmup_min":
            return -heating_deduction(figure)
        return scoring.interpolated(scoring.limits(key, self.powertrain), figure)

    def scores(self, figures: Mapping[str, float]) -> dict[str, float]:
        """Of the items whose figures are there."""
        points = {key: self.points(key, figure) for key, figure in figures.items()}
        scores = {FIGURES[key].item: points[key] for key in ("g_per_km", "highway_range_loss_pct") if key in points}
        if "pedal_pct" in points and "brake_disc_c" in points:
            tyres, brakes = points["pedal_pct"], points["brake_disc_c"]
            scores["non_exhaust"] = self.tyre_share * tyres + (1 - self.tyre_share) * brakes
        if "cold_range_loss_pct" in points:
            scores["cold_range"] = max(points["cold_range_loss_pct"] + points.get("warmup_min", 0), 0)
        return scores

    def weighted(self, figures: Mapping[str, float]) -> float:
        scores = self.scores(figures)
        return rounded(
            sum(scores[item] * share for item, share in scoring.weights(self.powertrain).items()), scoring.EXACT_PLACES
        )

    def need(self, figures: Mapping[str, float], key: str, weighted: float) -> Need:
        """Found by scoring candidates, so that the target as printed is sure to earn the star."""
        scale = 10 ** FIGURES[key].places
        if FIGURES[key].more_is_better:
            steps = range(math.floor(figures[key] * scale), _BEST_PEDAL_PCT * scale + 1)
        else:
            steps = range(math.ceil(figures[key] * scale), -1, -1)
        first = bisect_left(steps, True, key=lambda step: self.weighted({**figures, key: step / scale}) >= weighted)
        return Need(key, steps[first] / scale if first < len(steps) else None)


def rate(
    powertrain: str | None,
    curb_mass_kg: float | None,
    g_per_km: float | None,
    inputs: RatingInputs,
    findings_so_far: Iterable[Finding] = (),
) -> Rating:
    """`g_per_km` is the footprint by cahi-2026. A missing test gives no stars, and an error no scores at all."""
    findings = Findings(findings_so_far)
    if powertrain is None or curb_mass_kg is None or not scoring.is_rated(powertrain):
        if not findings.has_errors:
            findings.error("missing.rated_car", "curb_mass_kg" if curb_mass_kg is None else "powertrain")
        return Rating(tuple(findings))
    weights = scoring.weights(powertrain)
    figures = measured_figures(powertrain, inputs, findings)
    for key in inputs.at.rejected if not findings.has_errors else ():
        findings.error("missing.value", inputs.at(key), field=inputs.fields()[key].heading)
    if findings.has_errors:
        return Rating(tuple(findings), weights=weights)
    if g_per_km is not None:
        figures["g_per_km"] = rounded(g_per_km)
    figures = {key: figures[key] for key in FIGURES if key in figures}
    _report_missing(powertrain, figures, inputs, findings)

    tyre_pct = scoring.constant("tyre_weight") if inputs.tyre_weight_pct is None else inputs.tyre_weight_pct
    scorer = _Scorer(powertrain, curb_mass_kg, tyre_pct / 100)
    exact = scorer.scores(figures)
    scores = {item: rounded(exact[item]) if item in exact else None for item in ITEMS}
    points = {key: rounded(scorer.points(key, figure)) for key, figure in figures.items()}
    if exact.keys() != weights.keys():
        return Rating(tuple(findings), scores, weights, figures, points)

    weighted = scorer.weighted(figures)
    stars = stars_for(weighted)
    next_at = scoring.star_limits().get(stars + 1)
    if next_at is None:
        return Rating(tuple(findings), scores, weights, figures, points, rounded(weighted), stars)
    needs = tuple(scorer.need(figures, key, next_at) for key in figures if key != "warmup_min" or points[key])
    # 84.996 is four stars, so it must not be shown as 85.00.
    shown = min(rounded(weighted), rounded(next_at - 0.01))
    return Rating(tuple(findings), scores, weights, figures, points, shown, stars, float(next_at), needs)


def _report_missing(powertrain: str, figures: Mapping[str, float], inputs: RatingInputs, findings: Findings) -> None:
    if "g_per_km" not in figures:
        findings.warning("missing.footprint", "g_per_km")
    losses = LOSSES.get(powertrain, {})
    for key in (key for key in ("pedal_pct", "brake_disc_c", *losses) if key not in figures):
        logs = [log for source in losses.get(key, (key,)) for log in _LOGS.get(source, ()) if getattr(inputs, log)]
        blank = [source for source in losses.get(key, (key,)) if getattr(inputs, source) is None]
        where, field = inputs.at(key), inputs.label(key)
        if unread := [log for log in logs if any(log in _LOGS.get(source, ()) for source in blank)]:
            findings.warning("missing.unread_log", where, field=field, name=getattr(inputs, unread[0]))
        elif key in losses:
            reference, tested = map(inputs.label, losses[key])
            findings.warning("missing.range_test", where, field=field, reference=reference, tested=tested)
        else:
            findings.warning("missing.test", where, field=field)
    if "cold_range_loss_pct" in figures and "warmup_min" not in figures:
        findings.warning("missing.warmup", inputs.at("warmup_min"), allowed=scoring.constant("warmup_allowed"))


def rated_method() -> Method:
    return next(method for method in map(method_named, method_ids()) if method.is_rated)
