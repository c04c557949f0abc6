"""A car's emissions as products of inputs, each of which knows its cause and whether it is a default."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import field, replace

from xl_lca.core import names, units
from xl_lca.core.factors import electricity
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Datum, Line
from xl_lca.core.rounding import rounded
from xl_lca.core.text import Text, same
from xl_lca.vehicle.inputs import DEFAULT_METHOD, FORM_SOURCE, EnergyRow, Vehicle, is_from_form
from xl_lca.vehicle.ledger.entries import PACK, Entry, Ledger, Stock
from xl_lca.vehicle.ledger.posting import part_of, post
from xl_lca.vehicle.methods.energy import is_combustion
from xl_lca.vehicle.methods.method import method_named
from xl_lca.vehicle.methods.production import shop_of
from xl_lca.vehicle.methods.use import ASSUMED_REFRIGERANT, replacement_count
from xl_lca.vehicle.result import Result

Part = tuple[str, str]
SPARES = {"tyre_replacement": "tyres", "lead_acid_replacement": "lead_acid_battery"}
DRIVING, REFILLS = ("fuel_production", "fuel_use"), "fluid_replacement"
# Stands for the cause in the terms of a listed mass that has no material, and so counts as 0.
UNPLACED = "unplaced"
_VOCABULARIES = ("energy", "material", "mode", "gas", "shop", "stage")
_NO_MATERIAL, _PACK = Text("Unplaced", "未归类"), Text("Battery pack", "电池包")
_ESCAPED, _BURNED = Text("Refrigerant, escaped", "制冷剂（逸散）"), Text("{name}, combustion", "{name}（燃烧）")


@frozen
class Term:
    value: float
    is_default: bool
    cause: str
    # The cause if it differs between two defaults, where that isn't its own.
    between_defaults: str | None = None
    # Its kind of data, where it is one datum.
    basis: str | None = None
    # A factor of electricity that counts direct CO2 only.
    is_direct: bool = False


@frozen
class Product:
    """kgCO2e = amount × its other terms. Those with one `item` and `key` are the same thing in two cars."""

    item: str
    key: tuple[str, ...]
    label: Text
    amount: Term
    terms: Mapping[str, Term]
    # For a mass: where the ledger has it.
    group: str | None = None
    material: str | None = None
    recycled: bool = False
    # For the plant, its shop; for a supplier's energy and freight, its part.
    place: str | None = None

    @property
    def kgco2e(self) -> float:
        return self.amount.value * math.prod(term.value for term in self.terms.values())


@frozen
class Side:
    """One of the two cars. Its result has no errors."""

    ledger: Ledger
    result: Result
    products: list[Product] = field(default_factory=list)

    @property
    def forms(self) -> set[Part]:
        """The components that have a supplier's form."""
        return {part_of(line) for line in self.ledger.lines if line.role in ("replaced", "consumed")}


@frozen
class _Both:
    """What it takes both cars to know."""

    forms: Collection[Part] = ()
    # By grade, the material that either has placed it as.
    placings: Mapping[str, str] = field(default_factory=dict)


def sides(first: tuple[Vehicle, Result], second: tuple[Vehicle, Result]) -> list[Side]:
    both = [Side(post(vehicle), result) for vehicle, result in (first, second)]
    placed = {
        (line.grade, line.material) for side in both for line in side.ledger.lines if line.grade and line.material
    }
    in_both = _Both(both[0].forms & both[1].forms, {names.fold(grade): material for grade, material in sorted(placed)})
    return [replace(side, products=list(_products(side, in_both))) for side in both]


def is_default(datum: Datum) -> bool:
    return datum.basis in ("default", "assumption", "borrowed")


def has_own_spare(ledger: Ledger, item: str) -> bool:
    key = "tyre_factor" if SPARES[item] == "tyres" else "lead_acid_factor"
    return key in ledger.method.own_inputs and getattr(ledger.vehicle, key) is not None


def _products(side: Side, in_both: _Both) -> Iterator[Product]:
    ledger = side.ledger
    lines = [line for line in side.result.lines if line.stage in side.result.stages]
    made = list(_masses(ledger, ledger.stocks, ledger.entries, in_both))
    made += [_whole_part(line) for line in lines if line.item in ledger.method.groups and line.unit != "kg"]
    yield from made
    yield from _refills(ledger, lines, in_both)
    for line in lines:
        if line.item in SPARES:
            yield from _spares(line, side, made)
        elif line.item in DRIVING:
            yield _driving(line, ledger)
        elif line.item != REFILLS and line.item not in ledger.method.groups:
            yield _activity(line, ledger)


