"""Energy, fuel, escaped gas, auxiliaries and freight: each row's production, and apart from it its combustion."""

from xl_lca.core import names
from xl_lca.core.tables import Default
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import FORM_SOURCE, EnergyRow
from xl_lca.vehicle.methods.checks.energy import FAR_FROM_DEFAULT_PLANT
from xl_lca.vehicle.methods.method import upstream_row
from xl_lca.vehicle.methods.production import SHOP_WORDS, shop_of
from xl_lca.vehicle.result import item_label
from xl_lca.vehicle.working.car import Car, add_line, as_lines
from xl_lca.vehicle.working.factors import amount_kind, base_of, per, read_factor, read_unit
from xl_lca.vehicle.working.materials import warn_of_factor
from xl_lca.workbooks.working.blocks import UNREAD, Block, first_of, rounded
from xl_lca.workbooks.working.places import default_at, default_if_any
from xl_lca.workbooks.working.reading import Picked, Rows, fold, vocabulary

SHARED = ("title", "burned", "burn_unit", "burn_factor", "burn_is", "burned_at")
_FACTS = (
    "name",
    "place",
    "kind",
    "size",
    "symbol",
    "heat",
    "fuel",
    "carbon",
    "oxidation",
    "conversion",
    "density",
    "sort",
)
_PRODUCED, _BURNED, _ESCAPED = (
    Text(", production", "（生产）"),
    Text(", combustion", "（燃烧）"),
    Text(", escaped", "（逸散）"),
)
_ENERGY, _STEAM, _COAL, _GAS, _GOODS = range(1, 6)
_SHARING = ("shared_by", "all_models", "this_model", "cars")


def _fact(what: str) -> str:
    return f"INDEX(w_flows,[flow],{_FACTS.index(what) + 1})"


def add_tables(car: Car) -> None:
    method, place = car.method, car.defaults.place

    def row(label: Text, key: tuple[str, str], sort: int, fuel: str = "") -> list[object]:
        default: Default | None = method.entries.get(key)
        unit = [base_of(default.per.kind), default.per.size, default.per.symbol] if default else ["-", 1, "-"]
        heat = method.heating_value(fuel)
        burning = [place(table, fuel) for table in ("carbon_content", "oxidation", "combustion_factor", "density")]
        return [
            label,
            place(*key),
            *unit,
            place("heating_value", fuel),
            base_of(heat.per.kind) if heat else "-",
            *burning,
            sort,
        ]

    rows = [row(Text("Your own", "自有"), ("", ""), 0)]
    for key in names.vocabulary("energy").entries:
        sort = _STEAM if key.startswith("steam") else _COAL if key == "coal" else _ENERGY
        rows.append(row(names.label(key, "energy"), ("upstream_factor", upstream_row(key)), sort, key))
    rows += [row(names.label(key, "gas"), ("gwp", key), _GAS) for key in names.vocabulary("gas").entries]
    rows += [row(names.label(key, "mode"), ("freight_factor", key), _GOODS) for key in method.rows("freight_factor")]
    for key in method.rows("material_factor") if method.key_parts else ():
        rows.append(row(names.label(key, "material"), ("material_factor", key), _GOODS))
    heading = (
        "Factor's place and unit; a fuel's places and unit; sort",
        "因子的位置和单位；燃料各参数的位置和单位；类别",
    )
    car.working.table("flows", *heading, rows)
    car.working.table("flow_names", "Names", "名称", [each[:1] for each in rows])


def add_energy(car: Car, name: str, item: str) -> Block:
    rows = car.rows(name)
    block, has_meters = rows.block, "metered" in rows.keys
    rows.pick(idle=["process", "name", "unit", "source"])
    rows.read("process", "amount", "unit", "factor", "density_kg_l", "amount_kind", "factor_kind")
    rows.read(*["metered", *_SHARING] * has_meters)
    rows.open_name("name", vocabulary(car.working, "energy", "gas", folded=True), "named")
    rows.done_reading()
    if has_meters:
        _add_meter(car, block)
    else:
        block.step("per_car", "Amount per car", "单车用量", "[in_amount]")
    block.error('AND([per_car]="",[in_factor]<>"")', "missing")
    rows.need(["name", "unit"], when="N([per_car])>0")
    read_unit(block, "[in_unit]")
    what = "[named]"
    if car.method.key_parts:
        modes, goods = (vocabulary(car.working, each, folded=True) for each in ("mode", "material"))
        by_name = f"IF([kind]={per(car, 't·km')[0]},VLOOKUP([name_fold],{modes},2,0),VLOOKUP([name_fold],{goods},2,0))"
        what = f'IF([named]="","",IFERROR({by_name},[named]))'
        fold(block, "process", rows.fields["process"].label, "[in_process]")
    block.step("what", "Counted as", "计为", what)
    block.common(item=car.item(item), multiplier="1", multiplier_is='""')
    _add_flow(car, rows, "[in_process]", "[in_name]", "w_plant_grid" if name == "production" else "w_driving_grid")
    if car.method.key_parts and name == "production":
        _add_shop(car, block)
    elif car.method.key_parts and name == "part_production":
        part = f"VLOOKUP([process_fold],{vocabulary(car.working, 'key_part', 'group', folded=True)},2,0)"
        block.step("key_part", "Key part that it names", "所指的关键零部件", f'IFERROR(IF([per_car]="","",{part}),"")')
    return block


