// The audit of the cursor's line, drawn by the report's own audit.js.
import {explain, input, named, origin, readAudit, working} from "./audit.js";
import {goToInput} from "./bar.js";
import {button, having, keyed, make, refill, shorten} from "./dom.js";
import {enter} from "./edits.js";
import {chooseRule} from "./rules.js";
import {ask} from "./server.js";
import {cursorRow} from "./shown.js";
import {on, specOf, store} from "./store.js";
import {panel, redraw} from "./tabs.js";

// A factor stays open from line to line, so that it can be compared.
const opened = new Set();
let drawn = "";

function factor(value, audit) {
  const why = explain(value, audit);
  // The text goes last and lies open, so that it cannot push the table's cell out of sight.
  const text = why.querySelector("dd > details:not(.input)");
  text?.setAttribute("open", "");
  const details = make("details", "factor-audit", keyed(value.name, make("summary", "", named(value), " ", value.origin !== "chosen" && origin(value),
    value.rule && make("span", "by", value.rule[0]))), why, text);
  details.addEventListener("toggle", () => (details.open ? opened.add(value.name) : opened.delete(value.name)));
  return having(details, {open: opened.has(value.name)});
}

function defaults(row) {
  const open = Object.keys(row.open).filter((name) => specOf(row, name)).sort();
  return [
    open.length > 0 && make("p", "chips", "Open: ", open.map((name) => keyed("open " + name, button("chip", () => goToInput(name), name)))),
    ...Object.entries(row.own).map(([name, reason]) => make("div", "item", make("span", "", "Accepted ", make("code", "", name)),
      keyed("own " + name, button("link", () => enter([{line: row.id, input: "accepted." + name, value: ""}]).catch(() => {}), "Withdraw")), make("small", "", reason))),
  ];
}

panel("part", async (holder) => {
  const row = cursorRow();
  const wanted = store.state.revision + "\n" + row?.id;
  if (wanted === drawn) return;
  drawn = wanted;
  const things = row && (await ask("audit", {line: row.id}).catch(() => null));
  if (wanted !== drawn) return;
  if (!things) {
    drawn = "";
    return refill(holder, make("p", "hint", "Choose a line."));
  }
  const audit = {...readAudit(things, things.length - 1), ruleName: (name) => button("link", () => chooseRule(name), name)};
  return refill(holder,
    make("h2", "", shorten(row.ref, 44)),
    make("p", "hint", [audit.model || "No model", audit.place].filter((text) => text).join(" · ")),
    audit.factors.length > 0 && working(audit, row.each),
    audit.findings.map(([severity, message]) => make("p", "finding " + severity, make("b", "", severity + ": "), message)),
    defaults(row),
    audit.factors.map((value) => factor(value, audit)),
    audit.inputs.length > 0 && make("h2", "", "Inputs"),
    audit.inputs.map((value) => input(value, audit)));
});

on("cursor", () => redraw("part"));
