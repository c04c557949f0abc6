# The function wizard's help. `en` is as the function declares it, so a change there shows that `zh` is due.
- en: Product carbon footprint under cahi-2026 in gCO2e/km, formula (A.1), or one stage of it.
  zh: 按 cahi-2026 计算的产品碳足迹（gCO2e/km，公式 (A.1)），或其中一个阶段。
- en: The vehicle's inputs as labels and values side by side, and optionally units.
  zh: 车辆输入：名称与数值左右并列，可另加单位列。
- en: The material lists, with its header row. A material with no mass takes its default.
  zh: 材料清单，含标题行。未填写质量的材料采用缺省值。
- en: Key parts whose certified footprint is used whole, with its header row.
  zh: 整体采用经核证碳足迹的关键零部件，含标题行。
- en: The energy of making parts, per car, with its header row.
  zh: 单车零部件生产的能耗，含标题行。
- en: Inbound transport, with its header row.
  zh: 进厂运输，含标题行。
- en: The plant's energy per car, with its header row. Without amounts the default applies.
  zh: 整车工厂的单车能耗，含标题行。未填写用量时采用缺省值。
- en: The modes and distances of distribution, with its header row.
  zh: 分销的运输方式和距离，含标题行。
- en: Measured exhaust gases, with its header row.
  zh: 实测的排气排放，含标题行。
- en: The numbers of replacements, with its header row. A blank takes its default.
  zh: 更换次数，含标题行。留空则采用缺省值。
- en: The energy of collection and dismantling, with its header row.
  zh: 回收和拆解的能耗，含标题行。
- en: The materials recovered, with its header row.
  zh: 资源化的材料，含标题行。
- en: Estimates of the processes left out, with its header row.
  zh: 被舍去过程的估算值，含标题行。
- en: Quality scores of the secondary data, with its header row.
  zh: 次级数据的质量评分，含标题行。
- en: The basic information as labels and values side by side, and optionally units.
  zh: 基本信息：名称与数值左右并列，可另加单位列。
- en: The test results as labels and values side by side. They are checked, not scored.
  zh: 试验结果：名称与数值左右并列。仅作检查，不评分。
- en: The parts list, with its header row, or what LCA_BOM makes of it.
  zh: 物料清单（含标题行），或 LCA_BOM 对它的汇总。
- en: A stage (materials, production, distribution, use, end_of_life) for its kgCO2e per car.
  zh: 阶段（materials、production、distribution、use、end_of_life），返回其单车 kgCO2e。
- en: Your own factors, which other ranges name, with its header row.
  zh: 供其他区域按名称引用的自有因子，含标题行。
- en: 'A table of every figure of the cahi-2026 result by its key: the items in kgCO2e, tonnes per car and more.'
  zh: 按键名列出 cahi-2026 结果的全部数值：各项的 kgCO2e、单车吨数等。
- en: A table of every line behind the cahi-2026 result, as LCA_BREAKDOWN gives for the other methods.
  zh: 列出 cahi-2026 结果的每一行明细，与其他方法的 LCA_BREAKDOWN 相同。
- en: en (the default) or zh.
  zh: en（英文，默认）或 zh（中文）。
- en: Fill exactly this many rows, for an array formula of fixed size.
  zh: 恰好填满这么多行，用于大小固定的数组公式。
- en: A table of every error and warning under cahi-2026, with its place, cause and mend.
  zh: 列出 cahi-2026 下的全部错误和警告，及其位置、原因和处理办法。
- en: 'Two columns: each range''s name and its top left cell, as Sheet!A1; then the tables'' stamp and plain results.'
  zh: 两列：各区域的名称及其左上角单元格（如 Sheet!A1）；其后为缺省值表的标记和普通公式的结果。
- en: The options to try, with its header row.
  zh: 要比较的减排方案，含标题行。
- en: The ranges of uncertain inputs, with its header row.
  zh: 不确定输入的取值范围，含标题行。
- en: Your own materials for the list's grades, with its header row.
  zh: 为清单中的牌号自行指定的材料，含标题行。
- en: Says in words why a function gives an error, or what it warns of; else OK. Give it the arguments of LCA_CAR or LCA_TOTAL, or any function's name and then its arguments.
  zh: 用文字说明函数出错的原因或其警告；没有问题则返回 OK。请传入 LCA_CAR 或 LCA_TOTAL 的参数，或先传入任一函数名，再传入其参数。
- en: The first argument of LCA_CAR or LCA_TOTAL, or the name of any LCA_ function.
  zh: LCA_CAR 或 LCA_TOTAL 的第一个参数，或任一 LCA_ 函数的名称。
- en: The next argument of that function.
  zh: 该函数的下一个参数。
- en: Life cycle emissions in gCO2e/km of a car on the method's defaults.
  zh: 按方法的缺省值计算一辆车的生命周期碳排放（gCO2e/km）。
- en: gasoline, diesel, hev, phev or bev.
  zh: gasoline（汽油）、diesel（柴油）、hev（常规混合动力）、phev（插电式混合动力）或 bev（纯电动）。
- en: Curb mass in kg.
  zh: 整备质量（kg）。
- en: Fuel in L/100 km; a plug-in's weighted figure.
  zh: 燃料消耗量（L/100 km）；插电式混合动力车填写加权值。
- en: Electricity in kWh/100 km; a plug-in's weighted figure.
  zh: 电能消耗量（kWh/100 km）；插电式混合动力车填写加权值。
