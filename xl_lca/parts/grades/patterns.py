"""Takes regular expressions apart, so that a word is tried only against those that can start as it does."""

import re
from collections.abc import Iterator
from itertools import pairwise

_PIECE = re.compile(r"\\.|\[(?:\\.|[^]\\])+]|\(\?<?[:=!]|.")
_STRUCTURE = re.compile(r"\\.|\[(?:\\.|[^]\\])+]|[(|)]")
_LETTERS = re.compile(r"(?:\w(?![?*{]))+")
_OPTIONAL = re.compile(r"[?*]|\{0,\d*}")
_CLASS = re.compile(r"\\.|\[(?:\\.|[^]\\])+]|\{[\d,]*}")
_INNERMOST = re.compile(r"\([^()]*\)")


def alternatives(pattern: str) -> list[str]:
    """Apart, the longest of them can win. Together, the first would."""
    bars = [-1, *(at for at, mark in _outer_marks(pattern) if mark == "|"), len(pattern)]
    return [pattern[start + 1 : end] for start, end in pairwise(bars)]


def openings(pattern: str) -> set[str]:
    """Patterns of one character, one of which fits the start of any match of this alternative."""
    if not (piece := _PIECE.match(pattern)) or piece[0].startswith("(?"):
        return {"."}
    found, end = {piece[0]}, piece.end()
    if piece[0] == "(":
        end = _end_of_group(pattern)
        found = {opening for inner in alternatives(pattern[1 : end - 1]) for opening in openings(inner)}
    if optional := _OPTIONAL.match(pattern, end):
        found |= openings(pattern[optional.end() :])
    return found


def fixed_starts(pattern: str) -> set[str]:
    """Runs of letters, with one of which every match of this alternative starts."""
    if letters := _LETTERS.match(pattern):
        return {letters[0]}
    if not (piece := _PIECE.match(pattern)) or piece[0].startswith("(?"):
        return {""}
    found, end = {piece[0] if piece[0].isalnum() else ""}, piece.end()
    if piece[0] == "(":
        end = _end_of_group(pattern)
        found = {start for inner in alternatives(pattern[1 : end - 1]) for start in fixed_starts(inner)}
    elif piece[0][0] == "[" and piece[0][1:-1].isalnum():
        found = set(piece[0][1:-1])
    if optional := _OPTIONAL.match(pattern, end):
        found |= fixed_starts(pattern[optional.end() :])
    return found


def fixed_runs(pattern: str) -> list[str]:
    """Runs of letters, all of which every match of this alternative holds."""
    # A count is marked as if it made what it follows optional.
    outer, inner = _CLASS.sub(lambda piece: "*" if piece[0][0] == "{" else ".", pattern), 1
    while inner:
        outer, inner = _INNERMOST.subn(".", outer)
    return _LETTERS.findall(outer)


def spelt_out(opening: str) -> str:
    """The characters that an opening fits, unless it has a range or the like."""
    if len(opening) == 1:
        return opening.strip(".")
    return opening[1:-1] if opening[0] == "[" and opening[1:-1].isalnum() else ""


def _end_of_group(pattern: str) -> int:
    return next(at for at, mark in _outer_marks(pattern) if mark == ")") + 1


def _outer_marks(pattern: str) -> Iterator[tuple[int, str]]:
    depth = 0
    for mark in _STRUCTURE.finditer(pattern):
        depth += (mark[0] == "(") - (mark[0] == ")")
        if depth == 0:
            yield mark.start(), mark[0]
