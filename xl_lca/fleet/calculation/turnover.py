"""Cars come and go: the stock by year, powertrain and year of sale, formulas (19)–(22)."""

import numpy as np

from xl_lca.core.findings import Findings
from xl_lca.core.frozen import frozen
from xl_lca.fleet.calculation import equations
from xl_lca.fleet.calculation.equations import Array
from xl_lca.fleet.calculation.paths import YEARS, position
from xl_lca.fleet.inputs import POWERTRAINS, Fleet, YearRow

# By year and year of sale. Cars of the future have age 0 too, and there are none.
AGES = np.maximum(YEARS[:, None] - YEARS[None, :], 0)


@frozen
class Turnover:
    # By year, powertrain and year of sale.
    stock: Array
    # By year and powertrain.
    sales: Array
    scrapped: Array


def turn_over(fleet: Fleet, shares: dict[str, Array], findings: Findings) -> Turnover:
    """`fleet` is checked and has its defaults filled in."""
    assert fleet.years and fleet.first_year and fleet.last_year and fleet.survival_years and fleet.survival_shape
    rates = equations.survival_rate(AGES, fleet.survival_years, fleet.survival_shape)
    rates[(fleet.retirement_age or np.inf) < AGES] = 0
    stock = np.zeros((len(YEARS), len(POWERTRAINS), len(YEARS)))
    sales, scrapped = np.zeros((2, len(YEARS), len(POWERTRAINS)))
    previous = _opening_stock(fleet)
    rows = sorted(fleet.years, key=lambda row: row.year or 0)
    overshot = False
    for now in range(
        position(fleet.first_year if fleet.opening_stock else rows[0].year or 0), position(fleet.last_year) + 1
    ):
        leaving = equations.scrapped(previous, rates[now])
        left = float(previous.sum() - leaving.sum())
        row = next((row for row in rows if position(row.year or 0) >= now), rows[-1])
        if row.stock is None:
            sold = _step(float(sales[now - 1].sum()), row.sales or 0, row, now)
        else:
            target = _step(float(previous.sum()), row.stock, row, now)
            sold = max(target - left, 0)
            if left - target > 0.5 and not overshot:
                overshot, counts = True, {"left": f"{left:,.0f}", "target": f"{target:,.0f}"}
                findings.warning("stock_target.overshot", row.at("stock"), year=int(YEARS[now]), **counts)
        sales[now], scrapped[now] = [sold * shares[key][now] for key in POWERTRAINS], leaving.sum(axis=1)
        entering = np.zeros_like(previous)
        entering[:, now] = sales[now]
        stock[now] = previous = equations.stock(previous, entering, leaving)
    return Turnover(stock, sales, scrapped)


def _step(last: float, goal: float, row: YearRow, now: int) -> float:
    """One year along the straight line to the next row. After the last row its figure holds."""
    years_left = position(row.year or 0) - now + 1
    return goal if years_left <= 1 else last + (goal - last) / years_left


def _opening_stock(fleet: Fleet) -> Array:
    cars = np.zeros((len(POWERTRAINS), len(YEARS)))
    for row in fleet.opening_stock:
        assert row.powertrain and row.model_year and row.cars is not None
        cars[POWERTRAINS.index(row.powertrain), position(row.model_year)] += row.cars
    return cars
