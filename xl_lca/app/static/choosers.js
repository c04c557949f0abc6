// Choosing a list's columns beside a preview, placing names, and giving values. `draft` keeps what the user chose.

import { card, h, select, shortened } from "./dom.js";
import { notice } from "./pieces.js";
import { WORDS, say, t } from "./words.js";

// A column that is set aside raises no doubt, unlike one that merely has no meaning.
const SET_ASIDE = "-";

function columns(chooser, draft, refresh) {
  if (!chooser.columns.length) return null;
  const head = (column, at) => {
    const key = draft.columns.get(column.name) ?? column.key ?? "";
    const options = [
      ...(draft.columns.has(column.name) ? [["", WORDS.automatic]] : key ? [] : [["", WORDS.notAssigned]]),
      [SET_ASIDE, WORDS.setAside],
      ...Object.entries(chooser.keys),
    ];
    const choose = (chosen) => {
      for (const [name, earlier] of draft.columns) {
        if (earlier === chosen && ![SET_ASIDE, ...chooser.several].includes(chosen)) draft.columns.delete(name);
      }
      if (chosen) draft.columns.set(column.name, chosen);
      else draft.columns.delete(column.name);
      refresh();
    };
    const attributes = { id: `column-${at}`, "aria-label": t("readAs", { name: column.name }), disabled: !column.name };
    const look = key && key !== SET_ASIDE && "read";
    return h("th", { scope: "col", class: look }, select(options, key, choose, attributes), column.heading);
  };
  const row = (cells) =>
    h(
      "tr",
      null,
      cells.map((cell) => h("td", { title: cell }, cell)),
    );
  const table = h(
    "table.preview",
    null,
    h("thead", null, h("tr", null, chooser.columns.map(head))),
    h("tbody", null, chooser.rows.map(row)),
  );
  const names = chooser.lacking.map(say).join(t("and"));
  return card(
    t("columns"),
    null,
    names ? notice("warning", t("lacking", { names })) : h("p.muted", null, t("columnsText")),
    h("div.scrolls", { id: "preview" }, table),
  );
}

function places(chooser, draft) {
  const options = [["", chooser.no_place], ...Object.entries(chooser.places)];
  const row = ({ name, amount, shown }, at) => {
    const attributes = { id: `place-${at}`, "aria-label": t("placeOf", { name }) };
    const width = `${(100 * amount) / chooser.unplaced[0].amount}%`;
    return h(
      "tr",
      null,
      h("th", { scope: "row" }, name),
      h("td.number", null, shown),
      h("td.track", null, h("span.paint", { "data-tone": "production", style: { width } })),
      h(
        "td",
        null,
        select(options, draft.places.get(name) ?? "", (key) => draft.places.set(name, key), attributes),
      ),
    );
  };
  const [name, amount, place] = chooser.headings.map(say);
  const head = h("tr", null, h("th", null, name), h("th.number", null, amount), h("td"), h("th", null, place));
  const body = h("tbody");
  const more = shortened(body, chooser.unplaced, row, 12);
  return card(
    say(chooser.title),
    null,
    h("p.muted", null, say(chooser.note)),
    chooser.unplaced.length > 0 && [h("table.places", null, h("thead", null, head), body), more],
  );
}

function values({ argument, title, note, asked, no_value, is_called_for }, draft, refresh) {
  const field = ({ name, label, choices }) => {
    const id = `${argument}-${name}`;
    const value = draft.values.get(id) ?? "";
    const keep = (text) => draft.values.set(id, text);
    const set = (text) => {
      keep(text);
      refresh();
    };
    const options = Object.entries(choices);
    const typing = { oninput: ({ target }) => keep(target.value), onchange: refresh };
    const input = options.length
      ? select([["", no_value], ...options], value, set, { id })
      : h("input", { id, type: "text", value, autocomplete: "off", ...typing });
    return h("label.field", null, h("span", null, say(label)), input);
  };
  if (is_called_for) draft.unfolded.set(argument, true);
  const ontoggle = ({ target }) => draft.unfolded.set(argument, target.open);
  return h(
    "details.card",
    { open: draft.unfolded.get(argument), ontoggle },
    h("summary", { id: `chooser-${argument}` }, say(title)),
    h("div.stack", null, h("p.muted", null, say(note)), h("div.fields", null, asked.map(field))),
  );
}

const SHOWN = { ColumnChooser: columns, PlaceChooser: places, ValueChooser: values };

export const choosers = (draft, refresh) => draft.choosers.map((each) => SHOWN[each.type](each, draft, refresh));

/** The choices, as [argument, text]. */
export function chosen(draft) {
  const { argument, unread } = draft.columnChooser ?? {};
  const placed = ({ argument: into, unplaced = [] }) =>
    unplaced
      .filter(({ name }) => draft.places.get(name))
      .map(({ name }) => [into, `${name}=${draft.places.get(name)}`]);
  const given = ({ argument: into, asked = [] }) =>
    asked
      .map(({ name }) => [name, draft.values.get(`${into}-${name}`)?.trim()])
      .filter(([, value]) => value)
      .map(([name, value]) => [into, `${name}=${value}`]);
  const column = ([name, key]) => (key === SET_ASIDE ? [unread[0], unread[1] + name] : [argument, `${key}=${name}`]);
  return [
    ...[...draft.columns].map(column),
    ...draft.choosers.flatMap(given),
    ...draft.choosers.flatMap(placed),
  ];
}
