// What lies around the grid: finding, sorting, the lines in focus, and the words on the cursor's cell.
import {cellKey, fixedColumn, leadWith, unsaved, warnings} from "./columns.js";
import {byId, count, make, offer, refill, sentence, shorten} from "./dom.js";
import {focusGrid, reveal, revealColumn} from "./grid.js";
import {arrange, cursorColumn, cursorRow, isOutOfOrder, moveTo, selectAll, shown, updateColumns} from "./shown.js";
import {on, specOf, store} from "./store.js";

const ORIGINS = {derived: "worked out", circuit: "by the circuit:"};

// After the grid has taken in its new rows.
const soon = (task) => setTimeout(task);

export function goToInput(input, others = []) {
  leadWith([input, ...others]);
  updateColumns();
  moveTo(shown.line, input, "keep");
  focusGrid();
  soon(() => {
    revealColumn(others.at(-1) ?? input);
    reveal();
  });
}

// Shows only some lines, and selects them all.
export function focusOn(focus, input, others) {
  byId("find").value = "";
  arrange({focus, words: []});
  selectAll(shown.column);
  if (input) goToInput(input, others);
  else moveTo(shown.line, ":ref", "keep");
}

export function showAll() {
  byId("find").value = "";
  if (shown.focus || shown.words.length) arrange({focus: null, words: []});
  moveTo(shown.line, shown.column);
  soon(reveal);
  focusGrid();
}

export function goToLine(id) {
  if (!store.rows.has(id)) return;
  if (!shown.ids.includes(id)) showAll();
  moveTo(id, shown.column);
  soon(reveal);
  focusGrid();
}

export function sortByColumn(key) {
  const {sortBy} = shown.columns.find((column) => column.key === key);
  arrange({sortBy, reversed: shown.sortBy === sortBy && !shown.reversed});
  byId("order").value = !shown.reversed && ["rate", "ref", "margin"].includes(key.slice(1)) ? key.slice(1) : "";
  focusGrid();
}

function origin(row, input) {
  const cell = row.cells[input];
  if (row.open[input]) return "an open default";
  if (row.accepted[input]) return "a default, accepted: " + row.accepted[input];
  if (cell?.origin === "needed") return "needed for a rate";
  return cell ? `${ORIGINS[cell.origin] ?? cell.origin} ${cell.note ?? ""}`.trim() : "not given";
}

function describeCell() {
  const row = cursorRow();
  if (!row) return refill(byId("cell"));
  const {input, key} = cursorColumn();
  const spec = input && specOf(row, input);
  const refusal = unsaved.get(cellKey(row.id, input))?.message;
  const remark = refusal ?? row.cells[input]?.remark?.message ?? ((!input || row.unrated) && key !== ":margin" && key !== ":open" && warnings(row)[0]?.message);
  const about = spec ? `${spec.about}: ${spec.allowed.trim()}`
    : input === "type" ? store.types[row.type]?.title
    : input ? "This type has no such input."
    : key === ":margin" && row.limit ? row.limit.message
    : Object.keys(row.open).length ? "Open defaults: " + Object.keys(row.open).map((name) => `${name} ${row.cells[name]?.text ?? ""}`).join(", ") : "";
  const second = make("p", remark && (refusal || row.cells[input]?.remark?.severity !== "info") ? "wrong" : "", sentence(remark || about || ""));
  second.title = second.textContent;
  return refill(byId("cell"),
    make("p", "", make("b", "", shown.selected.size > 1 ? count(shown.selected.size, "line") + " selected" : shorten(row.ref, input ? 24 : 60)), " · ",
      input ? [make("code", "", input), ` ${row.cells[input]?.text ?? ""} (${origin(row, input)})`] : row.from,
      row.words && make("span", "hint", " · " + row.words)),
    second);
}

function offerColumns() {
  const types = new Set([...store.rows.values()].map((row) => row.type));
  const inputs = new Set([...types].flatMap((type) => Object.keys(store.types[type]?.inputs ?? {})));
  offer(byId("add-column"), [...inputs].sort(), "", "Go to an input…");
}

byId("find").addEventListener("input", (event) => arrange({words: event.target.value.toLowerCase().split(/\s+/).filter((word) => word)}));
byId("find").addEventListener("keydown", (event) => {
  if (event.key !== "Enter" && event.key !== "ArrowDown") return;
  event.preventDefault();
  focusGrid();
});
byId("order").addEventListener("change", (event) => arrange({sortBy: fixedColumn(":" + event.target.value)?.sortBy, reversed: false}));
byId("resort").addEventListener("click", () => {
  arrange();
  focusGrid();
});
byId("unfocus").addEventListener("click", showAll);

// A closed list changes at every key, so from the keyboard only Enter chooses.
let typing = false;
const columnList = byId("add-column");
function chooseColumn() {
  if (columnList.value) goToInput(columnList.value);
  columnList.value = "";
}
columnList.addEventListener("keydown", (event) => {
  typing = event.key !== "Enter";
  setTimeout(() => (typing = false));
  if (event.key === "Enter" && columnList.value) {
    event.preventDefault();
    chooseColumn();
  }
});
columnList.addEventListener("keypress", () => {
  typing = true;
  setTimeout(() => (typing = false));
});
columnList.addEventListener("change", () => typing || chooseColumn());

on("cursor", () => {
  describeCell();
  byId("split").disabled = !(cursorRow()?.names > 1);
});
on("shown", () => {
  byId("focus").hidden = !shown.focus;
  byId("resort").hidden = !isOutOfOrder();
  if (shown.focus) refill(byId("focus-text"), make("b", "", count(shown.ids.length, "line")), " " + shown.focus.label);
});
on("state", () => {
  if (!store.state.head) return;
  offerColumns();
  describeCell();
  byId("resort").hidden = !isOutOfOrder();
});
