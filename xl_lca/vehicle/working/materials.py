"""Default masses and typed rows, and how like masses are added up and priced."""

from xl_lca.core import names
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import FLUIDS, GROUPS
from xl_lca.vehicle.ledger.entries import PACK
from xl_lca.vehicle.ledger.mass_checks import LEAST_AT_STAKE_KGCO2E, TONNES_FOR_KG
from xl_lca.vehicle.ledger.posting import list_group
from xl_lca.vehicle.methods.method import mass_column
from xl_lca.vehicle.result import item_label
from xl_lca.vehicle.working.car import NOT_READY, Car, as_lines
from xl_lca.vehicle.working.factors import amount_kind, read_factor
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.working.blocks import Block, among, first_of, rounded
from xl_lca.workbooks.working.places import default_at, default_if_any
from xl_lca.workbooks.working.reading import Picked, Usual, listed, vocabulary

# The steps that the blocks of masses have in the same columns.
SHARED = (
    *("material", "kg", "state", "fluid", "key", "weighs", "shown_key", "shown_kg", "mass", "unrounded", "stock"),
    *("first", "refill_at", "recycled", "recycled_at", "r_factor", "r_is", "r_from"),
)
_FACTS = {"factor": 2, "usage": 3, "fluid": 4, "cathode": 5}
_RECYCLED = Text(", recycled", "（再生）")
_FAR_FROM_DEFAULT = 20


def fact(what: str, material: str = "[material]") -> str:
    """A default's place, or 1 for yes. It is 0 for a material of the user's own."""
    return f"IFERROR(VLOOKUP({material},w_materials,{_FACTS[what]},0),0)"


def covers(car: Car, group: str) -> str:
    return car.on_list(among(group, "[bom.under]"), "FALSE")


def add_tables(car: Car) -> None:
    place, method = car.defaults.place, car.method
    rows = [
        [
            names.label(key, "material"),
            place("material_factor", key),
            place("usage_factor", key),
            int(key in FLUIDS),
            int("cathode" in key),
        ]
        for key in names.vocabulary("material").entries
    ]
    heading = (
        "Places of the factor and the usage; is a fluid; is a cathode",
        "因子和使用系数的位置；是否液体；是否正极",
    )
    car.working.table("materials", *heading, rows)
    priced = [[names.label(key, "material")] for key in method.rows("material_factor")]
    car.working.table("priced", "Materials with a default factor", "有缺省因子的材料", priced)
    groups = {
        text: method.group_of(names.find(text, "group", "key_part")) or ""
        for text in names.spellings("group", "key_part")
    }
    car.working.spellings("groups", {text: [item_label(key)] for text, key in groups.items() if key in method.groups})
    vocabulary(car.working, "material")


