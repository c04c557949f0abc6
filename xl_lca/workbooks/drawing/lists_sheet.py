"""The hidden sheet of drop-down lists and of the look-ups behind the defaults shown beside the inputs."""

import re
from collections.abc import Callable, Iterable, Sequence

from openpyxl.worksheet.formula import ArrayFormula

from xl_lca.core import names
from xl_lca.core.cells import Corner, column_letters
from xl_lca.core.text import Text
from xl_lca.workbooks.arguments import TABLES_ROW
from xl_lca.workbooks.drawing.canvas import Canvas, Formula
from xl_lca.workbooks.fallback import ABSENT, NAME_ERROR, PLAIN_PREFIX, absent_formula
from xl_lca.workbooks.layout import SHOWN_PREFIX, STAMP_FINGERPRINT, FormLayout, TableLayout, key_of

_NAME = re.compile(r"(?<=[(,])[a-z]\w*(?=[,)])")


class Lists:
    """Named blocks, side by side. The sheet isn't protected, since the add-in must re-enter its LCA_ formulas."""

    def __init__(self, canvas: Canvas) -> None:
        self.sheet = canvas.sheet(Text("Lists", "列表"), [])
        self.sheet.page.sheet_state = "hidden"
        self._column = 1

    def move_to_end(self) -> None:
        book = self.sheet.canvas.book
        book.move_sheet(self.sheet.page, len(book.worksheets) - 1 - book.index(self.sheet.page))

    def block(self, name: str, rows: Sequence[Sequence[object]], is_shown: bool = True) -> int:
        """Returns the block's first column. Its name is in row 1 and its values start in row 2."""
        width = len(rows[0])
        left = self._next_block(name, len(rows), width)
        for row, values in enumerate(rows, 2):
            for column, value in enumerate(values, left):
                self.sheet.put(row, column, value)
        if is_shown and isinstance(rows[0][-1], Formula):
            self.sheet.name(SHOWN_PREFIX + name, 1, left + width - 1, len(rows) + 1)
        return left

    def _next_block(self, name: str, height: int, width: int) -> int:
        left = self._column
        self.sheet.put(1, left, name, "section")
        if height == width == 1:
            self.sheet.name(name, 2, left)
        else:
            self.sheet.name(name, 2, left, height + 1, left + width - 1)
        self._column += width + 1
        return left

    def array(self, name: str, formula: str, height: int, width: int) -> Corner:
        """An array formula named {name}_table, with {name}_height and {name}_ready beside it.

        LibreOffice opens an array as already due for calculation, and then tells its readers of no edit.
        So they ask {name}_ready, which depends on the array's own inputs.
        """
        self.value(f"{name}_height", height)
        inputs = ",".join(dict.fromkeys(_NAME.findall(formula))).replace("bom_summary_table", "bom_summary_ready")
        self.value(f"{name}_ready", Formula(f"=AND(COUNTA({inputs})>=0,ISTEXT(INDEX({name}_table,1,1)))"))
        left = self._next_block(f"{name}_table", height, width)
        self.sheet.blank(range(2, height + 2), range(left, left + width), "plain")
        first, last = f"{column_letters(left)}2", f"{column_letters(left + width - 1)}{height + 1}"
        self.sheet.put(2, left, ArrayFormula(f"{first}:{last}", formula))
        return Corner(self.sheet.page.title, 2, left)

    def value(self, name: str, value: object) -> None:
        self.block(name, [[value]])

    def absent(self, inputs: Sequence[FormLayout | TableLayout]) -> None:
        """The cell that says whether the LCA_ functions are unknown to this program."""
        self.block(ABSENT, [[Formula(absent_formula(each.range_name for each in inputs))]], is_shown=False)

    def absent_like(self, array: str) -> None:
        """The same from one of the arrays, which costs no call of its own."""
        is_unknown = f"IFERROR(ERROR.TYPE(INDEX({array}_table,1,1))={NAME_ERROR},FALSE)"
        self.block(ABSENT, [[Formula(f"=IF({array}_ready,FALSE,{is_unknown})")]], is_shown=False)

    def method_column(self, methods: Sequence[str]) -> None:
        """default_column: which of the Defaults sheet's methods the method cell names."""
        self.choices("method", methods)
        self.keys("method")
        self.value("default_method", methods[0])
        self.value("default_column", Formula(f"=IFERROR(MATCH({key_of('method', 'method')},default_methods,0),1)"))

    def corners(
        self, inputs: Sequence[FormLayout | TableLayout], methods: Sequence[str], plain: Sequence[str] = ()
    ) -> None:
        """table_corners: where each input range starts now, for findings to name their cells; and which tables the
        workbook carries, for them to say so when the add-in has others. `plain` are results for them to check."""
        rows = []
        for each in inputs:
            first, sheet = f"INDEX({each.range_name},1,1)", each.sheet.say(self.sheet.canvas.language)
            rows.append([each.name, Formula(f'="{sheet}!"&ADDRESS(ROW({first}),COLUMN({first}),4)')])
        results = [[PLAIN_PREFIX + name, Formula(f"={PLAIN_PREFIX}{name}")] for name in plain]
        stamp = f'={STAMP_FINGERPRINT}&" {" ".join(methods)}"'
        self.block("table_corners", [*rows, [TABLES_ROW, Formula(stamp)], *results])

    def choices(self, name: str, values: Iterable[object]) -> None:
        self.block(f"{name}_list", [[value] for value in values])

    def choices_of(self, vocabulary: str) -> None:
        self.choices(vocabulary, names.labels(vocabulary))

    def keys(
        self,
        name: str,
        vocabularies: Sequence[str] = (),
        further: Callable[[str], Sequence[object]] = lambda _key: (),
        only: Sequence[str] | None = None,
    ) -> None:
        """Every spelling with its key, and `further` facts about that key."""
        rows = [
            [spelling, key, *further(key)]
            for vocabulary in vocabularies or [name]
            for spelling, key in names.vocabulary(vocabulary).spellings.items()
            if only is None or key in only
        ]
        self.block(f"{name}_keys", rows)
