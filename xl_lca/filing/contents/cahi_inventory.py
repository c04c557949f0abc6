"""Part four of C-AHI's report, the inventory analysis: Tables 1 to 7 and the data quality."""

from collections.abc import Iterable, Sequence

from xl_lca.core import citations, names
from xl_lca.core.results import Line
from xl_lca.core.text import Text, listed, same
from xl_lca.documents.document import Content, Document, Row
from xl_lca.documents.words import NONE, entered, fixed, plain, several, words
from xl_lca.filing import facts
from xl_lca.filing.contents import car_tables, sources
from xl_lca.filing.inputs import passages_of
from xl_lca.filing.subjects import CarStudy
from xl_lca.vehicle.further_rows import QUALITY_DIMENSIONS
from xl_lca.vehicle.inputs import USE_ITEMS
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.cahi.activities import activity_lines
from xl_lca.vehicle.methods.data import given
from xl_lca.vehicle.methods.use import replacement_count

_TABLE_1 = ("engine", "transmission", "motor", "li_ion_battery", "tyres", "lead_acid_battery", "remaining")
# The categories of Table 3 that the template prints, and those that it lacks.
_PRINTED = ("fuels", "vocs", "refrigerants", "co2", "electricity", "energy")
_ADDED = ("others", "defaults")


def write(doc: Document, car: CarStudy) -> None:
    doc.heading(1, words("ad_4"))
    doc.heading(2, words("ad_4_1"))
    _data_sources(doc, car)
    doc.heading(2, words("ad_4_2"))
    _allocation(doc, car)
    doc.heading(2, words("ad_4_3"))
    doc.paragraph(words("line_note"), "note")
    for number, section in enumerate((_materials, _production, _distribution, _use, _end_of_life), 1):
        doc.heading(3, words(f"ad_4_3_{number}"))
        section(doc, car)
    doc.heading(2, words("ad_4_4"))
    _quality(doc, car)


def _data_sources(doc: Document, car: CarStudy) -> None:
    """Each number is listed under its own kind."""
    primary: set[Text] = set()
    of_tables: set[Text] = set()
    others: dict[str, dict[Text, None]] = {"secondary": {}, "unstated": {}}
    for line in car.result.lines:
        data = [(line.amount, "amount_with_source"), (line.multiplier, "amount_with_source")]
        # A spare part's factor is a result of the material stage, whose own numbers are listed.
        if sources.factor_source(line, car) != words("from_the_group"):
            data.append((line.factor, "factor_with_source"))
        for datum, key in ((datum, key) for datum, key in data if datum):
            if datum.basis in others:
                source = sources.users_source(datum.source) if datum.source else words("source_not_given")
                others[datum.basis][words(key, name=line.label, source=source)] = None
            elif datum.source and datum.basis == "site":
                # Lines that were added up have several sources, but a meter's source ends in its working.
                parts = [datum.source] if line.stage == "production" else datum.source.split("; ")
                primary.update(map(sources.users_source, parts))
            elif datum.source and datum.basis in ("default", "borrowed"):
                of_tables.add(
                    citations.in_both_languages(datum.source.removeprefix(sources.BORROWED).partition(";")[0])
                )

    def in_lines(texts: Iterable[Text]) -> str:
        return "\n".join(map(doc.say, texts)).strip()

    secondary = [same(sources.in_short(of_tables, doc.language)), *others["secondary"]]
    stated = (in_lines(sorted(primary)) or None, in_lines(secondary) or NONE)
    unstated = [(words("ad_unstated"), in_lines(others["unstated"]))] if others["unstated"] else []
    doc.form([*zip(several("ad_data_kinds"), stated, strict=True), *unstated])
    doc.passage(passages_of(car.vehicle).data_collection, words("ask_collection"))


def _allocation(doc: Document, car: CarStudy) -> None:
    notes, written = car.vehicle.allocation_notes, passages_of(car.vehicle)
    stated: tuple[Content, ...] = (written.allocation_basis, written.allocation_procedure, notes)
    if meters := car_tables.shared_meters(car):
        bases = dict.fromkeys(names.label(row.shared_by or "", "sharing") for row, _ in meters)
        of_meters = (listed([*bases]), words("meters_shared", clause="A.7"), words("meters_below"))
        stated = tuple(own or ours for own, ours in zip(stated, of_meters, strict=True))
    doc.form(zip(several("ad_allocation"), stated, strict=True))
    car_tables.meters_table(doc, car)


