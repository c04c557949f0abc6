"""Factors by name: what any method prints, the published electricity factors, and a user's own."""

import re
import unicodedata
from dataclasses import field
from functools import cache
from typing import cast

from xl_lca.core import names, units
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Basis, Datum
from xl_lca.core.rounding import tidy
from xl_lca.core.shipped import DEFAULTS, method_ids
from xl_lca.core.tables import tables
from xl_lca.core.text import shipped_yaml

_UNIT = re.compile(r"(kg|g|t)\s*(?:CO[2₂]\s*(?:-?eq?\.?)?)?\s*(?:/\s*\(?(.+?)\)?)?", re.IGNORECASE)
# The tables that hold factors, and the vocabulary of each one's rows.
_PRINTED = {
    "pack_factor": "chemistry",
    "material_factor": "material",
    "upstream_factor": "energy",
    "gwp": "gas",
    "freight_factor": "mode",
}


@frozen
class Factor:
    name: str
    value: float
    unit: str
    basis: Basis
    source: str
    # The method that prints it.
    method: str = ""
    # It counts only the CO2 of burning fuel, and so is no life cycle figure.
    is_direct: bool = False
    # For a user's own: the cell that says its kind.
    kind_at: str = field(default="", compare=False)


class Named(float):
    """A factor that a cell names, in the cell's own unit. It calculates like any number."""

    factor: Factor

    @classmethod
    def of(cls, factor: Factor, per: str | None) -> "Named":
        """Raises ValueError if it can't be put per that unit. With none, it stays per its own."""
        named = cls(tidy(factor.value * unit_scale(factor.unit, per)))
        named.factor = factor
        return named


def unit_scale(factor_unit: str, per: str | None) -> float:
    """What turns a factor, such as one in tCO2e/MWh, into kgCO2e per a unit. Raises ValueError if nothing does."""
    if not (match := _UNIT.fullmatch(unicodedata.normalize("NFKC", factor_unit).strip())):
        raise ValueError(factor_unit)
    kgco2e, own = units.unit(match[1]).size, match[2] or "piece"
    if per is None or names.fold(own) == names.fold(per):
        return kgco2e
    if not ((own_unit := units.find(own)) and (wanted := units.find(per))):
        raise ValueError(factor_unit)
    return kgco2e * wanted.to(own_unit, 1.0)


def built_in(name: str) -> Factor | None:
    """CN-2024, or gbt-2022/steel. A bare "steel" will do where the methods that print it agree."""
    if found := electricity().get(names.fold(name)):
        return found
    prefix, _, rest = name.rpartition("/")
    if method := names.find(prefix, "method"):
        return printed(method, rest)
    candidates = [each for method in method_ids() if (each := printed(method, name))]
    return candidates[0] if len({each.value for each in candidates}) == 1 else None


def printed(method: str, name: str) -> Factor | None:
    # A key wins over another row's alias, as "lfp" is the pack's, though it also stands for the cathode.
    keys = [(table, name) for table in _PRINTED] + [
        (t, names.find(name, kind) or "") for t, kind in reversed(_PRINTED.items())
    ]
    for key in keys:
        if entry := tables(method).entries.get(key):
            return Factor(f"{method}/{key[1]}", entry.value, entry.unit, entry.datum.basis, entry.source, method)
    return None


@cache
def all_built_in() -> tuple[Factor, ...]:
    rows = ((method, row) for method in method_ids() for table in _PRINTED for row in tables(method).rows(table))
    return (*electricity().values(), *(each for method, row in rows if (each := printed(method, row))))


@cache
def electricity() -> dict[str, Factor]:
    """By folded name."""
    found = {}
    for series in shipped_yaml(DEFAULTS / "electricity.yaml").values():
        for code, row in series["factors"].items():
            for year, value in (each for each in row.items() if isinstance(each[0], int)):
                name, credit = f"{code}-{year}", series["credit"].get(year) or series["credit"]["all"]
                value = tables(value[0]).entries[tuple(value[1:])].value if isinstance(value, list) else value
                source = f"{name}: {row['en']}, {year}, {series['scope']} ({credit.partition(', http')[0]})"
                is_direct = series.get("is_direct", False)
                found[names.fold(name)] = Factor(name, value, series["unit"], "secondary", source, is_direct=is_direct)
    return found


def own_datum(value: float, kind: str | None, source: str | None, method: str) -> Datum:
    """A factor that the user gave under this method. A named one brings its own kind and source."""
    if not isinstance(value, Named):
        return Datum(value, cast(Basis, kind or "unstated"), source or "")
    factor = value.factor
    cited = "; ".join(dict.fromkeys(filter(None, (factor.source, source))))
    if factor.method:
        return Datum(float(value), factor.basis if factor.method == method else "borrowed", factor.source)
    return Datum(float(value), cast(Basis, kind or factor.basis) if factor.basis == "unstated" else factor.basis, cited)
