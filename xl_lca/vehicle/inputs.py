"""A vehicle as the user describes it. None is a blank, which takes the default; 0 means none."""

from collections.abc import Mapping
from dataclasses import field
from datetime import date
from typing import Any, ClassVar, TypeVar

from xl_lca.core.fields import Limits, Record, RowTypes, choice, day, factor_field, number, text
from xl_lca.core.frozen import frozen
from xl_lca.core.text import Text
from xl_lca.vehicle import further_rows, provenance

DEFAULT_METHOD = "gbt-2022"
# The inputs that only some methods use.
OPTIONAL_INPUTS = (
    *("certified_parts", "distribution", "tailpipe_g_km", "end_of_life", "recovery", "cut_offs", "secondary_data"),
    *("tyre_factor", "lead_acid_factor"),
)
# The factors of the first sheet. Each has a {key}_kind and a {key}_source.
SINGLE_FACTORS = (
    "battery_factor",
    "grid_factor",
    "plant_grid_factor",
    "refrigerant_gwp",
    "tyre_factor",
    "lead_acid_factor",
)
GROUPS = ("parts", "tyres", "lead_acid_battery", "li_ion_battery", "fluids")
FLUIDS = ("lubricant", "brake_fluid", "coolant", "refrigerant", "washer_fluid")
USE_ITEMS = ("fuel_production", "fuel_use", "tyre_replacement", "lead_acid_replacement", "fluid_replacement")
BURNS_FUEL = {"gasoline": "gasoline", "diesel": "diesel", "hev": "gasoline", "phev": "gasoline"}
PLUGS_IN = ("phev", "bev")
HAS_TRACTION_BATTERY = ("hev", "phev", "bev")

_IN_KG = Text("Enter kilograms, not tonnes or grams.", "请以千克填写，不要用吨或克。")
_IN_MM = Text("Enter millimetres.", "请以毫米填写。")
_CAR_MASS = Limits((200, 20_000), (500, 20_000), zero_means_none=False, hint=_IN_KG)
_CAR_SIZE = Limits(usual=(1000, 7000), hint=_IN_MM)
_FUEL = Limits((0.05, 50), (0.05, 25), hint=Text("Enter litres per 100 km.", "请以 L/100 km 填写。"))
_ELECTRICITY = Limits(
    (1, 60), (4, 40), hint=Text("Enter kWh/100 km: 131 Wh/km is 13.1.", "请以 kWh/100 km 填写：131 Wh/km 即 13.1。")
)
_PACK_KWH = Limits((0.1, 400), (0.1, 200), hint=Text("Enter kWh, not Wh.", "请以 kWh 填写，不要用 Wh。"))
_PACK_FACTOR = Limits(
    (1, 2000), (20, 250), False, Text("Enter kgCO2e per kWh of the pack.", "请填写每 kWh 电池包的 kgCO2e。")
)
_GRID = Limits(
    (0, 2), (0.001, 1.3), False, Text("Enter kgCO2e/kWh, such as 0.5777.", "请以 kgCO2e/kWh 填写，如 0.5777。")
)
_SHARE = Limits((0, 1), hint=Text("Enter 0.62 or 62%.", "请填写 0.62 或 62%。"))
_USAGE = Limits(
    (1, 20), (1, 3), False, Text("Enter 1.42 or 142%; 1 means no loss.", "请填写 1.42 或 142%；1 表示没有损耗。")
)
_MATERIAL_FACTOR = Limits(
    (0, 100_000), (0, 200), hint=Text("Enter kgCO2e per kg, not per tonne.", "请以 kgCO2e/kg 填写，不要按每吨填写。")
)
_OUTPUT = Limits(usual=(0, 3_000_000), hint=Text("Check the unit of its heading.", "请核对标题中的单位。"))
_POSITIVE = Limits((1e-9, 1e15), zero_means_none=False)
_DENSITY = Limits((0.5, 1.2), zero_means_none=False, hint=Text("Enter kg per litre.", "请以 kg/L 填写。"))
# Starts the source of everything that a form put into a vehicle, so that collecting again can take it out.
FORM_SOURCE = "Appendix G: "


