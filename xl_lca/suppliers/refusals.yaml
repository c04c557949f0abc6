# Why a call or a file can't be used. See `unusable` in core/errors.py.
no_suppliers:
  en: "{path}: has no parts list that names a supplier. Import one with: xl-lca bom"
  zh: "{path}：没有注明供应商的物料清单。请先用“导入物料清单”（xl-lca bom）导入。"
no_parts_list:
  en: "{path}: has no parts list for the forms to apply to. Import one with: xl-lca bom"
  zh: "{path}：没有物料清单，表单无从对应。请先用“导入物料清单”（xl-lca bom）导入。"
portable_suffix:
  en: "{path}: a portable form has no macros, so its name must end in .xlsx."
  zh: "{path}：仅用普通公式的表单（--portable）不含宏，文件名须以 .xlsx 结尾。"
faulty_footprint:
  en: "{path}: {where}: {why}"
  zh: "{path}：{where}：{why}"
not_a_form:
  en: "{path}: this is not a supplier's form, which has a product and an inventory."
  zh: "{path}：这不是供应商表单，表单应包含产品信息和清单数据。"
other_workbook:
  en: "{path}: this is not a supplier's form. Make one with: xl-lca new supplier OUT.xlsx."
  zh: "{path}：这不是供应商表单。请用“新建”（xl-lca new supplier OUT.xlsx）生成一个。"
pcf_too_deep:
  en: "{path}: nested more than {deepest} levels deep, which no PCF is. Check the file."
  zh: "{path}：嵌套超过 {deepest} 层，产品碳足迹（PCF）文件不会如此。请检查该文件。"
pcf_empty:
  en: "{path}: its list of footprints is empty. Ask the sender for the footprint itself."
  zh: "{path}：其中的碳足迹列表为空。请向发送方索取碳足迹本身。"
pcf_invalid:
  en: "{path}, line {line}, column {column}: not valid JSON ({problem}). Ask the sender to export it again."
  zh: "{path}，第 {line} 行第 {column} 列：不是有效的 JSON（{problem}）。请发送方重新导出。"
pcf_key_twice:
  en: '{path}: "{name}" is given twice in one object. Keep one.'
  zh: "{path}：“{name}”在同一对象中出现了两次。请只保留一个。"
pcf_which:
  en: "{path}: {fault}. Choose one with --id, by its id or its place: {listing}."
  zh: "{path}：{fault}。请在“碳足迹或产品编号”（--id）中按编号或位置指定一个：{listing}。"
pcf_unsupported:
  en: "{path}: {why}"
  zh: "{path}：{why}"
requests_unreadable:
  en: "{path}: this record of requests can't be read. Delete it, and name the forms that were sent with collect --requests DIR."
  zh: "{path}：此征集记录无法读取。请将其删除，并在“汇总表单”的“已发出的表单”（collect --requests DIR）中指定发出的表单。"
no_folder:
  en: "{folder}: no such folder. Name the folder that holds the returned forms."
  zh: "{folder}：文件夹不存在。请选择存放收回表单的文件夹。"
due_is_past:
  en: "--due {due} is in the past. Name the day by which the forms should be returned."
  zh: "“截止日期”（--due）{due} 已过。请填写表单应交回的日期。"
pcf_suffix:
  en: "{path}: an imported footprint is written as .xlsx or .yaml."
  zh: "{path}：导入的碳足迹须保存为 .xlsx 或 .yaml。"
pcf_other_version:
  en: "this is {what}, which is not read. Ask the sender for {readable}."
  zh: "此文件为 {what}，无法读取。请向发送方索取 {readable} 格式的文件。"
pcf_unknown:
  en: "not a Catena-X PCF or a PACT footprint. Ask the sender for {readable}."
  zh: "不是 Catena-X 或 PACT 格式的产品碳足迹。请向发送方索取 {readable} 格式的文件。"
pcf_several:
  en: "holds a list of {count} footprints"
  zh: "含有 {count} 个碳足迹"
pcf_no_such_id:
  en: 'no footprint has the id "{wanted}"'
  zh: "没有编号为“{wanted}”的碳足迹"
