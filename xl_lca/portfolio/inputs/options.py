"""What a user may say about a list beyond its cells."""

from collections.abc import Iterable, Mapping
from dataclasses import field

from xl_lca.core import names
from xl_lca.core.cells import is_blank
from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.values import Reader
from xl_lca.portfolio.calculation.cars import BODY, RESULT_KEYS
from xl_lca.portfolio.inputs.heading_units import scale_of, unit_error
from xl_lca.vehicle.inputs import Vehicle

# What an assumption may fill. The method is not assumed, but chosen.
ASSUMABLE = (*RESULT_KEYS[1:], "annual_output", "company", "vehicle_class")


class Unreadable(Exception):
    """A list that can't be read at all."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = [found for found in findings if found.severity == "error"]


@frozen
class Options:
    # For every row, whatever a `method` column says.
    method: str | None = None
    # By key, the headings to read it from, in order of preference.
    columns: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    ignore: tuple[str, ...] = ()
    # By key, the value for rows that leave it blank.
    assume: Mapping[str, object] = field(default_factory=dict)
    # By key, what some of the list's texts are to be read as.
    read_as: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    # By key, the unit of a column whose heading has none, or none that is clear.
    units: Mapping[str, str] = field(default_factory=dict)
    # The file's, if it shows one.
    decimal_mark: str = ""

    def check(self) -> None:
        """Raises Unreadable."""
        findings, fields = Findings(), Vehicle.fields()
        given = [("method", "method", self.method), *(("assume", key, value) for key, value in self.assume.items())]
        given += [("read_as", key, value) for key, each in self.read_as.items() for value in each.values()]
        known = {"columns": [*fields, BODY], "assume": ASSUMABLE, "read_as": ASSUMABLE, "method": ["method"]}
        for option, key, value in (*given, *(("columns", key, None) for key in self.columns)):
            where = option if option == key else f"{option} {key}"
            if key not in known[option]:
                findings.error("unknown_name.key", where, name=key, suggestion=names.suggestion(key, known[option]))
            elif not is_blank(value):
                Reader(findings).value(fields[key], value, where.__str__)
        for key, unit in self.units.items():
            numbers = [name for name, each in fields.items() if each.kind == "number"]
            if key not in numbers:
                findings.error("unknown_name.key", f"units {key}", name=key, suggestion=names.suggestion(key, numbers))
            elif not scale_of(key, unit):
                findings.extend([unit_error(key, unit, unit, f"units {key}")])
        if findings.has_errors:
            raise Unreadable(findings)
