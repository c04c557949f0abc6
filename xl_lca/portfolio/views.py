"""A list of cars in the app: its averages, and how it is read. Reading one brings NumPy, so that comes late."""

from collections.abc import Iterator

from xl_lca.core.results import ListResult
from xl_lca.core.tasks import Given
from xl_lca.core.text import Text, shown
from xl_lca.core.views import Bar, Chart, Figure, Offered, Overview, choosers, overview


@overview("portfolio")
def averages(result: ListResult) -> Overview:
    headings, *rows = result.table
    bars = [
        Bar(row[0], float(figure), figure, is_part=shown(row[0]).startswith(" "))
        for row in rows
        if (figure := shown(row[1]))
    ]
    figures = [Figure(bars[0].shown, headings[1])] if result.content["g_per_km"] is not None else []
    charts = [Chart(Text("Averages", "平均值"), "gCO2e/km", bars)] if bars else []
    return Overview("", result.content["method"] or "", figures, charts, with_printed=bool(rows))


@choosers("portfolio")
def reading(given: Given) -> Iterator[Offered]:
    from xl_lca.portfolio.choosing import offered

    return offered(given)
