"""The parts list. Each kind of line is placed and priced once."""

from collections.abc import Callable
from functools import partial

from xl_lca.core import names
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import FORM_SOURCE, GROUPS
from xl_lca.vehicle.ledger.entries import PACK
from xl_lca.vehicle.ledger.parts_list import CUT_OFF, own_materials
from xl_lca.vehicle.working import materials
from xl_lca.vehicle.working.car import Car
from xl_lca.vehicle.working.factors import amount_kind, read_factor
from xl_lca.vehicle.working.list_kinds import KIND_OF_ROW, SPARE_MAPPINGS, add_kinds
from xl_lca.workbooks.drawing.canvas import Formula
from xl_lca.workbooks.working.blocks import Block, among, first_of
from xl_lca.workbooks.working.reading import Picked, Rows, fold, vocabulary

_SPARE_NAMES = 10
_NAMES_TO_A_STEP = 5
_MIXTURES = (*"+&,;/、和与", " and ", " with ")


def _from(place: str, block: str, key: str) -> str:
    return f'IF([{place}]=0,"",INDEX([{block}.{key}],[{place}]))'


def add_mappings(car: Car) -> None:
    own = sum(row.is_own for row in car.vehicle.mappings)
    rows = car.rows("mappings", min(len(car.drawn["mappings"]) + 10, own + SPARE_MAPPINGS))
    block = rows.block
    rows.pick(idle=["grade", "listed_kg", "placed_as", "rule", "factor_source"])
    rows.read("grade", "group", "factor", "factor_kind")
    rows.open_name("material", vocabulary(car.working, "material", folded=True))
    rows.done_reading()
    read_factor(car, rows, "factor")
    fold(block, "grade", rows.fields["grade"].label, "[in_grade]")
    block.step(
        "key",
        "Is for the grade",
        "适用的牌号",
        'IF(OR([in_grade]="",[material]&[in_group]&[in_factor]=""),"","#"&[grade_fold])',
    )
    block.common(label="[in_grade]")
    block.error('IF([key]="",FALSE,MATCH([key],[mappings.key],0)<>[#])', "twice")


def add_list(car: Car) -> Rows:
    rows = add_kinds(car)
    _check_numbers(car, rows)
    rows.read("grade", "group", "key_part", "role", "factor", "recycled_factor", "factor_kind")
    rows.open_name("material", vocabulary(car.working, "material", folded=True), "as_listed")
    rows.done_reading()
    for key in ("factor", "recycled_factor"):
        read_factor(car, rows, key)
    _map(car, rows)
    _place(car, rows.block)
    _weigh(car, rows)
    _refill(car, rows)
    _price(car, rows)
    return rows


def _check_numbers(car: Car, rows: Rows) -> None:
    """Whole columns are checked. Once one has a fault, its first faulty line is found by halving."""
    working = car.working
    block = working.block("halving", "Looking for a faulty line", "查找有误的行")
    block.given("leap", "Rows to leap", "步长", [2**power for power in reversed(range(rows.reach.bit_length()))])

    def down_to(name: str, last: str) -> str:
        return f"INDEX({name},1):INDEX({name},{last})"

    def unread(key: str, last: str) -> str:
        cells = down_to(rows.name(key), last)
        return f'{last}-1-COUNTBLANK({cells})<>COUNTIF({cells},">=0")'

    def incomplete(last: str) -> str:
        kinds, masses = down_to(KIND_OF_ROW, last), down_to(rows.name("mass_kg"), last)
        return f'COUNT({kinds},{masses})<>2*COUNTIFS({kinds},">0",{masses},">=0")'

    def over(recycled: str, mass: str) -> str:
        # Any text is above any number.
        return f"SUMPRODUCT(({recycled}>{mass})*({recycled}<1E+12))>0"

    names_of = rows.name("recycled_kg"), rows.name("mass_kg")
    faults: list[tuple[str, str, Callable[[str], str], str]]
    faults = [(key, "unread", partial(unread, key), "") for key in ("mass_kg", "recycled_kg", "quantity")]
    faults.append(("mass_kg", "line_mass", incomplete, ""))
    in_all = f"IF(w_recycled_lines=0,FALSE,{over(*names_of)})"
    faults.append(
        ("recycled_kg", "recycled_over", lambda last: over(*(down_to(name, last) for name in names_of)), in_all)
    )
    for at, (key, problem, is_faulty, anywhere) in enumerate(faults):
        label, has_fault = rows.fields[key].label, anywhere or is_faulty(str(rows.reach))
        working.value(f"fault{at}", f"{label.en}: has a fault", f"{label.zh}：是否有误", f"IF({has_fault},1,0)")
        tried = f'IF(w_fault{at}=0,"",MIN(N([^sound{at}])+[leap],{rows.reach}))'
        block.step(f"tried{at}", f"{label.en}: rows tried", f"{label.zh}：试查行数", tried)
        sound = f'IF(w_fault{at}=0,"",IF({is_faulty(f"[tried{at}]")},N([^sound{at}]),[tried{at}]))'
        block.step(f"sound{at}", "Rows with no fault", "无误的行数", sound)
        row = Formula(f"{rows.heading['row']}+MAX([halving.sound{at}])")
        working.check(rows.heading | {"label": label, "row": row}, [(f"w_fault{at}=1", problem)])


