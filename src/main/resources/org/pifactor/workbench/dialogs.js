// The entries that need more than one cell: an acceptance with its reason, a maker's rate, a split.
import {button, byId, count, having, make, refill, say, sentence, shorten} from "./dom.js";
import {enter} from "./edits.js";
import {focusGrid} from "./grid.js";
import {moment, send} from "./server.js";
import {cursorColumn, cursorRow, moveTo, selectedRows, shown} from "./shown.js";
import {specOf, store} from "./store.js";

const dialog = byId("dialog");
dialog.addEventListener("close", () => dialog.open || focusGrid());

let typedAhead = false;
document.addEventListener("keydown", (event) => (typedAhead ||= event.key?.length === 1 && !event.altKey && !event.ctrlKey && !event.metaKey), true);

const field = (label, name, properties = {}) => make("label", "", label, having(make("input"), {name, autocomplete: "off", ...properties}));
const choice = (type, name, value, checked, ...label) => make("label", "choice", having(make("input"), {type, name, value, checked}), ...label);
const subject = (rows) => (rows.length === 1 ? shorten(rows[0].ref, 40) : count(rows.length, "line"));

// The dialog stays open, with the reason, if `save` fails.
function ask(title, verb, content, save) {
  let began = moment();
  const fault = having(make("p", "wrong"), {role: "alert"});
  const submit = make("button", "primary", verb);
  const form = make("form", "", having(make("h2", "", title), {id: "dialog-title"}), content, fault,
    make("p", "buttons", submit, save && button("", () => dialog.close(), "Cancel")));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    submit.disabled = true;
    typedAhead = false;
    try {
      await save?.(new FormData(form), began);
      // Else the grid would get the rest of a value without its start.
      if (typedAhead) return ask("Saved", "Close", make("p", "wrong", "What you typed while that was saved has not been entered."));
      dialog.close();
      focusGrid();
    } catch (error) {
      fault.textContent = sentence(error.message);
      submit.disabled = false;
      began = moment();
    }
  });
  refill(dialog, form);
  if (dialog.open) submit.focus();
  else dialog.showModal();
}

export function acceptDefaults() {
  const rows = selectedRows();
  const open = Map.groupBy(rows.flatMap((row) => Object.keys(row.open).map((input) => ({row, input}))), (one) => one.input);
  if (!open.size) return say(`No default is open on ${subject(rows)}`, true);
  const current = cursorColumn().input;
  const list = [...open].sort(([a], [b]) => (b === current) - (a === current) || a.localeCompare(b)).map(([input, uses]) => {
    const values = [...new Set(uses.map(({row}) => row.cells[input]?.text ?? ""))];
    return choice("checkbox", "input", input, input === current || open.size === 1, make("code", "", input),
      ` ${values.slice(0, 3).join(", ")}${values.length > 3 ? ", …" : ""}`, rows.length > 1 && make("small", "", count(uses.length, "line")));
  });
  // If every line that has the default is selected, one entry in the project says it best.
  const keysOf = (input) => [...new Set(open.get(input).map(({row}) => row.open[input]))];
  const chosen = new Set(rows);
  const whole = open.has(current) && rows.length > 1
    && [...store.rows.values()].every((row) => chosen.has(row) || !keysOf(current).includes(row.open[current]));
  return ask(`Accept defaults on ${subject(rows)}`, "Accept", [
    field("Why the default holds; the report gives this reason", "reason", {required: true, autofocus: true}),
    make("fieldset", "scrolled", make("legend", "", "Defaults"), list),
    make("fieldset", "", make("legend", "", "For"),
      choice("radio", "reach", "lines", !whole, rows.length === 1 ? "this line" : "these lines"),
      choice("radio", "reach", "all", whole, "every part of the same family, also those that are added later")),
  ], async (form, began) => {
    const inputs = form.getAll("input");
    const reason = form.get("reason").trim();
    if (!inputs.length || !reason) throw new Error("tick a default, and give the reason");
    if (form.get("reach") === "all") return say(await send({action: "accept", keys: inputs.flatMap(keysOf), reason}, began));
    return enter(inputs.flatMap((input) => open.get(input).map(({row}) => ({line: row.id, input: "accepted." + input, value: reason}))), began);
  });
}

export function makersRate(rows = selectedRows(), typed = "") {
  if (!rows.length) return;
  const given = (input) => rows[0].cells[input]?.written ?? "";
  const inputs = ["fit", "source", "reference_temp", "activation_energy"].filter((input) => specOf(rows[0], input));
  const labels = {fit: "Rate of one piece, FIT", source: "Source: the document and its page", reference_temp: "Quoted at, °C", activation_energy: "Activation energy, eV"};
  ask(`The maker's rate of ${subject(rows)}`, "Save", [
    inputs.map((input) => field(labels[input], input, {value: (input === "fit" && typed) || given(input), autofocus: input === (typed ? "source" : "fit")})),
    make("p", "hint", "With the last two, the rate is moved to the part's own temperature. Empty all four to go back to the handbook."),
  ].flat(), (form, began) => {
    if (form.get("fit").trim() && !form.get("source").trim()) throw new Error("a maker's rate needs its source");
    return enter(rows.flatMap((row) => inputs.map((input) => ({line: row.id, input, value: form.get(input)}))), began);
  });
}

export function splitLine() {
  const row = cursorRow();
  if (!(row?.names > 1)) return say("Only a line of several designators can be split", true);
  return ask("Split a line", "Split", [
    make("p", "scrolled", row.ref),
    field("The designators to set apart together", "designators", {placeholder: "leave empty for a line each", autofocus: true}),
  ], async (form, began) => {
    const designators = form.get("designators");
    const before = new Set(shown.ids);
    say(await send({action: "split", line: row.id, designators}, began));
    // What is typed next is meant for the parts that were set apart. The first of them may begin a range.
    const first = designators.toUpperCase().match(/[^\s,;]+/)?.[0] ?? "";
    const names = (line) => `${line.ref} ${line.designators ?? ""}`.toUpperCase().split(/[\s,]+/);
    const holdsFirst = (id) => names(store.rows.get(id)).some((name) => first.startsWith(name) && !/^\w/.test(first.slice(name.length)) && name);
    moveTo(shown.ids.find((id) => !before.has(id) && holdsFirst(id)), shown.column);
  });
}

export function showKeys() {
  const keys = [
    ["Arrows, Page Up, Page Down", "move; with Shift they select, and Ctrl+A selects all"],
    ["Any character, Enter, F2", "enter a value for every selected line"],
    ["Delete", "take your value, or your acceptance, away"],
    ["Ctrl+C, Ctrl+V", "copy a column, or paste one from a spreadsheet"],
    ["Ctrl+Z, Ctrl+Y", "undo, redo"],
    ["Alt+N", "take up the next question"],
    ["Alt+A, Alt+M, Alt+S", "accept defaults, enter a maker's rate, split the line"],
    ["Enter on a rate", "show its audit"],
    ["Ctrl+F", "find a part"],
    ["Esc", "go back to the grid, then to all its lines"],
  ];
  ask("Keys", "Close", [
    make("dl", "keys", keys.flatMap(([key, meaning]) => [make("dt", "", key), make("dd", "", meaning)])),
    make("p", "hint", "The same total: ", make("code", "", store.state.command)),
  ]);
}
