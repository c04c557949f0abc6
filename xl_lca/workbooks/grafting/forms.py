"""A formula's text without what a program, or an inserted row, changes in it."""

import html
import re
from collections.abc import Iterable
from functools import lru_cache

from xl_lca.files.package import LAST_ROW
from xl_lca.workbooks.xlsx.formulas import unbound

_ENTITIES = (("&quot;", '"'), ("&apos;", "'"), ("&lt;", "<"), ("&gt;", ">"))
_CODE = re.compile(r"&#\w+;")
_OF_A_SHEET = re.compile(r"![\w$#]")
_SHEET = re.compile(r"""("[^"]*+")|(?:'(?:[^']|'')++'|(?<![\w.#])[\w.]++)(?=!)""")
_PREFIX = re.compile(r"_XL[A-Z]+\.|\[\d+\]!?")
_FRACTION = re.compile(r"\d(?<![\w.$]\d)\d*+(?:\.\d*+(?:E[-+]?\d+)?|E[-+]?\d+)|\d(?<![\w.$]\d)\d{11,}+")
_CELLS = re.compile(r"[A-Z](?<![\w.][A-Z])[A-Z]{0,2}+\d++(?::[A-Z]{1,3}\d++)?(?![\w(])")
_FIRST_ROW = re.compile(r"ROW\(\)-\d++(?![.*/^])")
_GONE = re.compile(r"#REF!(?:@|#REF!)?")
_NUMBER = re.compile(r"\d(?<![\w.]\d)[\d.]*+(?:E[-+]\d+)?")
_WORD = re.compile(r'"[^"\0]*+"|(?<![\w.])(?:[A-Z.]*+_[\w.]*+|[A-Z.]++(?=\())')
_OPERAND = re.compile(r'(?:"[^"\0]*+"|[\w@:][\w@:.]*+)++')
_PIECE = re.compile(rf'"[^"]*+"|{_NUMBER.pattern}|[\w.]*+\(|[\w.]++|.', re.DOTALL)
_DIGITS = re.compile(r"\d+(?:E[-+]\d+)?")
_NO_SIGN = str.maketrans("", "", ".")
# So many signs and operands at each end of a formula of ours don't vary with the inputs.
_HEAD, _TAIL = 4, 3
# A whole number that these take counts no rows.
_NO_COUNTS = ("ROUND(", "ROUNDUP(", "ROUNDDOWN(", "FIXED(", "VLOOKUP(", "LEFT(", "RIGHT(")


def unescaped(xml: bytes) -> str:
    """`html.unescape` takes ten times as long."""
    text = xml.decode(errors="replace")
    for entity, sign in _ENTITIES:
        text = text.replace(entity, sign)
    return _CODE.sub(lambda code: _character(code[0]), text).replace("&amp;", "&")


_character = lru_cache(maxsize=4096)(html.unescape)


def spelt(formulas: Iterable[str]) -> list[str]:
    """As any program would save them, with a bare ! for a sheet's name."""
    bare = [_SHEET.sub(_string, each) if _OF_A_SHEET.search(each) else each for each in map(unbound, formulas)]
    text = "\0".join(bare).upper().replace("TRUE()", "TRUE").replace("FALSE()", "FALSE")
    for space in " \r\n":
        text = text.replace(space, "")
    text = _PREFIX.sub("", text) if "_XL" in text or "[" in text else text
    return _FRACTION.sub(_rounded, text).split("\0") if bare else []


def _string(match: re.Match[str]) -> str:
    return match[1] or ""


def _rounded(number: re.Match[str]) -> str:
    return f"{float(number[0]):.12G}"


def forms_of(formulas: list[str]) -> list[str]:
    """Of `spelt` formulas: with an @ for each reference, and as if its rows were counted from the first."""
    text = _GONE.sub("@", _CELLS.sub("@", "\0".join(formulas).replace("$", "")))
    return _FIRST_ROW.sub("ROW()-1", text.replace("!@", "@")).split("\0") if formulas else []


def outline(form: str) -> str:
    """Without its numbers too."""
    return _NUMBER.sub("0", form)


def words_in(form: str) -> list[str]:
    """Its names, functions and texts."""
    return _WORD.findall(_DIGITS.sub("", form))


def words_of(forms: Iterable[str]) -> frozenset[str]:
    """Their words, and how each starts and ends. Most digits count rows, and are left out."""
    # LibreOffice saves a constant TRUE as a formula, and a fixed copy has "" for an empty result.
    proper = [each for each in forms if each not in ("TRUE", "FALSE", '""')]
    text = "\0".join(set(_DIGITS.sub("", "\0".join(proper)).split("\0")))
    shapes = _OPERAND.sub("a", text).translate(_NO_SIGN).split("\0") if proper else []
    ends = (f"{shape[:_HEAD]} {shape[-_TAIL:]}" for shape in shapes)
    return frozenset(f"={word}" for word in {*_WORD.findall(text), *ends})


def pieces(form: str) -> list[str]:
    return _PIECE.findall(form)


@lru_cache(maxsize=1024)
def settled(form: str) -> str:
    """With only those numbers that can't be a count of rows, and so are the same in a workbook of any size."""
    found, calls = ["", *pieces(form), ""], [""]
    for at, piece in enumerate(found):
        if piece.endswith("("):
            calls.append(piece)
        elif piece == ")" and len(calls) > 1:
            calls.pop()
        elif piece.startswith('"'):
            found[at] = outline(piece)
        elif piece.isdecimal() and int(piece) <= LAST_ROW:
            before, after = found[at - 1], found[at + 1]
            is_argument = calls[-1] in _NO_COUNTS and before == "," and after in ",)"
            found[at] = piece if is_argument or {before, after} & {"*", "/", "^"} else "#"
    return "".join(found)


def counts(form: str) -> list[str]:
    """The numbers that `settled` leaves out."""
    return [piece for piece, kept in zip(pieces(form), pieces(settled(form)), strict=True) if kept == "#"]
