"""The report of C-AHI 2026's Appendix AD, with the car's rating."""

from collections import defaultdict

from xl_lca.core import names
from xl_lca.core.text import Language, listed
from xl_lca.documents.document import Document
from xl_lca.documents.images import Image
from xl_lca.documents.words import entered, fixed, percent, plain, several, words
from xl_lca.filing import facts
from xl_lca.filing.breakdown import breakdown
from xl_lca.filing.contents import (
    cahi_inventory,
    cahi_key_parts,
    cahi_rating,
    car_tables,
    caveats,
    reliability,
    signatures,
    sources,
)
from xl_lca.filing.contents.car_tables import fields, given_fields
from xl_lca.filing.drawings.boundary import Box, boundary
from xl_lca.filing.inputs import passages_of
from xl_lca.filing.subjects import CarStudy
from xl_lca.rating.inputs import Rating, RatingInputs
from xl_lca.vehicle.inputs import HAS_TRACTION_BATTERY
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.result import item_label


def report(
    car: CarStudy, rating: Rating, tests: RatingInputs, language: Language, photo: Image | None = None
) -> Document:
    doc, vehicle = Document(language), car.vehicle
    car_tables.name_the_report(doc, car, words("ad_title"))
    written = passages_of(vehicle)
    cover = (vehicle.name, vehicle.model_code, vehicle.company, vehicle.report_number, written.issuing_body or "")
    doc.form(zip(several("ad_cover"), (*cover, facts.value_of(vehicle, "release_date")), strict=True))
    _overview(doc, car, photo)
    doc.heading(1, words("ad_2"))
    doc.passage(written.report_purpose, words("ask_goal"))
    _scope(doc, car)
    cahi_inventory.write(doc, car)
    _impact(doc, car, rating)
    _interpretation(doc, car, rating)
    cahi_rating.write(doc, car, rating, tests)
    reliability.write(doc, car)
    caveats.warnings_annex(doc, "C", rating.findings, written.warnings_explained)
    caveats.basis_annex(doc, "D", car, [*caveats.car_readings(car), *cahi_rating.readings(rating, tests)])
    signatures.of_a_car(doc, car)
    how = words("marks_of_a_car")
    doc.explain_marks(how if photo else how.then(words("marks_of_a_picture")))
    return doc


def _overview(doc: Document, car: CarStudy, photo: Image | None) -> None:
    vehicle, written = car.vehicle, passages_of(car.vehicle)
    doc.heading(1, words("ad_1"))
    doc.heading(2, words("ad_1_1"))
    producer = (
        *(vehicle.company, vehicle.company_address, written.legal_representative),
        *(vehicle.contact_person, vehicle.contact_details, written.company_profile),
    )
    more = given_fields(vehicle, "credit_code", "province", "annual_capacity", "annual_output")
    doc.form([*zip(several("ad_producer"), producer, strict=True), *more])
    doc.heading(2, words("ad_1_2"))
    has_battery = vehicle.powertrain in HAS_TRACTION_BATTERY
    picture = words("photo_below") if photo else None
    product = (vehicle.name, written.product_function, written.product_description, picture)
    doc.form(
        [
            *zip(several("ad_product"), product, strict=True),
            *fields(vehicle, "powertrain", "curb_mass_kg"),
            (words("consumption"), facts.consumption(vehicle)),
            *(given_fields(vehicle, "battery_kwh", "battery_chemistry", "battery_mass_kg") if has_battery else ()),
            *given_fields(vehicle, "consumption_notes", "sales_model", "trademark", "launch_date", "vehicle_class"),
            *given_fields(vehicle, "length_mm", "width_mm", "height_mm", "wheelbase_mm", "seats"),
            *given_fields(vehicle, "max_design_mass_kg", "power_kw", "range_km"),
        ]
    )
    doc.blocks += [photo] if photo else []
    doc.heading(2, words("ad_1_3"))
    standard = words("ad_standard", method=car.tables.title)
    doc.form([(words("standard_applied"), standard), *given_fields(vehicle, "preparer", "reviewer", "accounting_date")])


def _scope(doc: Document, car: CarStudy) -> None:
    vehicle = car.vehicle
    doc.heading(1, words("ad_3"))
    doc.heading(2, words("ad_3_1"))
    doc.paragraph(car_tables.functional_unit(car))
    doc.heading(2, words("ad_3_2"))
    doc.paragraph(words("ad_boundary"))
    is_full = bool(car.lines("end_of_life"))
    doc.bullets([words("ad_partial"), words("ad_full_given" if is_full else "ad_full_absent")])
    doc.paragraph(words("ad_never_within"))
    boxes = [Box(stage, car.stage_label(stage), several(f"ad_box_{stage}")) for stage in car.result.stages]
    outside = [words("ad_box_end_of_life") if is_full else item_label("end_of_life"), *several("ad_box_outside")]
    doc.picture(words("ad_figure_1"), lambda: boundary(boxes, outside, doc.language))
    doc.heading(2, words("ad_3_3"))
    doc.paragraph(words("ad_cut_off"))
    each, together = (entered(car.tables.constant(key).printed) for key in ("cut_off_each", "cut_off_total"))
    doc.bullets(several("ad_cut_off_rules", each=each, together=together))
    if left_out := [row for row in vehicle.cut_offs if row.kgco2e is not None]:
        omitted = equations.exact_sum(row.kgco2e or 0.0 for row in left_out)
        whole = car.total_kgco2e + omitted
        rows = [
            doc.row(row.name, row.source, entered(row.kgco2e or 0.0), percent(row.kgco2e or 0.0, whole))
            for row in left_out
        ]
        rows.append(doc.row(words("total"), entered(omitted), percent(omitted, whole), kind="total"))
        doc.table(words("cut_offs"), several("cut_off_columns"), rows, (5, 6, 3, 3), (2, 3))
    doc.passage(passages_of(vehicle).data_omissions, None if left_out else words("ask_cut_offs"))
    car_tables.parts_list_notes(doc, car)
    doc.heading(2, words("ad_3_4"))
    doc.form([(words("data_period"), facts.period(vehicle))])


