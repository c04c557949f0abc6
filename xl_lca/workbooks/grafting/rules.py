"""Carries the user's merged cells, links, validation, conditional formats, tables and sparklines on our sheets."""

import itertools
import re
from copy import deepcopy
from html import escape

from xl_lca.files.package import Area
from xl_lca.workbooks.grafting import kept_sheet, references
from xl_lca.workbooks.grafting.markup import (
    LINK_ID,
    SHEET_ORDER,
    Element,
    Page,
    add,
    insert,
    made,
    position,
    reference,
    section,
    tag,
    tree,
)
from xl_lca.workbooks.grafting.parts import linked, links_of
from xl_lca.workbooks.grafting.work import Work

_GUARD = "1=0"
# When we draw a line under a row of results.
_LINE_IN_USE = re.compile(r'\$([A-Z]+\d+)<>""|AND\(\w+>1,\$([A-Z]+\d+)<>""\)')
_PRINT_CODE = re.compile(r'&(?:"[^"]*"|K\w{6}|\d+|[^G])')


def carry_rules(work: Work, sheet: str) -> None:
    root = after_cells(work, sheet)
    for merged in root.iterfind("{*}mergeCells/*"):
        area = references.parsed(merged.get("ref")).area
        if now := work.places.own[sheet].get((area.top, area.left)):
            moved = references.shifted(area, now[0] - area.top, now[1] - area.left)
            if not _overlaps(moved, _page(work, sheet).areas("{*}mergeCells/*")):
                add(
                    section(_page(work, sheet).root, "mergeCells", SHEET_ORDER), made("mergeCell", ref=reference(moved))
                )
    for link in root.iterfind("{*}hyperlinks/*"):
        if link.get(LINK_ID) or not _is_our_link(work, sheet, link):
            _carry(work, sheet, link, "ref", "hyperlinks")
    for rule in root.iterfind("{*}dataValidations/*"):
        if not _is_our_validation(work, rule):
            _carry(work, sheet, rule, "sqref", "dataValidations")
    for group in root.iterfind("{*}conditionalFormatting"):
        group[:] = [rule for rule in group if not _is_our_highlight(work, sheet, rule)]
        if len(group):
            _carry(work, sheet, group, "sqref", "")
    _carry_tables(work, sheet)
    _carry_header(work, sheet, root)
    for extension in root.iterfind("{*}extLst/*"):
        if extension.find(".//{*}sqref") is not None:
            _carry_extension(work, sheet, extension)


def after_cells(work: Work, sheet: str) -> Element:
    """The sheet's tree, without the cost of its cells."""
    content = work.old.content(sheet)
    start, end = re.search(rb"<(\w+:)?sheetData>", content), content.rfind(b"sheetData>")
    if start:
        content = content[: start.start()] + content[end + len(b"sheetData>") :]
    return tree(work.old.package, work.old.package.sheets[sheet], content)


def _page(work: Work, sheet: str) -> Page:
    return work.page(work.sides.ours[sheet] or "")


def _is_our_link(work: Work, sheet: str, link: Element) -> bool:
    area = references.parsed(link.get("ref")).area
    location = link.get("location", "").lower()
    return bool(location.startswith("top_of_sheet_") or work.old.role(sheet, (area.top, area.left)).endswith("link"))


def _is_our_validation(work: Work, rule: Element) -> bool:
    """Ours only warn, or guard a formula. A hint alone has no formula."""
    formula = rule.findtext("{*}formula1") or ""
    area = work.old.areas.get(formula.lower())
    if formula == _GUARD or (area and area.sheet in work.sides.ours and rule.get("errorStyle") == "warning"):
        return True
    kind = rule.get("type", "none"), rule.get("operator")
    return rule.get("errorStyle") == "warning" and (kind[0] == "none" or kind == ("decimal", "greaterThanOrEqual"))


def _is_our_highlight(work: Work, sheet: str, rule: Element) -> bool:
    # Gnumeric gives our test of a cell's first letters a type of its own.
    if rule.get("type") not in ("expression", "beginsWith"):
        return False
    if work.old.looks.is_our_highlight(rule.get("dxfId")):
        return True
    now, formula = work.sides.ours[sheet], rule.findtext("{*}formula") or ""
    if now and f"<formula>{escape(formula, quote=False)}</formula>".encode() in work.new.content(now):
        return True
    tested = _LINE_IN_USE.fullmatch(formula) if work.old.looks.is_bare_rule(rule.get("dxfId")) else None
    return bool(tested and work.old.role(sheet, position(tested[1] or tested[2])) not in ("", "input"))


def _moved(work: Work, sheet: str, cells: str) -> list[Area]:
    found = (work.places.area(references.parsed(each, sheet))[0] for each in cells.split())
    return [area for area in found if area and area.sheet == work.sides.ours[sheet]]


def _overlaps(area: Area, others: list[Area]) -> bool:
    return any(
        area.top <= each.bottom and each.top <= area.bottom and area.left <= each.right and each.left <= area.right
        for each in others
    )


