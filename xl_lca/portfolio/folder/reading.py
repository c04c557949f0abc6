"""Finds the cars among a folder's files, and calculates each from its own inputs."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from xl_lca.core.errors import UnusableError, cause, unusable
from xl_lca.core.findings import Finding, Findings, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.core.values import Reader
from xl_lca.files import inputs
from xl_lca.files.garbage import without_collecting
from xl_lca.files.package import Package
from xl_lca.files.yaml_file import YAML_SUFFIXES, read_yaml
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.convert import convert
from xl_lca.vehicle.extensions import row_types
from xl_lca.vehicle.inputs import DEFAULT_METHOD, Vehicle
from xl_lca.vehicle.parts_summary import summarise
from xl_lca.vehicle.reading import vehicle_from_mapping, vehicle_from_ranges
from xl_lca.vehicle.result import Result
from xl_lca.vehicle.sheets.read import design_of, layout_of
from xl_lca.vehicle.site_shares import site_shares
from xl_lca.workbooks.calculated import damage, file_findings, input_ranges
from xl_lca.workbooks.inputs_alone import TypedCells
from xl_lca.workbooks.kinds import kind_of, kind_of_yaml, kinds, records
from xl_lca.workbooks.layout import STAMP_KIND
from xl_lca.workbooks.opening import WORKBOOK_SUFFIXES, open_package, open_workbook

# Why a file gets no row.
Aside = Literal["no_car", "other_kind", "other_format", "subfolder"]
_VEHICLE = "vehicle"
# A car may have been saved in one of these.
_OTHER_FORMATS = (".xls", ".xlsb", ".ods", ".et")


@frozen
class Model:
    """What a portfolio keeps of a car, since a hundred parts lists would fill the memory."""

    path: Path
    # Its single values, as far as they could be read.
    vehicle: Vehicle
    # Without its lines.
    result: Result
    shares: dict[str, float]

    @property
    def file(self) -> str:
        return readable(self.path.name)

    def located(self) -> list[Finding]:
        """Each finding at the file, and at its place there."""
        return [replace(f, where=f"{self.file}: {f.where}" if f.where else self.file) for f in self.result.findings]


@frozen
class Folder:
    path: Path
    models: list[Model]
    passed_over: dict[Aside, list[str]]


def readable(text: str) -> str:
    """A file's name may hold bytes of another code page, which no cell can."""
    return text.encode(errors="replace").decode()


def read_folder(
    folder: Path,
    method: str | None = None,
    out: Path | None = None,
    with_progress: Callable[[Sequence[Path]], Iterable[Path]] = iter,
) -> Folder:
    """`out` is where the results will go."""
    try:
        paths = sorted(folder.iterdir(), key=lambda path: (path.name.casefold(), path.name))
    except (FileNotFoundError, NotADirectoryError):
        raise unusable("portfolio.no_folder", folder=folder) from None
    except OSError as error:
        raise unusable("files.unreadable", path=folder, why=cause(error)) from None
    if out:
        refuse_replacing(out, paths)
    found = Folder(folder, [], {})
    for path in with_progress(paths):
        read = "no_car" if out and _is_same(path, out) else _read(path, method)
        if isinstance(read, Model):
            found.models.append(read)
        else:
            found.passed_over.setdefault(read, []).append(readable(path.name))
    return found


def refuse_replacing(out: Path, paths: Iterable[Path]) -> None:
    """Earlier results may be replaced, but nothing that is, or may be, somebody's inputs."""
    with inputs.remembered(apart=True):
        if any(_is_same(path, out) and _read(path, None) != "no_car" for path in paths):
            raise unusable("files.is_an_input", path=out)


def _is_same(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except OSError:
        return False


def _read(path: Path, method: str | None) -> Model | Aside:
    suffix = path.suffix.lower()
    if path.name.startswith(("~$", ".")) or path.name.endswith(tuple(records())):
        return "no_car"
    try:
        if path.is_dir():
            return "subfolder"
        if suffix not in (*WORKBOOK_SUFFIXES, *YAML_SUFFIXES) or (path.exists() and not path.is_file()):
            return "other_format" if suffix in _OTHER_FORMATS else "no_car"
        with without_collecting():
            read = _from_yaml(path, method) if suffix in YAML_SUFFIXES else _from_workbook(open_package(path))
            return read if isinstance(read, str) else _calculated(path, *read, method)
    except UnusableError as error:
        cause_alone = error.text.without_prefix(Text(f"{path}: ", f"{path}："))
        why = finding("error", "unusable.file", "", why=cause_alone)
    except Exception as error:  # Whatever is wrong with one file, the others still get their rows.
        why = finding("error", "unusable.in_folder", "", why=f"{type(error).__name__}: {error}")
    return Model(path, Vehicle(), Result(method or DEFAULT_METHOD, None, (why,)), {})


def _from_yaml(path: Path, method: str | None) -> tuple[Vehicle, Findings] | Aside:
    given = read_yaml(path)
    if kind_of_yaml(given).name != _VEHICLE:
        return "other_kind"
    # Results and footprints in JSON have a name or a method too.
    telling = ("powertrain", "curb_mass_kg") if path.suffix.lower() == ".json" else (*Vehicle.fields(), *row_types())
    if not given.keys() & telling:
        return "no_car"
    vehicle, found = _from_mapping(given)
    if method and not given.get("method") and not life_cycle.calculate(vehicle, found).ok:
        # It may have been written for the chosen method, and not for the usual one.
        return _from_mapping(given | {"method": method})
    return vehicle, found


def _from_mapping(given: dict[str, Any]) -> tuple[Vehicle, Findings]:
    reader = Reader()
    return vehicle_from_mapping(given, reader), reader.findings


def _from_workbook(package: Package) -> tuple[Vehicle, Findings] | Aside:
    if STAMP_KIND not in package.names:
        if any(name in package.names for name in kinds()[_VEHICLE].stamps.values()):
            return Vehicle(), Findings([finding("error", "damaged.name", STAMP_KIND, name=STAMP_KIND)])
        return "no_car"
    typed = TypedCells(package)
    if (kind := kind_of(typed)) and kind.name != _VEHICLE:
        return "other_kind"
    book = typed if typed.suffices_for(layout_of(typed)) else open_workbook(package, whole=False)
    layout, reader = layout_of(book), Reader(epoch=package.epoch)
    reader.findings.extend(damage(book, layout) or file_findings(book, layout))
    ranges = input_ranges(book, layout)
    if "bom" in ranges:
        # As the workbook itself does: like lines are added up before any is read.
        ranges["bom"] = replace(ranges["bom"], cells=summarise(ranges["bom"], ranges.get("mappings"), reader))
    vehicle = life_cycle.in_layout(vehicle_from_ranges(ranges, reader), design_of(book).methods, reader.findings)
    return vehicle, reader.findings


def _calculated(path: Path, vehicle: Vehicle, found: Findings, method: str | None) -> Model:
    lost: tuple[Finding, ...] = tuple(each for each in found if each.code == "damaged" and each.severity == "error")
    result = Result(vehicle.method or DEFAULT_METHOD, None, lost) if lost else life_cycle.calculate(vehicle, found)
    if result.ok and method and method != result.method:
        result = life_cycle.calculate(convert(vehicle, method, found), found)
    single = Vehicle(**{key: getattr(vehicle, key) for key in Vehicle.fields()})
    return Model(path, single, replace(result, lines=(), method=method or result.method), site_shares(result))
