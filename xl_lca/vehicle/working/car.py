"""What all steps share, and the steps about the car as a whole."""

from collections.abc import Callable, Mapping, Sequence

from xl_lca.core import names
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import BURNS_FUEL, HAS_TRACTION_BATTERY, PLUGS_IN, Vehicle
from xl_lca.vehicle.methods.checks.car import LOWEST_FUEL_ALONE_L_100KM
from xl_lca.vehicle.methods.method import Method
from xl_lca.vehicle.result import item_label
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.drawing.inputs import Row
from xl_lca.workbooks.layout import FormLayout, TableLayout
from xl_lca.workbooks.working.blocks import Block, Check
from xl_lca.workbooks.working.defaults import Defaults
from xl_lca.workbooks.working.reading import Rows, place_in, read_form
from xl_lca.workbooks.working.sheet import Working

NOT_READY = "w_ready=0"
# A line's order is this many times its item's place, plus its row.
ORDERS_TO_AN_ITEM = 100_000


@frozen
class Car:
    working: Working
    defaults: Defaults
    # Those that the method cell may name. They have the same groups and items.
    methods: Sequence[Method]
    vehicle: Vehicle
    forms: Sequence[FormLayout]
    tables: Mapping[str, TableLayout]
    # How many rows each table was drawn with.
    drawn: Mapping[str, Sequence[Row]]

    @property
    def method(self) -> Method:
        return self.methods[0]

    @property
    def has_list(self) -> bool:
        return "bom" in self.tables

    def quoted(self, text: Text) -> str:
        return self.working.canvas.quoted(text)

    def item(self, key: str) -> str:
        return self.quoted(item_label(key))

    def material(self, key: str) -> str:
        return self.working.said(key, "material")

    def by_method(self, formula: Callable[[Method], str]) -> str:
        formulas = [formula(method) for method in self.methods]
        return formulas[0] if len(set(formulas)) == 1 else f"CHOOSE(w_column,{','.join(formulas)})"

    def by_powertrain(self, formula: Callable[[str], object]) -> str:
        formulas = [str(formula(each)) for each in names.vocabulary("powertrain").entries]
        return formulas[0] if len(set(formulas)) == 1 else f"CHOOSE(w_drive,{','.join(formulas)})"

    def is_powertrain(self, key: str) -> str:
        return f"w_powertrain={self.working.said(key, 'powertrain')}"

    def clause(self, key: str) -> str:
        return self.by_method(lambda method: f'"{method.formulas[key]}"')

    def is_in(self, item: str, groups: Callable[[Method], Sequence[str]]) -> str:
        """Whether an item is one of some groups."""

        def of(method: Method) -> str:
            own = [self.item(group) for group in method.groups if group in groups(method)]
            tests = ",".join(f"{item}={each}" for each in own)
            return "TRUE" if len(own) == len(method.groups) else f"OR({tests})" if own else "FALSE"

        return self.by_method(of)

    def on_list(self, formula: str, otherwise: str = "0") -> str:
        return formula if self.has_list else otherwise

    def rows(self, name: str, height: int | None = None, to_insert: int = 40) -> Rows:
        drawn = self.drawn[name]
        return Rows(self.working, self.tables[name], drawn, height or len(drawn) + 2, to_insert)

    def place(self, key: str) -> dict[str, object]:
        """Of one of the forms' inputs."""
        form = next(each for each in self.forms if any(row.key == key for _, rows in each.sections for row in rows))
        return place_in(form, key)

    def first_row(self, table: str) -> Formula:
        return Formula(f"ROW(INDEX({table}_table,2,1))")

    def check(self, key: str, error: Sequence[Check] = (), warning: Sequence[Check] = ()) -> None:
        """Of an input, once the powertrain and the curb mass are known."""
        waiting = [[(f"IF({NOT_READY},FALSE,{test})", problem) for test, problem in each] for each in (error, warning)]
        self.working.check(self.place(key), *waiting)

    def value(self, key: str, en: str, zh: str, formula: str) -> None:
        """One that waits for the powertrain and the curb mass."""
        self.working.value(
            key, en, zh, formula, self.working.block("derived", "Values that follow", "导出的数值", idle=NOT_READY)
        )


