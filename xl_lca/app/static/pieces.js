// What the overview and a task's outcome both show: messages, findings, tables and files.

import { card, h, shortened } from "./dom.js";
import { say, t } from "./words.js";

export const notice = (tone, ...content) =>
  h(`div.notice.${tone}`, { role: tone === "error" ? "alert" : "status", tabindex: "-1" }, content);

export const failures = (outcome) => [
  outcome?.failures?.map((each) => notice("error", say(each))),
  outcome?.is_cancelled && notice("plain", t("cancelled")),
];

/** Where the page has the commands and flags that messages name. */
export const tips = (outcome) => outcome?.tips?.length > 0 && notice("tips", outcome.tips.map(say).join("\n"));

export function findings({ findings: found, errors, warnings }) {
  const list = h("ul.findings");
  const item = ({ severity, file, where, text, code }) =>
    h(
      "li",
      { title: code },
      h(`span.badge.${severity}`, null, t(severity)),
      h("div", null, h("strong", null, file && !where.startsWith(file) ? `${file} · ${where}` : where), say(text)),
    );
  const more = shortened(list, found, item, 8);
  const isCut = errors + warnings > found.length;
  return card(
    t("findings"),
    found.length > 0 && t("counts", { errors, warnings }),
    found.length ? [list, more] : h("p.muted", null, t("noFindings")),
    isCut && h("p.muted", null, t("onlyFirst", { count: found.length })),
  );
}

function table({ rows, right }) {
  rows = rows.filter((row) => row.some(Boolean));
  const hasHeader = rows.length > 1 && !right.some((at) => /^[-+]?[\d.,]+( |$)/.test(rows[0][at]));
  const line = (tag) => (row) =>
    h(
      "tr",
      { class: row[0].startsWith(" ") && "part" },
      row.map((cell, at) => h(tag, { class: right.includes(at) && "number" }, cell)),
    );
  const body = h("tbody");
  const more = shortened(body, rows.slice(Number(hasHeader)), line("td"), 60);
  const head = hasHeader && h("thead", null, line("th")(rows[0]));
  return [h("div.scrolls", null, h("table.printed", null, head, body)), more];
}

export const results = (printed) =>
  printed?.length > 0 &&
  card(
    t("result"),
    null,
    h(
      "div.results",
      null,
      printed.map((each) => (each.rows ? table(each) : h("p", null, each))),
    ),
  );

/** The open workbook is a copy of a file that was made, so their numbers differ. */
const markOf = (file) => `downloaded ${file.size} ${file.name}`;

export const isDownloaded = (file) => sessionStorage.getItem(markOf(file)) !== null;

export function download(file, text, look = ".quiet") {
  const onclick = () => [file, ...(file.holds ?? [])].forEach((each) => sessionStorage.setItem(markOf(each), ""));
  return h(`a.button${look}`, { href: `files/${file.id}`, download: "", onclick }, text);
}

function size(bytes) {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

export function fileList(files, { look, action } = {}) {
  const list = h("ul.files");
  const item = (file) => {
    const link = download(file, t("download"), look);
    link.setAttribute("aria-label", `${t("download")} ${file.name}`);
    const name = h("div", null, h("span.name", null, file.name), file.about && h("p.muted", null, say(file.about)));
    return h("li", null, name, h("span.muted", null, size(file.size)), action?.(file), link);
  };
  const [plain, explained] = [false, true].map((isExplained) =>
    files.filter((file) => Boolean(file.about) === isExplained),
  );
  const more = shortened(list, plain, item, 6);
  return h("div", null, list, more, h("ul.files", null, explained.map(item)));
}

export function madeFiles({ files, zip }) {
  const all = zip && download({ ...zip, holds: files }, t("downloadAll", { count: files.length }), ".main");
  return [all && h("p", null, all), fileList(files, { look: zip ? ".quiet" : ".main" })];
}
