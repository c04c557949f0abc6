"""What we write on a sheet, as words that stay the same whichever program saves it and wherever a cell moves."""

import base64
import html
import re
import zlib
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property, lru_cache
from pathlib import Path

from xl_lca.core.cells import Cell
from xl_lca.files.package import Package
from xl_lca.workbooks.xlsx.formulas import unbound

FORMAT_1 = Path(__file__).with_name("format_1_words.txt")
_DIGEST, _LONG_BYTES = 4, 4_000_000
# A cell's style, its further attributes, and its constant.
_CONSTANT = rb' s="(%s)"([^>/]*+)>(<v>[^<]++|<is>(?:[^<]++|<(?!/is>))*+)'
_TAG = re.compile(r"<rPh.*?</rPh>|<[^>]*>")
_NUMBER = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")
_DIGITS = b"0123456789"
# What programs spell in their own ways, and what changes with a sheet's name or a deleted cell.
_SPELLING = re.compile(r"(?:'(?:[^'\0]|'')++'|#REF|(?<![\w.])[\w.]++)!|_XL[A-Z]+\.|\[\]!?|(?<=TRUE)\(\)|(?<=FALSE)\(\)")
_WORD = re.compile(r'"[^"\0]*+"|(?<![\w.])(?:[A-Z.]*+_[\w.]*+|[A-Z.]++(?=\())')
_OPERAND = re.compile(r'(?:"[^"\0]*+"|[\w$:][\w$:.]*+)++')
_NO_SIGN = str.maketrans("", "", " .\r\n")
# So many signs and operands at each end of a formula of ours don't vary with the inputs.
_HEAD, _TAIL = 4, 3

Words = frozenset[str]
# A role, and a value as the sheet's XML has it.
Constant = tuple[str, bytes]


def value_words(role: str, value: Cell) -> Words:
    if type(value) is float:
        return frozenset([f"{role} {value:.12g}"])
    text = " ".join(str(value).replace("_x000D_", "").split())
    return frozenset([text] if text and value is not None and not isinstance(value, bool) else [])


def formula_words(formula: str) -> Words:
    return _of_one(_without_digits(formula.encode()).decode())


def _without_digits(text: bytes) -> bytes:
    return text.replace(b"E-", b"").translate(None, _DIGITS)


@lru_cache(maxsize=1024)
def _of_one(formula: str) -> Words:
    return _of_formulas([formula])


def _of_formulas(formulas: Iterable[str]) -> Words:
    """Their names and texts, and how each starts and ends. They come without digits, most of which count rows."""
    # LibreOffice saves a constant TRUE as a formula, and a fixed copy has "" for an empty result.
    proper = [unbound(each) for each in formulas if each not in ("TRUE()", "FALSE()", '""')]
    text = _SPELLING.sub("", "\0".join(proper).upper().replace("#REF!", "#REF!A").replace("!#REF!", "!"))
    shapes = _OPERAND.sub("a", text).translate(_NO_SIGN).split("\0") if proper else []
    ends = (f"{shape[:_HEAD]} {shape[-_TAIL:]}" for shape in shapes)
    return frozenset(f"={word}" for word in {*_WORD.findall(text), *ends})


class Vocabulary:
    """Of a sheet's formulas, and of the constants that have one of our `roles` and are no inputs.
    It searches the sheet's bytes, which takes a tenth of the time of parsing them."""

    def __init__(self, package: Package, sheet: str, roles: Mapping[int, str]) -> None:
        self._package, self.content = package, package.parts[package.sheets[sheet]]
        if len(self.content) > _LONG_BYTES:
            # Most rows then only repeat a formula from above.
            rows = self.content.split(b"</row>")
            self.content = b"".join([row for row in rows if b"</f>" in row or b'"><v>' in row or b"<is>" in row])
        self._roles = {b"%d" % style: role for style, role in roles.items() if role != "input"}
        self._pattern = _CONSTANT % (b"|".join(self._roles) or b"none")

    @cached_property
    def _formulas(self) -> set[bytes]:
        # A character's code has digits too.
        first, *rest = self.content.split(b"&#")
        coded = (each.partition(b";") for each in rest)
        content = b"".join([first, *(piece for code, _, after in coded for piece in (_character(code), after))])
        pieces = set(_without_digits(content).split(b"</f>")[:-1])
        return {piece[piece.find(b">", piece.rfind(b"<")) + 1 :] for piece in pieces}

    @cached_property
    def _constants(self) -> dict[tuple[bytes, bytes, bytes], Constant]:
        return {
            (style, kind, xml): (self._roles[style], self._inline(kind, xml) if xml[1] == ord("v") else xml)
            for style, kind, xml in set(re.findall(self._pattern, self.content))
        }

    def _inline(self, kind: bytes, xml: bytes) -> bytes:
        """Only a number keeps its <v>."""
        if b't="s"' in kind:
            return b"<is><t>%s</t>" % html.escape(self._package.shared_strings[int(xml[3:])], quote=False).encode()
        return xml if b' t="' not in kind or b't="n"' in kind else b"" if b't="b"' in kind else xml[3:]

    @cached_property
    def of_values(self) -> Words:
        return frozenset().union(*(value_words(role, _value(xml)) for role, xml in self._constants.values()))

    @cached_property
    def of_formulas(self) -> Words:
        return _of_formulas(map(_text, self._formulas))

    def has(self, words: Words) -> bool:
        return (all(word[0] == "=" for word in words) and words <= self.of_formulas) or words <= self.of_values

    def formulas_beyond(self, other: "Vocabulary | None") -> Iterator[Words]:
        return (_of_one(_text(each)) for each in self._formulas - (other._formulas if other else set()))

    def constants_beyond(self, other: "Vocabulary | None") -> Iterator[tuple[str, str, Cell]]:
        """The address, role and value of each."""
        constants = set(self._constants.values()).difference(other._constants.values() if other else ())
        for cell in re.findall(rb'<c r="(\w+)"' + self._pattern, self.content) if constants else ():
            if (constant := self._constants[cell[1:]]) in constants:
                yield cell[0].decode(), constant[0], _value(constant[1])


@lru_cache(maxsize=4096)
def _character(code: bytes) -> bytes:
    return html.escape(html.unescape(f"&#{code.decode()};"), quote=False).encode()


def _text(xml: bytes) -> str:
    return html.unescape(_TAG.sub("", xml.decode(errors="replace")))


def _value(xml: bytes) -> Cell:
    text = _text(xml)
    return float(text) if xml.startswith(b"<v>") and _NUMBER.fullmatch(text) else text


def digest(word: str) -> str:
    return base64.b64encode(zlib.crc32(word.encode(errors="replace")).to_bytes(4)[1:]).decode()


def digests_in(text: str) -> set[str]:
    return {text[at : at + _DIGEST] for at in range(0, len(text), _DIGEST)}


@cache
def in_format_1(sheet: str) -> set[str]:
    """The digests of what format 1 has on a sheet of this name. For any other name, of what it has on any sheet."""
    lines = dict(line.split("\t") for line in FORMAT_1.read_text(encoding="utf-8").splitlines() if line[0] != "#")
    return digests_in(lines.get(sheet) or "".join(lines.values()))
