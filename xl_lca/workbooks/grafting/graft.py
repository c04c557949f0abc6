"""The one way by which a command's new workbook gets all that the user added to the old one."""

import re

from xl_lca.core.findings import Findings
from xl_lca.files.package import Package
from xl_lca.workbooks.grafting import references
from xl_lca.workbooks.grafting.comments import carry_comments
from xl_lca.workbooks.grafting.drawings import carry_drawings, own_drawings
from xl_lca.workbooks.grafting.looks import part_of
from xl_lca.workbooks.grafting.markup import LINK_ID, Element, Page, insert, made, section, tag, tree, written
from xl_lca.workbooks.grafting.names import Names
from xl_lca.workbooks.grafting.our_sheets import carry_cells
from xl_lca.workbooks.grafting.parts import kind_of, linked, links_of, target_of
from xl_lca.workbooks.grafting.pivots import Pivots, carry_pivots
from xl_lca.workbooks.grafting.rules import carry_rules
from xl_lca.workbooks.grafting.sides import KEPT_NAME
from xl_lca.workbooks.grafting.survey import Survey
from xl_lca.workbooks.grafting.work import Work
from xl_lca.workbooks.keeping import Grafted
from xl_lca.workbooks.xlsx.evaluation import Evaluation

_ORDER = [
    *("fileVersion", "fileSharing", "workbookPr", "workbookProtection", "bookViews", "sheets"),
    *("functionGroups", "externalReferences", "definedNames", "calcPr", "oleSize"),
    *("customWorkbookViews", "pivotCaches", "extLst"),
]
_WORKSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
# Parts that the new workbook has afresh, or that only hold for the old one's cells.
_NOT_CARRIED = (
    *("styles", "theme", "sharedStrings", "calcChain", "vbaProject", "volatileDependencies"),
    *("revisionHeaders", "usernames"),
)
# A company's own properties of a file, such as how confidential it is.
_PROPERTIES = ("custom-properties", "classificationlabels")
_DESCRIBED = re.compile(rb"<\w+:(title|subject|description|keywords|category)\b[^>]*(?<!/)>[^<]")
_MODULE = re.compile(rb"(?:Module|Class|BaseClass)=(?!XlLca)([^\r\n]+)\r\n")
# Rows that drawings from a sheet that is gone may take on the sheet of kept items.
_DRAWING_ROWS = 60


def graft(survey: Survey, generated: Package, notes: Findings) -> Grafted:
    """`generated` as it is, if the user added nothing."""
    work = Work(survey, generated, notes)
    names, homeless, pivots = Names(work), {}, []
    for sheet, now in work.sides.ours.items():
        work.home = sheet
        carry_cells(work, sheet)
        carry_rules(work, sheet)
        carry_comments(work, sheet)
        pivots.append(carry_pivots(work, sheet))
        if (anchors := own_drawings(work, sheet)) and now:
            carry_drawings(work, sheet, anchors, work.page(now))
        elif anchors:
            homeless[sheet] = anchors
    pages = {sheet: _carry_sheet(work, sheet) for sheet in work.sides.theirs}
    defined = names.carried([*work.new.tabs, *work.sides.theirs.values()])
    _tell_of_losses(work)
    _carry_properties(work)
    if not (work.pages or pages or defined or work.kept.items or homeless or work.parts.changed):
        return Grafted(generated, True)
    if work.kept.items or homeless:
        defined += _draw_kept(work, pages.get(work.kept.earlier or ""), homeless, pivots)
    # After all sheets, since a slicer's cache has their numbers.
    _carry_workbook_parts(work)
    section(_workbook(work), "definedNames", _ORDER).extend(defined)
    lacks_results = work.staleness.forget()
    work.parts.replace(work.new.looks.part, written(work.looks.finish()))
    for part, page in work.pages.items():
        work.parts.replace(part, page.content())
    whole = work.parts.package()
    whole = Evaluation(whole, sampled=True).stored() if lacks_results else whole
    return Grafted(whole, not (work.staleness.may_matter or work.places.touch_inputs()))


def _workbook(work: Work) -> Element:
    return work.parts.tree(work.new.package.workbook_part)


def _add_tab(work: Work, name: str, kind: str, part: str, state: str = "visible") -> None:
    tabs = _workbook(work).find("{*}sheets")
    link = work.parts.link(work.new.package.workbook_part, kind, part)
    made("sheet", tabs, name=name, sheetId=len(tabs) + 1, state=state, **{LINK_ID: link})