def _materials(doc: Document, car: CarStudy) -> None:
    result = car.result
    doc.paragraph(words("ad_materials"))
    rows = car_tables.item_rows(doc, car, (*_TABLE_1, "parts_processing"))
    inbound = result.items["inbound_transport"]
    total = equations.sum_kgco2e([result.stages["materials"], -inbound], car.places)
    car_tables.lines_table(doc, car, words("ad_table_1"), rows, total, "1")
    doc.paragraph(words("ad_table_1_note"), "note")
    car_tables.mass_balance(doc, car)
    legs = zip(car.vehicle.transport, car.lines("inbound_transport"), strict=True)
    rows = [
        doc.row(
            leg.leg or NONE,
            *(NONE if value is None else entered(value) for value in (leg.mass_kg, leg.distance_km)),
            facts.value_of(leg, "mode"),
            *_freight(car, line),
        )
        for leg, line in legs
    ]
    _freight_table(doc, car, "2", rows or [doc.row(words("not_given_counts_0"))], inbound)
    figures = {"own": total, "inbound": inbound, "stage": result.stages["materials"]}
    doc.paragraph(words("ad_materials_sum", **{key: car.figure(kg) for key, kg in figures.items()}))


def _freight(car: CarStudy, line: Line) -> tuple[Text | str, ...]:
    amount = plain(line.amount.value) + f" {line.unit}" * (line.unit != "t·km")
    if line.multiplier:
        amount += f"\n× {entered(line.multiplier.value * 100)}%"
    cited = (sources.cited(line.amount), plain(line.factor.value), sources.factor_source(line, car))
    return amount, *cited, car.figure(line.kgco2e)


def _freight_table(doc: Document, car: CarStudy, number: str, rows: list[Row], total: float) -> None:
    rows = [*rows, doc.row(words("total"), car.figure(total), kind="total")]
    widths, numbers = (
        ((22, 17, 18, 14, 16, 29, 17, 24, 19), (1, 2, 4, 6, 8))
        if number == "2"
        else ((18, 19, 19, 18, 30, 20, 32, 20), (1, 2, 3, 5, 7))
    )
    doc.table(words(f"ad_table_{number}"), several(f"ad_columns_{number}"), rows, widths, numbers, number)


def _production(doc: Document, car: CarStudy) -> None:
    doc.paragraph(words("ad_production"))
    rows, absent, total = [], [], car.result.stages["production"]
    for category, name in zip((*_PRINTED, *_ADDED), several("ad_plant_categories"), strict=True):
        if lines := [line for line in car.lines("production") if _category(line, car) == category]:
            subtotal = car.figure(equations.exact_sum(line.kgco2e for line in lines))
            rows += [doc.row(name, subtotal, kind="band"), *car_tables.line_rows(doc, car, lines)]
        elif category in _PRINTED:
            absent.append(name)
    car_tables.lines_table(doc, car, words("ad_table_3"), rows, total, "3")
    doc.paragraph(words("ad_table_3_note", g=car.figure(car.g_per_km(total))), "note")
    if absent:
        doc.paragraph(words("none_entered", names=listed(absent)), "note")


def _category(line: Line, car: CarStudy) -> str:
    if line.unit == "vehicle":
        return "defaults"
    if car.tables.heating_value(line.name):
        return "fuels"
    if line.name in names.vocabulary("energy"):
        default = car.tables.upstream_factor(line.name)
        return "electricity" if default and default.per.symbol == "kWh" else "energy"
    if line.name.startswith(("HFC-", "HFO-")) or line.name == car.ledger.vehicle.refrigerant:
        return "refrigerants"
    return "co2" if line.name == "CO2" else "vocs" if "VOC" in line.name.upper() else "others"