def add_defaults(car: Car) -> Block:
    method, place = car.method, car.defaults.place
    block = car.working.block("defaults", "Default masses", "缺省质量", idle=NOT_READY)
    keys = [(group, material) for group in method.groups for material in method.rows(f"{group}_share")]
    for group in dict.fromkeys(group for group, _ in keys):
        car.value(
            f"{group}_kg",
            *Text("{name}: default mass", "{name}：缺省质量").filled(name=item_label(group)),
            _group_kg(car, group),
        )
    block.given("label", "Name", "名称", [names.label(material, "material") for _, material in keys])
    block.given("item", "Item", "项目", [item_label(group) for group, _ in keys])
    block.step("material", "Material", "材料", "[label]")
    block.step("key", "Group and material", "组别和材料", '[item]&"|"&[material]')
    block.given("listed_as", "Its group in a list", "在清单中的组别", [item_label(list_group(*key)) for key in keys])
    block.given("whole", "Its group's mass", "所在组的质量", [Formula(f"w_{group}_kg") for group, _ in keys])
    shares = [
        Formula(car.by_powertrain(lambda each: place(f"{group}_share", material, method.share_column(each))))  # noqa: B023
        for group, material in keys
    ]
    block.given("amount_is", "Amount is", "数量类型", shares)
    block.step("share", "Share (%)", "占比（%）", default_at("[amount_is]"))
    share_of = "[whole]*([share]/100)"
    block.step("default", "Default mass", "缺省质量", share_of if method.key_parts else rounded(share_of))
    is_listed = car.on_list(f"OR({covers(car, '[listed_as]')},{among('[key]', '[bom.weighs]')})", "FALSE")
    block.step("shown_kg", "Mass if left blank", "留空时的质量", f"IF({is_listed},0,[default])")
    block.step("shown_key", "For the Materials sheet", "供“材料”表查找", "[key]")
    is_ended = f"OR({is_listed},{among('[key]', '[materials.weighs]')}{'' if method.key_parts else ',[share]=0'})"
    block.step("state", "Counted as", "计入方式", f'IF({is_ended},"",say_default)')
    block.step("kg", "In the car", "车上质量", 'IF([state]="",0,[default])')
    block.given("is_fluid", "Is a fluid", "是否液体", [int(list_group(*key) == "fluids") for key in keys])
    block.step(
        "fluid",
        "Refilled as",
        "按何种液体更换",
        f'IF(AND([state]<>"",{_among_fluids(car, "[is_fluid]=1")}),[material],"")',
    )
    own = 'IFERROR(INDEX([materials.in_usage_factor],MATCH([key],[materials.usage_key],0)),"")'
    block.step("own_usage", "Own usage factor", "自填使用系数", own)
    add_usage(car, block, "[own_usage]")
    block.common(factor_is=fact("factor"), unit='"kg"', amount='IF([kg]>0,[kg],"")')
    block.common(factor=_if_rounded(car, default_at("[factor_is]")))
    _as_material_lines(block)
    return block


def _group_kg(car: Car, group: str) -> str:
    if car.method.key_parts:
        return "w_curb_mass_kg-SUM([whole.taken])"
    share = default_at(car.by_powertrain(lambda each: car.defaults.place("group_share", group, mass_column(each))))
    return rounded(f"w_curb_mass_kg*({share}/100)")


def _among_fluids(car: Car, by_group: str) -> str:
    """Where fluids are no group, a fluid is known by its name or by its number of replacements."""
    if "fluids" in car.method.groups:
        return by_group
    return f"OR({by_group},{fact('fluid')}=1,{among('[material]', '[replacements.counted]')})"


def fluid_step(car: Car, block: Block, key: str, group: str, is_counted: str) -> None:
    is_fluid = _among_fluids(car, f"{group}={car.item('fluids')}")
    block.step(key, "Refilled as", "按何种液体更换", f'IF({is_counted},IF({is_fluid},[material],""),"")')


def _if_rounded(car: Car, value: str) -> str:
    is_rounded = car.is_in("[item]", lambda method: method.rounded_groups)
    return value if is_rounded == "FALSE" else f"IF({is_rounded},{rounded(value)},{value})"


def add_usage(car: Car, block: Block, own: str) -> None:
    has_losses = car.is_in("[item]", lambda method: method.groups_with_losses)
    kind = f'IF({own}<>"",say_site,IF({fact("usage")}=0,say_assumption,{fact("usage")}))'
    block.step("loses", "Has losses", "是否计损耗", f"IF({has_losses},1,0)")
    block.common(multiplier_is=f'IF([loses]=1,{kind},"")')
    usage = f"IF(ISNUMBER([multiplier_is]),{default_at('[multiplier_is]')}/100,IF([multiplier_is]=say_site,{own},1))"
    block.common(multiplier=usage)


def add_price(block: Block, own: str, own_is: str, own_from: str) -> None:
    block.step("unrounded", "Factor, unrounded", "因子（未修约）", first_of(own, "[default]"))
    block.common(factor_is=f'IF({own}="",[default_at],{own_is})', factor_from=f'IF({own}="","",{own_from})')


def add_default_factor(block: Block) -> None:
    block.step("default_at", "Default factor's place", "缺省因子的位置", fact("factor"))
    block.step("default", "Default factor", "缺省因子", default_if_any("[default_at]"))


