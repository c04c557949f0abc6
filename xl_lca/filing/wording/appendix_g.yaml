# A supplier's report: Appendix G of the draft GB/T.
g_title: {en: Product Carbon Emission Data Submission Form, zh: 产品碳排放数据报送通用表单}
g_cover: {en: Company | Carbon emission factor | Default values from, zh: 企业名称 | 碳排放因子 | 缺省值依据}
g_1: {en: 1 Basic information, zh: 1 基本信息}
g_2: {en: 2 Inventory data, zh: 2 清单数据}
g_3: {en: 3 Result, zh: 3 核算结果}
g_result_fields: {en: 1.16 Carbon emission factor | 1.17 Unit, zh: 1.16 碳排放因子 | 1.17 单位}
g_optional:
  en: The items are numbered as in Appendix G of the draft GB/T of 23 August 2022. Those marked * are optional.
  zh: 各项编号与 2022 年 8 月 23 日国家标准草案的附录 G 一致，带 * 的为选填项。
not_given: {en: Not given, zh: 未提供}
g_boundary: {en: System boundary, zh: 系统边界}
g_boundary_asked:
  en: "Clause {clause} of the draft sets this boundary for the material: {processes}"
  zh: 草案 {clause} 对该材料规定的核算边界：{processes}
g_boxes: {en: Making what is bought | At the site and on the way | At the gate, zh: 外购投入的上游生产 | 厂内及运输 | 出厂}
g_box_burning: {en: Burning the fuels, zh: 燃料燃烧}
g_box_product: {en: "{amount} {unit} of the product", zh: "{amount} {unit} 产品"}
g_box_outside: {en: Use of the product | Its disposal | Buildings and equipment, zh: 产品使用 | 产品废弃 | 厂房和设备}
g_inventory:
  en: The amounts are for {amount} {unit} of the product and any co-products, before allocation.
  zh: 下列数量对应 {amount} {unit} 产品及其共生产品（如有），尚未分配。
g_columns: {en: Name | Type | Consumption, zh: 产品名称 | 产品类型 | 消耗量}
g_columns_fugitive: {en: Gas | Kind of escape | Amount, zh: 温室气体名称 | 逸散类型 | 逸散量}
g_columns_transport: {en: Mode | Vehicle | Freight, zh: 运输类型 | 运输工具 | 运输量}
g_shared_columns: {en: Unit | Emission factor | Factor unit | Factor source, zh: 单位 | 碳排放因子 | 因子单位 | 因子来源}
converted: {en: "{amount}\n(from {entered} {unit})", zh: "{amount}\n（填报 {entered} {unit}）"}
with_remark: {en: "{source}\n(the form says: {remark})", zh: "{source}\n（表单注明：{remark}）"}
own_factor: {en: Own factor, zh: 自填因子}
g_headline: {en: "Carbon emission factor: {factor}", zh: "碳排放因子：{factor}"}
g_results: {en: The factor by section, zh: 各类清单数据的排放量}
g_result_columns:
  en: Section | Whole inventory (kgCO2e) | Allocated ({unit}) | Share (%)
  zh: 类别 | 清单合计（kgCO2e） | 分配后（{unit}） | 占比（%）
g_calculation:
  en: The factor is {whole} kgCO2e × the product's share of {share}% ÷ {amount} {unit}.
  zh: 因子 = {whole} kgCO2e × 本产品分配比例 {share}% ÷ {amount} {unit}。
g_allocation: {en: Allocation, zh: 数据分配}
g_not_allocated:
  en: No co-product was entered, so the product bears the whole inventory.
  zh: 未填报共生产品，清单排放全部由本产品承担。
g_allocated:
  en: "The process has several products. Basis of allocation: {basis}. The declared product, in the first row, bears {share}%."
  zh: 该过程有多种产品，按{basis}分配。第一行为本产品，承担 {share}%。
g_outputs: {en: Products of the process, zh: 该过程的产品}
g_sensitivity: {en: "The factor under each basis that has data (4.3.2 c)", zh: 不同分配依据下的因子（4.3.2 c）}
g_component:
  en: >-
    This is a component. A car's total under the draft GB/T and CALCP 2021 takes only its materials, and shows its energy,
    gases and freight outside the total. Under C-AHI 2026 all of it counts.
  zh: 本产品为零部件。按国标草案和 CALCP 2021，整车总量只计入其材料，能源、逸散气体和运输列于总量之外；按 C-AHI 2026 则全部计入。
g_declared: {en: Company | Product | Carbon emission factor, zh: 企业名称 | 产品名称 | 碳排放因子}
