"""The use stage: fuel and electricity, exhaust, spare parts and fluids."""

from xl_lca.core import names
from xl_lca.core.text import Text, same
from xl_lca.vehicle.inputs import BURNS_FUEL, DEFAULT_METHOD, FLUIDS
from xl_lca.vehicle.methods.cahi.use import BORROWED
from xl_lca.vehicle.methods.method import method_named
from xl_lca.vehicle.methods.use import ASSUMED_REFRIGERANT
from xl_lca.vehicle.result import item_label
from xl_lca.vehicle.working.car import NOT_READY, Car, add_line, as_lines
from xl_lca.vehicle.working.whole_parts import draft_group_kg
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.working.blocks import Block, among, first_of, rounded
from xl_lca.workbooks.working.places import default_at
from xl_lca.workbooks.working.reading import Picked, unless_deleted, vocabulary

_SPARES = {"tyres": "tyre_replacement", "lead_acid_battery": "lead_acid_replacement"}
_ESCAPED, _REFILLS = Text(", one charge escaped", "（逸散一次）"), Text(", refills", "（加注）")
_EXHAUST = Text(", measured exhaust", "（实测排气）")


def add_grids(car: Car) -> None:
    """w_driving_grid and w_plant_grid, each with its _is and _from."""
    working, defaults = car.working, car.defaults
    place = defaults.place("upstream_factor", "electricity")
    working.value(
        "default_grid", "Default grid factor", "缺省电网因子", defaults.value("upstream_factor", "electricity")
    )
    updates = [defaults.value("official_grid_factor", row) for row in car.method.rows("official_grid_factor")]
    for name, label, key in (
        ("driving", Text("Grid factor for driving", "行驶用电因子"), "grid_factor"),
        ("plant", Text("Grid factor for the plant", "工厂用电因子"), "plant_grid_factor"),
    ):
        other = {"": "w_default_grid", "_is": str(place), "_from": '""'}
        other = other if name == "driving" else {suffix: f"w_driving_grid{suffix}" for suffix in other}
        is_official = "OR(" + ",".join(f"w_{key}={each}" for each in updates) + ")"
        working.value(f"{name}_official", "Is an official update", "是否为官方更新值", f"IF({is_official},1,0)")
        kind = f"IF(w_{key}=w_default_grid,{place},IF(w_{name}_official=1,say_secondary,w_{key}_is))"
        for suffix, own, heading in (
            ("", f"w_{key}", label),
            ("_is", kind, Text("Its kind", "其类型")),
            ("_from", f"w_{key}_from", Text("Its source", "其来源")),
        ):
            working.value(f"{name}_grid{suffix}", *heading, f'IF(w_{key}="",{other[suffix]},{own})')
    departs = "AND(w_plugs_in=1,N(w_driving_grid)<>w_default_grid,w_driving_official=0)"
    car.check("grid_factor", warning=[(departs, "driving_grid")])


def add_replacements(car: Car) -> None:
    method, working = car.method, car.working
    rows = car.rows("replacements", len(car.drawn["replacements"]) + 4)
    block = rows.block
    rows.pick(idle=["item", "source"])
    rows.open_name("item", vocabulary(working, "group", "material", folded=True), "what")
    rows.read("count")
    rows.done_reading()
    rows.need(["item"], when='[in_count]<>""')
    block.common(label="[in_item]")
    block.step("counted", "Has a count for", "已填次数的项目", 'IF([in_count]="","",[what])')
    places = [
        [names.label(item, "group", "material")]
        + [
            car.defaults.place("replacements", item, method.share_column(each))
            for each in names.vocabulary("powertrain").entries
        ]
        for item in method.rows("replacements")
    ]
    working.table("replaced", "Default replacements' places", "缺省更换次数的位置", places)
    is_known = f"OR(ISNUMBER(VLOOKUP([counted],w_replaced,2,0)),{among('[counted]', '[masses.fluid]')})"
    block.error(f'IF(OR([counted]="",{NOT_READY}),FALSE,NOT({is_known}))', "not_replaceable")
    block.error('IF([counted]="",FALSE,MATCH([counted],[replacements.counted],0)<>[#])', "twice")


def _count_is(item: str) -> str:
    """Site data, a default's place, or 0 for no count at all."""
    return f"IF({among(item, '[replacements.counted]')},say_site,IFERROR(VLOOKUP({item},w_replaced,w_drive+1,0),0))"


