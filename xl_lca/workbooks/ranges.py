"""Records from ranges of cells: forms of labels and values, and tables with a header row."""

import pickle
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from typing import Any

from xl_lca.core import names
from xl_lca.core.cells import Cell, CellError, Corner, Grid, is_blank
from xl_lca.core.fields import AnyRecord, Field, Record, RowTypes
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.numbers import readings
from xl_lca.core.text import Text
from xl_lca.core.units import lacks_its_gallon
from xl_lca.core.values import Reader
from xl_lca.files.labels import is_total

# Columns that show a default beside an input. They lie within the table and are never read.
DEFAULT_HEADINGS = {
    "mass": Text("Default mass (kg)", "缺省质量（kg）"),
    "listed_mass": Text("Mass if blank (kg)", "留空时的质量（kg）"),
    "factor": Text("Default factor", "缺省因子"),
    "usage": Text("Default usage", "缺省使用系数"),
    "count": Text("Default", "缺省值"),
}
_NEVER_READ = {names.fold(spelling) for heading in DEFAULT_HEADINGS.values() for spelling in heading}
# Appendix G repeats its numbered headings, such as "2.1.3 Consumption", above each section.
_CAPTION = re.compile(r"2\.\d\.\d \D")
_MISSPELT_HEADING = 0.8
_SHORT_ROWS, _REMEMBERED_TABLES = 2000, 64
_FOLDED_HEADINGS: dict[type[Record], dict[str, str]] = {}


@frozen
class Range:
    name: str
    cells: Grid
    corner: Corner | None = None
    # For a summary of a table: the row of that table which each of these rows stands for.
    rows: Sequence[int] | None = None

    def place(self, row: int, column: int) -> str:
        row = self.rows[row] if self.rows else row
        if self.corner:
            return self.corner.address(row, column)
        return f"{self.name}, row {row + 1}, column {column + 1}"


def form(record: type[AnyRecord], given: Range | None, reader: Reader) -> AnyRecord:
    with reader.for_list(record) as own:
        return record(**record_arguments(record, {}, {given.name: given} if given else {}, own))


def record_arguments(
    record: type[Record], row_types: RowTypes, ranges: Mapping[str, Range], reader: Reader
) -> dict[str, Any]:
    """A range that is not one of the record's tables is a form."""
    raw: dict[str, object] = {}
    places: dict[str, str] = {}
    for each in (each for name, each in ranges.items() if name not in row_types):
        for key, value, where in _form_entries(record, each, reader):
            if not is_blank(raw.get(key)) and not is_blank(value):
                reader.findings.error("duplicate.value", where, other=places[key])
            elif is_blank(raw.get(key)):
                raw[key], places[key] = value, where
    places |= {name: ranges[name].place(1, 0) for name in row_types if name in ranges}
    arguments = reader.record(record.fields(), raw, lambda key: places.get(key, key))
    for name, (row_type, essential) in row_types.items():
        if name in ranges:
            with reader.for_list(row_type) as own:
                arguments[name] = _records(row_type, essential, ranges[name], own)
    return arguments


def _records(record: type[Record], essential: tuple[str, ...], table: Range, reader: Reader) -> tuple[Record, ...]:
    """Each of a workbook's functions is given the same tables, so a short one is read once."""
    if len(table.cells) + len(reader.factors) > _SHORT_ROWS:
        return tuple(table_rows(record, essential, table, reader))
    records, found = _read_once(pickle.dumps((record, essential, table, reader.apart())))
    reader.findings.extend(found)
    return records


@lru_cache(_REMEMBERED_TABLES)
def _read_once(given: bytes) -> tuple[tuple[Record, ...], list[Finding]]:
    """It reads from its key alone, so it can't be stale. That is bytes, as lists have no hash and TRUE equals 1."""
    record, essential, table, reader = pickle.loads(given)
    return tuple(table_rows(record, essential, table, reader)), reader.findings.as_found()


def _headings(record: type[Record]) -> dict[str, str]:
    return {spelling: key for key, field in record.fields().items() for spelling in (*field.spellings, key)}


def field_of(record: type[Record], heading: object) -> str | None:
    if record not in _FOLDED_HEADINGS:
        _FOLDED_HEADINGS[record] = {names.fold(spelling): key for spelling, key in _headings(record).items()}
    return _FOLDED_HEADINGS[record].get(names.fold(heading)) if isinstance(heading, str) else None


def is_shown_default(heading: object) -> bool:
    return names.fold(str(heading)) in _NEVER_READ


