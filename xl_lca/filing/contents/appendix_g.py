"""A supplier's product as the draft's Appendix G reports it, and how its factor comes about."""

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from xl_lca.core import citations, names
from xl_lca.core.findings import Finding
from xl_lca.core.results import Line
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.text import Language, Text, shipped_yaml
from xl_lca.documents.document import Content, Document, Row
from xl_lca.documents.words import NONE, entered, percent, plain, several, unit_label, words
from xl_lca.filing import facts
from xl_lca.filing.breakdown import Breakdown, breakdown
from xl_lca.filing.contents import caveats, signatures, sources
from xl_lca.filing.contents.car_tables import chart_figure, given_fields
from xl_lca.filing.drawings.boundary import Box, boundary
from xl_lca.filing.subjects import ProductStudy
from xl_lca.suppliers.calculation import row_lines
from xl_lca.suppliers.forms import Form
from xl_lca.suppliers.inputs import SECTIONS, InventoryRow, Product
from xl_lca.suppliers.sheets.layout import METHODS
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.vehicle.methods.method import method_named


def report(study: ProductStudy, language: Language) -> Document:
    doc, product, data = Document(language), study.form.product, breakdown(study)
    findings = [*study.result.findings, *_upstream_findings(study.form, set())]
    doc.name(words("g_title"), product.name, product.preparer or product.company, **_details(product))
    factor = data.stated
    doc.form(zip(several("g_cover"), (product.company, factor, method_named(study.result.method).title), strict=True))
    _basic_information(doc, product, data)
    _boundary(doc, product)
    doc.heading(1, words("g_2"))
    doc.paragraph(words("g_inventory", amount=entered(product.amount or 0.0), unit=unit_label(study.result.unit or "")))
    for section in SECTIONS:
        _section(doc, study, section)
    doc.heading(1, words("g_3"))
    doc.paragraph(words("g_headline", factor=factor), "result")
    caveats.point_to_warnings(doc, findings, "B")
    _result(doc, study, data)
    if product.report_conclusions:
        doc.heading(2, words("conclusions"))
        doc.passage(product.report_conclusions)
    doc.heading(1, words("annex_assumptions", letter="A"))
    component = [words("g_component")] if product.type == "component" else []
    doc.bullets([*caveats.line_assumptions(study.result.lines), *component] or [words("no_assumptions")])
    caveats.warnings_annex(doc, "B", findings, product.warnings_explained)
    caveats.basis_annex(doc, "C", study, several("readings_product"), METHODS)
    signatures.of_a_product(doc, product, factor)
    doc.explain_marks(words("marks_of_a_product"))
    return doc


def _details(product: Product) -> dict[str, Content]:
    named = {"company": product.company, "model_code": product.specification, "reviewer": product.reviewer}
    return {**named, "report_number": None, "date": date.today().isoformat()}


def _upstream_findings(form: Form, seen: set[str]) -> Iterator[Finding]:
    """The factor rests on the forms that its rows name, so their warnings are its own."""
    for name, nested in form.nested.items():
        if name not in seen:
            seen.add(name)
            yield from (replace(found, where=f"{name}: {found.where}") for found in nested.result.findings)
            yield from _upstream_findings(nested, seen)


def _basic_information(doc: Document, product: Product, data: Breakdown) -> None:
    doc.heading(1, words("g_1"))
    numbered: list[tuple[Text, Content]] = []
    for key in (key for key in product.fields() if product.label(key).en.startswith("1.")):
        # An authority is asked for only with a certification, which is itself optional.
        is_optional = product.label(key).en.endswith("*") or (key == "certifier" and not product.certification)
        value = unit_label(product.unit) if key == "unit" and product.unit else facts.value_of(product, key)
        numbered.append((product.label(key), value or (words("not_given") if is_optional else None)))
        if key == "image":
            numbered += zip(several("g_result_fields"), data.headline, strict=True)
    doc.form(numbered)
    doc.paragraph(words("g_optional"), "note")
    doc.form(
        [(words("data_period"), facts.period(product)), *given_fields(product, "part_number", "material", "mass_kg")]
    )


def _boundary(doc: Document, product: Product) -> None:
    doc.heading(2, words("g_boundary"))
    if product.type != "component":
        known = shipped_yaml(DEFAULTS / DEFAULT_METHOD / "boundaries.yaml")
        entry = known.get(product.material, known["other"])
        doc.paragraph(words("g_boundary_asked", clause=entry["clause"], processes=Text(entry["en"], entry["zh"])))
    titles, unit = several("g_boxes"), unit_label(product.unit or "")
    labels = [names.label(key, "section") for key in SECTIONS]
    boxes = [
        Box("materials", titles[0], labels[:3]),
        Box("production", titles[1], [words("g_box_burning"), *labels[3:]]),
        Box("use", titles[2], [words("g_box_product", amount=entered(product.amount or 0.0), unit=unit)]),
    ]
    doc.picture(words("boundary_figure"), lambda: boundary(boxes, several("g_box_outside"), doc.language))


