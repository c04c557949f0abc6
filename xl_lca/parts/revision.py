"""Takes a new revision of a parts list: what was added to the lines that remain stays, and the changes are listed."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import Any

from xl_lca.core import names
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import tidy
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import FORM_SOURCE, PartRow, Vehicle, is_from_form
from xl_lca.vehicle.sheets.earlier import is_note
from xl_lca.workbooks.review import Block, Column

_ADDED, _REMOVED = Text("Added", "新增"), Text("Removed", "删除")
_CHANGED = Text("{what}: was {before}, now {after}", "{what}：原为 {before}，现为 {after}")
_LISTED = ("part", "supplier", "grade", "quantity", "mass_kg", "recycled_kg")
_PRICE = ("factor", "recycled_factor", "factor_kind", "factor_source")
_MOST_LISTED = 2000
Pair = tuple[PartRow | None, PartRow | None]


@frozen
class Revision:
    vehicle: Vehicle
    # For the List review. Empty for a first list.
    changes: tuple[Block, ...] = ()


def revised(vehicle: Vehicle, lines: Sequence[PartRow], findings: Findings, has_classes: bool = False) -> Revision:
    """The vehicle with these lines for its list. A list that `has_classes` states its lines' materials."""
    pairs = _paired([line for line in vehicle.bom if line.role != "consumed"], lines)
    scales = _scales(pairs, findings)
    # What the file has a column for is the file's to say.
    given = {key for key in ("factor", "recycled_factor", "recycled_kg") if any(getattr(x, key) for x in lines)}
    given |= {"material"} if has_classes else set()
    consumed: dict[str, list[PartRow]] = defaultdict(list)
    for line in (line for line in vehicle.bom if line.role == "consumed" and _part(line) in scales):
        consumed[_part(line)].append(_scaled(line, scales[_part(line)], "mass_kg", "recycled_kg"))
    last = {_part(new): at for at, (_, new) in enumerate(pairs) if new} if consumed else {}
    bom = []
    for at, (old, new) in enumerate(pairs):
        if new:
            bom.append(_carried(old, new, given, _part(new) in scales) if old else new)
            bom += consumed[_part(new)] if last and last[_part(new)] == at else ()

    def still(rows: Sequence[Any], key: str) -> tuple[Any, ...]:
        found = ((row, scales.get(names.fold(getattr(row, key) or "")) if is_from_form(row) else 1) for row in rows)
        return tuple(_scaled(row, scale, "amount") for row, scale in found if scale)

    energy, freight = still(vehicle.part_production, "process"), still(vehicle.transport, "leg")
    changes = (_changes(pairs, given, findings),) if vehicle.bom else ()
    return Revision(replace(vehicle, bom=tuple(bom), part_production=energy, transport=freight), changes)


def _number(line: PartRow) -> str:
    return names.fold(line.part_number or line.part or "")


def _part(line: PartRow) -> str:
    """As `collect` names a part in the rows that a form gives."""
    return names.fold(f"{line.supplier} {line.part_number or line.part}")


def _paired(old: Sequence[PartRow], new: Sequence[PartRow]) -> list[Pair]:
    """In the new list's order, and then the lines that are gone."""
    identities: tuple[Callable[[PartRow], Hashable], ...] = (
        lambda line: (_number(line), line.grade, line.supplier, line.quantity, line.mass_kg),
        lambda line: (_number(line), names.fold(line.grade or "")),
        lambda line: _number(line) or id(line),
    )
    left, found = dict(enumerate(old)), {}
    for identity in identities if old else ():
        waiting = defaultdict(list)
        for at in reversed(left):
            waiting[identity(left[at])].append(at)
        for at, line in enumerate(new):
            if at not in found and (alike := waiting.get(identity(line))):
                found[at] = left.pop(alike.pop())
    return [*((found.get(at), line) for at, line in enumerate(new)), *((line, None) for line in left.values())]


def _scales(pairs: list[Pair], findings: Findings) -> dict[str, float]:
    """For each part whose supplier's inventory still holds: how many times as much of it a car now has."""
    replaced = {_part(old): old for old, _ in pairs if old and old.role == "replaced"}
    alike: dict[str, list[Pair]] = defaultdict(list)
    for pair in pairs if replaced else ():
        for part in {_part(line) for line in pair if line} & replaced.keys():
            alike[part].append(pair)
    remaining = {_number(new) for _, new in pairs if new} if replaced else set()
    scales = {}
    for part, line in replaced.items():
        ratios = [ratio for pair in alike[part] for ratio in _ratios(*pair)]
        if all(ratio > 0 and math.isclose(ratio, ratios[0], rel_tol=1e-6) for ratio in ratios):
            scales[part] = ratios[0]
        elif _number(line) in remaining:
            findings.warning("not_carried.form", line.at("part_number"), part=line.part_number or line.part)
    return scales