def _form_entries(record: type[Record], form: Range, reader: Reader) -> Iterator[tuple[str, object, str]]:
    if any(len(cells) < 2 for cells in form.cells):
        reader.findings.error("wrong_shape.form", form.place(0, 0), name=form.name)
        return
    at = _unit_column(record, form.cells)
    for row, (label, value, *rest) in enumerate(form.cells):
        if key := field_of(record, label):
            unit = rest[at - 2] if rest else None
            yield key, _in_unit(value, unit, record.fields()[key], form.place(row, at), reader), form.place(row, 1)
        elif not is_blank(value):
            suggestion = names.suggestion(str(label or ""), _headings(record))
            reader.findings.error("unknown_name.key", form.place(row, 0), name=label or "", suggestion=suggestion)


def _unit_column(record: type[Record], rows: Grid) -> int:
    """The third, unless a later one is more like the units: columns of notes may have been inserted."""
    if not rows or len(rows[0]) <= 3:
        return 2
    units = [(cells, record.fields()[key].unit) for cells in rows if (key := field_of(record, cells[0]))]

    def likeness(at: int) -> tuple[int, int]:
        filled = [cells[at] == unit for cells, unit in units if not is_blank(cells[at])]
        # Where no input has a unit, their column is empty.
        return sum(filled), 0 if any(unit for _, unit in units) else -len(filled)

    return max(range(2, len(rows[0])), key=likeness)


def _in_unit(value: Cell, unit: Cell, field: Field, where: str, reader: Reader) -> Cell:
    """A reader believes the unit beside a number, so it counts if it was changed."""
    if is_blank(unit) or unit == field.unit:
        return value
    is_word = isinstance(unit, str) and not unit[0].isdigit()
    clear = "mpg (US)" if is_word and lacks_its_gallon(str(unit)) else unit  # The reader then asks which gallon.
    if not (is_word and field.kind == "number" and readings(f"1 {clear}", field.unit, field.ratio)):
        reader.findings.error("unit.form", where, unit=unit, field=field.heading)
        return value
    return value if is_blank(value) or isinstance(value, CellError) else f"{value} {unit}"


def _is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and any(readings(cell, unit, True) for unit in ("kg", "")))


def table_rows(record: type[Record], essential: tuple[str, ...], table: Range, reader: Reader) -> Iterator[Record]:
    columns = table_columns(record, essential, table, reader)
    if columns is None:
        return
    fields, heading_key, heading = record.fields(), record.heading_key, None
    for row, cells in enumerate(table.cells[1:], 1):
        if cells.count(None) == len(cells):
            continue
        raw: dict[str, Cell] = {
            key: cell for key, at in columns.items() if (cell := cells[at]) is not None and not is_blank(cell)
        }
        if record.total_keys and _is_total(record, raw):
            # "Parts, Subtotal" still heads the rows below.
            heading = heading if is_total(raw.get(heading_key)) else raw.get(heading_key, heading)
            continue
        if heading_key:
            heading = raw.pop(heading_key, heading)
            is_caption = _CAPTION.match(str(raw.get("name"))) and _CAPTION.match(str(raw.get("amount")))
            raw = {} if is_caption else {heading_key: heading, **raw}
        if raw.keys() - {heading_key, "source"}:
            at: Callable[[str], str] = partial(_place_in_row, table, row, columns)
            yield record(**reader.record(fields, raw, at))


def _is_total(record: type[Record], raw: Mapping[str, Cell]) -> bool:
    label = raw.get(record.total_keys[0], raw.get(record.heading_key))
    return is_total(label) and raw.keys() <= {record.heading_key, *record.total_keys}


def _place_in_row(table: Range, row: int, columns: dict[str, int], key: str) -> str:
    return table.place(row, columns.get(key, 0))


def table_columns(
    record: type[Record], essential: tuple[str, ...], table: Range, reader: Reader
) -> dict[str, int] | None:
    columns: dict[str, int] = {}
    strangers = []
    for column, heading in enumerate(table.cells[0]):
        if key := field_of(record, heading):
            if columns.setdefault(key, column) != column:
                reader.findings.error("duplicate.value", table.place(0, column), other=table.place(0, columns[key]))
        elif not is_shown_default(heading):
            strangers.append((column, str(heading or "")))
    if absent := [key for key in essential if key not in columns]:
        reader.findings.error("missing.column", table.place(0, 0), field=record.fields()[absent[0]].heading)
        return None
    unclaimed = [spelling for spelling, key in _headings(record).items() if key not in columns]
    for column, heading in strangers:
        if any(_is_number(cells[column]) for cells in table.cells[1:]):
            misspelt = names.nearest(heading, unclaimed, _MISSPELT_HEADING)
            report = reader.findings.error if misspelt else reader.findings.warning
            suggestion = names.suggestion(heading, unclaimed) if misspelt else ""
            report("unknown_name.column", table.place(0, column), name=heading, suggestion=suggestion)
    return columns
