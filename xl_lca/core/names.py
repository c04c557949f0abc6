"""Resolves what users type to keys, and keys to names in either language."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from xl_lca.core.shipped import DEFAULTS, method_files
from xl_lca.core.text import Text, listed, same, shipped_yaml

_IGNORED = re.compile(r"[\s_\-‐‑–—/,:()·.\u200b\ufeff]+")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A spelling without case, width, spaces and joining marks."""
    return _IGNORED.sub("", unicodedata.normalize("NFKC", name).casefold())


def nearest(name: str, spellings: Iterable[str], cutoff: float) -> str | None:
    return _nearest(name, tuple(spellings), cutoff)


@lru_cache(maxsize=256)
def _nearest(name: str, spellings: tuple[str, ...], cutoff: float) -> str | None:
    import difflib

    by_fold = {fold(spelling): spelling for spelling in spellings}
    matches = difflib.get_close_matches(fold(name), by_fold, n=1, cutoff=cutoff)
    return by_fold[matches[0]] if matches else None


def suggestion(name: str, spellings: Iterable[str]) -> Text:
    """The mend for an unknown name: the nearest spelling, unless even that is a stranger."""
    # Codes look alike without being alike: R290 is propane, and R329p a potent HFC.
    match = nearest(name, spellings, 0.75 if re.fullmatch(r"R\W?\d+\w?", name, re.IGNORECASE) else 0.55)
    if match is None:
        return Text("No listed name is near it.", "没有与之相近的名称。")
    return Text(f'The nearest match is "{match}".', f"最接近的名称是“{match}”。")


def suggestion_among(name: str, *kinds: str) -> Text:
    """Powertrains' names differ by a letter or a word, as HEV and PHEV do. So only a slip in a long one is mended."""
    if "powertrain" not in kinds:
        return suggestion(name, spellings(*kinds))
    long_names = [each for each in spellings("powertrain") if re.fullmatch("[A-Za-z][a-z -]{5,}", each)]
    if match := nearest(name, [each for each in long_names if abs(len(fold(each)) - len(fold(name))) < 2], 0.82):
        return suggestion(name, [match])
    return Text("Use one of: {names}.", "请使用以下之一：{names}。").filled(names=listed(labels("powertrain")))


class Vocabulary:
    def __init__(self, entries: Mapping[str, Mapping[str, Any]]) -> None:
        self.entries = entries
        self.spellings: dict[str, str] = {}
        self._keys: dict[str, str] = {}
        for key, entry in entries.items():
            for spelling in (entry["en"], entry["zh"], *entry.get("also", ()), key):
                if self._keys.setdefault(fold(spelling), key) != key:
                    raise ValueError(f'names.yaml: "{spelling}" names both {key} and {self._keys[fold(spelling)]}')
                self.spellings[spelling] = key

    def __contains__(self, key: object) -> bool:
        return key in self.entries

    def find(self, name: str) -> str | None:
        return self._keys.get(fold(name))

    def label(self, key: str) -> Text:
        return Text(self.entries[key]["en"], self.entries[key]["zh"])


@cache
def vocabulary(kind: str) -> Vocabulary:
    if kind == "method":
        return Vocabulary(
            {key: {"en": key, "zh": key, "also": about.get("also", ())} for key, about in method_files().items()}
        )
    entries = shipped_yaml(DEFAULTS / "names.yaml")[kind]
    return Vocabulary(_with_all_gases(entries) if kind == "gas" else entries)


def _with_all_gases(named: dict[str, Any]) -> dict[str, Any]:
    entries = {}
    for path in sorted(DEFAULTS.glob("*/gwp.yaml")):
        for gas in shipped_yaml(path)["gwp"]["values"]:
            as_refrigerant = [f"R{gas[4:]}"] if gas.startswith(("HFC-", "HFO-")) else []
            entries[gas] = named.get(gas, {"en": gas, "zh": gas, "also": as_refrigerant})
    return entries


@lru_cache(maxsize=4096)
def find(name: str, *kinds: str) -> str | None:
    return next((key for kind in kinds if (key := vocabulary(kind).find(name))), None)


def spellings(*kinds: str) -> list[str]:
    return [spelling for kind in kinds for spelling in vocabulary(kind).spellings]


@lru_cache(maxsize=4096)
def label(key: str, *kinds: str) -> Text:
    """A key's name in the first vocabulary that has it. A user's own name stays as typed."""
    return next((vocabulary(kind).label(key) for kind in kinds if key in vocabulary(kind)), same(key))


def labels(kind: str) -> list[Text]:
    return [label(key, kind) for key in vocabulary(kind).entries]
