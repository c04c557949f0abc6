// The frame: the top bar, the menu, and which page is shown.

import { button, dropped, fill, h } from "./dom.js";
import { heading, madePage, needsWorkbook, overviewPage, startPage } from "./pages.js";
import { failures, isDownloaded, notice, tips } from "./pieces.js";
import { app, ask, job, post, upload, working } from "./server.js";
import { TaskPage } from "./task.js";
import { WORDS, filled, language, say, startIn, switchLanguage, t } from "./words.js";

const [top, menu, view, question] = ["top", "menu", "view", "question"].map((id) => document.getElementById(id));
const PAGES = { start: startPage, overview: overviewPage, made: madePage };
const taskPages = new Map();
// A key of PAGES, or a TaskPage.
let shown = "start";
// What came of the last attempt to open a file.
let said = null;

const actions = {
  show(page, outcome = null) {
    [shown, said] = [page, outcome];
    actions.redraw(true);
  },
  redraw(fromTop = false) {
    draw();
    if (!fromTop) return;
    view.focus({ preventScroll: true });
    scrollTo(0, 0);
  },
  open: (files) => opening(WORDS.reading, (work) => openFiles(work, "open", files)),
  addBeside: (files) => opening(WORDS.reading, (work) => openFiles(work, "beside", files)),
  openStored: (file) => opening(WORDS.reading, (work) => job(work, { action: "open", files: [file.id] })),
  blank: (tag) => opening(WORDS.making, (work) => job(work, { action: "blank", tag })),
  showTask,
  /** Another tab may have opened another workbook. */
  heard(outcome) {
    if (forgetOtherWorkbooks()) actions.show("overview", outcome);
  },
  ran(page) {
    if (forgetOtherWorkbooks(page.outcome.is_opened && page) && !page.outcome.is_opened) {
      actions.show("overview", page.outcome);
    } else if (shown === page || page.outcome.files) {
      actions.show(page);
    }
  },
};

async function openFiles(work, action, files) {
  const stored = await upload(work, files);
  const outcome = await job(work, { action, files: stored.map((file) => file.id) });
  const names = stored.map((file) => file.name).join(", ");
  return { ...outcome, note: outcome.beside && action === "open" && filled("keptBeside", { names }) };
}

async function opening(label, steps) {
  const outcome = await working(label, steps);
  forgetOtherWorkbooks();
  const isOpened = !outcome.is_cancelled && !outcome.failures.length;
  actions.show(isOpened || shown === "overview" ? "overview" : "start", outcome);
}

let workbookOfPages;

/** A result of one workbook is never shown under the name of another. True if the workbook is new. */
function forgetOtherWorkbooks(kept) {
  if (workbookOfPages === app.workbook?.file.id) return false;
  workbookOfPages = app.workbook?.file.id;
  taskPages.clear();
  if (kept) taskPages.set(kept.task.name, kept);
  return true;
}

function showTask(task) {
  if (needsWorkbook(task) && !app.workbook) return actions.show("start", { note: WORDS.needsWorkbook });
  // Choices that are still being made are kept.
  if (taskPages.get(task.name)?.outcome !== null) taskPages.set(task.name, new TaskPage(task, actions));
  actions.show(taskPages.get(task.name));
  if (shown.runsAtOnce) shown.run();
}

function drawMenu() {
  const book = app.workbook;
  const item = (id, text, onclick, isCurrent, more) =>
    button(text, onclick, { id, "aria-current": isCurrent && "page", ...more });
  const pageItem = (page) => item(`go-${page}`, t(page), () => actions.show(page), shown === page);
  const taskItem = (task) => {
    const more = { title: say(task.tip), class: needsWorkbook(task) && !book && "waiting" };
    return item(`task-${task.name}`, say(task.title), () => showTask(task), shown.task === task, more);
  };
  const fits = (task) => !book || !needsWorkbook(task) || !task.kinds.length || task.kinds.includes(book.kind);
  const group = ([key, title]) => {
    const tasks = app.catalogue.tasks.filter((task) => task.group === key && fits(task));
    return tasks.length && [h("h2", null, say(title)), tasks.map(taskItem)];
  };
  menu.setAttribute("aria-label", t("menu"));
  fill(
    menu,
    pageItem("start"),
    book && pageItem("overview"),
    app.made.length && pageItem("made"),
    app.catalogue.groups.map(group),
  );
}

function drawTop() {
  const book = app.workbook;
  const [figure] = book?.figures ?? [];
  const headline = figure ? `${figure.shown} ${say(figure.label)}` : book && !book.ok && t("noResult");
  const other = () => {
    switchLanguage();
    draw();
  };
  fill(
    top,
    button(t("skip"), () => view.focus(), { class: "skip" }),
    h("div.brand", null, h("img", { src: "static/icon.svg", alt: "" }), "xl-lca"),
    h(
      "div.current",
      { id: "current" },
      book ? [h("span", null, book.file.name), headline && h("strong", null, headline)] : t("tagline"),
    ),
    button(t("otherLanguage"), other, { id: "language", lang: language() === "zh" ? "en" : "zh-CN" }),
    button(t("quit"), askToQuit, { id: "quit" }),
  );
}

function draw() {
  document.documentElement.lang = language() === "zh" ? "zh-CN" : "en";
  drawTop();
  drawMenu();
  const told = [failures(said), tips(said), said?.note && notice("plain", say(said.note))];
  fill(view, shown instanceof TaskPage ? shown.draw() : PAGES[shown](actions, told));
}

function askToQuit() {
  const left = app.made.flatMap((each) => each.files).filter((file) => !isDownloaded(file));
  if (!left.length) return quit();
  fill(
    question,
    h("h2", null, t("quitTitle")),
    h("p", null, t("quitText")),
    h(
      "ul",
      null,
      left.map((file) => h("li", null, file.name)),
    ),
    h(
      "div.row",
      null,
      button(t("stay"), () => question.close(), { autofocus: true }),
      button(t("quit"), quit, { id: "quit-anyway", class: "main" }),
    ),
  );
  question.showModal();
}

function warnOfLoss(event) {
  if (app.made[0]?.files.every((file) => !isDownloaded(file))) event.preventDefault();
}

async function quit() {
  removeEventListener("beforeunload", warnOfLoss);
  await post("quit").catch(() => null);
  fill(document.body, h("main.stopped", null, heading(t("stopped"), t("stoppedText"))));
}

function takeDrops() {
  const mark = (isOver) => document.body.classList.toggle("dragging", isOver);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || mark(false));
  addEventListener("drop", async (event) => {
    mark(false);
    if (event.defaultPrevented || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const [page, files] = [shown, await dropped(event)];
    if (files.length && page.openField) page.take(page.openField, files);
    else if (files.length) actions.open(files);
  });
}

/** An app that an icon started stops once its last page is closed. */
function tellVisits() {
  const page = crypto.randomUUID();
  const tell = (move) => fetch(`pages/${page}/${move}`, { method: "POST", keepalive: true }).catch(() => null);
  addEventListener("pageshow", () => tell("arrive"));
  addEventListener("pagehide", () => tell("leave"));
  tell("arrive");
}

tellVisits();
const [catalogue, state] = await Promise.all([ask("catalogue"), ask("state")]);
Object.assign(app, { catalogue }, state);
startIn(catalogue.language);
workbookOfPages = app.workbook?.file.id;
shown = app.workbook ? "overview" : "start";
takeDrops();
addEventListener("beforeunload", warnOfLoss);
draw();
