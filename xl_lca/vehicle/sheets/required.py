"""Marks the inputs of the first sheet that a result needs, and greys those that the powertrain has no use for."""

from collections.abc import Iterable

from xl_lca.core.text import Text
from xl_lca.vehicle.inputs import Vehicle
from xl_lca.vehicle.sheets import problems
from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.drawing.canvas import Formula, Sheet
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.drawing.rules import overrule
from xl_lca.workbooks.layout import SHOWN_PREFIX, or_blank

# The defined name of the words that ask for the required inputs. They are empty if anything else is wrong.
PROMPT = "required_prompt"
_MARK = Text("required", "必填")
_ASK = Text('"To get a result, fill in: "&{gaps}&"."', '"填写以下各项即可得到结果："&{gaps}&"。"')
_THEN = Text(" The powertrain decides what else is required.", "其余必填项取决于动力类型。")
_COMMA = Text(", ", "、")
_VALUE, _DEFAULT = "B", 4


def _is_blank(key: str) -> str:
    return f'IFERROR(TRIM({key})="",FALSE)'


def _unless_listed(key: str) -> str:
    """A battery that is listed by its materials, or certified, needs no energy or chemistry, and no error says so."""
    return f"NOT(AND({_is_blank(key)},required_settled))"


_REQUIRED = {
    "powertrain": "TRUE",
    "curb_mass_kg": "TRUE",
    "fuel_l_100km": "w_burns_fuel=1",
    "electricity_kwh_100km": "w_plugs_in=1",
    "battery_kwh": f"AND(w_plugs_in=1,{_unless_listed('battery_kwh')})",
    "battery_chemistry": "AND(w_has_battery=1,OR(w_plugs_in=1,N(w_battery_kwh)>0),"
    f"{_is_blank('battery_factor')},{_unless_listed('battery_chemistry')})",
}
# Each is 0 for a powertrain that has no use for the input.
_USED = {
    "fuel_l_100km": "w_burns_fuel",
    "electricity_kwh_100km": "w_plugs_in",
    "utility_factor": "w_burns_fuel*w_plugs_in",
    **dict.fromkeys(("battery_kwh", "battery_chemistry", "battery_factor", "battery_mass_kg"), "w_has_battery"),
}


def draw_required(sheet: Sheet, lists: Lists) -> None:
    """A required input has no default, so its mark stands in the default's place."""
    _draw_prompt(sheet, lists)
    for key in _REQUIRED:
        row, mark = _row_of(sheet, key), sheet.canvas.quoted(_MARK)
        formula = Formula(or_blank(f'IF(VLOOKUP("{key}",required_keys,2,0),{mark},"")'))
        sheet.put(row, _DEFAULT, formula, "required", align="right")
        sheet.highlight(f"{_VALUE}{row}", f'AND($D{row}<>"",$B{row}="")', styles.INK, styles.REQUIRED_FILL)
    _calm_checks(sheet)
    for key, used in _USED.items():
        if row := _row_of(sheet, key):
            sheet.highlight(f"A{row}:D{row}", f'AND(w_drive>0,{used}=0,$B{row}="")', styles.FAINT, styles.UNUSED_FILL)


def _calm_checks(sheet: Sheet) -> None:
    """A form that is merely not filled in yet shows no red."""
    checks = sheet.canvas.area(f"{SHOWN_PREFIX}vehicle_check")
    heading, bottom = checks.top, checks.bottom
    is_asked = f'AND({PROMPT}<>"",$B{heading + 1}="",$D{heading + 1}={sheet.canvas.quoted(_MARK)})'
    overrule(sheet, f"E{heading + 1}:E{bottom}", is_asked, styles.MUTED)


def _row_of(sheet: Sheet, key: str) -> int:
    """0 for an input that this workbook lacks."""
    return sheet.canvas.area(key).top if key in sheet.canvas.names else 0


def _draw_prompt(sheet: Sheet, lists: Lists) -> None:
    canvas, title = sheet.canvas, sheet.page.title

    def column(name: str, formulas: Iterable[str]) -> None:
        lists.block(name, [[Formula(f"={formula}")] for formula in formulas], is_shown=False)

    errors, errors_here = problems.count(canvas, "error"), problems.count(canvas, "error", f'"{title}!*"')
    column("required_settled", [f"OR(ISNUMBER(g_per_km),AND({errors}>0,{errors_here}=0))"])
    lists.block("required_keys", [[key, Formula(f"={when}")] for key, when in _REQUIRED.items()], is_shown=False)
    comma, gaps, flagged = _COMMA.say(canvas.language), [], []
    for at, key in enumerate(_REQUIRED, 1):
        label = Vehicle.label(key).say(canvas.language).lower()
        gaps.append(f'IF(AND(INDEX(required_keys,{at},2),{_is_blank(key)}),"{comma}{label}","")')
        errors_there = problems.count(canvas, "error", f'"{title}!"&ROW({key})')
        flagged.append(f'IF(INDEX(required_gaps,{at})="",0,{errors_there})')
    column("required_gaps", gaps)
    column("required_errors", flagged)
    column("required_missing", ["&".join(f"INDEX(required_gaps,{at})" for at in range(1, len(gaps) + 1))])
    ask = _ASK.filled(gaps=f'SUBSTITUTE(required_missing,"{comma}","",1)').say(canvas.language)
    column("required_words", [f'{ask}&IF({_is_blank("powertrain")},{canvas.quoted(_THEN)},"")'])
    column(PROMPT, [f'IFERROR(IF(AND(required_missing<>"",SUM(required_errors)={errors}),required_words,""),"")'])
