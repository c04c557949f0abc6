"""compare and convert."""

from xl_lca.core import names, output
from xl_lca.core.shipped import method_ids
from xl_lca.core.tasks import FILE, FORCE, JSON, LANG, Argument, Button, Given, out_file, task
from xl_lca.core.text import Text
from xl_lca.files.inputs import keeping_inputs
from xl_lca.vehicle import api
from xl_lca.vehicle.compare import CAUSES
from xl_lca.vehicle.convert import convert as to_method
from xl_lca.vehicle.files import Step, open_car, open_vehicle, save_vehicle
from xl_lca.vehicle.inputs import DEFAULT_METHOD
from xl_lca.vehicle.printing import report_step
from xl_lca.workbooks.kept_reviews import dropped_review, kept_review
from xl_lca.workbooks.opening import check_target
from xl_lca.workbooks.review import LIST_REVIEW, SUPPLIER_STATUS

_DIFFERENCE = Text("gCO2e/km against {base}", "相对 {base} 的差异（gCO2e/km）")
_SUM = Text("In all", "合计")


@task(
    "one car under every method, with the causes of the differences",
    FILE,
    JSON,
    LANG,
    button=Button(
        Text("Compare methods", "比较方法"),
        Text(
            "Calculate the car by every method, with the causes of the differences.",
            "按各种方法计算该车，并说明差异原因。",
        ),
        "check",
        ("vehicle",),
        icon="PivotTableInsert",
    ),
)
def compare(options: Given) -> int:
    comparison, language = api.compare(options.file), options.lang
    results = {method: result for method, result in comparison.results.items() if result.ok}
    if results and not options.json:
        rows = [["", *results], ["gCO2e/km", *(str(result.g_per_km) for result in results.values())]]
        for stage in ("materials", "production", "distribution", "use"):
            figures = (f"{each.stages[stage]:,.2f}" if stage in each.stages else "" for each in results.values())
            rows.append([f"  {names.label(stage, 'stage').say(language)} (kgCO2e)", *figures])
        causes = [comparison.causes.get(method) for method in results]
        blank = [""] * len(results)
        rows += [["", *blank], [_DIFFERENCE.filled(base=DEFAULT_METHOD).say(language), *blank]]
        for key, label in CAUSES.items():
            figures = (f"{each[key]:+.3f}" if each and each[key] else "" for each in causes)
            rows.append([f"  {label.say(language)}", *figures])
        rows.append([f"  {_SUM.say(language)}", *(f"{sum(each.values()):+.3f}" if each else "" for each in causes)])
        output.print_table(
            [row for row in rows if any(row[1:]) or not row[0].startswith(" ")], right=range(1, len(rows[0]))
        )
    return output.conclude(comparison, options)


@task(
    "move a vehicle to another method",
    FILE,
    Argument("--method", choices=method_ids(), required=True, label=Text("Method", "核算方法")),
    out_file("OUT.xlsx"),
    FORCE,
    button=Button(
        Text("Convert", "转换方法"),
        Text("Move the car to another method.", "将该车转换到另一种核算方法。"),
        "start",
        ("vehicle",),
        icon="FileSaveAs",
    ),
)
@keeping_inputs(updates="options.file")
def convert(options: Given) -> int:
    check_target(options.out, options.force)
    if not (car := open_car(options.file)).result.ok:
        return report_step(Step(None, list(car.result.findings), car.language), options.out)
    source = open_vehicle(options.file)
    vehicle = to_method(source.vehicle, options.method, source.notes)
    # The List review tells of the import, while the suppliers' status has shares of the old total.
    reviews = kept_review(source.package, LIST_REVIEW) if source.package else []
    source.notes.extend(dropped_review(source.package, SUPPLIER_STATUS) if source.package else ())
    result = save_vehicle(options.out, vehicle, source, options.force, reviews)
    return report_step(Step(result, list(source.notes), source.language), options.out)
