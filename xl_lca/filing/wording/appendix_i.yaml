# The report of the draft GB/T: Appendix I and clause 5.2.
i_title: {en: Life Cycle Carbon Emission Accounting Report for a Passenger Car, zh: 乘用车生命周期碳排放核算报告}
i_1: {en: I.1 Foreword, zh: I.1 前言}
i_2: {en: I.2 Related instructions, zh: I.2 相关说明}
i_2_1: {en: I.2.1 Reference accounting document, zh: I.2.1 核算参考文件}
i_2_2: {en: I.2.2 Terms and definitions, zh: I.2.2 术语和定义}
i_3: {en: I.3 Life cycle carbon emission accounting method, zh: I.3 生命周期碳排放核算方法}
i_3_1: {en: I.3.1 Accounting scope, zh: I.3.1 核算范围}
i_3_1_1: {en: I.3.1.1 Functional unit, zh: I.3.1.1 功能单位}
i_3_1_2: {en: I.3.1.2 System boundary, zh: I.3.1.2 系统边界}
i_3_2: {en: I.3.2 Life cycle inventory data, zh: I.3.2 生命周期清单数据}
i_3_2_1: {en: I.3.2.1 Data collection, zh: I.3.2.1 数据收集}
i_3_2_2: {en: I.3.2.2 Material production stage, zh: I.3.2.2 材料生产阶段}
i_3_2_3: {en: I.3.2.3 Vehicle production stage, zh: I.3.2.3 整车生产阶段}
i_3_2_4: {en: I.3.2.4 Use stage, zh: I.3.2.4 使用阶段}
i_3_2_5: {en: I.3.2.5 Data allocation, zh: I.3.2.5 数据分配}
i_3_3: {en: I.3.3 Life cycle carbon emission accounting formulas, zh: I.3.3 生命周期碳排放核算公式}
i_4: {en: I.4 Life cycle carbon emissions, zh: I.4 生命周期碳排放量}

i_introduction:
  en: "This report accounts for the greenhouse gases emitted in making one car's materials, building it and driving it for {km} km. Its method is that of the {method}."
  zh: 本报告依据{method}，核算一辆乘用车在材料生产、整车生产以及行驶 {km} km 的使用阶段所产生的温室气体排放。
report_information: {en: Report information, zh: 报告信息}
company_information: {en: Accounting company, zh: 核算者信息}
vehicle_information: {en: Basic information on the car, zh: 乘用车基本信息}
fuel_type: {en: Powertrain and fuel type, zh: 动力及燃料类型}
reference_draft:
  en: "The accounting follows the {method}. Among the documents that it refers to are:"
  zh: 核算依据为{method}。其引用的文件包括：
reference_calcp:
  en: "The accounting follows the {method}. This report is laid out by Appendix I of the draft GB/T of 23 August 2022. Among the documents that the draft refers to are:"
  zh: 核算依据为{method}。本报告按 2022 年 8 月 23 日国家标准草案的附录 I 编排。草案引用的文件包括：
references:
  en: >-
    GB/T 24040-2008 and GB/T 24044-2008, on life cycle assessment |
    GB/T 32150-2015, on accounting for and reporting the greenhouse gases of industrial enterprises |
    ISO 14067:2018, on the carbon footprint of products |
    GB/T 19233, GB/T 19753 and GB/T 18386, on testing fuel and electricity consumption
  zh: >-
    GB/T 24040-2008、GB/T 24044-2008（生命周期评价） |
    GB/T 32150-2015（工业企业温室气体排放核算和报告） |
    ISO 14067:2018（产品碳足迹） |
    GB/T 19233、GB/T 19753、GB/T 18386（燃料及电能消耗量试验方法）
terms:
  en: Carbon emissions | CO2e | Emission factor | Usage factor | Site data | Default | Secondary data | Recycled material
  zh: 碳排放 | 二氧化碳当量（CO2e） | 碳排放因子 | 材料使用系数 | 场地数据 | 缺省值 | 次级数据 | 再生材料
definitions:
  en: >-
    The mass of greenhouse gases released to the air (3.6). |
    A gas's mass × its global warming potential (GWP) over 100 years (3.9, 3.10). |
    The emissions for one unit of a material, an energy or an activity (3.8). |
    The material consumed for each kilogram that ends up in the car (Appendix F). |
    Data measured, or worked out from measurements, within the product's own system (3.17). |
    An industry average that the method prints, used where there is no site data (3.18). |
    Other traceable data, allowed only where there is neither site data nor a default (3.19). |
    Material that has been recovered and remade (3.31).
  zh: >-
    排入大气的温室气体质量（3.6）。 |
    某种气体的质量与其 100 年全球增温潜势（GWP）的乘积（3.9、3.10）。 |
    单位材料、能源或活动对应的排放量（3.8）。 |
    每千克装车材料所对应的材料消耗量（附录 F）。 |
    在本产品系统内实测或由实测值算得的数据（3.17）。 |
    方法给出的行业平均值，在没有场地数据时使用（3.18）。 |
    其他可追溯的数据，仅在既无场地数据又无缺省值时使用（3.19）。 |
    经回收再制得到的材料（3.31）。
