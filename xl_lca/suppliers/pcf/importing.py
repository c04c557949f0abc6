"""A footprint of any version as a supplier's form."""

import math
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from xl_lca.core import units
from xl_lca.core.errors import refusal_text, unusable
from xl_lca.core.findings import Finding, Findings, has_errors
from xl_lca.core.frozen import frozen
from xl_lca.core.results import without_float_noise
from xl_lca.core.text import Text, joined, same
from xl_lca.suppliers.inputs import InventoryRow
from xl_lca.suppliers.pcf.documents import documents_in
from xl_lca.suppliers.pcf.footprint import Footprint, read_footprint
from xl_lca.suppliers.pcf.model import RETROSPECTIVE, SOURCE_PREFIXES, UNITS
from xl_lca.suppliers.pcf.versions import CATENA_X_9, DISTRIBUTION, RATINGS, READABLE, Unsupported
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.vehicle.methods.method import method_named

# The `type` of the one row, which stands for a whole footprint and not for an input.
DECLARED_FOOTPRINT = "declared footprint"
# Warnings on import, with which a car maker can't file the footprint as site data.
UNFIT = tuple(
    f"departs_from_method.pcf_{field}"
    for field in ("status", "partialFullPcf", "retroOrProspectivePcfType", "primaryDataShare")
)
_MOST_NAMED = 100
_MOST_LISTED = 10


@frozen
class Entry:
    """What a file holds at one place: a footprint with the findings of reading it, or the reason why it is none."""

    place: str
    footprint: Footprint | None = None
    findings: tuple[Finding, ...] = ()
    refusal: Text | None = None


def import_pcf(path: Path, wanted: str | None = None) -> tuple[dict[str, Any] | None, list[Finding]]:
    """The mapping of a supplier's YAML file, or None if there are errors. `wanted` is a footprint's or product's id."""
    entry = _chosen(entries_in(path), wanted, path)
    if entry.footprint is None:
        raise unusable("suppliers.pcf_unsupported", path=path, why=entry.refusal)
    if has_errors(entry.findings):
        return None, list(entry.findings)
    findings = Findings(entry.findings)
    form = as_form(entry.footprint, findings)
    if left := entry.footprint.unread:
        more = ", …" if len(left) > _MOST_NAMED else ""
        findings.warning("unused.pcf_not_imported", entry.place, fields=", ".join(left[:_MOST_NAMED]) + more)
    return form, list(findings)


def entries_in(path: Path) -> list[Entry]:
    of_file = Findings()
    return [_entry(document, place, Findings(of_file)) for place, document in documents_in(path, of_file).items()]


def _entry(document: object, place: str, findings: Findings) -> Entry:
    try:
        footprint = read_footprint(document if isinstance(document, dict) else {}, place, findings)
    except Unsupported as other:
        if other.what:
            return Entry(place, refusal=refusal_text("suppliers.pcf_other_version", what=other.what, readable=READABLE))
        return Entry(place, refusal=refusal_text("suppliers.pcf_unknown", readable=READABLE))
    if not findings.has_errors:
        _check_amounts(footprint, findings)
    return Entry(place, footprint, tuple(findings))


def endings(identifier: str) -> list[str]:
    """What an id may stand for, the longest first: `urn:pact:example.com:buyer-id:4711` ends in the number 4711."""
    marks = "[/#=]" if "://" in identifier else ":"
    return [unquote(identifier[start:]) for start in (0, *(mark.end() for mark in re.finditer(marks, identifier)))]


