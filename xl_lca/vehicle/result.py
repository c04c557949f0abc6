"""A car's result."""

from dataclasses import field
from typing import Any

from xl_lca.core import names
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Line
from xl_lca.core.text import Language, Text


@frozen
class Result:
    """If the data has errors, the totals are None and only `findings` is filled."""

    method: str
    name: str | None
    findings: tuple[Finding, ...]
    g_per_km: float | None = None
    t_per_car: float | None = None
    stages: dict[str, float] = field(default_factory=dict)
    items: dict[str, float] = field(default_factory=dict)
    outside_total: dict[str, float] = field(default_factory=dict)
    lines: tuple[Line, ...] = ()
    # Figures that only some methods have, such as carbon_score.
    further: dict[str, float | None] = field(default_factory=dict)
    mass_balance: dict[str, Any] | None = None
    # The kgco2e and g_per_km within each other boundary, such as fuel_cycle.
    boundaries: dict[str, dict[str, float]] = field(default_factory=dict)

    @property
    def ok(self) -> bool:
        return self.g_per_km is not None

    @property
    def carbon_score(self) -> float | None:
        return self.further.get("carbon_score")

    @property
    def dqr(self) -> float | None:
        return self.further.get("dqr")

    def by_name(self) -> dict[str, float | None]:
        """The figures, by their defined names in a workbook."""
        parts = self.stages | self.items | self.outside_total
        totals = {"g_per_km": self.g_per_km, "t_per_car": self.t_per_car}
        return totals | {f"{part}_kgco2e": kgco2e for part, kgco2e in parts.items()}

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "method": self.method,
            "name": self.name,
            "g_per_km": self.g_per_km,
            "t_per_car": self.t_per_car,
            "stages": self.stages,
            "items": self.items,
            "outside_total": self.outside_total,
            "boundaries": self.boundaries,
            **self.further,
            "mass_balance": self.mass_balance,
            "lines": [line.as_dict(language) for line in self.lines],
            "findings": [found.as_dict(language) for found in self.findings],
        }


def item_label(key: str) -> Text:
    """The name of a stage, or of any item within one."""
    return names.label(key, "stage", "group", "key_part", "cahi_item", "use_item")
