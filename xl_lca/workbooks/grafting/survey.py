"""Finds what a user put on one of our sheets."""

import re
from dataclasses import dataclass, field, replace

from xl_lca.core.cells import Cell, column_letters
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.grafting import long_page
from xl_lca.workbooks.grafting.inputs import Inputs
from xl_lca.workbooks.grafting.markup import At, Page, tree
from xl_lca.workbooks.grafting.sides import Side, Sides
from xl_lca.workbooks.grafting.typed_over import Labelling
from xl_lca.workbooks.keeping import Earlier
from xl_lca.workbooks.layout import SHOWN_PREFIX

_NOT_TYPED = re.compile(rb' s="\d+"(?: t="(?:str|n|b|e)")?|<v>(?<=</f><v>)[^<]*</v>')
_STRIPS = ("section", "banner", "aside")


@dataclass
class Found:
    # Cells that are wholly the user's.
    own: list[At] = field(default_factory=list)
    # Input cells that hold a formula or a value that may not have been carried, or that were given another look.
    inputs: list[tuple[Inputs, At]] = field(default_factory=list)
    # Values typed over formulas of ours.
    typed_over: list[At] = field(default_factory=list)
    # Words and formulas typed over words of ours.
    relabelled: list[At] = field(default_factory=list)


class Survey:
    """Of all our sheets. It reads no result of the new workbook's, which may yet have to be evaluated."""

    def __init__(self, earlier: Earlier, new: Package) -> None:
        self.sides = sides = Sides(earlier, new)
        tables = [Inputs(sides, each) for each in earlier.layout.inputs if each.range_name in sides.old.areas]
        self.tables = {sheet: [each for each in tables if each.old.sheet == sheet] for sheet in sides.ours}
        self.found = {sheet: _survey(sides, sheet, self.tables[sheet]) for sheet in sides.ours}


def _survey(sides: Sides, sheet: str, tables: list[Inputs]) -> Found:
    found, labelling = Found(), Labelling(sides, sheet, tables)
    if not (labelling.changed or _may_hold_any(sides, sheet, tables, labelling)):
        return found
    old, page, judge = sides.old, sides.old.page(sheet), _Judge(sides, sheet, labelling)
    for each in tables if isinstance(page, long_page.LongPage) else ():
        page.load_where(_unusual_cell(sides, each))
        page.load([*each.totals, *(row for row, _ in each.overwritten())])
    page.load(row for row, _ in labelling.changed)
    for at, cell in sorted(page.cells.items()):
        if not len(cell) and page.style(at) not in old.looks.marked:
            continue
        table = next((each for each in tables if _is_in_band(each, at)), None)
        is_beside = table and at[1] not in table.columns and (page.is_filled(at) or not old.role(sheet, at))
        if table and at[0] in table.totals and page.is_filled(at) and not judge.is_shown(at):
            found.own.append(at)
        elif table and not table.layout.is_form and old.role(sheet, at) == "section" and at[1] in table.keys:
            found.relabelled += [at] if judge.is_foreign(at) else []
        elif table and table.key_at(at) and at in labelling.changed and not page.formula(at):
            found.relabelled.append(at)
        elif table and (key := table.key_at(at)):
            is_carried = at[0] in table.unchanged and key != table.layout.record.heading_key
            if not is_carried or page.formula(at) or page.style(at) in old.looks.marked:
                found.inputs.append((table, at))
        elif table and is_beside and not judge.is_drawn_beside(table, at):
            found.own.append(at)
        elif judge.is_shown(at) and not judge.is_shown_heading(at):
            found.typed_over += [at] if page.is_filled(at) and judge.is_typed_over(at) else []
        elif _is_unit_in_use(table, at):
            continue
        elif judge.replaces_words(at):
            found.relabelled.append(at)
        elif not (is_beside or judge.is_shown(at)) and judge.is_own(at, table):
            found.own.append(at)
        elif judge.is_foreign(at):
            found.relabelled.append(at)
    return found


def _unusual_cell(sides: Sides, table: Inputs) -> re.Pattern[bytes]:
    """Any but an input in our look, and an empty cell in no look of the user's."""
    looks = sides.old.looks
    plain = b"|".join(b"%d" % at for at, role in looks.roles.items() if role != "section" and at not in looks.marked)
    columns = "|".join(map(column_letters, table.keys)).encode()
    return re.compile(rb'<c (?!r="(?:%s)\d+" s="(?:%s)"|r="\w+" s="(?:%s)"(?: t="n")? ?/>)' % (columns, plain, plain))


def _is_unit_in_use(table: Inputs | None, at: At) -> bool:
    """It goes with its number."""
    is_unit = table and table.layout.is_form and table.keys.get(at[1]) == "unit"
    return bool(table and is_unit and "value" in table.old_rows.get(at[0], {}))


def _is_in_band(table: Inputs, at: At) -> bool:
    """A table has its rows to itself, while results may stand beside a form."""
    if not table.heading_row <= at[0] <= table.old.bottom:
        return False
    return not table.layout.is_form or table.old.left <= at[1] <= max(table.columns)


