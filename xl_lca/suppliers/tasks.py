"""request, collect and pcf. Their modules are imported late, to keep `calc` quick."""

import json
from collections import Counter
from dataclasses import replace
from datetime import date
from pathlib import Path

import yaml

from xl_lca.core import output
from xl_lca.core.errors import unusable
from xl_lca.core.tasks import (
    FORCE,
    LANG,
    SUBJECT_SUFFIXES,
    Argument,
    Button,
    Given,
    in_file,
    out_file,
    positive,
    subject,
    task,
)
from xl_lca.core.text import LANGUAGES, Text
from xl_lca.files.saving import refuse_existing, save
from xl_lca.files.yaml_file import read_yaml
from xl_lca.suppliers import api
from xl_lca.suppliers.forms import Folder
from xl_lca.vehicle.printing import report_step
from xl_lca.vehicle.result import Result
from xl_lca.vehicle.site_shares import SHARES, site_shares

_REQUESTED = (
    Text("Form", "表单"),
    Text("kg a car", "单车质量（kg）"),
    Text("kgCO2e on defaults", "按缺省值的排放（kgCO2e）"),
)
_UNNAMED = {
    "customer": Text(
        'The forms name no customer. Give --customer, or fill in "Company" in the vehicle\'s file.',
        "表单中未注明征集方。请填写“征集方”（--customer），或在整车文件中填写“公司全称”。",
    ),
    "contact": Text(
        'The forms name no contact. Give --contact, or fill in "Contact person" in the vehicle\'s file.',
        "表单中未注明联系人。请填写“联系人及联系方式”（--contact），或在整车文件中填写“联系人”。",
    ),
}
_WROTE_FORMS = Text("Wrote {count} form(s) to {out}", "已将 {count} 份表单写入 {out}")
_NEEDS_ANSWERS = Text(
    "Nothing written. Put the answers in a YAML file, and name it with --answers.",
    "未写入任何文件。请将所缺内容填入 YAML 文件，并在“补充信息”（--answers）中指定该文件。",
)


@task(
    "write a prefilled form for each supplier and part",
    subject("file", shown_as="CAR.xlsx"),
    out_file("DIR", label=Text("Folder for the forms", "表单保存到")),
    Argument(
        "--lang", "the workbook's, unless given", choices=LANGUAGES, label=Text("Language of the forms", "表单语言")
    ),
    Argument(
        "--top",
        "only the N with the largest emissions",
        positive,
        "N",
        label=Text("Only this many of the largest", "仅排放最大的前几项"),
    ),
    Argument(
        "--materials",
        "ask for each supplier's materials, not its parts",
        bool,
        label=Text("Ask for materials, not parts", "按材料而非零部件征集"),
    ),
    Argument(
        "--customer", "who asks; the vehicle's company, unless given", shown_as="NAME", label=Text("Who asks", "征集方")
    ),
    Argument(
        "--contact",
        "whom to answer; the vehicle's contact person and details, unless given",
        shown_as="TEXT",
        label=Text("Whom to answer", "联系人及联系方式"),
    ),
    Argument(
        "--due",
        "the day by which the forms should be returned",
        date.fromisoformat,
        "YYYY-MM-DD",
        label=Text("Due date", "截止日期"),
    ),
    FORCE,
    button=Button(
        Text("Ask suppliers", "向供应商征集"),
        Text("Write a prefilled form for each supplier and part.", "为每个供应商和零部件生成预填表单。"),
        "data",
        ("vehicle",),
        icon="EnvelopesAndLabelsDialog",
    ),
)
def request(options: Given) -> int:
    from xl_lca.suppliers import chain

    sender = chain.Sender(options.customer, options.contact, options.due)
    if sender.due and sender.due < sender.requested_on:
        raise unusable("suppliers.due_is_past", due=sender.due)
    files, sender, of_forms = chain.request(
        options.file,
        options.out,
        options.force,
        options.lang,
        options.top,
        options.materials,
        output.with_progress,
        sender,
    )
    rows = [[path.name, f"{target.mass_kg:,.2f}", f"{target.default_kgco2e:,.1f}"] for path, target in files.items()]
    language = output.spoken(of_forms)
    output.print_table([[heading.say(language) for heading in _REQUESTED], *rows], right=[1, 2])
    for key, note in _UNNAMED.items():
        if files and not getattr(sender, key):
            output.tell(note, language)
    output.tell(_WROTE_FORMS.filled(count=len(files), out=options.out), language)
    return output.DONE


