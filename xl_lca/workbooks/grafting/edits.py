"""Finds the formulas of ours in which a user changed a number, a sign, a name or a reference.

Our formulas differ with the size of a workbook, and a spreadsheet rewrites their references when rows come and go.
So only a difference that neither could explain is an edit.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from itertools import takewhile
from operator import eq

from xl_lca.workbooks.grafting import forms, references
from xl_lca.workbooks.grafting.markup import At
from xl_lca.workbooks.grafting.sheet_formulas import SheetFormulas
from xl_lca.workbooks.grafting.sides import BY_POSITION, Side
from xl_lca.workbooks.grafting.vocabulary import digest, signs_of
from xl_lca.workbooks.layout import DRAWN_PREFIX

_DIGITS = re.compile(r"(\d+)")
_RELATIVE_ROW = re.compile(r"(?<![\w.!$])(\$?[A-Z]{1,3})(\d+)\b")
# More differences than this on a sheet are those of another size.
_MOST_EDITS = 12
# In pieces: what a small edit takes out or puts in, and the shortest formula in which that is small.
_SMALL, _LONG = 2, 12
_MOST_CHARACTERS = 40
# What stands in a formula for an input that the workbook lacks.
_NOTHING = ("0", "FALSE", '""')


def edited(old: Side, sheet: str, drawn: Side, name: str) -> set[At]:
    """By the sheet of this `name`, as we draw it."""
    theirs, ours = old.vocabulary(sheet).formulas, drawn.vocabulary(name).formulas
    others = [at for at, formula in _intact(theirs) if formula != ours.written.get(at)]
    unknown = {theirs.forms[at] for at in others} - ours.distinct if others else set()
    gained = {each.upper() for each in drawn.areas.keys() - old.areas.keys()} if unknown else set()
    found = _cells_with(theirs, {form for form in unknown if _is_near(form, ours, gained)})
    if others and _is_steady(old, sheet, drawn, name):
        is_steady = cache(lambda each: each in old.package.sheets and _is_steady(old, each, drawn, each))
        found |= _changed_in_place(theirs, ours, _outside_resized(old, drawn, name, others), is_steady)
    if odd := _out_of_line(theirs, others):
        alike = {form for at in odd for form in ours.by_outline.get(forms.outline(theirs.forms[at]), ())}
        usual = _out_of_line(ours, [at for at, form in ours.forms.items() if form in alike])
        outlines = {forms.outline(ours.forms[at]) for at in usual}
        found |= {at for at in odd if forms.outline(theirs.forms[at]) not in outlines}
    if others and any(each.endswith("_table") for each in drawn.named(name)) and not drawn.is_hidden(name):
        found |= _unlike_their_column(theirs, ours)
    return found


def edited_in_format_1(theirs: SheetFormulas, digests: set[str]) -> set[At]:
    """Its sheets can't be drawn again."""

    def is_edited(form: str) -> bool:
        words, whole = map(digest, signs_of(form))
        return words in digests and whole not in digests

    found = _cells_with(theirs, set(filter(is_edited, theirs.distinct)))
    return found | _out_of_line(theirs, [at for at, _ in _intact(theirs)])


def _intact(formulas: SheetFormulas) -> Iterable[tuple[At, str]]:
    """Without those that lost a cell or a name."""
    return ((at, each) for at, each in formulas.written.items() if "#REF!" not in each and "#NAME?" not in each)


def _cells_with(formulas: SheetFormulas, wanted: set[str]) -> set[At]:
    """And those that fill the column below them."""
    found = {at for at, _ in _intact(formulas) if formulas.forms[at] in wanted} if wanted else set()
    for row, column in list(found):
        while (at := (row := row + 1, column)) not in formulas.written:
            if forms.forms_of([formulas.at(at)])[0] not in wanted:
                break
            found.add(at)
    return found


def _is_near(form: str, ours: SheetFormulas, gained: set[str]) -> bool:
    """It is one of ours but for a number that counts no rows, its signs, or one short stretch.
    A formula that reads a name which the new workbook has `gained`, as with a first parts list, was another before."""
    if alike := ours.by_outline.get(outline := forms.outline(form)):
        # A factor that changes along with a count is one too.
        return forms.settled(form) not in map(forms.settled, alike) and forms.counts(form) in map(forms.counts, alike)
    words, pieces = forms.words_in(outline), forms.pieces(outline)
    names = {word for word in words if word[0] != '"' and word in outline}
    is_near = False
    for each in ours.by_outline:
        if abs(len(each) - len(outline)) > _MOST_CHARACTERS or (each[:4] != outline[:4] and each[-4:] != outline[-4:]):
            continue
        # An edit puts in one name at most.
        if sum([name not in each for name in names]) > 1:
            continue
        others = forms.pieces(each)
        start, end = (sum(takewhile(bool, map(eq, pieces[::way], others[::way]))) for way in (1, -1))
        is_short = start + end >= max(_LONG, max(len(pieces), len(others)) - _SMALL)
        if gained and "".join(forms.pieces(form)[start : len(pieces) - end]) in _NOTHING:
            return False
        is_near |= (is_short or (bool(words) and forms.words_in(each) == words)) and gained.isdisjoint(others)
    return is_near


