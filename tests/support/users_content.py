"""Adds what a user would to a workbook, at random, and finds it again. It knows cells by their labels alone."""

import io
import re
from dataclasses import dataclass, field

import openpyxl
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import quote_sheetname
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table
from PIL import Image as Picture

from tests.support.editing import named
from tests.workbooks.test_excel_rules import schema_errors
from xl_lca.files.package import Package

INPUTS = ("curb_mass_kg", "fuel_l_100km", "seats", "length_mm")
RESULTS = ("g_per_km", "materials_kgco2e", "use_kgco2e")
# By a table's name: the columns that tell its rows.
TABLES = {"production_table": (1,), "replacements_table": (0,), "bom_table": (0, 3), "mappings_table": (0,)}
KEPT = "Kept items"


def absolute(cell):
    return f"{quote_sheetname(cell.parent.title)}!${cell.column_letter}${cell.row}"


def schema_faults(path):
    """Our long sheets are cut short first, since they take the checker far longer than all the rest."""
    package, short = Package.open(path), {}
    for part in (part for part in package.sheets.values() if len(package.parts[part]) > 100_000):
        short[part] = re.sub(rb"<row [^>]*>.*?</row>", lambda row: row[0] * (b"note " in row[0]), package.parts[part])
    path.with_name("short.xlsx").write_bytes(package.with_parts(short))
    return schema_errors(path.with_name("short.xlsx"))


def table_of(book, name):
    ((sheet, _),) = book.defined_names[name].destinations
    return book[sheet]


def label(cell):
    """What tells the row of a cell on one of our tables."""
    book = cell.parent.parent
    name = next(name for name in TABLES if name in book.defined_names and table_of(book, name) is cell.parent)
    return name, *(cell.parent.cell(cell.row, at + 1).value for at in TABLES[name])


