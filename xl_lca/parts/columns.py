"""What the headers of a list say that its columns hold."""

import re
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from itertools import zip_longest

from xl_lca.core import names
from xl_lca.core.cells import Cell
from xl_lca.core.frozen import frozen
from xl_lca.core.numbers import readings
from xl_lca.files.labels import UNIT_LEAD, as_text, plain
from xl_lca.files.tables import Table
from xl_lca.parts.measures import is_unit, mass_unit, mass_unit_of, unit_of
from xl_lca.parts.words import languages, pattern, words

MASSES = ("unit_mass", "total_mass", "car_mass", "mass")
QUANTITIES = ("quantity", "car_quantity")
IGNORED = "ignore"
HEADER_WITHIN_ROWS = 60
_LAST_RANK = 99
_NAMING = ("part", "part_number", "grade", "vda_class")
_UNIT = (
    r"kgs?|(?:kilo|milli)?gram(?:s|m|mes?)?|g|t|tonne[sn]?|(?<=[ (])to(?=\)?$)|lb(?:s|m|mass)?|pounds?|mg|oz|ounces?"
    r"|tons?|千克|公斤|毫克|克|吨|磅|盎司|斤|%|pcs|ea|[kt]?g? ?co2[ -]?e?q? ?/ ?(?:kg|t)"
)
# A unit may stand amid the words, as in "Weight (kg/pc)" or "重量 kg Weight". "G.W." has none.
_HEADER_UNIT = re.compile(rf"{UNIT_LEAD}?(?<![a-z])(?!^[gt][ .-]+\w)({_UNIT})(?![a-z])")
# What changes the meaning of a unit beside it: "1000 kg", "long tons", "kg/m" and "kg per 100".
_SCALE = re.compile(r"(?:10[\d^,.' ]*|1e\d|'?000s?|[万千百]|(?:short|long|troy|fl\.?|thousands?(?: of)?) )$")
_PER = re.compile(r"\.? ?(?:/|per |每) ?([^\s(),]+)")
_BRACKETED = re.compile(r"\(([^()]+)\)")
_TITLE_UNIT = re.compile(rf"(?:单位|\bunits?|\b(?:mass|masses|weights?)(?: are)? in)\s*[:为]?\s*({_UNIT})(?![a-z])")
_STEP = re.compile(r"(?:level|lvl|lv|l|层级)?(\d{1,2})[级层]?|([一二三四五六七八九])[级层]")


@frozen
class Column:
    index: int
    header: str
    role: str = ""
    # Of two columns in one role, the lower rank is read.
    rank: int = 0
    unit: str = ""
    # The unit is only what stood in brackets, and may be no unit at all.
    is_unit_guessed: bool = False


@dataclass
class Layout:
    header_row: int
    first_row: int
    columns: list[Column]
    # The unit of mass that a title above the header names.
    title_unit: str = ""
    # Some quantities are masses, so it needs no column of them.
    is_bulk: bool = False
    # The headings that the user chose and the header lacks.
    unmatched: list[str] = field(default_factory=list)
    by_role: dict[str, list[Column]] = field(init=False, default_factory=dict)

    def __post_init__(self) -> None:
        for column in sorted(self.columns, key=lambda column: column.rank):
            self.by_role.setdefault(column.role, []).append(column)

    def get(self, role: str) -> Column | None:
        return self.by_role[role][0] if role in self.by_role else None

    @property
    def lacking(self) -> list[str]:
        """The keys that would make it a list."""
        has_mass = self.is_bulk or any(role in self.by_role for role in MASSES)
        return ["unit_mass"] * (not has_mass) + ["part"] * (not any(role in self.by_role for role in _NAMING))

    @property
    def has_substances(self) -> bool:
        return "cas" in self.by_role or "substance" in self.by_role

    @property
    def is_data_sheet(self) -> bool:
        return any(role in self.by_role for role in ("vda_class", "node_type", "cas", "substance", "portion"))


