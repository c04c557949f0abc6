"""pack and verify."""

from pathlib import Path

from xl_lca.core import output
from xl_lca.core.tasks import FILE, FORCE, JSON, LANG, Argument, Button, Given, in_file, out_file, task
from xl_lca.core.text import LANGUAGES, Text
from xl_lca.files.opening import sha256_of
from xl_lca.filing.tasks import LOOKS
from xl_lca.pack.api import verify_pack, write_pack

_LACKING = Text(
    "Nothing written, since forms or logs are lacking. To pack without them, add --allow-missing.",
    "缺少表单或试验记录，未写入任何文件。如仍要打包，请选择“缺少文件时仍然打包”（--allow-missing）。",
)
_TO_FILL = Text(
    "Its report has {places} marked place(s) to complete. Fill them in the workbook, and pack again.",
    "其中的报告有 {places} 处已标出，尚待补充。请在工作簿中填写后重新打包。",
)
_SHA256 = Text(
    "SHA-256 of the pack, to compare by another channel: {sha256}", "核查包的 SHA-256（请另行与对方核对）：{sha256}"
)
_AGREES = Text(
    "Nothing differs. Its {files} files are as packed, and its inputs give {g_per_km} gCO2e/km.",
    "未发现差异。{files} 个文件均与打包时一致，按其输入重新计算的结果为 {g_per_km} gCO2e/km。",
)
_DIFFERS = Text("The pack doesn't verify: {count} difference(s).", "核查包未通过检查：{count} 处差异。")


@task(
    "write one zip for a verifier: the report, the live workbook, forms, logs, sources and checksums",
    FILE,
    out_file("OUT.zip"),
    Argument(
        "--forms",
        "where the accepted forms are, if not where they were collected from or near FILE",
        Path,
        "DIR",
        label=Text("Folder of the accepted forms", "已接受表单所在文件夹"),
        role="input_folder",
    ),
    Argument(
        "--allow-missing",
        "pack even if a form or a log is missing or has changed; the read-me then lists it",
        bool,
        label=Text("Pack even if files are missing", "缺少文件时仍然打包"),
    ),
    *LOOKS,
    Argument(
        "--lang", "by default the workbook's, and English for YAML", choices=LANGUAGES, label=Text("Language", "语言")
    ),
    JSON,
    FORCE,
    button=Button(
        Text("Pack", "打包送审"),
        Text(
            "Put the report, the workbook and their evidence in one zip for the verifier.",
            "将报告、工作簿及其证明材料打成一个核查包，交给核查方。",
        ),
        "file",
        ("vehicle",),
        icon="FileBackupDatabase",
    ),
)
def pack(options: Given) -> int:
    packed = write_pack(
        options.file,
        options.out,
        options.forms,
        options.lang,
        options.force,
        options.allow_missing,
        output.with_progress,
        options.template,
        options.logo,
        options.photo,
    )
    language = output.spoken(packed.language)
    if options.json:
        output.print_json(packed.as_dict(language))
    else:
        output.tell_findings(packed.findings, language)
    if not packed.ok:
        output.tell(_LACKING if packed.lacking else output.NOT_WRITTEN.filled(file=options.file), language)
        return output.DATA_HAS_ERRORS
    output.tell(output.WROTE.filled(out=options.out), language)
    if packed.to_fill:
        output.tell(_TO_FILL.filled(places=packed.to_fill), language)
    output.tell(_SHA256.filled(sha256=sha256_of(options.out)), language)
    return output.DONE


@task(
    "recalculate a pack, and name whatever differs, is missing or was added",
    in_file("pack", Text("Pack", "核查包"), (".zip",), None, "PACK.zip"),
    JSON,
    LANG,
    button=Button(
        Text("Verify a pack", "检查核查包"),
        Text("Recalculate a pack, and list whatever differs or is missing.", "重新计算核查包，列出不一致或缺失之处。"),
        "check",
        icon="ReviewAcceptChange",
    ),
)
def verify(options: Given) -> int:
    verified = verify_pack(options.pack)
    if options.json:
        output.print_json(verified.as_dict(options.lang))
        return output.status(verified.findings)
    output.tell_findings(verified.findings, options.lang, is_result=True)
    if verified.ok:
        print(_AGREES.filled(files=len(verified.files), g_per_km=verified.g_per_km).say(options.lang))
    else:
        print(_DIFFERS.filled(count=sum(found.severity == "error" for found in verified.findings)).say(options.lang))
    output.tell(_SHA256.filled(sha256=verified.sha256))
    return output.status(verified.findings)
