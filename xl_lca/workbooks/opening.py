"""Opens and saves workbooks of every kind."""

import re
from pathlib import Path

from xl_lca.core import registry
from xl_lca.core.errors import unusable
from xl_lca.core.results import Outcome
from xl_lca.core.text import LANGUAGES
from xl_lca.files.garbage import without_collecting
from xl_lca.files.package import Area, Package
from xl_lca.files.saving import refuse_existing, save
from xl_lca.workbooks.calculated import Calculated, read_own_calls
from xl_lca.workbooks.kinds import kind_of, kind_of_yaml, kinds
from xl_lca.workbooks.layout import FORMAT_VERSION, STAMP_FORMAT, STAMP_KIND
from xl_lca.workbooks.xlsx import bulk
from xl_lca.workbooks.xlsx.arrays import with_arrays_restored
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.unevaluated import Unevaluated

_CALL = re.compile(rb"[>!.(,=+*/&@ -]LCA_\w+\(", re.IGNORECASE)
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")


def read_workbook(path: Path, whole: bool = True) -> Calculated[Outcome]:
    return calculated_workbook(open_workbook(open_package(path), whole), path)


def calculated_workbook(book: Evaluation, path: Path) -> Calculated[Outcome]:
    if STAMP_KIND not in book.package.names:
        return read_own_calls(book)
    return (kind_of(book) or kind_of_yaml({})).read_workbook(book, path)


def open_package(path: Path) -> Package:
    if path.is_file() and path.suffix.lower() not in WORKBOOK_SUFFIXES:
        raise unusable("workbooks.unknown_format", path=path)
    return with_arrays_restored(Package.open(path))


def check_target(path: Path, overwrite: bool, language: str = "en") -> None:
    if path.suffix.lower() not in WORKBOOK_SUFFIXES:
        raise unusable("workbooks.suffix", path=path)
    if language not in LANGUAGES:
        raise unusable("workbooks.language", language=language)
    refuse_existing(path, overwrite)


def save_generated(
    path: Path, content: bytes, overwrite: bool, evaluated: Evaluation | None = None, made_from: Path | None = None
) -> Evaluation:
    """`evaluated` has the same formulas and inputs, and so spares a second evaluation.
    The workbook gets the records that lie beside the file that it was `made_from`."""
    for host in registry.modules("macros") if path.suffix.lower() == ".xlsm" else ():
        content = host.with_macros(content)
    save(path, content, overwrite)
    if made_from and made_from.absolute().with_suffix("") != path.absolute().with_suffix(""):
        for kind in kinds().values():
            kind.carry_records(made_from, path, overwrite)
    return evaluated or open_workbook(Package(content, str(path)), whole=False)


def open_workbook(package: Package, whole: bool = True, for_inputs: bool = False) -> Evaluation:
    """Refuses a file that is not ours, and calls none of our functions, before any of its formulas is evaluated.
    Unless `whole`, what no result rests on stays as stored: it takes as long as all the rest.
    Then `for_inputs` says that no result will be read."""
    if STAMP_KIND not in package.names and not any(
        _CALL.search(package.parts[part]) for part in package.sheets.values()
    ):
        raise package.unusable("workbooks.not_ours")
    patterns = "|".join(pattern for kind in kinds().values() for pattern in kind.resting() if pattern and not whole)
    resting = [area for name in package.names if re.fullmatch(patterns, name) and (area := package.area(name))]
    with without_collecting():
        if for_inputs:
            book = Unevaluated(package)
            is_calculated = bulk.stored_parts(package, filter(book.is_bulk, {area.sheet for area in resting}))
            if is_calculated and book.has_our_formulas_alone():
                return _of_known_format(book)
        return _of_known_format(_evaluated(package, resting, whole))


def open_as_stored(package: Package) -> Evaluation:
    """With the results that it has, unless a formula of the user's makes it necessary to evaluate them."""
    book = Unevaluated(package)
    return _of_known_format(book) if book.has_our_formulas_alone() else open_workbook(package)


def _of_known_format(book: Evaluation) -> Evaluation:
    version = book.named(STAMP_FORMAT)
    if isinstance(version, float) and version > FORMAT_VERSION:
        raise book.package.unusable("workbooks.newer_format", version=f"{version:g}", newest=FORMAT_VERSION)
    return book


def _evaluated(package: Package, resting: list[Area], whole: bool) -> Evaluation:
    book = Evaluation(package, resting=resting, sampled=not whole)
    if book.rested and book.stale_cells():
        # The stored working is of other inputs, and would be held against the results.
        return Evaluation(package, resting=[area for area in resting if not book.is_bulk(area.sheet)])
    return book
