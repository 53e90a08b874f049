// The field in which a cell is typed. It lies over the cursor's cell.
import {cellKey, unsaved} from "./columns.js";
import {makersRate} from "./dialogs.js";
import {byId, having, say} from "./dom.js";
import {fill, paste, takes} from "./edits.js";
import {cursorCell, focusGrid, reveal} from "./grid.js";
import {moment} from "./server.js";
import {cursorColumn, cursorRow, moveTo, selectedRows, shown} from "./shown.js";
import {on, specOf, store} from "./store.js";

const field = byId("editor");
let editing = null;

function place() {
  const cell = editing && cursorCell()?.getBoundingClientRect();
  if (!cell) return;
  const sheet = byId("sheet").getBoundingClientRect();
  const width = Math.max(cell.width, 140);
  Object.assign(field.style, {top: cell.top - sheet.top + "px", left: Math.min(cell.left - sheet.left, sheet.width - width) + "px", width: width + "px"});
}

// With `afresh`, the key that is being pressed replaces the value.
export function startEditing(afresh) {
  const {input} = cursorColumn();
  const rows = selectedRows();
  const row = [cursorRow(), ...rows].find((one) => input && one && takes(one, input));
  if (!row) {
    say(input ? `A ${cursorRow()?.type || "line with no type"} has no input ${input}` : "This column takes no entry; move to the type or an input", true);
    return;
  }
  const keywords = input === "type"
    ? Object.entries(store.types).filter(([name]) => name).map(([name, type]) => new Option(type.title, name))
    : specOf(row, input).values.map((value) => new Option("", value));
  const written = unsaved.get(cellKey(row.id, input))?.value ?? row.cells[input]?.written ?? "";
  byId("keywords").replaceChildren(...keywords);
  // The browser offers only the keywords that match the text, so a choice starts empty.
  having(field, {value: afresh || keywords.length ? "" : written, placeholder: row.cells[input]?.text ?? "", hidden: false, ariaLabel: input});
  editing = {rows, input, began: moment(), start: field.value};
  reveal();
  place();
  field.focus({preventScroll: true});
  field.select();
}

function finish(keep) {
  if (!editing) return;
  const {rows, input, began, start} = editing;
  const value = field.value.trim();
  editing = null;
  if (document.activeElement === field) focusGrid();
  field.hidden = true;
  if (!keep || (!value && !start)) return;
  if (input === "fit" && value && rows.some((row) => !row.cells.source)) makersRate(rows, value);
  else fill(rows, input, value, began);
}

field.addEventListener("keydown", (event) => {
  const free = !byId("keywords").children.length;
  const down = {Enter: event.shiftKey ? -1 : 1, ArrowDown: free && 1, ArrowUp: free && -1}[event.key];
  if (event.isComposing || (!down && event.key !== "Escape" && event.key !== "Tab")) return;
  event.preventDefault();
  event.stopPropagation();
  finish(event.key !== "Escape");
  if (event.key === "Tab") {
    const next = shown.columns[shown.columns.indexOf(cursorColumn()) + (event.shiftKey ? -1 : 1)];
    moveTo(shown.line, next?.key ?? shown.column, "keep");
  } else if (down && shown.selected.size === 1) {
    moveTo(shown.ids[shown.ids.indexOf(shown.line) + down], shown.column);
  }
});

// The field would run a column's values together.
field.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\r\n]/.test(text.trim())) return;
  event.preventDefault();
  event.stopPropagation();
  finish(false);
  paste(text, selectedRows(), cursorColumn());
});

// A look at a data sheet in another window is no decision.
field.addEventListener("blur", () => document.hasFocus() && finish(true));
on("painted", place);
