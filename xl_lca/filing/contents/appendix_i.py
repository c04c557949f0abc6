"""The report of the draft GB/T's Appendix I and clause 5.2, which also serves calcp-2021."""

from xl_lca.core.text import Language, Text, listed
from xl_lca.documents.document import Document
from xl_lca.documents.words import entered, percent, several, words
from xl_lca.filing import facts
from xl_lca.filing.breakdown import breakdown
from xl_lca.filing.contents import car_tables, caveats, draft_inventory, reliability, signatures
from xl_lca.filing.contents.car_tables import fields, given_fields
from xl_lca.filing.drawings.boundary import Box, boundary
from xl_lca.filing.inputs import passages_of
from xl_lca.filing.subjects import CarStudy
from xl_lca.vehicle import boundaries
from xl_lca.vehicle.inputs import GROUPS, USE_ITEMS
from xl_lca.vehicle.result import item_label

_DIMENSIONS = ("length_mm", "width_mm", "height_mm", "wheelbase_mm")
# The results that have a formula, in the order of clause 4.4.
_FORMULAS = (
    *("materials", "parts", "lead_acid_battery", "li_ion_battery", "pack", "tyres", "fluids", "part_production"),
    *("production", "transport", "use", *USE_ITEMS, "t_per_car", "g_per_km"),
)


def report(car: CarStudy, language: Language) -> Document:
    doc, vehicle = Document(language), car.vehicle
    car_tables.name_the_report(doc, car, words("i_title"))
    cover = fields(vehicle, "company", "report_number", "preparer", "reviewer", "release_date")
    doc.form([*cover, (words("standard_applied"), car.tables.title)])
    _foreword(doc, car)
    _instructions(doc, car)
    doc.heading(1, words("i_3"))
    _scope(doc, car)
    draft_inventory.write(doc, car)
    _formulas(doc, car)
    _results(doc, car)
    doc.heading(1, words("annex_assumptions", letter="A"))
    doc.bullets(caveats.car_assumptions(car) or [words("no_assumptions")])
    reliability.write(doc, car)
    caveats.warnings_annex(doc, "C", car.result.findings, passages_of(vehicle).warnings_explained)
    caveats.basis_annex(doc, "D", car, caveats.car_readings(car))
    signatures.of_a_car(doc, car)
    doc.explain_marks(words("marks_of_a_car"))
    return doc


def _foreword(doc: Document, car: CarStudy) -> None:
    vehicle = car.vehicle
    doc.heading(1, words("i_1"))
    doc.paragraph(words("i_introduction", method=car.tables.title, km=entered(car.lifetime_km)))
    car_tables.headline(doc, car)
    caveats.point_to_warnings(doc, car.result.findings, "C")
    doc.passage(passages_of(vehicle).report_purpose, words("ask_introduction"))
    doc.heading(2, words("report_information"))
    doc.form(fields(vehicle, "report_number", "preparer", "reviewer", "accounting_date", "release_date"))
    doc.heading(2, words("company_information"))
    doc.form(fields(vehicle, "company", "credit_code", "company_address", "contact_person", "contact_details"))
    doc.heading(2, words("vehicle_information"))
    doc.form(
        [
            *fields(vehicle, "name", "model_code", "sales_model", "trademark", "launch_date", "vehicle_class"),
            *fields(vehicle, *_DIMENSIONS, "curb_mass_kg"),
            (words("fuel_type"), facts.value_of(vehicle, "powertrain")),
            (words("consumption"), facts.consumption(vehicle)),
            *fields(vehicle, "consumption_notes"),
        ]
    )


def _instructions(doc: Document, car: CarStudy) -> None:
    doc.heading(1, words("i_2"))
    doc.heading(2, words("i_2_1"))
    reference = "reference_calcp" if "based_on" in car.tables.about else "reference_draft"
    doc.paragraph(words(reference, method=car.tables.title))
    doc.bullets(several("references"))
    doc.heading(2, words("i_2_2"))
    doc.form(zip(several("terms"), several("definitions"), strict=True))
    doc.paragraph(words("terms_note"), "note")


