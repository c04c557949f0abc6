# What every report and chart says. "|" parts the headings of a table or the points of a list.
marks_of_a_product:
  en: Shaded text in square brackets is still to be completed. Enter it in the form, and make the report again.
  zh: 带底色的方括号内容尚待填写。请在表单中填写后重新生成报告。
marks_of_a_picture:
  en: " The product picture is a file that is chosen when the report is made."
  zh: 产品图片在生成报告时选择。
marks_of_a_car:
  en: >-
    Shaded text in square brackets is still to be completed. Enter it in the workbook, on the Information and Report text
    sheets, and make the report again. This note goes when no such text is left.
  zh: 带底色的方括号内容尚待填写。请在工作簿的“基本信息”和“报告文字”表中填写后重新生成报告；全部填写后，本提示不再出现。
total: {en: Total, zh: 总计}
other: {en: Other, zh: 其他}
not_declared: {en: Not declared, zh: 未声明}
not_entered: {en: None entered, zh: 未填报}
none_entered: {en: "These categories have no entry of their own: {names}.", zh: "以下类别无单独的填报数据：{names}。"}
not_listed: {en: "{name}: not listed by itself", zh: "{name}：未单列"}
not_fitted_part: {en: "{name}: not fitted", zh: "{name}：未配备"}
none_counted: {en: "{name}: none counted", zh: "{name}：无计入项"}
outside_total: {en: "{name} (outside the total)", zh: "{name}（不计入总量）"}
factor_unit: {en: "kgCO2e/{unit}", zh: "kgCO2e/{unit}"}
per_car: {en: kgCO2e per car, zh: kgCO2e/辆}
a_car: {en: "{amount} {unit} per car", zh: "{amount} {unit}/辆"}
period: {en: "{start} to {end}", zh: "{start} 至 {end}"}
data_period: {en: Data period, zh: 数据采集周期}
standard_applied: {en: Standard applied, zh: 依据标准}
consumption: {en: Consumption, zh: 百公里能耗}
by_state:
  en: "{figures} (fuel in state B, electricity in state A, utility factor {share})"
  zh: "{figures}（B 状态油耗、A 状态电耗，纯电利用系数 {share}）"
recycled_materials: {en: Recycled materials, zh: 循环材料}
bio_based_materials: {en: Bio-based materials, zh: 生物材料}
green_energy: {en: Green energy, zh: 绿色能源}
cahi_materials: {en: Raw materials and parts processing, zh: 原材料获取及零部件加工}
functional_unit:
  en: The functional unit is 1 km of transport by one car, over a life cycle distance of {km} km.
  zh: 功能单位为一辆车行驶 1 km 所提供的运输服务，生命周期行驶里程取 {km} km。
headline:
  en: "Life cycle emissions: {g} gCO2e/km, or {t} tCO2e per car"
  zh: 单位里程碳排放 {g} gCO2e/km，单车生命周期碳排放 {t} tCO2e
rounding_note:
  en: Each figure is rounded by itself, so a column may differ from its total in the last place.
  zh: 各数值分别修约，分项之和与总计的末位可能不一致。

# Lines and their sources.
line_columns:
  en: "Name | Amount | Unit | Multiplier | Source of the amount\n× of the multiplier | Factor per unit (kgCO2e) | Source of the factor | Emissions (kgCO2e)"
  zh: "名称 | 数量 | 单位 | 系数 | 数量来源\n× 系数来源 | 单位因子\n(kgCO2e) | 因子来源 | 排放量\n(kgCO2e)"
line_note:
  en: >-
    Each line is amount × multiplier × factor, for one car. The multiplier is a usage factor, a number of replacements
    or a share. Amounts and factors are shown to seven significant digits. Lines are added up before they are rounded.
    A source that names only a table means that table of the method.
  zh: 每行排放量 = 数量 × 系数 × 因子，均按单车计。系数为材料使用系数、更换次数或分摊比例。数量和因子显示七位有效数字；各行先求和再修约。来源中只写表号的，指核算方法中的表。
