"""What the steps of one graft share."""

from copy import deepcopy
from pathlib import Path

from xl_lca.core.findings import Findings
from xl_lca.files.package import Area, Package
from xl_lca.workbooks.grafting import references
from xl_lca.workbooks.grafting.kept_sheet import KeptSheet
from xl_lca.workbooks.grafting.long_page import page_of
from xl_lca.workbooks.grafting.looks import LookCopier, part_of
from xl_lca.workbooks.grafting.markup import IS, LINK_ID, At, Element, F, Page, V, address, made, reference, tag, tree
from xl_lca.workbooks.grafting.parts import Parts
from xl_lca.workbooks.grafting.places import Places
from xl_lca.workbooks.grafting.staleness import Staleness
from xl_lca.workbooks.grafting.survey import Survey
from xl_lca.workbooks.grafting.translating import Translator
from xl_lca.workbooks.language import language_of


class Work:
    def __init__(self, survey: Survey, new: Package, notes: Findings) -> None:
        self.notes, self.sides = notes, survey.sides
        self.sides.new.take_results(new)
        self.old, self.new = self.sides.old, self.sides.new
        self.places = Places(survey)
        self.kept = KeptSheet(self.sides, language_of(self.sides.earlier.book), Path(self.old.package.label).name)
        self.translator = Translator(self.sides, self.places, self.kept, notes)
        self.staleness = Staleness(self.sides, self.places)
        self.looks = LookCopier(self.old.looks, self.new.looks)
        self.parts = Parts(self.old.package, new, self.adapt)
        # The sheets that are written at the end, by their part in the new package.
        self.pages: dict[str, Page] = {}
        # The old sheet whose parts are being copied.
        self.home = ""
        self._strings: list[Element] | None = None
        # The old sheet and the name of each pivot table that went to the kept items.
        self.homeless_pivots: set[tuple[str, str]] = set()

    def page(self, sheet: str) -> Page:
        """One of our new sheets, to change. `new` goes on showing it as it was generated."""
        part = self.new.package.sheets[sheet]
        if part not in self.pages:
            self.pages[part] = page_of(self.new.package, sheet)
        return self.pages[part]

    def adopt(self, cell: Element, sheet: str, at: At, now: At, is_input: bool = False) -> Element:
        """Makes an old cell fit for its place in the new workbook."""
        days = (self.old.package.epoch - self.new.package.epoch).days
        if days and cell.get("t", "n") == "n" and cell.findtext(V) and int(cell.get("s", 0)) in self.old.looks.dates:
            cell.find(V).text = repr(float(cell.findtext(V)) + days)
        cell.set("s", self.looks.cell(cell.get("s"), disown=sheet in self.sides.ours and not is_input))
        if cell.get("t") == "s":
            self._inline(cell)
        if len(cell):
            self.staleness.watch(sheet, at, cell, is_input)
        if (formula := cell.find(F)) is not None and formula.text:
            formula.text = self.translator.formula(formula.text, sheet, f"{sheet}!{address(*at)}")
            if area := Area.of("", formula.get("ref", "")):
                formula.set("ref", reference(references.shifted(area, now[0] - at[0], now[1] - at[1])))
        return cell

    def _inline(self, cell: Element) -> None:
        """With its runs of formatted text. A formula's result can't be inline."""
        if self._strings is None:
            part = part_of(self.old.package, "sharedStrings")
            self._strings = tree(self.old.package, part).findall("{*}si") if part else []
        if (value := cell.find(V)) is None or not value.text:
            del cell.attrib["t"]
        elif cell.find(F) is not None:
            value.text = self.old.package.shared_strings[int(value.text)]
            cell.set("t", "str")
        else:
            cell.replace(value, made("is"))
            cell.find(IS).extend(deepcopy(each) for each in self._strings[int(value.text)] if tag(each) != "phoneticPr")
            cell.set("t", "inlineStr")

    def adapt(self, kind: str, root: Element) -> None:
        """Makes an old part fit for the new workbook."""
        if kind in ("chart", "chartEx", "drawing", "table", "ctrlProp"):
            self.translator.within(root, self.home, self.home)
        if kind in ("table", "pivotTable", "queryTable"):
            self.looks.highlights_in(root)
        if kind in ("pivotTable", "pivotCacheDefinition"):
            self.looks.number_formats_in(root)
        if kind == "pivotCacheDefinition":
            self._point_at_source(root)
        for pivot in root.iterfind(".//*[@tabId]") if kind in ("slicerCache", "timelineCache") else ():
            pivot.set("tabId", self._tab_of(pivot.get("tabId"), pivot.get("name")))

    def _point_at_source(self, cache: Element) -> None:
        for source in cache.iter("{*}worksheetSource", "{*}rangeSet"):
            if source.get(LINK_ID):
                continue
            sheet, name = source.get("sheet"), source.get("name", "")
            if name:
                source.set("name", self.translator.formula(name, "", name))
            if sheet in self.sides.ours and source.get("ref"):
                area = self.translator.area(references.parsed(source.get("ref"), sheet), sheet)
                source.attrib.update({"sheet": area.sheet, "ref": reference(area)})
            elif now := self.sides.theirs.get(sheet) or self.sides.ours.get(sheet):
                source.set("sheet", now)
            # Its figures would else be those of the old workbook.
            if sheet in self.sides.ours or self.staleness.reaches_ours(name):
                cache.set("refreshOnLoad", "1")

    def _tab_of(self, number: str, pivot: str) -> str:
        """The number of the sheet that a pivot table is now on."""
        old = next((name for name, tab in self.old.tabs.items() if tab.get("sheetId") == number), "")
        now = self.kept.name if (old, pivot) in self.homeless_pivots else self.sides.theirs.get(old)
        tabs = self.parts.tree(self.new.package.workbook_part).iterfind("{*}sheets/*")
        wanted = now or self.sides.ours.get(old)
        return str(next((tab.get("sheetId") for tab in tabs if tab.get("name") == wanted), number))
