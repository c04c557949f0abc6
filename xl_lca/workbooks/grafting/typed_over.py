"""Tells what a user typed over a word, a number or a formula of ours, by the sheet as we draw it."""

import re
from functools import cached_property

from xl_lca.core.cells import Cell
from xl_lca.core.tables import fingerprint
from xl_lca.files.package import Area
from xl_lca.workbooks import audit, carried_defaults
from xl_lca.workbooks.grafting import edits, format_1_reviews, references
from xl_lca.workbooks.grafting.inputs import Inputs
from xl_lca.workbooks.grafting.markup import At, position
from xl_lca.workbooks.grafting.seal import broken, has_rows, reviews_of
from xl_lca.workbooks.grafting.sides import Sides
from xl_lca.workbooks.grafting.vocabulary import Words, digest, formula_words, in_format_1, value_words
from xl_lca.workbooks.layout import DRAWN_PREFIX, STAMP_FINGERPRINT, TableLayout
from xl_lca.workbooks.ranges import is_shown_default

_ARRAY = re.compile(rb'<(?:\w+:)?f (?=[^>]*t="array")[^>]*ref="([^"]*)"')
_DEFAULTS, _STEPS = "default_values", f"{DRAWN_PREFIX}steps"


class Labelling:
    def __init__(self, sides: Sides, sheet: str, tables: list[Inputs]) -> None:
        self._sides, self._sheet, self._now = sides, sheet, sides.ours[sheet]
        self.is_review = sheet in reviews_of(sides.old.package)
        self._tables = tables
        self._verdicts: dict[Words, bool] = {}

    def has_any(self) -> bool:
        """Without parsing the sheet."""
        if self._sides.is_untouched:
            return False
        old = self._sides.old.vocabulary(self._sheet)
        if self.is_review:
            return bool(old.formulas.written)
        new = self._sides.new.vocabulary(self._now) if self._now else None
        constants = (each for each in old.constants_beyond(new) if not self._is_sealed(*each))
        values = (value_words(role, value) for at, role, value in constants if not self._varies(at, value))
        if self._edited_defaults or not all(map(self._is_known, values)):
            return True
        return not all(self._is_known(frozenset([word])) for word in old.formulas_beyond(new))

    @cached_property
    def changed(self) -> set[At]:
        """The cells that are not as we drew them, though all their words may be ours."""
        sides, sheet = self._sides, self._sheet
        if sides.is_untouched:
            return set()
        old = sides.old.vocabulary(sheet)
        if self.is_review and sides.is_format_1:
            return set(format_1_reviews.typed_over(sides.old, sheet))
        if self.is_review:
            return set(broken(sides.seal, old.rows) if sides.seal else ())
        if sides.is_machinery(sheet) and sides.is_machinery_rearranged:
            return set()
        found = self._changed_in_format_1() if sides.is_format_1 else set()
        for side, name in sides.as_drawn(sheet):
            words = old.misplaced(side.vocabulary(name), or_added=not sides.is_machinery(sheet))
            found = {at for at, value in words if not self._varies(at, value)} - self._noted.keys()
            if not (found := found | edits.edited(sides.old, sheet, side, name)):
                break
        return found | self._changed_notes()

    def _changed_in_format_1(self) -> set[At]:
        """A word is out of place if it never follows the one or precedes the other, and another stands between them."""
        old, digests = self._sides.old.vocabulary(self._sheet), in_format_1(self._sheet)
        words = () if self._sides.is_machinery(self._sheet) else old.company()
        odd = (
            at
            for at, value, company in words
            if [digest(each) in digests for each in company] == [False, False, True] and not self._varies(at, value)
        )
        return set(odd) - self._noted.keys() | edits.edited_in_format_1(old.formulas, digests)

    def _changed_notes(self) -> set[At]:
        if not self._noted:
            return set()
        sides, rows = self._sides, self._sides.old.vocabulary(self._sheet).rows
        if sides.is_format_1:
            cells = (each for row in rows for each in row.items() if self._noted.get(each[0]) == "text")
            return {at for at, (word, _) in cells if digest(word) not in in_format_1(self._sheet)}
        return set(broken(sides.seal, rows)) & self._noted.keys() if has_rows(sides.seal, rows) else set()

    @cached_property
    def _noted(self) -> dict[At, str]:
        """The cells of a table in which a command notes what it found, with their kind of field."""
        return {
            (row, column): table.layout.record.fields()[key].kind
            for table in self._tables
            if isinstance(table.layout, TableLayout) and table.layout.noted
            for column, key in table.keys.items()
            if key in table.layout.noted
            for row in range(table.old.top + 1, table.old.bottom + 1)
        }

    def is_foreign(self, at: At) -> bool:
        """We draw no such words, number or formula on this sheet."""
        if self._sides.is_untouched:
            return False
        if at in self.changed:
            return True
        page, role = self._sides.old.page(self._sheet), self._sides.old.role(self._sheet, at)
        is_result = _within(self._results, at)
        if formula := page.formula(at):
            if self.is_review or self._reads_their_sheet(formula):
                return True
            # A live copy has the plain part of each result's formula.
            is_plain = is_result and any(formula in each for each in self._sides.earlier.layout.formulas.values())
            return not is_plain and not self._is_ours(formula_words(formula))
        value = page.value(at)
        if at in (self._edited_defaults or ()) or (is_result and not self._varies(at, value)):
            return True
        # These headings change once there is a parts list.
        if is_shown_default(value) or self.is_review:
            return False
        # A link has the name of its sheet.
        if (role.endswith("link") and value in self._sides.ours) or self._is_sealed(at, role, value):
            return False
        return not self._varies(at, value) and not self._is_ours(value_words(role, value))

    def replaces_words(self, at: At) -> bool:
        """We draw something else in this cell, and if that is words they are nowhere on the sheet."""
        if self.is_review or self._sides.is_untouched:
            return False
        old, drawn = self._sides.old, next(self._sides.as_drawn(self._sheet), None)
        if not drawn or drawn[0].role(drawn[1], at) != old.role(self._sheet, at):
            return False
        if (page := drawn[0].page(drawn[1])).formula(at):
            return self.is_foreign(at)
        is_gone = page.is_filled(at) and page.value(at) not in self._old_words
        # A bare reference has the shape of ours.
        formula = old.page(self._sheet).formula(at)
        return is_gone and (bool(formula and "_" not in formula) or self.is_foreign(at))

    def _is_known(self, words: Words) -> bool:
        """By what is at hand."""
        if self._now and self._sides.new.vocabulary(self._now).has(words):
            return True
        return self._sides.is_format_1 and in_format_1(self._sheet).issuperset(map(digest, words))

    def _is_sealed(self, at: At, role: str, value: Cell) -> bool:
        """The first sheet's list of steps has a line for each review."""
        steps = self._named.get(_STEPS)
        return bool(steps and steps.holds(*at)) and self._sides.seal.issuperset(map(digest, value_words(role, value)))

    def _is_ours(self, words: Words) -> bool:
        if words not in self._verdicts:
            drawn = self._sides.as_drawn(self._sheet)
            self._verdicts[words] = self._is_known(words) or any(side.vocabulary(at).has(words) for side, at in drawn)
        return self._verdicts[words]

    def _reads_their_sheet(self, formula: str) -> bool:
        theirs = self._sides.theirs
        return bool(theirs) and "!" in formula and any(area.sheet in theirs for area in references.areas_in(formula))

    def _varies(self, at: At, value: Cell) -> bool:
        """Results, sizes and the values and stamp of other tables, which no other workbook can vouch for."""
        if _within(self._arrays, at) or (_within(self._results, at) and self._is_fixed_copy):
            return True
        if type(value) is not float:
            return bool((stamp := self._named.get(STAMP_FINGERPRINT)) and stamp.holds(*at))
        names = [name for name, area in self._named.items() if area.holds(*at)]
        is_size = value.is_integer() and any(self._named[name].cells == 1 for name in names)
        return (
            self._edited_defaults is None if _DEFAULTS in names else is_size and self._sides.old.is_hidden(self._sheet)
        )

    @cached_property
    def _named(self) -> dict[str, Area]:
        return self._sides.old.named(self._sheet)

    @cached_property
    def _results(self) -> list[Area]:
        return [area for name, area in self._named.items() if name in self._sides.earlier.layout.formulas]

    @cached_property
    def _arrays(self) -> list[Area]:
        content = self._sides.old.content(self._sheet)
        found = _ARRAY.findall(content) if b't="array"' in content else []
        return [area for reference in found if (area := Area.of("", reference.decode()))]

    @cached_property
    def _is_fixed_copy(self) -> bool:
        """`share` has put values in the place of our calls."""
        if not audit.is_fixed_copy(self._sides.earlier.book):
            return False
        page = self._sides.old.page(self._sheet)
        corners = ((area.top, area.left) for area in self._results)
        fixed = sum(page.is_filled(at) and not page.formula(at) for at in corners)
        return fixed >= min(len(self._results), 1 if self._sides.old.is_hidden(self._sheet) else 3)

    @cached_property
    def _edited_defaults(self) -> set[At] | None:
        """None if the tables are as they were stamped."""
        book = self._sides.earlier.book
        if _DEFAULTS not in self._named or audit.missing_names(book, carried_defaults.NAMES):
            return None
        if fingerprint(carried_defaults.carried_values(book)) == book.named(STAMP_FINGERPRINT):
            return None
        return {position(found.where.rpartition("!")[2]) for found in carried_defaults.changed_defaults(book)}

    @cached_property
    def _old_words(self) -> set[Cell]:
        page = self._sides.old.page(self._sheet)
        return {page.value(at) for at in self._sides.old.labels(self._sheet) if not page.formula(at)}


def _within(areas: list[Area], at: At) -> bool:
    return any(area.holds(*at) for area in areas)
