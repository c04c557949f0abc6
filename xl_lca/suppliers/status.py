"""The sheet that shows which forms were accepted, rejected or are missing."""

from collections.abc import Collection
from datetime import date

from xl_lca.core import names
from xl_lca.core.text import Text, listed, same
from xl_lca.suppliers.returns import Return
from xl_lca.suppliers.targets import Key, Target, targets
from xl_lca.vehicle.inputs import Vehicle, is_from_form
from xl_lca.vehicle.ledger.posting import post
from xl_lca.vehicle.result import Result
from xl_lca.vehicle.site_shares import SHARES, site_shares
from xl_lca.workbooks.review import SUPPLIER_STATUS, Block, Column, Review

STATES = {
    "rejected": Text("Rejected", "未接受"),
    "missing": Text("Missing", "未收到"),
    "accepted": Text("Accepted", "已接受"),
    "earlier": Text("Accepted earlier", "此前已接受"),
    "copy": Text("Copy", "重复文件"),
    "upstream": Text("Upstream form", "上游表单"),
    "not_requested": Text("Not requested", "未索取"),
}
_OPENINGS = {
    "rejected": Text(
        "Thank you for your form. Please mend this and send it again:", "感谢提交表单。请修改以下内容后重新提交："
    ),
    "missing": Text(
        "We have not yet received your form for this part. Please send it.", "尚未收到该零件的表单，请尽快提交。"
    ),
    "accepted": Text("Thank you. Your form is accepted.", "感谢提交，表单已被接受。"),
}
Row = tuple[str, Target | None, Return | None]


def states(vehicle: Vehicle, returns: list[Return], requested: Collection[Key] = ()) -> list[Row]:
    """One row a file, and one for each supplier's part that no file answers. `vehicle` is as it was before."""
    rows: list[Row] = [
        (each.aside or ("accepted" if each.accepted else "rejected"), each.target, each) for each in returns
    ]
    answered = {position for each in returns if each.target for position in each.target.positions}
    ledger = post(vehicle)
    materials = [
        each for each in targets(ledger, by_material=True) if each.kind == "material" and each.key in requested
    ]
    # A part whose materials were asked for is told of under those.
    under_materials = answered | {position for target in materials for position in target.positions}
    for target in (*materials, *targets(ledger)):
        is_asked = target.key in requested
        told = answered if is_asked else under_materials
        if open_lines := [line for at, line in zip(target.positions, target.lines, strict=True) if at not in told]:
            unanswered = "missing" if is_asked else "not_requested"
            rows.append(("earlier" if all(map(is_from_form, open_lines)) else unanswered, target, None))
    return sorted(rows, key=lambda row: (list(STATES).index(row[0]), -(row[1].default_kgco2e if row[1] else 0)))


def status_review(rows: list[Row], result: Result, today: date) -> Review:
    note = Text(
        "As collected on {day}. Each form was recalculated from its inputs. This sheet doesn't follow later edits.",
        "汇总日期：{day}。每份表单均已按其输入重新计算。本表不随之后的修改更新。",
    )
    shares = [[SHARES[key], share] for key, share in site_shares(result).items()]
    share_columns = [
        Column(Text("Rests on", "数据类型"), 29),
        Column(Text("Share of the total", "占总量比例"), 22, "0.0%"),
    ]
    columns = [
        Column(Text("Status", "状态"), 16),
        Column(Text("Supplier", "供应商"), 24),
        Column(Text("Part", "零件"), 30),
        Column(Text("File", "文件"), 32),
        Column(Text("Factor", "因子"), 23),
        Column(Text("Message to send", "回复内容"), 80),
    ]
    flagged = frozenset(at for at, row in enumerate(rows) if row[0] in ("rejected", "missing"))
    blocks = [
        Block(Text("The footprint's data", "碳足迹的数据构成"), share_columns, shares),
        Block(Text("Forms", "表单"), columns, [_form_row(*row) for row in rows], flagged),
    ]
    return Review(SUPPLIER_STATUS, Text("Supplier status", "供应商状态"), note.filled(day=today), blocks)


def _form_row(state: str, target: Target | None, each: Return | None) -> list[object]:
    product = each.form.product if each and each.form else None
    result = each.form.result if each and each.form else None
    part: Text | str | None = product.name if product else None
    if target and target.kind == "component":
        part = listed([same(text) for text in dict.fromkeys((target.part, target.heaviest.part)) if text])
    elif target:
        part = names.label("li_ion_battery" if target.kind == "pack" else target.part, "group", "material")
    points = [
        Text("• {where}: {text}", "• {where}：{text}").filled(where=f.where, text=f.text)
        for f in (each.findings if each else ())
    ]
    message = [*([_OPENINGS[state]] if state in _OPENINGS else []), *points]
    return [
        STATES[state],
        target.supplier if target else product and product.company,
        part,
        each and each.label,
        f"{result.factor} kgCO2e/{result.unit}" if result and result.ok else None,
        Text("\n".join(text.en for text in message), "\n".join(text.zh for text in message)),
    ]
