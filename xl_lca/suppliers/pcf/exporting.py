"""A calculated form as a Catena-X PCF."""

import math
import re
import uuid
from collections.abc import Mapping
from datetime import UTC, datetime
from itertools import combinations
from typing import Any, cast

from xl_lca.core import names, units
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.results import without_float_noise
from xl_lca.core.text import listed
from xl_lca.suppliers.inputs import OF_THE_REPORT, Product, SupplierResult
from xl_lca.suppliers.pcf.answers import ask, read_answers
from xl_lca.suppliers.pcf.model import GROUPS, NOT_APPLICABLE, SOURCE_PREFIXES, SPEC_VERSION, SPECS, UNITS
from xl_lca.vehicle.methods.method import method_named

# Fields of the form that go over as they are.
_COPIED = {
    "companyName": "company",
    "productNameCompany": "name",
    "referencePeriodStart": "data_start",
    "referencePeriodEnd": "data_end",
    "validityPeriodEnd": "valid_until",
}
_CARRIED = {
    *_COPIED.values(),
    *("specification", "description", "system_boundary", "process_description"),
    *("type", "functional_unit", "quantity_type", "amount", "unit", "mass_kg", "method", "allocation"),
}
_OTHER_BOUNDARY = re.compile(r"grave|gate\W*to\W*gate|坟墓|门到大?门", re.IGNORECASE)
_DISTRIBUTION = "distributionStagePcfExcludingBiogenicUptake"
# The Catena-X PCF Rulebook's limit. The schema allows 10.
_MOST_EXEMPTED_PERCENT = 3


def export_pcf(
    product: Product, result: SupplierResult, answers: Mapping[str, object]
) -> tuple[dict[str, Any] | None, list[Finding]]:
    """The PCF, or None if there are errors. `answers` go by Catena-X's field names.

    The declared amount is always 1, so a receiver who takes the footprint as per unit reads it rightly too.
    The form's own findings are not repeated.
    """
    findings = Findings()
    unit = units.find(product.unit or "")
    if result.factor is None or not math.isfinite(result.factor) or not product.amount:
        findings.error("missing.pcf_result", "pcfExcludingBiogenicUptake")
        return None, list(findings)
    if unit is None or (declared := _declared_unit(unit)) is None:
        usable = ", ".join(UNITS.values())
        findings.error("unit.pcf_export", product.at("unit"), unit=product.unit or "", usable=usable)
        return None, list(findings)

    # How many of the form's unit make one of Catena-X's.
    scale = units.unit(UNITS[declared]).to(unit, 1.0)
    values = _stated(product, result) | {
        "declaredUnitOfMeasurement": declared,
        "declaredUnitAmount": 1,
        "pcfExcludingBiogenicUptake": without_float_noise(result.factor * scale),
    }
    if unit.kind == "mass":
        values["productMassPerDeclaredUnit"] = 1.0
    elif product.mass_kg:
        values["productMassPerDeclaredUnit"] = without_float_noise(product.mass_kg / product.amount * scale)
    _merge(values, read_answers(answers, findings), findings)
    _settle_mass_balancing(values, findings)
    for field, spec in SPECS.items():
        needed = spec.required or (field == _DISTRIBUTION and values.get("distributionStageIncluded"))
        if needed and field not in values:
            ask(field, declared, findings)
    _check_answers(values, findings)
    _check_form(product, result, values, findings)
    if findings.has_errors:
        return None, list(findings)
    with_uptake = (cast(float, values[key]) for key in ("pcfExcludingBiogenicUptake", "biogenicCO2Uptake"))
    values["pcfIncludingBiogenicUptake"] = without_float_noise(sum(with_uptake))
    return _document(values), list(findings)


def _declared_unit(unit: units.Unit) -> str | None:
    symbol = "kWh" if unit.symbol.endswith("Wh") else unit.symbol
    of_kind = [name for name, ours in UNITS.items() if units.unit(ours).kind == unit.kind]
    return next((name for name in of_kind if UNITS[name] == symbol), of_kind[0] if of_kind else None)


def _stated(product: Product, result: SupplierResult) -> dict[str, Any]:
    """What the form says, and the facts of its calculation."""
    secondary = [line.factor.source for line in result.lines if line.factor.basis not in ("site", "unstated")]
    # A gas with its own GWP, or an imported footprint, may follow another report than the method does.
    imported = tuple(SOURCE_PREFIXES.values())
    other_gwp = any(
        row.factor is not None and (row.section == "fugitive" or (row.source or "").startswith(imported))
        for row in product.inventory
    )
    values: dict[str, Any] = {
        "specVersion": SPEC_VERSION,
        "partialFullPcf": "Cradle-to-gate",
        "id": str(uuid.uuid4()),
        "version": 0,
        "status": "Active",
        "created": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        **{field: getattr(product, key) for field, key in _COPIED.items()},
        "productDescription": _joined(product.specification, product.description),
        "boundaryProcessesDescription": _joined(product.system_boundary, product.process_description),
        "productOrSectorSpecificRules": [method_named(result.method).title.en],
        "secondaryEmissionFactorSources": list(dict.fromkeys(filter(None, secondary))) or None,
        "ipccCharacterizationFactors": None if other_gwp else method_named(result.method).about.get("gwp_report"),
    }
    if result.share != 1:
        basis = f" by {names.label(product.allocation, 'allocation').en.lower()}" if product.allocation else ""
        values["allocationRulesDescription"] = (
            f"Allocated among co-products{basis}: this product bears {result.share * 100:.4g}% of the process."
        )
    return {field: value for field, value in values.items() if value is not None}