- en: Energy of the traction battery in kWh.
  zh: 动力蓄电池的能量（kWh）。
- en: nmc, lfp or lmo.
  zh: nmc（三元）、lfp（磷酸铁锂）或 lmo（锰酸锂）。
- en: gbt-2022 (the default), calcp-2021 or cahi-2026.
  zh: gbt-2022（默认）、calcp-2021 或 cahi-2026。
- en: Material production stage in kgCO2e per car, formulas (1) to (11).
  zh: 材料生产阶段的单车碳排放（kgCO2e），公式 (1) 至 (11)。
- en: 'One group alone: parts, tyres, lead_acid_battery, li_ion_battery or fluids.'
  zh: 仅计算一个组别：parts、tyres、lead_acid_battery、li_ion_battery 或 fluids。
- en: Vehicle production stage in kgCO2e per car, formula (13).
  zh: 整车生产阶段的单车碳排放（kgCO2e），公式 (13)。
- en: 'Use stage in kgCO2e per car: fuel, replacements and refrigerant, formulas (16) to (23).'
  zh: 使用阶段的单车碳排放（kgCO2e）：燃料、更换和制冷剂，公式 (16) 至 (23)。
- en: 'One item alone: fuel_production, fuel_use, tyre_replacement, lead_acid_replacement or fluid_replacement.'
  zh: 仅计算一项：fuel_production、fuel_use、tyre_replacement、lead_acid_replacement 或 fluid_replacement。
- en: Part production in kgCO2e per car, formula (12). It is reported outside the total.
  zh: 零部件生产的单车碳排放（kgCO2e），公式 (12)。单独报告，不计入总量。
- en: Transport in kgCO2e per car, formulas (14) and (15). It is reported outside the total.
  zh: 运输的单车碳排放（kgCO2e），公式 (14) 和 (15)。单独报告，不计入总量。
- en: The transport legs, with its header row.
  zh: 各运输段，含标题行。
- en: Life cycle emissions in gCO2e/km, formula (25), or in tCO2e per car, formula (24). An error in any of the ranges gives no total.
  zh: 生命周期碳排放：gCO2e/km（公式 (25)）或单车 tCO2e（公式 (24)）。任一区域有错误时不给出总量。
- en: g/km (the default), or t for tonnes per car.
  zh: g/km（默认），或 t（单车吨数）。
- en: 'A table of the result''s further figures by their key: tonnes per car, and each item in kgCO2e.'
  zh: 按键名列出结果的其他数值：单车吨数和各项的 kgCO2e。
- en: 'A table of every line behind the result: amount, multiplier and factor, the formula''s number, the kind of each datum and its source.'
  zh: 列出结果的每一行明细：数量、系数和因子，公式编号，以及各数据的类型和来源。
- en: A table of every error and warning in the ranges, with its place, cause and mend.
  zh: 列出各区域中的全部错误和警告，及其位置、原因和处理办法。
- en: A parts list with its like lines added up. Give this to the other functions in place of a long list, and the list is read only when it changes.
  zh: 将物料清单中的同类行合并。用它代替长清单传给其他函数，清单便只在改动时才重新读取。
- en: The parts list, with its header row.
  zh: 物料清单，含标题行。
- en: 'Default emission factor: kgCO2e per kg of a material, per kWh of a battery pack, or for producing a unit of energy (kWh, L, m3 or kg), without its combustion. Or a built-in factor, such as CN-2024.'
  zh: 缺省排放因子（kgCO2e）：每 kg 材料、每 kWh 电池包，或生产单位能源（kWh、L、m3 或 kg，不含燃烧）。也可查询内置因子，如 CN-2024。
- en: A material, a battery pack (lfp, nmc, lmo) or an energy, in English or Chinese.
  zh: 材料、电池包（lfp、nmc、lmo）或能源的名称，中英文均可。
- en: 'Default usage factor: material consumed per kg in the car, 1.42 for 142%. It is 1 where the method has none.'
  zh: 缺省使用系数：车上每 kg 材料对应的消耗量，1.42 即 142%。方法未给出时为 1。
- en: A material, in English or Chinese.
  zh: 材料名称，中英文均可。
- en: Global warming potential of a gas over 100 years, in kgCO2e per kg.
  zh: 气体的 100 年全球变暖潜势（kgCO2e/kg）。
- en: A greenhouse gas or refrigerant, such as CH4, HFC-134a or R1234yf.
  zh: 温室气体或制冷剂，如 CH4、HFC-134a 或 R1234yf。
- en: Default mass in kg of a group, or of one material in it, by Appendix A. Under cahi-2026 the group is remaining, and the battery has its default mass.
  zh: 按附录 A 给出某组别或其中一种材料的缺省质量（kg）。在 cahi-2026 下，组别为 remaining，电池取其缺省质量。
- en: parts, tyres, lead_acid_battery, li_ion_battery or fluids.
  zh: parts（部件）、tyres（轮胎）、lead_acid_battery（铅酸蓄电池）、li_ion_battery（锂离子动力蓄电池）或 fluids（液体）。
- en: Default number of replacements over the life cycle.
  zh: 生命周期内的缺省更换次数。
- en: tyres, lead_acid_battery or a fluid.
  zh: tyres（轮胎）、lead_acid_battery（铅酸蓄电池）或某种液体。
