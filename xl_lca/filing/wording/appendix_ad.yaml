# The report of C-AHI 2026: Appendix AD, and the rating.
ad_title: {en: Light-Duty Vehicle Product Carbon Footprint Report, zh: 轻型汽车产品碳足迹报告}
ad_cover:
  en: Product name | Product model | Producer | Report number | Issuing body, if any (seal) | Date
  zh: 产品名称 | 产品型号 | 生产者名称 | 报告编号 | 出具报告机构（若有，盖章） | 日期
ad_1: {en: I. Overview, zh: 一、概况}
ad_1_1: {en: 1. The producer, zh: 1. 生产者信息}
ad_1_2: {en: 2. The product, zh: 2. 产品信息}
ad_1_3: {en: 3. Method of quantification, zh: 3. 量化方法}
ad_2: {en: II. Goal, zh: 二、量化目的}
ad_3: {en: III. Scope, zh: 三、量化范围}
ad_3_1: {en: 1. Functional unit, zh: 1. 功能单位}
ad_3_2: {en: 2. System boundary, zh: 2. 系统边界}
ad_3_3: {en: 3. Cut-off criteria, zh: 3. 取舍准则}
ad_3_4: {en: 4. Time range, zh: 4. 时间范围}
ad_4: {en: IV. Inventory analysis, zh: 四、清单分析}
ad_4_1: {en: 1. Data sources, zh: 1. 数据来源说明}
ad_4_2: {en: 2. Allocation, zh: 2. 分配原则}
ad_4_3: {en: 3. Inventory results and calculation, zh: 3. 清单结果及计算}
ad_4_3_1: {en: 3.1 Raw materials and parts processing, zh: 3.1 原材料获取及零部件加工阶段}
ad_4_3_2: {en: 3.2 Vehicle production, zh: 3.2 整车生产阶段}
ad_4_3_3: {en: 3.3 Distribution, zh: 3.3 轻型汽车分销阶段}
ad_4_3_4: {en: 3.4 Use, zh: 3.4 轻型汽车使用阶段}
ad_4_3_5: {en: 3.5 End of life, zh: 3.5 轻型汽车生命末期阶段}
ad_4_4: {en: 4. Data quality, zh: 4. 数据质量评价}
ad_5: {en: V. Impact assessment, zh: 五、影响评价}
ad_5_1: {en: 1. Impact category and characterization factors, zh: 1. 影响类型和特征化因子选择}
ad_5_2: {en: 2. Calculation of the footprint, zh: 2. 产品碳足迹结果计算}
ad_5_3: {en: 3. Additional environmental information, zh: 3. 附加环境信息}
ad_6: {en: VI. Interpretation, zh: 六、结果解释}
ad_6_1: {en: 1. The result, zh: 1. 结果说明}
ad_6_2: {en: 2. Assumptions and limitations, zh: 2. 假设和局限性说明}
ad_6_3: {en: 3. Suggested improvements, zh: 3. 改进建议}

ad_producer:
  en: Producer | Address | Legal representative | Authorized contact | Telephone | About the company
  zh: 生产者名称 | 地址 | 法定代表人 | 授权人（联系人） | 联系电话 | 企业概况
ad_product: {en: Product name | Function | Description | Picture, zh: 产品名称 | 产品功能 | 产品介绍 | 产品图片}
ad_standard: {en: "{method}, Appendix A", zh: "{method}附录 A"}
ad_boundary: {en: "The protocol's Appendix AD has two boundaries:", zh: 规程附录 AD 给出两种系统边界：}
ad_partial:
  en: "Partial life cycle (applied, and scored): raw materials and parts processing, vehicle production, distribution and use."
  zh: 部分生命周期（本报告采用，并据以评分）：原材料获取及零部件加工、整车生产、分销、使用四个阶段。
ad_full_given:
  en: "Full life cycle (given beside it in Table 8): those four stages and the end of life."
  zh: 全生命周期（在表 8 中一并列出）：上述四个阶段及生命末期阶段。
ad_full_absent:
  en: "Full life cycle (not applied): those four stages and the end of life."
  zh: 全生命周期（未采用）：上述四个阶段及生命末期阶段。
ad_never_within:
  en: Roads, buildings, equipment, staff and their facilities are outside both.
  zh: 道路、厂房、设备、厂区人员及生活设施均不在边界内。
ad_end_of_life_absent: {en: The end of life is optional and was not assessed., zh: 生命末期阶段为可选项，本报告未作核算。}
ad_box_materials:
  en: A1 Raw materials, primary and recycled | A2 Parts processing | A3 Inbound transport
  zh: A1 原材料获取 | A2 零部件加工 | A3 入厂运输
ad_box_production:
  en: B1 Stamping, welding, painting and assembly | B2 Waste treatment
  zh: B1 生产过程（冲压、焊接、涂装、总装） | B2 废物处理
