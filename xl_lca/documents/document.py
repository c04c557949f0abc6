"""A report in one language and no particular format."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from matplotlib.figure import Figure

from xl_lca.core.frozen import frozen
from xl_lca.core.text import Language, Text, shown
from xl_lca.documents import columns
from xl_lca.documents.images import Image
from xl_lca.documents.words import legible, words


@frozen
class ToFill:
    """What only the author can write."""

    text: str


Cell = str | ToFill
# None asks the author for the value.
Content = Text | str | None
RowKind = Literal["plain", "band", "total", "signed", "sealed"]


@frozen
class Heading:
    level: int
    text: str
    starts_page: bool = False


@frozen
class Paragraph:
    text: str
    kind: Literal["body", "note", "bullet", "result", "caution", "to_fill"] = "body"


@frozen
class Row:
    """A row with too few cells keeps its last ones on the right, and its first cell spans the gap."""

    cells: Sequence[Cell]
    kind: RowKind = "plain"


@frozen
class Table:
    """With no headings, it is a form of labels and values."""

    caption: str
    headings: Sequence[str]
    rows: Sequence[Row]
    # Shares of the page's width, and the columns of numbers.
    widths: Sequence[float]
    numbers: Sequence[int] = ()

    def spans(self, row: Row) -> list[tuple[int, int, Cell]]:
        """Each cell with its first column and the number of columns that it covers."""
        gap = len(self.widths) - len(row.cells)
        return [(at + gap, 1, cell) if at else (0, gap + 1, cell) for at, cell in enumerate(row.cells)]

    def least_widths(self) -> list[float]:
        least = [0.0] * len(self.widths)
        for row in (Row(self.headings, "band"), *self.rows):
            for at, span, cell in self.spans(row):
                if span == 1 and isinstance(cell, str):
                    least[at] = max(least[at], columns.width_of(cell, row.kind != "plain"))
        return least


@frozen
class Picture:
    caption: str
    draw: Callable[[], Figure]


Block = Heading | Paragraph | Table | Picture | Image


@dataclass
class Document:
    """The blocks before the first heading are the cover."""

    language: Language
    title: str = ""
    subject: str = ""
    author: str = ""
    # What a template's cover may ask for.
    details: dict[str, str] = field(default_factory=dict)
    logo: Image | None = None
    blocks: list[Block] = field(default_factory=list)
    _figures: int = 0
    _added_tables: int = 0

    def say(self, text: Text | str) -> str:
        return legible(shown(text, self.language))

    def name(self, title: Text, subject: str | None, author: str | None, **more: Content) -> None:
        self.title, self.subject, self.author = self.say(title), self.say(subject or ""), self.say(author or "")
        named: dict[str, Content] = {"title": title, "name": subject, "preparer": author, **more}
        self.details = {key: self.say(value or "") for key, value in named.items()}

    def heading(self, level: int, text: Text | str, starts_page: bool = False) -> None:
        self.blocks.append(Heading(level, self.say(text), starts_page))

    def paragraph(self, text: Text | str, kind: Literal["body", "note", "result", "caution"] = "body") -> None:
        self.blocks.append(Paragraph(self.say(text), kind))

    def bullets(self, points: Iterable[Text]) -> None:
        self.blocks += [Paragraph(self.say(point), "bullet") for point in points]

    def ask(self, what: Text) -> None:
        self.blocks.append(Paragraph(self.say(words("to_write", what=what)), "to_fill"))

    def passage(self, written: str | None, asked: Text | None = None) -> None:
        """The author's text, a paragraph to a line. Without any, the author is `asked` for it."""
        for line in filter(str.strip, (written or "").splitlines()):
            self.paragraph(line)
        if asked and not written:
            self.ask(asked)

    def explain_marks(self, how: Text) -> None:
        """On the cover, once all else is written, and only while a mark is left."""
        if self.places_to_fill:
            self.blocks.insert(self.cover_length, Paragraph(self.say(how), "note"))

    def row(self, *cells: Content, kind: RowKind = "plain") -> Row:
        return Row([ToFill(self.say(words("to_fill"))) if cell is None else self.say(cell) for cell in cells], kind)

    def form(self, fields: Iterable[tuple[Text, Content]]) -> None:
        self.blocks.append(Table("", (), [self.row(*each) for each in fields], (0.33, 0.67)))

    def table(
        self,
        title: Text,
        headings: Sequence[Text | str],
        rows: Sequence[Row],
        widths: Sequence[float],
        numbers: Sequence[int] = (),
        number: str | None = None,
    ) -> None:
        """`number` is the template's. The tables that we add have a series of their own, so as not to shift those."""
        self._added_tables += number is None
        caption = words("table" if number else "added_table", number=number or self._added_tables, title=title)
        table = Table(self.say(caption), [self.say(each) for each in headings], rows, widths, numbers)
        self.blocks.append(replace(table, widths=columns.fitted(widths, table.least_widths(), numbers)))

    def picture(self, title: Text, draw: Callable[[], Figure]) -> None:
        self._figures += 1
        self.blocks.append(Picture(self.say(words("figure", number=self._figures, title=title)), draw))

    @property
    def contents(self) -> list[tuple[str, Heading]]:
        """The headings of the table of contents, each with its anchor."""
        headings = ((at, block) for at, block in enumerate(self.blocks) if isinstance(block, Heading))
        return [(anchor(at), heading) for at, heading in headings if heading.level <= 2]

    @property
    def cover_length(self) -> int:
        return next(at for at, block in enumerate(self.blocks) if isinstance(block, Heading))

    @property
    def places_to_fill(self) -> int:
        cells = (cell for each in self.blocks if isinstance(each, Table) for row in each.rows for cell in row.cells)
        passages = (each for each in self.blocks if isinstance(each, Paragraph) and each.kind == "to_fill")
        return sum(isinstance(cell, ToFill) for cell in cells) + sum(1 for _ in passages)


def anchor(position: int) -> str:
    return f"section_{position}"
