// The grid's columns, and what each shows of a line.
import {percent} from "./dom.js";
import {specOf, store} from "./store.js";

const FIRST_INPUTS = ["voltage", "rated_voltage", "power", "rated_power", "quality", "fit"];
const STATUS_WORDS = {"unpredicted": "no rate", "not-fitted": "not fitted", "not-a-part": "no part", "inner": "in holder"};
const WIDTHS = {quality: 108, source: 180};
const REMARKED = {error: "refused", warning: "unused", info: "given idle"};
const VERDICTS = ["failed", "warning", "waived", "passed", "not-assessed"];

const openCount = (row) => Object.keys(row.open).length;
export const warnings = (row) => [...row.faults, ...row.doubts.map((message) => ({severity: "warning", message}))];
const manyAssemblies = () => store.order.some((id) => store.rows.get(id).assembly !== store.rows.get(store.order[0]).assembly);

// What was typed and is not saved: on its way, or refused with a message. By line and input.
export const unsaved = new Map();
export const cellKey = (line, input) => line + "\n" + input;

export function inputCell(row, input) {
  const typed = unsaved.get(cellKey(row.id, input));
  if (typed) return {text: typed.value, look: typed.message ? "refused" : "pending"};
  const cell = row.cells[input];
  if (!cell) return {text: "", look: input === "type" ? "needed" : specOf(row, input) ? "" : "na"};
  if (cell.remark) return {text: cell.text, look: REMARKED[cell.remark.severity]};
  return {text: cell.text ?? "", look: row.open[input] ? "open" : row.accepted[input] ? "accepted" : cell.origin};
}

const inputColumn = (input, width = WIDTHS[input] ?? Math.max(84, 16 + 8 * input.length)) =>
  ({key: input, title: input, width, input, show: (row) => inputCell(row, input), sortBy: (row) => inputCell(row, input).text || "\uffff"});

// "R1, R2, R3, R7" as "R1–R3, R7", so that more of it fits.
function ranges(ref) {
  const runs = [];
  for (const name of ref.split(", ", 200)) {
    const [, letters, digits] = /^(\D+)(\d+)$/.exec(runs.at(-1)?.at(-1) ?? "") ?? [];
    if (letters && name === letters + (Number(digits) + 1)) runs.at(-1).push(name);
    else runs.push([name]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(", "))).join(", ") + (ref.split(", ", 201).length > 200 ? ", …" : "");
}

const FIXED = [
  {key: ":assembly", title: "Assembly", width: 88, frozen: true, when: manyAssemblies, sortBy: (row) => row.assembly, show: (row) => ({text: row.assembly, look: "words"})},
  {key: ":ref", title: "Designators", width: 112, frozen: true, sortBy: (row) => row.ref,
    show: (row) => ({text: ranges(row.ref), look: "ref " + (row.status === "unpredicted" ? "error" : warnings(row).length ? "warned" : "")})},
  {key: ":words", title: "Description", width: 172, sortBy: (row) => row.words, show: (row) => ({text: row.words, look: "words"})},
  {...inputColumn("type", 104), title: "Type"},
  {key: ":pieces", title: "Qty", width: 44, number: true, sortBy: (row) => -row.pieces, show: (row) => ({text: String(row.pieces), look: ""})},
  {key: ":rate", title: "Rate", width: 86, number: true, sortBy: (row) => (row.status === "unpredicted" ? -Infinity : -row.rate),
    show: (row) => (row.status === "predicted" ? {text: row.total.length > 9 ? row.rate.toExponential(3) : row.total, look: "rate"} : {text: STATUS_WORDS[row.status], look: row.unrated ? "needed" : "words"})},
  {key: ":share", title: "Share", width: 60, number: true, sortBy: (row) => -row.rate,
    show: (row) => (row.rate ? {text: percent(row.rate / store.state.head.total), look: "share", bar: row.rate / store.state.head.total} : {text: "", look: ""})},
  {key: ":open", title: "Open", width: 50, number: true, sortBy: (row) => -openCount(row),
    show: (row) => (openCount(row) ? {text: String(openCount(row)), look: "open"} : {text: row.status === "predicted" ? "✓" : "", look: "passed"})},
  {key: ":margin", title: "Margin", width: 70, number: true, when: () => Boolean(store.state.settings.derating) || store.order.some((id) => store.rows.get(id).limit),
    sortBy: (row) => (row.limit ? VERDICTS.indexOf(row.limit.verdict) * 1e6 + Math.atan(row.limit.relative) : Infinity),
    show: (row) => ({text: row.limit ? row.limit.margin || (row.limit.verdict === "failed" ? "fails" : "?") : "", look: row.limit?.verdict ?? ""})},
];

let leading = [];
const visited = new Set();

// Puts these inputs' columns first, where they can be seen. Those of earlier calls go to the end.
export function leadWith(wanted) {
  leading = wanted.filter((input) => input !== "type");
  leading.forEach((input) => visited.add(input));
}

export const fixedColumn = (key) => FIXED.find((column) => column.key === key);
export const currentColumns = () => [...FIXED.filter((column) => !column.when || column.when()),
  ...[...new Set([...leading, ...FIRST_INPUTS, ...visited])].map((input) => inputColumn(input))];
