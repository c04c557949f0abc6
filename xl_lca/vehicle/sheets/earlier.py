"""How the rows of a vehicle's workbook are known again in a new one, and which of their values the user typed."""

import re

from xl_lca.vehicle.inputs import FORM_SOURCE
from xl_lca.workbooks.keeping import Earlier, Row
from xl_lca.workbooks.layout import WorkbookLayout
from xl_lca.workbooks.xlsx.evaluation import Evaluation

_IDENTITIES = {
    # A revision may give a part another name, supplier or grade.
    "bom": (
        ("part_number", "part", "grade", "role", "quantity", "mass_kg"),
        ("part_number", "grade", "material"),
        ("part_number", "part", "grade"),
        ("part_number", "grade"),
        ("part_number",),
    ),
}
_MADE_FOR_A_GRADE = ("listed_kg", "placed_as", "rule")
_LIST_FILE = re.compile(r"[^;]*\.(csv|tsv|txt|xls[xmb]?|ods)", re.IGNORECASE)


def earlier_vehicle(book: Evaluation, layout: WorkbookLayout) -> Earlier:
    return Earlier(book, layout, _IDENTITIES, _is_typed)


def is_note(source: str | None) -> bool:
    """For the Source of a line of the parts list, in which an import names its file."""
    return bool(source and not source.startswith(FORM_SOURCE) and not _LIST_FILE.fullmatch(source))


def _is_typed(table: str, row: Row, key: str) -> bool:
    if table == "bom" and key == "source":
        return is_note(str(row.get(key) or ""))
    if any(str(row.get(each)).startswith(FORM_SOURCE) for each in ("source", "factor_source")):
        return False
    if table == "bom":
        # An import names its file in each line.
        return key in ("factor", "recycled_factor", "factor_source") or "source" not in row
    return table != "mappings" or key not in _MADE_FOR_A_GRADE or "listed_kg" not in row
