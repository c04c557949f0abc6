"""Section I.3.2 of the draft's report. The draft prints its tables' numbers as H.1 to H.7."""

from xl_lca.core import names
from xl_lca.core.rounding import rounded
from xl_lca.core.text import Text, same
from xl_lca.documents.document import Content, Document
from xl_lca.documents.words import entered, fixed, plain, several, words
from xl_lca.filing import facts
from xl_lca.filing.contents import car_tables, reliability, sources
from xl_lca.filing.inputs import passages_of
from xl_lca.filing.subjects import CarStudy
from xl_lca.vehicle.inputs import FLUIDS, GROUPS, USE_ITEMS
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.data import amount_of
from xl_lca.vehicle.methods.production import metered
from xl_lca.vehicle.methods.use import ASSUMED_REFRIGERANT, replacement_count
from xl_lca.vehicle.result import item_label

# The rows that the template prints, in its order of tables.
_MATERIAL_TABLES = {
    "parts": (
        *("steel", "cast_iron", "aluminium", "magnesium", "copper"),
        *("thermoplastic", "thermoset", "rubber", "textiles", "ceramics_glass"),
    ),
    "tyres": ("rubber", "steel", "textiles"),
    "lead_acid_battery": ("thermoplastic", "lead", "sulfuric_acid", "glass_fibre"),
    "li_ion_battery": (
        *("lfp_cathode", "nmc_cathode", "lmo_cathode", "graphite"),
        *("copper", "aluminium", "electrolyte", "thermoplastic", "steel"),
    ),
    "fluids": FLUIDS,
}
# Ten masses, each rounded to two places, can miss their sum by less.
_ROUNDING_KG = 0.05


def write(doc: Document, car: CarStudy) -> None:
    doc.heading(2, words("i_3_2"))
    doc.paragraph(words("i_inventory"))
    doc.paragraph(words("line_note"), "note")
    written = passages_of(car.vehicle)
    doc.passage(written.data_omissions, words("ask_anomalies"))
    doc.heading(3, words("i_3_2_1"))
    doc.paragraph(words("i_collection"))
    doc.form([(words("data_period"), facts.period(car.vehicle))])
    car_tables.parts_list_notes(doc, car)
    doc.passage(written.data_collection, words("ask_collection"))
    reliability.sources_table(doc, car)
    _materials(doc, car)
    _production(doc, car)
    _use(doc, car)
    doc.heading(3, words("i_3_2_5"))
    if meters := car_tables.shared_meters(car):
        doc.paragraph(words("meters_shared", clause=words("i_allocation_clause")))
        car_tables.meters_table(doc, car)
    doc.passage(car.vehicle.allocation_notes, words("ask_other_allocation" if meters else "ask_allocation"))


def _default_kg(car: CarStudy, group: str) -> float | None:
    """Appendix A's mass of a group that has no weighed material."""
    is_default = {entry.state for entry in car.ledger.of(group)} == {"default"}
    return car.tables.default_masses(car.ledger, group)[0] if is_default else None


def _group_mass(car: CarStudy, group: str) -> Text | str:
    """What is in the car, which is more than the materials that the default shares name."""
    if kg := _default_kg(car, group):
        return words("default_mass", kg=fixed(kg, 2))
    assert car.result.mass_balance
    return f"{plain(car.result.mass_balance['parts'].get(group, {}).get('mass_kg', 0.0))} kg"


def _materials(doc: Document, car: CarStudy) -> None:
    charge_kg = equations.exact_sum(charge.value for charge in car.ledger.charges())
    doc.heading(3, words("i_3_2_2"))
    doc.paragraph(words("i_materials"))
    is_default = {charge.basis for charge in car.ledger.charges()} == {"default"}
    charge = words("default_mass", kg=plain(charge_kg)) if is_default else f"{plain(charge_kg)} kg"
    weights = (_group_mass(car, "tyres"), _group_mass(car, "lead_acid_battery"), charge)
    doc.form([*car_tables.traction_battery(car), *zip(several("weights"), weights, strict=True)])
    for number, group in enumerate(_MATERIAL_TABLES, 1):
        _material_table(doc, car, group, f"I.{number}")
    car_tables.mass_balance(doc, car)
    rows = car_tables.item_rows(doc, car, GROUPS)
    car_tables.lines_table(doc, car, _calculation_of("materials"), rows, car.result.stages["materials"])