@frozen(kw_only=True)
class MaterialRow(Record):
    heading_key: ClassVar[str] = "group"
    total_keys: ClassVar[tuple[str, ...]] = ("material", "mass_kg", "recycled_kg", "source")

    group: str | None = choice("Group", "组别", "group", "key_part")
    material: str | None = choice("Material", "材料", "material", open_ended=True)
    mass_kg: float | None = number("Primary mass", "原生材料质量", "kg")
    factor: float | None = factor_field("Primary factor", "原生材料因子", "kgCO2e/kg", _MATERIAL_FACTOR)
    recycled_kg: float | None = number("Recycled mass", "再生材料质量", "kg")
    recycled_factor: float | None = factor_field("Recycled factor", "再生材料因子", "kgCO2e/kg", _MATERIAL_FACTOR)
    usage_factor: float | None = number("Usage factor", "使用系数", "", _USAGE, ratio=True)
    factor_kind: str | None = provenance.factor_kind()
    factor_source: str | None = provenance.factor_source()
    amount_kind: str | None = provenance.amount_kind()
    source: str | None = text("Source", "数据来源")

    @property
    def has_mass(self) -> bool:
        """A recycled mass alone counts. A recycled 0 alone only says that nothing is recycled."""
        return self.mass_kg is not None or bool(self.recycled_kg)


@frozen(kw_only=True)
class EnergyRow(Record):
    """Energy bought, or a gas that escaped, for one car."""

    process: str | None = text("Process or part", "工序或零部件")
    name: str | None = choice("Energy or gas", "能源或气体", "energy", "gas", open_ended=True)
    amount: float | None = number("Amount per car", "单车用量")
    unit: str | None = text("Unit", "单位")
    factor: float | None = factor_field("Upstream factor", "生产因子", "kgCO2e/unit", per="")
    density_kg_l: float | None = number("Density", "密度", "kg/L", _DENSITY)
    factor_kind: str | None = provenance.factor_kind()
    factor_source: str | None = provenance.factor_source()
    amount_kind: str | None = provenance.amount_kind()
    source: str | None = text("Source", "数据来源")


@frozen(kw_only=True)
class PlantRow(EnergyRow):
    """In place of an amount per car, it may have a meter's reading, and what shares that out to one car."""

    metered: float | None = number("Metered in the period", "统计期计量总量")
    shared_by: str | None = choice("Shared by", "分配依据", "sharing")
    all_models: float | None = number("All models", "全部车型合计", "", _POSITIVE)
    this_model: float | None = number("This model", "本车型", "", _POSITIVE)
    cars: float | None = number("Cars of this model", "本车型产量", "", _POSITIVE, whole=True)


@frozen(kw_only=True)
class FactorRow(Record):
    """One of a company's own factors, which any factor cell can name."""

    name: str | None = text("Name", "名称")
    value: float | None = number("Value", "数值")
    unit: str | None = text("Unit", "单位")
    kind: str | None = choice("Kind", "数据类型", "factor_kind")
    source: str | None = text("Source", "数据来源")
    year: float | None = number("Year", "年份", "", Limits((1950, 2200), zero_means_none=False), whole=True)
    region: str | None = text("Region", "地区")


@frozen(kw_only=True)
class TransportRow(Record):
    """One leg, and the round trip of the vehicle that carries it; or, with no fuel, an amount of freight in t·km."""

    leg: str | None = text("Leg", "运输段")
    mode: str | None = choice("Mode", "运输方式", "mode")
    mass_kg: float | None = number("Cargo for one car", "单车货物质量", "kg")
    distance_km: float | None = number("Distance", "运输距离", "km", Limits((0, 100_000), (0, 25_000)))
    load_kg: float | None = number("Whole load", "该段总载重", "kg", Limits((0.001, 1e12), zero_means_none=False))
    other_tkm: float | None = number("Rest of the round trip", "往返其余周转量", "t·km")
    fuel: str | None = choice("Fuel", "燃料", "energy", open_ended=True)
    amount: float | None = number("Round trip's fuel, or freight", "往返总耗量或周转量")
    unit: str | None = text("Unit", "单位")
    factor: float | None = factor_field("Own factor", "自填因子", "kgCO2e/unit", per="t·km")
    density_kg_l: float | None = number("Density", "密度", "kg/L", _DENSITY)
    factor_kind: str | None = provenance.factor_kind()
    factor_source: str | None = provenance.factor_source()
    amount_kind: str | None = provenance.amount_kind()
    source: str | None = text("Source", "数据来源")