terms_note:
  en: In brackets are the clauses of the draft GB/T that define these terms in full.
  zh: 括号内为国标草案中给出完整定义的条款。

i_boundary: {en: "The total covers three stages:", zh: 总量包含三个阶段：}
i_boundary_stages:
  en: >-
    Material production: obtaining and processing primary materials, and making recycled ones, for the parts, tyres,
    lead-acid battery, Li-ion traction battery and fluids. |
    Vehicle production: stamping, welding, painting, assembly and the plant's power station. |
    Use: producing and burning fuel, generating electricity, replacing tyres, lead-acid batteries and fluids, and escaped refrigerant.
  zh: >-
    材料生产：部件、轮胎、铅酸蓄电池、锂离子动力蓄电池和液体所用原生材料的获取与加工，以及再生材料的生产。 |
    整车生产：冲压、焊装、涂装、总装和动力站房。 |
    使用：燃料和电力的生产，燃料燃烧，轮胎、铅酸蓄电池和液体的更换，以及制冷剂逸散。
i_boundary_outside:
  en: Roads, buildings, equipment, staff and their facilities are left out, as are land use and carbon offsets. Part production and transport are shown in I.4 where there is data, but are not in the total.
  zh: 道路、厂房、设备、厂区人员及生活设施不在边界内，也不考虑土地利用和碳抵消。零部件生产和运输如有数据则在 I.4 中列出，但不计入总量。
i_box_materials:
  en: Obtaining and processing primary materials | Making recycled materials
  zh: 原生材料获取与加工 | 再生材料生产
i_box_production: {en: Stamping | Welding | Painting | Assembly | Power station, zh: 冲压 | 焊装 | 涂装 | 总装 | 动力站房}
i_box_outside:
  en: Part production | Transport | End of life | Roads, buildings and equipment | Staff and their facilities
  zh: 零部件生产 | 运输 | 生命末期 | 道路、厂房和设备 | 人员及生活设施

i_inventory:
  en: Tables I.1 to I.7 list the inputs. The tables numbered S show the calculation, and the source of each value.
  zh: 表 I.1～表 I.7 列出清单数据，各附表给出计算过程及每个数值的来源。
i_collection:
  en: The method asks for site data, averaged over 3 to 12 months of recent continuous production, and allows defaults where there is none. Each value below is marked with its kind.
  zh: 方法要求采用最近连续生产 3 至 12 个月的场地数据平均值，无法获得时可用缺省值。下文每个数值均注明了数据类型。
i_materials:
  en: The stage runs from extracting resources and processing scrap to the finished materials. The tables give the masses that the calculation counts, before any usage factor.
  zh: 本阶段从资源开采和废料加工起，至材料制成止。各表所列为计入核算的质量，未乘使用系数。
weights: {en: Mass of the tyres | Mass of the lead-acid battery | Mass of the refrigerant, zh: 轮胎质量 | 铅酸蓄电池质量 | 制冷剂质量}
material_inputs: {en: "Material inputs: {group}", zh: "{group}材料输入清单"}
material_columns:
  en: Material | Unit | Primary material | Recycled material | Source
  zh: 材料名称 | 单位 | 原生材料 | 再生材料 | 数据来源
default_mass: {en: "{kg} kg (default, GB/T draft Appendix A)", zh: "{kg} kg（缺省值，国标草案附录 A）"}
shares_name_a_part:
  en: Other | Outside the default shares, so not counted
  zh: 其他 | 缺省占比未列明，不计排放
