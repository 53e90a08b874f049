// What to find out next: the work queue. Choosing a question selects its lines and its input.
import {focusOn} from "./bar.js";
import {button, byId, count, having, keyed, make, percent, refill, say, sentence} from "./dom.js";
import {act} from "./edits.js";
import {ask} from "./server.js";
import {shown} from "./shown.js";
import {on, store} from "./store.js";
import {badge, panel, redraw, showTab} from "./tabs.js";

// Advice runs the rules many times, so it waits for a pause in the typing.
const PAUSE_MILLIS = 600;
let advice = {swings: {}, gains: [], approximation: ""};
let adviceOf;
let timer;
let place = -1;

const width = (question) => (question.unrated ? Infinity : advice.swings[question.key]?.width ?? 0);
const ordered = () => [...store.state.questions].sort((a, b) => (width(a) === width(b) ? 0 : width(b) - width(a)));
const parts = (question) => count(question.pieces, `${question.family} part`.trim());

function choose(question) {
  const {key, input, sources, unrated} = question;
  place = ordered().indexOf(question);
  const control = byId("controls").querySelector(`[name="${CSS.escape(input)}"]`);
  const label = control ? `with no ${input}: give it above for the whole design, or here for some lines`
    : unrated ? `with no rate: give ${input === "fit" ? "a maker's rate, or mend the fault" : input}`
    : `with ${input} by default: type it${sources.length ? `, give ${sources.join(" and ")},` : ","} or accept the default (Alt+A)`;
  focusOn({key, label, test: (row) => (unrated ? row.unrated === key : row.open[input] === key)}, input, sources);
  control?.focus();
}

// The one after that in hand; or, if that is answered, the one that has taken its place.
export function takeUpNext() {
  const all = ordered();
  if (!all.length) return say("Nothing is left to find out");
  const current = all.findIndex((question) => question.key === shown.focus?.key);
  showTab("next");
  return choose(all[(current >= 0 ? current + 1 : shown.focus ? Math.max(0, place) : 0) % all.length]);
}

function item(question) {
  const swing = advice.swings[question.key];
  const figure = question.unrated ? make("span", "figure wrong", "no rate")
    : swing ? having(make("span", "figure", `${swing.low} to ${swing.high}`.replaceAll("-", "−")), {title: "How far the total moves over " + swing.range})
    : make("span", "figure faint", percent(question.share) + " of total");
  const reach = swing?.pieces < question.pieces ? `; the range is for ${swing.pieces.toLocaleString("en")} of them` : "";
  return having(keyed(question.key, button("item", () => choose(question),
    make("span", "", make("code", "", question.input)), figure,
    make("small", "", parts(question) + (question.values && `, taken as ${question.values}`) + reach))), {ariaCurrent: String(shown.focus?.key === question.key)});
}

panel("next", (holder) => {
  const accepted = Object.entries(store.state.accepted);
  const questions = ordered();
  refill(holder,
    make("h2", "", "What to find out next", questions.length > 0 && make("small", "", "moves the total")),
    questions.length ? questions.map(item) : make("p", "done", "Nothing is left: every fitted part has a rate, and no default is open."),
    advice.approximation && make("p", "hint", advice.approximation),
    accepted.length > 0 && make("h2", "", "Accepted for the whole design"),
    accepted.map(([key, reason]) => make("div", "item", make("code", "", key),
      keyed("withdraw " + key, button("link", () => act({action: "accept", keys: [key], reason: ""}), "Withdraw")), make("small", "", reason))),
    advice.gains.length > 0 && make("h2", "", "What would help most"),
    advice.gains.map((gain) => make("div", "item", make("span", "", sentence(gain.change)), make("span", "figure", gain.saving.replace("-", "−")), make("small", "", gain.parts + " parts"))));
});

async function advise() {
  const {revision} = store.state;
  if (adviceOf) return;
  adviceOf = revision;
  advice = await ask("advice").catch(() => advice);
  adviceOf = undefined;
  redraw("next");
  if (revision !== store.state.revision) later();
}

function later(pause = PAUSE_MILLIS) {
  clearTimeout(timer);
  timer = setTimeout(advise, pause);
}

on("state", (before) => {
  if (!store.state.head) return;
  badge("next", store.state.questions.length, store.state.questions[0]?.unrated);
  later(before.head ? PAUSE_MILLIS : 0);
});
on("shown", () => redraw("next"));
