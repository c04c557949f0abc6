"""What kind of data each value is, and where it came from."""

import re
from collections import defaultdict
from collections.abc import Iterable

from xl_lca.core.citations import in_both_languages, own_source
from xl_lca.core.results import BASIS_LABELS, Datum, Line
from xl_lca.core.text import Language, Text, listed, same
from xl_lca.documents.words import words
from xl_lca.filing.subjects import CarStudy
from xl_lca.vehicle.inputs import FORM_SOURCE
from xl_lca.vehicle.methods.method import method_named

# How a table of one method says that it is another's.
BORROWED = "Borrowed from "
_TABLE = re.compile(r"(.*(?:Table|表) )([A-Z]*\.?\d+)")
# The company, the file and the form's own source. A company or a file with a comma can't be told apart so.
_FORM = re.compile(rf"{FORM_SOURCE}[^,;]*, ([^,;]*\.(?:xls[xm]|ya?ml|json))(?: \([^;]*\))?(?=$|; )")


def users_source(source: str, in_brief: bool = False) -> Text:
    """As typed, but for how `collect` cites a form. Where the report lists the forms, a file's name is enough."""
    spelt = []
    for text, form in zip(own_source(source), words("suppliers_form"), strict=True):
        brief = _FORM.sub(r"\1", text) if in_brief else text
        spelt.append(brief.replace(FORM_SOURCE, form))
    return Text(*spelt)


def in_short(cited: Iterable[Text], language: Language) -> str:
    """A line to a source. One document's name stands once before its tables."""
    by_document: dict[str, list[Text]] = defaultdict(list)
    for source in (each.say(language) for each in sorted(cited)):
        table = _TABLE.fullmatch(source)
        by_document[table[1] if table else source] += [same(table[2])] if table else []
    return "\n".join(name + listed(tables).say(language) if tables else name for name, tables in by_document.items())


def cited(datum: Datum, method: str | None = None) -> Text:
    """With `method`, its own tables go by their number alone. A user's source stays as typed."""
    basis, source = BASIS_LABELS[datum.basis], datum.source
    own = users_source(source, in_brief=True)
    if datum.basis == "unstated":
        return words("unstated_kind", source=own) if source else words("unstated_at_all")
    if datum.basis in ("site", "secondary"):
        return words("cited", basis=basis, source=own) if source else words("no_source", basis=basis)
    if source.startswith(BORROWED):
        basis, source = BASIS_LABELS["borrowed"], source.removeprefix(BORROWED)
    if method:
        source = source.replace(f"{method_named(method).about['cited_as']} Table", "Table", 1)
    return words("cited", basis=basis, source=in_both_languages(source)) if source else basis


def amount_is_one(line: Line) -> bool:
    return line.unit == "vehicle" or (line.stage == "materials" and line.unit == "set")


def amount_source(line: Line, car: CarStudy) -> Text:
    """With the multiplier's on a second line."""
    if line.item in ("fuel_production", "fuel_use") and line.unit != "kg":
        first = words("consumption_times_distance", source=cited(line.amount))
    elif amount_is_one(line):
        first = words("one_a_car")
    elif line.item == "tyre_replacement":
        first = words("from_replacements")
    else:
        first = cited(line.amount, car.result.method)
    if (multiplier := line.multiplier) is None:
        return first
    if line.item in ("fuel_production", "fuel_use"):
        return words("with_multiplier", amount=first, multiplier=words("from_utility_factor"))
    second = cited(multiplier, car.result.method)
    return words("with_multiplier", amount=first, multiplier=words("the_same") if second == first else second)


def factor_source(line: Line, car: CarStudy) -> Text:
    is_typed = line.item == "lead_acid_replacement" and car.vehicle.lead_acid_factor is not None
    is_typed &= "lead_acid_factor" in car.tables.own_inputs
    if line.stage == "use" and line.unit == "set" and not line.factor.source and not is_typed:
        return words("from_the_group")
    return cited(line.factor, car.result.method)
