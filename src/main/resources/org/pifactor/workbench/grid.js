// Draws the shown lines. Tabulator lays out and scrolls the rows in sight, and their cells are painted from the store.
import {FrozenColumnsModule, FormatModule, ResizeColumnsModule, ResizeTableModule, Tabulator} from "./tabulator.js";
import {byId, make} from "./dom.js";
import {shown} from "./shown.js";
import {emit, on, store} from "./store.js";

const ROW_HEIGHT = 25;

Tabulator.registerModule([FormatModule, FrozenColumnsModule, ResizeColumnsModule, ResizeTableModule]);

let table;
let built = false;
const lineOf = new WeakMap();
const painted = new WeakMap();
const widths = new Map();

const holder = () => byId("grid").querySelector(".tabulator-tableholder");
export const focusGrid = () => holder()?.focus({preventScroll: true});
export const hasFocus = () => document.activeElement === holder();
export const rowsInSight = () => Math.floor(holder().clientHeight / ROW_HEIGHT) - 1;

const definitions = () => shown.columns.map((column) => ({
  field: column.key,
  title: column.key,
  titleFormatter: () => make("span", "", column.title),
  formatter: () => "",
  width: widths.get(column.key) ?? column.width,
  frozen: Boolean(column.frozen),
  resizable: "header",
  cssClass: column.number ? "number" : column.input ? "entry" : "plain",
}));

const cellsOf = (element) => element.querySelectorAll(".tabulator-cell");

export function paint() {
  if (!built) return;
  const columns = new Map(shown.columns.map((column) => [column.key, column]));
  // A rule on :focus-within would have every cell styled again at each entry.
  const cursor = byId("sheet").contains(document.activeElement) ? " chosen cursor" : " chosen cursor away";
  for (const element of holder().querySelectorAll(".tabulator-row")) {
    const row = store.rows.get(lineOf.get(element));
    if (!row) continue;
    const selected = shown.selected.has(row.id);
    if (element.getAttribute("aria-selected") !== String(selected)) element.setAttribute("aria-selected", selected);
    for (const cell of cellsOf(element)) {
      const key = cell.getAttribute("tabulator-field");
      const {text, look, bar = 0} = columns.get(key)?.show(row) ?? {text: "", look: ""};
      const marks = look + (selected && key === shown.column ? (row.id === shown.line ? cursor : " chosen") : "");
      if (painted.get(cell) === marks + "\n" + text) continue;
      painted.set(cell, marks + "\n" + text);
      cell.textContent = text;
      cell.title = text.length > 12 ? text : "";
      cell.className = [...[...cell.classList].filter((name) => !name.startsWith("is-")), ...(marks.match(/\S+/g) ?? []).map((mark) => "is-" + mark)].join(" ");
      if (bar) cell.style.setProperty("--bar", 100 * bar + "%");
    }
  }
  emit("painted");
}

// The line and column of an element in the grid; a heading has no line.
export function placeOf(target) {
  const column = target.closest("[tabulator-field]")?.getAttribute("tabulator-field");
  return {column, line: lineOf.get(target.closest(".tabulator-row"))};
}

export function cursorCell() {
  const element = [...holder().querySelectorAll(".tabulator-row")].find((one) => lineOf.get(one) === shown.line);
  return element && [...cellsOf(element)].find((cell) => cell.getAttribute("tabulator-field") === shown.column);
}

export function reveal() {
  if (!built || shown.line === null) return;
  if (!cursorCell()) table.scrollToRow(shown.line, "center", true).catch(() => {});
  const cell = cursorCell()?.getBoundingClientRect();
  if (!cell) return;
  const view = holder();
  const {top, left} = view.getBoundingClientRect();
  view.scrollTop += Math.min(0, cell.top - top) + Math.max(0, cell.bottom - top - view.clientHeight);
  const pinned = table.getColumns().filter((column) => column.getDefinition().frozen);
  if (pinned.some((column) => column.getField() === shown.column)) {
    view.scrollLeft = 0;
  } else {
    const frozen = pinned.reduce((sum, column) => sum + column.getWidth(), 0);
    view.scrollLeft += Math.min(0, cell.left - left - frozen) + Math.max(0, cell.right - left - view.clientWidth);
  }
}

// Scrolls to the right until this column is in sight.
export function revealColumn(key) {
  const heading = built && table.getColumn(key)?.getElement();
  if (heading) holder().scrollLeft = Math.max(0, heading.offsetLeft + heading.offsetWidth - holder().clientWidth);
}

function fill(fromTop) {
  if (!built) return;
  const left = holder().scrollLeft;
  const rows = shown.ids.map((id) => ({id}));
  (fromTop ? table.setData(rows) : table.replaceData(rows)).then(() => {
    holder().scrollLeft = left;
    paint();
  });
}

export function buildGrid() {
  table ??= new Tabulator(byId("grid"), {
    height: "100%",
    rowHeight: ROW_HEIGHT,
    renderVerticalBuffer: 4 * ROW_HEIGHT,
    nestedFieldSeparator: false,
    placeholder: "No line matches.",
    columns: definitions(),
    rowFormatter(row) {
      lineOf.set(row.getElement(), row.getData().id);
      cellsOf(row.getElement()).forEach((cell) => painted.delete(cell));
    },
  });
  table.on("columnResized", (column) => widths.set(column.getField(), column.getWidth()));
  table.on("tableBuilt", () => {
    built = true;
    holder().setAttribute("aria-label", "Parts. The arrow keys move, and typing enters a value.");
    holder().addEventListener("scroll", () => emit("painted"));
    new MutationObserver(paint).observe(holder().querySelector(".tabulator-table"), {childList: true});
    fill(true);
    focusGrid();
  });
}

["focusin", "focusout"].forEach((event) => byId("sheet").addEventListener(event, () => requestAnimationFrame(paint)));
on("shown", fill);
on("columns", () => built && table.setColumns(definitions()));
on("cursor", (moved) => {
  if (moved) reveal();
  paint();
});
