"""A portfolio's results as a workbook of plain values, which needs no add-in."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from xl_lca.core.cells import column_letters
from xl_lca.core.errors import unusable
from xl_lca.core.text import Language, Text
from xl_lca.portfolio.calculation import listings
from xl_lca.portfolio.calculation.averages import every_average
from xl_lca.portfolio.calculation.listings import COLUMNS, Listing
from xl_lca.portfolio.inputs.headings import FIELDS
from xl_lca.portfolio.inputs.lists import ADDED_AS, Calculation, beside
from xl_lca.portfolio.sheets import own_columns
from xl_lca.portfolio.sheets.layout import CARS
from xl_lca.portfolio.sheets.summary import Content, draw_headline, draw_report
from xl_lca.portfolio.summary import LEAST_ENTERPRISES, OF_A_GROUP, Blocks, summary
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Canvas
from xl_lca.workbooks.drawing.long_rows import LongColumn, draw_long_rows

# A sheet holds more, but the three long ones are built in memory.
MOST_ROWS = 250_000
_Table = list[tuple[Any, float, LongColumn]]


def report_workbook(calculation: Calculation, language: Language) -> bytes:
    if (count := len(calculation.cars.whole)) > MOST_ROWS:
        raise unusable("portfolio.too_long_for_xlsx", count=f"{count:,}", most=f"{MOST_ROWS:,}")
    canvas, results = Canvas(language), calculation.results
    _draw_table(canvas, CARS.sheet, _cars(calculation, language))

    blocks = Blocks(max(len(results.cars.text("company").values), LEAST_ENTERPRISES))
    table = summary(results, blocks, language)
    overall = dict(zip(OF_A_GROUP, table[blocks.first_row("all") - 1], strict=False))
    headline = (overall["g_per_km"] or "–", overall["total_t"] or "–")
    content = Content(blocks, lambda row, column: table[row - 1][column - 1], *headline, is_live=False)
    draw_report(*draw_headline(canvas, content), content)

    for title, listing in (
        (Text("Averages", "平均值"), listings.average_listing(every_average(results), language)),
        (Text("Ranking", "车型排名"), listings.ranking_listing(results, language)),
        (Text("Publicity", "公示表"), calculation.publicity(language, date.today())),
    ):
        _draw_table(canvas, title, _columns(listing, results.methods))
    return canvas.package().with_parts({})


def _cars(calculation: Calculation, language: Language) -> _Table:
    """With the headings of the CSV, in row 1, so that a script can read either."""
    added = calculation.added(calculation.results, language)
    numbers = {
        each.column for key, found in calculation.sources.items() for each in found if FIELDS[key].kind == "number"
    }
    table: _Table = []
    for at, heading in enumerate(beside(calculation.cars.headings, added)):
        cells = own_columns.typed(calculation.cars.whole.columns[at], at in numbers, calculation.options.decimal_mark)
        column = LongColumn(cells, "label", "", "right" if at in numbers else "left")
        table.append((heading, own_columns.width(heading, cells, 2), column))
    keys = {name: key for key, name in ADDED_AS.items()}
    ours = _columns({keys.get(name, name): each for name, each in added.items()}, calculation.results.methods)
    return table + [(name, max(width, len(name) + 4), each) for name, (_, width, each) in zip(added, ours, strict=True)]


def _columns(listing: Listing, methods: Sequence[str]) -> _Table:
    table: _Table = []
    for key, column in listing.items():
        number_format = listings.number_format(key, methods)
        long = LongColumn(column.tolist(), "label", number_format, "right" if number_format else "left")
        table.append((COLUMNS[key].heading, COLUMNS[key].width, long))
    return table


def _draw_table(canvas: Canvas, title: Text, table: _Table) -> None:
    sheet = canvas.sheet(title, [width for _, width, _ in table], styles.DARK)
    for at, (heading, _, column) in enumerate(table, 1):
        sheet.put(1, at, heading, "heading", align=column.align)
    draw_long_rows(sheet, 2, [column for _, _, column in table])
    sheet.heights[1] = 48
    sheet.page.auto_filter.ref = f"A1:{column_letters(len(table))}{len(table[0][2].values) + 1}"
    sheet.page.freeze_panes, sheet.page.print_title_rows = "A2", "1:1"
