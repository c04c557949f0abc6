"""Evaluates a workbook that we have just drawn. It has no stored result, and no formula of the user's."""

import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager

from xl_lca.core.cells import CellError, column_letters
from xl_lca.files import interrupts
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.xlsx import bulk, spare_rows
from xl_lca.workbooks.xlsx.calls import Functions
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import typed_text
from xl_lca.workbooks.xlsx.head_start import started
from xl_lca.workbooks.xlsx.held_arrays import HeldCall

Meanwhile = Callable[[Package], object]
_SWITCH_SECONDS = 0.0005
# Beyond this a right guess saves little, and a wrong one costs much.
_SHORT_BYTES = 8_000_000
_BLANK_CELL = re.compile(rb'(<c r="(\w+)" s="\d+")/>')


@contextmanager
def _second_thread() -> Iterator[Executor]:
    """Each call from the evaluator waits for Python's lock, which a busy thread would keep for 5 ms."""
    thread, interval = ThreadPoolExecutor(1), sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        yield thread
    finally:
        sys.setswitchinterval(interval)
        thread.shutdown(cancel_futures=True)


class Drawn(Evaluation):
    """`spare` has the gates of the rows that we expect to be idle. On a short sheet we then also expect no step to have
    failed, which takes long to count. If either proves wrong, all is evaluated again.

    The evaluator needs one core and not Python's lock, so `meanwhile` is given the package on a second thread."""

    @interrupts.noticed()
    def __init__(
        self,
        package: Package,
        spare: Sequence[Area],
        instead: Functions | None = None,
        meanwhile: Meanwhile | None = None,
    ) -> None:
        self._find_formulas(package, filled=False)
        self.spare, self._meanwhile = spare, meanwhile
        self._running: Future[object] | None = None
        with _second_thread() as self._thread:
            self._load(instead)
            if spare and not self._is_as_expected():
                self.spare = ()
                self._load(instead)
            if self._running:
                self._running.result()

    def _load(self, instead: Functions | None) -> None:
        super()._load(instead)
        self._working = {
            sheet: bulk.with_results(sheet, self.package.parts[part], self._storable, ())
            for sheet, part in self._bulk.items()
        }

    def _is_as_expected(self) -> bool:
        if any(row != [""] for gates in self.spare for row in self.grid(gates)):
            return False
        guessed = (sheet for sheet, part in self._bulk.items() if self._is_guessed(part))
        return not any(bulk.has_unread(self._working[sheet]) for sheet in guessed)

    def _is_guessed(self, part: str) -> bool:
        return bool(self.spare) and len(self.package.parts[part]) < _SHORT_BYTES

    def _to_evaluate(self) -> dict[str, bytes]:
        changed = super()._to_evaluate()
        for sheet in {gates.sheet for gates in self.spare}:
            part, spare = self.package.sheets[sheet], [gates for gates in self.spare if gates.sheet == sheet]
            changed[part] = spare_rows.blanked(changed.get(part, self.package.parts[part]), spare)
        return changed

    def _working_to_evaluate(self, part: str, content: bytes) -> bytes:
        if self._is_guessed(part):
            return bulk.with_none_unread(content)
        return super()._working_to_evaluate(part, content)

    def _working_with_results(self, sheet: str, content: bytes) -> bytes:
        return self._working[sheet]

    def _head_start(self, functions: Functions, held: Mapping[str, HeldCall]) -> Functions:
        stand_ins = started(self._thread, self.package, self.cells, self.grid, functions, held)
        if self._meanwhile:
            self._running = self._thread.submit(self._meanwhile, self.package)
            self._meanwhile = None
        return stand_ins

    def _sheets_with_results(self) -> dict[str, bytes]:
        sheets, arrays = super()._sheets_with_results(), [cell.array for cell in self.cells if cell.array]
        for sheet in {area.sheet for area in arrays}:
            part = self.package.sheets[sheet]
            filled = self._filled([area for area in arrays if area.sheet == sheet])
            pieces = _BLANK_CELL.split(sheets.get(part, self.package.parts[part]))
            pieces[2::3] = [filled.get(address, b"/>") for address in pieces[2::3]]
            sheets[part] = b"".join(pieces)
        return sheets

    def _filled(self, arrays: Sequence[Area]) -> dict[bytes, bytes]:
        """By address, what follows the style of each cell that has a value."""
        filled = {}
        for area in arrays:
            rows, letters = self._storable(area), list(map(column_letters, range(area.left, area.right + 1)))
            # A single error fills the whole of its array.
            blank = rows[0][0] if isinstance(rows[0][0], CellError) else None
            for row, values in enumerate(rows, area.top):
                for column, value in zip(letters, values, strict=True):
                    if (value := blank if value is None else value) is not None and value != "":
                        kind, text = typed_text(value)
                        typed = kind and f' t="{kind}"'
                        filled[f"{column}{row}".encode()] = f"{typed}><v>{text}</v></c>".encode()
        return filled
