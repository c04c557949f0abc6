"""Keeps ranges that run on into empty space from filling the memory: the evaluator builds every cell of one."""

import re

from xl_lca.core.cells import column_letters, column_number
from xl_lca.files.package import MOST_RANGE_CELLS, Area, Package

_NAME = re.compile(rb"""(<(?:\w+:)?definedName [^>]*?name=["']([^"']+)["'][^>]*>[^<]*!)([$A-Z0-9]+:[$A-Z0-9:]+)(?=<)""")
_LONG_RANGE = re.compile(r"(?<![\w.])\$?([A-Z]{1,3})(\$?\d+)?:\$?([A-Z]{1,3})(?:\$?(\d+))?(?![\w(])")


def with_names_trimmed(package: Package) -> dict[str, bytes]:
    """The workbook's part, if any of its names had to end where the cells do."""

    def trimmed(match: re.Match[bytes]) -> bytes:
        name = match[2].decode().lower()
        area, as_written = package.area(name), Area.of("", match[3].decode())
        if not area or not as_written or area.cells == as_written.cells:
            return match[0]
        ends = (column_letters(area.left), area.top, column_letters(area.right), area.bottom)
        return match[1] + "${}${}:${}${}".format(*ends).encode()

    content = package.parts[package.workbook_part]
    changed = _NAME.sub(trimmed, content)
    return {} if changed == content else {package.workbook_part: changed}


def with_ranges_trimmed(formula: str, last_row: int) -> str:
    """For a call of ours, to which blank rows mean nothing."""

    def trimmed(match: re.Match[str]) -> str:
        top = int((match[2] or "1").lstrip("$"))
        is_long = match[4] and int(match[4]) > max(last_row, top, 100_000)
        return match[0].removesuffix(match[4]) + str(max(last_row, top)) if is_long else match[0]

    return _LONG_RANGE.sub(trimmed, formula)


def is_too_large(formula: str, last_row: int) -> bool:
    """A whole column ends at `last_row`."""
    for left, top, right, bottom in _LONG_RANGE.findall(formula):
        rows = int(bottom) - int(top.lstrip("$") or 1) + 1 if bottom else last_row
        if rows * (column_number(right) - column_number(left) + 1) > MOST_RANGE_CELLS:
            return True
    return False
