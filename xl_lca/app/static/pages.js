// The start, the overview of the open workbook, and the files made.

import { chart } from "./charts.js";
import { button, card, h, picker } from "./dom.js";
import { download, fileList, findings, madeFiles, results, tips } from "./pieces.js";
import { app } from "./server.js";
import { language, say, t } from "./words.js";

export const heading = (title, text, ...actions) =>
  h("header.page", null, h("div", null, h("h1", null, title), text && h("p.muted", null, text)), actions);

export const needsWorkbook = (task) => task.fields.some((field) => field.role === "subject");

export const startPage = (actions, said) => [
  heading(t("startTitle"), t("startText")),
  said,
  h(
    "div.drop.large",
    null,
    h("strong", null, t("dropWorkbook")),
    picker("open", t("chooseOne"), actions.open, { look: ".main" }),
    h("span.muted", null, t("dropWith")),
  ),
  card(
    t("blanks"),
    null,
    h(
      "div.row",
      null,
      app.catalogue.blanks.map(([tag, label]) => button(say(label), () => actions.blank(tag), { id: `blank-${tag}` })),
    ),
  ),
  card(
    t("withoutWorkbook"),
    null,
    h(
      "ul.files",
      null,
      app.catalogue.tasks
        .filter((task) => !needsWorkbook(task))
        .map((task) =>
          h(
            "li",
            null,
            button(say(task.title), () => actions.showTask(task), { class: "quiet lead" }),
            h("div.muted", null, say(task.tip)),
          ),
        ),
    ),
  ),
];

function whatToDo(book, actions) {
  const isBlank = book.origin === "blank";
  const isOurs = book.origin !== "dropped";
  const steps = [isOurs && "stepDownload", isBlank ? "stepFill" : "stepMend", "stepDrop"].filter(Boolean);
  return h(
    "section.card.next",
    { id: "what-to-do" },
    h("h2", null, t(isBlank ? "blankTitle" : "mendTitle")),
    h(
      "ol",
      null,
      steps.map((step) => h("li", null, t(step))),
    ),
    h(
      "div.row",
      null,
      isOurs && download(book.file, t("downloadWorkbook"), ".main"),
      picker("open", t("chooseSaved"), actions.open),
    ),
  );
}

function beside(book, actions) {
  const canOpen = (file) => app.catalogue.suffixes.some((suffix) => file.name.toLowerCase().endsWith(suffix));
  const action = (file) => canOpen(file) && button(t("open"), () => actions.openStored(file), { class: "quiet" });
  return card(
    t("beside"),
    null,
    book.beside.length ? fileList(book.beside, { action }) : h("p.muted", null, t("besideText")),
    picker("beside", t("addBeside"), actions.addBeside),
  );
}

export function overviewPage(actions, said) {
  const book = app.workbook;
  const isToDo = !book.ok || (book.origin === "blank" && !book.charts.length);
  const figure = ({ shown, label }) => h("div", null, h("strong", null, shown), h("span", null, say(label)));
  const [first, ...others] = book.charts.map(chart);
  const about = [say(book.name) && book.file.name, book.method].filter(Boolean).join(" · ");
  const isWritten = book.origin !== "dropped";
  return [
    heading(
      say(book.name) || book.file.name,
      about,
      isWritten && !isToDo && download(book.file, t("downloadWorkbook"), ".main"),
    ),
    said,
    isToDo && whatToDo(book, actions),
    book.figures.length > 0 && h("div.figures", { id: "figures" }, book.figures.map(figure)),
    others.length ? h("div.pair", null, first, h("div.stack", null, others)) : first,
    findings(book),
    tips(book),
    results(book.printed[language()]),
    beside(book, actions),
  ];
}

export function madePage() {
  const title = (name) => say(app.catalogue.tasks.find((task) => task.name === name).title);
  return [heading(t("made"), t("madeText")), app.made.map((each) => card(title(each.task), null, madeFiles(each)))];
}
