// The panels beside the grid. Only the one in sight is drawn.
import {byId} from "./dom.js";
import {on, store} from "./store.js";

const tabs = [...byId("tabs").children];
const nameOf = (tab) => tab.getAttribute("aria-controls");
const drawers = {};
let current = "next";

export const tabOf = (name) => tabs.find((tab) => nameOf(tab) === name);
export const panel = (name, draw) => (drawers[name] = draw);
export const redraw = (name) => name === current && store.state.head && drawers[name]?.(byId(name));

export function badge(name, number, alarming) {
  Object.assign(tabOf(name).querySelector("span"), {textContent: number || "", className: alarming ? "alarming" : ""});
}

export function showTab(name, withFocus) {
  current = name;
  for (const tab of tabs) {
    const chosen = nameOf(tab) === name;
    Object.assign(tab, {ariaSelected: String(chosen), tabIndex: chosen ? 0 : -1});
    byId(nameOf(tab)).hidden = !chosen;
  }
  redraw(name);
  if (withFocus) tabOf(name).focus();
}

byId("tabs").addEventListener("click", (event) => event.target.closest("button") && showTab(nameOf(event.target.closest("button"))));
byId("tabs").addEventListener("keydown", (event) => {
  const step = {ArrowRight: 1, ArrowLeft: -1}[event.key];
  const offered = tabs.filter((tab) => !tab.hidden);
  if (step) showTab(nameOf(offered.at((offered.indexOf(tabOf(current)) + step) % offered.length)), true);
});

// Up and down move through a panel's list.
document.querySelector("aside").addEventListener("keydown", (event) => {
  const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
  if (!step) return;
  const stops = [tabOf(current), ...byId(current).querySelectorAll("button, summary, input")].filter((stop) => stop.checkVisibility());
  event.preventDefault();
  stops[stops.indexOf(document.activeElement) + step]?.focus();
});

on("state", () => (tabOf(current).hidden ? showTab("next") : redraw(current)));
showTab(current);
