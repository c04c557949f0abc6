"""The Word report's page and styles. All formatting is by style, so that an author can restyle it at once."""

from docx.document import Document as WordDocument
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_LINE_SPACING, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm, Pt, RGBColor
from docx.styles.style import ParagraphStyle

from xl_lca.core.text import Language
from xl_lca.workbooks.drawing.styles import DARK, INK, MUTED, PALE, RULE, WARNING, WARNING_FILL, font_name

TEXT_WIDTH = Mm(170)
TABLE, TO_FILL = "Report Table", "To Fill"
# Size, colour, bold, and the space before and after, in points.
_PARAGRAPHS: dict[str, tuple[float, str, bool, float, float]] = {
    "Normal": (10.5, INK, False, 0, 6),
    "Title": (24, DARK, True, 130, 12),
    "Subtitle": (16, MUTED, False, 0, 90),
    "Heading 1": (15, DARK, True, 20, 6),
    "Heading 2": (12.5, DARK, True, 14, 4),
    "Heading 3": (11, DARK, True, 12, 4),
    "Heading 4": (10.5, DARK, True, 10, 3),
    "TOC Heading": (15, DARK, True, 0, 8),
    "toc 1": (10.5, DARK, True, 4, 0),
    "toc 2": (10, INK, False, 0, 0),
    "List Bullet": (10.5, INK, False, 0, 3),
    "Caption": (9.5, DARK, True, 8, 3),
    "Figure Caption": (9.5, DARK, True, 2, 10),
    "Figure": (10.5, INK, False, 6, 0),
    "Photo": (10.5, INK, False, 6, 6),
    "Logo": (10.5, INK, False, 0, 0),
    "Report Page Number": (8, MUTED, False, 0, 0),
    "Note": (8.5, MUTED, False, 0, 6),
    "Result": (12, DARK, True, 6, 8),
    "Caution": (10.5, WARNING, True, 0, 8),
    "Author Passage": (10, WARNING, False, 4, 8),
    "Table Text": (8, INK, False, 0, 0),
    "Table Number": (8, INK, False, 0, 0),
    "Table Heading": (8, "FFFFFF", True, 0, 0),
    "Table Heading Number": (8, "FFFFFF", True, 0, 0),
    "Table Total": (8, DARK, True, 0, 0),
    "Table Total Number": (8, DARK, True, 0, 0),
    "Table Text Apart": (8, INK, False, 0, 0),
    "Table Heading Apart": (8, "FFFFFF", True, 0, 0),
    "Table Total Apart": (8, DARK, True, 0, 0),
    "Form Label": (9.5, MUTED, False, 0, 0),
    "Form Value": (9.5, INK, False, 0, 0),
    "After Table": (4, INK, False, 0, 2),
    "Before Note": (2, INK, False, 0, 0),
    "Header": (8, MUTED, False, 0, 0),
    "Footer": (8, MUTED, False, 0, 0),
}
_FILLS = {"Result": PALE, "Author Passage": WARNING_FILL}
OWN_STYLES = (*_PARAGRAPHS, TABLE, TO_FILL)
# In sizes of the type. Just above what the fonts need, so that a line is as high in whichever of them is installed.
_LEADING = {"en": 1.25, "zh": 1.46}


def element(xml: str) -> BaseOxmlElement:
    """Parses our own markup, never users' text. It declares the namespace on the first tag."""
    end = min(at for mark in (" ", "/>", ">") if (at := xml.find(mark)) > 0)
    return parse_xml(f"{xml[:end]} {nsdecls('w')}{xml[end:]}")


