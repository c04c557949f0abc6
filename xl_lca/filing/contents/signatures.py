"""The last page, which is signed and sealed by hand."""

from xl_lca.core.text import Text
from xl_lca.documents.document import Document, Table
from xl_lca.documents.words import several, words
from xl_lca.filing.contents.car_tables import departure, given_fields
from xl_lca.filing.inputs import passages_of
from xl_lca.filing.subjects import CarStudy
from xl_lca.suppliers.inputs import Product


def of_a_car(doc: Document, car: CarStudy) -> None:
    vehicle, result = car.vehicle, car.result
    doc.heading(1, words("signatures"), starts_page=True)
    doc.paragraph(words("declaration"))
    stated = words("stated_result", g=car.figure(result.g_per_km), t=car.figure(result.t_per_car))
    doc.form(
        [
            *given_fields(vehicle, "company", "name", "model_code", "report_number"),
            (words("standard_applied"), car.tables.title),
            (words("declared_result"), stated),
        ]
    )
    departure(doc, car)
    _lines(doc, (vehicle.preparer, vehicle.reviewer, passages_of(vehicle).approver))


def of_a_product(doc: Document, product: Product, factor: Text) -> None:
    doc.heading(1, words("signatures"), starts_page=True)
    doc.paragraph(words("declaration"))
    doc.form(zip(several("g_declared"), (product.company, product.name, factor), strict=True))
    _lines(doc, (product.preparer, product.reviewer, product.approver))


def _lines(doc: Document, names: tuple[str | None, ...]) -> None:
    doc.paragraph(words("signed_for"))
    roles = zip(several("signers"), names, strict=True)
    rows = [doc.row(role, name or "", "", "", kind="signed") for role, name in roles]
    rows.append(doc.row(words("company_seal"), "", "", "", kind="sealed"))
    doc.blocks.append(Table("", [*map(doc.say, several("signature_columns"))], rows, (0.22, 0.25, 0.33, 0.2)))
