"""portfolio and enterprise. What they need is imported late, to keep `calc` quick."""

from pathlib import Path
from typing import TYPE_CHECKING

from xl_lca.core import output
from xl_lca.core.errors import unusable
from xl_lca.core.shipped import method_ids
from xl_lca.core.tasks import (
    COLUMNS,
    FORCE,
    LANG,
    TABLE_SUFFIXES,
    Argument,
    Button,
    Given,
    in_file,
    out_file,
    pairs,
    task,
)
from xl_lca.core.text import Language, Text
from xl_lca.core.values import Reader
from xl_lca.vehicle.inputs import Vehicle

if TYPE_CHECKING:
    from xl_lca.portfolio.inputs.lists import Calculation
    from xl_lca.portfolio.inputs.options import Options

UNITS = Text("Units of the columns", "各列的单位")
NAMES = Text("Names that aren't understood", "无法识别的名称")
BLANKS = Text("Values for blank cells", "空白项的取值")
_TABLES = ("cars", "averages", "ranking", "publicity")
_TABLE = Argument("--table", "what a .csv holds; an .xlsx has them all", choices=_TABLES, default="cars")
_OF_A_LIST_ALONE = ("sheet", "column", "unit", "assume", "read_as", "ignore")
_READ = Text("Read {key} from: {headings}", "{key}取自：{headings}")
_NOT_READ = Text("Copied, but not read: {headings}", "仅复制、未读取的列：{headings}")
_FLAT_BATTERY = Text(
    "{heading} is read only in rows with a utility_factor, since it is not a weighted figure.",
    "{heading} 不是加权数值，仅用于填写了纯电利用系数（utility_factor）的行。",
)
_DRIVER = Text(
    "{heading} is a mass in running order, so 75 kg for the driver is taken off.",
    "{heading} 为行驶状态质量，已扣除 75 kg 的驾驶员质量。",
)
_OVERRIDDEN = Text("The column {heading} is overridden by {method}.", "{heading} 列被 {method} 覆盖。")


def _before_value(text: str, mark: str) -> tuple[str, str, str]:
    """At the first mark, as a company's name may hold another. If that gives no value, the mark is the list's own."""
    left, _, value = text.partition(mark)
    field = Vehicle.fields().get(left.partition(":")[0].strip())
    is_refused = field and Reader().value(field, value, str) is None
    return text.rpartition(mark) if is_refused else text.partition(mark)


@task(
    "calculate a list of cars, with averages and rankings",
    in_file(
        "file",
        Text("List of cars", "车型清单"),
        (*TABLE_SUFFIXES, ".yaml", ".yml"),
        ".csv, .xlsx, .xls, .yaml or a portfolio workbook; or a folder of vehicle workbooks and YAML files",
        "FILE|DIR",
    ),
    out_file("OUT.xlsx|OUT.csv"),
    Argument("--method", "overrides the file's", choices=method_ids(), label=Text("Method", "核算方法")),
    Argument("--sheet", "the sheet that holds the list", label=Text("Sheet", "工作表")),
    _TABLE,
    pairs(
        "--column",
        "KEY=HEADING",
        "read a key from this column; repeat a key for an order of preference",
        chooser=COLUMNS,
    ),
    pairs("--unit", "KEY=UNIT", "for a column whose heading has no clear unit, as in curb_mass_kg=lb", chooser=UNITS),
    pairs(
        "--assume", "KEY=VALUE", "for the rows that leave the key blank, as in battery_chemistry=nmc", chooser=BLANKS
    ),
    pairs(
        "--read-as",
        "KEY:TEXT=VALUE",
        "read a text as another value, as in powertrain:DHT=hev",
        _before_value,
        chooser=NAMES,
    ),
    Argument("--ignore", "copy this column unread", shown_as="HEADING", repeats=True, chooser=COLUMNS),
    LANG,
    FORCE,
    button=Button(
        Text("List of cars", "车型清单"),
        Text("Calculate a list of cars, with averages and rankings.", "计算车型清单，给出平均值和排名。"),
        "more",
        icon="TableInsertExcel",
    ),
)
def portfolio(options: Given) -> int:
    from xl_lca.portfolio.inputs.lists import Calculation
    from xl_lca.portfolio.printing import print_summary, tell_problems
    from xl_lca.portfolio.sheets import files

    if options.file.is_dir():
        if given := [f"--{key.replace('_', '-')}" for key in _OF_A_LIST_ALONE if getattr(options, key)]:
            raise unusable("portfolio.not_for_folder", folder=options.file, options=", ".join(given))
        return enterprise(Given(folder=options.file, **vars(options)))
    files.check_out(options.out, options.table, options.force)
    if options.out.resolve() == options.file.resolve():
        raise unusable("portfolio.replaces_list", path=options.out)
    told = list_options(options)
    with files.as_unusable(options.lang, options.file), output.progress() as progress:
        calculation = Calculation(files.open_list(options.file, told, options.sheet), told)
        results = files.write(calculation, options.out, options.table, options.lang, options.force, progress)
    output.tell_findings(calculation.cars.notes, options.lang)
    _tell_reading(calculation, results.methods[0], options.lang)
    print_summary(results, options.lang)
    tell_problems(results, str(options.file), options.lang)
    output.tell(output.WROTE.filled(out=options.out))
    return output.DONE if results.ok.any() else output.DATA_HAS_ERRORS


