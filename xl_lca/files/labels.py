"""What the labels of any table say: a heading's words and unit, and whether a row is a total."""

import re
import unicodedata
from collections.abc import Callable

from xl_lca.core import names

_BRACKETS = "()[]{}【】〔〕（）"
# What may announce a unit: "Mass in kg", "质量(单位:kg)".
UNIT_LEAD = r"(?i:\bin |单位 ?:? ?|\bunit ?: ?)"
_ROUND = str.maketrans(_BRACKETS, "()" * (len(_BRACKETS) // 2))
_BRACKETED = re.compile(rf"\({UNIT_LEAD}?([^()]*)\)")
_TOTAL = r"(?:(?:grand|sub)[ -]?)?totals?|sum|[合小总共累] *计|汇总|总重量?|总质量"
_MAY_BE_TOTAL = re.compile(r"[\W_]*[tgs合小总共累汇]", re.IGNORECASE)  # Spares a long list most of the folding.
_ONLY_TOTAL = re.compile(rf"\W*(?:(?:{_TOTAL})\W*(?:(?:mass|weight|重量|质量)\W*)?)+(?:(?:kg|g)\W*)?", re.IGNORECASE)
# These are slow to compile, and no workbook of ours needs them.
_SOME_TOTAL = rf"(?i)^\W*(?:{_TOTAL})(?![a-z])|(?<![a-z])(?:{_TOTAL})(?: mass| weight)?\W*(?:\(.*\))?$"
_BEFORE_UNIT = rf"[ /,_]*{UNIT_LEAD}|[ /,_]+|(?<=[\u4e00-\u9fff])(?=[a-zA-Z])"


def as_text(cell: object) -> str:
    return "" if cell is None else f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def plain(heading: str) -> str:
    """In ordinary width, with single spaces and round brackets."""
    return " ".join(unicodedata.normalize("NFKC", heading).translate(_ROUND).split())


def split_heading(heading: str, is_unit: Callable[[str], object]) -> tuple[str, str]:
    """Its words and its unit. Brackets may hold anything, so that an unknown unit can be refused by name."""
    text = plain(heading)
    if bracketed := [part.strip(" ,;") for part in _BRACKETED.findall(text)]:
        return _BRACKETED.sub("", text).strip(), " ".join(filter(None, bracketed))
    mark = next((mark for mark in re.finditer(_BEFORE_UNIT, text) if is_unit(text[mark.end() :])), None)
    return (text[: mark.start()], text[mark.end() :]) if mark else (text, "")


def unit_beneath(cell: str) -> str:
    """What a cell in a row of units names. A dash is none."""
    unit = re.sub(f"^{UNIT_LEAD}", "", cell.strip().strip(_BRACKETS))
    return unit if unit.strip("-/") else ""


def is_total(cell: object, among_words: bool = False) -> bool:
    """ "Body subtotal" counts only `among_words`, which is for rows that can't be an item such as "Total Quartz"."""
    text = unicodedata.normalize("NFKC", cell) if isinstance(cell, str) else ""
    is_alone = _MAY_BE_TOTAL.match(text) and _ONLY_TOTAL.fullmatch(names.fold(text))
    return bool(is_alone or (among_words and re.search(_SOME_TOTAL, text)))
