"""Emissions of an amount of energy, fuel or escaped gas, in whatever unit it was metered."""

from dataclasses import replace

from xl_lca.core import names, units
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Datum, Line
from xl_lca.core.tables import Default
from xl_lca.core.text import Text, shown
from xl_lca.core.units import Unit
from xl_lca.vehicle.inputs import EnergyRow, is_from_form
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.data import amount_of, factor_of
from xl_lca.vehicle.methods.method import Method

_UPSTREAM = Text("{name}, production", "{name}（生产）")
_BURNED = Text("{name}, combustion", "{name}（燃烧）")
_ESCAPED = Text("{name}, escaped", "{name}（逸散）")
_IN_PROCESS = Text("{process}: {name}", "{process}：{name}")


class UnitMismatch(Exception):
    """The amount can't be put in the unit that its factor needs."""

    def __init__(self, needed: Unit) -> None:
        self.needed = needed


@frozen
class Flow:
    """Turns rows into lines for one stage."""

    stage: str
    tables: Method
    # For electricity with no factor of its own. A row from a supplier's form never takes it.
    grid: Datum | None = None
    # Formula (14) burns natural gas at Table H.3's rounded factor, and formula (13) by its heating value.
    gas_by_conversion_factor: bool = False

    def lines(self, row: EnergyRow, share: Datum | None = None) -> list[Line]:
        row = self._from_its_co2(row)
        assert row.name and row.amount is not None and row.unit
        label = names.label(row.name, "energy", "gas")
        if row.name in names.vocabulary("gas"):
            terms = [(_ESCAPED.filled(name=label), self._upstream(row, self.tables.gwp(row.name)))]
        elif self.tables.heating_value(row.name):
            terms = [
                (_UPSTREAM.filled(name=label), self._upstream(row, self.tables.upstream_factor(row.name))),
                (_BURNED.filled(name=label), self._combustion(row)),
            ]
        else:
            terms = [(label, self._upstream(row, self.tables.upstream_factor(row.name)))]
        formula = self.tables.formulas.get(self.stage, "")
        return [
            Line(
                self.stage, self.stage, formula, row.name, with_process(row.process, text), amount, unit, factor, share
            )
            for text, (amount, unit, factor) in terms
        ]

    def _from_its_co2(self, row: EnergyRow) -> EnergyRow:
        """Table H.6 asks for a fuel as the CO2 of burning it. That gives the fuel, whose production counts too."""
        assert row.name and row.amount is not None
        unit, heating_value = units.find(row.unit or ""), self.tables.heating_value(row.name)
        if not unit or unit.kind != "emission" or not (heating_value or row.name == "CO2"):
            return row
        if not heating_value:
            return replace(row, amount=row.amount * unit.size, unit="kg")
        symbol = "L" if self.tables.density(row.name) else "kg" if heating_value.per.kind == "mass" else "m3"
        one, _, factor = self._combustion(replace(row, amount=1.0, unit=symbol))
        size = unit.size / (one.value * factor.value)
        source = "; ".join(filter(None, (row.source, f"{shown(row.amount)} {unit.symbol}")))
        return replace(
            row, amount=row.amount * size, unit=symbol, factor=row.factor and row.factor / size, source=source
        )

    def _upstream(self, row: EnergyRow, default: Default | None) -> tuple[Datum, str, Datum]:
        assert row.amount is not None and row.unit
        as_metered = amount_of(row, row.amount)
        if row.factor is not None:
            return as_metered, row.unit, factor_of(row, row.factor, self.tables)
        if default is None:
            return as_metered, row.unit, Datum(0.0, "assumption")
        factor = self.grid if self.grid and row.name == "electricity" and not is_from_form(row) else default.datum
        return self._amount_in(default.per, row), default.per.symbol, factor

    def _combustion(self, row: EnergyRow) -> tuple[Datum, str, Datum]:
        assert row.name and row.unit
        metered_in = units.find(row.unit)
        conversion = self.tables.combustion_factor(row.name)
        by_volume = metered_in is not None and metered_in.kind == "volume"
        if conversion and by_volume and (self.tables.density(row.name) or self.gas_by_conversion_factor):
            return self._amount_in(conversion.per, row), conversion.per.symbol, conversion.datum
        heating_value = self.tables.entries["heating_value", row.name]
        unit = units.unit("kg" if heating_value.per.kind == "mass" else "m3")
        factor = equations.combustion_kgco2e(
            unit.to(heating_value.per, 1.0) * heating_value.value,
            self.tables.entries["carbon_content", row.name].value,
            self.tables.entries["oxidation", row.name].value,
        )
        return self._amount_in(unit, row), unit.symbol, replace(heating_value.datum, value=factor)

    def _amount_in(self, needed: Unit, row: EnergyRow) -> Datum:
        assert row.name and row.amount is not None and row.unit
        unit, amount = units.find(row.unit), amount_of(row, row.amount)
        if unit is None:
            raise UnitMismatch(needed)
        heating_value = self.tables.heating_value(row.name)
        if unit.kind == "energy" and heating_value:
            amount = replace(amount, value=unit.to(units.unit("GJ"), amount.value) / heating_value.value)
            unit = heating_value.per
        if {unit.kind, needed.kind} == {"mass", "volume"}:
            amount, unit = self._across_density(amount, unit, row, needed)
        if unit.kind != needed.kind:
            raise UnitMismatch(needed)
        return Datum(unit.to(needed, amount.value), amount.basis, amount.source)

    def _across_density(self, amount: Datum, unit: Unit, row: EnergyRow, needed: Unit) -> tuple[Datum, Unit]:
        assert row.name
        heating_value, assumed = self.tables.heating_value(row.name), self.tables.density(row.name)
        if not heating_value or heating_value.per.kind != "mass":
            raise UnitMismatch(needed)
        if row.density_kg_l is not None:
            density = row.density_kg_l
        elif assumed:
            density = assumed.value
            amount = Datum(amount.value, "assumption", "; ".join(filter(None, (amount.source, f"{density:g} kg/L"))))
        else:
            raise UnitMismatch(needed)
        kilogram, litre = units.unit("kg"), units.unit("L")
        if unit.kind == "mass":
            return replace(amount, value=unit.to(kilogram, amount.value) / density), litre
        return replace(amount, value=unit.to(litre, amount.value) * density), kilogram


def is_combustion(line: Line) -> bool:
    return line.item == "fuel_use" or line.label.en.endswith(_BURNED.en.format(name=""))


def with_process(process: str | None, label: Text) -> Text:
    return _IN_PROCESS.filled(process=process, name=label) if process else label
