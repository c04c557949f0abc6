"""What the workbooks' charts have in common."""

from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl.chart import Reference
from openpyxl.chart.data_source import AxDataSource, NumData, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import CharacterProperties, Paragraph, ParagraphProperties
from openpyxl.utils.cell import range_to_tuple

from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists

# In percent: a sheet with charts beside its tables then fits a window 1600 pixels wide.
WIDE_ZOOM = 85


def small_text() -> RichText:
    font = CharacterProperties(sz=900, solidFill=styles.INK)
    return RichText(p=[Paragraph(pPr=ParagraphProperties(defRPr=font), endParaRPr=font, r=[])])


def values_on_bars() -> DataLabelList:
    hidden = dict.fromkeys(("showSerName", "showCatName", "showLegendKey", "showPercent"), False)
    return DataLabelList(showVal=True, dLblPos="outEnd", txPr=small_text(), **hidden)


def data_columns(lists: Lists, name: str, rows: Iterable[Sequence[object]], number_format: str = "") -> list[Reference]:
    """Puts a chart's data on the hidden sheet. Bars' labels take the format of its second column."""
    block = list(rows)
    left, page = lists.block(name, block), lists.sheet.page
    for row, values in enumerate(block, 2) if number_format else ():
        lists.sheet.put(row, left + 1, values[1], number_format=number_format)
    return [Reference(page, min_col=left + at, min_row=2, max_row=len(block) + 1) for at in range(len(block[0]))]


def line(x: Reference, y: Reference, title: str, colour: str, width: int) -> Any:
    series: Any = SeriesFactory(y, x, title=title)
    series.smooth, series.marker.symbol = False, "none"
    series.graphicalProperties = GraphicalProperties(ln=LineProperties(solidFill=colour, w=width))
    return series


def bar(values: Reference, title: str, colour: str | None) -> Any:
    """With no colour it is unseen."""
    series: Any = SeriesFactory(values, title=title)
    series.invertIfNegative = False
    series.graphicalProperties = GraphicalProperties(solidFill=colour, noFill=not colour)
    return series


def set_labels(chart: Any, labels: Reference) -> None:
    """openpyxl would declare them as numbers."""
    for series in chart.series:
        series.cat = AxDataSource(strRef=StrRef(str(labels)))


def show_axes(chart: Any, legend_at: str = "b") -> None:
    """In small text, as is any legend, and with pale gridlines."""
    for axis in (chart.x_axis, chart.y_axis):
        axis.delete, axis.txPr = False, small_text()
        if axis.majorGridlines:
            axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill=styles.PALE))
    if chart.legend:
        chart.legend.position, chart.legend.txPr = legend_at, small_text()


def place(chart: Any, sheet: Sheet, below_row: int, rows: int, first_column: int, last_column: int) -> None:
    # Said outright, since programs differ in what they assume.
    chart.roundedCorners = chart.varyColors = False
    chart.graphical_properties = GraphicalProperties(ln=LineProperties(noFill=True))
    if chart.legend:
        chart.legend.overlay = False
    for plotted in (series.val.numRef for series in chart.series if series.dLbls and series.val):
        # A preview labels the bars in the format that is stored with their values.
        page, (column, row, *_) = range_to_tuple(plotted.f)
        assert row and column
        look = sheet.canvas.sheets[page].look(row, column)
        plotted.numCache = NumData(formatCode=look.number_format or "General")
    corner = AnchorMarker(col=first_column - 1, row=below_row)
    chart.anchor = TwoCellAnchor(_from=corner, to=AnchorMarker(col=last_column, row=below_row + rows))
    sheet.page.add_chart(chart)
