"""Outcomes, and the lines that they can be traced to."""

import re
from collections.abc import Iterable
from dataclasses import field, replace
from typing import Any, Literal, Protocol, TypeVar

from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text

_SAME_DOCUMENT = re.compile(r"(?:^|(?<=; ))([^;]+ Table )([\w., ]+); \1")

Basis = Literal["default", "site", "secondary", "assumption", "borrowed", "unstated"]
BASIS_LABELS: dict[Basis, Text] = {
    "default": Text("Default", "缺省值"),
    "site": Text("Site data", "场地数据"),
    "secondary": Text("Secondary", "次级数据"),
    "assumption": Text("Assumption", "假设"),
    "borrowed": Text("Borrowed", "借用值"),
    "unstated": Text("Unstated", "未注明"),
}


@frozen
class Datum:
    """A number, what kind of data it is, and the table or document that it came from."""

    value: float
    basis: Basis
    source: str = ""


@frozen
class Line:
    """amount × multiplier × factor. The multiplier is a usage factor, a number of replacements or a share."""

    stage: str
    item: str
    formula: str
    name: str
    label: Text
    amount: Datum
    unit: str
    factor: Datum
    multiplier: Datum | None = None

    @property
    def kgco2e(self) -> float:
        return self.amount.value * (self.multiplier.value if self.multiplier else 1) * self.factor.value

    @property
    def sources(self) -> str:
        data = (self.amount, self.multiplier, self.factor)
        cited = "; ".join(dict.fromkeys(datum.source for datum in data if datum and datum.source))
        # One document's name stands once: "GB/T draft Table A.2, F.1, B.1".
        while (shorter := _SAME_DOCUMENT.sub(r"\1\2, ", cited)) != cited:
            cited = shorter
        return cited

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "stage": self.stage,
            "item": self.item,
            "formula": self.formula,
            "name": self.name,
            "label": self.label.say(language),
            "amount": without_float_noise(self.amount.value),
            "unit": self.unit,
            "amount_basis": self.amount.basis,
            "amount_source": self.amount.source,
            "multiplier": without_float_noise(self.multiplier.value) if self.multiplier else 1.0,
            "multiplier_basis": self.multiplier.basis if self.multiplier else None,
            "factor": without_float_noise(self.factor.value),
            "factor_basis": self.factor.basis,
            "factor_source": self.factor.source,
            "kgco2e": without_float_noise(self.kgco2e),
            "source": self.sources,
        }


@frozen
class Stage:
    """One stage in kgCO2e, rounded as the method says."""

    total: float
    lines: tuple[Line, ...]
    items: dict[str, float] = field(default_factory=dict)


@frozen
class CallsResult:
    """The results of the LCA_ formulas in a user's own workbook, by cell."""

    cells: dict[str, float | str | bool | None]
    findings: tuple[Finding, ...]
    ok = True

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {"cells": self.cells, "findings": [found.as_dict(language) for found in self.findings]}


@frozen
class ListResult:
    """An outcome that is a list: `table` for printing, headings first, and `content` for JSON."""

    ok: bool
    findings: tuple[Finding, ...]
    table: list[list[Text | str]] = field(default_factory=list)
    content: dict[str, Any] = field(default_factory=dict)

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return self.content | {"findings": [found.as_dict(language) for found in self.findings]}


def without_float_noise(value: float) -> float:
    return float(f"{value:.14g}")


class Outcome(Protocol):
    """Whatever a file calculates to. Each is a dataclass."""

    @property
    def ok(self) -> bool: ...

    @property
    def findings(self) -> tuple[Finding, ...]: ...

    def as_dict(self, language: Language = "en") -> dict[str, Any]: ...


AnyOutcome = TypeVar("AnyOutcome", bound=Outcome)


def with_findings(outcome: AnyOutcome, more: Iterable[Finding]) -> AnyOutcome:
    return replace(outcome, findings=(*outcome.findings, *more))  # type: ignore[type-var]
