# Findings about a vehicle: its inputs, its workbook, and moving it between methods.
missing:
  stage:
    en: "{name} is within the protocol's boundary, and counts 0 until you enter it."
    zh: "{name}在规程的系统边界之内，未填写时按 0 计。"
  quality:
    en: "The rated data covers {percent} of the emissions that rest on default or secondary factors. Rate the rest for a full DQR."
    zh: 已评价的数据覆盖采用缺省或次级因子的排放的 {percent}。如需完整的 DQR，请评价其余数据。
  shops:
    en: 'This row names none of the four shops, so it is taken for the whole plant, and the defaults no longer count for: {shops}. Name its shop, or choose "Whole plant" if that is meant.'
    zh: "该行未指明四大工序之一，已按全厂数据处理，以下工序不再计入缺省值：{shops}。请填写所属工序；如确为全厂数据，请选择“全厂”。"
  key_part:
    en: 'The parts list replaces the default shares and has no group "{name}", so it may be left out. Add it, or put its lines in that group.'
    zh: "物料清单已取代缺省比例，但其中没有“{name}”组，可能漏算。请补充，或将相应行归入该组。"
  zero:
    en: "{field} is 0, but this powertrain ({powertrain}) needs it. Enter the type-approval figure."
    zh: "{field}为 0，但该动力类型（{powertrain}）需要此项，请填写型式认证值。"
  distribution_share:
    en: "{count} rows go by {mode}, and count as legs that every car travels. If they are regions, give each its share of the cars. If they are legs, enter 100% for each."
    zh: 有 {count} 行采用{mode}，目前按每辆车都要经过的运输段累加。如为不同销售区域，请填写各自的车辆占比；如确为运输段，请各填 100%。
  distributed_cars:
    en: "The shares cover only {percent} of the cars. Add the other regions, with a distance of 0 for cars that are collected at the plant."
    zh: 各行占比合计仅覆盖 {percent} 的车辆。请补充其他区域；在工厂自提的车辆，距离填 0。

missing_factor:
  lookup:
    en: "{method} has no such default for {name}. Use site or secondary data."
    zh: "{method} 没有{name}的该项缺省值，请使用场地数据或次级数据。"

conflict:
  title: {en: Conflicts with another input, zh: 与其他输入矛盾}
  method:
    en: "{what} is no input of {method}. Remove it, or move the car with: xl-lca convert"
    zh: "{what}不是 {method} 的输入项。请删除，或用“转换方法”（xl-lca convert）进行转换。"
  layout:
    en: "These tables and functions are not for {method}. Move the car to that method with: xl-lca convert"
    zh: 这些表格和函数不适用于 {method}。请用“转换方法”（xl-lca convert）进行转换。
  certified:
    en: "{name} has a certified footprint, which is used whole, and also its own data at {other}. Keep one."
    zh: "{name}已有经核证的碳足迹（整体引用），而 {other} 处又填写了其数据。请只保留其一。"
  not_a_key_part:
    en: "{name} is no key part. Enter the engine, transmission, drive motor, a battery or the tyres."
    zh: "{name}不是关键零部件。请填写内燃机、变速器、驱动电机、电池或轮胎。"
  heavier_than_car:
    en: "The battery and the listed key parts weigh {mass} kg, which leaves nothing of the curb mass. Enter kilograms for one car."
    zh: 动力电池和已列出的关键零部件共 {mass} kg，已达到整备质量。请以千克填写单车用量。
  engine:
    en: "A battery car has no engine. Check the group and the powertrain."
    zh: "纯电动车没有内燃机，请核对组别和动力类型。"
  powertrain:
    en: "{field} doesn't apply to this powertrain ({powertrain}). Clear it, or change the powertrain."
    zh: "{field}不适用于该动力类型（{powertrain}）。请清除此项或更改动力类型。"
  factor_name:
    en: '"{name}" is a number, or the name of a built-in factor, so a cell that names it could mean either. Give your factor another name.'
    zh: “{name}”是数字或内置因子的名称，引用时会产生歧义。请为该因子另取名称。
  certified_mass:
    en: "The parts list has {total} kg for {name}, whose lines this certified footprint replaces. Check this mass, and which lines have that key part."
    zh: 物料清单中{name}为 {total} kg，这些行已由该认证碳足迹取代。请核对此质量，以及各行的“关键零部件”。

implausible:
  exhaust:
    en: "{value} g/km of CO2 is far from the {expected} that the fuel consumption gives. Check both."
    zh: CO2 为 {value} g/km，与按油耗推算的 {expected} 相差很大，请核对。
  trace_gas: {en: "{value} g/km is very high for this gas. Enter grams, not milligrams.", zh: "该气体 {value} g/km 过高，请以克而非毫克填写。"}
  certified:
    en: "This is {value} kgCO2e per {unit} of the part, which is unusual. Enter kilograms of CO2e for the whole of it in one car."
    zh: "折合每 {unit} {value} kgCO2e，不太常见。请填写单车该零部件的全部排放，单位为 kgCO2e。"
  part_of_a_set:
    en: "{name}: {value} kg stands for all that the car has, and for its replacements, but about {default} kg is usual. Give every piece and material."
    zh: "{name}：{value} kg 将代表整车的全部用量及其更换件，而通常约为 {default} kg。请填写全部件数和材料。"
  refrigerant_as_material:
    en: "This counts only the making of the refrigerant. For gas that escaped, name the gas, such as HFC-134a, so that its GWP counts."
    zh: "此处只计入制冷剂的生产排放。如为逸散量，请填写气体名称（如 HFC-134a），以按 GWP 计入。"
  fraction:
    en: "{field} is {value}, which looks like a fraction. For {percent}% enter {percent}, in a cell not formatted as a percentage. If it is truly under 1%, enter 0."
    zh: "{field}为 {value}，像是小数形式。{percent}% 请填写 {percent}，且单元格不要设为百分比格式。如确实不足 1%，请填 0。"

