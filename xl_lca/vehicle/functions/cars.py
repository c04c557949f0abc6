"""A car from a function's ranges. One edit makes a workbook's functions ask for the same car many times."""

import pickle
from collections.abc import Sequence
from dataclasses import field
from functools import lru_cache

from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.values import Reader
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.reading import vehicle_from_ranges
from xl_lca.vehicle.result import Result
from xl_lca.workbooks.arguments import Table, named_ranges

_REMEMBERED = 8


@frozen
class _Key:
    # The rest as bytes, since lists have no hash, and TRUE equals 1.
    content: bytes
    grids: dict[str, Table] = field(compare=False)
    methods: Sequence[str] = field(compare=False)
    corners: Table = field(compare=False)


def read_car(grids: dict[str, Table], methods: Sequence[str], corners: Table = None) -> tuple[Vehicle, Findings]:
    """`methods` are those that the ranges may name. The first is their default."""
    vehicle, found = _read(_key(grids, methods, corners))
    return vehicle, Findings(found)


def calculated_car(grids: dict[str, Table], methods: Sequence[str], corners: Table = None) -> tuple[Vehicle, Result]:
    return _calculated(_key(grids, methods, corners))


def _key(grids: dict[str, Table], methods: Sequence[str], corners: Table) -> _Key:
    given: dict[str, Table] = {name: grid for name, grid in grids.items() if grid}
    return _Key(pickle.dumps((given, methods, corners)), given, methods, corners)


@lru_cache(_REMEMBERED)
def _read(key: _Key) -> tuple[Vehicle, tuple[Finding, ...]]:
    reader = Reader()
    vehicle = vehicle_from_ranges(named_ranges(key.grids, key.corners), reader)
    return life_cycle.in_layout(vehicle, key.methods, reader.findings), tuple(reader.findings)


@lru_cache(_REMEMBERED)
def _calculated(key: _Key) -> tuple[Vehicle, Result]:
    vehicle, found = _read(key)
    return vehicle, life_cycle.checked_result(vehicle, found)
