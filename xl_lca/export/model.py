"""A car's lines as linked processes: a kilometre, the car, its stages, their items, and factors that emit."""

import json
import re
import uuid
from collections import Counter
from dataclasses import dataclass, field
from typing import Literal

from xl_lca.core import units
from xl_lca.core.citations import in_both_languages, own_source
from xl_lca.core.frozen import frozen
from xl_lca.core.results import BASIS_LABELS, Datum, Line
from xl_lca.core.rounding import rounded, tidy
from xl_lca.core.text import Language, Text, joined, same
from xl_lca.core.version import __version__
from xl_lca.documents.words import legible, words
from xl_lca.vehicle.methods import equations
from xl_lca.vehicle.methods.method import method_named
from xl_lca.vehicle.result import Result, item_label

Role = Literal["kilometre", "car", "stage", "item", "line", "factor", "outside_total"]

# ecoinvent's flow to air, which every GWP100 method counts at 1. It carries all gases, as kgCO2e.
CO2_ID, CO2_NAME = "349b29d1-3e58-4c66-98b9-9d1a076efd2e", "Carbon dioxide, fossil"
PER_KM, PER_CAR = "vehicle·km", "vehicle"
# Changing this changes every id.
_NAMESPACE = uuid.UUID("6f1d0b52-7c3e-4a89-9d57-2b8e41c0a6f3")
# Brightway names files after a database, and a file's name ends at 255 bytes. A cell ends at 32,767 characters.
_LONGEST_TITLE, _LONGEST_LABEL, _LONGEST_COMMENT = 50, 150, 30_000


@frozen
class Input:
    """`amount` is in its provider's unit."""

    provider: "Process"
    amount: float
    comment: str = ""


@dataclass(frozen=True, eq=False)
class Process:
    """It makes one `unit` of its own product."""

    id: str
    role: Role
    # Its result's name in `calc --json`. Lines and factors have none.
    key: str | None
    name: str
    unit: str
    comment: str
    inputs: list[Input] = field(default_factory=list)
    # Only a factor emits.
    kgco2e: float | None = None


def stable_id(*path: object) -> str:
    return str(uuid.uuid5(_NAMESPACE, json.dumps(path)))