def _is_steady(old: Side, sheet: str, drawn: Side, name: str) -> bool:
    """No row or column has come or gone, by the sheet's names and by the cells that should hold a formula."""
    named = (each for each in drawn.named(name).items() if not each[0].startswith((BY_POSITION, DRAWN_PREFIX)))
    if not all(old.areas.get(each) == replace(area, sheet=sheet) for each, area in named):
        return False
    theirs, cells = old.vocabulary(sheet).formulas, drawn.vocabulary(name).formulas.written
    return all(at in theirs.written or theirs.is_filled(at) for at in _outside_resized(old, drawn, name, cells))


def _outside_resized(old: Side, drawn: Side, name: str, cells: Iterable[At]) -> list[At]:
    """A panel, such as the list of sheets, may have other lines now."""
    pairs = ((area, old.areas.get(each, area)) for each, area in drawn.named(name, DRAWN_PREFIX).items())
    resized = [area for new, before in pairs if new.bottom != before.bottom for area in (new, before)]
    return [at for at in cells if not any(area.holds(*at) for area in resized)]


def _changed_in_place(
    theirs: SheetFormulas, ours: SheetFormulas, cells: list[At], is_steady: Callable[[str], bool]
) -> set[At]:
    """Those with another number or reference than we have in that cell, or with our formula for another cell."""
    changed: dict[At, str] = {}
    found = set()
    for at in cells:
        if not (drawn := ours.at(at)) or drawn == theirs.written[at]:
            continue
        form, their_form = ours.forms.get(at) or forms.forms_of([drawn])[0], theirs.forms[at]
        reads = references.areas_in(ours.text(at)) if form == their_form and "!" in drawn else []
        if not all(is_steady(area.sheet) for area in reads if area.sheet):
            continue
        changed[at] = drawn
        if len(changed) > _MOST_EDITS:
            return set()
        if forms.outline(form) == forms.outline(their_form) or their_form in ours.distinct:
            found.add(at)
    return {at for at in found if not _is_sorted(theirs, at, changed[at], changed)}


def _out_of_line(formulas: SheetFormulas, cells: list[At]) -> set[At]:
    """Those that break a column which two cells above and two below fill evenly."""
    found, written = set(), formulas.written
    for row, column in cells:
        # The two cells below an odd one are written out, unless they share a formula.
        second = row + 2, column
        if second not in written and (not formulas.is_shared(second) or formulas.is_shared((row, column))):
            continue
        below, further = formulas.at((row + 1, column)), formulas.at(second)
        expected = _before(below, further)
        if not expected or expected == written[row, column] or not formulas.is_filled((row - 2, column)):
            continue
        above = _before(expected, below)
        if above != formulas.at((row - 1, column)) or _before(above, expected) != formulas.at((row - 2, column)):
            continue
        is_series = _unplaced(below) != _unplaced(further)
        is_alike = forms.outline(forms.forms_of([expected])[0]) == forms.outline(formulas.forms[row, column])
        if is_alike and not (is_series and _is_sorted(formulas, (row, column), expected, written)):
            found.add((row, column))
    return found


def _unlike_their_column(theirs: SheetFormulas, ours: SheetFormulas) -> set[At]:
    """Where we fill a column of a table with one formula, and other rows of theirs still have it."""

    def columns(formulas: SheetFormulas) -> dict[tuple[int, str], dict[str, list[At]]]:
        found: dict[tuple[int, str], dict[str, list[At]]] = defaultdict(lambda: defaultdict(list))
        for at, formula in _intact(formulas):
            found[at[1], forms.outline(formulas.forms[at])][_in_any_row(formula, at[0])].append(at)
        return found

    drawn = columns(ours)
    found: set[At] = set()
    for column, kinds in columns(theirs).items():
        (usual, cells), *rest = drawn[column].items() or [("", [])]
        if len(cells) > 1 and not rest and usual in kinds:
            found.update(at for kind, cells in kinds.items() if kind != usual for at in cells)
    return found


def _in_any_row(formula: str, row: int) -> str:
    return _RELATIVE_ROW.sub(lambda match: match[1] if match[2] == str(row) else match[0], formula)


def _before(first: str, second: str) -> str:
    """What comes before the two, if they differ only in numbers that count up by one."""
    ones, others = _DIGITS.split(first), _DIGITS.split(second)
    if ones[::2] != others[::2]:
        return ""
    for at in range(1, len(ones), 2):
        if ones[at] != others[at]:
            if int(others[at]) != int(ones[at]) + 1:
                return ""
            ones[at] = str(int(ones[at]) - 1)
    return "".join(ones)


def _is_sorted(formulas: SheetFormulas, at: At, expected: str, cells: Iterable[At]) -> bool:
    """What should stand here is in another of these cells of its column."""
    column = (formulas.written[each] for each in cells if each[1] == at[1] and each != at)
    return _unplaced(expected) in map(_unplaced, column)


def _unplaced(formula: str) -> str:
    """What is the same in any row to which a formula is sorted."""
    return _RELATIVE_ROW.sub(r"\1", formula)
