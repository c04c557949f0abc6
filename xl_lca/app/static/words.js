// The page's own words, as [English, Chinese]. The server sends its words in the same form.

export const WORDS = {
  tagline: ["Life cycle carbon accounting for passenger cars", "乘用车生命周期碳排放核算"],
  skip: ["Skip the menu", "跳过菜单"],
  menu: ["Tasks", "任务"],
  otherLanguage: ["中文", "English"],
  quit: ["Quit", "退出"],
  quitTitle: ["Quit xl-lca?", "退出 xl-lca？"],
  quitText: ["The app keeps nothing. These files have not been downloaded:", "应用不保存任何内容。以下文件尚未下载："],
  stay: ["Go back", "返回"],
  stopped: ["xl-lca has stopped", "xl-lca 已退出"],
  stoppedText: ["Its temporary files are removed. You can close this tab.", "临时文件已删除，可以关闭此标签页。"],
  unreachable: [
    "xl-lca doesn't answer. If it was stopped, start it again. If a file changed after you chose it, choose it again.",
    "xl-lca 没有响应。如果已退出，请重新启动；如果文件在选择后有改动，请重新选择。",
  ],
  tooLarge: [
    "{name}: larger than the limit of {mb} MB for this kind of file. Split it.",
    "{name}：超过此类文件 {mb} MB 的上限。请拆分文件。",
  ],
  start: ["Open or new", "打开或新建"],
  startTitle: ["Start with a workbook", "从工作簿开始"],
  startText: [
    "You type in Excel or WPS. Here you check the workbook, bring in lists and forms, and write the report. " +
      "Nothing leaves this computer.",
    "数据在 Excel 或 WPS 中填写；在这里校验工作簿、导入清单和表单、生成报告。所有数据都不会离开本机。",
  ],
  dropWorkbook: ["Drop a workbook or YAML file here", "将工作簿或 YAML 文件拖到这里"],
  dropWith: [
    "Drop any files that it needs together with it, such as test logs.",
    "如有试验记录等相关文件，请一并拖入。",
  ],
  dropOne: ["or drop it here", "或拖到这里"],
  dropSeveral: ["or drop them here", "或拖到这里"],
  dropFolder: ["or drop the folder here", "或将文件夹拖到这里"],
  chooseOne: ["Choose a file", "选择文件"],
  chooseSeveral: ["Choose files", "选择文件"],
  remove: ["Remove {name}", "移除 {name}"],
  blanks: ["Or start from a blank workbook", "或从空白工作簿开始"],
  withoutWorkbook: ["These tasks need no open workbook", "以下任务无需打开工作簿"],
  needsWorkbook: ["This task works on a workbook. Open one first.", "此任务需要工作簿，请先打开。"],
  overview: ["Overview", "概览"],
  noResult: ["No result yet", "暂无结果"],
  downloadWorkbook: ["Download the workbook", "下载工作簿"],
  blankTitle: ["This workbook is blank: fill it in, and drop it here again", "这是空白工作簿：请填写后重新拖入"],
  mendTitle: ["No result yet: mend the errors below, and drop it here again", "暂无结果：请修正下列错误后重新拖入"],
  stepDownload: ["Download the workbook.", "下载工作簿。"],
  stepFill: ["Fill in the marked cells in Excel or WPS, and save.", "在 Excel 或 WPS 中填写标记的单元格并保存。"],
  stepMend: ["Mend the places named below in your own program, and save.", "在原程序中修正下列位置并保存。"],
  stepDrop: ["Drop the saved file on this page.", "将保存后的文件拖到本页。"],
  chooseSaved: ["Choose the saved file", "选择保存后的文件"],
  findings: ["Findings", "校验结果"],
  noFindings: ["No errors or warnings.", "没有错误或警告。"],
  counts: ["Errors: {errors} · Warnings: {warnings}", "错误 {errors} 项 · 警告 {warnings} 项"],
  error: ["Error", "错误"],
  warning: ["Warning", "警告"],
  showAll: ["Show all {count}", "显示全部 {count} 项"],
  onlyFirst: ["Only the first {count} are listed.", "仅列出前 {count} 项。"],
  beside: ["Files beside the workbook", "随附文件"],
  besideText: ["Test logs and other files that the workbook names.", "工作簿引用的试验记录等文件。"],
  addBeside: ["Add files", "添加文件"],
  keptBeside: [
    "Kept beside the workbook: {names}. To import a list, choose its task in the menu.",
    "已作为随附文件保存：{names}。如需导入清单，请在菜单中选择相应任务。",
  ],
  open: ["Open", "打开"],
  made: ["Files made", "生成的文件"],
  madeText: [
    "Download what you need: the app keeps nothing once it stops.",
    "请下载所需文件：应用退出后不保留任何内容。",
  ],
  download: ["Download", "下载"],
  downloadAll: ["Download all {count} as one zip", "打包下载全部 {count} 个文件"],
  files: ["Files", "文件"],
  result: ["Result", "结果"],
  format: ["Format", "文件格式"],
  none: ["None", "不生成"],
  automatic: ["Automatic", "自动"],
  choose: ["Choose…", "请选择…"],
  optional: ["Optional", "可选项"],
  en: ["English", "英文"],
  zh: ["Chinese", "中文"],
  done: ["Done.", "已完成。"],
  doneWithErrors: ["The data has errors.", "数据有错误。"],
  nowOpen: [
    "{name} is now the open workbook. Your own file is unchanged, so download this one to keep it.",
    "当前工作簿已切换为 {name}。原文件未改动，请下载新工作簿以保留结果。",
  ],
  seeOverview: ["See its overview", "查看概览"],
  run: ["Run", "运行"],
  useOpen: ["Use the open workbook", "使用当前工作簿"],
  again: ["Back to the form", "返回表单"],
  cancel: ["Cancel", "取消"],
  cancelled: ["Cancelled. Nothing has changed.", "已取消，未作任何更改。"],
  reading: ["Reading…", "正在读取…"],
  making: ["Making the workbook…", "正在生成工作簿…"],
  running: ["{title}…", "{title}…"],
  columns: ["Check the columns", "核对各列"],
  columnsText: [
    "Above each heading is what it is read as. Change any that is wrong.",
    "各列上方显示其识别结果，如有误请修改。",
  ],
  lacking: ["Choose the column for: {names}", "请指定以下内容所在的列：{names}"],
  and: ["; ", "；"],
  notAssigned: ["Not assigned", "未指定"],
  setAside: ["Ignore", "忽略"],
  readAs: ["Read {name} as", "将“{name}”读作"],
  placeOf: ["{name} counts as", "“{name}”归入"],
};

let chosen = navigator.language;

export function startIn(preferred) {
  chosen = sessionStorage.getItem("language") ?? preferred ?? chosen;
}

export const language = () => (chosen.startsWith("zh") ? "zh" : "en");

export function switchLanguage() {
  chosen = language() === "zh" ? "en" : "zh";
  sessionStorage.setItem("language", chosen);
}

export const say = (words) => (Array.isArray(words) ? words[language() === "zh" ? 1 : 0] : words);

export const filled = (key, values) => WORDS[key].map((text) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]));

export const t = (key, values = {}) => say(filled(key, values));
