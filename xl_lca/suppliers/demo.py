"""The examples of suppliers' forms, and of the round from a parts list to their returns."""

from datetime import date, timedelta
from functools import partial
from pathlib import Path
from typing import Any

from xl_lca.core import output
from xl_lca.core.jobs import Job
from xl_lca.core.shipped import EXAMPLES
from xl_lca.core.text import Language
from xl_lca.files.saving import make_folder, save
from xl_lca.files.yaml_file import read_yaml
from xl_lca.suppliers import api
from xl_lca.vehicle.result import Result

_CHAIN, _CAR = "supply-chain", "bev-site-data.xlsx"
_LISTED, _REQUESTS, _RETURNS, _COLLECTED = "1-with-parts-list.xlsx", "2-requests", "3-returns", "4-collected.xlsx"
_FORMS: tuple[tuple[str, Language, bool], ...] = (
    ("supplier-coil.xlsx", "en", False),
    ("supplier-coil-portable-zh.xlsx", "zh", True),
)
COPIED = ("supplier-coil.yaml", "catenax-answers.yaml")
FILES = (*(form[0] for form in _FORMS), _CHAIN)


def jobs(folder: Path, overwrite: bool) -> list[Job]:
    # Dated from today, so that the forms never run out.
    chain, today = folder / _CHAIN, date.today()
    return [
        *(Job(partial(_form, folder / form[0], *form[1:], overwrite), 0.4, makes=form[:1]) for form in _FORMS),
        Job(partial(_list, chain, folder / _CAR, overwrite), 2.5, makes=[_LISTED], needs=[_CAR]),
        Job(partial(_request, chain, today, overwrite), 2.5, makes=[_REQUESTS], needs=[_LISTED]),
        Job(partial(_returns, chain / _RETURNS, today, overwrite), 1.5, makes=[_RETURNS]),
        Job(partial(_collect, chain, overwrite), 3, needs=[_REQUESTS, _RETURNS]),
    ]


def _form(path: Path, language: Language, portable: bool, overwrite: bool) -> str:
    result = api.write_supplier_workbook(path, read_yaml(path.with_name(COPIED[0])), language, portable, overwrite)
    return f"{path.name}: {result.factor} kgCO2e/{result.unit}"


def _list(folder: Path, car: Path, overwrite: bool) -> str:
    from xl_lca.parts.importing import import_bom

    make_folder(folder)
    save(folder / "parts-list.csv", (EXAMPLES / "parts-list.csv").read_bytes(), overwrite)
    result = import_bom(folder / "parts-list.csv", car, folder / _LISTED, overwrite).result
    assert isinstance(result, Result)
    return f"{result.g_per_km:.2f} gCO2e/km"


def _request(folder: Path, today: date, overwrite: bool) -> str:
    from xl_lca.suppliers.chain import Sender, request

    sender = Sender("Example Motors", "Purchasing, carbon@example.com", today + timedelta(30))
    asked, *_ = request(folder / _LISTED, folder / _REQUESTS, overwrite, sender=sender)
    return f"{len(asked)} forms"


def _returns(folder: Path, today: date, overwrite: bool) -> None:
    make_folder(folder)
    dates = {
        "data_start": today - timedelta(400),
        "data_end": today - timedelta(36),
        "valid_until": today + timedelta(365),
    }
    for name, form in read_yaml(EXAMPLES / "returns.yaml").items():
        dated = form | {"product": dates | form["product"]}
        api.write_supplier_workbook(folder / name, dated, portable=True, overwrite=overwrite)


def _collect(folder: Path, overwrite: bool) -> tuple[str, str]:
    from xl_lca.suppliers.chain import collect
    from xl_lca.suppliers.status import STATES

    collected = collect(folder / _RETURNS, folder / _LISTED, folder / _COLLECTED, overwrite)
    assert isinstance(collected.result, Result)
    counts = [f"{count} {state}" for state in STATES if (count := sum(row[0] == state for row in collected.forms))]
    return ", ".join(counts), f"{collected.result.g_per_km:.2f} gCO2e/km"


def show(results: list[Any]) -> None:
    *forms, listed, requested, _, (returned, collected) = results
    print(*forms, f"\n{_CHAIN}/", sep="\n")
    steps = {_LISTED: listed, f"{_REQUESTS}/": requested, f"{_RETURNS}/": returned, _COLLECTED: collected}
    output.print_table([[f"  {name}", outcome] for name, outcome in steps.items()])
