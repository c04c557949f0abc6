"""What is wrong or doubtful in a user's data, and where."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any, Literal

from xl_lca.core import quick_yaml, registry
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text

Severity = Literal["error", "warning"]
SEVERITY_LABELS = {"error": Text("Error", "错误"), "warning": Text("Warning", "警告")}
_BEFORE_CODE = re.compile(r"\n(?=\w)")


@frozen
class Finding:
    severity: Severity
    # "code.variant", as in a messages.yaml.
    message_id: str
    where: str
    text: Text

    @property
    def code(self) -> str:
        return self.message_id.partition(".")[0]

    @property
    def message(self) -> str:
        return self.text.en

    @property
    def title(self) -> Text:
        """A few words that fit beside the cell."""
        return Text(**_variants(self.code)["title"])

    def as_warning(self) -> "Finding":
        return replace(self, severity="warning")

    def as_dict(self, language: Language = "en") -> dict[str, str]:
        return {"severity": self.severity, "code": self.code, "where": self.where, "message": self.text.say(language)}


class Findings:
    """Collects findings. A place gets one error only, since any later one follows from the first."""

    def __init__(self, earlier: Iterable[Finding] = ()) -> None:
        self._found: dict[Finding, None] = {}
        self._faulty_places: set[str] = set()
        self.extend(earlier)

    def error(self, message_id: str, where: str, **values: object) -> None:
        self.extend([finding("error", message_id, where, **values)])

    def warning(self, message_id: str, where: str, **values: object) -> None:
        self.extend([finding("warning", message_id, where, **values)])

    def extend(self, findings: Iterable[Finding]) -> None:
        for new in findings:
            if new.where in self._faulty_places:
                continue
            self._found[new] = None
            if new.severity == "error":
                self._faulty_places.add(new.where)

    def withdraw(self, message_id: str, where: str) -> bool:
        """Takes back a warning that a later one says better. True if there was one."""
        earlier = [found for found in self._found if (found.message_id, found.where) == (message_id, where)]
        for found in earlier:
            del self._found[found]
        return bool(earlier)

    @property
    def has_errors(self) -> bool:
        return has_errors(self._found)

    def as_found(self) -> list[Finding]:
        return list(self._found)

    def __iter__(self) -> Iterator[Finding]:
        """Errors first, otherwise in the order found."""
        return iter(sorted(self._found, key=lambda found: found.severity != "error"))


def has_errors(findings: Iterable[Finding]) -> bool:
    return any(found.severity == "error" for found in findings)


def finding(severity: Severity, message_id: str, where: str, **values: object) -> Finding:
    code, variant = message_id.split(".")
    return Finding(severity, message_id, where, Text(**_variants(code)[variant]).filled(**values))


def message_catalogue() -> dict[str, dict[str, Any]]:
    return {code: _variants(code) for code in _written()}


@cache
def _variants(code: str) -> dict[str, Any]:
    """A code's variants may be spread over several files. One of them has its title."""
    return {name: words for block in _written()[code] for name, words in quick_yaml.load(block)[code].items()}


@cache
def _written() -> dict[str, list[str]]:
    """Each code's blocks of YAML, unparsed, since a run needs few."""
    blocks: dict[str, list[str]] = {}
    for path in (*registry.data_files("messages.yaml"), *registry.data_files("*/messages.yaml")):
        for block in _BEFORE_CODE.split("\n" + path.read_text(encoding="utf-8"))[1:]:
            blocks.setdefault(block.partition(":")[0], []).append(block + "\n")
    return blocks
