"""What a verifier must know beside the result: assumptions, warnings and versions."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from xl_lca.core import names
from xl_lca.core.citations import in_both_languages, own_source
from xl_lca.core.factors import electricity
from xl_lca.core.findings import Finding
from xl_lca.core.results import Datum, Line
from xl_lca.core.tables import fingerprint, installed_values
from xl_lca.core.text import Text, listed
from xl_lca.core.version import __version__
from xl_lca.documents.document import Document
from xl_lca.documents.words import entered, plain, several, unit_label, words
from xl_lca.files.opening import sha256_of
from xl_lca.filing.contents.sources import BORROWED, cited
from xl_lca.filing.facts import value_of
from xl_lca.filing.subjects import CarStudy, Study
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.vehicle.methods.cahi.activities import shops_on_defaults
from xl_lca.vehicle.methods.data import official_update
from xl_lca.vehicle.methods.method import method_named
from xl_lca.vehicle.methods.production import metered
from xl_lca.vehicle.methods.use import ASSUMED_REFRIGERANT
from xl_lca.vehicle.sheets.design import design_for

_LAST_SENTENCE = re.compile(r"(?<=\.) (?=[A-Z](?!.*\. [A-Z]))")
_MEND = re.compile("(?<=。)(?=[^。]*请[^。]*。$)")


def line_assumptions(lines: Iterable[Line]) -> list[Text]:
    """What the result marks as assumed or borrowed. Like values make one point."""
    lossless: dict[Text, None] = {}
    borrowed: dict[Text, dict[Text, None]] = defaultdict(dict)
    points: dict[Text, None] = {}
    for line in lines:
        points |= dict.fromkeys(_of_line(line))
        if line.multiplier and line.multiplier.basis == "assumption" and line.stage != "end_of_life":
            lossless[line.label] = None
        for source, value in _borrowed(line):
            borrowed[source][value] = None
    return [
        *([words("assumed_usage", names=_in_turn(lossless))] if lossless else []),
        *(words("borrowed", source=source, values=_in_turn(values)) for source, values in borrowed.items()),
        *points,
    ]


def _in_turn(texts: Iterable[Text]) -> Text:
    """Names may hold commas themselves."""
    en, zh = zip(*texts, strict=True)
    return Text("; ".join(en), "；".join(zh))


def _borrowed(line: Line) -> Iterator[tuple[Text, Text]]:
    """Each such value with its source. A factor is the same whichever process uses it."""
    name = line.label
    if ": " in name.en:
        name = Text(name.en.rpartition(": ")[2], name.zh.rpartition("：")[2])
    # A table's own `origin` stands in its source where the method prints no such value.
    for datum in filter(None, (line.amount, line.multiplier, line.factor)):
        is_foreign = datum.basis in ("default", "assumption") and datum.source.startswith((BORROWED, "IPCC"))
        if datum.basis == "borrowed" or is_foreign:
            key = "borrowed_factor" if datum is line.factor else "borrowed_amount"
            value = words(key, name=name, value=plain(datum.value), unit=unit_label(line.unit))
            yield in_both_languages(datum.source.removeprefix(BORROWED)), value


def _of_line(line: Line) -> Iterator[Text]:
    if line.amount.basis == "assumption":
        yield words("assumed_density", name=line.label, density=line.amount.source)
    if line.multiplier and line.multiplier.basis == "assumption" and line.stage == "end_of_life":
        yield words("assumed_allocation", name=line.label)
    factor = line.factor
    if factor.basis == "assumption" and factor.value:
        yield words("assumed_refrigerant", name=line.name, gwp=plain(factor.value))
    elif factor.basis == "assumption":
        yield words("assumed_no_upstream", name=line.label)
    published = next((each for each in electricity().values() if each.source in factor.source), None)
    if published and published.is_direct:
        yield words("direct_only", name=published.name, value=plain(published.value))
    elif published and published == official_update(published.value):
        yield words("official_grid", name=own_source(published.source), value=plain(published.value))


def _electricity(car: CarStudy) -> Iterator[Text]:
    """What the plant and driving each run on, unless both take the method's default."""

    def factors(stage: str) -> list[Datum]:
        lines = (line for line in car.result.lines if line.stage == stage and line.name == "electricity")
        return [*dict.fromkeys(line.factor for line in lines if line.unit == "kWh")]

    used = [(stage, factor) for stage in ("production", "use") for factor in factors(stage)]
    if any(factor != car.default_grid for _, factor in used):
        for stage, factor in used:
            yield words(f"electricity_in_{stage}", value=plain(factor.value), source=cited(factor))


