// The top of the page: the figures, the controls for the whole design, the faults and the reports. Also the chart.
import {goToLine} from "./bar.js";
import {byId, having, make, offer, percent, refill, say, sentence} from "./dom.js";
import {act} from "./edits.js";
import {savingField} from "./field.js";
import {download} from "./server.js";
import {on, store, unratedPieces} from "./store.js";

const BLANKS = {environment: "not given", derating: "none", include_board: "no"};
const controls = [...byId("controls").querySelectorAll("[name]")];
const showAmbient = savingField(controls.find((control) => control.name === "ambient_temp"), (value) => ({action: "setting", name: "ambient_temp", value}));
let lostContact = null;
let change = "";
let chart = "";

const figure = (id, label, look, hint, ...value) => having(make("div", look, make("dt", "", label), make("dd", "", ...value)), {id, title: hint});

function drawFigures({head}, before) {
  if (before.head && before.revision !== store.state.revision) {
    // A total that has lost or gained parts is neither better nor worse.
    const moved = unratedPieces(before) === unratedPieces(store.state) ? head.total / before.head.total - 1 : 0;
    change = moved && Number.isFinite(moved) ? (moved > 0 ? "▲ " : "▼ ") + percent(Math.abs(moved)) : "";
  }
  const bound = (word) => !head.complete && make("small", "wrong", word + " ");
  const told = (...words) => head.standings.filter((one) => words.includes(one.word)).map((one) => one.text).join(" ");
  const checks = head.standings.find((one) => /check/i.test(one.word));
  const whole = !head.standings.some((one) => one.word === "Incomplete");
  refill(byId("figures"),
    figure("total", "Failures per 10⁶ h", "", told("Incomplete"), bound("at least"), make("b", "", head.rate), change && make("small", "", " " + change)),
    figure("mtbf", "MTBF, hours", "", told("Incomplete"), bound("at most"), make("b", "", head.mtbf)),
    head.mission && figure("reliability", "Reliability", "", "Over the project's mission or hours", !whole && make("small", "wrong", "at most "), make("b", "", head.mission)),
    figure("standing", head.draft ? "On open defaults" : "No open default", head.draft || !whole ? "draft" : "good", told("Draft", "Incomplete", "Complete"),
      make("b", "", head.draft ? percent(head.assumed) : whole ? "Complete" : "Incomplete"), head.draft && make("small", "", " draft")),
    checks && figure("verdict", head.unassessed ? `Checks; ${head.unassessed.toLocaleString("en")} unassessed` : "Checks", checks.good ? "good" : "bad", checks.text, make("b", "", checks.good ? "None fails" : "Fail")));
}

function drawControls() {
  const {settings, choices} = store.state;
  for (const control of controls) {
    // While the file cannot be read, each keeps what it showed.
    control.disabled = !(control.name in settings);
    if (control.disabled) continue;
    const value = settings[control.name];
    if (control.options) offer(control, choices[control.name] ?? [], value, BLANKS[control.name]);
    else showAmbient(value);
  }
}

function drawFaults() {
  const {fault, packFault, head, settings} = store.state;
  const banner = (lead, text) => make("p", "banner", make("b", "", lead), " ", text);
  const banners = [
    lostContact && (lostContact.lost
      ? banner("The workbench has stopped.", "Every edit that it confirmed is in your files. Start it again, and open its new address.")
      : banner("The page cannot be brought up to date.", sentence(lostContact.message))),
    fault && (settings.environment === "" && fault.includes("no environment")
      ? banner("Choose an environment above.", "No part can be rated without one.")
      : banner(head ? "The files have a fault; the figures are from before it." : "The files have a fault; the page follows when you mend it.", fault)),
    packFault && banner("The pack has a fault; the last good one stays in use.", packFault),
  ].filter((one) => one);
  if (banners.map((one) => one.textContent).join("") !== byId("faults").textContent) refill(byId("faults"), banners);
  document.body.classList.toggle("stale", Boolean(fault || lostContact));
}

function drawChart({pareto}) {
  if (pareto.svg === chart) return;
  chart = pareto.svg;
  refill(byId("pareto"), chart && new DOMParser().parseFromString(chart, "image/svg+xml").documentElement);
}

async function save(format) {
  try {
    say("Writing the report…");
    const name = `${store.state.file.replace(/^.*[/\\]|\.\w+$/g, "")}-report.${format}`;
    const href = URL.createObjectURL(await download(format));
    having(make("a"), {href, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    say("Downloaded " + name);
  } catch (error) {
    say(error.message, true);
  }
}

byId("pareto").addEventListener("click", (event) =>
  goToLine(store.state.pareto.lines[[...byId("pareto").querySelectorAll("rect")].indexOf(event.target)]));
byId("reports").addEventListener("click", (event) => event.target.dataset.format && save(event.target.dataset.format));
byId("controls").addEventListener("change", async ({target}) => {
  if (!target.options) return;
  await act({action: "setting", name: target.name, value: target.value});
  drawControls();
});

on("outside", () => store.state.head && say("The project was changed elsewhere"));
on("contact", (error) => {
  lostContact = error;
  drawFaults();
});
on("state", (before) => {
  const {state} = store;
  if (state.list) return;
  document.title = `${state.title ?? state.file} · pifactor`;
  byId("title").textContent = state.title ?? "";
  having(byId("file"), {textContent: state.file, title: state.command});
  having(byId("undo"), {disabled: !state.undo, title: state.undo && `Undo ${state.undo} (Ctrl+Z)`});
  having(byId("redo"), {disabled: !state.redo, title: state.redo && `Redo ${state.redo} (Ctrl+Y)`});
  drawControls();
  drawFaults();
  if (!state.head) return;
  drawFigures(state, before);
  drawChart(state);
});
