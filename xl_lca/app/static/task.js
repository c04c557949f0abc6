// A task's page: its form, made from its declaration, and what came of running it.

import { choosers, chosen } from "./choosers.js";
import { button, card, dropped, fill, h, picker, select } from "./dom.js";
import { heading } from "./pages.js";
import { failures, findings, madeFiles, notice, results, tips } from "./pieces.js";
import { app, job, upload, working } from "./server.js";
import { WORDS, filled, say, t } from "./words.js";

// Arrow keys change a choice at each step.
const SETTLING_MS = 300;
const isFile = (field) => field.role.startsWith("input");
const isAsked = (field) =>
  field.role.startsWith("output") ? field.suffixes.length > Number(field.is_needed) : field.role !== "subject";

export class TaskPage {
  constructor(task, actions) {
    Object.assign(this, { task, actions, outcome: null, isRunning: false, asked: 0 });
    this.fields = task.fields.filter(isAsked);
    this.values = new Map(this.fields.map((field) => [field.key, isFile(field) ? [] : this.initial(field)]));
    this.choosing = h("div.stack");
    this.forgetChoices();
  }

  initial(field) {
    return field.role === "output" ? field.suffixes[0] : field.default;
  }

  forgetChoices() {
    const [columns, places, values, unfolded] = [new Map(), new Map(), new Map(), new Map()];
    this.draft = { columns, places, values, unfolded, choosers: [], said: null };
  }

  /** With no more to ask than a switch and nothing to write, a click in the menu is all that it needs. */
  get runsAtOnce() {
    return this.task.fields.every((field) => field.role === "subject" || field.type === "switch");
  }

  /** Where a drop goes that is not aimed at a field. */
  get openField() {
    const files = this.outcome?.files ? [] : this.fields.filter(isFile);
    return files.find((field) => field.is_needed) ?? files[0];
  }

  sent() {
    const texts = (value) => (Array.isArray(value) ? value.map((file) => file.id) : [value]);
    const values = Object.fromEntries([...this.values].map(([key, value]) => [key, texts(value)]));
    for (const [key, text] of chosen(this.draft)) (values[key] ??= []).push(text);
    return { task: this.task.name, values };
  }

  async run() {
    if (this.isRunning) return;
    this.isRunning = true;
    const subject = app.workbook?.file.id;
    // What the list holds is known only once it has been read.
    await this.refreshed;
    if (this.draft.said?.choosers?.some((each) => each.lacking?.length)) {
      this.isRunning = false;
      return this.choosing.querySelector(".notice").focus();
    }
    const label = filled("running", { title: say(this.task.title) });
    this.outcome = await working(label, (work) => job(work, { action: "run", subject, ...this.sent() }));
    this.isRunning = false;
    this.actions.ran(this);
  }

  async take(field, files) {
    const taken = field.takes_several ? files : files.slice(0, 1);
    const stored = await working(WORDS.reading, (work) => upload(work, taken));
    this.outcome = Array.isArray(stored) ? null : stored;
    if (this.outcome) return this.actions.redraw();
    this.setFiles(field, [...(field.takes_several ? this.values.get(field.key) : []), ...stored]);
  }

  setFiles(field, files) {
    this.values.set(field.key, files);
    for (const key of Object.keys(this.draft.columnChooser?.choices ?? {})) this.values.set(key, "");
    this.forgetChoices();
    this.actions.redraw();
    this.refresh();
  }

  refresh() {
    this.refreshed = this.askForChoosers();
  }

  async askForChoosers() {
    const ticket = ++this.asked;
    const isLacking = (field) => field.is_needed && !this.values.get(field.key).length;
    if (!this.task.has_choosers || this.fields.some(isLacking)) return;
    const said = await working(WORDS.reading, async (work) => {
      await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
      return ticket === this.asked && job(work, { action: "choices", ...this.sent() });
    });
    this.actions.heard(said);
    if (ticket !== this.asked) return;
    const isFirst = !this.draft.columnChooser;
    const columnChooser = said.choosers?.find((each) => each.type === "ColumnChooser") ?? this.draft.columnChooser;
    // A refused choice must stay in view, or it couldn't be taken back.
    const shown = said.choosers?.length ? said.choosers : [columnChooser].filter(Boolean);
    Object.assign(this.draft, { said, columnChooser, choosers: shown });
    if (isFirst) this.actions.redraw();
    else this.drawChoosers();
  }

  drawChoosers() {
    const { said } = this.draft;
    const shown = choosers(this.draft, () => this.refresh());
    fill(this.choosing, shown, failures(said), said?.findings?.length && findings(said), tips(said));
    return this.choosing;
  }

