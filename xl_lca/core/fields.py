"""How an input is declared. The readers, the checks and the workbooks all work from these declarations."""

import dataclasses
import math
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, ClassVar, Literal, TypeVar

from xl_lca.core import units
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text


@frozen
class Limits:
    """Outside `possible` a number is an error, and outside `usual` a warning."""

    possible: tuple[float, float] = (0, 1e12)
    usual: tuple[float, float] = (0, math.inf)
    zero_means_none: bool = True
    hint: Text = dataclasses.field(default=Text("Check the number and its unit.", "请核对数值和单位。"))

    def allows(self, value: float) -> bool:
        return (value == 0 and self.zero_means_none) or self.possible[0] <= value <= self.possible[1]

    def expects(self, value: float) -> bool:
        return (value == 0 and self.zero_means_none) or self.usual[0] <= value <= self.usual[1]


@frozen
class Field:
    kind: Literal["number", "text", "date", "name"]
    label: Text
    unit: str = ""
    limits: Limits = Limits()
    whole: bool = False
    ratio: bool = False
    # For a name: the vocabularies to look in, and whether a name outside them may stand.
    vocabularies: tuple[str, ...] = ()
    open_ended: bool = False
    # For a factor, which may also be named: the unit that it is per, unless its record has a `unit`.
    per: str | None = None

    @property
    def heading(self) -> Text:
        """The label with its unit, as it heads a column."""
        if not self.unit:
            return self.label
        return Text(f"{self.label.en} ({self.unit})", f"{self.label.zh}（{units.label(self.unit).zh}）")

    @property
    def spellings(self) -> tuple[str, ...]:
        """What may head it. Released Chinese workbooks have every unit in English."""
        return (*self.label, *self.heading, *[f"{self.label.zh}（{self.unit}）"] * bool(self.unit))


@frozen
class Origin:
    """Where a record came from: `origin("mass_kg")` is a cell address or a YAML path."""

    place_of: Callable[[str], str] = str
    # What the user typed in the fields that could not be read.
    rejected: dict[str, object] = dataclasses.field(default_factory=dict)

    def __call__(self, key: str) -> str:
        return self.place_of(key)


@frozen(kw_only=True)
class Record:
    # In a table, a row that leaves this field blank belongs under the heading above it.
    heading_key: ClassVar[str] = ""
    # A row that is labelled as a total is not counted, if it has only these besides. The first is for its label.
    total_keys: ClassVar[tuple[str, ...]] = ()
    # It doesn't feed the result, so a value that can't be read must not withhold that.
    is_advisory: ClassVar[bool] = False
    # A list of these may also be written as a mapping of its two essential columns.
    is_pair: ClassVar[bool] = False

    at: Origin = dataclasses.field(default_factory=Origin, compare=False, repr=False)

    @classmethod
    def fields(cls) -> dict[str, Field]:
        record: type = cls
        return _declared_fields(record)

    @classmethod
    def label(cls, key: str) -> Text:
        return cls.fields()[key].label

    def given(self) -> dict[str, Any]:
        """The fields that the user filled, readable or not."""
        rejected = self.at.rejected
        return {key: value for key in self.fields() if (value := rejected.get(key, getattr(self, key))) is not None}


AnyRecord = TypeVar("AnyRecord", bound=Record)
# A record's lists, by name: the type of a row, and the columns that a table of them can't do without.
RowTypes = Mapping[str, tuple[type[Record], tuple[str, ...]]]


@cache
def _declared_fields(record: type) -> dict[str, Field]:
    return {field.name: field.metadata["field"] for field in dataclasses.fields(record) if field.metadata}


def _declare(field: Field) -> Any:
    return dataclasses.field(default=None, metadata={"field": field})


def number(en: str, zh: str, unit: str = "", limits: Limits | None = None, **options: Any) -> Any:
    return _declare(Field("number", Text(en, zh), unit, limits or Limits(), **options))


def factor_field(en: str, zh: str, unit: str = "", limits: Limits | None = None, per: str | None = None) -> Any:
    """In kgCO2e per the unit below its own line, or else per `per`."""
    return number(en, zh, unit, limits, per=unit.partition("/")[2] if per is None else per)


def text(en: str, zh: str) -> Any:
    return _declare(Field("text", Text(en, zh)))


def day(en: str, zh: str) -> Any:
    return _declare(Field("date", Text(en, zh)))


def choice(en: str, zh: str, *vocabularies: str, open_ended: bool = False) -> Any:
    return _declare(Field("name", Text(en, zh), vocabularies=vocabularies, open_ended=open_ended))
