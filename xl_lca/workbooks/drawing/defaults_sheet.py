"""The locked sheet of default tables, stamped with the format version and the tables' fingerprint."""

from collections.abc import Sequence

from xl_lca.core import names, units
from xl_lca.core.cells import column_letters
from xl_lca.core.factors import all_built_in
from xl_lca.core.tables import ROW_VOCABULARIES, Default, fingerprint, installed_values, tables
from xl_lca.core.text import Text, same
from xl_lca.workbooks import layout
from xl_lca.workbooks.drawing.canvas import Canvas, Sheet

_NOTE = Text(
    "A locked copy, for the defaults shown beside the inputs and for verifiers. Results always use the tables "
    "installed with xl-lca, and validation compares the two. To use your own figure, enter it in an input cell.",
    "本表为锁定副本，用于在输入旁显示缺省值并供核查。结果始终按 xl-lca 安装的缺省值表计算，校验时会比对两者。"
    "如需使用自己的数值，请填入输入单元格。",
)
_DIRECT = Text("Direct CO2 only", "仅直接 CO2")
_NONE = "–"


def draw_defaults(
    canvas: Canvas,
    kind: str,
    methods: Sequence[str],
    with_built_in: bool = False,
    further: Sequence[layout.FurtherDefaults] = (),
) -> None:
    source_column = 4 + len(methods)
    key_column = source_column + 1
    sheet = canvas.sheet(Text("Defaults", "缺省值"), [34, 23, 15, *[11] * len(methods), 52, 40], landscape=False)
    sheet.title(Text("Default tables", "缺省值表"))
    sheet.paragraph(2, _NOTE, "note", source_column)
    of_tables = fingerprint(installed_values(methods))
    stamp = (
        (layout.STAMP_KIND, Text("Kind of workbook", "工作簿类型"), kind),
        (layout.STAMP_FORMAT, Text("Format version", "格式版本"), layout.FORMAT_VERSION),
        (layout.STAMP_LANGUAGE, Text("Language", "语言"), canvas.language),
        (layout.STAMP_FINGERPRINT, Text("Fingerprint of the tables", "缺省值表指纹"), of_tables),
    )
    for row, (name, label, value) in enumerate(stamp, 3):
        sheet.put(row, 1, label, "label")
        sheet.put(row, 2, value, "label", align="left")
        sheet.name(name, row, 2)

    top = row = 4 + len(stamp)
    headings = (Text("Name", "名称"), Text("Applies to", "适用车型"), Text("Unit", "单位"), *map(same, methods))
    for column, heading in enumerate((*headings, Text("Source", "来源"), Text("Key", "键")), 1):
        sheet.put(top, column, heading, "heading", align="right" if 4 <= column < source_column else "left")
    all_tables = [tables(method) for method in methods]
    for table, title in {name: title for each in all_tables for name, title in each.titles.items()}.items():
        row += 1
        sheet.band(row, title, "section", key_column)
        for key in dict.fromkeys(key for each in all_tables for key in each.entries if key[0] == table):
            row += 1
            entries = [each.entries.get(key) for each in all_tables]
            present = [entry for entry in entries if entry]
            sheet.put(row, 1, names.label(key[1], *ROW_VOCABULARIES), "label", align="left")
            sheet.put(row, 2, names.label(key[2], *ROW_VOCABULARIES) if key[2:] else None, "label", align="left")
            sheet.put(row, 3, units.label(present[0].unit), "shown", align="left")
            for column, entry in enumerate(entries, 4):
                sheet.put(row, column, entry.printed if entry else _NONE, "label", align="right")
            sources = "; ".join(dict.fromkeys(canvas.cited(entry.source) for entry in present))
            sheet.put(row, source_column, sources, "shown", align="left")
            sheet.put(row, key_column, "/".join(key), "shown", align="left")
    sheet.name("default_methods", top, 4, top, source_column - 1)
    sheet.name("default_values", top + 1, 4, row, source_column - 1)
    sheet.name("default_units", top + 1, 3, row)
    sheet.name("default_keys", top + 1, key_column, row)
    sheet.name("default_sources", top + 1, source_column, row)
    for each in further:
        row = _draw_further(sheet, each, row + 2, source_column)
    # The keys are the formulas' business, and they are in English.
    if canvas.language != "en":
        sheet.hidden_columns.add(key_column)
    sheet.page.print_area = f"A1:{column_letters(source_column)}{row}"
    sheet.page.print_title_rows = f"{top}:{top}"
    if with_built_in:
        _draw_built_in(sheet, row + 2, source_column)
    sheet.page.protection.sheet = True
    sheet.page.protection.formatColumns = False


def _draw_further(sheet: Sheet, table: layout.FurtherDefaults, top: int, source_column: int) -> int:
    """Returns the last row."""
    sheet.band(top, table.title, "section", source_column + 1)
    for row, each in enumerate(table.rows, top + 1):
        _draw_row(sheet, row, each.label, each.applies_to, each.default, source_column)
        sheet.put(row, source_column + 1, each.key, "shown", align="left")
    bottom = top + len(table.rows)
    sheet.name(f"default_{table.name}_values", top + 1, 4, bottom)
    sheet.name(f"default_{table.name}_keys", top + 1, source_column + 1, bottom)
    return bottom


def _draw_row(sheet: Sheet, row: int, name: Text, remark: Text, default: Default, source_column: int) -> None:
    sheet.band(row, None, "label", source_column - 1, 5)
    sheet.put(row, 1, name, "label", align="left")
    sheet.put(row, 2, remark, "label", align="left")
    sheet.put(row, 3, units.label(default.unit), "shown", align="left")
    sheet.put(row, 4, default.printed, "label", align="right")
    sheet.put(row, source_column, sheet.canvas.cited(default.source), "shown", align="left")


def _draw_built_in(sheet: Sheet, top: int, source_column: int) -> None:
    sheet.band(
        top,
        Text("Built-in factors, which any factor cell can name", "内置因子（可在任何因子单元格中引用）"),
        "heading",
        source_column + 1,
    )
    factors = all_built_in()
    for row, factor in enumerate(factors, top + 1):
        what = names.label(factor.name.partition("/")[2], *ROW_VOCABULARIES)
        default = Default(factor.value, factor.unit, factor.source)
        _draw_row(sheet, row, same(factor.name), _DIRECT if factor.is_direct else what, default, source_column)
    sheet.name(layout.BUILT_IN_FACTORS, top + 1, 1, top + len(factors), source_column)
