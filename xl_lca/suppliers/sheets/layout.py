"""The supplier workbook's inputs and result formulas."""

from collections.abc import Iterable, Mapping

from xl_lca.core.shipped import method_ids
from xl_lca.core.text import Text
from xl_lca.suppliers.inputs import ALLOCATION_BASES, OF_THE_REPORT, SECTIONS, InventoryRow, OutputRow, Product
from xl_lca.workbooks.fallback import PLAIN_PREFIX, with_fallback
from xl_lca.workbooks.layout import FormLayout, FormRow, Shown, TableLayout, WorkbookLayout, or_blank
from xl_lca.workbooks.ranges import DEFAULT_HEADINGS

KIND = "supplier"
METHODS = method_ids()
# What a car maker can't accept a form without.
REQUIRED = ("company", "name", "type", "amount", "unit", "data_source", "valid_until", "data_start", "data_end")
# What the plain formulas show in place of a result that they withhold.
NO_RESULT = "–"
# The two calculations may round a figure of more than nine digits apart.
AGREEMENT = 1e-9
RESULTS = (
    "factor",
    *(f"{section}_kgco2e" for section in SECTIONS),
    *(f"factor_by_{basis}" for basis in ALLOCATION_BASES),
)

_CHOICES = {
    "type": "product_type_list",
    "unit": "declared_unit_list",
    "method": "method_list",
    "material": "material_list",
    "allocation": "allocation_list",
}
_HINTS = {
    "assembly_quantity": Text("How many are fitted to one car.", "每辆车装配的数量。"),
    "quantity_type": Text("Such as mass, count or volume.", "如质量、件数或体积。"),
    "amount": Text("The inventory is for this amount of product.", "清单数据对应的产品数量。"),
    "image": Text("The name of a picture that you send with the form.", "随表单提交的图片文件名。"),
    "report": Text("The name of a report that you send with the form.", "随表单提交的报告文件名。"),
    "data_source": Text("Such as meters, invoices or production records.", "如计量表、发票或生产记录。"),
    "mass_kg": Text("Needed unless the unit is a mass.", "单位不是质量单位时须填写。"),
    "data_end": Text("3 to 12 months of recent, continuous production.", "最近连续生产 3 至 12 个月。"),
    "due": Text("The day by which your customer needs the form.", "客户要求返回表单的日期。"),
    "warnings_explained": Text("Why the data stands as it is.", "保留相关数据的理由。"),
    "allocation": Text(
        "Only with co-products, listed on the Allocation sheet.", "仅在有共生产品时选择，并填写“分配”表。"
    ),
}


def _rows(keys: Iterable[str]) -> tuple[FormRow, ...]:
    return tuple(FormRow(key, "", _CHOICES.get(key, ""), _HINTS.get(key), key in REQUIRED) for key in keys)


_FIRST = (*REQUIRED[:5], "mass_kg", *REQUIRED[5:])
_OF_THE_CALCULATION = ("part_number", "material", "method", "allocation")
_OF_THE_REQUEST = ("customer", "contact", "requested_on", "due")
_PLACED = (*_FIRST, *_OF_THE_CALCULATION, *_OF_THE_REQUEST, *OF_THE_REPORT)
_OTHERS = [key for key in Product.fields() if key not in _PLACED]
PRODUCT = FormLayout(
    "product",
    Text("Product", "产品"),
    Text("Product carbon emission data (Appendix G)", "产品碳排放数据提交表（附录 G）"),
    Product,
    (
        (Text("1. Basic information: required", "1. 基本信息：必填"), _rows(_FIRST)),
        (Text("For the calculation and its checks", "核算与校验所需信息"), _rows(_OF_THE_CALCULATION)),
        (Text("1. Basic information: the rest (* optional)", "1. 基本信息：其余各项（* 为选填）"), _rows(_OTHERS)),
        (Text("The request", "数据请求"), _rows(_OF_THE_REQUEST)),
        (Text("If you make a report of this form (optional)", "生成报告时使用（选填）"), _rows(OF_THE_REPORT)),
    ),
    align="left",
)


