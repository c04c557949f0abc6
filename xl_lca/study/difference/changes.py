"""The changes between two cars under one method, each with its cause and its nature."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from xl_lca.core import names
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.study.difference.pairs import paired, weights
from xl_lca.study.difference.products import DRIVING, SPARES, UNPLACED, Product, Side, Term, has_own_spare, is_default
from xl_lca.vehicle.inputs import BURNS_FUEL, HAS_TRACTION_BATTERY
from xl_lca.vehicle.ledger.entries import PACK, Ledger, certified
from xl_lca.vehicle.methods.production import is_energy, metered, shop_of

Nature = Literal["real", "default_replaced", "fell_back", "accounting"]


@frozen
class Change:
    item: str
    # None if the item is compared as a whole.
    label: Text | None
    cause: str
    nature: Nature
    kgco2e: float


def changes(before: Side, after: Side) -> list[Change]:
    return list(_Comparison(before, after).changes())


def _nature(was_default: bool, now_default: bool) -> Nature:
    """A default that moves follows an input, as default masses follow the curb mass."""
    return "real" if was_default == now_default else "default_replaced" if was_default else "fell_back"


def _between(was: Term, now: Term) -> Nature:
    """Beside site data, a figure from the literature is as much a stand-in as a default.

    Direct CO2 is lower than the footprint of the very same power."""
    if was.is_direct != now.is_direct and not (was.is_default or now.is_default):
        return "accounting"
    if {was.basis, now.basis} == {"secondary", "site"}:
        return _nature(was.basis == "secondary", now.basis == "secondary")
    return _nature(was.is_default, now.is_default)


def _priced_by(side: Side, item: str) -> str | None:
    """How an item is calculated, where there are several ways."""
    ledger = side.ledger
    if item == PACK:
        return ledger.battery
    if item == "fuel_use":
        return "measured" if any(each.key == ("CO2",) for each in side.products if each.item == item) else None
    if item in SPARES and has_own_spare(ledger, item):
        return "own"
    return "certified" if SPARES.get(item, item) in certified(ledger.vehicle, ledger.method) else None


def _has_default_masses(ledger: Ledger, group: str) -> bool:
    """A key part that isn't listed lies within the rest of the car."""
    entries = ledger.of(group) or (ledger.entries if group in ledger.method.key_parts else [])
    return any(entry.state == "default" and entry.amount and entry.kg for entry in entries)


def _shared_out(ledger: Ledger, group: str) -> dict[str, Term]:
    """The kilograms of which a group's default masses are shares."""
    base = {"curb_mass": Term(ledger.vehicle.curb_mass_kg or 0.0, False, "masses")}
    if group in ledger.method.key_parts:
        return base
    for part in ledger.method.key_parts:
        base[part] = Term(-ledger.kg(part), not ledger.of(part), "masses")
    if PACK in base:
        base[PACK] = Term(-ledger.pack.value, is_default(ledger.pack), "masses")
    return base


