"""A calculated car or product, with what the reports ask of it."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path

from xl_lca.core.errors import UnusableError, unusable
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Datum, Line
from xl_lca.core.text import Language, Text
from xl_lca.documents.words import entered, fixed, words
from xl_lca.files.yaml_file import YAML_SUFFIXES, read_yaml
from xl_lca.rating.calculation import scores as rating
from xl_lca.rating.inputs import Rating, RatingInputs, tests_of
from xl_lca.rating.log_files import with_logs
from xl_lca.suppliers.forms import Folder, Form
from xl_lca.suppliers.inputs import SupplierResult
from xl_lca.suppliers.reading import is_product
from xl_lca.vehicle.files import open_car
from xl_lca.vehicle.inputs import BURNS_FUEL, HAS_TRACTION_BATTERY, PLUGS_IN, Vehicle
from xl_lca.vehicle.ledger.entries import Ledger, Stock
from xl_lca.vehicle.ledger.posting import post
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.data import departs_for_driving
from xl_lca.vehicle.methods.method import Method, method_named
from xl_lca.vehicle.result import Result, item_label
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.opening import read_workbook

_FITTED_TO = {"engine": BURNS_FUEL, "li_ion_battery": HAS_TRACTION_BATTERY, "motor": HAS_TRACTION_BATTERY}


@frozen
class CarStudy:
    """Nothing but `result.findings` means anything unless `result` is ok."""

    path: Path
    vehicle: Vehicle
    result: Result
    language: Language

    @property
    def tables(self) -> Method:
        return method_named(self.result.method)

    @property
    def places(self) -> int:
        return self.tables.places

    @property
    def lifetime_km(self) -> float:
        return self.tables.constant("lifetime_km").value

    @property
    def total_kgco2e(self) -> float:
        return equations.sum_kgco2e(self.result.stages.values(), self.places)

    @cached_property
    def ledger(self) -> Ledger:
        return post(self.vehicle, self.tables)

    @property
    def stocks(self) -> list[Stock]:
        return self.ledger.stocks

    @property
    def recycled_kg(self) -> float | None:
        """What the result counts as recycled, or None if the data says nothing of it."""
        if masses := [stock.mass.value for stock in self.stocks if stock.recycled]:
            return equations.exact_sum(masses)
        stated = {row.recycled_kg for rows in (self.vehicle.materials, self.vehicle.bom) for row in rows} - {None}
        return 0.0 if stated == {0.0} else None

    @property
    def default_grid(self) -> Datum:
        return self.tables.entries["upstream_factor", "electricity"].datum

    @property
    def departure(self) -> Text | None:
        """What must stand beside the result of a car that drives on other electricity than the method's."""
        own = self.vehicle.grid_factor
        if own is None or self.vehicle.powertrain not in PLUGS_IN or not departs_for_driving(own, self.tables):
            return None
        return words("departs_for_driving", value=entered(own), default=entered(self.default_grid.value))

    def is_fitted(self, part: str) -> bool:
        return part not in _FITTED_TO or self.vehicle.powertrain in _FITTED_TO[part]

    def lines(self, *items: str) -> list[Line]:
        return [line for line in self.result.lines if line.item in items]

    def figure(self, value: float | None) -> str:
        """A result, to the method's places."""
        assert value is not None
        return fixed(value, self.places)

    def g_per_km(self, kgco2e: float) -> float:
        return equations.g_per_km([kgco2e], self.lifetime_km, self.places)

    def stage_label(self, stage: str) -> Text:
        with_processing = "parts_processing" in self.tables.stage_items.get(stage, ())
        return words("cahi_materials") if with_processing else item_label(stage)

    def rated(self) -> tuple[Rating, RatingInputs]:
        """The C-AHI rating, whose findings include the footprint's, and the tests with their logs read."""
        car, findings = self.vehicle, Findings(self.result.findings)
        tests = with_logs(tests_of(car), self.path.parent, findings)
        return rating.rate(car.powertrain, car.curb_mass_kg, self.result.g_per_km, tests, findings), tests


@frozen
class ProductStudy:
    path: Path
    form: Form
    result: SupplierResult
    language: Language

    def per_unit(self, kgco2e: float) -> float:
        """An amount of the whole inventory, after allocation and for one of the declared unit."""
        assert self.form.product.amount
        return equations.product_factor([kgco2e], self.result.share, self.form.product.amount)


Study = CarStudy | ProductStudy


def open_study(path: Path) -> Study:
    try:
        car = open_car(path)
    except UnusableError:
        # If the file itself is at fault, reading it as a product says the same.
        if product := _open_product(path):
            return product
        raise unusable("filing.no_subject", path=path) from None
    return CarStudy(path, car.vehicle, car.result, car.language)


def _open_product(path: Path) -> ProductStudy | None:
    folder = Folder(path.parent)
    if path.suffix.lower() in YAML_SUFFIXES:
        if not is_product(inputs := read_yaml(path)):
            return None
        form = folder.from_mapping(inputs, path.name)
        return ProductStudy(path, form, form.result, "en")
    workbook = read_workbook(path)
    if not isinstance(workbook.result, SupplierResult):
        return None
    form = folder.from_workbook(workbook.book, path.name)[0]
    result = replace(form.result, findings=(*form.result.findings, *workbook.stale()))
    return ProductStudy(path, form, result, language_of(workbook.book))