@task(
    "check returned forms and footprints, and take in the accepted ones",
    Argument("folder", shown_as="DIR", read=Path, label=Text("Returned forms", "收回的表单"), role="input_folder"),
    subject("--into", "a vehicle, or a supplier's form", "CAR.xlsx", required=True),
    out_file("OUT.xlsx"),
    Argument(
        "--date",
        "the day on which forms must be valid; default today",
        date.fromisoformat,
        label=Text("Valid on", "有效性判定日期"),
    ),
    Argument(
        "--requests",
        "the forms that were sent, if no record of them lies beside the vehicle",
        Path,
        "DIR",
        label=Text("The forms that were sent", "已发出的表单"),
        role="input_folder",
    ),
    FORCE,
    button=Button(
        Text("Collect forms", "汇总表单"),
        Text("Check the returned forms, and take in the accepted ones.", "检查收回的表单，并导入合格的表单。"),
        "data",
        ("vehicle", "supplier"),
        icon="Consolidate",
    ),
)
def collect(options: Given) -> int:
    from xl_lca.suppliers import chain, status

    step = chain.collect(
        options.folder, options.into, options.out, options.force, options.date, output.with_progress, options.requests
    )
    language = output.spoken(step.language)
    for each in (each for _, _, each in step.forms if each):
        output.tell_findings(each.findings, language, each.file)
    counts = Counter(status.STATES[state].say(language) for state, _, _ in step.forms)
    if counts:
        print(", ".join(f"{state}: {count}" for state, count in counts.items()))
    if isinstance(step.result, Result):
        for key, share in site_shares(step.result).items():
            print(f"{SHARES[key].say(language)}: {share:.1%}")
    return report_step(step, options.out)


@task(
    "export a footprint as Catena-X 9.0.0, or import one of Catena-X 7 to 9 or PACT 2 or 3",
    Argument(
        "action",
        choices=["export", "import"],
        label=Text("Direction", "方向"),
        choice_labels={"export": Text("Export a form", "导出表单"), "import": Text("Import a footprint", "导入碳足迹")},
    ),
    in_file("file", Text("Form or footprint", "表单或碳足迹文件"), (".json", *SUBJECT_SUFFIXES), None, "FILE"),
    replace(
        out_file("OUT.xlsx|OUT.json|OUT.yaml", ".json, or .xlsx or .yaml on import"),
        suffixes_after={"export": (".json",), "import": (".xlsx", ".yaml")},
    ),
    in_file(
        "--answers", Text("Answers", "补充信息"), (".yaml", ".yml"), "the fields that the form lacks", "ANSWERS.yaml"
    ),
    Argument(
        "--id",
        "which footprint to import from a file of several: its id, or its product's",
        shown_as="ID",
        label=Text("Which footprint, if the file has several", "碳足迹或产品编号（文件含多个时）"),
    ),
    LANG,
    FORCE,
    button=Button(
        Text("Exchange a footprint", "交换碳足迹"),
        Text(
            "Export a form as a Catena-X footprint, or import a footprint as a form.",
            "将表单导出为 Catena-X 碳足迹，或将碳足迹导入为表单。",
        ),
        "more",
        icon="XmlExport",
    ),
)
def pcf(options: Given) -> int:
    refuse_existing(options.out, options.force)
    return _export(options) if options.action == "export" else _import(options)


def _export(options: Given) -> int:
    from xl_lca.suppliers.pcf import answers_template, export_pcf

    form = Folder(options.file.parent).form(options.file.name)
    output.tell_findings(form.result.findings, options.lang)
    if not form.result.ok:
        return output.DATA_HAS_ERRORS
    answers = read_yaml(options.answers) if options.answers else {}
    document, findings = export_pcf(form.product, form.result, answers)
    output.tell_findings(findings, options.lang)
    if document is None:
        print(answers_template(findings, options.lang), end="")
        output.tell(_NEEDS_ANSWERS)
        return output.DATA_HAS_ERRORS
    save(options.out, (json.dumps(document, indent=2, ensure_ascii=False) + "\n").encode(), options.force)
    output.tell(output.WROTE.filled(out=options.out))
    return output.DONE


def _import(options: Given) -> int:
    from xl_lca.suppliers.pcf import import_pcf

    form, findings = import_pcf(options.file, options.id)
    output.tell_findings(findings, options.lang)
    if form is None:
        return output.DATA_HAS_ERRORS
    if options.out.suffix.lower() in (".yaml", ".yml"):
        save(options.out, yaml.safe_dump(form, allow_unicode=True, sort_keys=False).encode(), options.force)
        result = api.calculate_supplier(form)
    elif options.out.suffix.lower() == ".xlsx":
        result = api.write_supplier_workbook(options.out, form, options.lang, portable=True, overwrite=options.force)
    else:
        raise unusable("suppliers.pcf_suffix", path=options.out)
    output.tell_findings(result.findings, options.lang)
    if result.ok:
        output.print_result(result, options.lang)
    output.tell(output.WROTE.filled(out=options.out))
    return output.status(result.findings)
