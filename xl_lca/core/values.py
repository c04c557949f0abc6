"""Reads one value, or one record of values, by its declaration."""

import math
import numbers
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from xl_lca.core import names, units
from xl_lca.core.cells import CellError, is_blank
from xl_lca.core.dates import EPOCH_1900, read_date
from xl_lca.core.errors import would_lose_input
from xl_lca.core.factors import Factor, Named, all_built_in, built_in
from xl_lca.core.fields import Field, Origin, Record
from xl_lca.core.findings import Findings
from xl_lca.core.numbers import readings, unit_typed
from xl_lca.core.text import shown

_LONGEST_QUOTE = 40


class _Rejected(Exception):
    def __init__(self, message_id: str, **values: object) -> None:
        self.message_id, self.values = message_id, values


class Reader:
    def __init__(self, findings: Findings | None = None, epoch: date = EPOCH_1900) -> None:
        self.findings = Findings() if findings is None else findings
        self.epoch = epoch
        # The user's own factors, by folded name.
        self.factors: dict[str, Factor] = {}
        # Those whose own row has an error, which a cell that names one doesn't repeat.
        self.faulty_factors: set[str] = set()

    def apart(self) -> "Reader":
        """One that reads alike, into findings of its own."""
        own = Reader(epoch=self.epoch)
        own.factors, own.faulty_factors = self.factors, self.faulty_factors
        return own

    @contextmanager
    def for_list(self, record: type[Record]) -> Iterator["Reader"]:
        own = self.apart() if record.is_advisory else self
        yield own
        if own is not self:
            self.findings.extend(found if would_lose_input(found) else found.as_warning() for found in own.findings)

    def record(
        self, fields: Mapping[str, Field], raw: Mapping[str, object], at: Callable[[str], str]
    ) -> dict[str, Any]:
        """The arguments of a Record. A value that can't be read is reported and kept in its origin."""
        typed: dict[str, Any] = {}
        rejected = {}
        for key, value in raw.items():
            if is_blank(value):
                continue
            if (plain := _plain(field := fields[key], value)) is not None:
                typed[key] = plain
            else:
                if field.per is not None and not is_blank(raw.get("unit")):
                    field = replace(field, per=str(raw["unit"]))
                typed[key] = self.value(field, value, partial(at, key))
                if typed[key] is None:
                    rejected[key] = value
        return {**typed, "at": Origin(at, rejected)}

    def value(self, field: Field, raw: object, where: Callable[[], str]) -> Any:
        if field.per is not None and isinstance(raw, str) and names.fold(raw) in self.faulty_factors:
            return None
        try:
            value = self._typed(field, raw)
        except _Rejected as rejection:
            quoted = shown(raw)
            quoted = quoted if len(quoted) <= _LONGEST_QUOTE else quoted[:_LONGEST_QUOTE] + "…"
            values = {"field": field.heading, "value": quoted, "name": quoted, **rejection.values}
            self.findings.error(rejection.message_id, where(), **values)
            return None
        if field.kind == "number" and not field.limits.expects(value):
            hint = field.limits.hint
            self.findings.warning("implausible.unusual", where(), field=field.heading, value=value, hint=hint)
        elif isinstance(value, Named) and value.factor.is_direct:
            self.findings.warning("departs_from_method.direct_co2", where(), name=value.factor.name)
        return value

    def _typed(self, field: Field, raw: object) -> Any:
        if isinstance(raw, CellError):
            raise _Rejected("error_value.input")
        if isinstance(raw, list | tuple | dict):
            raise _Rejected("wrong_shape.single")
        if field.kind == "number":
            is_name = field.per is not None and isinstance(raw, str) and self._is_factor_name(raw)
            return _number(field, self._named(field, str(raw).strip()) if is_name else raw)
        if field.kind == "date":
            return self._date(raw)
        if isinstance(raw, float) and math.isnan(raw):
            raise _Rejected("error_value.input")
        text = f"{raw:.15g}" if isinstance(raw, float) else str(raw)
        return _name(field, text.strip()) if field.kind == "name" else text.strip()

    def _is_factor_name(self, text: str) -> bool:
        return text.strip()[:1].isalpha() or names.fold(text) in self.factors

    def _named(self, field: Field, name: str) -> Named:
        if not (factor := self.factors.get(names.fold(name)) or built_in(name)):
            known = [each.name for each in (*self.factors.values(), *all_built_in())]
            raise _Rejected("unknown_name.factor", suggestion=names.suggestion(name, known))
        try:
            return Named.of(factor, field.per or None)
        except ValueError:
            raise _Rejected("unit.named_factor", unit=factor.unit, per=field.per) from None

    def _date(self, raw: object) -> date:
        typed = raw.isoformat() if isinstance(raw, date) else raw
        if isinstance(typed, str | int | float) and (day := read_date(typed, self.epoch)):
            return day
        raise _Rejected("not_a_date.value")


def _plain(field: Field, raw: object) -> str | float | None:
    """A value that needs no converting and gives no finding, as nearly all of a long list's do. Else None."""
    if type(raw) is str and field.kind in ("text", "name"):
        return raw.strip() if field.kind == "text" else names.find(raw.strip(), *field.vocabularies)
    if type(raw) is float and field.kind == "number" and not field.whole and 0 <= raw < math.inf:
        return raw if field.limits.allows(raw) and field.limits.expects(raw) else None
    return None


def _number(field: Field, raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, str | numbers.Number):
        raise _Rejected("not_a_number.value")
    candidates = (
        [raw if isinstance(raw, Named) else float(raw)]
        if isinstance(raw, float)
        else readings(str(raw), field.unit, field.ratio)
    )
    if len(candidates) > 1:
        candidates = [number for number in candidates if field.limits.allows(number)] or candidates[:1]
    if len(candidates) > 1:
        raise _Rejected("not_a_number.ambiguous", first=candidates[0], second=candidates[1])
    if not candidates and units.lacks_its_gallon(unit_typed(str(raw))) and readings("1 mpg (US)", field.unit):
        raise _Rejected("unit.gallon")
    if not candidates or not math.isfinite(candidates[0]):
        raise _Rejected("not_a_number.value")
    number = candidates[0]
    if number < 0 <= field.limits.possible[0]:
        raise _Rejected("negative.value")
    if not field.limits.allows(number):
        raise _Rejected("implausible.impossible", hint=field.limits.hint)
    if field.whole and number % 1:
        raise _Rejected("not_a_number.whole")
    return number


def _name(field: Field, text: str) -> str:
    key = names.find(text, *field.vocabularies)
    if key is None and not field.open_ended:
        raise _Rejected("unknown_name.value", suggestion=names.suggestion_among(text, *field.vocabularies))
    return key or text
