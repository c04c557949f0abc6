"""What a report's author writes. None of it changes the result."""

from typing import ClassVar

from xl_lca.core.fields import Record, text
from xl_lca.core.frozen import frozen
from xl_lca.vehicle.inputs import Vehicle


@frozen(kw_only=True)
class Passages(Record):
    is_advisory: ClassVar[bool] = True

    report_purpose: str | None = text("Purpose and readers", "目的和使用对象")
    product_function: str | None = text("The car's functions", "产品功能")
    data_collection: str | None = text("How the data was collected", "数据收集情况")
    data_omissions: str | None = text("Outliers, and processes left out", "异常数据及舍弃的环节")
    warnings_explained: str | None = text("Comments on the warnings", "对警告的说明")
    report_conclusions: str | None = text("Conclusions and improvements", "结论及改进建议")
    approver: str | None = text("Approved by", "批准人")
    issuing_body: str | None = text("Issuing body, if any", "出具报告机构（若有）")
    legal_representative: str | None = text("Legal representative", "法定代表人")
    company_profile: str | None = text("About the company", "企业概况")
    product_description: str | None = text("Description of the car", "产品介绍")
    allocation_basis: str | None = text("Basis of allocation", "分配依据")
    allocation_procedure: str | None = text("Procedure of allocation", "分配程序")
    data_quality: str | None = text("Quality of the secondary data", "次级数据质量")
    report_limitations: str | None = text("Further limitations", "其他局限性")


def passages_of(vehicle: Vehicle) -> Passages:
    passages: Passages = vehicle.added.get("report") or Passages()
    return passages
