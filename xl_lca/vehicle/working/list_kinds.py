"""Sorts the lines of a parts list into kinds: first by grade, and then by what their result depends on."""

from xl_lca.core import names
from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import FORM_SOURCE
from xl_lca.vehicle.working import materials
from xl_lca.vehicle.working.car import Car
from xl_lca.workbooks.layout import ROWS_IN_RESERVE
from xl_lca.workbooks.working.blocks import UNREAD, Block
from xl_lca.workbooks.working.reading import Rows, fold, listed, vocabulary

# For each row of the list, the place of the first line that is like it, and of the same grade.
KIND_OF_ROW = "w_kind"
SPARE_MAPPINGS = 50
_SPARE_KINDS = 30
_FIRST_LINE = Text("First line's place in the list", "首行在清单中的位置")
_MASSES = {
    "listed": ("mass_kg", Text("Mass in the list", "清单中的质量")),
    "listed_recycled": ("recycled_kg", Text("Of which recycled", "其中再生材料")),
}
_MAPPING = Text("Your mapping's place", "自定归类的位置")


def column(rows: Rows, key: str) -> str:
    return f"{rows.cell(key, '1')}:{rows.cell(key, str(rows.reach))}"


def add_kinds(car: Car) -> Rows:
    """A row for each kind, with its first line as [n], its masses, its [grade_fold] and its [mapping]."""
    graded, kinds = _counts(car)
    # A new mapping takes its grade out of a kind.
    rows = car.rows("bom", min(graded, kinds + SPARE_MAPPINGS) + _SPARE_KINDS, ROWS_IN_RESERVE)
    rows.block.title, rows.block.in_use = Text("Parts list: each kind of line", "物料清单：各类行"), kinds
    grades = car.working.block("grades", "Parts list: each grade", "物料清单：各牌号", graded + _SPARE_KINDS, '[n]=""')
    grades.in_use = graded
    _sort_lines(car, rows)
    _add_grades(car, rows, grades)
    _join_grades(car, rows, grades)
    _take_over(car, rows)
    return rows


def _counts(car: Car) -> tuple[int, int]:
    """How many kinds the formulas will find at most: with the grades apart, and with them joined."""
    graded = {
        (
            *(line.grade, line.group, line.material, line.key_part, str(line.factor), str(line.recycled_factor)),
            *(line.factor_kind, _start(line.source), _start(line.factor_source), str(line.at.rejected)),
            line.role and (line.role, line.supplier, line.part_number, line.part),
        ): line
        for line in car.vehicle.bom
    }
    priced = set(car.method.rows("material_factor")) - {"refrigerant"}
    joined = {
        kind[1:] if line.material in priced and line.group != "tyres" and not line.at.rejected else kind
        for kind, line in graded.items()
    }
    mapped = {names.fold(row.grade or "") for row in car.vehicle.mappings if row.is_own}
    apart = sum(names.fold(line.grade or "") in mapped for line in graded.values()) if mapped else 0
    return len(graded), min(len(joined) + apart, len(graded))


def _start(source: str | None) -> str:
    return (source or "")[: len(FORM_SOURCE)]


def _sources(rows: Rows, at: str) -> str:
    return "&".join(f"LEFT({rows.cell(key, at)},{len(FORM_SOURCE)})" for key in ("source", "factor_source"))


def _first_like(key: str, keys: str) -> str:
    """A wildcard in the key may find another row, or none. The row then stands alone."""
    found = f"MATCH({key},{keys},0)"
    return f"IFERROR(IF(INDEX({keys},{found})={key},{found},[#]),[#])"


