"""A column that gives a key, and how its cells are to be read."""

from xl_lca.core.fields import Field
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.portfolio.calculation.cars import BODY
from xl_lca.vehicle.inputs import Vehicle

FIELDS = Vehicle.fields() | {BODY: Field("text", Text("Body", "车身形式"))}


@frozen
class Scale:
    """From a column's unit to its key's."""

    factor: float = 1.0
    # The factor is then divided by the number, as for mpg.
    is_reciprocal: bool = False

    def of(self, number: float) -> float:
        return float(f"{self.factor / number if self.is_reciprocal and number else self.factor * number:.15g}")


@frozen
class Source:
    key: str
    # Lower is a surer match.
    rank: int
    cycle: str = ""
    unit: str = ""
    # None if there is no way from the unit to the key's.
    scale: Scale | None = Scale()
    column: int = 0
    heading: str = ""
    # Fuel with a flat battery, which counts only beside a utility factor.
    is_state_b: bool = False
    # A mass in running order, from which the driver is taken off.
    has_driver: bool = False
    # An official list's own rules: the powertrains that it is read for (or else all), and what its codes mean.
    is_official: bool = False
    only_for: tuple[str, ...] = ()
    codes: tuple[tuple[str, str], ...] = ()
    # The column that names each row's unit. One that isn't `unit_is_own` may name those of other columns instead.
    unit_column: int | None = None
    unit_is_own: bool = False
    # The error of each row that needs a bare number from it, and the warning of each row that takes one.
    fault: Finding | None = None
    caution: Finding | None = None

    @property
    def is_only_scaled(self) -> bool:
        is_linear = self.scale and not self.scale.is_reciprocal and not self.has_driver
        return bool(is_linear and not (self.is_official or self.fault or self.caution) and self.unit_column is None)


Sources = dict[str, list[Source]]
