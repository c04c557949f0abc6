"""The Python API for factors."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from xl_lca.core import names
from xl_lca.core.factors import all_built_in, built_in
from xl_lca.core.findings import Findings
from xl_lca.core.text import shown
from xl_lca.files.inputs import keeping_inputs
from xl_lca.files.opening import PathLike
from xl_lca.vehicle.files import Source, Step, open_vehicle, save_vehicle
from xl_lca.vehicle.inputs import FactorRow, Vehicle
from xl_lca.vehicle.life_cycle import calculate
from xl_lca.workbooks.kept_reviews import dropped_review, kept_review
from xl_lca.workbooks.opening import check_target
from xl_lca.workbooks.review import LIST_REVIEW, SUPPLIER_STATUS, Review

__all__ = ["built_in_factors", "import_factors"]


def built_in_factors() -> list[dict[str, Any]]:
    """Every factor that a cell can name without a Factors sheet."""
    return [
        {"name": f.name, "value": f.value, "unit": f.unit, "source": f.source, "direct_co2_only": f.is_direct}
        for f in all_built_in()
    ]


@keeping_inputs(updates="into")
def import_factors(
    file: PathLike, into: PathLike, out: PathLike, overwrite: bool = False, sheet: str | None = None
) -> Step:
    """Write a copy of a vehicle with a file's factors on its Factors sheet. If any row is faulty, write nothing."""
    from xl_lca.factors.reader import read_factors

    check_target(Path(out), overwrite)
    source, findings = open_vehicle(Path(into)), Findings()
    rows = read_factors(Path(file), findings, sheet)
    if findings.has_errors:
        return Step(None, list(findings), source.language)
    vehicle = replace(source.vehicle, factors=_merged(source.vehicle.factors, rows, findings))
    result = save_vehicle(Path(out), vehicle, source, overwrite, _reviews(source, vehicle))
    return Step(result, [*findings, *source.notes], source.language)


def _reviews(source: Source, vehicle: Vehicle) -> list[Review]:
    """The suppliers' status gives the shares of the total by kind of data, which a factor in use may change."""
    if not source.package:
        return []
    status = kept_review(source.package, SUPPLIER_STATUS)
    if status and _may_move(source, vehicle):
        source.notes.extend(dropped_review(source.package, SUPPLIER_STATUS))
        status = []
    return [*kept_review(source.package, LIST_REVIEW), *status]


def _may_move(source: Source, after: Vehicle) -> bool:
    """A factor was replaced, or a new one may be what a cell was lacking, or stands in for a built-in one."""
    before = source.vehicle
    earlier, new = after.factors[: len(before.factors)], after.factors[len(before.factors) :]
    is_replaced = earlier != before.factors or any(built_in(row.name or "") for row in new)
    return is_replaced or not calculate(before, source.while_reading).ok


def _merged(earlier: tuple[FactorRow, ...], later: list[FactorRow], findings: Findings) -> tuple[FactorRow, ...]:
    new = {names.fold(row.name or ""): row for row in later}
    rows = []
    for old in earlier:
        rows.append(row := new.pop(names.fold(old.name or ""), old))
        if replace(row, name=old.name) != old:
            was, now = (f"{shown('?' if each.value is None else each.value)} {each.unit or ''}" for each in (old, row))
            findings.warning("duplicate.factor_replaced", row.at("name"), name=row.name, old=was.strip(), new=now)
    return (*rows, *new.values())
