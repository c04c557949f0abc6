"""Formulas that find each column by its heading, and read the settings and each row's cells."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.portfolio.calculation.cars import BODY
from xl_lca.portfolio.calculation.results import Results
from xl_lca.portfolio.inputs.columns import APPLIES_TO, in_order
from xl_lca.portfolio.inputs.headings import CONSUMPTION, ESSENTIAL, FIELDS, Source, recognised, sources
from xl_lca.portfolio.inputs.options import Options
from xl_lca.portfolio.inputs.sources import Scale
from xl_lca.portfolio.inputs.words import words
from xl_lca.portfolio.working import spellings
from xl_lca.portfolio.working.constants import Constants
from xl_lca.portfolio.working.steps import PART, POWERTRAINS, UNREAD, Step, TableColumn, Totals, among, first_of, word
from xl_lca.vehicle.inputs import DEFAULT_METHOD, Vehicle
from xl_lca.vehicle.methods.method import Method
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.drawing.lists_sheet import Lists

SPARE_COLUMNS, COLUMNS_BESIDE = 8, 30
# An enterprise that the list did not have is numbered from here, by the place of its first model.
NEW_ENTERPRISES = 100_000
OF_A_CLASS = ("vehicle_class", BODY, "length_mm", "wheelbase_mm")
# Read even if the list has no such column yet. Any other input is read only if the list had it when it was made.
_ALWAYS = ("utility_factor", "grid_factor")
_TEXTS = ("name", "company", "vehicle_class", BODY)
# Later keys depend on these.
_FIRST = ("powertrain", "curb_mass_kg")


@frozen
class Drawn:
    """The list as the workbook holds it."""

    headings: Sequence[str]
    columns: Sequence[Sequence[Any]]
    settings: Mapping[str, object]
    results: Results


def looked_up(text: str, table: str, column: int = 2) -> str:
    """An error unless it is listed. VLOOKUP alone would take * and ? for wildcards."""
    return f"IF(VLOOKUP({text},{table},1,0)={text},VLOOKUP({text},{table},{column},0),NA())"


def _exactly(names: str) -> str:
    """The place of the row's company among these. MATCH alone would ignore case."""
    place = f"MATCH([company],{names},0)"
    return f"IF(EXACT(INDEX({names},{place}),[company]),{place},NA())"


