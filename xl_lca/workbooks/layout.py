"""How a workbook's layout is declared. Generating, reading and validating all follow one declaration."""

from collections.abc import Collection, Mapping
from dataclasses import field
from typing import ClassVar

from xl_lca.core.fields import Record
from xl_lca.core.frozen import frozen
from xl_lca.core.tables import Default
from xl_lca.core.text import Text

FORMAT_VERSION = 2
# Defined names of the stamp on the Defaults sheet.
STAMP_KIND = "xl_lca_kind"
STAMP_FORMAT = "xl_lca_format"
STAMP_LANGUAGE = "xl_lca_language"
STAMP_FINGERPRINT = "xl_lca_tables"
BUILT_IN_FACTORS = "built_in_factors"
# Names with this prefix cover a heading and, below it, cells that only show something and must stay formulas.
SHOWN_PREFIX = "shown_"
# Names with this prefix mark a generated sheet that holds no inputs.
SHEET_PREFIX = "xl_lca_sheet_"
# Names with this prefix cover a part of an input sheet that we drew, and that holds no inputs.
DRAWN_PREFIX = "xl_lca_drawn_"
# Each table's range runs on this far below its last drawn row, so that a row typed there still counts.
ROWS_IN_RESERVE = 100


@frozen
class Shown:
    """A column that shows a default beside an input. In `formula`, {key} is that input's cell in the same row."""

    key: str
    heading: Text
    formula: str
    number_format: str = "General"
    hidden: bool = False


@frozen
class TableLayout:
    name: str
    sheet: Text
    title: Text
    note: Text
    record: type[Record]
    columns: tuple[str | Shown, ...]
    # The defined name of the drop-down list for a column.
    lists: dict[str, str] = field(default_factory=dict)
    # The result to show above the table.
    result: str = ""
    # Columns to the right of the range. Their formulas may use {key} of any column.
    beside: tuple[Shown, ...] = ()
    # Inputs that were filled in for the user, and that look like labels.
    noted: tuple[str, ...] = ()
    # A long list goes without a formula in each row.
    has_checks: bool = True
    widths: dict[str, float] = field(default_factory=dict)
    is_form: ClassVar[bool] = False

    @property
    def range_name(self) -> str:
        return f"{self.name}_table"


@frozen
class FormRow:
    key: str
    default: str = ""
    choices: str = ""
    hint: Text | None = None
    required: bool = False


@frozen
class FormLayout:
    name: str
    sheet: Text
    title: Text
    record: type[Record]
    sections: tuple[tuple[Text, tuple[FormRow, ...]], ...]
    align: str = "right"
    is_form: ClassVar[bool] = True

    @property
    def range_name(self) -> str:
        return f"{self.name}_table"


@frozen
class WorkbookLayout:
    inputs: tuple[FormLayout | TableLayout, ...]
    # By defined name. They use names alone, so inserted rows and renamed sheets leave their text as it is.
    formulas: Mapping[str, str]
    headline: str
    # The functions whose results a file with errors must not store.
    totals: Collection[str] = ()
    # The names among `formulas` that are no results.
    helpers: Collection[str] = ()
    # Whether its reader takes the rows below a table too.
    reads_below: bool = False
    # Beside the first, the inputs that no default may stand in for.
    also_main: tuple[TableLayout, ...] = ()

    def is_main(self, inputs: FormLayout | TableLayout) -> bool:
        """Without these there is nothing to save."""
        return inputs is self.inputs[0] or inputs in self.also_main


@frozen
class DefaultRow:
    key: str
    label: Text
    applies_to: Text
    default: Default


@frozen
class FurtherDefaults:
    """A feature's own table on the Defaults sheet, with the names default_{name}_keys and default_{name}_values."""

    name: str
    title: Text
    rows: tuple[DefaultRow, ...]


def default_value(key_formula: str) -> str:
    """A formula's look-up in the Defaults sheet, under the chosen method."""
    return f"INDEX(default_values,MATCH({key_formula},default_keys,0),default_column)"


def key_of(cell: str, vocabulary: str, column: int = 2) -> str:
    """A formula's look-up of the key behind a name. Further columns are listed in lists_sheet."""
    return f"VLOOKUP(TRIM({cell}),{vocabulary}_keys,{column},0)"


def or_blank(formula: str) -> str:
    return f'=IFERROR({formula},"")'
