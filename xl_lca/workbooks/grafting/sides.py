"""The old and the new workbook, and which of the old one's sheets and names are ours."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, cached_property, partial

from xl_lca.core.cells import Cell
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.audit import is_format_1
from xl_lca.workbooks.grafting.long_page import page_of
from xl_lca.workbooks.grafting.looks import Looks
from xl_lca.workbooks.grafting.markup import At, Element, Page, tree
from xl_lca.workbooks.grafting.seal import is_untouched, seal_of
from xl_lca.workbooks.grafting.vocabulary import Vocabulary
from xl_lca.workbooks.keeping import Earlier
from xl_lca.workbooks.layout import FORMAT_VERSION, SHOWN_PREFIX, STAMP_FORMAT, STAMP_KIND
from xl_lca.workbooks.xlsx.bulk import BULK_PREFIX
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import CIRCULAR, NOT_EVALUATED

KEPT_NAME = "xl_lca_kept"
_MARK = re.compile(rf"{SHOWN_PREFIX}|xl_lca_(?!kept$)")
BY_POSITION = "top_of_sheet_"
_OUR_NAME = re.compile(rf"{_MARK.pattern}|{BY_POSITION}|plain_")


class Side:
    def __init__(self, package: Package, book: Evaluation | None = None) -> None:
        self.package, self._book, self.looks = package, book, Looks(package)
        self.root = tree(package, package.workbook_part)
        self.tabs: dict[str, Element] = {each.get("name"): each for each in self.root.iterfind("{*}sheets/*")}
        self.areas = {name: area for name in package.names if (area := package.area(name))}
        self.pages: dict[str, Page] = {}
        self.vocabulary = cache(partial(Vocabulary, package, roles=self.looks.roles))

    def take_results(self, package: Package) -> None:
        """`package` is the same workbook, evaluated."""
        if package is not self.package:
            self.package, self.pages = package, {}

    def page(self, sheet: str) -> Page:
        if sheet not in self.pages:
            page = page_of(self.package, sheet)
            self.pages[sheet] = page.unshare() if self._book else page
        return self.pages[sheet]

    def content(self, sheet: str) -> bytes:
        return self.package.parts[self.package.sheets[sheet]]

    def value(self, sheet: str, at: At) -> Cell:
        """As the user last saw it, or as we work it out if no result is stored."""
        page = self.page(sheet)
        if (value := page.value(at)) is None and self._book and page.formula(at):
            fresh = self._book.grid(Area(sheet, *at, *at))[0][0]
            # No program could load the evaluator's own marks.
            return None if fresh in (CIRCULAR, NOT_EVALUATED) else fresh
        return value

    def role(self, sheet: str, at: At) -> str:
        """Empty for a cell that has no style of ours."""
        return self.looks.roles.get(self.page(sheet).style(at), "")

    def labels(self, sheet: str) -> list[At]:
        """The cells that hold something and are no inputs."""
        inputs = {str(style) for style, role in self.looks.roles.items() if role == "input"}
        return [at for at, cell in self.page(sheet).cells.items() if len(cell) and cell.get("s") not in inputs]

    def is_hidden(self, sheet: str) -> bool:
        return bool(self.tabs[sheet].get("state", "visible") != "visible")

    def named(self, sheet: str, prefix: str = "") -> dict[str, Area]:
        return {name: area for name, area in self._on_sheet[sheet].items() if name.startswith(prefix)}

    @cached_property
    def _on_sheet(self) -> dict[str, dict[str, Area]]:
        found: dict[str, dict[str, Area]] = defaultdict(dict)
        for name, area in self.areas.items():
            found[area.sheet][name] = area
        return found


class Sides:
    def __init__(self, earlier: Earlier, new: Package) -> None:
        self.earlier, self.old, self.new = earlier, Side(earlier.book.package, earlier.book), Side(new)
        self.seal, self.is_format_1, layout = seal_of(self.old.package), is_format_1(earlier.book), earlier.layout
        self.is_untouched = is_untouched(self.old.package)
        self._declared = {*layout.formulas, *(each.range_name for each in layout.inputs)}
        marked = {area.sheet for name, area in self.old.areas.items() if name in self._declared or _MARK.match(name)}
        # The names of ours that both have.
        self.shared = {
            name: (area, self.new.areas[name])
            for name, area in self.old.areas.items()
            if area.sheet in marked and name in self.new.areas and not name.startswith(BY_POSITION)
        }
        votes: dict[str, Counter[str]] = defaultdict(Counter)
        for old, now in self.shared.values():
            votes[old.sheet][now.sheet] += 1
        # Each of our old sheets, with the new one that takes its place, if any.
        self.ours: dict[str, str | None] = {
            sheet: votes[sheet].most_common(1)[0][0] if votes[sheet] else None
            for sheet in self.old.package.sheets
            if sheet in marked
        }
        # Each of the user's sheets, with the name that it will have.
        self.theirs: dict[str, str] = {}
        for sheet in (sheet for sheet in self.old.tabs if sheet not in marked):
            self.theirs[sheet] = self.free_name(sheet) if sheet.lower() in map(str.lower, self.new.tabs) else sheet

    def free_name(self, wanted: str) -> str:
        taken = {name.lower() for name in (*self.new.tabs, *self.old.tabs, *self.theirs.values())}
        names = (f"{wanted[:26]} ({number})" if number > 1 else wanted for number in range(1, len(taken) + 2))
        return str(next(name for name in names if name.lower() not in taken))

    @cached_property
    def same_format(self) -> bool:
        return self.earlier.book.named(STAMP_FORMAT) == FORMAT_VERSION

    @cached_property
    def same_template(self) -> bool:
        """Then our words and formulas are the same in both."""
        tables = {name for name in self._declared if name.endswith("_table") and name in self.old.areas}
        results = self._declared - tables
        return self.same_format and tables <= self.new.areas.keys() and results <= self.new.areas.keys()

    def as_drawn(self, sheet: str) -> Iterator[tuple[Side, str]]:
        """An old sheet as we draw it, if we still can: a workbook that has it, and its name there.
        The first is at hand, but may differ by a word. The second is exact, and takes time."""
        if self.same_template and (now := self.ours[sheet]):
            yield self.new, now
        if side := self._redrawn:
            names = self.old.named(sheet).keys() & side.areas.keys()
            votes = Counter(side.areas[name].sheet for name in names if not name.startswith(BY_POSITION))
            yield from ((side, name) for name, _ in votes.most_common(1))

    @cached_property
    def _redrawn(self) -> Side | None:
        return Side(self.earlier.redraw()) if self.earlier.redraw and self.same_format else None

    def is_machinery(self, sheet: str) -> bool:
        """A sheet of look-ups, defaults or working, whose constants depend on the inputs and the tables."""
        now = self.ours[sheet]
        is_hidden = self.new.is_hidden(now) if now else self.old.is_hidden(sheet)
        return is_hidden or bool(self.old.named(sheet, BULK_PREFIX) or self.old.named(sheet, STAMP_KIND))

    @cached_property
    def is_machinery_rearranged(self) -> bool:
        """It is now drawn for other columns, so its formulas say nothing of the old ones."""
        moved = (old for old, new in self.shared.values() if replace(old, sheet=new.sheet) != new)
        return self.earlier.has_own_columns and any(self.is_machinery(old.sheet) for old in moved)

    def is_our_name(self, name: str, in_their_formulas: Callable[[str], int]) -> bool:
        """For a name of the whole workbook, in lower case."""
        area = self.old.areas.get(name)
        if name in self.shared or name in self._declared or _MARK.match(name) or name.startswith(BY_POSITION):
            return True
        if area is None:
            return "#REF!" in self.old.package.names[name] and bool(name in self.new.areas or _OUR_NAME.match(name))
        if area.sheet not in self.ours:
            return False
        if _OUR_NAME.match(name) or name in self._form_keys or self._uses[name] > in_their_formulas(name):
            return True
        # Short names, columns and look-ups that no formula of ours happens to use.
        tables = [each for declared in self._declared if (each := self.old.areas.get(declared))]
        is_alias = name.endswith("_t") and area in tables
        is_column = name.startswith("in_") and any((each.sheet, each.top) == (area.sheet, area.top) for each in tables)
        is_hidden = self.old.is_hidden(area.sheet)
        return is_alias or is_column or is_hidden or (self.is_machinery(area.sheet) and name.startswith("w_"))

    @cached_property
    def _form_keys(self) -> set[str]:
        forms = (each for each in self.earlier.layout.inputs if each.is_form)
        return {row.key for form in forms for _, rows in getattr(form, "sections", ()) for row in rows}

    @cached_property
    def _uses(self) -> Counter[str]:
        """How often the formulas on our old sheets have each name that the new workbook lacks."""
        doubtful = {name.encode() for name in self.old.areas.keys() - self.new.areas.keys()}
        uses: Counter[str] = Counter()
        for sheet in self.ours:
            formulas = b" ".join(re.findall(rb"<f(?: [^>]*)?>([^<]+)", self.old.content(sheet))).lower()
            words = Counter(re.findall(rb"[a-z_][\w.]{2,}", formulas))
            uses.update({name.decode(): words[name] for name in doubtful & words.keys()})
        return uses