  fileField(field) {
    const files = this.values.get(field.key);
    const ondrop = async (event) => {
      event.preventDefault();
      this.take(field, await dropped(event));
    };
    const chip = (file) => {
      const remove = () => {
        this.setFiles(
          field,
          files.filter((each) => each !== file),
        );
        document.getElementById(`field-${field.key}`).focus();
      };
      return h("li", null, file.name, button("×", remove, { "aria-label": t("remove", { name: file.name }) }));
    };
    const open = app.workbook?.file;
    const takesOpen =
      open &&
      !files.some((file) => file.id === open.id) &&
      app.catalogue.suffixes.every((each) => field.suffixes.includes(each));
    const useOpen = () => this.setFiles(field, [...(field.takes_several ? files : []), open]);
    const number = field.takes_several ? "Several" : "One";
    const hint = field.role === "input_folder" ? "dropFolder" : `drop${number}`;
    const options = { several: field.takes_several, accept: field.suffixes, describedBy: `label-${field.key}` };
    return h(
      "div.field.wide",
      null,
      h("span", { id: `label-${field.key}` }, say(field.label)),
      h(
        "div.drop",
        { ondrop },
        picker(`field-${field.key}`, t(`choose${number}`), (taken) => this.take(field, taken), options),
        files.length ? h("ul.chips", null, files.map(chip)) : h("span.muted", null, t(hint)),
        takesOpen && button(t("useOpen"), useOpen, { class: "quiet" }),
      ),
    );
  }

  field(field) {
    if (isFile(field)) return this.fileField(field);
    const { key, type, role } = field;
    const [id, value] = [`field-${key}`, this.values.get(key)];
    const offered = this.draft.columnChooser?.choices[key];
    const set = (chosenValue) => {
      this.values.set(key, chosenValue);
      // Another sheet has other columns.
      if (offered) for (const each of [this.draft.columns, this.draft.values]) each.clear();
      if (role === "value") this.refresh();
      if (field.choices.length && this.fields.some((each) => each.suffixes_after.length)) this.actions.redraw();
    };
    if (type === "switch") {
      const onchange = ({ target }) => set(target.checked ? "yes" : "");
      return h(
        "label.field.switch",
        null,
        h("input", { id, type: "checkbox", checked: !!value, onchange }),
        say(field.label),
      );
    }
    if (offered && !offered.length) return null;
    const fewer = field.suffixes_after.find(([choice]) => [...this.values.values()].includes(choice))?.[1];
    const listed = role === "output" ? (fewer ?? field.suffixes) : offered;
    const named = ([choice, label]) => [choice, key === "lang" ? WORDS[choice] : label];
    const choices = listed?.map((each) => [each, each]) ?? field.choices.map(named);
    const blank = ["", WORDS[role === "output" ? "none" : field.is_needed ? "choose" : "automatic"]];
    const hasBlank = role === "output" ? !field.is_needed : !field.default;
    const oninput = ({ target }) => this.values.set(key, target.value);
    const input = choices.length
      ? select(hasBlank ? [blank, ...choices] : choices, value, set, { id })
      : h("input", { id, type, value, autocomplete: "off", oninput, onchange: ({ target }) => set(target.value) });
    return h(
      "label.field",
      null,
      h("span", null, role === "output" && field.is_needed ? t("format") : say(field.label)),
      input,
    );
  }

  form() {
    const onsubmit = (event) => {
      event.preventDefault();
      this.run();
    };
    const group = (isNeeded) => {
      const fields = this.fields.filter((field) => field.is_needed === isNeeded).map((field) => this.field(field));
      return fields.some(Boolean) && h("div.fields", null, fields);
    };
    const [needed, optional] = [group(true), group(false)];
    return h(
      "form.stack",
      { onsubmit },
      (needed || optional) && h("section.card", null, needed, optional && [h("h3", null, t("optional")), optional]),
      this.drawChoosers(),
      h("p", null, h("button.main", { type: "submit", id: "run" }, t("run"))),
    );
  }

  said() {
    const { outcome } = this;
    const again = () => {
      this.outcome = null;
      this.actions.redraw(true);
      this.refresh();
    };
    const pictures = outcome.files?.filter((file) => /\.(png|svg)$/.test(file.name));
    const isDone = outcome.status === 0 && outcome.files;
    const news = [
      outcome.status === 1 ? t("doneWithErrors") : isDone && t("done"),
      ...(outcome.notes ?? []),
      outcome.is_opened && t("nowOpen", { name: app.workbook.file.name }),
    ].filter(Boolean);
    const tone = outcome.status ? "warning" : isDone ? "good" : "plain";
    const isClean = outcome.status === 0 && !outcome.files && !outcome.results.length;
    const found = (outcome.findings?.length > 0 || isClean) && findings(outcome);
    const isUrgent = outcome.errors || outcome.files;
    return h(
      "div.stack",
      { id: "outcome" },
      failures(outcome),
      news.length &&
        notice(
          tone,
          news.map((each) => h("p", null, each)),
        ),
      outcome.files && card(t("files"), null, madeFiles(outcome)),
      isUrgent && [found, tips(outcome)],
      pictures?.map((file) => h("img.card", { src: `files/${file.id}`, alt: file.name })),
      results(outcome.results),
      !isUrgent && [found, tips(outcome)],
      outcome.files &&
        h(
          "div.row",
          null,
          outcome.is_opened && button(t("seeOverview"), () => this.actions.show("overview")),
          button(t("again"), again),
        ),
    );
  }

  draw() {
    const isSettled = !this.outcome || (this.outcome.status < 2 && !this.fields.length);
    const hasForm = !this.outcome?.files && !(this.runsAtOnce && isSettled);
    return [heading(say(this.task.title), say(this.task.tip)), this.outcome && this.said(), hasForm && this.form()];
  }
}