def _ratios(old: PartRow | None, new: PartRow | None) -> tuple[float, float]:
    """A form counts by the piece or by mass, so both must have changed alike."""
    if not (old and new and _part(old) == _part(new) and _is_same_grade(old, new)):
        return 0, 0
    count = (new.quantity or 1) / (old.quantity or 1)
    return count, (new.mass_kg or 0) / old.mass_kg if old.mass_kg else count * (not new.mass_kg)


def _is_same_grade(old: PartRow, new: PartRow) -> bool:
    return names.fold(old.grade or "") == names.fold(new.grade or "")


def _scaled(row: Any, scale: float, *keys: str) -> Any:
    amounts = {key: tidy(getattr(row, key) * scale) for key in keys if getattr(row, key) and scale != 1}
    return replace(row, **amounts) if amounts else row


def _carried(old: PartRow, new: PartRow, given: set[str], has_inventory: bool) -> PartRow:
    kept: dict[str, Any] = {}
    is_same_make = _is_same_grade(old, new) and names.fold(old.supplier or "") == names.fold(new.supplier or "")
    has_form = (old.source or "").startswith(FORM_SOURCE) and is_same_make and (has_inventory or not old.role)
    if has_form or is_note(old.source):
        kept["source"] = old.source
    if has_inventory:
        kept["role"] = old.role
    is_stated = new.material and "material" in given
    if _is_same_grade(old, new) and old.material and old.material != new.material and not is_stated:
        kept |= {"material": old.material, "group": old.group}
    if old.key_part and not new.key_part:
        kept["key_part"] = old.key_part
    if is_same_make and (old.factor_source or "").startswith(FORM_SOURCE):
        kept |= {key: getattr(old, key) for key in _PRICE}
        kept["recycled_factor"] = old.factor if new.recycled_kg else None
    elif is_same_make and all(getattr(old, key) == getattr(new, key) for key in given - {"recycled_kg", "material"}):
        kept |= {key: value for key in _PRICE if (value := getattr(old, key)) is not None}
    if is_same_make and old.recycled_kg and old.mass_kg and new.mass_kg and "recycled_kg" not in given:
        kept["recycled_kg"] = tidy(old.recycled_kg * new.mass_kg / old.mass_kg)
        kept["recycled_factor"] = old.recycled_factor
    return replace(new, **kept) if kept else new


def _changes(pairs: list[Pair], given: set[str], findings: Findings) -> Block:
    rows, counts = [], Counter[str]()
    compared = [key for key in (*_LISTED, "factor") if key in given or key not in ("factor", "recycled_kg")]
    for old, new in pairs:
        line = new or old
        assert line
        told = [_REMOVED if old else _ADDED]
        if old and new:
            differing = (key for key in compared if not _is_same(getattr(old, key), getattr(new, key)))
            told = [
                _CHANGED.filled(what=line.label(key), before=getattr(old, key) or "–", after=getattr(new, key) or "–")
                for key in differing
                if not (key == "factor" and is_from_form(old))
            ]
        if told:
            counts["changed" if old and new else "removed" if old else "added"] += 1
            before, after = (each.mass_kg if each else None for each in (old, new))
            words = Text(*("\n".join(each) for each in zip(*told, strict=True)))
            rows.append([" ".join(filter(None, (line.part_number, line.part))), words, before, after])
    if rows:
        totals = (round(math.fsum(x.mass_kg or 0 for x in side if x), 3) for side in zip(*pairs, strict=True))
        figures = dict(zip(("before", "after"), totals, strict=True))
        where = next((old.at("part_number").partition("!")[0] for old, _ in pairs if old), "bom")
        findings.warning("revised.list", where, **figures, **{k: counts[k] for k in ("added", "removed", "changed")})
    if len(rows) > _MOST_LISTED:
        rows[_MOST_LISTED:] = [
            ["…", Text("And {n} more", "另有 {n} 行").filled(n=len(rows) - _MOST_LISTED), None, None]
        ]
    columns = [
        Column(Text("Part", "零件"), 30),
        Column(Text("Change", "变化"), 44),
        Column(Text("Before (kg)", "原质量（kg）"), 16, "#,##0.00"),
        Column(Text("Now (kg)", "现质量（kg）"), 16, "#,##0.00"),
    ]
    return Block(Text("Changes from the earlier list", "与原清单相比的变化"), columns, rows)


def _is_same(before: object, after: object) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=1e-9)
    return (before or None) == (after or None)
