"""A method's default values, read from `defaults/` and checked."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import Any, Self

from xl_lca.core import names, units
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Datum
from xl_lca.core.shipped import DEFAULTS, method_files
from xl_lca.core.text import Text, shipped_yaml

# The vocabularies in which the rows and columns of the tables are named.
ROW_VOCABULARIES = ("group", "material", "chemistry", "energy", "gas", "mode", "shop", "stage", "powertrain", "label")
_NOT_INHERITED = ("without", "borrows", "gwp_report")


@frozen
class Default:
    """One number as its table prints it."""

    printed: float
    unit: str
    source: str
    borrowed: bool = False

    @property
    def value(self) -> float:
        return self.printed / 100 if self.unit == "%" else self.printed

    @cached_property
    def datum(self) -> Datum:
        return Datum(self.value, "borrowed" if self.borrowed else "default", self.source)

    @property
    def per(self) -> units.Unit:
        """The unit below the line: litres for kgCO2e/L."""
        return units.unit(self.unit.split("/")[1])


@frozen
class Tables:
    id: str
    # Its method.yaml.
    about: Mapping[str, Any]
    titles: Mapping[str, Text]
    # By (table, row) or (table, row, column).
    entries: Mapping[tuple[str, ...], Default]

    @property
    def title(self) -> Text:
        return Text(**self.about["title"])

    def constant(self, name: str) -> Default:
        return self.entries["constant", name]

    def with_value(self, key: tuple[str, ...], printed: float) -> Self:
        return replace(self, entries={**self.entries, key: replace(self.entries[key], printed=printed)})

    def rows(self, table: str) -> list[str]:
        return list(self._rows.get(table, ()))

    @cached_property
    def _rows(self) -> dict[str, dict[str, None]]:
        rows: dict[str, dict[str, None]] = {}
        for table, row, *_ in self.entries:
            rows.setdefault(table, {})[row] = None
        return rows


def fingerprint(values: Mapping[str, float]) -> str:
    """Identifies a set of default values, whatever their order or the way that they were saved."""
    listing = "\n".join(f"{key}={value:.12g}" for key, value in sorted(values.items()))
    return hashlib.sha256(listing.encode()).hexdigest()[:16]


def installed_values(methods: Sequence[str]) -> dict[str, float]:
    return {
        f"{method}/{'/'.join(key)}": entry.printed
        for method in methods
        for key, entry in tables(method).entries.items()
    }


@cache
def tables(method: str) -> Tables:
    about = method_files()[method]
    titles: dict[str, Text] = {}
    entries: dict[tuple[str, ...], Default] = {}
    if "based_on" in about:
        base, dropped = tables(about["based_on"]), about.get("without", ())
        titles = {table: title for table, title in base.titles.items() if table not in dropped}
        about = {key: value for key, value in base.about.items() if key not in _NOT_INHERITED} | about
        borrowed = about.get("borrows", False)
        entries = {
            key: replace(entry, borrowed=borrowed) for key, entry in base.entries.items() if key[0] not in dropped
        }
    for file in about["files"]:
        for table, content in shipped_yaml(DEFAULTS / method / f"{file}.yaml").items():
            if "title" in content:
                titles[table] = Text(**content["title"])
            if "values" in content:
                entries.update(read_table(table, content, about["cited_as"]))
            else:
                source = f"{about['cited_as']} {content['source']}"
                for key in [key for key in entries if key[0] == table and key[1] in content.get("rows", key)]:
                    entries[key] = replace(entries[key], source=source, borrowed=False)
    return Tables(method, about, titles, entries)


def read_table(table: str, content: Mapping[str, Any], document: str) -> Iterator[tuple[tuple[str, ...], Default]]:
    """A row is a number, or a mapping of columns that may also carry its own `unit` and `source`."""
    for row, cells in content["values"].items():
        columns = dict(cells) if isinstance(cells, dict) else {"value": cells}
        unit = columns.pop("unit", content.get("unit"))
        clause = columns.pop("source", content.get("source"))
        source = f"{document} {clause}" if clause else content.get("origin")
        for column, value in columns.items():
            key = (table, row) if column == "value" else (table, row, column)
            if type(value) not in (int, float) or not 0 <= value < math.inf or not unit or not source:
                raise ValueError(f"defaults: {'/'.join(key)} needs a number of at least 0, a unit and a source")
            if not all(any(part in names.vocabulary(kind) for kind in ROW_VOCABULARIES) for part in key[1:]):
                raise ValueError(f"defaults: {'/'.join(key)} has no name in names.yaml")
            yield key, Default(float(value), unit, source)
