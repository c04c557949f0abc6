"""Recalculates a pack from its own inputs, and names whatever differs, is missing or was added."""

import tempfile
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path, PurePosixPath

from xl_lca.core import output
from xl_lca.core.errors import UnusableError, unusable
from xl_lca.core.findings import Finding, finding, has_errors
from xl_lca.core.text import Text
from xl_lca.core.values import Reader
from xl_lca.core.version import __version__
from xl_lca.files.inputs import remembered
from xl_lca.files.opening import sha256_of
from xl_lca.files.package import LAST_ROW, Area
from xl_lca.pack import claims, contents, fingerprints
from xl_lca.pack.archive import CHECKSUMS, MANIFEST, read_checksums, unpack
from xl_lca.pack.citations import Citation, answers_to, citations, disagreement, recalculated
from xl_lca.pack.contents import Figures
from xl_lca.pack.evidence import FORMS, LOGS, doubts, named_logs
from xl_lca.pack.manifest import INDEX, READ_ME, REPORT, RESULTS, read_manifest
from xl_lca.pack.outcomes import Verified
from xl_lca.pack.report_figures import differing_numbers
from xl_lca.rating.inputs import tests_of
from xl_lca.suppliers.returns import Return
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.life_cycle import checked_result
from xl_lca.vehicle.result import Result
from xl_lca.vehicle.sheets.read import read_vehicle
from xl_lca.workbooks.audit import VOLATILE
from xl_lca.workbooks.calculated import damage
from xl_lca.workbooks.opening import read_workbook
from xl_lca.workbooks.xlsx import formulas
from xl_lca.workbooks.xlsx.evaluation import Evaluation

_MOST_OF_A_KIND, _LAST_COLUMN = 10, 16_384


def verify(path: Path) -> Verified:
    with tempfile.TemporaryDirectory(prefix="xl-lca-") as work, remembered(apart=True):
        pack = _Pack(path, Path(work).resolve())
        findings = list(pack.findings())
        # Any other difference would only be told again.
        if not has_errors(findings):
            findings += _first_few(pack.report_figures(), REPORT)
        findings = [_without(found, pack.folder) for found in findings]
    result = pack.figures.result if pack.figures else None
    ordered = tuple(sorted(dict.fromkeys(findings), key=lambda found: found.severity != "error"))
    totals = (result.g_per_km, result.t_per_car) if result else (None, None)
    return Verified(ordered, sha256_of(path), tuple(pack.sums), *totals)


def _without(found: Finding, folder: Path) -> Finding:
    """The temporary folder is gone before anyone reads of it."""
    prefix = str(folder / "_")[:-1]
    text = Text(*(words.replace(prefix, "") for words in found.text))
    return replace(found, where=found.where.replace(prefix, ""), text=text)


def _first_few(findings: Iterable[Finding], file: str) -> list[Finding]:
    """One changed input moves hundreds of results."""
    every = list(findings)
    more = len(every) - _MOST_OF_A_KIND
    return every if more < 2 else [*every[:_MOST_OF_A_KIND], finding("error", "pack_differs.more", file, count=more)]


