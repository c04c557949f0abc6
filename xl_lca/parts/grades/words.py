"""Cuts a grade into the words that defaults/grades.yaml knows."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any, Literal

from xl_lca.core import names
from xl_lca.core.frozen import frozen
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import Text, shipped_yaml
from xl_lca.parts.grades.patterns import alternatives, fixed_runs, fixed_starts, openings, spelt_out

OWN_NAME = Text("the method's own name", "方法中的材料名称")
_MARKS = str.maketrans("‐‑–—−_\u200b\ufeff®™", "------    ")
# Such as PlainCarbonSteel and Hardox400, but not CrMo or AlSi10.
_RUN_TOGETHER = re.compile(r"([A-Z][a-z]{3,})(?=\d|[A-Z][a-z]{2})")
_GAP = re.compile(r"[\s\-:.,()\[\]<>【】\"']*")
# A pattern may not stop within a word or a number: PA is not the start of PAPER, nor 304 of 304.8.
_WHOLE = r"(?:(?<![A-Z\d])|(?![A-Z\d]))(?!(?<=\d)\.\d)"


@frozen
class Placement:
    material: str
    rule: Text


@frozen
class Meaning:
    kind: Literal["lookalike", "name", "alone", "description", "joiner", "code"]
    placement: Placement | None = None
    # The materials that a description fits, if not all.
    of: frozenset[str] | None = None
    # One of these kinds must stand on its side of any joiner.
    needs: frozenset[str] = frozenset()


_NEEDS = {None: frozenset[str](), "material": frozenset({"name", "alone"}), "name": frozenset({"name"})}
# All the meanings of one word: T20 is talc in a plastic, and a thickness in a steel.
Word = tuple[Meaning, ...]


def plain(text: str) -> str:
    text = _RUN_TOGETHER.sub(r"\1 ", unicodedata.normalize("NFKC", text.translate(_MARKS)))
    return " ".join(text.upper().split()).replace(" - ", " ")


def words_of(text: str) -> list[Word] | None:
    """The longest known word at each point. None if anything is unknown, or only looks like a material."""
    words = []
    while text := _GAP.sub("", text, count=1):
        word, length = _first_word(text)
        if not word or word[0].kind == "lookalike":
            return None
        words.append(word)
        text = text[length:]
    return words


@lru_cache(maxsize=4096)
def _first_word(text: str) -> tuple[Word, int]:
    matches = [
        (match.end(), meaning)
        for starts, pattern, meaning in _starting(text[0])
        if text.startswith(starts) and all(map(text.__contains__, _runs(pattern))) and (match := _match(pattern, text))
    ]
    length = max((end for end, _ in matches), default=0)
    meanings = [meaning for end, meaning in matches if end == length]
    return tuple(meaning for meaning in meanings if meaning.kind == meanings[0].kind), length


@lru_cache(maxsize=4096)
def _starting(character: str) -> list[tuple[tuple[str, ...], str, Meaning]]:
    patterns, by_opening = _vocabulary()
    found = set(by_opening.get(character, ()))
    for opening, places in by_opening.items():
        if (len(opening) > 1 or opening == ".") and re.match(opening, character):
            found.update(places)
    return [(_starts(patterns[at][0]), *patterns[at]) for at in sorted(found)]


@cache
def _starts(pattern: str) -> tuple[str, ...]:
    return tuple(fixed_starts(pattern))


def _match(pattern: str, text: str) -> re.Match[str] | None:
    """Its first match nearly always ends well, and is quicker to compile without that condition."""
    match = _compiled(pattern).match(text)
    return (
        _compiled(pattern + _WHOLE).match(text) if match and not _compiled(_WHOLE).match(text, match.end()) else match
    )


# Only when a list needs it, since most lists need few.
_compiled = cache(re.compile)
_runs = cache(fixed_runs)


@cache
def _vocabulary() -> tuple[list[tuple[str, Meaning]], dict[str, list[int]]]:
    rules = shipped_yaml(DEFAULTS / "grades.yaml")
    patterns, by_opening = list[tuple[str, Meaning]](), defaultdict(list)
    for written, meaning in _meanings(rules):
        either = re.sub(r"<([a-z_]+)>", lambda name: f"({rules['pieces'][name[1]]})", "|".join(written))
        for pattern in filter(None, alternatives(either.replace("~", "[ -]?"))):
            for opening in openings(pattern):
                for each in spelt_out(opening) or [opening]:
                    by_opening[each].append(len(patterns))
            patterns.append((pattern, meaning))
    return patterns, dict(by_opening)


def _meanings(rules: Any) -> Iterator[tuple[Iterable[str], Meaning]]:
    """Of two words of one length, the earlier wins."""
    yield rules["lookalikes"], Meaning("lookalike")
    for name, material in names.vocabulary("material").spellings.items():
        yield ["~".join(map(re.escape, plain(name).split()))], Meaning("name", Placement(material, OWN_NAME))
    for material, its_rules in rules["materials"].items():
        for rule in its_rules:
            placement = Placement(material, Text(rule["en"], rule["zh"]))
            yield rule.get("match", ()), Meaning("name", placement)
            yield rule.get("alone", ()), Meaning("alone", placement)
    for rule in rules["descriptions"]:
        of = frozenset(rule["of"]) if "of" in rule else None
        yield rule["match"], Meaning("description", of=of, needs=_NEEDS[rule.get("needs")])
    yield ["[+&/;、|和与及]|AND|WITH|OR"], Meaning("joiner")
    yield [r"[A-Z]*\d[A-Z\d]*"], Meaning("code", needs=_NEEDS["name"])
