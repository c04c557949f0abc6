"""new, calc, validate, share and upgrade."""

from pathlib import Path

from xl_lca.core import names, output
from xl_lca.core.errors import UnusableError, unusable
from xl_lca.core.findings import Finding, finding
from xl_lca.core.results import ListResult
from xl_lca.core.shipped import method_ids
from xl_lca.core.tasks import FILE, FORCE, JSON, LANG, Argument, Button, Given, out_file, subject, task
from xl_lca.core.text import Text, shown
from xl_lca.workbooks import api, upgrading
from xl_lca.workbooks.kinds import kinds

_NO_TOTAL = Text("{file}: no total, since the data has errors.", "{file}：数据有错误，无法得出总量。")
_COUNTS = Text("{file}: {errors} error(s), {warnings} warning(s)", "{file}：{errors} 个错误，{warnings} 个警告")
_WITHOUT_MACROS = Text(
    "Wrote {out}, without the macros, which an .xlsx can't hold.", "已写入 {out}。.xlsx 不能包含宏，因此宏未保留。"
)
_TOTALS = {"total_kgco2e": "排放总量", "g_per_km": "单位行驶里程排放", "t_per_car": "单车排放"}
_MOVED = (Text("Result", "结果"), Text("Stored before", "原保存值"), Text("Now", "现值"), Text("Change", "变化"))


@task(
    "generate a workbook",
    Argument("kind", choices=list(kinds()), label=Text("Kind", "类型")),
    out_file("OUT.xlsx", "an .xlsm gets the functions' wrappers inside", name="out"),
    Argument("--from", "fill it from this file", Path, "IN.yaml", known_as="source"),
    Argument("--portable", "a supplier's form in plain formulas, with no add-in", bool),
    Argument("--method", "overrides the file's", choices=method_ids()),
    LANG,
    FORCE,
    button=Button(Text("New", "新建"), Text("Make a blank workbook.", "新建空白工作簿。"), "start", icon="FileNew"),
)
def new(options: Given) -> int:
    kind = kinds()[options.kind]
    if options.portable and not kind.can_be_portable:
        raise unusable("workbooks.not_portable")
    return kind.new(options)


@task(
    "calculate a workbook or YAML file",
    FILE,
    Argument("--write", "refresh the results stored in the workbook", bool),
    Argument("--lines", "also print every line of amount × factor", bool, label=Text("Line by line", "逐项列出")),
    JSON,
    LANG,
    button=Button(
        Text("Calculate", "计算"),
        Text("Calculate the workbook, and show its result.", "计算工作簿并显示结果。"),
        "check",
        icon="CalculateNow",
    ),
)
def calc(options: Given) -> int:
    result = api.calculate_file(options.file, options.write)
    if (result.ok or isinstance(result, ListResult)) and not options.json:
        output.print_result(result, options.lang, options.lines)
    return output.conclude(result, options, _NO_TOTAL.filled(file=options.file))


@task(
    "list the errors and warnings in files",
    subject("files", count="+"),
    JSON,
    LANG,
    button=Button(
        Text("Validate", "校验"),
        Text("List the errors and warnings, each with its cell.", "列出错误和警告及其所在单元格。"),
        "check",
        icon="ErrorChecking",
    ),
)
def validate(options: Given) -> int:
    """One unusable file doesn't stop the rest."""
    by_file: list[tuple[str, Finding]] = []
    unusable = False
    for path in options.files:
        try:
            findings = api.validate(path)
        except UnusableError as error:
            output.tell_failure(error.text)
            findings, unusable = (finding("error", "unusable.file", str(path), why=error.text),), True
        else:
            errors = sum(found.severity == "error" for found in findings)
            if not options.json:
                output.tell_findings(findings, options.lang, str(path), is_result=True)
                output.tell(_COUNTS.filled(file=path, errors=errors, warnings=len(findings) - errors))
        by_file += [(str(path), found) for found in findings]
    if options.json:
        # With one file, a finding has exactly the four documented keys.
        several = len(options.files) > 1
        listed = [found.as_dict(options.lang) | ({"file": file} if several else {}) for file, found in by_file]
        output.print_json({"findings": listed})
    return output.UNUSABLE if unusable else output.status(found for _, found in by_file)


@task(
    "copy a workbook without its LCA_ formulas, for someone who has no xl-lca",
    FILE,
    out_file("OUT.xlsx"),
    Argument(
        "--live",
        "keep the plain formulas calculating, instead of fixing the results",
        bool,
        label=Text("Keep the formulas calculating", "保留可计算的公式"),
    ),
    LANG,
    FORCE,
    button=Button(
        Text("Share", "分享"),
        Text("Save a copy for someone who has no xl-lca.", "另存一份副本，供未安装 xl-lca 的人使用。"),
        "file",
        icon="FileSendAsAttachment",
    ),
)
def share(options: Given) -> int:
    result = api.share(options.file, options.out, options.force, options.live)
    output.tell_findings(result.findings, options.lang)
    if not result.ok:
        output.tell(output.NOT_WRITTEN.filled(file=options.file))
    elif options.file.suffix.lower() == ".xlsm":
        output.tell(_WITHOUT_MACROS.filled(out=options.out))
    else:
        output.tell(output.WROTE.filled(out=options.out))
    return output.status(result.findings)


@task(
    "move a workbook's inputs into the current template and tables",
    FILE,
    out_file("OUT.xlsx", "FILE-upgraded.xlsx, unless given", required=False),
    JSON,
    LANG,
    FORCE,
    button=Button(
        Text("Upgrade", "升级"),
        Text(
            "Move the inputs and your own work into the current template and tables.",
            "将输入和您添加的内容迁移到最新的模板和缺省值表。",
        ),
        "start",
        icon="RefreshAll",
    ),
)
def upgrade(options: Given) -> int:
    out = options.out or options.file.with_stem(f"{options.file.stem}-upgraded")
    outcome = upgrading.upgrade(options.file, out, options.force)
    if options.json:
        output.print_json(outcome.as_dict(options.lang))
    else:
        rows = [[heading.say(options.lang) for heading in _MOVED]]
        for name, (before, after) in outcome.moved.items():
            change = "" if before is None or after is None else f"{after - before:+.6g}" if after != before else "0"
            figures = ("–" if figure is None else shown(figure) for figure in (before, after))
            rows.append([_result_name(name).say(options.lang), *figures, change])
        output.print_table(rows, right=[1, 2, 3])
        output.tell_findings([*outcome.notes, *outcome.result.findings], options.lang)
    output.tell(output.WROTE.filled(out=out))
    return output.status(outcome.result.findings)


def _result_name(name: str) -> Text:
    """A cell's name reads as English. In Chinese it follows the words for it, if there are any."""
    kinds_of_item = ("stage", "group", "key_part", "cahi_item", "use_item")
    key = names.find(name.removesuffix("_kgco2e"), *kinds_of_item)
    chinese = _TOTALS.get(name) or (key and names.label(key, *kinds_of_item).zh)
    return Text(name, f"{chinese}（{name}）" if chinese else name)