def _sort_lines(car: Car, rows: Rows) -> None:
    def cells(*keys: str) -> str:
        return '&"|"&'.join(rows.cell(key, "[#]") for key in keys)

    of_form = "&".join(rows.cell(key, "[#]") for key in ("role", "supplier", "part_number", "part"))
    key = rows.along("form", Text("form and sources", "供应商表单及来源"), f'IF({cells("role")}="","",{of_form})', None)
    key = rows.along("name", Text("names", "名称"), f'{key}&"|"&{cells("group", "material", "key_part")}', None)
    key = rows.along(
        "price", Text("factors", "因子"), f'{key}&"|"&{cells("factor", "recycled_factor", "factor_kind")}', None
    )
    alike = f'{key}&{_sources(rows, "[#]")}&"|"&{cells("grade")}'
    key = rows.along("key", Text("what makes lines alike", "同类判别键"), alike, None)
    is_empty = rows.filled(rows.keys[: rows.keys.index("mass_kg")], "[#]", "[#]") + "=0"
    first = _first_like(key, "[strips.bom_key]")
    rows.along("kind", Text("first like line", "首个同类行"), f'IF({is_empty},"",{first})', None)
    car.working.name(KIND_OF_ROW, "strips", "bom_kind")
    rows.check_below([rows.keys])


def _add_grades(car: Car, rows: Rows, grades: Block) -> None:
    working = car.working
    working.value("lines", "Lines of the parts list", "物料清单的行数", f"COUNT({KIND_OF_ROW})")
    working.value(
        "recycled_lines", "Lines with a recycled mass", "有再生质量的行数", f"COUNT({rows.name('recycled_kg')})"
    )
    done = f'IF([^n]="",w_lines,COUNTIF({KIND_OF_ROW},"<="&N([^n])))'
    grades.step("done", "Lines of the rows above", "以上各行包含的清单行数", done, is_gated=False)
    grades.step("n", *_FIRST_LINE, f'IF([done]=w_lines,"",SMALL({KIND_OF_ROW},[done]+1))', is_gated=False)
    working.check(rows.heading, [(f'COUNTIF({KIND_OF_ROW},">"&MAX([grades.n]))>0', "full")])
    grades.common(label=f"TRIM({rows.cell('grade')})")
    for key, (source, heading) in _MASSES.items():
        total = f"SUMIF({KIND_OF_ROW},[n],{column(rows, source)})"
        grades.step(key, *heading, total if key == "listed" else f"IF(w_recycled_lines=0,0,{total})")
    fold(grades, "grade", rows.fields["grade"].label, "[label]")
    grades.step("mapping", *_MAPPING, 'IFERROR(MATCH("#"&[grade_fold],[mappings.key],0),0)')


def _join_grades(car: Car, rows: Rows, grades: Block) -> None:
    """A grade still counts where it is mapped, may name the material or the gas, or helps to count tyres."""
    for key in ("material", "group"):
        known = listed(f"TRIM({rows.cell(key)})", vocabulary(car.working, key), '"?"')
        grades.step(key, *rows.fields[key].label, known)
    is_named = f"OR({materials.fact('factor')}=0,[material]={car.material('refrigerant')})"
    counts = f'OR([mapping]>0,{is_named},[group]={car.item("tyres")},[group]="?",[label]={UNREAD})'
    grades.step("counts", "The grade itself counts", "牌号本身是否影响结果", f"IF({counts},1,0)")
    alike = f'IF([counts]=1,"",INDEX([strips.bom_price],[n])&{_sources(rows, "[n]")})'
    grades.step("key", "What makes grades alike", "同类判别键", alike)
    first = f'IF([key]="",[n],INDEX([grades.n],{_first_like("[key]", "[grades.key]")}))'
    grades.step("kind", "First line of its kind", "所属类别的首行", first)
    grades.step("leads", "The same, if that is its own", "同左（仅首个牌号）", 'IF([kind]=[n],[n],"")')


def _take_over(car: Car, rows: Rows) -> None:
    block = rows.block
    block.step("n", *_FIRST_LINE, 'IF([#]>COUNT([grades.leads]),"",SMALL([grades.leads],[#]))', is_gated=False)
    car.working.check(rows.heading, [(f"COUNT([grades.leads])>{block.height}", "full")])
    for key, (_, heading) in _MASSES.items():
        block.step(key, *heading, f"ROUND(SUMIF([grades.kind],[n],[grades.{key}]),9)")
    at = "MATCH([n],[grades.n],0)"
    block.step("grade_fold", "Grade, without marks", "材料牌号（去符号）", f"INDEX([grades.grade_fold],{at})")
    block.step("mapping", *_MAPPING, f"INDEX([grades.mapping],{at})")