def add_stock(car: Car, block: Block, is_recycled: bool = False) -> None:
    """Like masses are added up in the first of their rows, and only then rounded."""
    is_default = "IF(OR(ISNUMBER([factor_is]),[factor_is]=say_default),1,0)"
    alike = '&"|"&'.join(("[item]", "[material]", "[fluid]", "[unrounded]", "[multiplier]", is_default))
    block.step("stock", "What makes masses alike", "同类判别键", f'IF([mass]>0,{alike}&"|{int(is_recycled)}","")')
    block.step("first", "First like row", "首个同类行", 'IF([stock]="","",MATCH([stock],[stocks.stock],0))')
    total = 'IF([first]=[stocks.#],SUMIF([stocks.first],[first],[stocks.mass]),"")'
    block.step("total", "Like masses, added up", "同类质量合计", total)
    for key, value in (("amount", "[total]"), ("factor", "[unrounded]")):
        block.common(**{key: f'IF([total]="","",{_if_rounded(car, value)})'})
    block.common(unit='"kg"')
    _as_material_lines(block)


def _as_material_lines(block: Block) -> None:
    block.step("refill_at", "Place, if refilled", "需更换时的位置", 'IF(OR([amount]="",[fluid]=""),"",[masses.#])')
    as_lines(block)


def add_recycled_steps(block: Block, kg: str, factor: tuple[str, str, str]) -> None:
    block.step("recycled", "Recycled mass to price", "需计算的再生质量", kg)
    block.step("recycled_at", "Place, if recycled", "有再生质量时的位置", 'IF([recycled]>0,[weighed.#],"")')
    for key, formula, en, zh in zip(
        ("r_factor", "r_is", "r_from"),
        factor,
        ("Recycled factor in use", "Its kind", "Its source"),
        ("采用的再生因子", "其类型", "其来源"),
        strict=True,
    ):
        block.step(key, en, zh, formula)


def is_gas_error(car: Car, block: Block, fold: str) -> None:
    is_gas = f"ISTEXT(VLOOKUP({fold},{vocabulary(car.working, 'gas', folded=True)},2,0))"
    where = f"[item]={car.item('fluids')}" if "fluids" in car.method.groups else "TRUE"
    block.error(f'AND([material]<>"",{where},{is_gas})', "gas_as_material")


def add_typed(car: Car) -> Block:
    rows = car.rows("materials")
    block, group, material = rows.block, rows.cell("group", "[#]"), rows.cell("material", "[#]")
    named = f"IF({rows.is_total(f'TRIM({group})')},[^materials_heading],TRIM({group}))"
    heading = rows.along("heading", Text("group", "组别"), f'IF(TRIM({group})="",[^materials_heading],{named})', "?")
    usual = {
        "group": Usual(f'IF({material}="","",{heading})', "w_groups", car.method.groups),
        "material": Usual(material, "w_priced", car.method.rows("material_factor")),
    }
    rows.pick(idle=["group", "material", "source"], usual=usual)
    block.step("typed_group", "Group", "组别", "INDEX([strips.materials_heading],[n])")
    rows.step("in_group", rows.fields["group"].label, listed("[typed_group]", "w_groups"))
    rows.open_name("material", vocabulary(car.working, "material", folded=True))
    rows.read("mass_kg", "factor", "recycled_kg", "recycled_factor", "usage_factor", "amount_kind", "factor_kind")
    block.error('OR([in_group]="!!",[material]="!!")', "unread")
    block.error('COUNTIF([in_mass_kg]:[in_factor_kind],"!!")>0', "unread")
    rows.need(["material"])
    for key in ("factor", "recycled_factor"):
        read_factor(car, rows, key)
    block.common(item="[in_group]", label='IF(LEFT([material],1)="#",[in_material],[material])')
    block.step("key", "Group and material", "组别和材料", '[item]&"|"&[material]')
    block.step("has_mass", "Has a mass", "是否填写质量", 'IF(OR([in_mass_kg]<>"",N([in_recycled_kg])>0),1,0)')
    block.step("typed_kg", "Mass as typed", "填写的质量", "N([in_mass_kg])+N([in_recycled_kg])")
    block.step("in_list", "The list has it", "清单中已有", car.on_list(f"IF({among('[key]', '[bom.weighs]')},1,0)"))
    block.step("weighs", "Stands for", "代表的组别和材料", 'IF([has_mass]>[in_list],[key],"")')
    is_carried = f"OR([item]<>{car.item(PACK)},w_has_battery=1)"
    block.step("state", "Counted as", "计入方式", f'IF([weighs]="","",IF({is_carried},say_weighed,say_left_out))')
    block.step("kg", "In the car", "车上质量", 'IF([state]="",0,[typed_kg])')
    block.step("mass", "Primary mass to price", "需计算的原生质量", "IF([state]=say_weighed,N([in_mass_kg]),0)")
    recycled = ("[own_recycled_factor]", "[own_recycled_factor_is]", "[own_recycled_factor_from]")
    add_recycled_steps(block, "IF([state]=say_weighed,N([in_recycled_kg]),0)", recycled)
    block.step("usage_key", "Its usage factor is for", "使用系数的适用对象", 'IF([in_usage_factor]="","",[key])')
    fluid_step(car, block, "fluid", "[item]", "[state]=say_weighed")
    add_default_factor(block)
    add_price(block, "[own_factor]", "[own_factor_is]", "[own_factor_from]")
    add_usage(car, block, "[in_usage_factor]")
    amount_kind(rows)
    add_stock(car, block)
    if car.has_list:
        _add_offers(car, block)
    _check_typed(car, block)
    return block


