// Sends what the user entered, and tells what became of it: in the status line, and at each cell.
import {cellKey, unsaved} from "./columns.js";
import {count, say} from "./dom.js";
import {moment, send} from "./server.js";
import {shown} from "./shown.js";
import {emit, specOf, store} from "./store.js";

export const takes = (row, input) => input === "type" || Boolean(specOf(row, input));
const unsure = (error) => (error.lost ? "Perhaps not saved: " : "Not saved: ") + error.message;

// For a control: the outcome goes to the status line.
export const act = (edit) => send(edit).then(say, (error) => say(unsure(error), true));

export function dismissRefusals() {
  const refused = [...unsaved].filter(([, typed]) => typed.message);
  refused.forEach(([key]) => unsaved.delete(key));
  emit("cursor");
  return refused.length > 0;
}

// A saved value may still be unused, or cost the part its rate.
function outcome(cells, unratedBefore) {
  for (const {line, input, value} of cells) {
    const row = store.rows.get(line);
    const remark = value && row?.cells[input]?.remark;
    const error = row?.unrated && !unratedBefore.has(line) && row.faults.find((one) => one.severity === "error");
    if (error) return {...error, message: `${row.ref.split(",")[0]} now has no rate: ${error.message}`};
    if (remark) return remark;
  }
  return null;
}

// `cells` are {line, input, value}. All are saved, or none; the promise is rejected if none.
export async function enter(cells, began = moment(), aside = "") {
  const typed = cells.map(({value}) => ({value}));
  const unratedBefore = new Set(cells.map(({line}) => line).filter((line) => store.rows.get(line)?.unrated));
  cells.forEach(({line, input}, i) => unsaved.set(cellKey(line, input), typed[i]));
  dismissRefusals();
  const settle = () => cells.forEach(({line, input}, i) => unsaved.get(cellKey(line, input)) === typed[i] && unsaved.delete(cellKey(line, input)));
  try {
    const notice = await send({action: "cells", cells}, began);
    settle();
    const doubt = outcome(cells, unratedBefore);
    say(notice + aside + (doubt ? ". But " + doubt.message : ""), Boolean(doubt) && doubt.severity !== "info");
  } catch (error) {
    settle();
    const values = new Map(cells.map(({line, input, value}) => [cellKey(line, input), value]));
    for (const {line, input, message = unsure(error)} of error.cells ?? cells) {
      unsaved.set(cellKey(line, input), {value: values.get(cellKey(line, input)), message});
    }
    say(unsure(error), true);
    throw error;
  } finally {
    emit("cursor");
  }
}

// One value for all the lines whose type has the input.
export function fill(rows, input, value, began) {
  const fit = rows.filter((row) => takes(row, input));
  const left = fit.length ? rows.length - fit.length : 0;
  const cells = (fit.length ? fit : rows).map((row) => ({line: row.id, input, value}));
  return enter(cells, began, left ? `; ${count(left, "line")} with no such input left alone` : "").catch(() => {});
}

// A block from a spreadsheet goes to the selected lines, or from the cursor down. An empty cell changes nothing.
export function paste(text, rows, column) {
  const block = text.replace(/\r?\n$/, "").split(/\r?\n/)
    .map((line) => line.split("\t").map((cell) => cell.replace(/^"(.*)"$/s, (all, inner) => inner.replaceAll('""', '"')).trim()));
  const columns = shown.columns.slice(shown.columns.indexOf(column));
  const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
  if (width > columns.length || columns.slice(0, width).some((one) => !one.input)) {
    return say(`Not pasted: it needs ${count(width, "column")} of inputs, from the cursor to the right`, true);
  }
  if (block.length === 1 && width === 1) return block[0][0] ? fill(rows, column.input, block[0][0]) : say("Not pasted: it is empty", true);
  const lines = rows.length > 1 ? rows.map((row) => row.id) : shown.ids.slice(shown.ids.indexOf(shown.line)).slice(0, block.length);
  if (lines.length !== block.length) {
    return say(`Not pasted: ${count(block.length, "row")} for ${count(lines.length, "line")} ${rows.length > 1 ? "selected" : "from the cursor down"}`, true);
  }
  const cells = block.flatMap((values, i) => values.map((value, j) => ({line: lines[i], input: columns[j].input, value})));
  return enter(cells.filter((cell) => cell.value)).catch(() => {});
}
