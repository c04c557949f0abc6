"""Our functions as the evaluator calls them, and the arrays that are held for it."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import formualizer

from xl_lca.core.cells import BAD_VALUE, Cell, Grid
from xl_lca.files import interrupts
from xl_lca.files.package import Area
from xl_lca.workbooks.catalogue import Argument
from xl_lca.workbooks.xlsx.evaluator import argument_of, for_evaluator
from xl_lca.workbooks.xlsx.held_arrays import LARGEST, TICKET, filled_with, fitted, ticket_in

Function = Callable[..., Cell | Grid]
Functions = Mapping[str, Function]


class Calls:
    """It must not refer to its Evaluation: Python can't collect a cycle that runs through the evaluator."""

    def __init__(self) -> None:
        # The evaluator would turn a fault of ours into a quiet #VALUE!.
        self.crashes: list[BaseException] = []
        self._held: dict[str, Callable[[], Cell | Grid]] = {}

    def direct(self, function: Function) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            if self._held and any(map(ticket_in, arguments)):
                # It is called again once the table is written.
                return for_evaluator(BAD_VALUE)
            result = function(*map(argument_of, arguments))
            is_large = isinstance(result, list) and len(result) * len(result[0]) > LARGEST
            return self._ticket(lambda: result) if is_large else for_evaluator(result)

        return self._watched(call)

    def deferred(self, function: Function) -> Callable[..., Any]:
        """Is worked out after the evaluator's pass. So an array that takes another needs no pass of its own."""
        return self._watched(lambda *arguments: self._ticket(cache(lambda: function(*map(self._final, arguments)))))

    def evaluate(self, book: formualizer.Workbook, arrays: set[Area]) -> None:
        """Writes each table that was held into its array's cells, until no more turn up."""
        while True:
            book.evaluate_all()
            corners = {area: book.get_value(area.sheet, area.top, area.left) for area in arrays}
            due = {area: ticket for area, ticket in corners.items() if isinstance(ticket, str) and ticket in self._held}
            if not due or self.crashes:
                return self._held.clear()
            for area, ticket in due.items():
                result = self._watched(self._held[ticket])()
                rows = fitted(result, area.bottom - area.top + 1, area.right - area.left + 1)
                book.set_values_batch(area.sheet, area.top, area.left, for_evaluator(rows))
            arrays = arrays - due.keys()

    def _ticket(self, result: Callable[[], Cell | Grid]) -> str:
        self._held[ticket := f"{TICKET}{len(self._held)}"] = result
        return ticket

    def _final(self, value: Any) -> Argument:
        argument = argument_of(value)
        ticket = ticket_in(argument)
        return filled_with(self._held[ticket](), argument) if ticket and isinstance(argument, list) else argument

    def _watched(self, function: Callable[..., Any]) -> Callable[..., Any]:
        def call(*arguments: Any) -> Any:
            try:
                interrupts.check()
                return function(*arguments)
            except BaseException as error:
                self.crashes.append(error)
                raise

        return call