def _add_meter(car: Car, block: Block) -> None:
    by_count = f"[in_shared_by]={car.working.said('count', 'sharing')}"
    shared = f"IF({by_count},[in_metered]/[in_all_models],[in_metered]*[in_this_model]/[in_all_models]/[in_cars])"
    block.step("per_car", "Amount per car", "单车用量", f'IF([in_metered]="",[in_amount],{shared})')
    sharing = "&".join(f"[in_{key}]" for key in _SHARING)
    block.error('AND([in_metered]<>"",[in_amount]<>"")', "twice")
    block.error(f'AND([in_metered]="",[in_amount]<>"",{sharing}<>"")', "missing")
    is_blank = f'OR([in_shared_by]="",[in_all_models]="",IF({by_count},FALSE,OR([in_this_model]="",[in_cars]="")))'
    block.error(f'AND([in_metered]<>"",{is_blank})', "missing")
    block.error(
        f'AND([in_metered]<>"",IF(AND({by_count},[in_this_model]=""),N([in_cars]),N([in_this_model]))>N([in_all_models]))',
        "share_over",
    )


def add_legs(car: Car) -> Block:
    """The draft's transport: a share of a round trip's fuel, or freight in t·km."""
    rows = car.rows("transport")
    block = rows.block
    rows.pick(idle=["source"])
    rows.read(
        "leg", "mode", "mass_kg", "distance_km", "load_kg", "other_tkm", "amount", "unit", "factor", "density_kg_l"
    )
    rows.read("amount_kind", "factor_kind")
    rows.open_name("fuel", vocabulary(car.working, "energy", "gas", folded=True), "named")
    rows.done_reading()
    read_unit(block, "[in_unit]")
    block.step("fuelled", "Goes by its fuel", "是否按燃料计算", f'IF(AND([named]="",[kind]={per(car, "t·km")[0]}),0,1)')
    rows.need(["mode", "amount", "unit"])
    rows.need(["mass_kg", "distance_km", "load_kg", "fuel"], when="[fuelled]=1")
    block.error("AND([fuelled]=1,[in_distance_km]=0)", "missing")
    block.error("AND([fuelled]=1,N([in_mass_kg])>N([in_load_kg]))", "share_over")
    block.step("per_car", "Amount", "数量", "[in_amount]")
    block.step("what", "Counted as", "计为", "IF([fuelled]=1,[named],[in_mode])")
    detour = f"IF([in_mode]={car.working.said('air', 'mode')},{car.defaults.value('constant', 'air_detour_km')},0)"
    block.step("km", "Distance, with any detour", "距离（含绕行）", f"N([in_distance_km])+{detour}")
    share = "[in_mass_kg]*[km]/([in_load_kg]*[km]+N([in_other_tkm])*1000)"
    block.common(item=car.item("transport"), multiplier=f"IF([fuelled]=1,{share},1)")
    block.common(multiplier_is='IF([fuelled]=1,say_site,"")')
    _add_flow(car, rows, "[in_leg]", "[in_fuel]", "w_driving_grid", gas_by_conversion_factor=True)
    return block