def as_lines(block: Block) -> None:
    """A row with an amount is a line of the result."""
    block.common(
        kgco2e='IF([amount]="","",[amount]*[multiplier]*[factor])',
        order=f'IF([amount]="","",MATCH([item],[items.label],0)*{ORDERS_TO_AN_ITEM}+ROW())',
    )


def add_line(block: Block, **cells: object) -> None:
    """Strings are formulas."""
    cells = {"multiplier": 1} | cells
    block.add(**{key: Formula(cell) if isinstance(cell, str) else cell for key, cell in cells.items()})


def add_car(car: Car) -> None:
    working, defaults = car.working, car.defaults
    for form in car.forms:
        read_form(working, form)
    # Gnumeric takes no single cell for a table.
    methods = working.table("methods", "Methods", "核算方法", [*([each.id] for each in car.methods), ["–"]])
    drives = working.table("drives", "Powertrains", "动力类型", [[label] for label in names.labels("powertrain")])
    working.value(
        "column", "The method's column of defaults", "缺省值所在列", f"IFERROR(MATCH(w_method,{methods},0),1)"
    )
    working.value("method_id", "Method in use", "采用的核算方法", f"INDEX({methods},w_column)")
    working.value("drive", "The powertrain's place", "动力类型序号", f"IFERROR(MATCH(w_powertrain,{drives},0),0)")
    ready = "IF(AND(w_drive>0,N(w_curb_mass_kg)>0),1,0)"
    working.value("ready", "Powertrain and curb mass are known", "已知动力类型和整备质量", ready)
    for key, en, zh, powertrains in (
        ("burns_fuel", "Burns fuel", "使用燃料", BURNS_FUEL),
        ("plugs_in", "Plugs in", "可外接充电", PLUGS_IN),
        ("has_battery", "Has a traction battery", "有动力电池", HAS_TRACTION_BATTERY),
    ):
        flags = ",".join(str(int(each in powertrains)) for each in names.vocabulary("powertrain").entries)
        working.value(key, en, zh, f"CHOOSE(w_drive+1,0,{flags})")
    for key in ("lifetime_km", "max_design_mass_kg", "max_seats"):
        label = names.label(key, "label")
        working.value(key.replace("max_", "most_"), *label, defaults.value("constant", key))

    known = car.working.check
    known(car.place("method"), [('AND(w_method<>"",w_method<>w_method_id,w_method<>"!!")', "other_method")])
    known(
        car.place("powertrain"), [('w_powertrain=""', "missing"), ('AND(w_drive=0,w_powertrain<>"!!")', "out_of_scope")]
    )
    too_heavy = "N(w_{})>w_most_design_mass_kg"
    known(
        car.place("curb_mass_kg"),
        [('w_curb_mass_kg=""', "missing"), (too_heavy.format("curb_mass_kg"), "out_of_scope")],
    )
    known(car.place("max_design_mass_kg"), [(too_heavy.format("max_design_mass_kg"), "out_of_scope")])
    known(car.place("seats"), [("N(w_seats)>w_most_seats", "out_of_scope")])
    _check_consumption(car)


def _check_consumption(car: Car) -> None:
    for key, uses in (("fuel_l_100km", "w_burns_fuel"), ("electricity_kwh_100km", "w_plugs_in")):
        is_missing = f'AND({uses}=1,OR(w_{key}="",w_{key}=0))'
        car.check(key, [(is_missing, "missing"), (f"AND({uses}=0,N(w_{key})>0)", "not_for_powertrain")])
    is_low = f"AND(N(w_fuel_l_100km)>0,N(w_fuel_l_100km)<{LOWEST_FUEL_ALONE_L_100KM},NOT({car.is_powertrain('phev')}))"
    car.check("fuel_l_100km", warning=[(is_low, "low_fuel")])
    if any(method.takes_utility_factor for method in car.methods):
        takes = car.by_method(lambda method: str(method.takes_utility_factor).upper())
        car.check(
            "utility_factor", [(f'AND(w_utility_factor<>"",NOT(AND({car.is_powertrain("phev")},{takes})))', "utility")]
        )