ad_box_distribution: {en: C1 Transport to the places of sale, zh: C1 整车运至销售地}
ad_box_use:
  en: D1 Producing the energy | D2 Burning the fuel | D3 Maintenance and replacements
  zh: D1 能源获取 | D2 能源使用 | D3 维保更换
ad_box_end_of_life: {en: End of life (in the full life cycle only), zh: 生命末期（仅计入全生命周期）}
ad_box_outside:
  en: Roads, buildings and equipment | Staff and their facilities
  zh: 道路、厂房和设备 | 人员及生活设施
ad_figure_1: {en: System boundary of the carbon footprint, zh: 轻型汽车产品碳足迹量化系统边界图}
ad_figure_2: {en: Emissions by life cycle stage, zh: 轻型汽车各生命周期阶段碳排放分布图}
ad_figure_3: {en: Carbon footprint of the key parts, zh: 主要零部件碳足迹分布示意图}
ad_cut_off: {en: "Clause A.4 of the protocol allows these to be left out:", zh: 取舍以规程 A.4 为依据，以下内容可以舍弃：}
ad_cut_off_rules:
  en: >-
    A process under {each}% of the footprint, if all such together are at most {together}%. |
    The packaging of parts; roads, buildings and equipment; staff and their facilities. |
    Leaks from freight vehicles, storage of the finished car, and its delivery to the customer. |
    The energy used in maintenance.
  zh: >-
    占碳足迹不足 {each}% 的环节，且此类环节合计不超过 {together}%。 |
    零部件包装；道路、厂房和设备；厂区人员及生活设施。 |
    运输车辆的泄漏、成品车的存放及向用户交付的运输。 |
    维修保养所用的能源。
cut_offs: {en: Processes left out, zh: 舍弃的环节}
cut_off_columns:
  en: Process | Reason | Estimate (kgCO2e) | Share with all put back (%)
  zh: 环节 | 理由 | 估算值（kgCO2e） | 占含舍弃部分的总量（%）

ad_data_kinds: {en: Primary data | Secondary data, zh: 初级数据 | 次级数据}
ad_unstated: {en: Data of unstated kind, zh: 未注明类型的数据}
amount_with_source: {en: "{name}, amount: {source}", zh: "{name}的数量：{source}"}
factor_with_source: {en: "{name}, factor: {source}", zh: "{name}的因子：{source}"}
source_not_given: {en: no source given, zh: 未注明来源}
ad_allocation: {en: Basis of allocation | Procedure | What was allocated, zh: 分配依据 | 分配程序 | 具体分配情况}
ad_materials:
  en: The stage runs from extracting resources and processing scrap until the materials and parts reach the plant.
  zh: 本阶段从资源开采和废料加工起，至材料和零部件运抵整车厂止。
ad_table_1: {en: Emissions of raw materials and parts processing, zh: 原材料获取及零部件加工阶段碳排放清单说明}
ad_table_1_note:
  en: An engine, transmission, motor, tyres or lead-acid battery with no lines of its own is within the remaining materials, if the car has one.
  zh: 未单列的内燃机、变速器、驱动电机、轮胎和铅酸蓄电池（如本车配备），包含在剩余原材料中。
ad_table_2: {en: Emissions of inbound transport, zh: 入厂运输碳排放清单说明}
ad_columns_2:
  en: Material or part | Mass per car (kg) | Average distance (km) | Mode | Freight (t·km) | Source of the data | Factor (kgCO2e/ t·km) | Source of the factor | Emissions (kgCO2e)
  zh: 原材料或零部件 | 单车采购质量（kg） | 平均运输距离（km） | 运输类型 | 周转量（t·km） | 数据来源 | 因子 (kgCO2e/ t·km) | 因子来源 | 排放量 (kgCO2e)
not_given_counts_0: {en: "No data was given, so this counts as 0", zh: 未填报数据，按 0 计}
ad_materials_sum:
  en: "By formula (A.2), the stage comes to {own} + {inbound} = {stage} kgCO2e."
  zh: 按公式 (A.2)，本阶段排放量为 {own} + {inbound} = {stage} kgCO2e。
ad_production:
  en: The stage runs from the arrival of materials and parts at the plant until the finished car leaves it, and is calculated by formula (A.8).
  zh: 本阶段从材料和零部件进厂起，至整车出厂止，按公式 (A.8) 计算。
ad_table_3: {en: Emissions of vehicle production, zh: 整车生产阶段碳排放清单说明}
ad_plant_categories:
  en: >-
    Fuel combustion | VOC incineration | Refrigerant leaks | CO2 | Purchased electricity | Other purchased energy |
    Auxiliaries, waste and other | Shops on their defaults
  zh: 燃料燃烧 | VOCs 焚烧 | 制冷剂泄漏 | CO2 | 外购电力 | 外购能源 | 辅料、废物及其他 | 采用缺省值的工序