def _section(doc: Document, study: ProductStudy, section: str) -> None:
    label = names.label(section, "section")
    number = label.en.split()[0]
    own = [row for row in study.form.product.inventory if row.section == section and row.amount is not None]
    rows = [each for row in own for each in _rows(doc, study, row)] or [doc.row(words("not_entered"), "")]
    rows.append(doc.row(words("total"), _unrounded(study, section), kind="total"))
    named = several(f"g_columns_{section}" if section in ("fugitive", "transport") else "g_columns")
    columns = enumerate((*named, *several("g_shared_columns")), 1)
    headings = [*(f"{number}.{at}\n{doc.say(text)}" for at, text in columns), "kgCO2e"]
    title = Text(*(text.removeprefix(f"{number} ") for text in label))
    doc.table(title, headings, rows, (28, 16, 23, 11, 20, 22, 40, 18), (2, 4, 7), number)


def _unrounded(study: ProductStudy, section: str) -> str:
    """To as many digits as its lines, so that they add up to it."""
    return plain(math.fsum(line.kgco2e for line in study.result.lines if line.item == section))


def _rows(doc: Document, study: ProductStudy, row: InventoryRow) -> Iterator[Row]:
    """A fuel has two: its production and its combustion."""
    assert row.amount is not None
    if not row.amount:
        yield doc.row(row.name or NONE, row.type or "", "0", unit_label(row.unit or ""), "", "", "", "0")
        return
    for line in row_lines(row, method_named(study.result.method)):
        amount: Text | str = entered(row.amount)
        if line.amount.value != row.amount:
            amount = words("converted", amount=plain(line.amount.value), entered=entered(row.amount), unit=row.unit)
        factor = (plain(line.factor.value), words("factor_unit", unit=unit_label(line.unit)), _factor_source(line, row))
        yield doc.row(line.label, row.type or "", amount, unit_label(line.unit), *factor, plain(line.kgco2e))


def _factor_source(line: Line, row: InventoryRow) -> Content:
    if line.factor.basis not in ("site", "secondary", "unstated"):
        default = sources.cited(line.factor)
        return words("with_remark", source=default, remark=row.source) if row.source else default
    given = "; ".join(dict.fromkeys(filter(None, (line.factor.source, row.form))))
    return words("cited", basis=words("own_factor"), source=citations.own_source(given)) if given else None


def _result(doc: Document, study: ProductStudy, data: Breakdown) -> None:
    result, product = study.result, study.form.product
    rows = [
        doc.row(share.label, _unrounded(study, key), data.figure(share.value), percent(share.value, data.total))
        for key, share in data.stages.items()
    ]
    whole = plain(sum(line.kgco2e for line in result.lines))
    rows.append(doc.row(words("total"), whole, data.headline[0], percent(data.total, data.total), kind="total"))
    doc.table(words("g_results"), several("g_result_columns", unit=data.unit), rows, (5, 3, 3, 2), (1, 2, 3))
    share, unit = plain(result.share * 100), unit_label(result.unit or "")
    doc.paragraph(words("g_calculation", whole=whole, share=share, amount=entered(product.amount or 0.0), unit=unit))
    for kind in ("stages", "sankey", "parts"):
        chart_figure(doc, data, kind)
    doc.heading(2, words("g_allocation"))
    if not product.allocation:
        doc.paragraph(words("g_not_allocated"))
        return
    doc.paragraph(words("g_allocated", basis=facts.value_of(product, "allocation"), share=share))
    columns = product.outputs[0].fields()
    rows = []
    for output in product.outputs:
        figures = (getattr(output, key) for key in [*columns][1:])
        rows.append(doc.row(output.name or NONE, *(NONE if figure is None else entered(figure) for figure in figures)))
    doc.table(words("g_outputs"), [field.heading for field in columns.values()], rows, (5, 2, 2, 2, 2), (1, 2, 3, 4))
    rows = [doc.row(names.label(basis, "allocation"), entered(factor)) for basis, factor in result.sensitivity.items()]
    doc.table(words("g_sensitivity"), (product.label("allocation"), data.unit), rows, (2, 1), (1,))
