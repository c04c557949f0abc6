"""Formulas for the chosen method's constants, which lead to their cells on the Defaults sheet."""

from collections.abc import Callable, Sequence

from xl_lca.core.cells import column_letters
from xl_lca.core.tables import Default
from xl_lca.portfolio.working.steps import POWERTRAINS
from xl_lca.vehicle.methods.method import Method, method_named
from xl_lca.workbooks.drawing.canvas import Canvas

# A default, several to be multiplied, or a formula. None counts 0.
Constant = Default | Sequence[Default | None] | str | None


def by_remainder(method: Method) -> bool:
    """Whether it prices the car less its battery as a whole, and not by groups."""
    return "remaining" in method.groups


class Constants:
    def __init__(self, canvas: Canvas, methods: Sequence[str]) -> None:
        """The Defaults sheet must have been drawn."""
        self.methods = [method_named(name) for name in methods]
        area, keys = canvas.area("default_values"), canvas.named_values("default_keys")
        title, left, rows = area.sheet, area.left, {key: row for row, (key,) in enumerate(keys, area.top)}
        # By identity, since two rows may hold equal defaults.
        self._cells = {
            id(entry): f"{title}!${column_letters(left + at)}${rows['/'.join(key)]}"
            + "/100" * (entry.value != entry.printed)
            for at, method in enumerate(self.methods)
            for key, entry in method.entries.items()
        }

    def cell(self, constant: Constant) -> str:
        if constant is None or isinstance(constant, str):
            return constant or "0"
        if isinstance(constant, Default):
            return self._cells[id(constant)]
        return "*".join(self.cell(each) for each in constant if each)

    def fixed(self, of_method: Callable[[Method], Constant]) -> str:
        choices = [self.cell(of_method(method)) for method in self.methods]
        return choices[0] if len(set(choices)) == 1 else f"CHOOSE(plain_method,{','.join(choices)})"

    def each(self, of_car: Callable[[Method, str], Constant]) -> list[str]:
        """For each powertrain."""

        def of(powertrain: str) -> str:
            return self.fixed(lambda method: of_car(method, powertrain))

        return list(map(of, POWERTRAINS))

    def named(self, name: str) -> str:
        return self.fixed(lambda method: method.constant(name))

    def whether(self, test: Callable[[Method], object]) -> str:
        return self.fixed(lambda method: "TRUE" if test(method) else "FALSE")