def _map(car: Car, rows: Rows) -> None:
    block = rows.block
    block.step("mapped_group", "Your group", "自定组别", _from("mapping", "mappings", "in_group"))
    block.step("mapped", "Your material", "自定材料", _from("mapping", "mappings", "material"))
    block.step("mapped_factor", "Your factor", "自定因子", _from("mapping", "mappings", "own_factor"))
    block.step("group", "Group in use", "采用的组别", first_of("[mapped_group]", "[in_group]", car.item("parts")))
    block.step("named", "Material, with your mapping", "材料（含自定归类）", first_of("[mapped]", "[as_listed]"))
    from_form = ",".join(
        f'LEFT({rows.cell(key)},{len(FORM_SOURCE)})="{FORM_SOURCE}"' for key in ("source", "factor_source")
    )
    takes = f'AND([mapped_factor]<>"",OR([own_factor]="",[own_factor]=[mapped_factor]),NOT(OR({from_form})))'
    block.step("takes", "Takes your factor", "是否采用自定因子", f"IF({takes},1,0)")
    block.step("line_factor", "The line's factor", "该行的因子", "IF([takes]=1,[mapped_factor],[own_factor])")
    block.step(
        "consumed", "Is a form's amount", "是否表单消耗量", f"IF([in_role]={car.working.said('consumed', 'role')},1,0)"
    )
    block.step(
        "replaced",
        "Is replaced by a form",
        "是否被表单取代",
        f"IF([in_role]={car.working.said('replaced', 'role')},1,0)",
    )


