"""Asks suppliers for their forms, and takes the returns into a vehicle."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, field, replace
from datetime import date
from pathlib import Path
from typing import Any

from xl_lca.core.errors import unusable
from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language
from xl_lca.files.inputs import keeping_inputs
from xl_lca.files.saving import make_folder, refuse_existing, save
from xl_lca.files.yaml_file import YAML_SUFFIXES
from xl_lca.suppliers import status
from xl_lca.suppliers.accepted import record_accepted
from xl_lca.suppliers.forms import Folder, save_product, with_factor_of
from xl_lca.suppliers.requested import add_requested, requested_for
from xl_lca.suppliers.returns import asked_in, check_nested, read_returns
from xl_lca.suppliers.sheets import read as supplier_sheets
from xl_lca.suppliers.splitting import with_forms
from xl_lca.suppliers.targets import Target, prefilled, targets
from xl_lca.vehicle import life_cycle
from xl_lca.vehicle.files import Step, open_vehicle, save_vehicle
from xl_lca.vehicle.inputs import Vehicle, is_from_form
from xl_lca.vehicle.ledger.posting import post
from xl_lca.workbooks.calculated import damage
from xl_lca.workbooks.keeping import Earlier
from xl_lca.workbooks.kept_reviews import kept_review
from xl_lca.workbooks.language import language_of
from xl_lca.workbooks.opening import check_target, open_package, open_workbook
from xl_lca.workbooks.review import LIST_REVIEW
from xl_lca.workbooks.xlsx.evaluation import Evaluation

Progress = Callable[[list[Any]], Iterable[Any]]


@frozen
class Collected(Step):
    forms: Sequence[status.Row] = ()


@frozen
class Sender:
    """What a request says of itself, by the fields of a Product."""

    customer: str | None = None
    contact: str | None = None
    due: date | None = None
    requested_on: date = field(default_factory=date.today)

    def completed_from(self, vehicle: Vehicle) -> "Sender":
        contact = ", ".join(filter(None, (vehicle.contact_person, vehicle.contact_details)))
        return replace(self, customer=self.customer or vehicle.company, contact=self.contact or contact or None)


@keeping_inputs()
def request(
    car: Path,
    folder: Path,
    overwrite: bool = False,
    language: Language | None = None,
    top: int | None = None,
    by_material: bool = False,
    progress: Progress = iter,
    sender: Sender | None = None,
) -> tuple[dict[Path, Target], Sender, Language]:
    """Parts that already have an accepted form are not asked for again. The vehicle fills what `sender` lacks."""
    from xl_lca.suppliers.sheets.generate import supplier_workbook

    source = open_vehicle(car)
    if not (named := targets(post(source.vehicle), by_material)):
        raise unusable("suppliers.no_suppliers", path=car)
    wanted = [target for target in named if not all(map(is_from_form, target.lines))][:top]
    files = {folder / target.file_name(rank): target for rank, target in enumerate(wanted, 1)}
    for path in files:
        refuse_existing(path, overwrite)
    make_folder(folder)
    language = language or source.language
    sender = (sender or Sender()).completed_from(source.vehicle)
    for path in progress(list(files)):
        product = replace(prefilled(files[path], source.vehicle, language), **asdict(sender))
        save(path, supplier_workbook(product, language, live=True), overwrite)
    add_requested(car, (target.key for target in wanted))
    return files, sender, language


@keeping_inputs(updates="into")
def collect(
    folder: Path,
    into: Path,
    out: Path,
    overwrite: bool = False,
    today: date | None = None,
    progress: Progress = iter,
    requests: Path | None = None,
) -> Collected:
    """`requests` holds forms that were sent, beyond those that `request` recorded beside the vehicle."""
    check_target(out, overwrite)
    today = today or date.today()
    is_yaml = into.suffix.lower() in YAML_SUFFIXES
    book = None if is_yaml else open_workbook(open_package(into), whole=False, for_inputs=True)
    if book and supplier_sheets.is_supplier_workbook(book):
        return _collect_into_form(folder, book, out, overwrite, today)
    source = open_vehicle(into, book)
    if not source.vehicle.bom:
        raise unusable("suppliers.no_parts_list", path=into)
    requested = requested_for(into) | (asked_in(requests, source.vehicle, progress) if requests else set())
    returns = read_returns(folder, source.vehicle, today, progress, ignoring=(into, out), requested=requested)
    vehicle = with_forms(source.vehicle, [each.parts for each in returns if each.accepted and each.parts])
    rows = status.states(source.vehicle, returns, requested)
    review = status.status_review(rows, life_cycle.calculate(vehicle, source.while_reading), today)
    kept = kept_review(book.package, LIST_REVIEW) if book else []
    result = save_vehicle(out, vehicle, source, overwrite, [*kept, review])
    add_requested(out, requested)
    record_accepted([into], out, [each.form for each in returns if each.accepted and each.form])
    return Collected(result, list(source.notes), source.language, rows)


def _collect_into_form(folder: Path, book: Evaluation, out: Path, overwrite: bool, today: date) -> Collected:
    """Writes the factors of the forms that a supplier's rows name into those rows."""
    forms, layout, name = Folder(folder), supplier_sheets.layout_of(book), Path(book.package.label).name
    notes = Findings(damage(book, layout))
    typed, _ = supplier_sheets.read_supplier_workbook(book)
    cleared = tuple(replace(row, factor=None) if row.form else row for row in typed.inventory)
    nested = forms.resolved(replace(typed, inventory=cleared), notes, name)[1]
    for row in (row for row in typed.inventory if row.form in nested):
        check_nested(row, nested[row.form or ""], today, notes)
    if notes.has_errors:
        return Collected(None, list(notes), language_of(book))
    rows = tuple(with_factor_of(row, nested[row.form]) if row.form else row for row in typed.inventory)
    live = supplier_sheets.is_live(book)
    result = save_product(
        out, replace(typed, inventory=rows), language_of(book), live, overwrite, Earlier(book, layout), notes
    )
    return Collected(result, list(notes), language_of(book))
