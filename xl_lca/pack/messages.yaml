# Findings about a pack, as it is made and as it is verified.
pack_missing:
  title: {en: Missing from the pack, zh: 核查包中缺失}
  form_at_home:
    en: 'The accepted form "{form}" is not where it was collected from, nor near the car''s file. Put it beside that file, or name the folder of the accepted forms (--forms).'
    zh: 在汇总时的文件夹及整车文件附近均未找到已接受的表单“{form}”。请将其放在整车文件旁，或指定“已接受表单所在文件夹”（--forms）。
  log_at_home:
    en: 'The test log "{name}" is not beside the car''s file. Put it there.'
    zh: 整车文件所在文件夹中没有试验记录“{name}”。请将其放入该文件夹。
  file:
    en: This file belongs in the pack, and is missing. Ask for the whole pack.
    zh: 核查包中应有此文件，但已缺失。请索取完整的核查包。
  checksum:
    en: SHA256SUMS has no line for this file. Ask for the pack as it was made.
    zh: SHA256SUMS 中没有此文件的校验值。请索取原始核查包。
  form:
    en: 'This figure rests on the form "{form}", which the pack lacks. Ask for a pack with it.'
    zh: 此数据依据表单“{form}”，但核查包中没有该表单。请索取包含该表单的核查包。
  log:
    en: 'The pack lacks the test log "{name}". Ask for a pack with it.'
    zh: 核查包中没有试验记录“{name}”。请索取包含该记录的核查包。
  sheet:
    en: This sheet was removed or renamed after packing.
    zh: 此工作表在打包后被删除或改名。
  stored:
    en: "{count} formula(s), from this one on, have lost their stored results: another program saved the workbook after packing."
    zh: 自此起有 {count} 个公式丢失了保存的结果：工作簿在打包后被其他程序保存过。
  index_row:
    en: 'The index lacks this figure of the workbook: {row}'
    zh: 索引中缺少工作簿的这项数据：{row}
  passages:
    en: "{count} passage(s) were removed after packing."
    zh: 打包后有 {count} 段文字被删除。

pack_added:
  title: {en: Added to the pack, zh: 核查包中多出}
  file:
    en: This file was added after packing, and nothing in it was checked.
    zh: 此文件是打包后加入的，其内容未经检查。
  sheet:
    en: This sheet was added or renamed after packing.
    zh: 此工作表是打包后添加或改名的。

pack_differs:
  title: {en: Differs in the pack, zh: 核查包中不一致}
  report_figure:
    en: 'The report says "{stated}", where its workbook gives "{fresh}". Ask for the pack again.'
    zh: 报告中为“{stated}”，而按其工作簿应为“{fresh}”。请重新索取核查包。
  upgraded:
    en: An earlier version made this workbook, so the pack holds an upgraded copy, and your file is unchanged. To keep the same cells as your verifier, run xl-lca upgrade on it.
    zh: 此工作簿由较早版本生成，因此核查包中是升级后的副本，您的文件未作改动。如需与核查方的单元格位置一致，请对其执行“升级”（xl-lca upgrade）。
  form_figure:
    en: "Recalculated, this form gives {form} for {place}, where the car has {car}. One of them has changed since it was accepted. The car's maker must restore it, or collect the form again."
    zh: 重新计算此表单，{place} 应为 {form}，而整车中为 {car}。表单被接受后，二者之一已有改动。整车企业须将其恢复，或重新汇总此表单。
  form_faulty:
    en: "This is not the form as it was accepted, since it can no longer be taken in. {place}: {why}"
    zh: 此表单已无法导入，不是当初被接受的那一份。{place}：{why}
  form_other:
    en: 'This is another form than "{form}", which {place} cites. The car''s maker must restore that one, or collect this one.'
    zh: 此表单不是 {place} 引用的“{form}”。整车企业须恢复原表单，或汇总此表单。
  form_resaved:
    en: This file has changed since it was accepted, though it still gives the car's figures. Restore the supplier's own file, or collect it again.
    zh: 此文件在被接受后有改动，但算得的数据仍与整车一致。请恢复供应商的原文件，或重新汇总。
  form_doubted:
    en: "This form gives the car's figures, but would not be accepted on the day of packing. {place}: {why}"
    zh: 此表单算得的数据与整车一致，但按打包当日判定不会被接受。{place}：{why}
  file:
    en: "This file was changed after packing: its checksum is not the one recorded."
    zh: 此文件在打包后有改动：其校验值与记录不符。
  unreadable:
    en: This is not as xl-lca wrote it, and can't be read. Ask for the pack as it was made.
    zh: 此处不是 xl-lca 写入的内容，无法读取。请索取原始核查包。
  unusable:
    en: "It could not be checked. {why}"
    zh: 无法检查。{why}
  version:
    en: The pack was made by xl-lca {made}, and this is {ours}. If results differ, verify with {made} too.
    zh: 核查包由 xl-lca {made} 生成，当前版本为 {ours}。如结果不一致，请再用 {made} 检查。
  tables:
    en: The pack was made with other default tables ({made}, of xl-lca {version}) than those installed ({ours}). Verify with that version, or ask for a pack made with this one.
    zh: 生成核查包所用的缺省值表（{made}，xl-lca {version}）与已安装的（{ours}）不同。请用该版本检查，或索取用当前版本生成的核查包。
  value:
    en: 'This cell was changed after packing. It now holds "{now}".'
    zh: 此单元格在打包后有改动，现为“{now}”。
  formula:
    en: "This cell was changed after packing. It now has the formula {now}"
    zh: 此单元格在打包后有改动，现为公式 {now}
  emptied:
    en: This cell was emptied after packing.
    zh: 此单元格在打包后被清空。
  row:
    en: A value or a formula in this row was changed after packing.
    zh: 此行的数值或公式在打包后有改动。
  name:
    en: This defined name was added, removed or pointed elsewhere after packing.
    zh: 此定义名称在打包后被添加、删除或改指他处。
  stored:
    en: The stored result is {stored}, but the formula gives {fresh}.
    zh: 保存的结果为 {stored}，而公式算得 {fresh}。
  result:
    en: The pack states {stated}, but its inputs give {fresh}.
    zh: 核查包中记为 {stated}，而按其输入算得 {fresh}。
  index:
    en: "The workbook has no figure with this row's value, source and file: {row}"
    zh: 工作簿中没有与此行的数值、来源和文件相符的数据：{row}
  headline:
    en: "As the result it states {stated}, but the workbook's inputs give {g_per_km} gCO2e/km and {t_per_car} tCO2e."
    zh: 其中的结果为 {stated}，而按工作簿的输入算得 {g_per_km} gCO2e/km 和 {t_per_car} tCO2e。
  other_workbook:
    en: The report gives the checksum of another workbook than the one in the pack.
    zh: 报告注明的校验值不属于核查包中的工作簿。
  passage:
    en: 'This passage was changed or added after packing: "{now}"'
    zh: 这段文字是打包后修改或添加的：“{now}”
  more:
    en: "{count} more differences of the same kind are not listed."
    zh: 另有 {count} 处同类差异未列出。
