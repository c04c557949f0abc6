"""Tells what was typed over a review of format 1, which has no seal, by what each of its columns can hold."""

import re
from collections.abc import Iterator

from xl_lca.workbooks.grafting.markup import At
from xl_lca.workbooks.grafting.sides import Side
from xl_lca.workbooks.grafting.vocabulary import digest, in_format_1

# The line of the digests that has the fixed phrases of both reviews.
PHRASES = ":reviews"
# By heading, how we wrote what came from the user's files. Any other column has numbers or fixed phrases.
_FROM_FILES = {
    heading: re.compile(pattern)
    for headings, pattern in {
        ("Supplier", "供应商", "Part", "零件", "Grade", "材料牌号", "Row", "名称"): "",
        ("File", "文件", "Place in the file", "文件中的位置"): r"[\d.!]",
        ("Factor", "因子"): r"^\S+ kgCO2e/\S+$",
        ("Doubt", "疑点"): r"[.?。？]",
        (
            "Message to send",
            "回复内容",
        ): "^(•|Thank you|We have not yet|感谢提交|尚未收到)",
    }.items()
    for heading in headings
}


def phrase(text: str) -> str:
    """Without the numbers and the date that were filled in."""
    return re.sub(r"[\W\d]", "", text)


def typed_over(side: Side, sheet: str) -> Iterator[At]:
    headings: dict[int, str] = {}
    for row in side.vocabulary(sheet).rows:
        for at, (word, value) in row.items():
            role = side.role(sheet, at)
            if role == "heading":
                headings[at[1]] = word
            pattern = _FROM_FILES.get(headings.get(at[1], "")) if role in ("listed", "flagged") else None
            is_ours = pattern.search(word) if pattern else digest(phrase(word)) in in_format_1(PHRASES)
            if not (is_ours or (type(value) is float and at[1] in headings)):
                yield at
