"""bom. Its reader is imported late, to keep `calc` quick."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from xl_lca.core import output
from xl_lca.core.errors import UnusableError
from xl_lca.core.findings import finding
from xl_lca.core.tasks import (
    COLUMNS,
    FORCE,
    JSON,
    LANG,
    TABLE_SUFFIXES,
    Argument,
    Button,
    Given,
    in_file,
    out_file,
    pairs,
    subject,
    task,
)
from xl_lca.core.text import Text
from xl_lca.vehicle.printing import report_step

if TYPE_CHECKING:
    from xl_lca.parts.importing import BomImport


@task(
    "import a bill of materials into a vehicle",
    in_file("file", Text("Parts list", "物料清单"), TABLE_SUFFIXES, ".xlsx, .xls or .csv", "FILE"),
    subject("--into", "a vehicle workbook or YAML file", "CAR.xlsx", required=True),
    out_file("OUT.xlsx"),
    Argument(
        "--unit",
        "of the masses, if the file names none",
        choices=["g", "kg", "t", "lb", "oz", "mg"],
        label=Text("Unit of mass, if the list names none", "质量单位（清单未注明时）"),
    ),
    Argument("--sheet", "the sheet that holds the list", label=Text("Sheet", "工作表")),
    pairs("--column", "KEY=HEADING", "read a key, such as unit_mass or grade, from this column", chooser=COLUMNS),
    pairs("--place", "GRADE=MATERIAL", "count a grade as this material", str.rpartition),
    Argument("--mappings", "also use this car's own mappings", Path, "OTHER.xlsx"),
    JSON,
    replace(LANG, help="of the findings; the workbook's own by default", default=None),
    FORCE,
    button=Button(
        Text("Import a parts list", "导入物料清单"),
        Text("Put a bill of materials into the car.", "将物料清单（BOM）导入整车工作簿。"),
        "data",
        ("vehicle",),
        icon="ImportExcel",
        if_unread=Text(
            "To choose the list's columns beside a preview, click App on the ribbon, or run: xl-lca app",
            "如需对照预览选择清单的各列，请点击功能区的“网页版”，或运行：xl-lca app",
        ),
    ),
)
def bom(options: Given) -> int:
    from xl_lca.parts.layouts import RefusedListError

    try:
        step = _imported(options)
    except UnusableError as error:
        if options.json:
            found = getattr(
                error, "findings", [finding("error", "wrong_shape.unusable", options.file.name, why=error.text)]
            )
            output.print_json({"grades": [], "findings": [each.as_dict(options.lang or "en") for each in found]})
        if isinstance(error, RefusedListError) and options.lang:
            output.tell_findings(error.findings, options.lang)
            return output.UNUSABLE
        raise
    if options.json:
        output.print_json(step.as_dict(options.lang or "en"))
        if step.result:
            output.tell(output.WROTE.filled(out=options.out))
        return output.status(step.findings)
    return report_step(replace(step, language=options.lang or step.language), options.out)


def _imported(options: Given) -> "BomImport":
    from xl_lca.parts.importing import import_bom

    columns: dict[str, list[str]] = {}
    for key, heading in options.column:
        columns.setdefault(key, []).append(heading)
    files = (options.file, options.into, options.out)
    return import_bom(
        *files, options.force, options.unit, options.sheet, options.mappings, columns, dict(options.place)
    )
