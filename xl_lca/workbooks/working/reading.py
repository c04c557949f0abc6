"""Steps that read inputs, by their fields' declarations. Each gives a value, a blank, or the mark of one unread."""

import itertools
from collections.abc import Collection, Container, Mapping, Sequence
from typing import NamedTuple

from openpyxl.utils import quote_sheetname

from xl_lca.core import names
from xl_lca.core.cells import column_letters
from xl_lca.core.fields import Field
from xl_lca.core.results import BASIS_LABELS
from xl_lca.core.text import Text
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.drawing.inputs import TABLE_TOP, Heading, Row, unit_below
from xl_lca.workbooks.layout import ROWS_IN_RESERVE, FormLayout, TableLayout
from xl_lca.workbooks.working.blocks import UNREAD, Block, Check
from xl_lca.workbooks.working.sheet import Working, problems

# A column's name runs on this far below its table, so that entries down there are seen.
_ROWS_BELOW = 900
# What `names.fold` leaves out. Wildcards become marks that match only themselves.
_FOLDS = (
    dict.fromkeys(" _-/,:().–", ""),
    dict.fromkeys("（）·，：\u3000\xa0", "") | {"*": "＊", "?": "？", "~": "～"},
)
_FULL_WIDTH = "".join(map(chr, range(ord("Ａ"), ord("Ｚ") + 1)))
_LONGEST_COUNT = 190
_FORM_STEPS = {"at": Text("Place in the form", "在表单中的位置"), "typed": Text("Entered", "填写值")}
# The commonest of what `labels.is_total` knows. Another label is taken for a name, and so gives no result.
_TOTALS = ("Total", "Totals", "Subtotal", "Grand total", "Sum", "合计", "小计", "总计", "共计", "汇总", "总重")
# As spreadsheets count days: 1950 to 2199.
_DAYS = (18_264, 109_574)


def number(cell: str, field: Field) -> str:
    least, most = _DAYS if field.kind == "date" else field.limits.possible
    fits = f"MEDIAN({least:G},{cell},{most:G})={cell}"
    fits = f"OR({cell}=0,{fits})" if least > 0 and field.kind == "number" and field.limits.zero_means_none else fits
    fits = f"AND({fits},MOD({cell},1)=0)" if field.whole else fits
    return f'IF(TRIM({cell})="","",IF({fits},{cell},{UNREAD}))'


def is_unusual(value: str, field: Field) -> list[Check]:
    least, most = field.limits.usual
    outside = [f"{value}<{least:G}"] * (least > 0) + [f"{value}>{most:G}"] * (most < 1e12)
    return [(f"AND(N({value})>0,OR({','.join(outside)}))", "unusual")] if outside else []


def listed(text: str, table: str, otherwise: str = UNREAD) -> str:
    """What a name stands for, if it is spelt just as in the table. A wildcard would match another."""
    found = f"IF(VLOOKUP({text},{table},1,0)={text},VLOOKUP({text},{table},2,0),{otherwise})"
    return f'IF({text}="","",{found if otherwise == UNREAD else f"IFERROR({found},{otherwise})"})'


def vocabulary(working: Working, *vocabularies: str, folded: bool = False) -> str:
    """A table of each spelling and its name in the workbook's language."""
    name = "_".join((*vocabularies, "folded" if folded else "names"))
    if working.has_table(name):
        return f"w_{name}"
    keys = {spelling: names.find(spelling, *vocabularies) or "" for spelling in names.spellings(*vocabularies)}
    # A kind of data has one name in every line.
    labels = {text: [BASIS_LABELS.get(key) or names.label(key, *vocabularies)] for text, key in keys.items()}  # type: ignore[call-overload]
    return working.spellings(name, labels, folded)


def place_in(form: FormLayout, key: str) -> dict[str, object]:
    """An input whose row was deleted is placed at the form's heading."""
    row = Formula(f"IFERROR(ROW({key}),w_{form.name}_above)")
    return {"label": form.record.label(key), "sheet": form.sheet, "row": row}


