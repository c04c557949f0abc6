"""The forms that a car's figures cite, and whether a form still gives those figures."""

import math
import re
from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path

from xl_lca.core import names, units
from xl_lca.core.findings import Finding, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.suppliers.returns import Return, read_returns
from xl_lca.suppliers.splitting import Split
from xl_lca.suppliers.targets import targets
from xl_lca.vehicle.inputs import FORM_SOURCE, EnergyRow, PartRow, TransportRow, Vehicle
from xl_lca.vehicle.ledger.posting import post

# As `collect` writes it: the company and the file, each of which may hold commas, and then any remarks.
_CITATION = re.compile(
    rf"{re.escape(FORM_SOURCE)}.*?, .*?\.(?:xls[xm]|ya?ml|json)(?=$| \(|; )", re.IGNORECASE | re.DOTALL
)
_NOTHING = Text("nothing", "无")
Row = PartRow | EnergyRow | TransportRow


@frozen
class Citation:
    text: str
    # The first cell that has it.
    where: str

    @property
    def title(self) -> str:
        return self.text.removeprefix(FORM_SOURCE)

    @property
    def file_names(self) -> list[str]:
        """What its file may be called."""
        return [self.text[comma.end() :] for comma in re.finditer(", ", self.text)]

    def is_in(self, *sources: str | None) -> bool:
        return any(cited(source) == self.text for source in sources)


def cited(source: str | None) -> str | None:
    match = _CITATION.match(source or "")
    return match[0] if match else None


def citations(vehicle: Vehicle) -> list[Citation]:
    found: dict[str, Citation] = {}
    cells = [(vehicle, "battery_factor_source"), *((line, "factor_source") for line in _priced(vehicle))]
    for record, key in [*cells, *((row, "source") for row in (*vehicle.bom, *_made_and_moved(vehicle)))]:
        if (text := cited(getattr(record, key))) and text not in found:
            found[text] = Citation(text, record.at(key))
    return list(found.values())


def _priced(vehicle: Vehicle) -> list[PartRow]:
    """A component's own materials carry whatever source its form gave for their factors."""
    return [line for line in vehicle.bom if not line.role]


def _made_and_moved(vehicle: Vehicle) -> list[Row]:
    return [*vehicle.part_production, *vehicle.transport]


def recalculated(folder: Path, files: Iterable[str], vehicle: Vehicle, day: date) -> list[Return]:
    """As `collect` reads them. What was requested shows in which lines took a material's factor."""
    materials = targets(post(vehicle), by_material=True)
    requested = {each.key for each in materials if any(cited(line.factor_source) for line in each.lines)}
    return read_returns(folder, vehicle, day, requested=requested, only=set(files))


def answers_to(citation: Citation, returns: Sequence[Return]) -> list[Return]:
    """Of one file, which may hold several footprints."""
    return [each for each in returns if each.parts and each.aside != "copy" and citation.is_in(each.parts.source)]


def disagreement(citation: Citation, returns: Sequence[Return], vehicle: Vehicle, file: str) -> Finding | None:
    """The first figure of the car that isn't what the file's `returns` give."""
    splits = [each.parts for each in answers_to(citation, returns) if each.parts]
    if not splits:
        errors = (found for each in returns for found in each.findings if found.severity == "error")
        if first := next(errors, None):
            return finding("error", "pack_differs.form_faulty", file, place=first.where, why=first.text)
        return finding("error", "pack_differs.form_other", file, form=citation.title, place=citation.where)
    for where, in_car, in_form in (*_factors(citation, splits, vehicle), *_components(citation, splits, vehicle)):
        if not _is_same(in_car, in_form):
            car, form = (_NOTHING if value is None else value for value in (in_car, in_form))
            return finding("error", "pack_differs.form_figure", file, place=where, car=car, form=form)
    return None


def _is_same(one: object, other: object) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-9)
    return one == other


def _factors(citation: Citation, splits: list[Split], vehicle: Vehicle) -> Iterable[tuple[str, object, object]]:
    packs = [each for each in splits if each.target.kind == "pack"]
    if citation.is_in(vehicle.battery_factor_source):
        yield vehicle.at("battery_factor"), vehicle.battery_factor, packs[0].factor if packs else None
    by_position = {at: each for each in splits for at in each.target.positions}
    for at, line in enumerate(vehicle.bom):
        parts = by_position.get(at)
        if line.role or not citation.is_in(line.source, line.factor_source) or (parts and parts in packs):
            continue
        yield line.at("factor"), line.factor, parts and parts.factor
        if line.recycled_factor is not None:
            yield line.at("recycled_factor"), line.recycled_factor, parts and parts.factor


def _components(citation: Citation, splits: list[Split], vehicle: Vehicle) -> Iterable[tuple[str, object, object]]:
    """Row by row, in whatever order the car now has them."""
    replaced = {at for at, line in enumerate(vehicle.bom) if line.role == "replaced" and citation.is_in(line.source)}
    taken = [each for each in splits if replaced & set(each.target.positions)]
    in_form: list[Row] = []
    for each in taken:
        in_form += [*each.materials, *each.energy, *each.freight]
    rows = (*(line for line in vehicle.bom if line.role == "consumed"), *_made_and_moved(vehicle))
    in_car = sorted((row for row in rows if citation.is_in(row.source)), key=_order)
    in_form.sort(key=_order)
    for row, expected in zip(in_car, in_form, strict=False):
        if _order(row)[:2] != _order(expected)[:2]:
            yield row.at("source"), _described(row), _described(expected)
        for (key, value), wanted in zip(_figures(row).items(), _figures(expected).values(), strict=False):
            yield row.at(key), value, wanted
    yield from ((row.at("source"), _described(row), None) for row in in_car[len(in_form) :])
    yield from ((citation.where, None, _described(row)) for row in in_form[len(in_car) :])


def _name(row: Row) -> str:
    return (row.material if isinstance(row, PartRow) else row.name if isinstance(row, EnergyRow) else row.mode) or ""


def _figures(row: Row) -> dict[str, object]:
    if isinstance(row, PartRow):
        return {"mass_kg": row.mass_kg, "factor": row.factor, "recycled_kg": row.recycled_kg or None}
    known = units.find(row.unit or "")
    return {"amount": row.amount, "unit": known.symbol if known else row.unit, "factor": row.factor}


def _order(row: Row) -> tuple[str, str, float, float]:
    amount = row.mass_kg if isinstance(row, PartRow) else row.amount
    return type(row).__name__, names.fold(_name(row)), amount or 0, row.factor or 0


def _described(row: Row) -> str:
    return f"{_name(row)} {_order(row)[2]:g} {'kg' if isinstance(row, PartRow) else row.unit}"
