"""Widens a table's columns so that no number, and no word of a heading, breaks across lines."""

import re
from collections.abc import Sequence

from xl_lca.documents.canvas import PAGE_WIDTH

# In points, at a table's size of type. They are those of DejaVu Sans, which stands in where Calibri is missing.
_MARGINS = 11.0
_CHARACTER, _BOLD = 5.1, 1.12
_OTHERS = dict.fromkeys(".,:;ijlI", 2.6) | dict.fromkeys("()-/frt", 3.3) | dict.fromkeys("mwMW%", 7.6)
_OTHERS |= dict.fromkeys("ACDGHNOQRU", 6.0)
_WORD = re.compile(r"[!-~]+")
# A longer word, such as a checksum, has to break anyway.
_LONGEST_WORD = 14
_MOST_FOR_NUMBERS = 0.7


def width_of(text: str, is_bold: bool) -> float:
    """The share of the page that its longest word needs."""
    words = (word for word in _WORD.findall(text) if len(word) <= _LONGEST_WORD)
    longest = max((sum(_OTHERS.get(each, _CHARACTER) for each in word) for word in words), default=0)
    return (longest * (_BOLD if is_bold else 1) + _MARGINS) / PAGE_WIDTH


def fitted(widths: Sequence[float], least: Sequence[float], numbers: Sequence[int]) -> list[float]:
    """Shares of the page, as near to `widths` as `least` allows. Each column gives up a like part of its slack.
    Where the page is too narrow for all, the columns of `numbers` come first."""
    shares = [width / sum(widths) for width in widths]
    if sum(least) > 1:
        for_numbers = sum(least[at] for at in numbers)
        if for_numbers > _MOST_FOR_NUMBERS:
            return shares
        scale = (1 - for_numbers) / (sum(least) - for_numbers)
        return [need if at in numbers else need * scale for at, need in enumerate(least)]
    lacking = sum(max(need - share, 0) for share, need in zip(shares, least, strict=True))
    slack = sum(max(share - need, 0) for share, need in zip(shares, least, strict=True))
    if not lacking:
        return shares
    return [need + max(share - need, 0) * (1 - lacking / slack) for share, need in zip(shares, least, strict=True)]
