// Draws a part's audit, for the report and for the workbench. All text goes in as text nodes.

const BASES = {
  mended: "an OCR slip, repaired",
  single: "one transcription",
  recalled: "recalled, unconfirmed",
  own: "the pack's own",
  extrapolated: "beyond the printed table",
};

export function make(tag, look, ...children) {
  const element = document.createElement(tag);
  if (look) element.className = look;
  element.append(...children.flat().filter((child) => child));
  return element;
}

function readValue([name, text, origin, note, rule, reads, cells, overruled]) {
  const isFactor = ["chosen", "assumed", "override"].includes(origin);
  return {name, text, origin, note, rule, cells, isFactor, reads: reads.map(readValue), overruled: overruled.map(readValue)};
}

// AuditData.java writes these arrays.
export function readAudit(things, index) {
  const thing = (at) => (typeof things[at] === "string" ? things[at] : things[at].map(thing));
  const [model, equation, factors, inputs, findings, place] = thing(index);
  return {model, equation, findings, place, factors: factors.map(readValue), inputs: inputs.map(readValue)};
}

function symbol(name) {
  const match = /^(?:(lambda)_|(pi)(?=[A-Z]))(\w+)$/.exec(name);
  return match ? make("var", "", match[1] ? "λ" : "π", make("sub", "", match[3])) : make("var", "", name);
}

const spell = (equation, show) =>
  equation.split(/(\b[A-Za-z_]\w*)/).map((piece, i) => (i % 2 ? show(piece) : piece.replace(/\s*\*\s*/g, " × ")));

export const origin = (value) => make("span", "tag " + value.origin, value.origin + (value.note ? ": " + value.note : ""));
const basis = (name) => name && make("span", "tag " + name, "basis: " + name + (BASES[name] ? " (" + BASES[name] + ")" : ""));
const entry = (label, ...content) => [make("dt", "", label), make("dd", "", ...content)];
export const named = (value) => [value.isFactor ? symbol(value.name) : make("code", "", value.name), " = ", make("b", "", value.text)];

// A page that can show more of a rule gives the audit a `ruleName`, which draws its name.
function ruleEntries([name, place, source, ruleBasis, text], audit) {
  const own = make("details", "", make("summary", "", "The rule's text, ", make("code", "", place)), make("pre", "", text));
  return [...entry("Rule", make("span", "rule", audit.ruleName ? audit.ruleName(name) : name), own), ...entry("Source", source, " ", basis(ruleBasis))];
}

function cellEntry([name, row, column, value, place, source, cellBasis]) {
  return entry("Table", `“${name}”, row ${row}, column ${column} = `, make("b", "", value), " ", basis(cellBasis),
    make("small", "", source + "; ", make("code", "", place)));
}

export function explain(value, audit) {
  return make("dl", "why",
    value.rule ? ruleEntries(value.rule, audit) : [],
    value.cells.flatMap(cellEntry),
    value.reads.length ? entry("Read", value.reads.map((read) => input(read, audit))) : [],
    value.overruled.flatMap((loser) =>
      entry(loser.text === value.text ? "Agrees" : "Overruled", make(loser.text === value.text ? "span" : "s", "", loser.text), " ", origin(loser), loser.rule && ` by “${loser.rule[0]}”`)));
}

export function input(read, audit) {
  // Only the part's own list says what a value overruled.
  const value = (read.isFactor ? audit.factors : audit.inputs).find((own) => own.name === read.name) || read;
  const line = [...named(value), " ", origin(value)];
  if (!value.rule && !value.overruled.length) return make("div", "input", line);
  const details = make("details", "input", make("summary", "", line));
  details.addEventListener("toggle", () => details.append(explain(value, audit)), {once: true});
  return details;
}

export function working(audit, rate) {
  const numbers = spell(audit.equation, (name) => audit.factors.find((factor) => factor.name === name).text);
  return make("p", "equation", symbol("lambda_p"), " = ", spell(audit.equation, symbol), make("br"),
    "= ", numbers, " = ", make("b", "", rate), " per 10⁶ h");
}