@dataclass
class Added:
    notes: set = field(default_factory=set)
    # By their text: the rows that notes and comments belong to.
    beside: dict = field(default_factory=dict)
    comments: dict = field(default_factory=dict)
    # By a cell of their own sheet, or a name: our name that it must equal.
    mirrors: dict = field(default_factory=dict)
    # By our input's name: its formula and value.
    linked: dict = field(default_factory=dict)
    constants: dict = field(default_factory=dict)
    sheets: list = field(default_factory=list)
    charts: int = 0
    pictures: int = 0

    def add_to(self, path, random):
        book = openpyxl.load_workbook(path)
        own = book.create_sheet(
            random.choice(["Mine", "我的 表", "Bob's"]) + str(len(self.sheets)), random.randrange(9)
        )
        self.sheets.append(own.title)
        self._own_sheet(book, own, random)
        ours = [sheet for sheet in book if sheet.title not in (*self.sheets, KEPT)]
        for _ in range(12):
            self._note(random.choice(ours), random)
        for _ in range(4):
            self._over_ours(random.choice(ours), random)
        for name in (name for name in TABLES if name in book.defined_names):
            self._on_rows(table_of(book, name), random)
        key = random.choice([key for key in INPUTS if key not in self.comments.values()])
        named(book, key).comment = Comment(text := self._text("comment"), "tester")
        self.comments[text] = key
        self._objects(random.choice([sheet for sheet in ours if sheet.sheet_state == "visible"]), own)
        book.save(path)

    def _text(self, kind):
        self.notes.add(text := f"{kind} {len(self.notes)} 备注")
        return text

    def _own_sheet(self, book, own, random):
        for row in (["Item", "kg"], ["a", 3], ["b", 4]):
            own.append(row)
        own.add_table(Table(displayName=f"Items{len(self.sheets)}", ref="A1:B3"))
        own["B2"].font, own["B2"].number_format = Font(bold=True, color="FF123456"), '0.000" kg"'
        own["B2"].fill = PatternFill("solid", start_color="FFABCDEF")
        own.conditional_formatting.add("B2:B3", CellIsRule("greaterThan", ["3"], font=Font(color="FF654321")))
        own.add_data_validation(DataValidation("list", '"a,b"', sqref="A2:A3"))
        own["A2"].comment = Comment(self._text("own comment"), "tester")
        own["C1"], self.constants[own.title, 1, 3] = "=SUM(B2:B3)", 7
        for row, key in enumerate((*INPUTS, *RESULTS), 1):
            name = f"my_{key}_{len(self.sheets)}"
            book.defined_names[name] = DefinedName(name, attr_text=absolute(named(book, key)))
            formula = random.choice(
                [name, key, absolute(named(book, key)), absolute(named(book, key)).replace("$", "")]
            )
            own.cell(row, 5, f"={formula}+0")
            self.mirrors[own.title, row, 5] = key
        plant = table_of(book, "production_table")
        electricity = next(row for row in plant.iter_rows(min_row=6) if row[2].value == 400)[2]
        own["F1"], self.constants[own.title, 1, 6] = f"={absolute(electricity)}", 400
        own["F2"], self.constants[own.title, 2, 6] = "=SUM(Plant!C6:C20)", 425
        if free := [key for key in INPUTS if key not in self.linked]:
            cell = named(book, key := random.choice(free))
            own["G1"] = cell.value / 2
            self.linked[key] = own.title, cell.value
            cell.value = f"={absolute(own['G1'])}*2"
        self._objects(own, own)

    def _objects(self, sheet, own):
        chart, png = BarChart(), io.BytesIO()
        chart.add_data(Reference(own, 2, 2, 2, 3))
        sheet.add_chart(chart, "Z3")
        Picture.new("RGB", (4, 4), (self.pictures, 0, 0)).save(png, "png")
        sheet.add_image(Image(png), "Z30")
        self.charts, self.pictures = self.charts + 1, self.pictures + 1

    def _note(self, sheet, random):
        """In any cell that is not drawn, and that is neither an input nor under a table."""
        is_table = sheet.freeze_panes == "A6"
        for _ in range(50):
            row, column = random.randint(1, 60), random.randint(1, 30)
            cell = sheet.cell(row, column)
            is_input = (is_table and row >= 5 and column < 18) or (not is_table and column < 4)
            if not (cell.has_style or cell.value is not None or is_input or cell.coordinate in sheet.merged_cells):
                cell.value = self._text("note")
                return

    def _over_ours(self, sheet, random):
        """Over a title, a note or a link."""
        cells = [cell for row in sheet.iter_rows(max_row=2) for cell in row if cell.style.startswith("LCA ")]
        words = [cell for cell in cells if cell.data_type == "s" and cell.value and cell.value not in self.notes]
        if words and sheet.sheet_state == "visible":
            random.choice(words).value = self._text("typed")

    def _on_rows(self, sheet, random):
        rows = [row for row in sheet.iter_rows(min_row=6) if label(row[0])[1]]
        column = max(cell.column for cell in sheet[5] if cell.value is not None) + 1
        sheet.cell(5, column, self._text("heading"))
        for row in random.sample(rows, min(3, len(rows))):
            if sheet.cell(row[0].row, column).value is None:
                self.beside[sheet.cell(row[0].row, column, self._text("remark")).value] = label(row[0])
            if not row[1].comment:
                row[1].comment = Comment(text := self._text("comment"), "tester")
                self.comments[text] = label(row[0])

    def check(self, path, gone=()):
        """Only what stood in the rows that are `gone`, or on a sheet that is, may be among the kept items."""
        book = openpyxl.load_workbook(path)
        cells = [cell for sheet in book for cell in sheet._cells.values()]
        texts = [(cell.value, cell) for cell in cells if cell.value in self.notes]
        texts += [(cell.comment.text, cell) for cell in cells if cell.comment]
        # A review that is taken along still shows what was typed on it.
        texts = [(text, cell) for text, cell in texts if not text.startswith("typed") or cell.parent.title == KEPT]
        assert sorted(text for text, _ in texts) == sorted(self.notes)
        for text, cell in texts:
            wanted = self.beside.get(text) or self.comments.get(text)
            if cell.parent.title == KEPT:
                assert wanted is None or wanted[1] in gone, text
                assert "!" in cell.parent.cell(cell.row, 1).value
            elif wanted:
                assert cell is named(book, wanted) if isinstance(wanted, str) else label(cell) == wanted, text
        for key, (sheet, _) in self.linked.items():
            assert named(book, key).value == f"={quote_sheetname(sheet)}!$G$1*2"
        for own in (book[title] for title in self.sheets):
            look = own["B2"].font.b, own["B2"].font.color.rgb, own["B2"].fill.start_color.rgb, own["B2"].number_format
            assert look == (True, "FF123456", "FFABCDEF", '0.000" kg"')
            ((rule,),) = (each.rules for each in own.conditional_formatting)
            assert (rule.dxf.font.color.rgb, len(own.tables), own.data_validations.count) == ("FF654321", 1, 1)
        plotted = (chart.series[0].val for sheet in book for chart in sheet._charts)
        theirs = [values for values in plotted if values and "$B$2:$B$3" in values.numRef.f]
        assert (len(theirs), sum(len(sheet._images) for sheet in book)) == (self.charts, self.pictures)

    def check_results(self, cell, named_value):
        for place, key in self.mirrors.items():
            assert cell(*place) == named_value(key), (place, key)
        assert {place: cell(*place) for place in self.constants} == self.constants
        assert {key: named_value(key) for key in self.linked} == {key: x for key, (_, x) in self.linked.items()}
