"""Finds the forms and the test logs that a car rests on."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import count
from pathlib import Path

from xl_lca.core.errors import unusable
from xl_lca.core.findings import Finding, finding
from xl_lca.files.opening import read_bytes, sha256_of
from xl_lca.files.package import MOST_MB
from xl_lca.pack.archive import folded, is_plain_name
from xl_lca.pack.citations import Citation, answers_to, citations, disagreement, recalculated
from xl_lca.rating.inputs import tests_of
from xl_lca.suppliers.accepted import ACCEPTED_SUFFIX, Accepted, accepted_in, record_of
from xl_lca.suppliers.returns import Return
from xl_lca.vehicle.inputs import Vehicle

FORMS, LOGS = "forms", "logs"
_MOST_FOLDERS = 500


@dataclass
class Evidence:
    # By their names in the pack.
    files: dict[str, bytes] = field(default_factory=dict)
    # The name in the pack of each citation's form.
    forms: dict[str, str] = field(default_factory=dict)
    # The forms and logs that were not found as they were accepted.
    lacking: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def lack(self, name: str, why: Finding) -> None:
        self.lacking.append(name)
        self.findings.append(why)

    def add_form(self, citation: Citation, paths: Sequence[Path]) -> None:
        """A form finds its own suppliers' beside it. Two rounds may each have had a file of one name."""
        contents = {_plain(path): read_bytes(path, MOST_MB) for path in paths}
        held = {folded(name): (name, content) for name, content in self.files.items()}
        for number in count(1):
            folder = FORMS if number == 1 else f"{FORMS}/{number}"
            placed = {f"{folder}/{name}": content for name, content in contents.items()}
            if all(held.get(folded(each[0]), each) == each for each in placed.items()):
                break
        self.files |= placed
        self.forms[citation.text] = next(iter(placed))


def _plain(path: Path) -> str:
    if not is_plain_name(path.name):
        raise unusable("pack.unsafe_name", path=path)
    return path.name


def named_logs(vehicle: Vehicle) -> dict[str, str]:
    """Each log's name, by its field."""
    return {key: name for key, name in tests_of(vehicle).given().items() if key.endswith("_log")}


def gather(
    vehicle: Vehicle, car: Path, named: Sequence[Path], progress: Callable[[list[Citation]], Iterable[Citation]]
) -> Evidence:
    """`named` are folders of forms, which are searched first."""
    evidence, today = Evidence(), date.today()
    for key, name in named_logs(vehicle).items():
        if Path(name).name == name and (car.parent / name).is_file():
            evidence.files[f"{LOGS}/{_plain(car.parent / name)}"] = read_bytes(car.parent / name, MOST_MB)
        else:
            evidence.lack(name, finding("error", "pack_missing.log_at_home", tests_of(vehicle).at(key), name=name))
    if not (cited := citations(vehicle)):
        return evidence
    own = accepted_in(record_of(car))
    # A later step on the command line leaves the record under the workbook's earlier name.
    others = [row for record in sorted(car.parent.glob(f"*{ACCEPTED_SUFFIX}")) for row in accepted_in(record)]
    places = _Places([*named, *(folder for row in (*own, *others) for folder in row.folders)], car.parent, named)
    returns = _Returns(vehicle, today, (path for each in cited for path in places.of(each)[:1]))
    for citation in progress(cited):
        _add(evidence, citation, places.of(citation), returns, own or others)
    return evidence


class _Places:
    """The files that may be forms, in the likeliest folders first."""

    def __init__(self, likely: Iterable[Path], home: Path, named: Iterable[Path]) -> None:
        nearby = (folder for top in (*named, home) for folder in _folders_within(top))
        self._by_name: dict[str, list[tuple[int, Path]]] = defaultdict(list)
        for rank, folder in enumerate(dict.fromkeys(map(os.path.realpath, (*dict.fromkeys(likely), *nearby)))):
            for entry in _entries(Path(folder)):
                self._by_name[entry.name].append((rank, Path(entry.path)))

    def of(self, citation: Citation) -> list[Path]:
        found = sorted(each for name in citation.file_names for each in self._by_name.get(name, ()))
        return [path for _, path in found if path.is_file()]


def _entries(folder: Path) -> list[os.DirEntry[str]]:
    try:
        with os.scandir(folder) as entries:
            return sorted((each for each in entries if not each.name.startswith(".")), key=lambda each: each.name)
    except OSError:
        return []


def _folders_within(top: Path) -> Iterator[Path]:
    """Itself and two levels down."""
    level = [top]
    for _ in range(2):
        yield from level
        inner = (each for folder in level for each in _entries(folder) if each.is_dir(follow_symlinks=False))
        level = [Path(each.path) for each in inner][:_MOST_FOLDERS]
    yield from level


class _Returns:
    """Matching a folder's forms to a long parts list is slow, so the `likely` ones of a folder are read together."""

    def __init__(self, vehicle: Vehicle, day: date, likely: Iterable[Path]) -> None:
        self.vehicle, self._day, self._likely = vehicle, day, set(likely)
        self._read: dict[Path, list[Return]] = {}

    def of(self, path: Path) -> list[Return]:
        if path not in self._read:
            names = {each.name for each in (path, *self._likely) if each.parent == path.parent}
            names = {name for name in names if path.with_name(name) not in self._read}
            self._read |= {path.with_name(name): [] for name in names}
            for each in recalculated(path.parent, names, self.vehicle, self._day):
                self._read[path.with_name(each.file)].append(each)
        return self._read[path]


def _add(evidence: Evidence, citation: Citation, paths: list[Path], returns: _Returns, record: list[Accepted]) -> None:
    faults: list[Finding] = []
    resaved: list[tuple[list[Path], list[Path], list[Return]]] = []
    for path in paths:
        if fault := disagreement(citation, returns.of(path), returns.vehicle, str(path)):
            faults.append(fault)
            continue
        answers = answers_to(citation, returns.of(path))
        files = list(dict.fromkeys(file for each in answers if each.form for file in each.form.files()))
        resaved.append(([file for file in files if _has_changed(file, record)], files, answers))
        if not resaved[-1][0]:
            break
    if not resaved:
        absent = finding("error", "pack_missing.form_at_home", citation.where, form=citation.title)
        evidence.lack(citation.title, faults[0] if faults else absent)
        return
    changed, files, answers = min(resaved, key=lambda each: len(each[0]))
    evidence.add_form(citation, files)
    evidence.findings += [finding("warning", "pack_differs.form_resaved", str(file)) for file in changed]
    evidence.findings += doubts(answers, str(files[0]))


def _has_changed(path: Path, record: list[Accepted]) -> bool:
    accepted = {row.sha256 for row in record if row.file == path.name}
    return bool(accepted) and sha256_of(path) not in accepted


def doubts(answers: Sequence[Return], file: str) -> list[Finding]:
    """Why `collect` would no longer take a form that still gives the car's figures: mostly, it has run out."""
    if any(each.accepted for each in answers):
        return []
    errors = [found for each in answers for found in each.findings if found.severity == "error"]
    return [finding("warning", "pack_differs.form_doubted", file, place=f.where, why=f.text) for f in errors[:1]]
