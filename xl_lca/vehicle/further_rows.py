"""The rows of the forms that only some methods have, as in C-AHI 2026, Appendix AA."""

from typing import ClassVar

from xl_lca.core.fields import Limits, Record, choice, factor_field, number, text
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.vehicle import provenance

# Listed, each takes its mass out of what Table AB.1's shares apply to.
KEY_PARTS = ("engine", "transmission", "motor", "li_ion_battery", "tyres", "lead_acid_battery")
QUALITY_DIMENSIONS = ("time", "technology", "geography")

_SCORE = Limits((1, 5), zero_means_none=False, hint=Text("Enter 1 (best) to 5.", "请填写 1（最好）至 5。"))
_PER_TKM = Limits(usual=(0, 5), hint=Text("Enter kgCO2e per t·km, not grams.", "请以 kgCO2e/t·km 填写，不要用克。"))
_G_PER_KM = Limits((0, 1000), hint=Text("Enter g/km.", "请以 g/km 填写。"))
_SHARE = Limits((0, 1), hint=Text("Enter 0.5 or 50%.", "请填写 0.5 或 50%。"))


@frozen(kw_only=True)
class CertifiedPart(Record):
    """A key part whose verified cradle-to-gate footprint is used whole (A.8.1, note)."""

    part: str | None = choice("Key part", "关键零部件", "key_part", "group")
    kgco2e: float | None = factor_field("Footprint per car", "单车碳足迹", "kgCO2e", per="piece")
    mass_kg: float | None = number("Mass per car", "单车质量", "kg")
    source: str | None = text("Verifier and certificate", "核证机构及证书")


@frozen(kw_only=True)
class DistributionRow(Record):
    mode: str | None = choice("Mode", "运输类型", "mode")
    distance_km: float | None = number("Average distance", "平均运输距离", "km", Limits((0, 100_000), (0, 25_000)))
    factor: float | None = factor_field("Factor", "因子", "kgCO2e/t·km", _PER_TKM)
    source: str | None = text("Source", "数据来源")
    share: float | None = number("Share of the cars", "车辆占比", "", _SHARE, ratio=True)
    factor_kind: str | None = provenance.factor_kind()
    factor_source: str | None = provenance.factor_source()


@frozen(kw_only=True)
class TailpipeRow(Record):
    is_pair: ClassVar[bool] = True

    gas: str | None = choice("Gas", "气体", "gas")
    g_km: float | None = number("Measured", "实测值", "g/km", _G_PER_KM)
    source: str | None = text("Source", "数据来源")


@frozen(kw_only=True)
class RecoveryRow(Record):
    material: str | None = choice("Material", "材料", "material", open_ended=True)
    mass_kg: float | None = number("Mass recovered", "回收质量", "kg")
    factor: float | None = factor_field("Emitted in recovery", "回收过程排放", "kgCO2e/kg")
    avoided_factor: float | None = factor_field("Avoided by it", "避免的排放", "kgCO2e/kg")
    allocation: float | None = number("Allocation factor", "分配系数", "", _SHARE, ratio=True)
    source: str | None = text("Source", "数据来源")
    factor_kind: str | None = provenance.factor_kind()
    factor_source: str | None = provenance.factor_source()


@frozen(kw_only=True)
class CutOffRow(Record):
    """A process left out under A.4, with an estimate that shows it may be."""

    name: str | None = text("Process left out", "舍弃的环节")
    kgco2e: float | None = number("Estimate per car", "单车估算值", "kgCO2e")
    source: str | None = text("Reason", "理由")


@frozen(kw_only=True)
class SecondaryRow(Record):
    name: str | None = choice("Datum", "数据类型", "chemistry", "material", "energy", "mode", "gas", open_ended=True)
    time: float | None = number("Time", "时间代表性", "", _SCORE)
    technology: float | None = number("Technology", "技术代表性", "", _SCORE)
    geography: float | None = number("Geography", "地理代表性", "", _SCORE)
    source: str | None = text("Source", "数据来源")