def _unstated(lines: Iterable[Line]) -> Iterator[Text]:
    if labels := [line.label for line in lines if "unstated" in (line.amount.basis, line.factor.basis)]:
        yield words("unstated_data", names=listed([*dict.fromkeys(labels)]))


def car_assumptions(car: CarStudy) -> list[Text]:
    vehicle, lines = car.ledger.vehicle, car.result.lines
    points = [*filter(None, [car.departure]), *_electricity(car), *line_assumptions(lines), *_unstated(lines)]
    for key in ("refrigerant", "tyres_fitted"):
        if getattr(vehicle, key) != getattr(car.vehicle, key):
            points.append(words(f"{key}_from_list", value=value_of(vehicle, key)))
    if vehicle.refrigerant is None and vehicle.refrigerant_gwp is not None:
        points.append(words("own_gwp", name=ASSUMED_REFRIGERANT, gwp=entered(vehicle.refrigerant_gwp)))
    if any(stock.mass.basis == "default" for stock in car.stocks):
        points.append(words("default_masses_cahi" if car.tables.key_parts else "default_masses"))
    if any("battery mass borrowed" in line.amount.source for line in lines):
        points.append(words("borrowed_battery_mass", kg=plain(car.ledger.pack.value)))
    if any(line.item == "tyre_replacement" and line.unit == "set" for line in lines):
        draft = method_named(DEFAULT_METHOD)
        fitted = vehicle.tyres_fitted or draft.constant("tyres_fitted").value
        points.append(
            words("tyre_sets", fitted=entered(fitted), replaced=entered(draft.constant("tyres_replaced").value))
        )
    if vehicle.powertrain == "phev" and vehicle.utility_factor is None:
        points.append(words("weighted_consumption"))
    if car.tables.rows("shop_factor") and metered(vehicle.production):
        shops = [names.label(shop, "shop") for shop in shops_on_defaults(vehicle, car.tables)]
        points.append(words("shops_on_defaults", shops=listed(shops)) if shops else words("whole_plant"))
    if "tailpipe_g_km" in car.tables.own_inputs and any(line.item == "fuel_use" and line.unit == "L" for line in lines):
        points.append(words("exhaust_from_litres"))
    if car.tables.key_parts and any(line.unit == "kWh" for line in car.lines("li_ion_battery")):
        points.append(words("pack_by_energy"))
    return points


def car_readings(car: CarStudy) -> list[Text]:
    return [point for key in car.tables.about["readings"] for point in several(key)]


def warnings_annex(doc: Document, letter: str, findings: Sequence[Finding], explained: str | None = None) -> None:
    doc.heading(1, words("annex_warnings", letter=letter))
    if not findings:
        doc.paragraph(words("no_warnings"))
        return
    rows = [doc.row(found.where, found.title, _without_the_mend(found.text)) for found in findings]
    doc.table(words("warnings"), several("warning_columns"), rows, (38, 30, 102))
    doc.passage(explained, words("ask_warnings"))


def _without_the_mend(warning: Text) -> Text:
    """The last sentence often tells the author what to do, which is not for the reader. Chinese shows it by its 请."""
    en, zh = _LAST_SENTENCE.split(warning.en), _MEND.split(warning.zh)
    return Text(en[0], zh[0]) if len(en) == len(zh) == 2 else warning


def point_to_warnings(doc: Document, findings: Sequence[Finding], section: str) -> None:
    """Beside the result, so that nobody takes the number without them."""
    if findings:
        doc.paragraph(words("see_warnings", count=len(findings), section=section))


def basis_annex(
    doc: Document, letter: str, study: Study, readings: Iterable[Text], carried: Sequence[str] = ()
) -> None:
    """`carried` are the methods whose tables a workbook of this kind holds, so that the fingerprint is its stamp.
    A car's are known."""
    path, method = study.path, study.result.method
    doc.heading(1, words("annex_basis", letter=letter))
    doc.paragraph(words("conventions"))
    doc.bullets(readings)
    doc.paragraph(words("versions"))
    values = (
        method_named(method).title,
        fingerprint(installed_values(carried or design_for(method).carried)),
        f"xl-lca {__version__}",
        path.name,
        sha256_of(path),
        date.today().isoformat(),
    )
    doc.form(zip(several("version_fields"), values, strict=True))
    doc.paragraph(words("version_note"), "note")