def _add_offers(car: Car, block: Block) -> None:
    """A row's factors go to the list's lines of its material. One with no mass comes first."""
    prices = '[own_factor]&"|"&[own_recycled_factor]&"|"&[in_usage_factor]'
    block.step("prices", "Its factors", "各因子", f'IF({prices}="||","",{prices})')
    block.step("own", "A material of your own", "自有材料", 'IF(AND([default]="",[own_factor]<>""),[material],"")')
    is_first = 'IF([own]="",FALSE,MATCH([own],[materials.own],0)=[#])'
    block.step("own_at", "Place, if its first row", "首次出现的位置", f'IF({is_first},[#],"")')
    for name, key, is_free in (
        ("offer", "[key]", "[has_mass]<=[in_list]"),
        ("own_offer", "[material]", among("[material]", "[materials.own]")),
    ):
        block.step(
            f"bare_{name}",
            "Factors without a mass, for",
            "无质量的因子适用于",
            f'IF(AND([prices]<>"",[has_mass]=0),{key},"")',
        )
        is_preferred = f"OR([has_mass]=0,ISERROR(MATCH({key},[materials.bare_{name}],0)))"
        block.step(
            name, "Prices the list's", "为清单定价的对象", f'IF(AND([prices]<>"",{is_free},{is_preferred}),{key},"")'
        )
        first = f"INDEX([materials.prices],MATCH([{name}],[materials.{name}],0))"
        block.error(f'IF([{name}]="",FALSE,AND({among(f"[{name}]", "[bom.offer]")},{first}<>[prices]))', "two_prices")
    within = car.item("fluids"), car.item("parts")
    listed_as = "[item]" if not car.method.key_parts else f"IF({fact('fluid')}=1,{within[0]},{within[1]})"
    if car.method.key_parts:
        is_own_group = ",".join(f"[item]={car.item(group)}" for group in car.method.groups if group in GROUPS)
        listed_as = f"IF(OR({is_own_group}),[item],{listed_as})"
    block.step("listed_as", "Its group in a list", "在清单中的组别", listed_as)
    is_used = f"OR({covers(car, '[item]')},{covers(car, '[listed_as]')},COUNTIF([bom.price],[#])>0)"
    block.step("for_list", "Its factors are for the list", "因子用于清单", f'IF(AND([prices]<>"",{is_used}),1,0)')
    block.warning("AND([in_list]=1,[typed_kg]>0)", "in_list")


