"""Factor cells, which hold a number or the name of a factor: the user's own, or a built-in one."""

from xl_lca.core import units
from xl_lca.core.factors import all_built_in, electricity
from xl_lca.core.fields import Field
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import SINGLE_FACTORS, Vehicle
from xl_lca.vehicle.working.car import Car
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.working.blocks import UNREAD, Block, among, first_of
from xl_lca.workbooks.working.reading import Rows, fold, is_unusual, listed, number_or_name, unless_deleted
from xl_lca.workbooks.working.sheet import problems

# A kind of unit goes by the unit that its sizes are counted in.
_BASES = {"mass": "kg", "volume": "L", "energy": "MJ", "freight": "t·km", "emission": "kgCO2", "count": "piece"}
_MASSES = ("kg", "g", "t")
_GASES = ("", "CO2", "CO2e", "CO2eq", "CO2-eq", "CO₂", "CO₂e")


def base_of(kind: str) -> Text:
    return units.label(_BASES.get(kind, kind))


def per(car: Car, symbol: str) -> tuple[str, str]:
    """The kind and the size of a unit that the package names."""
    unit = units.unit(symbol)
    return car.quoted(base_of(unit.kind)), f"{unit.size:G}"


def read_unit(block: Block, text: str) -> None:
    """[kind] and [size]. A unit of the user's own is a kind by itself."""
    block.step("kind", "Kind of unit", "基准单位", listed(text, "w_units", f'"#"&{text}'))
    block.step(
        "size",
        "Size of the unit",
        "折合基准单位",
        f'IF(OR([kind]="",LEFT([kind],1)="#"),1,VLOOKUP({text},w_units,3,0))',
    )


def add_factors(car: Car) -> None:
    _add_tables(car)
    _add_library(car)
    _add_single_factors(car)


def _add_tables(car: Car) -> None:
    working = car.working
    known = {spelling: unit for spelling, unit in units.spellings().items() if unit.kind in _BASES}
    for unit in dict.fromkeys(known.values()):
        variants = [unit.symbol.replace("3", "³"), *(f"{unit.symbol}/{each}" for each in ("vehicle", "car", "辆"))]
        known |= dict.fromkeys(variants, unit)
    working.spellings("units", {text: [base_of(unit.kind), unit.size] for text, unit in known.items()})
    emitted = {
        f"{mass}{gap}{gas}".strip(): [units.unit(mass).size] for mass in _MASSES for gap in ("", " ") for gas in _GASES
    }
    working.spellings("emitted", emitted)
    rows = []
    for symbol in dict.fromkeys(factor.unit for factor in all_built_in()):
        above, below = symbol.split("/")
        unit, language = units.unit(below), working.canvas.language
        key = units.label(symbol).say(language) + "|" + base_of(unit.kind).say(language)
        rows.append([key, emitted[above][0] / unit.size])
    working.table("published_units", "Built-in factors' units", "内置因子的单位", rows)
    working.table("taken", "Names that are taken", "已占用的名称", [[name.upper()] for name in electricity()])
    defined = working.canvas.names
    first, _, last = defined["built_in_factors"].rpartition(":")
    defined["built_in_names"] = f"{first}:$A${last.rpartition('$')[2]}"


def _add_library(car: Car) -> None:
    rows = car.rows("factors", len(car.drawn["factors"]) + 10)
    block = rows.block
    rows.pick(idle=["source"])
    rows.read("name", "value", "unit", "kind", "year")
    rows.done_reading()
    rows.need(["name", "value", "unit"])
    block.common(label="[in_name]")
    fold(block, "name", rows.fields["name"].label, "[in_name]")
    block.step("slash", "Place of the slash", "斜线位置", 'FIND("/",[in_unit]&"/")')
    below = f"IF([slash]>LEN([in_unit]),{car.quoted(units.label('piece'))},TRIM(MID([in_unit],[slash]+1,99)))"
    block.step("below", "Per", "分母单位", below)
    read_unit(block, "[below]")
    block.step("kg", "kgCO2e in its unit", "分子折合 kgCO2e", listed("TRIM(LEFT([in_unit],[slash]-1))", "w_emitted"))
    block.step("base", "kgCO2e per base unit", "每基准单位的 kgCO2e", "N([in_value])*[kg]/[size]")
    about = '&" "&'.join(rows.cell(key) for key in ("source", "region", "year"))
    block.step("cited", "Source", "来源", f'TRIM([in_name]&": "&{about})')
    block.error(f'OR([kg]="",[kg]={UNREAD},[below]="")', "factor_unit")
    block.error("MATCH([name_fold],[factors.name_fold],0)<>[#]", "twice")
    block.error(f"OR(ISNUMBER(VALUE([in_name])),{among('[name_fold]', 'w_taken')})", "factor_name")