def _add_flow(
    car: Car, rows: Rows, process: str, typed: str, grid: str, gas_by_conversion_factor: bool = False
) -> None:
    """From [what], [per_car], [kind] and [size]."""
    block = rows.block
    kg, litre, heat, emission = (per(car, symbol)[0] for symbol in ("kg", "L", "MJ", "kgCO2"))
    read_factor(car, rows, "factor", ("[kind]", "[size]"))
    block.step(
        "flow",
        "Place among the energies",
        "在能源表中的位置",
        "IF(N([per_car])=0,1,IFERROR(MATCH([what],w_flow_names,0),1))",
    )
    block.step(
        "sort", "1 energy, 2 steam, 3 coal, 4 gas, 5 goods", "1 能源，2 蒸汽，3 煤，4 气体，5 货物", _fact("sort")
    )
    block.step("fuel", "A fuel's unit", "燃料的基准单位", _fact("fuel"))
    # Heating values are printed per tonne or per 10,000 m3.
    heating = f'IF([fuel]="-",0,{default_at(_fact("heat"))}/IF([fuel]={kg},1,10000))'
    block.step("heat", "MJ per kg or L", "热值（MJ/kg 或 MJ/L）", heating)
    assumed = f'IF({_fact("density")}=0,"-",{default_at(_fact("density"))})'
    density = f'IF([fuel]<>{kg},"-",{first_of("[in_density_kg_l]", assumed)})'
    block.step("density", "Density in use", "采用的密度", density)
    by_volume = f"OR([kind]={litre},[kind]={emission})"
    has_factor = _fact("conversion" if gas_by_conversion_factor else "density")
    block.step(
        "burn_is",
        "Combustion's place",
        "燃烧参数的位置",
        f"IF(AND({by_volume},{has_factor}>0),{_fact('conversion')},{_fact('heat')})",
    )
    block.step("burn_kind", "Burned in", "燃烧量的基准单位", f"IF([burn_is]={_fact('heat')},[fuel],{litre})")
    block.step("burn_size", "Size of that unit", "折合基准单位", f"IF([fuel]={litre},1000,1)")
    block.step("burn_unit", "Unit", "单位", f'IF([fuel]={litre},"m3",[burn_kind])')
    by_carbon = f"[heat]*[burn_size]*{default_at(_fact('carbon'))}*({default_at(_fact('oxidation'))}/100)*44/12"
    block.step("by_carbon", "kgCO2 by its carbon", "按含碳量计算的因子", f'IF([fuel]="-","",{by_carbon})')
    block.step(
        "burn_factor",
        "Combustion factor",
        "燃烧因子",
        f"IF([burn_is]={_fact('heat')},[by_carbon],{default_at('[burn_is]')})",
    )
    of_fuel = f"IF([kind]={emission},[burn_kind],IF([kind]={heat},[fuel],[kind]))"
    is_co2 = f"AND([kind]={emission},[what]={car.working.said('CO2', 'gas')})"
    block.step("held_in", "Converted to", "换算后的基准单位", f'IF([fuel]="-",IF({is_co2},{kg},[kind]),{of_fuel})')
    scale = f'IF([fuel]="-",1,IF([kind]={emission},[burn_size]/[burn_factor],IF([kind]={heat},1/[heat],1)))'
    block.step("held", "Converted amount", "换算后的数量", f"N([per_car])*[size]*{scale}")

    def converted(kind: str) -> str:
        to_mass = f"IF([held_in]&{kind}={litre}&{kg},[held]*[density],{UNREAD})"
        across = f"IF([held_in]&{kind}={kg}&{litre},[held]/[density],{to_mass})"
        return f"IF([held_in]={kind},[held],{across})"

    block.step("burned", "Amount burned", "燃烧量", f'IF([fuel]="-","",{converted("[burn_kind]")}/[burn_size])')
    block.step("burned_at", "Place, if burned", "有燃烧时的位置", 'IF([fuel]="-","",[energy.#])')
    block.step("default_at", "Default factor's place", "缺省因子的位置", _fact("place"))
    block.step("default_kind", "Its base unit", "其基准单位", _fact("kind"))
    # Only the user's own factor can price steam by its heat, or goods by the piece.
    is_exempt = f'AND([own_factor]<>"",OR([sort]={_GOODS},AND([sort]={_STEAM},[kind]={heat})))'
    block.step(
        "needed", "Must fit the default's unit", "是否须换算为缺省单位", f"IF(OR([default_at]=0,{is_exempt}),0,1)"
    )
    block.step(
        "fitted",
        "In the default's unit",
        "按缺省单位的数量",
        f'IF([needed]=0,"",{converted("[default_kind]")}/{_fact("size")})',
    )
    from_form = ",".join(
        f'LEFT({rows.cell(key)},{len(FORM_SOURCE)})="{FORM_SOURCE}"' for key in ("source", "factor_source")
    )
    on_grid = f"AND([what]={car.working.said('electricity', 'energy')},NOT(OR({from_form})))"
    block.step("on_grid", "Takes the grid factor", "是否采用电网因子", f"IF({on_grid},1,0)")
    block.step("as_typed", "Is priced as metered", "是否按计量单位计算", 'IF(OR([own_factor]<>"",[default_at]=0),1,0)')
    default = f"IF([default_at]=0,0,IF([on_grid]=1,{grid},{default_at('[default_at]')}))"
    block.common(
        amount='IF(N([per_car])=0,"",IF([as_typed]=1,[per_car],[fitted]))',
        unit=f"IF([as_typed]=1,[in_unit],{_fact('symbol')})",
        factor=f'IF([own_factor]<>"",[own_factor],{default})',
        factor_is=f'IF([own_factor]<>"",[own_factor_is],IF([default_at]=0,say_assumption,IF([on_grid]=1,{grid}_is,[default_at])))',
        factor_from=f'IF([own_factor]<>"",[own_factor_from],IF([on_grid]=1,{grid}_from,""))',
    )
    name = f'IF(LEFT([what],1)="#",{typed},[what])'
    block.step(
        "title",
        "Process and name",
        "工序和名称",
        f'IF({process}="","",{process}&{car.quoted(Text(": ", "："))})&{name}',
    )
    block.common(label=f'[title]&IF([sort]={_GAS},{car.quoted(_ESCAPED)},IF([fuel]="-","",{car.quoted(_PRODUCED)}))')
    amount_kind(rows)
    as_lines(block)
    block.error(f"[sort]={_COAL}", "coal")
    block.error('AND(N([per_car])>0,[default_at]=0,[fuel]="-",[own_factor]="")', "no_factor")
    block.error(f"OR([burned]={UNREAD},[fitted]={UNREAD})", "wrong_unit")
    per_unit = f'IF(N([fitted])>0,{default_if_any("[default_at]")}*[fitted]/[per_car],"")'
    block.step("default", "Default factor per its unit", "按所填单位的缺省因子", per_unit)
    warn_of_factor(block, "[own_factor]", "[default]")