@frozen(kw_only=True)
class ReplacementRow(Record):
    is_pair: ClassVar[bool] = True

    item: str | None = choice("Item", "项目", "group", "material", open_ended=True)
    count: float | None = number("Replacements", "更换次数", "", Limits((0, 1000), (0, 60)))
    source: str | None = text("Source", "数据来源")


@frozen(kw_only=True)
class PartRow(Record):
    """A line of the bill of materials, for one car. With no material it is unplaced."""

    part_number: str | None = text("Part number", "零件号")
    part: str | None = text("Part", "零件名称")
    supplier: str | None = text("Supplier", "供应商")
    grade: str | None = text("Grade", "材料牌号")
    group: str | None = choice("Group", "组别", "group")
    material: str | None = choice("Material", "材料", "material", open_ended=True)
    quantity: float | None = number("Quantity per car", "单车数量")
    mass_kg: float | None = number("Mass per car", "单车质量", "kg")
    recycled_kg: float | None = number("Of which recycled", "其中再生材料", "kg")
    factor: float | None = factor_field("Primary factor", "原生材料因子", "kgCO2e/kg", _MATERIAL_FACTOR)
    recycled_factor: float | None = factor_field("Recycled factor", "再生材料因子", "kgCO2e/kg", _MATERIAL_FACTOR)
    role: str | None = choice("Counted as", "计入方式", "role")
    source: str | None = text("Source", "数据来源")
    factor_kind: str | None = provenance.factor_kind()
    factor_source: str | None = provenance.factor_source()
    key_part: str | None = choice("Key part", "关键零部件", "key_part")


@frozen(kw_only=True)
class MappingRow(Record):
    """One grade of the bill of materials: how it was placed, and the user's own placing, which wins."""

    grade: str | None = text("Grade", "材料牌号")
    listed_kg: float | None = number("Mass in the list", "清单中的质量", "kg")
    placed_as: str | None = choice("Placed as", "自动归类", "material", open_ended=True)
    rule: str | None = text("Because", "依据")
    material: str | None = choice("Your material", "自定材料", "material", open_ended=True)
    group: str | None = choice("Your group", "自定组别", "group")
    factor: float | None = factor_field("Your factor", "自定因子", "kgCO2e/kg", _MATERIAL_FACTOR)
    factor_kind: str | None = provenance.factor_kind()
    factor_source: str | None = provenance.factor_source()

    @property
    def is_own(self) -> bool:
        return bool(self.material or self.group or self.factor is not None)


