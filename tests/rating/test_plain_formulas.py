"""Without the add-in, the sheet gives the rating that Python gives, or none."""

import random

import openpyxl
import pytest

import xl_lca
from tests.support.cases import CAHI_BATTERY_CAR
from tests.support.editing import edited, named
from tests.support.programs import PROGRAMS, recalculated
from tests.support.rating_sheet import rating_canvas
from xl_lca.core.values import Reader
from xl_lca.files.package import Package
from xl_lca.rating.calculation.scores import rate
from xl_lca.rating.inputs import RatingInputs
from xl_lca.workbooks.ranges import Range, form
from xl_lca.workbooks.xlsx.evaluation import Evaluation
from xl_lca.workbooks.xlsx.formula_cells import calculated_cells

TESTS = {"pedal_pct": 25, "brake_disc_c": 40, "cold_range_loss_pct": 35, "highway_range_loss_pct": 40, "warmup_min": 12}
# A cell, by the input's key and the column beside its value, and what is typed there.
MISTAKES = [
    ("pedal_pct", 0, 0.25),
    ("brake_disc_c", 0, "hot"),
    ("brake_disc_c", 1, "°F"),
    ("pedal_pct", 0, "25 %"),
    ("cold_range_km", 0, 0),
    ("warmup_min", 0, True),
    ("pedal_pct", -1, "Throttle"),
    ("tyre_weight_pct", 0, "=NA()"),
    ("highway_range_loss_pct", 0, 101),
    ("cycle_energy_ws", 0, -1),
]
# The scores' column on the sheet, from its first row.
SCORES = ("carbon", "non_exhaust", "pedal_pct", "brake_disc_c")
SCORES += ("cold_range", "cold_range_loss_pct", "warmup_min", "highway_range", "weighted", "stars")


def seeded_car(seed):
    """Figures on and near the limits, with halves that tie when they are rounded."""
    draw = random.Random(seed)
    powertrain = ("bev", "phev", "gasoline", "bev", "phev", "hev", "diesel")[seed % 7]
    mass = draw.choice([1090, 2715, 900, 2900, *(draw.randrange(2182, 5430) / 2 for _ in range(6))])
    slope, at_zero = {"bev": (0.085, 25), "phev": (0.108, 30)}.get(powertrain, (0.157, 60))
    car = {
        "powertrain": powertrain,
        "curb_mass_kg": mass,
        "g_per_km": round(at_zero + slope * mass + draw.randrange(-7000, 7000) / 200, 3),
        "pedal_pct": draw.choice([12, 20, 32, *(draw.randrange(200, 1400) / 40 for _ in range(5))]),
        "brake_disc_c": draw.choice([30, 35, 44.9, 45, 60, 129.9, 130, 145, 169, 170]),
        "tyre_weight_pct": draw.choice([None, None, 35, 0, 72.5]),
        "warmup_min": draw.choice([None, 15, 15.9, 16, 17.5, 40]),
        "cold_range_loss_pct": draw.randrange(800, 2800) / 40,
        "highway_range_loss_pct": draw.choice([None, *(draw.randrange(1000, 2400) / 40 for _ in range(7))]),
    }
    if draw.random() < 0.5:
        car |= {"announced_range_km": 399.5, "normal_range_km": 400, "cold_range_km": draw.randrange(300, 640) / 2}
        car |= {"highway_range_km": draw.randrange(170, 300), "highway_range_loss_pct": None}
        car["cold_range_loss_pct"] = draw.choice([None, None, None, 35])
    return car | {"depleting_log": draw.choice([None] * 9 + ["log.csv"])}


