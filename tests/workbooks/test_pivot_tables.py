"""A pivot table of our Plant table with a slicer, in the parts that Excel writes for them."""

import html
import re
import shutil

import openpyxl
import pytest
from lxml import etree

import xl_lca
from tests.support.cases import ROOT
from tests.support.editing import edited
from tests.support.users_content import schema_faults, table_of
from xl_lca.files.package import Package

pytestmark = pytest.mark.filterwarnings("ignore:Slicer List")
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
X14 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
LATER = "http://schemas.microsoft.com/office/2007/relationships"
R, TYPE = f'xmlns:r="{OFFICE}"', "application/vnd.openxmlformats-officedocument."
FORMAT = '0.0" kWh"'
PARTS = {
    "xl/pivotCache/pivotCacheDefinition1.xml": (
        f"{TYPE}spreadsheetml.pivotCacheDefinition+xml",
        f"""<pivotCacheDefinition {MAIN} saveData="0"><cacheSource type="worksheet">
        <worksheetSource ref="B5:C7" sheet="Plant"/></cacheSource><cacheFields count="2">
        <cacheField name="Name"><sharedItems count="1"><s v="Electricity"/></sharedItems></cacheField>
        <cacheField name="Amount" numFmtId="300"><sharedItems/></cacheField></cacheFields></pivotCacheDefinition>""",
    ),
    "xl/pivotTables/pivotTable1.xml": (
        f"{TYPE}spreadsheetml.pivotTable+xml",
        f"""<pivotTableDefinition {MAIN} name="Energy" cacheId="7" dataCaption="Values">
        <location ref="AA1:AB2" firstHeaderRow="1" firstDataRow="1" firstDataCol="1"/><pivotFields count="2">
        <pivotField axis="axisRow"><items count="2"><item x="0"/><item t="default"/></items></pivotField>
        <pivotField dataField="1"/></pivotFields><rowFields count="1"><field x="0"/></rowFields>
        <dataFields count="1"><dataField name="Sum" fld="1" numFmtId="300"/></dataFields></pivotTableDefinition>""",
    ),
    "xl/slicerCaches/slicerCache1.xml": (
        "application/vnd.ms-excel.slicerCache+xml",
        f"""<slicerCacheDefinition xmlns="{X14}" name="Slicer_Name" sourceName="Name">
        <pivotTables><pivotTable tabId="77" name="Energy"/></pivotTables></slicerCacheDefinition>""",
    ),
    "xl/slicers/slicer1.xml": (
        "application/vnd.ms-excel.slicer+xml",
        f'<slicers xmlns="{X14}"><slicer name="Name" cache="Slicer_Name" rowHeight="241300"/></slicers>',
    ),
    "docProps/custom.xml": (
        f"{TYPE}custom-properties+xml",
        """<Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/custom-properties">
        <property fmtid="{D5CDD505-2E9C-101B-9397-08002B2CF9AE}" pid="2" name="Class"><lpwstr
        xmlns="http://schemas.openxmlformats.org/officeDocument/2006/docPropsVTypes">Internal</lpwstr></property>
        </Properties>""",
    ),
}


