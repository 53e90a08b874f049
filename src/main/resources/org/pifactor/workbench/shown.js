// Which lines are shown, in what order, and which of them are selected. An edit moves no line, and hides none.
import {currentColumns, fixedColumn} from "./columns.js";
import {emit, on, store} from "./store.js";

const collator = new Intl.Collator("en", {numeric: true});

export const shown = {
  ids: [],
  columns: [],
  // {label, key, test}: the lines of a question, a rule or a net.
  focus: null,
  words: [],
  sortBy: fixedColumn(":rate").sortBy,
  reversed: false,
  line: null,
  column: ":ref",
  selected: new Set(),
};
let anchor = null;

export const cursorRow = () => store.rows.get(shown.line);
export const cursorColumn = () => shown.columns.find((column) => column.key === shown.column) ?? shown.columns[0];
export const selectedRows = () => shown.ids.filter((id) => shown.selected.has(id)).map((id) => store.rows.get(id));

function sorted(ids) {
  if (!shown.sortBy) {
    const wanted = new Set(ids);
    return store.order.filter((id) => wanted.has(id));
  }
  const keys = ids.map((id) => ({id, key: shown.sortBy(store.rows.get(id))}));
  const compare = typeof keys[0]?.key === "string" ? collator.compare : (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  return keys.sort((a, b) => (shown.reversed ? -1 : 1) * compare(a.key, b.key)).map((one) => one.id);
}

export const isOutOfOrder = () => sorted(shown.ids).some((id, i) => id !== shown.ids[i]);

function matches(row) {
  const text = shown.words.length ? `${row.assembly}/${row.ref} ${row.designators} ${row.words} ${row.type}`.toLowerCase() : "";
  return (!shown.focus || shown.focus.test(row)) && shown.words.every((word) => text.includes(word));
}

// Nothing that is out of sight stays selected.
function show(ids, fromTop) {
  shown.ids = ids;
  const visible = new Set(ids);
  shown.selected = new Set([...shown.selected].filter((id) => visible.has(id)));
  if (!visible.has(shown.line)) anchor = shown.line = [...shown.selected][0] ?? ids[0] ?? null;
  if (shown.line !== null && !shown.selected.size) shown.selected.add(shown.line);
  emit("shown", fromTop);
  emit("cursor");
}

export function arrange(changes = {}) {
  Object.assign(shown, changes);
  const same = Object.keys(changes).every((key) => key === "sortBy" || key === "reversed");
  show(sorted(same && shown.ids.length ? shown.ids : store.order.filter((id) => matches(store.rows.get(id)))), true);
}

export function updateColumns() {
  const columns = currentColumns();
  if (columns.map((one) => one.key).join() === shown.columns.map((one) => one.key).join()) return;
  shown.columns = columns;
  emit("columns");
}

// `how` is "alone", "extend" from the anchor, or "toggle".
export function moveTo(line, column, how = "alone") {
  if (line === undefined || line === null) return;
  if (how === "extend" && shown.ids.includes(anchor)) {
    const ends = [shown.ids.indexOf(anchor), shown.ids.indexOf(line)];
    shown.selected = new Set(shown.ids.slice(Math.min(...ends), Math.max(...ends) + 1));
  } else if (how === "toggle") {
    if (shown.selected.size === 1 || !shown.selected.delete(line)) shown.selected.add(line);
    anchor = line = shown.selected.has(line) ? line : [...shown.selected][0];
  } else if (how !== "keep") {
    shown.selected = new Set([line]);
    anchor = line;
  }
  Object.assign(shown, {line, column});
  emit("cursor", true);
}

export function selectAll(column) {
  shown.selected = new Set(shown.ids);
  anchor = shown.ids[0];
  moveTo(anchor, column, "keep");
}

// The lines of a split take the place of the one that they came from, and a joined line that of its first part.
// The cursor and the selection go with them.
on("lines", (added) => {
  if (!shown.ids.length) return arrange({words: shown.words});
  const source = (row) => row.assembly + "\n" + row.from;
  const heirs = Map.groupBy(added, (id) => source(store.rows.get(id)));
  const ids = shown.ids.flatMap((id) => {
    if (!store.gone.has(id)) return [id];
    const own = heirs.get(source(store.gone.get(id))) ?? [];
    if (id === shown.line && own.length) anchor = shown.line = own[0];
    if (shown.selected.has(id)) (shown.selected.size > 1 ? own : own.slice(0, 1)).forEach((heir) => shown.selected.add(heir));
    return own;
  });
  show([...new Set([...ids, ...added.filter((id) => matches(store.rows.get(id)))])], false);
});
