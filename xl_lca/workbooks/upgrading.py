"""Moves a workbook's inputs into the current template and tables."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from xl_lca.core.cells import Cell
from xl_lca.core.errors import refuse_lost_inputs, unusable
from xl_lca.core.findings import Finding, Findings, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Outcome
from xl_lca.core.text import Language
from xl_lca.core.values import Reader
from xl_lca.files.inputs import keeping_inputs
from xl_lca.files.opening import PathLike
from xl_lca.files.package import Area
from xl_lca.files.yaml_file import YAML_SUFFIXES
from xl_lca.workbooks import audit, carried_defaults
from xl_lca.workbooks.keeping import with_users_content
from xl_lca.workbooks.kept_reviews import dropped_review
from xl_lca.workbooks.kinds import kind_of
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.layout import WorkbookLayout
from xl_lca.workbooks.opening import calculated_workbook, check_target, open_package, open_workbook, save_generated
from xl_lca.workbooks.review import SUPPLIER_STATUS
from xl_lca.workbooks.xlsx.evaluation import Evaluation

Moved = dict[str, tuple[float | None, float | None]]


@frozen
class Upgrade:
    """`moved` has each named result as the old file stored it and as it is now. `notes` are about the old file."""

    moved: Moved
    notes: tuple[Finding, ...]
    result: Outcome

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "results": {name: {"before": before, "after": after} for name, (before, after) in self.moved.items()},
            "notes": [found.as_dict(language) for found in self.notes],
            "findings": [found.as_dict(language) for found in self.result.findings],
        }


@keeping_inputs(updates="path")
def upgrade(path: PathLike, out: PathLike, overwrite: bool = False) -> Upgrade:
    """Write a workbook's inputs into the current template, which also mends its formulas and default tables."""
    path, out = Path(path), Path(out)
    if path.suffix.lower() in YAML_SUFFIXES:
        raise unusable("workbooks.yaml_needs_no_upgrade", path=path)
    check_target(out, overwrite)
    old = open_workbook(open_package(path), whole=False)
    reader = Reader(epoch=old.package.epoch)
    if not (kind := kind_of(old)):
        raise old.package.unusable("workbooks.no_template")
    layout, draw = kind.plan(old, reader)
    for each in filter(layout.is_main, layout.inputs):
        if old.package.area(each.range_name) is None:
            raise old.package.unusable("workbooks.inputs_gone", sheet=each.sheet)
    for each in () if layout.reads_below else layout.inputs:
        if area := old.package.area(each.range_name):
            reader.findings.extend(audit.inputs_outside(old, area, each.record, each.is_form))
    refuse_lost_inputs(reader.findings)
    kept = Findings()
    content = with_users_content(kind.earlier(old, layout), draw(language_of(old)), kept)
    new = save_generated(out, content, overwrite, made_from=path)
    results = (name for name in layout.formulas if name not in layout.helpers)
    moved = {name: pair for name in results if any(pair := (_stored(old, name), _stored(new, name)))}
    notes = [*_notes(old, layout), *kept]
    result = calculated_workbook(new, out).result
    if audit.is_format_1(old):
        # Told even if nothing moved, since the add-in may have refreshed the stored results without a word.
        notes[:0] = kind.corrections(old, path)
        notes[:0] = _unexplained(old, layout, moved, notes, result)
    return Upgrade(moved, tuple(Findings(notes)), result)


def _unexplained(
    old: Evaluation, layout: WorkbookLayout, moved: Moved, notes: list[Finding], result: Outcome
) -> list[Finding]:
    changed = [
        (name, before, after)
        for name, (before, after) in moved.items()
        if before is not None and (after is None or not math.isclose(before, after, rel_tol=1e-9))
    ]
    if not changed:
        return []
    name, before, after = min(changed, key=lambda each: each[0] != layout.headline)
    where = area.corner.address() if (area := old.package.area(name)) else name
    if not result.ok:
        return [finding("warning", "corrected.withheld", where, before=before)]
    if any(found.code in ("corrected", "defaults_differ") for found in notes):
        return []
    return [finding("warning", "unexplained.move", where, before=before, after="–" if after is None else after)]


def _stored(book: Evaluation, name: str) -> float | None:
    area = book.package.area(name)
    if not area or area.cells > 1:
        return None
    formula_results = (cell.stored for cell in book.cells if cell.address == area.corner.address())
    value: Cell = next(formula_results, book.named(name))
    return value if isinstance(value, float) else None


def _notes(book: Evaluation, layout: WorkbookLayout) -> Iterator[Finding]:
    # The status that `collect` adds comes from files that an upgrade doesn't have, and its shares may have moved.
    yield from dropped_review(book.package, SUPPLIER_STATUS)
    for each in (each for each in layout.inputs if book.package.area(each.range_name) is None):
        yield finding("warning", "not_carried.range", each.range_name, sheet=each.sheet)
    for found in audit.overwritten_formulas(book, {}):
        sheet, _, cell = found.where.rpartition("!")
        if area := Area.of(sheet, cell):
            typed = book.grid(area)[0][0]
            yield finding("warning", "not_carried.over_default", found.where, value=typed)
    if not audit.missing_names(book, carried_defaults.NAMES):
        yield from carried_defaults.changed_defaults(book)
