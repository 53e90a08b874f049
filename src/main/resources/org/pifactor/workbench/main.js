// Puts the page together, with the keys that work anywhere on it.
import "./findings.js";
import "./head.js";
import "./keys.js";
import "./nets.js";
import "./part.js";
import "./start.js";
import {acceptDefaults, makersRate, showKeys, splitLine} from "./dialogs.js";
import {byId} from "./dom.js";
import {act} from "./edits.js";
import {buildGrid, focusGrid, paint} from "./grid.js";
import {takeUpNext} from "./next.js";
import {watch} from "./server.js";
import {updateColumns} from "./shown.js";
import {on, store} from "./store.js";

const undo = () => act({action: "undo"});
const redo = () => act({action: "redo"});
const BUTTONS = {undo, redo, accept: acceptDefaults, maker: makersRate, split: splitLine, help: showKeys};
// By the key's place, as Alt changes its letter on some systems.
const WITH_ALT = {KeyA: acceptDefaults, KeyM: makersRate, KeyS: splitLine, KeyN: takeUpNext};

function shortcut(event) {
  if (event.altKey) return !event.ctrlKey && WITH_ALT[event.code];
  if (event.key === "Escape") return !byId("grid").contains(event.target) && focusGrid;
  if (!event.ctrlKey && !event.metaKey) return null;
  const key = event.key.toLowerCase();
  if (key === "f") return () => byId("find").select();
  // A text field has an undo of its own.
  return !event.target.matches("input") && {z: event.shiftKey ? redo : undo, y: redo}[key];
}

Object.entries(BUTTONS).forEach(([id, action]) => byId(id).addEventListener("click", () => action()));
document.addEventListener("keydown", (event) => {
  const action = store.state.head && !byId("dialog").open && event.target !== byId("editor") && shortcut(event);
  if (!action) return;
  event.preventDefault();
  action();
});

let hasGrid = false;
on("layout", (state) => {
  byId("start").hidden = !state.list;
  byId("summary").hidden = byId("tools").hidden = Boolean(state.list);
  document.querySelector("main").hidden = byId("legend").hidden = !state.head;
  if (!state.head) return;
  updateColumns();
  if (!hasGrid) buildGrid();
  hasGrid = true;
});
on("state", paint);

watch();