def add_combustion(car: Car, tables: list[str]) -> Block:
    given = sum(len(getattr(car.vehicle, name)) for name in tables)
    picked = Picked(car.working, "burning", Text("Combustion of fuels", "燃料的燃烧"), "energy", "burned_at", given, 20)
    block, of = picked.block, picked.of
    block.common(**{key: of(key) for key in ("item", "multiplier", "amount_is", "amount_from")})
    block.common(label=f"{of('title')}&{car.quoted(_BURNED)}", multiplier_is=f'{of("multiplier_is")}&""')
    block.common(amount=of("burned"), unit=of("burn_unit"), factor=of("burn_factor"), factor_is=of("burn_is"))
    as_lines(block)
    return block


def _add_shop(car: Car, block: Block) -> None:
    texts = (spelling + word for spelling in names.spellings("shop") for word in ("", *SHOP_WORDS))
    shops = {text: [names.label(shop, "shop")] for text in texts if (shop := shop_of(EnergyRow(process=text)))}
    table = car.working.spellings("shops", shops, folded=True)
    sort = f"IFERROR(VLOOKUP([named],w_flows,{len(_FACTS)},0),0)"
    is_energy = f"OR([kind]={per(car, 'MJ')[0]},AND({sort}>0,{sort}<={_COAL}))"
    block.step("is_energy", "Is energy", "是否为能源", f'IF([per_car]="",0,IF({is_energy},1,0))')
    shop = f"IFERROR(VLOOKUP([process_fold],{table},2,0),{car.working.said('whole_plant', 'shop')})"
    block.step("shop", "Ends the default of", "所取代的缺省工序", f'IF([is_energy]=1,{shop},"")')


def add_plant_defaults(car: Car) -> Block:
    """The whole plant's default, or each shop's, until it has its own amounts."""
    block = car.working.block("plant", "Default plant", "整车生产的缺省值")
    whole_plant = f"COUNTIF([production.shop],{car.working.said('whole_plant', 'shop')})"
    shops = {
        ("shop_factor", shop): (names.label(shop, "shop"), f"{whole_plant}+COUNTIF([production.shop],[label])")
        for shop in car.method.rows("shop_factor")
    }
    for key, (label, own) in (
        shops or {("production_factor", "production"): (item_label("production"), "COUNT([production.per_car])")}
    ).items():
        add_line(
            block,
            label=label,
            item=item_label("production"),
            amount=f'IF({own}=0,1,"")',
            unit="say_car",
            amount_is="say_default",
            factor=car.defaults.value(*key),
            factor_is=car.defaults.place(*key),
        )
    as_lines(block)
    own = f"SUM([plant.kgco2e],[production.kgco2e])+SUMIF([burning.item],{car.item('production')},[burning.kgco2e])"
    place = {
        "label": item_label("production"),
        "sheet": car.tables["production"].sheet,
        "row": car.first_row("production"),
    }
    car.working.check(
        place, warning=[(f"{rounded(f'({own})')}>SUM([plant.factor])*{FAR_FROM_DEFAULT_PLANT}", "far_plant")]
    )
    return block