def _material_table(doc: Document, car: CarStudy, group: str, number: str) -> None:
    stocks = [stock for stock in car.stocks if stock.group == group]

    def masses(material: str | None) -> list[str]:
        own = [stock for stock in stocks if material in (None, stock.material)]
        kinds = ([stock.mass.value for stock in own if stock.recycled == recycled] for recycled in (False, True))
        return [plain(equations.exact_sum(kg)) for kg in kinds]

    stated_none = {row.material: row for row in car.vehicle.materials if row.group == group and row.mass_kg == 0}
    rows = []
    for material in dict.fromkeys([*_MATERIAL_TABLES[group], *(stock.material for stock in stocks)]):
        name = names.label(material, "material")
        cited = dict.fromkeys(doc.say(sources.cited(stock.mass)) for stock in stocks if stock.material == material)
        if not cited and material in stated_none:
            rows.append(doc.row(name, "kg", "0", "0", sources.cited(amount_of(stated_none[material], 0.0))))
        elif cited:
            rows.append(doc.row(name, "kg", *masses(material), "\n".join(cited)))
    named_kg, whole_kg = equations.exact_sum(stock.mass.value for stock in stocks), _default_kg(car, group)
    unnamed_kg = rounded(whole_kg - named_kg) if whole_kg else 0.0
    if stocks and whole_kg and unnamed_kg >= _ROUNDING_KG:
        name, why = several("shares_name_a_part")
        rows.append(doc.row(name, "kg", plain(unnamed_kg), "0", why))
        rows.append(doc.row(words("total"), "kg", plain(whole_kg), "0", words("by_appendix_a"), kind="total"))
    elif stocks:
        rows.append(doc.row(words("total"), "kg", *masses(None), "", kind="total"))
    elif group == "li_ion_battery":
        rows = [doc.row(words("battery_by_energy" if car.lines(group) else "no_battery"))]
    rows = rows or [doc.row(words("not_entered"))]
    title = words("material_inputs", group=item_label(group))
    doc.table(title, several("material_columns"), rows, (40, 11, 27, 27, 65), (2, 3), number)


def _production(doc: Document, car: CarStudy) -> None:
    doc.heading(3, words("i_3_2_3"))
    doc.paragraph(words("i_production"))
    given, plant = metered(car.ledger.vehicle.production), item_label("production")
    rows = [
        doc.row(
            row.process or plant,
            facts.value_of(row, "name"),
            words("per_vehicle", unit=row.unit),
            plain(row.amount or 0.0),
            sources.cited(amount_of(row, 0.0)),
        )
        for row in given
    ]
    rows = rows or [doc.row(words("plant_on_default"))]
    doc.table(words("plant_inputs"), several("plant_columns"), rows, (34, 40, 22, 20, 54), (3,), "I.6")
    lines = car.lines("production")
    title = car_tables.with_formulas(_calculation_of("production"), lines) if lines else _calculation_of("production")
    car_tables.lines_table(doc, car, title, car_tables.line_rows(doc, car, lines), car.result.stages["production"])


def _use(doc: Document, car: CarStudy) -> None:
    vehicle = car.ledger.vehicle
    doc.heading(3, words("i_3_2_4"))
    doc.paragraph(words("i_use"))
    gas: Content = facts.value_of(vehicle, "refrigerant") or words("assumed", name=same(ASSUMED_REFRIGERANT))
    doc.form([(words("consumption"), facts.consumption(vehicle)), (vehicle.label("refrigerant"), gas)])
    rows = []
    other_fluids = (stock.material for stock in car.stocks if stock.group == "fluids")
    for item in dict.fromkeys(["lead_acid_battery", *FLUIDS, "tyres", *other_fluids]):
        count = replacement_count(item, vehicle, car.tables)
        stated = (entered(count.value), sources.cited(count)) if count else ("0", words("not_entered"))
        rows.append(doc.row(names.label(item, "group", "material"), *stated))
    doc.table(words("replacements"), several("replacement_columns"), rows, (5, 3, 7), (1,), "I.7")
    rows = car_tables.item_rows(doc, car, USE_ITEMS)
    car_tables.lines_table(doc, car, _calculation_of("use"), rows, car.result.stages["use"])


def _calculation_of(stage: str) -> Text:
    return words("calculation_of", stage=item_label(stage))
