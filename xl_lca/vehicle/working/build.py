"""Puts the Working sheet of a vehicle workbook together."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from xl_lca.vehicle.extensions import extensions
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.methods.method import Method, method_named
from xl_lca.vehicle.result import item_label
from xl_lca.vehicle.sheets.design import Design
from xl_lca.vehicle.working import cahi_forms, energy, list_says, materials, parts_list, use, whole_parts
from xl_lca.vehicle.working.car import Car, add_car
from xl_lca.vehicle.working.factors import add_factors
from xl_lca.workbooks.drawing.canvas import Canvas, Formula, Sheet
from xl_lca.workbooks.drawing.inputs import Row
from xl_lca.workbooks.layout import FormLayout, TableLayout, WorkbookLayout
from xl_lca.workbooks.working.blocks import Block
from xl_lca.workbooks.working.defaults import Defaults
from xl_lca.workbooks.working.outcome import CLOSING, add_outcome
from xl_lca.workbooks.working.sheet import Working


def items_of(method: Method) -> list[tuple[str, str]]:
    """Each stage with each of its items. A stage with none is its own item."""
    stages = {**method.stage_items, **dict.fromkeys(method.outside_total, ())}
    return [(stage, item) for stage, items in stages.items() for item in items or (stage,)]


def draw_working(
    canvas: Canvas,
    design: Design,
    whole: WorkbookLayout,
    vehicle: Vehicle,
    drawn: Mapping[str, Sequence[Row]],
    most_lines: int,
) -> Sheet:
    """The input sheets and the Defaults sheet must have been drawn."""
    working = Working(canvas, Path(__file__).with_name("words.yaml"))
    forms = [each for each in whole.inputs if isinstance(each, FormLayout) and each.record is Vehicle]
    tables = {each.name: each for each in whole.inputs if isinstance(each, TableLayout)}
    methods = [method_named(each) for each in design.methods]
    car = Car(working, Defaults(working, design.methods, design.carried), methods, vehicle, forms, tables, drawn)
    add_car(car)
    add_factors(car)
    use.add_grids(car)
    use.add_replacements(car)
    lines = [*_masses(car), *_activities(car), *use.add_use(car)]
    whole_parts.add_balance(car)
    _add_items(car)
    if car.method.key_parts:
        cahi_forms.add_checks(car)
    for extension in (each for each in extensions(car.method) if each.plain_errors):
        sheet = extension.layouts[0]
        place = {"sheet": sheet.sheet, "row": Formula(f"ROW(INDEX({sheet.range_name},1,1))")}
        working.check(place, [(f"{extension.plain_errors}>0", "on_its_sheet")])
    add_outcome(working, most_lines)
    for key in ("shown_key", "shown_kg"):
        working.name(f"w_{key}", "masses", key)
    return working.draw(["values", "derived", "singles", *(block.name for block in lines)], [*CLOSING, "strips"])


def _masses(car: Car) -> Sequence[Block]:
    materials.add_tables(car)
    defaults, weighed = materials.add_defaults(car), [materials.add_typed(car)]
    if car.has_list:
        parts_list.add_mappings(car)
        rows = parts_list.add_list(car)
        list_says.add_refrigerant(car, rows)
        list_says.add_tyres(car, rows)
        weighed.append(rows.block)
    if car.method.key_parts:
        whole_parts.add_certified(car)
    whole_parts.add_battery(car)
    stocks, whole = [*weighed, materials.add_recycled(car)], whole_parts.add_whole_parts(car)
    car.working.span("weighed", weighed)
    car.working.span("stocks", stocks)
    car.working.span("weighed_or_whole", [*stocks, whole])
    car.working.span("masses", masses := [defaults, *stocks, whole], materials.SHARED)
    return masses


def _activities(car: Car) -> Sequence[Block]:
    energy.add_tables(car)
    if car.method.key_parts:
        items = {"production": "production", "part_production": "parts_processing", "end_of_life": "end_of_life"}
        flows = [energy.add_energy(car, name, item) for name, item in items.items()]
        others = [cahi_forms.add_inbound(car), cahi_forms.add_distribution(car), *cahi_forms.add_recovery(car)]
    else:
        flows = [
            *(energy.add_energy(car, name, name) for name in ("production", "part_production")),
            energy.add_legs(car),
        ]
        others = []
    car.working.span("energy", flows, energy.SHARED)
    return [energy.add_plant_defaults(car), *flows, energy.add_combustion(car, [each.name for each in flows]), *others]


def _add_items(car: Car) -> None:
    items = items_of(car.method)
    block = car.working.block("items", "Items, in their order", "各项目及其顺序")
    block.given("label", "Item", "项目", [item_label(item) for _, item in items])
    block.given("stage", "Stage", "阶段", [item_label(stage) for stage, _ in items])
    block.given("number", "Formula", "公式", [Formula(_clause(car, item)) for _, item in items])
    car.working.name("w_items", "items", "label")
    for key in ("stage", "number"):
        car.working.name(f"w_item_{key}s", "items", key)


def _clause(car: Car, item: str) -> str:
    formulas = car.method.formulas
    if f"{item}_recycled" in formulas:
        return f"IF(COUNTIF([recycled.item],[label])>0,{car.clause(f'{item}_recycled')},{car.clause(item)})"
    if f"{item}_plug_in" in formulas:
        usual = car.clause(item)
        usual = (
            f"IF({car.is_powertrain('bev')},{car.clause('electricity')},{usual})"
            if "electricity" in formulas
            else usual
        )
        return f"IF({car.is_powertrain('phev')},{car.clause(f'{item}_plug_in')},{usual})"
    if item in formulas:
        return car.clause(item)
    return car.clause("primary" if item in car.method.groups else "transport" if "transport" in item else "maintenance")
