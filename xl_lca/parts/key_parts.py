"""How much of a list falls under each of the key parts of Appendix C, going by the parts' names."""

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from xl_lca.core.frozen import frozen
from xl_lca.core.rounding import tidy
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import Text, shipped_yaml
from xl_lca.parts.words import core, languages
from xl_lca.vehicle.inputs import BURNS_FUEL, DEFAULT_METHOD, HAS_TRACTION_BATTERY, PartRow


@frozen
class KeyPartCoverage:
    number: int
    subsystem: Text
    name: Text
    lines: int
    mass_kg: float


@frozen
class _KeyPart:
    number: int
    subsystem: Text
    name: Text
    ending: re.Pattern[str]
    # What the whole name must also hold, such as "rear" or "gearbox".
    needs: re.Pattern[str]


def coverage(lines: Sequence[PartRow], powertrain: str) -> list[KeyPartCoverage]:
    """Every key part that the powertrain has, found or not. A line counts for one at most."""
    parts = _key_parts(powertrain)
    numbers = {name: _number(name, powertrain) for name in {line.part for line in lines} if name}
    masses: dict[int, list[float]] = {part.number: [] for part in parts}
    for line in lines:
        if number := numbers.get(line.part or ""):
            masses[number].append(line.mass_kg or 0.0)
    return [
        KeyPartCoverage(part.number, part.subsystem, part.name, len(found), tidy(math.fsum(found)))
        for part, found in zip(parts, masses.values(), strict=True)
    ]


def _table() -> Any:
    return shipped_yaml(DEFAULTS / DEFAULT_METHOD / "key_parts.yaml")


@cache
def _key_parts(powertrain: str) -> list[_KeyPart]:
    return [
        _KeyPart(
            number,
            Text(subsystem["en"], subsystem["zh"]),
            Text(part["en"], part["zh"]),
            re.compile(f"(?<![a-z])(?:{part['match']})s?$"),
            re.compile(part.get("needs", subsystem.get("needs", ""))),
        )
        for subsystem in _table()["subsystems"].values()
        if powertrain in HAS_TRACTION_BATTERY or not subsystem.get("electrified")
        if powertrain in BURNS_FUEL or not subsystem.get("burns_fuel")
        for number, part in subsystem["parts"].items()
    ]


@cache
def _shared(powertrain: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """Any key part's ending, which most names fail at once, and the pieces of a part."""
    endings = "|".join(part.ending.pattern.removeprefix("(?<![a-z])") for part in _key_parts(powertrain))
    return re.compile(f"(?<![a-z])(?:{endings})"), re.compile(f" ?(?<![a-z])(?:{_table()['pieces']})s?$")


def _number(name: str, powertrain: str) -> int | None:
    """A name ends in what the thing is: a "door trim" is no door, and a "wheel bolt" no wheel."""
    whole = unicodedata.normalize("NFKC", name).lower()
    any_ending, piece = _shared(powertrain)
    for text in _spellings(whole):
        while text:
            if any_ending.search(text):
                found = [
                    (match.start(), part.number)
                    for part in _key_parts(powertrain)
                    if (match := part.ending.search(text)) and part.needs.search(whole)
                ]
                if found:
                    return min(found)[1]
            text, cut = piece.subn("", text)
            if not cut:
                break
    return None


def _spellings(name: str) -> Iterator[str]:
    # Engineers write "Bolt, wheel" for a wheel bolt.
    path = (" ".join(reversed(step.split(","))) for step in name.split(" / "))
    for text in languages(core(" ".join(path))):
        yield re.sub(r"(?<=[^\x00-\x7f]) (?=[^\x00-\x7f])", "", text)
