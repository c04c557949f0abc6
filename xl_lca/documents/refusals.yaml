# Why a call or a file can't be used. See `unusable` in core/errors.py.
not_a_font:
  en: "{variable}: {path} can't be read as a font. Set it to the path of a .ttf, .otf or .ttc file."
  zh: "{variable}：{path} 无法作为字体读取。请将其设为 .ttf、.otf 或 .ttc 文件的路径。"
no_font:
  en: "no installed font can draw {what}, so the picture would show boxes. For Chinese, install Noto Sans CJK SC (Debian and Ubuntu: apt install fonts-noto-cjk; Windows: the optional feature Chinese (Simplified) Supplemental Fonts). Or set {variable} to the path of a font file, or remove the character."
  zh: "已安装的字体都无法显示 {what}，图中会出现方框。如为中文，请安装 Noto Sans CJK SC（Debian 和 Ubuntu：apt install fonts-noto-cjk；Windows：可选功能“简体中文补充字体”）。也可将 {variable} 设为字体文件的路径，或删除该字符。"
not_an_image:
  en: "{path}: this can't be read as a PNG or JPEG picture. Save it again as one of those."
  zh: "{path}：无法作为 PNG 或 JPEG 图片读取。请另存为这两种格式之一。"
image_too_large:
  en: "{path}: the picture has more than {most} million pixels. Save a smaller copy."
  zh: "{path}：图片超过 {most} 百万像素。请缩小后另存。"
not_a_template:
  en: "{path}: this is not a Word document, or it is damaged. Open it in Word or WPS, and save it as .docx."
  zh: "{path}：不是 Word 文档，或文件已损坏。请用 Word 或 WPS 打开后另存为 .docx。"
template_old:
  en: "{path}: the template is in the old .doc format, or has a password. Save it as .docx, with no password."
  zh: "{path}：模板为旧的 .doc 格式，或设有密码。请另存为不带密码的 .docx。"
template_macros:
  en: "{path}: the template may hold macros, which a report must not carry. Save it as .docx."
  zh: "{path}：模板可能含有宏，报告中不能带宏。请另存为 .docx。"
template_too_large:
  en: "{path}: the template unpacks to more than {mb} MB or {parts} parts. Delete its text and pictures, except those of the cover, header and footer."
  zh: "{path}：模板解压后超过 {mb} MB 或 {parts} 个部件。请删除封面、页眉和页脚以外的文字和图片。"
template_page:
  en: "{path}: the template's page leaves less than {width} × {height} mm within its margins, too little for the tables. Choose a larger page or smaller margins."
  zh: "{path}：模板页边距以内的区域小于 {width} × {height} mm，放不下报告的表格。请加大纸张或减小页边距。"
