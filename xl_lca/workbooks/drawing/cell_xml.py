"""A cell as XML."""

import math
from datetime import date

from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.formula import ArrayFormula

from xl_lca.core.errors import unusable
from xl_lca.workbooks.xlsx.formula_cells import escape_controls

LONGEST_CELL_TEXT = 32_767
# In a cell's XML, where its row's number goes, and that of the row above.
ROW, ABOVE = "\0", "\1"
# Text that starts so is marked, which keeps it text when the user edits the cell.
LIKE_A_FORMULA = ("=", "+", "-", "@", "#")


class Formula(str):
    """Marks a string as ours. Any other string is written as text, whatever it starts with."""


def escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def value_xml(value: object) -> tuple[str, bool]:
    """What follows a cell's address and style, and whether its style must mark it as text."""
    if value is None or value == "":
        return "/>", False
    if isinstance(value, Formula):
        return formula_xml(value) if value.startswith("=") else _text_xml(value), False
    if isinstance(value, str):
        return _text_xml(value), value.startswith(LIKE_A_FORMULA)
    if isinstance(value, bool):
        return f' t="b"><v>{value:d}</v></c>', False
    if isinstance(value, int) or (isinstance(value, float) and math.isfinite(value)):
        return f"><v>{repr(float(value)).removesuffix('.0')}</v></c>", False
    if isinstance(value, ArrayFormula):
        return formula_xml(value.text or "", f' t="array" ref="{value.ref}"'), False
    # Whatever else a cell can't hold is written as text.
    return value_xml(to_excel(value) if isinstance(value, date) else str(value))


def formula_xml(formula: str, attributes: str = "") -> str:
    return f"><f{attributes}>{escaped(formula[1:])}</f></c>"


def fitted(value: object) -> str:
    text = escape_controls(str(value))
    if len(text) > LONGEST_CELL_TEXT:
        raise unusable("workbooks.text_too_long", start=text[:30], most=f"{LONGEST_CELL_TEXT:,}")
    return text


def _text_xml(value: str) -> str:
    text = fitted(value)
    space = ' xml:space="preserve"' if text != text.strip() else ""
    return f' t="inlineStr"><is><t{space}>{escaped(text)}</t></is></c>'