ad_table_3_note:
  en: The figures are for one car. For the functional unit, the total is {g} gCO2e/km.
  zh: 表中为单车数值；折合每功能单位 {g} gCO2e/km。
ad_distribution:
  en: Carrying the finished car to where it is sold is calculated by formula (A.9).
  zh: 整车运至销售地的排放按公式 (A.9) 计算。
ad_distribution_shares:
  en: A percentage under the freight is the share of the cars that take that row's route.
  zh: 周转量下方的百分数为采用该行运输方式的车辆占比。
ad_no_distribution: {en: "No distance was given for distribution, so it counts as 0.", zh: 未填报分销运输距离，本阶段按 0 计。}
ad_table_4: {en: Emissions of distribution, zh: 分销阶段碳排放清单说明}
ad_columns_4:
  en: Mode | Curb mass (t) | Average distance (km) | Freight (t·km) | Source of the data | Factor (kgCO2e/ t·km) | Source of the factor | Emissions (kgCO2e)
  zh: 运输类型 | 整备质量（t） | 平均运输距离（km） | 分销运输（t·km） | 数据来源 | 因子 (kgCO2e/ t·km) | 因子来源 | 排放量 (kgCO2e)
ad_use:
  en: The stage covers the energy used over the life cycle distance, and the parts and fluids replaced in maintenance.
  zh: 本阶段包括生命周期里程内消耗的能源，以及维保中更换的零部件和液体。
ad_table_5: {en: Emissions of use, zh: 使用阶段碳排放清单说明}
activity_data: {en: Activity data, zh: 活动数据}
measured_exhaust: {en: "{name} in the exhaust", zh: "排气中的{name}"}
replacements_of: {en: "{name}, replacements", zh: "{name}更换次数"}
times: {en: times, zh: 次}
ad_end_of_life:
  en: This stage counts in the full life cycle only. Recovery is calculated as mass × allocation factor × (emitted − avoided).
  zh: 本阶段仅计入全生命周期。资源化按质量 × 分配系数 ×（回收排放 − 避免的排放）计算。
ad_table_6: {en: "End of life: collection and scrapping", zh: 生命末期阶段数据收集清单—收集、报废}
ad_table_7: {en: "End of life: recovery", zh: 生命末期阶段数据收集清单—资源化}
not_assessed: {en: Not assessed, zh: 未核算}
ad_quality:
  en: >-
    DQR = {dqr}. The secondary data is scored from 1 (best) to 5 for time, technology and
    geography. The DQR is the mean of the three, weighted by the emissions that rest on each factor.
  zh: DQR = {dqr}。对次级数据的时间、技术、地理代表性按 1（最好）至 5 评分，取三者均值，再按各因子对应的排放量加权。
secondary_data: {en: Secondary data and how representative it is, zh: 次级数据及其代表性}
secondary_columns:
  en: Datum | Factor (kgCO2e) | Source | Time | Technology | Geography
  zh: 数据类型 | 因子（kgCO2e） | 数据来源 | 时间代表性 | 技术代表性 | 地理代表性

ad_impact:
  en: The impact category is climate change, measured by the IPCC's global warming potentials (GWP) over 100 years, as in the protocol's Appendix AC. Factors of materials and energy are already in CO2e.
  zh: 影响类型为气候变化，特征化因子采用 IPCC 的 100 年全球变暖潜势（GWP），见规程附录 AC。材料和能源的因子已折算为 CO2e。
gwps: {en: Gases counted by their mass, zh: 按质量计入的温室气体}
gwp_columns: {en: Gas | GWP (kgCO2e/kg) | Source, zh: 气体 | GWP（kgCO2e/kg） | 来源}
ad_calculation:
  en: "Formula (A.1) adds the four stages and divides by the distance:\n({terms}) ÷ {km} × 1000 = {g} gCO2e/km"
  zh: "按公式 (A.1)，四个阶段之和除以生命周期里程：\n({terms}) ÷ {km} × 1000 = {g} gCO2e/km"
unnamed_company: {en: the producer, zh: 生产者}
unnamed_name: {en: the car, zh: 本车型}
ad_statement:
  en: >-
    From raw materials to use, the carbon footprint of {name}, made by {company}, is {kg} kgCO2e/km ({g} gCO2e/km).
    Table 8 and Figure 2 give it by stage, and Table 9 and Figure 3 by key part.
  zh: "{company}生产的{name}，从原材料获取到使用阶段的碳足迹为 {kg} kgCO2e/km（{g} gCO2e/km）。各阶段的情况见表 8 和图 2，关键零部件的情况见表 9 和图 3。"
