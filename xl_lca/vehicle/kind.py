"""A vehicle's workbook or YAML file."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from xl_lca.core import output
from xl_lca.core.findings import Finding
from xl_lca.core.results import Outcome
from xl_lca.core.tasks import Given
from xl_lca.core.text import Text
from xl_lca.core.values import Reader
from xl_lca.vehicle import api
from xl_lca.vehicle.extensions import extensions
from xl_lca.vehicle.printing import print_vehicle
from xl_lca.vehicle.sheets import read
from xl_lca.vehicle.sheets.earlier import earlier_vehicle
from xl_lca.workbooks.calculated import Calculated
from xl_lca.workbooks.keeping import Earlier
from xl_lca.workbooks.kept_reviews import kept_review
from xl_lca.workbooks.kinds import Kind, Plan, inputs_for_new
from xl_lca.workbooks.layout import WorkbookLayout
from xl_lca.workbooks.review import LIST_REVIEW
from xl_lca.workbooks.xlsx.bulk import BULK_PREFIX
from xl_lca.workbooks.xlsx.evaluation import Evaluation


class VehicleKind(Kind):
    name = "vehicle"
    stamps: ClassVar = {"vehicle-cahi": "certified_parts_table", "vehicle": "vehicle_table"}
    blanks: ClassVar = {
        "vehicle": (Text("Vehicle", "整车"), {}),
        "cahi": (Text("Vehicle, C-AHI 2026", "整车，C-AHI 2026"), {"method": "cahi-2026"}),
    }

    def new(self, options: Given) -> int:
        folder = options.source.parent if options.source else "."
        result = api.write_workbook(options.out, inputs_for_new(options), options.lang, options.force, folder)
        return output.tell_written(options.out, result.findings if options.source else (), options.lang)

    def read_yaml(self, inputs: dict[str, Any], path: Path) -> Outcome:
        return api.calculate(inputs)

    def read_workbook(self, book: Evaluation, path: Path) -> Calculated[Outcome]:
        return read.read_vehicle_workbook(book)

    def plan(self, book: Evaluation, reader: Reader) -> Plan:
        from xl_lca.vehicle.sheets.generate import vehicle_workbook

        vehicle, reviews = read.read_vehicle(book, reader), kept_review(book.package, LIST_REVIEW)
        return read.layout_of(book), partial(vehicle_workbook, vehicle, reviews=reviews)

    def earlier(self, book: Evaluation, layout: WorkbookLayout) -> Earlier:
        return earlier_vehicle(book, layout)

    def corrections(self, book: Evaluation, path: Path) -> Iterable[Finding]:
        from xl_lca.vehicle.corrections import collected_earlier, corrections

        vehicle = read.read_vehicle(book, Reader(epoch=book.package.epoch))
        return (*corrections(vehicle), *collected_earlier(vehicle))

    def resting(self) -> Iterable[str]:
        return (f"{BULK_PREFIX}(working|breakdown)", *(each.resting for each in extensions()))


KIND = VehicleKind()
output.print_result.register(print_vehicle)
