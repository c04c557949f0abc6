"""A review can't be drawn again once its files are gone, so the workbook has digests of its words in hidden names."""

import re

from xl_lca.files.package import Package
from xl_lca.workbooks.grafting.looks import Looks
from xl_lca.workbooks.grafting.vocabulary import Vocabulary, digest, digests_in
from xl_lca.workbooks.layout import SHEET_PREFIX
from xl_lca.workbooks.review import LIST_REVIEW, SUPPLIER_STATUS

_PREFIX = "xl_lca_words_"
# Excel takes 255 characters in a text, and 8,192 in a formula.
_TEXT, _TEXTS = 252, 30
_END = b"</definedNames>"


def reviews_of(package: Package) -> list[str]:
    return [area.sheet for key in (LIST_REVIEW, SUPPLIER_STATUS) if (area := package.area(SHEET_PREFIX + key))]


def sealed(package: Package) -> Package:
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
