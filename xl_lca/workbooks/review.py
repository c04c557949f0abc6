"""A generated sheet that only informs: a review of an import, or the status of the suppliers' forms."""

from collections.abc import Sequence

from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text

LIST_REVIEW, SUPPLIER_STATUS = "import", "status"


@frozen
class Column:
    heading: Text
    width: float
    number_format: str = ""


@frozen
class Block:
    title: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[object]]
    # The rows that need the reader's attention.
    flagged: frozenset[int] = frozenset()


@frozen
class Review:
    key: str
    sheet: Text
    note: Text
    blocks: Sequence[Block]
