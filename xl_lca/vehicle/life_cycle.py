"""Checks a vehicle and calculates it under its method."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from xl_lca.core.findings import Finding, Findings
from xl_lca.vehicle.boundaries import boundaries
from xl_lca.vehicle.extensions import extensions, unused_forms
from xl_lca.vehicle.inputs import OPTIONAL_INPUTS, Vehicle
from xl_lca.vehicle.ledger.balance import mass_balance
from xl_lca.vehicle.ledger.mass_checks import check_masses
from xl_lca.vehicle.ledger.posting import post
from xl_lca.vehicle.ledger.source_checks import check_sources
from xl_lca.vehicle.methods.method import Method, method_of
from xl_lca.vehicle.result import Result


def in_layout(vehicle: Vehicle, methods: Sequence[str], findings: Findings) -> Vehicle:
    """For inputs that were laid out for these methods alone. The first is their default."""
    if vehicle.method and vehicle.method not in methods:
        findings.error("conflict.layout", vehicle.at("method"), method=vehicle.method)
    return vehicle if vehicle.method in methods else replace(vehicle, method=methods[0])


def calculate(vehicle: Vehicle, found_while_reading: Iterable[Finding] = (), tables: Method | None = None) -> Result:
    """`tables` stand in for the method's own, to see what a value changes."""
    method, findings = tables or method_of(vehicle), Findings(found_while_reading)
    given = (key for key in OPTIONAL_INPUTS if key not in method.own_inputs and getattr(vehicle, key) not in (None, ()))
    for what, where in ({key: vehicle.at(key) for key in given} | unused_forms(vehicle, method)).items():
        findings.warning("unused.method", where, what=what, method=method.id)
    for extension in extensions(method):
        extension.check(vehicle, findings)
    ledger = post(vehicle, method, findings)
    check_sources(ledger, findings)
    result = method.calculate(ledger, findings)
    if not result.ok:
        return result
    balance = mass_balance(ledger)
    check_masses(ledger, balance, findings)
    return replace(result, findings=tuple(findings), mass_balance=balance, boundaries=boundaries(result, method))


def checked_result(vehicle: Vehicle, found_while_reading: Iterable[Finding]) -> Result:
    """With what other features have to say of the result."""
    result = calculate(vehicle, found_while_reading)
    reviews = [found for each in extensions() if result.ok for found in each.review(vehicle, result)]
    return replace(result, findings=tuple(Findings([*result.findings, *reviews]))) if reviews else result