def _term(datum: Datum | None, cause: str, between_defaults: str | None = None) -> Term:
    """With no datum, it leaves the product as it is."""
    if not datum:
        return Term(1.0, True, cause)
    return Term(datum.value, is_default(datum), cause, between_defaults, datum.basis)


def _factor(datum: Datum, between_defaults: str = "tables") -> Term:
    return _term(datum, "suppliers" if FORM_SOURCE in datum.source else "factors", between_defaults)


def _mass(entry: Entry, amount: Term, usage: Term, factor: Term) -> Product:
    group, material = entry.group, entry.material
    label = names.label(material, "material") if material else _NO_MATERIAL
    key, terms = (group, names.fold(material or "")), {"usage": usage, "factor": factor}
    return Product(group, key, label, amount, terms, group, material, entry.recycled)


def _masses(ledger: Ledger, stocks: Iterable[Stock], entries: Iterable[Entry], in_both: _Both) -> Iterator[Product]:
    by_form: dict[Part, list[tuple[Entry, float]]] = defaultdict(list)
    for stock in stocks:
        own, usage = [], _term(stock.usage, "factors")
        for entry in stock.entries:
            assert entry.amount
            if entry.line and entry.line.role == "consumed":
                by_form[part_of(entry.line)].append((entry, entry.amount.value * usage.value * stock.factor.value))
            else:
                own.append(entry)
        if own:
            kg, factor = math.fsum(entry.kg for entry in own), _factor(stock.factor)
            kg = rounded(kg) if stock.group in ledger.method.rounded_groups else kg
            factor = replace(factor, cause="suppliers") if any(map(_is_suppliers, own)) else factor
            yield _mass(own[0], Term(kg, own[0].state == "default", "masses"), usage, factor)
    replaced: dict[Part, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.line and entry.line.role == "replaced" and entry.kg:
            replaced[part_of(entry.line)].append(entry)
        elif entry.line and entry.state == "left_out" and not entry.material:
            placed = replace(entry, material=in_both.placings.get(names.fold(entry.line.grade or "")))
            yield _mass(placed, Term(entry.kg, False, "masses"), Term(1.0, True, UNPLACED), Term(0.0, True, UNPLACED))
    for part in sorted({*by_form, *replaced}):
        yield from _form(part, by_form[part], replaced[part], part in in_both.forms)


def _is_suppliers(entry: Entry) -> bool:
    """Its factor is from a form, or is site data on a line that names its supplier."""
    line, factor = entry.line, entry.factor
    if not line or not factor or (line.recycled_factor if entry.recycled else line.factor) is None:
        return False
    return is_from_form(line) or bool(line.supplier and factor.basis == "site")


def _form(part: Part, consumed: list[tuple[Entry, float]], replaced: list[Entry], in_both: bool) -> Iterator[Product]:
    """Against another form it is compared whole. Else it becomes the factor of the lines that it replaces."""
    one = Term(1.0, False, "suppliers")
    if replaced and not in_both:
        per_kg = math.fsum(kgco2e for _, kgco2e in consumed) / math.fsum(entry.kg for entry in replaced)
        for entry in replaced:
            yield _mass(entry, Term(entry.kg, False, "masses"), one, replace(one, value=per_kg))
        return
    for entry, kgco2e in consumed:
        assert entry.line
        label = same(" ".join(filter(None, (entry.line.supplier, entry.line.part_number or entry.line.part))))
        yield Product(entry.group, part, label, replace(one, value=kgco2e), {}, material=entry.fluid)


def _whole_part(line: Line) -> Product:
    if line.item == PACK and line.unit == "kWh":
        factor = _factor(line.factor, between_defaults="battery")
        return Product(PACK, ("kwh",), _PACK, Term(line.amount.value, False, "battery"), {"factor": factor})
    return Product(line.item, ("certified",), line.label, Term(line.kgco2e, False, "suppliers"), {})


def _count(item: str, ledger: Ledger) -> Term:
    count = replacement_count(item, ledger.vehicle, ledger.method) or Datum(0.0, "assumption")
    return _term(count, "replacements", "powertrain")


def _refills(ledger: Ledger, lines: list[Line], in_both: _Both) -> Iterator[Product]:
    vehicle, lines = ledger.vehicle, [line for line in lines if line.item == REFILLS]
    gas = vehicle.refrigerant or ASSUMED_REFRIGERANT
    # A method may count a refill of refrigerant as an escaped charge alone.
    fluids = {entry.fluid for entry in ledger.entries if entry.fluid} - (
        {"refrigerant"} if all(line.name != "refrigerant" for line in lines) else set()
    )
    for fluid in sorted(fluids):
        stocks = (replace(stock, usage=None) for stock in ledger.stocks if stock.fluid == fluid)
        for each in _masses(ledger, stocks, (entry for entry in ledger.entries if entry.fluid == fluid), in_both):
            yield replace(each, item=REFILLS, terms={**each.terms, "count": _count(fluid, ledger)})
    group = ledger.method.group_of("fluids")
    for line in (line for line in lines if line.name == gas != "refrigerant"):
        # A named gas is a fact about the car, though its GWP is from a table.
        gwp = Term(line.factor.value, not vehicle.refrigerant and is_default(line.factor), "refrigerant")
        terms = {"factor": gwp, "count": _term(line.multiplier, "replacements", "powertrain")}
        yield Product(REFILLS, ("escaped",), _ESCAPED, _term(line.amount, "masses"), terms, group, "refrigerant")


def _spares(line: Line, side: Side, made: list[Product]) -> Iterator[Product]:
    """A spare part is the fitted one again, so that a lighter tyre is a matter of mass here too."""
    ledger = side.ledger
    vehicle, group, draft = ledger.vehicle, SPARES[line.item], method_named(DEFAULT_METHOD)
    terms, is_own = {"count": _count(group, ledger)}, has_own_spare(ledger, line.item)
    if group == "tyres":
        fitted = 1 if is_own else vehicle.tyres_fitted or draft.constant("tyres_fitted").value
        terms["sets"] = Term(draft.constant("tyres_replaced").value / fitted, not vehicle.tyres_fitted, "replacements")
    if is_own:
        one = [Product(group, ("own",), line.label, Term(1.0, False, "factors"), {"factor": _factor(line.factor)})]
    elif line.factor.basis == "borrowed" and all(each.item != group for each in side.result.lines):
        lender = post(Vehicle(powertrain=vehicle.powertrain, curb_mass_kg=vehicle.curb_mass_kg), draft)
        one = list(_masses(lender, (stock for stock in lender.stocks if stock.group == group), (), _Both()))
    else:
        one = [each for each in made if each.item == group]
    return (replace(each, item=line.item, terms={**each.terms, **terms}) for each in one)


def _energy_factor(line: Line, ledger: Ledger) -> Term:
    """Any power but the method's own grid is a fact about the car, even if a table gives its factor."""
    if line.name != "electricity":
        return _factor(line.factor)
    default = ledger.method.entries["upstream_factor", "electricity"]
    per_kwh = line.factor.value * (default.per.size / unit.size if (unit := units.find(line.unit)) else 1)
    is_direct = any(each.is_direct and each.source in line.factor.source for each in electricity().values())
    return Term(line.factor.value, math.isclose(per_kwh, default.value), "grid", is_direct=is_direct)


def _driving(line: Line, ledger: Ledger) -> Product:
    share = Term(line.multiplier.value if line.multiplier else 1.0, False, "consumption")
    factor = _energy_factor(line, ledger)
    amount = Term(line.amount.value, False, "consumption")
    return Product(line.item, (line.name,), line.label, amount, {"share": share, "factor": factor})


def _activity(line: Line, ledger: Ledger) -> Product:
    """The plant, the making of parts, or freight."""
    process = line.label.en.rpartition(": ")[0]
    if line.amount.source.startswith(FORM_SOURCE):
        amount = Term(line.kgco2e, False, "suppliers")
        return Product(line.item, ("form", process), same(process), amount, {}, place=process)
    cause = "transport" if line.item in ("distribution", "inbound_transport") else "production"
    if line.unit == "vehicle":
        return Product(
            line.item, ("default", line.name), line.label, Term(line.kgco2e, True, cause), {}, place=line.name
        )
    unit, label = units.find(line.unit), names.label(line.name, *_VOCABULARIES)
    size, kind = (unit.size, unit.kind) if unit else (1.0, line.unit)
    factor = _energy_factor(line, ledger)
    # What is delivered is the car itself.
    cargo = (ledger.vehicle.curb_mass_kg or 1.0) if line.item == "distribution" else 1.0
    amount = Term(line.amount.value * size / cargo * (line.multiplier.value if line.multiplier else 1), False, cause)
    return Product(
        line.item,
        (names.fold(line.name), kind, "burned" * is_combustion(line)),
        _BURNED.filled(name=label) if is_combustion(line) else label,
        amount,
        {"factor": replace(factor, value=factor.value / size), "cargo": Term(cargo, False, "masses")},
        place=shop_of(EnergyRow(process=process)) if line.item == "production" else None,
    )