def _carry(work: Work, sheet: str, element: Element, key: str, parent: str) -> None:
    old = references.parsed(element.get(key).split()[0], sheet).area
    if not (areas := _moved(work, sheet, element.get(key))):
        links = _linked_address(work, sheet, element)
        work.kept.add(old, kept_sheet.OBJECT, [[links or " ".join(element.itertext()) or tag(element)]])
        return
    page = _page(work, sheet)
    element = work.parts.relinked(element, work.old.package.sheets[sheet], page.part)
    element.set(key, " ".join(map(reference, areas)))
    holder = made("holder")
    holder.append(element)
    work.translator.within(holder, sheet, f"{sheet}!{reference(old)}")
    work.looks.highlights_in(element)
    if parent == "dataValidations":
        _make_room(page.root.find("{*}dataValidations"), areas)
    if parent:
        add(section(page.root, parent, SHEET_ORDER), element)
        return
    last = max((int(rule.get("priority")) for rule in page.root.iter("{*}cfRule")), default=0)
    for priority, rule in enumerate(element.iter("{*}cfRule"), last + 1):
        rule.set("priority", str(priority))
    insert(page.root, element, SHEET_ORDER)


def _linked_address(work: Work, sheet: str, element: Element) -> str:
    link = links_of(work.old.package, work.old.package.sheets[sheet]).get(element.get(LINK_ID))
    return str(element.get("location", "") if link is None else link.get("Target"))


def _make_room(rules: Element, areas: list[Area]) -> None:
    """A cell has one validation, and the user's wins."""
    for rule in [] if rules is None else list(rules):
        left = [references.parsed(each).area for each in rule.get("sqref").split()]
        for area in areas:
            left = list(itertools.chain.from_iterable(_without(each, area) for each in left))
        rule.set("sqref", " ".join(map(reference, left)))
        if not left:
            rules.remove(rule)


def _without(area: Area, hole: Area) -> list[Area]:
    if not _overlaps(area, [hole]):
        return [area]
    top, bottom = max(area.top, hole.top), min(area.bottom, hole.bottom)
    around = (
        Area("", area.top, area.left, top - 1, area.right),
        Area("", bottom + 1, area.left, area.bottom, area.right),
        Area("", top, area.left, bottom, hole.left - 1),
        Area("", top, hole.right + 1, bottom, area.right),
    )
    return [each for each in around if each.top <= each.bottom and each.left <= each.right]


def _carry_header(work: Work, sheet: str, root: Element) -> None:
    """Our printed footer has codes alone, such as that for the page's number."""
    header = root.find("{*}headerFooter")
    text = "" if header is None else " ".join(header.itertext())
    if not re.search(r"\w", _PRINT_CODE.sub("", text)):
        return
    if not work.sides.ours[sheet]:
        work.kept.add(Area(sheet, 1, 1, 1, 1), kept_sheet.HEADER, [[text]])
        return
    page = _page(work, sheet)
    for each in (header, *root.iterfind("{*}legacyDrawingHF")):
        carried = work.parts.relinked(each, work.old.package.sheets[sheet], page.part)
        page.root.replace(section(page.root, tag(each), SHEET_ORDER), carried)


def _carry_tables(work: Work, sheet: str) -> None:
    """Excel repairs a table whose columns don't have the names of its heading cells."""
    part = work.old.package.sheets[sheet]
    for _, path in linked(work.old.package, part, "table"):
        table = tree(work.old.package, path)
        old, areas = references.parsed(table.get("ref"), sheet).area, _moved(work, sheet, table.get("ref"))
        names = [column.get("name") for column in table.iter("{*}tableColumn")]
        area = areas[0] if areas else old
        headings = (
            [_page(work, sheet).value((area.top, at)) for at in range(area.left, area.right + 1)] if areas else []
        )
        if headings != names and not (table.get("headerRowCount") == "0" and len(headings) == len(names)):
            work.kept.add(old, kept_sheet.OBJECT, [[table.get("displayName")]])
            work.notes.warning("kept.table", f"{sheet}!{reference(old)}", name=table.get("displayName"))
            continue
        page = _page(work, sheet)
        table.set("ref", reference(area))
        for sorting in list(table.iter("{*}sortState")):
            sorting.getparent().remove(sorting)
        for each in table.iterfind("{*}autoFilter"):
            body = Area("", area.top, area.left, area.bottom - int(table.get("totalsRowCount", 0)), area.right)
            each.set("ref", reference(body))
        for ours in page.root.findall("{*}autoFilter") if _overlaps(area, page.areas("{*}autoFilter")) else ():
            page.root.remove(ours)
        work.translator.within(table, sheet, sheet)
        work.looks.highlights_in(table)
        number = work.parts.link(page.part, "table", work.parts.copy(path, "table", table))
        add(section(page.root, "tableParts", SHEET_ORDER), made("tablePart", **{LINK_ID: number}))


def _carry_extension(work: Work, sheet: str, extension: Element) -> None:
    """Sparklines, and the rules of later versions. We write none."""
    extension = deepcopy(extension)
    placed = {each: _moved(work, sheet, each.text or "") for each in extension.iter("{*}sqref")}
    for cells, areas in placed.items():
        if areas:
            cells.text = " ".join(map(reference, areas))
            continue
        item, old = cells.getparent(), references.parsed(cells.text.split()[0], sheet).area
        work.kept.add(old, kept_sheet.OBJECT, [[f"{tag(item)}: {item.findtext('.//{*}f') or ''}"]])
        while item.getparent() is not None and len(item.getparent().findall(".//{*}sqref")) == 1:
            item = item.getparent()
        if item is extension:
            return
        item.getparent().remove(item)
    page = _page(work, sheet)
    work.translator.within(extension, sheet, sheet)
    section(page.root, "extLst", SHEET_ORDER).append(extension)