def _scope(doc: Document, car: CarStudy) -> None:
    vehicle = car.vehicle
    doc.heading(2, words("i_3_1"))
    doc.heading(3, words("i_3_1_1"))
    doc.paragraph(car_tables.functional_unit(car))
    doc.form(
        [
            *fields(vehicle, "curb_mass_kg", "power_kw"),
            (words("consumption"), facts.consumption(vehicle)),
            *car_tables.traction_battery(car),
            *fields(vehicle, "range_km"),
            *given_fields(vehicle, "seats", "max_design_mass_kg"),
        ]
    )
    doc.passage(passages_of(vehicle).product_function, words("ask_function"))
    doc.heading(3, words("i_3_1_2"))
    doc.paragraph(words("i_boundary"))
    doc.bullets(several("i_boundary_stages"))
    doc.paragraph(words("i_boundary_outside"))
    boxes = [
        Box("materials", item_label("materials"), [*several("i_box_materials"), listed([*map(item_label, GROUPS)])]),
        Box("production", item_label("production"), several("i_box_production")),
        Box("use", item_label("use"), [item_label(item) for item in USE_ITEMS]),
    ]
    doc.picture(words("boundary_figure"), lambda: boundary(boxes, several("i_box_outside"), doc.language))


def _formulas(doc: Document, car: CarStudy) -> None:
    def numbers(key: str) -> str:
        variants = (car.tables.formulas.get(key + ending) for ending in ("", "_recycled", "_plug_in"))
        return ", ".join(dict.fromkeys(filter(None, variants)))

    def calculation(key: str) -> Text:
        if key in GROUPS:
            return words("formula_with_losses" if key in car.tables.groups_with_losses else "formula_by_mass")
        return words("formula_production" if key == "part_production" else f"formula_{key}")

    doc.heading(2, words("i_3_3"))
    doc.paragraph(words("i_formulas"))
    own_names = {key: words(f"result_{key}") for key in ("pack", "t_per_car", "g_per_km")}
    rows = [doc.row(numbers(key), own_names.get(key) or item_label(key), calculation(key)) for key in _FORMULAS]
    doc.table(words("formulas"), several("formula_columns"), rows, (3, 5, 10))


def _results(doc: Document, car: CarStudy) -> None:
    result, data = car.result, breakdown(car)

    def figures(kgco2e: float) -> tuple[str, str, str]:
        return car.figure(kgco2e), car.figure(car.g_per_km(kgco2e)), percent(kgco2e, car.total_kgco2e)

    doc.heading(1, words("i_4"))
    car_tables.headline(doc, car)
    caveats.point_to_warnings(doc, result.findings, "C")
    rows = []
    for stage, items in (("materials", GROUPS), ("production", ()), ("use", USE_ITEMS)):
        rows.append(doc.row(item_label(stage), *figures(result.stages[stage]), kind="band"))
        rows += [doc.row(item_label(item), *figures(result.items[item])) for item in items]
    total = (car.figure(car.total_kgco2e), car.figure(result.g_per_km), percent(1, 1))
    rows.append(doc.row(words("total"), *total, kind="total"))
    doc.table(words("i_results"), several("result_columns"), rows, (5, 3, 2, 2), (1, 2, 3))
    doc.paragraph(words("rounding_note"), "note")
    rows = [doc.row(boundaries.LABELS[key], *figures(each["kgco2e"])) for key, each in result.boundaries.items()]
    rows.append(doc.row(words("total"), *total, kind="total"))
    headings = [words("cycle"), *several("result_columns")[1:]]
    doc.table(words("by_cycle"), headings, rows, (5, 3, 2, 2), (1, 2, 3))
    doc.paragraph(words("cycles_note"), "note")
    car_tables.chart_figure(doc, data, "stages")
    car_tables.chart_figure(doc, data, "sankey")
    car_tables.chart_figure(doc, data, "parts")
    if car.vehicle.bom:
        car_tables.parts_of_the_list(doc, data)
    if car.lines(*result.outside_total):
        doc.heading(2, words("beside_the_total"))
    for stage, kgco2e in result.outside_total.items():
        if lines := car.lines(stage):
            title = car_tables.with_formulas(words("outside_total", name=item_label(stage)), lines)
            car_tables.lines_table(doc, car, title, car_tables.line_rows(doc, car, lines), kgco2e)
    doc.heading(2, words("conclusions"))
    doc.passage(passages_of(car.vehicle).report_conclusions, words("ask_conclusion"))
