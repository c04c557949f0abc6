"""How a list of cars is to be read, as the app asks it: its columns, their units, odd names and blank cells."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from xl_lca.core import names, units
from xl_lca.core.errors import UnusableError
from xl_lca.core.findings import Finding
from xl_lca.core.shipped import DEFAULTS
from xl_lca.core.tasks import Given
from xl_lca.core.text import Text, shipped_yaml
from xl_lca.core.views import Asked, Column, ColumnChooser, Offered, ValueChooser, Words
from xl_lca.files.labels import as_text
from xl_lca.files.tables import read_tables
from xl_lca.portfolio.calculation.cars import RESULT_KEYS
from xl_lca.portfolio.inputs.columns import CarReader
from xl_lca.portfolio.inputs.heading_units import scale_of
from xl_lca.portfolio.inputs.headings import CONSUMPTION, ESSENTIAL, FIELDS, Sources, keys_by_column
from xl_lca.portfolio.inputs.lists import Calculation, CarList
from xl_lca.portfolio.inputs.options import ASSUMABLE, Options, Unreadable
from xl_lca.portfolio.inputs.words import is_unstated, words
from xl_lca.portfolio.sheets import files
from xl_lca.portfolio.tasks import BLANKS, NAMES, UNITS, list_options

_ROWS_SHOWN, _NAMES_SHOWN = 6, 30
_UNREAD = ("ignore", "")
_DESCRIBING = ("name", "company", "annual_output", "vehicle_class", "wheelbase_mm")
_OF_UNITS = Text("For a column whose heading has no clear unit.", "用于标题未注明单位或单位不明确的列。")
_OF_NAMES = Text("Say what each stands for. The commonest come first.", "请指定各名称的含义。出现最多的排在前面。")
_OF_BLANKS = Text(
    "Each fills the rows that leave it blank, or all rows if the list has no such column. The results say where.",
    "用于该项为空的行；清单中没有该列时用于所有行。结果中会逐行注明。",
)
_NAME = Text('{field}: "{text}" (rows: {count})', "{field}：“{text}”（{count} 行）")


def offered(given: Given) -> Iterator[Offered]:
    told = list_options(given)
    sheets = {"sheet": _sheets(given.file)}
    try:
        with files.as_unusable(given.lang, given.file):
            cars = files.open_list(given.file, told, given.sheet)
    except UnusableError:
        # Another sheet may do.
        yield ColumnChooser("column", [], [], {}, [], _UNREAD, choices=sheets)
        raise
    odd = Counter[tuple[str, str]]()
    try:
        calculation = Calculation(cars, told)
    except Unreadable as unreadable:
        read = _likely_keys(cars.headings, told)
        # The chooser of columns says what is lacking.
        problems = [found for found in unreadable.findings if found.message_id != "missing.list_column"]
    else:
        sources = [source for each in calculation.sources.values() for source in each]
        read = {source.column: source.key for source in sources}
        problems = [replace(each.fault, where=cars.place(0, each.column)) for each in sources if each.fault]
        odd = _odd_names(calculation)
    has = {*read.values(), *cars.options.assume, *told.assume}
    yield replace(_columns(cars, read, has), choices=sheets)
    chosen = [(key, text) for key, texts in told.read_as.items() for text in texts]
    for chooser in (_units(cars.headings, read, told, problems), _names(odd, chosen), _blanks(has)):
        if chooser.asked:
            yield chooser
    yield from problems


def _sheets(path: Path) -> list[str]:
    is_workbook = path.suffix.lower() in (".xlsx", ".xlsm", ".xls", ".ods")
    return [table.name for table in read_tables(path) if not table.is_text] if is_workbook else []


def _likely_keys(headings: Sequence[str], told: Options) -> dict[int, str]:
    return {
        at: key
        for at, key in keys_by_column(headings, told).items()
        if headings[at] not in told.ignore and headings[at] in told.columns.get(key, headings)
    }


def _columns(cars: CarList, read: Mapping[int, str], has: set[str]) -> ColumnChooser:
    lacking = [FIELDS[key].heading for key in ESSENTIAL if key not in has]
    lacking += [] if has & {*CONSUMPTION} else [Text("Fuel or electricity consumption", "油耗或电耗")]
    part = cars.whole
    return ColumnChooser(
        "column",
        [Column(heading, heading, read.get(at)) for at, heading in enumerate(cars.headings)],
        [[as_text(column[at]) for column in part.columns] for at in range(min(len(part), _ROWS_SHOWN))],
        # A heading with its unit would be untrue of a column in another.
        {key: FIELDS[key].label for key in (*_DESCRIBING, *RESULT_KEYS, *read.values())},
        lacking,
        _UNREAD,
    )


def _units(
    headings: Sequence[str], read: Mapping[int, str], told: Options, problems: Sequence[Finding]
) -> ValueChooser:
    known = [symbol for of_kind in shipped_yaml(DEFAULTS / "units.yaml").values() for symbol in of_kind]
    asked = []
    for key in dict.fromkeys(key for _, key in sorted(read.items()) if FIELDS[key].kind == "number"):
        choices = {unit: units.label(unit) for unit in known if scale_of(key, unit)} | _own_units(key)
        if len(choices) > 1 or key in told.units:
            asked.append(Asked(key, " / ".join(headings[at] for at in read if read[at] == key), choices))
    is_called_for = any(found.code == "unit" for found in problems)
    return ValueChooser("unit", UNITS, _OF_UNITS, asked, Text("As in the list", "按清单所示"), is_called_for)


def _own_units(key: str) -> dict[str, Text]:
    """One for each size, by its first spelling in each language."""
    sizes, own = words("units").get(key, {}), {}
    for size in dict.fromkeys(sizes.values()):
        alike = [unit for unit in sizes if sizes[unit] == size]
        english = next(filter(str.isascii, alike), f"× {size:,}")
        own[alike[0]] = Text(english, next((unit for unit in alike if not unit.isascii()), english))
    return own


def _odd_names(calculation: Calculation) -> Counter[tuple[str, str]]:
    """By key and text, the rows that can't be read as they stand."""
    part, options = calculation.cars.whole, replace(calculation.options, read_as={})
    sources: Sources = {key: each for key, each in calculation.sources.items() if FIELDS[key].kind == "name"}
    reader, odd = CarReader(part, sources, options), Counter[tuple[str, str]]()
    for key in (key for key in sources if key in ASSUMABLE):
        # A powertrain's two columns are read together.
        is_joint = key == "powertrain" and key not in options.columns
        is_odd = reader.entries[key].where(lambda entry: entry[0] is None and entry[1]) & reader.listed
        for row in is_odd.nonzero()[0].tolist():
            cells = (part.columns[source.column][row] for source in sources[key])
            texts = [as_text(cell) for cell in cells if not is_unstated(cell)]
            odd[key, " + ".join(texts if is_joint else texts[:1])] += 1
    return odd


def _names(odd: Counter[tuple[str, str]], chosen: Sequence[tuple[str, str]]) -> ValueChooser:
    """Those that are settled stay in view, and each makes room for the next."""
    waiting = [each for each, _ in odd.most_common() if each not in chosen][:_NAMES_SHOWN]
    asked = [
        Asked(f"{key}:{text}", _NAME.filled(field=FIELDS[key].label, text=text, count=odd[key, text]), _choices(key))
        for key, text in sorted({*waiting, *chosen}, key=lambda each: (-odd[each], each))
    ]
    return ValueChooser("read_as", NAMES, _OF_NAMES, asked, Text("Leave as it is", "保持原样"), True)


def _blanks(has: set[str]) -> ValueChooser:
    asked = [Asked(key, FIELDS[key].heading, _choices(key)) for key in ASSUMABLE]
    return ValueChooser("assume", BLANKS, _OF_BLANKS, asked, Text("None", "不指定"), "powertrain" not in has)


def _choices(key: str) -> dict[str, Words]:
    kinds = FIELDS[key].vocabularies[:1]
    return {name: names.label(name, kind) for kind in kinds for name in names.vocabulary(kind).entries}