@frozen(kw_only=True)
class Vehicle(Record):
    name: str | None = text("Model name", "车型名称")
    method: str | None = choice("Method", "核算方法", "method")
    powertrain: str | None = choice("Powertrain", "动力类型", "powertrain", "other_powertrain")
    curb_mass_kg: float | None = number("Curb mass", "整备质量", "kg", _CAR_MASS)
    fuel_l_100km: float | None = number("Fuel consumption", "燃料消耗量", "L/100 km", _FUEL)
    electricity_kwh_100km: float | None = number("Electricity consumption", "电能消耗量", "kWh/100 km", _ELECTRICITY)
    utility_factor: float | None = number("Utility factor", "纯电利用系数", "", _SHARE, ratio=True)
    battery_kwh: float | None = number("Battery energy", "动力电池能量", "kWh", _PACK_KWH)
    battery_chemistry: str | None = choice("Battery chemistry", "动力电池类型", "chemistry", open_ended=True)
    battery_factor: float | None = factor_field("Battery pack factor", "电池包因子", "kgCO2e/kWh", _PACK_FACTOR)
    battery_mass_kg: float | None = number("Battery mass", "动力电池质量", "kg", Limits((3, 2000), hint=_IN_KG))
    refrigerant: str | None = choice("Refrigerant", "制冷剂种类", "gas", open_ended=True)
    refrigerant_gwp: float | None = factor_field("Refrigerant GWP", "制冷剂 GWP", "kgCO2e/kg", Limits((0, 30_000)))
    tyres_fitted: float | None = number(
        "Tyres fitted", "原装轮胎数", "", Limits((4, 8), (4, 5), zero_means_none=False), whole=True
    )
    grid_factor: float | None = factor_field("Grid factor", "电网因子", "kgCO2e/kWh", _GRID)
    plant_grid_factor: float | None = factor_field("Plant's grid factor", "工厂电网因子", "kgCO2e/kWh", _GRID)
    tyre_factor: float | None = factor_field(
        "One replacement tyre", "单条更换轮胎", "kgCO2e", Limits(usual=(5, 150)), "piece"
    )
    lead_acid_factor: float | None = factor_field(
        "One lead-acid battery", "单个铅酸蓄电池", "kgCO2e", Limits(usual=(5, 200)), "piece"
    )

    # Basic information (5.2.1 and I.1). None of it changes the result.
    report_number: str | None = text("Report number", "报告编号")
    preparer: str | None = text("Prepared by", "编制人员")
    reviewer: str | None = text("Reviewed by", "审核人员")
    accounting_date: date | None = day("Accounting date", "核算日期")
    release_date: date | None = day("Release date", "发布日期")
    data_start: date | None = day("Data period from", "数据起始日期")
    data_end: date | None = day("Data period to", "数据截止日期")
    company: str | None = text("Company", "公司全称")
    credit_code: str | None = text("Unified social credit code", "统一社会信用代码")
    company_address: str | None = text("Address", "地址")
    contact_person: str | None = text("Contact person", "联系人")
    contact_details: str | None = text("Contact details", "联系方式")
    model_code: str | None = text("Vehicle model code", "车辆型号")
    sales_model: str | None = text("Sales model", "销售型号")
    trademark: str | None = text("Registered trademark", "注册商标")
    launch_date: date | None = day("Time to market", "上市时间")
    vehicle_class: str | None = text("Model class", "车型级别")
    province: str | None = text("Province", "所属省份")
    annual_capacity: float | None = number("Design capacity, cars a year", "设计产能（辆/年）")
    annual_output: float | None = number("Output in the data period, cars", "统计期产量（辆）", "", _OUTPUT)
    length_mm: float | None = number("Length", "车长", "mm", _CAR_SIZE)
    width_mm: float | None = number("Width", "车宽", "mm", _CAR_SIZE)
    height_mm: float | None = number("Height", "车高", "mm", _CAR_SIZE)
    wheelbase_mm: float | None = number("Wheelbase", "轴距", "mm", _CAR_SIZE)
    seats: float | None = number("Seats", "座位数", whole=True)
    max_design_mass_kg: float | None = number("Maximum design mass", "最大设计总质量", "kg", _CAR_MASS)
    power_kw: float | None = number("Power", "最大功率", "kW")
    range_km: float | None = number("Range", "续驶里程", "km")
    consumption_notes: str | None = text("Load, cooling and heating in the test", "能耗测试的载荷、空调及暖风条件")
    bio_based_kg: float | None = number("Bio-based materials", "生物材料", "kg")
    green_energy_mj: float | None = number("Green energy in making one car", "单车绿色能源", "MJ")
    allocation_notes: str | None = text("Allocation of shared data", "数据分配方法")

    consumption_kind: str | None = provenance.kind_of("Consumption", "能耗")
    consumption_source: str | None = provenance.source_of("Consumption", "能耗")
    battery_kwh_kind: str | None = provenance.kind_of("Battery energy", "动力电池能量")
    battery_kwh_source: str | None = provenance.source_of("Battery energy", "动力电池能量")
    battery_factor_kind: str | None = provenance.kind_of("Pack factor", "电池包因子")
    battery_factor_source: str | None = provenance.source_of("Pack factor", "电池包因子")
    grid_factor_kind: str | None = provenance.kind_of("Grid factor", "电网因子")
    grid_factor_source: str | None = provenance.source_of("Grid factor", "电网因子")
    plant_grid_factor_kind: str | None = provenance.kind_of("Plant's grid factor", "工厂电网因子")
    plant_grid_factor_source: str | None = provenance.source_of("Plant's grid factor", "工厂电网因子")
    refrigerant_gwp_kind: str | None = provenance.kind_of("Refrigerant GWP", "制冷剂 GWP")
    refrigerant_gwp_source: str | None = provenance.source_of("Refrigerant GWP", "制冷剂 GWP")
    tyre_factor_kind: str | None = provenance.kind_of("Replacement tyre", "更换轮胎")
    tyre_factor_source: str | None = provenance.source_of("Replacement tyre", "更换轮胎")
    lead_acid_factor_kind: str | None = provenance.kind_of("Lead-acid battery", "铅酸蓄电池")
    lead_acid_factor_source: str | None = provenance.source_of("Lead-acid battery", "铅酸蓄电池")

    factors: tuple[FactorRow, ...] = field(default=())
    materials: tuple[MaterialRow, ...] = field(default=())
    production: tuple[PlantRow, ...] = field(default=())
    replacements: tuple[ReplacementRow, ...] = field(default=())
    part_production: tuple[EnergyRow, ...] = field(default=())
    transport: tuple[TransportRow, ...] = field(default=())
    bom: tuple[PartRow, ...] = field(default=())
    mappings: tuple[MappingRow, ...] = field(default=())
    certified_parts: tuple[further_rows.CertifiedPart, ...] = field(default=())
    distribution: tuple[further_rows.DistributionRow, ...] = field(default=())
    tailpipe_g_km: tuple[further_rows.TailpipeRow, ...] = field(default=())
    end_of_life: tuple[EnergyRow, ...] = field(default=())
    recovery: tuple[further_rows.RecoveryRow, ...] = field(default=())
    cut_offs: tuple[further_rows.CutOffRow, ...] = field(default=())
    secondary_data: tuple[further_rows.SecondaryRow, ...] = field(default=())
    # What other features add, by the name of their list or form.
    added: Mapping[str, Any] = field(default_factory=dict)


