"""Which of a user's formulas the evaluator may be given. The tests hold every entry here to LibreOffice."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import formualizer

from xl_lca.files.package import Area

Node = dict[str, Any]
# What must hold of a reference's cells for the evaluator to be right.
Need = Literal["numbers", "no_errors", "sorted"]

# A letter for each argument, and those after a + repeat. n: a number. v: any one value. k: a value to look up.
# r: a range or a value. R: a range. e: a range with no errors. a: an array, which may be calculated.
_BY_ARGUMENTS = {
    "": "TRUE FALSE NA PI TODAY NOW",
    "+n": "ABS SIGN INT MOD QUOTIENT SQRT POWER EXP LN LOG LOG10 SIN COS TAN RADIANS DEGREES ROUND ROUNDUP ROUNDDOWN "
    "TRUNC MROUND PMT ISEVEN ISODD CHAR FIXED DATE YEAR MONTH DAY WEEKDAY WEEKNUM EDATE EOMONTH DAYS YEARFRAC",
    "nn": "NETWORKDAYS",
    "+v": "IF IFS SWITCH CHOOSE IFERROR IFNA NOT N ISNUMBER ISTEXT ISBLANK ISERROR ISERR ISNA LEN TRIM UPPER LOWER "
    "PROPER EXACT CODE SUBSTITUTE VALUE NUMBERVALUE DATEVALUE CONCATENATE HYPERLINK ROW COLUMN",
    "v+n": "LEFT RIGHT MID REPT",
    "vvn": "FIND SEARCH",
    "vnnv": "REPLACE",
    "nnv": "DATEDIF",
    "nv": "TEXT",
    "+r": "SUM AVERAGE MIN MAX MEDIAN PRODUCT STDEV STDEV.S STDEV.P VAR SUMSQ COUNT COUNTA AND OR XOR CONCAT",
    "vv+r": "TEXTJOIN",
    "+R": "COUNTBLANK ROWS COLUMNS SLOPE INTERCEPT CORREL",
    "Rn": "LARGE SMALL PERCENTILE QUARTILE",
    "nRn": "RANK",
    "n+R": "NPV FORECAST",
    "n+e": "SUBTOTAL",
    "eve": "SUMIF AVERAGEIF",
    "e+ev": "SUMIFS AVERAGEIFS MAXIFS MINIFS",
    "+Rv": "COUNTIF COUNTIFS",
    "kRnv": "VLOOKUP HLOOKUP",
    "kRv": "MATCH",
    "kRR": "LOOKUP",
    "Rnn": "INDEX",
    "+a": "SUMPRODUCT",
}
ARGUMENTS = {name: letters for letters, names in _BY_ARGUMENTS.items() for name in names.split()}
# Within an array formula, these take arrays.
_LIFTED, _OF_ARRAYS = {"IF", "IFERROR"}, {"SUM", "AVERAGE", "MIN", "MAX"}
# The place of the argument that asks for an exact match.
_EXACT = {"VLOOKUP": 3, "HLOOKUP": 3, "MATCH": 2, "LOOKUP": 3}
# Stand-ins from `built_ins`, where the evaluator's own is wrong for some values.
_INSTEAD = {
    "INT": "XL_INT",
    "COUNT": "XL_COUNT",
    "CONCATENATE": "XL_JOIN",
    "CONCAT": "XL_CONCAT",
    "TEXTJOIN": "XL_TEXTJOIN",
}
# The evaluator would give these a number with 17 digits.
_OF_TEXT = {"LEFT", "RIGHT", "MID", "REPLACE", "REPT", "TRIM", "UPPER", "LOWER", "PROPER"}
_WITH_CRITERIA = re.compile(r"(SUM|AVERAGE|COUNT|MAX|MIN)IFS?")
# A criterion that a program reads as a number and the evaluator as text, such as >50% or >=2026/3/1.
_SPELT_NUMBER = re.compile(r'"[<>=]*(?!-?\d+(\.\d+)?"|\d{4}-\d\d-\d\d")[-+$¥€(]?\d[\d\s,./:%)年月日-]*"')
_COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
_TEXT_FORMAT = re.compile(r"(#,##)?0+(\.0+)?%?|yyyy-mm-dd")
_ERROR = re.compile(r"#[A-Z/0]+[!?]?")
_ONE_CELL = re.compile(r"(.*!)?\$?[A-Z]{1,3}\$?\d+")
_WHOLE = re.compile(r"(.*!)?(\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)")
_RANGE = re.compile(r"(.*!)?\$?[A-Z]{1,3}\$?\d+:\$?[A-Z]{1,3}\$?\d+|[\w.]+\[[^@#]*\]")
_RELATIVE = re.compile(r"(^|[!:])[A-Z0-9]|[A-Z]\d+(:|$)")
_CHANGING = {"TODAY", "NOW", "RAND", "RANDBETWEEN"}
_DEEPEST_NAME = 20


@dataclass
class Reading:
    """A formula, as far as its text tells."""

    is_trusted: bool = True
    # What the evaluator is given in its place.
    text: str = ""
    references: list[str] = field(default_factory=list)
    needs: list[tuple[Need, str]] = field(default_factory=list)
    calls_us: bool = False
    is_volatile: bool = False
    # It finds cells that its text doesn't name.
    is_opaque: bool = False


def read(formula: str, names: Mapping[str, str], is_array: bool) -> Reading:
    reader = _Reader(names, is_array)
    try:
        reader.found.text = reader.text(formualizer.parse(f"={formula}").to_dict(), "a" if is_array else "v")
    except (formualizer.ParserError, formualizer.TokenizerError, RecursionError):
        return Reading(is_trusted=False, is_opaque=True)
    return reader.found


def _letter(letters: str, at: int) -> str:
    first, _, repeated = letters.partition("+")
    return first[at] if at < len(first) else repeated[(at - len(first)) % len(repeated)] if repeated else "?"


def _size(reference: str) -> tuple[int, int] | None:
    area = Area.of("", reference.rpartition("!")[2])
    return (area.bottom - area.top, area.right - area.left) if area else None


def _is_zero(node: Node) -> bool:
    return node["node_type"] == "Omitted" or node.get("value") == 0 or node.get("name", "").upper() == "FALSE"


class _Reader:
    def __init__(self, names: Mapping[str, str], is_array: bool) -> None:
        self.found, self._names, self._is_array, self._depth = Reading(), names, is_array, 0

    def _require(self, holds: object) -> None:
        self.found.is_trusted &= bool(holds)

    def text(self, node: Node, place: str) -> str:
        """`place` is one of the letters above, or s for a sorted range."""
        kind = node["node_type"]
        self._require(place != "?" and (place not in "Res" or kind in ("Reference", "Function", "Array")))
        if kind == "Reference":
            return self._reference(node["reference"], place)
        if kind == "Function":
            return self._call(node["name"], node["args"], place)
        if kind == "Literal":
            return self._literal(node["value"], place)
        if kind == "Array":
            self._require(place in "raRs")
            return "{" + ";".join(",".join(self.text(x, "v").strip("()") for x in row) for row in node["rows"]) + "}"
        if kind in ("UnaryOp", "BinaryOp"):
            return self._operation(node, place)
        self._require(kind == "Omitted")
        return ""

    def _literal(self, value: object, place: str) -> str:
        if not isinstance(value, str):
            return repr(value).upper().removesuffix(".0")
        self._require(place != "n" and not _ERROR.fullmatch(value))
        return '"' + value.replace('"', '""') + '"'

    def _operation(self, node: Node, place: str) -> str:
        sign = node["operator"]
        is_arithmetic = sign in ("+", "-", "*", "/", "^", "%")
        self._require(is_arithmetic or sign == "&" or sign in _COMPARISONS)
        within = "a" if place == "a" or (self._is_array and place == "r") else "n" if is_arithmetic else "v"
        before = len(self.found.references)
        sides = [self.text(node[side], within) for side in ("operand", "left", "right") if side in node]
        if within == "a" and is_arithmetic:
            self.found.needs += [("numbers", side) for side in sides if side in self.found.references[before:]]
        if len(sides) == 1:
            return f"({sides[0]}%)" if sign == "%" else f"({sign}{sides[0]})"
        if is_arithmetic:
            return f"({sign.join(sides)})"
        return f"XL_JOIN({','.join(sides)})" if sign == "&" else f'XL_COMPARE({sides[0]},"{sign}",{sides[1]})'

    def _reference(self, reference: str, place: str) -> str:
        if (meaning := self._names.get(reference.lower())) is not None:
            return self._name(meaning, place)
        self.found.references.append(reference)
        # The evaluator would refuse the whole workbook.
        self._require(min(_size(reference) or (0,)) >= 0)
        if not _ONE_CELL.fullmatch(reference):
            # Elsewhere a program takes one cell of the range, by where the formula stands.
            is_whole = _WHOLE.fullmatch(reference)
            self._require(place in "rRes" if is_whole else place in "rResa" and _RANGE.fullmatch(reference))
        # A name's relative reference depends on the cell that uses it.
        self._require(not self._depth or "[" in reference or not _RELATIVE.search(reference.rpartition("!")[2]))
        needs: dict[str, Need] = {"n": "numbers", "e": "no_errors", "s": "sorted"}
        if place in needs:
            self.found.needs.append((needs[place], reference))
        return reference

    def _name(self, meaning: str, place: str) -> str:
        if self._depth > _DEEPEST_NAME:
            raise RecursionError
        self._depth += 1
        text = self.text(formualizer.parse(f"={meaning}").to_dict(), place)
        self._depth -= 1
        return text

    def _call(self, written: str, arguments: list[Node], place: str) -> str:
        name = written.upper().removeprefix("_XLFN.")
        self.found.is_volatile |= name in _CHANGING
        self.found.is_opaque |= name in ("OFFSET", "INDIRECT")
        if name.startswith("LCA_"):
            self.found.calls_us = True
            return f"{name}({','.join(self.text(each, 'r') for each in arguments)})"
        self._require(name in ARGUMENTS and place not in "Res")
        letters = ARGUMENTS.get(name, "+r")
        if self._is_array and (name in _OF_ARRAYS or (name in _LIFTED and place == "a")):
            letters = "+a"
        if place == "a" and name in ("LEN", "SUBSTITUTE", "VALUE"):
            letters = "+a"
        if name in _EXACT and not any(map(_is_zero, arguments[_EXACT[name] :])):
            letters = letters.replace("R", "s", 1)
        if name == "TEXT":
            self._require(arguments and _TEXT_FORMAT.fullmatch(str(arguments[-1].get("value"))))
        if name == "INDEX":
            # A whole row or column is an array.
            self._require(place == "r" or not any(map(_is_zero, arguments[1:])))
        if name in ("ROW", "COLUMN"):
            self._require(not self._is_array and all(each["node_type"] == "Reference" for each in arguments))
        texts = [self.text(each, _letter(letters, at)) for at, each in enumerate(arguments)]
        if letters.startswith("k") and texts:
            texts[0] = f"{'XL_NUMBER_KEY' if 's' in letters else 'XL_KEY'}({texts[0]})"
        if name in _OF_TEXT and texts:
            texts[0] = f"XL_JOIN({texts[0]})"
        if name == "INDEX":
            self._require(not (texts and texts[0].endswith("]")))
        if name == "COUNT":
            self._require(
                all(each["node_type"] != "Literal" or type(each["value"]) in (int, float) for each in arguments)
            )
        if _WITH_CRITERIA.fullmatch(name):
            sizes = {_size(text) for at, text in enumerate(texts) if _letter(letters, at) != "v"} - {None}
            self._require(not any(map(_SPELT_NUMBER.search, texts)) and (len(sizes) < 2 or not name.endswith("S")))
        return f"{_INSTEAD.get(name, written)}({','.join(texts)})"