by_appendix_a: {en: The group's mass by Appendix A, zh: 按附录 A 计算的本组质量}
battery_by_energy:
  en: The traction battery is counted by its energy and a pack factor, so it has no list of materials.
  zh: 动力电池按能量和电池包因子计入，因此没有材料清单。
no_battery: {en: No traction battery is counted for this car., zh: 本车型未计入动力电池。}
i_production:
  en: The stage runs from the arrival of materials and parts at the plant until the finished car leaves it.
  zh: 本阶段从材料和零部件进厂起，至整车出厂止。
plant_inputs: {en: Energy inputs and gas outputs of vehicle production, zh: 整车生产阶段燃料输入输出清单}
plant_columns: {en: Process | Name | Unit | Amount | Source, zh: 过程 | 名称 | 单位 | 数量 | 数据来源}
per_vehicle: {en: "{unit} per car", zh: "{unit}/辆"}
plant_on_default:
  en: The plant has no site data, so the method's default for one car is used.
  zh: 没有工厂的场地数据，采用方法给出的单车缺省值。
i_use:
  en: The stage covers the fuel and electricity used over the life cycle distance, the parts and fluids replaced, and the refrigerant that escapes.
  zh: 本阶段包括生命周期里程内消耗的燃料和电力、更换的零部件和液体，以及逸散的制冷剂。
replacements: {en: Number of replacements, zh: 零部件更换次数}
replacement_columns: {en: Item | Replacements | Source, zh: 项目 | 更换次数 | 数据来源}

i_allocation_clause: {en: 4.3.2 of the GB/T draft, zh: "4.3.2（国标草案）"}

i_formulas:
  en: The formulas have the numbers that the method gives them. Annex D says how they are rounded.
  zh: 公式编号与核算方法一致，修约规则见附录 D。
formulas: {en: Formulas, zh: 核算公式}
formula_columns: {en: Formula | Result | Calculation, zh: 公式 | 结果 | 计算方法}
result_pack: {en: Li-ion battery by energy, zh: 动力蓄电池（按能量）}
result_t_per_car: {en: tCO2e per car, zh: 单车碳排放（tCO2e）}
result_g_per_km: {en: gCO2e/km, zh: 单位里程碳排放（gCO2e/km）}
formula_materials:
  en: parts + lead-acid battery + Li-ion battery + tyres + fluids
  zh: 部件 + 铅酸蓄电池 + 锂离子动力蓄电池 + 轮胎 + 液体
formula_with_losses:
  en: Σ mass × usage factor × factor, for primary and recycled material
  zh: Σ 质量 × 使用系数 × 因子，原生与再生材料分别计算
formula_by_mass: {en: "Σ mass × factor, for primary and recycled material", zh: Σ 质量 × 因子，原生与再生材料分别计算}
formula_pack: {en: kWh × pack factor, zh: 电池能量 × 电池包因子}
formula_production:
  en: Σ amount × (upstream factor + combustion factor) + escaped gas × GWP
  zh: Σ 用量 ×（生产因子 + 燃烧因子）+ 逸散量 × GWP
formula_transport:
  en: Σ the cargo's share × round-trip fuel × (upstream factor + combustion factor)
  zh: Σ 货物分摊比例 × 往返燃料消耗量 ×（生产因子 + 燃烧因子）
formula_use: {en: the sum of the next five results, zh: 以下五项之和}
formula_fuel_production:
  en: consumption per 100 km × distance ÷ 100 × upstream factor
  zh: 百公里消耗量 × 里程 ÷ 100 × 生产因子
formula_fuel_use:
  en: fuel per 100 km × distance ÷ 100 × combustion factor
  zh: 百公里燃料消耗量 × 里程 ÷ 100 × 燃烧因子
formula_tyre_replacement:
  en: tyres × tyres in a replacement ÷ tyres fitted × replacements
  zh: 轮胎排放 × 每次更换条数 ÷ 原装条数 × 更换次数
formula_lead_acid_replacement: {en: lead-acid battery × replacements, zh: 铅酸蓄电池排放 × 更换次数}
formula_fluid_replacement:
  en: Σ mass × factor × replacements + one charge of refrigerant × GWP
  zh: Σ 质量 × 因子 × 更换次数 + 制冷剂充注量 × GWP
formula_t_per_car: {en: (materials + vehicle production + use) ÷ 1000, zh: （材料生产 + 整车生产 + 使用）÷ 1000}
formula_g_per_km: {en: (materials + vehicle production + use) ÷ distance × 1000, zh: （材料生产 + 整车生产 + 使用）÷ 里程 × 1000}

i_results: {en: Life cycle carbon emissions by stage, zh: 生命周期各阶段碳排放量}
result_columns: {en: Stage and item | kgCO2e per car | gCO2e/km | Share (%), zh: 阶段及项目 | kgCO2e/辆 | gCO2e/km | 占比（%）}
by_cycle: {en: Vehicle cycle and fuel cycle, zh: 车辆周期与燃料周期碳排放量}
cycle: {en: Cycle, zh: 周期}
cycles_note:
  en: >-
    The same total, divided as in the CALCP report of 2021 (3.2.1, 3.2.2). The vehicle cycle is materials, vehicle
    production, replacements and escaped refrigerant. The fuel cycle is producing and using the fuel and electricity for driving.
  zh: 按 2021 年 CALCP 报告（3.2.1、3.2.2）对同一总量进行划分。车辆周期包括材料生产、整车生产、维保更换和制冷剂逸散；燃料周期包括行驶所用燃料和电力的生产与使用。
beside_the_total: {en: Outside the total, zh: 不计入总量的排放}
conclusions: {en: Conclusions, zh: 结论}