def _place(car: Car, block: Block) -> None:
    """A line with no factor may be, or may name, one of the user's own materials."""
    is_open = f'AND([line_factor]="",[mapped]="",[consumed]=0,{materials.fact("factor", "[named]")}=0)'
    block.step("open", "Has no factor yet", "是否尚无因子", f"IF({is_open},1,0)")
    graded = 'IFERROR(VLOOKUP([grade_fold],w_material_folded,2,0),"#"&[grade_fold])'
    block.step(
        "graded", "The grade as a material", "牌号视为材料", f'IF([open]=0,"",IF(LEFT([named],1)="#",[named],{graded}))'
    )
    is_own = 'IF({0}="",FALSE,' + among("{0}", "[materials.own]") + ")"
    exact = f'IF({is_own.format("[named]")},[named],IF({is_own.format("[graded]")},[graded],""))'
    block.step("exact", "Your material, by its name", "同名的自有材料", f'IF([open]=0,"",{exact})')
    text = 'IF(OR([open]=0,[exact]<>""),"",LOWER(IF(LEFT([named],1)="#",[in_material],[in_grade])))'
    block.step("text", "Text to search", "待查找的文字", text)
    own = _add_own_names(car)
    hits = "0"
    for first in range(1, own.height + 1, _NAMES_TO_A_STEP):
        slots = range(first, min(first + _NAMES_TO_A_STEP, own.height + 1))
        marks = "+".join(f"ISNUMBER(FIND(w_own{at},[text]))*{1000 + at}" for at in slots)
        heading = ("1,000 for each name in it, and its place", "所含名称（1000 加位置）")
        block.step(
            key := "hits" if slots[-1] == own.height else f"hits{first}", *heading, f'IF([text]="",0,{hits}+{marks})'
        )
        hits = f"[{key}]"
    block.step(
        "word", "The name that it holds", "所含的名称", 'IF(OR([hits]=0,[hits]>2000),"",INDEX([own.word],[hits]-1000))'
    )
    beside = 'MID(" "&[text],FIND([word],[text]),1)&MID([text],FIND([word],[text])+LEN([word]),1)'
    block.step("beside", "What stands beside the name", "名称两侧的字符", f'IF([word]="","",{beside})')
    mixes = "+".join(f'ISNUMBER(FIND("{mark}",[text]))' for mark in _MIXTURES[:5])
    block.step("mixes", "Marks of a mixture", "混合物的标志", f'IF([word]="",1,{mixes})')
    mixes = "+".join(f'ISNUMBER(FIND("{mark}",[text]))' for mark in _MIXTURES[5:])
    block.step("mixed", "Further marks", "其他标志", f'IF([word]="",1,[mixes]+{mixes})')
    is_sure = "AND(EXACT([beside],UPPER([beside])),[mixed]=0)"
    found = f'IF([hits]=0,IF(LEFT([named],1)="#",[named],""),IF({is_sure},INDEX([own.material],[hits]-1000),"?"))'
    block.step("material", "Material in use", "采用的材料", f"IF([open]=0,[named],{first_of('[exact]', found)})")
    block.error('[material]="?"', "unsure_grade")
    _check_other_names(car, block)
    typed = f'IF([mapped]<>"",{_from("mapping", "mappings", "in_material")},{first_of("[in_material]", "[in_grade]")})'
    block.common(label=f'IF(OR([material]="",LEFT([material],1)="#"),{typed},[material])')


def _add_own_names(car: Car) -> Block:
    """Gnumeric can't search a text for each cell of a range, so each name has a defined name."""
    most = len(own_materials(car.vehicle, car.method))
    picked = Picked(
        car.working, "own", Text("Your own materials", "自有材料"), "materials", "own_at", most, _SPARE_NAMES
    )
    picked.block.step("material", "Material", "材料", picked.of("own"))
    word = f'IF([n]="","¤",LOWER({picked.of("in_material")}))'
    picked.block.step("word", "Its name, to look for", "用于查找的名称", word, is_gated=False)
    for at in range(picked.block.height):
        car.working.name(f"w_own{at + 1}", "own", "word", at)
    return picked.block


def _check_other_names(car: Car, block: Block) -> None:
    """A material that only another method lists may be named by any of its spellings."""
    block.step("unplaced_text", "Its text, if unplaced", "未归类时的文字", 'IF([material]="",[text],"")')
    for text, key in names.vocabulary("material").spellings.items():
        if not car.method.material_factor(key):
            found = f'MATCH("*{text.lower()}*",[bom.unplaced_text],0)'
            row = Formula(f"IFERROR(INDEX([bom.row],{found}),0)")
            is_named = f"AND([row]>0,{among(car.material(key), '[materials.own]')})"
            place = {"label": names.label(key, "material"), "sheet": car.tables["bom"].sheet, "row": row}
            car.working.check(place, [(is_named, "unsure_grade")])


