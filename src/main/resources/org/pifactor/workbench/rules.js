// The rules behind the results. Choosing one shows its text, and the lines that it touched.
import {focusOn} from "./bar.js";
import {button, count, having, keyed, make, refill, say} from "./dom.js";
import {ask} from "./server.js";
import {panel, showTab} from "./tabs.js";

const search = keyed("search", having(make("input"), {type: "search", placeholder: "Find a rule, section or pack", ariaLabel: "Find a rule"}));
const detail = make("div");
const list = make("div");
let rules = [];
let chosen = "";

function showText(rule) {
  refill(detail, rule && [make("h2", "", rule.name), make("p", "hint", `${rule.source} · ${rule.place}`), make("pre", "", rule.text)]);
}

export async function chooseRule(name) {
  try {
    const rule = await ask("rule", {name});
    const lines = new Set(rule.lines);
    chosen = name;
    focusOn({label: `touched by the rule “${name}”`, test: (row) => lines.has(row.id)});
    showTab("rules", !list.contains(document.activeElement));
    showText(rule);
    detail.parentElement.scrollTop = 0;
  } catch (error) {
    say(error.message, true);
  }
}

function drawList() {
  const words = search.value.toLowerCase().split(/\s+/);
  refill(list, rules.filter((rule) => words.every((word) => `${rule.name} ${rule.pack}`.toLowerCase().includes(word))).map((rule) =>
    having(keyed(rule.name, button("item", () => chooseRule(rule.name), make("span", "", rule.name), make("span", "figure faint", count(rule.count, "line")))),
      {ariaCurrent: String(rule.name === chosen), title: "From the pack " + rule.pack})));
}

search.addEventListener("input", drawList);
panel("rules", async (holder) => {
  if (!holder.children.length) holder.append(detail, search, list);
  rules = await ask("rules").catch(() => rules);
  drawList();
  showText(rules.some((rule) => rule.name === chosen) && (await ask("rule", {name: chosen}).catch(() => null)));
});