AnyEnergy = TypeVar("AnyEnergy", bound=EnergyRow)
ROW_TYPES: RowTypes = {
    "factors": (FactorRow, ("name", "value", "unit")),
    "materials": (MaterialRow, ("group", "material", "mass_kg")),
    "production": (PlantRow, ("name", "amount", "unit")),
    "replacements": (ReplacementRow, ("item", "count")),
    "part_production": (EnergyRow, ("name", "amount", "unit")),
    "transport": (TransportRow, ("mode",)),
    "bom": (PartRow, ("material", "mass_kg")),
    "mappings": (MappingRow, ("grade", "material")),
    "certified_parts": (further_rows.CertifiedPart, ("part", "kgco2e")),
    "distribution": (further_rows.DistributionRow, ("mode", "distance_km")),
    "tailpipe_g_km": (further_rows.TailpipeRow, ("gas", "g_km")),
    "end_of_life": (EnergyRow, ("name", "amount", "unit")),
    "recovery": (further_rows.RecoveryRow, ("material", "mass_kg")),
    "cut_offs": (further_rows.CutOffRow, ("name", "kgco2e")),
    "secondary_data": (further_rows.SecondaryRow, ("name",)),
}


def is_from_form(row: MaterialRow | PartRow | EnergyRow | TransportRow) -> bool:
    return any((source or "").startswith(FORM_SOURCE) for source in (row.source, row.factor_source))