def read_form(working: Working, form: FormLayout) -> None:
    """Each number, date and name as w_{key}. A factor is for the caller to read, and a name of an open list
    stays as typed if it is unknown."""
    fields, keys = form.record.fields(), [row.key for _, rows in form.sections for row in rows]
    working.value(f"{form.name}_above", "Rows above the form", "表单上方的行数", f"ROW(INDEX({form.range_name},1,1))-1")
    working.value(f"{form.name}_units", "Column of the units", "单位所在列", f"COLUMNS({form.range_name})")
    for step, heading in _FORM_STEPS.items():
        if step not in working.values.columns:
            working.values.given(step, *heading, [])
    for key, field in ((key, fields[key]) for key in keys if fields[key].kind != "text"):
        label, unit = (f"INDEX({form.range_name},[at],{column})" for column in (1, f"w_{form.name}_units"))
        is_changed = f'OR({label}<>[label],{unit}&""<>[unit]&"")'
        errors = [(f'IF([typed]="",FALSE,{is_changed})', "unit_changed")]
        place = place_in(form, key) | {"unit": _printed(working, form, key)}
        place["at"] = Formula(f"[row]-w_{form.name}_above")
        # An input whose row was deleted is blank.
        place["typed"] = Formula(f'IF([at]=0,"",TRIM({key}))')
        if field.per is not None:
            working.values.add(**place, **problems(errors))
            continue
        read = f'IF([at]=0,"",{number(key, field)})'
        if field.kind == "name":
            unknown = f'IF([typed]={UNREAD},{UNREAD},"#"&[typed])' if field.open_ended else UNREAD
            read = listed("[typed]", vocabulary(working, *field.vocabularies), unknown)
        checks = problems([(f"[amount]={UNREAD}", "unread"), *errors], is_unusual("[amount]", field))
        working.name(f"w_{key}", "values", "amount", working.values.height)
        working.values.add(amount=Formula(read), **place, **checks)
    # A value beside a label that is no input is one more than the inputs have.
    # The name of a deleted row is an error value, which counts as filled in some programs.
    counts = [""]
    for key in keys:
        count = f"+IFERROR(COUNTA({key})-ISERROR({key}),0)"
        counts[-1:] = [counts[-1] + count] if len(counts[-1] + count) <= _LONGEST_COUNT else [counts[-1], count]
    filled = "0"
    for batch, count in enumerate(counts):
        working.value(f"{form.name}_filled{batch}", "Inputs filled in so far", "累计已填写的输入项", filled + count)
        filled = f"w_{form.name}_filled{batch}"
    values = f"INDEX({form.range_name},1,2):INDEX({form.range_name},ROWS({form.range_name}),2)"
    place = place_in(form, keys[0]) | {"label": form.sheet}
    working.check(place, [(f"ISERROR(SUM({form.range_name}))", "error_value")])
    working.check(place, [(f"COUNTA({values})<>{filled}", "stray")])


def unless_deleted(formula: str) -> str:
    """For a step that names a form's input, whose row may be deleted. `read_form` tells of an error value in it."""
    return f'IFERROR({formula},"")'


def _printed(working: Working, form: FormLayout, key: str) -> object:
    """The unit beside an input, as it was drawn."""
    cell = working.canvas.area(key)
    return working.canvas.sheets[cell.sheet].value(cell.top, cell.left + 1)


def fold(block: Block, key: str, label: Text, text: str) -> None:
    """[{key}_fold] is the text as Python compares it."""
    for name, changes in zip((f"{key}_half", f"{key}_fold"), _FOLDS, strict=True):
        for old, new in changes.items():
            text = f'SUBSTITUTE({text},"{old}","{new}")'
        block.step(name, f"{label.en}, without marks", f"{label.zh}（去符号）", text)
        text = f"[{name}]"


class Usual(NamedTuple):
    """The formula of a row's name, the table that lists the usual ones, and their keys."""

    text: str
    table: str
    names: Container[str]


