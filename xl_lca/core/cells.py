"""What a cell can hold, whichever program it came from."""

from functools import cache

from xl_lca.core.frozen import frozen


@frozen
class CellError:
    code: str

    def __str__(self) -> str:
        return self.code


NOT_AVAILABLE = CellError("#N/A")
BAD_VALUE = CellError("#VALUE!")

Cell = float | str | bool | CellError | None
Grid = list[list[Cell]]


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


@cache
def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters


@cache
def column_number(letters: str) -> int:
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return column


@frozen
class Corner:
    """The top left cell of a range, from which its cells get their addresses."""

    sheet: str
    row: int
    column: int

    def address(self, down: int = 0, right: int = 0) -> str:
        return f"{self.sheet}!{column_letters(self.column + right)}{self.row + down}"