def _count(item: str, kind: str) -> str:
    own = f"INDEX([replacements.in_count],MATCH({item},[replacements.counted],0))"
    return f'IF({kind}=say_site,{own},IF({kind}=0,"",{default_at(kind)}))'


def add_use(car: Car) -> list[Block]:
    block = car.working.block("use", "Use", "使用阶段", idle=NOT_READY)
    _add_fuel(car, block)
    for key in (*_SPARES, "refrigerant"):
        item, label = car.working.said(key, "group", "material"), names.label(key, "group", "material")
        car.value(
            f"{key}_count_is", *Text("{name}: kind of count", "{name}：次数的类型").filled(name=label), _count_is(item)
        )
        car.value(
            f"{key}_count",
            *Text("{name}: replacements", "{name}：更换次数").filled(name=label),
            _count(item, f"w_{key}_count_is"),
        )
    _add_spares(car, block)
    _add_escape(car, block)
    as_lines(block)
    return [block, _add_refills(car), *([_add_exhaust(car)] if "tailpipe_g_km" in car.tables else [])]


def _add_fuel(car: Car, block: Block) -> None:
    stated = {
        "amount_is": first_of("w_consumption_kind", "say_site"),
        "amount_from": unless_deleted('consumption_source&""'),
    }

    def shared(share: str) -> dict[str, str]:
        if not any(method.takes_utility_factor for method in car.methods):
            return {}
        return {
            "multiplier": f'IF(w_utility_factor="",1,{share})',
            "multiplier_is": 'IF(w_utility_factor="","",say_site)',
        }

    for item, table in (("fuel_production", "upstream_factor"), ("fuel_use", "combustion_factor")):
        is_measured = item == "fuel_use" and "tailpipe_g_km" in car.tables
        measured = among(car.working.said("CO2", "gas"), "[tailpipe_g_km.measured]")
        counts = f"AND(w_burns_fuel=1,NOT({measured}))" if is_measured else "w_burns_fuel=1"
        label = car.by_powertrain(lambda each: car.working.said(BURNS_FUEL.get(each, "gasoline"), "energy"))
        add_line(
            block,
            **car.place("fuel_l_100km") | {"label": label} | stated | shared(rounded("(1-w_utility_factor)", 12)),
            item=item_label(item),
            amount=f'IF({counts},N(w_fuel_l_100km)*w_lifetime_km/100,"")',
            unit='"L"',
            factor_is=car.by_powertrain(lambda each: car.defaults.place(table, BURNS_FUEL.get(each, "gasoline"))),  # noqa: B023
            factor=default_at("[factor_is]"),
        )
    add_line(
        block,
        **car.place("electricity_kwh_100km")
        | {"label": names.label("electricity", "energy")}
        | stated
        | shared("w_utility_factor"),
        item=item_label("fuel_production"),
        amount='IF(w_plugs_in=1,N(w_electricity_kwh_100km)*w_lifetime_km/100,"")',
        unit='"kWh"',
        factor="w_driving_grid",
        factor_is="w_driving_grid_is",
        factor_from="w_driving_grid_from",
    )


def _add_spares(car: Car, block: Block) -> None:
    for key in ("tyres_fitted", "tyres_replaced"):
        car.value(f"usual_{key}", *names.label(key, "label"), car.defaults.value("constant", key))
    if_blank = car.on_list("IF(ISNUMBER(w_listed_tyres),w_listed_tyres,w_usual_tyres_fitted)", "w_usual_tyres_fitted")
    car.value("tyres_if_blank", "Tyres fitted, if left blank", "留空时的原装轮胎数", if_blank)
    sets = f"w_tyres_count*w_usual_tyres_replaced/{first_of('w_tyres_fitted', 'w_tyres_if_blank')}"
    car.value("tyre_sets", "Replacement tyres, in sets", "更换轮胎（折合套数）", sets)
    for group, item in _SPARES.items():
        of_group, sets = car.item(group), "w_tyre_sets" if group == "tyres" else f"w_{group}_count"
        total = f"SUMIF([masses.item],{of_group},[masses.kgco2e])"
        is_own = f'COUNTIFS([weighed_or_whole.item],{of_group},[weighed_or_whole.amount],">=0")>0'
        cells = {"amount": sets, "unit": "say_set", "amount_is": f"w_{group}_count_is"}
        if car.method.key_parts:
            cells |= _borrowing(car, group, sets, f"IF({is_own},1,0)", total)
        else:
            cells |= {"factor": rounded(total), "factor_is": f"IF({is_own},say_site,say_default)"}
            if group == "tyres":
                is_counted = f"COUNT(w_tyres_fitted{car.on_list(',w_listed_tyres', '')})>0"
                cells["amount_is"] = f"IF({is_counted},say_site,w_tyres_count_is)"
            cells["factor_from"] = car.quoted(Text("Its materials' lines, added up", "其各材料明细的合计"))
        add_line(block, label=item_label(group), item=item_label(item), **cells)


