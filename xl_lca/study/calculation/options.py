"""Named options beside the base car, and the distance at which two cars break even."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from xl_lca.core.checks import need
from xl_lca.core.fields import Record
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import rounded
from xl_lca.core.text import Text
from xl_lca.study.calculation.changes import Variant, applied
from xl_lca.study.inputs import OptionRow, options_of
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.ledger.posting import post
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.method import method_named, method_of
from xl_lca.vehicle.result import Result

_PLACES = 3
# What an option sets out to do is no fault of it. A departure is marked beside its figures.
_MEANT = ("departs_from_method.driving", "conflict.list_refrigerant")


@frozen
class Option:
    """`g_per_km` is for this option alone. `step` is what it adds after those above it. A faulty one has neither."""

    name: str
    g_per_km: float | None = None
    change: float | None = None
    step: float | None = None
    break_even_km: float | None = None
    departs: tuple[Text, ...] = ()


@frozen
class Options:
    base: float
    options: tuple[Option, ...]
    # The base and every step add up to this.
    together: float
    departs: tuple[Text, ...]
    findings: tuple[Finding, ...]


def options(vehicle: Vehicle, base: Result) -> Options:
    """`base` is the vehicle's result, and has no errors."""
    assert base.g_per_km is not None
    if not options_of(vehicle):
        return Options(base.g_per_km, (), base.g_per_km, (), ())
    findings, tried = Findings(), []
    # An option changes no estimate of what was left out.
    production = post(vehicle).vehicle.production
    start = so_far = Variant(
        replace(vehicle, production=production, cut_offs=(), secondary_data=()), method_of(vehicle)
    )
    reached, before = base.g_per_km, base
    for name, rows in _by_name(options_of(vehicle), findings).items():
        own = Findings(unreadable(rows, base.findings))
        alone = None if own.has_errors else _tried(rows, start, base, own)
        after = _tried(rows, so_far, before, own) if alone and so_far is not start else alone
        findings.extend(own)
        if not (alone and after):
            tried.append(Option(name))
            continue
        (variant, result), (so_far, together) = alone, after
        assert result.g_per_km is not None and together.g_per_km is not None
        if result.stages == base.stages and variant.tables is start.tables:
            findings.warning("unused.option", rows[0].at("change"), name=name)
        change, step = rounded(result.g_per_km - base.g_per_km, _PLACES), rounded(together.g_per_km - reached, _PLACES)
        even_km = break_even_km(base, result) if variant.tables is start.tables else None
        tried.append(Option(name, result.g_per_km, change, step, even_km, variant.departs))
        reached, before = together.g_per_km, together
    return Options(base.g_per_km, tuple(tried), reached, so_far.departs, tuple(findings))


def unreadable(rows: Iterable[Record], earlier: Sequence[Finding]) -> list[Finding]:
    """Cells that can't be read only warn beside the car's result. For what rests on them they are errors."""
    places = {row.at(key) for row in rows for key in row.at.rejected}
    return [replace(found, severity="error") for found in earlier if found.where in places]


def _by_name(rows: Iterable[OptionRow], findings: Findings) -> dict[str, list[OptionRow]]:
    named: dict[str, list[OptionRow]] = {}
    for row in rows:
        if need(row, "option", findings):
            named.setdefault(row.option or "", []).append(row)
    return named


def _tried(rows: list[OptionRow], variant: Variant, base: Result, findings: Findings) -> tuple[Variant, Result] | None:
    known = {(found.message_id, found.where) for found in base.findings}
    for row in rows:
        variant = applied(row, variant, findings)
        result = variant.result()
        # What is wrong with the changed car is told at the row that changed it.
        new = (found for found in result.findings if (found.message_id, found.where) not in known)
        findings.extend(
            replace(found, where=row.at("change"))
            for found in new
            if found.code != "unused" and not found.message_id.startswith(_MEANT)
        )
        if findings.has_errors:
            return None
        known |= {(found.message_id, found.where) for found in result.findings}
    return variant, result


def break_even_km(first: Result, second: Result) -> float | None:
    """Of two cars under one method; None if one is lower at every distance. Use is spread evenly over the life."""
    more_to_make = sum(second.stages[stage] - kg for stage, kg in first.stages.items() if stage != "use")
    less_in_use = first.stages["use"] - second.stages["use"]
    if rounded(more_to_make, 6) * less_in_use <= 0:
        return None
    return equations.break_even_km(more_to_make, less_in_use, method_named(first.method).constant("lifetime_km").value)