def _joined(*parts: str | None) -> str | None:
    return "; ".join(filter(None, parts)) or None


def _merge(values: dict[str, Any], answers: dict[str, Any], findings: Findings) -> None:
    """An answer may fill a gap or lengthen a list, but never overrule the form."""
    for field, answer in answers.items():
        stated = values.setdefault(field, answer)
        if isinstance(stated, list):
            values[field] = list(dict.fromkeys([*stated, *answer]))
        elif not (math.isclose(stated, answer, rel_tol=1e-6) if isinstance(stated, float) else stated == answer):
            findings.error("conflict.pcf_form", field, field=field, value=answer, stated=stated)


def _settle_mass_balancing(values: dict[str, Any], findings: Findings) -> None:
    """The schema requires the details even where there is no mass balancing."""
    used = values.get("massBalancingUsed")
    for field in ("freeAttributionInMassBalancing", "massBalancingCertificateScheme"):
        if used is False:
            values.setdefault(field, NOT_APPLICABLE)
        if (used, values.get(field)) in ((True, NOT_APPLICABLE), (False, "true")):
            _disagree(values, field, "massBalancingUsed", findings)


def _disagree(values: dict[str, Any], field: str, other: str, findings: Findings) -> None:
    said = str(values[other]).lower() if isinstance(values[other], bool) else values[other]
    findings.error("conflict.pcf_fields", field, field=field, value=values[field], other=other, other_value=said)


def _check_answers(values: dict[str, Any], findings: Findings) -> None:
    days = ("referencePeriodStart", "referencePeriodEnd", "validityPeriodEnd")
    for earlier, later in (*combinations(days, 2), ("validityPeriodStart", "validityPeriodEnd")):
        if earlier in values and later in values and values[later] < values[earlier]:
            _disagree(values, later, earlier, findings)
    if values.get("distributionStageIncluded") is False and values.get(_DISTRIBUTION):
        _disagree(values, _DISTRIBUTION, "distributionStageIncluded", findings)
    country = values.get("geographyCountry", "")
    if not values.get("geographyCountrySubdivision", country).startswith(country):
        _disagree(values, "geographyCountrySubdivision", "geographyCountry", findings)
    if "companyIds" in values and not any(re.search("BPNL[0-9A-Za-z]{12}$", one) for one in values["companyIds"]):
        findings.warning("missing.pcf_bpnl", "companyIds", example=SPECS["companyIds"].example)
    if values.get("exemptedEmissionsPercent", 0) > _MOST_EXEMPTED_PERCENT:
        findings.warning("departs_from_method.pcf_cut_off", "exemptedEmissionsPercent", most=_MOST_EXEMPTED_PERCENT)
    # Even pure carbon binds only 44/12 of its mass as CO2. Packaging may add to that, so this is no error.
    most = values.get("productMassPerDeclaredUnit", math.inf) * 44 / 12
    if -values.get("biogenicCO2Uptake", 0) > most:
        findings.warning("implausible.pcf_uptake", "biogenicCO2Uptake", unit=values["declaredUnitOfMeasurement"])


def _check_form(product: Product, result: SupplierResult, values: dict[str, Any], findings: Findings) -> None:
    if _OTHER_BOUNDARY.search(product.system_boundary or ""):
        findings.warning("conflict.pcf_boundary", product.at("system_boundary"))
    if values.get("distributionStageIncluded") and result.sections.get("transport"):
        findings.warning("duplicate.pcf_transport", "distributionStageIncluded")
    if left := [Product.label(key) for key in product.given() if key not in (*_CARRIED, *OF_THE_REPORT)]:
        findings.warning("unused.pcf_not_exported", "product", fields=listed(left))


def _document(values: dict[str, Any]) -> dict[str, Any]:
    times = {"start": "T00:00:00Z", "end": "T23:59:59Z"}
    document: dict[str, Any] = {}
    for path, fields in GROUPS.items():
        group = document
        for step in path.split("."):
            group = group.setdefault(step, [{}])[0]
        for field, spec in fields.items():
            if field in values:
                group[field] = f"{values[field]}{times[spec.kind]}" if spec.kind in times else values[field]
    return document
