"""Decides whether a returned form or footprint can be accepted, and for which lines of the parts list."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from xl_lca.core import names, units
from xl_lca.core.checks import need
from xl_lca.core.errors import UnusableError, unusable
from xl_lca.core.findings import Finding, Findings, finding, has_errors
from xl_lca.core.text import Text
from xl_lca.files.inputs import note_read, remembered
from xl_lca.files.yaml_file import YAML_SUFFIXES
from xl_lca.suppliers.accepted import ACCEPTED_SUFFIX
from xl_lca.suppliers.forms import Folder, Form, holds_footprints
from xl_lca.suppliers.inputs import InventoryRow, Product
from xl_lca.suppliers.pcf.importing import UNFIT, Entry, entries_in
from xl_lca.suppliers.pcf.returned import FootprintMatcher, as_returned, by_mass, placed
from xl_lca.suppliers.plausibility import declared_mass_kg
from xl_lca.suppliers.requested import RECORD_SUFFIX
from xl_lca.suppliers.sheets.layout import REQUIRED
from xl_lca.suppliers.splitting import Split, per_car, split
from xl_lca.suppliers.targets import Key, Target, targets
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.ledger.posting import post

# A result this many times above or below the default is refused without a certificate, and noted with one.
FAR_FROM_DEFAULT = 5
MASS_TOLERANCE = 0.2
# Doubts that a supplier may leave in a draft, but that a car maker can't file.
_DECISIVE = ("mass_balance", "data_period", "defaults_differ", "missing_factor", "formula_unsupported", "unknown_name")

Progress = Callable[[list[Path]], Iterable[Path]]


@dataclass
class Return:
    file: str
    form: Form | None = None
    target: Target | None = None
    findings: list[Finding] = field(default_factory=list)
    # "copy" of an accepted form, or "upstream" for one that another form takes in.
    aside: str = ""
    parts: Split | None = None
    # Its JSON path, in a file of several footprints.
    place: str = ""

    @property
    def label(self) -> str:
        return f"{self.file} {self.place}".rstrip()

    @property
    def accepted(self) -> bool:
        return not self.aside and not has_errors(self.findings)


def read_returns(
    folder: Path,
    vehicle: Vehicle,
    today: date,
    progress: Progress = iter,
    ignoring: Iterable[Path] = (),
    requested: Collection[Key] = (),
    only: Collection[str] | None = None,
) -> list[Return]:
    """`only` names the files to read, unless all are."""
    forms, matcher = Folder(folder), _Matcher(vehicle)
    own_files = {path.resolve() for path in ignoring}
    for path in (path for path in form_files(folder) if path.resolve() in own_files):
        # An output may be named like a returned form by mistake, and must not then replace it.
        if _is_form(forms, path.name):
            note_read(path)
    returns = []
    by_ids = FootprintMatcher(matcher.targets, requested)
    wanted = (path for path in form_files(folder) if only is None or path.name in only)
    for path in progress([path for path in wanted if path.resolve() not in own_files]):
        try:
            if holds_footprints(path):
                entries = entries_in(path)
                for entry in entries:
                    each = _of_footprint(entry, path.name, forms, by_ids, vehicle, today)
                    returns.append(replace(each, place=entry.place * (len(entries) > 1)))
            else:
                returns.append(_of_form(forms.form(path.name), matcher, vehicle, today))
        except UnusableError as error:
            why = error.text.without_prefix(Text(f"{path}: ", f"{path}：")).without_prefix(
                Text(f"{path}, ", f"{path}，")
            )
            returns.append(Return(path.name, findings=[finding("error", "unusable.file", path.name, why=why)]))
    taken_in = {name for each in returns if each.form for name in each.form.nested}
    for each in (each for each in returns if each.file in taken_in and each.target is None):
        each.aside, each.findings = "upstream", []
    _mark_duplicates(returns)
    return returns


def _of_form(form: Form, matcher: "_Matcher", vehicle: Vehicle, today: date) -> Return:
    product, findings = form.product, Findings()
    each = Return(form.path.name, form, matcher.target_of(product))
    check_form(form, today, findings)
    if each.target is None:
        what = product.part_number or product.name or ""
        findings.error("rejected.unmatched", product.at("part_number"), what=what, company=product.company or "")
    _check_against_list(each, vehicle, findings, "rejected.far_from_default")
    return replace(each, findings=list(findings))


def _of_footprint(
    entry: Entry, name: str, forms: Folder, matcher: FootprintMatcher, vehicle: Vehicle, today: date
) -> Return:
    """It becomes the form that `pcf import` would make, for the part that its ids name, and is checked as one."""
    if (footprint := entry.footprint) is None:
        return Return(name, findings=[finding("error", "unusable.file", entry.place, why=entry.refusal)])
    findings = Findings()
    target, product_type = matcher.target_of(footprint, findings)
    if has_errors(entry.findings):
        return Return(name, target=target, findings=list(Findings([*entry.findings, *findings])))
    mapping, remarks = as_returned(entry, product_type)
    each = Return(name, forms.from_mapping(mapping, name, remarks), target)
    assert each.form
    check_form(each.form, today, findings)
    if (start := footprint.values.get("validityPeriodStart")) and start > today:
        findings.error("rejected.pcf_not_yet_valid", footprint.at("validityPeriodStart"), day=start)
    if product_type:
        _check_against_list(each, vehicle, findings, "rejected.pcf_far_from_default")
    if each.parts and each.parts.factor is not None:
        each.parts.source += f" ({each.form.product.data_source})"
    return replace(each, findings=placed(findings, footprint))


def _is_form(forms: Folder, name: str) -> bool:
    try:
        with remembered(apart=True):
            forms.form(name)
    except UnusableError:
        return False
    return True


def asked_in(folder: Path, vehicle: Vehicle, progress: Progress = iter) -> set[Key]:
    """What the forms in a folder of requests ask for."""
    forms, matcher = Folder(folder), _Matcher(vehicle)
    found = (matcher.target_of(forms.form(path.name).product) for path in progress(form_files(folder)))
    return {target.key for target in found if target}


def form_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise unusable("suppliers.no_folder", folder=folder)
    # Old formats are listed so that they are answered, not passed over.
    suffixes = (".xlsx", ".xlsm", ".xls", ".et", ".ods", *YAML_SUFFIXES)
    listed = (path for path in folder.iterdir() if path.suffix.lower() in suffixes)
    records = (RECORD_SUFFIX, ACCEPTED_SUFFIX)
    return sorted(path for path in listed if not path.name.startswith(("~$", ".")) and not path.name.endswith(records))


def check_form(form: Form, today: date, findings: Findings) -> None:
    """What holds whoever the customer is."""
    product = form.product
    findings.extend(
        replace(f, severity="error") if f.code in _DECISIVE or f.message_id in UNFIT else f
        for f in form.result.findings
    )
    if any(found.code == "damaged" for found in form.result.findings):
        return
    for key in REQUIRED:
        need(product, key, findings)
    if product.valid_until and product.valid_until < today:
        findings.error("rejected.expired", product.at("valid_until"), day=product.valid_until)
    if product.data_end and product.data_end > today:
        findings.error("rejected.future", product.at("data_end"), day=product.data_end)
    for name, nested in form.nested.items():
        check_nested(next(row for row in product.inventory if row.form == name), nested, today, findings)


def check_nested(row: InventoryRow, form: Form, today: date, findings: Findings) -> None:
    """A fault in the form that a row names is told at that row."""
    upstream = Findings()
    check_form(form, today, upstream)
    if upstream.has_errors:
        findings.error("nested_form.faulty", row.at("form"), name=row.form, why=next(iter(upstream)).text)


def _check_against_list(each: Return, vehicle: Vehicle, findings: Findings, far_from_default: str) -> None:
    form, target = each.form, each.target
    assert form
    product = form.product
    if target is None or not form.result.ok or not product.type:
        return
    assert form.result.factor is not None and product.amount
    declared = per_car(product, target, vehicle)
    if declared is None:
        findings.error("rejected.unit", product.at("unit"), field=product.label("mass_kg"))
        return
    form_kg = (declared_mass_kg(product) or 0) * declared
    if target.kind != "pack" and abs(form_kg - target.mass_kg) > target.mass_kg * MASS_TOLERANCE:
        findings.error("rejected.mass", product.at("mass_kg"), form=f"{form_kg:.3f}", listed=f"{target.mass_kg:.3f}")
    kgco2e, default = form.result.factor * product.amount * declared, target.default_kgco2e
    # A component's figure also holds its making, which the default doesn't.
    most = FAR_FROM_DEFAULT * (2 if product.type == "component" else 1)
    if default and not default / FAR_FROM_DEFAULT <= kgco2e <= default * most:
        report = findings.warning if product.certificate_number else findings.error
        report(far_from_default, product.at("amount"), value=f"{kgco2e:.2f}", default=f"{default:.2f}")
    each.parts = split(by_mass(form), target, declared, findings)


class _Matcher:
    def __init__(self, vehicle: Vehicle) -> None:
        ledger = post(vehicle)
        self._by_key = {target.key: target for target in (*targets(ledger), *targets(ledger, by_material=True))}
        self.targets = list(self._by_key.values())

    def target_of(self, product: Product) -> Target | None:
        company, unit = names.fold(product.company or ""), units.find(product.unit or "")
        if unit and unit.kind == "energy":
            return self._by_key.get(("pack", company, ""))
        part = self._by_key.get(("component", company, names.fold(product.part_number or product.name or "")))
        if product.type != "material":
            return part
        material = product.material or names.find(product.name or "", "material") or product.name or ""
        if part is None:
            return None if product.part_number else self._by_key.get(("material", company, names.fold(material)))
        return part.of_material(material)


def _mark_duplicates(returns: list[Return]) -> None:
    """Two sound forms for the same lines: a mere copy is set aside, and differing ones are both refused."""
    claims: dict[int, list[Return]] = defaultdict(list)
    for each in (each for each in returns if each.accepted and each.target):
        assert each.target
        for position in each.target.positions:
            claims[position].append(each)
    for first, *others in claims.values():
        for other in others:
            assert first.form and other.form
            if first.form.product == other.form.product:
                other.aside = "copy"
            else:
                for one, rival in ((first, other), (other, first)):
                    findings = Findings(one.findings)
                    findings.error("rejected.duplicate", one.label, other=rival.label)
                    one.findings = list(findings)
