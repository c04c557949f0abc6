"""A list of cars, wherever it came from, and its calculation."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import field, replace
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from xl_lca.core import names
from xl_lca.core.cells import Grid, is_blank
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.shipped import method_ids
from xl_lca.core.text import Language
from xl_lca.files.garbage import without_collecting
from xl_lca.files.labels import as_text
from xl_lca.portfolio.calculation.listings import Listing, car_listing, publicity_listing
from xl_lca.portfolio.calculation.peers import LIKE_FOR_LIKE
from xl_lca.portfolio.calculation.results import Results, calculate_cars
from xl_lca.portfolio.calculation.wording import told_by_row
from xl_lca.portfolio.inputs.columns import CarReader, in_order
from xl_lca.portfolio.inputs.headings import Source, Sources, sources
from xl_lca.portfolio.inputs.options import Options
from xl_lca.portfolio.inputs.parts import Part, as_part
from xl_lca.portfolio.published import CALCP
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.vehicle.methods.method import method_named

# The address of a cell. Row 0 is the header, and both count from 0.
Place = Callable[[int, int], str]
# An input list often has columns of these names.
ADDED_AS = {"class": "class_used", "method": "method_used"}


@frozen
class CarList:
    headings: list[str]
    # Each part with the share of the list that is read by then. They can be read only once.
    parts: Iterable[tuple[Part, float]]
    place: Place
    # What the file itself says, such as the method cell of a workbook.
    options: Options = field(default_factory=Options)
    # Warnings about the file, which belong to no row.
    notes: Sequence[Finding] = ()

    def in_parts(self) -> Iterable[tuple[Part, float]]:
        return [(self.whole, 1.0)] if "whole" in vars(self) else self.parts

    @cached_property
    def whole(self) -> Part:
        parts = [part for part, _ in self.parts]
        if len(parts) == 1:
            return parts[0]
        starts = itertools.accumulate(map(len, parts), initial=0)
        left_over = {
            start + row: rest for start, p in zip(starts, parts, strict=False) for row, rest in p.left_over.items()
        }
        columns = [[cell for part in parts for cell in part.columns[at]] for at in range(len(self.headings))]
        return Part(columns, left_over)


class Calculation:
    """A list under a user's options, which win over the list's own. Raises Unreadable."""

    def __init__(self, cars: CarList, options: Options) -> None:
        own = cars.options
        self.cars = cars
        self.options = replace(options, method=options.method or own.method, assume={**own.assume, **options.assume})
        self.options = replace(self.options, decimal_mark=own.decimal_mark)
        self.options.check()
        self.sources: Sources = sources(cars.headings, self.options, lambda column: cars.place(0, column))

    def preferred(self, key: str, method: str) -> list[Source]:
        """A key's columns in the order in which a row without a utility factor tries them."""
        return [each for each in in_order(self.sources[key], self.options, method) if not each.is_state_b]

    def as_read(self, key: str) -> list[Any]:
        return self._reader.as_read(key)

    def of(self, part: Part) -> Results:
        return calculate_cars(CarReader(part, self.sources, self.options).cars())

    @cached_property
    def _reader(self) -> CarReader:
        return CarReader(self.cars.whole, self.sources, self.options)

    @cached_property
    def results(self) -> Results:
        with without_collecting():
            return calculate_cars(self._reader.cars())

    def publicity(self, language: Language, today: date) -> Listing:
        return publicity_listing(self.results, self._like_for_like(), language, today)

    def _like_for_like(self) -> Results:
        """The same cars as the CALCP report would have calculated them."""
        kept = {key: each for key, each in self.sources.items() if key in LIKE_FOR_LIKE}
        assumed = {key: value for key, value in self.options.assume.items() if key in LIKE_FOR_LIKE}
        options = replace(self.options, method=CALCP, assume=assumed)
        return calculate_cars(CarReader(self.cars.whole, kept, options).cars())

    def added(self, results: Results, language: Language) -> Listing:
        """The columns that follow the list's own. They are the same for every part."""
        method = names.find(self.options.method or "", "method")
        possible = [method] if method else method_ids() if "method" in self.sources else [DEFAULT_METHOD]
        given = {*self.sources, *self.options.assume}
        unwanted = {
            "distribution_kgco2e": not any("distribution" in method_named(name).stage_items for name in possible),
            "total_t": "annual_output" not in given,
            "class": not given & {"vehicle_class", "wheelbase_mm"},
            "assumed": not (self.options.assume or self.options.read_as),
        }
        listing = car_listing(results, language)
        return {ADDED_AS.get(key, key): column for key, column in listing.items() if not unwanted.get(key)}

    def refuse_replacing(self, out: Path) -> None:
        """For a calculation that knows its files."""

    def row_findings(self) -> Iterator[Finding]:
        """Each at its cell. Those of the whole list are left to `list_warnings`."""
        found = self.results.findings.map(lambda each: tuple(told_by_row(each)))
        for row in np.flatnonzero(found.where(bool)).tolist():
            for each in found.at(row):
                origin = self._reader.origins[each.where].at(row) if each.where in self._reader.origins else None
                source = origin or next(iter(self.sources.get(each.where, ())), None)
                yield replace(each, where=self.cars.place(row + 1, source.column if source else 0))


def beside(headings: Sequence[Any], added: Iterable[str]) -> list[Any]:
    """The list's own headings, marked where an added column has the name, as when a result is run again."""
    clashing, taken = {*added}, {*added, *headings}

    def unused(heading: Any) -> Any:
        return unused(f"{heading} (input)") if heading in taken else heading

    return [unused(heading) if heading in clashing else heading for heading in headings]


def from_rows(rows: Sequence[Sequence[Any]], place: Place, options: Options | None = None) -> CarList:
    """The header comes first."""
    return CarList(list(map(as_text, rows[0])), [(as_part(rows[1:], len(rows[0])), 1.0)], place, options or Options())


def trimmed(rows: Grid) -> Grid:
    """Without the empty rows at the end."""
    return rows[: next((at for at in range(len(rows), 0, -1) if not all(map(is_blank, rows[at - 1]))), 0)]