by_formula: {en: "{name}, formula {formula}", zh: "{name}，公式 {formula}"}
calculation_of: {en: "Calculation: {stage}", zh: "{stage}阶段计算明细"}
cited: {en: "{basis}: {source}", zh: "{basis}：{source}"}
no_source: {en: "{basis}, no source given", zh: "{basis}（未注明来源）"}
with_multiplier: {en: "{amount}\n× {multiplier}", zh: "{amount}\n× {multiplier}"}
suppliers_form: {en: "Supplier's form: ", zh: 供应商表单：}
the_same: {en: The same, zh: 同上}
consumption_times_distance: {en: "Consumption × distance. {source}", zh: "能耗 × 里程。{source}"}
unstated_kind: {en: "Unstated kind: {source}", zh: "未注明类型：{source}"}
unstated_at_all: {en: Unstated kind and source, zh: 未注明类型和来源}
one_a_car: {en: For one car, zh: 按单车计}
from_replacements: {en: From the number of replacements, zh: 由更换次数折算}
from_utility_factor: {en: From the utility factor, zh: 由纯电利用系数得出}
from_the_group: {en: Its result in the material stage, zh: 取材料阶段该项的结果}

# The mass balance.
mass_balance: {en: Mass balance (kg), zh: 质量平衡（kg）}
to_the_curb_mass: {en: Curb mass less these groups, zh: 整备质量与各组合计之差}
whole_car: {en: Whole car, zh: 整车}
balance_columns:
  en: Group or key part | Mass | Weighed | Default | By kWh | Left out | Unaccounted | Excess
  zh: 组别或关键零部件 | 质量 | 实际填报 | 缺省值 | 按电量计 | 未计入 | 去向不明 | 超出
balance_note:
  en: >-
    In each row, mass = weighed + default + by kWh + left out + unaccounted − excess. The whole car's mass is its curb
    mass. Weighed is any mass that was entered or listed. By kWh is a traction
    battery priced by its energy. Left out is mass with no factor, or that the default shares don't name. What is left out
    or unaccounted for carries no emissions.
  zh: >-
    每行的质量 = 实际填报 + 缺省值 + 按电量计 + 未计入 + 去向不明 − 超出。整车质量为整备质量。“实际填报”为录入或清单给出的质量；“按电量计”为按能量计算排放的动力电池；“未计入”为没有因子或缺省占比未列明的质量。未计入和去向不明的质量不计排放。

# A plant's meters.
meters: {en: Meter readings shared out to one car, zh: 计量数据分配至单车}
meters_shared:
  en: >-
    The plant's meters also serve other models, so their readings are allocated by clause {clause}. By count, one car takes
    the reading ÷ the cars of all models. By mass or hours, it takes the reading × this model ÷ all models ÷ the cars of this model.
  zh: 工厂的计量数据由多个车型共用，按 {clause} 分配。按产量分配时，单车用量 = 计量总量 ÷ 全部车型产量；按质量或工时分配时，单车用量 = 计量总量 × 本车型 ÷ 全部车型合计 ÷ 本车型产量。
meters_below: {en: The meter readings in the table below., zh: 见下表所列计量数据。}
meter_columns:
  en: Meter | Reading for the period | Shared by | All models | This model | Cars of this model | Per car
  zh: 计量项目 | 统计期计量总量 | 分配依据 | 全部车型合计 | 本车型 | 本车型产量 | 单车用量

# A parts list.
parts_list:
  en: The parts list has {lines} lines, of which {counted} are counted by their material. Like lines are added up before rounding.
  zh: 物料清单共 {lines} 行，其中 {counted} 行按材料计入。同类行先合并再修约。
parts_list_forms:
  en: Where a supplier's form stands for a part, the amounts consumed in making it replace the list's masses. They include scrap, so no usage factor is added.
  zh: 已有供应商表单的零部件，以表单中的消耗量取代清单质量。消耗量已含损耗，不再乘使用系数。