def _borrowing(car: Car, group: str, sets: str, is_own: str, total: str) -> dict[str, str]:
    """C-AHI prices a spare part by the user's figure, else by its own materials, else by the draft's result."""
    draft, label = method_named(DEFAULT_METHOD), item_label(group)
    block = car.working.block("borrowed", "Spare parts by the draft GB/T", "按国家标准草案计算的更换件", idle=NOT_READY)
    if not block.height:
        for key, en, zh in (
            ("group", "Group", "组别"),
            ("share", "Share (%)", "占比（%）"),
            ("whole", "Its group's mass", "所在组的质量"),
            ("usage", "Usage factor (%)", "使用系数（%）"),
            ("per_kg", "Factor", "因子"),
        ):
            block.given(key, en, zh, [])
        block.step("mass", "Mass", "质量", rounded("[whole]*([share]/100)"))
        block.step("emitted", "kgCO2e", "kgCO2e", "[mass]*([usage]/100)*[per_kg]")
    car.value(
        f"draft_{group}",
        *Text("{name}: the draft's mass", "{name}：草案的缺省质量").filled(name=label),
        draft_group_kg(car, group),
    )
    for material in draft.rows(f"{group}_share"):

        def printed(table: str, *column: str) -> str:
            return car.defaults.value(table, material, *column, method=draft.id)  # noqa: B023

        factor = printed("material_factor")
        block.add(
            label=names.label(material, "material"),
            group=label,
            whole=Formula(f"w_draft_{group}"),
            share=Formula(car.by_powertrain(lambda each: printed(f"{group}_share", draft.share_column(each)))),
            usage=Formula(printed("usage_factor")) if group in draft.groups_with_losses else 100,
            per_kg=Formula(rounded(factor) if group in draft.rounded_groups else factor),
        )
    one_set = rounded(f"SUMIF([borrowed.group],{car.item(group)},[borrowed.emitted])")
    car.value(
        f"borrowed_{group}", *Text("{name}: the draft's kgCO2e", "{name}：草案的 kgCO2e").filled(name=label), one_set
    )
    car.value(f"own_{group}", *Text("{name}: has its own lines", "{name}：是否有自己的明细").filled(name=label), is_own)
    borrowed, own = f"w_borrowed_{group}", "w_tyre_factor" if group == "tyres" else "w_lead_acid_factor"
    cells = {}
    if group == "tyres":
        # What is borrowed is the draft's result, which it rounds.
        borrowed = f"IF({sets}=0,{borrowed},{rounded(f'{sets}*{borrowed}')}/{sets})"
        cells = {
            "amount": f'IF({own}="",{sets},w_tyres_count*w_usual_tyres_replaced)',
            "unit": f'IF({own}="",say_set,say_piece)',
        }
    source = car.quoted(same(car.working.canvas.cited(BORROWED)))
    return cells | {
        "factor": first_of(own, f"IF(w_own_{group}=1,{total},{borrowed})"),
        "factor_is": f'IF({own}<>"",{own}_is,IF(w_own_{group}=1,say_site,say_borrowed))',
        "factor_from": f'IF({own}<>"",{own}_from,IF(w_own_{group}=1,"",{source}))',
    }