ad_full_statement:
  en: Over the full life cycle, from raw materials to the end of life, it is {kg} kgCO2e/km ({g} gCO2e/km). That figure is not scored.
  zh: 从原材料获取到生命末期阶段的全生命周期碳足迹为 {kg} kgCO2e/km（{g} gCO2e/km），该数值不参与评分。
ad_partial_total: {en: "Total, partial life cycle (scored)", zh: 部分生命周期总计（评分依据）}
ad_full_total: {en: "Total, full life cycle", zh: 全生命周期总计}
ad_share_columns: {en: Share of the partial (%) | Share of the full (%), zh: "占部分生命\n周期（%） | 占全生命\n周期（%）"}
photo_below: {en: See below, zh: 见下图}
nothing_further: {en: None is declared., zh: 无。}
ad_table_8: {en: Emissions by life cycle stage, zh: 轻型汽车生命周期各阶段碳排放情况}
ad_stage_columns:
  en: Stage | kgCO2e per car | gCO2e/km | kgCO2e/km | Share (%)
  zh: 生命周期阶段 | kgCO2e/辆 | gCO2e/km | kgCO2e/km | 百分比（%）
ad_table_9: {en: Carbon footprint of the key parts, zh: 主要零部件碳足迹分布}
ad_part_columns: {en: Key part | kgCO2e per car | Share (%), zh: 主要零部件 | kgCO2e/辆 | 百分比（%）}
ad_table_9_note:
  en: >-
    The total is the stage of raw materials and parts processing. A part's figure is its materials, or its certified
    footprint. "Other" holds the remaining materials, the lead-acid battery, parts processing and inbound transport.
  zh: 总计为原材料获取及零部件加工阶段的排放量。各零部件的数值为其原材料排放或经核证的碳足迹；“其他”包括剩余原材料、铅酸蓄电池、零部件加工和入厂运输。
ad_table_9_by_name:
  en: Key parts that Table 1 has within the remaining materials are taken from the parts list, by the names of its parts.
  zh: 表 1 中包含在剩余原材料内的关键零部件，按物料清单中的零部件名称归集。
within_other: {en: Within "Other", zh: 含在“其他”中}
not_fitted: {en: Not fitted, zh: 未配备}
hot_spot: {en: "{name} ({group}) at {share}%", zh: "{name}（{group}）占 {share}%"}
hot_group: {en: "{name} at {share}%", zh: "{name}占 {share}%"}
hot_spots: {en: "The largest shares of the footprint are: {spots}.", zh: "碳足迹中占比最大的是：{spots}。"}

annex_rating: {en: Annex A  C-AHI rating, zh: 附录 A  C-AHI 绿色出行评级}
stars: {en: "{marks}  {stars} of 5 stars, with {points} points", zh: "{marks}  {stars} 星，加权得分 {points} 分"}
no_stars: {en: "Not rated, as the tests are incomplete", zh: 试验数据不全，暂无星级}
own_rating:
  en: This is the producer's own calculation by clause 5 of the protocol. It is not a rating issued by C-AHI.
  zh: 本结果由生产者按规程第 5 章自行计算，并非 C-AHI 发布的评级。
remark: {en: Remark, zh: 备注}
departs: {en: Departs from the method, zh: 偏离方法规定}
scores: {en: Scores, zh: 各项得分}
limit: {en: "{score} at {g}", zh: "{g} 得 {score}"}
carbon_limits:
  en: "For a curb mass of {kg} kg, the protocol's Table {table} gives {limits} gCO2e/km. The footprint is rounded to two places for scoring."
  zh: 整备质量为 {kg} kg 时，按规程表 {table}，碳足迹（gCO2e/km）为 {limits}。评分时碳足迹修约至两位小数。
test_results: {en: "The test results, as entered or as read from the logs named here:", zh: 试验结果（填报值，或由下列试验记录算得）：}
readings_rating:
  en: >-
    Scores are interpolated between the printed limits, except the brakes', which go in steps. |
    In the non-exhaust score the tyres weigh {tyre_pct}%, and the brakes the rest. |
    From a log, the pedal position is the mean of the runs, each weighted by time, and the disc temperature the mean of both levels of deceleration.
  zh: >-
    除制动得分按档位取值外，各项得分在表列限值之间线性插值。 |
    非排气排放得分中，轮胎得分的权重取 {tyre_pct}%，其余为制动得分。 |
    由试验记录计算时，加速踏板系数取各次加速按时间加权值的平均，刹车盘温度取两档减速度的平均。
reading_warmup:
  en: Slow cabin heating costs {points} points for each whole minute past {allowed}, at most {most}, on the cold score only, and never below 0.
  zh: 乘员舱升温时间超过 {allowed} min 后，每满 1 min 扣 {points} 分，最多扣 {most} 分；仅从低温续航得分中扣除，扣至 0 分为止。