class _Pack:
    """Only names in `sums` are ever opened: they were unpacked, and so lie within the folder."""

    def __init__(self, path: Path, folder: Path) -> None:
        self.folder, self.sums = folder, unpack(path, folder)
        self.manifest = read_manifest(self._read(MANIFEST), path)
        self.listed, self.faulty_lines = read_checksums(self._read(CHECKSUMS))
        if not self.manifest and not {RESULTS, INDEX, REPORT} & self.sums.keys():
            raise unusable("pack.not_a_pack", path=path)
        self._restore_names()
        books = (name for name in (*self.listed, *self.sums) if "/" not in name and name.endswith(".xlsx"))
        self.workbook = self.manifest.workbook if self.manifest else next(books, "workbook.xlsx")
        self.forms = self.manifest.forms if self.manifest else {}
        self.figures: Figures | None = None

    def _read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes() if name in self.sums else b""

    def _restore_names(self) -> None:
        """macOS zips an accent apart from its letter."""
        listed = {unicodedata.normalize("NFC", name): name for name in self.listed}
        for name in list(self.sums):
            first = listed.get(unicodedata.normalize("NFC", name), name)
            if first not in self.sums and PurePosixPath(first).parent == PurePosixPath(name).parent:
                (self.folder / name).rename(self.folder / first)
                self.sums[first] = self.sums.pop(name)

    def findings(self) -> Iterator[Finding]:
        with output.progress() as report:
            steps = (self._files, self._workbook, self._evidence, self._claims, self._report)
            for done, step in enumerate(steps):
                report(done / len(steps))
                try:
                    yield from step()
                except UnusableError as error:
                    where = REPORT if step == self._report else self.workbook
                    yield finding("error", "pack_differs.unusable", where, why=error.text)

    def _files(self) -> Iterator[Finding]:
        """By the checksums and by the manifest, since the first are so easily remade."""
        recorded = self.manifest.files if self.manifest else {}
        own = (READ_ME, REPORT, self.workbook, RESULTS, INDEX, MANIFEST, CHECKSUMS)
        for name in dict.fromkeys((*own, *recorded, *self.listed, *self.sums)):
            stated = {each[name] for each in (self.listed, recorded) if name in each}
            if name not in self.sums:
                yield finding("error", "pack_missing.file", name)
            elif name not in own and name not in (recorded or self.listed):
                yield finding("error", "pack_added.file", name)
            elif name != CHECKSUMS and stated - {self.sums[name]}:
                yield finding("error", "pack_differs.file", name)
            elif name != CHECKSUMS and CHECKSUMS in self.sums and name not in self.listed:
                yield finding("error", "pack_missing.checksum", name)
        if self.faulty_lines:
            yield finding("error", "pack_differs.unreadable", f"{CHECKSUMS}: {self.faulty_lines[0]}")
        if MANIFEST in self.sums and not self.manifest:
            yield finding("error", "pack_differs.unreadable", MANIFEST)
        if self.manifest and self.manifest.version != __version__:
            yield finding("warning", "pack_differs.version", MANIFEST, made=self.manifest.version, ours=__version__)

    def _workbook(self) -> Iterator[Finding]:
        if self.workbook not in self.sums:
            return
        workbook = read_workbook(self.folder / self.workbook)
        book, result = workbook.book, workbook.result
        if not isinstance(result, Result):
            raise unusable("vehicle.not_a_vehicle", path=self.workbook)
        if self.manifest:
            yield from _first_few(fingerprints.changed_cells(book.package, self.manifest.cells), self.workbook)
        faults = (found for found in result.findings if found.severity == "error" or found.code == "defaults_differ")
        yield from _first_few((replace(found, severity="error") for found in faults), self.workbook)
        if damage(book, workbook.layout):
            return
        yield from _first_few(_stale(book), self.workbook)
        # From the inputs alone, so that a fault in a formula doesn't hide what else differs.
        reader = Reader(epoch=book.package.epoch)
        vehicle = read_vehicle(book, reader)
        if not (fresh := checked_result(vehicle, reader.findings)).ok:
            yield from (found for found in fresh.findings if found.severity == "error")
            return
        self.figures = Figures.of(vehicle, fresh, self.folder / LOGS)
        if self.manifest and self.manifest.tables != self.figures.tables:
            made, ours = self.manifest.tables, self.figures.tables
            yield finding("error", "pack_differs.tables", MANIFEST, version=self.manifest.version, made=made, ours=ours)

    def _evidence(self) -> Iterator[Finding]:
        if not self.figures:
            return
        vehicle = self.figures.vehicle
        yield from (found for found in self.figures.findings if found.severity == "error")
        for key, name in named_logs(vehicle).items():
            if f"{LOGS}/{name}" not in self.sums:
                yield finding("error", "pack_missing.log", tests_of(vehicle).at(key), name=name)
        files = {citation: self._form_of(citation) for citation in citations(vehicle)}
        returns = self._returns(filter(None, files.values()), vehicle)
        for citation, file in files.items():
            if file is None:
                yield finding("error", "pack_missing.form", citation.where, form=citation.title)
            elif fault := disagreement(citation, returns[file], vehicle, file):
                yield fault
            else:
                yield from doubts(answers_to(citation, returns[file]), file)

    def _form_of(self, citation: Citation) -> str | None:
        usual = (f"{FORMS}/{name}" for name in citation.file_names)
        names = [self.forms[citation.text]] if citation.text in self.forms else usual
        return next((name for name in names if name in self.sums), None)

    def _returns(self, files: Iterable[str], vehicle: Vehicle) -> dict[str, list[Return]]:
        """As on the day of packing: a form doesn't run out while the verifier has it."""
        day = date.fromisoformat(self.manifest.made_on) if self.manifest else date.today()
        by_folder: dict[PurePosixPath, list[str]] = defaultdict(list)
        for file in map(PurePosixPath, files):
            by_folder[file.parent].append(file.name)
        returns: dict[str, list[Return]] = defaultdict(list)
        for folder, names in by_folder.items():
            for each in recalculated(self.folder / folder, names, vehicle, day):
                returns[str(folder / each.file)].append(each)
        return returns

    def _claims(self) -> Iterator[Finding]:
        if not (figures := self.figures):
            return
        if RESULTS in self.sums:
            yield from _first_few(claims.in_results(self._read(RESULTS), figures), RESULTS)
        if READ_ME in self.sums:
            yield from claims.in_read_me(self._read(READ_ME), figures)
        if INDEX in self.sums and self.manifest and not has_errors(figures.findings):
            fresh = contents.index(figures, self.forms, list(self.manifest.files), self.manifest.language)
            yield from _first_few(claims.in_index(self._read(INDEX), fresh), INDEX)

    def _report(self) -> Iterator[Finding]:
        if REPORT not in self.sums:
            return
        passages = fingerprints.passages(self.folder / REPORT)
        yield from claims.in_report(passages, self.figures, self.sums.get(self.workbook))
        if self.manifest:
            yield from _first_few(claims.changed_passages(passages, self.manifest.passages), REPORT)

    def report_figures(self) -> Iterator[Finding]:
        """Another version may word its report otherwise."""
        if self.manifest and self.manifest.version == __version__:
            passages, workbook = fingerprints.passages(self.folder / REPORT), self.folder / self.workbook
            yield from differing_numbers(passages, workbook, self.folder / LOGS, self.manifest.language)


def _stale(book: Evaluation) -> Iterator[Finding]:
    """Each stored result that isn't its formula's, in the working too. A verifier's preview shows the stored one."""
    changed = book.changed(Area(sheet, 1, 1, LAST_ROW, _LAST_COLUMN) for sheet in book.package.sheets)
    own = [cell for cell in book.cells if cell.address in book.theirs.own]
    moves_daily = any(formulas.functions_called(book.formula(cell)) & VOLATILE for cell in own)
    spared = {*book.theirs.unknown, *(book.theirs.own if moves_daily else ())}
    changed = [cell for cell in changed if cell.address not in spared]
    if blank := [cell for cell in changed if cell.stored is None]:
        yield finding("error", "pack_missing.stored", blank[0].address, count=len(blank))
    for cell in sorted(changed, key=lambda cell: not isinstance(cell.stored, float)):
        if cell.stored is not None:
            stored, fresh = (
                v if isinstance(v, float) else fingerprints.brief(f'"{v}"') for v in (cell.stored, book.result(cell))
            )
            yield finding("error", "pack_differs.stored", cell.address, stored=stored, fresh=fresh)
