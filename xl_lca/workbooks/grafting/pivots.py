"""Carries the pivot tables, slicers and timelines on our sheets. A slicer's cache needs both to be somewhere."""

from dataclasses import dataclass, field

from xl_lca.files.package import Area
from xl_lca.workbooks.grafting import kept_sheet, references
from xl_lca.workbooks.grafting.markup import LINK_ID, SHEET_ORDER, Element, Page, reference, section, tree
from xl_lca.workbooks.grafting.parts import linked
from xl_lca.workbooks.grafting.rules import after_cells
from xl_lca.workbooks.grafting.work import Work


@dataclass
class Pivots:
    """Those of one old sheet that go to one new one."""

    sheet: str
    # Each one's part, and where it will stand.
    tables: list[tuple[str, Area]] = field(default_factory=list)
    slicers: list[Element] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.tables or self.slicers)

    def put_on(self, work: Work, page: Page) -> None:
        package = work.old.package
        for path, area in self.tables:
            root = tree(package, path)
            root.find("{*}location").set("ref", reference(area))
            work.adapt("pivotTable", root)
            work.parts.link(page.part, "pivotTable", work.parts.copy(path, "pivotTable", root))
        for each in self.slicers:
            slicers = work.parts.relinked(each, package.sheets[self.sheet], page.part)
            section(page.root, "extLst", SHEET_ORDER).append(slicers)


def carry_pivots(work: Work, sheet: str) -> Pivots:
    """Returns those that must go to the sheet of kept items."""
    package, now, staying, homeless = work.old.package, work.sides.ours[sheet], Pivots(sheet), Pivots(sheet)
    extensions = after_cells(work, sheet).iterfind("{*}extLst/*")
    (staying if now else homeless).slicers += (
        each for each in extensions if each.find(f".//*[@{LINK_ID}]") is not None
    )
    for _, path in linked(package, package.sheets[sheet], "pivotTable"):
        root = tree(package, path)
        old = references.parsed(root.find("{*}location").get("ref"), sheet).area
        cells = ((at, place) for at, place in work.places.own[sheet].items() if old.holds(*at))
        moves = {place and (place[0] - at[0], place[1] - at[1]) for at, place in cells}
        if len(moves) == 1 and (move := moves.pop()):
            staying.tables.append((path, references.shifted(old, *move)))
        else:
            homeless.tables.append((path, work.kept.values_of(old, "", kept_sheet.PIVOT)))
            work.homeless_pivots.add((sheet, root.get("name")))
    if now and staying:
        staying.put_on(work, work.page(now))
    return homeless
