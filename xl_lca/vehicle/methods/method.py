"""What every method has. Other code asks these questions, and never which method it is."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from importlib import import_module
from typing import TYPE_CHECKING, ClassVar

from xl_lca.core import names
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Datum
from xl_lca.core.shipped import method_ids
from xl_lca.core.tables import Default, Tables, tables
from xl_lca.vehicle.inputs import DEFAULT_METHOD, Vehicle
from xl_lca.vehicle.result import Result

if TYPE_CHECKING:
    from xl_lca.vehicle.ledger.entries import Ledger
    from xl_lca.vehicle.methods.arrays import Cars, Floats


@frozen
class Method(Tables, ABC):
    """A method's tables with its rules. Its module, which method.yaml names, exports the subclass as METHOD."""

    groups_with_losses: Sequence[str]
    rounded_groups: Sequence[str]

    # The kind of its workbook. Methods with the same forms need no converting.
    forms: ClassVar[str]
    # Decimal places of a result.
    places: ClassVar[int]
    groups: ClassVar[Sequence[str]]
    # The groups that lie within the rest of the car until they are listed.
    key_parts: ClassVar[Sequence[str]] = ()
    stage_items: ClassVar[Mapping[str, Sequence[str]]]
    outside_total: ClassVar[Sequence[str]]
    # By the formula that adds them up, the items whose sum is rounded as one.
    rounded_together: ClassVar[Mapping[str, Sequence[str]]] = {}
    # The keys of `Result.further`, and those of OPTIONAL_INPUTS that it uses.
    further_figures: ClassVar[Sequence[str]] = ()
    own_inputs: ClassVar[Sequence[str]] = ()
    fixes_tyre_changes: ClassVar[bool] = False
    is_rated: ClassVar[bool] = False

    @abstractmethod
    def calculate(self, ledger: "Ledger", findings: Findings) -> Result:
        """Checks the inputs too."""

    @abstractmethod
    def default_masses(self, ledger: "Ledger", group: str) -> tuple[float | None, dict[str, Datum]]:
        """A group's default kg, if it has one, and its materials'. The ledger holds the masses that are given."""

    @abstractmethod
    def share_column(self, powertrain: str) -> str: ...

    @abstractmethod
    def stages_of_many(self, cars: "Cars", powertrain: str) -> dict[str, "Floats"]:
        """Each stage's kgCO2e, for cars on default masses that have passed the checks."""

    def group_of(self, group: str | None) -> str | None:
        """Its own group for one of the draft's."""
        return group

    def regrouped(self, vehicle: Vehicle) -> Vehicle:
        rows = (
            row if (own := self.group_of(row.group)) == row.group else replace(row, group=own)
            for row in vehicle.materials
        )
        return replace(vehicle, materials=tuple(rows))

    def from_draft(self, vehicle: Vehicle, source: "Method", notes: Findings) -> Vehicle:
        """A vehicle in the draft's forms, put into this method's."""
        return vehicle

    def to_draft(self, vehicle: Vehicle, target: "Method", notes: Findings) -> Vehicle:
        return vehicle

    def further_causes(self, own: Result, on_its_tables: Result) -> dict[str, float]:
        """In kgCO2e, why its result differs from what the draft's equations make of its tables."""
        return {}

    @cached_property
    def formulas(self) -> Mapping[str, str]:
        return dict(self.about["formulas"])

    @property
    def takes_utility_factor(self) -> bool:
        return bool(self.about.get("takes_utility_factor"))

    @property
    def test_cycles(self) -> Sequence[str]:
        """Whose consumption it prefers, best first."""
        return tuple(self.about["test_cycles"])

    def group_share(self, group: str, powertrain: str) -> Default:
        return self.entries["group_share", group, mass_column(powertrain)]

    def material_shares(self, group: str, powertrain: str) -> dict[str, Default]:
        table = f"{group}_share"
        return {row: self.entries[table, row, self.share_column(powertrain)] for row in self.rows(table)}

    def replacements(self, item: str, powertrain: str) -> Default | None:
        return self.entries.get(("replacements", item, self.share_column(powertrain)))

    def material_factor(self, material: str) -> Default | None:
        return self.entries.get(("material_factor", material))

    def pack_factor(self, chemistry: str) -> Default | None:
        return self.entries.get(("pack_factor", chemistry))

    def production_factor(self) -> Default:
        if shops := [self.entries["shop_factor", shop] for shop in self.rows("shop_factor")]:
            return replace(shops[0], printed=round(sum(shop.printed for shop in shops), 9))
        return self.entries["production_factor", "production"]

    def usage_factor(self, material: str) -> Default | None:
        return self.entries.get(("usage_factor", material))

    def gwp(self, gas: str) -> Default | None:
        return self.entries.get(("gwp", gas))

    def upstream_factor(self, energy: str) -> Default | None:
        return self.entries.get(("upstream_factor", upstream_row(energy)))

    def combustion_factor(self, fuel: str) -> Default | None:
        return self.entries.get(("combustion_factor", fuel))

    def heating_value(self, fuel: str) -> Default | None:
        return self.entries.get(("heating_value", fuel))

    def freight_factor(self, mode: str) -> Default | None:
        return self.entries.get(("freight_factor", mode))

    def density(self, fuel: str) -> Default | None:
        return self.entries.get(("density", fuel))


def mass_column(powertrain: str) -> str:
    return "gasoline_diesel" if powertrain in ("gasoline", "diesel") else powertrain


def upstream_row(energy: str) -> str:
    return str(names.vocabulary("energy").entries.get(energy, {}).get("upstream", energy))


@cache
def method_named(name: str) -> Method:
    loaded = tables(name)
    groups = {key: loaded.about[key] for key in ("groups_with_losses", "rounded_groups")}
    rules: type[Method] = import_module(f"{__package__}.{loaded.about['module']}").METHOD
    return rules(loaded.id, loaded.about, loaded.titles, loaded.entries, **groups)


def method_of(vehicle: Vehicle) -> Method:
    return method_named(vehicle.method or DEFAULT_METHOD)


@cache
def methods_with(forms: str) -> tuple[str, ...]:
    return tuple(name for name in method_ids() if method_named(name).forms == forms)
