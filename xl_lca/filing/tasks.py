"""report, chart and label."""

from xl_lca.core import output
from xl_lca.core.tasks import FILE, FORCE, Argument, Button, Given, in_file, out_file, positive, task
from xl_lca.core.text import LANGUAGES, Text
from xl_lca.filing.api import CHART_KINDS, Written, write_chart, write_label, write_report

_WROTE_REPORT = Text(
    "Wrote {out}, with {places} marked place(s) for its author to complete",
    "已写入 {out}，其中有 {places} 处已标出，待报告编制人补充",
)
_PICTURES = (".png", ".jpg", ".jpeg")
LOOKS = (
    in_file(
        "--template",
        Text("Company's Word template", "企业 Word 模板"),
        (".docx", ".dotx"),
        "take its cover, styles, headers, footers and page",
        "COMPANY.docx",
    ),
    in_file("--logo", Text("Logo", "企业标志"), _PICTURES, "for the cover", "LOGO.png"),
    in_file(
        "--photo", Text("Product picture (C-AHI)", "产品图片（C-AHI）"), _PICTURES, "for C-AHI's report", "CAR.jpg"
    ),
)
_LANG = Argument(
    "--lang", "by default the workbook's, and English for YAML", choices=LANGUAGES, label=Text("Language", "语言")
)


@task(
    "write the method's report",
    FILE,
    out_file("OUT.docx|OUT.html"),
    *LOOKS,
    _LANG,
    FORCE,
    button=Button(
        Text("Report", "报告"),
        Text("Write the report in the form of the method.", "按核算方法规定的格式生成报告。"),
        "file",
        ("vehicle", "supplier"),
        icon="ExportWord",
        cites_file=True,
    ),
)
def report(options: Given) -> int:
    written = write_report(
        options.file, options.out, options.lang, options.force, options.template, options.logo, options.photo
    )
    return _finish(options, written, _WROTE_REPORT)


@task(
    "draw a chart of the result, or export its numbers",
    FILE,
    out_file("OUT.png|OUT.svg|OUT.csv"),
    Argument(
        "--kind",
        "sankey by default",
        choices=CHART_KINDS,
        default="sankey",
        label=Text("Kind of chart", "图表类型"),
        choice_labels={
            "sankey": Text("Flows (Sankey)", "桑基图"),
            "parts": Text("Largest parts", "主要零部件"),
            "stages": Text("Stages", "各阶段"),
        },
    ),
    Argument("--bars", "most bars for parts (16)", positive, "N", default=16),
    _LANG,
    FORCE,
    button=Button(
        Text("Chart", "图表"),
        Text("Draw a chart of the result.", "绘制结果图表。"),
        "file",
        ("vehicle",),
        icon="ChartInsert",
    ),
)
def chart(options: Given) -> int:
    written = write_chart(options.file, options.out, options.kind, options.lang, options.force, options.bars)
    return _finish(options, written)


@task(
    "draw a vehicle's self-declared carbon footprint label",
    FILE,
    out_file("OUT.svg|OUT.png"),
    _LANG,
    FORCE,
    button=Button(
        Text("Label", "标签"),
        Text("Draw the self-declared carbon footprint label.", "绘制自我声明的碳足迹标签。"),
        "file",
        ("vehicle",),
        icon="LabelsDialog",
    ),
)
def label(options: Given) -> int:
    return _finish(options, write_label(options.file, options.out, options.lang, options.force))


def _finish(options: Given, written: Written, wrote: Text = output.WROTE) -> int:
    language = output.spoken(written.language)
    output.tell_findings(written.findings, language)
    if status := output.status(written.findings):
        output.tell(output.NOT_WRITTEN.filled(file=options.file), language)
    else:
        output.tell(wrote.filled(out=options.out, places=written.to_fill), language)
    return status
