"""What a workbook says of how we left it: the words that came from the user's files, and a checksum of its sheets."""

import re
import zlib
from collections.abc import Iterable, Iterator

from xl_lca.core.cells import Cell
from xl_lca.files.package import Package
from xl_lca.workbooks.grafting.looks import Looks
from xl_lca.workbooks.grafting.markup import At
from xl_lca.workbooks.grafting.vocabulary import Vocabulary, digest, digests_in
from xl_lca.workbooks.layout import SHEET_PREFIX, TableLayout, WorkbookLayout
from xl_lca.workbooks.review import LIST_REVIEW, SUPPLIER_STATUS

_PREFIX = "xl_lca_words_"
# Excel takes 255 characters in a text, and 8,192 in a formula.
_TEXT, _TEXTS = 252, 30
_CORE = "docProps/core.xml"
_IDENTIFIER = re.compile(rb"<(\w+):identifier\b[^>]*>[^<]*</\1:identifier>|(?=</\w+:coreProperties>)")
_END = b"</definedNames>"


def reviews_of(package: Package) -> list[str]:
    return [area.sheet for key in (LIST_REVIEW, SUPPLIER_STATUS) if (area := package.area(SHEET_PREFIX + key))]


def sealed(package: Package, layout: WorkbookLayout) -> Package:
    """A review, or what an import noted in a table, can't be drawn again once its files are gone.
    So hidden names have digests of its words and rows."""
    tables = (each for each in layout.inputs if isinstance(each, TableLayout) and each.noted)
    sheets = [*reviews_of(package), *(area.sheet for each in tables if (area := package.area(each.range_name)))]
    if not sheets:
        return package
    roles = Looks(package).roles
    # The first sheet has links to them.
    words = set(Vocabulary(package, next(iter(package.sheets)), roles).of_values)
    for row in (row for sheet in sheets for row in Vocabulary(package, sheet, roles).rows):
        words.update((_line(row), *(word for word, _ in row.values())))
        words.update(_line(row, at) for at, (_, value) in row.items() if isinstance(value, str) and len(row) > 1)
    digests = "".join(sorted(set(map(digest, words))))
    texts = [f'"{digests[at : at + _TEXT]}"' for at in range(0, len(digests), _TEXT)]
    names = "".join(
        f'<definedName name="{_PREFIX}{number}" hidden="1">{"&amp;".join(texts[at : at + _TEXTS])}</definedName>'
        for number, at in enumerate(range(0, len(texts), _TEXTS), 1)
    )
    part = package.workbook_part
    return package.changed({part: package.parts[part].replace(_END, names.encode() + _END)})


def _line(row: dict[At, tuple[str, Cell]], without: At | None = None) -> str:
    return "".join(["\t" if at == without else f"\t{word}" for at, (word, _) in row.items()])


def broken(seal: set[str], rows: Iterable[dict[At, tuple[str, Cell]]]) -> Iterator[At]:
    """The cells with words that the seal lacks, or else the one by which a row differs from a sealed row."""
    for row in (row for row in rows if digest(_line(row)) not in seal):
        foreign = [at for at, (word, _) in row.items() if digest(word) not in seal]
        odd = [at for at in row if len(row) > 1 and digest(_line(row, at)) in seal]
        yield from foreign or odd


def has_rows(seal: set[str], rows: Iterable[dict[At, tuple[str, Cell]]]) -> bool:
    """These rows were sealed: more than a digest or two would match by chance."""
    return sum(digest(_line(row)) in seal for row in rows) > 2


def seal_of(package: Package) -> set[str]:
    formulas = (formula for name, formula in package.names.items() if name.startswith(_PREFIX))
    return digests_in("".join(re.findall(r'"([^"]*)"', "".join(formulas).replace('""', '"&"'))))


def with_checksum(package: Package) -> Package:
    identifier = b'<dc:identifier xmlns:dc="http://purl.org/dc/elements/1.1/">%s</dc:identifier>' % _checksum(package)
    return package.changed({_CORE: _IDENTIFIER.sub(identifier, package.parts[_CORE], 1)})


def is_untouched(package: Package) -> bool:
    """No program has saved its sheets since we did, so nothing can have been typed over our cells."""
    core = package.parts.get(_CORE, b"")
    return b">xl-lca " in core and _checksum(package) in core


def _checksum(package: Package) -> bytes:
    checksum = 0
    for content in (
        *(package.parts[part] for part in package.sheets.values()),
        "".join(package.shared_strings).encode(),
    ):
        checksum = zlib.crc32(content, checksum)
    return b"xl-lca %08x" % checksum
