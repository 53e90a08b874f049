// The keyboard, the mouse and the clipboard in the grid.
import {byId, count, say} from "./dom.js";
import {startEditing} from "./editor.js";
import {dismissRefusals, enter, paste, takes} from "./edits.js";
import {focusGrid, hasFocus, placeOf, rowsInSight} from "./grid.js";
import {showAll, sortByColumn} from "./bar.js";
import {cursorColumn, moveTo, selectAll, selectedRows, shown} from "./shown.js";
import {showTab} from "./tabs.js";

const within = (index, list) => list[Math.max(0, Math.min(list.length - 1, index))];

function open() {
  if (cursorColumn().input) startEditing(false);
  else showTab(shown.column === ":margin" ? "checks" : "part", true);
}

// Takes away the user's own value, or else the line's acceptance of the default.
function clear() {
  const {input} = cursorColumn();
  const rows = selectedRows().filter((row) => input && (takes(row, input) || row.cells[input]));
  if (!rows.length) return say("There is nothing of yours to take away here", true);
  return enter(rows.map((row) => ({line: row.id, input: row.own[input] && !row.cells[input]?.written ? "accepted." + input : input, value: ""}))).catch(() => {});
}

function pressed(event) {
  const command = event.ctrlKey || event.metaKey;
  const far = command ? Infinity : 1;
  const down = {ArrowDown: far, ArrowUp: -far, PageDown: rowsInSight(), PageUp: -rowsInSight(), Home: command && -far, End: command && far}[event.key];
  const right = {ArrowRight: far, ArrowLeft: -far, Home: -Infinity, End: Infinity}[event.key];
  if (down) {
    moveTo(within(shown.ids.indexOf(shown.line) + down, shown.ids), shown.column, event.shiftKey ? "extend" : "alone");
  } else if (right) {
    moveTo(shown.line, within(shown.columns.indexOf(cursorColumn()) + right, shown.columns).key, "keep");
  } else if (event.key === "Enter" || event.key === "F2") {
    open();
  } else if (event.key === "Delete" || event.key === "Backspace") {
    clear();
  } else if (event.key === "Escape") {
    if (!dismissRefusals()) showAll();
  } else if (command && event.key.toLowerCase() === "a") {
    selectAll(shown.column);
  } else {
    // The key itself then goes into the field.
    if (event.key.length === 1 && !command) startEditing(true);
    return;
  }
  event.preventDefault();
}

const grid = byId("grid");
grid.addEventListener("keydown", (event) => !event.altKey && pressed(event));
grid.addEventListener("mousedown", (event) => {
  const {line, column} = placeOf(event.target);
  if (line === undefined || !column || event.button !== 0) return;
  event.preventDefault();
  focusGrid();
  moveTo(line, column, event.shiftKey ? "extend" : event.ctrlKey || event.metaKey ? "toggle" : "alone");
  if (column === ":rate" || column === ":share" || column === ":open") showTab("part");
});
grid.addEventListener("mouseover", (event) => {
  const {line} = placeOf(event.target);
  if (event.buttons === 1 && !event.ctrlKey && !event.metaKey && hasFocus() && line !== undefined && line !== shown.line) moveTo(line, shown.column, "extend");
});
grid.addEventListener("dblclick", (event) => placeOf(event.target).line !== undefined && open());
grid.addEventListener("click", (event) => event.target.closest(".tabulator-col-content") && sortByColumn(placeOf(event.target).column));

document.addEventListener("paste", (event) => {
  if (!hasFocus()) return;
  event.preventDefault();
  paste(event.clipboardData.getData("text/plain"), selectedRows(), cursorColumn());
});
document.addEventListener("copy", (event) => {
  if (!hasFocus()) return;
  event.preventDefault();
  const column = cursorColumn();
  const texts = selectedRows().map((row) => row.cells[column.input]?.written ?? column.show(row).text);
  // A spreadsheet would run some texts as formulas.
  event.clipboardData.setData("text/plain", texts.map((text) => (/^[=@]|^[-+](?![\d.]+( \S+)?$)/.test(text) ? "'" + text : text)).join("\n"));
  say(`Copied ${count(texts.length, "cell")}`);
});
