"""The annex with the C-AHI rating."""

from xl_lca.core.text import Text, listed
from xl_lca.documents.document import Document, RowKind
from xl_lca.documents.words import entered, fixed, plain, several, words
from xl_lca.filing.contents.car_tables import departure, given_fields
from xl_lca.filing.subjects import CarStudy
from xl_lca.rating.functions.scores import LINE_HEADING, MISSING, NOT_RATED, SCORE_ROWS, TOTALS, scores_table
from xl_lca.rating.inputs import ITEMS, Rating, RatingInputs
from xl_lca.vehicle.methods.cahi import scoring


def write(doc: Document, car: CarStudy, rating: Rating, tests: RatingInputs) -> None:
    powertrain, curb_mass_kg = car.vehicle.powertrain, car.vehicle.curb_mass_kg
    assert powertrain and curb_mass_kg
    doc.heading(1, words("annex_rating"))
    if rating.stars is None or rating.weighted is None:
        doc.paragraph(words("no_stars"), "result")
    else:
        doc.paragraph(
            words("stars", marks="★" * rating.stars, stars=rating.stars, points=fixed(rating.weighted, 2)), "result"
        )
    departure(doc, car)
    doc.paragraph(words("own_rating"))
    headings, *scores = scores_table(rating, doc.language)
    rows = []
    for key, (label, figure, unit, score, weight, note) in zip(SCORE_ROWS, scores, strict=True):
        kind: RowKind = "total" if key in TOTALS else "band" if key in ITEMS else "plain"
        # Its other notes are advice on gaining a star.
        remark = str(note) if note in (*NOT_RATED, *MISSING) else ""
        cells = (
            entered(figure) if isinstance(figure, int | float) else "",
            str(unit or ""),
            fixed(score, 0 if key == "stars" else 2) if isinstance(score, int | float) else "",
            f"{weight:.0%}" if isinstance(weight, float) else "",
            words("departs") if key == "carbon" and car.departure else remark,
        )
        if any(cells):
            rows.append(doc.row(str(label), *cells, kind=kind))
    doc.table(words("scores"), [*map(str, headings[:-1]), words("remark")], rows, (9, 4, 4, 3, 3, 8), (1, 3, 4))
    limits = [
        words("limit", score=LINE_HEADING.filled(score=score), g=plain(limit))
        for score, limit in scoring.carbon_limits(powertrain, curb_mass_kg).items()
    ]
    table = scoring.carbon_table(powertrain).source.removeprefix("Table ")
    doc.paragraph(words("carbon_limits", kg=entered(curb_mass_kg), table=table, limits=listed(limits)))
    if given := given_fields(tests, *tests.fields()):
        doc.paragraph(words("test_results"))
        doc.form(given)


def readings(rating: Rating, tests: RatingInputs) -> list[Text]:
    tyre_pct = scoring.constant("tyre_weight") if tests.tyre_weight_pct is None else tests.tyre_weight_pct
    found = several("readings_rating", tyre_pct=entered(tyre_pct))
    if "warmup_min" in rating.figures:
        points, allowed, most = (scoring.constant(f"warmup_{key}") for key in ("deduction", "allowed", "most_deducted"))
        found.append(words("reading_warmup", points=points, allowed=allowed, most=most))
    return found
