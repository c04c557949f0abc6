"""The map from the cells of our old sheets to those of the new ones."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from xl_lca.files.package import LAST_ROW, Area
from xl_lca.workbooks.grafting.inputs import Inputs
from xl_lca.workbooks.grafting.labels import Labels
from xl_lca.workbooks.grafting.markup import At, Page
from xl_lca.workbooks.grafting.references import LAST_COLUMN, Reference
from xl_lca.workbooks.grafting.survey import Survey
from xl_lca.workbooks.layout import SHOWN_PREFIX
from xl_lca.workbooks.ranges import field_of

Place = tuple[str, At]
_NARROWEST = 8


class Places:
    def __init__(self, survey: Survey) -> None:
        sides, self.tables, self.found = survey.sides, survey.tables, survey.found
        self._sides, self._labels = sides, Labels(sides)
        self._named = {
            (old.sheet, (old.top, old.left)): (new.sheet, (new.top, new.left))
            for old, new in sides.shared.values()
            if old.cells == new.cells == 1
        }
        # Where the user's own cells go, and their columns beside a table. One with no place is None.
        self.own: dict[str, dict[At, At | None]] = {}
        self.own_columns: dict[str, dict[int, int]] = {}
        for sheet, found in self.found.items():
            self.own[sheet], self.own_columns[sheet] = dict.fromkeys(found.own), {}
            if found.own and (now := sides.ours[sheet]):
                self._settle(sheet, now)
        self.cell = cache(self._cell)
        self.area = cache(self._area)

    def table_at(self, sheet: str, at: At) -> Inputs | None:
        for table in self.tables[sheet]:
            is_beside = not table.layout.is_form or at[1] <= max(table.columns)
            if table.heading_row <= at[0] <= table.old.bottom and is_beside:
                return table
        return None

    def touch_inputs(self) -> bool:
        """A cell of the user's goes into or below a range of inputs, or beside its headings."""
        return any(
            now[1] <= table.new.right or (now[0] == table.new.top and field_of(table.layout.record, page.value(at)))
            for sheet, own in self.own.items()
            for table in self.tables[sheet]
            if own and table.new and (page := self._sides.old.page(sheet))
            for at, now in own.items()
            if now
        )

    def _cell(self, sheet: str, at: At) -> Place | None:
        now = self._sides.ours[sheet]
        if (sheet, at) in self._named:
            return self._named[sheet, at]
        if not now:
            return None
        if at in self.own[sheet]:
            return (now, place) if (place := self.own[sheet][at]) else None
        if (table := self.table_at(sheet, at)) and table.new:
            row, column = table.rows.get(at[0]), self._column(table, at[1])
            return (table.new.sheet, (row, column)) if row and column else None
        if self._sides.old.role(sheet, at):
            return (now, place) if (place := self._labels.cell(sheet, at)) else self._within_name(sheet, at)
        return now, (self._row(sheet, at) or at[0], at[1])

    def _within_name(self, sheet: str, at: At) -> Place | None:
        """For an array that has moved to another sheet."""
        for old, new in self._sides.shared.values():
            if old.sheet == sheet and old.holds(*at) and old.left == old.right and old.cells == new.cells:
                place = new.top + at[0] - old.top, new.left
                if self._sides.old.value(sheet, at) == self._sides.new.value(new.sheet, place):
                    return new.sheet, place
        return None

    def _column(self, table: Inputs, column: int) -> int | None:
        if column in table.columns:
            return table.columns[column]
        own = self.own_columns[table.old.sheet]
        return own.get(column) or max(column, self._edge(table) + 1, *(each + 1 for each in own.values()))

    def _edge(self, table: Inputs) -> int:
        """The last column that we draw in the table's rows."""
        assert table.new
        page, top = self._sides.new.page(table.new.sheet), table.new.top - table.layout.is_form
        column = table.new.right
        while page.style((top, column + 1)) in self._sides.new.looks.roles:
            column += 1
        return column

    def _row(self, sheet: str, at: At) -> int | None:
        """For a cell of the user's: the new row of what it stands beside. None if that is a row that is gone."""
        row = at[0]
        for table in (table for table in self.tables[sheet] if table.new):
            assert table.new
            if row in table.rows:
                return table.rows[row]
            if table.heading_row <= row <= table.old.bottom and not table.layout.is_form:
                return None
            if row > table.old.bottom and not table.layout.is_form:
                return min(row + table.new.bottom - table.old.bottom, LAST_ROW)
        left = next((each for each in range(min(at[1], 99), 0, -1) if self._sides.old.role(sheet, (row, each))), 0)
        start = self._labels.row(sheet, (row, left)) if left else None
        return start[0] if start else row

    def _settle(self, sheet: str, now: str) -> None:
        own, columns, page = self.own[sheet], self.own_columns[sheet], self._sides.new.page(now)
        # On a sheet of working, formulas of ours may read any named range.
        named = self._sides.new.named(now, "" if self._sides.is_machinery(sheet) else SHOWN_PREFIX)
        busy = [*page.areas("{*}mergeCells/*"), *named.values()]
        taken: set[At] = set()
        loose = set(own)
        for table in (table for table in self.tables[sheet] if table.new and not table.layout.is_form):
            assert table.new
            busy.append(table.new)
            beside = sorted((at for at in own if self.table_at(sheet, at) is table), key=lambda at: at[1])
            for at in beside:
                if at[1] not in table.columns and at[1] not in columns:
                    columns[at[1]] = self._column(table, at[1]) or at[1]
                row, column = table.rows.get(at[0]), self._column(table, at[1])
                own[at] = (row, column) if row and column else None
            loose -= set(beside)
        taken.update(place for place in own.values() if place)

        def is_free(at: At) -> bool:
            return page.cell(at) is None and at not in taken and not any(area.holds(*at) for area in busy)

        for block in _blocks(loose):
            rows = {at: self._row(sheet, at) or at[0] for at in block}
            is_sum = any(map(self._sides.old.page(sheet).formula, block)) and len({at[1] for at in block}) > 1
            if is_sum or len({(row, at[1]) for at, row in rows.items()}) < len(block):
                # A calculation keeps its shape, while notes follow their rows.
                rows = {at: at[0] + rows[block[0]] - block[0][0] for at in block}
            for right in range(LAST_COLUMN - max(at[1] for at in block) + 1):
                if right and any(_is_narrow(page, column + right) for column in {at[1] for at in block}):
                    continue
                if all(is_free((rows[at], at[1] + right)) for at in block):
                    own |= {at: (rows[at], at[1] + right) for at in block}
                    taken.update((rows[at], at[1] + right) for at in block)
                    break

    def _area(self, reference: Reference) -> tuple[Area | None, bool]:
        """Where a range is now, and whether it surely covers the same things, in the same order of columns."""
        area = reference.area
        sheet, now = area.sheet, self._sides.ours[area.sheet]
        if area.cells > 1 and (new := next((new for old, new in self._sides.shared.values() if old == area), None)):
            table = next((each for each in self.tables[sheet] if each.old == area), None)
            return new, not table or _keeps_order(area, [self._column(table, at) for at in _columns(area)])
        if not now:
            return None, False
        for table in (each for each in self.tables[sheet] if each.new and area.cells > 1):
            is_across = area.top <= table.old.bottom and area.bottom >= table.heading_row
            if is_across and (not table.layout.is_form or (area.right <= max(table.columns) and area.top > 1)):
                return self._in_table(table, reference)
        if reference.is_columns or reference.is_rows:
            return replace(area, sheet=now), self._sides.same_template
        if area.cells > 1 and (whole := self._whole_body(area)):
            return whole, whole.right - whole.left == area.right - area.left
        first, last = self.cell(sheet, (area.top, area.left)), self.cell(sheet, (area.bottom, area.right))
        if not (first and last and first[0] == last[0]):
            return None, False
        (top, bottom), (left, right) = (sorted(pair) for pair in zip(first[1], last[1], strict=True))
        new = Area(first[0], top, left, bottom, right)
        return new, (bottom - top, right - left) == (area.bottom - area.top, area.right - area.left)

    def _whole_body(self, area: Area) -> Area | None:
        """For a range down all the lines of a table of results."""
        for name, (old, new) in self._sides.shared.items():
            is_inside = old.sheet == area.sheet and old.left <= area.left and area.right <= old.right
            if not (is_inside and name.startswith(SHOWN_PREFIX) and area.top - old.top in (0, 1)):
                continue
            rest = ((row, old.left) for row in range(area.bottom + 1, old.bottom + 1))
            if all(self._sides.old.value(old.sheet, at) in (None, "") for at in rest):
                left, right = (
                    self._labels.column(old.sheet, (old.top, at), new.top, at - old.left + new.left)
                    for at in (area.left, area.right)
                )
                if left and right and left <= right:
                    return Area(new.sheet, new.top + area.top - old.top, left, new.bottom, right)
        return None

    def _in_table(self, table: Inputs, reference: Reference) -> tuple[Area | None, bool]:
        area, old, new = reference.area, table.old, table.new
        assert new
        mapped = [] if reference.is_rows else [self._column(table, at) for at in _columns(area)]
        columns = [at for at in mapped if at] or ([1, LAST_COLUMN] if reference.is_rows else [])
        is_sure = reference.is_rows or _keeps_order(area, mapped)
        if not columns:
            return None, False
        if reference.is_columns:
            return Area(new.sheet, 1, min(columns), LAST_ROW, max(columns)), is_sure
        inside = range(max(area.top, table.heading_row), min(area.bottom, old.bottom) + 1)
        rows = [table.rows[row] for row in inside if row in table.rows]
        before, after = table.filled
        if not table.layout.is_form and area.top <= (before or [old.top + 1])[0] and area.bottom >= max([0, *before]):
            # All of the table is still all of it, whichever rows came or went.
            top = area.top if area.top < old.top else new.top + (area.top > old.top)
            below = min(area.bottom + new.bottom - old.bottom, LAST_ROW) if area.bottom > old.bottom else 0
            totals = [table.rows[row] - 1 for row in table.totals if row in table.rows and row > area.bottom]
            bottom = min([max(below, top, *after, *rows), *totals])
            return Area(new.sheet, top, min(columns), bottom, max(columns)), is_sure
        if not rows:
            return None, False
        top, bottom = area.top if area.top < table.heading_row else min(rows), max(rows)
        bottom = min(area.bottom + new.bottom - old.bottom, LAST_ROW) if area.bottom > old.bottom else bottom
        own = set(rows)
        strangers = (row for row in range(top, bottom + 1) if row not in own and table.new_rows.get(row))
        lost = (row for row in inside if row not in table.rows and table.old_rows.get(row))
        is_sure = is_sure and not any(strangers) and not any(lost)
        return Area(new.sheet, top, min(columns), bottom, max(columns)), is_sure


def _is_narrow(page: Page, number: int) -> bool:
    """A gap between two parts of a sheet, or a hidden column, in which a note could not be read."""
    column = page.column(number)
    return column is not None and (column.get("hidden") == "1" or float(column.get("width", 9)) < _NARROWEST)


def _columns(area: Area) -> range:
    return range(area.left, area.right + 1)


def _keeps_order(area: Area, columns: list[int | None]) -> bool:
    """A look-up counts columns."""
    return columns == list(range(columns[0] or 0, (columns[0] or 0) + area.right - area.left + 1))


def _blocks(cells: set[At]) -> Iterator[list[At]]:
    """Cells that touch each other."""
    for first in sorted(cells):
        block = [first] if first in cells else []
        cells.discard(first)
        for row, column in block:
            near = {(row + down, column + right) for down in (-1, 0, 1) for right in (-1, 0, 1)} & cells
            cells -= near
            block += near
        if block:
            yield sorted(block)