def with_pivot(path, sheet):
    with edited(path) as book:
        plant = table_of(book, "production_table").title
        page = book[sheet] if sheet in book else book.create_sheet(sheet)
        page["AA1"], page["AB1"], page["AA2"], page["AB2"] = "Name", "Sum", "Electricity", 400
    package = Package.open(path)
    parts = {name: content.decode() for name, content in package.parts.items()}
    cache, pivot, slicer_cache, slicer, properties = PARTS
    own, book = package.sheets[sheet], package.workbook_part

    def append(part, end, xml):
        parts[part] = parts[part].replace(f"</{end}>", f"{xml}</{end}>")

    def link(part, number, kind, target):
        name = "{}{}_rels/{}.rels".format(*part.rpartition("/"))
        blank = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>'
        parts.setdefault(name, blank)
        append(name, "Relationships", f'<Relationship Id="{number}" Type="{kind}" Target="/{target}"/>')

    def extension(uri, group, item):
        listed = f'<{group} xmlns="{X14}"><{item} {R} r:id="slicer"/></{group}>'
        return f'<extLst><ext uri="{{{uri}}}">{listed}</ext></extLst>'

    for name, (content_type, xml) in PARTS.items():
        parts[name] = xml.replace("Plant", plant)
        append("[Content_Types].xml", "Types", f'<Override PartName="/{name}" ContentType="{content_type}"/>')
    link(own, "pivot", f"{OFFICE}/pivotTable", pivot)
    link(own, "slicer", f"{LATER}/slicer", slicer)
    link(pivot, "cache", f"{OFFICE}/pivotCacheDefinition", cache)
    link(book, "cache", f"{OFFICE}/pivotCacheDefinition", cache)
    link(book, "slicer", f"{LATER}/slicerCache", slicer_cache)
    link("", "own", f"{OFFICE}/custom-properties", properties)
    append(own, "worksheet", extension("A8765BA9-456A-4dab-B4F3-ACF838C121DE", "slicerList", "slicer"))
    append(book, "workbook", f'<pivotCaches><pivotCache {R} cacheId="7" r:id="cache"/></pivotCaches>')
    append(book, "workbook", extension("BBE1A952-AA13-448e-AADC-164F8A28A991", "slicerCaches", "slicerCache"))
    append("xl/styles.xml", "numFmts", f"<numFmt numFmtId=\"300\" formatCode='{FORMAT}'/>")
    parts[book] = re.sub(
        rf'(name="{sheet}" sheetId=")\d+',
        r"\g<1>77",
        re.sub(r"&#\d+;", lambda code: html.unescape(code[0]), parts[book]),
    )
    path.write_bytes(package.with_parts({name: text.encode() for name, text in parts.items()}))
    return path


def check(path, sheet):
    package, book = Package.open(path), openpyxl.load_workbook(path)
    (pivot,) = book[sheet]._pivots
    shown = [[cell.value for cell in row] for row in book[sheet][pivot.location.ref]]
    assert shown == [["Name", "Sum"], ["Electricity", 400]]
    source = pivot.cache.cacheSource.worksheetSource
    assert (book[source.sheet], source.ref[:3], pivot.cache.refreshOnLoad) == (
        table_of(book, "production_table"),
        "B5:",
        True,
    )

    def one(part, where):
        (found,) = etree.fromstring(package.parts[part]).iterfind(where)
        return found

    number = pivot.dataFields[0].numFmtId
    assert one("xl/styles.xml", f"{{*}}numFmts/*[@numFmtId='{number}']").get("formatCode") == FORMAT
    number = one("xl/slicerCaches/slicerCache1.xml", ".//{*}pivotTable").get("tabId")
    assert one(package.workbook_part, f"{{*}}sheets/*[@sheetId='{number}']").get("name") == sheet
    number = one(package.sheets[sheet], ".//{*}slicerList/*").get(f"{{{OFFICE}}}id")
    assert package.related(package.sheets[sheet])[number] == ("slicer", "xl/slicers/slicer1.xml")
    assert (book.custom_doc_props["Class"].value, schema_faults(path)) == ("Internal", [])


@pytest.mark.parametrize("sheet", ["Mine", "Plant"])
def test_on_the_users_sheet_and_on_ours(tmp_path, sheet):
    old = with_pivot(shutil.copy(ROOT / "tests/formats/1/vehicle.xlsx", tmp_path / "old.xlsx"), sheet)
    xl_lca.upgrade(old, tmp_path / "new.xlsx")
    check(tmp_path / "new.xlsx", sheet)


def test_from_a_sheet_that_is_gone_they_go_to_the_kept_items(run, tmp_path):
    old = with_pivot(shutil.copy(ROOT / "tests/formats/1/vehicle-cahi.xlsx", tmp_path / "old.xlsx"), "排气")
    run("convert", old, "--method", "gbt-2022", "-o", tmp_path / "new.xlsx")
    check(tmp_path / "new.xlsx", "保留内容")