def workbooks(seeds, mistakes):
    """Each with its rating by Python, from the same cells, and whether the formulas must be able to read it."""
    for seed, mistake in [*((seed, None) for seed in seeds), *enumerate(mistakes)]:
        canvas, car = rating_canvas(RatingInputs(), ("en", "zh")[seed % 2]), seeded_car(seed)
        for key, right, value in [*((key, 0, value) for key, value in car.items()), *[mistake] * bool(mistake)]:
            area = canvas.area(key)
            canvas.sheets[area.sheet].put(area.top, area.left + right, value, "input")
        reader = Reader()
        tests = form(RatingInputs, Range("tests", canvas.named_values("rating_table")), reader)
        rating = rate(car["powertrain"], car["curb_mass_kg"], car["g_per_km"], tests, reader.findings)
        yield canvas.package().with_parts({}), rating, not mistake


def assert_same_or_none(book, rating, is_readable):
    sheet = next(name for name in ("Rating", "星级评价") if name in book._package.sheets)
    shown = dict(zip(SCORES, (book.cell(sheet, row, 10) for row in range(8, 18)), strict=True))
    headline = (book.named("rating_stars"), book.named("rating_weighted"))
    if rating.ok and is_readable:
        expected = {**rating.points, **rating.scores, "weighted": rating.weighted, "stars": rating.stars}
        assert shown == {key: "" if expected.get(key) is None else expected[key] for key in SCORES}
        assert (book.named("rating_errors"), headline) == (0, (shown["stars"], shown["weighted"]))
        assert book.named("plain_carbon_score") == rating.scores["carbon"]
    else:
        assert (book.named("rating_errors") > 0, {*shown.values(), *headline}) == (True, {""})
        said = [book.cell(sheet, 5, 1), *(book.cell(sheet, row, 5) for row in range(8, 29))]
        assert any(each.startswith(("Error", "错误")) for each in said)


@pytest.fixture(scope="module")
def cases():
    return list(workbooks(range(12), MISTAKES))


@pytest.mark.parametrize("program", PROGRAMS)
def test_real_programs_give_the_same_rating_or_none(program, cases, tmp_path):
    assert len({rating.stars for _, rating, _ in cases}) >= 4
    books = recalculated(program, [content for content, *_ in cases], tmp_path)
    for book, (_, rating, is_readable) in zip(books, cases, strict=True):
        assert_same_or_none(book, rating, is_readable)


def test_our_evaluator_compares_the_two_calculations(cases):
    """It can't if it misreads the plain formulas, and so finds errors where there are none."""
    for content, rating, is_readable in cases:
        book = Evaluation(Package(content, "car"))
        plain = (book.named("rating_errors") == 0, book.named("plain_rating_weighted"))
        weighted = rating.weighted if rating.ok and is_readable else None
        assert plain == (rating.ok and is_readable, "" if weighted is None else weighted)
        assert book.named("rating_differences") == 0


def test_an_input_below_the_form_withholds_the_rating():
    canvas = rating_canvas(RatingInputs(**TESTS))
    canvas.sheets["Rating"].put(30, 1, "Weight of the tyre score")
    canvas.sheets["Rating"].put(30, 2, 70)
    book = Evaluation(canvas.package())
    assert (book.named("rating_errors"), book.named("plain_rating_stars")) == (1, "")


def test_the_formulas_are_short():
    cells = calculated_cells(rating_canvas(RatingInputs()).package(), "Rating")
    assert 100 < max(len(cell.formula) for cell in cells) < 254


def test_a_difference_between_the_two_calculations_is_an_error(tmp_path):
    path = tmp_path / "car.xlsx"
    xl_lca.write_workbook(path, CAHI_BATTERY_CAR | {"rating": TESTS})
    with edited(path) as book:
        named(book, "plain_cold_range_score").value = 99
    path.write_bytes(Evaluation(Package.open(path)).with_results_stored())
    sheet = openpyxl.load_workbook(path, data_only=True)["Rating"]
    assert (sheet["B4"].value, sheet["A5"].value[:5]) == ("#VALUE!", "Error")
    result = xl_lca.calculate_file(path)
    assert (result.g_per_km, [found.code for found in result.findings if found.severity == "error"]) == (
        None,
        ["formula_unsupported"],
    )