def _add_escape(car: Car, block: Block) -> None:
    working = car.working
    gases = [[names.label(gas, "gas"), car.defaults.place("gwp", gas)] for gas in car.method.rows("gwp")]
    working.table("gases", "GWPs' places", "GWP 的位置", gases)
    assumed = working.said(ASSUMED_REFRIGERANT, "gas")
    working.value(
        "gas_if_blank",
        "Refrigerant if left blank",
        "留空时的制冷剂",
        car.on_list(first_of("w_listed_gas", assumed), assumed),
    )
    working.value("gas", "Refrigerant in use", "采用的制冷剂", first_of("w_refrigerant", "w_gas_if_blank"))
    working.value("gas_at", "Its GWP's place", "其 GWP 的位置", "IFERROR(VLOOKUP(w_gas,w_gases,2,0),0)")
    car.check("refrigerant", [('AND(w_refrigerant<>"",w_gas_at=0,w_refrigerant_gwp="")', "no_factor")])
    is_assumed = f'w_refrigerant&{car.on_list("w_listed_gas", chr(34) * 2)}=""'
    kg = f"SUMIF([masses.fluid],{car.material('refrigerant')},[masses.kg])"
    each_refill = {"multiplier": "w_refrigerant_count", "multiplier_is": "w_refrigerant_count_is"}
    add_line(
        block,
        **car.place("refrigerant")
        | {"label": f'SUBSTITUTE(w_gas,"#","")&{car.quoted(_REFILLS if car.method.key_parts else _ESCAPED)}'},
        **(each_refill if car.method.key_parts else {}),
        item=item_label("fluid_replacement"),
        amount=f'IF({kg}>0,{kg},"")',
        unit='"kg"',
        amount_is=f"IF(COUNTIF([defaults.fluid],{car.material('refrigerant')})>0,INDEX([defaults.amount_is],MATCH({car.material('refrigerant')},[defaults.fluid],0)),say_site)",
        factor=first_of("w_refrigerant_gwp", f"{default_at('w_gas_at')}/SIGN(w_gas_at)"),
        factor_is=f'IF(w_refrigerant_gwp<>"",w_refrigerant_gwp_is,IF({is_assumed},say_assumption,w_gas_at))',
        factor_from='IF(w_refrigerant_gwp<>"",w_refrigerant_gwp_from,INDEX(w_cited,w_gas_at,w_column+1))',
    )


def _add_refills(car: Car) -> Block:
    vehicle = car.vehicle
    own = {
        (line.material, line.factor, line.role and line.part_number)
        for line in vehicle.bom
        if line.group == "fluids" or line.role == "consumed"
    }
    most = (
        len(FLUIDS) + len(own) + sum(row.has_mass and row.group in ("fluids", "remaining") for row in vehicle.materials)
    )
    picked = Picked(
        car.working, "refills", Text("Refills of fluids", "液体的更换"), "masses", "refill_at", most, 16 - len(FLUIDS)
    )
    block, of = picked.block, picked.of
    block.step("fluid", "Refilled as", "按何种液体更换", of("fluid"))
    block.common(label=of("label"), item=car.item("fluid_replacement"), unit='"kg"', factor=of("factor"))
    block.common(amount_is=of("amount_is"), factor_is=of("factor_is"))
    block.common(amount_from=f'{of("amount_from")}&""', factor_from=f'{of("factor_from")}&""')
    block.common(multiplier_is=_count_is("[fluid]"), multiplier=_count("[fluid]", "[multiplier_is]"))
    # Under C-AHI a refill of refrigerant counts as an escaped charge alone.
    has_none = (
        f'OR([multiplier]="",[fluid]={car.material("refrigerant")})' if car.method.key_parts else '[multiplier]=""'
    )
    block.common(amount=f'IF({has_none},"",{of("amount")})')
    block.warning('[multiplier]=""', "no_count")
    as_lines(block)
    return block


def _add_exhaust(car: Car) -> Block:
    rows = car.rows("tailpipe_g_km")
    block = rows.block
    rows.pick(idle=["source"])
    rows.read("gas", "g_km")
    rows.done_reading()
    rows.need(["gas"], when='[in_g_km]<>""')
    block.step("measured", "Measured gas", "实测的气体", 'IF([in_g_km]="","",[in_gas])')
    block.error('IF([measured]="",FALSE,MATCH([measured],[tailpipe_g_km.measured],0)<>[#])', "twice")
    block.error("AND(w_drive>0,w_burns_fuel=0,N([in_g_km])>0)", "not_for_powertrain")
    block.common(label=f"[in_gas]&{car.quoted(_EXHAUST)}", item=car.item("fuel_use"), unit='"kg"', multiplier="1")
    block.common(amount='IF(OR([measured]="",w_burns_fuel=0),"",[in_g_km]*w_lifetime_km/1000)', amount_is="say_site")
    block.common(factor_is="IFERROR(VLOOKUP([in_gas],w_gases,2,0),0)", amount_from=f'{rows.cell("source")}&""')
    block.common(factor=f'IF([amount]="","",{default_at("[factor_is]")}/SIGN([factor_is]))')
    as_lines(block)
    return block
