"""Puts a bill of materials into a vehicle, with a review of how it was read."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from xl_lca.core import names
from xl_lca.core.errors import unusable
from xl_lca.core.findings import Finding, Findings, has_errors
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text
from xl_lca.files.garbage import without_collecting
from xl_lca.files.inputs import current, keeping_inputs
from xl_lca.files.opening import PathLike
from xl_lca.parts.layouts import Chosen
from xl_lca.parts.placings import grade_masses, grade_rows, with_placings
from xl_lca.parts.reader import PartsList, read_bom
from xl_lca.parts.review import review
from xl_lca.parts.revision import revised
from xl_lca.vehicle.files import Source, Step, open_vehicle, save_vehicle
from xl_lca.vehicle.inputs import FLUIDS, MappingRow, MaterialRow, Vehicle
from xl_lca.vehicle.ledger.entries import Ledger, listed_under
from xl_lca.vehicle.ledger.posting import key_of_row, list_group, post, prices_of
from xl_lca.workbooks.kept_reviews import dropped_review
from xl_lca.workbooks.opening import check_target
from xl_lca.workbooks.review import SUPPLIER_STATUS

_FACTORS_KEPT = Text("Its factors now apply to the list's lines.", "其因子改用于清单中的相应行。")
_FACTORS_LOST = Text(
    "Its factors are dropped too: enter them on the lines or the grade that they are for.",
    "其因子也未带入，请填写在相应的清单行或牌号上。",
)


@frozen
class BomImport(Step):
    # Each has `grade`, `material` and `mass_kg`, the heaviest first. Empty if the list has errors.
    grades: list[dict[str, Any]]

    @property
    def findings(self) -> list[Finding]:
        """The list's, and then the new workbook's."""
        return [*self.notes, *(self.result.findings if self.result else ())]

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {"grades": self.grades, "findings": [found.as_dict(language) for found in self.findings]}


@keeping_inputs()
@without_collecting()
def import_bom(
    file: PathLike,
    into: PathLike | None = None,
    out: PathLike | None = None,
    overwrite: bool = False,
    mass_unit: str | None = None,
    sheet: str | None = None,
    mappings_from: PathLike | None = None,
    columns: Chosen | None = None,
    place: Mapping[str, str] | None = None,
) -> BomImport:
    """Read a parts list, and write a copy of the vehicle `into` with it. With no `out`, nothing is written.

    `columns` gives a key's heading or letter, and `place` a grade's material.
    """
    if out is not None:
        if into is None:
            raise unusable("parts.no_vehicle", path=out)
        check_target(Path(out), overwrite)
        current().updated.append(Path(into))
    source = Source(Vehicle(), "en", Findings()) if into is None else open_vehicle(Path(into))
    parts = read_bom(Path(file), mass_unit, sheet, columns)
    if has_errors(parts.findings):
        # A workbook made of what could be read would look whole, and be short of the rest.
        return BomImport(None, list(Findings(parts.findings)), source.language, [])
    borrowed = open_vehicle(Path(mappings_from)).vehicle.mappings if mappings_from else ()
    revision = revised(source.vehicle, parts.lines, source.notes, parts.has_classes)
    vehicle = _with_mappings(revision.vehicle, borrowed)
    vehicle = with_placings(vehicle, place or {}, Path(file).name, source.notes)
    if out is None:
        return BomImport(None, [*parts.findings, *source.notes], source.language, grade_masses(vehicle))
    vehicle = _placed(vehicle, source.language, source.notes)
    # The List review is made anew, and the suppliers' status was of the earlier list.
    source.notes.extend(dropped_review(source.package, SUPPLIER_STATUS) if source.package else ())
    made = review(vehicle, parts)
    result = save_vehicle(
        Path(out), vehicle, source, overwrite, [replace(made, blocks=[*made.blocks, *revision.changes])]
    )
    if any(found.message_id == "missing.part_mass" for found in parts.findings):
        # The list has just named those parts.
        untold = (found for found in result.findings if found.message_id != "missing.weightless_line")
        result = replace(result, findings=tuple(untold))
    return BomImport(result, [*parts.findings, *source.notes], source.language, grade_masses(vehicle))


def with_parts(
    vehicle: Vehicle, parts: PartsList, borrowed: tuple[MappingRow, ...], language: Language, findings: Findings
) -> Vehicle:
    return _placed(
        _with_mappings(revised(vehicle, parts.lines, findings, parts.has_classes).vehicle, borrowed), language, findings
    )


def _with_mappings(vehicle: Vehicle, borrowed: tuple[MappingRow, ...]) -> Vehicle:
    """`borrowed` are another car's mappings. This car's own win over them."""
    own = {names.fold(row.grade): row for row in (*borrowed, *vehicle.mappings) if row.grade and row.is_own}
    return replace(vehicle, mappings=tuple(own.values()))


def _placed(listed: Vehicle, language: Language, findings: Findings) -> Vehicle:
    listed = replace(listed, materials=tuple(_without_replaced_masses(listed, findings)))
    return replace(listed, mappings=grade_rows(listed, language))


def _without_replaced_masses(vehicle: Vehicle, findings: Findings) -> Iterator[MaterialRow]:
    """Nothing else can supply a user's own factor, and lists often leave out a fluid or a bought-in material."""
    ledger = post(vehicle)
    covered = {listed_under(line, ledger.method) for line in ledger.counted_lines}
    held, priced = _held(ledger), _priced_by_rows(ledger)
    prices: dict[object, list[dict[str, float]]] = defaultdict(list)
    for row in (row for row in ledger.vehicle.materials if row.has_mass or prices_of(row)):
        prices[key_of_row(row)].append(prices_of(row))
    for typed, row in zip(vehicle.materials, ledger.vehicle.materials, strict=True):
        key, material, factors = key_of_row(row), row.material or "", prices_of(row)
        among, is_own = list_group(key[0], material), not ledger.method.material_factor(material)
        is_held = (among, key[1]) in held
        if row.at.rejected or not (material and row.group and covered & {row.group, among}):
            yield typed
            continue
        if not is_held and (material in FLUIDS or is_own) and (row.has_mass or is_own):
            yield typed
            continue
        # Of several suppliers' factors for one material, none can stand for the whole, so the default does.
        is_sole = all(each == factors for each in prices[key])
        keep = bool(factors) and (is_own or (key in priced and (is_sole or not row.has_mass)))
        if keep:
            yield replace(typed, mass_kg=None, recycled_kg=None, amount_kind=None)
        name = names.label(material, "material")
        if row.mass_kg or row.recycled_kg:
            kept = _FACTORS_KEPT if keep else _FACTORS_LOST if factors else ""
            findings.warning("not_carried.mass", row.at("mass_kg"), name=name, kept=kept)
        elif factors and not keep:
            findings.warning("not_carried.unlisted_factor", row.at(next(iter(factors))), name=name)


def _held(ledger: Ledger) -> set[tuple[str, str]]:
    """The list's materials by the draft's groups, whichever key part holds them and however it is priced."""
    kinds = {(line.group, line.material) for line in ledger.lines if line.material and line.mass_kg}
    return {(list_group(ledger.method.group_of(group) or "", name), names.fold(name)) for group, name in kinds}


def _priced_by_rows(ledger: Ledger) -> set[tuple[str | None, str]]:
    """The typed rows whose factors some line would take. A key part's lines are among the parts too."""
    method = ledger.method
    kinds = {(listed_under(line, method), line.group, line.material or "") for line in ledger.counted_lines}
    return {(method.group_of(group), names.fold(name)) for *groups, name in kinds for group in groups}
