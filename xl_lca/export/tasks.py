"""export."""

from dataclasses import replace

from xl_lca.core import output
from xl_lca.core.tasks import FILE, FORCE, Argument, Button, Given, out_file, task
from xl_lca.core.text import LANGUAGES, Text, same
from xl_lca.export.api import SUFFIXES, write_export

_WROTE = Text(
    "Wrote {out}. It should give {unrounded} gCO2e/km, which is {filed} with the method's rounding.",
    "已写入 {out}。其计算结果应为 {unrounded} gCO2e/km，按核算方法修约则为 {filed}。",
)


@task(
    "write a car as a model for Brightway or openLCA",
    FILE,
    Argument(
        "--to",
        choices=tuple(SUFFIXES),
        required=True,
        label=Text("Program", "目标软件"),
        choice_labels={"brightway": same("Brightway"), "openlca": same("openLCA")},
    ),
    replace(out_file("OUT.xlsx|OUT.zip"), suffixes_after={to: (suffix,) for to, suffix in SUFFIXES.items()}),
    Argument(
        "--lang", "by default the workbook's, and English for YAML", choices=LANGUAGES, label=Text("Language", "语言")
    ),
    FORCE,
    button=Button(
        Text("Export model", "导出模型"),
        Text(
            "Write the car as a model that Brightway or openLCA can recalculate.",
            "将该车导出为模型，供 Brightway 或 openLCA 重新计算。",
        ),
        "file",
        ("vehicle",),
        icon="XmlExport",
    ),
)
def export(options: Given) -> int:
    done = write_export(options.file, options.out, options.to, options.lang, options.force)
    language = output.spoken(done.language)
    output.tell_findings(done.findings, language)
    if done.ok:
        unrounded = f"{done.unrounded_g_per_km:.6f}"
        output.tell(_WROTE.filled(out=options.out, unrounded=unrounded, filed=done.g_per_km), language)
    else:
        output.tell(output.NOT_WRITTEN.filled(file=options.file), language)
    return output.status(done.findings)