cut_off:
  title: {en: Over the cut-off, zh: 超出取舍准则}
  each:
    en: "This is {percent} of the footprint, and clause A.4 lets only a process under 1% be left out. Count it."
    zh: 该环节占碳足迹的 {percent}，A.4 只允许舍弃小于 1% 的环节，请予以核算。
  total:
    en: "Together these are {percent} of the footprint, and clause A.4 allows 5%. Count the largest."
    zh: 舍弃环节合计占碳足迹的 {percent}，A.4 规定不得超过 5%，请核算其中较大的环节。

unused:
  title: {en: Not used, zh: 未采用}
  method: {en: "{method} doesn't use {what}, so it plays no part in this result.", zh: "{method} 不使用 {what}，未计入本结果。"}
  quality: {en: 'No default or secondary factor of this result is named "{name}".', zh: "本结果中没有名为“{name}”的缺省或次级因子。"}

not_carried:
  method: {en: "{method} has no place for this ({what}), so it is left behind.", zh: "{method} 没有对应的输入项（{what}），未带入。"}
  table: {en: "Only cahi-2026 has a place for {what}, so all of it is left behind.", zh: "只有 cahi-2026 有 {what} 对应的输入项，已全部略去。"}
  key_part:
    en: "The draft counts {material} for the whole car, and only its mass in this part ({part}) is known. The draft's default applies."
    zh: 国家标准草案按整车核算{material}，而目前只知道其在{part}中的质量，因此采用草案的缺省值。
  completed:
    en: "{method} takes this part whole, so the materials that had no mass arrive with the draft's default masses."
    zh: "{method} 按整个部件核算，因此未填质量的材料已按国家标准草案的缺省质量带入。"
  weighted: {en: "The two states' consumption arrives as weighted figures.", zh: "两种状态的能耗已折算为加权值。"}
  shops:
    en: Only some shops are metered, and the draft has no default by shop. The plant's rows are left behind, and its default applies.
    zh: 仅部分工序有实测数据，而国家标准草案没有分工序的缺省值。整车生产的数据未带入，改用缺省值。
  no_cell: {en: "This workbook has no cell for {what}. Remove it, or choose its method.", zh: "本工作簿没有 {what} 对应的单元格。请删除，或选择相应的方法。"}
  joined:
    en: "Under cahi-2026 this mass of {material} would stand for the whole car's, so the draft's default of {mass} kg in {group} is added as a row."
    zh: "在 cahi-2026 中，该{material}质量将代表整车用量，因此已另加一行：{group}中的草案缺省值 {mass} kg。"
  held:
    en: "The draft counts {group} apart, at its default. If this mass includes it, take it out."
    zh: "草案按缺省值另行计入{group}。如该质量已包含这一部分，请予以扣除。"

duplicate:
  certified_in_list:
    en: "{name} is certified, and the parts list may hold it too. Delete its lines there, or it counts twice."
    zh: "{name}已按核证值计入，而物料清单中可能也包含它。请删除清单中的相应行，否则会重复计算。"
  fluid_in_part:
    en: "{name} counts here and again at its default among the remaining materials, both with refills. Give its whole mass among the remaining materials instead."
    zh: "{name}在此计入后，还会按缺省值在剩余原材料中再次计入，且两者都计加注量。请改在剩余原材料中填写其全部质量。"
  certified_processing:
    en: "{name} is certified, which covers its processing. If this row is for that part, delete it, or it counts twice."
    zh: "{name}已按核证值计入，其中包含加工排放。如该行属于此零部件，请删除，否则会重复计算。"

wrong_shape:
  summary:
    en: "The parts list has {needed} kinds of line, and its summary holds {height}. Import it again with xl-lca bom."
    zh: 物料清单有 {needed} 类明细，而汇总区只能容纳 {height} 类。请用“导入物料清单”（xl-lca bom）重新导入。
  summary_full:
    en: The parts list has grown past what its summary holds. Import it again with xl-lca bom.
    zh: 物料清单已超出汇总区的容量。请用“导入物料清单”（xl-lca bom）重新导入。

unit:
  mismatch:
    en: '{name} can''t be counted in "{unit}". Use one of: {usable}.'
    zh: "{name}不能以“{unit}”核算，请使用：{usable}。"
  own_factor:
    en: '"{unit}" is no unit of a factor. Write it like kgCO2e/kg, kgCO2e/kWh or tCO2e/MWh.'
    zh: “{unit}”不是因子的单位。请写成 kgCO2e/kg、kgCO2e/kWh 或 tCO2e/MWh 等形式。
