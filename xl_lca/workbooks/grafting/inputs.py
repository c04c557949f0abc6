"""Pairs the rows and columns of a form or table of inputs with those that the new workbook has for them."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import takewhile

from xl_lca.core import names
from xl_lca.core.cells import Cell, Grid, is_blank
from xl_lca.core.values import Reader
from xl_lca.files.labels import is_total
from xl_lca.files.package import Area
from xl_lca.workbooks.grafting.markup import At
from xl_lca.workbooks.grafting.sides import Side, Sides
from xl_lca.workbooks.keeping import Row
from xl_lca.workbooks.layout import SHOWN_PREFIX, FormLayout, TableLayout
from xl_lca.workbooks.ranges import field_of

NOTE = "source"
# Starts the key of a column that is no field of ours, and marks a row that heads others.
_OTHER, _HEADS = "=", "#"


class Inputs:
    def __init__(self, sides: Sides, layout: FormLayout | TableLayout) -> None:
        self._sides, self.layout, self._fields = sides, layout, layout.record.fields()
        self.old, self.new = sides.old.areas[layout.range_name], sides.new.areas.get(layout.range_name)
        self._typed: dict[tuple[str, Cell], Hashable] = {}
        self._reader = Reader(epoch=sides.old.package.epoch)
        self._shown = {
            name: area
            for name, area in sides.old.named(self.old.sheet, f"{SHOWN_PREFIX}{layout.name}_").items()
            if area.left == area.right and area.top == self.heading_row
        }

    @property
    def heading_row(self) -> int:
        return self.old.top - self.layout.is_form

    @cached_property
    def _old_keys(self) -> dict[int, str]:
        headings = self._sides.earlier.book.grid(replace(self.old, bottom=self.old.top))[0]
        shown = {area.left for area in self._shown.values()}
        return {at: key for at, key in self._keys(self.old, headings).items() if at not in shown}

    @cached_property
    def _new_keys(self) -> dict[int, str]:
        if not (area := self.new):
            return {}
        page = self._sides.new.page(area.sheet)
        shown = {each.left for each in self._sides.new.named(area.sheet, SHOWN_PREFIX).values() if each.top == area.top}
        keys = self._keys(area, [page.value((area.top, at)) for at in range(area.left, area.right + 1)])
        return {at: key for at, key in keys.items() if at not in shown}

    def _keys(self, area: Area, headings: list[Cell]) -> dict[int, str]:
        if self.layout.is_form:
            return {area.right: "unit", area.left: "label", area.left + 1: "value"}
        keys: dict[int, str] = {}
        for at, heading in enumerate(headings, area.left):
            key = field_of(self.layout.record, heading) or _OTHER + names.fold(str(heading or ""))
            keys[at] = f"{_OTHER}{key}{list(keys.values()).count(key)}" if key in keys.values() else key
        return keys

    @property
    def has_other_columns(self) -> bool:
        return any(key.startswith(_OTHER) for key in self._old_keys.values())

    @cached_property
    def keys(self) -> dict[int, str]:
        """Our old columns, other than those that only show something. A list of cars brings its own along."""
        known = set(self._new_keys.values())
        return {at: key for at, key in self._old_keys.items() if not key.startswith(_OTHER) or key in known}

    @cached_property
    def columns(self) -> dict[int, int | None]:
        """Each of our old columns, and where it is now."""
        now = {key: at for at, key in self._new_keys.items()}
        shown = {area.left: self._sides.new.areas.get(name) for name, area in self._shown.items()}
        return {at: now.get(key) for at, key in self.keys.items()} | {
            at: area.left if area else None for at, area in shown.items()
        }

    def key_at(self, at: At) -> str | None:
        """The field that an old cell is the input of."""
        row, column = at
        if not self.old.holds(row, column) or row == self.heading_row:
            return None
        if self.layout.is_form:
            label = self.old_rows[row].get("label")
            return field_of(self.layout.record, label) if self.keys.get(column) == "value" else None
        return self.keys.get(column)

    @cached_property
    def old_rows(self) -> dict[int, Row]:
        return self._rows(self._sides.old, self.old, self.keys, self._old_grid)

    @cached_property
    def _old_grid(self) -> Grid:
        return self._sides.earlier.book.grid(self.old)

    def old_value(self, at: At) -> Cell:
        return self._old_grid[at[0] - self.old.top][at[1] - self.old.left]

    @cached_property
    def new_rows(self) -> dict[int, Row]:
        return self._rows(self._sides.new, self.new, self._new_keys, self._new_grid) if self.new else {}

    @cached_property
    def _new_grid(self) -> Grid:
        area = self.new
        assert area
        grid: Grid = [[None] * (area.right - area.left + 1) for _ in range(area.top, area.bottom + 1)]
        for (row, column), value in self._sides.new.page(area.sheet).values(area).items():
            grid[row - area.top][column - area.left] = value
        return grid

    def new_value(self, place: tuple[str, At]) -> Cell:
        sheet, (row, column) = place
        if self.new and self.new.sheet == sheet and self.new.holds(row, column) and column in self._new_keys:
            return self._new_grid[row - self.new.top][column - self.new.left]
        return self._sides.new.value(*place)

    def _rows(self, side: Side, area: Area, keys: dict[int, str], grid: Grid) -> dict[int, Row]:
        rows: dict[int, Row] = {}
        heading_key, heading = "" if self.layout.is_form else self.layout.record.heading_key, None
        offsets = [(key, at - area.left) for at, key in keys.items()]
        for number in range(area.top + (not self.layout.is_form), area.bottom + 1):
            cells = grid[number - area.top]
            row: dict[str, Cell] = {key: x for key, at in offsets if (x := cells[at]) is not None and not is_blank(x)}
            if row and heading_key:
                heading = row.setdefault(heading_key, heading)
            if side.role(area.sheet, (number, area.left)) == "section" and not self.layout.is_form:
                row = {_HEADS: True, heading_key: heading}
            rows[number] = row
        return rows

    def read(self, key: str, value: Cell) -> Hashable:
        """What a cell means, however it was spelt."""
        if type(value) is str and (known := self._typed.get((key, value))):
            return known
        if is_blank(value):
            return None
        field = self._fields.get(key)
        if field is None or (isinstance(value, float) and field.kind == "number"):
            return float(f"{value:.12g}") if isinstance(value, float) else value
        if (key, value) not in self._typed:
            typed = self._reader.value(field, value, str)
            # The name of one of the user's own factors may be spelt in any case.
            unread = names.fold(value) if field.per is not None and isinstance(value, str) else value
            self._typed[key, value] = float(f"{typed:.12g}") if type(typed) is float else typed or unread
        return self._typed[key, value]

    def is_our_term(self, key: str, value: Cell) -> bool:
        field = self._fields.get(key)
        return bool(
            field and isinstance(value, str) and field.kind == "name" and names.find(value, *field.vocabularies)
        )

    def is_unreadable(self, key: str, value: Cell) -> bool:
        """Such as a remark in a column of numbers. No command wrote that."""
        field = self._fields.get(key)
        if not field or field.kind == "text" or not isinstance(value, str) or is_blank(value):
            return False
        return self._reader.value(field, value, str) is None

    def has_typed(self) -> bool:
        """Any value that no command put there. Of rows with the same source and columns filled, one tells for all."""
        grid, offsets = self._old_grid[1:], {key: at - self.old.left for at, key in self.keys.items()}
        note, is_typed = offsets.get(NOTE, 0), partial(self._sides.earlier.is_typed, self.layout.name)
        for cells in {(cells[note], *map(type, cells)): cells for cells in grid}.values():
            row = {key: cells[at] for key, at in offsets.items() if not is_blank(cells[at])}
            if any(is_typed(row, key) or self.is_unreadable(key, cell) for key, cell in row.items()):
                return True
        return False

    def is_same(self, key: str, old: Cell, new: Cell) -> bool:
        if isinstance(old, float) and isinstance(new, float):
            return math.isclose(old, new, rel_tol=1e-12)
        return self.read(key, old) == self.read(key, new)

    @cached_property
    def naming(self) -> tuple[str, ...]:
        """The columns that say what a row is: those before its first number."""
        return tuple(takewhile(lambda key: self._fields[key].kind != "number", self._fields))

    @cached_property
    def totals(self) -> list[int]:
        """The rows in which the user adds up the table. They are no inputs."""
        return [
            number
            for number, row in self.old_rows.items()
            if not self.layout.is_form
            and number not in self._paired
            and any(is_total(row.get(key)) for key in self.naming)
        ]

    @cached_property
    def rows(self) -> dict[int, int]:
        """Each old row that has a new one."""
        if not self.new:
            return {}
        rows = {self.heading_row: self.new.top - self.layout.is_form} | self._paired
        if self.layout.is_form:
            return rows
        page, taken = self._sides.new.page(self.new.sheet), set(rows.values())
        blank = [number for number, row in self.new_rows.items() if not row and number not in taken]
        undrawn = (number for number in blank if page.cell((number, self.new.left)) is None)
        rows |= zip(self.totals, undrawn, strict=False)
        # Blank rows stay at their distance from the table's end, so that what stands beside them keeps its shape.
        free, growth = set(blank) - set(rows.values()), self.new.bottom - self.old.bottom
        waiting = [number for number, row in self.old_rows.items() if number not in rows and self.is_empty(row)]
        near = {number: number + growth for number in waiting if number + growth in free}
        rest = sorted(free - set(near.values()))
        return rows | near | dict(zip((number for number in waiting if number not in near), rest, strict=False))

    @cached_property
    def unchanged(self) -> set[int]:
        """The old rows whose new row has just the same values."""
        rows = self.old_rows
        return {at for at, now in self._paired.items() if rows[at] == self.new_rows[now] and _HEADS not in rows[at]}

    def is_empty(self, row: Row) -> bool:
        return not row.keys() - {NOTE, self.layout.record.heading_key}

    @cached_property
    def _paired(self) -> dict[int, int]:
        old = {number: row for number, row in self.old_rows.items() if row.keys() - {NOTE}}
        new = {number: row for number, row in self.new_rows.items() if row}
        pairs: dict[int, int] = {}
        for identity_of, in_order in self._identities():
            waiting: dict[Hashable, list[int]] = defaultdict(list)
            for number in reversed(new) if old else ():
                waiting[identity_of(new[number])].append(number)
            identities = {number: identity_of(row) for number, row in old.items()}
            counts = Counter(identities.values())
            sizes = {identity: len(numbers) for identity, numbers in waiting.items()}
            for number, identity in identities.items():
                # Of several alike, none can be told from the others once one has come or gone.
                if identity and waiting[identity] and (in_order or counts[identity] == sizes[identity]):
                    pairs[number] = waiting[identity].pop()
                    del old[number], new[pairs[number]]
        return pairs

    def _identities(self) -> Iterator[tuple[Callable[[Row], Hashable], bool]]:
        """From the surest to the loosest, each with whether rows that are alike in it pair off in their order."""
        if self.layout.is_form:
            yield (lambda row: field_of(self.layout.record, row.get("label")) or row.get("label")), True
            return
        common = tuple(key for key in self.keys.values() if key in self._new_keys.values())
        unnoted = tuple(key for key in common if key != NOTE)
        # Most rows of a long list are spelt as they were, and need no reading.
        for identity in (_as_spelt, self._as_read):
            yield partial(identity, (_HEADS, *common)), True
            yield partial(identity, (_HEADS, *unnoted)), True
        yield partial(self._as_read, (_HEADS, *self.naming)), False
        yield partial(self._as_read, tuple(key for key in common if key != self.layout.record.heading_key)), False
        for keys in self._sides.earlier.identities.get(self.layout.name, ()):
            yield partial(self._as_read, keys), False

    def _as_read(self, keys: tuple[str, ...], row: Row) -> Hashable:
        return tuple([(key, self.read(key, row[key])) for key in keys if key in row])

    def overwritten(self) -> Iterator[At]:
        """The old cells whose typed value the new row lacks, or that has no new row."""
        is_typed, columns = self._sides.earlier.is_typed, {key: at for at, key in self.keys.items()}
        for number, row in self.old_rows.items():
            now = self.new_rows.get(self.rows.get(number, 0), {})
            for key in (key for key, cell in row.items() if now.get(key) != cell and key in columns):
                if is_typed(self.layout.name, row, key) or self.is_unreadable(key, row[key]):
                    yield number, columns[key]

    @cached_property
    def filled(self) -> tuple[list[int], list[int]]:
        """The old and the new rows that hold an input."""
        old, new = (
            [at for at, row in rows.items() if not (self.is_empty(row) or _HEADS in row or at in without)]
            for rows, without in ((self.old_rows, self.totals), (self.new_rows, []))
        )
        return old, new

    def words(self, number: int) -> str:
        """What an old row is about."""
        row, keys = self.old_rows.get(number, {}), ("label",) if self.layout.is_form else self.naming
        return " · ".join(str(row[key]) for key in keys if row.get(key) is not None)


def _as_spelt(keys: tuple[str, ...], row: Row) -> Hashable:
    return None if row.keys().isdisjoint(keys) else tuple(map(row.get, keys))