def _chosen(entries: list[Entry], wanted: str | None, path: Path) -> Entry:
    def ids(entry: Entry) -> list[str]:
        values = entry.footprint.values if entry.footprint else {}
        own = (values.get("id", ""), *values.get("productIds", ()))
        return [entry.place, *own, *(ending for each in own for ending in endings(each))]

    fitting = [entry for entry in entries if not wanted or wanted.casefold() in map(str.casefold, ids(entry))]
    if len(fitting) == 1 or not any(entry.footprint for entry in entries):
        return (fitting or entries)[0]
    listed = [_described(entry) for entry in fitting or entries]
    listing = joined("; ", listed[:_MOST_LISTED] + [same("…")] * (len(listed) > _MOST_LISTED))
    fault = (
        refusal_text("suppliers.pcf_several", count=len(fitting))
        if fitting
        else refusal_text("suppliers.pcf_no_such_id", wanted=wanted)
    )
    raise unusable("suppliers.pcf_which", path=path, fault=fault, listing=listing)


def _described(entry: Entry) -> Text:
    values = entry.footprint.values if entry.footprint else {}
    words = [values[field][:60] for field in ("id", "productNameCompany", "status") if field in values]
    return Text("{place} ({words})", "{place}（{words}）").filled(
        place=entry.place, words=", ".join(words) or Text("not readable", "无法读取")
    )


def _check_amounts(footprint: Footprint, findings: Findings) -> None:
    values, version, stated, at = footprint.values, footprint.version, footprint.stated, footprint.at
    held, unit = values["declaredUnitAmount"], values["declaredUnitOfMeasurement"]
    kgco2e, mass = values["pcfExcludingBiogenicUptake"], values.get("productMassPerDeclaredUnit")
    factor, details = kgco2e / footprint.amount, {"amount": held, "unit": unit, "version": version.name}
    if stated and stated.per_one_unit != version.per_one_unit and held != 1:
        findings.error("conflict.pcf_version", at("specVersion"), stated=stated.name, **details)
    # A sender who gives the mass for another amount has likely given the footprint so too, and nothing says which.
    if unit == "kilogram" and mass and not math.isclose(mass, footprint.amount, rel_tol=0.01):
        message_id = "conflict.pcf_mass_of_one" if version.per_one_unit else "conflict.pcf_mass"
        findings.error(message_id, at("productMassPerDeclaredUnit"), mass=mass, **details)
    limits = InventoryRow.fields()["factor"].limits
    if not limits.allows(factor):
        where, label = at("pcfExcludingBiogenicUptake"), InventoryRow.label("factor")
        findings.error("implausible.impossible", where, field=label, value=factor, hint=limits.hint)
    elif kgco2e == 0:
        findings.warning("implausible.pcf_zero", at("pcfExcludingBiogenicUptake"))
    if held != 1 and not (unit == "kilogram" and mass) and not findings.has_errors:
        message_id = "unit.pcf_one_unit" if version.per_one_unit else "unit.pcf_amount"
        findings.warning(message_id, at("declaredUnitAmount"), footprint=kgco2e, factor=factor, **details)


def _caveats(footprint: Footprint, findings: Findings) -> list[str]:
    """Warns where the PCF isn't what the method expects. The form keeps a note of each, to outlast the warning."""
    values = footprint.values
    usual = {
        "specVersion": footprint.version.name,
        "partialFullPcf": "Cradle-to-gate",
        "status": "Active",
        "retroOrProspectivePcfType": RETROSPECTIVE,
        "ipccCharacterizationFactors": method_named(DEFAULT_METHOD).about["gwp_report"],
        "massBalancingUsed": False,
        "exemptedEmissionsPercent": 0,
    }
    notes = []
    for field, expected in usual.items():
        value = _joined(values.get(field, expected))
        if value != expected and not (field == "specVersion" and footprint.stated is footprint.version):
            findings.warning(f"departs_from_method.pcf_{field}", footprint.at(field), value=value, expected=expected)
            notes.append(f"{field}: {'true' if value is True else value}")
    if values.get("primaryDataShare") == 0:
        findings.warning("departs_from_method.pcf_primaryDataShare", footprint.at("primaryDataShare"))
    return notes


def _joined(value: object) -> object:
    return ", ".join(value) if isinstance(value, tuple) else value