def _carry_sheet(work: Work, sheet: str) -> Page | None:
    """None for a sheet that is one chart, or the like."""
    package, tab, name = work.old.package, work.old.tabs[sheet], work.sides.theirs[sheet]
    link = links_of(package, package.workbook_part)[tab.get(LINK_ID)]
    path, work.home = target_of(package.workbook_part, link), sheet
    page = Page(package, path).unshare() if sheet in package.sheets else None
    root = page.root if page else tree(package, path)
    for at, cell in page.cells.items() if page else ():
        work.adopt(cell, sheet, at, at)
    for key, rows_or_columns in (("s", "{*}sheetData/{*}row[@s]"), ("style", "{*}cols/{*}col[@style]")):
        for each in root.iterfind(rows_or_columns):
            each.set(key, work.looks.cell(each.get(key)))
    for each in [each for each in root if tag(each) != "sheetData"]:
        work.translator.within(each, sheet, sheet)
        work.looks.highlights_in(each)
        if tag(each) in ("phoneticPr", "customSheetViews"):
            # They refer to the old workbook's fonts and views.
            root.remove(each)
    for view in root.iterfind("{*}sheetViews/*"):
        # Two selected sheets are edited together.
        view.attrib.pop("tabSelected", None)
        view.set("workbookViewId", "0")
    part = work.parts.copy(path, kind_of(link), root)
    _add_tab(
        work,
        name,
        link.get("Type") if "schemas.microsoft" in link.get("Type") else kind_of(link),
        part,
        tab.get("state", "visible"),
    )
    if page:
        page.part, work.pages[part] = part, page
    if name != sheet:
        work.notes.warning("kept.renamed", sheet, name=name)
    return page


def _carry_workbook_parts(work: Work) -> None:
    old, new, work.home = work.old.package, work.new.package, ""
    named = {each.get(LINK_ID) for each in work.old.root.iterfind(f".//*[@{LINK_ID}]")}
    for number, link in links_of(old, old.workbook_part).items():
        # Cells and comments rely on these, as on pictures within cells.
        if number not in named and not kind_of(link).endswith(("sheet", *_NOT_CARRIED)):
            work.parts.copy_link(old.workbook_part, link, new.workbook_part)
    for element in work.old.root:
        # Our own formulas no longer have a link to the add-in.
        is_linked = tag(element) == "externalReferences" and work.translator.links_to_files
        if is_linked or tag(element) in ("pivotCaches", "extLst"):
            insert(_workbook(work), work.parts.relinked(element, old.workbook_part, new.workbook_part), _ORDER)
        elif tag(element) == "calcPr":
            # Their formulas may be circular on purpose.
            iterating = {key: value for key, value in element.attrib.items() if key.startswith("iterate")}
            section(_workbook(work), "calcPr", _ORDER).attrib.update(iterating)
    # Their colours and fonts may be the theme's, while ours are not.
    if (theme := part_of(old, "theme")) in old.parts and not links_of(old, theme):
        work.parts.replace(part_of(new, "theme"), written(tree(old, theme)))


def _carry_properties(work: Work) -> None:
    old, new = work.old.package, work.new.package
    for link in links_of(old, "").values():
        content = old.parts.get(part := target_of("", link), b"")
        if kind_of(link) in _PROPERTIES and content and len(tree(old, part)):
            work.parts.copy_link("", link, "")
        elif kind_of(link) == "core-properties" and _DESCRIBED.search(content):
            work.parts.replace(linked(new, "", "core-properties")[0][1], content)


def _draw_kept(
    work: Work, page: Page | None, homeless: dict[str, list[tuple[str, Element]]], pivots: list[Pivots]
) -> list[Element]:
    """Returns the name that marks the sheet, if that is new."""
    kept, names = work.kept, []
    if page is None:
        part = work.parts.add("xl/worksheets/sheet1.xml", root := kept.blank(), _WORKSHEET)
        page = work.pages[part] = Page(work.new.package, part, root)
        _add_tab(work, kept.name, "worksheet", part)
        names.append(made("definedName", name=KEPT_NAME))
        names[0].text = f"{references.prefix(kept.name)}$A$1"
    for at, (sheet, anchors) in enumerate(homeless.items()):
        work.home = sheet
        kept.drawings(sheet)
        carry_drawings(work, sheet, anchors, page, kept.next_row + at * _DRAWING_ROWS)
    for each in pivots:
        each.put_on(work, page)
    kept.draw(page, work.looks)
    work.notes.warning("kept.items", kept.name, count=len(kept.items))
    return names


def _tell_of_losses(work: Work) -> None:
    package = work.old.package
    macros = package.parts.get(part_of(package, "vbaProject"), b"")
    if modules := [name.decode(errors="replace") for name in _MODULE.findall(macros)]:
        work.notes.warning("not_carried.macros", package.label, names=", ".join(dict.fromkeys(modules)))
    if package.epoch != work.new.package.epoch and (work.pages or work.sides.theirs):
        work.notes.warning("not_carried.dates", package.label)
