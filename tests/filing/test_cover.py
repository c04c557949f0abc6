"""A template's cover page, in the shapes that Word and its users give one."""

import io
import zipfile

import docx
import pytest
from docx.enum.section import WD_SECTION
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt

from tests.filing.test_company_look import faults, picture
from xl_lca.core.text import same
from xl_lca.documents.document import Document
from xl_lca.documents.word_file import docx_bytes
from xl_lca.documents.word_template import open_template


@pytest.fixture
def made_with(tmp_path):
    def made_with(template):
        template.save(base := tmp_path / "company.docx")
        doc = Document("en")
        doc.name(same("Footprint"), "Sedan <1>", None, company="Example Motors", date="2026-03-02")
        doc.heading(1, "First")
        (out := tmp_path / "out.docx").write_bytes(docx_bytes(doc, open_template(base)))
        assert faults(out) <= faults(base)
        with zipfile.ZipFile(out) as package:
            assert not any(b"secret" in package.read(name) for name in package.namelist())
        return docx.Document(out)

    return made_with


def texts(file):
    found = ("".join(each.xpath(".//w:t/text()")) for each in file.element.xpath("//w:p"))
    return [text for text in found if text]


def page_of_first_heading(file):
    return int(file.element.xpath("//w:hyperlink//w:t/text()")[-1])


def put(file, xml):
    file.element.body[-1].addprevious(parse_xml(xml.replace(">", f" {nsdecls('w')}>", 1)))


def by_section(file):
    file.add_section(WD_SECTION.NEW_PAGE)
    file.add_paragraph("A secret")


def by_break(file):
    file.add_page_break()
    file.add_paragraph("A secret")


def by_break_within_the_next_paragraph(file):
    put(file, '<w:p><w:r><w:br w:type="page"/><w:t>A secret</w:t></w:r></w:p>')


def by_break_before(file):
    file.add_paragraph("A secret").paragraph_format.page_break_before = True


def by_empty_lines(file):
    put(file, "<w:p><w:r><w:lastRenderedPageBreak/><w:t>A secret</w:t></w:r></w:p>")


def by_nothing(file):
    pass


@pytest.mark.parametrize(
    "end", [by_section, by_break, by_break_within_the_next_paragraph, by_break_before, by_empty_lines, by_nothing]
)
def test_the_cover_is_kept_with_its_logo_and_one_break(made_with, end):
    template = docx.Document()
    template.add_picture(io.BytesIO(logo := picture("gif")))
    template.add_paragraph().add_run("Group report").font.size = Pt(28)
    end(template)
    file = made_with(template)
    assert texts(file)[:2] == ["Group report", "Footprint"]
    assert file.part.related_parts[file.element.xpath("//@r:embed")[0]].blob == logo
    breaks = "w:p/w:pPr/w:sectPr | .//w:br | w:p/w:pPr[w:pStyle/@w:val='Title']/w:pageBreakBefore"
    assert len(file.element.body.xpath(breaks)) == 1
    # The cover, the title page and the contents.
    assert page_of_first_heading(file) == 4


@pytest.mark.parametrize("text", ["A secret", "A secret. " * 100], ids=["sample", "last year's text"])
def test_a_page_of_text_is_no_cover(made_with, text):
    template = docx.Document()
    template.add_heading("Summary")
    template.add_paragraph(text)
    if len(text) > 100:
        by_break(template)
    file = made_with(template)
    assert (texts(file)[0], page_of_first_heading(file)) == ("Footprint", 3)


def control(settings, text):
    content = f"<w:sdtContent><w:p><w:r><w:t>{text}</w:t></w:r></w:p></w:sdtContent>"
    return f"<w:sdt><w:sdtPr>{settings}</w:sdtPr>{content}</w:sdt>"


def test_words_own_cover_takes_the_reports_details(made_with):
    bound = '<w:dataBinding w:xpath="/ns1:coreProperties[1]/ns0:{}[1]" w:storeItemID="{{6C3C8BC8}}"/>'
    controls = (
        control(bound.format("title"), "Last year's secret")
        + control("<w:showingPlcHdr/>" + bound.format("subject"), "[Subtitle]")
        + control('<w:alias w:val="Company"/>', "Example Group")
        + control('<w:date><w:dateFormat w:val="yyyy"/></w:date>', "2007")
        + control("<w:showingPlcHdr/>", "Type the abstract")
    )
    gallery = '<w:sdtPr><w:docPartObj><w:docPartGallery w:val="Cover Pages"/></w:docPartObj></w:sdtPr>'
    template = docx.Document()
    put(
        template,
        f'<w:sdt>{gallery}<w:sdtContent>{controls}<w:p><w:r><w:br w:type="page"/></w:r></w:p></w:sdtContent></w:sdt>',
    )
    template.add_paragraph("A secret")
    file = made_with(template)
    assert texts(file)[:5] == ["Footprint", "Sedan <1>", "Example Group", "2026", "Footprint"]
    assert not file.element.xpath("//w:dataBinding | //w:showingPlcHdr")


def test_placeholders_are_filled_though_cut_into_runs(made_with):
    template = docx.Document()
    line = template.add_paragraph()
    for run in ("By {{com", "pany", "}} on {{ Date }}, {{", "other}}"):
        line.add_run(run)
    template.sections[0].header.paragraphs[0].text = "{{name}}"
    file = made_with(template)
    assert texts(file)[0] == "By Example Motors on 2026-03-02, {{other}}"
    assert file.sections[0].header.paragraphs[0].text == "Sedan <1>"


def test_the_cover_and_the_text_each_keep_their_page(made_with):
    template = docx.Document()
    template.add_paragraph("Group report")
    body = template.add_section()
    body.header.is_linked_to_previous, body.left_margin = False, Mm(15)
    body.header.paragraphs[0].text = "Of the text"
    body._sectPr.pgMar.addnext(parse_xml(f'<w:pgNumType {nsdecls("w")} w:start="1"/>'))
    template.add_paragraph("A secret")
    sideways = template.add_section()
    sideways.page_width, sideways.page_height = Mm(297), Mm(210)
    for _ in range(5):
        template.add_paragraph("A secret table")
    file = made_with(template)
    cover, text = file.sections
    assert (cover.header.is_linked_to_previous, cover.footer.is_linked_to_previous) == (True, True)
    assert (text.header.paragraphs[0].text, text.footer.paragraphs[0].text) == ("Of the text", "1")
    assert (round(text.left_margin.mm), text.page_width < text.page_height) == (15, True)
    assert page_of_first_heading(file) == 3


def test_the_indents_of_the_body_text_stay_out_of_tables(made_with):
    template = docx.Document()
    template.styles["Normal"].paragraph_format.right_indent = Mm(50)
    assert made_with(template).styles["Table Text"].paragraph_format.right_indent == 0
