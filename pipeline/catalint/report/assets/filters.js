// Narrowing the list of findings, and sorting the tables of coverage.

const FACETS = {
  severity: (finding) => [finding.severity],
  source: (finding) => finding.sources,
  series: (finding) => (finding.series ? [finding.series] : []),
  rule: (finding) => [finding.rule],
  status: (finding) => [decisionOn(finding).status],
};
const FIXED_OPTIONS = {
  severity: ["error", "warning", "info"],
  status: ["open", ...Object.keys(VERDICTS)],
};

const filters = $("#filters").elements;
const collator = new Intl.Collator("en", { numeric: true });
const searchTexts = new Map();

const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function fillFilters() {
  for (const [name, valuesOf] of Object.entries(FACETS)) {
    const found = [...new Set(DATA.findings.flatMap(valuesOf))].sort(collator.compare);
    for (const value of FIXED_OPTIONS[name] ?? found) filters[name].add(new Option(value, value));
  }
}

function searchText(finding) {
  if (!searchTexts.has(finding)) {
    const { id, message, rule, kind, series, terms, cells } = finding;
    const prints = cells.map((cell) => cell.key.printed);
    searchTexts.set(finding, folded([id, message, rule, kind, series, terms, ...prints].join(" ")));
  }
  return searchTexts.get(finding) + folded(` ${decisionOn(finding).reason}`);
}

function matchingFindings() {
  const words = folded(filters.search.value).split(/\s+/).filter(Boolean);
  const facets = Object.entries(FACETS).filter(([name]) => filters[name].value);
  return DATA.findings.filter(
    (finding) =>
      facets.every(([name, valuesOf]) => valuesOf(finding).includes(filters[name].value)) &&
      words.every((word) => searchText(finding).includes(word)),
  );
}

function describeFilters() {
  return ["search", ...Object.keys(FACETS)]
    .filter((name) => filters[name].value)
    .map((name) => `${name}: ${filters[name].value}`)
    .join(", ");
}

function sortBy(heading) {
  const [body] = heading.closest("table").tBodies;
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const text = (row) => row.cells[heading.cellIndex].textContent.replaceAll(",", "").trim();
  const compare = (a, b) => parseFloat(a) - parseFloat(b) || collator.compare(a, b);
  body?.append(...[...body.rows].sort((a, b) => direction * compare(text(a), text(b))));
}

function makeSortable() {
  for (const heading of document.querySelectorAll(".sortable th"))
    heading.replaceChildren(button(heading.textContent, () => sortBy(heading)));
}
