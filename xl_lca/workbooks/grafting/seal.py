"""What a workbook says of how we left it: the words of its reviews, and a checksum of its sheets."""

import re
import zlib

from xl_lca.files.package import Package
from xl_lca.workbooks.grafting.looks import Looks
from xl_lca.workbooks.grafting.vocabulary import Vocabulary, digest, digests_in
from xl_lca.workbooks.layout import SHEET_PREFIX
from xl_lca.workbooks.review import LIST_REVIEW, SUPPLIER_STATUS

_PREFIX = "xl_lca_words_"
# Excel takes 255 characters in a text, and 8,192 in a formula.
_TEXT, _TEXTS = 252, 30
_CORE = "docProps/core.xml"
_IDENTIFIER = re.compile(rb"<(\w+):identifier\b[^>]*>[^<]*</\1:identifier>|(?=</\w+:coreProperties>)")
_END = b"</definedNames>"


def reviews_of(package: Package) -> list[str]:
    return [area.sheet for key in (LIST_REVIEW, SUPPLIER_STATUS) if (area := package.area(SHEET_PREFIX + key))]


def sealed(package: Package) -> Package:
    """A review can't be drawn again once its files are gone, so hidden names have digests of its words."""
    if not (reviews := reviews_of(package)):
        return package
    # The first sheet has links to them.
    roles, sheets = Looks(package).roles, (*reviews, next(iter(package.sheets)))
    words = frozenset().union(*(Vocabulary(package, sheet, roles).of_values for sheet in sheets))
    digests = "".join(sorted(set(map(digest, words))))
    texts = [f'"{digests[at : at + _TEXT]}"' for at in range(0, len(digests), _TEXT)]
    names = "".join(
        f'<definedName name="{_PREFIX}{number}" hidden="1">{"&amp;".join(texts[at : at + _TEXTS])}</definedName>'
        for number, at in enumerate(range(0, len(texts), _TEXTS), 1)
    )
    part = package.workbook_part
    return package.changed({part: package.parts[part].replace(_END, names.encode() + _END)})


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
