"""What a parts list says of the car: its refrigerant and its number of tyres. The first sheet wins."""

from functools import reduce

from xl_lca.core import names
from xl_lca.core.text import Text
from xl_lca.vehicle.ledger.parts_list import KG_A_TYRE, TYRE_COUNTS, placed_lines
from xl_lca.vehicle.working.car import Car
from xl_lca.vehicle.working.list_kinds import KIND_OF_ROW, column
from xl_lca.workbooks.working.blocks import Block, first_of
from xl_lca.workbooks.working.reading import Picked, Rows, listed, vocabulary

# With 0 for any digit: as in R290, R 290, HFC-32, HFO1234ze, CO2 and 152a.
_OTHER_CODES = ("r00", "r 00", "c00", "o0", "c 00", "000a", "000z")
_MOST_TYRE_LINES, _SPARE = 200, 12


def add_refrigerant(car: Car, rows: Rows) -> None:
    """w_listed_gas is blank if the list names none, and ? if the formulas can't be sure."""
    working = car.working
    is_charge = f"AND([material]={car.material('refrigerant')},[own_kg]>0)"
    rows.block.step("gas_at", "Place, if refrigerant", "制冷剂的位置", f'IF({is_charge},[#],"")')
    kinds = {(line.grade, line.role and line.part_number) for line in car.vehicle.bom if line.material == "refrigerant"}
    picked = Picked(working, "gases", Text("Refrigerant in the list", "清单中的制冷剂"), "bom", "gas_at", len(kinds), 4)
    block, line = picked.block, picked.of("n")
    block.step("grade", "Grade", "材料牌号", picked.of("in_grade"))
    block.step("part", "Part", "零件名称", f"TRIM({rows.cell('part', line)})")
    for key in ("grade", "part"):
        _gas_in(car, block, key)
    others = f'COUNTIFS({KIND_OF_ROW},{line},{column(rows, "part")},"<>"&[part])'
    block.step(
        "others", "Like lines of other parts", "其他零件的同类行", f"IF(COUNTIF({KIND_OF_ROW},{line})=1,0,{others})"
    )
    block.step("gas", "Gas", "气体", first_of("[grade_gas]", 'IF([others]>0,"?",[part_gas])'))
    block.step("gas_at", "Place, if it names one", "指明气体时的位置", 'IF([gas]="","",[#])')
    first = "INDEX([gases.gas],MIN([gases.gas_at]))"
    block.step("differs", "Differs from the first", "是否与首个不同", f'IF([gas]="",0,IF([gas]={first},0,1))')
    gas = f'IF(COUNT([gases.gas_at])=0,"",IF(SUM([gases.differs])>0,"?",{first}))'
    working.value("listed_gas", "The list's refrigerant", "清单中的制冷剂", gas)
    differs = 'AND(w_refrigerant<>"",w_listed_gas<>"",w_listed_gas<>"?",w_refrigerant<>w_listed_gas)'
    car.check(
        "refrigerant", [('AND(w_refrigerant="",w_listed_gas="?")', "list_refrigerant")], [(differs, "list_differs")]
    )


def _gas_in(car: Car, block: Block, key: str) -> None:
    """A whole name, or else the first code in the text, if that is one of the two that cars use."""
    text, code = f"[{key}]", f"[{key}_code]"
    start = f'MIN(SEARCH("134a",{text}&"134a"),SEARCH("1234yf",{text}&"1234yf"))'
    block.step(f"{key}_code", "Where a known code starts", "已知代号的位置", start)
    usual, newer = (car.quoted(names.label(gas, "gas")) for gas in ("HFC-134a", "HFO-1234yf"))
    by_code = f'IF({code}>LEN({text}),"",IF(MID({text},{code}+1,1)="3",{usual},{newer}))'
    block.step(
        f"{key}_before",
        "Text before it",
        "其前的文字",
        f'SUBSTITUTE(SUBSTITUTE(LOWER(LEFT({text},{code}-1)),"-"," "),"hfo","hfc")',
    )
    masked = reduce(lambda inner, digit: f'SUBSTITUTE({inner},"{digit}","0")', "123456789", f"[{key}_before]")
    block.step(f"{key}_masked", "With 0 for each digit", "数字均记作 0", masked)
    for name, marks in (("codes", _OTHER_CODES), ("wide", "０１２３４７")):
        found = "+".join(f'ISNUMBER(FIND("{mark}",[{key}_masked]))' for mark in marks)
        block.step(f"{key}_{name}", "Signs of another code", "其他代号的迹象", found)
    coded = f'IF([{key}_codes]+[{key}_wide]>0,"?",{by_code})'
    block.step(f"{key}_coded", "Gas by its code", "按代号识别的气体", coded)
    block.step(f"{key}_gas", "Gas", "气体", listed(text, vocabulary(car.working, "gas"), f"[{key}_coded]"))


