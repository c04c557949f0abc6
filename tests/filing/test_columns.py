"""A table's columns make room for their numbers."""

import pytest

from xl_lca.core.text import same
from xl_lca.documents.columns import fitted
from xl_lca.documents.document import Document, Row


@pytest.mark.parametrize(
    ("least", "shares"),
    [
        ((0.1, 0.1, 0.1), (0.5, 0.3, 0.2)),
        ((0.2, 0.2, 0.4), (0.35, 0.25, 0.4)),
        ((0.6, 0.2, 0.4), (0.45, 0.15, 0.4)),
        ((0.3, 0.3, 0.9), (0.5, 0.3, 0.2)),
    ],
)
def test_a_narrow_column_takes_from_the_others(least, shares):
    assert fitted((5, 3, 2), least, [2]) == pytest.approx(shares)


def test_a_total_fits_its_column_in_a_wide_font():
    """In DejaVu Sans Bold of 8 points a digit is 5.57 wide and a comma or point 3.04. The margins are 7."""
    document = Document("en", "Title")
    document.table(same("Masses"), ["Name", "kg"], [Row(["Total", "13,525.50"], "total")], (30, 1), [1])
    assert document.blocks[-1].widths[1] * 482 >= 7 * 5.57 + 2 * 3.04 + 7 - 0.1
