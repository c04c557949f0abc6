"""Makes a pack. The report and the results come from its own live copy, so that all three agree."""

import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

from xl_lca.core.errors import unusable
from xl_lca.core.findings import Finding, finding, has_errors
from xl_lca.core.text import Language
from xl_lca.core.values import Reader
from xl_lca.core.version import __version__
from xl_lca.files.inputs import remembered
from xl_lca.files.package import Package
from xl_lca.files.saving import save
from xl_lca.files.yaml_file import YAML_SUFFIXES, read_yaml
from xl_lca.filing.api import Written
from xl_lca.pack import contents, fingerprints
from xl_lca.pack.archive import MANIFEST, folded, is_plain_name, sha256, zipped
from xl_lca.pack.contents import Figures
from xl_lca.pack.evidence import LOGS, Evidence, gather
from xl_lca.pack.manifest import INDEX, READ_ME, REPORT, RESULTS, Manifest, as_json
from xl_lca.pack.outcomes import Packed
from xl_lca.vehicle.api import write_workbook
from xl_lca.vehicle.files import Car, open_car
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.result import Result
from xl_lca.vehicle.sheets.read import read_vehicle
from xl_lca.workbooks.calculated import Calculated
from xl_lca.workbooks.fallback import ABSENT
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.opening import read_workbook
from xl_lca.workbooks.share import copy_without_functions
from xl_lca.workbooks.upgrading import upgrade

Progress = Callable[[list[Any]], Iterable[Any]]
WriteReport = Callable[[Path, Path, Language], Written]


def write(
    path: Path,
    out: Path,
    folders: Sequence[Path],
    language: Language | None,
    overwrite: bool,
    allow_missing: bool,
    progress: Progress,
    report: WriteReport,
) -> Packed:
    car, workbook = _open(path)
    language = language or car.language
    findings = Figures.of(car.vehicle, car.result, path.parent).findings if car.result.ok else car.result.findings
    is_current = workbook is not None and _is_current(workbook)
    if workbook and is_current and not has_errors(findings):
        findings = (*findings, *_unfit_to_check(workbook))
    if has_errors(findings):
        return Packed(findings, language)
    evidence = gather(car.vehicle, path, folders, progress)
    gaps = [found.as_warning() if allow_missing else found for found in evidence.findings]
    findings = (*gaps, *(found for found in findings if found.message_id != "log_unreadable.absent"))
    if has_errors(findings):
        return Packed(findings, language, lacking=tuple(evidence.lacking))
    with tempfile.TemporaryDirectory(prefix="xl-lca-") as work, remembered(apart=True):
        if workbook is None or not is_current:
            drawn = Path(work, "drawn.xlsx")
            if workbook is None:
                write_workbook(drawn, read_yaml(path), language, folder=path.parent)
            else:
                notes = (finding("warning", "pack_differs.upgraded", path.name), *upgrade(path, drawn).notes)
                findings = (*notes, *(found for found in findings if found.code != "defaults_differ"))
            workbook = read_workbook(drawn)
            if has_errors(faults := (*workbook.result.findings, *_unfit_to_check(workbook))):
                return Packed(faults, language)
        name, live = _workbook_name(path, evidence), copy_without_functions(workbook.book, live=True)
        packed, files = _assembled(name, live, evidence, language, Path(work), report)
    if not packed.ok:
        return packed
    save(out, zipped(files, out), overwrite)
    return replace(packed, findings=findings)


def _open(path: Path) -> tuple[Car, Calculated[Any] | None]:
    if path.suffix.lower() in YAML_SUFFIXES:
        return open_car(path), None
    workbook = read_workbook(path)
    book, result = workbook.book, workbook.result
    if not isinstance(result, Result):
        raise unusable("vehicle.not_a_vehicle", path=path)
    vehicle = read_vehicle(book, Reader(epoch=book.package.epoch)) if result.ok else Vehicle()
    return Car(vehicle, result, language_of(book)), workbook


def _is_current(workbook: Calculated[Any]) -> bool:
    """Else it has no plain formulas, or they would calculate with other tables than the report."""
    has_other_tables = any(found.code == "defaults_differ" for found in workbook.result.findings)
    return workbook.book.package.area(ABSENT) is not None and not has_other_tables


def _unfit_to_check(workbook: Calculated[Any]) -> list[Finding]:
    """Its live copy would show another total than the report, or none."""
    return [replace(found, severity="error") for found in workbook.withheld_by_plain()]


def _workbook_name(path: Path, evidence: Evidence) -> str:
    """The user's own, unless some system or a log can't have it beside them."""
    taken = set(map(folded, evidence.files))
    names = (f"{path.stem}.xlsx", *(f"workbook{'-' * more}.xlsx" for more in range(len(taken) + 1)))
    return next(name for name in names if is_plain_name(name) and folded(f"{LOGS}/{name}") not in taken)


def _assembled(
    name: str, live: bytes, evidence: Evidence, language: Language, work: Path, report: WriteReport
) -> tuple[Packed, dict[str, bytes]]:
    (beside := work / LOGS).mkdir()
    logs = {file: content for file, content in evidence.files.items() if file.startswith(f"{LOGS}/")}
    for file, content in {**logs, f"{LOGS}/{name}": live}.items():
        (work / file).write_bytes(content)
    car = open_car(beside / name)
    written = report(beside / name, work / REPORT, language)
    if not written.ok:
        return Packed(written.findings, language), {}
    figures, held = Figures.of(car.vehicle, car.result, beside), list(evidence.files)
    files = {
        READ_ME: contents.read_me(figures, name, held, evidence.lacking, language),
        REPORT: (work / REPORT).read_bytes(),
        name: live,
        RESULTS: as_json(figures.as_dict(language)),
        INDEX: contents.index(figures, evidence.forms, held, language),
        **evidence.files,
    }
    manifest = Manifest(
        version=__version__,
        made_on=date.today().isoformat(),
        language=language,
        workbook=name,
        tables=figures.tables,
        files={file: sha256(content) for file, content in files.items()},
        forms=evidence.forms,
        passages=[fingerprints.digest(text) for text in fingerprints.passages(work / REPORT)],
        cells=fingerprints.of_workbook(Package(live, name)),
    )
    files[MANIFEST] = manifest.content()
    return Packed((), language, tuple(files), tuple(evidence.lacking), written.to_fill, car.result.g_per_km), files
