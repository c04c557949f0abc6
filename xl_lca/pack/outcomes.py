"""What packing and verifying return."""

from typing import Any

from xl_lca.core.findings import Finding, has_errors
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language


@frozen
class Packed:
    """With any error, nothing was written."""

    findings: tuple[Finding, ...]
    language: Language
    files: tuple[str, ...] = ()
    # The forms and logs that were not found as they were accepted.
    lacking: tuple[str, ...] = ()
    # The marked places in the report that its author has yet to fill.
    to_fill: int = 0
    g_per_km: float | None = None

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "ok": self.ok,
            "g_per_km": self.g_per_km,
            "files": list(self.files),
            "lacking": list(self.lacking),
            "findings": [found.as_dict(language) for found in self.findings],
        }


@frozen
class Verified:
    """Each error is something that differs, is missing or was added. The totals are those recalculated."""

    findings: tuple[Finding, ...]
    # Of the zip file, to compare with what its sender states.
    sha256: str
    files: tuple[str, ...]
    g_per_km: float | None = None
    t_per_car: float | None = None

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "ok": self.ok,
            "g_per_km": self.g_per_km,
            "t_per_car": self.t_per_car,
            "sha256": self.sha256,
            "files": list(self.files),
            "findings": [found.as_dict(language) for found in self.findings],
        }