def _check_typed(car: Car, block: Block) -> None:
    is_gas_error(car, block, "[material_fold]")
    block.error('AND([unrounded]="",OR(N([in_mass_kg])>0,N([in_recycled_kg])=0))', "no_factor")
    block.error('AND([weighs]<>"",N([in_recycled_kg])>0,[own_recycled_factor]="")', "no_factor")
    block.error('AND([default]="",[own_factor]="",[own_recycled_factor]="")', "no_factor")
    block.error(
        'IF(w_ready=1,AND([weighs]<>"",MAX(N([in_mass_kg]),N([in_recycled_kg]))>w_curb_mass_kg),FALSE)',
        "heavier_than_car",
    )
    is_alone = f"[has_mass]+{car.on_list('[for_list]')}=0"
    takes = f"AND({among('[key]', '[defaults.key]')},ISERROR(MATCH([key],[materials.massed],0)))"
    block.step("massed", "Has a mass for", "已填质量的对象", 'IF([has_mass]=1,[key],"")')
    block.step(
        "on_default",
        "With no mass: takes the default",
        "无质量时是否取缺省值",
        f'IF({is_alone},IF(w_ready=0,1,IF({takes},1,0)),"")',
    )
    block.error('AND([on_default]=0,[own_factor]&[own_recycled_factor]<>"")', "needs_mass")
    is_other = 'OR(AND([own_factor]<>"",[own_factor]<>[default]),AND([own_recycled_factor]<>"",[in_recycled_kg]=""))'
    block.error(f"AND([on_default]=1,{is_other})", "needs_mass")
    block.step("bare_usage", "A usage factor alone, for", "仅使用系数的适用对象", 'IF([on_default]="","",[usage_key])')
    block.error('IF([bare_usage]="",FALSE,MATCH([bare_usage],[materials.bare_usage],0)<>[#])', "twice")
    warn_of_factor(block, "[own_factor]", "[default]")
    # What a typed mass ends, if it is all that its material has.
    default = "N(IFERROR(INDEX([defaults.default],MATCH([key],[defaults.key],0)),0))"
    ends = f'IF([weighs]="",0,IF(MATCH([key],[materials.weighs],0)=[#],{default},0))'
    block.step("ends", "Default mass that it ends", "所取代的缺省质量", ends)
    block.step(
        "all_kg",
        "Its material's typed mass",
        "该材料的填写质量合计",
        "IF([ends]=0,0,SUMIF([materials.weighs],[key],[materials.kg]))",
    )
    block.warning(f"AND([all_kg]>0,[all_kg]<[ends]*{TONNES_FOR_KG:G})", "tonnes")
    lost = "([ends]-[all_kg])"
    deficit = "SUMIF([defaults.item],[item],[defaults.default])-SUMIF([masses.item],[item],[masses.kg])"
    at_stake = f"{lost}*N([default])>{LEAST_AT_STAKE_KGCO2E}"
    block.warning(f"IF(AND([all_kg]>0,[all_kg]<[ends]/3,{at_stake}),{deficit}>{lost}/2,FALSE)", "ends_default")


def warn_of_factor(block: Block, own: str, default: str) -> None:
    is_far = f"OR({own}>{default}*{_FAR_FROM_DEFAULT},{own}<{default}/{_FAR_FROM_DEFAULT})"
    block.step(
        "replaces",
        "Replaces a default factor",
        "是否取代缺省因子",
        f"IF(AND(COUNT({own},{default})=2,[own_factor_at]>=0),1,0)",
    )
    block.warning(f"IF([replaces]=1,{is_far},FALSE)", "far_factor")


def add_recycled(car: Car) -> Block:
    vehicle = car.vehicle
    kinds = {
        (line.grade, line.group, line.material, line.recycled_factor, line.role)
        for line in vehicle.bom
        if line.recycled_kg
    }
    most = sum(bool(row.recycled_kg) for row in vehicle.materials) + len(kinds)
    picked = Picked(car.working, "recycled", Text("Recycled masses", "再生材料"), "weighed", "recycled_at", most, 20)
    block, of = picked.block, picked.of
    block.common(label=f"{of('label')}&{car.quoted(_RECYCLED)}", factor_is=of("r_is"), factor_from=of("r_from"))
    block.common(**{key: of(key) for key in ("item", "multiplier", "multiplier_is", "amount_is", "amount_from")})
    for key, source, en, zh in (
        ("material", "material", "Material", "材料"),
        ("fluid", "fluid", "Refilled as", "按何种液体更换"),
        ("mass", "recycled", "Recycled mass", "再生质量"),
        ("unrounded", "r_factor", "Factor, unrounded", "因子（未修约）"),
    ):
        block.step(key, en, zh, of(source))
    if "recycled" in car.method.formulas:
        block.common(clause=car.clause("recycled"))
    add_stock(car, block, is_recycled=True)
    return block
