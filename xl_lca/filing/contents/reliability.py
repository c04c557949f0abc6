"""The annex on how far a car's result can be relied on: its kinds of data, its sensitivity and its uncertainty."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from xl_lca.core import citations, names, units
from xl_lca.core.results import BASIS_LABELS, Basis, Datum, Line
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import Text, shipped_yaml
from xl_lca.documents.document import Document
from xl_lca.documents.words import entered, fixed, percent, plain, several, words
from xl_lca.filing.contents import sources
from xl_lca.filing.subjects import CarStudy
from xl_lca.study.calculation import hot_spots, outcomes
from xl_lca.vehicle.methods.use import replacement_count

_MOST_INPUTS = 10
_KINDS: tuple[Basis, ...] = ("site", "secondary", "default", "borrowed", "assumption", "unstated")
_STATISTICS = ("mean", "sd", "p2_5", "p50", "p97_5")


def write(doc: Document, car: CarStudy) -> None:
    doc.heading(1, words("annex_reliability"))
    doc.heading(2, words("reliability_sources"))
    _kinds_of_data(doc, car)
    doc.heading(2, words("reliability_sensitivity"))
    _sensitivity(doc, car)
    doc.heading(2, words("reliability_uncertainty"))
    outcome = outcomes.uncertainty([(car.vehicle, car.result)], doc.language)
    if outcome.ok:
        _uncertainty(doc, car, outcome.content)
    else:
        doc.ask(words("ask_ranges"))


def sources_table(doc: Document, car: CarStudy) -> None:
    """Each source once, under its kind."""
    found: dict[Basis, dict[Text, None]] = defaultdict(dict)
    for line in car.result.lines:
        for datum in filter(None, (_amount(line, car), line.multiplier, line.factor)):
            if datum.source and datum.basis != "assumption":
                is_own = datum.basis in ("site", "secondary", "unstated")
                # Lines that were added up have several sources, but a meter's source ends in its working.
                for source in [datum.source] if line.stage == "production" else datum.source.split("; "):
                    kind: Basis = "borrowed" if source.startswith(sources.BORROWED) else datum.basis
                    source = source.removeprefix(sources.BORROWED)
                    found[kind][(sources.users_source if is_own else citations.in_both_languages)(source)] = None
    rows = [doc.row(BASIS_LABELS[kind], sources.in_short(found[kind], doc.language)) for kind in _KINDS if found[kind]]
    doc.table(words("data_sources"), several("data_source_columns"), rows, (1, 5))


def _amount(line: Line, car: CarStudy) -> Datum:
    """What a line's amount rests on. "One car" is no measurement, so such a line is as good as its factor."""
    if line.item == "tyre_replacement":
        return replacement_count("tyres", car.ledger.vehicle, car.tables) or line.amount
    return line.factor if sources.amount_is_one(line) else line.amount


def _kinds_of_data(doc: Document, car: CarStudy) -> None:
    of_amounts: dict[Text, float] = defaultdict(float)
    of_factors: dict[Text, float] = defaultdict(float)
    derived = words("from_the_group")
    for line in (line for line in car.result.lines if line.stage in car.result.stages):
        of_amounts[BASIS_LABELS[_amount(line, car).basis]] += line.kgco2e
        is_derived = sources.factor_source(line, car) == derived
        of_factors[words("spare_parts") if is_derived else BASIS_LABELS[line.factor.basis]] += line.kgco2e
    whole = sum(of_amounts.values())
    rows = [
        doc.row(kind, *(percent(shares[kind], whole) for shares in (of_amounts, of_factors)))
        for kind in (*(BASIS_LABELS[kind] for kind in _KINDS), words("spare_parts"))
        if of_amounts[kind] or of_factors[kind]
    ]
    rows.append(doc.row(words("total"), percent(1, 1), percent(1, 1), kind="total"))
    doc.paragraph(words("kinds_explained"))
    doc.table(words("kinds_of_data"), several("kind_columns"), rows, (2, 1, 1), (1, 2))


def _sensitivity(doc: Document, car: CarStudy) -> None:
    def signed(change: float) -> str:
        return "+" * (change > 0) + fixed(change, 2)

    step = entered(hot_spots.STEP_PCT)
    rows = [
        doc.row(
            swing.label,
            plain(swing.value),
            units.label(swing.unit),
            BASIS_LABELS[swing.basis],
            signed(swing.if_lower),
            signed(swing.if_higher),
        )
        for swing in hot_spots.sensitivity(car.vehicle, car.result)[:_MOST_INPUTS]
    ]
    doc.paragraph(words("sensitivity_explained", step=step))
    doc.table(words("sensitivity"), several("swing_columns", step=step), rows, (58, 21, 25, 22, 22, 22), (1, 4, 5))


def _uncertainty(doc: Document, car: CarStudy, drawn: Mapping[str, Any]) -> None:
    figures = {key: fixed(drawn[key], 1) for key in _STATISTICS}
    doc.paragraph(words("uncertainty_explained", draws=entered(drawn["draws"]), seed=drawn["seed"], **figures))
    row = doc.row(car.figure(car.result.g_per_km), *figures.values())
    doc.table(words("uncertainty"), several("uncertainty_columns"), [row], (1,) * 6, range(6))
    doc.paragraph(words("spreads_assumed", **shipped_yaml(DEFAULTS / "uncertainty.yaml")), "note")
    own = [each for each in drawn["inputs"] if each["range_is"] == "yours"]
    if own:
        rows = [
            doc.row(each["label"], names.label(each["distribution"], "distribution"), fixed(each["sd_pct"], 1))
            for each in own
        ]
        doc.table(words("own_ranges"), several("own_range_columns"), rows, (4, 2, 2), (2,))