def layout_at(table: Table, row: int) -> Layout:
    """As if that row were the header."""
    headers = _texts(table.rows[row])
    below = _texts(table.rows[row + 1]) if row + 1 < len(table.rows) else []
    # A title is no upper half of the header beneath it.
    may_be_upper = any(meaning(text)[0] for text in headers) or any(map(mass_unit_of, below))
    if any(headers) and may_be_upper and _is_second_header(headers, below):
        return Layout(row, row + 2, _settled(_two_rows(headers, below)))
    return Layout(row, row + 1, _settled([_column(index, text) for index, text in enumerate(headers)]))


def title_unit(table: Table, header_row: int) -> str:
    titles = " ".join(plain(text).lower() for row in table.rows[:header_row] for text in _texts(row))
    return next((unit for unit in _TITLE_UNIT.findall(titles) if unit not in ("%", "pcs", "ea")), "")


def chosen_column(column: Column, role: str, rank: int, unit_of_key: str) -> Column:
    """The column in a role that the user gave it. Its header's unit holds all the same."""
    text, unit, is_guessed = plain(column.header).lower(), column.unit, False
    if role in (*MASSES, "recycled_mass") and not unit:
        if ending := re.search(r"(?:kg|lbs?|oz|grams?)$", text):
            unit = ending[0]
        elif column.role not in (*MASSES, "recycled_mass") and (bracketed := _BRACKETED.findall(text)):
            unit, is_guessed = bracketed[-1], True
        elif unit_of_key != "kg":
            unit = unit_of_key
    return Column(column.index, column.header, role, rank, unit, is_guessed)


def telling(header: str) -> str | None:
    """Whether the header speaks of a "quantity", a "mass", or some "other" thing that could change the result."""
    text = plain(header).lower()
    if pattern("telling", "never").search(text):
        return None
    return next((kind for kind in ("quantity", "mass", "other") if pattern("telling", kind).search(text)), None)


def _texts(row: list[Cell]) -> list[str]:
    return [" ".join(as_text(cell).split()) for cell in row]


def _column(index: int, header: str) -> Column:
    return Column(index, header, *meaning(header))


@cache
def _roles() -> list[tuple[str, int, re.Pattern[str]]]:
    return [
        (role, rank, re.compile(expression.replace("MASS", words()["mass_words"])))
        for role, expressions in words()["headers"].items()
        for rank, expression in enumerate(expressions)
    ]


def _unit_in(text: str) -> str:
    """With all that changes its meaning. Of "Mass (kg) (lb)" both, which is then no unit."""
    matches = [match for match in _HEADER_UNIT.finditer(text) if match[1] not in ("pcs", "ea")]
    bracketed = [match for match in matches if text.count("(", 0, match.end()) > text.count(")", 0, match.end())]
    found: dict[object, str] = {}
    for match in bracketed or matches:
        unit, scale, per = match[1], _SCALE.search(text[: match.start(1)]), _PER.match(text, match.end())
        if per and (per[1][0].isdigit() or (is_unit(per[1]) and mass_unit_of(unit + per[0]) != mass_unit_of(unit))):
            unit += "" if mass_unit(per[1]) == mass_unit(unit) else per[0]
        unit = scale[0] + unit if scale else unit
        found.setdefault(mass_unit_of(unit) or unit, unit)
    return ", ".join(found.values()) or next((each for each in _BRACKETED.findall(text) if _is_measure(each)), "")


def _is_measure(text: str) -> bool:
    return bool((unit := unit_of(text)) and unit.kind != "count")


