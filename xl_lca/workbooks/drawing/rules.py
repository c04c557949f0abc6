"""Validation of what is typed in a cell, and the colours of a finding."""

from xl_lca.core.cells import column_letters
from xl_lca.core.fields import Field
from xl_lca.core.findings import SEVERITY_LABELS
from xl_lca.core.text import Text
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Sheet
from xl_lca.workbooks.drawing.sheet_xml import Validation
from xl_lca.workbooks.layout import SHOWN_PREFIX

_NOT_AN_INPUT = Text(
    "This cell only shows a value. Type in the yellow cell.", "此单元格仅供显示，请在黄色单元格中填写。"
)
_NOT_A_NUMBER = Text("Enter a number of at least {least}.", "请填写不小于 {least} 的数。")
_NOT_LISTED = Text(
    "This is not in the list. Keep it only if it is another name for an entry.",
    "该名称不在列表中。仅当它是某项的别名时才可保留。",
)


def validate(sheet: Sheet, cells: str, field: Field, choices: str | None, hint: Text | None = None) -> None:
    """Only ever a warning: aliases and numbers typed with their unit are read too."""
    language = sheet.canvas.language
    if choices:
        closed = field.kind == "name" and not field.open_ended
        rule = Validation(cells, "list", choices, error=_NOT_LISTED.say(language), shows_error=closed)
    elif field.kind == "number" and field.per is None:
        least = f"{min(field.limits.possible[0], 0):g}"
        error = _NOT_A_NUMBER.filled(least=least).say(language)
        rule = Validation(cells, "decimal", least, "greaterThanOrEqual", error, shows_error=True)
    elif hint:
        rule = Validation(cells)
    else:
        return
    sheet.direct.validations.append(rule._replace(prompt=hint.say(language)) if hint else rule)


def guard(sheet: Sheet, name: str, heading_row: int, bottom: int, column: int) -> str:
    """Refuses typing in a column of formulas. Protecting the sheet instead would stop users from adding rows."""
    cells = f"{column_letters(column)}{heading_row + 1}:{column_letters(column)}{bottom}"
    error = _NOT_AN_INPUT.say(sheet.canvas.language)
    sheet.direct.validations.append(Validation(cells, "custom", "1=0", error=error, shows_error=True, only_warns=False))
    sheet.name(SHOWN_PREFIX + name, heading_row, column, bottom, column)
    return cells


def guard_checks(sheet: Sheet, name: str, heading_row: int, bottom: int, column: int) -> None:
    cells = guard(sheet, f"{name}_check", heading_row, bottom, column)
    colour_by_severity(sheet, cells, cells.partition(":")[0])


def overrule(sheet: Sheet, cells: str, condition: str, colour: str) -> None:
    """A highlight that comes before those which the same cells already have, and sets them aside."""
    sheet.highlight(cells, condition, colour)
    rules = sheet.direct.highlights[cells]
    reordered = [rules[-1]._replace(sets_others_aside=True), *rules[:-1]]
    rules[:] = [rule._replace(priority=place.priority) for rule, place in zip(reordered, rules, strict=True)]


def colour_by_severity(sheet: Sheet, cells: str, first_cell: str) -> None:
    """Colours the cells where `first_cell`, a relative reference, starts with a severity."""
    for severity, colour, fill in (
        ("error", styles.ERROR, styles.ERROR_FILL),
        ("warning", styles.WARNING, styles.WARNING_FILL),
    ):
        label = SEVERITY_LABELS[severity]
        length = len(label.say(sheet.canvas.language))
        sheet.highlight(cells, f"LEFT({first_cell},{length})={sheet.canvas.quoted(label)}", colour, fill)
