"""Finds the rows of an input table that are in use, wherever they are and however they got there."""

from collections.abc import Sequence

from openpyxl.utils import quote_sheetname

from xl_lca.core.cells import column_letters
from xl_lca.core.text import Text
from xl_lca.suppliers.sheets.working.steps import Block, Check, Working
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.drawing.inputs import TABLE_TOP, unit_below
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.layout import TableLayout

# Far below a table's own range, so that a row typed there is noticed.
_LAST_ROW = 2000


class Table:
    """Each column has a name of its own. The table's name would not do: it holds cells that show these steps."""

    def __init__(self, working: Working, table: TableLayout, prefix: str, scanned: int) -> None:
        self.working, self.table, self.prefix = working, table, prefix
        self.keys = [column if isinstance(column, str) else column.key for column in table.columns]
        sheet = quote_sheetname(table.sheet.say(working.canvas.language))
        for at, key in enumerate(self.keys, 1):
            cells = f"${column_letters(at)}${TABLE_TOP}:${column_letters(at)}${_LAST_ROW}"
            working.canvas.names[f"{prefix}_{key}"] = f"{sheet}!{cells}"
        title = Text(f"{table.sheet.en}: every row, from its headings down", f"{table.sheet.zh}表：自标题行起逐行扫描")
        self.scan = working.block(f"{prefix}_scan", *title, scanned)

    def cell(self, key: str, at: str = "[n]") -> str:
        return f"INDEX({self.prefix}_{key},{at})"

    def joined(self, keys: Sequence[str], at: str = "[n]") -> str:
        return "&".join(self.cell(key, at) for key in keys)

    def along(self, key: str, en: str, zh: str, formula: str) -> None:
        self.scan.given(key, en, zh, [0, *[Formula(formula)] * (self.scan.height - 1)])

    def in_use(self, name: str, title: Text, height: int, filled: Sequence[str], unless: str = "") -> Block:
        """A block with a row for each one that has any of the `filled` inputs."""
        used = f'IF(TRIM({self.joined(filled, "[#]")})="",0,1)'
        used = f"IF({unless},0,{used})" if unless else used
        self.along("used", "Rows in use so far", "累计使用行数", f"[^used]+IFERROR({used},1)")
        self.block = self.working.block(name, *title, height, in_use="n")
        self.block.step(
            "n", "Place in the table", "在表中的位置", f'IFERROR(MATCH([#],[{self.prefix}_scan.used],0),"")'
        )
        self.block.step("row", "Row", "行", f"ROW({self.cell(self.keys[0])})")
        self.working.name(f"{name}_keys", name, "row")
        return self.block

    def checks(self, lists: Lists) -> list[tuple[Text, Check]]:
        """Of the table as a whole."""
        fields, whole = self.table.record.fields(), self.table.range_name
        inputs = [key for key in self.keys if key in fields]
        halves = inputs[: len(inputs) // 2], inputs[len(inputs) // 2 :]
        language = self.working.canvas.language
        headings = [["".join(unit_below(fields[key].heading).say(language) for key in half)] for half in halves]
        lists.block(f"{self.prefix}_headings", headings)
        first, last = self.keys[0], self.keys[-1]
        beyond = f"{self.cell(first, str(self.scan.height + 1))}:{self.cell(last, f'ROWS({self.prefix}_{last})')}"
        checks = [
            (f"COLUMNS({whole})<>{len(self.keys)}", "columns"),
            *(
                (f"{self.joined(half, '1')}<>INDEX({self.prefix}_headings,{at})", "columns")
                for at, half in enumerate(halves, 1)
            ),
            (f"ISERROR(SUM({whole}))", "error_value"),
            (f"MAX([{self.prefix}_scan.used])>{self.block.height}", "full"),
            (f"COUNTA({beyond})>0", "below"),
            (f"MATCH(MAX([{self.prefix}_scan.used]),[{self.prefix}_scan.used],0)>ROWS({whole})", "below"),
        ]
        return [(self.table.sheet, check) for check in checks]
