"""The fleet workbook's charts. They plot cells of the hidden sheet, where a year that isn't there is #N/A."""

from collections.abc import Mapping
from typing import Any

from openpyxl.chart import BarChart, Reference, ScatterChart

from xl_lca.core.text import Text
from xl_lca.workbooks.drawing import charts, styles
from xl_lca.workbooks.drawing.canvas import ROW_HEIGHT, Formula, Sheet

TEAL, AMBER, RUST, BLUE = styles.STAGE_COLOURS.values()
POWERTRAIN_COLOURS = {
    "gasoline": RUST,
    "diesel": styles.MUTED,
    "hev": AMBER,
    "phev": BLUE,
    "bev": TEAL,
    "fcev": "8E5BA6",
}


def lines(years: Reference, series: Mapping[str, tuple[Reference, str]]) -> Any:
    chart: Any = ScatterChart(scatterStyle="lineMarker")
    chart.series = [charts.line(years, values, title, colour, 22_225) for title, (values, colour) in series.items()]
    chart.x_axis.number_format, chart.y_axis.number_format = "0", "General"
    chart.x_axis.majorUnit = 10
    chart.x_axis.majorGridlines, chart.y_axis.scaling.min = None, 0
    return chart


def bars(labels: Reference, series: Mapping[str, tuple[Reference, str]], number_format: str) -> Any:
    """One series has its values written on it, and several are stacked."""
    chart: Any = BarChart()
    chart.gapWidth, chart.grouping, chart.overlap = 50, "stacked" if len(series) > 1 else "clustered", 100
    chart.series = [charts.bar(values, title, colour) for title, (values, colour) in series.items()]
    charts.set_labels(chart, labels)
    if len(series) == 1:
        chart.series[0].dLbls = charts.values_on_bars()
        chart.legend = None
    chart.y_axis.number_format, chart.x_axis.tickLblPos = number_format, "low"
    return chart


def place(sheet: Sheet, chart: Any, title: Text | Formula, top: int, first: int, last: int, rows: int) -> None:
    """Under a heading in row `top`, across the columns from `first` to `last`."""
    sheet.band(top, None, "heading", last, first)
    sheet.paragraph(top, title, "heading", last, first)
    # The row may also be one of the form's.
    sheet.heights[top] = ROW_HEIGHT
    for axis in (chart.x_axis, chart.y_axis):
        if axis.numFmt:
            axis.numFmt.sourceLinked = False
    charts.show_axes(chart)
    charts.place(chart, sheet, top, rows, first, last)