class Model:
    """Its first process is the kilometre. Ids follow from names and never from amounts, in either language."""

    def __init__(self, result: Result, unless_named: str, language: Language) -> None:
        self.result, self.language, self.method = result, language, method_named(result.method)
        self.processes: list[Process] = []
        self._car = result.name or unless_named
        self._factors: dict[object, Process] = {}
        self._paths: Counter[object] = Counter()
        self._names: set[str] = set()
        self.id = stable_id(result.method, self._car)
        short = _one_line(self._car, _LONGEST_TITLE)
        # Two names that differ only in what was cut must not replace each other.
        self.title = f"{short} ({result.method}{'' if short == self._car else ', ' + self.id[:8]})"

        lifetime_km = self.method.constant("lifetime_km").value
        counted = (line.kgco2e for line in result.lines if line.stage in result.stages)
        self.unrounded_g_per_km = equations.unrounded_g_per_km(counted, lifetime_km)
        kilometre = self._add("kilometre", "g_per_km", (), same(self.title), PER_KM, self._about())
        whole = words("export_filed_car", t=self._figure(result.t_per_car))
        car = self._add("car", "t_per_car", (), same(self.title), PER_CAR, whole)
        kilometre.inputs.append(Input(car, 1 / lifetime_km, self._say(words("export_lifetime", km=lifetime_km))))
        for stage, kgco2e in result.stages.items():
            car.inputs.append(Input(self._stage("stage", stage, kgco2e), 1.0))
        for stage, kgco2e in result.outside_total.items():
            if any(line.stage == stage for line in result.lines):
                self._stage("outside_total", stage, kgco2e)

    def _about(self) -> Text:
        about = words(
            "export_about",
            car=self._car,
            method=self.method.id,
            version=__version__,
            filed=self._figure(self.result.g_per_km),
            unrounded=f"{self.unrounded_g_per_km:.6f}",
        )
        return joined("\n", [about, *(words("export_warning", text=each.text) for each in self.result.findings)])

    def _stage(self, role: Role, key: str, kgco2e: float) -> Process:
        stage = self._add(role, key, (key,), item_label(key), PER_CAR, self._filed(kgco2e))
        items = {key: stage}
        for line in (line for line in self.result.lines if line.stage == key):
            if line.item not in items:
                filed = self._filed(self.result.items[line.item])
                items[line.item] = self._add("item", line.item, (key, line.item), item_label(line.item), PER_CAR, filed)
                stage.inputs.append(Input(items[line.item], 1.0))
            items[line.item].inputs.append(self._input(line))
        return stage

    def _input(self, line: Line) -> Input:
        """A multiplier gets a process between the amount and the factor, so that all three stay as they are."""
        provider = self._factor(line)
        if line.multiplier:
            label = words("export_within", label=_cut_label(line.label), item=item_label(line.item))
            comment = words("export_multiplier", label=line.label, cited=_cited(line.multiplier))
            used = Input(provider, line.multiplier.value, self._say(comment))
            provider = self._add("line", None, (line.stage, line.item, line.label.en), label, line.unit, comment)
            provider.inputs.append(used)
        comment = words("export_amount", label=line.label, formula=line.formula, cited=_cited(line.amount))
        return Input(provider, line.amount.value, self._say(comment))

    def _factor(self, line: Line) -> Process:
        """Lines that rest on one factor share its process, so that it can be replaced in one place."""
        label = _cut_label(line.label)
        # These lines are named for a fuel or a spare part, and only their item says what the factor is of.
        if line.stage == "use" and line.item != "fluid_replacement":
            label = words("export_within", label=label, item=item_label(line.item))
        alike = label.en, line.label.en, line.unit, line.factor
        if alike not in self._factors:
            path = label.en, line.unit, line.factor.basis, line.factor.source
            comment = words("export_factor_is", label=line.label, cited=_cited(line.factor))
            if self._is_a_groups_result(line):
                comment = comment.then(words("export_from_the_group"))
            self._factors[alike] = self._add("factor", None, path, label, line.unit, comment, line.factor.value)
        return self._factors[alike]

    def _is_a_groups_result(self, line: Line) -> bool:
        """Spare tyres and batteries are priced as those that are fitted."""
        fitted = self.result.items.get(line.name) if line.stage == "use" and line.unit == "set" else None
        return bool(fitted) and fitted == rounded(line.factor.value, self.method.places)

    def _add(
        self,
        role: Role,
        key: str | None,
        path: tuple[str, ...],
        label: Text,
        unit: str,
        comment: Text,
        kgco2e: float | None = None,
    ) -> Process:
        self._paths[role, path] += 1
        own_id = stable_id(self.id, role, path, self._paths[role, path])
        name = self._unique(words(f"export_name_{role}", label=label).say(self.language))
        emitted = None if kgco2e is None else tidy(kgco2e)
        self.processes.append(Process(own_id, role, key, name, _symbol(unit), self._say(comment), kgco2e=emitted))
        return self.processes[-1]

    def _unique(self, wanted: str) -> str:
        """Brightway links by name, whatever the case."""
        name, count = wanted, 1
        while name.lower() in self._names:
            count += 1
            name = f"{wanted} {count}"
        self._names.add(name.lower())
        return name

    def _say(self, comment: Text) -> str:
        said = legible(comment.say(self.language))
        return (
            said if len(said) <= _LONGEST_COMMENT else said[:_LONGEST_COMMENT] + words("export_cut").say(self.language)
        )

    def _figure(self, value: float | None) -> str:
        return f"{value:.{self.method.places}f}"

    def _filed(self, kgco2e: float) -> Text:
        return words("export_filed", kgco2e=self._figure(kgco2e))


def _cited(datum: Datum) -> Text:
    is_ours = datum.basis in ("default", "borrowed", "assumption")
    source = in_both_languages(datum.source) if is_ours else own_source(datum.source)
    kind = BASIS_LABELS[datum.basis]
    return words("export_cited", kind=kind, source=source) if datum.source else kind


def _symbol(unit: str) -> str:
    known = units.find(unit)
    return known.symbol if known else _one_line(unit, _LONGEST_TITLE)


def _cut_label(label: Text) -> Text:
    return Text(*(_one_line(each, _LONGEST_LABEL) for each in label))


def _one_line(text: str, most: int) -> str:
    """Brightway would split a name at two colons."""
    plain = re.sub(":(?=:)", ": ", " ".join(legible(text).split()))
    return plain if len(plain) <= most else plain[: most - 1] + "…"