def _may_hold_any(sides: Sides, sheet: str, tables: list[Inputs], labelling: Labelling) -> bool:
    content, looks = sides.old.content(sheet), sides.old.looks
    if b"<c " not in content:
        return True
    if (now := sides.ours[sheet]) and content == sides.new.content(now) and not (tables or labelling.is_review):
        return False
    theirs = looks.marked if tables else {style for style, role in looks.roles.items() if role == "input"}
    plain = b"|".join(b"%d" % style for style in looks.roles.keys() - theirs)
    if re.search(rb'<c (?!r="\w+" s="(?:%s)")' % plain, content):
        return True
    if not tables:
        return labelling.has_any()
    # A long sheet is parsed only if a search of its bytes finds a sign of the user, and a short one if it has changed.
    if len(content) < long_page.LONG_BYTES:
        return not now or _typed(content) != _typed(sides.new.content(now))
    return any(
        table.has_other_columns
        or _is_head_changed(sides, table)
        or content.find(b"<f", content.find(b'<row r="%d"' % table.old.top), content.rfind(b"</sheetData>")) > 0
        or _has_cells_beside(content, table.old)
        or _may_lose_inputs(sides, table)
        for table in tables
    )


def _is_head_changed(sides: Sides, table: Inputs) -> bool:
    """The title, the notes and the headings above a long table."""

    def head(side: Side, area: Area) -> list[Cell]:
        content = side.content(area.sheet)
        end = content.find(b"</row>", max(content.find(b'<row r="%d"' % area.top), 0))
        part = side.package.sheets[area.sheet]
        page = Page(side.package, part, tree(side.package, part, content[:end] + b"</row></sheetData></worksheet>"))
        return ["=" if page.formula(at) else page.value(at) for at in page.cells if page.is_filled(at)]

    return bool(table.new and head(sides.old, table.old) != head(sides.new, table.new))


def _has_cells_beside(content: bytes, area: Area) -> bool:
    within = "|".join(map(column_letters, range(area.left, area.right + 1))).encode()
    start = max(content.find(b'<row r="%d"' % area.top), 0)
    return bool(re.compile(rb'<c (?!r="(?:%s)\d)' % within).search(content, start))


def _typed(content: bytes) -> bytes:
    """A sheet's cells without their styles and results."""
    return _NOT_TYPED.sub(b"", content[content.find(b"<sheetData") : content.rfind(b"</sheetData>")])


def _may_lose_inputs(sides: Sides, table: Inputs) -> bool:
    def rows(side: Side, area: Area) -> bytes:
        content = side.content(area.sheet)
        return content[max(content.find(b'<row r="%d"' % area.top), 0) :]

    is_same = table.new and rows(sides.old, table.old) == rows(sides.new, table.new)
    return not is_same and table.has_typed()


class _Judge:
    """For the cells that are no inputs."""

    def __init__(self, sides: Sides, sheet: str, labelling: Labelling) -> None:
        self._sides, self._sheet, self._page, self._now = sides, sheet, sides.old.page(sheet), sides.ours[sheet]
        self._is_machinery, self._labelling = sides.is_machinery(sheet), labelling
        named = sides.old.named(sheet)
        self._shown = [area for name, area in named.items() if name.startswith(SHOWN_PREFIX)]
        ours = [area for name, area in named.items() if name in sides.shared or name in sides.earlier.layout.formulas]
        self._named = {(area.top, area.left) for area in ours if area.cells == 1}
        self._arrays = self._page.areas(".//{*}f[@t='array']")
        self._our_arrays = [area for area in ours if replace(area, sheet="") in self._arrays]

    def is_shown(self, at: At) -> bool:
        return any(area.holds(*at) for area in self._shown)

    def is_shown_heading(self, at: At) -> bool:
        return any(area.holds(*at) and area.top == at[0] for area in self._shown)

    def is_typed_over(self, at: At) -> bool:
        if any(area.holds(*at) for area in self._arrays):
            return False
        return not self._page.formula(at) or self._labelling.is_foreign(at)

    def replaces_words(self, at: At) -> bool:
        return self._may_be_label(at) and not self._is_machinery and self._labelling.replaces_words(at)

    def is_foreign(self, at: At) -> bool:
        return self._may_be_label(at) and self._labelling.is_foreign(at)

    def _may_be_label(self, at: At) -> bool:
        return self._page.is_filled(at) and self._sides.old.role(self._sheet, at) not in ("", "input")

    def is_drawn_beside(self, table: Inputs, at: At) -> bool:
        """A shown area may have stretched over a column that the user inserted."""
        is_outside = not table.old.left <= at[1] <= max(table.columns)
        return is_outside and (self.is_shown(at) or at in self._named or self._is_in_new(at))

    def is_own(self, at: At, table: Inputs | None) -> bool:
        page, role = self._page, self._sides.old.role(self._sheet, at)
        if table and not (table.layout.is_form and role in _STRIPS):
            return False
        if at in self._named or any(area.holds(*at) for area in self._our_arrays):
            return False
        if not role:
            return not self._is_in_new(at)
        if not page.is_filled(at) or role == "input":
            return page.is_filled(at)
        if page.formula(at) or self._is_machinery or self._labelling.is_review or role.endswith("link"):
            return False
        # Typed into a cell that we drew. Another template's words can't be told from the user's, but a strip has none.
        in_strip = role in _STRIPS and page.style((at[0], at[1] - 1)) == page.style(at)
        in_strip = in_strip and (self._sides.same_format or bool(table))
        if not (self._now and (self._sides.same_template or in_strip)):
            return False
        return self._labelling.is_foreign(at)

    def _is_in_new(self, at: At) -> bool:
        if not self._now or not self._page.is_filled(at):
            return False
        new = self._sides.new.page(self._now)
        if formula := self._page.formula(at):
            return formula.replace(" ", "") == new.formula(at).replace(" ", "")
        return self._page.value(at) == new.value(at)
