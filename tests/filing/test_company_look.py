"""A company's template, logo and photograph, and the contents list of a Word file."""

import io
import zipfile

import docx
import pytest
from docx.enum.section import WD_SECTION
from docx.shared import Mm, Pt, RGBColor
from openxml_audit import OpenXmlValidator
from PIL import Image

from tests.support.cases import CAHI_BATTERY_CAR, GASOLINE
from xl_lca.documents import word_file
from xl_lca.documents.document import Document
from xl_lca.filing.api import write_report

TEMPLATE_TYPE = b"wordprocessingml.template.main"


def picture(kind="png", size=(300, 100), mode="RGB"):
    content = io.BytesIO()
    Image.new(mode, size).save(content, kind)
    return content.getvalue()


@pytest.fixture(autouse=True)
def plain_figures(monkeypatch):
    monkeypatch.setattr(word_file, "figure_bytes", lambda _draw, _suffix: picture())


def template(margin_mm=30):
    """A cover and a body that inherits its header, without some of the styles that a report uses."""
    file = docx.Document()
    file.styles["Normal"].font.name, file.styles["Normal"].paragraph_format.first_line_indent = "SimSun", Pt(21)
    file.styles["Heading 1"].font.color.rgb = RGBColor(0xA0, 0x10, 0x20)
    for name in ("List Bullet", "Caption", "Heading 3", "Title"):
        file.styles[name].delete()
    file.sections[0].header.paragraphs[0].text = "Example Motors"
    file.add_paragraph("Our cover")
    body = file.add_section(WD_SECTION.NEW_PAGE)
    file.add_paragraph("Last year's secret")
    file.add_picture(io.BytesIO(picture("gif")))
    body.page_width, body.left_margin, body.right_margin = Mm(210), Mm(margin_mm), Mm(margin_mm)
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def repacked(content, change):
    made = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(made, "w", zipfile.ZIP_DEFLATED) as new:
        for name, part in change({name: old.read(name) for name in old.namelist()}).items():
            new.writestr(name, part)
    return made.getvalue()


def retyped(kind):
    name, old = "[Content_Types].xml", b"vnd.openxmlformats-officedocument.wordprocessingml.document.main"
    return repacked(template(), lambda parts: parts | {name: parts[name].replace(old, kind)})


def faults(path):
    return {error.description for error in OpenXmlValidator().validate(path).errors}


@pytest.mark.parametrize("suffix", [".docx", ".dotx"])
def test_a_report_takes_a_templates_look_and_not_its_text(run, as_file, tmp_path, suffix):
    base, logo, out = tmp_path / f"company{suffix}", tmp_path / "logo.jpg", tmp_path / "out.docx"
    base.write_bytes(
        template() if suffix == ".docx" else retyped(b"vnd.openxmlformats-officedocument." + TEMPLATE_TYPE)
    )
    logo.write_bytes(picture("jpeg", mode="CMYK"))
    assert run("report", as_file(GASOLINE["vehicle"]), "-o", out, "--template", base, "--logo", logo)[0] == 0
    file = docx.Document(out)
    _, page = file.sections
    assert file.paragraphs[0].text == "Our cover"
    assert (page.header.paragraphs[0].text, page.footer.paragraphs[-1].text) == ("Example Motors", "1 / 1")
    assert (file.styles["Normal"].font.name, file.styles["Table Text"].font.name) == ("SimSun", None)
    assert file.styles["Table Text"].paragraph_format.first_line_indent == 0
    assert "A01020" in file.element.xpath("//w:tcPr/w:shd/@w:fill")
    assert {round(sum(column.width.mm for column in table.columns)) for table in file.tables} == {150}
    assert [(round(each.width.mm), round(each.height.mm)) for each in file.inline_shapes][:2] == [(60, 20), (150, 50)]
    with zipfile.ZipFile(out) as package:
        assert not [name for name in package.namelist() if name.endswith(".gif") or b"secret" in package.read(name)]
    if suffix == ".docx":
        assert faults(out) <= faults(base)


BAD = {
    "text": ("--template", lambda: b"Dear all", "not a Word document"),
    "cut short": ("--template", lambda: template()[:9000], "not a Word document"),
    "broken": ("--template", lambda: repacked(template(), lambda p: p | {"word/styles.xml": b"<a"}), "damaged"),
    "old": ("--template", lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "old .doc format"),
    "macros": ("--template", lambda: retyped(b"vnd.ms-word.document.macroEnabled.main"), "macros"),
    "narrow": ("--template", lambda: template(60), "smaller margins"),
    "huge": ("--template", lambda: bytes(21 * 2**20), "20 MB"),
    "many parts": (
        "--template",
        lambda: repacked(template(), lambda p: p | dict.fromkeys(map(str, range(2000)), b"")),
        "2,000 parts",
    ),
    "no picture": ("--logo", lambda: b"<svg/>", "PNG or JPEG"),
    "half a picture": ("--logo", lambda: picture()[:60], "PNG or JPEG"),
    "vast": ("--logo", lambda: picture(size=(8000, 8000), mode="1"), "million pixels"),
    "no place": ("--photo", picture, "only C-AHI"),
}


@pytest.mark.parametrize(("option", "content", "said"), BAD.values(), ids=BAD)
def test_an_unusable_file_is_refused_by_name(run, as_file, tmp_path, option, content, said):
    (given := tmp_path / "given.docx").write_bytes(content())
    status, _, told = run("report", as_file(GASOLINE["vehicle"]), "-o", tmp_path / "out.docx", option, given)
    assert (status, said in told, "given.docx" in told, (tmp_path / "out.docx").exists()) == (2, True, True, False)


def test_a_template_is_never_replaced_nor_given_to_a_page(run, as_file, tmp_path):
    (base := tmp_path / "company.docx").write_bytes(content := template())
    car = as_file(GASOLINE["vehicle"])
    assert run("report", car, "-o", base, "--template", base, "--force")[0] == 2
    assert base.read_bytes() == content
    assert "web page" in run("report", car, "-o", tmp_path / "out.html", "--template", base)[2]


def test_a_photograph_fills_the_product_picture(as_file, tmp_path):
    (photo := tmp_path / "car.png").write_bytes(picture())
    car = as_file(CAHI_BATTERY_CAR)
    without, given = write_report(car, tmp_path / "a.docx"), write_report(car, tmp_path / "b.docx", photo=photo)
    assert without.to_fill - given.to_fill == 1
    assert len(docx.Document(tmp_path / "b.docx").inline_shapes) == 5
    docx.Document().save(tmp_path / "blank.docx")
    assert faults(tmp_path / "b.docx") <= faults(tmp_path / "blank.docx")


def test_the_contents_list_is_a_field_with_its_pages_saved():
    doc = Document("en")
    doc.heading(1, "First")
    for _ in range(50):
        doc.paragraph("A line")
    doc.heading(2, "Second")
    doc.heading(1, "Third", starts_page=True)
    body = docx.Document(io.BytesIO(word_file.docx_bytes(doc))).element
    # After the cover and the list. A page of 723 pt holds 35 lines of 14.2 + 6 pt.
    assert [link.xpath(".//w:t/text()") for link in body.xpath("//w:hyperlink")] == [
        ["First", "3"],
        ["Second", "4"],
        ["Third", "5"],
    ]
    assert [code.split()[0] for code in body.xpath("//w:instrText/text()")] == ["TOC", *["PAGEREF"] * 3]
