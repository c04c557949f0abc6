"""Edits a workbook as a user's script would, with openpyxl. Saving drops the stored results."""

import re
from contextlib import closing, contextmanager

import openpyxl

from xl_lca.files.package import Package


@contextmanager
def edited(path):
    book = openpyxl.load_workbook(path)
    yield book
    book.save(path)


def without_stored_results(path, copy):
    openpyxl.load_workbook(path).save(copy)
    assert all(cell.value is None for cell in openpyxl.load_workbook(copy, data_only=True).worksheets[0][4][1:2])
    return copy


def named(book, name):
    ((sheet, reference),) = book.defined_names[name].destinations
    return book[sheet][reference.replace("$", "")]


def address(cell):
    return f"{cell.parent.title}!{cell.coordinate}"


def row_of(sheet, *first_cells):
    """The cells of the first table row that starts with these values, by their heading."""
    headings = [cell.value for cell in sheet[5]]
    for row in sheet.iter_rows(min_row=6):
        if tuple(cell.value for cell in row[: len(first_cells)]) == first_cells:
            return dict(zip(headings, row, strict=True))
    raise LookupError(first_cells)


def stored(path, name):
    # Read-only, it parses no other sheet.
    with closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as book:
        return named(book, name).value


def rewrite(path, part, change):
    """Changes one part's XML, named by its sheet or its path, and keeps the stored results."""
    package = Package.open(path)
    part = package.sheets.get(part, part)
    path.write_bytes(package.with_parts({part: change(package.parts[part])}))
    return path


def with_row(number, cells):
    return lambda xml: xml.replace(b"</sheetData>", f'<row r="{number}">{cells}</row></sheetData>'.encode())


def typed_into(path, typed):
    """Into the sheets' XML, which is quicker than openpyxl. Each cell keeps its style."""
    package = Package.open(path)
    parts = dict(package.parts)
    for where, value in typed.items():
        sheet, cell = where.split("!")
        content = f"><v>{value}</v>"
        if isinstance(value, str):
            content = f"><f>{value[1:]}</f>" if value[0] == "=" else f' t="inlineStr"><is><t>{value}</t></is>'
        old, part = rb'(<c r="%s" s="\d+")(?:[^>]*/>|.*?</c>)' % cell.encode(), package.sheets[sheet]
        parts[part], count = re.subn(old, rb"\1%s</c>" % content.encode(), parts[part])
        assert count == 1, where
    path.write_bytes(package.with_parts(parts))
    return path