def _add_single_factors(car: Car) -> None:
    working, fields = car.working, Vehicle.fields()
    in_forms = {row.key for form in car.forms for _, rows in form.sections for row in rows}
    block = working.block("singles", "The first sheet's factors", "“车辆”表中的因子")
    for key, en, zh in (
        ("in_factor", "Entered", "填写值"),
        ("kind", "Kind of unit", "基准单位"),
        ("size", "Size of the unit", "折合基准单位"),
        ("in_factor_kind", "Kind of factor", "因子类型"),
        ("source", "Source", "来源"),
    ):
        block.given(key, en, zh, [])
    for at, key in enumerate(key for key in SINGLE_FACTORS if key in in_forms):
        kind, size = per(car, fields[key].per or "")
        cells = {"in_factor": unless_deleted(number_or_name(key)), "kind": kind, "size": size}
        cells |= {"in_factor_kind": f"w_{key}_kind", "source": unless_deleted(f'{key}_source&""')}
        checks = problems(_errors("[own_factor]", fields[key]), is_unusual("[own_factor]", fields[key]))
        block.add(**car.place(key), **checks, **{name: Formula(formula) for name, formula in cells.items()})
        for suffix in ("", "_is", "_from"):
            working.name(f"w_{key}{suffix}", "singles", f"own_factor{suffix}", at)
    _resolve(car, block, "factor", Text("Factor", "因子"), ("[kind]", "[size]"), "[in_factor_kind]", "[source]")


def read_factor(car: Car, rows: Rows, key: str, unit: tuple[str, str] | None = None) -> None:
    """[own_{key}], with [own_{key}_is] and [own_{key}_from]. `unit` is the kind and the size of what it is per.
    The cell and the factor's kind must have been read."""
    field, has_kind = rows.fields[key], "factor_kind" in rows.keys
    kind, source = ("[in_factor_kind]", rows.cell("factor_source")) if has_kind else ("say_site", rows.cell("source"))
    _resolve(car, rows.block, key, field.label, unit or per(car, field.per or ""), kind, f'{source}&""')
    rows.block.checks["error"] += _errors(f"[own_{key}]", field)
    rows.block.checks["warning"] += is_unusual(f"[own_{key}]", field)


def _errors(value: str, field: Field) -> list[tuple[str, str]]:
    least, most = field.limits.possible
    return [
        (f"{value}={UNREAD}", "unknown_factor"),
        (f'IF({value}="",FALSE,OR({value}<{least:G},{value}>{most:G}))', "unread"),
    ]


def _resolve(car: Car, block: Block, key: str, label: Text, unit: tuple[str, str], kind: str, source: str) -> None:
    typed, at, (per_kind, size) = f"[in_{key}]", f"[own_{key}_at]", unit
    found = f"IFERROR(MATCH({typed},[factors.in_name],0),-MATCH({typed},built_in_names,0))"
    # A wildcard would match another name.
    named = f'IF(ISERROR(FIND("*",SUBSTITUTE({typed},"?","*"))),{found},{UNREAD})'
    heading = (f"{label.en}: place in the library, or built in below 0", f"{label.zh}：在因子库中的位置（负数为内置）")
    block.step(f"own_{key}_at", *heading, f'IF(OR(ISNUMBER({typed}),{typed}=""),0,{named})')
    own = f"INDEX([factors.base],{at})/IF(INDEX([factors.kind],{at})={per_kind},1,0)"
    scale = f'VLOOKUP(INDEX(built_in_factors,-{at},3)&"|"&{per_kind},w_published_units,2,0)'
    built_in = f"INDEX(built_in_factors,-{at},4)*{scale}"
    scaled = f"ROUND(IF({at}>0,{own},{built_in}){f'*{size}' * (size != '1')},12)"
    block.step(f"own_{key}", f"{label.en}, as a number", f"{label.zh}（数值）", f"IF({at}=0,{typed},{scaled})")
    block.step("stated", "Kind of factor, as stated", "注明的因子类型", first_of(kind, "say_unstated"))
    printed = f"IF(LEFT({typed},8)=LEFT(w_method_id,8),say_default,say_borrowed)"
    of_built_in = f'IF(ISERROR(FIND("/",{typed})),say_secondary,{printed})'
    of_own = first_of(f"INDEX([factors.in_kind],{at})", "[stated]")
    basis = f"IF({at}=0,[stated],IF({at}>0,{of_own},{of_built_in}))"
    block.step(f"own_{key}_is", f"{label.en} is", f"{label.zh}类型", basis)
    published = f"INDEX(built_in_factors,-{at},COLUMNS(built_in_factors))"
    cited = f"IF({at}=0,{source},IF({at}>0,INDEX([factors.cited],{at}),{published}))"
    block.step(f"own_{key}_from", f"{label.en} is from", f"{label.zh}来源", cited)


def amount_kind(rows: Rows) -> None:
    """An amount is the site's own unless it is said not to be."""
    is_asked = "amount_kind" in rows.keys
    rows.block.common(amount_is=first_of("[in_amount_kind]", "say_site") if is_asked else "say_site")
    rows.block.common(amount_from=f'{rows.cell("source")}&""')