parts_list_battery:
  en: The list's lines for the traction battery have no cathode material, so the battery is counted by its energy.
  zh: 清单中动力电池各行不含正极材料，因此动力电池按能量计入。
unplaced: {en: Grades of the parts list that are left out, zh: 物料清单中未计入的牌号}
unplaced_columns:
  en: Grade | Group | Mass (kg) | Share of its group (%)
  zh: 牌号 | 组别 | 质量（kg） | 占本组质量（%）
not_in_list: {en: "{group}, not in the list", zh: "{group}（清单以外）"}
unnamed_part: {en: "Unnamed lines: {name}", zh: "未命名的行：{name}"}

# Charts.
chart_sankey: {en: Emissions from material and energy to the total, zh: 从材料、能源到总量的碳排放流向}
chart_parts: {en: Emissions of the material stage by part, zh: 材料阶段各零部件的碳排放}
chart_stages: {en: Emissions by life cycle stage, zh: 生命周期各阶段的碳排放}
product_chart_sankey: {en: Emissions from each input to the factor, zh: 从各项投入到产品因子的碳排放流向}
product_chart_parts: {en: The factor by input, zh: 各项投入对因子的贡献}
product_chart_stages: {en: The factor by section, zh: 各类清单数据对因子的贡献}
sankey_columns: {en: Material or energy | Group | Stage | Total, zh: 材料或能源 | 组别 | 阶段 | 总计}
product_sankey_columns: {en: Input | Section | Total, zh: 投入 | 类别 | 总计}
column_parts: {en: Part, zh: 零部件}
column_stages: {en: Stage, zh: 阶段}
product_column_parts: {en: Input, zh: 投入}
product_column_stages: {en: Section, zh: 类别}
share_of_total: {en: "% of the total", zh: 占总量（%）}
share_of_materials: {en: "% of the material stage", zh: 占材料阶段（%）}
others: {en: "Others ({count})", zh: "其余（{count} 项）"}
nothing_to_draw: {en: "These emissions are 0, so there is nothing to draw.", zh: 排放量为 0，无可绘制的内容。}
boundary_figure: {en: System boundary, zh: 系统边界图}
inside_boundary: {en: Within the system boundary, zh: 系统边界内}
outside_boundary: {en: Outside the total, zh: 不计入总量}

# The label.
label_title: {en: Vehicle Product Carbon Footprint Label, zh: 道路车辆产品碳足迹量化标识}
self_declared: {en: "Self-declared, not a third party's certification", zh: 企业自我声明，非第三方认证}
label_no_company: {en: Company not declared, zh: 企业名称未声明}
label_no_name: {en: Product name not declared, zh: 产品名称未声明}
label_period: {en: "Data period: {period}", zh: "数据采集周期：{period}"}
label_measures: {en: Carbon reduction measures, zh: 减碳措施}
label_product: {en: Product information, zh: 产品信息}
label_basis: {en: "Basis: {method}.", zh: "依据：{method}"}
label_scope:
  en: Materials, vehicle production and use, over {km} km. Comparable only with results by the same method.
  zh: 含材料生产、整车生产和使用，按 {km} km 计，仅同方法结果可比。
label_scope_cahi:
  en: Raw materials and parts processing, vehicle production, distribution and use, over {km} km. Comparable only with results by the same method.
  zh: 含原材料获取及零部件加工、整车生产、分销和使用阶段，按 {km} km 计。仅可与同一方法的结果比较。
label_departs: {en: This result departs from the method's fixed values., zh: 本结果偏离了方法规定的数值。}
label_direct: {en: An electricity factor counts direct CO2 only., zh: 所用电力因子仅含直接 CO2 排放。}
label_incomplete: {en: Some processes have no data and count as 0., zh: 部分环节缺少数据，按 0 计。}
label_warnings: {en: "Calculated with {count} warning(s), which the report lists.", zh: "核算中有 {count} 条警告，详见报告。"}
