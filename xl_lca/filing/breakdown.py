"""The numbers behind the charts, for a car or a product alike."""

import csv
import io
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from xl_lca.core import names
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Line
from xl_lca.core.rounding import tidy
from xl_lca.core.text import Language, Text, same
from xl_lca.documents.words import fixed, legible, several, unit_label, words
from xl_lca.filing.parts import by_part, is_whole_part
from xl_lca.filing.subjects import CarStudy, ProductStudy, Study
from xl_lca.suppliers.inputs import SECTIONS
from xl_lca.vehicle.result import item_label

# A spreadsheet program takes text that starts with one of these for a formula.
_FORMULA_MARKS = tuple("=+-@＝＋－＠")
_LINE_VOCABULARIES = ("material", "energy", "gas", "mode", "shop", "group")


class Share(NamedTuple):
    label: Text
    value: float


class Flow(NamedTuple):
    """A material or energy within one group of one stage. A product has no groups."""

    name: Text
    group: str | None
    stage: str
    value: float


@frozen
class Breakdown:
    """`total`, `stages` and `groups` are the result's own rounded figures. Flows and parts are not rounded."""

    name: str | None
    method: str
    unit: Text
    places: int
    total: float
    # The result as it is declared, and its unit.
    headline: tuple[str, Text]
    stages: Mapping[str, Share]
    groups: Mapping[str, Share]
    flows: tuple[Flow, ...]
    # Largest first.
    parts: tuple[Share, ...]
    # What `parts` add up to: a car's material stage, or a product's factor.
    parts_total: float
    is_car: bool

    @property
    def stated(self) -> Text:
        figure, unit = self.headline
        return Text(*(f"{figure} {each}" for each in unit))

    def figure(self, value: float) -> str:
        return fixed(value, self.places)

    def title(self, kind: str) -> Text:
        return words(f"chart_{kind}" if self.is_car else f"product_chart_{kind}")

    def leading_parts(self, most: int) -> list[Share]:
        """At most so many rows, the last of which may be all the rest."""
        if len(self.parts) <= most:
            return list(self.parts)
        rest = self.parts[most - 1 :]
        return [*self.parts[: most - 1], Share(words("others", count=len(rest)), math.fsum(s.value for s in rest))]


def breakdown(study: Study) -> Breakdown:
    return _of_car(study) if isinstance(study, CarStudy) else _of_product(study)


def _of_car(car: CarStudy) -> Breakdown:
    result = car.result
    lines = [line for line in result.lines if line.stage in result.stages]
    totals = result.stages | result.items
    return Breakdown(
        result.name,
        result.method,
        words("per_car"),
        car.places,
        car.total_kgco2e,
        (car.figure(result.g_per_km), same("gCO2e/km")),
        {stage: Share(car.stage_label(stage), kgco2e) for stage, kgco2e in result.stages.items()},
        {line.item: Share(item_label(line.item), totals[line.item]) for line in lines},
        _summed(Flow(_name(line), line.item, line.stage, line.kgco2e) for line in lines),
        _largest_first(by_part(car).items()),
        result.stages["materials"],
        is_car=True,
    )


def _of_product(study: ProductStudy) -> Breakdown:
    result, unit = study.result, words("factor_unit", unit=unit_label(study.result.unit or ""))
    assert result.factor is not None
    flows = _summed(Flow(_name(line), None, line.item, study.per_unit(line.kgco2e)) for line in result.lines)
    places = max(4, 3 - math.floor(math.log10(result.factor or 1)))
    sections = {
        key: Share(names.label(key, "section"), math.fsum(flow.value for flow in flows if flow.stage == key))
        for key in SECTIONS
    }
    parts = _largest_first((flow.name, flow.value) for flow in flows)
    headline = (fixed(result.factor, places), unit)
    return Breakdown(
        result.name,
        result.method,
        unit,
        places,
        result.factor,
        headline,
        sections,
        {},
        flows,
        parts,
        result.factor,
        is_car=False,
    )


def _name(line: Line) -> Text:
    """The thing itself, whichever process used it and whether or not it is recycled."""
    if line.unit == "vehicle" or is_whole_part(line):
        return line.label
    return names.label(line.name, *_LINE_VOCABULARIES)


def _summed(flows: Iterable[Flow]) -> tuple[Flow, ...]:
    alike: dict[Flow, list[float]] = defaultdict(list)
    for flow in flows:
        alike[flow._replace(value=0.0)].append(flow.value)
    return tuple(flow._replace(value=math.fsum(values)) for flow, values in alike.items() if any(values))


def _largest_first(shares: Iterable[tuple[Text, float]]) -> tuple[Share, ...]:
    return tuple(sorted((Share(*share) for share in shares if share[1]), key=lambda share: -share.value))


def chart_rows(data: Breakdown, kind: str, language: Language) -> list[list[str | float]]:
    """A chart's numbers, headings first, with nothing gathered under "other"."""
    rows: list[tuple[list[Text], float]]
    if kind == "sankey":
        headings = several("sankey_columns" if data.is_car else "product_sankey_columns")[:-1]
        rows = [
            (
                [flow.name, *([data.groups[flow.group].label] if flow.group else []), data.stages[flow.stage].label],
                flow.value,
            )
            for flow in data.flows
        ]
    else:
        headings = [words(f"column_{kind}" if data.is_car else f"product_column_{kind}")]
        rows = [([share.label], share.value) for share in (data.parts if kind == "parts" else data.stages.values())]
    whole = data.parts_total if kind == "parts" else data.total
    share = words("share_of_materials" if kind == "parts" and data.is_car else "share_of_total")
    table: list[list[str | float]] = [[text.say(language) for text in (*headings, data.unit, share)]]
    for labels, value in rows:
        figures = (value, value / whole * 100 if whole else 0.0)
        table.append([*(label.say(language) for label in labels), *map(tidy, figures)])
    return table


def as_csv(rows: Iterable[Iterable[str | float]]) -> bytes:
    """UTF-8 with the mark by which Excel knows it. Text that would be taken for a formula gets an apostrophe."""
    content = io.StringIO()
    csv.writer(content).writerows([_as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return content.getvalue().encode("utf-8-sig")


def _as_text(cell: str) -> str:
    text = legible(cell)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_MARKS) else text
