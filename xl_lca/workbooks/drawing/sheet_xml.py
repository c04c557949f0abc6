"""The parts of a sheet that are simple and many, as XML. openpyxl takes ten times as long over them."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from openpyxl.worksheet.hyperlink import Hyperlink

from xl_lca.core.cells import column_letters
from xl_lca.workbooks.drawing.cell_xml import ABOVE, ROW, escaped

_ROW, _ABOVE = ROW.encode(), ABOVE.encode()


class Marking(NamedTuple):
    """What a conditional format changes."""

    colour: str | None = None
    fill: str | None = None
    is_ruled: bool = False
    number_format: str = ""


class Highlight(NamedTuple):
    condition: str
    marking: Marking
    priority: int
    sets_others_aside: bool = False


class Validation(NamedTuple):
    cells: str
    kind: str = ""
    formula: str = ""
    operator: str = ""
    error: str = ""
    shows_error: bool = False
    # If not, it refuses what is typed.
    only_warns: bool = True
    prompt: str = ""


@dataclass
class Direct:
    """What is on a sheet that openpyxl never sees."""

    widths: dict[int, float] = field(default_factory=dict)
    hidden_columns: set[int] = field(default_factory=set)
    heights: dict[int, float] = field(default_factory=dict)
    # By row and column, as XML with ROW and ABOVE in it.
    cells: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    # A long table, which comes last on its sheet: its first row, and each column's cells.
    top: int = 0
    columns: Sequence[Sequence[str]] = ()
    shared_formulas: int = 0
    merged: list[str] = field(default_factory=list)
    # By their cells.
    highlights: dict[str, list[Highlight]] = field(default_factory=lambda: defaultdict(list))
    validations: list[Validation] = field(default_factory=list)
    links: list[Hyperlink] = field(default_factory=list)


def extent(direct: Direct) -> str:
    bottom = max([1, *direct.cells, *(direct.top + len(column) - 1 for column in direct.columns[:1])])
    right = max([1, len(direct.columns), *map(max, filter(None, direct.cells.values()))])
    return f"A1:{column_letters(right)}{bottom}"


def columns(direct: Direct) -> str:
    hidden = dict.fromkeys(direct.hidden_columns, ' hidden="1"')
    each = "".join(
        f'<col{hidden.get(at, "")} width="{width:.16g}" customWidth="1" min="{at}" max="{at}"/>'
        for at, width in sorted(direct.widths.items())
    )
    return each and f"<cols>{each}</cols>"


def rows(direct: Direct) -> Iterator[bytes]:
    sizes = {row: b' ht="%.16g" customHeight="1"' % height for row, height in direct.heights.items()}
    for row, cells in _cells_by_row(direct):
        number = b"%d" % row
        content = cells.encode(errors="replace").replace(_ROW, number).replace(_ABOVE, b"%d" % (row - 1))
        yield b'<row r="%s"%s>%s</row>' % (number, sizes.get(row, b""), content)


def _cells_by_row(direct: Direct) -> Iterator[tuple[int, str]]:
    for row in sorted({*direct.cells, *direct.heights}):
        own = direct.cells.get(row, {})
        if direct.columns and row >= direct.top:
            assert not own and row < direct.top + len(direct.columns[0]), "something lies below a long table"
        else:
            yield row, "".join(map(own.__getitem__, sorted(own)))
    yield from enumerate(map("".join, zip(*direct.columns, strict=True)), direct.top)


def merged_cells(direct: Direct) -> str:
    return _counted("mergeCells", [f'<mergeCell ref="{cells}"/>' for cells in direct.merged])


def highlights(direct: Direct, number_of: Callable[[Marking], int]) -> str:
    def rule(each: Highlight) -> str:
        stop = ' stopIfTrue="1"' * each.sets_others_aside
        head = f'<cfRule type="expression" priority="{each.priority}" dxfId="{number_of(each.marking)}"{stop}>'
        return f"{head}<formula>{escaped(each.condition)}</formula></cfRule>"

    return "".join(
        f'<conditionalFormatting sqref="{_short(cells)}">{"".join(map(rule, rules))}</conditionalFormatting>'
        for cells, rules in direct.highlights.items()
    )


def validations(direct: Direct) -> str:
    return _counted("dataValidations", list(map(_validation, direct.validations)))


def _validation(rule: Validation) -> str:
    given = {
        "error": rule.error,
        "prompt": rule.prompt,
        "type": rule.kind,
        "errorStyle": "warning" * rule.only_warns,
        "operator": rule.operator,
    }
    attributes = "".join(f' {key}="{_in_quotes(value)}"' for key, value in given.items() if value)
    formula = rule.formula and f"<formula1>{escaped(rule.formula)}</formula1>"
    return (
        f'<dataValidation sqref="{_short(rule.cells)}" showDropDown="0" showInputMessage="{bool(rule.prompt):d}" '
        f'showErrorMessage="{rule.shows_error:d}" allowBlank="{rule.only_warns:d}"{attributes}>'
        f"{formula}</dataValidation>"
    )


def _short(cells: str) -> str:
    first, _, last = cells.partition(":")
    return first if first == last else cells


def _in_quotes(text: str) -> str:
    return escaped(text).replace('"', "&quot;").replace("\n", "&#10;")


def _counted(tag: str, elements: Sequence[str]) -> str:
    return f'<{tag} count="{len(elements)}">{"".join(elements)}</{tag}>' if elements else ""