def add_tyres(car: Car, rows: Rows) -> None:
    """w_listed_tyres is blank if the list gives no count, and ? if the formulas can't see all its tyres."""
    working, kinds = car.working, rows.block
    is_tyre = f"AND([group]={car.item('tyres')},[own_kg]>0)"
    lines = f'COUNTIFS({KIND_OF_ROW},[n],{column(rows, "mass_kg")},">0")'
    kinds.step("tyre_lines", "Lines of tyres", "轮胎的行数", f"IF({is_tyre},{lines},0)")
    kinds.step("tyre_kg", "Mass of tyres", "轮胎的质量", f"IF({is_tyre},[own_kg],0)")
    height = min(sum(line.group == "tyres" for line in placed_lines(car.vehicle)), _MOST_TYRE_LINES) + _SPARE
    block = working.block("tyres", "Tyres in the list", "清单中的轮胎", height, idle='[n]=""')
    kinds.step("tyre_at", "First line, if of tyres", "轮胎的首行", 'IF([tyre_lines]>0,[n],"")')
    below = f"INDEX({KIND_OF_ROW},[^n]+1):INDEX({KIND_OF_ROW},{rows.reach})"
    again = f'IFERROR(IF(ISNUMBER([^n]),[^n]+MATCH([^first],{below},0),""),"")'
    block.step("again", "Next line of the same kind", "同类的下一行", again, is_gated=False)
    done = 'COUNTIF([bom.tyre_at],"<="&N([^first]))'
    following = f'IF(OR([^n]="",{done}=COUNT([bom.tyre_at])),"",SMALL([bom.tyre_at],{done}+1))'
    block.step("n", "Place in the list", "在清单中的位置", first_of("[again]", following), is_gated=False)
    block.step("first", "First like line", "首个同类行", f"INDEX({KIND_OF_ROW},[n])")
    block.step("kind", "Its kind's row", "所属类别的位置", "MATCH([first],[bom.n],0)")
    block.step("counts", "Counts", "是否计入", f"IF({rows.cell('mass_kg')}>0,1,0)")
    block.step("quantity", "Quantity", "数量", f"[counts]*SUM({rows.cell('quantity')})")
    number = f'IF({rows.cell("part_number")}="",{rows.cell("part")},{rows.cell("part_number")})'
    block.step("part", "Part", "零件", f'SUBSTITUTE(SUBSTITUTE("#"&{number},"*","＊"),"?","？")')
    block.step("part_at", "Its first row", "其首行", "MATCH([part],[tyres.part],0)")
    grade = '[part_at]&"|"&INDEX([bom.grade_fold],[kind])&"|"&INDEX([bom.material],[kind])'
    block.step("grade", "Part and grade", "零件和牌号", grade)
    block.step("grade_at", "Its first row", "其首行", "MATCH([grade],[tyres.grade],0)")
    block.step(
        "of_grade", "Quantity of the grade", "该牌号的数量", "SUMIF([tyres.grade_at],[grade_at],[tyres.quantity])"
    )
    larger = 'COUNTIFS([tyres.part_at],[part_at],[tyres.of_grade],">"&[of_grade])'
    block.step("largest", "Is the largest of the part", "是否为该零件中最大者", f'IF({larger}=0,[part_at],"")')
    most = 'IF([largest]="",0,IF(MATCH([largest],[tyres.largest],0)=[#],[of_grade],0))'
    block.step("of_part", "Quantity of the part", "该零件的数量", most)
    count = '""'
    for key, en, zh, candidate in (
        ("tyres_by_line", "Tyres, by the largest line", "轮胎数（按最大的行）", "MAX([tyres.quantity])"),
        ("tyres_by_part", "Tyres, by the largest part", "轮胎数（按最大的零件）", "MAX([tyres.of_part])"),
        ("tyres_in_all", "Tyres, by all parts", "轮胎数（各零件合计）", "SUM([tyres.of_part])"),
    ):
        is_usual = "OR(" + ",".join(f"{candidate}={each}" for each in TYRE_COUNTS) + ")"
        each_kg = f"SUM([bom.tyre_kg])/{candidate}"
        fits = f"MEDIAN({KG_A_TYRE[0]},{each_kg},{KG_A_TYRE[1]})={each_kg}"
        working.value(key, en, zh, f"IF({is_usual},IF({fits},{candidate},{count}),{count})")
        count = f"w_{key}"
    working.value(
        "listed_tyres",
        "The list's tyres",
        "清单中的轮胎数",
        f'IF(SUM([tyres.counts])=SUM([bom.tyre_lines]),{count},"?")',
    )
    differs = "AND(COUNT(w_tyres_fitted,w_listed_tyres)=2,w_tyres_fitted<>w_listed_tyres)"
    car.check(
        "tyres_fitted", [('AND(w_tyres_fitted="",w_listed_tyres="?")', "list_tyres")], [(differs, "list_differs")]
    )
