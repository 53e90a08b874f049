// The panels that only list: the checks, the notes and warnings, and what an outside change moved.
import {goToLine} from "./bar.js";
import {warnings} from "./columns.js";
import {button, count, keyed, make, refill, say, sentence, shorten} from "./dom.js";
import {shown} from "./shown.js";
import {on, store} from "./store.js";
import {badge, panel, showTab, tabOf} from "./tabs.js";

const MOST_LINES = 200;
const warnedRows = () => [...store.rows.values()].filter((row) => row.doubts.length || row.faults.length);
const cut = (listed, all) => listed < all && make("p", "hint", `These are the first ${listed} of ${all.toLocaleString("en")}; the report has them all.`);

function label(path) {
  const row = store.rows.get(path);
  return shorten(row && !shown.columns.some((column) => column.key === ":assembly") ? row.ref : path, 24) || "The design";
}

// A button if it is about a line of the grid.
function item(key, id, ...content) {
  return store.rows.has(id) ? keyed(key, button("item", () => goToLine(id), ...content)) : make("div", "item", ...content);
}

panel("checks", (holder) => {
  const {checks, checkCount, head} = store.state;
  refill(holder,
    make("h2", "", "Requirements and derating", checks.length > 0 && make("small", "", "margin")),
    make("p", "hint", checks.length ? head.standings.at(-1).text : "Choose a derating set above, or give the project a requirement such as min_mtbf."),
    checks.map((check, i) => item("check " + i, check.path, make("b", "", label(check.path)),
      make("span", "figure " + check.verdict, (check.verdict === "passed" && check.margin) || `${check.verdict.replace("-", " ")} ${check.margin}`), make("small", "", sentence(check.message)))),
    cut(checks.length, checkCount));
});

panel("notes", (holder) => {
  const finding = ({severity, message}) => make("p", "finding " + severity, make("b", "", severity + ": "), message);
  const rows = warnedRows().sort((a, b) => Boolean(b.unrated) - Boolean(a.unrated) || b.rate - a.rate);
  refill(holder,
    make("h2", "", "The design and its files"),
    store.state.findings.length ? store.state.findings.map(finding) : make("p", "hint", "There is nothing to note."),
    rows.length > 0 && make("h2", "", "Lines with warnings"),
    rows.slice(0, MOST_LINES).map((row) => item(row.id, row.id, make("b", "", shorten(row.ref, 40)), warnings(row).map(({message}) => make("small", "", sentence(message))))),
    cut(MOST_LINES, rows.length));
});

panel("moved", (holder) => {
  const {moved} = store.state;
  refill(holder, moved && [
    make("h2", "", `The total went from ${moved.before} to ${moved.after}`),
    make("p", "hint", `Changed on disk: ${moved.sources.join(", ") || "the project's files"}. ${sentence(count(moved.count, "line"))} moved.`),
    ...moved.changes.map((change) => item(change.ref, change.ref, make("b", "", label(change.ref)),
      make("span", "figure", change.kind === "changed" ? `${change.before} → ${change.after}` : change.kind),
      change.moves.map((move) => make("small", "", `${move.what} ${move.before} → ${move.after}${move.reasons.length ? ": " : ""}${move.reasons.join("; ")}`)))),
    cut(moved.changes.length, moved.count),
  ]);
});

on("layout", (state) => (tabOf("moved").hidden = !state.moved));
on("state", (before) => {
  const {head, checks, findings, moved} = store.state;
  if (!head) return;
  badge("checks", checks.filter((check) => check.verdict === "failed").length, true);
  badge("notes", findings.filter((one) => one.severity !== "info").length + warnedRows().length);
  if (moved && before.head && moved.revision !== before.moved?.revision) {
    say(`Read again: ${moved.sources.join(", ") || "the project"}; ${count(moved.count, "line")} moved`);
    if (moved.count) showTab("moved");
  }
});
