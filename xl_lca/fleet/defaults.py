"""The national fleet and the three scenarios, read from `defaults/fleet/` when first asked for."""

from functools import cache
from typing import Any

from xl_lca.core import names
from xl_lca.core.fields import Field
from xl_lca.core.frozen import frozen
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import Text, shipped_yaml
from xl_lca.fleet.inputs import AVERAGE, AVERAGE_LABEL, KINDS, POWERTRAINS, SCENARIOS, CarRow, LeverRow, YearRow


@frozen
class Input:
    lever: str
    field: Field


@frozen
class Source:
    basis: str
    text: Text


def _file(name: str) -> Any:
    return shipped_yaml(DEFAULTS / "fleet" / f"{name}.yaml")


def source(key: str | None) -> Source:
    """What the `source` of a shipped row stands for."""
    entry = _file("sources")[key]
    return Source(entry["basis"], Text(entry["en"], entry["zh"]))


def constant(name: str) -> float:
    return float(_file("china")["constants"][name]["value"])


@cache
def inputs() -> dict[str, Input]:
    return {
        key: Input(lever, Field("number", Text(entry["en"], entry["zh"]), *KINDS[entry["kind"]], ratio=True))
        for lever, entries in _file("inputs").items()
        for key, entry in entries.items()
    }


@cache
def scenario_rows() -> tuple[LeverRow, ...]:
    return tuple(
        LeverRow(input=key, year=year, source=cited, **_columns(value))
        for key, points in _file("scenarios").items()
        for year, value, cited in points
    )


def _columns(value: float | list[float | None]) -> dict[str, Any]:
    return dict(zip(SCENARIOS, value, strict=True)) if isinstance(value, list) else {"value": value}


@cache
def national_years() -> tuple[YearRow, ...]:
    return tuple(
        YearRow(year=year, source=cited, **{column: cars})
        for column in ("sales", "stock")
        for cited, by_year in _file("china")[column].items()
        for year, cars in by_year.items()
    )


@cache
def national_car(powertrain: str) -> CarRow:
    return CarRow(powertrain=powertrain, km_per_year=constant("km_per_year"), **_file("china")["cars"][powertrain])


def car_label(key: str) -> Text:
    return AVERAGE_LABEL if key == AVERAGE else names.label(key, "powertrain", "other_powertrain")


@cache
def vocabulary(kind: str) -> names.Vocabulary:
    """The spellings of a scenario, an input or a focus_car."""
    if kind == "scenario":
        return names.Vocabulary(
            {key: {**label._asdict(), "also": [f"{label.zh}情景"]} for key, label in SCENARIOS.items()}
        )
    if kind == "input":
        return names.Vocabulary({key: entry for lever in _file("inputs").values() for key, entry in lever.items()})
    known = {**names.vocabulary("powertrain").entries, **names.vocabulary("other_powertrain").entries}
    return names.Vocabulary({**{key: known[key] for key in POWERTRAINS}, AVERAGE: AVERAGE_LABEL._asdict()})