def _weigh(car: Car, rows: Rows) -> None:
    block, method = rows.block, car.method
    block.step("own_kg", "Without forms' amounts", "不含表单消耗量", "IF([consumed]=1,0,[listed])")
    under, item = "[group]", "[under]"
    if method.key_parts:
        is_key_part = f'AND([group]={car.item("parts")},[in_key_part]<>"",[in_key_part]<>{car.item("remaining")})'
        under, item = f"IF({is_key_part},[in_key_part],[group])", "VLOOKUP([under],w_groups,2,0)"
    block.step("under", "Listed under", "所属部分", under)
    block.common(item=item)
    is_whole = f"AND([under]={car.item(PACK)},w_battery=say_by_kwh)"
    is_whole = f"OR({is_whole},{among('[under]', '[certified_parts.certified]')})" if method.key_parts else is_whole
    is_priced = f'OR([material]="",AND([item]={car.item(PACK)},w_has_battery=0))'
    counted = f'IF(AND([material]="",[replaced]=1),say_weighed,IF({is_priced},say_left_out,say_weighed))'
    block.step("is_whole", "Its part is priced whole", "所属部件是否整体计算", f"IF({is_whole},1,0)")
    block.step("state", "Counted as", "计入方式", f'IF(OR([listed]=0,[is_whole]=1),"",{counted})')
    block.step("kg", "In the car", "车上质量", 'IF([state]="",0,IF([material]="",[listed],[own_kg]))')
    block.step("key", "Group and material", "组别和材料", '[item]&"|"&[material]')
    block.step("weighs", "Stands for", "代表的组别和材料", 'IF(AND([kg]>0,[material]<>""),[key],"")')
    block.step("shown_key", "For the Materials sheet", "供“材料”表查找", "[key]")
    block.step("shown_kg", "Mass if left blank", "留空时的质量", "[kg]")
    is_cathode = f'OR({materials.fact("cathode")}=1,ISNUMBER(FIND("cathode",[material])))'
    is_cells = f'AND(LEFT([material],1)="#",OR(N([line_factor])>0,{among("[material]", "[materials.own]")}))'
    in_pack = f'IF([material]="",1,IF({is_cathode},2,IF({is_cells},3,4)))'
    block.step(
        "is_pack",
        "Is of the battery",
        "是否属于动力电池",
        f"IF(AND([group]={car.item(PACK)},[replaced]=0,[listed]>0),1,0)",
    )
    block.step(
        "in_pack",
        "1 unplaced, 2 cathode, 3 cells, 4 other",
        "1 未归类，2 正极，3 电芯，4 其他",
        f"IF([is_pack]=0,0,{in_pack})",
    )
    is_unplaced = 'AND([state]=say_left_out,[material]="")'
    grade = first_of("[grade_fold]", "[named]")
    block.step("grade_key", "Unplaced grade", "未归类的牌号", f'IF({is_unplaced},[group]&"|"&{grade},"")')
    block.step("grade_at", "Its first row", "其首行", 'IF([grade_key]="","",MATCH([grade_key],[bom.grade_key],0))')
    whole = "SUMIF([bom.group],[group],[bom.own_kg])"
    share = f"IF({whole}=0,1,ROUND(SUMIF([bom.grade_at],[grade_at],[bom.listed])/{whole},12))"
    block.step("share", "Its share of the group", "占所在组的比例", f"IF([grade_at]=[#],{share},0)")
    block.error(f"[share]>{CUT_OFF}", "unplaced")
    block.error("IF(w_ready=1,[kg]>w_curb_mass_kg,FALSE)", "heavier_than_car")
    block.warning("IF([share]>0,[#]=MIN([bom.grade_at]),FALSE)", "left_out_grades")


def _refill(car: Car, rows: Rows) -> None:
    """A form is refilled only if its part is one fluid."""
    block = rows.block
    number = f'IF({rows.cell("part_number")}="",{rows.cell("part")},{rows.cell("part_number")})'
    part = f'SUBSTITUTE(SUBSTITUTE({rows.cell("supplier")}&"|"&{number},"*","＊"),"?","？")'
    block.step("part", "Supplier and part", "供应商和零件", f'IF(OR([in_role]="",[state]=""),"","#"&{part})')
    block.step("of_part", "Its first row", "其首行", 'IF([part]="","",MATCH([part],[bom.part],0))')
    is_fluid = f"AND([replaced]=1,[group]={car.item('fluids')})"
    block.step("fluid_part", "A replaced fluid of", "被取代的液体所属零件", f'IF({is_fluid},[of_part],"")')
    first = 'IFERROR(INDEX([bom.material],MATCH([of_part],[bom.fluid_part],0)),"")'
    block.step("part_fluid", "The part's first fluid", "该零件的首种液体", f'IF([of_part]="","",{first})')
    is_other = 'AND([replaced]=1,OR([fluid_part]="",[material]<>[part_fluid]))'
    block.step("mixed_part", "Makes a mixture of", "使其成为混合物的零件", f'IF({is_other},[of_part],"")')
    materials.fluid_step(car, block, "own_fluid", "[group]", 'AND([state]=say_weighed,[material]<>"")')
    by_form = 'IF([of_part]="","",IF(COUNTIF([bom.mixed_part],[of_part])=0,[part_fluid],""))'
    block.step("fluid", "Refilled as", "按何种液体更换", f"IF([consumed]=1,{by_form},[own_fluid])")
    block.error('IF([fluid_part]="",FALSE,COUNTIFS([bom.of_part],[of_part],[bom.consumed],1)=0)', "form_lines")


