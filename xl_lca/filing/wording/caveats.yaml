# Assumptions, warnings and versions, and what the author is asked to write.
annex_assumptions: {en: "Annex {letter}  Assumptions", zh: "附录 {letter}  假设"}
annex_warnings: {en: "Annex {letter}  Checks of the data", zh: "附录 {letter}  数据检查"}
annex_basis: {en: "Annex {letter}  Conventions and versions", zh: "附录 {letter}  计算约定与版本"}
conventions: {en: "The method is applied with these conventions:", zh: 应用核算方法时采用以下约定：}
versions: {en: "The result was calculated from these versions:", zh: 核算所用的版本如下：}
no_assumptions: {en: No further assumption was made., zh: 未作其他假设。}

assumed: {en: "{name} (assumed)", zh: "{name}（假设）"}
assumed_density:
  en: "{name}: mass and volume are converted at an assumed density of {density}."
  zh: "{name}：质量与体积按假设密度 {density} 换算。"
assumed_usage:
  en: "Where the method has no usage factor, 1 (no loss) is assumed: {names}."
  zh: "方法未给出使用系数的材料，假设为 1（无损耗）：{names}。"
assumed_allocation:
  en: "{name}: no allocation factor was given, so 1 is assumed."
  zh: "{name}：未给出分配系数，假设为 1。"
assumed_refrigerant:
  en: No refrigerant was named, so {name} is assumed, with a GWP of {gwp}.
  zh: 未指明制冷剂种类，假设为 {name}，GWP 取 {gwp}。
own_gwp:
  en: No refrigerant was named. It is shown as {name}, but counts at the entered GWP of {gwp}.
  zh: 未指明制冷剂种类，名称按 {name} 显示，但按填报的 GWP {gwp} 计算。
assumed_no_upstream:
  en: "{name}: there is no upstream factor, so this counts as 0."
  zh: "{name}：缺少生产因子，按 0 计。"
borrowed: {en: "Borrowed from {source}: {values}.", zh: "借用值（{source}）：{values}。"}
borrowed_factor: {en: "{name}, {value} kgCO2e/{unit}", zh: "{name} {value} kgCO2e/{unit}"}
borrowed_amount: {en: "{name}, {value}", zh: "{name} {value}"}
borrowed_battery_mass:
  en: The traction battery's mass was not given. It is taken as {kg} kg, borrowed from the GB/T draft's Table A.1.
  zh: 未给出动力电池质量，借用国标草案表 A.1，取 {kg} kg。
official_grid:
  en: "{value} kgCO2e/kWh is the official national footprint factor ({name}). Taking an official update is no departure from the method. The value is quoted from reprints of the ministry's announcement."
  zh: "{value} kgCO2e/kWh 为官方发布的全国电力碳足迹因子（{name}），采用官方更新值不属于偏离方法。该数值引自主管部门公告的转载文本。"
direct_only:
  en: "{name} ({value} kgCO2/kWh) counts direct CO2 only, without other gases or the making of fuels and plant. It is lower than a footprint factor."
  zh: "{name}（{value} kgCO2/kWh）仅含直接 CO2 排放，不含其他温室气体及燃料、设备的上游排放，低于碳足迹因子。"
electricity_in_production:
  en: "The plant's electricity counts at {value} kgCO2e/kWh. {source}."
  zh: "工厂用电按 {value} kgCO2e/kWh 计。{source}。"
electricity_in_use:
  en: "The electricity for driving counts at {value} kgCO2e/kWh. {source}."
  zh: "行驶用电按 {value} kgCO2e/kWh 计。{source}。"
departs_for_driving:
  en: "Departs from the method: driving is counted at {value} kgCO2e/kWh, in place of the method's {default}. Not comparable with results that follow the method."
  zh: 偏离方法规定：行驶用电按 {value} kgCO2e/kWh 计，而非方法规定的 {default}。本结果不可与符合方法的结果比较。
unstated_data:
  en: "The kind of data is unstated for the amount or factor of these, which count as neither site data nor defaults: {names}."
  zh: 以下各项的数量或因子未注明数据类型，既不视为场地数据，也不视为缺省值：{names}。
refrigerant_from_list: {en: "The refrigerant, {value}, is taken from the parts list.", zh: "制冷剂种类（{value}）取自物料清单。"}
tyres_fitted_from_list: {en: "The number of tyres, {value}, is taken from the parts list.", zh: "轮胎数（{value} 条）取自物料清单。"}
default_masses:
  en: A material with no given mass takes its default share of the curb mass. The shares are used as printed, and are not scaled to 100%.
  zh: 未给出质量的材料，按整备质量和缺省占比计算。占比按原表使用，未归一化到 100%。
default_masses_cahi:
  en: A remaining material with no given mass takes Table AB.1's share of the curb mass less the traction battery and any listed key part.
  zh: 未给出质量的剩余原材料，按整备质量扣除动力电池及已单列关键零部件后的质量，乘以表 AB.1 的占比计算。
tyre_sets:
  en: One set is {fitted} tyres as fitted, and each replacement is of {replaced} tyres.
  zh: 一套轮胎按原装 {fitted} 条计，每次更换 {replaced} 条。
weighted_consumption:
  en: The plug-in's fuel and electricity consumption are taken to be the weighted figures.
  zh: 插电式混合动力车的油耗和电耗均视为加权后的数值。
shops_on_defaults:
  en: "These shops have no site data and take Table AB.5: {shops}. Each other shop's entries are taken to be complete."
  zh: 以下工序没有场地数据，采用表 AB.5：{shops}。其余工序的填报数据视为完整。
