"""A vehicle's file, opened for the tasks that go on from it, and saved as a new workbook."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from xl_lca.core.errors import refuse_lost_inputs, unusable
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Outcome
from xl_lca.core.text import Language
from xl_lca.core.values import Reader
from xl_lca.files.garbage import without_collecting
from xl_lca.files.package import Package
from xl_lca.files.yaml_file import YAML_SUFFIXES, read_yaml
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.life_cycle import checked_result
from xl_lca.vehicle.reading import vehicle_from_mapping
from xl_lca.vehicle.result import Result
from xl_lca.vehicle.sheets.design import DESIGNS
from xl_lca.vehicle.sheets.earlier import earlier_vehicle
from xl_lca.vehicle.sheets.read import layout_of, read_vehicle, read_vehicle_workbook
from xl_lca.workbooks.calculated import damage, file_findings
from xl_lca.workbooks.keeping import Earlier, Keeper
from xl_lca.workbooks.kinds import kind_of_yaml, stamp_of
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.opening import open_package, open_workbook, read_workbook, save_generated
from xl_lca.workbooks.review import Review
from xl_lca.workbooks.xlsx.evaluation import Evaluation


@frozen
class Car:
    """`vehicle` means nothing unless `result` is ok."""

    vehicle: Vehicle
    result: Result
    language: Language = "en"


def car_from_mapping(inputs: Mapping[str, Any]) -> Car:
    reader = Reader()
    vehicle = vehicle_from_mapping(inputs, reader)
    return Car(vehicle, checked_result(vehicle, reader.findings))


def open_car(path: Path, unless_named: str | None = None) -> Car:
    """`unless_named` is the method for a YAML file that names none."""
    not_a_vehicle = partial(unusable, "vehicle.not_a_vehicle", path=path)
    if path.suffix.lower() in YAML_SUFFIXES:
        if kind_of_yaml(inputs := read_yaml(path)).name != "vehicle":
            raise not_a_vehicle()
        return car_from_mapping(inputs | {"method": inputs.get("method") or unless_named})
    workbook = read_workbook(path, whole=False)
    if not isinstance(result := workbook.result, Result):
        raise not_a_vehicle()
    vehicle = read_vehicle(workbook.book, Reader(epoch=workbook.book.package.epoch)) if result.ok else Vehicle()
    return Car(vehicle, replace(result, findings=(*result.findings, *workbook.stale())), language_of(workbook.book))


@without_collecting()
def save_vehicle(
    path: Path, vehicle: Vehicle, source: "Source", overwrite: bool, reviews: Sequence[Review] = ()
) -> Result:
    """With all that the user added to the workbook of `source`, to whose notes it adds."""
    from xl_lca.vehicle.sheets.generate import evaluated_workbook
    from xl_lca.workbooks.grafting.seal import with_checksum

    keeper = Keeper(source.earlier)
    book = evaluated_workbook(vehicle, source.language, reviews, meanwhile=keeper.survey)
    whole, calculates_alike = keeper.grafted(book.stored(), source.notes)
    evaluated = book if calculates_alike else None
    del book, keeper
    whole = with_checksum(whole)
    return read_vehicle_workbook(save_generated(path, whole.with_parts({}), overwrite, evaluated, source.path)).result


@frozen
class Source:
    """A vehicle read for making a new workbook, with `notes` on what that would lack of its file."""

    vehicle: Vehicle
    language: Language
    notes: Findings
    # None for a YAML file.
    earlier: Earlier | None = None
    path: Path | None = None
    # What was found in reading its inputs, without which it can't be calculated.
    while_reading: tuple[Finding, ...] = ()

    @property
    def package(self) -> Package | None:
        return self.earlier.book.package if self.earlier else None


def open_vehicle(path: Path, book: Evaluation | None = None) -> Source:
    if path.suffix.lower() in YAML_SUFFIXES:
        reader, in_file = Reader(), []
        source = Source(vehicle_from_mapping(read_yaml(path), reader), "en", Findings(), path=path)
    else:
        book = book or open_workbook(open_package(path), whole=False, for_inputs=True)
        if stamp_of(book) not in DESIGNS:
            raise book.package.unusable("vehicle.other_workbook")
        layout, reader = layout_of(book), Reader(epoch=book.package.epoch)
        in_file = list(damage(book, layout) or file_findings(book, layout))
        vehicle = read_vehicle(book, reader)
        earlier = replace(earlier_vehicle(book, layout), redraw=partial(_redrawn, vehicle, language_of(book)))
        source = Source(vehicle, language_of(book), Findings(), earlier, path)
    refuse_lost_inputs(Findings([*in_file, *reader.findings]))
    return replace(source, while_reading=tuple(reader.findings))


def _redrawn(vehicle: Vehicle, language: Language) -> Package:
    from xl_lca.vehicle.sheets.generate import drawn_workbook

    return drawn_workbook(vehicle, language)[0]


@frozen
class Step:
    """`result` is the new workbook's, or None if none was written. `notes` are about the files that were read."""

    result: Outcome | None
    notes: list[Finding]
    language: Language