def _remarks(footprint: Footprint) -> list[str]:
    """What a verifier will ask of a footprint, and the form has no field for."""
    values, version = footprint.values, footprint.version
    notes = [] if version is CATENA_X_9 else [f"read as {version.name}"]
    if footprint.valid_until and "validityPeriodEnd" not in values:
        notes.append(f"valid for {version.valid_years} years after its data, as it states no end")
    if "primaryDataShare" in values:
        notes.append(f"primaryDataShare: {values['primaryDataShare']:g}%")
    if ratings := [f"{field.removesuffix('DQR')} {values[field]:g}" for field in RATINGS if field in values]:
        notes.append(f"DQR from 1 (best) to {version.worst_rating}: {', '.join(ratings)}")
    return notes


def _say_what_counts(footprint: Footprint, findings: Findings) -> None:
    values, at = footprint.values, footprint.at
    excluding = values["pcfExcludingBiogenicUptake"]
    including = values.get("pcfIncludingBiogenicUptake", excluding)
    if not math.isclose(including, excluding, rel_tol=1e-9):
        if_higher = "unused.pcf_biogenic" if footprint.version.adds_biogenic_emissions else "conflict.pcf_uptake"
        message_id = "unused.pcf_uptake" if including < excluding else if_higher
        findings.warning(message_id, at("pcfIncludingBiogenicUptake"), including=including, excluding=excluding)
    # Every version counts packaging within the footprint, and distribution beside it.
    if "packagingEmissionsIncluded" in values:
        inside = values["packagingEmissionsIncluded"]
        message_id = "departs_from_method.pcf_packaging" if inside else "unused.pcf_packaging"
        findings.warning(message_id, at("packagingEmissionsIncluded"))
    if values.get(DISTRIBUTION):
        findings.warning("unused.pcf_distribution_amount", at(DISTRIBUTION), value=values[DISTRIBUTION])
    elif values.get("distributionStageIncluded"):
        findings.warning("unused.pcf_distribution", at("distributionStageIncluded"))


def as_form(footprint: Footprint, findings: Findings, product_type: str | None = None) -> dict[str, Any]:
    """Without a `product_type`, a mass or a volume is of a material."""
    values, amount = footprint.values, footprint.amount
    unit, name = units.unit(UNITS[values["declaredUnitOfMeasurement"]]), values["productNameCompany"]
    source = f"{SOURCE_PREFIXES[footprint.version.family]} {values['id']}"
    notes = [*_caveats(footprint, findings), *_remarks(footprint)]
    _say_what_counts(footprint, findings)
    is_bulk = unit.kind in ("mass", "volume")
    product_type = product_type or ("material" if is_bulk else "component")
    if product_type == "component":
        message_id = "departs_from_method.pcf_part_by_mass" if is_bulk else "departs_from_method.pcf_component"
        findings.warning(message_id, footprint.at("declaredUnitOfMeasurement"))
    days = {
        "valid_until": footprint.valid_until,
        "data_start": values.get("referencePeriodStart"),
        "data_end": values.get("referencePeriodEnd"),
    }
    product = {
        "company": values.get("companyName"),
        "name": name,
        "specification": _joined(values.get("productIds")),
        "type": product_type,
        "description": values.get("productDescription"),
        "amount": amount,
        "unit": unit.symbol,
        "system_boundary": values.get("partialFullPcf"),
        "data_source": "; ".join([source, *notes]),
        "process_description": values.get("boundaryProcessesDescription"),
        "mass_kg": values.get("productMassPerDeclaredUnit"),
        **{key: day.isoformat() for key, day in days.items() if day},
    }
    row = {
        "section": "materials",
        "name": name,
        "type": DECLARED_FOOTPRINT,
        "amount": amount,
        "unit": unit.symbol,
        "factor": without_float_noise(values["pcfExcludingBiogenicUptake"] / amount),
        "factor_unit": f"kgCO2e/{unit.symbol}",
        "source": source,
    }
    return {"product": {key: value for key, value in product.items() if value}, "inventory": [row]}