@frozen
class _Comparison:
    before: Side
    after: Side

    @property
    def sides(self) -> tuple[Side, Side]:
        return self.before, self.after

    @property
    def powertrains(self) -> set[str | None]:
        return {side.ledger.vehicle.powertrain for side in self.sides}

    def changes(self) -> Iterator[Change]:
        for item in dict.fromkeys(each.item for side in self.sides for each in side.products):
            old, new = ([each for each in side.products if each.item == item] for side in self.sides)
            if self._is_of_one_powertrain(item):
                yield Change(item, None, "powertrain", "real", _gain(old, new))
            elif _priced_by(self.before, item) != _priced_by(self.after, item):
                yield self._priced_otherwise(item, old, new)
            elif item == "production":
                yield from self._plant(old, new)
            else:
                yield from self._by_key(old, new)

    def _is_of_one_powertrain(self, item: str) -> bool:
        has = {PACK: HAS_TRACTION_BATTERY, "fuel_use": BURNS_FUEL}.get(item, ())
        return len({powertrain in has for powertrain in self.powertrains}) > 1

    def _priced_otherwise(self, item: str, old: list[Product], new: list[Product]) -> Change:
        ways = [_priced_by(side, item) for side in self.sides]
        cause = (
            "suppliers" if "certified" in ways else {PACK: "battery", "fuel_use": "consumption"}.get(item, "factors")
        )

        def rests_on_defaults(way: str | None, products: list[Product]) -> bool:
            """A battery's materials are data beside a pack factor, but not beside a certificate."""
            if way in ("certified", "measured") or (way == "materials" and "certified" not in ways):
                return False
            return not products or any(each.terms["factor"].is_default for each in products if "factor" in each.terms)

        return Change(item, None, cause, _nature(*map(rests_on_defaults, ways, (old, new))), _gain(old, new))

    def _plant(self, old: list[Product], new: list[Product]) -> Iterator[Change]:
        """A default says nothing of amounts and factors, so what takes its place is compared with it whole."""
        was, now = ({each.place for each in side if each.amount.is_default} for side in (old, new))
        rows = [row for side in self.sides for row in metered(side.ledger.vehicle.production) if is_energy(row)]
        if was != now and ("production" in was | now or not all(shop_of(row) in _shops(self.before) for row in rows)):
            yield Change("production", None, "production", _nature(bool(was), bool(now)), _gain(old, new))
            return
        for shop in was ^ now:
            gain = _gain(*([each for each in side if each.place == shop] for side in (old, new)))
            label = names.label(shop or "", "shop")
            yield Change("production", label, "production", _nature(shop in was, shop in now), gain)
        yield from self._by_key(*([each for each in side if each.place not in was ^ now] for side in (old, new)))

    def _by_key(self, old: list[Product], new: list[Product]) -> Iterator[Change]:
        pools: dict[object, tuple[list[Product], list[Product]]] = defaultdict(lambda: ([], []))
        for which, side in enumerate((old, new)):
            for each in side:
                pools[each.key][which].append(each)
        for olds, news in pools.values():
            for was, now in paired(olds, news):
                some = was or now
                assert some
                yield from self._of_pair(
                    was or self._none_of(some, self.before, olds), now or self._none_of(some, self.after, news)
                )

    def _none_of(self, product: Product, side: Side, alike: Sequence[Product]) -> Product:
        """The product in the car that lacks it, at an amount of 0. That 0 is a default if nothing was said of it."""
        ledger, cause = side.ledger, product.amount.cause
        if alike:
            unsaid = alike[0].amount.is_default
        elif product.group:
            group = product.group
            is_said = any(each.material == product.material and each.state != "default" for each in ledger.of(group))
            unsaid = not is_said and (
                _has_default_masses(ledger, group)
                or any(each.amount.is_default for each in side.products if each.item == product.item in SPARES)
            )
        elif cause == "suppliers":
            labels = {f"{line.supplier} {line.part_number or line.part}" for line in ledger.lines if line.role}
            unsaid = product.place not in labels and product.key not in side.forms
        elif product.item in DRIVING:
            unsaid = product.key[0] in names.vocabulary("gas")
            cause = cause if unsaid else "powertrain"
        else:
            unsaid = not any(each.item == product.item and each.key[0] != "form" for each in side.products)
            unsaid |= any(
                each.amount.is_default and each.place == product.place for each in side.products if each.place
            )
        return replace(product, amount=Term(0.0, unsaid, cause))

    def _of_pair(self, old: Product, new: Product) -> Iterator[Change]:
        terms = {"amount": (old.amount, new.amount)} | {role: (old.terms[role], new.terms[role]) for role in old.terms}
        for role, weight in zip(terms, weights([(was.value, now.value) for was, now in terms.values()]), strict=True):
            was, now = terms[role]
            if was.value == now.value and not (role == "amount" and was.is_default):
                continue
            if role == "amount" and old.group and was.is_default and now.is_default:
                parts = list(self._of_default_mass(old.group, was.value, now.value))
            else:
                parts = [(*_why(role, old, new), now.value - was.value)]
            label = min(old.label, new.label)
            yield from (Change(old.item, label, cause, nature, moved * weight) for cause, nature, moved in parts)

    def _of_default_mass(self, group: str, old_kg: float, new_kg: float) -> Iterator[tuple[str, Nature, float]]:
        """It follows the curb mass, the powertrain's shares, and the key parts that are taken out of it."""
        old, new = (_shared_out(side.ledger, group) for side in self.sides)
        wholes = [math.fsum(term.value for term in side.values()) for side in (old, new)]
        share = sum(kg / whole for kg, whole in zip((old_kg, new_kg), wholes, strict=True) if whole) / 2
        rest, is_other_powertrain = new_kg - old_kg, len(self.powertrains) > 1
        for key in old:
            if not (key == PACK and is_other_powertrain):
                rest -= (moved := share * (new[key].value - old[key].value))
                yield "masses", _nature(old[key].is_default, new[key].is_default), moved
        yield "powertrain" if is_other_powertrain else "masses", "real", rest


def _shops(side: Side) -> list[str]:
    return side.ledger.method.rows("shop_factor")


def _gain(old: Sequence[Product], new: Sequence[Product]) -> float:
    return math.fsum(each.kgco2e for each in new) - math.fsum(each.kgco2e for each in old)


def _why(role: str, old: Product, new: Product) -> tuple[str, Nature]:
    was, now = (each.amount if role == "amount" else each.terms[role] for each in (old, new))
    if role in ("usage", "factor"):
        # A component's form holds its losses and its recycled content.
        is_form = any(each.terms["usage"].cause == "suppliers" for each in (old, new) if "usage" in each.terms)
        if not is_form and UNPLACED in (was.cause, now.cause):
            return "masses", _nature(was.cause == UNPLACED, now.cause == UNPLACED)
        if not is_form and old.recycled != new.recycled:
            return "recycled", _nature(old.amount.is_default, new.amount.is_default)
        if "suppliers" in (was.cause, now.cause):
            return "suppliers", _between(old.terms["factor"], new.terms["factor"])
    if was.is_default and now.is_default and (cause := was.between_defaults or now.between_defaults):
        return cause, "accounting" if cause == "tables" else "real"
    return "powertrain" if "powertrain" in (was.cause, now.cause) else was.cause, _between(was, now)
