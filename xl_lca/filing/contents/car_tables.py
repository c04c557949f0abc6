"""The tables and charts that every vehicle's report has."""

from collections.abc import Iterable, Mapping, Sequence

from xl_lca.core import names
from xl_lca.core.fields import Record
from xl_lca.core.results import Line
from xl_lca.core.rounding import rounded
from xl_lca.core.text import Text
from xl_lca.documents.document import Content, Document, Row
from xl_lca.documents.words import NONE, entered, fixed, percent, plain, several, unit_label, words
from xl_lca.filing import facts
from xl_lca.filing.breakdown import Breakdown
from xl_lca.filing.contents.sources import amount_source, factor_source
from xl_lca.filing.drawings.charts import chart
from xl_lca.filing.subjects import CarStudy
from xl_lca.vehicle.inputs import HAS_TRACTION_BATTERY, PlantRow
from xl_lca.vehicle.ledger.parts_list import unplaced
from xl_lca.vehicle.methods.energy import with_process
from xl_lca.vehicle.result import item_label

_MOST_PARTS_LISTED = 30
_LINE_WIDTHS = {"en": (27, 16, 13, 16, 35, 18, 29, 19), "zh": (28, 16, 13, 11, 37, 17, 33, 18)}
_BALANCE = ("mass", "weighed", "default", "by_kwh", "left_out", "unaccounted", "excess")


def fields(record: Record, *keys: str) -> list[tuple[Text, Content]]:
    return [(record.label(key), facts.value_of(record, key)) for key in keys]


def given_fields(record: Record, *keys: str) -> list[tuple[Text, Content]]:
    return [(label, value) for label, value in fields(record, *keys) if value]


def name_the_report(doc: Document, car: CarStudy, title: Text) -> None:
    vehicle = car.vehicle
    details = {key: facts.value_of(vehicle, key) for key in ("company", "report_number", "model_code", "reviewer")}
    doc.name(title, vehicle.name, vehicle.preparer, date=facts.value_of(vehicle, "release_date"), **details)


def line_rows(doc: Document, car: CarStudy, lines: Iterable[Line]) -> list[Row]:
    return [
        doc.row(
            line.label,
            plain(line.amount.value),
            unit_label(line.unit),
            plain(line.multiplier.value) if line.multiplier else "1",
            amount_source(line, car),
            plain(line.factor.value),
            factor_source(line, car),
            car.figure(line.kgco2e),
        )
        for line in lines
    ]


def item_rows(doc: Document, car: CarStudy, items: Iterable[str]) -> list[Row]:
    """A band for each item, with its formulas and its result, above its lines."""
    rows = []
    for item in items:
        if lines := car.lines(item):
            title = with_formulas(item_label(item), lines)
            rows += [doc.row(title, car.figure(car.result.items[item]), kind="band"), *line_rows(doc, car, lines)]
        else:
            is_within_the_rest = item in car.tables.key_parts and item != "li_ion_battery"
            why = "not_listed" if is_within_the_rest else "none_counted"
            title = words(why if car.is_fitted(item) else "not_fitted_part", name=item_label(item))
            rows.append(doc.row(title, "", kind="band"))
    return rows


def with_formulas(name: Text, lines: Sequence[Line]) -> Text:
    return words("by_formula", name=name, formula=", ".join(dict.fromkeys(line.formula for line in lines)))


def lines_table(
    doc: Document, car: CarStudy, title: Text, rows: Sequence[Row], total: float | None, number: str | None = None
) -> None:
    whole = rows if total is None else [*rows, doc.row(words("total"), car.figure(total), kind="total")]
    doc.table(title, several("line_columns"), whole, _LINE_WIDTHS[doc.language], (1, 3, 5, 7), number)


def parts_list_notes(doc: Document, car: CarStudy) -> None:
    """What a parts list gave, and what of it was left out."""
    vehicle = car.vehicle
    if not vehicle.bom:
        return
    counted = len(car.ledger.counted_lines)
    doc.paragraph(words("parts_list", lines=len(vehicle.bom), counted=counted))
    if any(line.role == "consumed" for line in vehicle.bom):
        doc.paragraph(words("parts_list_forms"))
    if car.ledger.battery == "kwh" and any(line.group == "li_ion_battery" for line in vehicle.bom):
        doc.paragraph(words("parts_list_battery"))
    rows = [
        doc.row(line.grade or line.part or NONE, item_label(line.group or ""), plain(kg), fixed(share * 100, 2))
        for line, kg, share in unplaced(car.ledger)
    ]
    if rows:
        doc.table(words("unplaced"), several("unplaced_columns"), rows, (4, 3, 2, 2), (2, 3))


