"""What a command says of the user's workbook, so that the new one keeps all that they added to it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import TYPE_CHECKING, NamedTuple

from xl_lca.core.cells import Cell
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.files.garbage import without_collecting
from xl_lca.files.package import Package
from xl_lca.workbooks.layout import WorkbookLayout
from xl_lca.workbooks.xlsx.evaluation import Evaluation

if TYPE_CHECKING:
    from xl_lca.workbooks.grafting.survey import Survey

Row = Mapping[str, Cell]


@frozen
class Earlier:
    """The user's workbook, from whose inputs the new one was generated."""

    book: Evaluation
    layout: WorkbookLayout
    # By table: further sets of columns that tell a row, for one that the command may have changed.
    identities: Mapping[str, Sequence[tuple[str, ...]]] = field(default_factory=dict)
    # Given a table's name, a row and a column's key: False for a value that a command put there.
    is_typed: Callable[[str, Row, str], bool] = lambda _table, _row, _key: True
    # Draws it afresh in its own template, for a command that moves it to another.
    redraw: Callable[[], Package] | None = None
    # The user chooses a table's columns, and our working is drawn for those.
    has_own_columns: bool = False


class Grafted(NamedTuple):
    whole: Package
    # No formula came with it, and nothing that ours read or that checks look at.
    calculates_alike: bool


class Keeper:
    """Puts all that the user added to the `earlier` workbook into a new one. That is None if there was no workbook."""

    def __init__(self, earlier: Earlier | None) -> None:
        self._earlier = earlier
        self._survey: Survey | None = None

    def survey(self, drawn: Package) -> None:
        """As much as can be done before the new workbook has its results."""
        if self._earlier and not self._survey:
            from xl_lca.workbooks.grafting.survey import Survey

            self._survey = Survey(self._earlier, drawn)

    def grafted(self, generated: Package, notes: Findings) -> Grafted:
        """What needs the user's eye is added to `notes`."""
        with without_collecting():
            self.survey(generated)
            if not self._survey:
                return Grafted(generated, True)
            from xl_lca.workbooks.grafting.graft import graft

            return graft(self._survey, generated, notes)


def with_users_content(earlier: Earlier | None, generated: bytes, notes: Findings) -> bytes:
    """The same for a workbook that is packed."""
    if earlier is None:
        return generated
    package = Package(generated, "the new workbook")
    whole = Keeper(earlier).grafted(package, notes).whole
    return generated if whole is package else whole.with_parts({})
