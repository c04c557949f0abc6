"""A long column as its few distinct values, so that Python code runs once for each and not once a row."""

import itertools
import re
from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from xl_lca.core.frozen import frozen

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Codes = NDArray[np.intp]
Value = TypeVar("Value")
Other = TypeVar("Other")
# Up to this, a table of every possible key is quicker than sorting.
_MOST_KEYS_A_ROW = 4


@frozen
class Coded(Generic[Value]):
    """Row i holds `values[codes[i]]`. Only a column built by hand may list a value twice."""

    codes: Codes
    values: list[Value]

    def __len__(self) -> int:
        return len(self.codes)

    def at(self, row: int) -> Value:
        return self.values[int(self.codes[row])]

    def map(self, function: Callable[[Value], Other]) -> "Coded[Other]":
        return coded(list(map(function, self.values))).take(self.codes)

    def take(self, rows: Codes | Bools) -> "Coded[Value]":
        return Coded(self.codes[rows], self.values)

    def where(self, test: Callable[[Value], object]) -> Bools:
        return np.fromiter(map(bool, map(test, self.values)), bool, len(self.values))[self.codes]

    def numbers(self, function: Callable[[Value], float | None]) -> Floats:
        """None gives NaN."""
        return np.array(list(map(function, self.values)), dtype=float)[self.codes]

    def spelt_numbers(self: "Coded[Any]", pattern: re.Pattern[str]) -> Floats:
        """For each distinct value: itself if it is a float, its number if it is a text of this pattern, or else NaN."""
        fits = pattern.fullmatch
        found = [v if type(v) is float else float(v) if type(v) is str and fits(v) else None for v in self.values]
        return np.array(found, dtype=float)

    def replaced(self, rows: Bools, other: "Coded[Value]") -> "Coded[Value]":
        """With the values of `other` in these rows."""
        both = coded([*self.values, *other.values])
        return both.take(np.where(rows, other.codes + len(self.values), self.codes))

    def tolist(self) -> list[Value]:
        return self.listed(iter(self.values))

    def listed(self, for_each_value: Iterator[Other]) -> list[Other]:
        rows: list[Other] = np.fromiter(for_each_value, object, len(self.values))[self.codes].tolist()
        return rows


class CodedNumbers(Coded[float | None]):
    """NaN is None. The distinct values are found only if they are asked for, as a long file is written without them."""

    def __init__(self, floats: Floats) -> None:
        self.floats = floats

    def __getattr__(self, name: str) -> Any:
        if name not in ("codes", "values"):
            raise AttributeError(name)
        values, codes = np.unique(self.floats, return_inverse=True)
        vars(self).update(codes=codes, values=[None if value != value else value for value in values.tolist()])
        return vars(self)[name]


class SelfCoding(Sequence[Value]):
    """Cells that have a quicker way to their distinct values."""

    @abstractmethod
    def coded(self) -> Coded[Value]:
        """With the values in the order in which they first occur."""


def coded(cells: Sequence[Value]) -> Coded[Value]:
    if isinstance(cells, SelfCoding):
        return cells.coded()
    positions = dict(zip(dict.fromkeys(cells), itertools.count(), strict=False))
    if len(positions) == len(cells):
        return Coded(np.arange(len(cells)), list(positions))
    return Coded(np.fromiter(map(positions.__getitem__, cells), np.intp, len(cells)), list(positions))


def constant(value: Value, rows: int) -> Coded[Value]:
    return Coded(np.zeros(rows, np.intp), [value])


def coded_numbers(numbers: Floats) -> Coded[float | None]:
    return CodedNumbers(numbers)


def zipped(*columns: Coded[Any]) -> Coded[tuple[Any, ...]]:
    """The combinations that occur."""
    first_rows, codes = distinct_rows(columns)
    return Coded(codes, list(zip(*(column.take(first_rows).tolist() for column in columns), strict=True)))


def distinct_rows(columns: Sequence[Coded[Any]]) -> tuple[Codes, Codes]:
    """The first row of each combination, and each row's combination."""
    key, size = np.zeros(len(columns[0]), np.int64), 1
    for column in (column for column in columns if len(column.values) > 1):
        if size * len(column.values) >= 2**62:
            key, size = np.unique(key, return_inverse=True)[1], len(key)
        key, size = key * len(column.values) + column.codes, size * len(column.values)
    return distinct_keys(key, size)


def distinct_keys(keys: Codes, size: int) -> tuple[Codes, Codes]:
    """For keys below `size`: the first row of each, in the keys' order, and each row's place among these."""
    if size > _MOST_KEYS_A_ROW * len(keys):
        distinct, keys = np.unique(keys, return_inverse=True)
        size = len(distinct)
    first_rows = np.full(size, len(keys))
    np.minimum.at(first_rows, keys, np.arange(len(keys)))
    occurs = first_rows < len(keys)
    return first_rows[occurs], (np.cumsum(occurs) - 1)[keys]


def joined(parts: Iterable[Coded[Value]]) -> Coded[Value]:
    """One below another."""
    values: list[Value] = []
    codes = []
    for part in parts:
        codes.append(part.codes + len(values))
        values += part.values
    return coded(values).take(np.concatenate(codes))
