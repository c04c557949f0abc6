"""The files that a pack has beside the report: the results, the index of sources and the read-me."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any

from xl_lca.core.findings import Finding, Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.results import BASIS_LABELS, without_float_noise
from xl_lca.core.tables import fingerprint, installed_values
from xl_lca.core.text import Language, Text, same
from xl_lca.core.version import __version__
from xl_lca.documents.words import fixed, legible, several, words
from xl_lca.filing.breakdown import as_csv
from xl_lca.pack.evidence import FORMS, LOGS, named_logs
from xl_lca.rating.calculation.scores import rate
from xl_lca.rating.inputs import Rating, RatingInputs, tests_of
from xl_lca.rating.log_files import GIVES, with_logs
from xl_lca.vehicle.inputs import FORM_SOURCE, Vehicle
from xl_lca.vehicle.methods.method import method_named
from xl_lca.vehicle.result import Result, item_label
from xl_lca.vehicle.sheets.design import design_for

# A factor of no stated kind is the user's own all the same.
_INDEXED = ("site", "secondary", "unstated")


@frozen
class Figures:
    """All that a car with no errors calculates to."""

    vehicle: Vehicle
    result: Result
    tests: RatingInputs
    rating: Rating | None

    @classmethod
    def of(cls, vehicle: Vehicle, result: Result, logs: Path) -> "Figures":
        if not method_named(result.method).is_rated:
            return cls(vehicle, result, RatingInputs(), None)
        findings = Findings(result.findings)
        tests = with_logs(tests_of(vehicle), logs, findings)
        rating = rate(vehicle.powertrain, vehicle.curb_mass_kg, result.g_per_km, tests, findings)
        return cls(vehicle, result, tests, rating)

    @property
    def findings(self) -> tuple[Finding, ...]:
        return (self.rating or self.result).findings

    @property
    def tables(self) -> str:
        return fingerprint(installed_values(design_for(self.result.method).carried))

    @property
    def headline(self) -> tuple[str, str]:
        """gCO2e/km and tCO2e a car, as a report prints them."""
        places = method_named(self.result.method).places
        return fixed(self.result.g_per_km or 0, places), fixed(self.result.t_per_car or 0, places)

    def as_dict(self, language: Language) -> dict[str, Any]:
        return self.result.as_dict(language) | ({"rating": self.rating.as_dict(language)} if self.rating else {})


def index(figures: Figures, forms: Mapping[str, str], files: Sequence[str], language: Language) -> bytes:
    """`forms` has the file of each citation."""
    rows = [several("pack_index_columns"), *_line_rows(figures, forms), *_test_rows(figures, files)]
    return as_csv([cell.say(language) if isinstance(cell, Text) else cell for cell in row] for row in rows)


def _line_rows(figures: Figures, forms: Mapping[str, str]) -> Iterator[Sequence[Text | str | float]]:
    for line in figures.result.lines:
        data = (
            ("pack_amount", line.amount, line.unit),
            ("pack_multiplier", line.multiplier, ""),
            ("pack_factor", line.factor, f"kgCO2e/{line.unit}"),
        )
        for what, datum, unit in data:
            if datum and datum.basis in _INDEXED:
                # A component's form holds its factors too, each under a source of its own.
                sources = datum.source + line.amount.source * line.amount.source.startswith(FORM_SOURCE)
                held = "; ".join(dict.fromkeys(file for cited, file in forms.items() if cited in sources))
                place = (item_label(line.stage), item_label(line.item), line.label, words(what))
                source = datum.source or words("pack_no_source")
                yield *place, without_float_noise(datum.value), unit, BASIS_LABELS[datum.basis], source, held


def _test_rows(figures: Figures, files: Sequence[str]) -> Iterator[Sequence[Text | str | float]]:
    logs = {figure: name for key, name in named_logs(figures.vehicle).items() for figure in GIVES[key]}
    for key, value in figures.tests.given().items():
        if (field := RatingInputs.fields()[key]).kind == "number":
            held = f"{LOGS}/{logs.get(key)}"
            place = (words("pack_tests"), "", field.label, words("pack_amount"))
            source = logs.get(key) or words("pack_no_source")
            yield *place, without_float_noise(value), field.unit, BASIS_LABELS["site"], source, held * (held in files)


def read_me(figures: Figures, workbook: str, files: Sequence[str], lacking: Sequence[str], language: Language) -> bytes:
    g_per_km, t_per_car = figures.headline
    forms, logs = (sum(name.startswith(f"{folder}/") for name in files) for folder in (FORMS, LOGS))
    text = words(
        "pack_read_me",
        name=same(legible(figures.result.name or workbook)),
        method=method_named(figures.result.method).title,
        g_per_km=g_per_km,
        t_per_car=t_per_car,
        day=date.today().isoformat(),
        version=__version__,
        tables=figures.tables,
        workbook=workbook,
        forms=forms,
        logs=logs,
    )
    if lacking:
        text = text.then(words("pack_lacking", names="".join(f"\n- {legible(name)}" for name in lacking)))
    # With the mark and the line ends that an old Notepad needs.
    return (text.say(language).rstrip() + "\n").replace("\n", "\r\n").encode("utf-8-sig")
