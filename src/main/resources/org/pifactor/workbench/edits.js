// Sends what the user entered, and tells what became of it: in the status line, and at each cell.
import {cellKey, unsaved} from "./columns.js";
import {count, say} from "./dom.js";
import {moment, send} from "./server.js";
import {shown} from "./shown.js";
import {emit, specOf, store, unratedPieces} from "./store.js";

export const takes = (row, input) => input === "type" || Boolean(specOf(row, input));
const unsure = (error) => (error.lost ? "Perhaps not saved: " : "Not saved: ") + error.message;

const firstName = (row) => row.ref.split(",")[0];
const errorOf = (row) => row.faults.find((one) => one.severity === "error");
const unratedRows = () => [...store.rows.values()].filter((row) => row.unrated);

// For a control: the outcome goes to the status line. Gives the reason if it was not saved, and else an empty text.
export async function act(edit, began = moment()) {
  const before = {pieces: unratedPieces(store.state), lines: new Set(unratedRows().map((row) => row.id))};
  try {
    const notice = await send(edit, began);
    const lost = unratedPieces(store.state) - before.pieces;
    const row = lost > 0 && unratedRows().find((one) => !before.lines.has(one.id));
    if (row) say(`${notice}. But the total now leaves out ${count(lost, "more part")}. ${firstName(row)} has no rate: ${errorOf(row)?.message ?? "see its audit"}`, true);
    else say(notice);
    return "";
  } catch (error) {
    say(unsure(error), true);
    return unsure(error);
  }
}

const refusals = () => [...unsaved].filter(([, typed]) => typed.message);

// Whoever types down a column may have missed a refusal, so it is told again until it is mended or dismissed.
function reminder() {
  const left = refusals().map(([, typed]) => typed).filter(({line}) => store.rows.has(line));
  if (!left.length) return "";
  const others = left.length > 1 ? ` and ${count(left.length - 1, "other cell")}` : "";
  return `. Still not saved: ${left[0].input} on ${firstName(store.rows.get(left[0].line))}${others}; Esc dismisses that`;
}

export function dismissRefusals() {
  const refused = refusals();
  refused.forEach(([key]) => unsaved.delete(key));
  emit("cursor");
  return refused.length > 0;
}

// A saved value may still be unused, or cost the part its rate.
function outcome(cells, unratedBefore) {
  for (const {line, input, value} of cells) {
    const row = store.rows.get(line);
    const remark = value && row?.cells[input]?.remark;
    const error = row?.unrated && !unratedBefore.has(line) && errorOf(row);
    if (error) return {...error, message: `${firstName(row)} now has no rate: ${error.message}`};
    if (remark) return remark;
  }
  return null;
}

// `cells` are {line, input, value}. All are saved, or none; the promise is rejected if none.
export async function enter(cells, began = moment(), aside = "") {
  const typed = cells.map(({value}) => ({value}));
  const unratedBefore = new Set(cells.map(({line}) => line).filter((line) => store.rows.get(line)?.unrated));
  cells.forEach(({line, input}, i) => unsaved.set(cellKey(line, input), typed[i]));
  emit("cursor");
  const settle = () => cells.forEach(({line, input}, i) => unsaved.get(cellKey(line, input)) === typed[i] && unsaved.delete(cellKey(line, input)));
  try {
    const notice = await send({action: "cells", cells}, began);
    settle();
    const doubt = outcome(cells, unratedBefore);
    const left = reminder();
    say(notice + aside + (doubt ? ". But " + doubt.message : "") + left, Boolean(left) || (Boolean(doubt) && doubt.severity !== "info"));
  } catch (error) {
    settle();
    const values = new Map(cells.map(({line, input, value}) => [cellKey(line, input), value]));
    for (const {line, input, message = unsure(error)} of error.cells ?? cells) {
      unsaved.set(cellKey(line, input), {line, input, value: values.get(cellKey(line, input)), message});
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

// A spreadsheet quotes a cell that holds a line break, a tab or a quote.
function blockOf(text) {
  const block = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
    block.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (!end) break;
    if (end === "\n") block.push([]);
  }
  return block;
}

// A block from a spreadsheet goes to the selected lines, or from the cursor down. An empty cell changes nothing.
export function paste(text, rows, column) {
  const block = blockOf(text);
  const broken = block.findIndex((cells) => cells.some((cell) => /[\t\n]/.test(cell)));
  if (broken >= 0) return say(`Not pasted: a cell in row ${broken + 1} has several lines; join them`, true);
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
