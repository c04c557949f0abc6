"""Units of measure and conversion within one kind."""

import re
import unicodedata
from functools import cache, lru_cache

from xl_lca.core.frozen import frozen
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import Text, shipped_yaml

# Form I's table writes its units per vehicle, and amounts are per car anyway.
_PER_CAR = re.compile(r"/(vehicle|car|辆|台)$")
_PER = re.compile(r"\s+per\s+|每", re.IGNORECASE)
# The US gallon is a sixth smaller than the imperial one.
_SOME_GALLON = re.compile(r"mpg|(?:mi|miles?)/gal(?:lon)?|gal(?:lons?)?/100(?:mi|miles)|英里/加仑")

# The units that are words and not symbols.
_IN_CHINESE = {
    "piece": "件",
    "set": "套",
    "vehicle": "辆",
    "unit": "单位",
    "times": "次",
    "tyres": "条",
    "seats": "座",
    "months": "个月",
    "points": "分",
}


@frozen
class Unit:
    symbol: str
    kind: str
    size: float
    # It counts the other way up, as km/L does beside L/100 km.
    is_reciprocal: bool = False

    def to(self, other: "Unit", amount: float) -> float:
        if other.kind != self.kind:
            raise ValueError(f"{self.symbol} is no {other.kind}")
        if other == self or not amount:  # Lists write 0 mpg for a car that burns nothing.
            return amount
        base = self.size / amount if self.is_reciprocal else amount * self.size
        return other.size / base if other.is_reciprocal else base / other.size


@lru_cache(maxsize=1024)
def _fold(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


@cache
def _all_spellings() -> dict[str, Unit]:
    return {
        spelling: Unit(symbol, kind, entry.get("over") or entry["size"], "over" in entry)
        for kind, units in shipped_yaml(DEFAULTS / "units.yaml").items()
        for symbol, entry in units.items()
        for spelling in (symbol, *entry.get("also", ()))
    }


@cache
def spellings() -> dict[str, Unit]:
    """Those whose size is a factor."""
    return {spelling: known for spelling, known in _all_spellings().items() if not known.is_reciprocal}


@cache
def _by_spelling() -> dict[str, Unit]:
    return {_fold(spelling): known for spelling, known in _all_spellings().items()}


def find(name: str) -> Unit | None:
    """A unit whose size is a factor."""
    return known if (known := find_any(name)) and not known.is_reciprocal else None


@lru_cache(maxsize=1024)
def find_any(name: str) -> Unit | None:
    """It may be a reciprocal, so convert each amount with `to`."""
    if name.strip().partition("/")[0] == "Mg":  # A tonne to some, and a milligram with a capital to others.
        return None
    return _by_spelling().get(_PER_CAR.sub("", _fold(name))) or _by_spelling().get(_fold(_PER.sub("/", name)))


def lacks_its_gallon(name: str) -> bool:
    return bool(_SOME_GALLON.fullmatch(_fold(_PER.sub("/", name))))


def unit(symbol: str) -> Unit:
    """A unit that the package itself names."""
    return _by_spelling()[_fold(symbol)]


@lru_cache(maxsize=1024)
def label(symbol: str) -> Text:
    """A unit as each language writes it, such as kgCO2e/件 for kgCO2e/piece."""
    return Text(symbol, "/".join(_IN_CHINESE.get(part, part) for part in symbol.split("/")))


def symbols(*kinds: str) -> list[str]:
    return list(dict.fromkeys(known.symbol for known in spellings().values() if known.kind in kinds))