class Rows:
    """A block with a row for each of a table's rows that is in use, wherever that is and however it got there."""

    def __init__(
        self, working: Working, table: TableLayout, drawn: Sequence[Row], height: int, to_insert: int = 40
    ) -> None:
        self.working, self.table, self.fields = working, table, table.record.fields()
        self._drawn = drawn
        self.block = working.block(table.name, *table.sheet, height, idle='[n]=""')
        self.keys = [key for key in table.columns if isinstance(key, str)]
        # The rows that are looked at, from the heading down.
        self.reach = len(drawn) + 1 + to_insert
        self.heading = {
            "label": table.sheet,
            "sheet": table.sheet,
            "row": Formula(f"ROW({self.cell(self.keys[0], '1')})"),
        }
        self._read: list[str] = []
        self._bottom = TABLE_TOP + len(drawn) + ROWS_IN_RESERVE + _ROWS_BELOW
        for key in self.keys:
            self._define(self.name(key), key, key)
        for at in range(0, len(self.keys), 3):
            self._check_headings(self.keys[at : at + 3])
        working.check(self.heading, [(f"ISERROR(SUM({table.range_name}))", "error_value")])
        self.block.common(sheet=working.canvas.quoted(table.sheet), row=f"ROW({self.cell(self.keys[0])})")

    def _define(self, name: str, first: str, last: str) -> None:
        """From the heading down, so that it follows inserted rows and columns."""
        canvas = self.working.canvas
        left, right = (column_letters(self.table.columns.index(key) + 1) for key in (first, last))
        cells = f"{quote_sheetname(self.table.sheet.say(canvas.language))}!${left}${TABLE_TOP}:${right}${self._bottom}"
        canvas.names[name] = cells

    def _check_headings(self, keys: Sequence[str]) -> None:
        language = self.working.canvas.language
        drawn = " | ".join(unit_below(self.fields[key].heading).say(language).replace("\n", "") for key in keys)
        found = '&" | "&'.join(self.cell(key, "1") for key in keys)
        is_changed = f'IFERROR(SUBSTITUTE({found},CHAR(10),"")<>[label],TRUE)'
        self.working.check(self.heading | {"label": drawn}, [(is_changed, "heading")])

    def name(self, key: str) -> str:
        return f"in_{self.table.name}_{key}"

    def cell(self, key: str, at: str = "[n]") -> str:
        return f"INDEX({self.name(key)},{at})"

    def pick(self, idle: Collection[str] = (), usual: Mapping[str, Usual] | None = None) -> None:
        """A row is in use once it has more than its `idle` inputs, or a name that is not a `usual` one."""
        usual = usual or {}

        def is_in_use(row: Mapping[str, object]) -> bool:
            return any(str(row[key]) not in usual[key].names if key in usual else key not in idle for key in row)

        self.block.in_use = sum(is_in_use(row) for row in self._drawn if not isinstance(row, Heading))
        groups = itertools.groupby(self.table.columns, lambda key: key in self.keys and key not in idle)
        runs = [[str(key) for key in run] for counts, run in groups if counts]
        counts = [self.filled(run, "[#]", "[#]") for run in runs]
        for key, (text, choices, _) in usual.items():
            is_odd = f'IFERROR(IF({text}="",0,IF({text}=VLOOKUP({text},{choices},1,0),0,1)),1)'
            counts.append(self.along(f"odd_{key}", Text("unusual name", "非常用名称"), is_odd))
        while len("+".join(counts)) > _LONGEST_COUNT:
            longest = counts.index(max(counts, key=len))
            counts[longest] = self.along(f"filled{longest}", Text("cells filled", "已填单元格"), counts[longest])
        is_used = f"SIGN({'+'.join(counts)})"
        if self.table.record.total_keys:
            is_used = f"IF({self.along('filled', Text('in use', '是否使用'), is_used)}=0,0,1-{self._totals()})"
        so_far = f"[^{self.table.name}_used]+{is_used}"
        used = self.along("used", Text("rows in use so far", "累计使用行数"), so_far).replace("[", "[strips.")
        self.block.step("n", "Place in the table", "在表中的位置", f'IFERROR(MATCH([#],{used},0),"")', is_gated=False)
        self.working.check(self.heading, [(f"MAX({used})>{self.block.height}", "full")])
        self.check_below(runs)

    def is_total(self, text: str) -> str:
        table = self.working.spellings("totals", dict.fromkeys(_TOTALS, ()))
        return f"IFERROR(VLOOKUP({text},{table},1,0)={text},FALSE)"

    def _totals(self) -> str:
        """A step that is 1 in a total's row."""
        record = self.table.record
        name, heading = (f"TRIM({self.cell(key, '[#]')})" for key in (record.total_keys[0], record.heading_key))
        label = self.along("label", Text("label", "名称"), f'IF({name}="",{heading},{name})')
        others = [key for key in self.keys if key not in (record.heading_key, *record.total_keys)]
        groups = itertools.groupby(self.table.columns, others.__contains__)
        more = [self.filled([str(key) for key in run], "[#]", "[#]") for counts, run in groups if counts]
        counted = self.along(
            "label_is_total", Text("labelled as a total", "名称为合计"), f"IF({self.is_total(label)},1,0)"
        )
        for at, count in enumerate(more):
            counted = self.along(f"total{at}", Text("is a total", "是否合计行"), f"IF({counted}=0,0,1-SIGN({count}))")
        return counted

    def check_below(self, runs: Sequence[Sequence[str]]) -> None:
        for run in runs:
            below = self.filled(run, str(self.reach + 1), f"ROWS({self.name(run[0])})")
            self.working.check(self.heading, [(f"{below}>0", "out_of_reach")])

    def filled(self, run: Sequence[str], top: str, bottom: str) -> str:
        """How many cells of neighbouring columns are filled. The columns need a name of their own:
        a program sees no edit between two that the formula names."""
        if len(run) == 1:
            return f"COUNTA({':'.join(dict.fromkeys((self.cell(run[0], top), self.cell(run[0], bottom))))})"
        name = f"in_{self.table.name}_{self.keys.index(run[0]) + 1}_{self.keys.index(run[-1]) + 1}"
        self._define(name, run[0], run[-1])
        return f"COUNTA(INDEX({name},{top},1):INDEX({name},{bottom},COLUMNS({name})))"

    def along(self, key: str, heading: Text, formula: str, at_heading: object = 0) -> str:
        """A step for every row of the table, in use or not. Returns its cell."""
        strips = self.working.block("strips", "The input tables, row by row", "各输入表逐行扫描")
        key, sheet = f"{self.table.name}_{key}", self.table.sheet
        cells = [at_heading, *[Formula(formula)] * (self.reach - 1)]
        strips.given(key, f"{sheet.en}: {heading.en}", f"{sheet.zh}：{heading.zh}", cells)
        return f"[{key}]"

    def step(self, key: str, heading: Text, formula: str) -> None:
        """One that may give the mark of an unread input."""
        self.block.step(key, *heading, formula)
        self._read.append(key)

    def read(self, *keys: str) -> None:
        """Each as the step [in_{key}]. A name of an open list stays as typed, and so does a factor's."""
        for key in keys:
            field, cell = self.fields[key], self.cell(key)
            formula = f"TRIM({cell})"
            if field.kind == "name" and not field.open_ended:
                self.block.step(f"typed_{key}", *field.label, formula)
                formula = listed(f"[typed_{key}]", vocabulary(self.working, *field.vocabularies))
            elif field.kind == "number" and field.per is None:
                formula = number(cell, field)
                self.block.checks["warning"] += is_unusual(f"[in_{key}]", field)
            elif field.kind == "number":
                formula = number_or_name(cell)
            self.step(f"in_{key}", field.heading, formula)

    def open_name(self, key: str, table: str, step: str = "") -> None:
        """[{step}] or [{key}] is the name in a table of folded spellings, or else the user's own, folded, after #."""
        label = self.fields[key].label
        self.read(key)
        fold(self.block, key, label, f"[in_{key}]")
        own = f'IF(ISNUMBER(FIND(UPPER(LEFT([{key}_fold],1)),"{_FULL_WIDTH}")),{UNREAD},"#"&[{key}_fold])'
        formula = f'IF([in_{key}]="","",IFERROR(VLOOKUP([{key}_fold],{table},2,0),{own}))'
        self.step(step or key, Text(f"{label.en}, as known", f"{label.zh}（标准名）"), formula)

    def need(self, keys: Sequence[str], when: str = "") -> None:
        blank = "OR(" + ",".join(f'[in_{key}]=""' for key in keys) + ")"
        self.block.error(f"AND({when},{blank})" if when else blank, "missing")

    def done_reading(self) -> None:
        """An unread input is the first thing to tell of a row."""
        self.block.error(f"COUNTIF([{self._read[0]}]:[{self._read[-1]}],{UNREAD})>0", "unread")


def number_or_name(cell: str) -> str:
    return f"IF(ISNUMBER({cell}),{cell},TRIM({cell}))"


class Picked:
    """A block with a row for each row of a span whose step `mark` has its place in that span.
    The inputs as drawn have at `most` so many, and the `spare` rows are for later ones."""

    def __init__(self, working: Working, name: str, title: Text, span: str, mark: str, most: int, spare: int) -> None:
        self.span, height = span, most + spare
        self.block = working.block(name, *title, height, idle='[n]=""')
        self.block.in_use = most
        place = f'IF([#]>COUNT([{span}.{mark}]),"",SMALL([{span}.{mark}],[#]))'
        self.block.step("n", "Place above", "在上表中的位置", place, is_gated=False)
        self.block.common(sheet=self.of("sheet") + '&""', row=self.of("row"))
        last = {"label": title} | {key: Formula(f"INDEX([{name}.{key}],{height})") for key in ("sheet", "row")}
        working.check(last, [(f"COUNT([{span}.{mark}])>{height}", "full")])

    def of(self, key: str) -> str:
        return f"INDEX([{self.span}.{key}],[n])"