@task(
    "average and rank a folder of detailed cars, as `portfolio DIR` does",
    Argument("folder", None, Path, "DIR", label=Text("Folder of cars", "整车文件夹"), role="input_folder"),
    out_file("OUT.xlsx|OUT.csv"),
    Argument("--method", "moves every car to this one", choices=method_ids(), label=Text("Method", "核算方法")),
    _TABLE,
    LANG,
    FORCE,
    button=Button(
        Text("Folder of cars", "企业全部车型"),
        Text(
            "Calculate each car in a folder from its own data, with the enterprise average and the ranking.",
            "按各车型自身的数据计算文件夹中的全部整车，给出企业平均值和排名。",
        ),
        "more",
        icon="FileOpen",
    ),
)
def enterprise(options: Given) -> int:
    from xl_lca.portfolio.folder.calculation import FolderCalculation
    from xl_lca.portfolio.folder.reading import read_folder
    from xl_lca.portfolio.printing import print_summary, tell_of_folder
    from xl_lca.portfolio.sheets import files

    files.check_out(options.out, options.table, options.force)
    calculation = FolderCalculation(read_folder(options.folder, options.method, options.out, output.with_progress))
    files.write(calculation, options.out, options.table, options.lang, options.force)
    print_summary(calculation.results, options.lang, ("all", "enterprise", "powertrain", "class"))
    tell_of_folder(calculation, options.lang)
    output.tell(output.WROTE.filled(out=options.out))
    return output.DONE if calculation.results.ok.any() else output.DATA_HAS_ERRORS


def list_options(options: Given) -> "Options":
    from xl_lca.portfolio.inputs.options import Options

    columns: dict[str, tuple[str, ...]] = {}
    read_as: dict[str, dict[str, object]] = {}
    for key, heading in options.column:
        columns[key] = (*columns.get(key, ()), heading)
    for left, value in options.read_as:
        key, _, text = left.partition(":")
        read_as.setdefault(key, {})[text] = value
    return Options(options.method, columns, tuple(options.ignore), dict(options.assume), read_as, dict(options.unit))


def _tell_reading(calculation: "Calculation", used: str, language: Language) -> None:
    from xl_lca.portfolio.inputs.sources import FIELDS

    headings, method = calculation.cars.headings, calculation.options.method
    for key in calculation.sources:
        joint = " + " if key == "powertrain" and key not in calculation.options.columns else " > "
        if (named := joint.join(source.heading for source in calculation.preferred(key, used))) not in (key, ""):
            field = Text(key, f"{FIELDS[key].label.zh}（{key}）") if key in FIELDS else key
            output.tell(_READ.filled(key=field, headings=named).say(language))
    for source in (source for source in calculation.sources.get("fuel_l_100km", ()) if source.is_state_b):
        output.tell(_FLAT_BATTERY.filled(heading=source.heading).say(language))
    for source in (source for source in calculation.sources.get("curb_mass_kg", ()) if source.has_driver):
        output.tell(_DRIVER.filled(heading=source.heading).say(language))
    read = {
        at for each in calculation.sources.values() for source in each for at in (source.column, source.unit_column)
    }
    if unread := [heading for at, heading in enumerate(headings) if heading and at not in read]:
        output.tell(_NOT_READ.filled(headings=", ".join(unread)).say(language))
    if method and "method" in calculation.sources:
        output.tell(_OVERRIDDEN.filled(heading=calculation.sources["method"][0].heading, method=method).say(language))
