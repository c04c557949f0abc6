"""The one list of worksheet functions. Every host, and the function reference, is derived from it."""

import inspect
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any, TypeVar

from xl_lca.core import registry
from xl_lca.core.cells import BAD_VALUE, NOT_AVAILABLE, Cell, CellError, Grid, is_blank
from xl_lca.core.findings import Finding, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, shipped_yaml

# Excel shows no longer help, and a longer string breaks an array result.
LONGEST_TEXT = 255
_NOT_AVAILABLE_CODES = {"missing", "unknown_name", "missing_factor"}

Argument = Cell | Grid
Implementation = TypeVar("Implementation", bound=Callable[..., Any])


class Refused(Exception):
    """Raised by a function whose input has errors."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.errors = [found for found in findings if found.severity == "error"]

    @property
    def value(self) -> CellError:
        return NOT_AVAILABLE if all(error.code in _NOT_AVAILABLE_CODES for error in self.errors) else BAD_VALUE


@frozen
class Parameter:
    name: str
    help: str
    # What the implementation is given: "number" and "text" get one cell, "range" a grid, "any" either.
    takes: str
    optional: bool


@frozen
class Function:
    name: str
    summary: str
    parameters: tuple[Parameter, ...]
    example: str
    returns_table: bool
    implementation: Callable[..., Any]
    # What LCA_CHECK says of a call that gives a result.
    warnings: Callable[..., Iterable[Finding]]

    @property
    def signature(self) -> str:
        names = (f"[{each.name}]" if each.optional else each.name for each in self.parameters)
        return f"{self.name}({', '.join(names)})"

    @property
    def help_texts(self) -> list[str]:
        return [self.summary, *(each.help for each in self.parameters)]

    def __call__(self, *arguments: Argument) -> Cell | Grid:
        """The result as a cell gets it. Bad input gives an error value."""
        try:
            result: Cell | Grid = self.run(arguments)
        except Refused as refused:
            return refused.value
        if isinstance(result, list):
            return [[_fitted(cell) for cell in row] for row in result]
        return _fitted(result)

    def run(self, arguments: Sequence[Argument]) -> Any:
        """Like calling it, but bad input raises Refused."""
        return self.implementation(*self.shaped(arguments))

    def shaped(self, arguments: Sequence[Argument]) -> list[Any]:
        """One argument for each parameter, as the implementation takes it. Blank and omitted are both None."""
        arguments = list(arguments)
        while len(arguments) > len(self.parameters) and arguments[-1] is None:
            arguments.pop()
        if len(arguments) > len(self.parameters):
            raise refusal("wrong_shape.arguments", self.name, name=self.name, most=len(self.parameters))
        arguments += [None] * (len(self.parameters) - len(arguments))
        return list(map(_shaped, self.parameters, arguments))


_DECLARED: dict[str, Function] = {}


@cache
def catalogue() -> dict[str, Function]:
    """By name. Importing a feature's functions declares them."""
    homes = [module.__name__ for module in registry.modules("functions")]
    in_home = [each for home in homes for each in _DECLARED.values() if each.implementation.__module__.startswith(home)]
    return {function.name: function for function in in_home}


def help_in(language: Language, english: str) -> str:
    """A function's summary or a parameter's help. Only the building of an add-in reads the translations."""
    return _chinese_help().get(english, english) if language == "zh" else english


@cache
def _chinese_help() -> dict[str, str]:
    return {each["en"]: each["zh"] for path in registry.data_files("function_help.yaml") for each in shipped_yaml(path)}


def worksheet_function(
    example: str,
    parameters: dict[str, tuple[str, str]],
    returns_table: bool = False,
    warnings: Callable[..., Iterable[Finding]] = lambda *_: (),
) -> Callable[[Implementation], Implementation]:
    """Register `def total(...)` as LCA_TOTAL. `parameters` has (takes, help) by name, and may have more."""

    def register(implementation: Implementation) -> Implementation:
        name = f"LCA_{implementation.__name__.upper()}"
        declared = tuple(
            Parameter(each.name, parameters[each.name][1], parameters[each.name][0], each.default is not each.empty)
            for each in inspect.signature(implementation).parameters.values()
        )
        summary = " ".join((implementation.__doc__ or "").split())
        _DECLARED[name] = Function(name, summary, declared, example, returns_table, implementation, warnings)
        return implementation

    return register


def with_parameters(*names: str, required: int = 1) -> Callable[[Implementation], Implementation]:
    """Names the arguments of `def function(*arguments)`, for a function with too many to spell out."""

    def declare(implementation: Implementation) -> Implementation:
        kind = inspect.Parameter.POSITIONAL_ONLY
        declared = [inspect.Parameter(name, kind) for name in names[:required]]
        declared += [inspect.Parameter(name, kind, default=None) for name in names[required:]]
        implementation.__signature__ = inspect.Signature(declared)  # type: ignore[attr-defined]
        return implementation

    return declare


def refusal(message_id: str, where: str, **values: object) -> Refused:
    return Refused([finding("error", message_id, where, **values)])


def _shaped(parameter: Parameter, argument: Argument) -> Argument:
    if isinstance(argument, list) and len(argument) == 1 and len(argument[0]) == 1:
        argument = argument[0][0]
    if isinstance(argument, list):
        if parameter.takes in ("number", "text"):
            raise refusal("wrong_shape.single", parameter.name, field=parameter.name)
        return argument or None
    if parameter.takes == "any":
        return argument
    # LibreOffice and formualizer pass a skipped argument, as in f(a,,c), as 0.
    if is_blank(argument) or (parameter.takes != "number" and type(argument) is float and argument == 0):
        if not parameter.optional:
            raise refusal("missing.argument", parameter.name, name=parameter.name)
        return None
    if isinstance(argument, CellError):
        raise refusal("error_value.input", parameter.name, field=parameter.name, value=argument)
    return [[argument]] if parameter.takes == "range" else argument


def _fitted(cell: Cell) -> Cell:
    if isinstance(cell, str) and len(cell) > LONGEST_TEXT:
        return cell[: LONGEST_TEXT - 1] + "…"
    return "" if cell is None else cell