def _impact(doc: Document, car: CarStudy, rating: Rating) -> None:
    result = car.result
    doc.heading(1, words("ad_5"))
    doc.heading(2, words("ad_5_1"))
    doc.paragraph(words("ad_impact"))
    gas_lines = [
        line
        for line in result.lines
        if line.name in names.vocabulary("gas") or line.name == car.ledger.vehicle.refrigerant
    ]
    gases: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for line in (line for line in gas_lines if line.unit == "kg"):
        gases[line.name, plain(line.factor.value)][doc.say(sources.factor_source(line, car))] = None
    if gases:
        rows = [doc.row(names.label(gas, "gas"), gwp, "\n".join(cited)) for (gas, gwp), cited in gases.items()]
        doc.table(words("gwps"), several("gwp_columns"), rows, (4, 3, 7), (1,))
    doc.heading(2, words("ad_5_2"))
    terms = " + ".join(car.figure(kgco2e) for kgco2e in result.stages.values())
    doc.paragraph(words("ad_calculation", terms=terms, km=entered(car.lifetime_km), g=car.figure(result.g_per_km)))
    car_tables.headline(doc, car)
    caveats.point_to_warnings(doc, rating.findings, "C")
    doc.heading(2, words("ad_5_3"))
    if measures := [(name, amount) for name, amount in facts.reduction_measures(car) if amount]:
        doc.form(measures)
    else:
        doc.paragraph(words("nothing_further"))


def _interpretation(doc: Document, car: CarStudy, rating: Rating) -> None:
    result, data = car.result, breakdown(car)
    assert result.g_per_km is not None
    doc.heading(1, words("ad_6"))
    doc.heading(2, words("ad_6_1"))
    named = {key: getattr(car.vehicle, key) or words(f"unnamed_{key}") for key in ("company", "name")}
    doc.paragraph(words("ad_statement", kg=_kg(result.g_per_km), g=car.figure(result.g_per_km), **named))
    if (full := _full_kgco2e(car)) is not None:
        doc.paragraph(words("ad_full_statement", kg=_kg(car.g_per_km(full)), g=car.figure(car.g_per_km(full))))
    car_tables.departure(doc, car)
    caveats.point_to_warnings(doc, rating.findings, "C")
    _stages(doc, car)
    car_tables.chart_figure(doc, data, "stages", words("ad_figure_2"))
    cahi_key_parts.write(doc, car, data)
    car_tables.chart_figure(doc, data, "sankey")
    if car.vehicle.bom:
        car_tables.chart_figure(doc, data, "parts")
        car_tables.parts_of_the_list(doc, data)
    doc.heading(2, words("ad_6_2"))
    doc.bullets(caveats.car_assumptions(car) or [words("no_assumptions")])
    doc.passage(passages_of(car.vehicle).report_limitations)
    doc.heading(2, words("ad_6_3"))
    largest = sorted(data.flows, key=lambda flow: -flow.value)[:3]
    spots = []
    for flow in largest:
        group, share = item_label(flow.group or ""), percent(flow.value, data.total)
        is_plain = doc.say(flow.name).startswith(doc.say(group))
        spots.append(words("hot_group" if is_plain else "hot_spot", name=flow.name, group=group, share=share))
    doc.paragraph(words("hot_spots", spots=listed(spots)))
    doc.passage(passages_of(car.vehicle).report_conclusions, words("ask_improvements"))


def _kg(g_per_km: float) -> str:
    """The template asks for kgCO2e/km, where formula (A.1) gives grams."""
    return fixed(g_per_km / 1000, 6)


def _full_kgco2e(car: CarStudy) -> float | None:
    """The five stages of the template's full life cycle, if the fifth has data."""
    return car.result.boundaries.get("full_life_cycle", {}).get("kgco2e")


def _stages(doc: Document, car: CarStudy) -> None:
    def figures(kgco2e: float) -> tuple[str, str, str]:
        return car.figure(kgco2e), car.figure(car.g_per_km(kgco2e)), _kg(car.g_per_km(kgco2e))

    total, full, last = car.total_kgco2e, _full_kgco2e(car), item_label("end_of_life")
    wholes = [total] if full is None else [total, full]
    rows = [
        doc.row(car.stage_label(stage), *figures(kg), *(percent(kg, whole) for whole in wholes))
        for stage, kg in car.result.stages.items()
    ]
    headings = several("ad_stage_columns")
    if full is None:
        rows.append(doc.row(last, words("not_assessed"), "", "", ""))
        rows.append(doc.row(words("total"), *figures(total), percent(1, 1), kind="total"))
    else:
        kg, headings = car.result.outside_total["end_of_life"], [*headings[:-1], *several("ad_share_columns")]
        rows.append(
            doc.row(words("ad_partial_total"), *figures(total), percent(1, 1), percent(total, full), kind="total")
        )
        rows.append(doc.row(last, *figures(kg), "", percent(kg, full)))
        rows.append(doc.row(words("ad_full_total"), *figures(full), "", percent(1, 1), kind="total"))
    widths = (7, 3, 2.6, 2.6, 2.6, 2.6)[: len(headings)]
    doc.table(words("ad_table_8"), headings, rows, widths, range(1, len(headings)), "8")
    doc.paragraph(words("rounding_note"), "note")