def of_this_row(block: str, step: str) -> str:
    """What a step on the Working sheet says of the row that this formula is in."""
    return f"INDEX({block}_{step},MATCH(ROW(),{block}_keys,0))"


INVENTORY = TableLayout(
    "inventory",
    Text("Inventory", "清单"),
    Text("2. Inventory data", "2. 清单数据"),
    Text(
        "Enter what is consumed in making the declared amount and any co-products, scrap included. A blank factor "
        "takes the default. Beside a number, choose its kind; or name a factor, such as CN-2024 for electricity. "
        "A fuel's combustion is added to its factor. Insert rows where you need them.",
        "填写生产声明数量的产品（及共生产品）所消耗的量，含损耗。因子留空取缺省值；填写数值时请选择因子类型，"
        "也可填写因子名称（如电力填 CN-2024）。燃料的燃烧排放另行计入。可在需要处插入行。",
    ),
    InventoryRow,
    (
        *("section", "name", "type", "amount", "unit", "factor"),
        Shown("default", DEFAULT_HEADINGS["factor"], or_blank(of_this_row("line", "by_default")), "0.0###"),
        *("factor_unit", "source", "factor_kind", "form"),
    ),
    {key: f"{key}_list" for key in ("section", "unit", "factor_unit", "factor_kind")},
    beside=(Shown("kgco2e", Text("kgCO2e", "kgCO2e"), or_blank(of_this_row("line", "kgco2e")), "#,##0.0000"),),
    # At 90%, these leave the Check column on a screen 1600 pixels wide.
    widths={
        "section": 20,
        "name": 19,
        "type": 11,
        "amount": 13,
        "unit": 8,
        "factor": 11,
        "default": 9,
        "factor_unit": 12,
        "source": 11,
        "factor_kind": 10,
        "form": 11,
        "kgco2e": 11,
    },
)
OUTPUTS = TableLayout(
    "outputs",
    Text("Allocation", "分配"),
    Text("Allocation among co-products (4.3.2)", "共生产品的分配（4.3.2）"),
    Text(
        "Only if the inventory also makes other products. Put this product first, and choose "
        "the basis on the Product sheet. Fill in every basis that you can, to see how the result depends on it. "
        "Scrap and waste are no products, and take no share.",
        "仅当清单同时生产其他产品时填写。第一行为本产品，并在“产品”表中选择分配依据。"
        "请尽量填全各项依据，“产品”表将显示分配方法对结果的影响。废料和废弃物不是产品，不参与分配。",
    ),
    OutputRow,
    tuple(OutputRow.fields()),
    beside=(Shown("share", Text("Takes a share", "参与分配"), or_blank(of_this_row("output", "takes"))),),
    widths={"name": 36},
)


def workbook_layout(formulas: Mapping[str, str]) -> WorkbookLayout:
    return WorkbookLayout((PRODUCT, INVENTORY, OUTPUTS), formulas, "factor", ("LCA_SUPPLIER",))


def result_formulas(live: bool) -> dict[str, str]:
    """A `live` form has the plain formulas alone, as `share --live` leaves it."""
    if live:
        return {name: f"={PLAIN_PREFIX}{name}" for name in RESULTS}
    ranges = "product_table,inventory_table,outputs_table"
    items = ("", *(f',"{item}"' for item in (*SECTIONS, *ALLOCATION_BASES)))
    formulas = {
        name: with_fallback(f"LCA_SUPPLIER({ranges}{item})", PLAIN_PREFIX + name, optional="_by_" in name)
        for name, item in zip(RESULTS, items, strict=True)
    }
    findings = f"LCA_SUPPLIER_FINDINGS({ranges},xl_lca_language,findings_height,table_corners)"
    return formulas | {"findings_table": or_blank(findings)}