def _price(car: Car, rows: Rows) -> None:
    block = rows.block
    offer = f'IF({among("[material]", "[materials.own_offer]")},[material],"")'
    within = [part for part in car.method.key_parts if part not in GROUPS]
    if within:
        is_within = "OR(" + ",".join(f"[item]={car.item(part)}" for part in within) + ")"
        block.step(
            "wider",
            "Or else priced as",
            "其次按此定价",
            f'IF({is_within},{car.item("remaining")}&"|"&[material],[key])',
        )
        offer = f"IF({among('[wider]', '[materials.offer]')},[wider],{offer})"
    offer = f"IF({among('[key]', '[materials.offer]')},[key],{offer})"
    block.step("offer", "Priced under Materials as", "按“材料”表中此项定价", f'IF([weighs]="","",{offer})')
    row = "IFERROR(MATCH([offer],[materials.offer],0),MATCH([offer],[materials.own_offer],0))"
    block.step("price", "That row's place", "该行的位置", f'IF([offer]="",0,{row})')
    for suffix, en, zh in (
        ("", "Own factor", "自填因子"),
        ("_is", "Its kind", "其类型"),
        ("_from", "Its source", "其来源"),
    ):
        of_line = f"IF([takes]=1,{_from('mapping', 'mappings', f'own_factor{suffix}')},[own_factor{suffix}])"
        typed = _from("price", "materials", f"own_factor{suffix}")
        block.step(f"chosen{suffix}", en, zh, f'IF([line_factor]="",{typed},{of_line})')
    materials.add_default_factor(block)
    materials.add_price(block, "[chosen]", "[chosen_is]", "[chosen_from]")
    block.step(
        "own_usage",
        "Own usage factor",
        "自填使用系数",
        f"IF([consumed]=1,1,{_from('price', 'materials', 'in_usage_factor')})",
    )
    materials.add_usage(car, block, "[own_usage]")
    block.step("priced", "Is priced", "是否计算", "IF(AND([state]=say_weighed,[replaced]=0),1,0)")
    factor, kind, source = (
        f'IF([own_recycled_factor]="",{_from("price", "materials", key)},[{key}])'
        for key in ("own_recycled_factor", "own_recycled_factor_is", "own_recycled_factor_from")
    )
    materials.add_recycled_steps(
        block, 'IF(AND([priced]=1,[r_factor]<>""),[listed_recycled],0)', (factor, kind, source)
    )
    block.step(
        "mass", "Primary mass to price", "需计算的原生质量", "IF([priced]=1,MAX(ROUND([listed]-[recycled],9),0),0)"
    )
    amount_kind(rows)
    materials.add_stock(car, block)
    block.error('AND([mass]>0,[unrounded]="")', "no_factor")
    is_checked = 'AND([priced]=1,[line_factor]&[own_recycled_factor]<>"",LEFT([material],1)="#")'
    block.step("maybe_gas", "Own name, to check", "待检查的自有名称", f'IF({is_checked},MID([material],2,99),"#")')
    materials.is_gas_error(car, block, "[maybe_gas]")
    block.warning('AND([priced]=1,[listed_recycled]>0,[r_factor]="")', "recycled_as_primary")