whole_plant:
  en: The entries for vehicle production are taken to cover the whole plant, so Table AB.5 is not used.
  zh: 整车生产的填报数据视为覆盖全厂，不再使用表 AB.5。
exhaust_from_litres:
  en: No measured CO2 was given, so the exhaust is litres of fuel × Table AB.2's combustion factor.
  zh: 未给出实测 CO2，排气排放按燃料消耗量乘以表 AB.2 的燃烧因子计算。
pack_by_energy:
  en: The traction battery is counted as its energy × a pack factor, and not by its materials.
  zh: 动力电池按能量乘以电池包因子计入，不按材料计算。
readings_draft:
  en: >-
    One charge of refrigerant escapes, whatever the number of refills. |
    Part production and transport are never in the total (clause 4.2.2.1 of the draft). |
    Rounding is half away from zero, to two places: default masses; the given masses and factors of parts and both
    batteries; and the result of each numbered formula. Products within a sum are not rounded. |
    The formulas are applied as I.3.3 sets them out, from the draft's lists of symbols and the CALCP report of 2021. |
    Tables I.1 to I.7 correspond to Tables H.1 to H.7 of the draft's Appendix I.
  zh: >-
    无论加注几次，制冷剂均按逸散一次充注量计。 |
    零部件生产和运输不计入总量（草案 4.2.2.1）。 |
    缺省质量、部件及两类蓄电池的填报质量与因子、各编号公式的结果，均四舍五入至两位小数；求和式内的乘积不修约。 |
    各公式按 I.3.3 所列形式计算，依据为草案的符号说明和 2021 年 CALCP 报告。 |
    表 I.1～表 I.7 对应草案附录 I 的表 H.1～表 H.7。
readings_calcp:
  en: >-
    CALCP 2021 has no usage factors. |
    Mass shares and the properties of fuels are those of the GB/T draft, as each source shows.
  zh: >-
    CALCP 2021 不使用材料使用系数。 |
    质量占比和燃料参数采用国标草案的数值，详见各项来源。
readings_cahi:
  en: >-
    Each fluid's replacement is its mass × factor × count. A refrigerant refill counts at its GWP alone. |
    The result of each numbered formula is rounded half away from zero to three places. Inputs are not rounded. |
    The values are those of the protocol's draft for comment.
  zh: >-
    各类液体的更换按质量 × 因子 × 次数计；制冷剂加注仅按其 GWP 计。 |
    各编号公式的结果四舍五入至三位小数，输入数据不修约。 |
    各项数值取自规程的征求意见稿。
readings_product:
  en: >-
    Section 2.1 holds the amounts consumed, scrap included, so no usage factor is added. |
    A fuel counts both its production and its combustion. |
    The factor is rounded half away from zero to four places, or to four significant digits if that is more.
  zh: >-
    2.1 填报的是含损耗的消耗量，不再乘使用系数。 |
    燃料同时计入生产和燃烧两部分排放。 |
    因子四舍五入至四位小数，且至少保留四位有效数字。

warnings: {en: Warnings of the calculation, zh: 核算中的警告}
warning_columns: {en: Place in the data | Subject | Detail, zh: 数据位置 | 事项 | 说明}
no_warnings: {en: The checks of the data gave no warnings., zh: 数据检查未发现警告。}
see_warnings:
  en: Annex {section} gives the warnings from the checks of the data ({count} in all).
  zh: 数据检查共有 {count} 条警告，见附录 {section}。

version_fields:
  en: Method | Fingerprint of the default tables | Calculated by | Input file | SHA-256 of the input file | Generated on
  zh: 核算方法 | 缺省值表指纹 | 计算工具 | 输入文件 | 输入文件的 SHA-256 | 生成日期
version_note:
  en: A workbook made with the same default tables shows this fingerprint on its Defaults sheet.
  zh: 使用同一版缺省值表生成的工作簿，其“缺省值”工作表显示相同的指纹。

ask_introduction: {en: why this accounting was made and who it is for., zh: 本次核算的背景、目的和使用对象。}
ask_function: {en: the car's main functions and performance., zh: 车辆的主要功能和性能。}
ask_anomalies:
  en: any special circumstance or outlier in the data, and any process that the inventory leaves out, or that there is none.
  zh: 数据中的特殊情况、异常点，以及清单未包含的过程；如没有，请写明。
ask_collection:
  en: how, when and where the site data was collected, the technology that it covers, and the source of each value marked "no source given".
  zh: 场地数据的采集方法、时间、地域和技术范围，以及标有“未注明来源”的各项数据的来源。
ask_allocation:
  en: how data shared with other products was allocated and with what result, or that none was.
  zh: 与其他产品共用数据的分配方法和结果；如未涉及分配，请写明。
ask_other_allocation:
  en: how any other data shared with other products was allocated, or that none was.
  zh: 其他共用数据的分配方法和结果；如没有，请写明。
ask_conclusion: {en: the conclusions to be drawn from these results., zh: 对核算结果的说明和结论。}
ask_warnings: {en: "for each warning, why the data stands as it is.", zh: 逐条说明保留上述数据的理由。}
ask_goal: {en: "why the footprint was quantified, for what use and for whom.", zh: 开展量化的原因、预期用途和使用对象。}
ask_cut_offs:
  en: each process left out, with an estimate of its emissions, or that none was.
  zh: 舍弃的各个环节及其排放估算；如没有，请写明。
ask_quality:
  en: how representative the secondary data is in time, technology and geography, or why that is not known (A.3.2). No scores were entered, so there is no DQR.
  zh: 次级数据的时间、技术和地理代表性；无法获得时说明原因（A.3.2）。因未填报评分，未计算 DQR。
ask_improvements: {en: the measures proposed to reduce the footprint., zh: 针对核算结果的减碳建议。}
