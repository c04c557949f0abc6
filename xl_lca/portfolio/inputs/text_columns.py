"""A column of a long text. It stays in polars, and only its distinct cells become Python's."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from xl_lca.core.frozen import frozen
from xl_lca.portfolio.calculation.coded import Coded, Floats, SelfCoding, distinct_keys


@frozen
class _CodedTexts(Coded[str]):
    distinct: pl.Series

    def spelt_numbers(self, pattern: re.Pattern[str]) -> Floats:
        fits = self.distinct.str.contains(f"^(?:{pattern.pattern})$").to_numpy()
        return np.where(fits, self.distinct.cast(pl.Float64, strict=False).to_numpy(), np.nan)


class TextColumn(SelfCoding[str]):
    def __init__(self, series: pl.Series) -> None:
        self.series = series

    def __len__(self) -> int:
        return len(self.series)

    def __getitem__(self, rows: Any) -> Any:
        return TextColumn(self.series[rows]) if isinstance(rows, slice) else self.series.item(rows)

    def __iter__(self) -> Iterator[str]:
        return iter(self.series.to_list())

    def coded(self) -> Coded[str]:
        keys = self.series.cast(pl.Categorical(pl.Categories.random())).to_physical().to_numpy().astype(np.intp)
        first_rows, codes = distinct_keys(keys, int(keys.max(initial=0)) + 1)
        order = np.argsort(first_rows)
        distinct = self.series.gather(first_rows[order])
        return _CodedTexts(np.argsort(order)[codes], distinct.to_list(), distinct)
