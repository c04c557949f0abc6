"""Words in both of the product's languages."""

import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from xl_lca.core import quick_yaml

Language = Literal["en", "zh"]
LANGUAGES: tuple[Language, ...] = ("en", "zh")


class Text(NamedTuple):
    en: str
    zh: str

    def say(self, language: Language) -> str:
        return self.zh if language == "zh" else self.en

    def then(self, other: "Text") -> "Text":
        return Text(self.en + other.en, self.zh + other.zh)

    def without_prefix(self, prefix: "Text") -> "Text":
        return Text(self.en.removeprefix(prefix.en), self.zh.removeprefix(prefix.zh))

    def filled(self, **values: object) -> "Text":
        """Fill the {placeholders} of both languages. A value may itself be a Text."""
        en, zh = {}, {}
        for key, value in values.items():
            en[key], zh[key] = value if isinstance(value, Text) else (shown(value),) * 2
        return Text(self.en.format_map(en), self.zh.format_map(zh))


def same(text: str) -> Text:
    """A Text that needs no translation, such as a user's own words."""
    return Text(text, text)


def listed(parts: list[Text]) -> Text:
    return Text(", ".join(part.en for part in parts), "、".join(part.zh for part in parts))


def either(words: Sequence[str]) -> Text:
    return Text(" or ".join(words), " 或 ".join(words))


def joined(joint: str, parts: Iterable[Text]) -> Text:
    texts = list(parts)
    return Text(joint.join(part.en for part in texts), joint.join(part.zh for part in texts))


def shown(value: object, language: Language = "en") -> str:
    if isinstance(value, Text):
        return value.say(language)
    if isinstance(value, float):
        return f"{value:.10g}"
    return str(value)


def display_width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


@cache
def shipped_yaml(path: Path) -> Any:
    """Read one of the package's own YAML files. Users' files go through `files`."""
    return quick_yaml.load(path.read_text(encoding="utf-8"))