class Reading:
    def __init__(self, drawn: Drawn, totals: Totals, lists: Lists, constants: Constants) -> None:
        self.drawn, self.totals, self.lists, self.constants = drawn, totals, lists, constants
        found = sources(drawn.headings, Options(), str)
        for key in (*_ALWAYS, *drawn.settings):
            found.setdefault(key, [Source(key, 0)])
        read = (key for key in found if key in _TEXTS or self._is_checked(key, found[key][0]))
        self.by_key = {key: found[key] for key in sorted(read, key=lambda key: (key not in _TEXTS, key not in _FIRST))}
        self.sources = [source for each in self.by_key.values() for source in each]
        self.checked = [key for key in self.by_key if key not in _TEXTS]
        groups = spellings.known_classes(self._descriptions())
        self.classes = spellings.in_order(groups.values())
        numbered = {self._class_key(each): self.classes.index(group) + 1 for each, group in groups.items()}
        lists.block("class_spellings", list(numbered.items()))
        self.companies = [name for name in drawn.results.cars.text("company").values if name]
        # A name for one cell is no range to Gnumeric.
        lists.block("company_spellings", [[name] for name in (*self.companies, None, None)])
        lists.value("blank_marks", "|".join(["", "", *words("blanks"), ""]))
        vague = [text.lower() for text, value in self._known("battery_chemistry").items() if value is None]
        lists.value("vague_marks", "|".join(["", "", *words("blanks"), *vague, ""]))
        for key in (key for key in self.checked if FIELDS[key].kind != "number"):
            lists.block(f"{key}_spellings", list(self._meanings(key)) or [("-", 0)], is_shown=False)

    @staticmethod
    def _is_checked(key: str, source: Source) -> bool:
        return FIELDS[key].kind != "text" and not (
            key in ("launch_date", "accounting_date", "range_km") and source.rank
        )

    def has(self, key: str) -> bool:
        return key in self.by_key

    def _known(self, key: str) -> dict[str, Any]:
        own = [cell for source in self.by_key[key] if source.heading for cell in self.drawn.columns[source.column]]
        return spellings.known_names(key, own)

    def _meanings(self, key: str) -> Iterator[tuple[str, object]]:
        """Each spelling with the number that the calculation needs."""
        methods = [method.id for method in self.constants.methods]
        for text, value in self._known(key).items():
            if value is None:
                continue
            if order := {"powertrain": list(POWERTRAINS), "method": methods}.get(key):
                yield from [(text, order.index(value) + 1)] if value in order else []
            elif table := {"battery_chemistry": "pack_factor", "refrigerant": "gwp"}.get(key):
                yield from ((text, formula) for formula in self._default(table, value))
            else:
                yield text, 1

    def _default(self, table: str, row: str) -> Iterator[Formula]:
        if all((table, row) in method.entries for method in self.constants.methods):
            yield Formula("=" + self.constants.fixed(lambda method: method.entries[table, row]))

    def _descriptions(self) -> Iterator[spellings.Described]:
        cars = self.drawn.results.cars
        texts = (cars.text(key).tolist() for key in OF_A_CLASS[:2])
        measures = ([mm if mm == mm else None for mm in cars.number(key).tolist()] for key in OF_A_CLASS[2:])
        yield from zip(*texts, *measures, strict=True)

    def _class_key(self, described: spellings.Described) -> str:
        return "".join(
            f"|{spellings.trimmed(x)}" for key, x in zip(OF_A_CLASS, described, strict=True) if self.has(key)
        )

    def draw_settings(self) -> None:
        totals, language = self.totals, self.totals.canvas.language
        totals.section(word("settings"))
        faults = []
        for row, key in enumerate(self.drawn.settings, 1):
            label, cell = FIELDS[key].heading, key
            value = f"TRIM({cell})" if key in _TEXTS else self._value(key, cell)
            is_same = f"INDEX(settings_table,{row},1)={totals.canvas.quoted(label)}"
            is_same = (
                f"AND({is_same},INDEX(settings_table,{row},2)={cell},ROWS(settings_table)={len(self.drawn.settings)})"
            )
            totals.value(f"set_{key}", f'IFERROR(IF(TRIM({cell})="","",{value}),{UNREAD})', label)
            faults.append(Formula(f"IF(IFERROR({is_same},FALSE),IF(plain_set_{key}={UNREAD},1,0),1)"))
        methods = [method.id for method in self.constants.methods]
        own = methods.index(self.drawn.results.methods[0] if self.by_key["method"][0].heading else DEFAULT_METHOD)
        totals.value("method", f"IF(ISNUMBER(plain_set_method),plain_set_method,{own + 1})")
        totals.value("places", self.constants.fixed(lambda method: str(method.places)))
        labels = [FIELDS[key].heading.say(language) for key in self.drawn.settings]
        columns: list[TableColumn] = [("label", word("setting"), labels), ("fault", word("unread"), faults)]
        totals.table("settings", word("settings_read"), columns, len(labels))

    def draw_headings(self) -> None:
        totals, headings = self.totals, self.drawn.headings
        known = spellings.known_headings(headings, self.sources)
        self.lists.block("heading_spellings", [(heading, *each) for heading, each in known.items()])
        inputs = (text for key, field in Vehicle.fields().items() for text in (key, *field.spellings))
        self.lists.block("input_spellings", [(text, 1) for text in dict.fromkeys(inputs)])
        on_one_line = 'TRIM(SUBSTITUTE(INDEX(cars_headings,1,[n]),CHAR(10)," "))'
        text = f'IF([n]>COLUMNS(cars_headings),"",IFERROR({on_one_line},{UNREAD}))'
        found: list[TableColumn] = [
            ("text", word("heading"), text),
            ("source", word("source"), f'IF([text]="",0,IFERROR({looked_up("[text]", "heading_spellings")},{UNREAD}))'),
            ("scale", word("scale"), "IFERROR(VLOOKUP([text],heading_spellings,3,0),1)"),
        ]
        totals.table("headings", word("headings"), found, len(headings) + SPARE_COLUMNS)
        read = {source.column for source in self.sources if source.heading}
        # Without its own column, one of these would be read from a column that is now passed over.
        rivals = {each.key for at, heading in enumerate(headings) if at not in read and (each := recognised(heading))}
        needed = [int(bool(each.heading) and each.key in (*ESSENTIAL, *rivals)) for each in self.sources]
        count = "COUNTIF(plain_headings_source,[n])"
        columns: list[TableColumn] = [
            ("label", word("input"), [self._label(source) for source in self.sources]),
            ("column", word("column"), "IFERROR(MATCH([n],plain_headings_source,0),0)"),
            ("needed", word("needed"), needed),
            ("fault", word("missing_or_twice"), f"IF(OR({count}>1,{count}<[needed]),1,0)"),
        ]
        totals.table("sources", word("sources"), columns, len(self.sources))
        beside = "IFERROR(VLOOKUP(TRIM(INDEX(cars_beside,1,[n])),input_spellings,2,0),0)"
        self.lists.block(
            "inputs_beside",
            [[Formula("=" + beside.replace("[n]", str(n + 1)))] for n in range(COLUMNS_BESIDE)],
            is_shown=False,
        )

    @staticmethod
    def _label(source: Source) -> Text:
        return (
            Text("{name}", "{name}").filled(name=source.heading)
            if source.cycle or source.is_state_b
            else FIELDS[source.key].heading
        )

    def steps(self) -> list[Step]:
        """The cells as entered, and then as read."""
        place = f"[row]-ROW(INDEX({PART},1,1))+1"
        whole_row = f"INDEX({PART},[at],1):INDEX({PART},[at],COLUMNS({PART}))"
        steps = [
            Step("row", word("row"), "plain_top+ROW()-ROW(working_top)", width=38),
            Step("at", word("at"), f'IFERROR(IF(AND({place}>0,{place}<=ROWS({PART})),{place},""),"")'),
            Step("filled", word("filled"), f'IF([at]="",0,COUNTA({whole_row}))'),
        ]
        for key, each in self.by_key.items():
            steps += [self._entered(key, choice) for choice in range(len(each))]
        steps += [self._chosen(key) for key in self.checked if self._is_chosen(key)]
        return [*steps, *map(self._read, self.checked), *self._groups()]

    def _is_chosen(self, key: str) -> bool:
        return any(source.cycle or source.is_state_b or source.scale != Scale() for source in self.by_key[key])

    def _number_of(self, key: str, choice: int) -> str:
        """Which source is a key's first, second or later choice. The method decides, after any flat-battery column."""

        def number(method: Method) -> str:
            return str(self.sources.index(in_order(self.by_key[key], Options(), method.id)[choice]) + 1)

        return self.constants.fixed(number)

    def _entered(self, key: str, choice: int) -> Step:
        own = f"in{choice}_{key}"
        cell = f"INDEX({PART},[at],[{own}.fixed])"
        marks = "vague_marks" if key == "battery_chemistry" else "blank_marks"
        text = f'IF(ISERROR(FIND("|"&LOWER({cell})&"|",{marks})),{cell}&"","")'
        is_number = FIELDS[key].kind == "number"
        value = f"IF(ISNUMBER({cell})>ISLOGICAL({cell}),{cell},{text})" if is_number else text
        label = FIELDS[key].label
        heading = word("entered" if len(self.by_key[key]) == 1 else "choice").filled(name=label, number=choice + 1)
        formula = f'IF([filled]*[{own}.fixed]=0,"",IFERROR({value},{UNREAD}))'
        column = f"INDEX(plain_sources_column,{self._number_of(key, choice)})"
        return Step(own, heading, formula, column, width=13 if is_number else 22)

    def _usable(self, key: str) -> list[str]:
        """For each choice, whether a row takes it."""
        tests = [f'[in{choice}_{key}]<>""' for choice in range(len(self.by_key[key]))]
        for choice in range(sum(source.is_state_b for source in self.by_key[key])):
            tests[choice] = f'AND({tests[choice]},[utility_factor]<>"")'
        return tests

    def _chosen(self, key: str) -> Step:
        """The first choice that the row fills, in the key's own unit."""
        cells = [f"[in{choice}_{key}]" for choice in range(len(self.by_key[key]))]
        heading = word("chosen").filled(name=FIELDS[key].heading)
        formula = first_of(zip(self._usable(key), cells, strict=True))
        if all(source.scale == Scale() for source in self.by_key[key]):
            return Step(f"chosen_{key}", heading, formula)
        scales = [f"INDEX(plain_headings_scale,[in{choice}_{key}.fixed])" for choice in range(len(cells))]
        scaled = [f"IF(ISNUMBER({x}),ROUND({x}*{scale},10),{x})" for x, scale in zip(cells, scales, strict=True)]
        if FIELDS[key].ratio:
            scaled = [f"IF(N({cell})<=1,{cell},{each})" for cell, each in zip(cells, scaled, strict=True)]
        return Step(f"chosen_{key}", heading, first_of(zip(self._usable(key), scaled, strict=True)))

    def _value(self, key: str, cell: str) -> str:
        """An error unless Python would read the same."""
        field = FIELDS[key]
        if field.kind != "number":
            return looked_up(f"TRIM({cell})", f"{key}_spellings")
        least, most = field.limits.possible
        allowed = f"AND({cell}>={least:g},{cell}<={most:G}{f',INT({cell})={cell}' * field.whole})"
        allowed = f"OR({cell}=0,{allowed})" if field.limits.zero_means_none and least else allowed
        named = looked_up(cell, "grid_factors", 4) if key == "grid_factor" else "NA()"
        return f"IF(ISNUMBER({cell}),IF({allowed},{cell},NA()),{named})"

    def _read(self, key: str) -> Step:
        cell, blank = self._cell(key), self._assumed(key)
        value, field = self._value(key, cell), FIELDS[key]
        is_blank = f'TRIM({cell})=""'
        formula = f"IF({is_blank},{blank},{value})"
        if key == "method":
            default = [method.id for method in self.constants.methods].index(DEFAULT_METHOD) + 1
            formula = f'IF(plain_set_method="",IF({is_blank},{default},{value}),plain_method)'
        heading = field.heading if field.kind == "number" else word("number_of").filled(name=field.label)
        heading = word(f"of_{key}") if key in ("battery_chemistry", "refrigerant") else heading
        return Step(key, heading, f'IF([filled]=0,"",IFERROR({formula},{UNREAD}))')

    def _cell(self, key: str) -> str:
        return f"[chosen_{key}]" if self._is_chosen(key) else f"[in0_{key}]"

    def _assumed(self, key: str) -> str:
        # Only Python can tell a model with no powertrain from a row of totals.
        if key not in self.drawn.settings or key == "powertrain":
            return '""'
        tests = [among(APPLIES_TO[key])] if key in APPLIES_TO else []
        tests += ["N([battery_kwh])>0"] * (key in ("battery_chemistry", "battery_factor"))
        return f'IF(AND({",".join(tests)}),plain_set_{key},"")' if tests else f"plain_set_{key}"

    def _text(self, key: str) -> str:
        if key not in self.drawn.settings:
            return f"TRIM([in0_{key}])"
        return f'IF(TRIM([in0_{key}])="",plain_set_{key},TRIM([in0_{key}]))'

    def _groups(self) -> Iterator[Step]:
        parts = [self._text(key) if key in _TEXTS else f"[{key}]" for key in OF_A_CLASS if self.has(key)]
        described = "&".join(f'"|"&{part}' for part in parts)
        yield Step("described", word("described"), f'IF([filled]=0,"",{described})', width=18)
        found = looked_up("[described]", "class_spellings")
        yield Step("class", word("class"), f'IF([filled]=0,"",IFERROR({found},{UNREAD}))')
        # TRIM would join two names that differ in a double space.
        company = first_of(
            [("[filled]=0", '""'), ('ISNUMBER(FIND("  ",[in0_company]))', UNREAD)], self._text("company")
        )
        yield Step("company", FIELDS["company"].label, company, width=22)
        known = f'IF([company]="",0,IFERROR({_exactly("company_spellings")},""))'
        yield Step("known", word("known"), f'IF([filled]=0,"",{known})')
        # This alone rests on every row, so it is kept from the names that the list had.
        new = f"IFERROR({NEW_ENTERPRISES}+{_exactly('working_company')},{UNREAD})"
        yield Step("enterprise", word("enterprise"), f'IF(OR([filled]=0,[known]<>""),[known],{new})')

    def basis(self) -> list[Step]:
        """What the Cars sheet says of the assumptions and the consumption columns that a row used."""
        steps, say = [], self.totals.canvas.quoted
        for key in self.drawn.settings:
            if key not in ("method", "powertrain"):
                used = "TRUE" if key in _TEXTS else f'[{key}]<>""'
                is_blank = f'TRIM({self._cell(key)})=""'
                note = f'"; "&{say(FIELDS[key].label)}&"="&{key}'
                steps.append((f'IF(plain_set_{key}="","",IF(AND({used},{is_blank}),{note},""))', FIELDS[key].label))
        for key in CONSUMPTION:
            cells = (f"[in{choice}_{key}.fixed]" for choice in range(len(self.by_key[key])))
            column = first_of(zip(self._usable(key), cells, strict=True), "NA()")
            steps.append((f'IFERROR("; "&INDEX(plain_headings_text,{column}),"")', FIELDS[key].label))
        return [
            Step(f"basis{at}", word("basis_of").filled(name=label), f'IF([ok]=1,{formula},"")', width=30)
            for at, (formula, label) in enumerate(steps)
        ]
