"""A supplier's product as Appendix G describes it, and its result."""

from dataclasses import field
from datetime import date
from typing import Any, ClassVar

from xl_lca.core.fields import Limits, Record, RowTypes, choice, day, factor_field, number, text
from xl_lca.core.findings import Finding
from xl_lca.core.frozen import frozen
from xl_lca.core.results import Line
from xl_lca.core.text import Language
from xl_lca.vehicle import provenance

# Sections 2.1 to 2.5, each with the vocabulary of its names.
SECTIONS = {
    "materials": "material",
    "primary_energy": "energy",
    "secondary_energy": "energy",
    "fugitive": "gas",
    "transport": "mode",
}
# The column of OutputRow that each basis of allocation uses.
ALLOCATION_BASES = {"mass": "mass_kg", "count": "count", "energy": "energy_mj", "value": "value"}
OF_THE_REPORT = ("warnings_explained", "report_conclusions", "preparer", "reviewer", "approver")
_POSITIVE = Limits((1e-9, 1e15), zero_means_none=False)


@frozen(kw_only=True)
class InventoryRow(Record):
    """What was consumed or emitted in making the declared amount and any co-products."""

    heading_key: ClassVar[str] = "section"

    section: str | None = choice("Section", "类别", "section")
    name: str | None = text("Name", "名称")
    type: str | None = text("Type", "类型")
    amount: float | None = number("Amount", "数量")
    unit: str | None = text("Unit", "单位")
    factor: float | None = factor_field("Emission factor", "碳排放因子")
    factor_unit: str | None = text("Factor unit", "因子单位")
    source: str | None = text("Factor source", "因子来源")
    factor_kind: str | None = provenance.factor_kind()
    # The file name of the form of this input's own supplier, in the same folder.
    form: str | None = text("Supplier's form", "上游供应商表单")


@frozen(kw_only=True)
class OutputRow(Record):
    """One output of a shared process. The first row is the declared product."""

    name: str | None = text("Product", "产品")
    mass_kg: float | None = number("Mass", "质量", "kg")
    count: float | None = number("Count", "数量")
    energy_mj: float | None = number("Energy", "热值", "MJ")
    value: float | None = number("Value", "产值")


@frozen(kw_only=True)
class Product(Record):
    company: str | None = text("1.1 Company name", "1.1 企业名称")
    industry: str | None = text("1.2 Industry of the national economy", "1.2 国民经济行业分类")
    industry_first: str | None = text("1.3 First classification", "1.3 一级分类")
    industry_second: str | None = text("1.4 Second classification", "1.4 二级分类")
    name: str | None = text("1.5 Product name", "1.5 产品名称")
    specification: str | None = text("1.6 Specification", "1.6 规格型号")
    type: str | None = choice("1.7 Product type", "1.7 产品类型", "product_type")
    description: str | None = text("1.8 Product description *", "1.8 产品描述 *")
    assembly_quantity: float | None = number("1.9 Assembly quantity", "1.9 单车装配数量")
    functional_unit: str | None = text("1.10 Functional unit", "1.10 功能单位描述")
    quantity_type: str | None = text("1.11 Kind of quantity", "1.11 计量类型")
    amount: float | None = number("1.12 Amount", "1.12 数量", "", _POSITIVE)
    unit: str | None = text("1.13 Unit", "1.13 单位")
    system_boundary: str | None = text("1.14 System boundary", "1.14 系统边界")
    image: str | None = text("1.15 Image *", "1.15 图片 *")
    # 1.16 and 1.17 are the result and its unit.
    data_source: str | None = text("1.18 Data source", "1.18 数据来源")
    certification: str | None = text("1.19 Third-party certification *", "1.19 第三方认证 *")
    certifier: str | None = text("1.20 Certification authority", "1.20 认证机构")
    certificate_number: str | None = text("1.21 Certificate number *", "1.21 证书编号 *")
    report: str | None = text("1.22 Report *", "1.22 报告 *")
    valid_until: date | None = day("1.23 Form valid until", "1.23 表单有效期至")
    process_description: str | None = text("1.24 Process description *", "1.24 工艺描述 *")
    reduction_measures: str | None = text("1.25 Reduction measures *", "1.25 减排措施 *")

    # What the calculation and the car maker's checks need beyond Appendix G.
    method: str | None = choice("Method", "核算方法", "method")
    part_number: str | None = text("Customer's part number", "客户零件号")
    material: str | None = choice("Material of Appendix B", "附录 B 中的材料", "material", open_ended=True)
    mass_kg: float | None = number("Mass of the declared amount", "声明数量的质量", "kg", _POSITIVE)
    data_start: date | None = day("Data period from", "数据起始日期")
    data_end: date | None = day("Data period to", "数据截止日期")
    allocation: str | None = choice("Allocation by", "分配依据", "allocation")

    # Who asked for the form.
    customer: str | None = text("Customer", "客户")
    contact: str | None = text("Customer's contact", "客户联系人")
    requested_on: date | None = day("Requested on", "请求日期")
    due: date | None = day("Return by", "返回期限")

    # For the supplier's own report.
    warnings_explained: str | None = text("Comments on the warnings", "对警告的说明")
    report_conclusions: str | None = text("Conclusions", "结论")
    preparer: str | None = text("Prepared by", "编制人员")
    reviewer: str | None = text("Reviewed by", "审核人员")
    approver: str | None = text("Approved by", "批准人")

    inventory: tuple[InventoryRow, ...] = field(default=())
    outputs: tuple[OutputRow, ...] = field(default=())


PRODUCT_ROW_TYPES: RowTypes = {
    "inventory": (InventoryRow, ("section", "name", "amount", "unit")),
    "outputs": (OutputRow, ("name",)),
}


@frozen
class SupplierResult:
    """If the data has errors, `factor` is None and only `findings` is filled."""

    method: str
    name: str | None
    findings: tuple[Finding, ...]
    # kgCO2e per one of the declared unit, after allocation.
    factor: float | None = None
    unit: str | None = None
    # kgCO2e of the whole inventory, before allocation.
    sections: dict[str, float] = field(default_factory=dict)
    share: float = 1.0
    # The factor under each basis of allocation for which there is data (4.3.2 c).
    sensitivity: dict[str, float] = field(default_factory=dict)
    lines: tuple[Line, ...] = ()

    @property
    def ok(self) -> bool:
        return self.factor is not None

    def as_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "method": self.method,
            "name": self.name,
            "factor": self.factor,
            "unit": self.unit,
            "sections": self.sections,
            "share": self.share,
            "sensitivity": self.sensitivity,
            "lines": [line.as_dict(language) for line in self.lines],
            "findings": [found.as_dict(language) for found in self.findings],
        }