def shading(colour: str) -> BaseOxmlElement:
    return element(f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>')


def ids_by_name(file: WordDocument) -> dict[str, str]:
    """In lower case, since programs differ in the capitals of built-in names."""
    return {(style.name or "").lower(): style.style_id for style in file.styles}


def text_area(file: WordDocument) -> tuple[int, int]:
    """The width and the height within the margins."""
    page = file.sections[-1]
    sides = (page.left_margin, page.right_margin, page.gutter)
    width = (page.page_width or 0) - sum(abs(side or 0) for side in sides)
    return width, (page.page_height or 0) - abs(page.top_margin or 0) - abs(page.bottom_margin or 0)


def set_up(file: WordDocument, language: Language) -> None:
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.bottom_margin = Mm(20)
    page.top_margin, page.header_distance, page.footer_distance = Mm(22), Mm(11), Mm(10)
    page.different_first_page_header_footer = True
    _fonts(file, language)
    for name, look in _PARAGRAPHS.items():
        _paragraph_style(file, language, name, *look)
    marked = file.styles.add_style(TO_FILL, WD_STYLE_TYPE.CHARACTER)
    marked.font.color.rgb = RGBColor.from_string(WARNING)
    marked.element.get_or_add_rPr().append(shading(WARNING_FILL))
    rules = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{RULE}"/>' for side in ("top", "bottom", "insideH"))
    margins = "".join(
        f'<w:{side} w:w="{twips}" w:type="dxa"/>'
        for side, twips in (("top", 35), ("left", 70), ("bottom", 35), ("right", 70))
    )
    file.styles.add_style(TABLE, WD_STYLE_TYPE.TABLE).element.append(
        element(f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>")
    )
    # The blank document is Word 2010's: it has a second copy of its styles, and would open in compatibility mode.
    for key in [key for key, related in file.part.rels.items() if related.reltype.endswith("stylesWithEffects")]:
        del file.part.rels[key]
    for setting in file.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")


def _fonts(file: WordDocument, language: Language) -> None:
    """Named outright in every style, since a theme font would win over the default."""
    latin, chinese = font_name("en"), font_name("zh")
    for fonts in file.styles.element.xpath("//w:rFonts"):
        fonts.attrib.clear()
        for script, name in (("ascii", latin), ("hAnsi", latin), ("cs", latin), ("eastAsia", chinese)):
            fonts.set(qn(f"w:{script}"), name)
        if language == "zh":
            # Quotation marks and dashes then take their Chinese forms.
            fonts.set(qn("w:hint"), "eastAsia")
    for spoken in file.styles.element.xpath("//w:lang"):
        spoken.set(qn("w:val"), "en-GB")
        spoken.set(qn("w:eastAsia"), "zh-CN")


def _paragraph_style(
    file: WordDocument, language: Language, name: str, size: float, colour: str, bold: bool, *space: float
) -> None:
    style: ParagraphStyle
    if name in file.styles:
        style = file.styles[name]
    else:
        style = file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc"))
        style.base_style = file.styles["Normal"]
    if name in _FILLS:
        style.element.get_or_add_pPr().append(shading(_FILLS[name]))
    style.font.size, style.font.bold, style.font.italic = Pt(size), bold, False
    style.font.color.rgb = RGBColor.from_string(colour)
    layout = style.paragraph_format
    layout.space_before, layout.space_after = map(Pt, space)
    leading = _LEADING[language] + 0.1 * (name in ("Normal", "List Bullet"))
    layout.line_spacing, layout.line_spacing_rule = Pt(round(size * leading, 1)), WD_LINE_SPACING.AT_LEAST
    for joined in style.element.xpath("w:pPr/w:contextualSpacing"):
        joined.getparent().remove(joined)
    if name in ("Caption", "Figure", "Before Note", "Result"):
        layout.keep_with_next = True
    if name.endswith("Number"):
        layout.alignment, layout.right_indent = WD_ALIGN_PARAGRAPH.RIGHT, Mm(0.8)
    if name.startswith(("Figure", "Photo")):
        layout.alignment = WD_ALIGN_PARAGRAPH.CENTER
    if name.endswith("Apart"):
        layout.left_indent = Mm(3)
    if name == "toc 2":
        layout.left_indent = Mm(6)
    if name.startswith("toc"):
        layout.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    if name == "Footer":
        layout.tab_stops.clear_all()
        layout.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    for rule in style.element.xpath("w:pPr/w:pBdr/w:bottom"):
        rule.attrib.pop(qn("w:themeColor"), None)
        rule.set(qn("w:color"), DARK)
