"""Writes a drawn workbook's parts: openpyxl writes what it models, and the rest is set into its XML."""

import io
import re
from collections.abc import Generator, Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.styles import Border, Font, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter
from openpyxl.xml.constants import ARC_STYLE, ARC_WORKBOOK, SHEET_MAIN_NS
from openpyxl.xml.functions import tostring

from xl_lca.workbooks.drawing import sheet_xml, styles
from xl_lca.workbooks.drawing.cell_xml import escaped
from xl_lca.workbooks.drawing.sheet_xml import Direct, Marking

_FONT = re.compile(rb"<font>(.*?)</font>")
_FONT_PARTS = b"b i strike condense extend outline shadow u vertAlign sz color name family charset scheme".split()
# The file and the sheet on the left, and the page on the right.
# LibreOffice sizes the footer by its largest Latin text, and cuts off Chinese of the same size.
_FOOTER = "&L&8 &F · &A&R&11 &P / &N"
# Clear of the numbers that openpyxl gives to the cells' own formats.
_FIRST_FORMAT_ID = 200


def written(book: Workbook, direct: Mapping[Worksheet, Direct], names: Mapping[str, str]) -> dict[str, bytes]:
    writer = _BookWriter(book, direct)
    writer.write_data()
    parts = writer.parts
    parts[ARC_STYLE] = _FONT.sub(_in_schema_order, parts[ARC_STYLE])
    parts[ARC_WORKBOOK] = _with_names(parts[ARC_WORKBOOK], names)
    return dict(parts)


def _in_schema_order(font: re.Match[bytes]) -> bytes:
    """openpyxl's order of a font's parts is not the one that Microsoft's Open XML SDK requires."""
    parts = sorted(re.findall(rb"<\w+[^>]*/>", font[1]), key=lambda part: _FONT_PARTS.index(re.split(rb"\W", part)[1]))
    return b"<font>%s</font>" % b"".join(parts)


def _with_names(workbook: bytes, names: Mapping[str, str]) -> bytes:
    ours = "".join(f'<definedName name="{name}">{escaped(cells)}</definedName>' for name, cells in names.items())
    opened = re.sub(rb"<definedNames ?/>", b"<definedNames></definedNames>", workbook)
    return opened.replace(b"<definedNames>", b"<definedNames>" + ours.encode())


class _Parts(dict[str, bytes]):
    """Takes the place of a zip file."""

    def writestr(self, name: str, content: bytes | str) -> None:
        self[name] = content.encode() if isinstance(content, str) else content

    def namelist(self) -> list[str]:
        return list(self)


class _BookWriter(ExcelWriter):
    def __init__(self, book: Workbook, direct: Mapping[Worksheet, Direct]) -> None:
        self.parts, self._direct = _Parts(), direct
        self._markings: dict[Marking, int] = {}
        self._formats: dict[str, int] = {}
        super().__init__(book, self.parts)  # type: ignore[arg-type]

    def write_worksheet(self, ws: Any) -> None:
        left_out = ws._cells, ws.row_dimensions, ws.column_dimensions, ws.conditional_formatting, ws.data_validations
        assert not any(left_out), "these are drawn through a Sheet, and not on its page"
        ws._drawing = SpreadsheetDrawing()
        ws._drawing.charts, ws._drawing.images = ws._charts, ws._images
        writer: Any = _SheetWriter(ws, self._direct[ws], self)
        writer.write()
        ws._rels = writer._rels
        self.parts[ws.path[1:]] = writer.content.getvalue()
        self.manifest.append(ws)

    def number_of(self, marking: Marking) -> int:
        if marking not in self._markings:
            self._markings[marking] = len(self._markings)
            book: Any = self.workbook
            book._differential_styles.styles.append(self._style_of(marking))
        return self._markings[marking]

    def _style_of(self, marking: Marking) -> DifferentialStyle:
        style = DifferentialStyle(
            font=Font(color=marking.colour) if marking.colour else None,
            fill=styles.solid(marking.fill) if marking.fill else None,
            border=Border(bottom=Side(style="thin", color=styles.RULE)) if marking.is_ruled else None,
        )
        if code := marking.number_format:
            style.numFmt = NumberFormat(self._formats.setdefault(code, _FIRST_FORMAT_ID + len(self._formats)), code)
        return style


class _SheetWriter(WorksheetWriter):
    def __init__(self, page: Any, direct: Direct, book: _BookWriter) -> None:
        self.content = io.BytesIO()
        self._direct, self._book = direct, book
        super().__init__(page, out="")
        page._hyperlinks, page.calculate_dimension = direct.links, lambda: sheet_xml.extent(direct)

    def get_stream(self) -> Generator[Any, Any, None]:
        """openpyxl sends it each element that it makes."""
        self._add(f'<worksheet xmlns="{SHEET_MAIN_NS}">')
        while True:
            self.content.write(tostring((yield)))

    def write_cols(self) -> None:
        self._add(sheet_xml.columns(self._direct))

    def write_rows(self) -> None:
        self._add("<sheetData>")
        self.content.writelines(sheet_xml.rows(self._direct))
        self._add("</sheetData>")

    def write_merged_cells(self) -> None:
        self._add(sheet_xml.merged_cells(self._direct))

    def write_formatting(self) -> None:
        self._add(sheet_xml.highlights(self._direct, self._book.number_of))

    def write_validations(self) -> None:
        self._add(sheet_xml.validations(self._direct))

    def write_header(self) -> None:
        self._add(f"<headerFooter><oddFooter>{escaped(_FOOTER)}</oddFooter></headerFooter>")

    def close(self) -> None:
        self._add("</worksheet>")

    def _add(self, xml: str) -> None:
        self.content.write(xml.encode())
