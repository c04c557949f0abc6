"""The sources of our own values, which the tables cite in English, in both languages."""

import re
from collections.abc import Iterable
from functools import cache

from xl_lca.core.factors import electricity
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import Text, same, shipped_yaml


@cache
def in_both_languages(source: str) -> Text:
    """For a default or a built-in factor."""
    return _published().get(source) or _translated(source, _phrases("tables"))


def own_source(source: str) -> Text:
    """Within a user's source, only the citation of a published electricity factor is ours to translate."""
    return Text(source, "; ".join(_published().get(part, same(part)).zh for part in source.split("; ")))


@cache
def _phrases(group: str) -> list[Text]:
    return [Text(*pair) for pair in shipped_yaml(DEFAULTS / "citations.yaml")[group].items()]


@cache
def _published() -> dict[str, Text]:
    series = shipped_yaml(DEFAULTS / "electricity.yaml").values()
    regions = {code: Text(row["en"], row["zh"]) for each in series for code, row in each["factors"].items()}
    published = {}
    for factor in electricity().values():
        region = regions[factor.name.rpartition("-")[0]]
        # With its comma, since World is also part of a publisher's name.
        phrases = (*_phrases("electricity"), Text(f"{region.en},", f"{region.zh},"))
        published[factor.source] = _translated(factor.source, phrases)
    return published


def _translated(source: str, phrases: Iterable[Text]) -> Text:
    chinese = source
    for english, translation in phrases:
        chinese = chinese.replace(english + " ", english).replace(english, translation + " ")
    return Text(source, re.sub(r"(?<=[^\x00-\x7f]) (?=[^\x00-\x7f]|[,)])", "", chinese.strip()))