@lru_cache(maxsize=4096)
def meaning(header: str) -> tuple[str, int, str]:
    """(role, rank, unit)"""
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", plain(header[:200])).lower()
    unit = _unit_in(text)
    # "Weight (kg/pc)" keeps its "pc", and "Qty (pcs)" loses it.
    bare = _HEADER_UNIT.sub(lambda match: match[0] if unit and match[1] in ("pcs", "ea") else " ", text)
    if (per_measure := mass_unit_of(unit)) and per_measure.per:
        bare = re.sub(r" ?(?:/|per |每) ?[^\s(),]+", " ", bare)
    bare = bare.replace(f"({unit})", " ")
    bare = re.sub(r"\([件个]\)", "", bare) if not unit and re.search("[(（]", header) else bare
    meanings = []
    for spelling in (*languages(bare if re.search(r"\w", bare) else text), bare):
        folded = re.sub(r"[*'’]", "", names.fold(spelling))
        meanings += [(role, rank) for role, rank, expression in _roles() if expression.fullmatch(folded)][:1]
    unit = "Mg" if unit == "mg" and "Mg" in header else unit
    # In "单件重量 Weight" the half that says more decides.
    role, rank = min(meanings, key=lambda each: each[0] in ("mass", "quantity"), default=("", 0))
    if text not in ("g", "t", "to") and mass_unit_of(text):
        # The header is only a unit. A lone "t" may be a thickness.
        role, rank = "mass" if unit_of(text) else "unit_mass", _LAST_RANK
    elif role == "recycled":
        role = "recycled_mass" if mass_unit(unit) else "recycled_share"
    elif role == "recycled_share" and mass_unit(unit):
        role = "recycled_mass"
    elif role == "some_factor":
        role = "factor" if "co2" in unit else ""
    elif role == "mass_unit" and (unit or re.search(r"/ ?(unit|单位)", text)):
        role = "unit_mass"  # "Weight/unit", or "Unit (kg)" below "Weight".
    elif role in MASSES and unit == "%":
        role = "portion"
    return role, rank, unit


def _is_second_header(above: list[str], below: list[str]) -> bool:
    """Units, translations, or "unit" and "total" under one "Mass"."""
    filled = [text for text in below if text]
    if not filled:
        return False
    if any(meaning(text)[0] == "level" for text in above) and _steps([_column(*each) for each in enumerate(below)], 3):
        filled = [text for text in filled if not _STEP.fullmatch(names.fold(text))]
    if any(readings(text, "kg") for text in filled):
        return False
    if any(mass_unit_of(text) and not meaning(top)[2] for top, text in zip(above, below, strict=False)):
        # A row of units may hold others, such as "EUR". A first part with no figures has a name beneath its own.
        pairs = zip(above, below, strict=False)
        return not any(text and meaning(top)[0] in _NAMING and not meaning(text)[0] for top, text in pairs)
    known = [text for text in filled if any(meaning(text)[::2]) or is_unit(text) or meaning(f"mass {text}")[0]]
    return len(known) * 2 > len(filled) or not filled


def _two_rows(above: list[str], below: list[str]) -> list[Column]:
    columns, spanning = [], ""
    for index, (top, bottom) in enumerate(zip_longest(above, below, fillvalue="")):
        spanning = top or (spanning if bottom else "")
        is_bare_unit = bool(spanning) and is_unit(bottom) and "(" not in plain(bottom)
        both = _column(index, f"{spanning} ({bottom})" if is_bare_unit else f"{spanning} {bottom}".strip())
        if meaning(spanning)[0] == "level" and _STEP.fullmatch(names.fold(bottom)):
            columns.append(_column(index, bottom))
        elif both.role or not bottom or (is_bare_unit and not _column(index, top).role):
            columns.append(both)
        else:
            options = (_column(index, bottom), _column(index, top))
            alone = next((column for column in options if column.role), both)
            columns.append(replace(alone, header=both.header, unit=both.unit))
    return columns


def _steps(columns: list[Column], least: int = 2) -> list[Column]:
    """Columns headed 0, 1, 2 or "Level 1", "Level 2", of which each row marks one. The rank is the level."""
    steps: list[Column] = []
    for column in columns:
        if match := _STEP.fullmatch(names.fold(column.header)):
            level = int(match[1]) if match[1] else "一二三四五六七八九".index(match[2]) + 1
            if level == steps[-1].rank + 1 if steps else level <= 1:
                steps.append(replace(column, role="step", rank=level))
    return steps if len(steps) >= least else []


def _settled(columns: list[Column]) -> list[Column]:
    for step in _steps(columns):
        columns[step.index] = step
    by_header = {names.fold(column.header): column for column in columns}
    if "materialdescription" in by_header and not any(column.role == "part" for column in columns):
        # SAP calls a part a material.
        for header, role in (("materialdescription", "part"), ("material", "part_number")):
            if header in by_header and not any(column.role == role for column in columns):
                columns[by_header[header].index] = replace(by_header[header], role=role)
    return columns
