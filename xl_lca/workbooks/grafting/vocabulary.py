"""What we write on a sheet, as words that stay the same whichever program saves it and wherever a cell moves."""

import base64
import html
import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from itertools import compress, pairwise
from operator import itemgetter
from pathlib import Path

from xl_lca.core.cells import Cell
from xl_lca.files.package import Package
from xl_lca.workbooks.grafting import forms
from xl_lca.workbooks.grafting.markup import At, position
from xl_lca.workbooks.grafting.sheet_formulas import SheetFormulas

FORMAT_1 = Path(__file__).with_name("format_1_words.txt")
_DIGEST = 4
# A cell's address, and then its style, its further attributes and its constant.
_CONSTANT = re.compile(rb'<c r="(\w++)" s="([^>/]*+><(?:v>[^<]++|is>(?:[^<]++|<(?!/is>))*+))')
_ONES = str.maketrans("023456789", "1" * 9)
_TAG = re.compile(r"<rPh.*?</rPh>|<[^>]*>")
_NUMBER = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")

Words = frozenset[str]
# A role, and a value as the sheet's XML has it.
Constant = tuple[str, bytes]


def value_words(role: str, value: Cell) -> Words:
    if type(value) is float:
        return frozenset([f"{role} {value:.12g}"])
    text = " ".join(str(value).replace("_x000D_", "").split())
    return frozenset([text] if text and value is not None and not isinstance(value, bool) else [])


def formula_words(formula: str) -> Words:
    # Then it is the same in most rows of its column.
    return _formula_words(formula.translate(_ONES))


@lru_cache(maxsize=1024)
def _formula_words(formula: str) -> Words:
    return forms.words_of(forms.forms_of(forms.spelt([formula])))


def signs_of(form: str) -> tuple[str, str]:
    """What a small edit leaves of a formula, and what it changes."""
    return "=" + " ".join(forms.words_in(form)), "==" + forms.settled(form)


class Vocabulary:
    """Of a sheet's formulas, and of the constants that have one of our `roles` and are no inputs.
    It searches the sheet's bytes, which takes a tenth of the time of parsing them."""

    def __init__(self, package: Package, sheet: str, roles: Mapping[int, str]) -> None:
        self._package, self._content = package, package.parts[package.sheets[sheet]]
        self._roles = {b"%d" % style: role for style, role in roles.items() if role != "input"}
        self.formulas = SheetFormulas(self._content)

    @cached_property
    def _found(self) -> tuple[list[bytes], list[Constant]]:
        """The addresses and the constants, in the order of reading."""
        cells = _CONSTANT.findall(self._content)
        addresses, written = list(map(itemgetter(0), cells)), list(map(itemgetter(1), cells))
        constants = list(map({each: self._constant(each) for each in set(written)}.get, written))
        return list(compress(addresses, constants)), list(filter(None, constants))

    def _constant(self, written: bytes) -> Constant | None:
        attributes, _, xml = written.partition(b">")
        role = self._roles.get(attributes[: attributes.index(b'"')])
        return (role, self._inline(attributes, xml)) if role else None

    def _inline(self, kind: bytes, xml: bytes) -> bytes:
        """Only a number keeps its <v>."""
        if xml.startswith(b"<is>"):
            return xml
        if b't="s"' in kind:
            return b"<is><t>%s</t>" % html.escape(self._package.shared_strings[int(xml[3:])], quote=False).encode()
        return xml if b' t="' not in kind or b't="n"' in kind else b"" if b't="b"' in kind else xml[3:]

    @cached_property
    def of_values(self) -> Words:
        return frozenset().union(*(value_words(role, _value(xml)) for role, xml in set(self._found[1])))

    @cached_property
    def of_formulas(self) -> Words:
        return forms.words_of(self.formulas.by_outline)

    @cached_property
    def rows(self) -> list[dict[At, tuple[str, Cell]]]:
        """The word and the value of each constant, by rows."""
        rows: dict[int, dict[At, tuple[str, Cell]]] = defaultdict(dict)
        for address, (role, xml) in zip(*self._found, strict=True):
            for word in value_words(role, value := _value(xml)):
                at = position(address.decode())
                rows[at[0]][at] = word, value
        return list(rows.values())

    def has(self, words: Words) -> bool:
        return (all(word[0] == "=" for word in words) and words <= self.of_formulas) or words <= self.of_values

    def formulas_beyond(self, other: "Vocabulary | None") -> Words:
        found = self.formulas.distinct
        if other and (found := found - other.formulas.distinct):
            found = set(map(forms.outline, found)) - other.formulas.by_outline.keys()
        return forms.words_of(found)

    def constants_beyond(self, other: "Vocabulary | None") -> Iterator[tuple[At, str, Cell]]:
        """The place, role and value of each."""
        constants = set(self._found[1]).difference(other._found[1] if other else ())
        for address, constant in zip(*self._found, strict=True) if constants else ():
            if constant in constants:
                yield position(address.decode()), constant[0], _value(constant[1])

    def misplaced(self, drawn: "Vocabulary", or_added: bool) -> Iterator[tuple[At, Cell]]:
        """Words that we draw less often, between two that have another one between them which is now missing.
        With `or_added`, also between two that have none. Rows that came, went or were sorted give neither."""
        theirs, ours = ([b"", *map(itemgetter(1), each._found[1]), b""] for each in (self, drawn))
        if theirs == ours:
            return
        counts, drawn_counts = Counter(theirs), Counter(ours)
        spare, missing = (counts - drawn_counts).keys() & drawn_counts.keys(), drawn_counts - counts
        if not spare:
            return
        usual = set(zip(ours, ours[1:], ours[2:], strict=False))
        gaps = {(before, after) for before, word, after in usual if word in missing}
        gaps.update(pairwise(ours) if or_added else ())
        for address, words in zip(self._found[0], zip(theirs, theirs[1:], theirs[2:], strict=False), strict=True):
            if words[1] in spare and words not in usual and words[::2] in gaps:
                yield position(address.decode()), _value(words[1])

    def company(self) -> Iterator[tuple[At, Cell, tuple[str, str, str]]]:
        """Each constant with the word before it, with the word after it, and as a gap between the two."""
        cells = [each for row in self.rows for each in row.items()]
        words = ["", *(word for _, (word, _) in cells), ""]
        for (at, (word, value)), before, after in zip(cells, words, words[2:], strict=False):
            yield at, value, (f"{before}\t{word}", f"{word}\t{after}", f"{before}\t\t{after}")


def _value(xml: bytes) -> Cell:
    text = xml.decode(errors="replace").removeprefix("<v>").removeprefix("<is><t>").removesuffix("</t>")
    text = html.unescape(_TAG.sub("", text) if "<" in text else text)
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
