"""What a feature's views.py may declare for the app: a file's overview, a task's choosers, a file that follows."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from xl_lca.core import registry
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.tasks import Given
from xl_lca.core.text import Text

Words = Text | str


@frozen
class Figure:
    shown: str
    label: Words


@frozen
class Bar:
    label: Words
    value: float
    shown: str
    # A stage, or one of "good", "plain", "faint" and "bad".
    tone: str = "good"
    # It is a part of the last bar above it that is not one.
    is_part: bool = False


@frozen
class Chart:
    title: Words
    unit: Words
    bars: Sequence[Bar]
    # Shares make up one whole. Columns stand side by side, as years do.
    shape: Literal["bars", "shares", "columns"] = "bars"
    note: Words = ""


@frozen
class Overview:
    name: Words = ""
    method: str = ""
    figures: Sequence[Figure] = ()
    charts: Sequence[Chart] = ()
    # Whether what `calc` prints is shown too.
    with_printed: bool = False


@frozen
class Column:
    # How the task's argument names it.
    name: str
    heading: str
    # What it is read as now, if anything.
    key: str | None


@frozen
class ColumnChooser:
    """The top of a list. Each choice goes to `argument` as KEY=NAME."""

    argument: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[str]]
    keys: Mapping[str, Words]
    # What must be given a column before the list can be read.
    lacking: Sequence[Words]
    # For a column that is not to be read: an argument, and what precedes the name in it.
    unread: tuple[str, str]
    # The keys that may have several columns.
    several: Sequence[str] = ()
    # What the task's other arguments can be for this file, such as its sheets.
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)


@frozen
class Unplaced:
    name: str
    amount: float
    shown: str


@frozen
class PlaceChooser:
    """Names that have no place yet, the largest first. Each choice goes to `argument` as NAME=KEY."""

    argument: str
    title: Words
    note: Words
    # Of the name, the amount and the place.
    headings: tuple[Words, Words, Words]
    unplaced: Sequence[Unplaced]
    places: Mapping[str, Words]
    no_place: Words


@frozen
class Asked:
    name: str
    label: Words
    # With none, the value is typed.
    choices: Mapping[str, Words] = field(default_factory=dict)


@frozen
class ValueChooser:
    """Values that may be given. Each goes to `argument` as NAME=VALUE."""

    argument: str
    title: Words
    note: Words
    asked: Sequence[Asked]
    no_value: Words
    # Otherwise it is folded away at first.
    is_called_for: bool


Offered = ColumnChooser | PlaceChooser | ValueChooser | Finding
_Overview = TypeVar("_Overview", bound=Callable[[Any], Overview])
_Choosers = TypeVar("_Choosers", bound=Callable[[Given], Iterable[Offered]])


@dataclass
class Views:
    # By the name of a kind. Each takes an outcome that is ok.
    overviews: dict[str, Callable[[Any], Overview]] = field(default_factory=dict)
    # By the name of a task. Each takes the task's arguments but for its outputs, and only reads.
    choosers: dict[str, Callable[[Given], Iterable[Offered]]] = field(default_factory=dict)


_DECLARED = Views()


def overview(kind: str) -> Callable[[_Overview], _Overview]:
    def declare(make: _Overview) -> _Overview:
        _DECLARED.overviews[kind] = make
        return make

    return declare


def choosers(task: str) -> Callable[[_Choosers], _Choosers]:
    def declare(offer: _Choosers) -> _Choosers:
        _DECLARED.choosers[task] = offer
        return offer

    return declare


def views() -> Views:
    """Importing a package's views declares them."""
    list(registry.modules("views"))
    return _DECLARED