def _distribution(doc: Document, car: CarStudy) -> None:
    vehicle = car.vehicle
    assert vehicle.curb_mass_kg
    legs, tonnes = [leg for leg in vehicle.distribution if leg.distance_km], entered(vehicle.curb_mass_kg / 1000)
    doc.paragraph(words("ad_distribution" if legs else "ad_no_distribution"))
    if any(leg.share is not None for leg in legs):
        doc.paragraph(words("ad_distribution_shares"))
    rows = [
        doc.row(facts.value_of(leg, "mode"), tonnes, entered(leg.distance_km or 0.0), *_freight(car, line))
        for leg, line in zip(legs, car.lines("distribution"), strict=True)
    ]
    rows = rows or [doc.row(words("not_given_counts_0"))]
    _freight_table(doc, car, "4", rows, car.result.stages["distribution"])


def _use(doc: Document, car: CarStudy) -> None:
    def activity(name: Text, value: float, unit: Text | str, source: Text) -> Row:
        return doc.row(name, entered(value), unit, "", source, "", "", "")

    vehicle, lifetime = car.vehicle, car.tables.constant("lifetime_km")
    doc.paragraph(words("ad_use"))
    rows = [doc.row(words("activity_data"), "", kind="band")]
    for key in ("electricity_kwh_100km", "fuel_l_100km"):
        if value := getattr(vehicle, key):
            field, datum = vehicle.fields()[key], given(value, vehicle.consumption_kind, vehicle.consumption_source)
            rows.append(activity(field.label, value, field.unit, sources.cited(datum)))
    for gas in (row for row in vehicle.tailpipe_g_km if row.gas and row.g_km is not None):
        name = words("measured_exhaust", name=facts.value_of(gas, "gas"))
        rows.append(activity(name, gas.g_km or 0.0, "g/km", sources.cited(given(gas.g_km or 0.0, source=gas.source))))
    rows.append(activity(names.label("lifetime_km", "label"), lifetime.value, "km", sources.cited(lifetime.datum)))
    own = (row.item for row in vehicle.replacements if row.item)
    for item in dict.fromkeys([*car.tables.rows("replacements"), *own]):
        if count := replacement_count(item, vehicle, car.tables):
            name = words("replacements_of", name=names.label(item, "group", "material"))
            rows.append(activity(name, count.value, words("times"), sources.cited(count, car.result.method)))
    rows += car_tables.item_rows(doc, car, USE_ITEMS)
    car_tables.lines_table(doc, car, words("ad_table_5"), rows, car.result.stages["use"], "5")


def _end_of_life(doc: Document, car: CarStudy) -> None:
    def table(number: str, own: Sequence[Line]) -> None:
        rows = car_tables.line_rows(doc, car, own) or [doc.row(words("not_assessed"))]
        total = equations.exact_sum(line.kgco2e for line in own) if own else None
        car_tables.lines_table(doc, car, words(f"ad_table_{number}"), rows, total, number)

    lines = car.lines("end_of_life")
    doc.paragraph(words("ad_end_of_life") if lines else words("ad_end_of_life_absent"))
    scrapping = len(activity_lines(car.vehicle.end_of_life, "end_of_life", "end_of_life", car.ledger))
    table("6", lines[:scrapping])
    table("7", lines[scrapping:])


def _quality(doc: Document, car: CarStudy) -> None:
    dqr = car.result.further["dqr"]
    doc.passage(passages_of(car.vehicle).data_quality, words("ask_quality") if dqr is None else None)
    if dqr is None:
        return
    doc.paragraph(words("ad_quality", dqr=fixed(dqr, 2)))
    rows = []
    for row in (row for row in car.vehicle.secondary_data if row.name and row.time):
        key = names.fold(row.name or "")
        rated = [
            line
            for line in car.result.lines
            if line.factor.basis != "site" and names.fold(line.name) in (key, f"{key}cathode")
        ]
        factors = dict.fromkeys(f"{plain(line.factor.value)} /{line.unit}" for line in rated)
        cited = dict.fromkeys(doc.say(sources.factor_source(line, car)) for line in rated)
        scores = (entered(getattr(row, dimension)) for dimension in QUALITY_DIMENSIONS)
        source = "\n".join(filter(None, (*cited, row.source))) or NONE
        rows.append(doc.row(facts.value_of(row, "name"), "\n".join(factors) or NONE, source, *scores))
    doc.table(words("secondary_data"), several("secondary_columns"), rows, (34, 26, 52, 18, 20, 20), (1, 3, 4, 5))
