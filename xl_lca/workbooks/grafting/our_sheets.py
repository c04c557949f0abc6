"""Puts the user's cells back on our sheets: their own, and the formulas and highlights of inputs."""

from copy import deepcopy
from dataclasses import replace

from xl_lca.core.cells import is_blank
from xl_lca.workbooks.grafting import kept_sheet
from xl_lca.workbooks.grafting.inputs import NOTE, Inputs
from xl_lca.workbooks.grafting.markup import SHEET_ORDER, At, Page, address, constant, made, reference, section
from xl_lca.workbooks.grafting.places import Place
from xl_lca.workbooks.grafting.work import Work


def carry_cells(work: Work, sheet: str) -> None:
    found, places = work.places.found[sheet], work.places
    if found.inputs:
        work.old.page(sheet).load({at[0] for _, at in found.inputs})
    for table, at in found.inputs:
        _carry_input(work, table, at)
    for at in found.typed_over:
        work.kept.cell(sheet, at, kept_sheet.TYPED_OVER, about(work, sheet, at))
    for at in found.relabelled:
        work.kept.cell(sheet, at, kept_sheet.RELABELLED, _row_words(work, sheet, at))
    moved: dict[int, int] = {}
    if rows := {now[0] for now in places.own[sheet].values() if now}:
        work.page(work.sides.ours[sheet] or "").load(rows)
    for at, now in places.own[sheet].items():
        old = work.old.page(sheet)
        if now:
            work.page(work.sides.ours[sheet] or "").put(now, work.adopt(old.copy(at), sheet, at, now))
            moved[at[1]] = now[1]
        elif old.is_filled(at):
            work.kept.cell(sheet, at, kept_sheet.NOTE, about(work, sheet, at))
    for before, after in moved.items():
        _carry_width(work.old.page(sheet), work.page(work.sides.ours[sheet] or ""), before, after)
    if columns := places.own_columns[sheet].values():
        _widen_filter(work.page(work.sides.ours[sheet] or ""), max(columns))


def _widen_filter(page: Page, right: int) -> None:
    """Or sorting would part their columns from our rows."""
    for area in page.areas("{*}autoFilter"):
        page.root.find("{*}autoFilter").set("ref", reference(replace(area, right=max(right, area.right))))


def _row_words(work: Work, sheet: str, at: At) -> str:
    """Empty for a title or a heading."""
    table = work.places.table_at(sheet, at)
    return table.words(at[0]) if table and table.key_at(at) and work.old.role(sheet, at) != "section" else ""


def about(work: Work, sheet: str, at: At) -> str:
    if table := work.places.table_at(sheet, at):
        return table.words(at[0])
    label = work.old.value(sheet, (at[0], 1)) if work.old.role(sheet, (at[0], 1)) and at[1] > 1 else None
    return str(label or "")


def _carry_input(work: Work, table: Inputs, at: At) -> None:
    sheet, key = table.old.sheet, table.key_at(at) or ""
    old, place = work.old.page(sheet), work.places.cell(sheet, at)
    row = table.old_rows[at[0]]
    # The value that the new workbook was generated from.
    before = table.old_value(at)
    after = table.new_value(place) if place else None
    formula = old.formula(at)
    is_same = place is not None and table.is_same(key, before, after)
    if has_own_unit := not is_same and place is not None and _carry_unit(work, table, at, place):
        is_same = True
    # A note in a row with no input is not read, and so was not written.
    is_lone_note = place is not None and key == NOTE and is_blank(after) and table.is_empty(row)
    if place and (is_lone_note or has_own_unit or (formula and is_same)) and old.is_filled(at):
        cell, look = work.adopt(old.copy(at), sheet, at, place[1], True), work.new.page(place[0]).style(place[1])
        if old.style(at) not in work.old.looks.marked:
            cell.set("s", str(look))
        work.page(place[0]).put(place[1], cell)
        return
    if place and old.style(at) in work.old.looks.marked:
        page = work.page(place[0])
        cell = made("c") if page.cell(place[1]) is None else page.cell(place[1])
        cell.set("s", work.looks.cell(old.style(at)))
        page.put(place[1], cell)
    if formula:
        work.kept.cell(sheet, at, kept_sheet.FORMULA, table.words(at[0]))
        work.notes.warning("kept.formula", f"{sheet}!{address(*at)}", sheet=work.kept.name)
    elif not is_same and not is_blank(before) and _is_lost(work, table, at, key, is_blank(after)):
        work.kept.cell(sheet, at, kept_sheet.INPUT, f"{table.words(at[0])}: {_heading(work, table, at)}".strip(": "))


def _carry_unit(work: Work, table: Inputs, at: At, place: Place) -> bool:
    """A number in another unit than ours stays in it, since their formulas may read it."""
    unit = table.old_rows[at[0]].get("unit") if table.layout.is_form else None
    if not (unit and table.new and table.new.sheet == place[0]):
        return False
    cell = place[1][0], table.new.right
    typed = f"{table.old_value(at)} {unit}"
    if unit == work.new.value(place[0], cell) or not table.is_same(
        table.key_at(at) or "", typed, work.new.value(*place)
    ):
        return False
    work.page(place[0]).put(cell, constant(unit, work.new.page(place[0]).style(cell)))
    return True


def _is_lost(work: Work, table: Inputs, at: At, key: str, is_gone: bool) -> bool:
    """A number that the command changed is its doing, and words that only name a row are told with the row's values."""
    row = table.old_rows[at[0]]
    if not table.layout.is_form and table.is_unreadable(key, table.old_value(at)):
        return True
    if not work.sides.earlier.is_typed(table.layout.name, row, key):
        return False
    # A source of format 1 may have moved to the column for the factor's source.
    if key == NOTE and table.old_value(at) in table.new_rows.get(table.rows.get(at[0], 0), {}).values():
        return False
    if table.layout.is_form or key not in (*table.naming, "unit"):
        return is_gone or key == NOTE
    # A row that we drew is named in our own terms.
    return is_gone and key != "unit" and not (row.keys() - {*table.naming, "unit"} or table.is_our_term(key, row[key]))


def _heading(work: Work, table: Inputs, at: At) -> str:
    heading = None if table.layout.is_form else work.old.value(table.old.sheet, (table.heading_row, at[1]))
    return " ".join(str(heading or "").split())


def _carry_width(old: Page, new: Page, before: int, after: int) -> None:
    if (column := old.column(before)) is not None and new.column(after) is None:
        column = deepcopy(column)
        column.attrib.pop("style", None)
        column.attrib.update({"min": str(after), "max": str(after)})
        columns = section(new.root, "cols", SHEET_ORDER)
        columns[:] = sorted([*columns, column], key=lambda each: int(each.get("min")))
