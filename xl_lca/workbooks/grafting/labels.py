"""Finds a result that has no name of its own again, by the words to its left and the heading above it."""

from collections import defaultdict
from functools import cache

from xl_lca.core.cells import Cell, is_blank
from xl_lca.workbooks.grafting.markup import At
from xl_lca.workbooks.grafting.sides import Side, Sides

_MOST_WORDS = 4
Label = tuple[str, ...]


class Labels:
    def __init__(self, sides: Sides) -> None:
        self._sides = sides
        self._index = cache(self._labelled)

    def row(self, sheet: str, at: At) -> At | None:
        """The first cell of the new row for the strip of our cells that `at` is in."""
        old, now = self._sides.old, self._sides.ours[sheet]
        start = self._start(sheet, at)
        if not now:
            return None
        label = _label(old, sheet, start)
        for size in range(len(label), 0, -1):
            before, after = self._index(old, sheet)[label[:size]], self._index(self._sides.new, now)[label[:size]]
            # Fewer words must single it out, and be all that one of the two has: else it is another line.
            is_sure = size == len(label) or (
                len(after) == 1
                and (not self._sides.same_template or size == len(_label(self._sides.new, now, after[0])))
            )
            if len(before) == len(after) and start in before and is_sure:
                return after[before.index(start)]
        # A line of status, or a spare row: its words change with the results.
        page = old.page(sheet)
        is_alone = not label or not old.role(sheet, (start[0], start[1] + 1))
        is_same = page.formula(start) == self._sides.new.page(now).formula(start) and self._sides.new.role(now, start)
        return start if is_alone and is_same else None

    def cell(self, sheet: str, at: At) -> At | None:
        if not (start := self.row(sheet, at)):
            return None
        column = self.column(sheet, at, start[0], start[1] + at[1] - self._start(sheet, at)[1])
        return (start[0], column) if column else None

    def column(self, sheet: str, at: At, row: int, likely: int) -> int | None:
        """In the new `row`, the column that has the heading of the old cell."""
        now, heading = self._sides.ours[sheet] or "", _heading(self._sides.old, sheet, at)
        nearby = sorted(range(max(likely - 20, 1), likely + 21), key=lambda column: abs(column - likely))
        if heading is None:
            return likely
        return next((each for each in nearby if _heading(self._sides.new, now, (row, each)) == heading), None)

    def _start(self, sheet: str, at: At) -> At:
        row, column = at
        while self._sides.old.role(sheet, (row, column - 1)):
            column -= 1
        return row, column

    def _labelled(self, side: Side, sheet: str) -> dict[Label, list[At]]:
        index: dict[Label, list[At]] = defaultdict(list)
        for row, column in list(side.page(sheet).cells):
            if side.role(sheet, (row, column)) and not side.role(sheet, (row, column - 1)):
                label = _label(side, sheet, (row, column))
                for size in range(1, len(label) + 1):
                    index[label[:size]].append((row, column))
        return index


def _label(side: Side, sheet: str, start: At) -> Label:
    words = []
    for column in range(start[1], start[1] + _MOST_WORDS):
        value = side.value(sheet, (start[0], column))
        if not side.role(sheet, (start[0], column)):
            break
        if not is_blank(value) and not isinstance(value, str):
            # A year names its row, while any later number is a result.
            words += [str(value)] if column == start[1] else []
            break
        words += [] if is_blank(value) else [str(value)]
    return tuple(words)


def _heading(side: Side, sheet: str, at: At) -> Cell:
    for row in range(at[0], 0, -1):
        role = side.role(sheet, (row, at[1]))
        if role == "heading":
            return side.value(sheet, (row, at[1]))
        if not role:
            break
    return None