def mass_balance(doc: Document, car: CarStudy) -> None:
    def figures(balance: Mapping[str, float]) -> list[str]:
        return [fixed(kg, 3) if (kg := balance[f"{key}_kg"]) else "0" for key in _BALANCE]

    whole = car.result.mass_balance
    assert whole
    rows = [doc.row(item_label(group), *figures(balance)) for group, balance in whole["parts"].items()]
    rest = {
        key: rounded(kg - sum(balance[key] for balance in whole["parts"].values()), 3)
        for key, kg in whole.items()
        if key != "parts"
    }
    if any(rest.values()):
        rows.append(doc.row(words("to_the_curb_mass"), *figures(rest)))
    rows.append(doc.row(words("whole_car"), *figures(whole), kind="total"))
    doc.table(words("mass_balance"), several("balance_columns"), rows, (44, 19, 19, 19, 17, 17, 22, 16), range(1, 8))
    doc.paragraph(words("balance_note"), "note")


def shared_meters(car: CarStudy) -> list[tuple[PlantRow, float]]:
    """Each meter's reading as entered, with its amount for one car."""
    rows = zip(car.vehicle.production, car.ledger.vehicle.production, strict=True)
    return [(row, per_car.amount or 0.0) for row, per_car in rows if row.metered is not None]


def meters_table(doc: Document, car: CarStudy) -> None:
    rows = []
    for row, amount in shared_meters(car):
        # By count, every car takes the same, whatever its model.
        shares = (row.all_models, *((None, None) if row.shared_by == "count" else (row.this_model, row.cars)))
        rows.append(
            doc.row(
                with_process(row.process, names.label(row.name or "", "energy", "gas")),
                f"{entered(row.metered or 0.0)} {row.unit}",
                facts.value_of(row, "shared_by"),
                *(NONE if figure is None else entered(figure) for figure in shares),
                f"{plain(amount)} {row.unit}",
            )
        )
    if rows:
        doc.table(words("meters"), several("meter_columns"), rows, (34, 31, 17, 24, 24, 19, 25), (1, 3, 4, 5, 6))


def traction_battery(car: CarStudy) -> list[tuple[Text, Content]]:
    has_one = car.vehicle.powertrain in HAS_TRACTION_BATTERY
    if not has_one:
        return []
    pack = car.ledger.pack
    mass = words("default_mass", kg=fixed(pack.value, 2)) if pack.basis == "default" else f"{plain(pack.value)} kg"
    return [*fields(car.vehicle, "battery_kwh", "battery_chemistry"), (car.vehicle.label("battery_mass_kg"), mass)]


def chart_figure(doc: Document, data: Breakdown, kind: str, title: Text | None = None) -> None:
    doc.picture(title or data.title(kind), lambda: chart(data, kind, doc.language))


def parts_of_the_list(doc: Document, data: Breakdown) -> None:
    rows = [
        doc.row(share.label, data.figure(share.value), percent(share.value, data.parts_total))
        for share in data.leading_parts(_MOST_PARTS_LISTED)
    ]
    rows.append(doc.row(words("total"), data.figure(data.parts_total), percent(1, 1), kind="total"))
    headings = (words("column_parts"), data.unit, words("share_of_materials"))
    doc.table(data.title("parts"), headings, rows, (5, 2, 2), (1, 2))


def functional_unit(car: CarStudy) -> Text:
    return words("functional_unit", km=entered(car.lifetime_km))


def headline(doc: Document, car: CarStudy) -> None:
    result = car.result
    doc.paragraph(words("headline", g=car.figure(result.g_per_km), t=car.figure(result.t_per_car)), "result")
    departure(doc, car)


def departure(doc: Document, car: CarStudy) -> None:
    if car.departure:
        doc.paragraph(car.departure, "caution")
