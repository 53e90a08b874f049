// Sorts and filters the parts table, and draws a line's audit when it is opened. It follows audit.js in one module.
(() => {
  const PAGE = 200;
  const [TYPE, PIECES, TOTAL, SHARE] = [2, 4, 6, 7];
  const byId = (id) => document.getElementById(id);
  const table = byId("lines");
  const body = table.tBodies[0];

  let things;

  function auditRow(row) {
    things = things || JSON.parse(byId("audit").textContent);
    const audit = readAudit(things, Number(row.dataset.audit));
    const rate = row.cells[TOTAL - 1].textContent;
    const cell = make("td", "",
      make("h3", "", audit.model || "No model", audit.place && make("small", "", audit.place)),
      audit.factors.length > 0 && working(audit, rate),
      audit.findings.map(([severity, message]) => make("p", "finding " + severity, make("b", "", severity + ": "), message)),
      audit.factors.map((factor) =>
        make("div", "factor", make("div", "", make("p", "", named(factor)), origin(factor)), explain(factor, audit))),
      audit.inputs.length > 0 && make("div", "factor", make("div", "", make("p", "", "Inputs")),
        make("div", "", audit.inputs.map((value) => input(value, audit)))));
    cell.colSpan = [...row.cells].filter((shown) => getComputedStyle(shown).display !== "none").length;
    return make("tr", "audit", cell);
  }

  // The table.

  const lines = [...body.rows].map((row) => ({row, audit: null, words: null}));
  const lineOf = (row) => lines[Number(row.id.slice("part-".length))];
  const text = (line, column) => line.row.cells[column].textContent;
  let order = lines;
  let found = lines;
  let limit = PAGE;

  function matches(line, words) {
    if (byId("type").value && text(line, TYPE) !== byId("type").value) return false;
    if (byId("tag").value && !line.row.classList.contains(byId("tag").value)) return false;
    if (!words.length) return true;
    line.words = line.words || [0, 1, 2, 3, 8].map((column) => text(line, column)).join(" ").toLowerCase();
    return words.every((word) => line.words.includes(word));
  }

  function draw(most = limit) {
    const shown = found.slice(0, most);
    const rows = document.createDocumentFragment();
    shown.forEach((line) => rows.append(line.row, ...(line.audit ? [line.audit] : [])));
    body.replaceChildren(rows);
    const count = (number) => number.toLocaleString("en");
    byId("more").hidden = shown.length === found.length;
    byId("count").textContent =
      (found.length < lines.length ? `${count(found.length)} of ${count(lines.length)} lines match` : lines.length === 1 ? "1 line" : `${count(lines.length)} lines`) +
      (shown.length < found.length ? `; the first ${count(shown.length)} are shown.` : ".");
  }

  function filter() {
    const words = byId("find").value.toLowerCase().split(/\s+/).filter((word) => word);
    found = order.filter((line) => matches(line, words));
    limit = PAGE;
    draw();
  }

  function sort(heading) {
    const column = heading.cellIndex === SHARE ? TOTAL : heading.cellIndex;
    const numeric = column >= PIECES && column <= TOTAL;
    const before = heading.getAttribute("aria-sort");
    const rising = before ? before === "descending" : !numeric;
    const collator = new Intl.Collator("en", {numeric: true});
    const keys = new Map(lines.map((line) => [line, numeric ? Number(text(line, column).replace(/,/g, "") || -1) : text(line, column)]));
    const compare = numeric ? (a, b) => a - b : collator.compare;
    order = [...lines].sort((a, b) => (rising ? 1 : -1) * compare(keys.get(a), keys.get(b)));
    [...heading.parentNode.cells].forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
    filter();
  }

  function toggle(line) {
    if (line.audit) line.audit.remove();
    line.audit = line.audit ? null : auditRow(line.row);
    if (line.audit) line.row.after(line.audit);
    line.row.querySelector("button").setAttribute("aria-expanded", Boolean(line.audit));
  }

  function reveal(hash) {
    const line = /^#part-\d+$/.test(hash) && lines[Number(hash.slice("#part-".length))];
    if (!line) return false;
    if (!line.row.isConnected) {
      byId("find").value = byId("type").value = byId("tag").value = "";
      found = [line];
      draw();
      byId("more").hidden = false;
    }
    if (!line.audit) toggle(line);
    line.row.scrollIntoView();
    line.row.querySelector("button").focus({preventScroll: true});
    return true;
  }

  table.tHead.addEventListener("click", (event) => event.target.closest("th") && sort(event.target.closest("th")));
  body.addEventListener("click", (event) => {
    const row = event.target.closest("tr[data-audit]");
    if (row && (event.target.closest("button") || getSelection().isCollapsed)) toggle(lineOf(row));
  });
  byId("filters").addEventListener("input", filter);
  byId("filters").addEventListener("change", (event) => event.target !== byId("find") && filter());
  byId("more").addEventListener("click", () => {
    if (found.length <= limit) return filter();
    const next = found[limit];
    limit += 5 * PAGE;
    draw();
    next.row.querySelector("button").focus();
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (link && reveal(link.hash)) event.preventDefault();
  });
  addEventListener("beforeprint", () => draw(Infinity));
  addEventListener("afterprint", () => draw());
  byId("filters").hidden = false;
  filter();
  table.classList.add("paged");
  reveal(location.hash);
})();
