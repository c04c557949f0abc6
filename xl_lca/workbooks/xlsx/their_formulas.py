"""Settles the result of each of the user's own formulas: the stored one, a fresh one, or none."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple, Protocol

from xl_lca.core.cells import BAD_VALUE, Cell, CellError, Grid
from xl_lca.files.package import LAST_ROW, Area, Package
from xl_lca.workbooks.xlsx import trust
from xl_lca.workbooks.xlsx.formula_cells import CIRCULAR, NOT_EVALUATED, CalculatedCell, family, same_result
from xl_lca.workbooks.xlsx.formulas import unbound
from xl_lca.workbooks.xlsx.precedents import LAST_COLUMN, Place, Places, References, shifted


class Book(Protocol):
    def fresh(self, cell: CalculatedCell) -> Cell: ...

    def filled_grid(self, area: Area) -> Grid: ...

    def changed(self, read: Iterable[Area]) -> list[CalculatedCell]: ...


class _Own(NamedTuple):
    cell: CalculatedCell
    reading: trust.Reading
    # What the evaluator is given.
    text: str
    reads: list[Area]
    needs: list[tuple[trust.Need, Area]]


class TheirFormulas:
    """A stored result stands unless it rests on a cell that changes. Only a trusted formula is worked out anew."""

    def __init__(
        self, package: Package, cells: Sequence[CalculatedCell], texts: Mapping[str, str], foreign: set[str]
    ) -> None:
        self.own: dict[str, _Own] = {}
        # By address. Those `standing` keep their stored result, and those `unknown` have none.
        self.standing: set[str] = set()
        self.unknown: set[str] = set()
        # The unknown ones that are not so merely because they rest on another.
        self.causes: list[CalculatedCell] = []
        # Stored results that stand although the evaluator gives another, or although what they read may have changed.
        self.doubted: list[tuple[CalculatedCell, Cell]] = []
        self.unchecked: list[CalculatedCell] = []
        self._trusted: set[str] = set()
        if cells:
            self._read(package, cells, texts, foreign)

    def _read(
        self, package: Package, cells: Sequence[CalculatedCell], texts: Mapping[str, str], foreign: set[str]
    ) -> None:
        references, firsts = References(package), {family(cell): cell for cell in cells if cell.formula}
        everywhere = [Area(sheet, 1, 1, LAST_ROW, LAST_COLUMN) for sheet in package.sheets]

        @cache
        def read(formula: str, sheet: str, is_array: bool) -> trust.Reading:
            return trust.read(formula, names(sheet), is_array)

        @cache
        def names(sheet: str) -> dict[str, str]:
            return {name: unbound(text) for name, text in (package.names | package.names_of(sheet)).items()}

        for cell in cells:
            reading = read(texts[cell.address], cell.sheet, bool(cell.array))
            first = cell if cell.formula or cell.array else firsts.get(family(cell), cell)
            shift = (cell.sheet, cell.row - first.row, cell.column - first.column)
            areas = {text: area for text in reading.references if (area := references.area(text, *shift))}
            needs = [(need, areas[text]) for need, text in reading.needs if text in areas]
            text = reading.text if first is cell else shifted(reading.text, *shift[1:])
            reads = everywhere if reading.is_opaque else [*areas.values()]
            self.own[cell.address] = _Own(cell, reading, text, reads, needs)
            if reading.is_trusted and cell.address not in foreign and areas.keys() == set(reading.references):
                self._trusted.add(cell.address)
        self._distrust([own for address, own in self.own.items() if address not in self._trusted])
        self.standing |= {key for key, own in self.own.items() if own.reading.is_volatile and _has_result(own)}
        self.standing -= self.unknown

    def settle(self, book: Book, evaluate: Callable[[], None], our_sheets: set[str]) -> None:
        """`book` was evaluated once. `evaluate` does so again, with what is now standing and unknown."""
        if not self.own:
            return
        read = {area for own in self.own.values() for area in own.reads}
        while failing := list(self._failing(book, our_sheets)):
            self._distrust(failing)
            evaluate()
        _, filled = _changes(book, read, our_sheets)
        differing = [own for own in self._evaluated() if not same_result(own.cell.stored, book.fresh(own.cell))]
        self.doubted = [
            (own.cell, book.fresh(own.cell))
            for own in differing
            if _has_result(own) and not own.reading.calls_us and not filled(own)
        ]
        if self.doubted:
            # What rests on a doubted result is to follow the stored one.
            self.standing |= {own.cell.address for own in differing if _has_result(own) and not own.reading.calls_us}
            evaluate()
        while self._give_way(*_changes(book, read, our_sheets)):
            evaluate()
        self.doubted = [pair for pair in self.doubted if pair[0].address in self.standing]

    def _evaluated(self) -> Iterator[_Own]:
        return (own for key, own in self.own.items() if key not in self.standing and key not in self.unknown)

    def _failing(self, book: Book, our_sheets: set[str]) -> Iterator[_Own]:
        """Trusted by their text, but not with these values."""

        @cache
        def holds(need: trust.Need, area: Area) -> bool:
            return _holds(need, book.filled_grid(area))

        for own in self._evaluated():
            value = book.fresh(own.cell)
            # The evaluator gives #VALUE! for much that it can't do.
            is_refused = value == BAD_VALUE and own.cell.stored != value and not own.reading.calls_us
            is_refused = is_refused and all(holds("no_errors", area) for area in own.reads)
            # A program can work out a circle by iteration, but not one through our sheets.
            is_refused = is_refused or (value == CIRCULAR and all(area.sheet not in our_sheets for area in own.reads))
            if is_refused or value == NOT_EVALUATED or not all(holds(*need) for need in own.needs):
                yield own

    def _distrust(self, formulas: Sequence[_Own]) -> None:
        self._trusted -= {own.cell.address for own in formulas}
        self.standing |= {own.cell.address for own in formulas}
        self._lose([own for own in formulas if not _has_result(own)])

    def _lose(self, causes: Sequence[_Own]) -> None:
        """What rests on them has no result either, unless it has a stored one and theirs was never stored."""
        self.causes += [own.cell for own in causes]
        was_stored = any(map(_has_result, causes))
        others = [own for own in self.own.values() if was_stored or not _has_result(own)]
        self.unknown |= _resting_on(causes, others)
        self.standing |= _resting_on(causes, list(self.own.values()))
        self.standing -= self.unknown

    def _give_way(self, moved: Callable[[_Own], bool], filled: Callable[[_Own], bool]) -> bool:
        """Drops the stored results that rest on a changed cell. True if there were any."""
        unknown = Places(_place(self.own[address].cell) for address in self.unknown)
        standing = [own for address, own in self.own.items() if address in self.standing]
        free = [own for own in standing if own.cell.address in self._trusted and not unknown.within(own.reads)]
        fixed = [own for own in standing if own.cell.address not in self._trusted or unknown.within(own.reads)]
        freed = _resting_on([own for own in free if filled(own)], free)
        lost = [own for own in fixed if not own.reading.is_opaque and moved(own)]
        lost += [own for own in fixed if own.reading.calls_us and isinstance(own.cell.stored, CellError)]
        self.unchecked = [own.cell for own in fixed if own.reading.calls_us or filled(own)]
        self.standing -= freed
        self._lose(lost)
        return bool(freed or lost)


def _changes(
    book: Book, read: Iterable[Area], our_sheets: set[str]
) -> tuple[Callable[[_Own], bool], Callable[[_Own], bool]]:
    """Whether a formula reads a cell whose stored result changes, and whether one that is changed or filled at all."""
    changed = book.changed(read)
    moved = Places(_place(cell) for cell in changed if cell.stored is not None)
    filled = Places(map(_place, changed))
    # Sheets of ours with no results were drawn anew, so their inputs may be new too.
    is_new = any(cell.stored is None and cell.sheet in our_sheets and "LCA_" in cell.formula for cell in changed)
    return (
        lambda own: moved.within(own.reads),
        lambda own: filled.within(own.reads) or (is_new and any(area.sheet in our_sheets for area in own.reads)),
    )


def _resting_on(starts: Sequence[_Own], others: Sequence[_Own]) -> set[str]:
    """The addresses of `starts`, and of those `others` that rest on them by any number of steps."""
    found, places = {own.cell.address for own in starts}, Places(_place(own.cell) for own in starts)
    before, waiting = 0, list(others)
    while len(found) > before:
        before = len(found)
        for own in waiting:
            if own.cell.address not in found and places.within(own.reads):
                found.add(own.cell.address)
                places.add(_place(own.cell))
        # A chain may run up the sheet as well as down.
        waiting.reverse()
    return found


def _holds(need: trust.Need, rows: Grid) -> bool:
    if need == "sorted":
        keys = list(rows[0]) if len(rows) == 1 else [row[0] for row in rows]
        while keys and keys[-1] is None:
            keys.pop()
        numbers = [key for key in keys if type(key) is float]
        return len(numbers) == len(keys) and all(first <= second for first, second in pairwise(numbers))
    cells = (cell for row in rows for cell in row)
    if need == "no_errors":
        return not any(isinstance(cell, CellError) for cell in cells)
    # How a text such as 1,050 reads depends on the program and its language.
    return not any(isinstance(cell, str) and not cell.isdecimal() and any(map(str.isdigit, cell)) for cell in cells)


def _has_result(own: _Own) -> bool:
    return own.cell.stored is not None


def _place(cell: CalculatedCell) -> Place:
    return cell.sheet, cell.row, cell.column
