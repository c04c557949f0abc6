"""A kind of file, such as a supplier's form. A feature that has one exports KIND from its kind.py."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping
from pathlib import Path
from typing import Any, ClassVar

from xl_lca.core import registry
from xl_lca.core.findings import Finding
from xl_lca.core.results import Outcome
from xl_lca.core.tasks import Given
from xl_lca.core.text import Language, Text
from xl_lca.core.values import Reader
from xl_lca.files.yaml_file import read_yaml
from xl_lca.workbooks.calculated import Calculated
from xl_lca.workbooks.keeping import Earlier
from xl_lca.workbooks.layout import STAMP_KIND, WorkbookLayout
from xl_lca.workbooks.xlsx.evaluation import Evaluation

# A workbook's layout, and what draws a new one from its inputs.
Plan = tuple[WorkbookLayout, Callable[[Language], bytes]]


class Kind(ABC):
    name: ClassVar[str]
    # By the stamp of its workbooks: a defined name that tells one when the stamp is lost.
    stamps: ClassVar[Mapping[str, str]]
    # The blank workbooks that a menu offers, by a tag: the label, and further arguments of the task `new`.
    blanks: ClassVar[Mapping[str, tuple[Text, Mapping[str, Any]]]]
    # A YAML file with any of these keys is of this kind. One kind has none, and takes all other files.
    sections: ClassVar[Collection[str]] = ()
    can_be_portable: ClassVar[bool] = False
    # What each record is, by its ending, that its feature keeps beside any workbook, under the workbook's name.
    records: ClassVar[Mapping[str, Text]] = {}

    @abstractmethod
    def new(self, options: Given) -> int: ...

    @abstractmethod
    def read_yaml(self, inputs: dict[str, Any], path: Path) -> Outcome: ...

    @abstractmethod
    def read_workbook(self, book: Evaluation, path: Path) -> Calculated[Outcome]: ...

    @abstractmethod
    def plan(self, book: Evaluation, reader: Reader) -> Plan:
        """For an upgrade."""

    def earlier(self, book: Evaluation, layout: WorkbookLayout) -> Earlier:
        """For keeping what the user added to a workbook."""
        return Earlier(book, layout)

    def corrections(self, book: Evaluation, path: Path) -> Iterable[Finding]:
        """For a workbook of format 1: each later correction that applies to it, under the code `corrected`, and any
        that can't reach it, under another."""
        return ()

    def carry_records(self, old: Path, new: Path, overwrite: bool) -> None:  # noqa: B027
        """Gives its `records` of a file to the workbook that was made from that."""

    def resting(self) -> Iterable[str]:
        """Patterns of the defined names that no result rests on."""
        return ()


def kinds() -> dict[str, Kind]:
    return {module.KIND.name: module.KIND for module in registry.modules("kind")}


def records() -> dict[str, Text]:
    return {ending: about for kind in kinds().values() for ending, about in kind.records.items()}


def kind_of_yaml(inputs: Mapping[str, Any]) -> Kind:
    """A later feature's sections win, since a fleet has cars too."""
    return next(kind for kind in reversed(kinds().values()) if not kind.sections or inputs.keys() & kind.sections)


def stamp_of(book: Evaluation) -> str:
    """Empty for a workbook that we didn't generate. It is inferred if the Defaults sheet was deleted."""
    if STAMP_KIND not in book.package.names:
        return ""
    if book.package.area(STAMP_KIND):
        return str(book.named(STAMP_KIND))
    stamps = (each for kind in kinds().values() for each in kind.stamps.items())
    return next((stamp for stamp, name in stamps if name in book.package.names), "")


def kind_of(book: Evaluation) -> Kind | None:
    stamp = stamp_of(book)
    return next((kind for kind in kinds().values() if stamp in kind.stamps), None)


def inputs_for_new(options: Given) -> dict[str, Any]:
    inputs = read_yaml(options.source) if options.source else {}
    return inputs | ({"method": options.method} if options.method else {})
