from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import xl_lca
from tests.support.car_lists import ENGLISH, cars
from tests.support.portfolio_calls import CARS
from xl_lca.core.cells import BAD_VALUE, NOT_AVAILABLE, CellError
from xl_lca.portfolio.api import calculate_portfolio
from xl_lca.workbooks.catalogue import catalogue

# Worked cars: 255.5 g/km and 38.33 t, and 173.2 g/km and 25.98 t.
GASOLINE, BATTERY = (dict(zip(CARS[0][:-1], row, strict=False)) for row in CARS[1:])


def listed(*rows, **options):
    return calculate_portfolio(pd.DataFrame(rows), **options)


def ids(made):
    return [found.message_id for found in made.findings]


@pytest.mark.parametrize(("by", "key"), [("enterprise", "company"), ("class", "vehicle_class")])
def test_formula_18_in_exact_fractions(by, key):
    frame = pd.DataFrame(cars(300), columns=ENGLISH)
    expected = {}
    for name, group in frame.groupby(key):
        each = [(xl_lca.calculate(row), row["annual_output"]) for row in group.to_dict("records")]
        mean = sum(Fraction(str(one.g_per_km)) * output for one, output in each) / sum(output for _, output in each)
        tonnes = sum(Fraction(str(one.t_per_car)) * output for one, output in each)
        expected[name] = (int(mean * 100 + Fraction(1, 2)) / 100, float(tonnes), len(each))
    found = calculate_portfolio(frame).averages(by)
    assert {row.group: (row.weighted_g_per_km, row.total_t, row.models) for row in found.itertuples()} == expected
    assert found["rank"].tolist() == found["weighted_g_per_km"].rank(method="min").tolist()


def test_what_an_average_leaves_out_is_counted():
    made = listed(
        GASOLINE | {"output": 3000},
        BATTERY | {"output": 1000},
        BATTERY,
        GASOLINE | {"output": 500, "powertrain": "cng"},
        {},
    )
    row = made.averages("all").iloc[0]
    assert (row.weighted_g_per_km, row.total_t, row.output) == (234.93, 38.33 * 3000 + 25_980, 4000)
    assert (row.mean_g_per_km, row.models, row.models_without_output) == (200.63, 3, 1)
    assert (row.models_refused, row.output_refused) == (1, 500)
    assert ids(made) == ["left_out.with_output", "left_out.no_output", "out_of_scope.powertrain"]


def test_a_plain_mean_never_passes_for_the_weighted_one():
    made = listed(GASOLINE, BATTERY)
    row = made.averages("all").iloc[0]
    assert np.isnan([row.weighted_g_per_km, row.total_t]).all()
    assert (row.mean_g_per_km, ids(made)) == (214.35, ["missing.output"])


def test_methods_are_never_averaged_together():
    lighter = GASOLINE | {"curb_mass_kg": 1480, "fuel_l_100km": 6.44, "method": "calcp-2021"}
    made = listed(GASOLINE, lighter, assume={"annual_output": 1})
    found = made.averages("powertrain")
    assert found[["method", "weighted_g_per_km"]].to_numpy().tolist() == [["calcp-2021", 242], ["gbt-2022", 255.5]]
    assert found["china_2020_g_per_km"].fillna(0).tolist() == [241.9, 0]
    assert (made.ranking()["rank"].tolist(), ids(made)) == ([1, 1], ["conflict.list_methods"])


def test_equal_cars_share_a_rank():
    made = listed(
        *(car | {"class": name} for car, name in zip((GASOLINE, BATTERY, BATTERY, GASOLINE), "ABAB", strict=True))
    )
    ranked = made.ranking()
    assert ranked[["rank", "rank_in_class", "rank_in_powertrain"]].to_numpy().T.tolist() == [
        [1, 1, 3, 3],
        [1, 1, 2, 2],
        [1] * 4,
    ]


def test_the_publicity_table_compares_like_with_like():
    han = {"powertrain": "bev", "curb_mass_kg": 2170, "electricity_kwh_100km": 15.4, "battery_kwh": 76.9}
    han |= {"battery_chemistry": "lfp", "class": "C sedan", "grid_factor": 0.1, "output": 0, "上市时间": "2020.07"}
    table = listed(han, GASOLINE | {"class": "C", "output": 5}, GASOLINE | {"curb_mass_kg": None}).publicity()
    row = table.iloc[0]
    assert (len(table), row.vehicle_type, row.launch_date, row.class_average_g_per_km) == (2, "Sedan", "2020.07", 255.5)
    assert (row.calcp_g_per_km, row.published_models, row.published_models_higher) == (196.46, 26, 25)
    assert row.published_class_mean_g_per_km == 291.5


def test_a_frame_keeps_its_index_columns_and_types():
    frame = pd.DataFrame([GASOLINE | {"g_per_km": 1}, BATTERY], index=["x", "x"])
    frame = frame.astype({"powertrain": "category", "curb_mass_kg": "Int64", "electricity_kwh_100km": "float32"})
    before, found = frame.copy(), calculate_portfolio(frame).cars
    pd.testing.assert_frame_equal(found.iloc[:, :7].rename(columns={"g_per_km (input)": "g_per_km"}), before)
    pd.testing.assert_frame_equal(frame, before)
    assert found["g_per_km"].tolist() == [255.5, 173.2]
    assert found["use_kgco2e"].iloc[1] == xl_lca.calculate(BATTERY).stages["use"]
    assert len(calculate_portfolio(frame.iloc[:0]).cars) == 0


def changed(row, column, value):
    grid = [list(cells) for cells in CARS]
    grid[row][column] = value
    return grid


@pytest.mark.parametrize(
    ("grid", "error", "words"),
    [
        (changed(2, 1, 1.78), BAD_VALUE, "Enter kilograms"),
        (changed(2, 1, CellError("#REF!")), BAD_VALUE, "holds the error #REF!"),
        (changed(2, 6, None), BAD_VALUE, "have no output"),
        (changed(0, 6, "remark"), NOT_AVAILABLE, "No output is given"),
        (changed(0, 1, "heft"), NOT_AVAILABLE, 'No column is headed "curb_mass_kg"'),
    ],
)
def test_one_cell_never_shows_an_average_that_leaves_a_row_out(grid, error, words):
    assert catalogue()["LCA_AVERAGE"](grid) == error
    assert words in catalogue()["LCA_CHECK"]("AVERAGE", grid)


def test_the_whole_list_in_one_call_keeps_each_row_in_place():
    grid = changed(2, 5, None)
    grid.insert(2, [None] * 7)
    table = catalogue()["LCA_PORTFOLIO"](grid)
    assert [(row[0], row[-1][:25]) for row in table[1:]] == [(255.5, ""), ("", ""), ("", "The battery has no factor")]
    table = catalogue()["LCA_PORTFOLIO"](grid, None, [["动力电池类型", "磷酸铁锂"]], "zh")
    assert (table[0][-1], table[3][0], table[3][-3]) == ("问题", 173.2, "battery_chemistry=lfp")
    assert catalogue()["LCA_AVERAGES"](grid, "动力类型")[1][:4] == ["Gasoline", 255.5, 255.5, 114_990]
    assert catalogue()["LCA_AVERAGES"](grid, "colour") == NOT_AVAILABLE
